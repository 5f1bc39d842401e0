key_id: Referenz
key_order_code: Bestellbezeichnung
key_quantity: Menge
key_part_number: Teilenummer
key_description: Beschreibung
key_level: Ebene
key_parent: Übergeordnete Baugruppe
key_multiplier: Faktor der Menge
key_extra_quantity: Zusätzliche Menge, etwa Reserve
key_unit: Einheit
key_max_speed: Höchstdrehzahl
and: "{first} und {second}"

needs: Nötig sind eine Spalte order_code, Spalten des Lastfalls wie nominal_torque und speed, oder die Teilenummer einer Stückliste. Benennen Sie andere Überschriften mit --column "ÜBERSCHRIFT=SCHLÜSSEL".
needs_form: Nötig sind eine Spalte mit Bestellbezeichnungen, Spalten des Lastfalls wie Drehmoment und Drehzahl, oder die Teilenummer einer Stückliste. Wählen Sie die Bedeutung der Spalten in Schritt 2.
no_rows: Die Datei hat keine Zeilen, die sich bearbeiten lassen.
was_skipped: "Zeile {row} wurde übersprungen: {reason}"
too_many_headers: Die Datei hat mehr als {most} Kopfzeilen.
turned: "Die Überschriften stehen untereinander, daher wurde jede Spalte als Zeile gelesen: Zeile 2 ist Spalte B."

columns_not_a_mapping: columns muss jeder Überschrift einen Schlüssel oder ignore zuordnen.
a_column: Die Spalte
a_key_for: Der für die Spalte {heading} genannte Schlüssel
column_cannot_be: Die Spalte {heading} kann nicht {name} in {unit} sein.
both_mean: Die Spalten {first} und {second} bedeuten beide {name}.
second_unit: Die Einheit {unit} weicht von der der Spalte {heading} ab.
keep_one_unit: Behalten Sie nur eine Einheit.
read_by_values: "Die Spalte {heading} wurde wegen ihrer Werte als {name} gelesen."
unused_columns: "Diese Spalten werden nicht verwendet, nur mitgeführt: {names}."
column_not_used: Die Spalte {heading} wird hier nicht verwendet, nur mitgeführt.
column_not_used_customer: Ihre Spalte „{bare_heading}“ ist nicht berücksichtigt.
may_be_duty: "{heading} enthält {text}. Das kann zum Lastfall gehören, doch die Spalte ist nicht verstanden."
may_be_quantity: "{heading} enthält {text}. Das kann die Menge sein, doch die Spalte ist nicht verstanden."
may_be_code: "{heading} enthält {text}. Das kann der bestellte Artikel sein, doch die Spalte ist nicht verstanden."
hidden_column: "{heading} ist ausgeblendet, enthält aber {text}."
counts_packs: "{heading} enthält {text}. Die Menge zählt daher vielleicht keine einzelnen Stücke."
column_question: "Was bedeutet die Spalte {heading}? {problem}"

ignore_or_name: "Zählt die Spalte nicht, ergänzen Sie {ignore}. Gehört sie zum Lastfall, schreiben Sie ihren Schlüssel statt ignore."
ignore_or_name_form: Wählen Sie die Bedeutung der Spalte {heading} in Schritt 2.
name_or_ignore: Falls sie {name} ist, ergänzen Sie {flag}. Falls sie nicht zählt, ergänzen Sie {ignore}.
name_or_ignore_form: Wählen Sie die Bedeutung der Spalte {heading} in Schritt 2.
did_you_mean: Meinten Sie {name}?
if_inches: Falls die Spalte in Zoll ist, ergänzen Sie {flag}.
if_inches_form: Falls die Spalte in Zoll ist, wählen Sie diese Einheit in Schritt 2.
to_order: Um den Artikel zu bestellen, ergänzen Sie {flag}.
to_order_form: Um den Artikel zu bestellen, wählen Sie in Schritt 2 für die Spalte {heading} die Bedeutung Beschreibung.
partial_duty: "{heading} enthält {text}, also nur einen Teil eines Lastfalls. Ergänzen Sie Drehmoment, Drehzahl und beide Wellen, um die Kupplung zu prüfen."
verdict_without_duty: "{heading} enthält {text}, doch die Zeile hat keinen Lastfall für eine neue Prüfung. Geben Sie die Liste an, aus der diese Ergebnisse stammen."
give_the_rest: Falls sie zum Lastfall gehört, geben Sie auch dessen übrige Werte an.
to_replace: Ergänzen Sie --replace, um stattdessen unsere Kupplung zu erhalten.
to_replace_form: Um stattdessen unsere Kupplung zu erhalten, kreuzen Sie in Schritt 2 das Feld für Kupplungen anderer Hersteller an.

