# The duties that the page offers at a click: those of the examples folder, which a test holds them to.
servo-ball-screw:
  family: trasco-es
  nominal_torque: 10
  peak_torque: 22
  speed: 3000
  driver_shaft: 24
  driven_shaft: 20
  driver_inertia: 0.0058
  load_inertia: 0.0038
  temperature: 40
  shock: light
  application: machine_tool
  rigidity_factor: 4
  starts_per_hour: 600
motor-on-screw-axis:
  motor: SGM7J-04A
  driven_shaft: 12
  mechanism: screw
  moving_mass: 40
  screw_lead: 10
  screw_diameter: 16
  screw_length: 600
  linear_speed: 20
bellows-rotary-table:
  family: servoplus
  nominal_torque: 8
  peak_torque: 20
  speed: 3000
  driver_shaft: 24
  driven_shaft: 20
  driver_inertia: 12 kg cm2
  load_inertia: 45 kg cm2
  shock: light
  application: positioning
  radial_misalignment: 0.1
  angular_misalignment: 0.5
  max_twist: 0.1
screw-compressor:
  family: eurogrip
  power: 5.5 kW
  speed: 1460
  motor_frame: 132S
  driven_shaft: 42
  keyway: true
  prime_mover: electric_motor
  load_class: normal
  hub: taper_bush
gantry-line-shaft:
  nominal_torque: 12
  peak_torque: 25
  speed: 900
  driver_shaft: 25
  driven_shaft: 25
  shaft_distance: 1.8 m
  shock: light
  radial_misalignment: 3
  hub: GES2M
