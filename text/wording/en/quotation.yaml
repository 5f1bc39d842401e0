# The quotation, as PDF and as a workbook. Its reader is the customer.
date_format: d MMMM y
cell_date_format: d mmmm yyyy

title: Quotation
draft_title: "Draft: {title}"
draft_mark: Draft, not issued
replaces_revision: This revision replaces revision {revision}.
sender: From
customer: Customer
number: Quotation no.
revision: Revision
date: Date
valid_until: Valid until
contact: Contact
currency: Currency
opening: Thank you for your enquiry. We offer as follows.

position: Item
id: Your ref.
description: Description
order_code: Order code
quantity: Qty
unit_price: Unit price
total: Total
lead_time: Lead time
lead_time_days: Lead time, days
remarks: Remarks
on_request: on request
in_stock: from stock

not_offered: We cannot offer this item
open_item: Coupling, still to be settled
open: open
ask_for: Please tell us {wanted}.
and: "{first} and {second}"
wanted_quantity: the quantity that you need
ask_for_value: "Please tell us or confirm: {name}."
ask_to_confirm: "{problem} Please confirm what you need."
ask_what: Please tell us which coupling you need, or its torque, speed and shaft diameters.
ask_to_confirm_row: We are not sure that we have understood this item. Please confirm its details.
fails: "{code} does not pass your duty. {reason}"
unverified: "The maker's catalogue does not cover your duty for {code}. {reason}"
ask_instead: May we offer {code}, which passes?
no_match: We have no direct replacement for it.
ask_for_duty: Please tell us the torque, the speed and both shaft diameters, so that we can select a coupling.
replaces: "Offered in place of {text}. Please check that it suits your design."
warning: "Warning: {text}"
checked: Checked against your duty.
unchecked: Not checked against a duty.
maker: Made by {name}.
see: "{what}: page {page}"
in_annex_drawing: drawing
in_annex_comparison: comparison
in_annex_calculation: calculation

carried: Carried forward
brought: Brought forward
subtotal: Subtotal
discount: Discount {share} %
discount_on: Discount {share} % on {amount}
not_discounted: The discount does not apply to this item.
net: Net amount
tax: Tax {share} %
grand_total: Total
grand_total_incomplete: Total (incomplete)
lacks_answer: "{items}: open until we have your answer, and not in the total."
lacks_price: "{items}: price on request, and not in the total."
lacks_offer: "{items}: not offered, and not in the total."
with_references: "{items} (your ref. {references})"
without_tax: Prices do not include tax.
left_out: "This quotation does not cover these entries of your enquiry: {names}."
questions: Our questions
terms: Terms

sums: Sums and terms
drawing: Drawing
calculation: Calculation
items_one: Item {items}
items_other: Items {items}
page: Page {page} of {pages}
comparison: Comparison
comparison_title: Comparison with your coupling

# For the seller alone.
cheaper: "Item {position}: {code} also passes. It costs {price} with a lead time of {days} days, against {own_price} and {own_days} days."
cheaper_undated: "Item {position}: {code} also passes. It costs {price}, against {own_price}."
more_cheaper: "{count} more items have a cheaper choice."
other_terms: The profile has no terms for the language {language}, so the quotation has those of another language.
text_withheld: "Item {position} does not repeat the text of row {row}, which may be a note. If it is an article, give it a quantity."
not_an_item: "Row {row} is not in the quotation: {text}"
more_left_out: "{count} more rows are not in the quotation."
