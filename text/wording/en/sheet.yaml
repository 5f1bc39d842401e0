# The drawing.
order_code: Order code
for_coupling: For the coupling
for_hub: For the hub
title: Title
type: Document type
part: Part drawing
assembly: Assembly drawing
status: Check against duty
see_warnings: "{verdict}, see warnings"
warning: "Warning: {text}"
not_checked: no duty given
customer: Customer
quote_number: Quote no.
item_number: Item no.
author: Created by
approver: Approved by
revision: Rev.
date: Date of issue
language: Lang.
scale: Scale
sheet: Sheet
owner: Legal owner

data: Technical data
value: Value
drive: Drive
motor: Motor
duty_torques: Nominal / peak torque
duty_conditions: Speed / temperature
nominal_torque_nm: Nominal torque
max_torque_nm: Maximum torque
hub_torque_nm: Hub torque
hub_torques: Hub torque, driver / driven
transmissible_torque_nm: Transmissible torque
limited_by: Transmissible torque limited by
limit_at: "{what} (item {items})"
limit_friction: grip on the shaft
limit_key: key
limit_inner_hubs: inner hubs on the tube
limit_element: flexible element
max_speed_rpm: Maximum speed
torsional_stiffness_nm_per_rad: Torsional stiffness
dynamic_stiffness: Dynamic torsional stiffness
axial_misalignment_mm: Axial misalignment
radial_misalignment_mm: Radial misalignment
angular_misalignment_deg: Angular misalignment
misalignment: Misalignment axial / radial / angular
body_diameter: Body diameter {letter}
body_and_swing: Body Ø {body} / swing Ø {swing}
insertion: Shaft insertion depth {letter}
shaft_gap: Distance between shaft ends {letter}
shaft: Required shaft
rated_driver_shaft: Driver hub rated for shaft
rated_driven_shaft: Driven hub rated for shaft
driven_shaft: Required driven shaft
tube: Tube Ø × wall
tube_inferred: Tube Ø × wall (wall inferred)
inner_screw_offset: Inner clamp screws from the axis
mass: Mass
model_mass: Mass, from the model
inertia: Moment of inertia
order_line: "{maker}'s order line"
not_given: n/a

position: Item
quantity: Qty
description: Description
material: Material
screw: Screw
screw_size: Size
tightening: Tightening torque

swing: Swing
roughly: approx. {size}
driver_end: Driver end
driven_end: Driven end
view: View {letter} (item {positions})
view_of_two: View {letter} (items {positions})

revision_date: Date
change: Change
revised_by: By
this_issue: This issue
approval: Customer's approval
as_drawn: Approved
as_marked: Approved as noted
resubmit: Revise and resubmit
signer: Name
signature: Signature

units: Dimensions in mm.
dual_units: Dimensions in mm [inches]; the millimetres govern.
approximate: Undimensioned detail is approximate and not for manufacture.
source: "Catalogue: {edition}. n/a: the catalogue gives no figure."
current: current edition
earlier: earlier edition
undated: undated edition
broken: The tube is drawn shortened; its dimensions are true.
summed: Each misalignment limit holds alone; together, their shares must stay under 100 %.
key_torque: A key's torque is our own calculation; the catalogue does not rate it.
no_bore_fit: "Item {items}: the catalogue gives no tolerance for the bore."
inch_keyway: "Inch keyway to ANSI B17.1, class 2: width +{width}/0 in, depth +{depth}/0 in. The catalogue gives no limits for it."
inch_bore: "Item {item}: the bore is {bore} in."
inch_bore_and_key: "Item {item}: the bore is {bore} in, and the key is {width} in wide."

banner_fail: "THIS COUPLING DOES NOT PASS THE DUTY. Failed: {check}"
banner_unverified: "THIS COUPLING DOES NOT PASS THE DUTY. Unverified: {check}"

no_fonts: The DejaVu fonts are missing.
install_fonts: They come with `pip install matplotlib`.
bad_font: "The profile's font {path} is not a readable TrueType font: {reason}"
no_glyphs: No font has the characters {characters}.
name_a_font: Name one that does as `font` in the profile.
bad_logo: The logo {path} is not a readable PNG or JPEG file.
installed: The hub torques, the transmissible torque and the shaft positions are those of the checked duty.
other_distance: "The duty has {distance} between the shaft ends. The drawing shows the nearest distance that this coupling bridges."
