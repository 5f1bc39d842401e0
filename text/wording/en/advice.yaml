# When nothing passes: what binds, and the changes that work.
title: What would pass
line: "{text} Then {code} passes."
though_soft: "{step} This gives a rubber sleeve, which is soft for this application."
binds: "The nearest is the {coupling}. {summary}"
friction_binds: "Friction on the Ø{bore} shaft is the limit. The nearest is the {coupling}. {summary}"
key_binds: "The key in the Ø{bore} shaft is the limit. The nearest is the {coupling}. {summary}"

any_spider: Allow another spider.
any_hub: Allow other hubs.
any_family: Allow another family.
any_coupling: Leave family, hubs and spider open.
key_driver: Key the driver shaft.
key_driven: Key the driven shaft.
key_both: Key both shafts.
thicker_driver_shaft: Use a thicker driver shaft, Ø{value}.
thicker_driven_shaft: Use a thicker driven shaft, Ø{value}.
thicker_both_shafts: Use thicker shafts, both Ø{value}.
thinner_driver_shaft: Turn the driver shaft down to Ø{value}, if it stays strong enough.
thinner_driven_shaft: Turn the driven shaft down to Ø{value}, if it stays strong enough.
thinner_both_shafts: Turn both shafts down to Ø{value}, if they stay strong enough.
longer_shaft: "{what}: use {value} {unit}."
inertias: "Give the inertias that are missing. This example has driver {driver} and load {load}, and yours may differ."
inertia: "{value} {unit}"
lower_peak: Limit the peak torque to {value} N·m.
state_peak: State the peak torque, if it is no more than {value} N·m.
light_shocks: State that shocks are light, if they are.
allow: "{what}: allow {value} {unit}."
no_limit: "{what}: drop this limit."
distance: Set the shaft ends {value} {unit} apart.
any_distance: Set the shaft ends to suit the coupling.
align: Align the shafts to {share} % of the stated misalignment.
align_fully: Take the misalignment out.
cooler: Keep the coupling at {value} {unit} or below.
warmer: Keep the coupling at {value} {unit} or above.
fewer_starts: Start at most {value} times an hour.
slower_slide: Move at {value} {unit} or less.
slower: Run at {value} rpm or less, with the same torque.
lower_torque: Lower the torques to {share} %, which is a nominal {value} N·m.
though_elastic: "{step} This gives a general-purpose coupling, which is soft for this application."
only_elastic: "Only a general-purpose coupling passes, and it is too soft for a servo axis. {limit}"
state_hours: State the hours a day, if they are no more than {value}.
only_soft: "Only a rubber sleeve passes, and it is too soft for a servo axis. {limit}"
peak_up_to: "If the peak torque is at most {value} N·m, state it."
