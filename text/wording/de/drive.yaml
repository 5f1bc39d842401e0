title: Abgeleitete Werte
units: "Eingesetzt sind mm, kg, N, N·m, kg·m², m/min, min⁻¹, s und Grad."
machine_peak: Spitze, die die Maschine verlangt
inertia_ratio: Trägheitsverhältnis
machine_peak_unit: N·m
position_error_um_unit: µm
position_error_arcmin_unit: arcmin
natural_frequency_hz_unit: Hz
inertia_ratio_unit: ""

start: Was ist bekannt?
start_torque: Drehmoment
start_servo: Servomotor
start_frame: Baugröße
start_machine: Maschine
start_replace: Alte Kupplung
hint_torque: "Moment oder Leistung angeben. Andere Einheiten gehen auch: 90 lbf in, 7,5 hp, 3/4 in."
hint_frame: Aus einer Baugröße nach IEC oder NEMA folgt die Motorwelle mit Passfeder.
hint_machine: "Aus der Größe der Maschine folgen Moment, Drehzahl und Trägheit. Der Motor ergibt die Spitze."
hint_replace: Die Bezeichnung einer ROTEX GS, ROTEX oder HRC, auch unvollständig. Mit Moment, Drehzahl und Wellen wird unsere auch geprüft.

of_motor: "{motor}: {source}"
of_machine: "{machine}: {source}"
of_braked_motor: "{motor} mit Bremse: {source}"
of_power: Die genannte Leistung
of_frame: "Baugröße {frame}: {source}"
unconfirmed: unbestätigt
of_screw_axis: Eine Spindelachse, nach unserer Regel
of_screw: Die Spindelachse
of_belt: Die Riemenachse, mit P = π·D
of_rack: Die Zahnstangenachse, mit P = π·D
of_table: Der Rundtisch, mit P = π·D
of_twist: Die Verdrehung der Kupplung bei der Spitze
of_two_masses: Zwei Massen allein an der Kupplung, mit Naben
of_inertias: Last zu Antrieb, ohne die Kupplung

source_frames: EuroGrip-Katalog, Tabelle 8
source_nema: "NEMA MG 1"
source_machines: EuroGrip-Katalog, Tabelle 6
source_yaskawa: Yaskawa Σ-7, Produkthandbuch der Servomotoren
source_mitsubishi: Mitsubishi MR-JE, Motordaten

assume_friction: Der Reibwert ist {value}.
assume_efficiency: Der Wirkungsgrad der Mechanik ist {value}.
assume_level: Die Achse liegt waagerecht.
assume_disc: Der Tisch ist eine ausgewuchtete, gleichmäßige Scheibe. Reibung und Prozesskraft wirken am Rand.
assume_no_force: Es wirkt keine Prozesskraft.
assume_no_wheels: "Riemenscheiben, Ritzel und Getriebe haben keine eigene Trägheit."
assume_no_wheels_remedy: "Bitte geben Sie diese als „{key}“ an."
assume_no_brake: Der Motor hat keine Bremse.
assume_gentle_brake: Das Bremsmoment ist nicht größer als das Spitzenmoment des Motors.
assume_ideal_gearhead: Das Motorgetriebe hat weder Verluste noch eigene Trägheit.

