"""The systems of this engine, one a module."""
