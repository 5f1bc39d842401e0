not_text: Eine Bestellbezeichnung ist eine Textzeile wie GESM 24/28 F20, nicht {value}.
lone_plus: In der Bestellbezeichnung steht ein + ohne ein Teil daneben.
unknown: Die Bestellbezeichnung {value} ist unbekannt.
nearest: "Ähnliche gültige Bezeichnungen: {codes}."
see_list: "`couplingcad list` zeigt das Lieferprogramm."
see_list_form: Eine gültige Bezeichnung ist zum Beispiel GESM 24/28 F20.
competitor: "'{value}' ist eine {title} und keine unserer Kupplungen."
use_replace: "`couplingcad replace` oder `batch --replace` nennt unsere nächstliegende."
use_replace_form: Geben Sie sie als „Alte Kupplung“ ein, um unsere nächstliegende zu finden.
too_long: "{value} ist zu lang, um darin nach einer Bestellbezeichnung zu suchen."
two_codes: Der Text nennt sowohl {first} als auch {second}.
join_or_split: Verbinden Sie Teile mit +, oder geben Sie jedem eine eigene Zeile.

no_size: "{prefix} gibt es nicht in Baugröße {size}."
sizes: "Lieferbare Baugrößen: {sizes}."
not_in_edition: Die Katalogausgabe „{edition}“ führt dieses Teil nicht.
write: Schreiben Sie {code}.
no_bore: "{code}: Die Bohrung fehlt."
add_bore: Ergänzen Sie die Bohrung, zum Beispiel {example}.
bore_outside: "{code}: Die Bohrung {bore} mm liegt außerhalb von {least} bis {most} mm für diese Baugröße."
other_size_takes: "{name} nimmt {least} bis {most} mm auf."
size: Baugröße {size}
one_bore: "{code}: Diese Baugröße wird nur mit Bohrung {bore} mm gefertigt."
no_keyway: "{code}: Diese Nabe hat keine Passfedernut."
always_keyed: "{code}: Diese Nabe braucht kein C. Sie hat eine Nut, sobald es eine Passfeder für die Bohrung gibt."
no_key: "{code}: Für diese Bohrung gibt es keine Passfeder; Passfedern beginnen bei {least} mm."
solid_hub: "{code} ist eine Vollnabe und hat keine Bohrung."
bored_hub: Die Nabe mit Bohrung heißt {prefix}.
no_grade: "{code}: Der Kennbuchstabe des Elastomersterns fehlt."
add_grade: Ergänzen Sie einen von {grades}.
spider_not_made: "{code}: Dieser Elastomerstern wird nicht gefertigt."
grades: Baugröße {size} gibt es in {grades}.
no_grades: Für Baugröße {size} gibt es keine Elastomersterne.
grade: "{letter} ({colour})"
no_length: "{code}: Die Länge fehlt."
add_length: Ergänzen Sie die Länge, zum Beispiel {example}.
length_outside: "{code}: {length} mm liegt außerhalb von {least} bis {most} mm für diese Baugröße."
bellows_keyway: "{code}: Diese Naben klemmen und haben keine Passfedernut."
which_bellows_part: "{code}: Die Bezeichnung nennt weder eine fertige Nabe mit ihrer Bohrung noch eine vorgebohrte Nabe noch einen Balg."
bellows_parts: Schreiben Sie {code} MF {bore} für eine fertige Nabe, {code} M für eine vorgebohrte oder {code} S für den Balg.
not_reborable: "{code} kann nicht aufgebohrt werden."
rebore_pilot: "Das vorgebohrte Endstück kann es: {example}."
bush_bores: "{code}: Diese Buchse gibt es nur mit den Bohrungen {bores} mm."
no_part: "{code} nennt eine Baugröße, aber kein Teil."
hub_or_spider: Für eine Nabe {hub} schreiben, für den Stern {spider}.
hub_not_made: "{code}: Diese Nabe wird nicht hergestellt."
hub_types: Baugröße {size} hat die Nabentypen {hub_types}.
other_hub_material: "{code} hat Naben aus {expected}. Für {value} nennt das Datenblatt keine Werte."
bush_hub_with_bore: "{code} nimmt eine Taper-Buchse auf und hat keine eigene Bohrung."
bush_or_bored_hub: "{bush} als Teil ergänzen, oder {hub} für eine gebohrte Nabe schreiben."

both: "{first} und {second}"
not_a_coupling: "{code}: {problem}"
mixed_families: "{code}: Teile von {families} passen nicht zusammen."
mixed_sizes: Die Baugrößen {sizes} passen nicht zusammen; alle Teile einer Kupplung haben dieselbe Baugröße.
jaw_row: Eine Klauenkupplung besteht aus Nabe + Stern + Nabe oder aus Nabe + Stern + Zwischenstück oder Rohr + Stern + Nabe.
spindle_pairs: Naben {hubs} passen nur zueinander, mit einem Elastomerstern {spider}.
link_hubs: "Zu {link} passen nur diese Naben: {hubs}."
bellows_row: Eine Metallbalgkupplung besteht aus Nabe + Balg + Nabe.
sleeve_row: Eine Hülsenkupplung besteht aus Endstück + Hülse + Endstück; Taper-Buchsen stehen ganz außen.
curved_jaw_row: Diese Kupplung besteht aus Nabe + Stern + Nabe.
flanged_jaw_row: Diese Kupplung besteht aus Nabe + Stern + Nabe; jede Taper-Buchse steht außen.
bush_bore_outside: "{hub} nimmt Wellen von {minimum} bis {maximum} mm auf, also nicht {code}."
other_bush: Zu {code} gehört die Buchse {takes}, nicht {given}.
takes_no_bush: "{code} nimmt keine Buchse auf, also auch nicht {given}."
bush_too_large: Baugröße {size} nimmt Wellen bis {most} mm auf, also nicht {code}.
no_partners: "{code} ergibt keine Kupplung: In dieser Baugröße fehlt ein Elastomerstern oder eine Nabe dazu."
no_end_piece: "{code} ergibt keine Kupplung: Kein Endstück nimmt diese Buchse auf."
