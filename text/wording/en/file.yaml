# Reading a user's file: its bytes, its encoding, YAML and JSON, sheets and their cells.
unreadable: "Cannot read the file: {reason}."
too_large: the file is larger than the limit of {megabytes} MB.
split_it: Split it.

# Encodings
not_text: the file is not text in UTF-8, in UTF-16 with a byte order mark, or in Windows-1252.
wrong_encoding: the file is not text in {encoding}.
unknown_encoding: Unknown encoding {encoding}.
assumed_encoding: The file is not UTF-8, and was read as Windows-1252 (cp1252).
if_letters_wrong_save: If letters look wrong, save it as UTF-8.
save_as_utf8: Save it as UTF-8.
save_or_name_encoding: Save it as UTF-8, or name its encoding, as in --encoding cp1251.
save_or_name_encoding_form: Save it as UTF-8, or choose its encoding in step 2.
other_encoding: Give another --encoding, or none.
other_encoding_form: Choose another encoding in step 2.
known_encodings: Give one such as cp1250 or shift_jis.
if_letters_wrong_name: If letters look wrong, name the right one, as in --encoding cp1250.
if_letters_wrong_name_form: If letters look wrong, choose the right encoding in step 2.

# YAML and JSON
no_mapping: "the file must hold `key: value` pairs."
key_twice: the key {name} is given twice.
key_not_text: a key must be text.
bad_json: "not valid JSON: {reason}."
bad_yaml: "not valid YAML: {reason}."
replace_no_break_spaces: The file has no-break spaces. Replace them with ordinary spaces.
replace_tabs: A line begins with a tab, which YAML does not allow. Indent with spaces.
control_characters: "not valid YAML: it holds control characters."
nested_too_deeply: the file is nested too deeply.
nested_beyond: nested more than {most} levels deep.
several_documents: the file holds {count} YAML documents.
keep_one_document: Keep one.
alias_without_anchor: the alias *{name} has no anchor before it.
too_many_values: more than {most} values, counting what aliases repeat.
no_list_of_rows: the file must hold a list of rows, or an object with such a list under `rows`.
row_is_no_object: A row is an object of keys and values, not {text}.

# Sheets
too_many_rows: the file has more than {most} rows.
too_many_columns: there are more than {most} columns.
too_many_sheets: the file has more than {most} sheets.
no_sheets: the file is a text file, and has no sheets.
leave_out_sheet: Leave out --sheet.
leave_out_sheet_form: Upload the file again.
other_sheet: Only the sheet {read} was read, not {other}.
choose_sheet: Choose with --sheet.
choose_sheet_form: Choose the sheet in step 2.
a_sheet: sheet
unpacks_too_large: the file unpacks to more than the limit of {megabytes} MB.
bad_xls: "the file is not a readable XLS workbook: {reason}."
bad_xls_form: the workbook is damaged, or it is no XLS file.
bad_workbook: "the file is not a readable XLSX or ODS workbook: {reason}."
bad_workbook_form: the workbook is damaged, or it is no XLSX or ODS file.
save_again: Save it as XLSX or CSV again.
is_web_page: the file is a web page or XML, whatever its name says.
is_web_page_remedy: Open it in a spreadsheet program, and save it as XLSX or CSV.
is_pdf: the file is a PDF document.
is_pdf_remedy: Copy its table into a spreadsheet, or ask the sender for one.
is_picture: the file is a picture.
is_picture_remedy: Type its table into a spreadsheet, or ask the sender for one.
is_document: the file is a text document, such as one from Word.
is_document_remedy: Copy its table into a spreadsheet.
is_protected: the workbook is protected with a password.
is_protected_remedy: Save it as XLSX or CSV, without a password.
is_strict_workbook: the file is a Strict Open XML workbook.
is_strict_workbook_remedy: Save it as an ordinary Excel workbook (XLSX).
is_binary_workbook: the file is a binary Excel workbook (XLSB).
is_binary_workbook_remedy: Save it as XLSX or CSV.
needs_memory: the workbook needs more memory than there is.
too_many_cells: the file has more than {most} cells.
no_header: no header row found.
quote_takes_row: a quotation mark takes in the next row.
close_quote: Close or remove it.
quote_not_closed: a quotation mark is not closed, or a cell is too long ({reason}).

# Cells that cannot be trusted
the_text: the text
the_value: the value
date: "{what} was turned into a date. It shows {text}."
date_remedy: Format the column as text and type it again.
formula: "{what} holds a formula without a saved result. It shows {text}."
formula_remedy: Open the workbook and save it.
formula_error: "{what} holds a formula that failed. It shows {text}."
formula_error_remedy: Correct the formula, or type the value.
partly_struck: "{what} is partly struck through. It shows {text}."
partly_struck_remedy: Delete what does not count.
struck: "{what} is struck through, but not its row. It shows {text}."
struck_remedy: Delete it, or strike out the whole row.
