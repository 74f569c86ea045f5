"""麟德曆, the Tang system of 李淳風."""
