"""What happened, as data with sources: courts, their systems, their eras, and what the record says."""
