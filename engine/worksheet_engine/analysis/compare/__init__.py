"""What changed between two books, and what each change did to the totals."""
