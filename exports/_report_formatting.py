"""Formatting of a report's checks and figures, shared by the terminal, the web page and the PDF."""

from datetime import date

from ..catalogs._coupling import NamedValues
from ..engine._check import SKIPPED, Check, format_value, round_down
from ..engine._report import Report
from ..text._messages import MessageList, format_number, make_message, render_message
from ..text._rounding import round_significant
from ..text._units import to_datasheet_inertia

# These are skipped because of the coupling's design, whatever the duty states.
_INAPPLICABLE_CHECKS = ("critical_speed",)


def list_visible_checks(report: Report) -> list[Check]:
    """The checks that were made, and those that were skipped for a reason that the reader should know."""
    return [check for check in report.checks if check.status != SKIPPED or check.note]


def describe_unchecked(report: Report) -> str:
    """A sentence that names the checks whose input the duty lacks. It is empty if there are none."""
    shown_ids = {check.id for check in list_visible_checks(report)}.union(_INAPPLICABLE_CHECKS)
    titles = [check.title for check in report.checks if check.id not in shown_ids]
    return make_message("quote.not_checked", checks=MessageList(titles, ", ")) if titles else ""


def format_numeric_date(day: date, language: str) -> str:
    """
    >>> format_numeric_date(date(2027, 1, 8), "en"), format_numeric_date(date(2027, 1, 8), "de")
    ('2027-01-08', '08.01.2027')
    """
    return render_message(make_message("quote.date", year=f"{day:%Y}", month=f"{day:%m}", day=f"{day:%d}"), language)


def format_comparison(check: Check, language: str) -> str:
    """Such as `22 of 120 N·m`. It is empty for a check without figures."""
    if check.required is None and check.available is None:
        return ""
    text = make_message(
        "quote.against" if check.utilisation is None else "quote.used_of",
        required=format_value(check.required, language),
        available=format_value(check.available, language),
        unit=check.display_unit,
    )
    return render_message(text, language)


def format_inputs(inputs: NamedValues | None, language: str = "en", space: str = "\xa0") -> list[str]:
    """Each input of a formula as `symbol = value`. The default `space` is non-breaking.

    >>> format_inputs({"T_N": 7.5}, "de", " ")
    ['T_N = 7,5']
    """
    return [f"{name}{space}={space}{format_value(value, language)}" for name, value in (inputs or {}).items()]


def format_other_figures(report: Report, language: str) -> list[tuple[str, str]]:
    """The label with the unit, and the rounded value, of each figure that is not among the derived ones."""
    rows = []
    for name, value in report.other_figures.items():
        label = make_message(f"check.{name}", unit="")
        if name.endswith("_kgm2"):
            value, unit = to_datasheet_inertia(value)
            label = make_message(f"check.{name}", unit=unit)
        elif name in ("peak_torque_limit_nm", "installed_torque_nm"):  # a limit is never shown higher than it is
            value = round_down(value, 3)
        elif name == "resonance_speed_rpm":  # it is an estimate, so three digits are enough
            value = round_significant(value, 3) or 0
        rows.append((render_message(label, language), format_number(value, language, 8 if name.endswith("_mm") else 3)))
    return rows
