# The room that a hex key needs, in mm.

# Usual lengths of a standard L-key's legs, which no coupling catalogue prints, for sizes up to the key.
legs:
  1.5: {long: 47, short: 16}
  2: {long: 52, short: 18}
  2.5: {long: 59, short: 21}
  3: {long: 66, short: 23}
  4: {long: 74, short: 29}
  5: {long: 85, short: 33}
  6: {long: 96, short: 38}
  8: {long: 108, short: 44}
  10: {long: 122, short: 50}
  12: {long: 137, short: 57}
  14: {long: 154, short: 70}

# Our rules: the room for a hand behind the long leg, and how much wider than the key's corners a hole is drilled.
hand_room: 80
drill_play: 2
