"""What several engines work alike. It knows numbers, and no system by name."""
