"""The table and column models. Each reading step sets more of their fields."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from ...engine._keys import FIELDS, Field
from ...engine.parsing._headings import MAX_SPEED, get_field
from ...text import _units as units
from ...text._notices import Notice
from ...text._vocabulary import contains_keyword, get_word_list
from ..sheets._cells import SheetRow
from ..sheets._decimal_separators import DecimalSeparators

LINE_KEYS = ("id", "order_code", "quantity")
CODE_SEARCH_KEYS = ("part_number", "description")  # for an order code, in a BOM
PARENT = "parent"  # names the assembly that the row goes into
MULTIPLIER = "multiplier"  # multiplies the row's quantity
EXTRA_QUANTITY = "extra_quantity"  # is added to the row's total, as spares are
STRUCTURE_KEYS = (
    *CODE_SEARCH_KEYS,
    "level",
    PARENT,
    MULTIPLIER,
    EXTRA_QUANTITY,
    "unit",
)  # they help to read a row, and are carried too
IGNORE = "ignore"
TOTAL_QUANTITY = "total_quantity"  # a meaning: the key is `quantity`, and it is not multiplied
TORQUE_KEYS = frozenset({"nominal_torque", "power", "holding_torque"})
SHAFTS = ("driver_shaft", "driven_shaft")
REQUIRED_KEYS = frozenset({*TORQUE_KEYS, "speed", *SHAFTS})
# A column's role.
BY_VALUES = "by_values"  # its key was inferred from its values
OF_PARENT = "of_parent"  # it is about the assembly that the row goes into
OUTLINE = "outline"
NOTES = "notes"
DESCRIBES = "describes"
_FIELDS: dict[str | None, Field] = {key: get_field(key) for key in (*FIELDS, MAX_SPEED)}


class Ambiguity(NamedTuple):
    """The possible meanings of a column, and the cells for which they matter."""

    message_key: str  # of the problem that its rows get
    answers: tuple[str, ...]  # its possible keys, the likely one first
    applies_to: Callable[[str], object] = bool  # whether a cell with this text opens its row


@dataclass(eq=False)
class Column:
    """`column_named` caches instances, so each table modifies its own copies."""

    heading: str
    key: str | None = None  # None for a column that is only carried through
    unit: str = ""
    is_inferred: bool = False  # from the heading's words; else it is one of the key's names, or the user's choice
    is_explicit: bool = False  # by the user
    is_total: bool = False  # a quantity that counts all levels of a BOM
    has_heading: bool = True  # else its heading is the name of its empty header cell
    cell: str | None = None
    role: str = ""  # what the table's structure has shown it to be
    index: int = 0
    texts: Sequence[str] = ()  # its different values
    marks: DecimalSeparators | None = None  # of its decimals; None outside sheets
    ambiguity: Ambiguity | None = None

    @property
    def field(self) -> Field | None:
        return _FIELDS.get(self.key)

    @property
    def dimension(self) -> str:
        """The physical dimension of its values; empty for a non-numeric column."""
        return self.field.kind if self.field and self.field.kind in units.UNITS else ""

    @property
    def title(self) -> str:
        """Its heading, with the unit that stands above or under it."""
        return f"{self.heading} ({self.unit})" if self.unit else self.heading

    @property
    def may_be_descriptive(self) -> bool:
        """Whether its cells may only describe the drive, as `IE3` does under `Efficiency`."""
        return not self.is_explicit and (
            self.key in _get_descriptive_keys() or (self.role == BY_VALUES and bool(self.field))
        )

    @property
    def is_standstill_torque(self) -> bool:
        """A servo has a standstill torque beside its rated torque. The greater of the two is its nominal torque."""
        return contains_keyword(self.heading, "standstill") or contains_keyword(self.heading, "stall")

    @property
    def is_annotation(self) -> bool:
        """Whether its heading says that it holds notes, or other parts than the row's own."""
        return contains_keyword(self.heading, "notes") or contains_keyword(self.heading, "parents")

    @property
    def is_unused(self) -> bool:
        return not (self.key or self.is_explicit)

    @property
    def stays_in_results(self) -> bool:
        """False only under our own key names, so that new vocabulary does not change the result tables."""
        return (
            not self.key
            or self.is_inferred
            or self.is_explicit
            or self.may_be_descriptive
            or self.key in STRUCTURE_KEYS
        )

    def set_inferred_key(self, key: str | None, role: str = "") -> None:
        self.key = key
        self.role = role
        self.is_inferred = True

    def to_dict(self) -> dict[str, Any]:
        unit = self.unit
        if unit and self.dimension:
            unit = str(units.find_unit(unit, self.dimension) or unit)
        elif self.field:
            unit = self.field.unit
        return {
            "heading": self.heading,
            "cell": self.cell,
            "key": self.key,
            "unit": unit or None,
            "carried": not self.key,
        }


@cache
def _get_descriptive_keys() -> frozenset[str]:
    return frozenset(get_word_list("may_describe"))


def filter_columns(columns: list[Column], *keys: str | None) -> list[Column]:
    return [column for column in columns if column.key in keys]


def collect_keys(columns: Iterable[Column]) -> set[str | None]:
    return {column.key for column in columns}


class Outline(NamedTuple):
    """The assembly that each row of a BOM belongs to."""

    column: int
    # By row number, that of its assembly. Each assembly comes before its parts, and rows at the top are left out.
    parents: dict[int, int]
    unreadable: dict[int, int]  # by row number, the row whose level cannot be read: itself, or its possible assembly
    is_certain: bool = True  # else it is used only if the user confirms it
    is_confirmed: bool = False
    is_by_shape: bool = True  # else the rows name their assemblies
    repeats: Mapping[
        int, list[int]
    ] = {}  # by the first row of an assembly that is used in several places, all its rows


FLAT = Outline(-1, {}, {})


@dataclass
class Table:
    columns: list[Column]
    rows: list[SheetRow]
    header: SheetRow  # with the number 0 if the table has none
    delimiter: str | None = None  # of a text file
    notes: set[int] = field(default_factory=set)  # the numbers of the rows that are headings or prose
    totals: set[int] = field(default_factory=set)
    is_bom: bool = False
    outlines: Sequence[Outline] = ()  # that it may have, the most trusted first
    warnings: list[Notice] = field(default_factory=list)
    title: str = ""  # the last line above its header

    @property
    def items(self) -> list[SheetRow]:
        """The rows that may ask for something."""
        return [row for row in self.rows if row.number not in self.notes and row.number not in self.totals]

    @property
    def has_duty_columns(self) -> bool:
        return any(column.dimension for column in self.columns)

    @property
    def outline(self) -> Outline:
        return next((outline for outline in self.outlines if outline.is_certain), FLAT)
