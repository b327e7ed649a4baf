"""A table as text: parted by a delimiter, or lined up with spaces."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from itertools import pairwise

from geodoc.diagnostics import Position, ProjectError, refusal
from geodoc.fielddata.grid import Cell, Grid
from geodoc.fielddata.source import Source
from geodoc.language import Message, both, msg

_DELIMITERS = ";\t,| "
_WORD = re.compile(r"\S+(?:\s+[(\[][^\s)\]]*[)\]])?")  # a unit in brackets belongs to the word before it
_A_NUMBER = re.compile(r"[-+>]?[.,]?[0-9]")

Span = tuple[int, int]


def grids(source: Source, text: str) -> Iterator[Grid]:
    above = source.position.line if source.pasted else 0  # its rows are the project's next lines
    for delimiter in filter(text.__contains__, _DELIMITERS):
        grid = Grid(str(source.path), "text", [], [], delimiter=delimiter)
        if delimiter == " ":
            grid.rows = _lined_up(re.split(r"\r\n?|\n", text))
            grid.numbers = list(range(above + 1, above + len(grid.rows) + 1))
        else:
            _split(grid, text, above)
        yield grid


def _split(grid: Grid, text: str, above: int) -> None:
    # A ditto mark would open a quotation, and swallow the rows down to the next one.
    mark = re.escape(grid.delimiter)
    text = re.sub(rf'(?m)^([^"\n]*{mark})"(?=(?:{mark}[^"\n]*)?\r?$)', r'\1""""', text)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=grid.delimiter, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            if reader.line_num - line > 5:  # else the rows that it swallows would be lost without a word
                raise csv.Error(msg("a quotation mark is not closed"))
            grid.rows.append(list(row))
            grid.numbers.append(above + line)
            line = reader.line_num + 1
    except csv.Error as error:
        raise unreadable_row(error, Position(grid.file, above + line)) from None


def unreadable_row(error: csv.Error, position: Position) -> ProjectError:
    cause = error.args[0]
    if not isinstance(cause, Message):  # the csv module's own words
        cause = both(cause, f"isinya tidak dapat dibaca sebagai tabel ({cause})")
    return refusal(msg("row {row}: {message}", row=position.line, message=cause), position)


def _lined_up(lines: list[str]) -> list[list[Cell]]:
    """Where the full rows keep to columns, a short row's words go to the columns that they stand in."""
    words = [list(_WORD.finditer(line)) for line in lines]
    columns = _columns([row for row in words if row and _A_NUMBER.match(row[0][0])])
    rows: list[list[Cell]] = []
    for row in words:
        places = [[at for at, (a, b) in enumerate(columns) if a < it.end() and it.start() < b] for it in row]
        by_column = {place[0]: word[0] for place, word in zip(places, row, strict=True) if len(place) == 1}
        if 0 < len(row) == len(by_column) < len(columns):
            rows.append([by_column.get(at, "") for at in range(len(columns))])
        else:
            rows.append([word[0] for word in row])
    return rows


def _columns(rows: list[list[re.Match[str]]]) -> list[Span]:
    """Gives the stretch of each column; none unless they are kept apart by padding, not by single spaces."""
    most = max(map(len, rows), default=0)
    full = [row for row in rows if len(row) == most]
    spans = [
        (min(it.start() for it in cells), max(it.end() for it in cells)) for cells in zip(*full, strict=True)
    ]
    is_padded = all(after[0] - before[1] >= 2 for before, after in pairwise(spans))
    return spans if is_padded else []
