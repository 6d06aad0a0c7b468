"""A book as records, totals, intervals and key categories."""
