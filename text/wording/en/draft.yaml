# Editing and keeping quotations. Its reader is the seller, but for the entries that say otherwise.
worded: "{to_seller}"
worded_customer: "{to_customer}"
# For the customer.
repeated: The note “{text}” has not been checked, and this offer does not promise it.

# Starting
step_another: Start another quotation
kept_shared: The whole team sees the quotations on this server.
paste: Or paste cells, or a list of order codes
read_pasted: Read the text
start_empty: Start without an enquiry
nothing_pasted: Paste the text into the field first.
paste_too_long: The text is longer than {most} characters. Send it as a file.
pasted: Pasted text
columns: Columns and their meanings
remembered: "These columns are read as in an earlier sheet with the same headings: {headings}."
forget: Read without these choices
ask_unit: In an earlier sheet with the same headings, the column “{heading}” was in {unit}. Which unit does it have here?
ask_unit_of_customer: In a sheet from {customer} with the same headings, the column “{heading}” was in {unit}. Which unit does it have here?
read_in: Read it in {unit}
unit_unconfirmed: Confirm the unit of the column “{heading}” in step 2.
read_as: "Read it as: {meaning}"
ignore_column: Ignore the column
other_meaning: Another meaning
name_left_out: Tell the customer which rows were skipped or removed
skipped_text: "Skipped, row {row}: “{text}”. {reason}"
lines_stay: The lines stay as they were until the file can be read.

# The list
all: Quotations
search: Search by customer or number
none_found: No quotation has this customer or number.
only_latest: These are the latest {count}. Search to find older ones.
no_number: No number
state_private: Draft
state_draft: Revision {revision}, draft
state_issued: Revision {revision}, issued

# The lines
no_lines: The quotation has no lines yet.
finished: Every line has its price.
unfinished: "{count} of {total} lines are ready. These items still need you: {items}."
reference: Ref. {reference}
we_ask: "We ask the customer: {text}"
not_offered: No coupling was offered
no_quantity: The quantity is missing.
highest_speed: The row also gives a highest speed of {speed} rpm. Enter it as the speed, with the nominal torque.
settle: This does not apply
show_note: Repeat the remark to the customer
show_text: Repeat this text to the customer
selected_again: This line was selected again, under the new defaults of version 0.3.0. Its result may have changed.
checked_again: This coupling was checked again, under the new defaults of version 0.3.0.
code_changed: Before, this line offered {code}.
now_offered: Before, this line offered no coupling.
confirm: Confirm
unconfirmed: "Check and confirm the coupling of these items: {items}."
other_cells: "Other cells of this row: {cells}"
or_own_article: If this is no coupling, but freight or a service, give only its price.
own_article: This text is offered at your own price. Nothing in it is checked.
own_price: You have set this price yourself.
own_lead_time: You have set this lead time yourself.
price_of_another: Your own price and lead time were for {code}, so they are not used.
dropped: "The coupling has changed, so your own values for {code} no longer apply: {values}."
dropped_price: unit price {value}
dropped_lead_time_days: lead time {value} days
take_another: Take another coupling that passes, or edit the duty.
others: Others that pass ({count})
cheaper: Cheaper, and no slower
take: Take this one
edit: Edit
remove: Remove
ask_remove: "Remove this line? {item}: {text}"
add_line: Add a line
too_many_lines: A quotation on this page has up to {most} lines.

# Editing a line
field_reference: Customer's reference
field_text: Text for the customer
field_quantity: Quantity
field_code: Order code
field_price: Unit price
field_lead_time_days: Lead time, days
empty_fields: Without an order code, the best coupling for the duty is selected. Without a price or a lead time, the price list gives it.
more_figures: Add another figure of the duty
save: Save
cancel: Cancel
not_whole: Give a whole number from {least} to {most}, not {value}.
not_a_price: Give a price such as 1250.50, without a currency or a thousands mark, not {value}.
too_long: This field takes up to {most} characters.

# Two people on one draft
line_has_changed: Somebody else has changed this line, so your change was not saved.
line_is_gone: Somebody else has removed this line, so your change was not saved.
is_now: "{field} is now: {value}"
save_again: Save again to put your change on top of theirs.
field_has_changed: Somebody else has just changed this field, so your change was not saved.
field_conflict: "Somebody else has changed “{field}”, so what you see there is not saved. Their version:\n{value}"
field_not_saved: "Your change to “{field}” is not saved. The saved version:\n{value}"
save_mine: Save my version
use_saved: Use the saved version
line_was_removed: This line has been removed, but you have typed into it.
save_to_restore: Save again to bring the line back with your change.
discard: Discard
unsaved: This text was not saved. Copy what you still need.
line_is_unsaved: "A line has an entry that is not saved ({label}: {text}). Save it or clear it, then issue."
not_issued: "The revision was not issued. {reason}"
has_failures: Some drawings or models are missing.
files_are_stale: The draft or the price list has changed since these files were made. Make the quotation again.
reading_has_changed: Somebody else has had the file read in another way, so your choice was not saved.
changed_elsewhere: The customer or the terms were changed on another page.
has_changed: The draft or the price list has changed meanwhile. Check the lines, and try again.
is_issued: Revision {revision} has been issued, so it cannot be changed. Start the next revision.
is_deleted: This draft has been deleted.

# The documents
terms_in: Terms ({language})
empty_particulars: "These fields are still empty: {fields}."
no_sender: The quotation lacks your company's name or its currency. Put them into the server's profile.
no_glyphs: "The PDF will show boxes for these characters: {characters}. Write them in Latin letters, or name a font that has them in the server's profile."
mend_particulars: Correct the field that step 4 names first.
lacks_model: "Item {position} lacks its model in the pack: {problem}"
files_not_written: "The server could not write the documents: {reason}."
try_again: The lines and prices are whole. Make the quotation again to try once more, or send it as it is.

# Revisions
issue: Issue
ask_issue: Issue revision {revision}? Its prices and documents can then no longer be changed.
is_incomplete: Some lines have no price, so its total is incomplete.
revisions: Issued revisions
issued_on: "Revision {revision} of {day}. {label}: {total}"
lines_of: The lines of revision {revision}
revise: Start revision {revision}
new_since: This line is new since revision {revision}.
price_since: The unit price was {before} in revision {revision}, and is now {now}.
code_since: Revision {revision} offered {code}.
prices_since: "These items have another price than in revision {revision}: {items}."
copy: Copy to a new number
upload: "The enquiry: {name}"
issued_to: Issued to {customers}
ask_delete_damaged: Delete the damaged draft? What has been issued stays.
delete: Delete the draft
ask_delete: Delete this draft, with the file that was sent for it? This cannot be undone.
ask_discard: Delete the draft of revision {revision}? What has been issued stays.
