"""From a book's inputs to its values and findings. It knows no file."""
