# Rules that are ours and no maker's. A report says so wherever it rests on one.

# An unstated peak, as a multiple of the nominal torque. NEMA design B breaks down at 1.75 to 3 (EASA's handbook, after
# NEMA MG 10). A stepper stalls at its holding torque. The servo's multiple holds only where a power gives the torque.
assumed_peak_of: {servo: 3.5, stepper: 1, direct_on_line: 3, inverter: 2}
encoder_peak: 2
least_geared_peak: 2  # behind a gear, a lower stated multiple suggests the motor's own peak

# Rated speeds of servos, in rpm. Those of the `powers`, in kW, are rated at the highest one.
servo_speeds: {usual: [1500, 2000, 3000], powers: [0.05, 0.1, 0.2, 0.4, 0.6, 0.75]}
mains_frequencies: [50, 60]  # Hz
induction_slip: 0.03

# Signs of a gear that the duty does not name: a rated speed over this multiple of the speed, and a shaft over this
# multiple of a listed motor's.
widest_speed_range: 3
thickest_shaft_option: 1.5

# What a servo or a stepper gets on a positioning axis or a machine tool: the factors of SIT's own servo example.
servo_axis: {shock: light, starts_per_hour: 600}
stepper_speed: 3000  # rpm
slowest_motor: 680  # rpm, just under an eight-pole motor's. A lower speed beside a gear is that of its output
encoder_torque: 0.05  # N·m

# A start on the mains shakes a drive at 50 or 60 Hz. In a rough simulation with a generic motor, couplings whose natural
# frequency lay in this band, in Hz, exceeded their maximum torque.
mains_band: [35, 90]

# A shaft that fills less than this share of its seat is rated in no hub.
least_fill: 0.75
# Friction needs a shaft that is never thinner than h7. Letters before g never are that, and those after h always, but for js.
coarsest_gripped_grade: {g: 6, h: 7, js: 8}

# A steel screw, for the stiffness of a whole axis. The moduli are N/mm².
screw: {root_share: 0.85, elastic_modulus: 206000, shear_modulus: 79000}

# What each of SIT's shocks means among the load classes, and the converse.
load_class_of_shock: {light: normal, medium: heavy, strong: very_heavy}
shock_of_load_class: {light: light, normal: light, heavy: medium, very_heavy: strong}

# Between these shares of the resonance speed, a coupling about doubles an alternating torque, or worse.
near_resonance: [0.7, 1.25]

# The lowest and the highest firing order of a four-stroke engine, as multiples of its speed.
firing_orders: {single_cylinder: [0.5, 0.5], two_three_cylinder: [1, 1.5], multi_cylinder: [2, 3]}

# Above these starts an hour, an elastomer whose maker prints no start factor is unverified.
ordinary_starts: 100

# Seconds in which the nominal torque brings an inertia to speed. A longer time suggests kg·cm² read as kg·m².
longest_run_up: {driver: 10, load: 60, servo: 3}
largest_inertia_ratio: 1000  # between the two sides; beyond it, one of them is likely in another unit

# Where less than this share of the driver's peak arrives, a rough load's own shocks go almost unchecked.
small_mass_factor: 0.5

# What a mechanism gets where the duty is silent. A table's friction acts at its rim.
assumed_friction: {screw: 0.1, belt: 0.1, rack: 0.1, table: 0.02}
assumed_efficiency: 0.9
# In mm. A smaller one suggests metres or inches.
least_dimensions: {screw_lead: 0.3, screw_diameter: 3, screw_length: 40, pulley_diameter: 6, table_diameter: 30}
servo_inertia_ratio: 30  # of load to motor; above it, we warn

# The hours a day that advice tries, where the duty states none.
shift_hours: [16, 8]
