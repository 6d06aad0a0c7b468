"""Finds our tabs, rows and columns in a returned workbook."""
