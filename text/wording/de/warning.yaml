assumed_peak: Das Spitzenmoment ist mit {value} N·m angenommen, dem {times}-fachen Nennmoment. Diese Kupplung hält eine Spitze bis {limit} N·m.
assumed_peak_alone: Das Spitzenmoment ist mit {value} N·m angenommen, dem {times}-fachen Nennmoment.
assumed_peak_with_inertias: Das Spitzenmoment ist mit {value} N·m angenommen, dem {times}-fachen Nennmoment. Bei diesen Trägheiten hält die Kupplung eine Motorspitze bis {limit} N·m.
shocks_of_load: "Die Last ist stoßhaft, doch bei diesen Trägheiten zählen nur {share} % der Motorspitze."
shocks_of_load_remedy: "Wenn die Stöße von der Last kommen, geben Sie bitte „{key}“ an."
shocks_of_load_customer: "Bei diesen Trägheiten zählen nur {share} % der Motorspitze. Wenn die Stöße von der Last kommen, nennen Sie uns bitte deren Spitzenmoment."
jam: Blockiert die Last, kommt die ganze Spitze von {peak} N·m an; diese Kupplung gibt über {holds} N·m nach.
near_resonance: Der Antrieb läuft nahe der Resonanz bei {speed} min⁻¹, wo jedes Wechseldrehmoment verstärkt wird.
resonance_unchecked: Ein Verbrennungsmotor regt Schwingungen an. Ohne beide Trägheitsmomente bleibt die Resonanz ungeprüft.
consult: Vor dem Einsatz an einem Einzylindermotor bei {maker} nachfragen.
balance: Die Umfangsgeschwindigkeit ist {rim} m/s. Über {limit} m/s die Kupplung dynamisch auswuchten lassen.
spacer_speed: Der Katalog nennt keine Höchstdrehzahl für das Zwischenstück. Geprüft ist nur die der Naben.
soft_sleeve: "Die Gummihülse verdreht sich bei der Spitze um {angle}°, und ihr Verfahren hat keinen Faktor für die Anwendung: {application}."
key_play: Passfedern halten die Wellen. {maker} nennt kein Reibschlussmoment; ihr Spiel kann sich also öffnen.
certificate: "ATEX: Diese Kupplung mit der Bescheinigung von {maker} bestellen und prüfen, ob sie für Ihre Zone gilt."
other_fit: "{what} hat die Passung {fit}, die Reibschlussmomente gelten aber für {asked}. Beim Hersteller nachfragen."
unchecked_fit: "{what} hat die Passung {fit}; sie bleibt ungeprüft, da der Hersteller für diese Nabe keine nennt."
low_factor: "{what} {value} liegt unter dem Katalogwert {listed} für diesen Lastfall und gilt an dessen Stelle."
left_out: "{what} bleibt unberücksichtigt: Das Verfahren für {name} verwendet diese Angabe nicht."
nothing_alternates: "{what} bleibt unberücksichtigt: Der Lastfall nennt kein Wechseldrehmoment."
not_as_asked: "{what}: Der Lastfall verlangt {asked}; diese Kupplung weicht davon ab."
short_shaft: "{what}: {length} mm füllen {share} % des Nabensitzes von {depth} mm. Nach unserer eigenen Regel überträgt die Nabe diesen Anteil ihres Moments."
mains_start: Die Eigenfrequenz ist {frequency} Hz. Ein Anlauf am Netz regt den Antrieb mit 50 oder 60 Hz an, was die Kupplung überlasten kann. Fragen Sie den Hersteller, oder verwenden Sie einen Umrichter.
faster_motor: Der Motor erreicht bis zu {top} 1/min, mehr als diese Kupplung erlaubt. Halten Sie die Drehzahl unter {limit} 1/min.
peak_limit: "Diese Kupplung hält eine Spitze von bis zu {limit} N·m."
