# Motors, frames and mechanisms: where a derived figure comes from, and what it rests on.
title: Derived figures
units: "Inputs are in mm, kg, N, N·m, kg·m², m/min, rpm, s and degrees."
machine_peak: Peak that the machine asks
machine_peak_unit: N·m
position_error_um_unit: µm
position_error_arcmin_unit: arcmin
natural_frequency_hz_unit: Hz
inertia_ratio: Ratio of inertias
inertia_ratio_unit: ""

start: What do you know?
start_torque: Torque
start_servo: Servo motor
start_frame: Motor frame
start_machine: Machine
start_replace: Old coupling
hint_torque: "Give torque or power. Other units work too: 90 lbf in, 7.5 hp, 3/4 in."
hint_frame: An IEC or NEMA frame gives a keyed motor shaft.
hint_machine: "The machine's size gives its torque, speed and inertia. The motor gives the peak."
hint_replace: A ROTEX GS, ROTEX or HRC code, whole or not. With torque, speed and shafts, ours is checked too.

of_motor: "{motor}: {source}"
of_braked_motor: "{motor} with brake: {source}"
of_power: The stated power
of_frame: "Frame {frame}: {source}"
unconfirmed: unconfirmed
of_machine: "{machine}: {source}"
of_screw_axis: A screw axis, by our rule
of_screw: The screw axis
of_belt: The belt axis, with P = π·D
of_rack: The rack axis, with P = π·D
of_table: The rotary table, with P = π·D
of_twist: The coupling's twist at the peak
of_two_masses: Two masses on the coupling alone, hubs included
of_inertias: Load to driver, without the coupling

# The data name their sources by these keys.
source_frames: EuroGrip catalogue, table 8
source_nema: "NEMA MG 1"
source_machines: EuroGrip catalogue, table 6
source_yaskawa: Yaskawa Σ-7 rotary servomotor product manual
source_mitsubishi: Mitsubishi MR-JE motor specifications

assume_friction: The friction coefficient is {value}.
assume_efficiency: The mechanism's efficiency is {value}.
assume_level: The axis is level.
assume_disc: The table is a balanced, uniform disc. Friction and process force act at its rim.
assume_no_force: No process force acts.
assume_no_wheels: "Pulleys, pinions and gears have no inertia of their own."
assume_no_wheels_remedy: "Give theirs as {key}."
assume_no_brake: The motor has no brake.
assume_gentle_brake: The brake's torque is no more than the motor's peak.
assume_ideal_gearhead: The gearhead has no loss and no inertia of its own.

milder: "{what}: the stated {own}{unit} counts, but is milder than the {ours}{unit} that the drive gives."
jam: The peak of {value} N·m is what the machine asks. In a jam the motor's own peak counts, and this coupling holds up to {limit} N·m.
jam_alone: The peak of {value} N·m is what the machine asks. In a jam the motor's own peak counts.
lifts: The load is lifted. A broken bellows or sleeve, or a slipping hub, lets it fall, so secure it on the load's side.
weak_motor: The machine asks a steady {asked} N·m, more than the motor's rated {given} N·m. The coupling is checked for the machine's.
weak_drive: The machine asks a steady {asked} N·m, more than the stated nominal {given} N·m.
may_have_play: "This axis is checked as a general drive, which may have backlash."
may_have_play_remedy: "If it positions, set {key} to positioning."
may_have_play_customer: "This axis is checked as a general drive, which may have backlash. Please tell us if it must position exactly."
slow_motor: The ramp asks {asked} N·m, more than the motor's peak of {given} N·m.
fast_motor: The drive asks {asked} rpm of the motor, more than its highest speed of {given} rpm.
heavy_load: The load's inertia is {ratio} times the motor's. Above {limit} times, a servo is hard to tune.
brake_unlisted: The list has no inertia for {motor} with a brake, so that without one counts.
other_shaft: "{motor} is listed with a Ø{shaft} shaft. The stated driver shaft counts."
frame_unconfirmed: The Ø{shaft} shaft of frame {frame} is unconfirmed. Check it on the motor's drawing.
frame_of_stepper: "{frame} is left out: a stepper's size fixes no shaft."
frame_of_gearhead: "Frame {frame} is left out: the coupling sits on the gearhead's shaft."

