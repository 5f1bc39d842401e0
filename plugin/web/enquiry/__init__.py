"""The page on which a seller takes an enquiry to a quotation."""
