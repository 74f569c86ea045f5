"""月離: the moon on circles or on an ellipse, and what follows from its daily places."""
