family: Die Baureihe
edition: Die Katalogausgabe
screw: Die Schraube

in_entry: "{table}, Eintrag {entry}: {problem}."
in_file: "{problem}."
at_key: "{name}: {problem}"
unknown_key: unbekannter Schlüssel `{name}`
nearest_key: Meinten Sie {name}?
missing_key: der Schlüssel `{name}` fehlt
not_a_choice: "{value} gehört nicht zu {choices}"
expected: erwartet wird {expected}, nicht {value}
expected_only: erwartet wird {expected}
a_number: eine Zahl{limits}

format_version: format_version {version} ist unbekannt; diese Programmversion liest {known}.
which_family: Die Datei sagt nicht, welche Baureihe sie ändert oder hinzufügt.
give_family: Geben Sie als `family` eine von {families} an, oder eine neue `family` und eine davon als `like`.
remove_shape: "`remove` muss jeder Tabelle eine Liste ihrer Einträge zuordnen."
nothing_to_remove: "remove: {table} hat keinen Eintrag {entry}."
kind: "`kind` muss eines von {kinds} sein."
unreadable_code: "{code} lässt sich nicht als Bestellbezeichnung lesen"
code_of_other_entry: "{code} ist eine Bezeichnung von {table}, Eintrag {entry}"
give_each_a_code: Geben Sie jedem Eintrag eine eigene.
code_of_other_range: "{code} ist eine Bezeichnung von {title}."
choose_codes: Wählen Sie andere `codes`.

motors_shape: "`motors` muss jedem Motornamen seine Daten zuordnen."
motor_twin: der Name ist von {other} nicht zu unterscheiden
motor_figure: "{name}: {value} ist keine eindeutige Zahl in {units}"
motor_name: ein Name braucht einen Buchstaben oder eine Ziffer und hat höchstens {most} Zeichen
below: "{high} ist kleiner als {low}"

not_listed: diese Baugröße steht nicht in {table}
not_the_sum: "{letter} = {value} ist nicht {formula}"
unknown_screw: die Schraube {screw} gehört nicht zu {screws}
range_prefix: die Baureihe braucht dieses Präfix
must_rise: "{letters} müssen in dieser Reihenfolge steigen, ebenso T_KN und T_Kmax"
sizes_and_numbers: jede Baugröße braucht eine Zeile in `sizes` und in `numbers`
sleeve_lengths: C muss mindestens B + 2·F und größer als 2·D sein, D größer als F
name_a_bush: ein Endstück für eine Buchse muss eine aus `bushes` nennen
must_hold: "es muss gelten: {rule}"
needs_rows: dazu fehlt ein passender Eintrag in {tables}

name_taken: so heißt schon ein anderes Teil
not_an_execution: gehört nicht zu {executions}
spider_prefix: die Elastomersterne brauchen ein Präfix
no_prefix: "`codes` hat kein Präfix für {table}"
figures_of: "`figures_of`, das nur eine Vollnabe hat, und `inertia_of` müssen eine gebohrte Nabe nennen"
torques_of: "`torques_of`, das nur eine Spindelnabe hat, muss eine gebohrte Nabe nennen"
fixing_without_keyway: eine Nabe mit dieser Befestigung hat keine Passfedernut
links: eine Spindelnabe hat keine `links`, und eine geteilte Nabe passt nicht zu LR1
jaw_size: G muss kleiner als A sein, P höchstens N und jaws mindestens 2
spider_name: der Schlüssel muss aus einer Baugröße aus `sizes`, einem Leerzeichen und einem Buchstaben aus `grades` bestehen
spindle_spider: der Eintrag braucht seine Zeile in AES und eine Spindelnabe wie GESAP
seats_on_tube: mit LR3 in ihren `links` braucht die Nabe H = {H} und I = {I}, wie GES2M
bore_range: F_min darf höchstens F_max sein, und F_max muss kleiner als A sein
spindle_diameter: alle Spindelnaben einer Baugröße haben denselben Elastomerstern und brauchen daher dasselbe A
needs_row: der Eintrag braucht die Zeile dieser Baugröße in {table}
steel_tube_room: LR1_min lässt keinen Platz für zwei Spalte und zwei innere Naben
aluminium_tube_room: DBSE_min lässt keinen Platz für das Rohr
