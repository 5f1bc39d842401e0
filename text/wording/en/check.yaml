# Titles of checks and figures, the reasons for a status, and the assumptions.
nominal_torque: Nominal torque
design_power: Design power
peak_torque: Peak torque
acceleration_torque: Acceleration torque
resonance: Passing through resonance
alternating_torque: Alternating torque
damping_heat: Damping heat
hub_torque_driver: Driver hub torque
hub_torque_driven: Driven hub torque
inner_hub_torque: Inner hub torque
friction_driver: Driver hub friction
friction_driven: Driven hub friction
bore_driver: Driver bore
bore_driven: Driven bore
speed: Speed
critical_speed: Tube bending speed
temperature: Temperature
misalignment: Misalignment
shaft_distance: Shaft distance
backlash: Backlash
atex: ATEX
max_diameter: Swing diameter
max_length: Length
twist: Twist

pass: pass
fail: fail
unverified: unverified
skipped: skipped
rpm: rpm

coupling_inertia_kgm2: "Coupling inertia, {unit}"
total_inertia_kgm2: "Total inertia, {unit}"
torsional_stiffness_nm_per_rad: Torsional stiffness, N·m/rad
dynamic_stiffness_nm_per_rad: Dynamic stiffness, N·m/rad
twist_at_nominal_deg: Twist at nominal torque, °
twist_at_peak_deg: Twist at peak torque, °
transmission_error_deg: Transmission error β, °
radial_force_n: Radial force on the bearings, N
axial_force_n: Axial force on the bearings, N
driver_insertion_mm: Insertion depth of the driver shaft, mm
driven_insertion_mm: Insertion depth of the driven shaft, mm
shaft_distance_mm: Distance between shaft ends, mm
installed_torque_nm: Transmissible torque on these shafts, N·m
peak_torque_limit_nm: Largest driver peak that passes, N·m
inertia_ratio: Ratio of inertias, load to driver

over: "{title}: needs {required} {unit}, has {available} {unit} ({over} % over)."
used: "{title}: {share} % used."
because: "{title}: {note}"
nothing_fits: No coupling passes this duty.
nothing_offered: No family has the hubs and spider that the duty asks for.

no_figure: The catalogue has no figure for this case.
no_limit: "{what} has no limit in the catalogue."
no_temperature_factor: The catalogue has no temperature factor for {value} °C.
beyond_table: The catalogue's power table ends at {speed} rpm.
needs_inertias: "This needs both {driver} and {load}."
needs_inertias_customer: "To check this, please tell us the inertias of the driver and of the load."
below_resonance: The excitation stays below the resonance at {speed} rpm.
unbored: "{code} has no finished bore."
wrong_bore: The bore is {bore} mm, but the shaft is {shaft} mm.
bore_range: A {shaft} mm shaft is outside this hub's {least} to {most} mm.
needs_key: "{code} needs a keyed shaft, and the duty has none."
wrong_distance: The shaft ends are {distance} mm apart; this coupling bridges {least} to {most} mm.
has_backlash: A set-screw hub is not free of backlash.
jaws_have_backlash: The jaws of this coupling have backlash.
no_alternating_rating: The catalogue rates no alternating torque for this coupling.
no_stiffness: An engine excites vibration, and the catalogue gives no stiffness with which to check resonance.
near_firing_order: The engine excites this coupling near its resonance, and the catalogue rates no alternating torque.
temperature_fail: "{value} °C is outside {coldest} to {hottest} °C."
temperature_unverified: "{value} °C is outside {coldest} to {hottest} °C, and the catalogue gives no limit there."
own_key: Our own calculation of the key.
own_bending: Our own calculation, with the tube pinned at both spiders.
own_friction: "Our own rule: friction alone must hold the peak, or the key's play opens."
no_certificate: The maker does not offer this coupling with an ATEX certificate.
engine_needs_vibration: An engine excites vibration. Give {keys}.
engine_needs_vibration_customer: "An engine excites vibration. To check it, please tell us these figures: {keys}."
not_for_engines: An engine excites vibration, for which the catalogue has no figure.
error_lowest: "{key} is {lowest} °C, which is above the temperature of {highest} °C."
error_part: "{code} is a single part."
error_part_remedy: "Check a whole coupling, such as {whole}."

