"""Rewrite the tables in docs/ that come from the data and the solids. A test fails when they are out of date.

python scripts/run.py python scripts/doc_tables.py
"""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import couplingcad as cc
from couplingcad.exports._attributes import compute_model_attributes

DOCS = Path(__file__).resolve().parent.parent / "docs"
TOLERANCE = 0.15


class Comparison(NamedTuple):
    group: str
    size: str
    mass: float  # model ÷ catalogue
    inertia: float | None


def iter_parts_with_mass() -> Iterator[tuple[str, cc.Coupling]]:
    """Everything with a printed mass, at the bore that the value is for."""
    for product_range in cc.load_catalog().ranges.values():
        for offer in product_range.list_offers():
            if offer.execution == "S":
                yield "SERVOPLUS, whole", product_range.make_sample_coupling(product_range.list_samples(offer)[0])
            elif offer.execution == "TB":  # its bore is not stated
                bush = cc.parse(offer.templates[0].format(offer.steps[len(offer.steps) // 2]))
                if bush.range is product_range:  # two ranges may offer the same bush
                    yield "Taper bush", bush
            elif product_range.tables.kind == "curved_jaw" and offer.role == "hub":
                coupling = product_range.make_sample_coupling(product_range.list_samples(offer)[-1])
                yield from [(f"RRJ {offer.execution}, whole", coupling)] if coupling.mass else []
            elif product_range.tables.kind == "flanged_jaw" and offer.execution == "H":
                coupling = product_range.make_sample_coupling(product_range.list_samples(offer)[0])
                bush = coupling.parts[0]
                bores = next(
                    other.steps
                    for other in product_range.list_offers()
                    if other.role == "bush" and other.size == bush.size
                )
                middle_bush = f"TB {bush.size}-{bores[len(bores) // 2]:g}"
                yield "RFC, whole", cc.parse(coupling.order_code.replace(bush.order_code, middle_bush))
            elif offer.execution in ("pilot", "sleeve"):
                yield f"EuroGrip {offer.execution}", cc.parse(offer.templates[0])
            elif product_range.tables.kind == "jaw" and offer.execution not in ("LR1", "LR3"):
                part = cc.parse(offer.templates[0].format(offer.limits[1] if offer.limits else ""))
                yield from [(offer.execution, part)] if part.mass else []


def compare_with_catalog() -> list[Comparison]:
    results = []
    for group, item in iter_parts_with_mass():
        mass, inertia = map(float, compute_model_attributes(item).values())
        results.append(Comparison(group, item.size, mass / (item.mass or 0), item.inertia and inertia / item.inertia))
    return results


def format_table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    header, *body = (f"| {' | '.join(row)} |\n" for row in (headings, *rows))
    return "".join((header, "|---" * len(headings) + "|\n", *body))


def render_mass_table() -> str:
    results, rows = compare_with_catalog(), []
    for group in dict.fromkeys(result.group for result in results):
        cells = [group]
        for name in ("mass", "inertia"):
            ratios = {
                result.size: ratio for result in results if result.group == group and (ratio := getattr(result, name))
            }
            cells.append(f"{min(ratios.values()):.2f} to {max(ratios.values()):.2f}" if ratios else "not printed")
            cells.append(", ".join(f"{size} ({r:.2f})" for size, r in ratios.items() if abs(r - 1) > TOLERANCE))
        rows.append(cells)
    counts = [
        f"{sum(abs(ratio - 1) <= TOLERANCE for ratio in ratios)} of {len(ratios)}"
        for ratios in ([result.mass for result in results], [result.inertia for result in results if result.inertia])
    ]
    headings = "Parts", "Mass", "Sizes beyond 15 %", "Inertia", "Sizes beyond 15 %"
    return f"{counts[0]} are within 15 % in mass, and {counts[1]} in inertia.\n\n{format_table(headings, rows)}"


def render_corrections() -> str:
    product_ranges = [*cc.load_catalog().ranges.values(), cc.load_catalog(edition="earlier").get_range("trasco-es")]
    sections = []
    for product_range in product_ranges:
        is_earlier = product_range.tables.edition == "earlier"
        rows = [
            (
                f"{correction.table} {', '.join(correction.sizes)}".strip(),
                correction.printed,
                correction.used,
                correction.reason,
            )
            for correction in product_range.tables.corrections
            if not is_earlier or correction not in product_ranges[0].tables.corrections
        ]
        if rows:
            heading = product_range.tables.name + (", earlier edition" if is_earlier else "")
            sections.append(f"## {heading}\n\n{format_table(('Table', 'Printed', 'Used', 'Why'), rows)}")
    return "\n".join(sections)


def render_pages() -> dict[Path, str]:
    """The expected text of each page."""
    return {
        DOCS / name: re.sub(
            r"(?<=<!-- table -->\n).*(?=<!-- end -->)",
            lambda _, render=render: render(),
            (DOCS / name).read_text("utf-8"),
            flags=re.DOTALL,
        )
        for name, render in (("models.md", render_mass_table), ("corrections.md", render_corrections))
    }


if __name__ == "__main__":
    for path, text in render_pages().items():
        path.write_text(text, "utf-8", newline="\n")
