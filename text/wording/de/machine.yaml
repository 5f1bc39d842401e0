title: "Kupplungen: {name}"
footer: "{name}  ·  Seite {page} von {pages}"
summary: "Antriebe, deren Kupplung besteht: {passing} von {total}."
drives: Antriebe
drive: Antrieb
quantity: Anz.
coupling: Kupplung
verdict: Ergebnis
used: Ausl.
missing: keine Kupplung
error: Eingabefehler
chart: Auslastung
chart_note: Jeder Balken zeigt die Prüfung mit der kleinsten Reserve.
chart_mark: Eine orange Marke ist die höchste erlaubte Auslastung des Antriebs.
problems: Probleme
replacement: "Diese Kupplung besteht: {code}."
warnings: Warnungen
bom: Stückliste
bom_note: "Verschiedene Teile: {count}."
spares: Ersatzteile
spares_note: Dies sind die elastischen Elemente. Die Anzahl gilt für eine Maschine.
order_code: Bestellbezeichnung
description: Benennung
omitted: "Nicht enthalten, weil keine Kupplung besteht: {names}."
omitted_row: "Nicht enthalten: Diese Antriebe haben keine Kupplung, die besteht"
edited_files: "Diese Dateien gehören nicht mehr zum Export. Sie wurden geändert und deshalb nicht gelöscht: {files}."
