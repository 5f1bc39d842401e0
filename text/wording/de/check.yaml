nominal_torque: Nennmoment
design_power: Auslegungsleistung
peak_torque: Spitzenmoment
acceleration_torque: Beschleunigungsmoment
resonance: Resonanzdurchfahrt
alternating_torque: Wechseldrehmoment
damping_heat: Dämpfungsleistung
hub_torque_driver: Nabe Motorseite
hub_torque_driven: Nabe Abtriebseite
inner_hub_torque: Innere Naben
friction_driver: Reibschluss Motorseite
friction_driven: Reibschluss Abtriebseite
bore_driver: Bohrung Motorseite
bore_driven: Bohrung Abtriebseite
speed: Drehzahl
critical_speed: Biegekritische Drehzahl
temperature: Temperatur
misalignment: Lageabweichung
shaft_distance: Wellenabstand
backlash: Spiel
atex: ATEX
max_diameter: Stördurchmesser
max_length: Länge
twist: Verdrehwinkel

pass: bestanden
fail: nicht bestanden
unverified: nicht nachgewiesen
skipped: entfällt
rpm: min⁻¹

coupling_inertia_kgm2: "Massenträgheitsmoment der Kupplung, {unit}"
total_inertia_kgm2: "Gesamtes Massenträgheitsmoment, {unit}"
torsional_stiffness_nm_per_rad: Torsionssteifigkeit, N·m/rad
dynamic_stiffness_nm_per_rad: Dynamische Steifigkeit, N·m/rad
twist_at_nominal_deg: Verdrehwinkel bei Nennmoment, °
twist_at_peak_deg: Verdrehwinkel bei Spitzenmoment, °
transmission_error_deg: Übertragungsfehler β, °
radial_force_n: Radialkraft auf die Lager, N
axial_force_n: Axialkraft auf die Lager, N
driver_insertion_mm: Einstecktiefe der Motorwelle, mm
driven_insertion_mm: Einstecktiefe der Abtriebswelle, mm
shaft_distance_mm: Wellenabstand, mm
installed_torque_nm: Übertragbares Moment auf diesen Wellen, N·m
peak_torque_limit_nm: Größtes zulässiges Spitzenmoment des Motors, N·m
inertia_ratio: Trägheitsverhältnis, Last zu Antrieb

over: "{title}: erforderlich {required} {unit}, zulässig {available} {unit} ({over} % darüber)."
used: "{title}: zu {share} % ausgelastet."
because: "{title}: {note}"
nothing_fits: Keine Kupplung besteht diesen Lastfall.
nothing_offered: Keine Baureihe hat die verlangten Naben und Elastomersterne.

no_figure: Der Katalog nennt für diesen Fall keinen Wert.
no_limit: "{what}: Der Katalog nennt keine Grenze."
no_temperature_factor: Der Katalog nennt keinen Temperaturfaktor für {value} °C.
beyond_table: Die Leistungstabelle des Katalogs endet bei {speed} min⁻¹.
needs_inertias: "Dafür werden „{driver}“ und „{load}“ gebraucht."
needs_inertias_customer: "Bitte nennen Sie uns für diesen Nachweis die Massenträgheitsmomente von Motor und Last."
below_resonance: Die Erregung bleibt unter der Resonanz bei {speed} min⁻¹.
unbored: "{code} hat keine Fertigbohrung."
wrong_bore: Die Bohrung hat {bore} mm, die Welle aber {shaft} mm.
bore_range: Eine Welle von {shaft} mm liegt außerhalb der {least} bis {most} mm dieser Nabe.
needs_key: "{code} braucht eine Welle mit Passfeder; der Lastfall nennt keine."
wrong_distance: Der Wellenabstand ist {distance} mm; diese Kupplung überbrückt {least} bis {most} mm.
has_backlash: Eine Nabe mit Stellschraube ist nicht spielfrei.
jaws_have_backlash: Die Klauen dieser Kupplung haben Spiel.
no_alternating_rating: Der Katalog nennt für diese Kupplung kein zulässiges Wechseldrehmoment.
no_stiffness: Ein Verbrennungsmotor regt Schwingungen an, und der Katalog nennt keine Steifigkeit, mit der sich die Resonanz prüfen ließe.
near_firing_order: Der Motor regt diese Kupplung nahe ihrer Resonanz an, und der Katalog nennt kein zulässiges Wechseldrehmoment.
temperature_fail: "{value} °C liegt außerhalb von {coldest} bis {hottest} °C."
temperature_unverified: "{value} °C liegt außerhalb von {coldest} bis {hottest} °C; dort nennt der Katalog keine Grenze."
own_key: Eigene Rechnung der Passfeder.
own_bending: Eigene Rechnung, Rohr an beiden Elastomersternen gelenkig gelagert.
own_friction: "Eigene Regel: Der Reibschluss allein muss die Spitze halten, sonst öffnet sich das Spiel der Passfeder."
no_certificate: Der Hersteller bietet diese Kupplung nicht mit ATEX-Bescheinigung an.
engine_needs_vibration: "Ein Verbrennungsmotor regt Schwingungen an. Bitte geben Sie an: {keys}."
engine_needs_vibration_customer: "Ein Verbrennungsmotor regt Schwingungen an. Bitte nennen Sie uns für den Nachweis diese Werte: {keys}."
not_for_engines: Ein Verbrennungsmotor regt Schwingungen an, für die der Katalog keinen Wert nennt.
error_lowest: "Die tiefste Temperatur von {lowest} °C liegt über der Temperatur von {highest} °C."
error_part: "{code} ist ein Einzelteil."
error_part_remedy: "Bitte prüfen Sie eine ganze Kupplung, zum Beispiel {whole}."

