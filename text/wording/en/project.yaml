# Project files.
unknown_version: format_version is {value}, but this release reads only {version}.
no_drives: the file has no drives.
drives_syntax: "Write each drive's name under `drives:`, indented and without a dash, as in `X1: {{speed: 3000}}`."
top_level_key: top-level key
unindented_drive: "{name} is not a top-level key. If it is a drive, indent it under `drives:`."
not_text: "{name} must be a single value."
not_a_mapping: "Expected indented `key: value` pairs, but found {value}."
nested_mapping: "{name} has keys of its own. Check its indentation."
comma_in_value: "In braces, a comma ends the value of {name} before {rest}. Write a decimal point, or put the value in quotes."
no_space_after_colon: "{text} needs a space after the colon."
empty_name: The drive has no name.
duplicate_name: The drive in line {line} has the same name. Rename one of them.
not_editable: cannot write order_code into the drive {name}. Write the drive without aliases.
read_only: "{path} is read-only. It was not changed."
file_exists: the file exists.
other_file_name: Give another name, or delete the file.
changed_on_disk: the file has changed since it was loaded, and was not overwritten.
load_again: Load it and select again.
solver_failed: "The solver did not find the fewest parts: {reason}"

# Results
no_order_code: The drive has no order_code.
delete_invalid_code: Correct order_code, or delete it to select anew.
no_duty: The drive has no duty, so its coupling was not checked.
drive_heading: Drive
coupling_heading: Coupling
verdict_heading: Verdict
utilisation_heading: Utilisation
replacement_heading: Replacement
message_heading: Reason

# Importing
open_question: "{question} Correct the drive, then delete its open_question."
zero_quantity: quantity must be at least 1. To leave the drive out, turn its lines into comments.
single_part: "{code} is a single part and no drive, so it was not imported."
row_name: Row {row}
duty_not_in_manifest: The batch did not store this drive's duty. Import its sheet instead.
invalid_manifest: the file is not the manifest of a batch.
already_a_project: the file is already a project file.
nothing_to_import: no drive was found.
import_sources: Give a sheet with duties or whole couplings, a batch's folder, or a quote's JSON file.
too_many_drives: "{count} drives are more than the limit of {maximum}. Split the source."
