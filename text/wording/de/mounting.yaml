title: Montageblatt
disclaimer: Mit couplingcad nach dem Katalog erstellt, unabhängig von {maker}. Die Schritte stammen von uns. Die Anleitung des Herstellers geht vor.
passed: Diese Kupplung besteht ihren Lastfall mit {torque} N·m bei {speed} min⁻¹. Das Blatt gilt nur für diesen Lastfall.
rejected: Diese Kupplung nicht in diesen Antrieb einbauen.
no_duty: Ohne Lastfall, also nicht nachgewiesen. Die Maße gelten für Wellen, die ihren Sitz ganz ausfüllen.
single_part: Einzelteil ohne Lastfall. Einbaumaße und Ausrichtgrenzen stehen auf dem Blatt der ganzen Kupplung.
heading_warnings: Warnungen
heading_parts: Teile
heading_positions: Einbaumaße
heading_screws: Schrauben
heading_mounting: Montage
heading_alignment: Ausrichtprotokoll
heading_removal: Demontage
heading_spares: Ersatzteile
heading_notes: Hinweise

not_printed: keine Angabe
millimetres: "{value} mm"
degrees: "{value}°"
torque: "{value} N·m"
minimum: min. {size}

between: Wellenabstand
depths: Einstecktiefen und Wellenabstand
shoulder_to_hub: Wellenschulter bis Nabe außen
end_to_inner_face: Wellenende bis Nabe innen
no_shoulder: Schulter unbekannt
length_sum: "Gesamtlänge: {terms} = {total}."
shoulder_sum: "Schulter bis Schulter: {terms} = {total}."
other_distance: Im Lastfall liegen {distance} mm zwischen den Wellenenden. Das Blatt zeigt den nächsten Abstand, den die Kupplung überbrückt.
overhang: Pos. {item} ragt {length} mm über die Wellenschulter. Ist die Schulter im Weg, die Nabe dort anlegen und den Wellenabstand um {length} mm vergrößern.
shoulder_contact: Pos. {item} liegt an der Wellenschulter an. Prüfen, dass die Nabe weder auf dem Radius aufsitzt noch an einem festen Teil schleift.
wrench_clearance: Hinter Pos. {item} müssen {length} mm für den Schlüssel der Buchse frei bleiben.

screw_count: Je Teil
thread: Größe
hex_key: Schlüssel
screw_torque: Moment
order: Reihenfolge
step: Schritt
order_alternating: abwechselnd
order_crosswise: über Kreuz
order_sequence: über Kreuz {sequence}
hex_key_source: Die Schlüsselweiten sind die üblichen für das Gewinde; {maker} nennt sie nicht.
bush_key_source: "Manche Buchsen haben einen Zoll-Innensechskant: den Schlüssel vor dem Anziehen prüfen."
ask_maker: Fehlende Angaben bei {maker} erfragen. Die Ansichten zeigen solche Schrauben nur angenähert.

