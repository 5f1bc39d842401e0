# A servo motor drives a machine tool's ball screw: the worked example of SIT's TRASCO ES catalogue.
family: trasco-es
nominal_torque: 10        # N·m
peak_torque: 22           # N·m
speed: 3000               # rpm
driver_shaft: 24          # mm, no key
driven_shaft: 20          # mm, no key
driver_inertia: 0.0058    # kg·m²
load_inertia: 0.0038      # kg·m²
temperature: 40           # °C
shock: light
application: machine_tool
rigidity_factor: 4        # the example's S_D; machine_tool alone would give 5
starts_per_hour: 600
