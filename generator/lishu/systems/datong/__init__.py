"""大統曆, the Ming system."""
