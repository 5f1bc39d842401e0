# Gates EuroGrip sleeve couplings. Lengths mm, torques N·m, C_Tdyn N·m/rad, damping power P_W W, mass kg, J kg·m².
format_version: 1
family: eurogrip
kind: sleeve
name: EuroGrip
manufacturer: Gates
edition: undated

sources:
  factors: EuroGrip catalogue, tables 1, 6 and 9
  sizes: EuroGrip catalogue, tables 2, 3, 4 and 7; pilot bores and teeth are our choice
  numbers: EuroGrip catalogue, tables 4 and 5
  bushes: EuroGrip catalogue, tables 10 and 11; lengths and screw circles are those of common taper bushes

codes: {TB: TB}

factors:
  service:
    light: {electric_motor: 1.0, multi_cylinder: 1.3, two_three_cylinder: 1.7, single_cylinder: 2.4}
    normal: {electric_motor: 1.7, multi_cylinder: 2.0, two_three_cylinder: 2.2, single_cylinder: 2.7}
    heavy: {electric_motor: 2.3, multi_cylinder: 2.5, two_three_cylinder: 2.7, single_cylinder: 3.2}
    very_heavy: {electric_motor: 2.8, multi_cylinder: 3.0, two_three_cylinder: 3.5, single_cylinder: 4.0}
  coldest: -25
  hottest: 100
  rated_temperature: 30  # at which table 7 was measured
  warm: 60  # not printed: above it, the duty needs its own temperature factor
  K_r: 1
  K_w: 5
  twist_at_peak: 7  # degrees at T_Kmax, printed as approximate
  highest_listed_speed: 6000

# W and J are one end piece at its pilot bore. The OGEE lines straighten at ogee_B and ogee_A.
sizes:
  "19": {A: 46, B: 28, C: 48, D: 22, E: 42, F: 9, over_teeth: 36, max_shaft: 19, W_sleeve: 0.035, W: 0.05, J: 0.000009, T_KN: 18, T_Kmax: 30, T_KW: 4, C_Tdyn: 700, psi: 1.4, P_W: 12, ogee_B: 18, ogee_A: 30, pilot: 8, teeth: 8}
  "28": {A: 77, B: 38, C: 60, D: 28, E: 72, F: 11, over_teeth: 62, max_shaft: 28, W_sleeve: 0.125, W: 0.2, J: 0.000105, T_KN: 70, T_Kmax: 110, T_KW: 14, C_Tdyn: 2000, psi: 1.7, P_W: 28, ogee_B: 70, ogee_A: 110, pilot: 10, teeth: 10}
  "42": {A: 102, B: 48, C: 80, D: 38, E: 96, F: 16, over_teeth: 84, max_shaft: 42, W_sleeve: 0.25, W: 0.55, J: 0.000469, T_KN: 150, T_Kmax: 250, T_KW: 30, C_Tdyn: 7000, psi: 1.2, P_W: 48, ogee_B: 150, ogee_A: 250, pilot: 12, teeth: 12}
  "48": {A: 126, B: 58, C: 94, D: 45, E: 118, F: 18, over_teeth: 104, max_shaft: 48, W_sleeve: 0.45, W: 1, J: 0.00133, T_KN: 300, T_Kmax: 500, T_KW: 60, C_Tdyn: 12000, psi: 1.6, P_W: 70, ogee_B: 300, ogee_A: 500, pilot: 14, teeth: 12}
  "60": {A: 150, B: 65, C: 105, D: 50, E: 136, F: 20, over_teeth: 120, max_shaft: 60, W_sleeve: 0.75, W: 1.35, J: 0.002572, T_KN: 500, T_Kmax: 850, T_KW: 100, C_Tdyn: 15000, psi: 1.4, P_W: 110, ogee_B: 500, ogee_A: 850, pilot: 16, teeth: 12}

numbers:
  "19": {sleeve: 9901-51901, pilot: 9902-01900, bored: {14: 9902-01914, 19: 9902-01919}}
  "28": {sleeve: 9901-52801, pilot: 9902-02800, bored: {24: 9902-02824, 28: 9902-02828}, back: 9902-02801, back_bush: "1108", front: 9902-02802, front_bush: "1008"}
  "42": {sleeve: 9901-54201, pilot: 9902-04200, bored: {38: 9902-04238, 42: 9902-04242}, back: 9902-04201, back_bush: "1615", front: 9902-04202, front_bush: "1215"}
  "48": {sleeve: 9901-54801, pilot: 9902-04800, bored: {48: 9902-04848}, back: 9902-04801, back_bush: "2017", front: 9902-04802, front_bush: "1615"}
  "60": {sleeve: 9901-56001, pilot: 9902-06000, bored: {55: 9902-06055, 60: 9902-06060}, back: 9902-06001, back_bush: "2517", front: 9902-06002, front_bush: "2017"}

# `shallow` gives the keyway depth of each bore that needs a shallow key.
bushes:
  "1008": {large_end: 35, length: 22.2, screw_circle: 33.7, screw: 1/4 BSW, screw_diameter: 6.35, Ms: 5.6, W: 0.1, bores: [9, 10, 11, 12, 14, 15, 16, 18, 19, 20, 22, 24, 25], shallow: {24: 1.3, 25: 1.3}}
  "1108": {large_end: 38, length: 22.2, screw_circle: 36.9, screw: 1/4 BSW, screw_diameter: 6.35, Ms: 5.6, W: 0.1, bores: [9, 10, 11, 12, 14, 15, 16, 18, 19, 20, 22, 24, 25, 28], shallow: {28: 1.3}}
  "1215": {large_end: 47.5, length: 38.1, screw_circle: 44.5, screw: 3/8 BSW, screw_diameter: 9.525, Ms: 20, W: 0.2, bores: [11, 12, 14, 15, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32]}
  "1615": {large_end: 57, length: 38.1, screw_circle: 54, screw: 3/8 BSW, screw_diameter: 9.525, Ms: 20, W: 0.5, bores: [14, 15, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42], shallow: {40: 1.3, 42: 1.3}}
  "2017": {large_end: 70, length: 44.5, screw_circle: 66.7, screw: 7/16 BSW, screw_diameter: 11.1125, Ms: 30, W: 0.7, bores: [14, 15, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50]}
  "2517": {large_end: 85.5, length: 44.5, screw_circle: 82.6, screw: 1/2 BSW, screw_diameter: 12.7, Ms: 50, W: 1.5, bores: [16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60]}

corrections:
  - {table: bushes, sizes: ["1008"], printed: "large end 3/5 in", used: "35 mm", reason: "The row is in millimetres."}
  - {table: bushes, sizes: ["1008", "1108", "1215"], printed: "Ø12 for bushes 1008, 1615 and 2017", used: "Ø12 for 1008, 1108 and 1215",
     reason: "The cells slipped: Ø11 has these three, and the larger bushes start at Ø14."}
  - {table: motor_frames, sizes: [], printed: "second lines of 132M, 160M and 200L", used: "left out",
     reason: "The power stands under the wrong speed: power ÷ speed does not give the torque."}