assume_peak_torque: "Das Spitzenmoment ist das {times}-Fache des Nennmoments, {value} N·m. Diese Regel ist unsere."
assume_servo_peak: Das Spitzenmoment ist das {times}-fache Nennmoment, {value} N·m, wie bei Servomotoren. Diese Regel stammt von uns.
assume_load_peak_torque: Die Abtriebseite erzeugt keine eigene Drehmomentspitze.
assume_load_torque_during_peak: Während einer Spitze wirkt kein Lastmoment.
assume_temperature: Die Temperatur ist {value} °C.
assume_starts_per_hour: Es gibt bis zu {value} Anläufe pro Stunde.
assume_hours_per_day: Der Antrieb läuft bis zu {value} Stunden am Tag.
assume_added_terms: "SF1 ist der Betriebsfaktor, SF2 der Temperaturfaktor und SF3 der Anlauffaktor. Nach unserer eigenen Regel gilt SF1 auch für das Nenndrehmoment, SF2 und SF3 auch für die Spitze. {maker} verlangt weniger."
assume_axial_opening: Der axiale Versatz zieht die Naben auseinander. Ein Zusammenschieben erlaubt der Katalog nicht.
load_class_from_reversing: "Der Antrieb wechselt die Drehrichtung, daher gilt die Belastungsart {value}. Diese Regel stammt von uns."
assume_rigidity: "Anwendung: {application}, mit S_D = {value}."
assume_no_backlash: Diese Anwendung muss spielfrei sein; Naben mit Stellschraube scheiden aus.
assume_coldest: Der Katalog nennt keine tiefste Temperatur. Wir lassen bis {value} °C zu.
assume_driver_keyless: Die Motorwelle hat keine Passfeder.
assume_backlash: Etwas Spiel ist zulässig.
assume_prime_mover: Die Antriebsmaschine ist ein Elektromotor.
assume_load_class: Die Belastungsart ist normal.
assume_whole_peak: Ohne beide Massenträgheitsmomente erreicht die ganze Spitze die Kupplung (Massenfaktor 1).
assume_alternating_frequency: Das Drehmoment wechselt einmal je Umdrehung, mit {value} Hz.
assume_damping: Die Dämpfung des Elastomersterns ist ψ = {value}, ein üblicher Wert für Polyurethan. Der Katalog nennt keinen.
assume_keyless: Die Wellen haben keine Passfedern.
assume_driven_keyless: Die Abtriebswelle hat keine Passfeder.
assume_key_pressure: Die Flanke einer Passfeder trägt 200 N/mm² in Aluminium und 250 in Stahl oder Gusseisen.
assume_shaft_distance: Der Wellenabstand richtet sich nach der Kupplung.
assume_aligned: Es ist keine Lageabweichung angegeben, daher wird keine geprüft.
assume_summed: Die Lageabweichungen, je als Anteil ihrer Grenze, müssen zusammen unter 100 % bleiben. Diese Regel stammt von uns.
own_factor: "{what} {value} ist eine eigene Vorgabe, anstelle des Katalogwerts {listed}."
own_factor_unlisted: "{what} {value} ist eine eigene Vorgabe. Der Katalog nennt für diesen Fall keinen."
shock_from_load_class: "Die Belastungsart ist {other}, daher gelten die Stöße als {heard}. Diese Regel stammt von uns."
load_class_from_shock: "Die Stöße sind {other}, daher gilt die Belastungsart {heard}. Diese Regel stammt von uns."
own_factor_lower: "{what} {value} ist eine eigene Vorgabe; der Katalogwert {listed} für diesen Lastfall ist höher und gilt."
borrowed_factor: "{what} {value} gehört nicht zum Verfahren dieses Herstellers. Nach unserer Regel gilt er, wo er mehr verlangt."
other_edition: "Die Werte stammen aus der Ausgabe „{edition}“."

