"""Measures a zipped workbook before it is opened: a few kilobytes can unpack to gigabytes."""

from __future__ import annotations

import html
import re
from zipfile import ZipFile

from geodoc.fielddata.grid import LARGEST, column_index

MOST_CELLS = 20_000_000
_MOST_UNPACKED = 8 * LARGEST  # bytes

_XLSX_CELL = re.compile(rb'<(?:\w+:)?c [^<>]*?\br=["\']([A-Z]{1,9})([0-9]{1,20})["\'](?:[^<>]*[^/<>])?>')
# A tag that starts a sheet, a row or a cell; its attributes; and all that follows, up to the next such tag.
_ODS_START = rb"<table:(table|table-row|table-cell|covered-table-cell)(?=[\s/>])"
_ODS_PART = re.compile(
    _ODS_START + rb"""((?:[^<>"']++|"[^"]*+"|'[^']*+')*+)(.*?)(?=""" + _ODS_START + rb"|\Z)", re.S
)
_ODS_VALUE = re.compile(rb"office:(?:\w+-)?value|table:formula")
_ODS_ROWS, _ODS_COLUMNS, _ODS_SPACES = (
    re.compile(name + rb"""\s*=\s*["']([^"']*)""")
    for name in (rb"table:number-rows-repeated", rb"table:number-columns-repeated", rb"text:c")
)


def is_too_large(archive: ZipFile, *, reads_one_sheet: bool) -> bool:
    if sum(member.file_size for member in archive.infolist()) > _MOST_UNPACKED:
        return True
    names = archive.namelist()
    # calamine unpacks all the sheets of an ODS file, whichever is asked for.
    if any(_is_too_large_as_ods(archive.read(name)) for name in names if name.lower() == "content.xml"):
        return True
    sizes = [_cells_in_xlsx(archive.read(name)) for name in names if "worksheets/" in name]
    return (max(sizes, default=0) if reads_one_sheet else sum(sizes)) > MOST_CELLS


def _cells_in_xlsx(sheet: bytes) -> int:
    """Counts up to the last row and column that hold something, which may be one cell a million rows down."""
    cells = _XLSX_CELL.findall(sheet)
    widest = max((len(letters), letters) for letters, _ in cells)[1].decode() if cells else "A"
    return (column_index(widest) + 1) * max((int(row) for _, row in cells), default=0)


def _is_too_large_as_ods(content: bytes) -> bool:
    """Counts likewise. ODS writes a run of equal rows, cells or spaces once, with their number."""
    in_earlier_sheets = unpacked = height = width = row = column = 0
    rows = 1
    for part in _ODS_PART.finditer(content):
        tag, attributes, inside = part.group(1, 2, 3)
        if tag == b"table":
            in_earlier_sheets += height * width
            height = width = row = 0
        elif tag == b"table-row":
            rows = _repeats(_ODS_ROWS, attributes) or 1
            row, column = row + rows, 0
        else:
            columns = _repeats(_ODS_COLUMNS, attributes) or 1
            column += columns
            if _ODS_VALUE.search(attributes):
                height, width = row, max(width, column)
                unpacked += rows * columns * (len(attributes) + len(inside) + _repeats(_ODS_SPACES, inside))
                if in_earlier_sheets + height * width > MOST_CELLS or unpacked > _MOST_UNPACKED:
                    return True
    return False


def _repeats(attribute: re.Pattern[bytes], xml: bytes) -> int:
    """Adds up the values of that attribute."""
    values = (html.unescape(it.decode(errors="replace")) for it in attribute.findall(xml))
    return sum(int(re.sub("[^0-9]", "", value).lstrip("0")[:20] or 0) for value in values)