milder: "{what}: Die Angabe {own}{unit} gilt, ist aber milder als {ours}{unit}, wie es aus dem Antrieb folgt."
jam: Die Spitze von {value} N·m verlangt die Maschine. Beim Blockieren zählt die Spitze des Motors; diese Kupplung hält bis {limit} N·m.
jam_alone: Die Spitze von {value} N·m verlangt die Maschine. Beim Blockieren zählt die Spitze des Motors.
lifts: Die Last wird gehoben. Bricht ein Balg oder eine Hülse oder rutscht eine Nabe, fällt sie; deshalb auf der Lastseite sichern.
weak_motor: Die Maschine verlangt dauernd {asked} N·m, mehr als das Nennmoment des Motors von {given} N·m. Geprüft ist mit dem Wert der Maschine.
weak_drive: Die Maschine verlangt dauernd {asked} N·m, mehr als das genannte Nennmoment von {given} N·m.
may_have_play: "Diese Achse ist als allgemeiner Antrieb geprüft, der Spiel haben darf."
may_have_play_remedy: "Wenn sie positioniert, setzen Sie bitte „{key}“ auf Positioniersystem."
may_have_play_customer: "Diese Achse ist als allgemeiner Antrieb geprüft, der Spiel haben darf. Bitte teilen Sie uns mit, falls sie genau positionieren muss."
slow_motor: Die Rampe verlangt {asked} N·m, mehr als das Spitzenmoment des Motors von {given} N·m.
fast_motor: Der Antrieb verlangt {asked} min⁻¹ vom Motor, mehr als dessen Höchstdrehzahl von {given} min⁻¹.
heavy_load: Die Last hat die {ratio}-fache Trägheit des Motors. Über dem {limit}-Fachen ist ein Servo schwer zu regeln.
brake_unlisted: Die Liste nennt für {motor} keine Trägheit mit Bremse; es gilt die ohne.
other_shaft: "{motor} steht mit einer Welle Ø{shaft} in der Liste. Es gilt die angegebene Motorwelle."
frame_unconfirmed: Die Welle Ø{shaft} der Baugröße {frame} ist unbestätigt. Bitte mit der Motorzeichnung vergleichen.
frame_of_stepper: "{frame} bleibt unberücksichtigt: Die Größe eines Schrittmotors legt keine Welle fest."
frame_of_gearhead: "Baugröße {frame} bleibt unberücksichtigt: Die Kupplung sitzt auf der Getriebewelle."

error_power: "Die Motorangabe '{value}' nennt eine andere Leistung als die von {motor}."
error_brake_customer: "Bitte teilen Sie uns mit, ob der Motor '{value}' eine Bremse hat."
error_gearhead: "„{key}“ braucht einen Motor aus der Liste, eine Beschreibung wie 400 W Servo 3000 U/min oder eine Leistung mit Nenndrehzahl."
error_gearhead_remedy: "Bitte geben Sie sonst die Werte am Getriebeausgang an: Momente × {ratio}, Drehzahl ÷ {ratio}, Trägheit × {ratio}²."
error_gearhead_customer: "Bitte nennen Sie uns die Momente und die Drehzahl am Getriebeausgang."
error_frame: "Die Motorbaugröße '{value}' ist nicht bekannt."
error_frame_remedy: "Möglich sind IEC 56 bis 280 (IEC 63, 132S) und NEMA 42 bis 449T (184TC). Bitte geben Sie sonst „{driver_shaft}“ an."
error_frame_customer: "Die Motorbaugröße '{value}' kennen wir nicht. Bitte nennen Sie uns den Durchmesser der Motorwelle."
error_frame_either: "Die Motorbaugröße {frame} gibt es nach IEC und nach NEMA."
error_frame_either_remedy: "Bitte schreiben Sie IEC {frame} oder NEMA {frame}."
error_frame_either_customer: "Bitte teilen Sie uns mit, ob der Motor die Baugröße IEC {frame} oder NEMA {frame} hat."
error_stepper_shaft: "Die Angabe „{key}“ fehlt. {frame} ist das Flanschmaß eines Schrittmotors und legt keine Welle fest."
error_stepper_shaft_customer: "Bitte nennen Sie uns {wanted}. {frame} ist das Flanschmaß eines Schrittmotors und legt keine Welle fest."
error_gearhead_shaft_remedy: "Bitte geben Sie die Getriebewelle an."
error_gearhead_shaft_customer: "Bitte nennen Sie uns den Durchmesser der Getriebewelle."
error_no_mechanism: "Die Angabe „{key}“ fehlt; „{stated}“ braucht sie."
error_no_mechanism_remedy: "Möglich sind: {choices}."
error_no_mechanism_customer: "Bitte teilen Sie uns mit, ob der Antrieb eine Spindel, einen Riemen, eine Zahnstange oder einen Rundtisch bewegt."
error_needed: "Die Angabe „{key}“ fehlt; die Mechanik „{mechanism}“ braucht sie."
error_needed_remedy: "Bitte geben Sie den Wert in {unit} an."
error_needed_customer: "Bitte nennen Sie uns {wanted}."
error_foreign: "Die Angabe „{key}“ gehört nicht zur Mechanik „{mechanism}“."
error_foreign_remedy: "Bitte lassen Sie sie weg, oder ändern Sie die Mechanik."
error_table_incline: "Die Angabe „{key}“ gilt nicht für einen Rundtisch; er zählt als ausgewuchtet."
error_table_incline_remedy: "Bitte geben Sie eine Unwucht als „{instead}“ am Rand an."
error_table_max_position_error: "Die Angabe „{key}“ gilt nur für einen Schlitten."
error_table_max_position_error_remedy: "Bitte geben Sie für einen Rundtisch „{instead}“ an."
error_table_max_position_error_customer: "Ein Wegfehler gilt nur für einen Schlitten. Bitte nennen Sie uns den größten Verdrehwinkel, den der Rundtisch zulässt."
error_no_speed: "Die Angabe „{key}“ fehlt."
error_no_speed_remedy: "Bitte geben Sie den Wert in {unit} an, oder nennen Sie den Motor."
error_no_speed_customer: "Bitte nennen Sie uns {wanted} oder den Typ des Motors."
error_beyond: "Aus dem Antrieb folgt für „{figure}“ der Wert {value} {unit}; erlaubt ist höchstens {most}."
error_beyond_remedy: "Bitte prüfen Sie die Einheiten der Angaben."

