# Who sends the quote. Flags such as --customer override any of these. `logo: logo.png` adds a PNG or JPEG.
company: Example Drives Ltd
customer: Example Machine Tools
quote_number: Q-0042
author: Sales
revision: A
# For the drawing: `inches: yes`, `paper: ansi`, `approval: no`, `approver`, and a history such as
# revisions: [{revision: A, date: 2026-01-05, description: First issue, author: Sales}]

# For a quotation, with --prices. All of it is made up.
address: |
  1 Example Road
  Exampleton EX1 2AB
  sales@example.com
customer_address: |
  Purchasing
  2 Sample Street
  12345 Sampleville
currency: EUR
discount: 10 # per cent
tax: 19 # per cent
valid_days: 30
number_pattern: "Q-{year}-{number:04}" # for serve --store
terms:
  en: |
    Delivery ex works, packing included. Lead times count from the day of your order.
    Payment within 30 days of the invoice, without deduction.
  de: |
    Lieferung ab Werk, einschließlich Verpackung. Die Lieferzeiten gelten ab dem Tag Ihrer Bestellung.
    Zahlung innerhalb von 30 Tagen nach Rechnungsdatum, ohne Abzug.
