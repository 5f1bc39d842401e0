# SIT TRASCO ES jaw couplings, current edition. Each table is one line a size, with the catalogue's letters.
# Lengths mm, torques N·m, stiffness C_T N·m/rad, C_r N/mm, mass W kg, inertia J kg·m², speed rpm, angles degrees.
format_version: 1
family: trasco-es
kind: jaw
name: TRASCO ES
manufacturer: SIT
edition: current

sources:
  factors: current edition, p. 47, selection to DIN 740.2
  grades: current edition, p. 44, operating temperature
  sizes: current edition, p. 50; the number of jaws is inferred from the keyway angles
  AES: current edition, p. 45
  AESP: current edition, p. 56, DIN 69002 spindle table
  GESF: current edition, p. 50, which also covers GESP
  GESMC: current edition, p. 51
  GESM: current edition, pp. 52 and 53
  GES2M: current edition, p. 54
  GESA: current edition, p. 55
  GESAP: current edition, p. 56
  GESS: current edition, p. 57; W and J from the earlier edition
  LR1: current edition, pp. 58 and 60
  LR3: current edition, pp. 59 and 60; the tube's wall follows from C_T and J3

# All that tells one hub from another. Its figures are in the table of its name, and its friction torques in NAME_torque.
# A lower rank is offered first. `links` are the spacers and tubes that take it; `atex` marks those with a certificate.
hub_types:
  GESP: {prefix: GESP, fixing: solid, figures_of: GESF, links: [GESS, LR1], atex: true}
  GESF: {prefix: GESF, fixing: set_screw, keyway: standard, fit: H7, rank: 1, links: [GESS, LR1], atex: true}
  GESM: {prefix: GESM, fixing: clamp, keyway: optional, fit: F7, rank: 2, links: [GESS, LR1], atex: true}
  GESMC: {prefix: GESMC, fixing: clamp, rank: 3, links: [GESS], inertia_of: GESM, code_printed: false}
  GES2M: {prefix: GES2M, fixing: half_shell, keyway: optional, rank: 4, links: [GESS, LR3]}
  GESA: {prefix: GESA, fixing: shrink_disc, rank: 5, links: [GESS, LR1], atex: true}
  GESAP: {prefix: GESAP, fixing: spindle, fit: H6, rank: 6, material: steel, torques_of: GESA}

codes: {AES: AES, AESP: AESP, GESS: GESS, LR1: GESL, LR3: GESLR}  # the prefixes of the other parts

shaft_fit: k6  # for which the friction torques hold

factors:
  lowest_temperature: -30
  temperature: {30: 1, 40: 1.2, 60: 1.4, 80: 1.8}  # S_θ up to this °C
  brief_peak_temperature: 120  # no spider takes more, even briefly
  starts: {100: 1, 200: 1.2, 400: 1.4, 800: 1.6, 1600: 1.8}  # S_Z up to this many an hour
  shock: {light: 1.5, medium: 1.8, strong: 2.2}
  rigidity: {general: 2, machine_tool: 5, positioning: 8, encoder: 10}
  servo_rigidity: {machine_tool: 4, positioning: 4}  # for a servo or a stepper, from SIT's servo example
  least_rigidity: {machine_tool: 2, positioning: 3, encoder: 10}  # the low end of each printed range
  frequency_knee: 10  # Hz; S_f grows above it
  alternating_share: 0.25  # T_KW ÷ T_KN
  balancing_rim_speed: 30  # m/s
  two_spider_angle: 0.9
  longest_shaft: 4000
  # Not printed: our own rules.
  damping: 0.8
  servo_grade: R  # the spider that a servo axis gets first
  bending_speed_share: 0.75

# Softest first. `printed: false` marks a temperature range that SIT does not give: outside it, we cannot tell.
# An `uncommon` spider is seldom fitted, and ranks as one size larger.
grades:
  B: {hardness: 80 Sh A, colour: blue, coldest: -20, hottest: 80, printed: false}
  G: {hardness: 92 Sh A, colour: yellow, coldest: -40, hottest: 90}
  R: {hardness: 98 Sh A, colour: red, coldest: -30, hottest: 90, spindle: true}
  V: {hardness: 64 Sh D, colour: green, coldest: -20, hottest: 80, printed: false, uncommon: true, spindle: true}

sizes:
  "7": {A: 14, G: null, M: 8, N: 6, S: 1, P: 6, jaws: 2, material: aluminium}
  "9": {A: 20, G: 7.2, M: 10, N: 8, S: 1, P: 2, jaws: 2, material: aluminium}
  "12": {A: 25, G: 8.5, M: 12, N: 10, S: 1, P: 3, jaws: 2, material: aluminium}
  "14": {A: 30, G: 10.5, M: 13, N: 10, S: 1.5, P: 2, jaws: 2, material: aluminium}
  "19/24": {A: 40, G: 18, M: 16, N: 12, S: 2, P: 3.5, jaws: 3, material: aluminium}
  "24/28": {A: 55, G: 27, M: 18, N: 14, S: 2, P: 4, jaws: 4, material: aluminium}
  "28/38": {A: 65, G: 30, M: 20, N: 15, S: 2.5, P: 5.2, jaws: 4, material: aluminium}
  "38/45": {A: 80, G: 38, M: 24, N: 18, S: 3, P: 5.6, jaws: 4, material: aluminium}
  "42": {A: 95, G: 46, M: 26, N: 20, S: 3, P: 5.6, jaws: 4, material: steel}
  "48": {A: 105, G: 51, M: 28, N: 21, S: 3.5, P: 6, jaws: 4, material: steel}
  "55": {A: 120, G: 60, M: 30, N: 22, S: 4, P: 9, jaws: 4, material: steel}
  "65": {A: 135, G: 68, M: 35, N: 26, S: 4.5, P: 8.3, jaws: 4, material: steel}
  "75": {A: 160, G: 80, M: 40, N: 30, S: 5, P: 8.3, jaws: 5, material: steel, H: 53, a: 135}

