worded: "{to_seller}"
worded_customer: "{to_customer}"
repeated: Der Hinweis „{text}“ ist nicht geprüft und mit diesem Angebot nicht zugesagt.

step_another: Weiteres Angebot beginnen
kept_shared: Das ganze Team sieht die Angebote auf diesem Server.
paste: Oder Zellen oder eine Liste von Bestellbezeichnungen einfügen
read_pasted: Text lesen
start_empty: Ohne Anfrage beginnen
nothing_pasted: Fügen Sie zuerst den Text in das Feld ein.
paste_too_long: Der Text ist länger als {most} Zeichen. Laden Sie ihn als Datei hoch.
pasted: Eingefügter Text
columns: Spalten und ihre Bedeutung
remembered: "Diese Spalten werden wie in einem früheren Blatt mit denselben Überschriften gelesen: {headings}."
forget: Ohne diese Zuordnung lesen
ask_unit: In einer früheren Tabelle mit denselben Überschriften stand die Spalte „{heading}“ in {unit}. Welche Einheit hat sie hier?
ask_unit_of_customer: In einer Tabelle von {customer} mit denselben Überschriften stand die Spalte „{heading}“ in {unit}. Welche Einheit hat sie hier?
read_in: In {unit} lesen
unit_unconfirmed: Bestätigen Sie in Schritt 2 die Einheit der Spalte „{heading}“.
read_as: "Lesen als: {meaning}"
ignore_column: Spalte ignorieren
other_meaning: Andere Bedeutung
name_left_out: Dem Kunden mitteilen, welche Zeilen übersprungen oder entfernt wurden
skipped_text: "Übersprungen, Zeile {row}: „{text}“. {reason}"
lines_stay: Die Positionen bleiben unverändert, bis die Datei gelesen werden kann.

all: Angebote
search: Nach Kunde oder Nummer suchen
none_found: Kein Angebot hat diesen Kunden oder diese Nummer.
only_latest: Dies sind die letzten {count}. Ältere finden Sie über die Suche.
no_number: Ohne Nummer
state_private: Entwurf
state_draft: Revision {revision}, Entwurf
state_issued: Revision {revision}, freigegeben

no_lines: Das Angebot hat noch keine Positionen.
finished: Jede Position hat ihren Preis.
unfinished: "{count} von {total} Positionen sind fertig. Noch zu bearbeiten: {items}."
reference: Kd.-Pos. {reference}
we_ask: "Wir fragen den Kunden: {text}"
not_offered: Keine Kupplung angeboten
no_quantity: Die Menge fehlt.
highest_speed: Die Zeile nennt auch eine Höchstdrehzahl von {speed} 1/min. Geben Sie diese als Drehzahl ein, zusammen mit dem Nenndrehmoment.
settle: Trifft nicht zu
show_note: Bemerkung dem Kunden zeigen
show_text: Diesen Text dem Kunden zeigen
selected_again: Diese Position wurde mit den neuen Vorgabewerten der Version 0.3.0 neu ausgelegt. Das Ergebnis kann sich geändert haben.
checked_again: Diese Kupplung wurde mit den neuen Vorgabewerten der Version 0.3.0 neu geprüft.
code_changed: Bisher war in dieser Position {code} angeboten.
now_offered: Bisher war in dieser Position keine Kupplung angeboten.
confirm: Bestätigen
unconfirmed: "Prüfen und bestätigen Sie die Kupplung dieser Positionen: {items}."
other_cells: "Weitere Zellen dieser Zeile: {cells}"
or_own_article: Ist dies keine Kupplung, sondern Fracht oder eine Leistung, geben Sie nur den Preis an.
own_article: Dieser Text wird zu Ihrem eigenen Preis angeboten. Nichts darin wird geprüft.
own_price: Diesen Preis haben Sie selbst festgelegt.
own_lead_time: Diese Lieferzeit haben Sie selbst festgelegt.
price_of_another: Ihr eigener Preis und Ihre Lieferzeit galten für {code} und werden daher nicht verwendet.
dropped: "Die Kupplung hat sich geändert. Ihre eigenen Werte für {code} gelten nicht mehr: {values}."
dropped_price: Stückpreis {value}
dropped_lead_time_days: Lieferzeit {value} Tage
take_another: Übernehmen Sie eine geeignete Kupplung, oder bearbeiten Sie den Lastfall.
others: Weitere geeignete ({count})
cheaper: Günstiger und nicht später lieferbar
take: Übernehmen
edit: Bearbeiten
remove: Entfernen
ask_remove: "Diese Position entfernen? {item}: {text}"
add_line: Position hinzufügen
too_many_lines: Ein Angebot auf dieser Seite hat höchstens {most} Positionen.

