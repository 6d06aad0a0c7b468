"""From grids of cells to a book's inputs."""
