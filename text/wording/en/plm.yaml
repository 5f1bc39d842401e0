# Errors and warnings of a mapping, the register and the comparison with earlier batches.
what_table: table
what_column: column of {table}
what_heading: heading
what_name: column or value
no_mapping: The mapping {name} is no file and no preset.
presets: "Presets: {presets}."
nearest_preset: "Did you mean {nearest}? Presets: {presets}."
extends_circle: "`extends` runs in a circle, or through more than {most} files."
extends_no_name: "`extends` takes a preset's name or a file, or a list of them."

own_file: "outputs: the batch writes a {file} of its own."
other_name: Choose another name.
too_many_outputs: a mapping may have up to {most} outputs.
in_output: "outputs, entry {name}: {problem}"
bad_file_name: the file {file} needs a plain name of letters, digits, `_` and `-`, without a folder, that ends in {endings}.
bad_sheet_name: "a sheet's name has up to 31 characters, and none of [ ] : * ? / \\."
not_for_ending: "`{key}` does not apply to a .{ending} file."
once_misplaced: "`once` applies to the tables bom and structure."
only_changes_misplaced: "`only_changes` does not apply to the table results."
value_is_column: "{name} is a column, and cannot also be one of the `values`."
place_taken: another output has its place in {file}. Only a workbook holds several.
cell_too_long: "{heading} in {file} takes {most} characters; {text} has {length}."
stray_brace: "{text} has a stray brace."
double_brace: Write {{{{ or }}}} for one that is text.
no_xml_name: "{name} is no name in XML."
xml_letters: Use letters, digits, `_`, `.` and `-`.
value_unset: "{file} has no {name}."
give_value: Give it under `values` in a mapping that `extends` this one.
stale_outputs: "Left in the output folder by an earlier batch, and no part of this one: {files}."

number_shared: "{first} and {second} have the same item number, {number}."
bad_pattern: "numbering: the pattern {pattern} needs one counter, as in \"CPL-{{n:06}}\"."
no_register: this is no register, which begins with the headings OrderCode and ItemNumber.
half_entry: it needs an order code and an item number.
number_taken: "{number} belongs to {holder}, and cannot also be the number of {code}."
second_number: "{code} has the number {own}, and cannot also have {number}."
lost_zeros: "{number} for {code} seems to have lost the leading zeros of {padded}."
restore_zeros: Restore them, or if it is right, confirm it under item_numbers in the mapping.
numbers_disagree: "The mapping's item_numbers disagree with {register}: {problem}"
numbers_used_up: The pattern {pattern} has no number left for {code}.
more_digits: Give it more digits.
no_register_folder: The register's folder {folder} does not exist.
register_held: Another run has held the register {path} for {seconds} s.
try_again: Try again.
register_unwritable: "Cannot write the register {path}: {reason}."
lock_unusable: "Cannot open the register's lock file {path}: {reason}."
share_register: Let every user of the register write to it, to its lock file and to its folder.
register_begun: A new register was begun in {path}.
keep_register: "Keep it: without it, the same numbers go to other codes."

bad_manifest: "{path} is not a batch's manifest.json, or is damaged: {reason}."
too_many_manifests: --since takes up to {most} manifests.
number_reused: "{number} was the number of {holder}, and is given to {code} here."
number_changed: "{code} was loaded with the number {before}, and would get {after}."
number_dropped: "{code} was loaded with the number {before}, and this mapping gives it none."
keep_numbers: Nothing was written. Use the earlier register and mapping. To renumber an item, list it under item_numbers.
register_lacks_numbers: "The register {path} is lost or outdated. It lacks {count} of an earlier batch's item numbers, such as {number} for {code}."
restore_register: Nothing was written. Restore it from a backup, or from the columns OrderCode and ItemNumber of each earlier items.csv.
uncompared: The earlier manifest holds too little to compare {items} of the items and {files} of the files.
load_again: "They are marked unknown: load them again."
