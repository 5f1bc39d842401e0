needs: "Eine Preisliste braucht die Spalten code und price und kann min_quantity, price_unit, price_per_metre und lead_time_days haben. Benennen Sie andere Überschriften im Profil, etwa mit price_list: {{columns: {{Satz: price}}}}."
no_columns: Den Zeilen fehlt die Bestellbezeichnung oder der Preis.
none_of_ours: Die Liste nennt für keines unserer Teile einen Preis.
rival_columns: Sowohl {first} als auch {second} kann die Spalte {name} sein.
name_one: "Legen Sie im Profil fest, welche Spalte gilt, etwa mit price_list: {{columns: {{{heading}: {name}}}}}."
too_wide: Die Zeile hat mehr Zellen als die Kopfzeile.
quote_figure: Setzen Sie eine Zahl mit {delimiter} in Anführungszeichen.
priced_twice: Die Zeilen {first} und {second} nennen für {code} ab der Menge {least} verschiedene Angaben.
keep_one: Behalten Sie eine.

other_currency: "Die Währungen widersprechen sich: {source} nennt {sign}, {first_source} aber {first_sign}. Preise werden nicht umgerechnet."
the_profile: das Profil
the_heading: die Überschrift {heading}

in_column: "{heading}: {problem}"
no_figure: "{text} ist keine einfache Zahl ab 0."
two_ways: "{text} kann Tausender oder Nachkommastellen haben, und keine andere Zahl der Liste entscheidet es."
write_one_way: Schreiben Sie die Zahl ohne Tausenderzeichen oder mit einer vierten Nachkommastelle.
too_high: Ein Preis muss unter {millions} Millionen liegen.
no_count: "{text} ist keine ganze Zahl bis {millions} Millionen."
no_lead_time: "{text} ist keine Lieferzeit."
write_days: Schreiben Sie Tage, etwa 10, oder Wochen, etwa 2 Wochen.
too_late: Eine Lieferzeit darf bis zu {most} Tage betragen.

of_the_file: "Preisliste: {problem}"
impossible_row: "Preisliste: Zeile {row} wird nicht verwendet. {problem}"
more_impossible_rows: "Preisliste: {count} weitere Zeilen nennen Teile, die es nicht gibt."
foreign_rows: "Preisliste: Diese Zeilen nennen keines unserer Teile: {names}."
rows_left_out: "Preisliste: Diese Zeilen sind ausgeblendet oder durchgestrichen und werden nicht verwendet: {names}."
unused_columns: "Preisliste: Diese Spalten werden nicht verwendet: {names}."
row_without_code: "{row} (ohne Bestellbezeichnung)"
and_more: "{names} und {count} weitere"

choose_sheet: Nennen Sie das Blatt im Profil als price_list.sheet.
leave_out_sheet: Entfernen Sie price_list.sheet aus dem Profil.
other_encoding: Nennen Sie im Profil ein anderes price_list.encoding, oder keines.
save_or_name_encoding: "Speichern Sie die Datei als UTF-8, oder nennen Sie ihre Kodierung im Profil, etwa mit price_list: {{encoding: cp1251}}."
if_letters_wrong_name: "Falls Buchstaben falsch aussehen, nennen Sie die richtige im Profil, etwa mit price_list: {{encoding: cp1250}}."

a_setting: Der Eintrag von price_list
a_key_for: Der in price_list.columns für {heading} genannte Schlüssel
bad_settings: price_list kann sheet, encoding, hidden_rows (use oder ignore) und columns haben. columns ordnet bis zu {most} Überschriften ihre Schlüssel zu.

other_titles: "Preisliste: diese Zeilen haben keinen Preis geändert: {names}."
other_codes: "Preisliste: unsere Codes stehen nur unter {names}. Nennt diese Spalte das bepreiste Teil, geben Sie ihr in price_list.columns den Schlüssel code."

