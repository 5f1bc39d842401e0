# Rathi RRJ curved-jaw couplings, with the data sheet's letters.
# Lengths mm, torques N·m, mass W kg, inertia J kg·m², speed rpm, angles degrees.
format_version: 1
family: rrj
kind: curved_jaw
name: RRJ
manufacturer: Rathi
edition: 05/2013

sources:
  factors: data sheet R-J-14/2A, p. 2
  grades: data sheet R-J-14/2A, p. 2
  sizes: data sheet R-J-14/2A, pp. 1 and 2; the number of jaws is that of its photographs
  hubs: data sheet R-J-14/2A, p. 1
  spiders: data sheet R-J-14/2A, p. 2

codes: {prefix: RRJ}

factors:
  service:  # SF1
    light: {electric_motor: 1.5, multi_cylinder: 2.0, two_three_cylinder: 2.5, single_cylinder: 2.5}
    normal: {electric_motor: 2.0, multi_cylinder: 2.5, two_three_cylinder: 3.0, single_cylinder: 3.0}
    heavy: {electric_motor: 2.5, multi_cylinder: 3.0, two_three_cylinder: 3.5, single_cylinder: 3.5}
    very_heavy: {electric_motor: 3.0, multi_cylinder: 3.5, two_three_cylinder: 4.0, single_cylinder: 4.0}
  temperature: {-40: 1.0, 30: 1.5, 70: 2.0}  # SF2 from this °C upwards
  starts: {0: 1.0, 100: 1.5, 500: 2.0}  # SF3 from this many an hour upwards
  coldest: -40
  hottest: 90

# By the letter that a duty's `spider` uses for the colour, the standard spider first. `code` stands in the order code.
grades:
  R: {code: RED, hardness: 95 Sh A, colour: red}
  G: {code: YELLOW, hardness: 92 Sh A, colour: yellow}

# A is the outside diameter. C is the spider's bore, F its width and G its clearance on each side.
# K_a, K_r and K_w are the axial, radial and angular misalignment limits.
sizes:
  "19": {A: 41, C: 18, DBSE: 16, F: 12, G: 2, n_max: 14000, K_a: 1.6, K_r: 0.15, K_w: 0.8, jaws: 4, material: aluminium}
  "24": {A: 56, C: 27, DBSE: 18, F: 14, G: 2, n_max: 10600, K_a: 1.8, K_r: 0.2, K_w: 0.8, jaws: 4, material: aluminium}
  "28": {A: 66, C: 30, DBSE: 20, F: 15, G: 2.5, n_max: 8500, K_a: 2, K_r: 0.2, K_w: 0.8, jaws: 4, material: aluminium}
  "38": {A: 80, C: 38, DBSE: 24, F: 18, G: 3, n_max: 7100, K_a: 2.2, K_r: 0.25, K_w: 0.9, jaws: 4, material: cast_iron}
  "42": {A: 95, C: 46, DBSE: 26, F: 20, G: 3, n_max: 6000, K_a: 2.3, K_r: 0.3, K_w: 0.9, jaws: 4, material: cast_iron}
  "48": {A: 105, C: 51, DBSE: 28, F: 21, G: 3.5, n_max: 5600, K_a: 3, K_r: 0.35, K_w: 1, jaws: 4, material: cast_iron}
  "55": {A: 120, C: 60, DBSE: 30, F: 22, G: 4, n_max: 4750, K_a: 3, K_r: 0.35, K_w: 1, jaws: 4, material: cast_iron}
  "65": {A: 135, C: 68, DBSE: 35, F: 26, G: 4.5, n_max: 4250, K_a: 3.5, K_r: 0.4, K_w: 1, jaws: 4, material: cast_iron}
  "75": {A: 160, C: 80, DBSE: 40, F: 30, G: 5, n_max: 3550, K_a: 3.5, K_r: 0.45, K_w: 1.1, jaws: 4, material: cast_iron}
  "90": {A: 200, C: 100, DBSE: 45, F: 34, G: 5.5, n_max: 2800, K_a: 4.5, K_r: 0.5, K_w: 1.1, jaws: 4, material: cast_iron}

