what_key: Profilschlüssel
what_paper: Papierreihe
not_lines: "{name} muss ein Text oder eine Liste von Zeilen sein."
quote_colon: Setzen Sie eine Zeile mit Doppelpunkt in Anführungszeichen.
too_many_lines: "{name} ist länger als {lines} Zeilen oder {characters} Zeichen."
too_long: "{name} ist länger als {characters} Zeichen."
not_per_cent: "{name} muss ein Prozentwert von 0 bis 100 sein, etwa 7,5, nicht {value}."
not_days: "{name} muss eine ganze Zahl von 1 bis {most} Tagen sein, nicht {value}."
not_currency: currency muss ein Kürzel oder Zeichen sein, etwa EUR oder £, nicht {value}.
not_yes_or_no: "{name} muss ja oder nein sein, nicht {value}."
not_a_file: "{name}: {path} ist keine Datei."
not_one_line: "{name} muss eine Textzeile sein."
revisions_no_list: "revisions muss eine Liste sein, etwa [{{revision: A, date: 2026-01-31, description: Erstausgabe}}]."
revisions_too_many: revisions hat {count} Einträge, auf ein Blatt passen {most}.
keep_latest: Behalten Sie die neuesten.
revision_twice: revisions nennt {revision} zweimal.
revision_no_pairs: "revisions, Eintrag {entry} muss Paare `Schlüssel: Wert` enthalten: {keys}."
what_revision_key: Schlüssel
in_revision: "revisions, Eintrag {entry}: {problem}"
revision_too_long: "revisions, Eintrag {entry}: {name} muss eine Zeile mit höchstens {characters} Zeichen sein."
revision_unnamed: revisions, Eintrag {entry} braucht seine `revision`, etwa A.
what_terms_language: Sprache der Bedingungen
not_a_pattern: "number_pattern muss wie Q-{{year}}-{{number:04}} aussehen, mit höchstens {most} Zeichen, nicht {value}. Es braucht einmal {{number}} und darf {{year}} und {{month}} enthalten."