# K_a, K_r and K_w are the axial, radial and angular misalignment limits.
AES:
  "7 B": {T_KN: 0.7, T_Kmax: 1.4, C_T: 8, C_Tdyn: 26, C_r: 114, K_a: 0.6, K_r: 0.15, K_w: 1.1}
  "7 G": {T_KN: 1.2, T_Kmax: 2.4, C_T: 14, C_Tdyn: 43, C_r: 219, K_a: 0.6, K_r: 0.1, K_w: 1}
  "7 R": {T_KN: 2, T_Kmax: 4, C_T: 22, C_Tdyn: 69, C_r: 421, K_a: 0.6, K_r: 0.1, K_w: 0.9}
  "9 B": {T_KN: 1.8, T_Kmax: 3.6, C_T: 16, C_Tdyn: 52, C_r: 125, K_a: 0.8, K_r: 0.2, K_w: 1.1}
  "9 G": {T_KN: 3, T_Kmax: 6, C_T: 29, C_Tdyn: 95, C_r: 262, K_a: 0.8, K_r: 0.15, K_w: 1}
  "9 R": {T_KN: 5, T_Kmax: 10, C_T: 55, C_Tdyn: 155, C_r: 518, K_a: 0.8, K_r: 0.1, K_w: 0.9}
  "9 V": {T_KN: 6, T_Kmax: 12, C_T: 75, C_Tdyn: 225, C_r: 740, K_a: 0.8, K_r: 0.08, K_w: 0.8}
  "12 B": {T_KN: 3, T_Kmax: 6, C_T: 85, C_Tdyn: 250, C_r: 275, K_a: 0.9, K_r: 0.2, K_w: 1.1}
  "12 G": {T_KN: 5, T_Kmax: 10, C_T: 165, C_Tdyn: 480, C_r: 470, K_a: 0.9, K_r: 0.15, K_w: 1}
  "12 R": {T_KN: 9, T_Kmax: 18, C_T: 240, C_Tdyn: 720, C_r: 845, K_a: 0.9, K_r: 0.08, K_w: 0.9}
  "12 V": {T_KN: 12, T_Kmax: 24, C_T: 330, C_Tdyn: 980, C_r: 1200, K_a: 0.9, K_r: 0.05, K_w: 0.8}
  "14 B": {T_KN: 4, T_Kmax: 8, C_T: 60, C_Tdyn: 180, C_r: 153, K_a: 1, K_r: 0.21, K_w: 1.1}
  "14 G": {T_KN: 8, T_Kmax: 15, C_T: 115, C_Tdyn: 344, C_r: 336, K_a: 1, K_r: 0.15, K_w: 1}
  "14 R": {T_KN: 13, T_Kmax: 25, C_T: 170, C_Tdyn: 513, C_r: 604, K_a: 1, K_r: 0.09, K_w: 0.9}
  "14 V": {T_KN: 16, T_Kmax: 32, C_T: 235, C_Tdyn: 702, C_r: 856, K_a: 1, K_r: 0.06, K_w: 0.8}
  "19/24 B": {T_KN: 5, T_Kmax: 10, C_T: 370, C_Tdyn: 1120, C_r: 740, K_a: 1.2, K_r: 0.15, K_w: 1.1}
  "19/24 G": {T_KN: 10, T_Kmax: 20, C_T: 820, C_Tdyn: 1920, C_r: 1260, K_a: 1.2, K_r: 0.1, K_w: 1}
  "19/24 R": {T_KN: 17, T_Kmax: 34, C_T: 990, C_Tdyn: 2350, C_r: 2210, K_a: 1.2, K_r: 0.06, K_w: 0.9}
  "19/24 V": {T_KN: 21, T_Kmax: 42, C_T: 2500, C_Tdyn: 3800, C_r: 2970, K_a: 1.2, K_r: 0.04, K_w: 0.8}
  "24/28 B": {T_KN: 17, T_Kmax: 34, C_T: 860, C_Tdyn: 1390, C_r: 840, K_a: 1.4, K_r: 0.18, K_w: 1.1}
  "24/28 G": {T_KN: 35, T_Kmax: 70, C_T: 2300, C_Tdyn: 5130, C_r: 1900, K_a: 1.4, K_r: 0.14, K_w: 1}
  "24/28 R": {T_KN: 60, T_Kmax: 120, C_T: 3700, C_Tdyn: 8130, C_r: 2940, K_a: 1.4, K_r: 0.1, K_w: 0.9}
  "24/28 V": {T_KN: 75, T_Kmax: 150, C_T: 5000, C_Tdyn: 11000, C_r: 3700, K_a: 1.4, K_r: 0.07, K_w: 0.8}
  "28/38 B": {T_KN: 46, T_Kmax: 92, C_T: 1370, C_Tdyn: 2350, C_r: 990, K_a: 1.5, K_r: 0.2, K_w: 1.1}
  "28/38 G": {T_KN: 95, T_Kmax: 190, C_T: 3800, C_Tdyn: 7270, C_r: 2100, K_a: 1.5, K_r: 0.15, K_w: 1}
  "28/38 R": {T_KN: 160, T_Kmax: 320, C_T: 4200, C_Tdyn: 10800, C_r: 3680, K_a: 1.5, K_r: 0.11, K_w: 0.9}
  "28/38 V": {T_KN: 200, T_Kmax: 400, C_T: 10000, C_Tdyn: 20000, C_r: 4400, K_a: 1.5, K_r: 0.08, K_w: 0.8}
  "38/45 B": {T_KN: 95, T_Kmax: 190, C_T: 3000, C_Tdyn: 6100, C_r: 1400, K_a: 1.8, K_r: 0.22, K_w: 1.1}
  "38/45 G": {T_KN: 190, T_Kmax: 380, C_T: 5600, C_Tdyn: 12000, C_r: 2900, K_a: 1.8, K_r: 0.17, K_w: 1}
  "38/45 R": {T_KN: 325, T_Kmax: 650, C_T: 8140, C_Tdyn: 21850, C_r: 5040, K_a: 1.8, K_r: 0.12, K_w: 0.9}
  "38/45 V": {T_KN: 405, T_Kmax: 810, C_T: 25000, C_Tdyn: 40000, C_r: 6500, K_a: 1.8, K_r: 0.09, K_w: 0.8}
  "42 B": {T_KN: 130, T_Kmax: 270, C_T: 4500, C_Tdyn: 9600, C_r: 1950, K_a: 2, K_r: 0.24, K_w: 1.1}
  "42 G": {T_KN: 265, T_Kmax: 530, C_T: 9800, C_Tdyn: 20500, C_r: 4100, K_a: 2, K_r: 0.19, K_w: 1}
  "42 R": {T_KN: 450, T_Kmax: 900, C_T: 15180, C_Tdyn: 34200, C_r: 5940, K_a: 2, K_r: 0.14, K_w: 0.9}
  "42 V": {T_KN: 560, T_Kmax: 1120, C_T: 37000, C_Tdyn: 70000, C_r: 7300, K_a: 2, K_r: 0.1, K_w: 0.8}
  "48 B": {T_KN: 150, T_Kmax: 300, C_T: 5500, C_Tdyn: 11200, C_r: 2100, K_a: 2.1, K_r: 0.27, K_w: 1.1}
  "48 G": {T_KN: 310, T_Kmax: 620, C_T: 12000, C_Tdyn: 22800, C_r: 4500, K_a: 2.1, K_r: 0.23, K_w: 1}
  "48 R": {T_KN: 525, T_Kmax: 1050, C_T: 16600, C_Tdyn: 49400, C_r: 6820, K_a: 2.1, K_r: 0.16, K_w: 0.9}
  "48 V": {T_KN: 655, T_Kmax: 1310, C_T: 57000, C_Tdyn: 100000, C_r: 8300, K_a: 2.1, K_r: 0.11, K_w: 0.8}
  "55 B": {T_KN: 200, T_Kmax: 400, C_T: 6000, C_Tdyn: 11000, C_r: 1500, K_a: 2.2, K_r: 0.28, K_w: 1.1}
  "55 G": {T_KN: 410, T_Kmax: 820, C_T: 13000, C_Tdyn: 23100, C_r: 3200, K_a: 2.2, K_r: 0.24, K_w: 1}
  "55 R": {T_KN: 685, T_Kmax: 1370, C_T: 24000, C_Tdyn: 63400, C_r: 7100, K_a: 2.2, K_r: 0.17, K_w: 0.9}
  "55 V": {T_KN: 825, T_Kmax: 1650, C_T: 100000, C_Tdyn: 130000, C_r: 9200, K_a: 2.2, K_r: 0.12, K_w: 0.8}
  "65 G": {T_KN: 625, T_Kmax: 1250, C_T: 23500, C_Tdyn: 35000, C_r: 6410, K_a: 2.6, K_r: 0.25, K_w: 1}
  "65 R": {T_KN: 900, T_Kmax: 1800, C_T: 48000, C_Tdyn: 71500, C_r: 6620, K_a: 2.6, K_r: 0.18, K_w: 0.9}
  "65 V": {T_KN: 1040, T_Kmax: 2080, C_T: 118000, C_Tdyn: 190000, C_r: 8850, K_a: 2.6, K_r: 0.13, K_w: 0.8}
  "75 R": {T_KN: 1920, T_Kmax: 3840, C_T: 79150, C_Tdyn: 150450, C_r: 8650, K_a: 3, K_r: 0.21, K_w: 0.9}
  "75 V": {T_KN: 2400, T_Kmax: 4800, C_T: 182000, C_Tdyn: 315000, C_r: 12000, K_a: 3, K_r: 0.15, K_w: 0.8}

