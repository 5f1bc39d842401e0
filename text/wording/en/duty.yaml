# Labels of the duty's keys and choices. A label, and each name under `_also`, is read as a column header or a value.
# What each key means is in hint.yaml; `engine/_hints.py` words it.
nominal_torque: Nominal torque
nominal_torque_also: torque; rated torque; T_K
power: Power
power_also: motor power; rated power; drive power
speed: Speed
speed_also: rpm; rotational speed
driver_shaft: Driver shaft
driver_shaft_also: motor shaft; driver shaft diameter; motor shaft diameter
driven_shaft: Driven shaft
driven_shaft_also: load shaft; driven shaft diameter
drive_name: Drive name
motor: Motor
motor_also: servo motor; motor type; motor model
motor_brake: Motor brake
gearhead_ratio: Gearhead ratio
mechanism: Mechanism
moving_mass: Moving mass
screw_lead: Screw lead
screw_diameter: Screw diameter
screw_length: Screw length
pulley_diameter: Pulley diameter
pulley_diameter_also: pinion diameter
table_diameter: Table diameter
linear_speed: Linear speed
ramp_time: Ramp time
ramp_time_also: acceleration time
incline: Incline
process_force: Process force
gear_ratio: Gear ratio
extra_inertia: Extra inertia
friction: Friction
friction_also: friction coefficient
efficiency: Efficiency
motor_frame: Motor frame
motor_frame_also: IEC frame; NEMA frame
keyway: Keyed shafts
driver_keyway: Keyed driver shaft
driven_keyway: Keyed driven shaft
driver_shaft_fit: Driver shaft fit
driven_shaft_fit: Driven shaft fit
driver_shaft_length: Driver shaft length
driver_shaft_length_also: motor shaft length
driven_shaft_length: Driven shaft length
shaft_distance: Distance between shaft ends
shaft_distance_also: DBSE
peak_torque: Peak torque
peak_torque_also: T_AS
load_peak_torque: Load peak torque
load_peak_torque_also: T_LS
load_torque_during_peak: Load torque during the peak
driver_inertia: Driver inertia
driver_inertia_also: motor inertia; J_A
load_inertia: Load inertia
load_inertia_also: J_L
temperature: Temperature
temperature_also: temp; ambient temperature; operating temperature
lowest_temperature: Lowest temperature
starts_per_hour: Starts per hour
starts_per_hour_also: starts
hours_per_day: Hours per day
hours_per_day_also: operating hours per day; hours a day
shock: Shock
shock_also: shock type
application: Application
backlash_free: Free of backlash
reversing: Reversing
atex: Explosive atmosphere
prime_mover: Prime mover
driven_machine: Driven machine
load_class: Load class
rigidity_factor: Rigidity factor
rigidity_factor_also: S_D
shock_factor: Shock factor
temperature_factor: Temperature factor
service_factor: Service factor
key_pressure: Key pressure
axial_misalignment: Axial misalignment
radial_misalignment: Radial misalignment
angular_misalignment: Angular misalignment
alternating_torque: Alternating torque
load_alternating_torque: Load alternating torque
alternating_frequency: Alternating frequency
damping: Damping
max_diameter: Largest diameter
max_length: Largest length
max_twist: Largest twist
family: Family
hub: Hubs
spider: Spider

group_drive: Drive
group_motor: Motor
group_machine: Machine
group_shafts: Shafts
group_loads: Peaks and inertia
group_service: Service
group_factors: Own factors
group_misalignment: Misalignment
group_vibration: Vibration
group_limits: Limits and preferences

