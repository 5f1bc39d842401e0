# What can be wrong in a catalogue file.
family: family
edition: edition
screw: screw

in_entry: "{table}, entry {entry}: {problem}."
in_file: "{problem}."
at_key: "{name}: {problem}"
unknown_key: unknown key `{name}`
nearest_key: Did you mean {name}?
missing_key: missing key `{name}`
not_a_choice: "{value} is not one of {choices}"
expected: expected {expected}, not {value}
expected_only: expected {expected}
a_number: a number{limits}

format_version: format_version {version} is unknown; this release reads {known}.
which_family: the file does not say which family it changes or adds.
give_family: Give `family` as one of {families}, or a new `family` with `like` as one of them.
remove_shape: "`remove` must map each table to a list of its entries."
nothing_to_remove: "remove: {table} has no entry {entry}."
kind: "`kind` must be one of {kinds}."
unreadable_code: "{code} cannot be read as a code"
code_of_other_entry: "{code} is a code of {table}, entry {entry}"
give_each_a_code: Give each its own.
code_of_other_range: "{code} is a code of {title}."
choose_codes: Choose other `codes`.

motors_shape: "`motors` must map each motor's name to its figures."
motor_twin: it cannot be told from {other}
motor_figure: "{name}: {value} is no plain figure in {units}"
motor_name: a name needs a letter or a digit, and has at most {most} characters
below: "{high} is below {low}"

not_listed: this size is not in {table}
not_the_sum: "{letter} = {value} is not {formula}"
unknown_screw: screw {screw} is not one of {screws}
range_prefix: the range needs this prefix
must_rise: "{letters} must rise in this order, as must T_KN and T_Kmax"
sizes_and_numbers: each size needs a row in both `sizes` and `numbers`
sleeve_lengths: C must hold B + 2·F and more than 2·D, and D more than F
name_a_bush: an end piece for a bush must name one from `bushes`
must_hold: "these must hold: {rule}"
needs_rows: it needs a matching entry in {tables}

name_taken: this is the name of another part
not_an_execution: not one of {executions}
spider_prefix: the spiders need a prefix
no_prefix: "`codes` has no prefix for {table}"
figures_of: "`figures_of`, which a solid hub alone has, and `inertia_of` must name a bored hub"
torques_of: "`torques_of`, which a spindle hub alone has, must name a bored hub"
fixing_without_keyway: a hub with this fixing has no keyway
links: a spindle hub has no `links`, and a split hub does not go on LR1
jaw_size: G must be below A, P at most N, and jaws at least 2
spider_name: the key must be a size from `sizes`, a space and a letter from `grades`
spindle_spider: it needs its row in AES, and a spindle hub such as GESAP
seats_on_tube: with LR3 among its `links` it needs H = {H} and I = {I}, as GES2M
bore_range: F_min must be at most F_max, and F_max below A
spindle_diameter: all spindle hubs of a size share its spider, and so need the same A
needs_row: it needs the {table} row of this size
steel_tube_room: LR1_min leaves no room for two gaps and two inner hubs
aluminium_tube_room: DBSE_min leaves no room for the tube
