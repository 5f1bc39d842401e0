"""Jaw couplings whose flanges enclose the spider, with bored or taper-bush hubs, such as Rathi RFC."""
