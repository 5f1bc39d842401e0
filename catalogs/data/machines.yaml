# Driven machines by load class. One that stands in two classes gets the harsher. A source is a key of text/wording.
load_classes: [light, normal, heavy, very_heavy]
tables:
- source: drive.source_machines
  load_classes:
    light: [belt_drive, small_generator, small_fan, light_conveyor, liquid_agitator, centrifugal_pump]
    normal: [piston_pump_6_cylinders, rotary_compressor, screw_compressor, winding_drum, woodworking_machine]
    heavy: [piston_pump_4_to_6_cylinders, piston_pump_6_cylinders, sand_pump, press, large_fan]
    # A piston pump without a cylinder count may have one or two. Rubber machines and hammer mills fall under Gates's
    # rubber processing and mills.
    very_heavy: [mill, rubber_processing, piston_pump_1_to_2_cylinders, plunger_pump, press, punch, piston_pump,
                 rubber_extruder, calender]
- source: drive.source_machines_rathi
  load_classes:
    light: [agitator, centrifugal_compressor, centrifugal_blower, belt_conveyor, dynamometer, line_shaft, generator, fan]
    normal: [rotary_pump, machine_tool, rubber_extruder, rotary_screen, textile_machine]
    heavy: [bucket_elevator, cooling_tower_fan, piston_pump, axial_piston_pump, piston_compressor, calender,
            positive_displacement_blower]
    very_heavy: [reciprocating_conveyor, crusher, rubber_mixer, vibrating_screen]
- source: drive.source_machines_sati
  load_classes:
    normal: [hoist]
- source: drive.source_machines_axis
  load_classes:
    normal: [ball_screw]

# Above this power, in kW, a fan is one of Rathi's larger fans. Unless it is called small, it is also Gates's large fan.
large: {above_power: 7.5, load_classes: {fan: heavy, small_fan: normal}}