position_error_um: Wegfehler am Schlitten, Kupplung allein
position_error_arcmin: Winkelfehler am Tisch, Kupplung allein
natural_frequency_hz: Eigenfrequenz, Kupplung allein
axis_stiffness_n_per_um: Steifigkeit der ganzen Achse
axis_stiffness_n_per_um_unit: N/µm
axis_frequency_hz: Eigenfrequenz der ganzen Achse
axis_frequency_hz_unit: Hz
coupling_share: Anteil der Kupplung an der Nachgiebigkeit der Achse
coupling_share_unit: ""
winds_up_um: "Wegfehler {value} µm, Kupplung allein"
winds_up_arcmin: "Winkelfehler {value} arcmin, Kupplung allein"
whole_axis: "ganze Achse {frequency} Hz, mit {share} % ihrer Nachgiebigkeit in der Kupplung"
of_whole_axis: Federn in Reihe am Schlitten, in N/µm
assume_nut_at_far_end: Für die ganze Achse steht der Motor fest, und die Mutter sitzt am fernen Ende einer einseitig festgelagerten Spindel.
assume_screw: Der Kern der Spindel misst das {root}-Fache ihres Durchmessers. E = {elastic} N/mm² und G = {shear} N/mm².
assume_rigid_nut: Mutter und Lager der Spindel sind starr.
assume_rigid_nut_remedy: "Sie können „{key}“ angeben."
no_screw_size: "„{key}“ bleibt unberücksichtigt: Die ganze Achse braucht Durchmesser und Länge der Spindel."
soft_axis: Die ganze Achse gibt bei der Lastspitze um {whole} µm nach, mehr als die erlaubten {limit} µm. Auf die Kupplung allein entfallen {alone} µm.

start_stepper: Schrittmotor
hint_stepper: Mehr als sein Haltemoment gibt ein Schrittmotor nicht ab. Die Drehzahl darf leer bleiben.
hint_servo: Geben Sie einen Teil des Motornamens ein oder eine Beschreibung wie 400 W Servo. Mit der Maschine ergibt sich der Wegfehler.
of_listed_servo: Ein gelisteter Servomotor
of_kind: "Nach unserer Regel für die Motorart: {kind}"
of_motor_text: Die Beschreibung des Motors
of_holding_torque: Das Haltemoment
of_stepper_frame: "{frame} ist eine Schrittmotorgröße"
of_stepper: Ein Schrittmotor kippt bei seinem Haltemoment
of_stepper_speed: Nach unserer Regel für Schrittmotoren
of_encoder: Nach unserer Regel für Drehgeber
of_dimensions: Die angegebenen Maße
diameter: "Ø{value}"