no_other_figure: Keine andere Zahl der Datei entscheidet es.
cell_unit_differs: "{name}: Die Zelle zeigt '{text}', ihre Spalte ist aber in {unit}."
not_whole: "{name}: {text} ist keine ganze Zahl."
unit_fits_nothing: Die Einheit {unit} passt zu keiner Zahl der Zeile oder weicht von deren Überschrift ab.
unit_after_figure: Schreiben Sie die Einheit hinter ihre Zahl.
given_twice: "{name} ist zweimal angegeben: {first_heading} nennt {first} und {second_heading} nennt {second}."
not_our_code: "{text} ist keine unserer Bestellbezeichnungen."
codes_differ: Die Zelle nennt {code}, Zelle {other_cell} aber {other_code}.
correct_one: Berichtigen Sie eine der Angaben.
split_figure: "{text} kann eine einzige Zahl sein."
put_in_quotes: Setzen Sie sie in Anführungszeichen.

neither_code_nor_duty: Die Zeile hat weder eine Bestellbezeichnung noch einen Lastfall.
row_for_each_speed: Ein Antrieb mit Wechseldrehmoment braucht für jede Drehzahl eine eigene Zeile.
too_wide: Die Zeile hat {count} Zellen, die Kopfzeile aber {header}.
comma_not_quoted: Steht ein Komma ohne Anführungszeichen?
parent_quantity: Die Menge der Baugruppe in Zeile {row} ist nicht lesbar.
write_whole_number: Tragen Sie dort eine ganze Zahl ein.
selected_instead: Die Zeile nennt {code}, ausgewählt wurde aber nach ihrem Lastfall.
selected_instead_customer: Ihre Zeile nennt {code}. Diese Position haben wir für Ihren Lastfall ausgewählt.
to_check: Um diese Kupplung zu prüfen, verwenden Sie order_code.
to_check_form: Um diese Kupplung zu prüfen, wählen Sie in Schritt 2 für ihre Spalte die Bedeutung Bestellbezeichnung.

in_cell: Der Text
in_comment: Der Kommentar
in_column: Die Spalte {heading}
remark_not_checked: "{source} nennt {text}; das wurde nicht geprüft."
remark_not_checked_customer: Ihre Anmerkung „{bare_text}“ ist nicht geprüft und mit diesem Angebot nicht zugesagt. Bitte sprechen Sie uns an, falls sie zutrifft.
note_not_checked: "{source} nennt {text}; das wurde nicht geprüft."
note_not_checked_customer: Ihre Notiz „{bare_text}“ ist nicht geprüft.
give_duty_with_keys: Falls es für diesen Antrieb gilt, geben Sie seinen Lastfall mit {names} an.

each_duty: jeden Lastfall
each_duty_below: jeden Lastfall darunter
value_used: "{heading} ist mit {text} angegeben. Das gilt für {whom} ohne eigene Angabe für {name}."
bad_value_for_all: Der Wert scheint für alle Zeilen zu gelten, ist aber nicht verwendbar. {problem}
remark_used: Der Text nennt {text}. Das gilt für {whom} ohne eigene Angabe für {name}.
ignore_cell: Falls es nicht zählt, ergänzen Sie {ignore}.
ignore_cell_form: Falls es nicht zählt, löschen Sie es in der Datei.
unit_used: Der Text nennt die Einheit {unit}. Sie gilt für die Spalten ohne eigene Einheit.

skipped_totals: Sie enthält Summen.
skipped_hidden: Sie ist ausgeblendet.
skipped_struck: Sie ist durchgestrichen.
skipped_merged: Sie ist mit der Zeile darüber verbunden.
skipped_note: Sie ist eine Überschrift oder eine Notiz.
skipped_foreign: Sie enthält keine unserer Bestellbezeichnungen.
skipped_part: Sie ist ein Teil der Kupplung in Zeile {row}.
skipped_none: Ihre Menge ist 0 oder ein Strich.
totals_left_out: Zeile {row} enthält Summen und wurde ausgelassen.
code_in_note: Der Text nennt {code}, die Zeile wurde aber übersprungen.
family_without_code: Der Text nennt {family}, aber keine Bestellbezeichnung. Die Zeile wurde übersprungen.

three_decimals: Mengen wie {text} wurden mit drei Nachkommastellen gelesen, nicht als Tausender.
outline_by_shape: Die Spalte {heading} hat die Form einer Gliederung und wurde als Ebenen der Stückliste gelesen.
bad_level: Die Ebene {text} ist nicht lesbar, daher ist die Baugruppe der Zeile unbekannt.
level_above: Die Ebene von Zeile {row} ist nicht lesbar, und jene Zeile kann die Baugruppe dieser Zeile sein.
format_as_text: Formatieren Sie die Positionsnummern als Text, und geben Sie jeder Baugruppe ihre Zeile.
totals_not_multiplied: Die Stückliste ist mehrstufig, nennt aber Gesamtmengen; sie wurden nicht multipliziert.
codes_taken: "Nur die Spalte {heading} enthält unsere Bestellcodes. Sie wurden daher als die bestellten Teile gelesen."
if_other_parts: "Nennen sie andere Teile, ergänzen Sie {ignore}."
if_other_parts_form: "Nennen sie andere Teile, wählen Sie die Bedeutung der Spalte {heading} in Schritt 2."

