# Other makers' jaw couplings that one of ours can replace. Lengths mm, torques N·m. Sizes are theirs.
# Only figures that differ are listed. In each matched size, the other nominal torques equal ours, and so do the outside
# diameter, length, hub length and gap of a confirmed hub.
ROTEX GS:
  maker: KTR
  source: KTR-N 45510 (15, 23) # the manual and its editions; it is printed in every language
  family: trasco-es
  # A pattern for upper-case text. Its group `size` is a size inside the name. The first entry that matches counts.
  name: '(?:ROTEX|KTR)[\W_]{0,3}(?:(?P<size>\d{1,2})[\W_]?)?GS|(?<![A-Z])ROTEX(?!.*ROTEX)(?=.*(?<![A-Z])GS(?![A-Z]))'
  other_designs: [ZR1, ZR2, ZR3, A-H, HP]
  sizes: {"5": null, "7": "7", "8": null, "9": "9", "12": "12", "13": null, "14": "14", "16": null, "19": 19/24,
          "24": 24/28, "28": 28/38, "38": 38/45, "42": "42", "48": "48", "55": "55", "65": "65", "75": "75", "90": null}
  size_suffixes: {"19": ["24"], "24": ["28"], "28": ["38"], "38": ["45"]}  # older codes have two numbers, as 24/28

  # By hardness, never by colour. The first is taken where a code names none.
  spiders: [98 Sh A, 64 Sh D, 92 Sh A, 80 Sh A, 72 Sh D]
  spiders_not_made: {80 Sh A: ["24", "28", "38", "42", "48", "55", "65", "75"], 92 Sh A: ["65"]}
  nominal_torque:
    "14": {92 Sh A: 7.5, 98 Sh A: 12.5}
    "19": {80 Sh A: 6, 92 Sh A: 12, 98 Sh A: 21, 64 Sh D: 26}
    "65": {98 Sh A: 940, 64 Sh D: 1175}

  # Where a code names no hub, those marked `usual` are tried in this order.
  hubs:
    "2.6": {ours: GESM, keyed: true, usual: true}
    "2.5": {ours: GESM, usual: true}
    "2.1": {ours: GESM, keyed: true}
    "2.0": {ours: GESM}
    "6.0": {ours: GESA, confirmed: false, usual: true, also: [clamping ring, shrink disc, Spannringnabe, Spannring]}
    "1.0": {ours: GESF, keyed: true, confirmed: false, usual: true, also: [set screw, setscrew, Feststellschraube]}
    "2.8": {ours: GESMC, confirmed: false, also: [Compact]}
    6.0 light: {ours: GESA, confirmed: false}
    6.0 P: {ours: GESAP, confirmed: false, also: [P]}
    "7.5": {ours: GES2M, confirmed: false}
    "7.6": {ours: GES2M, keyed: true, confirmed: false}
  spacer: DKM  # unconfirmed

  # By our hub type, then by size. The friction torques are from edition 15, table 3, up to Ø12. They rise with the bore.
  hub_figures:
    GESM:
      friction_torque:
        "7": {3: 0.84, 4: 0.91, 5: 0.97, 6: 1.04, 7: 1.10, 8: 1.17}
        "9": {4: 2.07, 5: 2.18, 6: 2.28, 7: 2.39, 8: 2.50, 9: 2.61, 10: 2.72, 11: 2.83}
        "12": {4: 3.65, 5: 3.81, 6: 3.98, 7: 4.14, 8: 4.31, 9: 4.48, 10: 4.64, 11: 4.81, 12: 4.97}
        "14": {4: 4.48, 5: 4.64, 6: 4.81, 7: 4.97, 8: 5.14, 9: 5.30, 10: 5.47, 11: 5.64, 12: 5.80}
        "19": {6: 23.6, 7: 24.3, 8: 25.0, 9: 25.7, 10: 26.3, 11: 27.0, 12: 27.7}
        "24": {8: 32.4, 9: 33.1, 10: 33.8, 11: 34.4, 12: 35.1}
        "28": {10: 74.3, 11: 75.5, 12: 76.7}
        "38": {12: 89.1}
      smallest_bore: {"19": 6, "24": 8, "28": 10, "38": 12}
      swing_diameter: {"48": 105, "55": 119.5, "65": 124}
    GESF:
      largest_bore: {"48": 62, "55": 74}

# `by_pattern` marks a coupling whose maker's tables we have not read. Ours follows the same design, size for size.
ROTEX:
  maker: KTR
  family: rrj
  by_pattern: true
  name: '(?<![A-Z])ROTEX'
  other_designs: [ZS-DKM-H, DKM, AFN, BFN, A-H, S-H, ZR, CFN, CF, DFN, DF, BTAN, SBAN, SD, FNN, TAPER, TB1, TB2]
  fillers: [T-PUR, TPUR, PUR]
  sizes: {"14": null, "19": "19", "24": "24", "28": "28", "38": "38", "42": "42", "48": "48", "55": "55", "65": "65",
          "75": "75", "90": "90", "100": null, "110": null, "125": null, "140": null, "160": null, "180": null}
  size_suffixes: {"19": ["24"], "24": ["28", "32"], "28": ["38"], "38": ["45"], "42": ["55"], "48": ["60"], "55": ["70"],
                  "65": ["75"], "75": ["90"], "90": ["100"]}
  spiders: [98 Sh A, 95 Sh A, 92 Sh A, 80 Sh A, 64 Sh D]
  grades: {98 Sh A: R, 95 Sh A: R, 92 Sh A: G}  # our grade for each hardness that has a match
  colours:
    98 Sh A: [red, rot, purple, lila]
    92 Sh A: [yellow, gelb, orange]
    64 Sh D: [green, grün, gruen]
  materials:
    aluminium: [AL-D, AL-H, ALUMINIUM, ALUMINUM, ALU, AL]
    cast_iron: [GJL, GG, CAST IRON, GRAUGUSS]
    nodular_iron: [GJS, GGG]
    stainless_steel: [STAINLESS STEEL, STAINLESS, EDELSTAHL, VA]
    steel: [STEEL, STAHL, ST]
  hubs:
    "1": {ours: I, alternatives: [II], keyed: true, usual: true}
    1a: {ours: II, alternatives: [I], keyed: true, usual: true}
    1b: {ours: III, keyed: true}
    "1.0": {ours: I, alternatives: [II], keyed: true}

HRC:
  maker: Fenner
  family: rfc
  by_pattern: true
  # HRC is also a hardness scale and a kind of fuse, so a size or the word for a coupling must stand beside it.
  name: '(?<![A-Z])HRC(?=[\W_]{0,3}(?:(?:SIZE|GR)\W*)?(?:70|90|1[1358]0|2[38]0)(?!\d|\s?(?:A|MM)\b))|(?:(?P<size>\d{2,3})\s)?(?<![A-Z])HRC(?=\W{0,2}(?:COUPLING|KUPPLUNG))'
  fillers: [TYPE, TYP, FLANGES, FLANGE, FLANSCH, TAPER, LOCK, BUSHES, BUSH, BUCHSE, TB, TL, WITH, MIT]
  sizes: {"70": "7", "90": "9", "110": "11", "130": "13", "150": "15", "180": "18", "230": "23", "280": 28A}
  bushes: ["1008", "1108", "1210", "1215", "1610", "1615", "2012", "2017", "2517", "3020", "3525", "3535"]
  hubs:
    B: {ours: B, keyed: true, usual: true}
    F: {ours: F, keyed: true, usual: true}
    H: {ours: H, keyed: true}
