"""A module for each job. The API and the commands call them."""
