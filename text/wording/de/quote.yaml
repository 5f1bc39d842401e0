title: Kupplungsauslegung
verdict_pass: Diese Kupplung besteht den Lastfall.
verdict_fail: Diese Kupplung besteht den Lastfall nicht.
verdict_unverified: Der Katalog deckt diesen Lastfall nicht ab; die Kupplung besteht daher nicht.
warnings: Warnhinweise
duty: Lastfall
derived: Abgeleitete Werte
assumptions: Annahmen
checks: Lastüberprüfung
figures: Dynamik und Einbau
plot: Drehmoment-Verstärkungsfaktor
alternatives: Geeignete Alternativen
candidates: Vergleich
column_code: Bestellbezeichnung
column_size: "Ø × L\nmm"
column_mass: "Masse\nkg"
column_inertia: "Trägheit\nkg·cm²"
column_stiffness: "Steifigkeit\nN·m/rad"
column_price: "Listenpreis\nje Stück"
comparison_note: "Die Kupplung dieser Berechnung ist fett gedruckt. Angegeben ist die Drehsteifigkeit. Ein Strich steht für einen fehlenden Wert."
drive_title: "{title}: {name}"
notes: Hinweise
mounting: Montage
used_of: "{required} von {available} {unit}"
against: "{required} {unit}, zulässig {available} {unit}"
with: mit
date: "{day}.{month}.{year}"
not_checked: "Nicht geprüft, weil im Lastfall die Angaben dazu fehlen: {checks}."
size: Ø{diameter} × {length} mm
allows: "erlaubt {axial} mm axial, {radial} mm radial, {angular}° im Winkel"
allows_no_axial: "erlaubt {radial} mm radial, {angular}° im Winkel; axial ohne Angabe"
allows_unrated: Lageabweichung ohne Angabe
twists: verdreht sich bei der Spitze um {angle}°
holds: hält eine Spitze bis {limit} N·m
running: "Im Betrieb: {gain} bei {speed} min⁻¹"
plot_x: Drehzahl, als Erregungen je Minute (min⁻¹)
plot_y: Verstärkung
page: Seite {page} von {pages}
disclaimer: Mit couplingcad nach dem Katalog des Herstellers berechnet, unabhängig vom Hersteller. Das Ergebnis gilt nur für diesen Lastfall.
