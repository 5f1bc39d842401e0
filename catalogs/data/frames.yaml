# The shaft of each motor frame, as diameter and length.

# IEC, by shaft height, in mm. The letters after the height do not change the shaft.
# Frames 71 to 200 are from EuroGrip's table 8. No standard or maker's document has confirmed the others.
iec_source: drive.source_frames # a key of text/wording
two_poles_above: 1800  # rpm
iec:
  "56": {shaft: [9, 20], confirmed: false}
  "63": {shaft: [11, 23], confirmed: false}
  "71": {shaft: [14, 30]}
  "80": {shaft: [19, 40]}
  "90": {shaft: [24, 50]}
  "100": {shaft: [28, 60]}
  "112": {shaft: [28, 60]}
  "132": {shaft: [38, 80]}
  "160": {shaft: [42, 110]}
  "180": {shaft: [48, 110]}
  "200": {shaft: [55, 110]}
  "225": {shaft: [60, 140], two_poles: [55, 110], confirmed: false}
  "250": {shaft: [65, 140], two_poles: [60, 140], confirmed: false}
  "280": {shaft: [75, 140], two_poles: [65, 140], confirmed: false}

# The thickest shaft, in mm, of an IEC motor up to each power, in kW: that of eight poles in EuroGrip's table 8, with the
# shafts above for frames 225 to 280.
thickest_shafts: {0.12: 14, 0.25: 19, 0.55: 24, 1.5: 28, 3: 38, 7.5: 42, 11: 48, 15: 55, 22: 60, 30: 65, 45: 75}

# NEMA, in inches. A C after the frame keeps the shaft. `keyed: false` marks a shaft with a flat.
nema_source: drive.source_nema
nema:
  - {frames: ["42"], shaft: [0.375, 1.12], keyed: false}
  - {frames: ["48"], shaft: [0.5, 1.5], keyed: false}
  - {frames: ["56"], shaft: [0.625, 1.88]}
  - {frames: [143T, 145T], shaft: [0.875, 2.25]}
  - {frames: [182T, 184T], shaft: [1.125, 2.75]}
  - {frames: [213T, 215T], shaft: [1.375, 3.38]}
  - {frames: [254T, 256T], shaft: [1.625, 4]}
  - {frames: [284T, 286T], shaft: [1.875, 4.62]}
  - {frames: [324T, 326T], shaft: [2.125, 5.25]}
  - {frames: [364T, 365T], shaft: [2.375, 5.88]}
  - {frames: [404T, 405T], shaft: [2.875, 7.25]}
  - {frames: [444T, 445T, 447T, 449T], shaft: [3.375, 8.5]}
  - {frames: [284TS, 286TS], shaft: [1.625, 3.25]}
  - {frames: [324TS, 326TS, 364TS, 365TS], shaft: [1.875, 3.75]}
  - {frames: [404TS, 405TS], shaft: [2.125, 4.25]}
  - {frames: [444TS, 445TS, 447TS, 449TS], shaft: [2.375, 4.75]}

# A stepper's NEMA size is the width of its flange, and fixes no shaft.
stepper_sizes: ["6", "8", "11", "14", "16", "17", "23", "24", "34", "42"]
# The shafts that are usual, in mm. They are only named in the question for the shaft.
stepper_shafts: {"17": [5], "23": [6.35, 8], "34": [9.525, 12, 12.7, 14]}
