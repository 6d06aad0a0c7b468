"""The formula language: one line gives the value, the Excel formula and the caption."""
