"""Consistency checks of a jaw coupling range's tables."""

from collections.abc import Iterator

from ....text._messages import Message, make_message
from ..._range import is_unequal
from ..._records import Fault, Record
from ..._standards import load_standards
from ._tables import (
    LINKS,
    SPIDERS,
    AluminiumTubeRow,
    BoredRow,
    HubRow,
    JawTables,
    SpacerRow,
    SpindleRow,
    SplitRow,
    SteelTubeRow,
    get_base_size,
    split_spider_name,
)

# A row of the first kind takes some of its figures from the same size in this table.
_REFERENCED_TABLES = {SpindleRow: "GESA", SteelTubeRow: "GESM", AluminiumTubeRow: "GES2M"}


def find_faults(tables: JawTables) -> Iterator[Fault]:
    yield from _check_codes(tables)
    yield from _check_hub_types(tables)
    yield from _check_sizes(tables)
    yield from _check_spiders(tables)
    yield from _check_rows(tables)
    yield from _check_torque_tables(tables)
    yield from _check_tube_hubs(tables)


def _check_codes(tables: JawTables) -> Iterator[Fault]:
    executions = [*tables.hub_types, *SPIDERS, *LINKS]
    for name in tables.codes:
        if name not in executions:
            yield Fault("codes", name, make_message("catalog.not_an_execution", executions=", ".join(executions)))
    if "AES" not in tables.codes:
        yield Fault("codes", "AES", make_message("catalog.spider_prefix"))


def _check_hub_types(tables: JawTables) -> Iterator[Fault]:
    bored = tables.bored_hub_types
    for name, hub in tables.hub_types.items():
        is_solid = hub.fixing == "solid"
        if is_solid != (hub.figures_of in bored) or hub.inertia_of not in (None, *bored):
            yield Fault("hub_types", name, make_message("catalog.figures_of"))
        if hub.keyway != "none" and hub.fixing not in ("set_screw", "clamp", "half_shell"):
            yield Fault("hub_types", name, make_message("catalog.fixing_without_keyway"))
        if (hub.fixing == "spindle" and hub.links) or (hub.fixing == "half_shell" and "LR1" in hub.links):
            yield Fault("hub_types", name, make_message("catalog.links"))
        if hub.torques_of and (hub.fixing != "spindle" or hub.torques_of not in bored):
            yield Fault("hub_types", name, make_message("catalog.torques_of"))


def _check_sizes(tables: JawTables) -> Iterator[Fault]:
    for name, size in tables.sizes.items():
        if is_unequal(size.M, size.N + 2 * size.S):
            yield Fault("sizes", name, make_message("catalog.not_the_sum", letter="M", value=size.M, formula="N + 2·S"))
        if (size.G or 0) >= size.A or size.P > size.N or size.jaws < 2:
            yield Fault("sizes", name, make_message("catalog.jaw_size"))


def _check_spiders(tables: JawTables) -> Iterator[Fault]:
    for table in SPIDERS:
        for name, row in tables.get_rows(table).items():
            size, grade = split_spider_name(name)
            lacks_hub = table == "AESP" and size not in tables.get_spindle_rows()
            if get_base_size(size) not in tables.sizes or grade not in tables.grades:
                yield Fault(table, name, make_message("catalog.spider_name"))
            elif lacks_hub or f"{get_base_size(size)} {grade}" not in tables.AES:
                yield Fault(table, name, make_message("catalog.spindle_spider"))
            if row.T_Kmax < row.T_KN:
                yield Fault(table, name, make_message("catalog.below", high="T_Kmax", low="T_KN"))


def _check_rows(tables: JawTables) -> Iterator[Fault]:
    """Those of the hubs, the spacers and the line shafts."""
    for table in (*tables.bored_hub_types, *LINKS):
        for name, row in tables.get_rows(table).items():
            size = get_base_size(name) if isinstance(row, SpindleRow) else name
            if size not in tables.sizes:
                yield Fault(table, name, make_message("catalog.not_listed", table="`sizes`"))
            elif table not in tables.codes:
                yield Fault(table, name, make_message("catalog.no_prefix", table=table))
            else:
                for problem in _check_row(tables, name, row):
                    yield Fault(table, name, problem)


def _check_row(tables: JawTables, name: str, row: Record) -> Iterator[Message]:
    size = tables.get_size(name)
    if isinstance(row, HubRow):
        yield from _check_hub_row(tables, name, row)
    if isinstance(row, SpacerRow) and is_unequal(row.C, row.V + 2 * size.M):
        yield make_message("catalog.not_the_sum", letter="C", value=row.C, formula="V + 2·M")
    for key in ("c", "f", "f_above"):
        screw = getattr(row, key, None)
        if screw and screw not in load_standards().screws:
            yield make_message("catalog.unknown_screw", screw=screw, screws=", ".join(load_standards().screws))
    referenced_table = _REFERENCED_TABLES.get(type(row))
    if referenced_table and get_base_size(name) not in tables.get_rows(referenced_table):
        yield make_message("catalog.needs_row", table=referenced_table)
    elif isinstance(row, SteelTubeRow) and row.LR1_min < 2 * (size.M + tables.get_rows("GESM")[name].I):
        yield make_message("catalog.steel_tube_room")
    elif isinstance(row, AluminiumTubeRow) and row.DBSE_min + 2 * tables.get_rows("GES2M")[name].I <= 2 * row.B:
        yield make_message("catalog.aluminium_tube_room")


def _check_hub_row(tables: JawTables, name: str, row: HubRow) -> Iterator[Message]:
    size = tables.get_size(name)
    letter, length = row.body
    if is_unequal(row.L, 2 * length + size.M):
        yield make_message("catalog.not_the_sum", letter="L", value=row.L, formula=f"2·{letter} + M")
    if isinstance(row, BoredRow) and not row.F_min <= row.F_max < size.A:
        yield make_message("catalog.bore_range")
    if isinstance(row, SplitRow) and is_unequal(row.I2, row.L - 2 * row.I):
        yield make_message("catalog.not_the_sum", letter="I2", value=row.I2, formula="L − 2·I")
    if isinstance(row, SpindleRow) and is_unequal(row.A, tables.get_spindle_rows()[name].A):
        yield make_message("catalog.spindle_diameter")


def _check_torque_tables(tables: JawTables) -> Iterator[Fault]:
    for table in tables.bored_hub_types:
        for name in tables.get_torques(table).keys() - tables.get_rows(table).keys():
            yield Fault(f"{table}_torque", name, make_message("catalog.not_listed", table=table))


def _check_tube_hubs(tables: JawTables) -> Iterator[Fault]:
    """LR3 is ordered by the distance between the shaft ends, and cut for GES2M. Another hub must seat them alike."""
    for table in tables.list_hub_types("LR3"):
        for name, row in tables.get_rows(table).items():
            reference_row = tables.get_rows("GES2M").get(name)
            if not reference_row or name not in tables.LR3:
                continue
            _, length = row.body
            if is_unequal(length, reference_row.H) or is_unequal(row.I, reference_row.I):
                yield Fault(table, name, make_message("catalog.seats_on_tube", H=reference_row.H, I=reference_row.I))
