"""Quotations that a seller works on: their lines, their store and their documents. Nothing here draws a page."""
