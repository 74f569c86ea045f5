"""Tables, figures and worked examples for the method pages on the notes. Only those pages use them."""