any_shaft: die Welle
driver_shaft: die Motorwelle
driven_shaft: die Abtriebswelle
one_item: Pos. {number}
several_items: Pos. {first} und {last}
unprinted_torque: dem bei {maker} erfragten Moment (der Katalog nennt keines)
lock_out: Antrieb abschalten und gegen Einschalten sichern.
clean: Wellen und Bohrungen reinigen, entfetten und entgraten.
finish_bore: In {items} fehlt die Fertigbohrung oder die Buchse. Diese zuerst herstellen lassen oder beschaffen.
fit_key: Passfeder in {shaft} einlegen.
fit_bush_key: Passfeder in {shaft} einlegen. Sie darf nur seitlich tragen und braucht Rückenspiel.
fit_shallow_key: "Eine flache Passfeder in {shaft} einlegen: die normale ist für diese Buchse zu hoch. Sie braucht Rückenspiel."
remove_key: "{item} hat keine Nut, daher {shaft} ohne Passfeder montieren."
oil_shaft: Ein dünner Ölfilm erleichtert das Aufschieben. Er darf kein Molybdändisulfid enthalten.
insert_back_bush: Beide Kegelflächen entfetten. Buchse ({item}) von außen in die Nabe ({hub}) setzen, sodass die Bohrungen fluchten.
insert_front_bush: Beide Kegelflächen entfetten. Buchse ({item}) von innen in die Nabe ({hub}) setzen, sodass die Bohrungen fluchten.
insert_lone_bush: Beide Kegelflächen entfetten. Buchse in ihre Nabe setzen, sodass die Bohrungen fluchten.
oil_bush_screws: Schrauben leicht ölen und lose in die Bohrungen drehen, deren Gewinde in der Nabe liegt.
slide_hub: "{hub} mit der Außenseite voran auf {shaft} schieben."
place_half_shell: Halbschale von {hub} abnehmen, die Nabe auf {shaft} legen und die Halbschale lose anschrauben.
set_depth: "{hub} so setzen, dass {shaft} {depth} mm tief steckt."
at_shoulder_distance: Die Nabe steht dann {distance} mm vor der Wellenschulter.
at_shoulder: Die Nabe liegt dann an der Wellenschulter an.
mark_depth: "{depth} mm vom Ende eine Marke auf {shaft} zeichnen."
at_depth_mark: Die Außenseite der Nabe steht dann an der Marke.
below_inner_face: Das Wellenende steht dann {distance} mm hinter der Innenfläche der Nabe.
flush: Das Wellenende ist dann bündig mit der Innenfläche der Nabe.
secure_hub: "{hub} axial auf der Welle sichern. {maker} nennt dafür keine Schraube; bitte dort nachfragen."
tighten_set_screw: Stellschraube von {item} mit {torque} anziehen.
tighten_set_screws: Stellschrauben von {item} {order} mit {torque} anziehen.
tighten_clamp: Klemmschraube von {item} mit {torque} anziehen.
tighten_half_shell: Beide Schrauben von {item} {order} mit {torque} anziehen. Beide Spalte der Halbschale gleich groß halten.
tighten_shrink_disc: "Die Schrauben von {item} von der Klauenseite {order} in mehreren Durchgängen anziehen, bis jede mit {torque} sitzt. Die Tiefe nachmessen: der Stern verdeckt diese Schrauben später."
tighten_bush: Die Schrauben von {item} {order} in kleinen Schritten mit {torque} anziehen. Ein- bis zweimal über einen Klotz auf das dicke Ende der Buchse schlagen und nachziehen. Die Nabe wandert dabei etwas, daher die Tiefe nachmessen. Freie Bohrungen mit Fett füllen.
tighten_inner_hubs: Prüfen, dass {item} über die Klauen {length} mm lang ist. Die Klemmschraube jeder Innennabe mit {torque} anziehen.
insert_spider: Elastomerstern ({item}) zwischen die Klauen einer Nabe drücken.
insert_sleeve: Hülse ({item}) auf die Verzahnung einer Nabe schieben.
insert_link: In jede Nabe einen Elastomerstern ({elements}) drücken und {link} in einen davon stecken.
support_tube: Das Rohr abstützen, solange eines seiner Enden frei ist.
close: Eine Welle drehen, bis die Hälften ineinandergreifen, und die Maschinen zusammenschieben.
set_hub_gap: Der Abstand zwischen den Innenflächen der Naben muss {length} mm betragen.
set_joint_gaps: An jedem Stern muss der Abstand zwischen den Metallflächen {length} mm betragen.
set_flange_width: Die Breite über beide Flansche muss {length} mm betragen.
spider_clearance: So bleiben auf jeder Seite des Sterns {clearance} mm.
sleeve_contact: Die Flansche berühren die Hülse dann gerade.
sleeve_clearance: Nach den Katalogmaßen bleiben auf jeder Seite der Hülse {clearance} mm. Die Flansche dürfen sie leicht berühren, aber nicht stauchen.
set_shaft_distance: Die Maschinen so stellen, dass zwischen den Wellenenden {distance} mm liegen.
align: "Die Wellen auf diese Einbaugrenzen ausrichten: {limits}. Die Maschinen festschrauben und nachmessen."
preassemble: Die Halbschalen beider Naben ({hubs}) abnehmen. Naben und {core} auf der Werkbank zusammenstecken, beide offenen Seiten in dieselbe Richtung.
turn_keys: Die Wellen so drehen, dass jede Passfeder ihre Nut trifft.
place_assembly: Die Baugruppe seitlich auf beide Wellen legen und die Halbschalen lose anschrauben.
join_bellows: Werden die Teile lose geliefert, den Balg in jede Nabe ({hubs}) setzen und die Stellschrauben abwechselnd mit {torque} anziehen. Den Balg nie biegen, dehnen oder eindrücken.
slide_coupling: Die Kupplung mit {hub} voran auf {shaft} schieben.
insert_shaft: Die Maschinen zusammenschieben und {shaft} ohne Kraft auf den Balg in {hub} einführen.
relax_bellows: Die Kupplung von Hand drehen, damit der Balg seine freie Länge annimmt.
guard: "Werkzeug entfernen und vor dem ersten Lauf alle drehenden Teile abdecken. Sie überstreichen Ø{diameter} mm."
retighten: Nach kurzem Lauf unter Last den Antrieb sichern und das Moment der Buchsenschrauben prüfen.
reopen: Für die innen liegenden Schrauben die Maschinen auseinanderziehen und danach neu ausrichten.
secure_load: Lasten sichern, die von den Wellen gehalten werden.
separate: Die Maschinen auseinanderziehen und {core} herausnehmen.
lift_assembly: Die Kupplung halten, beide Halbschalen abnehmen und die Kupplung seitlich herausheben. Die Maschinen bleiben stehen. Zum Wechsel eines Sterns die Naben abziehen.
remove_bellows_coupling: Beide Klemmschrauben lösen, die Maschinen auseinanderziehen und die Kupplung abnehmen. Nicht am Balg ziehen.
remove_bellows_only: Zum Wechsel des Balgs können die Maschinen stehen bleiben, wenn hinter den Naben Platz ist. Stell- und Klemmschrauben lösen, die Naben auseinanderschieben und den Balg herausnehmen.
remove_key_hub: "{items}: axiale Sicherung lösen und die Nabe mit einem Abzieher abziehen. Nicht daraufschlagen."
remove_set_screw: "{items}: jede Stellschraube lösen und die Nabe abziehen, wenn nötig mit einem Abzieher. Nicht daraufschlagen."
remove_clamp: "{items}: Klemmschraube lösen und die Nabe abziehen."
remove_half_shell: "{items}: beide Schrauben herausdrehen, Halbschale und Nabe abnehmen."
remove_shrink_disc: "{items}: die Schrauben über Kreuz schrittweise lösen und eingedreht lassen, bis der Spannring frei ist. Die Nabe abziehen. Sitzt der Ring fest, bei {maker} nachfragen: der Katalog nennt keine Abdrückschrauben."
remove_bush: "{items}: alle Schrauben einige Umdrehungen lösen. In jede Abdrückbohrung, deren Gewinde in der Buchse liegt, eine geölte Schraube drehen, bis sich die Buchse löst. Nabe und Buchse zusammen abziehen."

