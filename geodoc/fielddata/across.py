"""A table of layers that runs across the page, with a row for each property, as reports print it."""

from __future__ import annotations

import re

from geodoc.fielddata.grid import Cell, Grid
from geodoc.fielddata.headers import is_numeric
from geodoc.fielddata.headings import heading_of, is_a_row_of_units
from geodoc.fielddata.naming import Naming
from geodoc.language import msg

TURN_IT = msg(
    "its layers stand side by side; bring it in with `geodoc serve`, which turns it, "
    "or copy it in Excel with Paste Special and Transpose"
)

_MOST_ROWS, _MOST_LABELS = 80, 3  # the labels of a row are its name, symbol and unit
_SYMBOLS = ("simbol", "notasi", "lambang", "symbol")
_A_SERIAL = re.compile(r"(?:lapis\w*|layer)?[\s-]*(?:\d{1,2}|[IVX]+)", re.IGNORECASE)


def turned(grid: Grid, naming: Naming) -> list[list[Cell]] | None:
    """Gives its columns as rows, if one of the first names a depth and a property down the page."""
    if grid.delimiter == " " or "bottom" not in naming.names or len(grid.rows) > _MOST_ROWS:
        return None
    for left in range(_MOST_LABELS):
        names = {
            row: name
            for row, cells in enumerate(grid.rows)
            if any(map(is_numeric, cells[left + 1 :])) and (name := _name(cells[left : left + 2], naming))
        }
        if {"bottom", "h"} & {*names.values()} and {*names.values()} - {"bottom", "h", "top", "name", "kind"}:
            return _columns(grid, list(names), left, naming)
    return None


def _name(labels: list[Cell], naming: Naming) -> str | None:
    """The first may be in words that are not known, with a symbol after it."""
    if is_numeric(labels[0]) or not labels[0]:
        return None
    return next(
        filter(None, (naming.meaning_of(heading_of(0, it)).name for it in (labels[:1], labels))), None
    )


def _columns(grid: Grid, known: list[int], left: int, naming: Naming) -> list[list[Cell]] | None:
    width = max(len(grid.rows[row]) for row in known)
    columns = ([grid.cell(row, index) for row in known] for index in range(left + 1, width))
    has_numbers = [any(map(is_numeric, cells)) and not is_a_row_of_units(cells) for cells in columns]
    if True not in has_numbers[:_MOST_LABELS]:
        return None
    first = left + 1 + has_numbers.index(True)
    top, end = known[0], known[-1] + 1
    while top and grid.cell(top - 1, first) != "" and _is_as_full(grid, top - 1, known[0], first):
        top -= 1
    while end < len(grid.rows) and grid.cell(end, left) != "":
        end += 1
    rows = [row for row in range(top, end) if any(cell != "" for cell in grid.rows[row][first:])]
    found = [[grid.cell(row, index) for row in rows] for index in range(left, width)]
    for cells in found[1 : first - left]:
        are_symbols = _text(cells[0]).casefold() in _SYMBOLS
        for at, name in enumerate(found[0]):  # a name that is known needs no symbol, which may not be
            if _text(cells[at]) in ("-", "–") or (are_symbols and _name([name], naming)):
                cells[at] = ""
    if top < known[0] and all(_A_SERIAL.fullmatch(_text(it)) for it in grid.rows[top][first:] if it != ""):
        for index, cells in enumerate(found[: first - left]):  # in place of "Parameter, Simbol, Satuan"
            cells[0] = "" if index else "Lapisan"
    return [cells for cells in found if any(cell != "" for cell in cells)]


def _is_as_full(grid: Grid, row: int, other: int, first: int) -> bool:
    own, others = (sum(cell != "" for cell in grid.rows[it][first:]) for it in (row, other))
    return own >= others


def _text(cell: Cell) -> str:
    return f"{cell:g}" if isinstance(cell, float) else cell.strip()