# From size 38/45 a spindle spider has the ratings of AES.
AESP:
  "14 R": {T_KN: 12.5, T_Kmax: 25}
  "14 V": {T_KN: 16, T_Kmax: 32}
  "19/24-37.5 R": {T_KN: 14, T_Kmax: 28}
  "19/24-37.5 V": {T_KN: 17, T_Kmax: 34}
  "19/24 R": {T_KN: 17, T_Kmax: 34}
  "19/24 V": {T_KN: 21, T_Kmax: 42}
  "24/28-50 R": {T_KN: 43, T_Kmax: 86}
  "24/28-50 V": {T_KN: 54, T_Kmax: 108}
  "24/28 R": {T_KN: 60, T_Kmax: 120}
  "24/28 V": {T_KN: 75, T_Kmax: 150}
  "28/38 R": {T_KN: 160, T_Kmax: 320}
  "28/38 V": {T_KN: 200, T_Kmax: 400}

GESF:
  "7": {F_min: 3, F_max: 7, L: 22, I: 7, c: M3, Ms: 0.3, t: 3.5, W: 0.003, J: 0.085e-6, n_max: 40000, keyway: false}
  "9": {F_min: 4, F_max: 10, L: 30, I: 10, c: M3, Ms: 0.3, t: 5, W: 0.008, J: 0.48e-6, n_max: 28000, keyway: false}
  "12": {F_min: 4, F_max: 12, L: 34, I: 11, c: M4, Ms: 1.5, t: 5, W: 0.015, J: 1.5e-6, n_max: 22000}
  "14": {F_min: 4, F_max: 16, L: 35, I: 11, c: M4, Ms: 1.5, t: 5, W: 0.019, J: 2.7e-6, n_max: 19000}
  "19/24": {F_min: 6, F_max: 24, L: 66, I: 25, c: M5, Ms: 2, t: 10, W: 0.066, J: 20.4e-6, n_max: 14000}
  "24/28": {F_min: 8, F_max: 32, L: 78, I: 30, c: M5, Ms: 2, t: 10, W: 0.14, J: 74.5e-6, n_max: 10600}
  "28/38": {F_min: 10, F_max: 38, L: 90, I: 35, c: M6, Ms: 4, t: 15, W: 0.253, J: 200.3e-6, n_max: 8500}
  "38/45": {F_min: 12, F_max: 45, L: 114, I: 45, c: M8, Ms: 10, t: 15, W: 0.455, J: 400.6e-6, n_max: 7100}
  "42": {F_min: 14, F_max: 55, L: 126, I: 50, c: M8, Ms: 10, t: 20, W: 2, J: 2246e-6, n_max: 6000}
  "48": {F_min: 20, F_max: 60, L: 140, I: 56, c: M8, Ms: 10, t: 25, W: 2.52, J: 3786e-6, n_max: 5600}
  "55": {F_min: 25, F_max: 70, L: 160, I: 65, c: M10, Ms: 17, t: 20, W: 4.1, J: 9986e-6, n_max: 5000}
  "65": {F_min: 25, F_max: 80, L: 185, I: 75, c: M10, Ms: 17, t: 20, W: 5.9, J: 18352e-6, n_max: 4600}
  "75": {F_min: 30, F_max: 95, L: 210, I: 85, c: M10, Ms: 17, t: 25, W: 6.9, J: 27402e-6, n_max: 3700}

