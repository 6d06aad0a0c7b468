"""Works out the formulas that stand in a file."""
