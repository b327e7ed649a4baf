"""Reads a table that is not stored yet, as the build will, and tells column by column how it went."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path

from geodoc.calc import table_files, table_names
from geodoc.calc.catalogue.soil import PROPERTIES
from geodoc.calc.declarations import Declared
from geodoc.calc.runs import in_short
from geodoc.diagnostics import Diagnostic, Position, ProjectError, refusal
from geodoc.fielddata.any_table import AnyTable, read_any_table
from geodoc.fielddata.finding import read_table
from geodoc.fielddata.formats import grids
from geodoc.fielddata.grid import Grid, column_letters
from geodoc.fielddata.headings import Heading
from geodoc.fielddata.naming import Naming
from geodoc.fielddata.source import Source, read_source
from geodoc.fielddata.table import Column, FieldTable
from geodoc.fielddata.table import Reading as FieldReading
from geodoc.language import msg, translated
from geodoc.project.tree import Measured, Scalar
from geodoc.project.yaml_reader import parse_tree
from geodoc.workbench.asking import Json
from geodoc.workbench.forms import words_of
from geodoc.workbench.notices import as_text
from geodoc.workbench.table_kinds import KINDS, FieldTest, Kind
from geodoc.workbench.writing import Plain, flow

_ROWS_SHOWN, _RAW_ROWS_SHOWN, _MOST_COLUMNS = 8, 14, 60
_MOST_RETRIES = 12


@dataclass(frozen=True)
class Upload:
    name: str
    content: bytes

    def grids(self, sheet: str = "") -> list[Grid]:
        return list(grids(Source(Path(self.name), sheet or None, content=self.content)))


@dataclass
class Reading:
    """As far as it got: a table may come with an error, which the user can then mend in its column."""

    table: FieldTable | None = None
    error: Diagnostic | None = None
    values: dict[str, list[str]] = field(default_factory=dict)  # each role's first rows
    naming: Naming | None = None
    is_empty: bool = False  # of all that its kind is for

    @property
    def merit(self) -> tuple[int, bool]:
        """Ranks the kinds that a table could be."""
        return len(self.table.header.roles) if self.table and not self.is_empty else 0, self.error is None


def read(
    upload: Upload, said: Plain, kind: Kind, inputs: Mapping[str, Declared | None], division: float | None
) -> Reading:
    """`said` is what the project will say of the file. `inputs` are those that a table of cases may hold."""
    reading = Reading()
    try:
        roles = {role.name: role.name for role in kind.test.layout.roles} if kind.test else None
        source = replace(read_source(parse_tree(flow(said), ""), roles), content=upload.content)
        if kind.test:
            _read_test(reading, source, kind.test, division)
        elif kind is KINDS["layers"]:
            _read_layers(reading, source)
        else:
            table_files.as_cases(_read_named(reading, source, table_names.naming_of_cases(inputs)), inputs)
    except ProjectError as error:
        reading.error = error.diagnostics[0]
    return reading


def _read_test(reading: Reading, source: Source, test: FieldTest, division: float | None) -> None:
    table = reading.table = read_table(source, test.layout)
    test.read(table, division)
    first = replace(table, rows=table.rows[:_ROWS_SHOWN], remarks={})
    first.numbers = table.numbers  # the decimal mark is that of the whole file
    for role, column in list(table.columns.items()):
        if not column.holds_words:
            reading.values[role] = [_shown_reading(it, column) for it in first.read_as(role, column).values()]


def _shown_reading(reading: FieldReading | None, column: Column) -> str:
    if reading is None:
        return ""
    bound = "> " if reading.at_least else ""
    unit = "" if reading.unit is column.unit else f" {reading.unit.label}"
    return bound + reading.digits.literal.replace(".", ",") + unit


def _shown_cell(cell: Scalar | None) -> str:
    if isinstance(cell, Measured):
        return cell.quantity.digits.literal.replace(".", ",")
    return cell.text if cell else ""


def _read_layers(reading: Reading, source: Source) -> None:
    """Any log has a column of depths, which alone must not put the project's soil aside."""
    table = _read_named(reading, source, table_names.naming_of_layers(()))
    if not any(table.file.has(name) for name in PROPERTIES if name != "bottom"):
        reading.is_empty = True
        message = msg("No column is known as a property of the soil, such as γ, c or φ.")
        raise refusal(
            message, Position(""), msg("If these are not soil layers, choose what the table holds.")
        )
    table_files.as_layers(table)


def _read_named(reading: Reading, source: Source, naming: Naming) -> AnyTable:
    reading.naming = naming
    try:
        table = read_any_table(source, naming)
    except ProjectError as error:
        reading.table = _without_faulty_columns(source, naming, error)
        raise
    reading.table = table.file
    for role in table.file.columns:
        reading.values[role] = [_shown_cell(row.get(role)) for row in table.rows[:_ROWS_SHOWN]]
    return table


