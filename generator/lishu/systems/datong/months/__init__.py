"""步氣朔 and 發斂: the terms, the phases of the moon, and the special days."""
