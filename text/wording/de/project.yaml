# Project files.
unknown_version: format_version ist {value}, aber diese Version liest nur {version}.
no_drives: die Datei enthält keine Antriebe.
drives_syntax: "Schreiben Sie den Namen jedes Antriebs unter `drives:`, eingerückt und ohne Strich, wie in `X1: {{speed: 3000}}`."
top_level_key: Hauptschlüssel
unindented_drive: "{name} ist kein Hauptschlüssel. Ist es ein Antrieb, rücken Sie ihn unter `drives:` ein."
not_text: "{name} muss ein einzelner Wert sein."
not_a_mapping: "Erwartet werden eingerückte Paare `Schlüssel: Wert`, gefunden wurde {value}."
nested_mapping: "{name} hat eigene Schlüssel. Prüfen Sie die Einrückung."
comma_in_value: "In geschweiften Klammern beendet ein Komma den Wert von {name} vor {rest}. Schreiben Sie einen Dezimalpunkt, oder setzen Sie den Wert in Anführungszeichen."
no_space_after_colon: "{text} braucht ein Leerzeichen nach dem Doppelpunkt."
empty_name: Der Antrieb hat keinen Namen.
duplicate_name: Der Antrieb in Zeile {line} hat denselben Namen. Benennen Sie einen der beiden um.
not_editable: order_code lässt sich nicht in den Antrieb {name} schreiben. Schreiben Sie den Antrieb ohne Aliase.
read_only: "{path} ist schreibgeschützt und wurde nicht geändert."
file_exists: die Datei existiert bereits.
other_file_name: Wählen Sie einen anderen Namen, oder löschen Sie die Datei.
changed_on_disk: die Datei wurde seit dem Laden geändert und deshalb nicht überschrieben.
load_again: Laden Sie sie neu, und wählen Sie erneut aus.
solver_failed: "Der Löser hat die kleinste Teilezahl nicht gefunden: {reason}"

# Results
no_order_code: Der Antrieb hat keinen order_code.
delete_invalid_code: Korrigieren Sie order_code, oder löschen Sie ihn, um neu auszuwählen.
no_duty: Der Antrieb hat keine Betriebsdaten; seine Kupplung wurde nicht geprüft.
drive_heading: Antrieb
coupling_heading: Kupplung
verdict_heading: Ergebnis
utilisation_heading: Auslastung
replacement_heading: Ersatz
message_heading: Grund

# Importing
open_question: "{question} Korrigieren Sie den Antrieb, und löschen Sie dann seine open_question."
zero_quantity: quantity muss mindestens 1 sein. Um den Antrieb wegzulassen, machen Sie seine Zeilen zu Kommentaren.
single_part: "{code} ist ein Einzelteil und kein Antrieb und wurde daher nicht importiert."
row_name: Zeile {row}
duty_not_in_manifest: Der Stapellauf hat die Betriebsdaten dieses Antriebs nicht gespeichert. Importieren Sie seine Tabelle.
invalid_manifest: die Datei ist kein Manifest eines Stapellaufs.
already_a_project: die Datei ist bereits eine Projektdatei.
nothing_to_import: es wurde kein Antrieb gefunden.
import_sources: Geben Sie eine Tabelle mit Betriebsdaten oder ganzen Kupplungen, den Ordner eines Stapellaufs oder die JSON-Datei eines Angebots an.
too_many_drives: "{count} Antriebe sind mehr als die Grenze von {maximum}. Teilen Sie die Quelle."
