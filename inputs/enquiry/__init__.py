"""A sheet, a BOM or a list as line requests: its header, its columns and its rows."""
