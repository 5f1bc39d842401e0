# The store of quotations, its backup and its restore.
failed: "The store {name} cannot be used: {reason}."
locked: Another program has locked the store {name}, so nothing was saved. Try again in a moment.
disk_full: The disk is full, so nothing was saved to {name}. Free some space on it, and try again.
io_error: "{name} cannot be written or read, so nothing was saved. Check that its disk works, and is not full."
damaged: "{name} is damaged. Restore a good backup with `couplingcad store restore`."
empty: "{name} has 0 bytes, so it holds no quotations. Restore a backup with `couplingcad store restore`. To start a new store, delete the file."
replaced: The store {name} was deleted or replaced while the server was running. Check the file, and restart the server.
damaged_draft: The stored quotation {number} is damaged, and cannot be opened. Other quotations are not affected.
not_a_store: "{name} is another program's database, and no store of quotations. Name a new file."
newer_format: The store {name} has format version {version}, and this release reads version {known}. Update couplingcad.
not_found: The file {name} does not exist.
bad_target: "{name} cannot be written. Name a file in a directory that exists."
same_file: "{name} belongs to the database that is copied. Name another file."
not_a_backup: "{name} exists and is not a backup, so it was not overwritten. The order is: store backup STORE FILE."
in_use: The store {name} is in use. Stop the server, and then restore it.
backed_up: "The backup is in {name}. Quotations: {count}."
restored: "{name} is restored. Quotations: {count}."
reserved: "These numbers were given after the backup, and are not given again: {numbers}."
moved_aside: The replaced store is kept as {name}.
unknown_numbers: The numbers of the replaced store cannot be read. Change `number_pattern`, or those after the backup are given again.
