"""From what a file holds to the inputs of a calculation."""
