# Figures of the mounting sheet that no maker prints. Lengths are mm.

# Width across flats of the hex key, by thread. That of a cap screw is its `socket` in standards.yaml.
hex_keys:
  # ISO 4029
  set_screw: {M2: 0.9, M2.5: 1.3, M3: 1.5, M4: 2, M5: 2.5, M6: 3, M8: 4, M10: 5, M12: 6, M16: 8}
  # Usual sizes. Some makes have inch sockets. `1/2 in` is the cap screw of the largest bushes.
  bush_screw: {1/4 BSW: 3, 3/8 BSW: 5, 3/8 in: 5, 7/16 BSW: 6, 7/16 in: 6, 1/2 BSW: 6, 5/8 in: 8, 1/2 in: 10}

# Our rule: the installation limit, as a fraction of the operating limit.
installation_fraction: 0.25

# Our suggestions for a shaft end.
shaft_end:
  keyed_fit: k6  # in a bore for which the maker prints no shaft fit
  bush_fit: h8
  keyway_fit: N9  # DIN 6885-1, normal fit
  inch_keyway_depth_tolerance: 0.015  # in inches; ANSI B17.1, class 2
  shoulder_clearance: 2  # between the hub and a shoulder whose position is not given
  chamfers: {6: 0.3, 18: 0.5, 50: 1, 1000000: 1.5}  # at 45°, for diameters up to the key