# `above`, `f_above` and `E_above`: larger bores take a smaller screw, whose tightening torque is not printed.
GESM:
  "7": {F_min: 3, F_max: 7, L: 22, I: 7, f: M2, Ms: 0.35, t: 4, E: 15, alpha: null, slots: 1, W: 0.003, J: 0.085e-6, n_max: 40000}
  "9": {F_min: 4, F_max: 10, L: 30, I: 10, f: M2.5, Ms: 0.75, t: 5, E: 23.4, alpha: null, slots: 1, W: 0.007, J: 0.42e-6, n_max: 28000}
  "12": {F_min: 4, F_max: 12, L: 34, I: 11, f: M3, Ms: 1.4, t: 5, E: 27, alpha: 180, slots: 1, W: 0.015, J: 1.4e-6, n_max: 22000}
  "14": {F_min: 6, F_max: 16, L: 35, I: 11, f: M3, Ms: 1.4, t: 5.5, E: 32.2, alpha: 180, slots: 1, W: 0.018, J: 2.6e-6, n_max: 19000}
  "19/24": {F_min: 10, F_max: 24, L: 66, I: 25, f: M6, Ms: 11, t: 12, E: 45.7, alpha: 120, slots: 1, W: 0.071, J: 18.1e-6, n_max: 14000, above: 20, f_above: M5, E_above: 46.7}
  "24/28": {F_min: 10, F_max: 32, L: 78, I: 30, f: M6, Ms: 11, t: 12, E: 57.5, alpha: 90, slots: 2, W: 0.156, J: 74.9e-6, n_max: 10600}
  "28/38": {F_min: 14, F_max: 38, L: 90, I: 35, f: M8, Ms: 25, t: 13.5, E: 72.6, alpha: 90, slots: 2, W: 0.24, J: 163.9e-6, n_max: 8500}
  "38/45": {F_min: 18, F_max: 45, L: 114, I: 45, f: M8, Ms: 25, t: 16, E: 83.3, alpha: 90, slots: 2, W: 0.44, J: 465.5e-6, n_max: 7100}
  "42": {F_min: 25, F_max: 50, L: 126, I: 50, f: M10, Ms: 70, t: 20, E: 78.8, alpha: null, slots: 2, W: 2.1, J: 3095e-6, n_max: 6000}
  "48": {F_min: 25, F_max: 55, L: 140, I: 56, f: M12, Ms: 120, t: 21, E: 108, alpha: null, slots: 2, W: 2.9, J: 5160e-6, n_max: 5600}
  "55": {F_min: 35, F_max: 70, L: 160, I: 65, f: M12, Ms: 120, t: 26, E: 122, alpha: null, slots: 2, W: 4, J: 9737e-6, n_max: 5000}
  "65": {F_min: 40, F_max: 80, L: 185, I: 75, f: M14, Ms: 190, t: 27.5, E: 139, alpha: null, slots: 2, W: 5.8, J: 17974e-6, n_max: 4600}
  "75": {F_min: 40, F_max: 80, L: 210, I: 85, f: M16, Ms: 295, t: 30, E: 147.5, alpha: null, slots: 2, W: 8.1, J: 29304e-6, n_max: 2950}

