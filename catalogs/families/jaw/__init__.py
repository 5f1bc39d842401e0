"""Backlash-free jaw couplings, such as SIT TRASCO ES."""
