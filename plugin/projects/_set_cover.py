"""Choosing one option for each drive, so that the options have the fewest distinct parts. It is solved exactly."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_array

from ...text._errors import SetupError
from ...text._notices import Notice


class Option(NamedTuple):
    parts: frozenset[str]
    cost: int  # not negative; it breaks ties


Options = tuple[Option, ...]


def _remove_dominated(options: Options, shared_parts: set[str]) -> Options:
    """Of the options with the same shared parts and as many other parts, only the cheapest can be optimal."""
    cheapest: dict[tuple[frozenset[str], int], Option] = {}
    for option in sorted(options, key=lambda option: option.cost):
        cheapest.setdefault((option.parts & shared_parts, len(option.parts)), option)
    return tuple(cheapest.values())


def _iter_components(part_sets: list[set[str]]) -> Iterator[list[int]]:
    """The indexes of `part_sets`, in groups that have no part in common with each other."""
    components: list[tuple[set[str], list[int]]] = []
    for index, parts in enumerate(part_sets):
        connected = [component for component in components if not component[0].isdisjoint(parts)]
        components = [component for component in components if component[0].isdisjoint(parts)]
        indexes = [index, *(member for _, members in connected for member in members)]
        components.append((parts.union(*(other_parts for other_parts, _ in connected)), indexes))
    return (sorted(indexes) for _, indexes in components)


def _solve_component(drives: list[Options], weights: list[int]) -> set[str]:
    """The optimal parts.

    There is a binary variable for each part, and a continuous one for each option. A drive's options sum to 1, and
    those that contain a part sum to at most that part's variable. One part costs more than all options together.
    """
    parts = sorted({part for options in drives for option in options for part in option.parts})
    part_columns = {part: column for column, part in enumerate(parts)}
    option_costs: list[int] = []
    entries: list[tuple[int, int, int]] = []  # row, column, coefficient
    bounds: list[tuple[int, int]] = []  # of each row
    for options, weight in zip(drives, weights, strict=True):
        columns_by_part = defaultdict(list)
        for option in options:
            column = len(parts) + len(option_costs)
            option_costs.append(weight * option.cost)
            entries.append((len(bounds), column, 1))
            for part in option.parts:
                columns_by_part[part].append(column)
        bounds.append((1, 1))
        for part, columns in sorted(columns_by_part.items()):
            entries += [(len(bounds), part_columns[part], -1), *((len(bounds), column, 1) for column in columns)]
            bounds.append((-1, 0))
    part_cost = 1 + sum(weight * options[-1].cost for options, weight in zip(drives, weights, strict=True))
    rows, columns, coefficients = zip(*entries, strict=True)
    lower_bounds, upper_bounds = zip(*bounds, strict=True)
    matrix = coo_array((coefficients, (rows, columns)))
    solution = milp(
        [part_cost] * len(parts) + option_costs,
        integrality=[1] * len(parts) + [0] * len(option_costs),
        bounds=Bounds(0, 1),
        constraints=LinearConstraint(matrix, lower_bounds, upper_bounds),  # pyright: ignore[reportArgumentType]
        options={"mip_rel_gap": 0},
    )
    if not solution.success:
        raise SetupError(Notice("project.solver_failed", reason=solution.message))
    return {part for part, column in part_columns.items() if solution.x[column] > 0.5}


def choose_options(drives: Sequence[Options], free_parts: frozenset[str] = frozenset()) -> list[int]:
    """For each drive, the index of its option: the fewest distinct parts, and then the least total cost.

    `free_parts` are in the machine anyway. Each drive needs at least one option.

    >>> first = Option(frozenset("ab"), 0), Option(frozenset("bc"), 1)
    >>> second = Option(frozenset("de"), 0), Option(frozenset("cb"), 1)
    >>> choose_options([first, second])
    [1, 1]
    """
    drives = [tuple(Option(option.parts - free_parts, option.cost) for option in options) for options in drives]
    weights = Counter(drives)  # equal drives have an equal optimum
    distinct_drives = list(weights)
    part_sets = [{part for option in options for part in option.parts} for options in distinct_drives]
    shared_parts = {part for part, count in Counter(p for parts in part_sets for p in parts).items() if count > 1}
    selected_parts: set[str] = set()
    for indexes in _iter_components(part_sets):
        component = [distinct_drives[index] for index in indexes]
        reduced = [_remove_dominated(options, shared_parts) for options in component]
        selected_parts |= _solve_component(reduced, [weights[options] for options in component])
    return [
        min((option.cost, index) for index, option in enumerate(options) if option.parts <= selected_parts)[1]
        for options in drives
    ]