# Friction torque by bore, for k6 shafts.
GESM_torque:
  "7": {3: 0.9, 4: 1, 5: 1, 6: 1.1, 7: 1.2}
  "9": {4: 2.1, 5: 2.3, 6: 2.4, 7: 2.5, 8: 2.6, 9: 2.7}
  "12": {4: 4.1, 5: 4.2, 6: 4.4, 7: 4.6, 8: 4.8, 9: 5, 10: 5.2, 11: 5.4, 12: 5.5}
  "14": {5: 5, 6: 5.2, 7: 5.4, 8: 5.5, 9: 5.7, 10: 5.9, 11: 6.1, 12: 6.3, 14: 6.7, 15: 6.8, 16: 7}
  "19/24": {10: 28, 11: 29, 12: 29, 14: 31, 15: 31, 16: 32, 18: 34, 19: 34, 20: 35, 22: 30, 24: 32}
  "24/28": {10: 24, 11: 27, 12: 29, 14: 34, 15: 37, 16: 39, 18: 44, 19: 46, 20: 49, 22: 54, 24: 59, 25: 61, 28: 68, 30: 73, 32: 78}
  "28/38": {14: 58, 15: 62, 16: 66, 18: 75, 19: 79, 20: 83, 22: 91, 24: 100, 25: 104, 28: 116, 30: 124, 32: 133, 35: 145}
  "38/45": {15: 62, 16: 66, 18: 75, 19: 79, 20: 83, 22: 91, 24: 100, 25: 104, 28: 116, 30: 124, 32: 133, 35: 145, 38: 158, 40: 166, 42: 174, 45: 187}
  "42": {20: 139, 22: 153, 24: 167, 25: 174, 28: 195, 30: 209, 32: 223, 35: 243, 38: 264, 40: 278, 42: 292, 45: 313, 48: 334, 50: 348}
  "48": {25: 254, 28: 285, 30: 305, 32: 326, 35: 356, 38: 387, 40: 407, 42: 428, 45: 458, 48: 489, 50: 509, 55: 560}
  "55": {32: 326, 35: 356, 38: 387, 40: 407, 42: 428, 45: 458, 48: 489, 50: 509, 55: 560, 60: 611, 65: 662, 70: 713}
  "65": {35: 488, 38: 530, 40: 558, 42: 586, 45: 628, 48: 670, 50: 697, 55: 767, 60: 837, 65: 907, 70: 976, 75: 1046, 80: 1116}
  "75": {40: 769, 42: 808, 45: 865, 48: 923, 50: 961, 55: 1057, 60: 1154, 65: 1250, 70: 1346, 75: 1442, 80: 1538}

GESMC:
  "7": {F_min: 3, F_max: 7, L: 18, I: 5, f: M2, Ms: 0.6, t: 2.5, E: 16.6, n_max: 40000}
  "9": {F_min: 4, F_max: 10, L: 24, I: 7, f: M2.5, Ms: 1, t: 3.5, E: 21.3, n_max: 28000}
  "12": {F_min: 4, F_max: 12, L: 26, I: 7, f: M3, Ms: 1.4, t: 3.5, E: 26.2, n_max: 22000}
  "14": {F_min: 6, F_max: 16, L: 32, I: 9.5, f: M4, Ms: 2.9, t: 4.8, E: 30.5, n_max: 19000, above: 12, f_above: M3}
  "19/24": {F_min: 10, F_max: 24, L: 50, I: 17, f: M6, Ms: 11, t: 8.5, E: 45, n_max: 14000, above: 20, f_above: M5, E_above: 46.7}
  "24/28": {F_min: 10, F_max: 32, L: 54, I: 18, f: M6, Ms: 11, t: 9, E: 57.5, n_max: 10600}
  "28/38": {F_min: 14, F_max: 35, L: 62, I: 21, f: M8, Ms: 25, t: 10.5, E: 69, n_max: 8500}
  "38/45": {F_min: 18, F_max: 45, L: 76, I: 26, f: M10, Ms: 49, t: 13, E: 86, n_max: 7100}

GESMC_torque:
  "7": {3: 0.8, 4: 0.9, 5: 1, 6: 1, 7: 1.1}
  "9": {4: 2.1, 5: 2.2, 6: 2.3, 7: 2.5, 8: 2.6, 9: 2.7, 10: 2.8}
  "12": {4: 3.4, 5: 3.6, 6: 3.8, 7: 3.9, 8: 4.1, 9: 4.3, 10: 4.4, 11: 4.6, 12: 4.8}
  "14": {5: 7.1, 6: 7.4, 7: 7.7, 8: 8, 9: 8.3, 10: 8.6, 11: 8.9, 12: 9.2, 14: 5.8, 15: 6, 16: 6.1}
  "19/24": {8: 24.4, 9: 25.1, 10: 25.8, 11: 26.5, 12: 27.1, 14: 28.5, 15: 29.2, 16: 29.9, 18: 31.2, 19: 31.9, 20: 32.6, 22: 25.4, 24: 26.3}
  "24/28": {10: 23, 11: 25, 12: 27, 14: 32, 15: 34, 16: 36, 18: 41, 19: 43, 20: 45, 22: 50, 24: 54, 25: 57, 28: 63, 30: 68, 32: 72}
  "28/38": {14: 58, 15: 62, 16: 66, 18: 75, 19: 79, 20: 83, 22: 91, 24: 100, 25: 104, 28: 116, 30: 124, 32: 133, 35: 145}
  "38/45": {15: 99, 16: 105, 18: 119, 19: 125, 20: 132, 22: 145, 24: 158, 25: 165, 28: 184, 30: 198, 32: 211, 35: 230, 38: 250, 40: 263, 42: 277, 45: 296}