basis_applied: "Preisliste: Sie nennt {text}, daher wurde jeder Preis durch {count} geteilt."
ask_terms: "Preisliste: {where} nennt {text}. Ein Betrag ist daher vielleicht nicht der Preis eines Stücks vor Steuer. Die möglicherweise betroffenen Preise lauten auf Anfrage."
answer_terms: "Trifft das zu, schreiben Sie mit der richtigen Zahl ins Profil {apply}. Trifft es nicht zu, schreiben Sie {dismiss}."
ask_validity: "Preisliste: {where} nennt {text}. Die Liste nennt daher vielleicht nicht die heutigen Verkaufspreise in einer Währung. Die möglicherweise betroffenen Preise lauten auf Anfrage."
answer_validity: "Korrigieren Sie die Liste. Trifft der Text nicht zu, schreiben Sie ins Profil {dismiss}."
ask_pack: "Preisliste: {where} nennt {text}. Ein Preis gilt daher vielleicht für mehrere Stück. Diese Preise lauten auf Anfrage."
answer_pack: "Nennt die Spalte die Stückzahl, für die ein Preis gilt, schreiben Sie ins Profil {apply}. Sonst schreiben Sie {dismiss}."
ask_quantity: "Preisliste: {where} nennt {text}. Ein Preis gilt daher vielleicht für mehrere Stück. Diese Preise lauten auf Anfrage."
answer_quantity: "Nennt die Spalte die Stückzahl, für die ein Preis gilt, schreiben Sie ins Profil {apply}. Ist sie eine Staffel, schreiben Sie {plain}."
ask_adjustment: "Preisliste: {where} nennt {text}, was den Preis ändern kann. Diese Preise lauten auf Anfrage."
answer_adjustment: "Gilt der Wert in Prozent, schreiben Sie ins Profil {percent}. Gilt er als Betrag, schreiben Sie {amount}. Gilt er nicht, schreiben Sie {dismiss}."
ask_rival: "Preisliste: {where} nennt {text}, was der anzubietende Preis sein kann. Diese Preise lauten auf Anfrage."
answer_rival: "Ist er es, schreiben Sie ins Profil {apply}. Sonst schreiben Sie {dismiss}."
ask_price: "Preisliste: Keine bekannte Überschrift nennt den Preis, doch die Spalte {text} enthält Beträge. Die Preise lauten auf Anfrage."
answer_price: "Nennt sie den Verkaufspreis eines Stücks vor Steuer, schreiben Sie ins Profil {apply}. Sonst ergänzen Sie eine Spalte price."
ask_heading: "Preisliste: {where} nennt {text}. Ein Betrag ist daher vielleicht nicht der Preis eines Stücks vor Steuer. Die Preise lauten auf Anfrage."
answer_heading: "Ist er es nicht, schreiben Sie mit der richtigen Zahl ins Profil {apply}. Ist er es, schreiben Sie {plain}."
ask_article: "Preisliste: {where} nennt {text}, was ein anderer Artikel als unser Teil sein kann. Solche Preise lauten auf Anfrage."
answer_article: "Gilt der Preis für das Teil selbst, schreiben Sie ins Profil {apply}. Sonst schreiben Sie {dismiss}."
answer_all: "Gilt das für alle solchen Zeilen, schreiben Sie {apply}."
ask_hidden_column: "Preisliste: Die Spalte {text} ist ausgeblendet. Die Preise lauten auf Anfrage."
answer_hidden_column: "Soll sie gelten, schreiben Sie ins Profil {apply}. Sonst schreiben Sie {dismiss}."
ask_hidden_row: "Preisliste: Zeile {row} ist ausgeblendet, und keine sichtbare Zeile ersetzt sie. Die Preise solcher Zeilen lauten auf Anfrage."
answer_hidden_row: "Sollen ausgeblendete Zeilen gelten, schreiben Sie ins Profil price_list: {{hidden_rows: use}}. Sonst schreiben Sie price_list: {{hidden_rows: ignore}}."
ask_sheet: "Preisliste: Die Blätter {first} und {second} nennen vielleicht Preise für dieselben Teile. Diese Preise lauten auf Anfrage."
answer_sheet: "Schreiben Sie ins Profil price_list: {{sheet: {first}}} oder price_list: {{sheet: {second}}}."
ask_period: "Preisliste: {where} nennt {text}, daher gilt dieser Preis heute nicht. Solche Preise werden nicht verwendet."
answer_period: "Ergänzen Sie den heutigen Preis. Gelten die Daten nicht, schreiben Sie ins Profil {dismiss}."
ask_date: "Preisliste: {where} nennt {text}, was kein lesbares Datum ist. Solche Preise lauten auf Anfrage."
answer_date: "Schreiben Sie es wie 2027-12-31. Gelten die Daten nicht, schreiben Sie ins Profil {dismiss}."
ask_date_order: "Preisliste: {where} nennt {text}, und der heutige Preis hängt davon ab, ob Tag oder Monat zuerst steht. Solche Preise lauten auf Anfrage."
answer_date_order: "Steht der Tag zuerst, schreiben Sie ins Profil {dmy}. Steht der Monat zuerst, schreiben Sie {mdy}. Gelten die Daten nicht, schreiben Sie {dismiss}."
ask_no_code: "Preisliste: Zeile {second} hat einen Preis, aber keine Bestellbezeichnung, und setzt vielleicht Zeile {first} fort. Dieser Preis lautet auf Anfrage."
answer_no_code: "Ist sie eine Staffel, geben Sie der Mengenspalte in price_list.columns des Profils den Schlüssel min_quantity. Sonst geben Sie der Zeile eine Bezeichnung."
ask_encoding: "Preisliste: Der Text in {where} ist in Windows-1252 nicht lesbar. Die möglicherweise betroffenen Preise lauten auf Anfrage."