assume_peak_torque: "The peak torque is {times} times the nominal torque, {value} N·m. This rule is ours."
assume_servo_peak: The peak torque is {times} times the nominal torque, {value} N·m, as servos reach. This rule is ours.
assume_load_peak_torque: The load makes no torque peak of its own.
assume_load_torque_during_peak: No load torque acts during a peak.
assume_temperature: The temperature is {value} °C.
assume_starts_per_hour: There are up to {value} starts an hour.
assume_hours_per_day: The drive runs up to {value} hours a day.
assume_added_terms: "SF1 is the service factor, SF2 the temperature factor and SF3 the start factor. By our own rule, SF1 also multiplies the nominal torque, and SF2 and SF3 the peak. {maker} asks for less."
assume_axial_opening: The axial offset moves the hubs apart. The catalogue allows none that moves them together.
load_class_from_reversing: "The drive reverses, so the load class counts as {value}. This rule is ours."
assume_rigidity: The application is {application}, with the rigidity factor S_D = {value}.
assume_no_backlash: This application must be free of backlash, which rules out set-screw hubs.
assume_coldest: The catalogue gives no lowest temperature. We accept down to {value} °C.
assume_driver_keyless: The driver shaft has no key.
assume_backlash: Some backlash is acceptable.
assume_prime_mover: The prime mover is an electric motor.
assume_load_class: The load class is normal.
assume_whole_peak: Without both inertias, the whole peak reaches the coupling (mass factor 1).
assume_alternating_frequency: The torque alternates once a turn, at {value} Hz.
assume_damping: The spider's damping is ψ = {value}, a usual figure for polyurethane. The catalogue gives none.
assume_keyless: The shafts have no keys.
assume_driven_keyless: The driven shaft has no key.
assume_key_pressure: A key's flank may carry 200 N/mm² in aluminium, and 250 in steel or cast iron.
assume_shaft_distance: The shaft ends can be set to suit the coupling.
assume_aligned: No misalignment is given, so none is checked.
assume_summed: The misalignments, each as a share of its limit, must sum to under 100 %. This rule is ours.
own_factor: "{what} {value} is the duty's own, in place of the catalogue's {listed}."
own_factor_unlisted: "{what} {value} is the duty's own. The catalogue has none for this case."
shock_from_load_class: "The load class is {other}, so shocks count as {heard}. This rule is ours."
load_class_from_shock: "Shocks are {other}, so the load class counts as {heard}. This rule is ours."
own_factor_lower: "{what} {value} is the duty's own, but the catalogue's {listed} for what the duty states is higher, and counts."
borrowed_factor: "{what} {value} is not part of this maker's method. By our rule it counts where it asks for more."
other_edition: "The figures are those of the edition “{edition}”."

motor_torque: Motor torque
position_error: Position error, coupling alone
natural_frequency_hz: Natural frequency, coupling alone, Hz
resonance_speed_rpm: Resonance speed, coupling alone, rpm
position_error_um: Wind-up at the slide, coupling alone, µm
position_error_arcmin: Wind-up at the table, coupling alone, arcmin
axis_stiffness_n_per_um: Stiffness of the whole axis, N/µm
axis_frequency_hz: Natural frequency of the whole axis, Hz
coupling_share: Coupling's share of the axis's compliance
short_shaft: The shaft is {length} mm long. This hub has a seat of {depth} mm, and needs at least {least} mm.
thin_fit: A shaft with the fit {fit} may be thinner than h7. No friction torque is rated for that.
own_share: "Our own rule: a short shaft holds its share of the hub's torque."
assume_shock: Shocks are {value}.
assume_servo_rigidity: The application is {application}, with the factor S_D = {value} of SIT's servo example.
assume_peak_of_kind: "The peak torque is {times} times the nominal torque, {value} N·m. This is our rule for the kind of motor: {kind}."
assume_driver_length: The driver shaft is at least {least} mm long, for a seat of {depth} mm.
assume_driven_length: The driven shaft is at least {least} mm long, for a seat of {depth} mm.
axial_misalignment_against: The axial offset is {offset} mm; this coupling allows {limit} mm.
radial_misalignment_against: The radial offset is {offset} mm; this coupling allows {limit} mm.
angular_misalignment_against: The angle is {offset}°; this coupling allows {limit}°.
shares_summed: The shares of these limits add up to {used} %, and must stay under 100 %.
assume_driver_key_out: "{code} has no keyway. Take the key out of the driver shaft."
assume_driven_key_out: "{code} has no keyway. Take the key out of the driven shaft."
suspect_figure: "Suspect figure"
max_utilisation: "Utilisation"
reserve: "{title} uses {used} %, and at most {limit} % is allowed."
needs_temperature_factor: "The catalogue has no temperature factor for {value} °C."
needs_temperature_factor_remedy: "Ask the maker for one, and give it as {key}."
needs_start_factor: "The catalogue has no start factor for {value} starts an hour."
needs_start_factor_remedy: "Ask the maker for one, and give it as {key}."
assume_nominal_as_peak: "The stated peak is below the nominal torque, so {value} N·m counts."
assume_keyed: "Both shafts are keyed."
assume_driver_keyed: "The driver shaft is keyed."
assume_driven_keyed: "The driven shaft is keyed."
assume_firing_frequency: "The torque alternates at the engine's speed or firing frequency, whichever is nearer to resonance."
