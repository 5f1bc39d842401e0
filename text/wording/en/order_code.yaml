# Why an order code cannot be read, or cannot exist. A problem stands alone, since a customer sees it without its remedy.
not_text: An order code is a line of text such as GESM 24/28 F20, not {value}.
lone_plus: An order code has a + with no part beside it.
unknown: Unknown order code {value}.
nearest: "Nearest valid codes: {codes}."
see_list: "`couplingcad list` shows what exists."
see_list_form: An example of a valid code is GESM 24/28 F20.
competitor: "'{value}' is another maker's {title}, not one of ours."
use_replace: "`couplingcad replace` gives our nearest, and so does `batch --replace`."
use_replace_form: Enter it as the old coupling to find our nearest.
too_long: "{value} is too long to be searched for an order code."
two_codes: The text names both {first} and {second}.
join_or_split: Join parts with +, or give each a row.

no_size: "{prefix} has no size {size}."
sizes: It comes in {sizes}.
not_in_edition: The {edition} edition does not list it.
write: Write {code}.
no_bore: "{code}: the bore is missing."
add_bore: Add the bore, as in {example}.
bore_outside: "{code}: bore {bore} mm is outside {least} to {most} mm for this size."
other_size_takes: "{name} takes {least} to {most} mm."
size: Size {size}
one_bore: "{code}: this size is made with a {bore} mm bore only."
no_keyway: "{code}: this hub has no keyway."
always_keyed: "{code}: this hub needs no C: it has a keyway wherever a key exists."
no_key: "{code}: no key exists for this bore; keys start at {least} mm."
solid_hub: "{code} is a solid hub and has no bore."
bored_hub: The bored one is {prefix}.
no_grade: "{code}: the spider's letter is missing."
add_grade: Add one of {grades}.
spider_not_made: "{code}: this spider is not made."
grades: Size {size} comes in {grades}.
no_grades: Size {size} has no spiders.
grade: "{letter} ({colour})"
no_length: "{code}: the length is missing."
add_length: Add its length, as in {example}.
length_outside: "{code}: {length} mm is outside {least} to {most} mm for this size."
bellows_keyway: "{code}: these hubs clamp, and have no keyway."
which_bellows_part: "{code}: the code names neither a finished hub with its bore, nor a pilot-bored hub, nor a bellows."
bellows_parts: Write {code} MF {bore} for a finished hub, {code} M for a pilot bore, or {code} S.
not_reborable: "{code} cannot be re-bored."
rebore_pilot: "The pilot end piece can: {example}."
bush_bores: "{code}: this bush comes only with bores {bores} mm."
no_part: "{code} names a size, but no part."
hub_or_spider: Write {hub} for a hub, or {spider} for the spider.
hub_not_made: "{code}: this hub is not made."
hub_types: Size {size} has the hub types {hub_types}.
other_hub_material: "{code} has hubs of {expected}. The data sheet has no figures for {value}."
bush_hub_with_bore: "{code} takes a taper bush, and has no bore of its own."
bush_or_bored_hub: Add {bush} as a part, or write {hub} for a bored hub.

both: "{first} and {second}"
not_a_coupling: "{code}: {problem}"
mixed_families: "{code}: parts of {families} do not fit together."
mixed_sizes: sizes {sizes} do not fit together; all parts of a coupling have one size.
jaw_row: a jaw coupling is hub + spider + hub, or hub + spider + spacer or tube + spider + hub.
spindle_pairs: "{hubs} hubs pair only with each other, around one {spider} spider."
link_hubs: "{link} takes only these hubs: {hubs}."
bellows_row: a bellows coupling is hub + bellows + hub.
sleeve_row: a sleeve coupling is end piece + sleeve + end piece, with each taper bush outermost.
curved_jaw_row: this coupling is hub + spider + hub.
flanged_jaw_row: this coupling is hub + spider + hub, with each taper bush outermost.
bush_bore_outside: "{hub} takes shafts of {minimum} to {maximum} mm, so not {code}."
other_bush: "{code} takes bush {takes}, not {given}."
takes_no_bush: "{code} takes no bush, so not {given}."
bush_too_large: size {size} takes shafts up to {most} mm, so not {code}.
no_partners: "{code} makes no coupling: its size lacks a spider or a hub for it."
no_end_piece: "{code} makes no coupling: no end piece takes this bush."
