numbering: {pattern: "CPL-{n:06}", register: item-numbers.csv}
