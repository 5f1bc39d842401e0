"""The checks that are the same in every family: hubs, bores, alignment, room and the duty's own limits."""

from collections.abc import Iterable, Iterator

from msgspec.structs import replace

from ...catalogs._coupling import Coupling, NamedValues, Part, Seat
from ...catalogs._standards import calculate_key_torque, get_material
from ...text._messages import DutyKey, MessageList, make_message
from ...text._rounding import round_significant
from .._check import FAIL, PASS, RELATIVE_TOLERANCE, UNVERIFIED, Check, compare, round_down, skip_check
from .._duty import Duty
from . import _demand as demand
from . import _dynamics as dynamics
from . import _grip as grip
from . import _seating as seating
from ._demand import BORE_TOLERANCE, SIDES, Shaft
from ._formulas import compute_misalignment_utilisation

RESERVE_UNITS = ("Nm", "kW", "rpm")  # of the checks that `max_utilisation` limits
VIBRATION_CHECKS = ("resonance", "alternating_torque")
# Each with its letter in the formula, its duty key and its rating.
_MISALIGNMENTS = (
    ("a", "axial_misalignment", "axial_misalignment_mm"),
    ("r", "radial_misalignment", "radial_misalignment_mm"),
    ("w", "angular_misalignment", "angular_misalignment_deg"),
)

_WIDTH_TOLERANCE = 0.05  # mm; a keyway may be drawn at a limit of its fit


def _get_key_length(coupling: Coupling, shaft: Shaft, seat: Seat, duty: Duty) -> float:
    """A key is as long as the shaft in its seat, unless a model shows where it lies."""
    side = SIDES.index(shaft.side)
    engaged = seat.depth
    if shaft.length:
        engaged = min(engaged, max(0, round(shaft.length - seating.get_bush_recess(coupling, side), 6)))
    if keyway := seating.get_model_keyway(duty.model, side):
        return min(engaged, seating.compute_length_in_hub(coupling, side, duty.model, keyway.flanks))
    return engaged


def _apply_shaft_fit(check: Check, shaft: Shaft) -> Check:
    """For a check of friction. A shaft that may be too thin cannot make it pass."""
    if check.status == PASS and grip.is_undersize_fit(shaft.fit):
        return _mark_unverified(check, make_message("check.thin_fit", fit=shaft.fit))
    return check


def _mark_unverified(check: Check, note: str) -> Check:
    return check._replace(status=UNVERIFIED, available=None, utilisation=None, note=note)


def _check_friction(id: str, holder: Part, shaft: Shaft, required: float, unknown: str) -> Check:
    seat = holder.seat
    formula = "T_hub ≥ T_req"
    inputs: NamedValues = {"T_req": None if unknown else required}
    if seat is None:
        return compare(
            id, required, None, "Nm", formula, inputs, note=make_message("check.unbored", code=holder.order_code)
        )
    available = grip.get_friction_torque(holder, shaft)
    if not available:
        return compare(id, required, None, "Nm", formula, inputs, note=seat.unrated)
    inputs["d"] = seat.bore.diameter
    note = ""
    if available != seat.friction_torque:
        formula = "T_hub·l/I ≥ T_req"
        inputs |= {"T_hub": seat.friction_torque, "l": shaft.length, "I": seat.depth}
        note = make_message("check.own_share")
    return _apply_shaft_fit(compare(id, required, available, "Nm", formula, inputs, unknown, note), shaft)


def _check_key(id: str, coupling: Coupling, shaft: Shaft, duty: Duty, required: float, unknown: str) -> Check | None:
    holder = coupling.ends[SIDES.index(shaft.side)].holder
    seat = holder.seat
    if seat is None or seat.bore.keyway is None:
        return None
    length = _get_key_length(coupling, shaft, seat, duty)
    if not length:
        return None
    pressure = duty.key_pressure or get_material(holder.material).key_pressure
    inputs: NamedValues = {"T_req": None if unknown else required, "p": pressure, "d": seat.bore.diameter}
    note = make_message("check.own_key") if length == seat.depth else make_message("fit.engaged_key", length=length)
    keyway = seat.bore.keyway
    slot = seating.get_model_keyway(duty.model, SIDES.index(shaft.side))
    if slot and slot.depth is not None and slot.depth < keyway.bearing - _WIDTH_TOLERANCE:
        keyway = replace(keyway, bearing=slot.depth)
        note = make_message("fit.shallow_keyway", length=length, depth=slot.depth)
    inputs |= {"h − t1": keyway.bearing, "l": length}
    available = calculate_key_torque(replace(seat.bore, keyway=keyway), length, pressure)
    return compare(id, required, available, "Nm", "p·d·(h − t1)·l/2 ≥ T_req", inputs, unknown, note)


