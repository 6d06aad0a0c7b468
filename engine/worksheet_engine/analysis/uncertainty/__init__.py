"""Uncertainty, carried through the declared formulas by error propagation and by Monte Carlo."""
