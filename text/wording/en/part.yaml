# Descriptions of parts and couplings, and the notes that go with them.
decimal_mark: "."

hub_solid: Solid jaw hub, size {size}
hub_set_screw: Jaw hub with set screw, size {size}, bore {bore}
hub_set_screw_keyed: Jaw hub with set screw, size {size}, bore {bore}
hub_clamp: Clamp hub, size {size}, bore {bore}
hub_clamp_keyed: Clamp hub with keyway, size {size}, bore {bore}
hub_GESMC: Compact clamp hub, size {size}, bore {bore}
hub_half_shell: Split clamp hub, size {size}, bore {bore}
hub_half_shell_keyed: Split clamp hub with keyway, size {size}, bore {bore}
hub_shrink_disc: Shrink disc hub, size {size}, bore {bore}
hub_spindle: Spindle shrink disc hub, size {size}, bore {bore}
AES: Spider, size {size}, {hardness}, {colour}
AESP: Spindle spider, size {size}, {hardness}, {colour}
GESS: Spacer, size {size}
LR1: Steel tube with two inner hubs, size {size}
LR3: Aluminium tube with end pieces, size {size}
M: Bellows hub, size {size}, pilot bore {bore}
MF: Bellows clamp hub, size {size}, bore {bore}
S: Bellows, size {size}
sleeve: Toothed sleeve, size {size}
bored: End piece, size {size}, bore {bore}
rebored: Re-bored end piece, size {size}, bore {bore}
pilot: End piece, size {size}, pilot bore
back: End piece, size {size}, for back-fixed bush {bush}
front: End piece, size {size}, for front-fixed bush {bush}
TB: Taper bush {size}, bore {bore}
keyed_jaw_hub: Keyed jaw hub {hub_type}, size {size}, bore {bore}
front_bush_hub: Jaw hub {hub_type}, size {size}, for front-fixed bush {bush}
back_bush_hub: Jaw hub {hub_type}, size {size}, for back-fixed bush {bush}
open_spider: Spider, size {size}, {hardness}, {colour}
nitrile_spider: Nitrile spider, size {size}
coupling_jaw: "{name} {size} jaw coupling"
coupling_GESS: "{name} {size} double cardanic coupling"
coupling_LR1: "{name} {size} line shaft LR1"
coupling_LR3: "{name} {size} line shaft LR3"
coupling_bellows: "{name} {size} bellows coupling"
coupling_sleeve: "{name} {size} sleeve coupling"

blue: blue
yellow: yellow
red: red
green: green
black: black

aluminium: Aluminium
steel: Steel
screw_steel: Steel
stainless_steel: Stainless steel
cast_iron: Cast iron
polyurethane: Polyurethane
rubber: Rubber
ringed: "{hub}, steel ring"
inner_hubs: "{tube}, aluminium hubs"

set_screw: Set screw
clamp_screw: Clamp screw
ring_screw: Tension screw
bush_screw: Bush screw

key_torque: "{code}: the key's torque is our own calculation, at {pressure} N/mm² on its flank. No catalogue rates it."
no_friction_torque: "{code}: the catalogue gives no friction torque for this bore."
set_screws_only: "{code} is held by set screws alone, for which the catalogue gives no torque."
smaller_screw: This bore takes the smaller {screw} screw, whose tightening torque is not printed.
confirm_code: The catalogue prints no order form for {code}. Confirm the code when you order.
borrowed_inertia: The inertia of {code} is not printed. That of {other} stands in.
spindle_rating: For DIN 69002 spindle {spindle}. No friction torque is printed; the spindle table's rating stands in.
spindle_as_shrink: No friction torque is printed for this spindle hub. That of the plain shrink disc hub stands in.
slim_stiffness: No stiffness is printed for the slim spiders.
steel_tube: The steel tube's stiffness and inertia are our own calculation.
tube_speed: The tube's bending allows up to {speed} rpm. That is our own calculation.
jaw_mass: Mass and inertia are printed for hubs at their largest bore. The mass adds our estimate for each spider.
jaw_no_mass: Not every part has a printed mass. Inertia is printed for hubs at their largest bore.
bellows_mass: Mass and inertia are printed for the largest bore.
end_piece_mass: An end piece's mass and inertia are printed for the pilot bore. The sleeve's inertia is not printed.
pilot_bore: The pilot bore is not printed. The model's is approximate.
shallow_key: "{code} needs a shallow key: its keyway is {depth} mm deep."
assumed_shallow_key: "{code} needs a shallow key. The keyway's depth is not printed: we assume {depth} mm. Confirm it when you order."
unknown_screw_count: "{code}: the number of screws is not printed. The model shows two."
no_set_screw: The data sheet shows no set screw. Ask {maker} how a bored hub is held along its shaft.
unofficial_codes: "{maker} prints no codes for parts, so these codes are ours."
vertical_mounting: For vertical mounting, ask {maker}.
approximate_jaws: The jaws' length and diameter and the spider's outside diameter are not printed. They are approximate.
axial_opening_only: The axial limit is for opening only. The hubs must not move closer together.
single_stiffness: One torsional stiffness is printed. We use it for both twist and resonance.
curved_jaw_mass: Mass and inertia are printed for hubs at their largest bore, with the spider. No stiffness is printed.
flanged_jaw_mass: Mass and inertia are printed only for a coupling with two taper bushes of a middle bore.
spider_bore: Spider bore {letter}
wrench_clearance: Wrench clearance {letter}
sleeve_limits: No speed limit is printed; the power table ends at {speed} rpm. The stiffness is the dynamic one.
shaft_fit: The friction torques are rated for {fit} shafts.
shaft_fit_and_finish: The friction torques are rated for {fit} shafts with Rt {roughness} µm or finer.
made_to_order: "{code}: the tables do not list this bore. It is made to order."

