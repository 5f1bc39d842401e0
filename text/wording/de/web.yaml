tagline: Vom Antrieb zur geprüften Kupplung
examples: Mit einem Beispiel beginnen
servo-ball-screw: Kugelumlaufspindel
motor-on-screw-axis: Motor an Spindelachse
bellows-rotary-table: Rundtisch
screw-compressor: Verdichter
gantry-line-shaft: Zwischenwelle
enquiry: Ganze Anfrage anbieten
needed: Diese Angabe fehlt.
select: Kupplung auswählen
for_quote: Für das Angebot
code: Oder Bestellbezeichnung einfügen
start: Antrieb beschreiben oder ein Beispiel wählen
still_needed: Diese Angaben fehlen noch
ask_motor: Geben Sie einen Teil der Typbezeichnung ein, oder beschreiben Sie den Motor.
ask_holding_torque: Geben Sie das Haltemoment aus dem Datenblatt des Schrittmotors an.
ask_motor_frame: Geben Sie die Baugröße vom Typenschild an, etwa 132S oder 215T.
ask_mechanism: Wählen Sie, was die Kupplung antreibt.
ask_replace: Geben Sie die Bezeichnung der alten Kupplung an.
more_motors: "{count} weitere. Tippen Sie weiter, um die Liste einzugrenzen."
only_soft: Nur eine weiche Kupplung besteht
compose: Oder aus dem Programm zusammenstellen
show_composed: Diese Kupplung zeigen
no_link: Ohne
from_to: "{what}: {least} bis {most}"
rebored: "{code} passte nicht auf die neuen Wellen; die Bohrungen wurden angepasst."
dropped: "{code} besteht den geänderten Lastfall nicht und ist deshalb nicht mehr gewählt."
take_rebored: Bohrungen an meine Wellen anpassen
take_best: Beste Kupplung zeigen
quantity: Menge
bad_quantity: Geben Sie eine ganze Zahl von 1 bis {most} an.
list_price: Listenpreis je Stück, netto
price_on_request: Preis auf Anfrage
in_one_day: in 1 Tag
in_days: in {days} Tagen
prices_unreadable: Die Preisliste ist zurzeit nicht lesbar, deshalb fehlen die Preise. Bitte melden Sie das dem Betreiber dieses Servers.
add_to: "Zum Angebot hinzufügen: {draft}"
add_to_new: Zum Angebot hinzufügen (neu)
target: Angebot
new_draft: Ein neues
unnamed_draft: Entwurf von {time}
target_has_changed: Dieser Entwurf nennt jetzt einen anderen Kunden. Es wurde nichts hinzugefügt. Prüfen Sie die Schaltfläche und klicken Sie erneut.
not_added: Es wurde nichts hinzugefügt. Korrigieren Sie die Eingabe oder wählen Sie eine Kupplung, die besteht.
not_downloaded: Für diese Eingabe gibt es keine Datei. Korrigieren Sie sie und klicken Sie erneut.
peak_limits: Diese Kupplungen bestehen, je nach Spitzenmoment
peak_limit: bis {value} N·m
added: "{quantity} Stück aufgenommen."
open_quotation: Angebot öffnen
mend: Eine Eingabe stimmt nicht
stale_click: Die Seite hat sich geändert, bevor Ihr Klick ankam. Es wurde nichts ausgeführt. Prüfen Sie die Seite und klicken Sie erneut.
candidates: Geeignete Kupplungen, die beste zuerst
why_not: Woran andere scheitern
nearest: Am nächsten kommen
not_checked: Nicht geprüft. Dafür braucht es einen Lastfall und eine ganze Kupplung.
model: 3D-Modell
drawing: Zeichnung
turn: Ziehen dreht, Scrollen zoomt.
explode: Explosion
pack: Angebotspaket (zip)
full: vollständig
simple: vereinfacht
envelope: Hüllkörper
independent: Unabhängig von SIT, Gates, Rathi und KTR. Was ihre Kataloge nicht angeben, ist angenähert.

what_parameter: Parameter
no_parameters: Diese Route nimmt keine Parameter an.
one_format: Fordern Sie jeweils nur ein Format an.
search_is_for_motors: search gehört zu family=motors.
quantity_needs_prices: Eine Menge braucht format=zip und einen Server mit Preisliste.
busy: Der Server ist ausgelastet. Versuchen Sie es gleich noch einmal.
failed: Auf dem Server ist ein Fehler aufgetreten.

no_password: Es gibt keine Anmeldung. Wer {host} erreicht, kann diesen Server benutzen. {variable} legt ein Passwort fest.
password_in_clear: Das Passwort geht unverschlüsselt durch das Netz, wenn vor {host} kein Proxy mit TLS steht.
store_needs_password: Ein Server, der Angebote speichert, nimmt auf '{host}' ohne Passwort keine Verbindungen an.
set_password: Setzen Sie die Umgebungsvariable {variable}, oder verwenden Sie 127.0.0.1.
