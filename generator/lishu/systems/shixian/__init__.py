"""時憲曆, the Qing system with the epoch 癸卯 (1723)."""