offset: Abweichung
operating_limit: Betriebsgrenze ({maker})
installation_limit: Einbaugrenze (unsere)
measured: Gemessen
axial_offset: Axial, bezogen auf {reference}
radial_offset: Radial, zwischen den Wellenachsen
angular_offset: Winkel zwischen den Wellenachsen
hub_gap: den Nabenabstand von {length}
joint_gaps: "{length} als Summe der Abstände an beiden Sternen"
flange_width: die Breite von {length} über beide Flansche
symmetric_limit: "±{value} mm"
opening_limit: "+{value}/0 mm"
slope: "{value} mm je 100 mm"
axial_phrase: axial {limit}
radial_phrase: radial {limit}
angular_phrase: Winkel {limit}
installation_rule: Die Einbaugrenzen sind ein Viertel ({percentage} %) der Betriebsgrenzen. Diese Regel stammt von uns, nicht vom Hersteller. Sie lässt eine Reserve für Wärme, Last und Setzen.
axial_sign: "Axial: den Mittelwert zweier gegenüberliegender Messungen nehmen. + heißt weiter auseinander, − heißt enger."
unsigned_axial_limit: "{maker} nennt kein Vorzeichen, daher wenden wir die Grenze in beide Richtungen an."
no_axial_limit: "{maker} nennt keine axiale Grenze. Die Länge wie beschrieben einstellen und eintragen."
dial_reading: Eine Messuhr am Umfang zeigt über eine Umdrehung die doppelte radiale Abweichung.
duty_offsets: "Der Lastfall nennt diese Abweichung im Betrieb: {offsets}. Sie schließt den Rest nach dem Ausrichten ein und ist daher ebenfalls einzuhalten."
confirmation: "Einbaumaße, Anzugsmomente und Ausrichtung entsprechen diesem Blatt:"
machine: Maschinen-Nr.
no_signature: Dieses Blatt kann nicht unterschrieben werden, weil die Kupplung den Lastfall nicht besteht.

