# The mounting sheet and the drawings of the shaft ends.
title: Mounting sheet
disclaimer: Made by couplingcad from the catalogue of {maker}, and independent of {maker}. The steps are ours. Where the maker's own instructions differ, follow those.
passed: This coupling passes its duty of {torque} N·m at {speed} rpm. The sheet holds for that duty only.
rejected: Do not mount this coupling in this drive.
no_duty: Not checked against a duty. The positions are for shafts that fill their seats.
single_part: This is a single part, not checked against a duty. The sheet of the whole coupling gives the positions and the alignment limits.
heading_warnings: Warnings
heading_parts: Parts
heading_positions: Positions
heading_screws: Screws
heading_mounting: Mounting
heading_alignment: Alignment record
heading_removal: Removal
heading_spares: Spares
heading_notes: Notes

not_printed: not printed
millimetres: "{value} mm"
degrees: "{value}°"
torque: "{value} N·m"
minimum: min. {size}

# Positions
between: Between the shafts
depths: Insertion depths and shaft distance
shoulder_to_hub: Shoulder to the hub's outer face
end_to_inner_face: Shaft end to the hub's inner face
no_shoulder: shoulder not known
length_sum: "Overall length: {terms} = {total}."
shoulder_sum: "Shoulder to shoulder: {terms} = {total}."
other_distance: The duty has {distance} mm between the shaft ends. This sheet shows the nearest distance that the coupling bridges.
overhang: Item {item} reaches {length} mm past the shoulder. If the shoulder is in the way, set the hub against it and increase the shaft distance by {length} mm.
shoulder_contact: Item {item} sits against the shoulder. Check that it clears the shoulder's fillet and rubs on no fixed part.
wrench_clearance: Keep {length} mm free behind item {item}, for the wrench of its bush.

# Screws
screw_count: Per part
thread: Size
hex_key: Hex key
screw_torque: Torque
order: Order
step: Step
order_alternating: in turn
order_crosswise: crosswise
order_sequence: crosswise {sequence}
hex_key_source: The hex key sizes are the usual ones for each thread; {maker} does not print them.
bush_key_source: "Some bushes have inch sockets: try the key before you tighten."
ask_maker: Ask {maker} for each value that is not printed. The views show such screws only approximately.

