"""What users hand us, as plain values: sheets, enquiries and price lists."""
