"""Reading a duty as people write it: its keys, figures and units."""
