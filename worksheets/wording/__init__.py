"""What the product says, in English and French."""
