# A named servo that moves a 40 kg slide on a ball screw. Torques, speed, inertias and its shaft follow from these.
motor: SGM7J-04A
driven_shaft: 12
mechanism: screw
moving_mass: 40
screw_lead: 10
screw_diameter: 16
screw_length: 600
linear_speed: 20          # m/min