"yes": "yes"
yes_also: true; y; x; 1; on
"no": "no"
no_also: false; n; 0; off
light: light
medium: medium
strong: strong
general: general
machine_tool: machine tool
positioning: positioning
encoder: encoder
electric_motor: electric motor
multi_cylinder: multi-cylinder engine
two_three_cylinder: 2 or 3 cylinder engine
single_cylinder: single-cylinder engine
normal: normal
heavy: heavy
very_heavy: very heavy
screw: screw axis
screw_also: ball screw; lead screw; spindle
belt: belt axis
belt_also: timing belt; toothed belt
rack: rack axis
rack_also: rack and pinion
table: rotary table
table_also: turntable; index table
belt_drive: belt drive
belt_drive_also: belt drives
small_generator: small generator
small_generator_also: small generators
small_fan: small fan
small_fan_also: small fans
light_conveyor: light conveyor
light_conveyor_also: light conveyors
liquid_agitator: liquid agitator
liquid_agitator_also: "liquid agitators; liquid mixer"
centrifugal_pump: centrifugal pump
centrifugal_pump_also: centrifugal pumps
piston_pump_6_cylinders: piston pump, 6 cylinders
piston_pump_6_cylinders_also: piston pump 6 cyl; piston pumps 6 cyl; 6 cylinder piston pump
rotary_compressor: rotary compressor
rotary_compressor_also: rotary compressors
screw_compressor: screw compressor
screw_compressor_also: screw compressors
winding_drum: winding drum
winding_drum_also: winding drums
woodworking_machine: woodworking machine
woodworking_machine_also: woodworking machines
piston_pump_4_to_6_cylinders: piston pump, 4 to 6 cylinders
piston_pump_4_to_6_cylinders_also: piston pump 4-6 cyl; piston pumps 4-6 cyl; piston pump 4 cyl; piston pump 5 cyl; piston pump 4 cylinders; piston pump 5 cylinders; 4 cylinder piston pump; 5 cylinder piston pump
sand_pump: sand pump
press: press
press_also: presses
large_fan: large fan
large_fan_also: large fans
mill: mill
mill_also: "mills; ball mill; rod mill; hammer mill"
rubber_processing: rubber processing
piston_pump_1_to_2_cylinders: piston pump, 1 or 2 cylinders
piston_pump_1_to_2_cylinders_also: piston pump 1-2 cyl; piston pumps 1-2 cyl; piston pump 1 cyl; piston pump 2 cyl; piston pump 1 cylinder; piston pump 2 cylinders; 1 cylinder piston pump; 2 cylinder piston pump
plunger_pump: plunger pump
plunger_pump_also: plunger pumps
punch: punch
punch_also: punches; punch press
B: blue, 80 Sh A
B_also: blue; 80 Sh A; 80 A
G: yellow, 92 Sh A
G_also: yellow; 92 Sh A; 92 A
R: red, 98 Sh A
R_also: red; 98 Sh A; 98 A
V: green, 64 Sh D
V_also: green; 64 Sh D; 64 D
plain_bore: plain bore
taper_bush: taper bush

# Batch columns that are not part of the duty.
id: Id
id_also: item id; row id; line id
order_code: Order code
order_code_also: code
quantity: Quantity
quantity_also: qty
total: Total
total_also: sum; totals; grand total

