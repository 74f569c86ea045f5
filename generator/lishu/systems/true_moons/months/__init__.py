"""步氣朔: from the epoch to the first day of each month."""
