bad_column: "--column {text}: Schreiben Sie \"ÜBERSCHRIFT=SCHLÜSSEL\" oder \"ÜBERSCHRIFT=ignore\", einmal je Überschrift."
stray_answer: "Lassen Sie {word} weg: Ja und Nein sind Schalter, etwa --keyway oder --no-keyway."
no_duty: Geben Sie eine Lastfalldatei an, oder mindestens {flags}.
no_duty_after_code: Geben Sie nach der Bestellbezeichnung eine Lastfalldatei an, oder mindestens {flags}.
least_flags: --driver-shaft und --driven-shaft, mit --nominal-torque (oder --power) und --speed. --holding-torque kann Moment und Drehzahl ersetzen, --motor auch die Antriebswelle
codes_of_motors: --codes listet unsere Teile auf, keine Motoren.
no_web_extra: serve braucht das Extra web ({reason}).
install_web: "Führen Sie im Quellordner aus: pip install \".[web]\""
cannot_listen: "Die Adresse {address} lässt sich nicht belegen: {reason}."
other_port: Versuchen Sie einen anderen --port.

incomplete: "Der Lastfall ist nicht vollständig."
still_needed: "Das fehlt noch:"
your_choice: "Ihre Wahl"
choose_a_number: "Geben Sie eine Zahl von 1 bis {most} ein, oder den Namen Ihres Motors."
torque_or_power: "Geben Sie das Moment in N·m an, oder die Leistung mit ihrer Einheit, etwa 7,5 kW."
one_of: "Zur Wahl: {choices}."
or_its_figures: "Geben Sie einen anderen Namen ein, oder drücken Sie die Eingabetaste, um die Daten dieses Motors anzugeben."
no_kind: "Die Art des Motors ist nicht bekannt. Ein Anlauf am Netz oder ein Servo hat eine höhere Spitze."
next_time: "Tippen Sie beim nächsten Mal:"
so_far: "Ihre bisherigen Antworten:"
also_pass: "Diese bestehen auch"
assumed: "Angenommen"
other_misses: "Auch diese Prüfungen sind nicht bestanden"
nearest_miss: "Am nächsten kommt"
whole_axis: "Ganze Achse: {frequency} Hz. Die Kupplung macht {share} % ihrer Nachgiebigkeit aus."
next_quote: "--verbose zeigt mehr. Schreiben Sie als Nächstes Modell und Zeichnung:"
next_export: "Schreiben Sie als Nächstes Modell und Zeichnung:"
next_select: "--verbose zeigt mehr. Suchen Sie als Nächstes eine Kupplung, die besteht:"
next_advice: "--verbose zeigt mehr. Versuchen Sie als Nächstes den ersten Rat:"
next_answer: "Setzen Sie als Nächstes Ihren Wert an die Stelle der Punkte:"
next_verbose: "Sehen Sie als Nächstes jede Prüfung mit ihren Werten:"
group_common: "Häufige Schalter"
group_options: "Optionen"
group_style: "Modelle, Zeichnungen und Angebote"
