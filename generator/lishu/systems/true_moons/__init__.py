"""定朔: the systems that correct a mean new moon by a solar and a lunar inequality, 戊寅 to 重修大明.

A module of `declarations/` fills in one `Treatise`, and the chapters work whichever they are given.
"""
