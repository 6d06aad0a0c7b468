"""Hourly weather, for biogenic emissions."""
