# The FreeCAD add-on. The installer hands it these words, so that it has them without the engine.
decimal_mark: "."
workbench: Couplings
workbench_tip: Select, check and place shaft couplings
insert: Insert coupling
insert_tip: Fit a coupling to the selected shaft ends
edit: Edit coupling
edit_tip: Change the selected coupling's duty or order code
reselect: Select anew
reselect_tip: Replace each selected coupling with the best one for its duty and shafts
attach: Attach to shafts
attach_tip: Select a coupling, the driver shaft's end and the driven one's. The coupling then follows them
detach: Detach from shafts
detach_tip: Leave each selected coupling where it is, to be moved freely
drill: Add drill lines
drill_tip: Add the selected coupling's red lines as edges, on which to drill for a hex key
project: Write project file
project_tip: Write the document's couplings and their duties to a new project file
quote: Write quote pack
quote_tip: Write the selected coupling's STEP, DXF, PDF and BOM
list: List couplings
list_tip: List the document's couplings in a spreadsheet

pass: pass
fail: fail
unverified: unverified
not checked: not checked
full: full
simple: simple
envelope: envelope
driver: driver
driven: driven

by_duty: By duty
by_code: By order code
detail: Detail
flip: Flip
starting: Starting the engine…
more: Show all duty keys
further: "Further differences, and what is assumed:"
derived: "Worked out:"
assumed: "Assumed:"
candidate: Coupling that passes
used: Used
why_others: "Why others fail:"
nothing: No coupling passes this duty.
advice: "What would pass:"
warning: "Warning: {text}"
no_duty: No duty is given.
paste: or paste an order code
choice_family: Family
choice_size: Size
choice_element: Flexible element
choice_link: Spacer or tube
choice_length: Length, mm
choice_driver: Driver hub
choice_driver_bore: Driver bore, mm
choice_driven: Driven hub
choice_driven_bore: Driven bore, mm
adjusted: "{what}: {wanted} does not exist here, and became {value}."

click_first: Click the end of the driver shaft in the 3D view. Without a shaft, the coupling goes to the origin.
click_second: Click the end of the other shaft to add it.
not_attached: It is not attached to shafts.
one_shaft: Seated on the Ø{diameter} shaft.
in_line: Shafts Ø{driver} and Ø{driven}, in line, ends {distance} mm apart.
misaligned: "Shafts Ø{driver} and Ø{driven} do not line up exactly: {figures}. This is checked as misalignment."
alignment: ends {distance} mm apart, radial offset {radial} mm, angle {angle}°
out_of_line: "The shafts do not line up: {figures}. They must face each other."
not_round: The selection is not round. A shaft's end face, cylinder or circular edge is needed.
no_journal: "The selection is not on a shaft: no cylinder runs along its axis."
not_cylindrical: "The shaft's end is not cylindrical. No hub is rated for a taper, a square or a spline."
no_element: "{name} has no face or edge named {element}."
shaft_consumed: "{name} has become part of {result}."
shaft_broken: "{name} could not be recomputed."
too_many: Select one or two shaft ends, not {count}.
bad_pick: "Give a shaft end as (object, \"Face2\"), with an object of the coupling's document."
bad_duty: "Give the duty as a dict of numbers and texts, such as {{'speed': 3000, 'power': '2 hp'}}."
own_shape: A coupling cannot be attached to a coupling. Select the ends of the shafts.
shaft_lost: The {side} shaft's end is gone. Use Attach to shafts, or Detach from shafts.
overruled: "{what} is given as {typed}, but the model has {measured}. The model's is checked."
keyed_after_all: The shafts are given as keyless, but the model's {side} shaft has a keyway. It is checked as keyed.
only_a_part: A single part cannot be checked against a duty.
off_seat: Joints hold it {distance} mm from its seat on the shafts.
off_axis: "Joints hold it off the shafts' axis, or end for end."
stays: "{reason} The coupling stays {code}."
newer: This coupling was saved by a newer add-on. Update couplingcad to change it.
references_lost: "Pick these references again; only bores, bore mouths and end faces follow a change: {names}."
replaced: "{old} became {new}."
no_basis: "{name} has no duty to select by. Give it one, or choose an order code."

engine_remedy: Run `couplingcad install freecad` in a terminal, from the Python that has couplingcad.
engine_missing: The couplingcad engine was not found ({reason}).
engine_stopped: "The couplingcad engine stopped with status {status}: {reason}"
engine_slow: The couplingcad engine gave no answer in {seconds} s.
sandboxed: FreeCAD from {kinds} cannot use the add-on, because its sandbox keeps it from starting couplingcad.
sandboxed_remedy: Start FreeCAD once from its AppImage or your distribution's package, then install again.
installed_for_other: The add-on is installed for your other FreeCAD.
foreign_folder: "{folder} exists, and this command did not make it."
foreign_folder_remedy: Move it away first.
quote_folder: Folder for the quote pack
quote_busy: Writing the quote pack…
quote_done: Wrote {count} files to {folder}.

column_item: Item
column_quantity: Quantity
column_code: Order code
column_description: Drives and description
column_nominal: Nominal torque, N·m
column_transmissible: Transmissible torque, N·m
column_verdict: Verdict
column_warnings: Warnings

tip_OrderCode: The parts, driver side first, joined by +
tip_Detail: Detail level of the solids
tip_Message: Why the last change was refused, or what else it changed
tip_Parts: Quantity and order code of each part
tip_Duty: The duty as it was checked; double-click the coupling to change it
tip_Verdict: pass, fail, unverified, or not checked
tip_GoverningCheck: The check that decides the verdict, or why there is none
tip_Warnings: Read these before you trust a pass
tip_DriverShaft: The driver shaft's end, which the coupling follows
tip_DrivenShaft: The driven shaft's end, which the coupling follows
tip_Angle: Turn about the axis, from the driver shaft's keyway
tip_AxialOffset: Shift from its seat, towards the driven side
tip_rating: From the catalogue
clash: "It would hit {names} as it turns."
copy_clash: "The copy {name} would hit {names} as it turns."
copy_not_checked: Links and other copies are checked for clashes, but not against their own shafts and duty.
engine_failed: "The engine failed: {reason}"
no_model: The engine's answer holds no model.
has_keyway: The {side} shaft has a keyway {width} mm wide, from {start} to {end} mm behind its end.
has_flat: The {side} shaft has a flat, from {start} to {end} mm behind its end.
after_move: Passes if a shaft moves
move: Gap
nothing_here: No coupling passes with the shafts where they are. Those below pass if a shaft moves.
move_apart: "{distance} mm\nwider"
move_closer: "{distance} mm\nnarrower"
no_key_access: "No hex key reaches the screws. In the way: {names}. Drill on the red lines, measured from the driver-side face: {holes}."
radial_hole: Ø{diameter} at {position} mm, towards the axis
offset_hole: Ø{diameter} at {position} mm, {offset} mm off the axis
no_wrench_access: "The wrench of the {side} side's taper bush needs {clearance} mm behind the hub, and a way out. In the way: {names}. Make room, or drill on the red line."
part_of_copy: "The selected coupling is a part of the copy {name}. Select a coupling itself, or a single link to one."
no_couplings: The document has no coupling.
project_done: "Wrote {path}. Drives: {count}."
project_exists: "{path} exists, and was not changed. Choose another name."
project_model_verdict: "In the CAD model: {verdict}. {reason}"
