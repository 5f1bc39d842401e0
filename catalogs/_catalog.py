"""Loading of the catalogues (built-in data, then an edition, then custom files), and parsing of order codes."""

import re
from collections.abc import Callable, Iterable
from functools import cache, cached_property, lru_cache
from itertools import chain
from pathlib import Path
from typing import Any

from ..text._documents import StrPath
from ..text._errors import InputError, make_unknown_choice_error, truncate_text
from ..text._messages import make_message
from ._competitors import find_competitor_mention
from ._coupling import Coupling, Part
from ._drive_tables import CustomFrameShaft, read_frame_shafts
from ._layers import Raw, apply_custom_file, merge_layer, read_built_in_file, read_custom_file
from ._motors import Motor, load_motor_list, normalize_motor_name, read_custom_motors
from ._range import Range, join_with_and, make_code_error, normalize_code
from ._records import Fault, Tables, make_file_error
from ._similar_codes import SimilarCodeIndex
from ._standards import DATA
from .families.bellows._range import BellowsRange, BellowsTables
from .families.curved_jaw._range import CurvedJawRange
from .families.curved_jaw._tables import CurvedJawTables
from .families.flanged_jaw._range import FlangedJawRange
from .families.flanged_jaw._tables import FlangedJawTables
from .families.jaw._range import JawRange
from .families.jaw._tables import JawTables
from .families.sleeve._range import SleeveRange, SleeveTables

FAMILIES = ("trasco-es", "servoplus", "eurogrip", "rrj", "rfc")
# An edition other than the first is a file FAMILY-EDITION.yaml, for each family that has such an edition.
EDITIONS = ("current", "earlier")

_KINDS: dict[str, tuple[type[Tables], Callable[[Any], Range]]] = {
    "jaw": (JawTables, JawRange),
    "bellows": (BellowsTables, BellowsRange),
    "sleeve": (SleeveTables, SleeveRange),
    "curved_jaw": (CurvedJawTables, CurvedJawRange),
    "flanged_jaw": (FlangedJawTables, FlangedJawRange),
}
_FILE_NAME_AFFIX = re.compile(
    r"^quote_[0-9a-f]{10}_|(?:_(?:simple|envelope|with|shafts)|\.(?:views|bom|[a-z]{3,6}))$", re.IGNORECASE
)

_MAX_CODE_LENGTH = 300


class Catalog:
    """Every product range that order codes and duties are looked up in. Make one with `load_catalog`.

    Attributes:
        edition: "current" or "earlier". A family with only one edition has the same data in both.
        files: The company's own YAML files that lie over ours, as absolute paths.

    >>> catalog = load_catalog()
    >>> catalog.edition, catalog.files
    ('current', ())
    """

    def __init__(
        self,
        ranges: dict[str, Range],
        files: tuple[Path, ...],
        edition: str,
        motors: dict[str, Motor],
        frame_shafts: dict[str, CustomFrameShaft],
    ) -> None:
        self.ranges = ranges
        self.files = files
        self.edition = edition
        self._custom_motors = motors
        self.frame_shafts = frame_shafts
        self.default_families: tuple[str, ...] = ()  # searched for a duty without `family`; empty for all
        self.has_price: Callable[[Coupling], bool] | None = None  # None without a price list
        self.original = self  # of a copy from `copy_for_seller`, the catalogue without the seller's settings

    def __eq__(self, other: object) -> bool:
        """Copies from `copy_for_seller` share the ranges, and so the entries of caches that parse codes and motors."""
        return isinstance(other, Catalog) and self.ranges is other.ranges

    def __hash__(self) -> int:
        return id(self.ranges)

    def __reduce__(self) -> tuple[Any, ...]:
        if self.original is not self:
            return Catalog.copy_for_seller, (self.original, self.default_families, self.has_price)
        return _load, (self.files, self.edition)

    def copy_for_seller(
        self, families: Iterable[str], has_price: Callable[[Coupling], bool] | None = None
    ) -> "Catalog":
        """A copy in which selection searches only `families` by default, and ranks priced couplings first.

        Codes of every family are still parsed and checked. `has_price` must be picklable if the copy goes to a worker.
        """
        catalog = Catalog(self.ranges, self.files, self.edition, self._custom_motors, self.frame_shafts)
        catalog.default_families = tuple(self.get_range(name).tables.family for name in families)
        catalog.has_price = has_price
        catalog.original = self.original
        return catalog

    @property
    def families(self) -> list[str]:
        """The names that a duty's `family` may have: ours, and then those that a company's files add.

        >>> load_catalog().families
        ['trasco-es', 'servoplus', 'eurogrip', 'rrj', 'rfc']
        """
        return list(self.ranges)

    @property
    def motors(self) -> dict[str, Motor]:
        """The built-in and the custom motors. A custom motor overrides a built-in one of the same name."""
        return _merge_motors(load_motor_list().motors, self._custom_motors)

    @cached_property
    def hub_names(self) -> tuple[str, ...]:
        """The names that a duty's `hub` may have."""
        groups = [
            names for product_range in self.ranges.values() for names in product_range.tables.get_hub_names().values()
        ]
        return tuple(dict.fromkeys(chain.from_iterable(groups)))

    @cached_property
    def spider_grades(self) -> tuple[str, ...]:
        """The names that a duty's `spider` may have."""
        return tuple(
            dict.fromkeys(
                name for product_range in self.ranges.values() for name in product_range.tables.get_spider_grades()
            )
        )

    def select_ranges(self, families: Iterable[str]) -> list[Range]:
        """The ranges with these names in catalogue order, or all if `families` is empty."""
        selected = [self.get_range(family) for family in families]
        return [product_range for product_range in self.ranges.values() if not selected or product_range in selected]

    def get_range(self, family: str) -> Range:
        for product_range in self.ranges.values():
            if product_range.tables.has_name(family):
                return product_range
        raise make_unknown_choice_error(make_message("catalog.family"), family, self.ranges, "family")