motor_torque: Motormoment
position_error: Wegfehler, Kupplung allein
natural_frequency_hz: Eigenfrequenz, Kupplung allein, Hz
resonance_speed_rpm: Resonanzdrehzahl, Kupplung allein, 1/min
position_error_um: Wegfehler am Schlitten, Kupplung allein, µm
position_error_arcmin: Winkelfehler am Tisch, Kupplung allein, arcmin
axis_stiffness_n_per_um: Steifigkeit der ganzen Achse, N/µm
axis_frequency_hz: Eigenfrequenz der ganzen Achse, Hz
coupling_share: Anteil der Kupplung an der Nachgiebigkeit der Achse
short_shaft: Die Welle ist {length} mm lang. Diese Nabe hat einen Sitz von {depth} mm und braucht mindestens {least} mm.
thin_fit: Eine Welle mit der Passung {fit} kann dünner sein als h7. Dafür ist kein Reibmoment angegeben.
own_share: "Eigene Regel: Eine kurze Welle überträgt ihren Anteil am Nabenmoment."
assume_shock: "Die Stöße sind: {value}."
assume_servo_rigidity: Die Anwendung ist {application}. S_D = {value}, wie im Servo-Beispiel von SIT.
assume_peak_of_kind: "Das Spitzenmoment ist das {times}-Fache des Nennmoments, {value} N·m. Das ist unsere Regel für die Motorart: {kind}."
assume_driver_length: Die Antriebswelle ist mindestens {least} mm lang, für einen Sitz von {depth} mm.
assume_driven_length: Die Abtriebswelle ist mindestens {least} mm lang, für einen Sitz von {depth} mm.
axial_misalignment_against: Der axiale Versatz ist {offset} mm; diese Kupplung erlaubt {limit} mm.
radial_misalignment_against: Der radiale Versatz ist {offset} mm; diese Kupplung erlaubt {limit} mm.
angular_misalignment_against: Der Winkel ist {offset}°; diese Kupplung erlaubt {limit}°.
shares_summed: Die Anteile an diesen Grenzen ergeben zusammen {used} % und müssen unter 100 % bleiben.
assume_driver_key_out: "{code} hat keine Nut. Nehmen Sie die Passfeder aus der Antriebswelle."
assume_driven_key_out: "{code} hat keine Nut. Nehmen Sie die Passfeder aus der Abtriebswelle."
suspect_figure: "Fragliche Angabe"
max_utilisation: "Auslastung"
reserve: "{title} ist zu {used} % ausgelastet, erlaubt sind höchstens {limit} %."
needs_temperature_factor: "Der Katalog hat keinen Temperaturfaktor für {value} °C."
needs_temperature_factor_remedy: "Bitte erfragen Sie ihn beim Hersteller, und geben Sie ihn als „{key}“ an."
needs_start_factor: "Der Katalog hat keinen Anlauffaktor für {value} Anläufe pro Stunde."
needs_start_factor_remedy: "Bitte erfragen Sie ihn beim Hersteller, und geben Sie ihn als „{key}“ an."
assume_nominal_as_peak: "Die angegebene Spitze liegt unter dem Nennmoment; es zählen {value} N·m."
assume_keyed: "Beide Wellen haben eine Passfeder."
assume_driver_keyed: "Die Antriebswelle hat eine Passfeder."
assume_driven_keyed: "Die Abtriebswelle hat eine Passfeder."
assume_firing_frequency: "Das Moment wechselt mit der Drehzahl oder der Zündfrequenz des Motors, je nachdem, was näher an der Resonanz liegt."
