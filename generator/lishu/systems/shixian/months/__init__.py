"""氣朔: the terms, the phases, the months and the notes of the seasons."""
