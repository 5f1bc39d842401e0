# Where a notice arose, and the errors that any input may meet.
sheet: sheet {sheet}
cell: cell {cell}
row: row {row}
line: line {line}
verbatim: "{text}"
unknown: "Unknown {what} {word}."
allowed: "Allowed: {choices}."
nearest_and_allowed: "Did you mean {nearest}? Allowed: {choices}."
