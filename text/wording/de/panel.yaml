decimal_mark: ","
workbench: Kupplungen
workbench_tip: Wellenkupplungen auswählen, prüfen und einbauen
insert: Kupplung einfügen
insert_tip: Eine Kupplung auf die gewählten Wellenenden setzen
edit: Kupplung bearbeiten
edit_tip: Lastfall oder Bestellbezeichnung der gewählten Kupplung ändern
reselect: Neu auswählen
reselect_tip: Jede gewählte Kupplung durch die beste für ihren Lastfall und ihre Wellen ersetzen
attach: An Wellen binden
attach_tip: Kupplung, Ende der Antriebswelle und Ende der Abtriebswelle wählen. Die Kupplung folgt ihnen dann
detach: Von Wellen lösen
detach_tip: Jede gewählte Kupplung bleibt, wo sie ist, und lässt sich frei bewegen
drill: Bohrlinien hinzufügen
drill_tip: Die roten Linien der gewählten Kupplung als Kanten hinzufügen, auf denen für den Sechskantschlüssel gebohrt wird
project: Projektdatei schreiben
project_tip: Die Kupplungen des Dokuments und ihre Betriebsdaten in eine neue Projektdatei schreiben
quote: Angebotspaket schreiben
quote_tip: STEP, DXF, PDF und Stückliste der gewählten Kupplung schreiben
list: Kupplungen auflisten
list_tip: Die Kupplungen des Dokuments in einer Tabelle auflisten

pass: bestanden
fail: nicht bestanden
unverified: nicht nachgewiesen
not checked: nicht geprüft
full: vollständig
simple: vereinfacht
envelope: Hüllkörper
driver: Antrieb
driven: Abtrieb

by_duty: Nach Lastfall
by_code: Nach Bestellbezeichnung
detail: Detail
flip: Umdrehen
starting: Die Berechnung startet…
more: Alle Angaben zeigen
further: "Weitere Unterschiede und Annahmen:"
derived: "Berechnet:"
assumed: "Angenommen:"
candidate: Geeignete Kupplung
used: Last
why_others: "Woran andere scheitern:"
nothing: Keine Kupplung besteht diesen Lastfall.
advice: "Was bestehen würde:"
warning: "Warnung: {text}"
no_duty: Es ist kein Lastfall angegeben.
paste: oder Bestellbezeichnung einfügen
choice_family: Baureihe
choice_size: Baugröße
choice_element: Elastisches Element
choice_link: Zwischenstück oder Rohr
choice_length: Länge, mm
choice_driver: Nabe am Antrieb
choice_driver_bore: Bohrung am Antrieb, mm
choice_driven: Nabe am Abtrieb
choice_driven_bore: Bohrung am Abtrieb, mm
adjusted: "{what}: {wanted} gibt es hier nicht; daraus wurde {value}."

click_first: Das Ende der Antriebswelle in der 3D-Ansicht anklicken. Ohne Welle kommt die Kupplung in den Ursprung.
click_second: Das Ende der anderen Welle anklicken, um sie hinzuzufügen.
not_attached: Sie ist an keine Welle gebunden.
one_shaft: Sitzt auf der Welle Ø{diameter}.
in_line: Wellen Ø{driver} und Ø{driven}, fluchtend, Enden {distance} mm auseinander.
misaligned: "Die Wellen Ø{driver} und Ø{driven} fluchten nicht genau: {figures}. Das wird als Verlagerung geprüft."
alignment: Enden {distance} mm auseinander, Radialversatz {radial} mm, Winkel {angle}°
out_of_line: "Die Wellen fluchten nicht: {figures}. Sie müssen einander gegenüberstehen."
not_round: Die Auswahl ist nicht rund. Nötig ist die Stirnfläche, der Zylinder oder eine Kreiskante einer Welle.
no_journal: "Die Auswahl liegt auf keiner Welle: Entlang ihrer Achse gibt es keinen Zylinder."
not_cylindrical: "Das Wellenende ist nicht zylindrisch. Für Kegel, Vierkant oder Verzahnung ist keine Nabe ausgelegt."
no_element: "{name} hat keine Fläche oder Kante namens {element}."
shaft_consumed: "{name} ist in {result} aufgegangen."
shaft_broken: "{name} ließ sich nicht neu berechnen."
too_many: Ein oder zwei Wellenenden wählen, nicht {count}.
bad_pick: "Ein Wellenende als (Objekt, \"Face2\") angeben, mit einem Objekt aus dem Dokument der Kupplung."
bad_duty: "Den Lastfall als dict aus Zahlen und Texten angeben, etwa {{'speed': 3000, 'power': '2 hp'}}."
own_shape: Eine Kupplung lässt sich nicht an eine Kupplung binden. Die Enden der Wellen wählen.
shaft_lost: Das Wellenende am {side} fehlt. „An Wellen binden“ oder „Von Wellen lösen“ verwenden.
overruled: "{what} ist mit {typed} angegeben, das Modell hat aber {measured}. Geprüft wird der Wert des Modells."
keyed_after_all: Die Wellen sind ohne Nut angegeben, im Modell hat die am {side} aber eine. Geprüft wird mit Nut.
only_a_part: Ein Einzelteil lässt sich nicht gegen einen Lastfall prüfen.
off_seat: Verbindungen halten sie {distance} mm neben ihrem Sitz auf den Wellen.
off_axis: "Verbindungen halten sie neben der Wellenachse oder verkehrt herum."
stays: "{reason} Die Kupplung bleibt {code}."
newer: Diese Kupplung stammt von einer neueren Erweiterung. Zum Ändern couplingcad aktualisieren.
references_lost: "Diese Bezüge bitte neu wählen; nur Bohrungen, ihre Kanten und Stirnflächen folgen einer Änderung: {names}."
replaced: "Aus {old} wurde {new}."
no_basis: "{name} hat keinen Lastfall für die Auswahl. Einen angeben oder eine Bestellbezeichnung wählen."

