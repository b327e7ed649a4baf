"""What methods do with any log down a hole: put its readings on a sheet, and average them over a depth."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from math import ceil, fsum
from typing import Protocol, TypeVar

from geodoc.algebra.equation import Equation, equation
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import Number
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import SAME_DEPTH
from geodoc.calc.values import Origin, Value
from geodoc.fielddata.table import Reading
from geodoc.quantities.dimensions import LENGTH, NUMBER
from geodoc.quantities.units import parse_unit

MOST_TERMS = 30  # a longer sum is not written out

UNDER_THE_BASE = equation("z_bottom = Df + B")

DEPTH = Number("depth of a reading", "kedalaman", LENGTH, like_of=CATALOGUE["depth"].family)
RESULTS = quantities("z_top", "z_bottom", "n_readings")


class AtDepth(Protocol):
    def __getitem__(self, name: str, /) -> float: ...


P = TypeVar("P", bound=AtDepth)


def is_between(depth: float, top: float, bottom: float) -> bool:
    return top - SAME_DEPTH <= depth <= bottom + SAME_DEPTH


def put_interval(row: Sheet, top: float, bottom: float) -> None:
    for name, depth in (("top", top), ("bottom", bottom), ("h", bottom - top)):
        row.put(name, round(depth, 9))


def put(row: Sheet, name: str, source: Reading | float, declared: Number | None) -> None:
    """A reading keeps the file's digits, unless it changes its unit or has more than a page needs."""
    scope, wanted = row.scope, declared.unit if declared else None
    notation = scope.notation.get(name)
    if isinstance(source, Reading):
        dimension = source.unit.dimension
    else:
        dimension = declared.dimension if declared else NUMBER
    if notation and notation.unit and notation.unit.dimension == dimension:
        wanted = notation.unit
    if not isinstance(source, Reading):
        unit = wanted or parse_unit("m" if dimension == LENGTH else "")
        row.values[name] = Value(name, source, unit, Origin.FOUND, scope.precision(name))
        return
    unit = wanted or source.unit
    typed = source.digits if unit.same_size(source.unit) and source.digits.significant <= 6 else None
    row.values[name] = Value(name, source.number, unit, Origin.TABLE, scope.precision(name), typed)


def thinned(points: Sequence[P], most: int) -> list[P]:
    """Keeps every second, fifth or tenth point, and so on, and the last."""
    least = ceil(len(points) / most)
    stride = next(n * 10**power for power in range(9) for n in (1, 2, 5) if n * 10**power >= least)
    return [*points[:-1:stride], points[-1]]


def average(sheet: Sheet, column: str, name: str, points: Sequence[P], row_of: Callable[[P], Sheet]) -> None:
    rows = sheet.rows["averaged"] = [row_of(point) for point in thinned(points, MOST_TERMS)]
    total, mean = _averaging(column, name)
    sheet.record_finding("n_readings", len(points))
    if len(rows) == len(points):
        sheet.evaluate(total, rows=rows)
    else:
        sheet.record_finding(total.name, fsum(point[column] for point in points))
    sheet.evaluate(mean)


@cache
def _averaging(column: str, name: str) -> tuple[Equation, Equation]:
    return equation(f"{column}_total = sum({column})"), equation(f"{name} = {column}_total/n_readings")
