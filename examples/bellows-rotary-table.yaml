# A rotary table that must stay within 0.1° under its peak torque.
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