engine_remedy: In einem Terminal `couplingcad install freecad` ausführen, mit dem Python, das couplingcad enthält.
engine_missing: Das Programm couplingcad wurde nicht gefunden ({reason}).
engine_stopped: "Das Programm couplingcad endete mit Status {status}: {reason}"
engine_slow: Das Programm couplingcad hat in {seconds} s nicht geantwortet.
sandboxed: FreeCAD aus {kinds} kann das Add-on nicht nutzen, weil seine Sandbox den Start von couplingcad verhindert.
sandboxed_remedy: FreeCAD einmal aus dem AppImage oder dem Paket der Distribution starten, dann erneut installieren.
installed_for_other: Das Add-on ist für Ihr anderes FreeCAD installiert.
foreign_folder: "{folder} ist schon vorhanden und stammt nicht von diesem Befehl."
foreign_folder_remedy: Den Ordner zuerst verschieben.
quote_folder: Ordner für das Angebotspaket
quote_busy: Das Angebotspaket wird geschrieben…
quote_done: "{count} Dateien nach {folder} geschrieben."

column_item: Pos.
column_quantity: Menge
column_code: Bestellbezeichnung
column_description: Antriebe und Benennung
column_nominal: Nenndrehmoment, N·m
column_transmissible: Übertragbares Moment, N·m
column_verdict: Ergebnis
column_warnings: Warnungen

tip_OrderCode: Die Teile, Antriebsseite zuerst, mit + verbunden
tip_Detail: Detailgrad der Körper
tip_Message: Warum die letzte Änderung abgelehnt wurde, oder was sie sonst geändert hat
tip_Parts: Menge und Bestellbezeichnung jedes Teils
tip_Duty: Der geprüfte Lastfall; zum Ändern die Kupplung doppelt anklicken
tip_Verdict: pass (bestanden), fail (nicht bestanden), unverified (nicht nachgewiesen) oder not checked (nicht geprüft)
tip_GoverningCheck: Der maßgebende Nachweis, oder warum es keinen gibt
tip_Warnings: Vor dem Vertrauen auf ein Bestehen lesen
tip_DriverShaft: Das Ende der Antriebswelle, dem die Kupplung folgt
tip_DrivenShaft: Das Ende der Abtriebswelle, dem die Kupplung folgt
tip_Angle: Drehung um die Achse, von der Nut der Antriebswelle aus
tip_AxialOffset: Verschiebung aus dem Sitz, zur Abtriebsseite hin
tip_rating: Aus dem Katalog
clash: "Sie würde beim Drehen an {names} anstoßen."
copy_clash: "Die Kopie {name} würde beim Drehen an {names} anstoßen."
copy_not_checked: Verknüpfungen und andere Kopien werden auf Kollisionen geprüft, aber nicht gegen ihre eigenen Wellen und ihren Lastfall.
engine_failed: "Das Programm couplingcad ist gescheitert: {reason}"
no_model: Die Antwort des Programms couplingcad enthält kein Modell.
has_keyway: Die Welle am {side} hat eine {width} mm breite Nut, von {start} bis {end} mm hinter ihrem Ende.
has_flat: Die Welle am {side} hat eine Abflachung, von {start} bis {end} mm hinter ihrem Ende.
after_move: Besteht, wenn eine Welle verschoben wird
move: Abstand
nothing_here: Bei diesem Wellenabstand besteht keine Kupplung. Die unten genannten bestehen, wenn eine Welle verschoben wird.
move_apart: "{distance} mm\ngrößer"
move_closer: "{distance} mm\nkleiner"
no_key_access: "Kein Sechskantschlüssel erreicht die Schrauben. Im Weg: {names}. Auf den roten Linien bohren, gemessen von der antriebsseitigen Stirnfläche: {holes}."
radial_hole: Ø{diameter} bei {position} mm, zur Achse hin
offset_hole: Ø{diameter} bei {position} mm, {offset} mm neben der Achse
no_wrench_access: "Der Schlüssel für die Taper-Buchse am {side} braucht {clearance} mm hinter der Nabe und einen Zugang von außen. Im Weg: {names}. Platz schaffen oder auf der roten Linie bohren."
part_of_copy: "Die gewählte Kupplung ist Teil der Kopie {name}. Eine Kupplung selbst oder eine einzelne Verknüpfung wählen."
no_couplings: Das Dokument enthält keine Kupplung.
project_done: "{path} geschrieben. Antriebe: {count}."
project_exists: "{path} existiert bereits und wurde nicht verändert. Einen anderen Namen wählen."
project_model_verdict: "Im CAD-Modell: {verdict}. {reason}"
