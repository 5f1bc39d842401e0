"""The user's price list: reading it, and finding a part in it."""