error_key: "Unknown duty key '{name}'."
error_key_remedy: "Did you mean {nearest}?"
error_twice: "{key} is given twice."
error_twice_customer: "{key} is given twice. Please tell us which value holds."
error_missing: "{key} is missing."
error_missing_remedy: "Give it in {unit}."
error_missing_customer: "Please tell us {wanted}."
error_no_torque: "{key} is missing."
error_no_torque_remedy: "Give it in N·m, or give {power} in kW, a motor or a mechanism."
error_no_torque_customer: "Please tell us the nominal torque or the power of the drive."
error_disagree: "{nominal_torque} is {stated} N·m, but {key} and {speed} give {from_power} N·m."
error_disagree_remedy: "The torque may be higher than that, but at most 5 % lower."
error_disagree_customer: "The nominal torque is given as {stated} N·m, but power and speed give {from_power} N·m. Please tell us which is right."
error_frame_shaft: "{motor_frame} {frame} has a {shaft} mm shaft, but {key} is {stated} mm."
error_frame_shaft_remedy: "Give only one of them."
error_frame_shaft_customer: "Frame {frame} has a {shaft} mm shaft, but the driver shaft is given as {stated} mm. Please tell us which is right."
error_not_a_duty: "A duty is a set of keys and values, not {value}."
error_number: "{key}: '{value}' is not a finite number."
error_number_customer: "{key}: we cannot read '{value}' as a number. Please tell us the value."
error_fraction: "{key}: '{value}' is a fraction."
error_fraction_remedy: "If it is in inches, add the unit, as in 7/8 in."
error_fraction_customer: "{key}: please tell us whether '{value}' is in inches, or else the size in mm."
error_text: "{key}: '{value}' is not a name."
error_unit: "{key}: '{value}' has the unknown unit '{unit}'."
error_unit_remedy: "Allowed: {units}."
error_unit_customer: "{key}: we cannot read the unit of '{value}'. Please tell us the value and its unit."
error_ambiguous: "{key}: '{value}' can be read two ways."
error_ambiguous_remedy: "Write {thousands} or {decimal}."
error_ambiguous_customer: "{key}: please tell us whether '{value}' means {thousands} or {decimal}."
error_ratio: "{key}: '{value}' can be read two ways."
error_ratio_remedy: "Write {figure} for a gear that slows down; for one that speeds up, a figure below 1."
error_ratio_customer: "{key}: please tell us whether the gear '{value}' slows down or speeds up."
error_choice: "{key}: '{value}' is not one of {choices}."
error_choice_customer: "{key}: please tell us what '{value}' means."
error_machine: "{key}: '{value}' is not in our list."
error_machine_remedy: "Give {load_class}: light, normal, heavy or very heavy."
error_machine_customer: "Please tell us whether the load of the machine '{value}' is light, normal, heavy or very heavy."
error_positive: "{key}: {value} must be above 0, and at most {most}{unit}."
error_range: "{key}: {value} must be from {least} to {most}{unit}."
error_pending: "{key}: '{value}' is still to come."
error_pending_remedy: "Give the value, or leave it empty if there is none."
error_pending_customer: "{key} is given as '{value}'. Please tell us the value once it is known."
error_two_figures: "{key}: '{value}' is two figures or a range."
error_two_figures_remedy: "Give one, and for a drive with two speeds a duty or row for each."
error_two_figures_customer: "{key}: '{value}' is two figures or a range. Please tell us the value for each operating point."
error_share: "{key}: '{value}' is less than the nominal torque."
error_share_remedy: "Write 300 % for three times that."
error_share_customer: "{key}: '{value}' is less than the nominal torque. Please tell us the peak in N·m."

# What a customer is asked for: "Please tell us ..."
wanted_speed: "the speed of the drive"
wanted_driver_shaft: "the diameter of the driver shaft"
wanted_driven_shaft: "the diameter of the driven shaft"
wanted_moving_mass: "the moving mass"
wanted_screw_lead: "the lead of the screw"
wanted_screw_diameter: "the diameter of the screw"
wanted_screw_length: "the length of the screw"
wanted_pulley_diameter: "the pitch diameter of the pulley or pinion"
wanted_table_diameter: "the diameter of the table"
wanted_linear_speed: "the travel speed of the axis"
wanted_ramp_time: "the time in which the axis reaches its speed"

