"""A static load test on a pile: each load, with the settlement of the head."""

from __future__ import annotations

from dataclasses import replace

from geodoc.fielddata.headers import Layout, Role
from geodoc.fielddata.table import FieldTable, Reading
from geodoc.language import msg
from geodoc.quantities.digits import Digits
from geodoc.quantities.dimensions import FORCE, LENGTH

_LOAD = "beban, beban uji, beban aksial, gaya, load, test load, applied load"
_SETTLEMENT = (
    "penurunan, penurunan rata-rata, penurunan total, perpindahan, settlement, average settlement, "
    "displacement, movement"
)
LAYOUT = Layout(
    msg("load test"),
    (Role("Q", FORCE, "Q P", _LOAD), Role("s", LENGTH, "s", _SETTLEMENT)),
    lambda roles: "s" in roles,
    msg("a load and a settlement"),
    "{Q: A, s: B}",
)

Point = tuple[Reading, Reading]


def readings(table: FieldTable) -> list[Point]:
    """Gives every load with its settlement, in the order of the test."""
    return table.once("readings", lambda: _read(table))


def _read(table: FieldTable) -> list[Point]:
    loads, settlements, found = table.read("Q"), table.read("s"), list[Point]()
    is_negative = all(it.number <= 0 for it in settlements.values() if it)
    for row in table.rows:
        load, settlement = loads[row], settlements[row]
        if load is None or settlement is None:
            raise table.refusal(row, "s" if load else "Q", msg("this row needs both a load and a settlement"))
        if is_negative:
            settlement = replace(settlement, digits=Digits(settlement.digits.literal.lstrip("-")))
        if load.number < 0:
            raise table.refusal(row, "Q", msg("this load is negative"))
        if found and load.number > found[-1][0].number and settlement.number < found[-1][1].number:
            hint = msg("give the whole settlement since the start, not that of each step")
            raise table.refusal(row, "s", msg("the pile rises here, though its load grows"), hint)
        found.append((load, settlement))
    return found


def envelope(points: list[Point]) -> list[Point]:
    """Keeps the first loading: each load that is greater than any before, at the end of its holding."""
    kept: list[Point] = []
    before = None
    for point in points:
        greatest = kept[-1][0].number if kept else 0.0
        if point[0].number > greatest:
            kept.append(point)
        elif kept and before is kept[-1] and point[0].number == greatest:
            kept[-1] = point
        before = point
    return kept


def has_plunged(points: list[Point]) -> bool:
    """Tells whether the pile went on down, by a tenth or more, after the greatest load had fallen."""
    peak = max(range(len(points)), key=lambda index: (points[index][0].number, index))
    return any(settlement.number > 1.1 * points[peak][1].number for _, settlement in points[peak:])
