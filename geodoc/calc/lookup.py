"""Reads a value from a table."""

from __future__ import annotations

from dataclasses import replace
from functools import cache, lru_cache
from itertools import pairwise

from geodoc.algebra import nodes
from geodoc.algebra.equation import Equation, relation_holds
from geodoc.algebra.parser import parse_expression
from geodoc.calc.computing import compute
from geodoc.calc.records import Reading
from geodoc.calc.sheet import Sheet
from geodoc.calc.tables import Table
from geodoc.calc.values import Step, Value
from geodoc.diagnostics import Fault, Position
from geodoc.language import Message, joined, msg, verbatim
from geodoc.project.tables import kind_of_cell

_Ends = tuple[str, str]  # the subscripts of the two rows that a value lies between
_BETWEEN_ROWS = {
    "linear": parse_expression("y1 + (x - x1)/(x2 - x1)*(y2 - y1)"),
    "log": parse_expression("y1*(y2/y1)^((x - x1)/(x2 - x1))"),
}


def look_up(
    sheet: Sheet,
    name: str,
    table: Table,
    column: str,
    at: str,
    interpolation: str,
    position: Position | None = None,
) -> Reading:
    """Reads `name` where `column` has the value of `at`. Raises a Fault rather than extrapolate."""
    if isinstance(table.rows[0][name], str):
        raise Fault(msg("column {name} holds text, not numbers", name=name))
    word = sheet.word(at)
    key = sheet.value(at, position) if word is None else word
    first = table.rows[0][column]
    is_alike = isinstance(key, Value) and isinstance(first, Value) and key.unit is first.unit
    if not is_alike and (found := _kind(key)) != (expected := _kind(first)):
        raise Fault(
            msg(
                "{at} is {found}, but column {column} holds {expected}",
                at=at,
                found=found,
                column=column,
                expected=expected,
            )
        )
    matches = [row for row in table.rows if _same(row[column], key)]
    if len(matches) > 1:
        raise Fault(
            msg(
                "the table has {count} rows where {column} is {key}",
                count=len(matches),
                column=column,
                key=_shown(key),
            )
        )
    if matches:
        reading = Reading(replace(_number(matches[0][name]), index=sheet.index), table, key, None)
    elif isinstance(key, str) or interpolation == "none":
        listed = joined(_shown(row[column]) for row in table.rows[:20])
        raise Fault(
            msg("the table has no row where {column} is {key}", column=column, key=_shown(key)),
            msg("it has {listed}", listed=listed),
        )
    else:
        ends = ("a", "b") if sheet.index else ("1", "2")  # a row's own values have its number
        formula = _formula(name, column, at, interpolation, position, ends)
        step = _interpolated(sheet, formula, table, column, key, ends)
        reading = Reading(step.value, table, key, step)
    sheet.enter(reading)
    return reading


def _interpolated(
    sheet: Sheet, formula: Equation, table: Table, column: str, key: Value, ends: _Ends
) -> Step:
    keys = _keys(table, column)
    for first, (a, b) in enumerate(pairwise(keys)):
        if a.number < key.number < b.number or b.number < key.number < a.number:
            between = sheet.row()
            between.values |= _neighbours(table, first, ends, column, formula.name)
            return compute(between, formula)
    span = msg("{least} to {most}", least=keys[0].printed, most=keys[-1].printed)
    given = joined([key.name, key.printed], " = ")
    raise Fault(msg("{given} is outside the table, which runs from {span}", given=given, span=span))


@lru_cache(maxsize=64)
def _keys(table: Table, column: str) -> list[Value]:
    """Gives a column to interpolate along."""
    keys = [_number(row[column]) for row in table.rows]
    changes = [b.number - a.number for a, b in pairwise(keys)]
    if not (all(change > 0 for change in changes) or all(change < 0 for change in changes)):
        raise Fault(msg("to interpolate, column {column} must rise or fall from row to row", column=column))
    return keys


@lru_cache(maxsize=256)
def _neighbours(table: Table, first: int, ends: _Ends, *names: str) -> dict[str, Value]:
    rows = enumerate(table.rows[first : first + 2], 1)
    return {
        nodes.indexed(name, ends[at - 1]): replace(_number(row[name]), index=at)
        for at, row in rows
        for name in names
    }


@cache
def _formula(
    name: str, column: str, at: str, interpolation: str, position: Position | None, ends: _Ends
) -> Equation:
    names = {
        f"{axis}{i}": nodes.indexed(of, ends[i - 1])
        for axis, of in (("x", column), ("y", name))
        for i in (1, 2)
    }
    return Equation(name, nodes.renamed(_BETWEEN_ROWS[interpolation], names | {"x": at}), position)


def _number(cell: Value | str) -> Value:
    if isinstance(cell, str):
        raise TypeError(f"the cell '{cell}' holds no number")
    return cell


def _same(cell: Value | str, key: Value | str) -> bool:
    if isinstance(cell, str) or isinstance(key, str):
        return cell == key
    return relation_holds(cell.number, "=", key.number)


def _kind(cell: Value | str) -> Message:
    return kind_of_cell(cell if isinstance(cell, str) else cell.printed)


def _shown(cell: Value | str) -> Message:
    return verbatim(cell if isinstance(cell, str) else cell.printed)