holding_torque: Holding torque
motor_type: Kind of motor
motor_type_also: starter; starting method; start method
axial_stiffness: Stiffness of nut and bearings
max_position_error: Largest position error, coupling alone
max_position_error_also: largest position error
sand_pump_also: sand pumps; slurry pump; slurry pumps
servo: servo
servo_also: servos; servomotor; servodrive
stepper: stepper
stepper_also: steppers; steppermotor; stepping motor; step motor
direct_on_line: direct on line
direct_on_line_also: DOL; D.O.L.; direct; mains; across the line; star-delta; wye-delta; YD; soft starter; soft start
inverter: inverter
inverter_also: VFD; VSD; frequency converter; frequency inverter; variable frequency; variable speed
# Words that may stand beside a kind of motor, and add nothing to it.
beside_a_kind: motor
beside_a_kind_also: motors; AC; electric; drive; driven; duty; axis; start; started; starter; starting; fed; with; on; a; induction
questions: "{questions}"
wanted_nominal_torque: the nominal torque or the power of the drive
wanted_power: the power of the motor
wanted_prime_mover: how many cylinders the engine has
wanted_gearhead_ratio: the ratio of the motor's gear
wanted_holding_torque: the holding torque of the stepper motor
error_which_machine: "{key}: '{value}' does not name one machine of our list. The nearest: {choices}."
error_which_machine_remedy: "If it is none of these, give {load_class}: light, normal, heavy or very heavy."
error_which_machine_customer: "Please tell us which kind of machine '{value}' is: {choices}."
agitator: "agitator"
agitator_also: "agitators; stirrer"
centrifugal_compressor: "centrifugal compressor"
centrifugal_compressor_also: "centrifugal compressors; turbo compressor"
centrifugal_blower: "centrifugal blower"
centrifugal_blower_also: "centrifugal blowers"
belt_conveyor: "belt conveyor"
belt_conveyor_also: "belt conveyors; conveyor belt"
dynamometer: "dynamometer"
dynamometer_also: "dynamometers; dyno"
line_shaft: "line shaft"
line_shaft_also: "line shafts"
generator: "generator"
generator_also: "generators; alternator"
fan: "fan"
fan_also: "fans"
rotary_pump: "rotary pump"
rotary_pump_also: "rotary pumps; gear pump; gear pumps; vane pump; vane pumps; lobe pump; lobe pumps; screw pump; screw pumps"
rubber_extruder: "rubber extruder"
rubber_extruder_also: "rubber extruders"
rotary_screen: "rotary screen"
rotary_screen_also: "rotary screens"
textile_machine: "textile machine"
textile_machine_also: "textile machines; textile machinery"
hoist: "hoist"
hoist_also: "hoists; winch"
bucket_elevator: "bucket elevator"
bucket_elevator_also: "bucket elevators"
cooling_tower_fan: "cooling tower fan"
cooling_tower_fan_also: "cooling tower fans"
piston_pump: "piston pump"
piston_pump_also: "piston pumps; reciprocating pump"
axial_piston_pump: "axial piston pump"
axial_piston_pump_also: "axial piston pumps; radial piston pump"
piston_compressor: "piston compressor"
piston_compressor_also: "piston compressors; reciprocating compressor"
calender: "calender"
calender_also: "calenders"
positive_displacement_blower: "positive displacement blower"
positive_displacement_blower_also: "positive displacement blowers; roots blower; lobe blower; PD blower"
reciprocating_conveyor: "reciprocating conveyor"
reciprocating_conveyor_also: "reciprocating conveyors; vibrating conveyor"
crusher: "crusher"
crusher_also: "crushers"
rubber_mixer: "rubber mixer"
rubber_mixer_also: "rubber mixers"
vibrating_screen: "vibrating screen"
vibrating_screen_also: "vibrating screens"
rated_speed: "Rated speed"
start_factor: "Start factor"
start_factor_also: "S_Z"
max_utilisation: "Largest utilisation"
max_utilisation_also: "max utilization; maximum utilisation; maximum utilization"
wanted_rated_speed: "the rated speed of the motor"
wanted_peak_torque: "the peak torque of the motor"
wanted_motor: "the type of the motor"
wanted_motor_type: "the kind of motor"
ball_screw: "ball screw"
ball_screw_also: "ball screws; ballscrew; lead screw; linear axis; feed axis"
wanted_alternating_torque: "the amplitude of the engine's alternating torque"
wanted_driver_inertia: "the inertia of the driver"
wanted_load_inertia: "the inertia of the driven machine"
