"""The sheets of a workbook: XLSX, XLS or ODS."""

from __future__ import annotations

import html
import io
import re
import zipfile
import zlib
from typing import TYPE_CHECKING

from geodoc.diagnostics import ProjectError, refusal, suggestion
from geodoc.fielddata.formats.workbook_size import MOST_CELLS, is_too_large
from geodoc.fielddata.grid import Cell, Grid, column_index
from geodoc.fielddata.source import Source
from geodoc.language import Message, both, msg

if TYPE_CHECKING:
    from python_calamine import CalamineSheet, CalamineWorkbook

_A_SHEET, _A_MERGED_ROW = 20_000, 10  # the work of each, in cells
_ERROR = re.compile(r'<(?:\w+:)?c\b(?=[^>]*\bt="e")[^>]*\br="([A-Z]+)([0-9]+)"[^>]*>.{0,2000}?v>(#[^<]*)<')
_UNSAVED = re.compile(
    r'<c r="([A-Z]+)([0-9]+)"(?![^>]*t="str")[^>]*><f[^>]*>[^<]*</f>(?:<v ?/>|<v></v>)?</c>'
)


def grids(source: Source, data: bytes) -> list[Grid]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        archive = zipfile.ZipFile(io.BytesIO(data)) if data.startswith(b"PK") else None
        if archive and is_too_large(archive, reads_one_sheet=bool(source.sheet)):
            raise _too_large(source)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        if source.sheet and source.sheet not in book.sheet_names:
            hint = suggestion(source.sheet, book.sheet_names)
            message = msg("{file} has no sheet '{sheet}'", file=source.path.name, sheet=source.sheet[:40])
            raise refusal(message, source.position, hint)
        sheets = _sheets(source, book)
        written = {sheet.name: _xml_of(archive, sheet.name) if archive else "" for sheet in sheets}
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError) as error:
        message = msg("cannot open {file} as a workbook: {cause}", file=source.path.name, cause=_cause(error))
        raise refusal(message, source.position, msg("save it again as XLSX, without a password")) from None
    return [_grid(source, sheet, written[sheet.name]) for sheet in sheets]


def _sheets(source: Source, book: CalamineWorkbook) -> list[CalamineSheet]:
    """Counts cells over all the sheets, of which many may share one part of the file."""
    sheets, cells = [], 0
    for name in [source.sheet] if source.sheet else book.sheet_names:
        sheets.append(sheet := book.get_sheet_by_name(name))
        height, width = (last + 1 for last in sheet.end or (0, 0))
        merged = sum(
            min(end[0], height) - min(start[0], height) for start, end in sheet.merged_cell_ranges or ()
        )
        cells += height * width + _A_SHEET + _A_MERGED_ROW * merged
        if cells > MOST_CELLS:
            raise _too_large(source)
    return sheets


def _cause(error: Exception) -> Message:
    """The libraries' own words tell a student little, and come in English only."""
    is_locked = "password" in str(error).lower()
    return both(
        str(error),
        "berkas dikunci dengan kata sandi" if is_locked else "berkas rusak atau bukan berkas Excel",
    )


def _grid(source: Source, sheet: CalamineSheet, xml: str) -> Grid:
    rows = [[_plain(cell) for cell in row] for row in sheet.to_python(skip_empty_area=False)]
    for letters, number, text in _ERROR.findall(xml) if 't="e"' in xml else ():
        row, column = int(number) - 1, column_index(letters)
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = text
    unsaved = {(int(number) - 1, column_index(letters)) for letters, number in _UNSAVED.findall(xml)}
    rows += [[] for _ in range(max((row + 1 for row, _ in unsaved), default=0) - len(rows))]
    grid = Grid(
        str(source.path), "workbook", rows, list(range(1, len(rows) + 1)), sheet.name, unsaved=unsaved
    )
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        grid.merged |= {(row, left): top for row in range(top + 1, min(bottom + 1, len(rows)))}
        if top < len(rows) and isinstance(words := grid.cell(top, left), str):  # one unit for several columns
            rows[top][left : right + 1] = [words] * len(rows[top][left : right + 1])
    return grid


def _xml_of(archive: zipfile.ZipFile, sheet: str) -> str:
    """Gives a sheet as it is written: to calamine, #REF! and a formula without a value are empty."""

    def elements(member: str, tag: str) -> list[dict[str, str]]:
        xml = archive.read(member).decode(errors="replace") if member in archive.namelist() else ""
        found = re.findall(rf"<(?:\w+:)?{tag}\s[^>]*>", xml)
        return [dict(re.findall(r'(\w+)="([^"]*)"', element)) for element in found]

    ids = [
        it.get("id")
        for it in elements("xl/workbook.xml", "sheet")
        if html.unescape(it.get("name", "")) == sheet
    ]
    for link in elements("xl/_rels/workbook.xml.rels", "Relationship"):
        member = "xl/" + link.get("Target", "").removeprefix("/xl/")
        if link.get("Id") in ids and member in archive.namelist():
            return archive.read(member).decode(errors="replace")
    return ""


def _plain(cell: object) -> Cell:
    """A date or a truth value becomes text, which no column of numbers will take."""
    return float(cell) if isinstance(cell, int | float) and not isinstance(cell, bool) else str(cell)


def _too_large(source: Source) -> ProjectError:
    message = msg("{file} is too large once opened", file=source.path.name)
    return refusal(message, source.position, msg("copy the table to a new file"))