GES2M:
  "14": {F_min: 5, F_max: 16, L: 50, H: 18.5, I: 14.5, I2: 21, f: M3, Ms: 1.3, t: 7.5, e: 11.5, E: 32, W: 0.025, J: 4.6e-6, n_max: 12700, material: aluminium}
  "19/24": {F_min: 8, F_max: 20, L: 66, H: 25, I: 17.5, I2: 31, f: M6, Ms: 10, t: 8, e: 14.5, E: 47, W: 0.078, J: 20e-6, n_max: 9550, material: aluminium}
  "24/28": {F_min: 10, F_max: 28, L: 78, H: 30, I: 22, I2: 34, f: M6, Ms: 10, t: 10.5, e: 20, E: 57, W: 0.16, J: 76.3e-6, n_max: 6950, material: aluminium}
  "28/38": {F_min: 14, F_max: 38, L: 90, H: 35, I: 25, I2: 40, f: M8, Ms: 25, t: 11.5, e: 25, E: 73, W: 0.24, J: 176.3e-6, n_max: 5850, material: aluminium}
  "38/45": {F_min: 18, F_max: 45, L: 114, H: 45, I: 33, I2: 48, f: M8, Ms: 25, t: 15.5, e: 30, E: 84, W: 0.47, J: 503.9e-6, n_max: 4750, material: aluminium}
  "42": {F_min: 22, F_max: 50, L: 126, H: 50, I: 36.5, I2: 53, f: M10, Ms: 49, t: 18, e: 36, E: 94, W: 0.75, J: 1121.7e-6, n_max: 4000, material: aluminium}
  "48": {F_min: 22, F_max: 55, L: 140, H: 56, I: 39.5, I2: 61, f: M12, Ms: 86, t: 18.5, e: 36, E: 105, W: 1.08, J: 1870.4e-6, n_max: 3600, material: aluminium}

# The LR3 page prints this table a second time.
GES2M_torque:
  "14": {5: 2.8, 6: 3.3, 7: 3.9, 8: 4.4, 9: 5, 10: 5.6, 11: 6.1, 12: 6.7, 14: 7.8, 15: 8.3, 16: 8.9}
  "19/24": {8: 18, 9: 20, 10: 23, 11: 25, 12: 27, 14: 32, 15: 34, 16: 36, 18: 41, 19: 43, 20: 45}
  "24/28": {10: 23, 11: 25, 12: 27, 14: 32, 15: 34, 16: 36, 18: 41, 19: 43, 20: 45, 22: 50, 24: 54, 25: 57, 28: 63}
  "28/38": {14: 58, 15: 62, 16: 66, 18: 75, 19: 79, 20: 83, 22: 91, 24: 100, 25: 104, 28: 116, 30: 124, 32: 133, 35: 145, 38: 158}
  "38/45": {15: 62, 16: 66, 18: 75, 19: 79, 20: 83, 22: 91, 24: 100, 25: 104, 28: 116, 30: 124, 32: 133, 35: 145, 38: 158, 40: 166, 42: 174, 45: 187}
  "42": {20: 132, 22: 145, 24: 158, 25: 165, 28: 184, 30: 198, 32: 211, 35: 230, 38: 250, 40: 263, 42: 277, 45: 296, 48: 316, 50: 329}
  "48": {22: 212, 24: 231, 25: 241, 28: 270, 30: 289, 32: 308, 35: 337, 38: 366, 40: 385, 42: 404, 45: 433, 48: 462, 50: 481, 55: 529}

GESA:
  "14": {F_min: 6, F_max: 14, L: 50, I: 18.5, f: M3, screws: 4, Ms: 1.3, W: 0.049, J: 7e-6, n_max: 28000}
  "19/24": {F_min: 10, F_max: 20, L: 66, I: 25, f: M4, screws: 6, Ms: 2.9, W: 0.12, J: 30e-6, n_max: 21000}
  "24/28": {F_min: 15, F_max: 28, L: 78, I: 30, f: M5, screws: 4, Ms: 6, W: 0.28, J: 135e-6, n_max: 15500}
  "28/38": {F_min: 19, F_max: 38, L: 90, I: 35, f: M5, screws: 8, Ms: 6, W: 0.45, J: 315e-6, n_max: 13200}
  "38/45": {F_min: 20, F_max: 45, L: 114, I: 45, f: M6, screws: 8, Ms: 10, W: 0.95, J: 960e-6, n_max: 10500}
  "42": {F_min: 28, F_max: 50, L: 126, I: 50, f: M8, screws: 4, Ms: 35, W: 2.3, J: 3150e-6, n_max: 9000}
  "48": {F_min: 35, F_max: 60, L: 140, I: 56, f: M8, screws: 4, Ms: 35, W: 3.08, J: 5200e-6, n_max: 8000}
  "55": {F_min: 35, F_max: 65, L: 160, I: 65, f: M10, screws: 4, Ms: 71, W: 4.67, J: 10300e-6, n_max: 6300}
  "65": {F_min: 40, F_max: 70, L: 185, I: 75, f: M12, screws: 4, Ms: 120, W: 6.7, J: 19100e-6, n_max: 5600}

