"""Selects for a few hundred made-up but realistic drives, and says how many get a coupling, and how large a one.

python benchmarks/drives.py [--list]
"""

import random
import statistics
import sys
from collections.abc import Iterator
from typing import Any, NamedTuple

import couplingcad as cc

# Power in kW and shaft in mm of four-pole IEC motors; rated torque in N·m, shaft and inertia in kg·cm² of servos.
MAINS = {0.37: 14, 0.75: 19, 1.5: 24, 2.2: 28, 4: 28, 5.5: 38, 7.5: 38, 11: 42, 15: 42, 22: 48, 30: 55, 45: 60, 55: 65}
SERVOS = {
    0.32: (8, 0.07),
    0.64: (14, 0.26),
    1.27: (14, 0.49),
    2.39: (19, 1.6),
    4.9: (24, 2),
    9.8: (28, 7),
    15.8: (28, 12),
}
STEPPERS = {0.2: 5, 0.45: 5, 1.2: 6.35, 1.9: 8, 3: 8, 4.5: 14, 8: 14}  # holding torque and shaft
SHAFTS = (5, 6, 8, 10, 12, 14, 15, 16, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65)

Drive = tuple[str, dict[str, Any]]


def choose_similar_shaft(generator: random.Random, shaft: float) -> float:
    return generator.choice([other for other in SHAFTS if 0.75 * shaft <= other <= 1.25 * shaft])


def include_randomly(generator: random.Random, share: float, **keys: Any) -> dict[str, Any]:
    return keys if generator.random() < share else {}


def generate_drives(generator: random.Random) -> Iterator[Drive]:
    for _ in range(200):
        power, shaft = generator.choice(list(MAINS.items()))
        duty = {"power": power, "speed": generator.choice([1460, 1460, 2920]), "keyway": True}
        duty |= include_randomly(generator, 0.3, load_class=generator.choice(["light", "light", "normal", "heavy"]))
        duty |= include_randomly(generator, 0.2, shock=generator.choice(["light", "light", "medium", "strong"]))
        duty |= include_randomly(generator, 0.3, temperature=generator.choice([40, 50, 60]))
        duty |= include_randomly(generator, 0.2, service_factor=generator.choice([1.25, 1.5, 2]))
        yield "mains", duty | {"driver_shaft": shaft, "driven_shaft": choose_similar_shaft(generator, shaft)}
    for _ in range(120):
        torque, (shaft, inertia) = generator.choice(list(SERVOS.items()))
        duty = {
            "nominal_torque": torque,
            "speed": 3000,
            "application": generator.choice(["positioning", "machine_tool"]),
        }
        duty |= {"peak_torque": 3 * torque} | include_randomly(generator, 0.3, keyway=True)
        duty |= include_randomly(
            generator, 0.5, driver_inertia=inertia * 1e-4, load_inertia=inertia * generator.choice([1e-4, 3e-4, 8e-4])
        )
        duty |= include_randomly(generator, 0.5, shock="light") | include_randomly(
            generator, 0.3, starts_per_hour=generator.choice([300, 600, 1200])
        )
        yield "servo", duty | {"driver_shaft": shaft, "driven_shaft": choose_similar_shaft(generator, shaft)}
    for _ in range(50):
        torque, shaft = generator.choice(list(STEPPERS.items()))
        duty = {"motor_type": "stepper", "nominal_torque": torque, "speed": 600}
        duty |= include_randomly(generator, 0.5, peak_torque=torque, shock="light")
        duty |= include_randomly(generator, 0.5, application="positioning")
        yield "stepper", duty | {"driver_shaft": shaft, "driven_shaft": generator.choice([8, 10, 12])}
    for _ in range(30):
        duty = {"nominal_torque": generator.choice([0.01, 0.05, 0.1]), "speed": 6000, "application": "encoder"}
        yield (
            "encoder",
            duty | {"driver_shaft": generator.choice([6, 8, 10, 12]), "driven_shaft": generator.choice([6, 10])},
        )


def generate_named_drives(generator: random.Random) -> Iterator[Drive]:
    """As a newcomer gives them: a listed motor by its name alone, and a stepper by its holding torque."""
    for name, motor in cc.load_catalog().motors.items():
        if motor.stepper:
            yield "stepper, by name", {"motor": name, "driven_shaft": generator.choice([8, 10, 12])}
        elif motor.shaft:
            yield "servo, by name", {"motor": name, "driven_shaft": choose_similar_shaft(generator, motor.shaft)}
    for _ in range(50):
        torque, shaft = generator.choice(list(STEPPERS.items()))
        duty = {"holding_torque": torque, "driver_shaft": shaft, "driven_shaft": generator.choice([8, 10, 12])}
        yield "stepper, by holding torque", duty


class Result(NamedTuple):
    diameter: float | None  # of the first choice, in mm
    reserve: float | None  # its T_KN over the drive's nominal torque
    has_advice: bool = False  # which passes when it is tried


def evaluate_duty(duty: dict[str, Any]) -> Result:
    selection = cc.select(duty)
    if best := selection.best:
        rated = best.coupling.ratings["nominal_torque_nm"] or 0
        return Result(best.coupling.outside_diameter, rated / best.duty.nominal_torque)
    verdicts = {cc.check(advice.order_code, duty | advice.change).verdict for advice in selection.advice}
    return Result(None, None, has_advice=verdicts == {"pass"})


def format_row(kind: str, results: list[Result]) -> str:
    diameters = [item.diameter for item in results if item.diameter]
    reserves = [item.reserve for item in results if item.reserve]
    advised = sum(item.has_advice for item in results)
    cells = [
        kind,
        len(results),
        f"{100 * len(diameters) / len(results):.0f} %",
        f"{advised} of {len(results) - len(diameters)}",
        f"{statistics.median(diameters):.0f}",
        f"{statistics.median(reserves):.1f}",
    ]
    return f"| {' | '.join(map(str, cells))} |"


def main() -> None:
    results: dict[str, list[Result]] = {}
    for kind, duty in (*generate_drives(random.Random(1)), *generate_named_drives(random.Random(2))):
        result = evaluate_duty(duty)
        results.setdefault(kind, []).append(result)
        if "--list" in sys.argv:
            print(kind, *(f"{key}={value}" for key, value in duty.items()), "->", result)
    print("| Drives | Count | Get a coupling | Others with advice | Median Ø, mm | Median T_KN ÷ T_K |")
    print("| --- | --: | --: | --: | --: | --: |")
    for kind, result in results.items():
        print(format_row(kind, result))


if __name__ == "__main__":
    main()