# Steps. `shaft` is one of the next three.
any_shaft: the shaft
driver_shaft: the driver shaft
driven_shaft: the driven shaft
one_item: item {number}
several_items: items {first} and {last}
unprinted_torque: the torque that you get from {maker} (it is not printed)
lock_out: Switch off the drive and lock it against starting.
clean: Clean, degrease and deburr the shafts and bores.
finish_bore: A finished bore or a bush is missing in {items}. Have it made or supplied first.
fit_key: Fit the key into {shaft}.
fit_bush_key: Fit the key into {shaft}. It must bear on its sides only, with clearance on top.
fit_shallow_key: "Fit a shallow key into {shaft}: a standard key is too high for this bush. It must have clearance on top."
remove_key: Take the key out of {shaft}, because {item} has no keyway.
oil_shaft: A film of thin oil may ease the hub on. The oil must not contain molybdenum disulphide.
insert_back_bush: Degrease both tapers. Put the bush ({item}) into the hub ({hub}) from the outer face, with the holes in line.
insert_front_bush: Degrease both tapers. Put the bush ({item}) into the hub ({hub}) from the inner face, with the holes in line.
insert_lone_bush: Degrease both tapers. Put the bush into its hub, with the holes in line.
oil_bush_screws: Oil the screws lightly, and start them in the holes whose thread is in the hub.
slide_hub: Slide {hub} onto {shaft}, outer face first.
place_half_shell: Take the half shell off {hub}, lay the hub on {shaft}, and fit the half shell loosely.
set_depth: Set {hub} so that {shaft} is {depth} mm deep.
at_shoulder_distance: The hub is then {distance} mm from the shoulder.
at_shoulder: The hub then sits against the shoulder.
mark_depth: Mark {shaft} {depth} mm from its end.
at_depth_mark: The hub's outer face is then at the mark.
below_inner_face: The shaft end is then {distance} mm below the hub's inner face.
flush: The shaft end is then flush with the hub's inner face.
secure_hub: Secure {hub} against sliding along the shaft. The catalogue shows no screw for this, so ask {maker} how to do it.
tighten_set_screw: Tighten the set screw of {item} to {torque}.
tighten_set_screws: Tighten the set screws of {item} {order} to {torque}.
tighten_clamp: Tighten the clamp screw of {item} to {torque}.
tighten_half_shell: Tighten both screws of {item} {order} to {torque}. Keep the two gaps of the half shell equal.
tighten_shrink_disc: "From the jaw side, tighten the screws of {item} {order}, in several rounds, until each holds {torque}. Check the depth again: the spider will cover these screws."
tighten_bush: Tighten the screws of {item} {order}, in small steps, to {torque}. Tap the bush's large end through a block and tighten again; do that once or twice. The hub moves a little onto the bush, so check the depth again. Pack the empty holes with grease.
tighten_inner_hubs: Check that {item} is {length} mm long over its jaws. Tighten the clamp screw of each inner hub to {torque}.
insert_spider: Press the spider ({item}) between the jaws of one hub.
insert_sleeve: Push the sleeve ({item}) onto the teeth of one hub.
insert_link: Press a spider ({elements}) into each hub, and plug {link} into one of them.
support_tube: Support the tube whenever one of its ends is free.
close: Turn one shaft until the halves mesh, and move the machines together.
set_hub_gap: The gap between the hubs' inner faces must be {length} mm.
set_joint_gaps: At each spider, the gap between the metal faces must be {length} mm.
set_flange_width: The width over both flanges must be {length} mm.
spider_clearance: That leaves {clearance} mm on each side of the spider.
sleeve_contact: The flanges then just touch the sleeve.
sleeve_clearance: The printed dimensions leave {clearance} mm on each side of the sleeve. The flanges may touch it lightly, but must not compress it.
set_shaft_distance: Set the machines so that the shaft ends are {distance} mm apart.
align: "Align the shafts to within these installation limits: {limits}. Bolt the machines down, and measure again."
preassemble: Take the half shells off both hubs ({hubs}). On the bench, plug the hubs and {core} together, with both open sides facing the same way.
turn_keys: Turn the shafts so that each key will meet its keyway.
place_assembly: Lay this assembly on both shafts from the side, and fit the half shells loosely.
join_bellows: If the parts are delivered separately, seat the bellows in each hub ({hubs}), and tighten the set screws in turn to {torque}. Never bend, stretch or dent the bellows.
slide_coupling: Slide the coupling onto {shaft}, {hub} first.
insert_shaft: Move the machines together, and guide {shaft} into {hub} without force on the bellows.
relax_bellows: Turn the coupling by hand, so that the bellows takes its free length.
guard: "Remove all tools, and guard all rotating parts before the first run. They sweep Ø{diameter} mm."
retighten: After a short run under load, lock out the drive and check the torque of the bush screws.
reopen: To reach those on the inner face, move the machines apart, and align them again afterwards.
secure_load: Secure any load that the shafts hold.
separate: Move the machines apart, and take out {core}.
lift_assembly: Hold the coupling, take off both half shells, and lift it out sideways. The machines stay in place. Pull the hubs off to change a spider.
remove_bellows_coupling: Loosen both clamp screws, move the machines apart, and slide the coupling off. Do not pull on the bellows.
remove_bellows_only: To change only the bellows, the machines can stay in place if the hubs have room to slide back. Loosen the set screws and the clamp screws, slide the hubs apart, and take the bellows out.
remove_key_hub: For {items}, release what holds the hub along the shaft, and draw it off with a puller. Do not hammer it.
remove_set_screw: For {items}, loosen each set screw and draw the hub off, with a puller if needed. Do not hammer it.
remove_clamp: For {items}, loosen the clamp screw, and slide the hub off.
remove_half_shell: For {items}, take out both screws, and lift off the half shell and the hub.
remove_shrink_disc: "For {items}, loosen the screws crosswise, a little at a time, and leave them in until the ring is free. Slide the hub off. If the ring sticks, ask {maker}: the catalogue shows no jacking screws."
remove_bush: For {items}, loosen all screws a few turns. Move an oiled screw into each jacking hole, whose thread is in the bush, and tighten until the bush releases. Slide hub and bush off together.