source_yaskawa_200: Yaskawa Σ-7 Produkthandbuch SIEP S800001 36J
source_yaskawa_400: Yaskawa Σ-7 Katalog 400 V
source_mitsubishi_j5: Mitsubishi MELSERVO-J5 Katalog L(NA)03179ENG
source_siemens_s210: Siemens Kataloge SINAMICS S210 und D 32
source_siemens_d21: Siemens Katalog D 21.4 (2017)
source_beckhoff: Beckhoff Betriebsanleitung AM8000 und AM8500, 4.9.1
source_rexroth: Bosch Rexroth MS2N Projektierungsbeschreibung R911347583
source_axis_selection: unbestätigt, aus dem Repository taeyoonkim0829/Axis-Selection
source_delta: unbestätigt, aus einem Skript, das den Katalog Delta ASDA-B3 nennt
of_listed_stepper: Ein gelisteter Schrittmotor
of_part_number: Die Artikelnummer des Motors
source_yaskawa_sigma_2: Yaskawa Σ-II Handbücher
source_mitsubishi_models: im STEP-Modell von Mitsubishi gemessen
source_siemens_v90: Siemens Betriebsanleitung SINAMICS V90 A5E36037884-008
source_siemens_models: im STEP-Modell von Siemens gemessen
source_rexroth_shafts: Bosch Rexroth MS2N Projektierungsbeschreibung R911347583, Ausgabe 07, S. 85
source_motionking: MotionKing Katalog MK1106, Ausgabe 04
source_stepperonline_drawing: StepperOnline Zeichnung A0095
source_stepperonline: StepperOnline Datenblatt
note_minimum_torque: Das Haltemoment ist der Mindestwert von MotionKing. Auch andere Anbieter nutzen diesen Namen; ihr höheres Moment gilt, wenn Sie es angeben.
note_amplifier: Der Motor hat seinen üblichen Verstärker. Ein größerer kann das Spitzenmoment erhöhen.
note_thinner_shaft: Der Motor hat seine übliche Welle. Manche dieser Baureihe gibt es auch mit einer dünneren.
note_cold_peak: Der Motor ist warm. Kalt ist sein Spitzenmoment höher.
assume_second_hand: "Die Daten von {motor} stammen aus zweiter Hand (Quelle: {source}). Bitte vergleichen Sie sie mit dem Typenschild."
motor_unconfirmed: Die Daten von {motor} sind unbestätigt. Bitte vergleichen Sie sie mit Typenschild und Datenblatt.
assume_harshest: "{motor} kann jeder dieser Motoren sein: {names}. Es gelten die ungünstigsten ihrer Werte."
assume_only_match: "'{value}' wird als {motor} gelesen, den einzigen gelisteten Motor mit diesem Anfang."
assume_label: "Zum Motor '{value}' haben wir keine Daten. Es gelten die angegebenen Werte."
assume_stepper_speed: Die Drehzahl beträgt bis zu {value} 1/min.
assume_encoder_torque: Der Drehgeber braucht {value} N·m.
no_motor: "{what} bleibt unberücksichtigt: Der Lastfall nennt keinen gelisteten Motor."