def _without_faulty_columns(source: Source, naming: Naming, error: ProjectError) -> FieldTable | None:
    """Finds the header of a table that is refused, so that its columns can be shown and corrected."""
    for _ in range(_MOST_RETRIES):
        position = error.diagnostics[0].position
        letter = column_letters(position.column - 1)
        if not position.file or letter in source.skipped:
            break
        source = replace(source, skipped=(*source.skipped, letter), columns=(), units=())
        try:
            return read_any_table(source, naming).file
        except ProjectError as next_error:
            error = next_error
    return None


def shown(reading: Reading, upload: Upload, sheet: str) -> Json:
    error, table = reading.error, reading.table
    # A hint that spells out the keys to type is no use here, where each key is a control.
    hints = [translated(hint) for hint in error.hints if "{" not in hint] if error else []
    found: Json = {
        "error": error and {"message": translated(error.message), "hints": hints},
        "faultyColumn": error.position.column - 1 if error and error.position.file else None,
    }
    return found | (_as_read(reading, table) if table else _as_it_stands(upload, sheet))


def _as_read(reading: Reading, table: FieldTable) -> Json:
    grid, rows = table.grid, table.rows[:_ROWS_SHOWN]
    header, words = [grid.numbers[row] for row in table.header.rows], words_of(None)
    remarks = [
        translated(msg("Row {rows}", rows=in_short(numbers, most=8))) + " " + words[f"remark_{code}"]
        for code, numbers in table.remarks.items()
        if f"remark_{code}" in words
    ]
    scaled = (
        msg(
            "The numbers under “{header}” are multiplied by {scale}, as that header says.",
            header=it.heading.text,
            scale=it.scale,
        )
        for it in table.columns.values()
        if it.scale
    )
    guessed = (
        msg(
            "“{header}” is read as {name}, but a capital and a small letter "
            "often mean different things. Please check.",
            header=it.text,
            name=name,
        )
        for name, it in table.guessed.items()
    )
    unapplied = (
        msg("“{header}” seems to hold a factor, which is not applied. Please check.", header=it.text)
        for it in table.unapplied.values()
    )
    return {
        "sheetRead": grid.sheet,
        "headerRows": header,
        "rowCount": len(table.rows),
        "rowNumbers": [grid.numbers[row] for row in rows],
        "columns": [
            _column(reading, table, heading)
            for heading in table.header.headings[:_MOST_COLUMNS]
            if heading.text or any(grid.cell(row, heading.index) != "" for row in rows)
        ],
        "remarks": [*map(translated, (*scaled, *guessed, *unapplied)), *remarks],
    }


def _column(reading: Reading, table: FieldTable, heading: Heading) -> Json:
    found = (name for name, its in table.header.roles.items() if any(it.index == heading.index for it in its))
    role, rows = next(found, ""), table.rows[:_ROWS_SHOWN]
    if reading.error and reading.naming and not role:  # it may be left out only to get past that error
        role = reading.naming.meaning_of(heading).name or ""
    column = table.columns.get(role)
    is_unique = [it.text.casefold() for it in table.header.headings].count(heading.text.casefold()) == 1
    load = table.header.loads.get(role)
    return {
        "index": heading.index,
        "letter": column_letters(heading.index),
        "header": heading.text,
        # A letter can be mistaken for a header, as C for the c of cohesion.
        "key": heading.text if heading.text and is_unique else column_letters(heading.index),
        "role": role.partition("@")[0] if column or reading.error else "",
        "load": str(load).replace(".", ",") if load else "",
        "unit": column.unit.label if column else "",
        "holdsWords": role == "name" or bool(column and column.holds_words),
        "isUnitAssumed": bool(column and column.unit_from == "default"),
        "cells": reading.values.get(role) or [as_text(table.grid.cell(row, heading.index)) for row in rows],
    }


def _as_it_stands(upload: Upload, sheet: str) -> Json:
    """Shows the first cells of a file in which no table was found, for the user to name its columns."""
    rows = []
    with suppress(ProjectError):
        if found := upload.grids(sheet):
            grid = max(found, key=lambda it: (it.delimiter != " ", sum(map(len, it.rows[:_RAW_ROWS_SHOWN]))))
            filled = ((number, row) for number, row in zip(grid.numbers, grid.rows, strict=False) if any(row))
            rows = list(islice(filled, _RAW_ROWS_SHOWN))
    width = min(max((len(row) for _, row in rows), default=0), _MOST_COLUMNS)
    columns = [
        {
            "index": index,
            "letter": column_letters(index),
            "key": column_letters(index),
            "cells": [as_text(row[index]) if index < len(row) else "" for _, row in rows],
        }
        for index in range(width)
    ]
    return {"headerRows": [], "rowNumbers": [number for number, _ in rows], "columns": columns, "remarks": []}
