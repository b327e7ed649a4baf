"""The cells of a table as people fill them in."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

from geodoc.diagnostics import Fault
from geodoc.fielddata.grid import Cell, Grid
from geodoc.fielddata.headers import is_numeric
from geodoc.fielddata.headings import folded
from geodoc.language import msg
from geodoc.quantities.digits import Digits, magnitude, rounded
from geodoc.quantities.numbers import NumberReader

_NO_READING = {"", "na", "nan", "null", "none", "nd"}  # once folded, so also "-", "–" and "#N/A"
DITTO = {'"', "”", "″", "〃", "sda", "sda.", "s.d.a", "s.d.a.", "idem", "ditto"}
_ERRORS = {"#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!"}


def tidied(cell: str) -> str:
    text = unicodedata.normalize("NFKC", cell).replace("−", "-").strip().lstrip("'±").strip()
    text = re.sub(r"[\u200b-\u200f\ufeff]|(?<=[0-9])[ '’](?=[0-9]{3}\b)|(?<=^[-+]) ", "", text)
    return text.removeprefix('="').removesuffix('"') if text.startswith('="') else text


def is_blank(cell: str) -> bool:
    is_a_sign = any(character.isdigit() or character in "?>" for character in cell)
    return (folded(cell) in _NO_READING and not is_a_sign) or is_an_error(cell)


def is_an_error(cell: Cell) -> bool:
    """Tells a spreadsheet's formula that has gone wrong."""
    return isinstance(cell, str) and cell.strip().upper() in _ERRORS


def digits_of(cell: float) -> Digits:
    """Twelve digits drop the noise of a spreadsheet's sums: 1,5999999999999999 is 1,6."""
    if not abs(cell) < 1e15:
        raise Fault(msg("{cell} is no reading", cell=cell))
    clean = float(f"{cell:.12g}") if abs(cell) > 1e-12 else 0.0
    return rounded(clean, magnitude(clean) - 11)


def number_reader(cells: Iterable[Cell], declared: str | None) -> NumberReader:
    """A file's decimal mark is the one that its clear numbers agree on."""
    seen = NumberReader.from_evidence({tidied(cell) for cell in cells if isinstance(cell, str)}).seen
    return NumberReader(declared or (min(seen) if len(seen) == 1 else None), frozenset(".,"))


def refuse_stray_cells(grid: Grid, row: int, width: int) -> None:
    """With commas or spaces between cells, a decimal comma or an empty cell shifts the rest of the row."""
    if grid.kind != "text":
        return
    if any(map(is_numeric, grid.rows[row][width:])) or (
        grid.delimiter == " " and 1 < len(grid.rows[row]) < width
    ):
        message = msg(
            "this row has {count} cells, but the header has {width}", count=len(grid.rows[row]), width=width
        )
        raise grid.refusal(row, 0, message, msg("with decimal commas, part the cells with semicolons"))