label_near_a_name: "{problem} Es gelten die angegebenen Werte."
label_near_a_name_customer: "Der Motor steht unter diesem Namen nicht in unserer Liste; es gelten die angegebenen Werte."
unknown_motor: "Der Motor '{value}' steht nicht in unserer Liste; wir brauchen daher seine Daten."
unknown_motor_customer: "Zum Motor '{value}' haben wir keine Daten."
near_motor: "Der Motor '{value}' steht nicht in unserer Liste. Am nächsten kommen {names}."
near_motor_customer: "Zum Motor '{value}' haben wir keine Daten. Bitte teilen Sie uns mit, ob es einer von diesen ist: {names}."
one_near_motor: "Der Motor '{value}' steht nicht in unserer Liste. Am nächsten kommt {names}."
one_near_motor_customer: "Zum Motor '{value}' haben wir keine Daten. Bitte teilen Sie uns mit, ob es der {names} ist."
which_motor: "Mit '{value}' kann jeder dieser Motoren gemeint sein: {names}."
which_motor_remedy: Bitte geben Sie den ganzen Namen an.
which_motor_customer: "Bitte teilen Sie uns mit, welcher Motor '{value}' ist: {names}."
unread_ending: "'{value}' ist {motor} mit einer Endung, die wir nicht lesen können. Sie kann ein angebautes Getriebe bedeuten."
unread_ending_remedy: "Bitte geben Sie {motor} an, und „{gearhead_ratio}“, falls er ein Getriebe hat."
unread_ending_customer: "Bitte teilen Sie uns mit, ob der Motor '{value}' ein Getriebe hat, und dessen Übersetzung."
error_long_motor: "„{key}“ darf höchstens {most} Zeichen haben."
error_brake: "Der Motor '{value}' ist sowohl mit als auch ohne Bremse angegeben."
error_gearhead_shaft: "Die Angabe „{key}“ fehlt."
error_special_shaft: "Die Angabe „{key}“ fehlt. Die Artikelnummer des Motors enthält einen Wellencode, den wir nicht kennen."
error_special_shaft_remedy: "Bitte geben Sie den Wert in {unit} an, und ob die Welle eine Passfeder hat."
error_special_shaft_customer: "Bitte nennen Sie uns {wanted}, und ob die Welle eine Passfeder hat."
error_unlisted_shaft: "Die Angabe „{key}“ fehlt. Unsere Liste nennt die Momente des {motor}, aber nicht seine Welle."
error_unlisted_shaft_remedy: "Bitte geben Sie den Wert in {unit} an."
error_unlisted_shaft_customer: "Bitte nennen Sie uns {wanted}."
error_motor_torque: "Die Angabe „{key}“ fehlt."
error_motor_torque_remedy: "Bitte geben Sie das Nennmoment des Motors in N·m an, oder „{power}“ in kW."
error_motor_torque_customer: "Bitte nennen Sie uns das Nennmoment oder die Leistung des Motors."
error_encoder_torque: "Die Angabe „{key}“ fehlt."
error_encoder_torque_remedy: "Dreht die Kupplung nur einen Drehgeber, setzen Sie bitte „{application}“ auf Drehgeber. Sonst geben Sie den Wert in N·m an."
error_encoder_torque_customer: "Bitte teilen Sie uns mit, ob die Kupplung nur einen Drehgeber dreht, oder nennen Sie das Nennmoment."
error_no_ratio: "Die Angabe „{key}“ fehlt. Der Motor hat ein Getriebe, das sein Moment vervielfacht."
error_no_ratio_remedy: "Bitte geben Sie 1 an, wenn die Werte am Getriebeausgang gelten."
error_no_ratio_customer: "Bitte nennen Sie uns {wanted}."
error_engine: "Die Angabe „{key}“ fehlt. Der Motor scheint ein Verbrennungsmotor zu sein."
error_engine_remedy: "Bitte geben Sie einen der Werte {choices} an."
error_engine_customer: "Bitte nennen Sie uns {wanted}."
error_two_ratios: "Die Übersetzung des Getriebes ist sowohl mit {told} als auch mit {stated} angegeben."
error_peak_before_gear: "Die Angabe „{key}“ ist kleiner als das Nennmoment hinter dem Getriebe."
error_peak_before_gear_remedy: "Bitte geben Sie die Spitze am Getriebeausgang an, also die des Motors × {ratio}."
error_peak_before_gear_customer: "Bitte nennen Sie uns das Spitzenmoment am Getriebeausgang."
peak_behind_gear: "Die angegebene Spitze gilt am Getriebeausgang. Dort ist sie die des Motors × {ratio}."
speed_of_motor: "Für das Moment gilt {value} 1/min als Nenndrehzahl des Motors, vor dem Getriebe."
speed_of_motor_remedy: "Gilt sie am Getriebeausgang, geben Sie bitte auch „{rated_speed}“ an."
speed_of_motor_customer: "Für das Moment gilt {value} 1/min als Nenndrehzahl des Motors, vor dem Getriebe. Bitte teilen Sie uns mit, wenn das nicht stimmt."
gear_left_out: "Der Motor '{value}' hat ein Getriebe. Momente und Drehzahl gelten an dessen Ausgang."
other_torque: "Die {value} N·m neben {motor} bleiben unberücksichtigt: Die Liste nennt für diesen Motor andere Momente."
assume_motors_own: "Das Moment des Motors gilt vor dem Getriebe und zählt daher {ratio}-fach."
error_usual_shaft: "Die Angabe „{key}“ fehlt. {frame} legt keine Welle fest; üblich sind {usual} mm."
error_usual_shaft_customer: "Bitte nennen Sie uns {wanted}. {frame} legt keine Welle fest; üblich sind {usual} mm."
ask_power: "Das Moment des Motors ist unbekannt und kann weit über dem Bedarf der Maschine liegen."
ask_power_remedy: "Bitte geben Sie „{key}“ in {unit} an."
ask_power_customer: "Bitte nennen Sie uns {wanted}. Sein Moment kann weit über dem Bedarf der Maschine liegen."
ask_rated_speed: "Aus der Leistung folgt ein Moment nur bei der Nenndrehzahl des Motors, und die ist unbekannt."
ask_rated_speed_remedy: "Bitte geben Sie sie als „{key}“ an."
ask_rated_speed_customer: "Bitte nennen Sie uns die Nenndrehzahl des Motors."
number: "{value}"
source_machines_rathi: "Klassen von Rathi für Reifenkupplungen"
source_machines_sati: "Tabelle von SATI für HRC-Kupplungen"
of_rated_speed: "Die Nenndrehzahl"
of_servo_power: "Nach unserer Regel für einen Servomotor dieser Leistung"
speed_at_frequency: "etwa {rated} 1/min bei {frequency} Hz (ohne Last {synchronous})"
error_speed_of_poles: "Die Angabe „{key}“ fehlt. Ein {poles}-poliger Motor läuft mit {speeds}."
error_speed_of_poles_customer: "Bitte nennen Sie uns {wanted}. Ein {poles}-poliger Motor läuft mit {speeds}."
ask_kind: "Wir erkennen nicht, welche Art von Antrieb '{value}' ist."
ask_kind_remedy: "Bitte geben Sie „{motor_type}“ an ({choices}). Ein Servo- oder BLDC-Motor gilt als Servo und braucht auch „{peak_torque}“. Bei einem Verbrennungsmotor geben Sie „{prime_mover}“ an."
ask_kind_customer: "Bitte teilen Sie uns mit, ob der Antrieb ein Netz-, Servo-, Schritt- oder Verbrennungsmotor ist. Bei einem Servomotor brauchen wir auch das Spitzenmoment, bei einem Verbrennungsmotor die Zylinderzahl."
ask_kind_on_axis: "Diese Achse kann einen Servomotor haben, dessen Spitze weit über der anderer Motoren liegt."
ask_kind_on_axis_remedy: "Bitte geben Sie „{motor_type}“ an ({choices}), bei einem Servomotor auch „{peak_torque}“."
ask_kind_on_axis_customer: "Bitte nennen Sie uns die Art des Motors an dieser Achse, bei einem Servomotor auch sein Spitzenmoment."
gear_by_speed: "Der Motor hat eine Nenndrehzahl von {rated} 1/min, die Kupplung dreht mit {speed}."
gear_by_shaft: "Die Antriebswelle hat Ø{shaft}, ein solcher Motor hat höchstens Ø{usual}."
gear_by_torque: "Die Beschreibung nennt {torque} N·m, die Spitze dieses Motors ist {peak}."
gear_by_name: "Der Name des Motors ist der eines Getriebemotors."
ask_ratio: "{evidence} Ein Getriebe würde das Moment vervielfachen."
ask_ratio_remedy: "Bitte geben Sie „{key}“ an, mit der Getriebewelle als Antriebswelle. 1 heißt: kein Getriebe."
ask_ratio_customer: "{evidence} Bitte teilen Sie uns mit, ob der Motor ein Getriebe hat, und dessen Übersetzung."
ask_servo_rated_speed: "Aus der Leistung eines Servomotors folgt sein Moment nur bei der Nenndrehzahl. Üblich sind {usual} 1/min."
ask_servo_rated_speed_remedy: "Bitte geben Sie sie als „{key}“ an."
ask_servo_rated_speed_customer: "Bitte nennen Sie uns {wanted}. Üblich sind {usual} 1/min."
ask_peak: "Das Spitzenmoment des Motors ist unbekannt. Bei einem Servomotor kann es ein Vielfaches des Nennmoments sein."
ask_peak_remedy: "Bitte geben Sie „{key}“ laut Datenblatt an. Als Nennmoment gilt das größere von Bemessungs- und Stillstandsmoment."
ask_peak_customer: "Bitte nennen Sie uns {wanted} laut Datenblatt, und sein Stillstandsmoment, falls es über dem Bemessungsmoment liegt."
ask_peak_among_torques: "Die Beschreibung des Motors nennt mehrere Momente, und keines ist als Spitze bezeichnet."
ask_peak_among_torques_remedy: "Bitte geben Sie „{key}“ in {unit} an."
ask_peak_among_torques_customer: "Bitte nennen Sie uns {wanted}."
ask_motor: "Das Moment des Motors ist unbekannt und kann weit über dem Bedarf der Maschine liegen."
ask_motor_remedy: "Bitte geben Sie „{key}“ mit seinem Namen an, oder „{power}“, oder „{peak_torque}“."
ask_motor_customer: "Bitte nennen Sie uns {wanted}, oder seine Leistung oder sein Spitzenmoment."
ask_motor_peak: "Das Moment des Motors ist unbekannt und kann weit über dem Bedarf der Maschine liegen."
ask_motor_peak_remedy: "Bitte geben Sie „{key}“ in {unit} an, oder „{power}“."
ask_motor_peak_customer: "Bitte nennen Sie uns {wanted}."
ask_stepper_shaft: "{frame} ist die Baugröße eines Netzmotors mit einer Welle Ø{shaft}, aber auch die eines Schrittmotors, die keine Welle festlegt."
ask_stepper_shaft_remedy: "Bitte geben Sie „{key}“ in {unit} an."
ask_stepper_shaft_customer: "Bitte nennen Sie uns {wanted}."
suspect_peak: "Das Spitzenmoment {value} liegt unter dem Nennmoment von {nominal} N·m. Ist ein Vielfaches gemeint?"
suspect_peak_remedy: "Bitte schreiben Sie „{key}“ mit Einheit: {value} x für ein Vielfaches, sonst {value} Nm."
suspect_peak_customer: "Das Spitzenmoment {value} liegt unter dem Nennmoment von {nominal} N·m. Bitte nennen Sie uns die Spitze in N·m."
suspect_geared_peak: "Das Spitzenmoment {value} ist für einen Getriebeausgang niedrig. Gilt es für den Motor allein?"
suspect_geared_peak_remedy: "Bitte geben Sie „{key}“ am Getriebeausgang an, also das des Motors × {ratio}, und schreiben Sie Nm dazu."
suspect_geared_peak_customer: "Bitte nennen Sie uns das Spitzenmoment am Getriebeausgang."
suspect_inertia: "{what} {value} kg·m² bräuchte {seconds} s bis zur Drehzahl. Ist {value} in kg·cm² gemeint?"
suspect_inertia_remedy: "Bitte schreiben Sie „{key}“ mit Einheit: {value} kg cm2 oder {value} kg m2."
suspect_inertia_customer: "{what}: Bitte nennen Sie uns die Einheit von {value}."
suspect_inertia_ratio: "Ein Trägheitsmoment ist {ratio}-mal so groß wie das andere. Sind beide in kg·m² angegeben?"
suspect_inertia_ratio_remedy: "Bitte schreiben Sie „{key}“ mit Einheit: {value} kg cm2 oder {value} kg m2."
suspect_inertia_ratio_customer: "Ein Trägheitsmoment ist {ratio}-mal so groß wie das andere. Bitte nennen Sie uns beide Einheiten."
suspect_dimension: "{what} beträgt nur {value} mm. Ist eine andere Einheit gemeint?"
suspect_dimension_remedy: "Bitte schreiben Sie „{key}“ mit Einheit: {value} m, {value} in oder {value} mm."
suspect_dimension_customer: "{what}: Bitte nennen Sie uns die Einheit von {value}."
source_machines_axis: "unsere Regel, wie bei einer Werkzeugmaschine"
ask_engine_figure: "Ein Einzylindermotor regt Schwingungen an, daher fehlt „{key}“."
ask_engine_figure_remedy: "Bitte geben Sie den Wert in {unit} an."
ask_engine_figure_customer: "Bitte nennen Sie uns {wanted}."
