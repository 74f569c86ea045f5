"""明天曆, the Song system of 周琮."""
