# A coupling on the shafts of a CAD model.
driver: driver
driven: driven
unbored: The {side} hub has no bore for its {shaft} mm shaft.
wrong_bore: The {side} bore is {bore} mm, but its shaft is {shaft} mm.
at_shoulder: The {side} shaft is {length} mm long up to its shoulder, but would stand {depth} mm deep in its hub.
wrong_depth: With this axial offset the {side} shaft is {depth} mm deep in its hub; it must be {least} to {most} mm.
move_apart: Move a shaft {by} mm away from the other, to a distance of {distance} mm.
move_closer: Move a shaft {by} mm towards the other, to a distance of {distance} mm.
no_keyway: "{code} needs a keyed shaft, and the model's shaft has no keyway."
other_width: "The keyway of {code} is {hub} mm wide, but the slot in the model's shaft is {shaft} mm wide."
keyway_outside: "{code} needs a key, but the shaft's keyway begins {start} mm from its end and lies outside the hub."
engaged_key: Our own calculation of the key, for the {length} mm of it that lie in the hub.
flat: The {side} shaft has a flat inside its hub. The hub's torque is for a round shaft, so ask {maker} to confirm it.
shallow_keyway: Our own calculation of the key, for {length} mm in the hub. The flanks of the shaft's keyway are only {depth} mm high.
no_shaft_frames: "{code} is a single part. Shaft frames need a whole coupling."
