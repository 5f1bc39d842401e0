title: Was bestehen würde
line: "{text} Dann besteht {code}."
though_soft: "{step} Das ergibt eine Gummihülse, die für diese Anwendung weich ist."
binds: "Am nächsten kommt: {coupling}. {summary}"
friction_binds: "Der Reibschluss auf der Welle Ø{bore} begrenzt. Am nächsten kommt: {coupling}. {summary}"
key_binds: "Die Passfeder der Welle Ø{bore} begrenzt. Am nächsten kommt: {coupling}. {summary}"

any_spider: Einen anderen Elastomerstern zulassen.
any_hub: Andere Naben zulassen.
any_family: Eine andere Baureihe zulassen.
any_coupling: Baureihe, Naben und Elastomerstern offen lassen.
key_driver: Die Motorwelle mit Passfeder ausführen.
key_driven: Die Abtriebswelle mit Passfeder ausführen.
key_both: Beide Wellen mit Passfeder ausführen.
thicker_driver_shaft: Eine dickere Motorwelle wählen, Ø{value}.
thicker_driven_shaft: Eine dickere Abtriebswelle wählen, Ø{value}.
thicker_both_shafts: Dickere Wellen wählen, beide Ø{value}.
thinner_driver_shaft: Die Motorwelle auf Ø{value} abdrehen, wenn sie stark genug bleibt.
thinner_driven_shaft: Die Abtriebswelle auf Ø{value} abdrehen, wenn sie stark genug bleibt.
thinner_both_shafts: Beide Wellen auf Ø{value} abdrehen, wenn sie stark genug bleiben.
longer_shaft: "{what}: {value} {unit} vorsehen."
inertias: "Die fehlenden Trägheitsmomente angeben. Dieses Beispiel hat Motor {driver} und Last {load}; Ihre können abweichen."
inertia: "{value} {unit}"
lower_peak: Das Spitzenmoment auf {value} N·m begrenzen.
state_peak: Das Spitzenmoment angeben, falls es höchstens {value} N·m beträgt.
light_shocks: Leichte Stöße angeben, falls das zutrifft.
allow: "{what}: {value} {unit} zulassen."
no_limit: "{what}: diese Grenze aufheben."
distance: Die Wellenenden auf {value} {unit} Abstand setzen.
any_distance: Den Wellenabstand nach der Kupplung richten.
align: Die Wellen auf {share} % der genannten Lageabweichung ausrichten.
align_fully: Die Lageabweichung beseitigen.
cooler: Die Kupplung bei höchstens {value} {unit} halten.
warmer: Die Kupplung bei mindestens {value} {unit} halten.
fewer_starts: Höchstens {value}-mal pro Stunde anlaufen.
slower_slide: Mit höchstens {value} {unit} verfahren.
slower: Mit höchstens {value} min⁻¹ bei gleichem Drehmoment fahren.
lower_torque: Die Drehmomente auf {share} % senken, also auf ein Nennmoment von {value} N·m.
though_elastic: "{step} Das ergibt eine Standardkupplung, die für diese Anwendung weich ist."
only_elastic: "Nur eine Standardkupplung besteht, und die ist für eine Servoachse zu weich. {limit}"
state_hours: Die Betriebsstunden je Tag angeben, falls es höchstens {value} sind.
only_soft: "Nur eine Gummimanschette besteht, und die ist für eine Servoachse zu weich. {limit}"
peak_up_to: "Geben Sie das Spitzenmoment an, wenn es höchstens {value} N·m beträgt."