field_reference: Position des Kunden
field_text: Text für den Kunden
field_quantity: Menge
field_code: Bestellbezeichnung
field_price: Einzelpreis
field_lead_time_days: Lieferzeit, Tage
empty_fields: Ohne Bestellbezeichnung wird die beste Kupplung für den Lastfall gewählt. Ohne Preis oder Lieferzeit gilt die Preisliste.
more_figures: Weitere Angabe zum Lastfall hinzufügen
save: Speichern
cancel: Abbrechen
not_whole: Geben Sie eine ganze Zahl von {least} bis {most} ein, nicht {value}.
not_a_price: Geben Sie einen Preis wie 1250,50 ein, ohne Währung und Tausenderpunkt, nicht {value}.
too_long: Dieses Feld fasst höchstens {most} Zeichen.

line_has_changed: Jemand anderes hat diese Position geändert. Ihre Änderung wurde daher nicht gespeichert.
line_is_gone: Jemand anderes hat diese Position entfernt. Ihre Änderung wurde daher nicht gespeichert.
is_now: "{field} ist jetzt: {value}"
save_again: Speichern Sie noch einmal, um Ihre Änderung zusätzlich zu übernehmen.
field_has_changed: Jemand anderes hat dieses Feld gerade geändert. Ihre Änderung wurde nicht gespeichert.
field_conflict: "Jemand anderes hat „{field}“ geändert. Was Sie dort sehen, ist nicht gespeichert. Die andere Fassung:\n{value}"
field_not_saved: "Ihre Änderung an „{field}“ ist nicht gespeichert. Die gespeicherte Fassung:\n{value}"
save_mine: Meine Fassung speichern
use_saved: Gespeicherte Fassung übernehmen
line_was_removed: Diese Position wurde entfernt, enthält aber Ihre Eingabe.
save_to_restore: Speichern Sie erneut, um die Position mit Ihrer Änderung wiederherzustellen.
discard: Verwerfen
unsaved: Dieser Text wurde nicht gespeichert. Kopieren Sie, was Sie noch brauchen.
line_is_unsaved: "Eine Position hat eine nicht gespeicherte Eingabe ({label}: {text}). Speichern oder leeren Sie sie, und geben Sie dann frei."
not_issued: "Die Revision wurde nicht freigegeben. {reason}"
has_failures: Einige Zeichnungen oder Modelle fehlen.
files_are_stale: Der Entwurf oder die Preisliste wurde geändert, seit diese Dateien erstellt wurden. Erstellen Sie das Angebot neu.
reading_has_changed: Jemand anderes hat die Datei anders lesen lassen. Ihre Auswahl wurde daher nicht gespeichert.
changed_elsewhere: Kunde oder Bedingungen wurden auf einer anderen Seite geändert.
has_changed: Der Entwurf oder die Preisliste hat sich inzwischen geändert. Prüfen Sie die Positionen, und versuchen Sie es erneut.
is_issued: Revision {revision} ist freigegeben und lässt sich nicht mehr ändern. Beginnen Sie die nächste Revision.
is_deleted: Dieser Entwurf wurde gelöscht.

terms_in: Bedingungen ({language})
empty_particulars: "Diese Felder sind noch leer: {fields}."
no_sender: Dem Angebot fehlt Ihr Firmenname oder die Währung. Tragen Sie beides in das Profil des Servers ein.
no_glyphs: "Das PDF zeigt für diese Zeichen Kästchen: {characters}. Schreiben Sie sie in lateinischer Schrift, oder nennen Sie im Profil des Servers eine passende Schriftart."
mend_particulars: Korrigieren Sie zuerst das in Schritt 4 genannte Feld.
lacks_model: "Für Pos. {position} fehlt das Modell im Paket: {problem}"
files_not_written: "Der Server konnte die Dokumente nicht schreiben: {reason}."
try_again: Positionen und Preise sind vollständig erhalten. Erstellen Sie das Angebot für einen neuen Versuch noch einmal, oder versenden Sie es so.

issue: Freigeben
ask_issue: Revision {revision} freigeben? Preise und Dokumente lassen sich danach nicht mehr ändern.
is_incomplete: Einige Positionen haben keinen Preis, daher ist der Gesamtbetrag unvollständig.
revisions: Freigegebene Revisionen
issued_on: "Revision {revision} vom {day}. {label}: {total}"
lines_of: Positionen der Revision {revision}
revise: Revision {revision} beginnen
new_since: Diese Position ist seit Revision {revision} neu.
price_since: Der Einzelpreis war in Revision {revision} {before} und ist jetzt {now}.
code_since: In Revision {revision} war {code} angeboten.
prices_since: "Diese Positionen haben einen anderen Preis als in Revision {revision}: {items}."
copy: Auf neue Nummer kopieren
upload: "Die Anfrage: {name}"
issued_to: Freigegeben für {customers}
ask_delete_damaged: Den beschädigten Entwurf löschen? Freigegebene Revisionen bleiben erhalten.
delete: Entwurf löschen
ask_delete: Diesen Entwurf samt hochgeladener Datei löschen? Das lässt sich nicht rückgängig machen.
ask_discard: Den Entwurf der Revision {revision} löschen? Freigegebenes bleibt erhalten.
