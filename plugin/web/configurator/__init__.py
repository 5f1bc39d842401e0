"""The page that leads from a drive to a checked coupling."""
