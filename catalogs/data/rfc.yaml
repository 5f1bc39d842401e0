# Rathi RFC jaw couplings, with the data sheet's letters.
# Lengths mm, torques N·m, stiffness C_T N·m per degree, mass W kg, inertia kg·m², speed rpm, angles degrees.
format_version: 1
family: rfc
kind: flanged_jaw
name: RFC
manufacturer: Rathi
edition: 05/2013

sources:
  factors: data sheet R-J-11/1, table 1 and p. 1
  sizes: data sheet R-J-11/1, table 3; the number of jaws is that of its photograph
  bored_hubs: data sheet R-J-11/1, table 3
  bush_hubs: data sheet R-J-11/1, table 3
  ratings: data sheet R-J-11/1, table 4
  bushes: 1008, 1108 and 2517 from Gates's EuroGrip catalogue, the others from SATI's catalogue; screw circles are approximate

codes: {prefix: RFC, TB: TB}

bore_fit: H7

factors:
  # SF for up to so many hours a day. `light` is the sheet's uniform load, and `normal` its moderate shocks.
  motor_service:
    light: {8: 1.0, 16: 1.12, 24: 1.25}
    normal: {8: 1.6, 16: 1.8, 24: 2.0}
    heavy: {8: 2.5, 16: 2.8, 24: 3.12}
    very_heavy: {8: 2.5, 16: 2.8, 24: 3.12}
  engine_service:
    light: {8: 1.25, 16: 1.4, 24: 1.6}
    normal: {8: 2.0, 16: 2.24, 24: 2.5}
    heavy: {8: 3.12, 16: 3.55, 24: 4.0}
    very_heavy: {8: 3.12, 16: 3.55, 24: 4.0}
  coldest: -40
  hottest: 100
  warm: 60  # not printed: above it, the duty must give a temperature factor
  K_w: 1

# A is the flanges' diameter and F the width over both. B is the hub's diameter. E and G are the spider's bore and width.
# J is the clearance for a bush's wrench.
sizes:
  "7": {A: 69, B: 60, E: 31, F: 28, G: 17.5, J: 29, jaws: 3}
  "9": {A: 85, B: 65, E: 32, F: 34.5, G: 22.5, J: 29, jaws: 3}
  "11": {A: 112, B: 100, E: 45, F: 45, G: 29, J: 38, jaws: 3}
  "13": {A: 130, B: 105, E: 50, F: 54, G: 36, J: 38, jaws: 3}
  "15": {A: 150, B: 115, E: 62, F: 60, G: 40, J: 42, jaws: 3}
  "18": {A: 180, B: 125, E: 77, F: 73, G: 49, J: 48, jaws: 3}
  "23": {A: 225, B: 155, E: 99, F: 84.5, G: 58.5, J: 55, jaws: 3}
  "28": {A: 275, B: 185, E: 118, F: 107.5, G: 74.5, J: 67, jaws: 3}
  "28A": {A: 275, B: 206, E: 118, F: 107.5, G: 74.5, J: 67, jaws: 3}

# Hub B. D is the length through the bore, and C that of the diameter B. L is for two such hubs.
bored_hubs:
  "7": {min_bore: 10, max_bore: 32, C: 21, D: 26, L: 70}
  "9": {min_bore: 10, max_bore: 42, C: 26, D: 32, L: 86.5}
  "11": {min_bore: 10, max_bore: 55, C: 37, D: 45, L: 119}
  "13": {min_bore: 20, max_bore: 60, C: 46, D: 55, L: 146}
  "15": {min_bore: 20, max_bore: 70, C: 50, D: 60, L: 160}
  "18": {min_bore: 30, max_bore: 80, C: 58, D: 70, L: 189}
  "23": {min_bore: 40, max_bore: 100, C: 77, D: 90, L: 238.5}
  "28": {min_bore: 50, max_bore: 115, C: 88.5, D: 105, L: 284.5}
  "28A": {min_bore: 50, max_bore: 125, C: 88.5, D: 105, L: 284.5}

# Hubs F and H. The bush enters F from the jaw side, and H from the back.
bush_hubs:
  "7": {bush: "1008", min_bore: 10, max_bore: 25, C: 19, D: 24, L: 66}
  "9": {bush: "1108", min_bore: 10, max_bore: 28, C: 18, D: 24, L: 70.5}
  "11": {bush: "1610", min_bore: 14, max_bore: 42, C: 19, D: 27, L: 83}
  "13": {bush: "1610", min_bore: 14, max_bore: 42, C: 17.5, D: 26.5, L: 89}
  "15": {bush: "2012", min_bore: 14, max_bore: 50, C: 24, D: 34, L: 108}
  "18": {bush: "2517", min_bore: 16, max_bore: 60, C: 35, D: 47, L: 143}
  "23": {bush: "3020", min_bore: 24, max_bore: 75, C: 39.5, D: 52.5, L: 163.5}
  "28": {bush: "3535", min_bore: 35, max_bore: 90, C: 74, D: 90.5, L: 255.5}
  "28A": {bush: "3525", min_bore: 35, max_bore: 90, C: 50, D: 66.5, L: 207.5}

