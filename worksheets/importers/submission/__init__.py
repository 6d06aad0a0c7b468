"""A country's CRF or CRT submission."""
