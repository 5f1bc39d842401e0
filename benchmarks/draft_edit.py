"""Prints the CPU seconds that checking and pricing a draft takes after an edit of one line's shaft.

python benchmarks/draft_edit.py LINE_COUNT
"""

import sys
import time
from pathlib import Path

from msgspec.structs import replace
from workloads import generate_duties

import couplingcad as cc
from couplingcad.inputs.prices._price_list import read_prices
from couplingcad.quoting.drafts._checked_lines import LineCache, make_default_header, price_draft
from couplingcad.quoting.drafts._draft import Draft, Line
from couplingcad.quoting.drafts._editing import edit_line

EXAMPLES = Path(__file__).parent.parent / "examples"
_EDITED_LINE_COUNT = 20  # the same lines in a draft of any size


def main() -> None:
    catalog = cc.load_catalog()
    profile = cc.load_profile(EXAMPLES / "profile.yaml")
    prices = read_prices(EXAMPLES / "prices.csv", catalog, profile.currency)
    line_cache = LineCache(catalog)
    lines = [Line(quantity=2, duty=cc.Duty(**duty).to_dict()) for duty in generate_duties(int(sys.argv[1]))]
    draft = Draft(header_fields=make_default_header(profile, "en"), lines=tuple(lines))
    price_draft(draft, line_cache, prices, profile)
    start_time = time.process_time()
    for index, line in enumerate(lines[:_EDITED_LINE_COUNT]):
        lines[index] = edit_line(line, {"driven_shaft": str(line.duty["driven_shaft"] + 1)}, catalog)
        price_draft(replace(draft, lines=tuple(lines)), line_cache, prices, profile)
    print((time.process_time() - start_time) / _EDITED_LINE_COUNT)


if __name__ == "__main__":
    main()