def _check_hub_torque(coupling: Coupling, shaft: Shaft, duty: Duty, required: float, unknown: str) -> Check:
    """A hub holds by friction or by its key, whichever holds more."""
    id = f"hub_torque_{shaft.side}"
    holder = coupling.ends[SIDES.index(shaft.side)].holder
    check = _check_friction(id, holder, shaft, required, unknown)
    by_key = _check_key(id, coupling, shaft, duty, required, unknown)
    # Friction that would be enough on a proper fit is not ruled out by a key that is too weak.
    is_friction_unverified = check.status == UNVERIFIED and holder.seat and holder.seat.friction_torque and not unknown
    if (
        by_key
        and (by_key.available or 0) > (check.available or 0)
        and not (is_friction_unverified and by_key.status == FAIL)
    ):
        check = by_key
    recess = seating.get_bush_recess(coupling, SIDES.index(shaft.side)) if shaft.length else 0
    too_short = grip.describe_short_shaft(holder, shaft, recess)
    if too_short and required <= (holder.get_hub_torque(duty.key_pressure) or 0) * (1 + RELATIVE_TOLERANCE):
        return _mark_unverified(check, too_short)
    return check


def check_hub_torques(coupling: Coupling, duty: Duty, required: float, unknown: str = "") -> list[Check]:
    return [_check_hub_torque(coupling, shaft, duty, required, unknown) for shaft in demand.get_shafts(duty)]


def check_speed(highest: float | None, duty: Duty) -> Check:
    return compare("speed", duty.speed, highest, "rpm", "n_max ≥ n", {"n": duty.speed})


def check_temperature(duty: Duty, coldest: float, hottest: float, colder: str = FAIL, hotter: str = FAIL) -> Check:
    """Both ends of the duty's range against the part's. `colder` and `hotter` are the statuses outside it."""

    def check_at(value: float) -> Check:
        status = PASS
        if value < coldest:
            status = colder
        elif value > hottest:
            status = hotter
        note = ""
        if status != PASS:
            note = make_message(f"check.temperature_{status}", value=value, coldest=coldest, hottest=hottest)
        inputs: NamedValues = {"θ": value, "θ_min": coldest, "θ_max": hottest}
        # Below freezing, the cold end is the limit to show.
        limit = coldest if value < max(coldest, 0) else hottest
        return Check("temperature", status, value, limit, "degC", "θ_min ≤ θ ≤ θ_max", inputs, note)

    if duty.lowest_temperature is None:
        return check_at(duty.temperature)
    return get_worst_check(check_at(duty.temperature), check_at(duty.lowest_temperature))


def get_worst_check(*checks: Check) -> Check:
    return max(checks, key=lambda check: check.shortfall)


def make_unverified_vibration_checks(note: str) -> list[Check]:
    return [Check(id, UNVERIFIED, unit="Nm", note=note) for id in VIBRATION_CHECKS]


def describe_missing_engine_data(duty: Duty) -> str:
    """Names only what the duty still lacks."""
    missing_keys = []
    if not demand.has_alternating_torque(duty):
        missing_keys.append(DutyKey("alternating_torque"))
    if duty.driver_inertia is None:
        missing_keys.append(DutyKey("driver_inertia"))
    if duty.load_inertia is None:
        missing_keys.append(DutyKey("load_inertia"))
    return make_message("check.engine_needs_vibration", keys=MessageList(missing_keys, ", "))


def describe_missing_vibration_data(duty: Duty) -> str:
    if demand.has_inertias(duty):
        return make_message("check.no_figure")
    return make_message("check.needs_inertias", driver=DutyKey("driver_inertia"), load=DutyKey("load_inertia"))


def matches_diameter(seat: Seat, diameter: float) -> bool:
    return abs(seat.bore.diameter - diameter) <= BORE_TOLERANCE


