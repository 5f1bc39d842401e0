"""The colours that quotations, calculation sheets and web pages share."""

BRAND = "#1f4e79"  # headings, totals and buttons
BRAND_TINT = "#eef2f6"  # their background
RULE = "#c9ced4"  # the lines between rows
WARNING_COLOUR = "#a85f00"
