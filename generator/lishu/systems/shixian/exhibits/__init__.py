"""What the method pages show: examples, tables and figures. No chapter imports this."""
