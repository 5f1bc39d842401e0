# Errors in a profile. {name} is the profile's key.
what_key: profile key
what_paper: paper
not_lines: "{name} must be text or a list of lines."
quote_colon: Put a line that holds a colon in quotes.
too_many_lines: "{name} is longer than {lines} lines or {characters} characters."
too_long: "{name} is longer than {characters} characters."
not_per_cent: "{name} must be per cent from 0 to 100, such as 7.5, not {value}."
not_days: "{name} must be whole days from 1 to {most}, not {value}."
not_currency: currency must be a code or a sign, such as EUR or £, not {value}.
not_yes_or_no: "{name} must be yes or no, not {value}."
not_a_file: The {name} {path} is not a file.
not_one_line: "{name} must be one line of text."
revisions_no_list: "revisions must be a list, such as [{{revision: A, date: 2026-01-31, description: First issue}}]."
revisions_too_many: revisions has {count} entries, and a sheet takes {most}.
keep_latest: Keep the latest.
revision_twice: revisions lists {revision} twice.
revision_no_pairs: "revisions, entry {entry} must hold `key: value` pairs: {keys}."
what_revision_key: key
in_revision: "revisions, entry {entry}: {problem}"
revision_too_long: "revisions, entry {entry}: {name} must be one line of at most {characters} characters."
revision_unnamed: revisions, entry {entry} needs its `revision`, such as A.
what_terms_language: language of the terms
not_a_pattern: "number_pattern must be like Q-{{year}}-{{number:04}}, in up to {most} characters, not {value}. It needs {{number}} once, and may have {{year}} and {{month}}."
