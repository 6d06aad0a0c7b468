"""A book as the tabs of a workbook."""
