"""Sleeve couplings, such as Gates EuroGrip."""
