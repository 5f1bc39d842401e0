# Reading an enquiry or a BOM. An entry ending in _form is for the web page, and one in _customer for the quotation.
key_id: Reference
key_order_code: Order code
key_quantity: Quantity
key_part_number: Part number
key_description: Description
key_level: Level
key_parent: Parent assembly
key_multiplier: Multiplier of the quantity
key_extra_quantity: Extra quantity, such as spares
key_unit: Unit
key_max_speed: Highest speed
and: "{first} and {second}"

# The file
needs: It needs an order_code column, duty columns such as nominal_torque and speed, or a BOM's part number. Name other headings with --column "HEADING=KEY".
needs_form: It needs a column of order codes, duty columns such as torque and speed, or a BOM's part number. Choose the columns' meanings in step 2.
no_rows: the file has no rows to work on.
was_skipped: "Row {row} was skipped: {reason}"
too_many_headers: the file has more than {most} headers.
turned: "The headings run down the sheet, so each column was read as a row: row 2 is column B."

# Columns
columns_not_a_mapping: columns must map each heading to a key, or to ignore.
a_column: column
a_key_for: "key for the column {heading}:"
column_cannot_be: The column {heading} cannot be {name} in {unit}.
both_mean: the columns {first} and {second} both mean {name}.
second_unit: the unit {unit} differs from that of the column {heading}.
keep_one_unit: Keep one unit.
read_by_values: "The column {heading} was read as {name}, because of the values that it holds."
unused_columns: "These columns are not used, only carried through: {names}."
column_not_used: The column {heading} is not used here, only carried through.
column_not_used_customer: Your column “{bare_heading}” has not been taken into account.
may_be_duty: "{heading} holds {text}, which may be part of the duty, but the column is not understood."
may_be_quantity: "{heading} holds {text}, which may be the quantity, but the column is not understood."
may_be_code: "{heading} holds {text}, which may be the item that is ordered, but the column is not understood."
hidden_column: "{heading} is hidden, but it holds {text}."
counts_packs: "{heading} holds {text}, so the quantity may not count single pieces."
column_question: "What does the column {heading} mean? {problem}"

# Remedies that give a column its meaning
ignore_or_name: "If the column does not count, add {ignore}. If it is part of the duty, write its key in place of ignore."
ignore_or_name_form: Choose the meaning of the column {heading} in step 2.
name_or_ignore: If it is {name}, add {flag}. If it does not count, add {ignore}.
name_or_ignore_form: Choose the meaning of the column {heading} in step 2.
did_you_mean: Did you mean {name}?
if_inches: If the column is in inches, add {flag}.
if_inches_form: If the column is in inches, choose that unit in step 2.
to_order: To order it, add {flag}.
to_order_form: To order it, choose Description as the meaning of the column {heading} in step 2.
partial_duty: "{heading} holds {text}, which is only part of a duty. To check the coupling, add its torque, speed and both shafts."
verdict_without_duty: "{heading} holds {text}, but the row has no duty to check again. Give the list that these results came from."
give_the_rest: If it is part of the duty, give the rest of that too.
to_replace: Add --replace to get our coupling in its place.
to_replace_form: To get our coupling in its place, tick the box for other makers' couplings in step 2.

# Cells
no_other_figure: No other figure in the file settles it.
cell_unit_differs: "{name}: the cell shows '{text}', but its column is in {unit}."
not_whole: "{name}: {text} is not a whole number."
unit_fits_nothing: the unit {unit} fits no figure of the row, or differs from its heading.
unit_after_figure: Write the unit after its figure.
given_twice: "{name} is given twice: {first_heading} says {first} and {second_heading} says {second}."
not_our_code: "{text} is none of our codes."
codes_differ: the cell names {code}, but cell {other_cell} names {other_code}.
correct_one: Correct one of them.
split_figure: "{text} may be one figure."
put_in_quotes: Put it in quotes.

# Rows
neither_code_nor_duty: The row has neither an order code nor a duty.
row_for_each_speed: a drive with an alternating torque needs a row for each speed.
too_wide: The row has {count} cells, but the header has {header}.
comma_not_quoted: Is a comma not quoted?
parent_quantity: The quantity of its assembly in row {row} cannot be read.
write_whole_number: Write a whole number there.
selected_instead: The row names {code}, but its duty was selected for.
selected_instead_customer: Your row names {code}. We have selected this item for your duty.
to_check: To check it, use order_code.
to_check_form: To check it, choose Order code as its column's meaning in step 2.

# Remarks
in_cell: the text
in_comment: the comment
in_column: The column {heading}
remark_not_checked: "{source} says {text}, which was not checked."
remark_not_checked_customer: Your remark “{bare_text}” has not been checked, and this offer does not promise it. Please get in touch if it applies.
note_not_checked: "{source} says {text}, which was not checked."
note_not_checked_customer: Your note “{bare_text}” has not been checked.
give_duty_with_keys: If it holds for this drive, give its duty with {names}.

