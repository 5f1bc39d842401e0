date_format: dd.MM.y
cell_date_format: dd\.mm\.yyyy

title: Angebot
draft_title: "Entwurf: {title}"
draft_mark: Entwurf, nicht freigegeben
replaces_revision: Diese Revision ersetzt Revision {revision}.
sender: Von
customer: Kunde
number: Angebots-Nr.
revision: Revision
date: Datum
valid_until: Gültig bis
contact: Ansprechpartner
currency: Währung
opening: "Vielen Dank für Ihre Anfrage. Gerne bieten wir Ihnen an:"

position: Pos.
id: Ihre Pos.
description: Bezeichnung
order_code: Bestellbezeichnung
quantity: Menge
unit_price: Einzelpreis
total: Gesamt
lead_time: Lieferzeit
lead_time_days: Lieferzeit, Tage
remarks: Hinweise
on_request: auf Anfrage
in_stock: ab Lager

not_offered: Diese Position können wir nicht anbieten
open_item: Kupplung, noch zu klären
open: offen
ask_for: Bitte nennen Sie uns {wanted}.
and: "{first} und {second}"
wanted_quantity: die benötigte Menge
ask_for_value: "Bitte nennen oder bestätigen Sie uns: {name}."
ask_to_confirm: "{problem} Bitte bestätigen Sie uns, was Sie benötigen."
ask_what: Bitte nennen Sie uns die gewünschte Kupplung oder Drehmoment, Drehzahl und Wellendurchmesser.
ask_to_confirm_row: Wir sind nicht sicher, ob wir diese Position richtig verstanden haben. Bitte bestätigen Sie uns die Angaben.
fails: "{code} genügt Ihrem Lastfall nicht. {reason}"
unverified: "Der Katalog des Herstellers deckt Ihren Lastfall für {code} nicht ab. {reason}"
ask_instead: Dürfen wir Ihnen stattdessen {code} anbieten? Diese Kupplung genügt dem Lastfall.
no_match: Dafür haben wir keinen direkten Ersatz.
ask_for_duty: Bitte nennen Sie uns Drehmoment, Drehzahl und beide Wellendurchmesser, damit wir eine Kupplung auswählen können.
replaces: "Angeboten anstelle von {text}. Bitte prüfen Sie die Eignung für Ihre Konstruktion."
warning: "Warnhinweis: {text}"
checked: Für Ihren Lastfall geprüft.
unchecked: Ohne Lastfall, nicht geprüft.
maker: "Hersteller: {name}."
see: "{what}: Seite {page}"
in_annex_drawing: Zeichnung
in_annex_comparison: Vergleich
in_annex_calculation: Auslegung

carried: Übertrag
brought: Übertrag
subtotal: Zwischensumme
discount: Rabatt {share} %
discount_on: Rabatt {share} % auf {amount}
not_discounted: Auf diese Position wird kein Rabatt gewährt.
net: Nettobetrag
tax: MwSt. {share} %
grand_total: Gesamtbetrag
grand_total_incomplete: Gesamtbetrag (unvollständig)
lacks_answer: "{items}: offen bis zu Ihrer Antwort, nicht im Gesamtbetrag enthalten."
lacks_price: "{items}: Preis auf Anfrage, nicht im Gesamtbetrag enthalten."
lacks_offer: "{items}: nicht angeboten, nicht im Gesamtbetrag enthalten."
with_references: "{items} (Ihre Pos. {references})"
without_tax: Die Preise enthalten keine Mehrwertsteuer.
left_out: "Diese Einträge Ihrer Anfrage sind nicht Teil des Angebots: {names}."
questions: Unsere Rückfragen
terms: Bedingungen

sums: Summen und Bedingungen
drawing: Zeichnung
calculation: Auslegung
items_one: Pos. {items}
items_other: Pos. {items}
page: Seite {page} von {pages}
comparison: Vergleich
comparison_title: Vergleich mit Ihrer Kupplung

cheaper: "Pos. {position}: {code} genügt ebenfalls. Sie kostet {price} bei {days} Tagen Lieferzeit, gegenüber {own_price} und {own_days} Tagen."
cheaper_undated: "Pos. {position}: {code} genügt ebenfalls. Sie kostet {price}, gegenüber {own_price}."
more_cheaper: "Für {count} weitere Positionen gibt es eine günstigere Wahl."
other_terms: Das Profil hat keine Bedingungen in der Sprache {language}. Das Angebot enthält daher die einer anderen Sprache.
text_withheld: "Position {position} wiederholt den Text der Zeile {row} nicht, weil er eine Notiz sein kann. Falls es ein Artikel ist, geben Sie eine Menge an."
not_an_item: "Zeile {row} steht nicht im Angebot: {text}"
more_left_out: "{count} weitere Zeilen stehen nicht im Angebot."