def _describe_key_mismatch(coupling: Coupling, shaft: Shaft, width: float, duty: Duty) -> str:
    """Why a hub whose keyway is this wide gets no key from the shaft. Empty if it does."""
    side = SIDES.index(shaft.side)
    code = coupling.ends[side].holder.order_code
    if keyway := seating.get_model_keyway(duty.model, side):
        if abs(keyway.width - width) > _WIDTH_TOLERANCE:
            return make_message("fit.other_width", code=code, hub=width, shaft=keyway.width)
        if not seating.compute_length_in_hub(coupling, side, duty.model, keyway.flanks):
            return make_message("fit.keyway_outside", code=code, start=keyway.flanks.start)
    if shaft.keyed:
        return ""
    if duty.model.shafts[side]:
        return make_message("fit.no_keyway", code=code)
    return make_message("check.needs_key", code=code)


def _check_bore(coupling: Coupling, shaft: Shaft, duty: Duty) -> Check:
    id = f"bore_{shaft.side}"
    holder = coupling.ends[SIDES.index(shaft.side)].holder
    seat = holder.seat
    diameter = shaft.diameter
    if seat is None:
        note = make_message("check.unbored", code=holder.order_code)
        return Check(id, FAIL, diameter, None, "mm", "F = d", {"d": diameter}, note)
    minimum, maximum = seat.bore_range
    note = ""
    if not matches_diameter(seat, diameter):
        reason = "wrong_bore" if minimum <= diameter <= maximum else "bore_range"
        note = make_message(f"check.{reason}", shaft=diameter, bore=seat.bore.diameter, least=minimum, most=maximum)
    elif seat.bore.keyway:
        note = _describe_key_mismatch(coupling, shaft, seat.bore.keyway.width, duty)
    inputs: NamedValues = {"d": diameter, "F_min": minimum, "F_max": maximum}
    return Check(id, FAIL if note else PASS, diameter, seat.bore.diameter, "mm", "F = d", inputs, note)


def _check_misalignment(coupling: Coupling, duty: Duty) -> Check:
    if duty.axial_misalignment is None and duty.radial_misalignment is None and duty.angular_misalignment is None:
        return skip_check("misalignment")
    inputs: NamedValues = {}
    rated = []
    against_limits = []
    unknown = ""
    for letter, key, rating in _MISALIGNMENTS:
        offset = getattr(duty, key)
        if not offset:
            continue
        limit = coupling.ratings[rating]
        inputs |= {f"Δ{letter}": offset, f"ΔK_{letter}": limit}
        if limit:
            rated.append((offset, limit))
            against_limits.append(make_message(f"check.{key}_against", offset=offset, limit=round_down(limit, 3)))
        else:
            unknown = make_message("check.no_limit", what=make_message(f"duty.{key}"))
    used = compute_misalignment_utilisation(*rated)
    check = compare("misalignment", used, 100, "%", "Δa/ΔK_a + Δr/ΔK_r + Δw/ΔK_w < 100 %", inputs, unknown)
    if used > 100 - RELATIVE_TOLERANCE:  # the sum must stay under 100 %, so exactly 100 % fails
        if len(rated) > 1 or used < 100 + RELATIVE_TOLERANCE:
            against_limits.append(make_message("check.shares_summed", used=round(used)))
        return check._replace(status=FAIL, required=used, utilisation=used / 100, note=MessageList(against_limits))
    return check


def _check_shaft_distance(coupling: Coupling, duty: Duty) -> Check:
    distance = duty.shaft_distance
    if distance is None:
        return skip_check("shaft_distance")
    window = seating.get_duty_window(coupling, duty)
    minimum, maximum = window
    fits = window.contains(distance)
    note = "" if fits else make_message("check.wrong_distance", distance=distance, least=minimum, most=maximum)
    inputs: NamedValues = {"x": distance, "x_min": minimum, "x_max": maximum}
    limit = minimum if distance <= minimum else maximum
    return Check("shaft_distance", PASS if fits else FAIL, distance, limit, "mm", "x_min ≤ x ≤ x_max", inputs, note)


