nominal_torque: Nennmoment
nominal_torque_also: Nenndrehmoment; Drehmoment
power: Leistung
power_also: Nennleistung; Motorleistung
speed: Drehzahl
driver_shaft: Motorwelle
driver_shaft_also: Antriebswelle
driven_shaft: Abtriebswelle
drive_name: Antriebsname
motor: Motor
motor_also: Servomotor; Motortyp
motor_brake: Motorbremse
gearhead_ratio: Übersetzung Motorgetriebe
mechanism: Mechanik
moving_mass: Bewegte Masse
screw_lead: Spindelsteigung
screw_diameter: Spindeldurchmesser
screw_length: Spindellänge
pulley_diameter: Wirkdurchmesser
pulley_diameter_also: Riemenscheibendurchmesser; Ritzeldurchmesser
table_diameter: Tischdurchmesser
linear_speed: Geschwindigkeit
linear_speed_also: Verfahrgeschwindigkeit
ramp_time: Hochlaufzeit
ramp_time_also: Beschleunigungszeit
incline: Neigung
process_force: Prozesskraft
gear_ratio: Übersetzung zur Mechanik
extra_inertia: Zusatzträgheit
friction: Reibwert
efficiency: Wirkungsgrad
motor_frame: Motorbaugröße
keyway: Wellen mit Passfeder
keyway_also: Passfeder; Passfedernut
driver_keyway: Motorwelle mit Passfeder
driven_keyway: Abtriebswelle mit Passfeder
driver_shaft_fit: Passung Motorwelle
driven_shaft_fit: Passung Abtriebswelle
driver_shaft_length: Länge der Motorwelle
driven_shaft_length: Länge der Abtriebswelle
shaft_distance: Wellenabstand
peak_torque: Spitzenmoment
peak_torque_also: Spitzendrehmoment
load_peak_torque: Spitzenmoment Abtriebseite
load_torque_during_peak: Lastmoment während der Spitze
driver_inertia: Massenträgheitsmoment Motor
driver_inertia_also: Massenträgheitsmoment; Trägheitsmoment Motor
load_inertia: Massenträgheitsmoment Last
load_inertia_also: Tabellenwert Trägheitsmoment; Trägheitsmoment Last; Lastträgheitsmoment
temperature: Temperatur
temperature_also: Betriebstemperatur; Umgebungstemperatur
lowest_temperature: Tiefste Temperatur
starts_per_hour: Anläufe pro Stunde
starts_per_hour_also: Starts pro Stunde; Anlaufhäufigkeit
hours_per_day: Betriebsstunden pro Tag
hours_per_day_also: Stunden pro Tag; tägliche Betriebsdauer
shock: Art des Stoßes
shock_also: Stoß; Stoßart
application: Anwendung
backlash_free: Spielfrei
reversing: Reversierbetrieb
atex: Explosionsgefährdeter Bereich
prime_mover: Antriebsmaschine
driven_machine: Arbeitsmaschine
load_class: Belastungsart
rigidity_factor: Drehsteifigkeitsfaktor
shock_factor: Stoßfaktor
temperature_factor: Temperaturfaktor
service_factor: Betriebsfaktor
key_pressure: Flächenpressung der Passfeder
axial_misalignment: Axiale Abweichung
radial_misalignment: Radiale Abweichung
angular_misalignment: Winkelabweichung
alternating_torque: Wechseldrehmoment
load_alternating_torque: Wechseldrehmoment Abtriebseite
alternating_frequency: Erregerfrequenz
damping: Dämpfung
max_diameter: Größter Durchmesser
max_length: Größte Länge
max_twist: Größter Verdrehwinkel
family: Baureihe
hub: Naben
hub_also: Nabe
spider: Zahnkranz

group_drive: Antrieb
group_motor: Motor
group_machine: Maschine
group_shafts: Wellen
group_loads: Lastspitzen und Massen
group_service: Betrieb
group_factors: Eigene Faktoren
group_misalignment: Lageabweichungen
group_vibration: Schwingungen
group_limits: Grenzen und Vorgaben

