driver: Antrieb
driven: Abtrieb
unbored: Die Nabe am {side} hat keine Bohrung für ihre Welle von {shaft} mm.
wrong_bore: Die Bohrung am {side} hat {bore} mm, ihre Welle aber {shaft} mm.
at_shoulder: Die Welle am {side} ist bis zur Schulter {length} mm lang, müsste aber {depth} mm tief in der Nabe stecken.
wrong_depth: Mit diesem Axialversatz steckt die Welle am {side} {depth} mm tief in der Nabe; nötig sind {least} bis {most} mm.
move_apart: Rücken Sie eine Welle um {by} mm von der anderen weg, auf {distance} mm Abstand.
move_closer: Rücken Sie eine Welle um {by} mm an die andere heran, auf {distance} mm Abstand.
no_keyway: "{code} braucht eine Welle mit Passfeder; die Welle im Modell hat keine Nut."
other_width: "Die Nut von {code} ist {hub} mm breit, die Nut der Welle im Modell aber {shaft} mm."
keyway_outside: "{code} braucht eine Passfeder, aber die Wellennut beginnt {start} mm hinter dem Wellenende und liegt außerhalb der Nabe."
engaged_key: Eigene Berechnung der Passfeder, für die {length} mm, die in der Nabe liegen.
flat: Die Welle am {side} hat in der Nabe eine Abflachung. Das Nabenmoment gilt für eine runde Welle; lassen Sie es von {maker} bestätigen.
shallow_keyway: Eigene Berechnung der Passfeder, für {length} mm in der Nabe. Die Flanken der Wellennut sind nur {depth} mm hoch.
no_shaft_frames: "{code} ist ein Einzelteil. Die Koordinatensysteme der Wellenenden gibt es nur für eine ganze Kupplung."
