"""Makes the documents of a draft of twenty lines, changes one line, and makes them again.

python benchmarks/requote.py

The second time should take at most 0.15 of the first. The figures are CPU time in one process, with an empty cache.
"""

import os
import sys
import tempfile
import time
from pathlib import Path

from msgspec.structs import replace

import couplingcad as cc
from couplingcad.geometry._kernel_loader import load_kernel
from couplingcad.inputs.prices._price_list import read_prices
from couplingcad.plugin.batch._packs import make_draft_options, render_documents
from couplingcad.plugin.workers._result_cache import ResultCache
from couplingcad.quoting.drafts._checked_lines import LineCache, make_default_header, price_draft
from couplingcad.quoting.drafts._draft import Draft, Line
from couplingcad.quoting.drafts._editing import edit_line

TARGET = 0.15
EXAMPLES = Path(__file__).parent.parent / "examples"
# Torque in N·m, driver shaft in mm and whether it has a key. Each comes with four driven shafts.
DRIVES = ((2, 14, False), (5, 19, False), (12, 24, False), (25, 28, True), (50, 38, True))
CHANGES = {"another coupling": {"driven_shaft": "17"}, "another quantity": {"quantity": "12"}}


def make_lines() -> tuple[Line, ...]:
    lines = []
    for torque, shaft, keyway in DRIVES:
        for driven in (shaft - 4, shaft - 3, shaft - 1, shaft):
            duty = {"nominal_torque": torque, "speed": 1450, "keyway": keyway}
            lines.append(Line(quantity=2, duty=duty | {"driver_shaft": shaft, "driven_shaft": driven}))
    return tuple(lines)


def main() -> int:
    catalog = cc.load_catalog()
    profile = cc.load_profile(EXAMPLES / "profile.yaml")
    prices = read_prices(EXAMPLES / "prices.csv", catalog, profile.currency)
    line_cache = LineCache(catalog)
    cache = ResultCache()
    load_kernel()  # a server's workers have done so before the first enquiry

    def time_rendering(draft: Draft) -> float:
        started = time.process_time()
        options = make_draft_options(draft.header_fields, profile, "A")
        priced = price_draft(draft, line_cache, prices, options.profile)
        assert all(line.priced.coupling for line in priced.lines)
        render_documents(
            priced, options, catalog, illustrated=True, executor=None, cache=cache, progress=lambda *_: None
        )
        return time.process_time() - started

    draft = Draft(header_fields=make_default_header(profile, "en"), lines=make_lines())
    first = time_rendering(draft)
    print(f"The first documents: {first:.1f} s")
    ratios = []
    for name, raw_values in CHANGES.items():
        lines = list(draft.lines)
        lines[5] = edit_line(lines[5], raw_values, catalog)
        draft = replace(draft, lines=tuple(lines))
        again = time_rendering(draft)
        ratios.append(again / first)
        print(f"One line with {name}: {again:.1f} s, which is {again / first:.3f} of the first (target {TARGET})")
    return 0 if max(ratios) <= TARGET else 1


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as cache:
        os.environ["COUPLINGCAD_CACHE_DIR"] = cache
        sys.exit(main())
