language_name: Deutsch
tagline: Von der Anfrage zum Angebot
step_send: 1. Anfrage hochladen
drop: Datei hier ablegen oder zum Auswählen klicken
limits: CSV, XLSX, ODS, XLS, JSON oder YAML, mit Bestellbezeichnungen oder Lastfällen. Bis {megabytes} MB und {lines} Positionen.
kept: Nur dieser Browser hat Zugriff; nach {minutes} Minuten ohne Nutzung wird die Datei gelöscht.
too_large: Die Datei ist größer als die erlaubten {megabytes} MB. Speichern Sie nur das Blatt mit der Anfrage, ohne Bilder.
not_sent: Die Datei ist nicht angekommen. Laden Sie die Seite neu und versuchen Sie es noch einmal.
empty: Die Datei ist leer.
gone: Diese Anfrage liegt nicht vor. Der Server löscht sie, wenn er beendet wird, und nach {minutes} Minuten ohne Nutzung. Öffnen kann sie nur der Browser, der sie hochgeladen hat. Laden Sie die Datei erneut hoch.

step_check: 2. Prüfen, wie sie gelesen wurde
reading: Die Datei wird gelesen
line: 1 Position
lines_read: "{count} Positionen"
sheet: Blatt
encoding: Zeichensatz
heading: Spalte
samples: Erste Werte
meaning: Gelesen als
unit: Einheit
meaning_of: Bedeutung von {heading}
unit_of: Einheit von {heading}
not_understood: Nicht verwendet. Bitte wählen
replace: Für bekannte Kupplungen anderer Hersteller unsere nächstliegende anbieten
skipped: "Übersprungen, Zeile {rows}: {text}"
more: "… und {count} weitere."
undo_answer: Zurücknehmen
set_aside: "Zeilen ohne Zahl und Bestellbezeichnung, zurückgestellt: {count}"
restore: Zurückholen
key_ignore: Ignorieren
key_id: Position des Kunden
key_order_code: Bestellbezeichnung
key_quantity: Menge
key_total_quantity: Gesamtmenge in einer Stückliste
key_part_number: Teilenummer in einer Stückliste
key_description: Benennung in einer Stückliste
key_level: Ebene in einer Stückliste
key_parent: Übergeordnete Baugruppe
key_multiplier: Faktor der Menge
key_extra_quantity: Zusätzliche Menge, etwa Reserve
key_unit: Einheit anderer Spalten
key_max_speed: Höchstdrehzahl

step_lines: 3. Positionen fertigstellen
step_make: 4. Empfänger angeben
terms: Bedingungen
customer: Kunde
customer_address: Anschrift des Kunden
quote_number: Angebots-Nr.
author: Ansprechpartner
discount: Rabatt, %
tax: MwSt., %
valid_days: Gültigkeit, Tage
language: Sprache der Dokumente
drawings: Mit Bildern, Zeichnungen und 3D-Modellen
inches: Zoll neben Millimetern in den Zeichnungen
no_prices: Dieser Server hat keine Preisliste, daher geben Sie jeden Preis selbst ein.
make: Angebot erstellen

step_take: 5. Dokumente erstellen
stage_waiting: Warten auf andere Anfragen
stage_files: "Modelle werden erstellt: {done} von {total}"
stage_quotation: "Bilder und Seiten werden erstellt: {done} von {total}"
stage_pack: Die Dateien werden geschrieben
stop: Abbrechen
pack: Paket für den Kunden (zip)
tables: Tabellen, nur für Sie (zip)
pdf: Angebot (PDF)
xlsx: Angebot (XLSX)
for_you: "Nur für Sie: {text}"

server_full: Der Server kann keine weitere Anfrage aufnehmen. Versuchen Sie es später noch einmal.
too_many_drafts: Dieser Browser hat {count} Entwürfe. Öffnen Sie unter „Angebote“ einen, den Sie nicht mehr brauchen, und löschen Sie ihn.
not_read: Die Datei konnte nicht gelesen werden. {problem}
too_many_items: Die Datei hat {count} Positionen, diese Seite nimmt {most} an.
split_it: Teilen Sie sie auf, oder verwenden Sie den Befehl batch.
field: „{label}“
