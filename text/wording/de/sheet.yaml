order_code: Bestellbezeichnung
for_coupling: Für die Kupplung
for_hub: Für die Nabe
title: Benennung
type: Dokumentenart
part: Einzelteil
assembly: Baugruppe
status: Nachweis
see_warnings: "{verdict}, siehe Warnungen"
warning: "Warnung: {text}"
not_checked: ohne Lastfall
customer: Kunde
quote_number: Angebots-Nr.
item_number: Sachnummer
author: Erstellt durch
approver: Genehmigt von
revision: Änd.
date: Ausgabedatum
language: Spr.
scale: Maßstab
sheet: Blatt
owner: Gesetzlicher Eigentümer

data: Technische Daten
value: Wert
drive: Antrieb
motor: Motor
duty_torques: Nenn- / Spitzenmoment
duty_conditions: Drehzahl / Temperatur
nominal_torque_nm: Nennmoment
max_torque_nm: Maximales Moment
hub_torque_nm: Moment der Nabe
hub_torques: Moment der Naben, Motor / Abtrieb
transmissible_torque_nm: Übertragbares Drehmoment
limited_by: Übertragbares Moment begrenzt durch
limit_at: "{what} (Pos. {items})"
limit_friction: Reibschluss
limit_key: Passfeder
limit_inner_hubs: Innennaben am Rohr
limit_element: elastisches Element
max_speed_rpm: Max. zul. Drehzahl
torsional_stiffness_nm_per_rad: Torsionssteifigkeit
dynamic_stiffness: Dynamische Torsionssteifigkeit
axial_misalignment_mm: Axiale Abweichung
radial_misalignment_mm: Radiale Abweichung
angular_misalignment_deg: Winkelabweichung
misalignment: Abweichung axial / radial / Winkel
body_diameter: Außendurchmesser {letter}
body_and_swing: Außen-Ø {body} / Störkreis-Ø {swing}
insertion: Einstecktiefe der Welle {letter}
shaft_gap: Wellenabstand {letter}
shaft: Erforderliche Welle
rated_driver_shaft: Motornabe bemessen für Welle
rated_driven_shaft: Abtriebsnabe bemessen für Welle
driven_shaft: Erforderliche Abtriebswelle
tube: Rohr Ø × Wand
tube_inferred: Rohr Ø × Wand (Wand hergeleitet)
inner_screw_offset: Innere Klemmschrauben ab Achse
mass: Gewicht
model_mass: Gewicht, aus dem Modell
inertia: Massenträgheitsmoment
order_line: Bestellzeile von {maker}
not_given: k. A.

position: Pos.
quantity: Menge
description: Benennung
material: Werkstoff
screw: Schraube
screw_size: Größe
tightening: Anzugsdrehmoment

swing: Störkreis
roughly: ca. {size}
driver_end: Motorseite
driven_end: Abtriebseite
view: Ansicht {letter} (Pos. {positions})
view_of_two: Ansicht {letter} (Pos. {positions})

revision_date: Datum
change: Änderung
revised_by: Name
this_issue: Diese Ausgabe
approval: Freigabe durch den Kunden
as_drawn: Freigegeben
as_marked: Frei mit Vermerk
resubmit: Ändern, neu vorlegen
signer: Name
signature: Unterschrift

units: Maße in mm.
dual_units: Maße in mm [Zoll]; verbindlich sind die Millimeter.
approximate: Unbemaßte Einzelheiten sind angenähert und nicht zur Fertigung bestimmt.
source: "Katalog: {edition}. k. A.: keine Angabe im Katalog."
current: aktuelle Ausgabe
earlier: frühere Ausgabe
undated: Ausgabe ohne Datum
broken: Das Rohr ist verkürzt dargestellt; es gelten die Maßzahlen.
summed: Jede Lageabweichung gilt für sich; ihre Anteile müssen zusammen unter 100 % bleiben.
key_torque: Das Drehmoment einer Passfeder ist unsere eigene Rechnung; der Katalog nennt es nicht.
no_bore_fit: "Pos. {items}: Der Katalog nennt keine Toleranz für die Bohrung."
inch_keyway: "Zoll-Passfedernut nach ANSI B17.1, Klasse 2: Breite +{width}/0 Zoll, Tiefe +{depth}/0 Zoll. Der Katalog nennt dafür keine Abmaße."
inch_bore: "Pos. {item}: Die Bohrung misst {bore} Zoll."
inch_bore_and_key: "Pos. {item}: Die Bohrung misst {bore} Zoll, die Passfeder ist {width} Zoll breit."

banner_fail: "DIESE KUPPLUNG BESTEHT DEN LASTFALL NICHT. Nicht bestanden: {check}"
banner_unverified: "DIESE KUPPLUNG BESTEHT DEN LASTFALL NICHT. Nicht nachgewiesen: {check}"

no_fonts: Die DejaVu-Schriften fehlen.
install_fonts: Sie werden mit `pip install matplotlib` installiert.
bad_font: "Die Schrift {path} aus dem Profil ist keine lesbare TrueType-Schrift: {reason}"
no_glyphs: Keine Schrift enthält die Zeichen {characters}.
name_a_font: Geben Sie im Profil unter `font` eine Schrift an, die sie enthält.
bad_logo: Das Logo {path} ist keine lesbare PNG- oder JPEG-Datei.
installed: Die Momente der Naben, das übertragbare Moment und die Lage der Wellen gelten für den geprüften Lastfall.
other_distance: "Im Lastfall liegen {distance} zwischen den Wellenenden. Gezeichnet ist der nächste Abstand, den diese Kupplung überbrückt."
