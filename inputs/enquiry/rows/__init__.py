"""Step 3: read the rows."""
