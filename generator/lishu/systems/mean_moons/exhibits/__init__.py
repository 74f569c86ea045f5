"""Tables, figures and worked examples for the method pages."""