# The short answer has named the size already.
hub_solid_terminal: Solid jaw hub
hub_set_screw_terminal: Jaw hub with set screw, bore {bore}
hub_set_screw_keyed_terminal: Jaw hub with set screw, bore {bore}
hub_clamp_terminal: Clamp hub, bore {bore}
hub_clamp_keyed_terminal: Clamp hub with keyway, bore {bore}
hub_GESMC_terminal: Compact clamp hub, bore {bore}
hub_half_shell_terminal: Split clamp hub, bore {bore}
hub_half_shell_keyed_terminal: Split clamp hub with keyway, bore {bore}
hub_shrink_disc_terminal: Shrink disc hub, bore {bore}
hub_spindle_terminal: Spindle shrink disc hub, bore {bore}
AES_terminal: Spider, {hardness}, {colour}
AESP_terminal: Spindle spider, {hardness}, {colour}
GESS_terminal: Spacer
LR1_terminal: Steel tube with two inner hubs
LR3_terminal: Aluminium tube with end pieces
M_terminal: Bellows hub, pilot bore {bore}
MF_terminal: Bellows clamp hub, bore {bore}
S_terminal: Bellows
sleeve_terminal: Toothed sleeve
bored_terminal: End piece, bore {bore}
rebored_terminal: Re-bored end piece, bore {bore}
pilot_terminal: End piece, pilot bore
back_terminal: End piece, for back-fixed bush {bush}
front_terminal: End piece, for front-fixed bush {bush}
keyed_jaw_hub_terminal: Keyed jaw hub {hub_type}, bore {bore}
front_bush_hub_terminal: Jaw hub {hub_type}, for front-fixed bush {bush}
back_bush_hub_terminal: Jaw hub {hub_type}, for back-fixed bush {bush}
open_spider_terminal: Spider, {hardness}, {colour}
nitrile_spider_terminal: Nitrile spider
# The same parts in a list of choices, without size and bore.
name_hub_solid: Solid hub
name_hub_set_screw: Set screw hub
name_hub_set_screw_keyed: Keyed hub with set screw
name_hub_clamp: Clamp hub
name_hub_clamp_keyed: Clamp hub with keyway
name_hub_GESMC: Compact clamp hub
name_hub_half_shell: Split clamp hub
name_hub_half_shell_keyed: Split clamp hub with keyway
name_hub_shrink_disc: Shrink disc hub
name_hub_spindle: Spindle shrink disc hub
name_AES: "Spider, {colour}, {hardness}"
name_AESP: "Spindle spider, {colour}, {hardness}"
name_GESS: Spacer
name_LR1: Steel tube
name_LR3: Aluminium tube
name_M: Hub with pilot bore
name_MF: Clamp hub
name_S: Metal bellows
name_sleeve: Rubber sleeve
name_bored: Keyed end piece
name_rebored: Re-bored end piece
name_pilot: End piece with pilot bore
name_back: End piece with back-fixed taper bush
name_keyed_jaw_hub: Keyed hub {hub_type}
name_front_bush_hub: Hub {hub_type} with front-fixed taper bush
name_back_bush_hub: Hub {hub_type} with back-fixed taper bush
name_open_spider: "Spider, {colour}, {hardness}"
name_nitrile_spider: Nitrile spider
name_front: End piece with front-fixed taper bush