"yes": ja
yes_also: wahr; j
"no": nein
no_also: falsch
light: leicht
medium: mittel
strong: stark
general: allgemein
machine_tool: Werkzeugmaschine
machine_tool_also: Werkzeugmaschinen
positioning: Positioniersystem
positioning_also: Positioniersysteme
encoder: Drehgeber
electric_motor: Elektromotor
multi_cylinder: Mehrzylindermotor
two_three_cylinder: Motor mit 2 oder 3 Zylindern
single_cylinder: Einzylindermotor
normal: normal
heavy: schwer
very_heavy: sehr schwer
screw: Spindelachse
screw_also: Spindel; Kugelgewindetrieb; Gewindespindel
belt: Riemenachse
belt_also: Riemen; Zahnriemen
rack: Zahnstangenachse
rack_also: Zahnstange
table: Rundtisch
table_also: Drehtisch
belt_drive: Riementrieb
small_generator: kleiner Generator
small_fan: kleiner Ventilator
small_fan_also: kleiner Lüfter
light_conveyor: leichter Förderer
liquid_agitator: Rührwerk für Flüssigkeiten
centrifugal_pump: Kreiselpumpe
piston_pump_6_cylinders: Kolbenpumpe, 6 Zylinder
rotary_compressor: Rotationsverdichter
screw_compressor: Schraubenverdichter
screw_compressor_also: Schraubenkompressor
winding_drum: Wickeltrommel
woodworking_machine: Holzbearbeitungsmaschine
piston_pump_4_to_6_cylinders: Kolbenpumpe, 4 bis 6 Zylinder
sand_pump: Sandpumpe
press: Presse
large_fan: großer Ventilator
large_fan_also: großer Lüfter
mill: Mühle
rubber_processing: Gummiverarbeitung
piston_pump_1_to_2_cylinders: Kolbenpumpe, 1 oder 2 Zylinder
plunger_pump: Plungerpumpe
punch: Stanze
B: blau, 80 Sh A
B_also: blau
G: gelb, 92 Sh A
G_also: gelb
R: rot, 98 Sh A
R_also: rot
V: grün, 64 Sh D
V_also: grün
plain_bore: Fertigbohrung
taper_bush: Taper-Buchse

id: Kennung
id_also: Pos; Position; Nr
order_code: Bestellbezeichnung
order_code_also: Bestellcode
quantity: Menge
quantity_also: Anzahl; Stückzahl
total: Summe
total_also: Gesamt; Gesamtsumme; Gesamtergebnis

