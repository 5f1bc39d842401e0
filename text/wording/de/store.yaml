failed: "Die Ablage {name} lässt sich nicht verwenden: {reason}."
locked: Ein anderes Programm hat die Ablage {name} gesperrt, daher wurde nichts gespeichert. Versuchen Sie es gleich noch einmal.
disk_full: Der Datenträger ist voll, daher wurde nichts in {name} gespeichert. Schaffen Sie Platz und versuchen Sie es noch einmal.
io_error: "{name} lässt sich nicht schreiben oder lesen, daher wurde nichts gespeichert. Prüfen Sie, ob der Datenträger defekt oder voll ist."
damaged: "{name} ist beschädigt. Stellen Sie mit `couplingcad store restore` eine intakte Sicherung wieder her."
empty: "{name} hat 0 Byte und enthält keine Angebote. Stellen Sie mit `couplingcad store restore` eine Sicherung wieder her. Für eine neue Ablage löschen Sie die Datei."
replaced: Die Ablage {name} wurde bei laufendem Server gelöscht oder ersetzt. Prüfen Sie die Datei und starten Sie den Server neu.
damaged_draft: Das gespeicherte Angebot {number} ist beschädigt und lässt sich nicht öffnen. Andere Angebote sind nicht betroffen.
not_a_store: "{name} ist die Datenbank eines anderen Programms und keine Ablage für Angebote. Nennen Sie eine neue Datei."
newer_format: Die Ablage {name} hat Formatversion {version}, diese Ausgabe liest Version {known}. Aktualisieren Sie couplingcad.
not_found: Die Datei {name} existiert nicht.
bad_target: "{name} lässt sich nicht schreiben. Nennen Sie eine Datei in einem vorhandenen Verzeichnis."
same_file: "{name} gehört zu der Datenbank, die kopiert wird. Nennen Sie eine andere Datei."
not_a_backup: "{name} existiert und ist keine Sicherung, wurde also nicht überschrieben. Die Reihenfolge lautet: store backup STORE FILE."
in_use: Die Ablage {name} ist in Gebrauch. Beenden Sie den Server und stellen Sie sie dann wieder her.
backed_up: "Die Sicherung liegt in {name}. Angebote: {count}."
restored: "{name} ist wiederhergestellt. Angebote: {count}."
reserved: "Diese Nummern wurden nach der Sicherung vergeben und werden nicht erneut vergeben: {numbers}."
moved_aside: Die ersetzte Ablage bleibt als {name} erhalten.
unknown_numbers: Die Nummern der ersetzten Ablage sind nicht lesbar. Ändern Sie `number_pattern`, sonst werden die Nummern nach der Sicherung erneut vergeben.
