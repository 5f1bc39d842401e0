detail: Der Detailgrad
fixing: Die Befestigung
no_kernel: "Der CAD-Kern lässt sich nicht laden: {reason}."
install_kernel: Installieren Sie ihn mit `pip install cadquery`. Auswahl und Stücklisten arbeiten auch ohne ihn.
install_libraries: Installieren Sie die Systempakete libgl1 und libxrender1 (unter Fedora mesa-libGL). Auswahl und Stücklisten arbeiten auch ohne ihn.
cache_limit: COUPLINGCAD_CACHE_MB muss eine Zahl von Megabyte sein, nicht {value}.

not_a_length: "{name} muss eine Länge von {least} bis {most} mm sein, nicht {value}."
not_a_count: "{name} muss eine ganze Zahl von {least} bis {most} sein, nicht {value}."
needs_bore: Eine Nabe mit Passfedernut oder Befestigung braucht eine Bohrung.
no_key: Für eine Bohrung von {bore} mm gibt es keine genormte Passfeder.
web_too_thick: Der Steg (web) ist mit {web} mm dicker als die Breite von {width} mm.
recess_too_wide: recess_diameter {recess} mm lässt keinen Platz für die Zähne; höchstens {most} mm sind möglich.

cannot_build: "Diese Maße lassen sich nicht bauen: {problem}."
set_screw_too_thick: Die Stellschraube ist zu dick
head_wider_than_shell: Der Kopf der Klemmschraube ist breiter als die Halbschale
no_flange: Der Spannring lässt keinen Flansch übrig
ring_screws_no_room: Die Spannschrauben passen nicht zwischen Bohrung und Rand
too_many_screws: Es gibt mehr Schrauben, als der Elastomerstern Zähne hat
ring_screws_touch: Die Spannschrauben passen nicht nebeneinander
keyway_breaks_through: Die Passfedernut bricht nach außen durch
set_screw_thicker_than_hub: Die Stellschraube ist zu dick für die Nabe
wall_too_thin: Die Wand ist zu dünn für eine Stellschraube
clamp_screw_no_room: Die Klemmschraube passt nicht zwischen Bohrung und Rand
head_beyond_swing: Der Kopf der Klemmschraube passt nicht in den Störkreis
head_wider_than_hub: Der Kopf der Klemmschraube ist breiter, als die Nabe lang ist
no_sleeve_wall: Die Zähne lassen in der Hülse keine Wand übrig
no_wall: Eine Bohrung von {bore} mm lässt in {outside} mm keine Wand übrig
not_one_solid: Sie ergeben keinen einzelnen fehlerfreien Körper
wall_too_thick: Eine Wand von {wall} mm ist zu dick für {count} Wellen auf dieser Länge
shallow_convolutions: Die Wellen des Balgs sind breiter als tief
deepen_convolutions: Verringern Sie inside_diameter, oder erhöhen Sie convolutions.
no_step: Der CAD-Kern konnte einen Körper nicht nach STEP übersetzen.

nominal_torque: Nennmoment {value} Nm
max_torque: max. {value} Nm
transmissible_torque: uebertragbar {value} Nm
transmissible_unverified: uebertragbares Moment {value}
installed_torque: auf diesen Wellen uebertragbar {value} Nm
installed_unverified: uebertragbares Moment auf diesen Wellen {value}
max_speed: max. {value} 1/min
