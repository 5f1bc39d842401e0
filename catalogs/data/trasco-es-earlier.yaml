# SIT TRASCO ES, the earlier edition: only what differs from trasco-es.yaml, in the same units.
format_version: 1
family: trasco-es
edition: earlier

sources:
  AES: earlier edition, technical characteristics
  AESP: earlier edition, DIN 69002 spindle table
  GESF: earlier edition, standard type
  GESM: earlier edition, execution M
  GES2M: earlier edition, execution LR3, the only place where it gives figures for these hubs
  GESA: earlier edition, execution A
  GESAP: earlier edition, execution AP
  GESS: earlier edition, execution GESS
  LR1: earlier edition, execution LR1
  LR3: earlier edition, execution LR3

remove:
  sizes: ["12", "75"]
  AES: [7 B, 9 B, 14 B, 38/45 B, 42 B, 48 B, 55 B, 65 V]
  GESMC: ["7", "9", "14", "19/24", "24/28", "28/38", "38/45"]
  GES2M: ["14"]
  LR3: ["14"]

AES:
  "7 G": {C_T: 14.3}
  "7 R": {C_T: 22.9, K_r: 0.06}
  "7 V": {T_KN: 2.4, T_Kmax: 4.8, C_T: 34.8, C_Tdyn: 103, C_r: 630, K_a: 0.6, K_r: 0.04, K_w: 0.8}
  "9 G": {C_T: 31.5, K_r: 0.13}
  "9 R": {C_T: 51.6, K_r: 0.08}
  "9 V": {C_T: 74.6, C_Tdyn: 224, C_r: 739, K_r: 0.05}
  "14 G": {T_KN: 7.5, C_T: 114.6}
  "14 R": {T_KN: 12.5, C_T: 171.9}
  "14 V": {C_T: 234.2}
  "19/24 V": {C_T: 1470, C_Tdyn: 4470}
  "24/28 V": {C_T: 4500, C_Tdyn: 11500, C_r: 4200}
  "28/38 V": {C_T: 7350, C_Tdyn: 18400, C_r: 4900}
  "38/45 V": {C_T: 9900, C_Tdyn: 33500, C_r: 6160}
  "42 V": {C_T: 16500, C_Tdyn: 71400, C_r: 7590}
  "48 V": {C_T: 31350, C_Tdyn: 102800, C_r: 9000}
  "55 V": {C_T: 42160, C_Tdyn: 111700, C_r: 9910}
  "65 G": {C_T: 38500, C_Tdyn: 97200}
  "65 R": {C_T: 39800, C_Tdyn: 99500}

GESF:
  "7": {Ms: null}
  "9": {F_max: 9, W: 0.009, J: 0.49e-6, Ms: null}
  "14": {F_max: 15, W: 0.02, J: 2.8e-6, Ms: null}
  "19/24": {Ms: null}
  "24/28": {F_max: 28, W: 0.132, J: 50.8e-6, Ms: null}
  "28/38": {Ms: null}
  "38/45": {Ms: null}
  "42": {Ms: null}
  "48": {Ms: null}
  "55": {Ms: null}
  "65": {Ms: null}

GESM:
  "9": {F_max: 9}
  "14": {F_max: 15}
  "19/24": {F_max: 20}
  "24/28": {F_max: 28, E: 56.4}
  "28/38": {F_max: 35}
  "38/45": {F_min: 19}

GESM_torque:
  "7": {4: 0.7, 5: 0.8, 6: 1, 7: 1.1}
  "9": {4: 1.1, 5: 1.4, 6: 1.7, 7: 1.9, 8: 2.2, 9: 2.5, 10: 2.8, 11: 3}
  "14": {6: 2.5, 7: 2.9, 8: 3.3, 9: 3.7, 10: 4.1, 11: 4.6, 12: 5, 14: 5.8, 15: 6.2, 16: 6.6}
  "19/24": {10: 23, 11: 25, 12: 27, 14: 32, 15: 34, 16: 36, 19: 43, 20: 45}
  "24/28": {10: 23, 11: 25, 12: 27, 14: 32, 15: 34, 16: 36, 19: 43, 20: 45, 22: 50, 24: 54, 25: 57, 28: 63}
  "28/38": {14: 58, 15: 62, 16: 66, 19: 79, 20: 83, 22: 91, 24: 100, 25: 104, 28: 116, 30: 124, 32: 133, 35: 145}
  "38/45": {19: 79, 20: 83, 22: 91, 24: 100, 25: 104, 28: 116, 30: 124, 32: 133, 35: 145, 38: 158, 40: 166, 42: 174, 45: 187}
  "55": {35: 356, 38: 387, 40: 407, 42: 428, 45: 458, 48: 489, 50: 509, 55: 560, 60: 611, 65: 662, 70: 713}
  "65": {40: 558, 42: 586, 45: 628, 48: 670, 50: 697, 55: 767, 60: 837, 65: 907, 70: 976, 75: 1046, 80: 1116}

# This edition prints no speed limit and no mass for the split hub.
GES2M:
  "19/24": {n_max: null, W: null}
  "24/28": {n_max: null, W: null}
  "28/38": {n_max: null, W: null}
  "38/45": {n_max: null, W: null}
  "42": {n_max: null, W: null, e: 32}
  "48": {n_max: null, W: null}

