what_table: Tabelle
what_column: Spalte von {table}
what_heading: Überschrift
what_name: Spalte oder Wert
no_mapping: Die Zuordnung {name} ist weder eine Datei noch eine Vorlage.
presets: "Vorlagen: {presets}."
nearest_preset: "Meinten Sie {nearest}? Vorlagen: {presets}."
extends_circle: "`extends` läuft im Kreis oder durch mehr als {most} Dateien."
extends_no_name: "`extends` erwartet den Namen einer Vorlage, eine Datei oder eine Liste davon."

own_file: "outputs: Der Stapellauf schreibt selbst eine Datei {file}."
other_name: Wählen Sie einen anderen Namen.
too_many_outputs: Eine Zuordnung darf bis zu {most} Ausgaben haben.
in_output: "outputs, Eintrag {name}: {problem}"
bad_file_name: Die Datei {file} braucht einen einfachen Namen aus Buchstaben, Ziffern, `_` und `-`, ohne Ordner, mit einer der Endungen {endings}.
bad_sheet_name: "Ein Blattname hat bis zu 31 Zeichen und keines von [ ] : * ? / \\."
not_for_ending: "`{key}` gilt nicht für eine .{ending}-Datei."
once_misplaced: "`once` gilt für die Tabellen bom und structure."
only_changes_misplaced: "`only_changes` gilt nicht für die Tabelle results."
value_is_column: "{name} ist eine Spalte und kann nicht auch unter `values` stehen."
place_taken: Eine andere Ausgabe belegt schon {file}. Nur eine Arbeitsmappe fasst mehrere.
cell_too_long: "{heading} in {file} fasst {most} Zeichen; {text} hat {length}."
stray_brace: "{text} enthält eine einzelne geschweifte Klammer."
double_brace: Schreiben Sie {{{{ oder }}}}, wenn sie als Text gemeint ist.
no_xml_name: "{name} ist in XML kein gültiger Name."
xml_letters: Verwenden Sie Buchstaben, Ziffern, `_`, `.` und `-`.
value_unset: In {file} fehlt {name}.
give_value: Geben Sie den Wert unter `values` in einer Zuordnung an, die diese mit `extends` erweitert.
stale_outputs: "Von einem früheren Stapellauf im Ausgabeordner verblieben und nicht Teil dieses Laufs: {files}."

number_shared: "{first} und {second} haben dieselbe Artikelnummer, {number}."
bad_pattern: "numbering: Das Muster {pattern} braucht genau einen Zähler, wie in \"CPL-{{n:06}}\"."
no_register: Dies ist kein Register; ein solches beginnt mit den Überschriften OrderCode und ItemNumber.
half_entry: Bestellbezeichnung und Artikelnummer müssen beide angegeben sein.
number_taken: "{number} gehört zu {holder} und kann nicht auch die Nummer von {code} sein."
second_number: "{code} hat die Nummer {own} und kann nicht auch {number} haben."
lost_zeros: Bei {number} für {code} fehlen offenbar die führenden Nullen von {padded}.
restore_zeros: Ergänzen Sie sie, oder bestätigen Sie die Nummer unter item_numbers in der Zuordnung.
numbers_disagree: "Die item_numbers der Zuordnung widersprechen {register}: {problem}"
numbers_used_up: Das Muster {pattern} hat keine Nummer mehr für {code}.
more_digits: Geben Sie ihm mehr Stellen.
no_register_folder: Der Ordner {folder} des Registers existiert nicht.
register_held: Ein anderer Lauf sperrt das Register {path} seit {seconds} s.
try_again: Versuchen Sie es noch einmal.
register_unwritable: "Das Register {path} kann nicht geschrieben werden: {reason}."
lock_unusable: "Die Sperrdatei {path} des Registers lässt sich nicht öffnen: {reason}."
share_register: Geben Sie allen Benutzern des Registers das Schreibrecht für das Register, seine Sperrdatei und seinen Ordner.
register_begun: In {path} wurde ein neues Register angelegt.
keep_register: "Bewahren Sie es auf: Sonst gehen dieselben Nummern an andere Bestellbezeichnungen."

bad_manifest: "{path} ist nicht die manifest.json eines Stapellaufs oder ist beschädigt: {reason}."
too_many_manifests: --since nimmt bis zu {most} Manifeste an.
number_reused: "{number} war die Nummer von {holder} und geht hier an {code}."
number_changed: "{code} wurde mit der Nummer {before} geladen und bekäme {after}."
number_dropped: "{code} wurde mit der Nummer {before} geladen, und diese Zuordnung gibt ihm keine."
keep_numbers: Es wurde nichts geschrieben. Verwenden Sie das frühere Register und die frühere Zuordnung. Um einen Artikel umzunummerieren, nennen Sie ihn unter item_numbers.
register_lacks_numbers: "Das Register {path} ist verloren oder veraltet. Ihm fehlen {count} der Artikelnummern eines früheren Stapellaufs, etwa {number} für {code}."
restore_register: Es wurde nichts geschrieben. Stellen Sie es aus einer Sicherung wieder her, oder aus den Spalten OrderCode und ItemNumber jeder früheren items.csv.
uncompared: Das frühere Manifest enthält zu wenig, um {items} der Artikel und {files} der Dateien zu vergleichen.
load_again: "Sie sind als unknown markiert: Laden Sie sie erneut."
