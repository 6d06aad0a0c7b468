"""Energy balances, as a first draft of both approaches."""