GES2M_torque:
  "19/24": {8: 17, 10: 21, 11: 23, 14: 30, 15: 32, 16: 34, 18: 38, 19: 40, 20: 42}
  "24/28": {10: 21, 11: 23, 14: 30, 15: 32, 16: 34, 18: 38, 19: 40, 20: 42, 22: 47, 24: 51, 25: 53, 28: 59}
  "28/38": {14: 54, 15: 58, 16: 62, 18: 70, 19: 74, 20: 78, 22: 86, 24: 93, 25: 97, 28: 109, 30: 117, 32: 124, 35: 136, 38: 148}
  "38/45": {18: 70, 19: 74, 20: 78, 22: 86, 24: 93, 25: 97, 28: 109, 30: 117, 32: 124, 35: 136, 38: 148, 40: 156, 42: 163, 45: 175}
  "42": {22: 136, 24: 149, 25: 155, 28: 174, 30: 186, 32: 198, 35: 217, 38: 235, 40: 248, 42: 260, 45: 279, 46: 285, 48: 297, 50: 310}
  "48": {22: 199, 24: 217, 25: 226, 28: 253, 30: 271, 32: 290, 35: 317, 38: 344, 40: 362, 42: 380, 45: 407, 46: 416, 48: 434, 50: 452, 55: 498}

GESA:
  "55": {F_min: 38}

GESAP:
  "19/24": {F1: 24}
  "24/28-50": {F1: 28}
  "24/28": {F1: 35}
  "28/38": {F1: 40}
  "38/45": {F1: 46}
  "42": {F1: 52}
  "48": {F1: 52}
  "55": {Ms: 69, F1: 55}

LR1:
  "14": {Ms: 1.4, M_T: 6, L2: 48, LR1_min: 71}
  "19/24": {M_T: 35, L2: 82, LR1_min: 110}
  "24/28": {M_T: 46, L2: 96, LR1_min: 128}
  "28/38": {M_T: 108, L2: 110, LR1_min: 145}
  "38/45": {M_T: 125, L2: 138, LR1_min: 180}

LR3:
  "19/24": {J3: 0.34e-3, C_T: 3003}
  "24/28": {DBSE_min: 113, J3: 0.697e-3, C_T: 6139}
  "28/38": {DBSE_min: 131, J3: 1.243e-3, C_T: 10936}
  "38/45": {DBSE_min: 163, J3: 3.072e-3, C_T: 27114}
  "42": {J3: 4.719e-3, C_T: 41591}
  "48": {J3: 9.591e-3, C_T: 84384}

corrections:
  - {table: AES, sizes: ["65"], printed: "yellow 900 / 1800, red 1040 / 2080", used: "625 / 1250 and 900 / 1800",
     reason: "The current edition gives the higher figures to red and green; the lower ones are safe."}
  - {table: AES, sizes: ["28/38"], printed: "blue K_w = 1.3", used: "1.1",
     reason: "As the current edition, and as every other blue spider."}
  - {table: GESM, sizes: ["42", "48"], printed: "friction torques 25 % and 17 % higher", used: "those of the current edition",
     reason: "Screw and tightening torque are the same; the lower figures are safe."}
  - {table: GESM, sizes: ["42"], printed: "E = 78.8", used: "swing diameter 95",
     reason: "A hub cannot swing inside its own outside diameter."}
  - {table: GES2M, sizes: ["42"], printed: "E = 94", used: "swing diameter 95",
     reason: "A hub cannot swing inside its own outside diameter."}
  - {table: GESF, sizes: [], printed: "keyway to DIN 6985/1", used: "DIN 6885-1",
     reason: "Parallel keys are DIN 6885."}
  - {table: GESF, sizes: ["42", "48", "55", "65"], printed: "J = 2,246 … in the German print", used: "2246e-6 …",
     reason: "The comma stands for a thousands dot."}
  - {table: GESA, sizes: ["28/38", "38/45", "42"], printed: "torques one column to the right in the German print", used: "as the English print",
     reason: "Both English editions agree."}
  - {table: GESAP, sizes: ["19/24"], printed: "Ms = 30.5", used: "3.05",
     reason: "As the current edition."}
  - {table: GESAP, sizes: ["42"], printed: "A = 92", used: "95",
     reason: "As the current edition."}
  - {table: GESS, sizes: ["7", "9", "14", "19/24", "24/28", "28/38", "38/45"], printed: "steel hubs", used: "aluminium",
     reason: "As the hub tables and the current edition."}
  - {table: GESS, sizes: ["9", "14", "24/28"], printed: "J = 4e-8, 3e-7 and, in the German print, 6e-6", used: "4e-7, 3e-6 and 6e-5",
     reason: "Mass and diameter give ten times the print."}
  - {table: LR3, sizes: [], printed: "inertias in 10³ kg·m²", used: "10⁻³ kg·m², with J3 and C_T for one metre of tube",
     reason: "Only then do they fit the tube's section."}
  - {table: LR3, sizes: ["24/28"], printed: "J3 = 0.0697", used: "J3 = 0.697",
     reason: "C_T and the sizes on either side lead to 0.67."}
