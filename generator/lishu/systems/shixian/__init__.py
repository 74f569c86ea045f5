"""The Qing engine: 新法, 甲子元 and 癸卯元, in degrees of 360 and with true terms."""
