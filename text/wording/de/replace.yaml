title: Unterschiede
code: Bezeichnung der alten Kupplung
head_what: Merkmal
head_theirs: Bisher
head_ours: Unsere
line: "{what}. Bisher: {theirs}. Unsere: {ours}."
nearest: Diese Kupplung kommt der {theirs} am nächsten.
with_drawbacks: Diese Kupplung kommt der {theirs} am nächsten, bleibt aber in den ersten Punkten dahinter zurück.
unmatched: Für diese {theirs} haben wir keine Kupplung.
no_differences: Die verglichenen Werte unterscheiden sich nicht.

no_match: "{what}: ohne Gegenstück bei uns"
weaker: "{what}: unsere ist schwächer"
stronger: "{what}: unsere ist stärker"
larger: "{what}: unsere ist größer"
smaller: "{what}: unsere ist kleiner"
size: Größe
design: Bauart
hub: Nabe
bore: Bohrung der Nabe {hub}, mm
smallest_bore: Kleinste Bohrung der Nabe {hub}, mm
largest_bore: Größte Bohrung der Nabe {hub}, mm
swing_diameter: Stördurchmesser der Nabe {hub}, mm
nominal_torque: Nennmoment, N·m
friction_torque: Reibschlussmoment bei Ø{bore}, N·m
keyway_at: Passfedernut bei Ø{bore}
fit: Passung der Bohrung Ø{bore}
unconfirmed_hub: "Nabe: Die Zuordnung ist unbestätigt, Längen können abweichen"
unconfirmed_spacer: "Zwischenstück: Die Zuordnung ist unbestätigt, Längen können abweichen"
spider_not_made: "Zahnkranz: Diese Härte ist dort in dieser Größe nicht gelistet; bitte die Bezeichnung prüfen"
asked_part: Angefragt
whole: ganze Kupplung, da Teile nicht zu mischen sind
atex: ATEX-Bescheinigung
to_order: nur wenn mitbestellt
none: keine
not_read: nicht erfasst
unrated: ungeprüft
bores: "{least} bis {most}"
keyless_only: keine Nut bei dieser Bohrung

swapped: Die zweite Nabe der Bezeichnung passt zur Motorwelle und steht deshalb vorn.
bore_from_duty: "{shaft}: Die Bezeichnung nennt keine Bohrung; es gilt die Angabe Ø{value}."
no_bore: "{shaft}: Die Bohrung fehlt; diese Nabe ist deshalb ungebohrt."
no_bore_customer: "{shaft}: Die Bohrung fehlt; diese Nabe ist deshalb ungebohrt. Bitte nennen Sie uns den Durchmesser dieser Welle."
other_shaft: "{shaft}: Die Bezeichnung nennt Ø{bore}, angegeben ist aber Ø{value}."
same_hub: Die Bezeichnung nennt eine Nabe; beide gelten als {hub}.
no_spider: Die Härte des Zahnkranzes fehlt; angenommen ist {hardness}. Die Farbe sagt darüber nichts.
no_spider_for_duty: Die Härte des Zahnkranzes fehlt. {hardness} passt zum Lastfall. Die Farbe sagt darüber nichts.
no_hub: Die Nabe fehlt; angenommen ist {hub}, bei uns {ours}.
no_hub_for_duty: Die Nabe fehlt. {hub} passt zum Lastfall, bei uns {ours}.
no_hub_or_bore: Auch die Nabe fehlt. Die Unterschiede gelten für {hub}, bei uns {ours}.
bored_later: Mit ihrer Bohrung wird Nabe {hub} zu unserer {ours}.
hub_decides_key: Die Worte zur Nut widersprechen der Nabe {hub}; diese entscheidet.
other_hubs: "In dieser Größe nehmen diese anderen Naben Ø{bore} auf: {hubs}."
unread: "Dieser Teil des Textes ist nicht gelesen: {words}."
compared: "Die Werte von {maker} stammen aus {source}. Maximalmoment, Steifigkeit, Drehzahl und Verlagerung sind nicht verglichen."
whole_only: "Die ganze Kupplung ersetzen: Nichts belegt, dass Teile zweier Hersteller gemischt werden dürfen."

by_pattern: "Zuordnung: nur nach der Bauart, bitte die Maße vergleichen"
hardness: Härte des Zahnkranzes
material: Werkstoff der Naben
aluminium: Aluminium
cast_iron: Grauguss
nodular_iron: Sphäroguss
stainless_steel: Edelstahl
steel: Stahl
bush: Taperbuchse
keyless: ohne Nut
needs_key: Die Welle Ø{bore} braucht eine Passfeder
default_spider: Die Bezeichnung nennt keinen Zahnkranz; angenommen ist {spider}.
default_hub: Die Bezeichnung nennt keine Nabe für Ø{bore}; angenommen ist unsere Nabe {ours}.
alternative_hub: Bei Ø{bore} ersetzt unsere Nabe {ours} die Nabe {hub}.
not_compared: Die Zuordnung folgt der Bauart. Die Tabellen von {maker} liegen uns nicht vor; Momente, Drehzahl und Maße sind deshalb nicht verglichen.

error_text: "Die Bezeichnung der alten Kupplung ist ein Text von höchstens {most} Zeichen, nicht '{value}'."
error_unknown: "'{value}' nennt keine Kupplung, die wir ersetzen können."
error_unknown_remedy: "Wir kennen: {known}."
error_two: "'{value}' nennt zwei Kupplungen oder zwei Zahnkränze."
error_two_remedy: "Bitte geben Sie nur eine Bezeichnung an."
error_two_customer: "'{value}' nennt zwei Kupplungen oder zwei Zahnkränze. Bitte teilen Sie uns mit, welche Ausführung Sie brauchen."
error_no_size: "In '{value}' fehlt die Größe."
error_no_size_remedy: "Bitte schreiben Sie sie wie in {title} 24."
error_no_size_customer: "Bitte nennen Sie uns die Größe der Kupplung '{value}'."
error_size: "{title} gibt es nicht in Größe {size}, sondern in {known}."
error_hardness: "'{value}' ist keine bekannte Härte. Wir kennen {known}."
error_bore: "'{value}' ist keine Bohrung."
error_keyway: "'{value}' ist sowohl mit als auch ohne Nut angegeben."
error_keyway_remedy: "Bitte setzen Sie jede Angabe hinter ihre Bohrung."
error_keyway_customer: "Bitte teilen Sie uns mit, welche Bohrung von '{value}' eine Nut hat."
error_sides: "'{value}' hat mehr als zwei Naben oder Bohrungen."
at_least: "mindestens {value}"
