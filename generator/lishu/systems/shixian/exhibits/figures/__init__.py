"""The figures of the method pages, drawn from the engine."""
