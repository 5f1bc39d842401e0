# One motor drives both sides of a gantry through a line shaft.
nominal_torque: 12
peak_torque: 25
speed: 900
driver_shaft: 25
driven_shaft: 25
shaft_distance: 1.8 m
shock: light
radial_misalignment: 3
hub: GES2M
