"""Compares the results that a workbook stores with our calculation."""
