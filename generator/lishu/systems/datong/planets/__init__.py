"""步五星 and 步四餘: the five planets, and the four unseen points."""
