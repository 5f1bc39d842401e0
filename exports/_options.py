"""The export options."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..engine._report import Report
from ..geometry._layout import DETAILS, InsertionDepths
from ..inputs._profile import Profile
from ..text._errors import make_unknown_choice_error
from ..text._messages import list_languages, make_message

SCHEMAS = ("ap242", "ap214")
PROJECTIONS = ("first", "third")


@dataclass(frozen=True, kw_only=True)
class Options:
    detail: str = "full"
    schema: str = "ap242"
    shafts: bool = False
    short_names: bool = False
    language: str = "en"
    projection: str = "first"
    profile: Profile = field(default_factory=Profile)
    item_numbers: Mapping[str, str] = field(default_factory=dict)  # a company's own, by order code
    shared_numbers: tuple[str, ...] = ()  # item numbers, in lower case, that belong to several order codes
    report: Report | None = None
    candidate_prices: Mapping[str, str] = field(default_factory=dict)  # for the calculation's table, by order code

    def __post_init__(self) -> None:
        choices = {"detail": DETAILS, "schema": SCHEMAS, "projection": PROJECTIONS, "language": list_languages()}
        for name, allowed in choices.items():
            value = str(getattr(self, name)).lower()
            if value not in allowed:
                raise make_unknown_choice_error(make_message(f"output.what_{name}"), value, allowed)
            object.__setattr__(self, name, value)

    @property
    def drive_name(self) -> str:
        return (self.report and self.report.duty.drive_name) or ""

    @property
    def insertion_depths(self) -> InsertionDepths:
        return self.report.installation.insertion_depths if self.report else None