error_key: "Der Lastfall kennt keine Angabe '{name}'."
error_key_remedy: "Meinten Sie „{nearest}“?"
error_twice: "Die Angabe „{key}“ steht doppelt."
error_twice_customer: "Die Angabe „{key}“ steht doppelt. Bitte teilen Sie uns mit, welcher Wert gilt."
error_missing: "Die Angabe „{key}“ fehlt."
error_missing_remedy: "Bitte geben Sie den Wert in {unit} an."
error_missing_customer: "Bitte nennen Sie uns {wanted}."
error_no_torque: "Die Angabe „{key}“ fehlt."
error_no_torque_remedy: "Bitte geben Sie den Wert in N·m an, oder „{power}“ in kW, einen Motor oder eine Mechanik."
error_no_torque_customer: "Bitte nennen Sie uns das Nennmoment oder die Leistung des Antriebs."
error_disagree: "„{nominal_torque}“ ist {stated} N·m, aus „{key}“ und „{speed}“ folgen aber {from_power} N·m."
error_disagree_remedy: "Das Moment darf höher sein, aber höchstens 5 % niedriger."
error_disagree_customer: "Das Nennmoment ist mit {stated} N·m angegeben, aus Leistung und Drehzahl folgen aber {from_power} N·m. Bitte teilen Sie uns mit, was gilt."
error_frame_shaft: "Die Motorbaugröße {frame} hat eine Welle von {shaft} mm, „{key}“ ist aber {stated} mm."
error_frame_shaft_remedy: "Bitte geben Sie nur eines von beiden an."
error_frame_shaft_customer: "Die Baugröße {frame} hat eine Welle von {shaft} mm, angegeben sind aber {stated} mm. Bitte teilen Sie uns mit, was gilt."
error_not_a_duty: "Ein Lastfall besteht aus Schlüsseln und Werten, nicht aus {value}."
error_number: "Der Wert '{value}' für „{key}“ ist keine endliche Zahl."
error_number_customer: "Wir können '{value}' für „{key}“ nicht als Zahl lesen. Bitte nennen Sie uns den Wert."
error_fraction: "Der Wert '{value}' für „{key}“ ist ein Bruch."
error_fraction_remedy: "Bitte schreiben Sie ein Maß in Zoll wie 7/8 in."
error_fraction_customer: "Bitte teilen Sie uns mit, ob '{value}' für „{key}“ in Zoll gemeint ist, oder nennen Sie das Maß in mm."
error_text: "Der Wert '{value}' für „{key}“ ist kein Name."
error_unit: "Der Wert '{value}' für „{key}“ hat die unbekannte Einheit '{unit}'."
error_unit_remedy: "Erlaubt sind: {units}."
error_unit_customer: "Wir können die Einheit von '{value}' für „{key}“ nicht lesen. Bitte nennen Sie uns Wert und Einheit."
error_ambiguous: "Der Wert '{value}' für „{key}“ ist zweideutig."
error_ambiguous_remedy: "Bitte schreiben Sie {thousands} oder {decimal}."
error_ambiguous_customer: "Bitte teilen Sie uns mit, ob '{value}' für „{key}“ {thousands} oder {decimal} bedeutet."
error_ratio: "Der Wert '{value}' für „{key}“ ist zweideutig."
error_ratio_remedy: "Bitte schreiben Sie {figure} für ein Getriebe ins Langsame, und eine Zahl unter 1 für eines ins Schnelle."
error_ratio_customer: "Bitte teilen Sie uns mit, ob '{value}' für „{key}“ ins Langsame oder ins Schnelle übersetzt."
error_choice: "Der Wert '{value}' für „{key}“ ist keiner der Werte {choices}."
error_choice_customer: "Bitte teilen Sie uns mit, was '{value}' für „{key}“ bedeutet."
error_machine: "Der Wert '{value}' für „{key}“ steht nicht in unserer Liste."
error_machine_remedy: "Bitte geben Sie „{load_class}“ an: leicht, normal, schwer oder sehr schwer."
error_machine_customer: "Bitte teilen Sie uns mit, ob die Belastung durch die Maschine '{value}' leicht, normal, schwer oder sehr schwer ist."
error_positive: "Der Wert {value} für „{key}“ muss größer als 0 und höchstens {most}{unit} sein."
error_range: "Der Wert {value} für „{key}“ muss zwischen {least} und {most}{unit} liegen."
error_pending: "Der Wert '{value}' für „{key}“ steht noch aus."
error_pending_remedy: "Bitte geben Sie den Wert an, oder lassen Sie das Feld leer, wenn es keinen gibt."
error_pending_customer: "Für „{key}“ ist '{value}' angegeben. Bitte nennen Sie uns den Wert, sobald er feststeht."
error_two_figures: "Die Angabe '{value}' für „{key}“ nennt zwei Werte oder einen Bereich."
error_two_figures_remedy: "Bitte geben Sie einen Wert an. Ein Antrieb mit zwei Drehzahlen braucht für jede einen Lastfall oder eine Zeile."
error_two_figures_customer: "Die Angabe '{value}' für „{key}“ nennt zwei Werte oder einen Bereich. Bitte nennen Sie uns den Wert für jeden Betriebspunkt."
error_share: "Der Wert '{value}' für „{key}“ liegt unter dem Nennmoment."
error_share_remedy: "Bitte schreiben Sie 300 % für das Dreifache."
error_share_customer: "Der Wert '{value}' für „{key}“ liegt unter dem Nennmoment. Bitte nennen Sie uns die Spitze in N·m."

wanted_speed: "die Drehzahl des Antriebs"
wanted_driver_shaft: "den Durchmesser der Motorwelle"
wanted_driven_shaft: "den Durchmesser der Abtriebswelle"
wanted_moving_mass: "die bewegte Masse"
wanted_screw_lead: "die Steigung der Spindel"
wanted_screw_diameter: "den Durchmesser der Spindel"
wanted_screw_length: "die Länge der Spindel"
wanted_pulley_diameter: "den Wirkdurchmesser der Riemenscheibe oder des Ritzels"
wanted_table_diameter: "den Durchmesser des Tisches"
wanted_linear_speed: "die Verfahrgeschwindigkeit der Achse"
wanted_ramp_time: "die Hochlaufzeit der Achse"

