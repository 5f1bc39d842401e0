title: Änderungen seit Revision {revision} ({count})
no_changes: Seit Revision {revision} hat sich nichts geändert.
field: Änderung
revision: Revision {revision}
added: Hinzugefügt
removed: Entfernt
earlier_item: "{item} in {revision}"
line_total: Positionsbetrag
discount_exempt: Vom Rabatt ausgenommen
left_out: Als nicht angeboten genannte Einträge
incomplete: "{total} (unvollständig)"
