"""Step 1: find the tables, and what the sheet says around them."""
