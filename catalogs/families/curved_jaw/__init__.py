"""Curved-jaw couplings with keyed hubs for general drives, such as Rathi RRJ."""
