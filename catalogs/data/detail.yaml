# Detail that no maker prints. It is our choice, the same for every size, and approximate.

chamfer: 0.01  # of the outside diameter
slot_width: 0.025  # of the outside diameter
screw_play: 0.05  # mm between a screw and its hole, on the radius
head_play: 0.2  # mm between a head and its counterbore, on the radius
least_wall: 0.2  # mm left between a screw hole and the bore

# Jaws and spider teeth
tooth_root: 0.2  # the spider's ring, as a share of the way from its recess to the rim
tooth_half_angles: [0.24, 0.29, 0.215]  # at root, middle and tip, as shares of the tooth pitch
jaw_play: 0.001  # of the outside diameter, between jaw and tooth
solid_spider_core: 0.3  # stands in for the recess where a spider has none, of the outside diameter
spider_fill: 0.53  # share of its enclosing cylinder that a spider fills
spacer_hole: 0.6  # of the spider's recess

# Hubs whose flange encloses the spider, scaled from the drawing of Rathi's RFC
flanged_jaw_diameter: 0.88  # of the flange's diameter
flanged_jaw_height: 0.93  # of the gap between the hubs
flange_rim_height: 0.47  # of the gap between the hubs
flange_rim_play: 0.01  # between the rim and the spider, of the jaws' diameter

# Clamps
cross_slot: 0.72  # where the second slot lies, of the hub length
bellows_set_screws: 2

# Shrink discs
ring_length: 0.6  # of the hub length, where it is not printed
ring_gap: 0.025  # between ring and flange, of the hub length
ring_cone: 4  # degrees, on each side
head_sink: 0.65  # most that a head takes of the flange

tube_spigot: 0.5  # how far an LR3 end piece reaches into its tube, of the tube diameter

# Bellows
convolutions: 6
bellows_inside: 0.7  # of the outside diameter
bellows_wall: 0.004  # of the outside diameter
bellows_ring: [0.08, 0.55]  # end ring: its share of the length, and of the depth of the convolutions

# Sleeves
sleeve_tooth_root: 0.79  # of the diameter over the teeth
sleeve_tooth_half_angles: [0.3, 0.2]  # of an end piece's tooth at root and tip, as shares of the pitch
sleeve_play: 0.05  # mm
bush_taper: 4  # degrees, on each side
bush_screw_length: 1.8  # of the screw diameter