# What a sheet says for many rows
each_duty: each duty
each_duty_below: each duty under it
value_used: "{heading} is given as {text}. That was used for {whom} that has no {name} of its own."
bad_value_for_all: the value seems to hold for all rows, but {problem}
remark_used: the text says {text}. That was used for {whom} that has no {name} of its own.
ignore_cell: If it does not count, add {ignore}.
ignore_cell_form: If it does not count, delete it in the file.
unit_used: the text names the unit {unit}. It was used for the columns that name none.

# Why a row is left out
skipped_totals: It holds totals.
skipped_hidden: It is hidden.
skipped_struck: It is struck through.
skipped_merged: It is merged with the row above.
skipped_note: It is a heading or a note.
skipped_foreign: It has none of our order codes.
skipped_part: It is a part of the coupling in row {row}.
skipped_none: Its quantity is 0 or a dash.
totals_left_out: Row {row} holds totals, and was left out.
code_in_note: the text names {code}, but the row was skipped.
family_without_code: the text names {family}, but no order code. Its row was skipped.

# The quantities of a BOM
three_decimals: Quantities such as {text} were read as having three decimals, not thousands.
outline_by_shape: The column {heading} has the shape of an outline, and was read as the levels of the BOM.
bad_level: the level {text} cannot be read, so the row's assembly is not known.
level_above: The level of row {row} cannot be read, and that row may be the assembly of this one.
format_as_text: Format the item numbers as text, and give each assembly its row.
totals_not_multiplied: The BOM is indented, but its quantities are totals, and were not multiplied.
codes_taken: "Only the column {heading} holds our order codes, so they were read as the parts that are ordered."
if_other_parts: "If they name other parts, add {ignore}."
if_other_parts_form: "If they name other parts, choose the meaning of the column {heading} in step 2."

multiplied: "The BOM has assemblies: each quantity was multiplied by those of the assemblies above it."
if_totals: If the file has multiplied them already, add {flag}.
if_totals_form: If the file has multiplied them already, read the column as a total quantity in step 2.
skipped_with_assembly: Its assembly in row {row} is not ordered.
skipped_cancelled: "{heading} says {text}."
skipped_by_answer: You have chosen to skip it.
skipped_summary: It repeats a part in the summary that begins in row {row}.
skipped_prose: It has no figure and no order code.
code_in_hidden_row: Row {row} names {code}, but it is hidden and was skipped.
give_duty_for: Give a duty for the coupling {text}.
in_line: The line
text_not_understood: This text is no order code. Enter a code or a duty, or remove the line.

# Questions
question: "{problem}"
more_problems: "... and {count} more, in their rows."
remark_is_harsher: "{source} says {text}. Does {claim} hold?"
claim: "{name} = {value}{unit}"
choice_claim: "{name} = {choice}"
choice_claim_form: "{name} = {label}"
value_outside: "{heading} is given as {text} outside the table. Does it hold for all rows?"
may_be_inches: "{heading} holds {text}. Is the column in inches or in mm?"
check_or_select: The row has a duty and names {code}. As a part number, that coupling is checked. As a description, a coupling is selected anew.
may_be_accessory: "{text} may be a part for {code}. Is {code} itself ordered?"
may_be_cancelled: the cell says {text}. Is the row ordered?
empty_quantity: row {row} has no quantity, but other rows have one. Does it count 1?
unused_number: "{text} holds a number that may change the quantity. How many pieces are ordered?"
counts_differ: the text asks for {count} pieces, but the quantity is {quantity}. Which is right?
second_quantity: "{heading} says {count}, and {first_heading} says {listed}. Does the row count {listed}, {count} or {combined}?"
list_count: the text says {text}. Does it multiply the quantities, so that a row of {listed} counts {multiplied}?
may_be_totals: Are the quantities for one assembly, or are they totals? Row {row} counts {multiplied} in the first case, and {listed} in the second.
may_be_levels: The column {heading} may show the levels of the BOM. Is row {row} a part of row {assembly}?

# Answers
answer_with: "Answer with one of these: {flag}."
answer_with_form: Answer it in step 2 for all rows, or here for this line.
option: "{argument} ({effect})"
or_give_count: '{hint} For another quantity, add --column "{cell}=NUMBER".'
or_give_count_form: "{hint}"
or_ignore_cell: '{hint} For this cell alone, add --column "{cell}=ignore".'
or_ignore_cell_form: "{hint}"
answer_apply_remarks: Apply to the duty
answer_ignore_remarks: This does not apply
answer_empty_is_one: Count empty cells as 1
answer_outline: Multiply by the assemblies
answer_no_outline: Keep the listed quantities
answer_skip_row: Skip the row
answer_order_row: Order the row
answer_multiplier: Multiply the quantities
answer_count: Quantity {count}
code_in_open_line: "Another line of the text also names {code}, and may change this quantity."
may_be_behind_gear: "{heading} holds {text}, and the row has the motor's torque. If the coupling is behind the gear, give the torque and speed there."
or_count_pieces: "To give this row's number of pieces, add --column \"{cell}=NUMBER\"."
or_count_pieces_form: "Or enter the number of pieces in the line."