# By size and hub type, the preferred type first. D is the bore, N its length, and B the hub's diameter over the length M.
# L, W and J are for two such hubs and the spider; W and J at the largest bore.
hubs:
  "19 I": {D_min: 6, D_max: 19, B: 32, L: 66, M: 20, N: 25, W: 0.11, J: 0.000023}
  "19 II": {D_min: 19, D_max: 24, B: 41, L: 66, M: 20, N: 25, W: 0.14, J: 0.000043}
  "24 I": {D_min: 9, D_max: 24, B: 40, L: 78, M: 24, N: 30, W: 0.24, J: 0.00009}
  "24 II": {D_min: 22, D_max: 28, B: 56, L: 78, M: 24, N: 30, W: 0.34, J: 0.00019}
  "28 I": {D_min: 10, D_max: 28, B: 48, L: 90, M: 28, N: 35, W: 0.39, J: 0.0002}
  "28 II": {D_min: 28, D_max: 38, B: 66, L: 90, M: 28, N: 35, W: 0.54, J: 0.00042}
  "38 I": {D_min: 12, D_max: 40, B: 66, L: 114, M: 37, N: 45, W: 2, J: 0.00185}
  "38 II": {D_min: 38, D_max: 48, B: 78, L: 114, M: 37, N: 45, W: 2.4, J: 0.00245}
  "38 III": {D_min: 12, D_max: 48, B: 78, L: 164, M: 62, N: 70, W: 3.6, J: 0.00372}
  "42 I": {D_min: 14, D_max: 45, B: 75, L: 126, M: 40, N: 50, W: 3.2, J: 0.0041}
  "42 II": {D_min: 42, D_max: 55, B: 94, L: 126, M: 40, N: 50, W: 3.8, J: 0.0059}
  "42 III": {D_min: 14, D_max: 55, B: 94, L: 176, M: 65, N: 75, W: 5.5, J: 0.00854}
  "48 I": {D_min: 15, D_max: 52, B: 85, L: 140, M: 45, N: 56, W: 4.4, J: 0.0062}
  "48 II": {D_min: 48, D_max: 62, B: 104, L: 140, M: 45, N: 56, W: 5.2, J: 0.0096}
  "48 III": {D_min: 15, D_max: 62, B: 104, L: 188, M: 69, N: 80, W: null, J: 0.0134}
  "55 I": {D_min: 20, D_max: 60, B: 98, L: 160, M: 52, N: 65, W: 6.6, J: 0.0123}
  "55 II": {D_min: 55, D_max: 74, B: 118, L: 160, M: 52, N: 65, W: 7.5, J: 0.0173}
  "55 III": {D_min: 20, D_max: 74, B: 118, L: 210, M: 77, N: 90, W: 10.2, J: 0.0237}
  "65 I": {D_min: 22, D_max: 70, B: 115, L: 185, M: 61, N: 75, W: 10.1, J: 0.0245}
  "65 II": {D_min: 65, D_max: 80, B: 133, L: 185, M: 61, N: 75, W: 11.5, J: 0.0278}
  "65 III": {D_min: 22, D_max: 80, B: 133, L: 235, M: 86, N: 100, W: 15, J: 0.0363}
  "75 I": {D_min: 30, D_max: 80, B: 135, L: 210, M: 69, N: 85, W: 16, J: 0.054}
  "75 II": {D_min: 75, D_max: 95, B: 158, L: 210, M: 69, N: 85, W: 18.2, J: 0.0614}
  "75 III": {D_min: 30, D_max: 95, B: 158, L: 260, M: 94, N: 110, W: 21.2, J: 0.0715}
  "90 I": {D_min: 40, D_max: 97, B: 160, L: 245, M: 81, N: 100, W: 27.5, J: 0.138}
  "90 II": {D_min: 90, D_max: 110, B: 198, L: 245, M: 81, N: 100, W: 36.3, J: 0.182}
  "90 III": {D_min: 40, D_max: 110, B: 198, L: 295, M: 106, N: 125, W: 44.8, J: 0.225}

spiders:
  "19 R": {T_KN: 17, T_Kmax: 34}
  "19 G": {T_KN: 10, T_Kmax: 20}
  "24 R": {T_KN: 60, T_Kmax: 120}
  "24 G": {T_KN: 35, T_Kmax: 70}
  "28 R": {T_KN: 160, T_Kmax: 320}
  "28 G": {T_KN: 95, T_Kmax: 190}
  "38 R": {T_KN: 325, T_Kmax: 650}
  "38 G": {T_KN: 190, T_Kmax: 380}
  "42 R": {T_KN: 450, T_Kmax: 900}
  "42 G": {T_KN: 265, T_Kmax: 530}
  "48 R": {T_KN: 525, T_Kmax: 1050}
  "48 G": {T_KN: 310, T_Kmax: 620}
  "55 R": {T_KN: 685, T_Kmax: 1370}
  "55 G": {T_KN: 410, T_Kmax: 820}
  "65 R": {T_KN: 940, T_Kmax: 1880}
  "65 G": {T_KN: 625, T_Kmax: 1250}
  "75 R": {T_KN: 1920, T_Kmax: 3840}
  "75 G": {T_KN: 1280, T_Kmax: 2560}
  "90 R": {T_KN: 3600, T_Kmax: 7200}
  "90 G": {T_KN: 2400, T_Kmax: 4800}

corrections:
  - {table: hubs, sizes: ["48"], printed: "4.2 kg with hubs III", used: "no mass",
     reason: "That is less than with the shorter hubs I and II."}
  - {table: hubs, sizes: ["75"], printed: "M = 84 for hub III", used: "M = 94",
     reason: "In every other size, M grows as N does."}
