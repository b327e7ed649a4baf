"""Reads the inputs that are more than one number, such as a polyline or a list of strata."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from itertools import pairwise

from geodoc.algebra.parser import NAME, is_reference
from geodoc.calc.declarations import Number
from geodoc.calc.plausibility import doubt_about
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil_kinds import is_rock
from geodoc.calc.values import Origin, Value, typed_value
from geodoc.diagnostics import Fault, refusal
from geodoc.language import msg
from geodoc.project.tree import Node, Scalar, Sequence
from geodoc.quantities.dimensions import LENGTH
from geodoc.quantities.units import parse_unit

COORDINATE = Number(
    "coordinate",
    "koordinat",
    LENGTH,
    "-1e7 [m] < x < 1e7 [m]",
    usual="-1e7 to 1e7 m",
    unit=parse_unit("m"),
    is_coordinate=True,
)

_MOST_POINTS = 500
_SHORTEST_RUN = 1e-4  # m


def read_value(sheet: Sheet, node: Node, name: str, declared: Number) -> Value:
    """Gives a quantity; or the name of an input or of another section's result, so that it can be swept."""
    scalar = node.scalar()
    if is_reference(scalar.text) or re.fullmatch(NAME, scalar.text):
        value = sheet.value(scalar.text, scalar.position).alias(name=name)
    else:
        quantity = declared.completed(sheet.scope.numbers.read(scalar))
        value = typed_value(name, quantity, Origin.GIVEN, scalar.position)
    try:
        declared.admit(value)
    except Fault as fault:
        raise fault.at(scalar.position) from None
    return value


def warn_of_unusual(
    sheet: Sheet, values: Mapping[str, Value], declared: Mapping[str, Number], name: str = ""
) -> None:
    """Looks over the values of one part of a structure, such as a stratum with that name."""
    for key in filter(declared.__contains__, values):
        if caution := doubt_about(values[key], declared[key], is_rock=is_rock(values, name)):
            sheet.journal.cautions.append(caution)


def read_polyline(sheet: Sheet, node: Node) -> list[tuple[Value, Value]]:
    """Gives its points from the left, whichever way it is typed. Two may share an x, for a vertical face."""
    items = node.sequence().items
    if not 2 <= len(items) <= _MOST_POINTS:
        raise refusal(
            msg("a line needs from 2 to {most_points} points", most_points=_MOST_POINTS),
            node.position,
            msg("as in [[0, 5], [20, 5]]"),
        )
    points = []
    for item in items:
        if not isinstance(item, Sequence) or len(item.items) != 2:
            raise refusal(
                msg("a point is [x, y]"), item.position, msg("put a space after the comma that parts them")
            )
        x, y = (
            read_value(sheet, part, name, COORDINATE) for part, name in zip(item.items, "xy", strict=True)
        )
        points.append((x, y))
    if points[0][0].number > points[-1][0].number:
        points, items = points[::-1], items[::-1]
    runs = [after[0].number - before[0].number for before, after in pairwise(points)]
    for index, run in enumerate(runs):
        is_a_face = run == 0 and len(runs) > 1 and (index == 0 or runs[index - 1] != 0)
        if run < _SHORTEST_RUN and not is_a_face:
            hint = msg("x must grow from point to point; only two in a row may share it")
            raise refusal(msg("this line turns back on itself"), items[index + 1].position, hint)
    return points


def scalars(node: Node) -> Iterator[Scalar]:
    if isinstance(node, Scalar):
        yield node
    else:
        inner = (
            node.items if isinstance(node, Sequence) else [e.value for e in node.mapping().entries.values()]
        )
        yield from (scalar for item in inner for scalar in scalars(item))
