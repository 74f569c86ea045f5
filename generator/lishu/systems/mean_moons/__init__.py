"""平朔: the systems from 太初 to 大業, which begin each month on the day of the mean new moon."""
