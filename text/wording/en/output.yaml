# Errors in choosing formats and writing files.
what_format: format
what_detail: detail
what_schema: schema
what_projection: projection
what_language: language
no_format: "Name at least one format: {formats}."
bad_quantity: quantity must be a whole number from 1 to {most}, not {value}.
quantity_without_prices: A quantity counts only in a quotation.
give_prices: Give --prices too.
bad_pick: "pick must be a whole number from 1 to {maximum}, as select numbers the couplings for this duty, not {value}."
pick_and_code: Give pick or code, not both.
previous_kept: "Files of the same name with other content were replaced. The previous ones are in {directory}."
bad_epoch: SOURCE_DATE_EPOCH must be a whole number of seconds since 1970, not {value}.
not_a_folder: "Cannot write to {folder}: {existing} is not a folder."
no_permission: "Cannot write to {folder}: permission denied."
folder_failed: "Cannot write to {folder}: {reason}."
is_a_folder: "Cannot write {path}: a folder has this name."
file_failed: "Cannot write {path}: {reason}."
close_it: If it is open in another program, close it and try again.
unchanged: No file was changed.
kept_aside: The earlier {name} is kept as {aside}.
would_overwrite: "{path} would be overwritten by the results."
other_folder: Choose another output folder.
worker_late: The worker took longer than {seconds} s and was stopped.
worker_crashed: The worker crashed.

# What the seller should know of a quotation. None of it stands in a file.
too_many_items: A quotation has up to {most} lines, not {count}.
split_enquiry: Split the enquiry.
no_length: A price per metre is not used, since there is no length, for {codes}.
no_price: The list has no price for {codes}.
zero_price: The list's price is 0 for {codes}, so it is on request.
below_least: The quantity is below the list's least for {codes}.
pilot_price: The price of the pilot-bored part stands for {codes}.
and_more: "{named} and {count} more"
particulars_lacking: The quotation has no {names}.
from_profile: The profile gives them.
lacks_drawing: "Item {position} of the quotation lacks its drawing: {problem}"
