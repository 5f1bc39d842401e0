# Standard dimensions and materials. Lengths are mm unless a table says otherwise.

# DIN 6885-1, for shafts from `smallest_keyed_shaft` up to and including `to`. t1 is the depth in the shaft, t2 in the hub,
# which may be deeper by `t2_over`.
smallest_keyed_shaft: 6
metric_keys:
  - {to: 8, b: 2, h: 2, t1: 1.2, t2: 1.0, t2_over: 0.1}
  - {to: 10, b: 3, h: 3, t1: 1.8, t2: 1.4, t2_over: 0.1}
  - {to: 12, b: 4, h: 4, t1: 2.5, t2: 1.8, t2_over: 0.1}
  - {to: 17, b: 5, h: 5, t1: 3, t2: 2.3, t2_over: 0.1}
  - {to: 22, b: 6, h: 6, t1: 3.5, t2: 2.8, t2_over: 0.1}
  - {to: 30, b: 8, h: 7, t1: 4, t2: 3.3, t2_over: 0.2}
  - {to: 38, b: 10, h: 8, t1: 5, t2: 3.3, t2_over: 0.2}
  - {to: 44, b: 12, h: 8, t1: 5, t2: 3.3, t2_over: 0.2}
  - {to: 50, b: 14, h: 9, t1: 5.5, t2: 3.8, t2_over: 0.2}
  - {to: 58, b: 16, h: 10, t1: 6, t2: 4.3, t2_over: 0.2}
  - {to: 65, b: 18, h: 11, t1: 7, t2: 4.4, t2_over: 0.2}
  - {to: 75, b: 20, h: 12, t1: 7.5, t2: 4.9, t2_over: 0.2}
  - {to: 85, b: 22, h: 14, t1: 9, t2: 5.4, t2_over: 0.2}
  - {to: 95, b: 25, h: 14, t1: 9, t2: 5.4, t2_over: 0.2}
  - {to: 110, b: 28, h: 16, t1: 10, t2: 6.4, t2_over: 0.2}
  - {to: 130, b: 32, h: 18, t1: 11, t2: 7.4, t2_over: 0.2}

# ANSI B17.1 square keys, in inches: the width for shafts over `inch_keys_over` and up to the key.
inch_keys_over: 0.3125
inch_key_clearance: 0.005
inch_keyway_over: {width: 0.002, depth: 0.010}  # how much wider and deeper a hub's keyway may be, in class 2
inch_keys: {0.4375: 0.09375, 0.5625: 0.125, 0.875: 0.1875, 1.25: 0.25, 1.375: 0.3125, 1.75: 0.375, 2.25: 0.5,
            2.75: 0.625, 3.25: 0.75, 3.75: 0.875, 4.5: 1, 5.5: 1.25}

# ISO 286: lower and upper deviation in µm, for sizes up to the key.
fits:
  3: {H6: [0, 6], H7: [0, 10], F7: [6, 16], JS9: [-12.5, 12.5], N9: [-29, -4], h6: [-6, 0], h7: [-10, 0], h8: [-14, 0], k6: [0, 6]}
  6: {H6: [0, 8], H7: [0, 12], F7: [10, 22], JS9: [-15, 15], N9: [-30, 0], h6: [-8, 0], h7: [-12, 0], h8: [-18, 0], k6: [1, 9]}
  10: {H6: [0, 9], H7: [0, 15], F7: [13, 28], JS9: [-18, 18], N9: [-36, 0], h6: [-9, 0], h7: [-15, 0], h8: [-22, 0], k6: [1, 10]}
  18: {H6: [0, 11], H7: [0, 18], F7: [16, 34], JS9: [-21.5, 21.5], N9: [-43, 0], h6: [-11, 0], h7: [-18, 0], h8: [-27, 0], k6: [1, 12]}
  30: {H6: [0, 13], H7: [0, 21], F7: [20, 41], JS9: [-26, 26], N9: [-52, 0], h6: [-13, 0], h7: [-21, 0], h8: [-33, 0], k6: [2, 15]}
  50: {H6: [0, 16], H7: [0, 25], F7: [25, 50], JS9: [-31, 31], N9: [-62, 0], h6: [-16, 0], h7: [-25, 0], h8: [-39, 0], k6: [2, 18]}
  80: {H6: [0, 19], H7: [0, 30], F7: [30, 60], JS9: [-37, 37], N9: [-74, 0], h6: [-19, 0], h7: [-30, 0], h8: [-46, 0], k6: [2, 21]}
  120: {H6: [0, 22], H7: [0, 35], F7: [36, 71], JS9: [-43.5, 43.5], N9: [-87, 0], h6: [-22, 0], h7: [-35, 0], h8: [-54, 0], k6: [3, 25]}
  180: {H6: [0, 25], H7: [0, 40], F7: [43, 83], JS9: [-50, 50], N9: [-100, 0], h6: [-25, 0], h7: [-40, 0], h8: [-63, 0], k6: [3, 28]}

# ISO 4762 socket head cap screws.
screws:
  M2: {diameter: 2, head_diameter: 3.8, head_height: 2, socket: 1.5, socket_depth: 1}
  M2.5: {diameter: 2.5, head_diameter: 4.5, head_height: 2.5, socket: 2, socket_depth: 1.1}
  M3: {diameter: 3, head_diameter: 5.5, head_height: 3, socket: 2.5, socket_depth: 1.3}
  M4: {diameter: 4, head_diameter: 7, head_height: 4, socket: 3, socket_depth: 2}
  M5: {diameter: 5, head_diameter: 8.5, head_height: 5, socket: 4, socket_depth: 2.5}
  M6: {diameter: 6, head_diameter: 10, head_height: 6, socket: 5, socket_depth: 3}
  M8: {diameter: 8, head_diameter: 13, head_height: 8, socket: 6, socket_depth: 4}
  M10: {diameter: 10, head_diameter: 16, head_height: 10, socket: 8, socket_depth: 5}
  M12: {diameter: 12, head_diameter: 18, head_height: 12, socket: 10, socket_depth: 6}
  M14: {diameter: 14, head_diameter: 21, head_height: 14, socket: 12, socket_depth: 7}
  M16: {diameter: 16, head_diameter: 24, head_height: 16, socket: 14, socket_depth: 8}

# Usual handbook figures, which no catalogue prints: density kg/m³; moduli and pressure on a key's flank N/mm².
materials:
  aluminium: {density: 2700, colour: aluminium, key_pressure: 200, elastic_modulus: 70000, shear_modulus: 26000}
  steel: {density: 7850, colour: steel, key_pressure: 250, elastic_modulus: 210000, shear_modulus: 81000}
  screw_steel: {density: 7850, colour: screw}
  stainless_steel: {density: 7900, colour: stainless}
  cast_iron: {density: 7200, colour: iron, key_pressure: 250}
  polyurethane: {density: 1200, colour: red}
  rubber: {density: 1350, colour: black}

# sRGB
colours: {aluminium: c8ccd2, steel: 7d858f, screw: 33363b, stainless: b4b0a6, iron: 62666d, black: 3a3a3e,
          blue: 2463c9, yellow: f2c319, red: cf2a27, green: 2a9a4a, shaft: 9aa3ad}

# Our rule: a shaft may stop short of its seat by this share of the hub's length.
seat_slack: 0.1

# Common shaft diameters in mm. Advice tries them, and `list --codes` uses them for a range that lists no bores.
shaft_diameters: [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 15, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48,
                  50, 55, 60, 65, 70, 75, 80, 85, 90, 95]