# Alignment
offset: Misalignment
operating_limit: Operating limit ({maker})
installation_limit: Installation limit (ours)
measured: Measured
axial_offset: Axial, from {reference}
radial_offset: Radial, between the shaft axes
angular_offset: Angular, between the shaft axes
hub_gap: the gap of {length} between the hubs
joint_gaps: "{length} for the sum of the gaps at both spiders"
flange_width: the width of {length} over both flanges
symmetric_limit: "±{value} mm"
opening_limit: "+{value}/0 mm"
slope: "{value} mm per 100 mm"
axial_phrase: axial {limit}
radial_phrase: radial {limit}
angular_phrase: angular {limit}
installation_rule: The installation limits are a quarter ({percentage} %) of the operating limits. This rule is ours, not the maker's. It leaves a reserve for heat, load and settling.
axial_sign: "Axial: take the mean of two opposite readings. + means further apart, and − closer together."
unsigned_axial_limit: "{maker} prints no sign, so we apply the limit in both directions."
no_axial_limit: "{maker} prints no axial limit. Set the length as the steps describe, and record it."
dial_reading: Over one turn, a dial gauge on the rim shows twice the radial misalignment.
duty_offsets: "The duty states this misalignment in service: {offsets}. It includes what remains after you align, so stay within it too."
confirmation: "The positions, torques and alignment are as this sheet states:"
machine: Machine no.
no_signature: This sheet cannot be signed, because the coupling does not pass the duty.

# Spares
no_wear_limit: "{maker} prints no wear limit and no interval for inspection or replacement."
bellows_damage: Replace a bellows that is dented or bent.
indicator_lines: The curved lines B on a new sleeve straighten at {torque} N·m. Replace the sleeve when they straighten at a lower torque than before.

# The calculation of a quote
calculation_rule: The installation limits are a quarter of the operating limits on the drawing. This rule is ours. The mounting sheet adds the key sizes, an alignment record and the shaft ends.

# The drawing of a shaft end
shaft_title: Shaft end
driver_shaft_title: Driver shaft end
driven_shaft_title: Driven shaft end
feature: Feature
source: Source
diameter: Diameter and fit
seat_length: Seat length
chamfer: Chamfer
roughness: Roughness, max.
keyway_width: Keyway width
keyway_fit: Keyway fit
keyway_depth: Keyway depth t1
keyway_length: Keyway length
key: Key b × h × l
source_maker: "{maker}"
source_duty: Duty
source_suggestion: Our suggestion
source_metric_standard: DIN 6885-1
source_inch_standard: ANSI B17.1, class 2
note_suggestion: "* marks our suggestion, which {maker} does not print. The shoulder, its fillet, the material and the shaft's strength are the designer's choice."
note_insertion: The shaft is {depth} mm deep in the hub. The fit must hold over that length.
note_bought_motor: If this shaft belongs to a bought motor, do not machine it. Only compare it with this drawing.
note_rated_fit: The hub's friction torque is rated for the fit {fit}.
note_other_diameter: The duty has a shaft of {diameter} mm. This drawing follows the hub's bore.
note_key: The key has square ends, and lies wholly inside the bore. Its torque is calculated for this length, so a shorter key carries less.
note_shallow_key: The key is shallow, because the bush's keyway is only {depth} mm deep. The shaft's keyway has the standard depth.
note_keyway_in_shoulder: The keyway's round end cuts {length} mm into the shoulder.
note_no_keyway: This hub needs no keyway in the shaft.
no_driver_shaft: "{code} has no finished bore on the driver side, so there is no driver shaft to draw."
no_driven_shaft: "{code} has no finished bore on the driven side, so there is no driven shaft to draw."