GESA_torque:
  "14": {10: 10, 11: 12, 14: 22}
  "19/24": {10: 42, 11: 46, 14: 60, 15: 65, 16: 69, 17: 74, 18: 79, 19: 84, 20: 88}
  "24/28": {15: 66, 16: 72, 17: 77, 18: 82, 19: 87, 20: 92, 22: 102, 24: 113, 25: 118, 28: 135}
  "28/38": {19: 175, 20: 185, 22: 205, 24: 225, 25: 235, 28: 266, 30: 287, 32: 308, 35: 339, 38: 373}
  "38/45": {20: 255, 22: 283, 24: 312, 25: 326, 28: 367, 30: 398, 32: 427, 35: 471, 38: 515, 40: 545, 42: 577, 45: 620}
  "42": {28: 420, 30: 460, 32: 500, 35: 563, 38: 627, 40: 670, 42: 714, 45: 790, 48: 850, 50: 880}
  "48": {35: 557, 38: 612, 40: 649, 42: 687, 45: 744, 48: 801, 50: 840, 55: 932, 60: 1033}
  "55": {38: 986, 40: 1112, 42: 1140, 45: 1185, 48: 1284, 50: 1412, 55: 1420, 60: 1652, 65: 1680, 70: 1691}
  "65": {40: 1531, 42: 1580, 45: 1772, 48: 1840, 50: 1960, 55: 2049, 60: 2438, 65: 2495, 70: 2590}

GESAP:
  "14": {F: 14, A: 32, L: 50, I: 18.5, I2: 15.5, F1: 17, F2: 17, F3: 8.5, Ms: 1.89, W: 0.08, J: 11e-6, n_max: 28000, spindle: 25 x 20}
  "19/24-37.5": {F: 16, A: 37.5, L: 66, I: 25, I2: 21, F1: 20, F2: 19, F3: 9.5, Ms: 3.05, W: 0.16, J: 37e-6, n_max: 21000, spindle: 32 x 25}
  "19/24": {F: 19, A: 40, L: 66, I: 25, I2: 21, F1: 23, F2: 22, F3: 9.5, Ms: 3.05, W: 0.19, J: 46e-6, n_max: 21000, spindle: 32 x 30}
  "24/28-50": {F: 24, A: 50, L: 78, I: 30, I2: 25, F1: 30, F2: 29, F3: 12.5, Ms: 4.9, W: 0.33, J: 136e-6, n_max: 15500, spindle: 40 x 35}
  "24/28": {F: 25, A: 55, L: 78, I: 30, I2: 25, F1: 32, F2: 30, F3: 12.5, Ms: 8.5, W: 0.44, J: 201e-6, n_max: 15500, spindle: 50 x 45}
  "28/38": {F: 35, A: 65, L: 90, I: 35, I2: 30, F1: 42, F2: 40, F3: 14.5, Ms: 8.5, W: 0.64, J: 438e-6, n_max: 13200, spindle: 63 x 55}
  "38/45": {F: 40, A: 80, L: 114, I: 45, I2: 40, F1: 49, F2: 46, F3: 16.5, Ms: 14, W: 1.32, J: 1325e-6, n_max: 10500}
  "42": {F: 42, A: 95, L: 126, I: 50, I2: 45, F1: 54, F2: 55, F3: 18.5, Ms: 35, W: 2.23, J: 3003e-6, n_max: 9000}
  "48": {F: 45, A: 105, L: 140, I: 56, I2: 50, F1: 65, F2: 60, F3: 20.5, Ms: 35, W: 3.09, J: 5043e-6, n_max: 8000}
  "55": {F: 50, A: 120, L: 160, I: 65, I2: 58, F1: 65, F2: 72, F3: 22.5, Ms: 71, W: 4.74, J: 10020e-6, n_max: 6300}

GESS:
  "7": {E: 14, C: 20, V: 4, W: 0.003, J: 0.08e-6}
  "9": {E: 20, C: 25, V: 5, W: 0.007, J: 0.4e-6}
  "14": {E: 30, C: 34, V: 8, W: 0.024, J: 3e-6}
  "19/24": {E: 40, C: 42, V: 10, W: 0.05, J: 13e-6}
  "24/28": {E: 55, C: 52, V: 16, W: 0.14, J: 60e-6}
  "28/38": {E: 65, C: 58, V: 18, W: 0.22, J: 130e-6}
  "38/45": {E: 80, C: 68, V: 20, W: 0.35, J: 350e-6}
  "42": {E: 95, C: 74, V: 22, W: 0.51, J: 700e-6}
  "48": {E: 105, C: 80, V: 24, W: 0.67, J: 1000e-6}
  "55": {E: 120, C: 88, V: 28, W: 0.97, J: 2000e-6}
  "65": {E: 135, C: 102, V: 32, W: 1.43, J: 4000e-6}

# dR and wall are the steel tube; f, Ms and M_T belong to the inner hubs that clamp it.
LR1:
  "14": {f: M3, Ms: 1.34, M_T: 6.1, L2: 46.5, LR1_min: 65, dR: 14, wall: 2}
  "19/24": {f: M6, Ms: 10, M_T: 34, L2: 80, LR1_min: 85, dR: 20, wall: 3}
  "24/28": {f: M6, Ms: 10, M_T: 45, L2: 94, LR1_min: 96, dR: 25, wall: 2.5}
  "28/38": {f: M8, Ms: 25, M_T: 105, L2: 107.5, LR1_min: 111, dR: 35, wall: 4}
  "38/45": {f: M8, Ms: 25, M_T: 123, L2: 135, LR1_min: 138, dR: 40, wall: 4}