error_power: "{key}: '{value}' names another power than that of {motor}."
error_brake_customer: "Please tell us whether the motor '{value}' has a brake."
error_gearhead: "{key} needs a motor from the list, one described as in 400 W servo 3000 rpm, or a power with its rated speed."
error_gearhead_remedy: "Without one, give the figures at the gearhead's output: torques × {ratio}, speed ÷ {ratio} and inertia × {ratio}²."
error_gearhead_customer: "Please tell us the torques and the speed at the output of the gearhead."
error_frame: "{key}: '{value}' is no known frame."
error_frame_remedy: "Give IEC 56 to 280 as in IEC 63 or 132S, or NEMA 42 to 449T as in 184TC. For another, give {driver_shaft}."
error_frame_customer: "We do not know the motor frame '{value}'. Please tell us the diameter of the motor's shaft."
error_frame_either: "{key}: {frame} is both an IEC and a NEMA frame."
error_frame_either_remedy: "Write IEC {frame} or NEMA {frame}."
error_frame_either_customer: "Please tell us whether the motor's frame is IEC {frame} or NEMA {frame}."
error_stepper_shaft: "{key} is missing. {frame} is a stepper's flange size, which fixes no shaft."
error_stepper_shaft_customer: "Please tell us {wanted}. {frame} is a stepper's flange size, which fixes no shaft."
error_gearhead_shaft_remedy: "Give the gearhead's shaft."
error_gearhead_shaft_customer: "Please tell us the diameter of the gearhead's shaft."
error_no_mechanism: "{key} is missing, and {stated} needs it."
error_no_mechanism_remedy: "Give one of {choices}."
error_no_mechanism_customer: "Please tell us whether the drive moves a screw, a belt, a rack or a rotary table."
error_needed: "{key} is missing, and a {mechanism} needs it."
error_needed_remedy: "Give it in {unit}."
error_needed_customer: "Please tell us {wanted}."
error_foreign: "{key} does not belong to a {mechanism}."
error_foreign_remedy: "Leave it out, or change the mechanism."
error_table_incline: "{key}: a rotary table counts as balanced."
error_table_incline_remedy: "Give an unbalanced weight as {instead} at its rim."
error_table_max_position_error: "{key} is for a slide."
error_table_max_position_error_remedy: "For a rotary table, give {instead}."
error_table_max_position_error_customer: "A position error holds for a slide. Please tell us the largest twist that the rotary table allows."
error_no_speed: "{key} is missing."
error_no_speed_remedy: "Give it in {unit}, or name the motor."
error_no_speed_customer: "Please tell us {wanted}, or the type of the motor."
error_beyond: "The drive gives a {figure} of {value} {unit}, and at most {most} is allowed."
error_beyond_remedy: "Check its figures' units."

position_error_um: Wind-up at the slide, coupling alone
position_error_arcmin: Wind-up at the table, coupling alone
natural_frequency_hz: Natural frequency, coupling alone
axis_stiffness_n_per_um: Stiffness of the whole axis
axis_stiffness_n_per_um_unit: N/µm
axis_frequency_hz: Natural frequency of the whole axis
axis_frequency_hz_unit: Hz
coupling_share: Coupling's share of the axis's compliance
coupling_share_unit: ""
winds_up_um: "winds up {value} µm, coupling alone"
winds_up_arcmin: "winds up {value} arcmin, coupling alone"
whole_axis: "whole axis {frequency} Hz, with {share} % of its compliance in the coupling"
of_whole_axis: Springs in series at the slide, in N/µm
assume_nut_at_far_end: For the whole axis, the motor is held, and the nut is at the far end of a screw that is fixed at one end.
assume_screw: The screw's root is {root} times its diameter. E = {elastic} N/mm² and G = {shear} N/mm².
assume_rigid_nut: The screw's nut and bearings are rigid.
assume_rigid_nut_remedy: "Give their stiffness as {key}."
no_screw_size: "{key} is left out: the whole axis needs the screw's diameter and length."
soft_axis: The whole axis gives way by {whole} µm at the peak, which is more than the {limit} µm allowed. The coupling alone gives {alone} µm.

