# Replacing another maker's coupling. Ours is never called equivalent.
title: Differences
code: Old coupling's code
head_what: What
head_theirs: Theirs
head_ours: Ours
line: "{what}. Theirs: {theirs}. Ours: {ours}."
nearest: Our nearest to {theirs}.
with_drawbacks: "Our nearest to {theirs}. The first points below say where ours is weaker or differs."
unmatched: We have no coupling for this {theirs}.
no_differences: The figures that were compared do not differ.

no_match: "{what}: we have no match"
weaker: "{what}: ours is weaker"
stronger: "{what}: ours is stronger"
larger: "{what}: ours is larger"
smaller: "{what}: ours is smaller"
size: Size
design: Design
hub: Hub
bore: Bore of a {hub} hub, mm
smallest_bore: Smallest bore of a {hub} hub, mm
largest_bore: Largest bore of a {hub} hub, mm
swing_diameter: Swing diameter of a {hub} hub, mm
nominal_torque: Nominal torque, N·m
friction_torque: Clamping torque at Ø{bore}, N·m
keyway_at: Keyway at Ø{bore}
fit: Fit of the Ø{bore} bore
unconfirmed_hub: "Hub: the match is unconfirmed, and lengths may differ"
unconfirmed_spacer: "Spacer: the match is unconfirmed, and lengths may differ"
spider_not_made: "Spider: they list none of this hardness in this size, so check the code"
asked_part: What is asked for
whole: a whole coupling, since parts are not to be mixed
atex: ATEX certificate
to_order: only if ordered with it
none: none
not_read: not known to us
unrated: unverified
bores: "{least} to {most}"
keyless_only: no keyway at this bore

swapped: The code's second hub fits the driver shaft, so it comes first.
bore_from_duty: "{shaft}: the code gives no bore, so the stated Ø{value} counts."
no_bore: "{shaft}: the bore is missing, so this hub is unbored."
no_bore_customer: "{shaft}: the bore is missing, so this hub is unbored. Please tell us the diameter of this shaft."
other_shaft: "{shaft}: the code's bore is Ø{bore}, but the stated shaft is Ø{value}."
same_hub: The code names one hub, so both are taken as {hub}.
no_spider: The spider's hardness is missing, and {hardness} is assumed. A colour does not tell it.
no_spider_for_duty: The spider's hardness is missing. {hardness} suits the duty. A colour does not tell it.
no_hub: The hub is missing, and {hub} is assumed, which is our {ours}.
no_hub_for_duty: The hub is missing. {hub} suits the duty, which is our {ours}.
no_hub_or_bore: The hub is missing too. The differences are those of {hub}, which is our {ours}.
bored_later: With its bore, hub {hub} becomes our {ours}.
hub_decides_key: The words on the keyway do not agree with hub {hub}, which decides it.
other_hubs: "In this size, these other hubs of ours take Ø{bore}: {hubs}."
unread: "This part of the text is not read: {words}."
compared: "{maker}'s figures are from {source}. Its maximum torque, stiffness, speed and misalignment are not compared."
whole_only: "Replace the whole coupling: nothing says that two makers' parts may be mixed."

by_pattern: "Match: by pattern only, so compare the dimensions"
hardness: Hardness of the spider
material: Material of the hubs
aluminium: aluminium
cast_iron: cast iron
nodular_iron: nodular iron
stainless_steel: stainless steel
steel: steel
bush: Taper bush
keyless: without a keyway
needs_key: The Ø{bore} shaft needs a key
default_spider: The code names no spider, so {spider} is assumed.
default_hub: The code names no hub for Ø{bore}, so our hub {ours} is assumed.
alternative_hub: For Ø{bore}, our hub {ours} stands in for hub {hub}.
not_compared: The match is by pattern. We have not read {maker}'s own tables, so no torque, speed or dimension is compared.

error_text: "An old coupling's code is a text of at most {most} characters, not '{value}'."
error_unknown: "'{value}' names no coupling that we can replace."
error_unknown_remedy: "We know: {known}."
error_two: "'{value}' names two couplings or two spiders."
error_two_remedy: "Give one at a time."
error_two_customer: "'{value}' names two couplings or two spiders. Please tell us which one you need."
error_no_size: "'{value}' lacks the size."
error_no_size_remedy: "Write it as in {title} 24."
error_no_size_customer: "Please tell us the size of the coupling '{value}'."
error_size: "{title} has no size {size}. Its sizes are {known}."
error_hardness: "'{value}' is no hardness that we know. We know {known}."
error_bore: "'{value}' is no bore."
error_keyway: "'{value}' is both with and without a keyway."
error_keyway_remedy: "Put each after its bore."
error_keyway_customer: "Please tell us which bore of '{value}' has a keyway."
error_sides: "'{value}' has more than two hubs or bores."
at_least: "at least {value}"
