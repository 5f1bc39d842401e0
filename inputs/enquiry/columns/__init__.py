"""Step 2: name the columns."""
