"""Questions about calculated books: why a value, what changed, how uncertain."""
