"""Reads one column of a table: as words, or as numbers with their unit."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from geodoc.diagnostics import Fault
from geodoc.fielddata.any_table.header import DEPTHS, SERIAL, is_a_number
from geodoc.fielddata.cells import is_an_error, is_blank, tidied
from geodoc.fielddata.grid import Cell
from geodoc.fielddata.headers import (
    is_named,
    is_numeric,
)
from geodoc.fielddata.headings import BRACKETED, Heading, folded
from geodoc.fielddata.naming import Meaning, Naming
from geodoc.fielddata.table import SPAN, Column, FieldTable
from geodoc.language import msg
from geodoc.project.tree import Measured, Scalar
from geodoc.quantities.dimensions import NUMBER
from geodoc.quantities.numbers import NumberReader, Quantity
from geodoc.quantities.systems import SYSTEMS, system_unit
from geodoc.quantities.units import NO_UNIT, PERCENT, Unit, parse_unit

_OF_SAMPLES = {"sampel", "sample", "kedalamansampel", "sampledepth"}  # which say nothing of a layer

Placed = tuple[int, str, Scalar]  # a cell, with its row and its name


def read_column(table: FieldTable, name: str, meaning: Meaning, naming: Naming) -> Iterator[Placed]:
    """Yields the cells that are not empty. A range of depth yields its `top` and `bottom` too."""
    heading = table.header.roles[name][0]
    if name not in naming.words and _holds_numbers(table, heading, meaning):
        return _numbers(table, name, meaning, naming)
    return _words(table, name, heading)


def _filled(table: FieldTable, heading: Heading) -> list[Cell]:
    cells = (table.grid.cell(row, heading.index) for row in table.rows)
    return [cell for cell in cells if not (isinstance(cell, str) and is_blank(cell))]


def _holds_numbers(table: FieldTable, heading: Heading, meaning: Meaning) -> bool:
    """One word among numbers is a slip to refuse, and one number among words is a word."""
    cells = _filled(table, heading)
    has_a_unit = meaning.unit or meaning.name in dict(table.source.units)
    numbers = sum(is_a_number(it) or str(it).startswith(">") for it in cells)
    return bool(has_a_unit) or 2 * numbers >= len(cells)


def is_overlooked(table: FieldTable, heading: Heading, naming: Naming) -> bool:
    """Tells a column that is not read, though it holds numbers, or the words of an option."""
    is_read = any(heading is column.heading for column in table.columns.values())
    is_meant_so = folded(heading.text) in SERIAL or is_named(heading, table.source.skipped)
    is_meant_so = is_meant_so or (table.has("bottom") and bool(heading.names & _OF_SAMPLES))
    return not (is_read or is_meant_so) and any(
        is_numeric(cell) or str(cell).strip().casefold() in naming.options for cell in _filled(table, heading)
    )


def _words(table: FieldTable, name: str, heading: Heading) -> Iterator[Placed]:
    table.columns[name] = Column(heading, NO_UNIT, "file", holds_words=True)
    for row in table.rows:
        cell = table.grid.cell(row, heading.index)
        text = f"{cell:.12g}" if isinstance(cell, float) else " ".join(cell.split())
        if text.strip("-–") and not is_an_error(text):
            yield row, name, Scalar(table.position(row, name), "".join(filter(str.isprintable, text[:200])))


def _numbers(table: FieldTable, name: str, meaning: Meaning, naming: Naming) -> Iterator[Placed]:
    column = _column(table, name, meaning, naming)
    if meaning.is_guessed and column.unit is NO_UNIT:
        table.guessed[name] = column.heading
    elif meaning.letter:
        table.other_case[name] = meaning.letter
    readings = {row: reading for row, reading in table.read_as(name, column).items() if reading}
    if (
        column.unit is PERCENT
        and table.grid.kind == "workbook"
        and all(0 <= float(it.digits) <= 1 for it in readings.values())
    ):
        table.remark("fractions", list(readings))
    for row, reading in readings.items():
        position = table.position(row, name)
        yield row, name, Measured.of(Quantity(reading.digits, reading.unit), position)
        if span := SPAN.fullmatch(tidied(str(table.grid.cell(row, column.heading.index)))):
            if name not in DEPTHS:
                raise table.refusal(row, name, msg("{name} must be one number, not a range", name=name))
            for end, text in zip(("top", "bottom"), span.groups(), strict=True):
                digits = column.scaled(table.numbers.read(text).digits)
                yield row, end, Measured.of(Quantity(digits, column.unit), position)
    if name == "bottom":
        table.remarks.pop("span", None)  # the ends count here, and not the middle


def _column(table: FieldTable, name: str, meaning: Meaning, naming: Naming) -> Column:
    """Finds its unit in the project, the header or the cells. Only a depth or an angle has a default."""
    source, heading, top = table.source, table.header.roles[name][0], table.header.rows.start
    named, stated = dict(source.units).get(name), meaning.unit or _unit_in_cells(table, heading)
    if heading.scale and not (heading.scale.is_clear or meaning.is_known):
        heading = replace(heading, scale=None)  # it is part of the name, and so the author's to apply
    table.refuse_a_share(name, heading)
    scale = table.scale_of(name, heading, stated, named)
    if not meaning.is_known and not BRACKETED.search(heading.text):
        table.unapplied.pop(name, None)  # as is the x10 of `beban x10`
    if unit := named or stated:
        return Column(heading, unit, "project" if named else "file", scale=scale)
    default, dimension = naming.default_units.get(name), naming.names.get(name) or NUMBER
    if meaning.unclear or (dimension != NUMBER and not default):
        example = default or system_unit(SYSTEMS["kN"], dimension, "tahun").label or "-"
        hint = msg(
            "give it in the project, as in {form}", form=source.with_key("units", f"{{{name}: {example}}}")
        )
        message = msg("column '{heading}' has no unit that can be read", heading=heading.text)
        raise table.refusal(top, name, message, hint)
    return Column(heading, parse_unit(default or ""), "default" if default else "file", scale=scale)


def _unit_in_cells(table: FieldTable, heading: Heading) -> Unit | None:
    """Gives the unit that every cell has after its number."""
    with suppress(Fault):
        units = [NumberReader(declared=",").read(tidied(str(cell))).unit for cell in _filled(table, heading)]
        if units and NO_UNIT not in units:
            return units[0]
    return None