def load_catalog(*files: StrPath, edition: str = "current") -> Catalog:
    """Load our catalogues, and lay a company's own files over them.

    Args:
        *files: YAML files that change figures, or add sizes, hub types, ranges or motors. A later file overrides
            an earlier one.
        edition: "current" or "earlier". A family with only one edition has the same data in both.

    Returns:
        The catalogue, to pass as `catalog` to `select`, `check`, `parse` and the other functions.

    Raises:
        InputError: The edition is unknown, or a file cannot be read, or its figures contradict each other. The
            message names the file, the table and the entry.

    >>> earlier = load_catalog(edition="earlier")
    >>> parse("GESM 24/28 F20", earlier).to_dict()["edition"]
    'earlier'
    """
    if edition not in EDITIONS:
        raise make_unknown_choice_error(make_message("catalog.edition"), edition, EDITIONS)
    if not files:
        return _load_built_in(edition)
    return _load(tuple(Path(file).absolute() for file in files), edition)


@cache
def _load_built_in(edition: str) -> Catalog:
    return _load((), edition)


def _load(files: tuple[Path, ...], edition: str) -> Catalog:
    raw_by_family = {family: read_built_in_file(family) for family in FAMILIES}
    for family in FAMILIES:
        name = f"{family}-{edition}"
        if (DATA / f"{name}.yaml").exists():
            raw_by_family[family] = merge_layer(raw_by_family[family], read_built_in_file(name), name)
    ranges = {family: _build_range(raw, f"{family}.yaml") for family, raw in raw_by_family.items()}
    motors: dict[str, Motor] = {}
    frame_shafts: dict[str, CustomFrameShaft] = {}
    for path in files:
        layer = read_custom_file(path)
        describes_motors = "motors" in layer or "motor_frames" in layer
        if "motors" in layer:
            motors = _merge_motors(motors, read_custom_motors(layer.pop("motors"), str(path), path.name))
        frame_shafts |= read_frame_shafts(layer.pop("motor_frames", {}), path)
        if describes_motors and layer.keys() <= {"format_version"}:
            continue
        raw = apply_custom_file(raw_by_family, layer, path)
        product_range = _build_range(raw, str(path))
        raw_by_family[raw["family"]] = raw
        ranges[raw["family"]] = product_range
        _require_unique_codes(product_range, ranges, path)
    return Catalog(ranges, files, edition, motors, frame_shafts)


def _merge_motors(motors: dict[str, Motor], added: dict[str, Motor]) -> dict[str, Motor]:
    replaced = {normalize_motor_name(name) for name in added}
    remaining = {name: motor for name, motor in motors.items() if normalize_motor_name(name) not in replaced}
    return remaining | added


def _build_range(raw: Raw, where: str) -> Range:
    if str(raw.get("kind")) not in _KINDS:
        raise make_file_error(where, "catalog.kind", kinds=", ".join(_KINDS))
    record, make = _KINDS[raw["kind"]]
    product_range = make(record.read(raw, where))
    if fault := next(product_range.find_faults(), None):
        raise fault.to_error(where)
    return product_range


def _require_unique_codes(product_range: Range, ranges: dict[str, Range], path: Path) -> None:
    """Raises `InputError` unless each offer's code parses to that offer, and in no other range."""
    for offer in product_range.list_offers():
        parts = product_range.list_samples(offer)
        if not parts:
            problem = make_message("catalog.unreadable_code", code=offer.templates[0])
            raise Fault(offer.execution, offer.size, problem).to_error(path)
        for part in parts:
            if (part.execution, part.size) != (offer.execution, offer.size):
                code = part.order_code
                problem = make_message(
                    "catalog.code_of_other_entry", code=code, table=part.execution, entry=repr(part.size)
                )
                raise Fault(offer.execution, offer.size, problem, make_message("catalog.give_each_a_code")).to_error(
                    path
                )
        if offer.role == "bush":  # taper bushes are common to all makers
            continue
        code = parts[0].order_code
        for other in ranges.values():
            if other is not product_range and other.recognizes_code(normalize_code(code)):
                hint = make_message("catalog.choose_codes")
                raise make_file_error(path, "catalog.code_of_other_range", hint, code=code, title=other.title)


