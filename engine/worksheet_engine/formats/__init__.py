"""Bytes to grids of cells and back, within limits. It knows no worksheet."""