# K_r is the radial limit. The axial limit K_a is for opening only. W and inertia are with two bushes of a middle bore.
ratings:
  "7": {n_max: 9100, T_KN: 31.5, T_Kmax: 72, inertia: 0.00085, C_T: 10.2, K_r: 0.3, K_a: 0.2, W: 1}
  "9": {n_max: 7400, T_KN: 80, T_Kmax: 180, inertia: 0.00115, C_T: 25.5, K_r: 0.3, K_a: 0.49, W: 1.17}
  "11": {n_max: 5630, T_KN: 160, T_Kmax: 360, inertia: 0.004, C_T: 48, K_r: 0.3, K_a: 0.61, W: 5}
  "13": {n_max: 4850, T_KN: 315, T_Kmax: 720, inertia: 0.0078, C_T: 84, K_r: 0.4, K_a: 0.79, W: 5.46}
  "15": {n_max: 4200, T_KN: 600, T_Kmax: 1500, inertia: 0.0181, C_T: 176, K_r: 0.4, K_a: 0.92, W: 7.11}
  "18": {n_max: 3500, T_KN: 950, T_Kmax: 2350, inertia: 0.0434, C_T: 240, K_r: 0.4, K_a: 1.09, W: 16.6}
  "23": {n_max: 2800, T_KN: 2000, T_Kmax: 5000, inertia: 0.12068, C_T: 336, K_r: 0.5, K_a: 1.32, W: 26}
  "28": {n_max: 2300, T_KN: 3150, T_Kmax: 7200, inertia: 0.44653, C_T: 960, K_r: 0.5, K_a: 1.7, W: 50}
  "28A": {n_max: 2300, T_KN: 3150, T_Kmax: 7200, inertia: 0.44653, C_T: 960, K_r: 0.5, K_a: 1.7, W: 50}

# `shallow` gives the keyway depth of each bore that needs a shallow key. That of bush 1610 is not printed: we assume
# the least depth of the other bushes.
bushes:
  "1008": {large_end: 35, length: 22.2, screw_circle: 33.7, screw: 1/4 BSW, screw_diameter: 6.35, Ms: 5.6, W: 0.1, bores: [9, 10, 11, 12, 14, 15, 16, 18, 19, 20, 22, 24, 25], shallow: {24: 1.3, 25: 1.3}}
  "1108": {large_end: 38, length: 22.2, screw_circle: 36.9, screw: 1/4 BSW, screw_diameter: 6.35, Ms: 5.6, W: 0.1, bores: [9, 10, 11, 12, 14, 15, 16, 18, 19, 20, 22, 24, 25, 28], shallow: {28: 1.3}}
  "1610": {large_end: 57, length: 25.4, screw_circle: 54, screw: 3/8 in, screw_diameter: 9.525, Ms: 19.6, W: 0.41, bores: [14, 15, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42], shallow: {42: 1.3}, shallow_printed: false}
  "2012": {large_end: 70, length: 31.8, screw_circle: 66.7, screw: 7/16 in, screw_diameter: 11.1125, Ms: 30.4, W: 0.75, bores: [14, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50]}
  "2517": {large_end: 85.5, length: 44.5, screw_circle: 82.6, screw: 1/2 BSW, screw_diameter: 12.7, Ms: 50, W: 1.5, bores: [16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60]}
  "3020": {large_end: 108, length: 50.8, screw_circle: 103, screw: 5/8 in, screw_diameter: 15.875, Ms: 90, W: 2.5, bores: [25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75]}
  "3525": {large_end: 127, length: 64.9, screw_circle: 122, screw: 1/2 in, screw_diameter: 12.7, Ms: 112, W: 4.2, bores: [35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80, 85, 90], screw_count: null}
  "3535": {large_end: 127, length: 88.9, screw_circle: 122, screw: 1/2 in, screw_diameter: 12.7, Ms: 112, W: 5.13, bores: [35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80, 85, 90], screw_count: null}

corrections:
  - {table: bush_hubs, sizes: ["28A"], printed: "bores up to 100 mm with a shallow key", used: "bores up to 90 mm",
     reason: "The depth of the shallow keyway is not printed."}