# J2 is one tube end piece. J3 and C_T are for one metre of the aluminium tube.
LR3:
  "14": {B: 36, DBSE_min: 72, dR: 27, wall: 3, J2: 0.00238e-3, J3: 0.091e-3, C_T: 893}
  "19/24": {B: 49, DBSE_min: 98, dR: 40, wall: 3, J2: 0.01304e-3, J3: 0.329e-3, C_T: 3244}
  "24/28": {B: 59, DBSE_min: 121, dR: 50, wall: 3, J2: 0.04481e-3, J3: 0.693e-3, C_T: 6632}
  "28/38": {B: 67, DBSE_min: 137, dR: 60, wall: 3, J2: 0.1095e-3, J3: 1.199e-3, C_T: 11814}
  "38/45": {B: 83.5, DBSE_min: 169, dR: 70, wall: 5, J2: 0.2572e-3, J3: 2.972e-3, C_T: 29290}
  "42": {B: 93, DBSE_min: 180, dR: 80, wall: 5, J2: 0.5523e-3, J3: 4.56e-3, C_T: 44930}
  "48": {B: 103, DBSE_min: 202, dR: 100, wall: 5, J2: 1.1834e-3, J3: 9.251e-3, C_T: 91158}

# An empty list of sizes means all of them.
corrections:
  - {table: GESM, sizes: ["48"], printed: "Ø24 = 254 … Ø50 = 560", used: "Ø25 = 254 … Ø55 = 560",
     reason: "The row slipped by one column: torque ÷ bore is 10.18 all along it."}
  - {table: GESM, sizes: ["75"], printed: "Ø38 = 769 … Ø75 = 1538", used: "Ø40 = 769 … Ø80 = 1538",
     reason: "The row slipped by one column: torque ÷ bore is 19.23 all along it."}
  - {table: GES2M, sizes: ["24/28"], printed: "Ø9 = 23 … Ø25 = 63", used: "Ø10 = 23 … Ø28 = 63",
     reason: "The row slipped by one column: torque ÷ bore is 2.27 all along it."}
  - {table: GES2M, sizes: ["28/38"], printed: "Ø12 = 58 … Ø35 = 158", used: "Ø14 = 58 … Ø38 = 158",
     reason: "The row slipped by one column: torque ÷ bore is 4.15 all along it."}
  - {table: GES2M, sizes: ["38/45"], printed: "Ø14 = 62 … Ø42 = 187", used: "Ø15 = 62 … Ø45 = 187",
     reason: "The row slipped by one column: torque ÷ bore is 4.15 all along it."}
  - {table: LR3, sizes: ["42"], printed: "Ø22 = 132 … Ø55 = 329", used: "Ø20 = 132 … Ø50 = 329, as GES2M",
     reason: "The row slipped by one column: torque ÷ bore is 6.58 all along it."}
  - {table: LR3, sizes: ["48"], printed: "Ø24 = 212 … past the last column", used: "Ø22 = 212 … Ø55 = 529, as GES2M",
     reason: "The row slipped by one column: torque ÷ bore is 9.62 all along it."}
  - {table: GES2M, sizes: ["19/24"], printed: "J = 2.0e-6", used: "J = 20e-6",
     reason: "The LR3 table has 20.02e-6 for this hub."}
  - {table: GESM, sizes: ["19/24"], printed: "screw M5", used: "M6 up to Ø20, M5 above",
     reason: "The footnote says so, and 11 N·m is a torque for M6."}
  - {table: GESM, sizes: ["42"], printed: "E = 78.8", used: "swing diameter 95",
     reason: "A hub cannot swing inside its own outside diameter."}
  - {table: GESM, sizes: ["75"], printed: "E = 147.5", used: "swing diameter 160",
     reason: "E is over the screw on the Ø135 step; the jaws are larger."}
  - {table: GES2M, sizes: ["42"], printed: "E = 94", used: "swing diameter 95",
     reason: "A hub cannot swing inside its own outside diameter."}
  - {table: LR3, sizes: [], printed: "inertias in 10³ kg·m²", used: "10⁻³ kg·m², with J3 and C_T for one metre of tube",
     reason: "Only then do they fit the tube's section."}
  - {table: LR3, sizes: ["24/28"], printed: "J3 = 0.0693", used: "J3 = 0.693",
     reason: "C_T and the sizes on either side lead to 0.67."}
  - {table: LR3, sizes: ["38/45"], printed: "GESM as hub 2 of the order example", used: "GES2M",
     reason: "The same line of the configurator asks for GES2M."}
  - {table: LR1, sizes: ["38/45"], printed: "LR1 min = 126", used: "LR1 min = 138",
     reason: "Two gaps and two inner hubs need 2 × (24 + 45)."}
  - {table: GESS, sizes: ["24/28"], printed: "largest bore 28 for GESF, 32 for GES2M", used: "32 and 28",
     reason: "Each hub's own table governs."}
  - {table: GESS, sizes: ["42", "48", "55", "65"], printed: "aluminium hubs", used: "each hub's own material",
     reason: "The hub tables give steel from size 42."}
  - {table: GESS, sizes: ["24/28"], printed: "order code GES 24", used: "GESS 24",
     reason: "The execution is called GESS. Both spellings are read."}
  - {table: GESS, sizes: ["9", "14"], printed: "J = 4e-8 and 3e-7, in the earlier edition", used: "4e-7 and 3e-6",
     reason: "Mass and diameter give ten times the print."}