no_wear_limit: "{maker} nennt keine Verschleißgrenze und keine Prüf- oder Wechselfrist."
bellows_damage: Einen eingedrückten oder verbogenen Balg ersetzen.
indicator_lines: Die Kurvenlinien B einer neuen Hülse werden bei {torque} N·m gerade. Die Hülse ersetzen, sobald das bei kleinerem Moment geschieht als zuvor.

calculation_rule: Die Einbaugrenzen sind ein Viertel der Betriebsgrenzen auf der Zeichnung. Diese Regel stammt von uns. Das Montageblatt nennt auch Schlüsselweiten, Ausrichtprotokoll und Wellenenden.

shaft_title: Wellenende
driver_shaft_title: Wellenende der Motorseite
driven_shaft_title: Wellenende der Abtriebseite
feature: Merkmal
source: Quelle
diameter: Ø und Passung
seat_length: Sitzlänge
chamfer: Fase
roughness: Rautiefe, max.
keyway_width: Nutbreite
keyway_fit: Nutpassung
keyway_depth: Nuttiefe t1
keyway_length: Nutlänge
key: Passfeder b × h × l
source_maker: "{maker}"
source_duty: Lastfall
source_suggestion: Unser Vorschlag
source_metric_standard: DIN 6885-1
source_inch_standard: ANSI B17.1, Klasse 2
note_suggestion: "* kennzeichnet unseren Vorschlag, den {maker} nicht nennt. Schulter, Übergangsradius, Werkstoff und Festigkeit der Welle legt der Konstrukteur fest."
note_insertion: Die Welle steckt {depth} mm tief in der Nabe. Über diese Länge muss die Passung eingehalten sein.
note_bought_motor: Gehört diese Welle zu einem gekauften Motor, nicht bearbeiten, sondern nur mit dieser Zeichnung vergleichen.
note_rated_fit: Das Reibschlussmoment der Nabe gilt für die Passung {fit}.
note_other_diameter: Im Lastfall hat die Welle {diameter} mm. Diese Zeichnung folgt der Bohrung der Nabe.
note_key: Die Passfeder ist geradstirnig und liegt ganz in der Bohrung. Ihr Moment ist für diese Länge gerechnet; eine kürzere überträgt weniger.
note_shallow_key: Die Passfeder ist flach, weil die Nut der Buchse nur {depth} mm tief ist. Die Wellennut hat die normale Tiefe.
note_keyway_in_shoulder: Das runde Ende der Nut schneidet {length} mm in die Schulter.
note_no_keyway: Diese Nabe braucht keine Nut in der Welle.
no_driver_shaft: "{code} hat auf der Motorseite keine Fertigbohrung, daher gibt es keine Motorwelle zu zeichnen."
no_driven_shaft: "{code} hat auf der Abtriebseite keine Fertigbohrung, daher gibt es keine Abtriebswelle zu zeichnen."