def parse(code: str | Coupling, catalog: Catalog | None = None) -> Coupling:
    """Read an order code as people type it: case, spaces and the kind of dash do not matter.

    Args:
        code: The code of one part, or the codes of a coupling's parts joined by `+`, driver side first, or a
            maker's own order line. It has at most 300 characters. A `Coupling` is returned as it is.
        catalog: Where to look the code up. Without it, our current catalogues.

    Returns:
        The coupling. For a single part, its `is_part` is true.

    Raises:
        InputError: The code is unknown, the part is not made, or the parts do not fit together.

    >>> coupling = parse("gesa24 f24 + aes24r + gesa24 f20")
    >>> coupling.order_code, coupling.length
    ('GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20', 78.0)
    """
    if isinstance(code, Coupling):
        return code
    catalog = catalog or load_catalog()
    try:
        return _read_coupling(code, catalog)
    except _UnknownPartError as error:
        raise _make_unknown_code_error(error.args[0], catalog) from None


def try_parse(code: str, catalog: Catalog) -> Coupling | None:
    """As `parse`, but None in place of an error. It is far faster for an unknown code, since it suggests no others.

    >>> try_parse("Screw M6x20", load_catalog()), try_parse("aes24r", load_catalog()).order_code
    (None, 'AES 24/28 R')
    """
    try:
        return _read_coupling(code, catalog)
    except (_UnknownPartError, InputError):
        return None


class _UnknownPartError(Exception):
    """No range has the syntax of the part's code in `args[0]`."""


def _read_coupling(code: str, catalog: Catalog) -> Coupling:
    if not isinstance(code, str) or not code.strip() or len(code) > _MAX_CODE_LENGTH:
        raise make_code_error("order_code.not_text", value=repr(truncate_text(code)))
    ranges = catalog.ranges.values()
    code = _strip_file_name_affixes(code, catalog)
    part_codes = [" ".join(text.split()) for text in code.replace("＋", "+").split("+")]
    if len(part_codes) == 1:
        normalized_code = normalize_code(code)
        for product_range in ranges:
            if coupling := product_range.read_named_order_line(normalized_code):
                return coupling
    parts_by_range = [_read_in_each_range(text, catalog) for text in part_codes]
    for product_range in ranges:
        if all(product_range in reading for reading in parts_by_range):
            return _join_parts(product_range, [reading[product_range] for reading in parts_by_range])
    families = dict.fromkeys(next(iter(reading)).title for reading in parts_by_range)
    raise make_code_error("order_code.mixed_families", code=" + ".join(part_codes), families=join_with_and(families))


def _join_parts(product_range: Range, parts: list[Part]) -> Coupling:
    if len(parts) == 1:
        return Coupling.from_part(parts[0])
    try:
        return product_range.join(parts)
    except InputError as error:
        code = " + ".join(part.order_code for part in parts)
        problem = error.notice.with_hint(None)
        raise make_code_error("order_code.not_a_coupling", error.notice.hint, code=code, problem=problem) from None


def _strip_file_name_affixes(code: str, catalog: Catalog) -> str:
    """Strips what an exported file's name adds to a code. Another edition's suffix stays, so parsing fails."""
    stripped = _FILE_NAME_AFFIX.sub("", code.strip().removesuffix(f"_{catalog.edition}"))
    if stripped == code or not stripped:
        return stripped
    return _strip_file_name_affixes(stripped, catalog)


@lru_cache(maxsize=8192)
def _read_in_each_range(text: str, catalog: Catalog) -> dict[Range, Part]:
    """The part that each range reads in one part's code. Several ranges may offer the same taper bush."""
    if not text:
        raise make_code_error("order_code.lone_plus")
    code = normalize_code(text)
    parts_by_range = {}
    errors = []
    for product_range in catalog.ranges.values():
        try:
            if part := product_range.read_named(code):
                parts_by_range[product_range] = part
        except InputError as error:  # another range may offer this bush with the bore
            errors.append(error)
    if not parts_by_range:
        raise errors[0] if errors else _UnknownPartError(text)
    return parts_by_range


def _make_unknown_code_error(text: str, catalog: Catalog) -> InputError:
    value = truncate_text(text)
    if other := find_competitor_mention(text):
        return make_code_error(
            "order_code.competitor", make_message("order_code.use_replace"), value=value, title=other.title
        )
    hint = make_message("order_code.see_list")
    if similar := _get_similar_code_index(catalog).find_similar(normalize_code(text)):
        hint = make_message("order_code.nearest", codes=", ".join(similar))
    return make_code_error("order_code.unknown", hint, value=repr(value))


@lru_cache(maxsize=4)
def _get_similar_code_index(catalog: Catalog) -> SimilarCodeIndex:
    return SimilarCodeIndex(catalog.ranges.values())
