"""Layers, cases and the author's tables from files, turned into what typing them out would have given."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from geodoc.calc.declarations import Choice, Declared
from geodoc.calc.table_depths import bottom_of_layer, complete_depths
from geodoc.fielddata.any_table import AnyTable
from geodoc.project import tree
from geodoc.project.tables import Cell, DataTable
from geodoc.project.tree import Entry, Measured, Node, Scalar
from geodoc.project.words import spellings_of


def as_cases(table: AnyTable, declared: Mapping[str, Declared | None]) -> list[Node]:
    """Gives a case for each row. An option may be in Indonesian, or in capitals."""
    options = {name: spellings_of(it.options) for name, it in declared.items() if isinstance(it, Choice)}

    def spelt(name: str, cell: Scalar) -> Scalar:
        option = options.get(name, {}).get(cell.text.casefold())
        return Scalar(cell.position, option) if option else cell

    rows = ({name: spelt(name, cell) for name, cell in row.items()} for row in table.rows)
    if blank := table.file.remarks.pop("blank", None):
        table.file.remarks["blank_case"] = blank
    return [_mapping(table, number, cells) for number, cells in enumerate(rows)]


def as_layers(table: AnyTable) -> list[Node]:
    """Gives a layer for each row, with its `bottom` in place of the file's other depths."""
    layers: list[Node] = []
    above = 0.0
    for number, row in enumerate(table.rows):
        bottom = bottom_of_layer(table, number, above)
        properties = {name: cell for name, cell in row.items() if name not in ("top", "h", "bottom")}
        layers.append(_mapping(table, number, {"bottom": bottom, **properties}))
        above = bottom.quantity.number
    return layers


def as_table(table: AnyTable, of: DataTable, derived: Collection[str]) -> DataTable:
    """`derived` are those of top, bottom and h that the steps want, and that a log's depths can give."""
    rows = [dict(row) for row in table.rows]
    if "z" in table.columns or "bottom" in table.columns:
        complete_depths(table, rows, [name for name in ("top", "bottom", "h") if name in derived])
    cells: list[dict[str, Cell]] = [
        {name: it.quantity if isinstance(it, Measured) else it.text for name, it in row.items()}
        for row in rows
    ]
    columns = tuple(
        dict.fromkeys([*filter(table.file.has, table.columns), *(name for row in rows for name in row)])
    )
    return DataTable(
        of.title, of.position, columns, cells, list(map(table.file.grid.position, table.file.rows)), of.file
    )


def _mapping(table: AnyTable, number: int, cells: Mapping[str, Scalar]) -> Node:
    """Each key stands at its header, so that a fault in a column is reported once."""
    file = table.file

    def key(name: str) -> Scalar:
        place = file.position(file.header.rows.start, name) if file.has(name) else cells[name].position
        return file.once(("key", name), lambda: Scalar(place, name))

    entries = {name: Entry(key(name), cell) for name, cell in cells.items()}
    return tree.Mapping(file.grid.position(file.rows[number]), entries)
