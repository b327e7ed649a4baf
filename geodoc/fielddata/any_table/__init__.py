"""Reads a table of layers, of cases or of the author's own columns, whose names the headers give."""

from __future__ import annotations

from dataclasses import dataclass

from geodoc.diagnostics import ProjectError
from geodoc.fielddata.any_table.columns import is_overlooked, read_column
from geodoc.fielddata.any_table.header import find_header
from geodoc.fielddata.any_table.rows import fill_from_above, find_rows
from geodoc.fielddata.headers import (
    Layout,
    Role,
)
from geodoc.fielddata.naming import Naming
from geodoc.fielddata.source import Source
from geodoc.fielddata.table import FieldTable
from geodoc.language import NOTHING, Message
from geodoc.project.tree import Scalar
from geodoc.quantities.dimensions import NUMBER


@dataclass(frozen=True, eq=False)
class AnyTable:
    file: FieldTable
    rows: list[dict[str, Scalar]]  # without their empty cells; a range of depth adds `top` and `bottom`

    @property
    def columns(self) -> list[str]:
        by_place = sorted(self.file.columns, key=lambda name: self.file.columns[name].heading.index)
        return list(dict.fromkeys([*by_place, *(name for row in self.rows for name in row)]))

    def refusal(self, number: int, message: Message, *hints: Message) -> ProjectError:
        """Makes an error at one of its rows, counted from 0."""
        return self.file.grid.refusal(self.file.rows[number], 0, message, *hints)


def read_any_table(source: Source, naming: Naming) -> AnyTable:
    header, named = find_header(source, naming)
    layout = Layout(naming.about, tuple(Role(name, NUMBER, "", "") for name in named), bool, NOTHING, "")
    table = FieldTable(source, layout, header)
    find_rows(table)
    fill_from_above(table)
    rows: dict[int, dict[str, Scalar]] = {row: {} for row in table.rows}
    for name, (_, meaning) in named.items():
        for row, key, cell in read_column(table, name, meaning, naming):
            rows[row][key] = cell
    table.remark("blank", [row for row, cells in rows.items() if not named.keys() <= cells.keys()])
    table.unread = [it for it in header.headings if is_overlooked(table, it, naming)]
    return AnyTable(table, list(rows.values()))