start_stepper: Stepper motor
hint_stepper: The holding torque is all that a stepper can give. Its speed may stay empty.
hint_servo: Type a part of the motor's name, or describe it, as in 400 W servo. Add its machine for the wind-up.
of_listed_servo: A listed servo
of_kind: "By our rule for the kind of motor: {kind}"
of_motor_text: The motor's description
of_holding_torque: The holding torque
of_stepper_frame: "{frame} is a stepper's size"
of_stepper: A stepper stalls at its holding torque
of_stepper_speed: By our rule for a stepper
of_encoder: By our rule for an encoder
of_dimensions: The dimensions that are given
diameter: "Ø{value}"

source_yaskawa_200: Yaskawa Σ-7 product manual SIEP S800001 36J
source_yaskawa_400: Yaskawa Σ-7 400 V catalogue
source_mitsubishi_j5: Mitsubishi MELSERVO-J5 catalogue L(NA)03179ENG
source_siemens_s210: Siemens SINAMICS S210 and D 32 catalogues
source_siemens_d21: Siemens catalogue D 21.4 (2017)
source_beckhoff: Beckhoff AM8000 and AM8500 operating instructions 4.9.1
source_rexroth: Bosch Rexroth MS2N project planning manual R911347583
source_axis_selection: unconfirmed, from the repository taeyoonkim0829/Axis-Selection
source_delta: unconfirmed, from a script that cites Delta's ASDA-B3 catalogue
of_listed_stepper: A listed stepper
of_part_number: The motor's part number
source_yaskawa_sigma_2: Yaskawa Σ-II manuals
source_mitsubishi_models: measured in Mitsubishi's STEP model
source_siemens_v90: Siemens SINAMICS V90 instructions A5E36037884-008
source_siemens_models: measured in Siemens's STEP model
source_rexroth_shafts: Bosch Rexroth MS2N manual R911347583, edition 07, p. 85
source_motionking: MotionKing catalogue MK1106, revision 04
source_stepperonline_drawing: StepperOnline drawing A0095
source_stepperonline: StepperOnline data sheet
note_minimum_torque: The holding torque is MotionKing's minimum. Other sellers use this name too, and their higher torque counts if you state it.
note_amplifier: The motor has its usual amplifier. A larger one may raise the peak.
note_thinner_shaft: The motor has its usual shaft. Some of this series can be ordered with a thinner one.
note_cold_peak: The motor is warm. Its peak is higher when it is cold.
assume_second_hand: The figures of {motor} are second-hand, from the {source}. Compare them with the nameplate.
motor_unconfirmed: The figures of {motor} are unconfirmed. Compare them with the nameplate and the datasheet.
assume_harshest: "{motor} may be any of {names}. The harshest of their figures count."
assume_only_match: "'{value}' is taken as {motor}, the only listed motor that begins so."
assume_label: "We have no data for the motor '{value}'. Its stated figures count."
assume_stepper_speed: The speed is up to {value} rpm.
assume_encoder_torque: The encoder takes {value} N·m.
no_motor: "{what} is left out: the duty names no listed motor."