def _check_backlash(coupling: Coupling, duty: Duty) -> Iterator[Check]:
    """A set-screw hub has backlash. A keyed clamp hub has none if friction alone transmits the peak."""
    if any(end.holder.seat and not end.holder.seat.backlash_free for end in coupling.ends):
        yield Check("backlash", FAIL, note=make_message("check.has_backlash"))
    peak = demand.get_larger_peak(duty)
    for shaft, end in zip(demand.get_shafts(duty), coupling.ends, strict=True):
        seat = end.holder.seat
        if seat and seat.clamps and seat.bore.keyway:
            inputs: NamedValues = {"T_peak": peak, "d": seat.bore.diameter}
            note = make_message("check.own_friction") if seat.friction_torque else seat.unrated
            friction = grip.get_friction_torque(end.holder, shaft)
            check = compare(f"friction_{shaft.side}", peak, friction, "Nm", "T_R ≥ T_peak", inputs, note=note)
            yield _apply_shaft_fit(check, shaft)


def is_certifiable(coupling: Coupling) -> bool:
    """Whether the maker offers it with an ATEX certificate: such hubs, around one spider."""
    return len(coupling.core) == 1 and all(end.hub.certifiable for end in coupling.ends)


def _check_limits(coupling: Coupling, duty: Duty) -> Iterator[Check]:
    """The checks that appear only if the duty asks for them."""
    if demand.needs_zero_backlash(duty):
        yield from _check_backlash(coupling, duty)
    if duty.atex and not is_certifiable(coupling):
        yield Check("atex", UNVERIFIED, note=make_message("check.no_certificate"))
    if duty.max_diameter:
        swing = coupling.swing_diameter
        yield compare("max_diameter", swing, duty.max_diameter, "mm", "D_swing ≤ D_max", {"D_swing": swing})
    if duty.max_length:
        yield compare("max_length", coupling.length, duty.max_length, "mm", "L ≤ L_max", {"L": coupling.length})
    if duty.max_twist:
        peak = demand.get_larger_peak(duty)
        inputs = {"T": peak, "C_T": dynamics.get_static_stiffness(coupling)}
        angle = dynamics.compute_twist(coupling, peak)
        yield compare("twist", angle, duty.max_twist, "deg", "β = 180·T/(π·C_T) ≤ β_max", inputs)
    if duty.max_position_error and (axis := duty.drive.axis):
        inputs = {"β": dynamics.compute_twist(coupling, demand.get_larger_peak(duty)), **axis.symbols}
        error = dynamics.compute_position_errors(coupling, duty)["position_error_um"]
        yield compare("position_error", error, duty.max_position_error, "µm", "Δs = β·P/(360°·R) ≤ Δs_max", inputs)


def check_open_questions(duty: Duty) -> Iterator[Check]:
    """A duty with an open question loads, but nothing passes it."""
    if about_driver := [question for question in duty.open_questions if question not in duty.suspect_figures]:
        yield Check("motor_torque", UNVERIFIED, note=MessageList(about_driver))
    if suspect := [question for question in duty.open_questions if question in duty.suspect_figures]:
        yield Check("suspect_figure", UNVERIFIED, note=MessageList(suspect))


def check_reserve(checks: Iterable[Check], duty: Duty) -> Iterator[Check]:
    """The most used of the torque and speed `checks`, against `max_utilisation`."""
    if duty.max_utilisation is None:
        return
    limited = [check for check in checks if check.unit in RESERVE_UNITS and check.utilisation is not None]
    if highest := max(limited, key=lambda check: check.utilisation or 0, default=None):
        used = 100 * (highest.utilisation or 0)
        note = make_message(
            "check.reserve", title=highest.title, used=round_significant(used, 3), limit=duty.max_utilisation
        )
        check = compare("max_utilisation", used, duty.max_utilisation, "%", "u ≤ u_max", {"u": used}, note=note)
        # A report's utilisation stays a share of the catalogue's limit. A check that fails by itself governs.
        is_sole_failure = check.status == FAIL and highest.status == PASS
        if check.status == PASS or is_sole_failure:
            yield check._replace(utilisation=highest.utilisation if is_sole_failure else None)


def run_fit_checks(coupling: Coupling, duty: Duty) -> list[Check]:
    """What follows each maker's own checks."""
    bores = [_check_bore(coupling, shaft, duty) for shaft in demand.get_shafts(duty)]
    return [
        *bores,
        _check_misalignment(coupling, duty),
        _check_shaft_distance(coupling, duty),
        *_check_limits(coupling, duty),
    ]
