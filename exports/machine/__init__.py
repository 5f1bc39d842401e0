"""The documents of a whole machine: its BOM, its spares and its PDF."""
