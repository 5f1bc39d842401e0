# Why a solid cannot be built.
detail: detail
fixing: fixing
no_kernel: "The CAD kernel does not load: {reason}."
install_kernel: Install it with `pip install cadquery`. Selection and BOMs work without it.
install_libraries: Install the system packages libgl1 and libxrender1 (mesa-libGL on Fedora). Selection and BOMs work without it.
cache_limit: COUPLINGCAD_CACHE_MB must be a number of megabytes, not {value}.

not_a_length: "{name} must be a length from {least} to {most} mm, not {value}."
not_a_count: "{name} must be a whole number from {least} to {most}, not {value}."
needs_bore: A hub with a keyway or a fixing needs a bore.
no_key: No standard key exists for a {bore} mm bore.
web_too_thick: web {web} mm is more than the width of {width} mm.
recess_too_wide: recess_diameter {recess} mm leaves no room for teeth; at most {most}.

cannot_build: "These dimensions cannot be built: {problem}."
set_screw_too_thick: the set screw is too thick
head_wider_than_shell: the clamp screw's head is wider than the half shell
no_flange: the ring leaves no flange
ring_screws_no_room: the ring's screws do not fit between bore and rim
too_many_screws: there are more screws than spider teeth
ring_screws_touch: the ring's screws do not fit beside each other
keyway_breaks_through: the keyway breaks through the outside
set_screw_thicker_than_hub: the set screw is too thick for the hub
wall_too_thin: the wall is too thin for a set screw
clamp_screw_no_room: the clamp screw does not fit between bore and rim
head_beyond_swing: the clamp screw's head does not fit within the swing diameter
head_wider_than_hub: the clamp screw's head is wider than the hub is long
no_sleeve_wall: the teeth leave no wall in the sleeve
no_wall: a {bore} mm bore leaves no wall in {outside} mm
not_one_solid: they do not leave one sound solid
wall_too_thick: a {wall} mm wall is too thick for {count} convolutions in this length
shallow_convolutions: the convolutions are wider than they are deep
deepen_convolutions: Lower inside_diameter, or add convolutions.
no_step: The CAD kernel could not translate a solid to STEP.

# The ratings in a STEP product's description. They stay in ASCII.
nominal_torque: nominal {value} Nm
max_torque: max {value} Nm
transmissible_torque: transmissible {value} Nm
transmissible_unverified: transmissible torque {value}
installed_torque: transmissible on these shafts {value} Nm
installed_unverified: transmissible torque on these shafts {value}
max_speed: max {value} rpm
