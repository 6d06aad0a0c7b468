"""A generic engine for lettered worksheets. It knows no fuel, gas or guideline."""