multiplied: "Die Stückliste hat Baugruppen: Jede Menge wurde mit denen der Baugruppen darüber multipliziert."
if_totals: Falls die Datei sie schon multipliziert hat, ergänzen Sie {flag}.
if_totals_form: Falls die Datei sie schon multipliziert hat, wählen Sie in Schritt 2 für die Spalte die Gesamtmenge.
skipped_with_assembly: Ihre Baugruppe in Zeile {row} wird nicht bestellt.
skipped_cancelled: In {heading} steht {text}.
skipped_by_answer: Sie haben gewählt, sie zu überspringen.
skipped_summary: Sie wiederholt ein Teil in der Zusammenfassung ab Zeile {row}.
skipped_prose: Sie enthält keine Zahl und keine Bestellbezeichnung.
code_in_hidden_row: Zeile {row} nennt {code}, ist aber ausgeblendet und wurde übersprungen.
give_duty_for: Geben Sie für die Kupplung {text} einen Lastfall an.
in_line: Die Zeile
text_not_understood: Dieser Text ist keine Bestellbezeichnung. Geben Sie eine solche oder einen Lastfall ein, oder entfernen Sie die Position.

question: "{problem}"
more_problems: "… und {count} weitere, in ihren Zeilen."
remark_is_harsher: "{source} nennt {text}. Gilt {claim}?"
claim: "{name} = {value}{unit}"
choice_claim: "{name} = {choice}"
choice_claim_form: "{name} = {label}"
value_outside: "{heading} ist außerhalb der Tabelle mit {text} angegeben. Gilt das für alle Zeilen?"
may_be_inches: "{heading} enthält {text}. Ist die Spalte in Zoll oder in mm?"
check_or_select: Die Zeile hat einen Lastfall und nennt {code}. Als Teilenummer wird diese Kupplung geprüft. Als Beschreibung wird eine Kupplung neu ausgewählt.
may_be_accessory: "{text} kann ein Teil für {code} sein. Wird {code} selbst bestellt?"
may_be_cancelled: In der Zelle steht {text}. Wird die Zeile bestellt?
empty_quantity: Zeile {row} nennt keine Menge, andere Zeilen aber schon. Zählt sie 1?
unused_number: "{text} enthält eine Zahl, die die Menge ändern kann. Wie viele Stück werden bestellt?"
counts_differ: Der Text verlangt {count} Stück, die Menge ist aber {quantity}. Was gilt?
second_quantity: "{heading} nennt {count} und {first_heading} nennt {listed}. Zählt die Zeile {listed}, {count} oder {combined}?"
list_count: Der Text sagt {text}. Werden die Mengen damit multipliziert, sodass eine Zeile mit {listed} dann {multiplied} zählt?
may_be_totals: Gelten die Mengen je Baugruppe, oder sind es Gesamtmengen? Zeile {row} zählt im ersten Fall {multiplied} und im zweiten {listed}.
may_be_levels: Die Spalte {heading} zeigt vielleicht die Ebenen der Stückliste. Ist Zeile {row} ein Teil von Zeile {assembly}?

answer_with: "Antworten Sie mit einer dieser Angaben: {flag}."
answer_with_form: Antworten Sie in Schritt 2 für alle Zeilen oder hier für diese Position.
option: "{argument} ({effect})"
or_give_count: '{hint} Für eine andere Menge ergänzen Sie --column "{cell}=ZAHL".'
or_give_count_form: "{hint}"
or_ignore_cell: '{hint} Für diese Zelle allein ergänzen Sie --column "{cell}=ignore".'
or_ignore_cell_form: "{hint}"
answer_apply_remarks: In den Lastfall übernehmen
answer_ignore_remarks: Trifft nicht zu
answer_empty_is_one: Leere Zellen zählen 1
answer_outline: Mit den Baugruppen multiplizieren
answer_no_outline: Genannte Mengen beibehalten
answer_skip_row: Zeile überspringen
answer_order_row: Zeile bestellen
answer_multiplier: Mengen multiplizieren
answer_count: Menge {count}
code_in_open_line: "Eine andere Zeile des Textes nennt {code} ebenfalls und ändert vielleicht diese Menge."
may_be_behind_gear: "{heading} enthält {text}, und die Zeile nennt das Drehmoment des Motors. Sitzt die Kupplung hinter dem Getriebe, geben Sie Drehmoment und Drehzahl dort an."
or_count_pieces: "Für die Stückzahl dieser Zeile ergänzen Sie --column \"{cell}=ZAHL\"."
or_count_pieces_form: "Oder tragen Sie die Stückzahl in der Position ein."
