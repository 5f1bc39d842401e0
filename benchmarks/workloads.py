"""Seeded inputs for the benchmark."""

import csv
import random
import string
from collections.abc import Iterator, Sequence
from itertools import islice, product
from pathlib import Path

import couplingcad as cc

Row = dict[str, object]


def generate_duties(count: int) -> list[Row]:
    """Drives from 0.5 to 800 N·m over all families. About one in ten has no coupling."""
    rng, rows = random.Random(1), []
    for _ in range(count):
        torque = 10 ** rng.uniform(-0.3, 2.9)
        shaft = round(9 * torque ** (1 / 3))
        rows.append(
            {
                "nominal_torque": round(torque, 2),
                "speed": rng.choice([750, 1500, 3000, 6000]),
                "driver_shaft": shaft,
                "driven_shaft": shaft + rng.choice([-2, 0, 0, 3]),
                "keyway": rng.choice(["yes", "no"]),
                "shock": rng.choice(["light", "medium", "strong"]),
                "driver_inertia": f"{torque * 4e-4:.5f}",
                "load_inertia": f"{torque * rng.uniform(1e-4, 1e-3):.5f}",
            }
        )
    return rows


def generate_failing_duties(count: int) -> list[Row]:
    """Those drives, in turn with too little space, 50 times the torque, and a driven shaft of 2 mm."""
    rows = []
    for index, duty in enumerate(generate_duties(count)):
        torque = round(50 * float(str(duty["nominal_torque"])), 2)
        changes = {"max_diameter": 12}, {"nominal_torque": torque}, {"driven_shaft": 2}
        row = duty | changes[index % len(changes)]
        row["driven_shaft (mm)"] = row.pop("driven_shaft")  # without the unit, 2 gets a question and no search
        rows.append(row)
    return rows


def generate_selected_couplings(count: int) -> list[str]:
    """Different couplings, as selection finds them for those drives: all families, sizes and kinds of hub."""
    rng, codes = random.Random(2), {}
    for duty in generate_duties(3 * count):
        if len(codes) < count and (candidates := cc.select(duty).shortlist()):
            codes[rng.choice(candidates).order_code] = None
    return list(codes)


def generate_part_codes(count: int) -> list[str]:
    """Different clamping hubs, with bores in steps of 0.001 mm."""
    sizes = ("19/24", 10), ("24/28", 14), ("28/38", 18), ("38/45", 22), ("42", 28)
    return [f"GESM {sizes[index % 5][0]} F{sizes[index % 5][1] + index // 5 / 1000:g}" for index in range(count)]


def _iter_coupling_codes() -> Iterator[str]:
    sizes = {"19/24": 10, "24/28": 14, "28/38": 18, "38/45": 22}
    for driver_step, driven_step, grade, (size, bore) in product(range(100), range(100), "GR", sizes.items()):
        hubs = [f"GESM {size} F{bore + step / 10:g}" for step in (driver_step, driven_step)]
        yield f" + AES {size} {grade} + ".join(hubs)


def generate_coupling_codes(count: int) -> list[str]:
    """Up to 80,000 different jaw couplings."""
    return list(islice(_iter_coupling_codes(), count))


def generate_mistyped_codes(count: int) -> list[str]:
    """Part codes with one wrong letter in their prefix."""
    rng = random.Random(3)
    codes = []
    for code in generate_part_codes(count):
        index = rng.randrange(3)
        codes.append(code[:index] + rng.choice(string.ascii_uppercase[19:]) + code[index + 1 :])
    return codes


def generate_foreign_codes(count: int) -> list[str]:
    return [f"Screw ISO 4762 M{3 + index % 10}x{6 + index // 10}" for index in range(count)]


def write_sheet(path: Path, rows: Sequence[Row]) -> str:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return str(path)


def write_codes(path: Path, codes: Sequence[str]) -> str:
    return write_sheet(path, [{"order_code": code} for code in codes])


def write_price_list(path: Path, row_count: int) -> str:
    """The rows of the example list, and then a row for each of many single bores."""
    with (Path(__file__).parent.parent / "examples/prices.csv").open(encoding="utf-8") as file:
        rows: list[Row] = [dict(islice(row.items(), 5)) for row in csv.DictReader(file)]
    listed_codes = {row["code"] for row in rows}
    codes = [code for code in generate_part_codes(row_count) if code not in listed_codes]
    for index, code in enumerate(codes[: row_count - len(rows)]):
        rows.append({"code": code, "price": f"{20 + index % 9000 / 100:.2f}", "lead_time_days": 5 + index % 10})
    return write_sheet(path, rows)


def write_mapping_with_register(path: Path, codes: Sequence[str]) -> str:
    """A mapping at `path`, whose register beside it numbers `codes`."""
    entries: list[Row] = [{"OrderCode": code, "ItemNumber": f"CPL-{index:06}"} for index, code in enumerate(codes, 1)]
    register = Path(write_sheet(path.with_suffix(".csv"), entries))
    path.write_text(f'numbering: {{pattern: "CPL-{{n:06}}", register: {register.name}}}\n')
    return str(path)
