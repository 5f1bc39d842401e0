unreadable: "Die Datei lässt sich nicht lesen: {reason}."
too_large: Die Datei ist größer als die Grenze von {megabytes} MB.
split_it: Teilen Sie sie auf.

not_text: Die Datei ist kein Text in UTF-8, in UTF-16 mit Bytereihenfolge-Markierung oder in Windows-1252.
wrong_encoding: Die Datei ist kein Text in {encoding}.
unknown_encoding: Die Kodierung {encoding} ist unbekannt.
assumed_encoding: Die Datei ist kein UTF-8 und wurde als Windows-1252 (cp1252) gelesen.
if_letters_wrong_save: Falls Buchstaben falsch aussehen, speichern Sie die Datei als UTF-8.
save_as_utf8: Speichern Sie die Datei als UTF-8.
save_or_name_encoding: Speichern Sie die Datei als UTF-8, oder nennen Sie ihre Kodierung, etwa mit --encoding cp1251.
save_or_name_encoding_form: Speichern Sie die Datei als UTF-8, oder wählen Sie ihre Kodierung in Schritt 2.
other_encoding: Geben Sie mit --encoding eine andere an, oder keine.
other_encoding_form: Wählen Sie in Schritt 2 eine andere Kodierung.
known_encodings: Geben Sie eine wie cp1250 oder shift_jis an.
if_letters_wrong_name: Falls Buchstaben falsch aussehen, nennen Sie die richtige, etwa mit --encoding cp1250.
if_letters_wrong_name_form: Falls Buchstaben falsch aussehen, wählen Sie in Schritt 2 die richtige Kodierung.

no_mapping: "Die Datei muss Paare der Form `Schlüssel: Wert` enthalten."
key_twice: Der Schlüssel {name} ist zweimal angegeben.
key_not_text: Ein Schlüssel muss Text sein.
bad_json: "Kein gültiges JSON: {reason}."
bad_yaml: "Kein gültiges YAML: {reason}."
replace_no_break_spaces: Die Datei enthält geschützte Leerzeichen. Ersetzen Sie sie durch gewöhnliche.
replace_tabs: Eine Zeile beginnt mit einem Tabulator, den YAML nicht erlaubt. Rücken Sie mit Leerzeichen ein.
control_characters: "Kein gültiges YAML: Es enthält Steuerzeichen."
nested_too_deeply: Die Datei ist zu tief verschachtelt.
nested_beyond: Mehr als {most} Ebenen tief verschachtelt.
several_documents: Die Datei enthält {count} YAML-Dokumente.
keep_one_document: Behalten Sie eines.
alias_without_anchor: Vor dem Alias *{name} steht kein Anker.
too_many_values: Mehr als {most} Werte, die Wiederholungen durch Aliasse mitgezählt.
no_list_of_rows: Die Datei muss eine Liste von Zeilen enthalten, oder ein Objekt mit einer solchen Liste unter `rows`.
row_is_no_object: Eine Zeile ist ein Objekt aus Schlüsseln und Werten, nicht {text}.

too_many_rows: Die Datei hat mehr als {most} Zeilen.
too_many_columns: Es gibt mehr als {most} Spalten.
too_many_sheets: Die Datei hat mehr als {most} Blätter.
no_sheets: Die Datei ist eine Textdatei und hat keine Blätter.
leave_out_sheet: Lassen Sie --sheet weg.
leave_out_sheet_form: Laden Sie die Datei erneut hoch.
other_sheet: Gelesen wurde nur das Blatt {read}, nicht {other}.
choose_sheet: Wählen Sie das Blatt mit --sheet.
choose_sheet_form: Wählen Sie das Blatt in Schritt 2.
a_sheet: Das Blatt
unpacks_too_large: Entpackt ist die Datei größer als die Grenze von {megabytes} MB.
bad_xls: "Die Datei ist keine lesbare XLS-Arbeitsmappe: {reason}."
bad_xls_form: Die Arbeitsmappe ist beschädigt, oder sie ist keine XLS-Datei.
bad_workbook: "Die Datei ist keine lesbare XLSX- oder ODS-Arbeitsmappe: {reason}."
bad_workbook_form: Die Arbeitsmappe ist beschädigt, oder sie ist keine XLSX- oder ODS-Datei.
save_again: Speichern Sie sie erneut als XLSX oder CSV.
is_web_page: Die Datei ist trotz ihres Namens eine Webseite oder XML.
is_web_page_remedy: Öffnen Sie sie in einer Tabellenkalkulation, und speichern Sie sie als XLSX oder CSV.
is_pdf: Die Datei ist ein PDF-Dokument.
is_pdf_remedy: Kopieren Sie die Tabelle in eine Tabellenkalkulation, oder bitten Sie den Absender um eine solche Datei.
is_picture: Die Datei ist ein Bild.
is_picture_remedy: Übertragen Sie die Tabelle in eine Tabellenkalkulation, oder bitten Sie den Absender um eine solche Datei.
is_document: Die Datei ist ein Textdokument, etwa aus Word.
is_document_remedy: Kopieren Sie die Tabelle in eine Tabellenkalkulation.
is_protected: Die Arbeitsmappe ist mit einem Kennwort geschützt.
is_protected_remedy: Speichern Sie sie als XLSX oder CSV, ohne Kennwort.
is_strict_workbook: Die Datei ist eine Strict-Open-XML-Arbeitsmappe.
is_strict_workbook_remedy: Speichern Sie sie als gewöhnliche Excel-Arbeitsmappe (XLSX).
is_binary_workbook: Die Datei ist eine Excel-Binärarbeitsmappe (XLSB).
is_binary_workbook_remedy: Speichern Sie sie als XLSX oder CSV.
needs_memory: Die Arbeitsmappe braucht mehr Speicher, als vorhanden ist.
too_many_cells: Die Datei hat mehr als {most} Zellen.
no_header: Keine Kopfzeile gefunden.
quote_takes_row: Ein Anführungszeichen schließt die nächste Zeile mit ein.
close_quote: Schließen oder entfernen Sie es.
quote_not_closed: Ein Anführungszeichen ist nicht geschlossen, oder eine Zelle ist zu lang ({reason}).

the_text: Der Text
the_value: Der Wert
date: "{what} wurde in ein Datum umgewandelt. Die Zelle zeigt {text}."
date_remedy: Formatieren Sie die Spalte als Text, und geben Sie den Wert neu ein.
formula: "{what} enthält eine Formel ohne gespeichertes Ergebnis. Die Zelle zeigt {text}."
formula_remedy: Öffnen und speichern Sie die Arbeitsmappe.
formula_error: "{what} enthält eine fehlgeschlagene Formel. Die Zelle zeigt {text}."
formula_error_remedy: Korrigieren Sie die Formel, oder tragen Sie den Wert ein.
partly_struck: "{what} ist teilweise durchgestrichen. Die Zelle zeigt {text}."
partly_struck_remedy: Löschen Sie, was nicht gilt.
struck: "{what} ist durchgestrichen, die Zeile aber nicht. Die Zelle zeigt {text}."
struck_remedy: Löschen Sie den Wert, oder streichen Sie die ganze Zeile durch.
