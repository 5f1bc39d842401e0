# The web page for enquiries. Its reader is the seller.
language_name: English
tagline: From an enquiry to a quotation
step_send: 1. Send the enquiry
drop: Drop the file here, or click to choose it
limits: CSV, XLSX, ODS, XLS, JSON or YAML, with order codes or duties. Up to {megabytes} MB and {lines} lines.
kept: Only this browser can reach it, and it is deleted after {minutes} minutes without use.
too_large: The file is larger than the limit of {megabytes} MB. Save just the sheet with the enquiry, without pictures.
not_sent: The file did not arrive. Reload the page and send it again.
empty: The file is empty.
gone: That enquiry is not here. The server deletes it when it stops, and after {minutes} minutes without use. Only the browser that sent it can open it. Send the file again.

step_check: 2. Check how it was read
reading: Reading the file
line: 1 line
lines_read: "{count} lines"
sheet: Sheet
encoding: Encoding
heading: Column
samples: First values
meaning: Read as
unit: Unit
meaning_of: Meaning of {heading}
unit_of: Unit of {heading}
not_understood: Not used. Choose a meaning
replace: Offer our nearest for other makers' couplings that we know
skipped: "Skipped, row {rows}: {text}"
more: "… and {count} more."
undo_answer: Undo
set_aside: "Lines without a figure or a code, set aside: {count}"
restore: Bring back
key_ignore: Ignore
key_id: Customer's reference
key_order_code: Order code
key_quantity: Quantity
key_total_quantity: Total quantity in a BOM
key_part_number: Part number in a BOM
key_description: Description in a BOM
key_level: Level in a BOM
key_parent: Parent assembly in a BOM
key_multiplier: Multiplier of the quantity
key_extra_quantity: Extra quantity, such as spares
key_unit: Unit of other columns
key_max_speed: Highest speed

step_lines: 3. Finish the lines
step_make: 4. Say who it is for
terms: Terms
customer: Customer
customer_address: Customer's address
quote_number: Quotation no.
author: Contact
discount: Discount, %
tax: Tax, %
valid_days: Valid for, days
language: Language of the documents
drawings: With pictures, drawings and 3D models
inches: Inches beside millimetres on the drawings
no_prices: This server has no price list, so you type each price yourself.
make: Make the quotation

step_take: 5. Make the documents
stage_waiting: Waiting for other enquiries
stage_files: "Making models: {done} of {total}"
stage_quotation: "Making pictures and pages: {done} of {total}"
stage_pack: Writing the files
stop: Stop
pack: Customer's pack (zip)
tables: Tables, for you only (zip)
pdf: Quotation (PDF)
xlsx: Quotation (XLSX)
for_you: "For you only: {text}"

server_full: The server holds as many enquiries as it can. Try again later.
too_many_drafts: This browser has {count} drafts. Open one that you no longer need under “Quotations”, and delete it.
not_read: The file could not be read. {problem}
too_many_items: It has {count} lines, and this page takes {most}.
split_it: Split it, or use the batch command.
field: “{label}”
