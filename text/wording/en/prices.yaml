# Reading a price list. All of this is for the seller.
needs: "A price list needs the columns code and price, and may have min_quantity, price_unit, price_per_metre and lead_time_days. Name other headings in the profile, as in price_list: {{columns: {{Rate: price}}}}."
no_columns: the rows lack a code or a price.
none_of_ours: the list prices none of our parts.
rival_columns: both {first} and {second} may be the column {name}.
name_one: "Say in the profile which column counts, as in price_list: {{columns: {{{heading}: {name}}}}}."
too_wide: the row has more cells than the header.
quote_figure: Put a figure with {delimiter} in quotes.
priced_twice: rows {first} and {second} both price {code} from a quantity of {least}, and differ.
keep_one: Keep one.

# Currencies
other_currency: "{source} says {sign}, but {first_source} says {first_sign}. Prices are not converted."
the_profile: the profile
the_heading: the heading {heading}

# Cells
in_column: "{heading}: {problem}"
no_figure: "{text} is not a plain figure of 0 or more."
two_ways: "{text} may have thousands or decimals, and no other figure in the list settles it."
write_one_way: Write it without the thousands mark, or with a fourth decimal.
too_high: a price must be below {millions} million.
no_count: "{text} is not a whole number up to {millions} million."
no_lead_time: "{text} is no lead time."
write_days: Write days, as in 10, or weeks, as in 2 weeks.
too_late: a lead time may have up to {most} days.

# Warnings
of_the_file: "Price list: {problem}"
impossible_row: "Price list: row {row} is not used. {problem}"
more_impossible_rows: "Price list: {count} more rows name parts that do not exist."
foreign_rows: "Price list: these rows name no part of ours: {names}."
rows_left_out: "Price list: these rows are hidden or struck through, and not used: {names}."
unused_columns: "Price list: these columns are not used: {names}."
row_without_code: "{row} (no code)"
and_more: "{names} and {count} more"

# Remedies for the file as a whole
choose_sheet: Name the sheet in the profile, as price_list.sheet.
leave_out_sheet: Take price_list.sheet out of the profile.
other_encoding: Name another price_list.encoding in the profile, or none.
save_or_name_encoding: "Save it as UTF-8, or name its encoding in the profile, as in price_list: {{encoding: cp1251}}."
if_letters_wrong_name: "If letters look wrong, name the right one in the profile, as in price_list: {{encoding: cp1250}}."

# The profile's entry
a_setting: entry of price_list
a_key_for: "key in price_list.columns for {heading}:"
bad_settings: price_list may have a sheet, an encoding, hidden_rows (use or ignore) and columns. The columns map up to {most} headings to their keys.

other_titles: "Price list: these lines changed no price: {names}."
other_codes: "Price list: our codes stand only under {names}. If that column names the part that is priced, give it the key code in price_list.columns."

# Questions. Each leaves prices on request, and its answer_ entry prints what the profile must say.
basis_applied: "Price list: it says {text}, so each price was divided by {count}."
ask_terms: "Price list: {where} says {text}, so an amount may not be the price of one piece before tax. The prices that it may concern are on request."
answer_terms: "If it applies, write in the profile {apply}, with the right figure. If it does not apply, write {dismiss}."
ask_validity: "Price list: {where} says {text}, so the list may not give today's selling prices in one currency. The prices that it may concern are on request."
answer_validity: "Correct the list. If the text does not apply, write in the profile {dismiss}."
ask_pack: "Price list: {where} says {text}, so a price may be for several pieces. Those prices are on request."
answer_pack: "If the column says for how many pieces a price is, write in the profile {apply}. If not, write {dismiss}."
ask_quantity: "Price list: {where} says {text}, so a price may be for several pieces. Those prices are on request."
answer_quantity: "If the column says for how many pieces a price is, write in the profile {apply}. If it is a quantity break, write {plain}."
ask_adjustment: "Price list: {where} says {text}, which may change the price. Those prices are on request."
answer_adjustment: "To apply it as per cent, write in the profile {percent}. To apply it as an amount, write {amount}. If it does not apply, write {dismiss}."
ask_rival: "Price list: {where} says {text}, which may be the price to offer. Those prices are on request."
answer_rival: "If it is, write in the profile {apply}. If not, write {dismiss}."
ask_price: "Price list: no heading that we know names the price, but the column {text} holds amounts. The prices are on request."
answer_price: "If it is the selling price of one piece before tax, write in the profile {apply}. If not, add a column price."
ask_heading: "Price list: {where} says {text}, so an amount may not be the price of one piece before tax. The prices are on request."
answer_heading: "If it is not, write in the profile {apply}, with the right figure. If it is, write {plain}."
ask_article: "Price list: {where} says {text}, which may be another article than our part. Such prices are on request."
answer_article: "If the row prices the part itself, write in the profile {apply}. If not, write {dismiss}."
answer_all: "If all such rows price the part itself, write {apply}."
ask_hidden_column: "Price list: the column {text} is hidden. The prices are on request."
answer_hidden_column: "To use it, write in the profile {apply}. To leave it out, write {dismiss}."
ask_hidden_row: "Price list: row {row} is hidden, and no visible row replaces it. The prices of such rows are on request."
answer_hidden_row: "To use hidden rows, write in the profile price_list: {{hidden_rows: use}}. To leave them out, write price_list: {{hidden_rows: ignore}}."
ask_sheet: "Price list: the sheets {first} and {second} may price the same parts. Those prices are on request."
answer_sheet: "Write in the profile price_list: {{sheet: {first}}} or price_list: {{sheet: {second}}}."
ask_period: "Price list: {where} says {text}, so that price is not in force today. Such prices are not used."
answer_period: "Add today's price. If the dates do not apply, write in the profile {dismiss}."
ask_date: "Price list: {where} says {text}, which is no date that we can read. Such prices are on request."
answer_date: "Write it as in 2027-12-31. If the dates do not apply, write in the profile {dismiss}."
ask_date_order: "Price list: {where} says {text}, and today's price depends on whether the day or the month comes first. Such prices are on request."
answer_date_order: "If the day comes first, write in the profile {dmy}. If the month does, write {mdy}. If the dates do not apply, write {dismiss}."
ask_no_code: "Price list: row {second} has a price but no code, and may continue row {first}. That price is on request."
answer_no_code: "If it is a quantity break, give the column of quantities the key min_quantity in the profile's price_list.columns. If not, give the row a code or a description."
ask_encoding: "Price list: the text in {where} cannot be read in Windows-1252. The prices that it may concern are on request."
