"""The model of a worksheet, and its strict loader."""
