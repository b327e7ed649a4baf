"""The SPT and cone groups of an AGS4 file, as a grid for each hole."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator

from geodoc.diagnostics import Position, refusal, suggestion
from geodoc.fielddata.formats.text import unreadable_row
from geodoc.fielddata.grid import Cell, Grid
from geodoc.fielddata.source import Source
from geodoc.language import msg

_COLUMNS = {"ISPT": ("ISPT_TOP", "ISPT_NVAL"), "SCPT": ("SCPT_DPTH", "SCPT_RES", "SCPT_FRES")}

Row = dict[str, str]


def grids(source: Source, text: str) -> list[Grid]:
    if text.lstrip().startswith('"**'):
        message = msg("{source} is in AGS3, which is not read", source=source.name)
        raise refusal(message, source.position, msg("export it as AGS4 or CSV"))
    found: dict[tuple[str, str], Grid] = {}
    for number, group, units, row in _rows(source, text):
        names, hole = [name for name in _COLUMNS[group] if name in row], row.get("LOCA_ID", "")
        if (group, hole) not in found:
            header: list[Cell] = [f"{name} ({units[name]})" if units.get(name) else name for name in names]
            found[group, hole] = Grid(str(source.path), "ags", [header], [number - 1], hole)
        found[group, hole].rows.append([_cell(row, name) for name in names])
        found[group, hole].numbers.append(number)
    holes = [hole for _, hole in found]
    if source.sheet and source.sheet not in holes:
        message = msg("{source} has no tests in a hole '{hole}'", source=source.name, hole=source.sheet[:40])
        raise refusal(message, source.position, suggestion(source.sheet, holes))
    return [grid for grid in found.values() if source.sheet in (None, grid.sheet)]


def _rows(source: Source, text: str) -> Iterator[tuple[int, str, Row, Row]]:
    """Yields each row of data in a group that is read: its line, its group, its units and itself."""
    reader = csv.reader(io.StringIO(text, newline=""))
    group, headings, units = "", list[str](), Row()
    try:
        for kind, *cells in filter(None, reader):
            if kind == "GROUP":
                group, headings, units = "".join(cells[:1]), [], {}
            elif kind == "HEADING":
                headings = cells
            elif group in _COLUMNS and len(cells) != len(headings):
                message = msg(
                    "this row has {count} cells, but its group has {width} headings",
                    count=len(cells),
                    width=len(headings),
                )
                raise csv.Error(message)
            elif group in _COLUMNS and kind == "UNIT":
                units = dict(zip(headings, cells, strict=True))
            elif group in _COLUMNS and kind == "DATA":
                yield reader.line_num, group, units, dict(zip(headings, cells, strict=True))
    except csv.Error as error:
        raise unreadable_row(error, Position(str(source.path), reader.line_num)) from None


def _cell(row: Row, name: str) -> Cell:
    """A test that met refusal has no N, but has the blows that it took. AGS has decimal points only."""
    blows = [row[drive] for drive in ("ISPT_MAIN", "ISPT_SEAT") if row.get(drive, "") not in ("", "0")]
    if name == "ISPT_NVAL" and not row[name] and blows:
        return f">{blows[0]}"
    try:
        return float(row[name])
    except ValueError:
        return row[name]
