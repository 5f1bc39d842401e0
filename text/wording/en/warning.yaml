# What a person must read before trusting a pass. Keep each to a line or two.
assumed_peak: The peak is assumed as {value} N·m, {times} times the nominal torque. This coupling holds a peak of up to {limit} N·m.
assumed_peak_alone: The peak is assumed as {value} N·m, {times} times the nominal torque.
assumed_peak_with_inertias: The peak is assumed as {value} N·m, {times} times the nominal torque. With these inertias, this coupling holds a peak of up to {limit} N·m on the driver's side.
shocks_of_load: "With these inertias only {share} % of the motor's peak counts."
shocks_of_load_remedy: "If the shocks come from the load, give {key}."
shocks_of_load_customer: "With these inertias only {share} % of the motor's peak counts. If the shocks come from the load, please tell us its peak torque."
jam: If the load jams, the whole peak of {peak} N·m arrives, and this coupling gives way above {holds} N·m.
near_resonance: The drive runs near its resonance at {speed} rpm, where any alternating torque is amplified.
resonance_unchecked: An engine excites vibration. Without both inertias, resonance is unchecked.
consult: Ask {maker} before using this coupling on a single-cylinder engine.
balance: The rim runs at {rim} m/s. Above {limit} m/s, have the coupling balanced dynamically.
spacer_speed: The catalogue prints no speed limit for the spacer. Only the hubs' is checked.
soft_sleeve: "The rubber sleeve twists {angle}° at the peak, and its method has no factor for the application: {application}."
key_play: The shafts are held by keys. {maker} rates no friction torque, so a key's play may open.
certificate: "ATEX: order this coupling with {maker}'s certificate, and confirm that it covers your zone."
other_fit: "{what} has the fit {fit}, but the friction torques hold for {asked}. Ask the maker."
unchecked_fit: "{what} has the fit {fit}, which is unchecked: the maker names no shaft fit for this hub."
low_factor: "{what} {value} is below the catalogue's {listed} for this duty, and counts in its place."
left_out: "{what} is left out: the method for {name} does not use it."
nothing_alternates: "{what} is left out: the duty has no alternating torque."
not_as_asked: "{what}: the duty asks for {asked}, and this coupling has another."
short_shaft: "{what}: it is {length} mm long, and the hub's seat {depth} mm. By our own rule we count {share} % of the hub's torque."
mains_start: The natural frequency is {frequency} Hz. A start on the mains shakes the drive at 50 or 60 Hz, which may overload the coupling. Ask the maker, or use an inverter.
faster_motor: The motor can reach {top} rpm, which is more than this coupling allows. Keep the speed under {limit} rpm.
peak_limit: "This coupling holds a peak of up to {limit} N·m."
