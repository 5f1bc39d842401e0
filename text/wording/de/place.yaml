sheet: Blatt {sheet}
cell: Zelle {cell}
row: Zeile {row}
line: Zeile {line}
verbatim: "{text}"
unknown: "{what} {word} ist unbekannt."
allowed: "Erlaubt: {choices}."
nearest_and_allowed: "Meinten Sie {nearest}? Erlaubt: {choices}."