label_near_a_name: "{problem} The stated figures count."
label_near_a_name_customer: "The motor is not in our list under this name, so the stated figures count."
unknown_motor: "{key}: '{value}' is not in our list, so we need its figures."
unknown_motor_customer: "We have no data for the motor '{value}'."
near_motor: "{key}: '{value}' is not in our list. The nearest names are {names}."
near_motor_customer: "We have no data for the motor '{value}'. Please tell us if it is one of these: {names}."
one_near_motor: "{key}: '{value}' is not in our list. The nearest name is {names}."
one_near_motor_customer: "We have no data for the motor '{value}'. Please tell us if it is {names}."
which_motor: "{key}: '{value}' may be any of {names}."
which_motor_remedy: Give the whole name.
which_motor_customer: "Please tell us which motor '{value}' is: {names}."
unread_ending: "{key}: '{value}' is {motor} with an ending that we cannot read. It may mean a built-in gear."
unread_ending_remedy: "Give {motor}, and {gearhead_ratio} if it has a gear."
unread_ending_customer: "Please tell us whether the motor '{value}' has a built-in gear, and its ratio."
error_long_motor: "{key} may have at most {most} characters."
error_brake: "The motor '{value}' is given both with and without a brake."
error_gearhead_shaft: "{key} is missing."
error_special_shaft: "{key} is missing. The motor's part number has a shaft code that we do not know."
error_special_shaft_remedy: "Give it in {unit}, and say whether it has a key."
error_special_shaft_customer: "Please tell us {wanted}, and whether it has a key."
error_unlisted_shaft: "{key} is missing. Our list has the torques of {motor}, but not its shaft."
error_unlisted_shaft_remedy: "Give it in {unit}."
error_unlisted_shaft_customer: "Please tell us {wanted}."
error_motor_torque: "{key} is missing."
error_motor_torque_remedy: "Give the motor's rated torque in N·m, or {power} in kW."
error_motor_torque_customer: "Please tell us the rated torque or the power of the motor."
error_encoder_torque: "{key} is missing."
error_encoder_torque_remedy: "If the coupling turns only an encoder, set {application} to encoder. Else give it in N·m."
error_encoder_torque_customer: "Please tell us whether the coupling turns only an encoder, or else the nominal torque."
error_no_ratio: "{key} is missing. The motor has a gear, which multiplies its torque."
error_no_ratio_remedy: "Give 1 if the figures are those at the gear's output."
error_no_ratio_customer: "Please tell us {wanted}."
error_engine: "{key} is missing. The motor seems to be a combustion engine."
error_engine_remedy: "Give one of {choices}."
error_engine_customer: "Please tell us {wanted}."
error_two_ratios: "The gear's ratio is given both as {told} and as {stated}."
error_peak_before_gear: "{key} is less than the nominal torque behind the gear."
error_peak_before_gear_remedy: "Give the peak at the gear's output, which is the motor's × {ratio}."
error_peak_before_gear_customer: "Please tell us the peak torque at the output of the gear."
peak_behind_gear: "The stated peak counts as that at the gear's output. That is the motor's peak × {ratio}."
speed_of_motor: "For the torque, {value} rpm counts as the motor's rated speed, in front of the gear."
speed_of_motor_remedy: "If it is the output's, give {rated_speed} too."
speed_of_motor_customer: "For the torque, {value} rpm counts as the motor's rated speed, in front of the gear. Please tell us if it is not."
gear_left_out: "The motor '{value}' has a gear. The torques and the speed count as those at its output."
other_torque: "The {value} N·m beside {motor} is left out: it is none of that motor's listed torques."
assume_motors_own: "The motor's torque is that in front of the gear, so it counts {ratio} times."
error_usual_shaft: "{key} is missing. {frame} fixes no shaft. Such motors usually have {usual} mm."
error_usual_shaft_customer: "Please tell us {wanted}. {frame} fixes no shaft. Such motors usually have {usual} mm."
ask_power: "The motor's own torque is not known, and it may be far more than the machine asks."
ask_power_remedy: "Give the motor's {key} in {unit}."
ask_power_customer: "Please tell us {wanted}. Its torque may be far more than the machine asks."
ask_rated_speed: "The power gives a torque only at the motor's rated speed, which is not known."
ask_rated_speed_remedy: "Give that as {key}."
ask_rated_speed_customer: "Please tell us the rated speed of the motor."
number: "{value}"
source_machines_rathi: "Rathi's classes for tyre couplings"
source_machines_sati: "SATI's table for HRC couplings"
of_rated_speed: "The rated speed"
of_servo_power: "By our rule for a servo of this power"
speed_at_frequency: "about {rated} rpm at {frequency} Hz (without load {synchronous})"
error_speed_of_poles: "{key} is missing. A {poles}-pole motor runs at {speeds}."
error_speed_of_poles_customer: "Please tell us {wanted}. A {poles}-pole motor runs at {speeds}."
ask_kind: "We cannot tell what kind of driver '{value}' is."
ask_kind_remedy: "Give {motor_type} ({choices}). A servo or a BLDC motor is a servo, and also needs {peak_torque}. For an engine, give {prime_mover}."
ask_kind_customer: "Please tell us whether the driver is a mains motor, a servo, a stepper or a combustion engine. For a servo we also need its peak torque, and for an engine its cylinders."
ask_kind_on_axis: "This axis may be driven by a servo, which peaks far higher than other motors."
ask_kind_on_axis_remedy: "Give {motor_type} ({choices}), and for a servo also {peak_torque}."
ask_kind_on_axis_customer: "Please tell us the kind of motor on this axis, and for a servo its peak torque."
gear_by_speed: "The motor is rated at {rated} rpm, and the coupling turns at {speed}."
gear_by_shaft: "The driver shaft is Ø{shaft}, and such a motor has at most Ø{usual}."
gear_by_torque: "The description names {torque} N·m, and this motor peaks at {peak}."
gear_by_name: "The motor's name is that of a gear motor."
ask_ratio: "{evidence} A gear would multiply the torque."
ask_ratio_remedy: "Give {key}, with the gear's shaft as the driver shaft. 1 says that there is no gear."
ask_ratio_customer: "{evidence} Please tell us whether the motor has a gear, and its ratio."
ask_servo_rated_speed: "A servo's power gives its torque only at the rated speed, which is usually one of {usual} rpm."
ask_servo_rated_speed_remedy: "Give that as {key}."
ask_servo_rated_speed_customer: "Please tell us {wanted}. It is usually one of {usual} rpm."
ask_peak: "The motor's peak torque is not known, and a servo may peak at many times its rated torque."
ask_peak_remedy: "Give {key} from its datasheet. Its nominal torque is the greater of rated and standstill torque."
ask_peak_customer: "Please tell us {wanted} from its datasheet, and its standstill torque if that is above the rated torque."
ask_peak_among_torques: "The motor's description has several torques, and none is marked as the peak."
ask_peak_among_torques_remedy: "Give {key} in {unit}."
ask_peak_among_torques_customer: "Please tell us {wanted}."
ask_motor: "The motor's own torque is not known, and it may be far more than the machine asks."
ask_motor_remedy: "Give {key} with its name, or its {power}, or its {peak_torque}."
ask_motor_customer: "Please tell us {wanted}, or its power or peak torque."
ask_motor_peak: "The motor's own torque is not known, and it may be far more than the machine asks."
ask_motor_peak_remedy: "Give its {key} in {unit}, or its {power}."
ask_motor_peak_customer: "Please tell us {wanted}."
ask_stepper_shaft: "{frame} is a mains motor's frame with a Ø{shaft} shaft, and also a stepper's size, which fixes no shaft."
ask_stepper_shaft_remedy: "Give {key} in {unit}."
ask_stepper_shaft_customer: "Please tell us {wanted}."
suspect_peak: "The peak torque of {value} is below the nominal torque of {nominal} N·m. Is it a multiple of that?"
suspect_peak_remedy: "Write {key} with its unit: {value} x for a multiple, or {value} Nm."
suspect_peak_customer: "The peak torque of {value} is below the nominal torque of {nominal} N·m. Please tell us the peak in N·m."
suspect_geared_peak: "The peak torque of {value} is low for the output of a gear. Is it the motor's own?"
suspect_geared_peak_remedy: "Give {key} at the gear's output, which is the motor's × {ratio}, and write Nm after it."
suspect_geared_peak_customer: "Please tell us the peak torque at the output of the gear."
suspect_inertia: "{what} {value} kg·m² would take {seconds} s to reach speed. Is {value} in kg·cm²?"
suspect_inertia_remedy: "Write {key} with its unit: {value} kg cm2, or {value} kg m2."
suspect_inertia_customer: "{what}: please tell us the unit of {value}."
suspect_inertia_ratio: "One inertia is {ratio} times the other. Are both in kg·m²?"
suspect_inertia_ratio_remedy: "Write {key} with its unit: {value} kg cm2, or {value} kg m2."
suspect_inertia_ratio_customer: "One inertia is {ratio} times the other. Please tell us the units of both."
suspect_dimension: "{what} is only {value} mm. Is it in another unit?"
suspect_dimension_remedy: "Write {key} with its unit: {value} m, {value} in or {value} mm."
suspect_dimension_customer: "{what}: please tell us the unit of {value}."
source_machines_axis: "our rule, as for a machine tool"
ask_engine_figure: "A single-cylinder engine excites vibration, so {key} is needed."
ask_engine_figure_remedy: "Give it in {unit}."
ask_engine_figure_customer: "Please tell us {wanted}."