holding_torque: Haltemoment
motor_type: Motorart
motor_type_also: Anlaufart; Anlauf
axial_stiffness: Steifigkeit von Mutter und Lagern
max_position_error: Größter Wegfehler, Kupplung allein
max_position_error_also: Größter Wegfehler
sand_pump_also: Schlammpumpe
servo: Servo
servo_also: Servomotor; Servoantrieb; Servoachse
stepper: Schrittmotor
direct_on_line: Direktanlauf
direct_on_line_also: direkt; Direktstart; Netz; Netzbetrieb; Stern-Dreieck; Sanftanlauf; Sanftstarter; Softstarter
inverter: Umrichter
inverter_also: FU; Frequenzumrichter; Umrichterbetrieb
beside_a_kind: Motor
beside_a_kind_also: Antrieb; Achse; Anlauf; Betrieb; mit; am
questions: "{questions}"
wanted_nominal_torque: das Nennmoment oder die Leistung des Antriebs
wanted_power: die Leistung des Motors
wanted_prime_mover: die Zylinderzahl des Verbrennungsmotors
wanted_gearhead_ratio: die Übersetzung des Getriebes am Motor
wanted_holding_torque: das Haltemoment des Schrittmotors
error_which_machine: "'{value}' für „{key}“ benennt keine einzelne Maschine unserer Liste. Am nächsten: {choices}."
error_which_machine_remedy: "Passt keine davon, geben Sie bitte „{load_class}“ an: leicht, normal, schwer oder sehr schwer."
error_which_machine_customer: "Bitte teilen Sie uns mit, welche Art von Maschine '{value}' ist: {choices}."
agitator: "Rührwerk"
agitator_also: "Rührer"
centrifugal_compressor: "Kreiselverdichter"
centrifugal_compressor_also: "Radialverdichter; Turboverdichter"
centrifugal_blower: "Radialgebläse"
centrifugal_blower_also: "Kreiselgebläse"
belt_conveyor: "Förderband"
belt_conveyor_also: "Bandförderer; Gurtförderer; Transportband"
dynamometer: "Leistungsbremse"
line_shaft: "Transmissionswelle"
generator: "Generator"
fan: "Ventilator"
fan_also: "Lüfter"
rotary_pump: "Rotationspumpe"
rotary_pump_also: "Zahnradpumpe; Flügelzellenpumpe; Drehkolbenpumpe; Schraubenpumpe; Schraubenspindelpumpe; Exzenterschneckenpumpe"
rubber_extruder: "Gummiextruder"
rotary_screen: "Trommelsieb"
textile_machine: "Textilmaschine"
hoist: "Hebezeug"
hoist_also: "Hubwerk; Seilwinde"
bucket_elevator: "Becherwerk"
cooling_tower_fan: "Kühlturmventilator"
cooling_tower_fan_also: "Kühlturmlüfter"
piston_pump: "Kolbenpumpe"
axial_piston_pump: "Axialkolbenpumpe"
axial_piston_pump_also: "Radialkolbenpumpe"
piston_compressor: "Kolbenverdichter"
piston_compressor_also: "Kolbenkompressor"
calender: "Kalander"
positive_displacement_blower: "Drehkolbengebläse"
positive_displacement_blower_also: "Rootsgebläse"
reciprocating_conveyor: "Schwingförderer"
reciprocating_conveyor_also: "Schüttelrinne"
crusher: "Brecher"
rubber_mixer: "Gummimischer"
vibrating_screen: "Schwingsieb"
vibrating_screen_also: "Rüttelsieb"
liquid_agitator_also: "Flüssigkeitsmischer"
rated_speed: "Nenndrehzahl"
start_factor: "Anlauffaktor"
max_utilisation: "Höchste Auslastung"
max_utilisation_also: "Max. Auslastung"
wanted_rated_speed: "die Nenndrehzahl des Motors"
wanted_peak_torque: "das Spitzenmoment des Motors"
wanted_motor: "den Typ des Motors"
wanted_motor_type: "die Art des Motors"
ball_screw: "Kugelgewindetrieb"
ball_screw_also: "Gewindespindel; Kugelumlaufspindel; Linearachse; Vorschubachse"
wanted_alternating_torque: "die Amplitude des Wechselmoments des Motors"
wanted_driver_inertia: "das Trägheitsmoment des Antriebs"
wanted_load_inertia: "das Trägheitsmoment der Arbeitsmaschine"
