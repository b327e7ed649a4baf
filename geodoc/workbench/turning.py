"""Makes a table with a row for each layer out of one whose layers stand side by side."""

from __future__ import annotations

import csv
import io
import re
from pathlib import Path

from geodoc.calc.table_names import naming_of_layers
from geodoc.fielddata import across
from geodoc.fielddata.cells import number_reader
from geodoc.fielddata.grid import Cell, Grid
from geodoc.workbench.table_reading import Upload

_COULD_BE_THOUSANDS = re.compile(r"\s*[1-9]\d{0,2}[.,]\d{3}\s*")


def turned(upload: Upload, grid: Grid) -> Upload | None:
    """The turned table is what is stored, so that every message and the appendix name its true rows."""
    rows = None if grid.unsaved else across.turned(grid, naming_of_layers(()))
    if not rows:
        return None
    cells = [cell for row in rows for cell in row]
    mark = number_reader(cells, None).declared
    is_open = not mark and any(_COULD_BE_THOUSANDS.fullmatch(it) for it in cells if isinstance(it, str))
    if is_open and any(isinstance(it, float) for it in cells):
        return None  # the mark that is chosen for its numbers would settle its texts too
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows([_typed(it, mark or ",") for it in row] for row in rows)
    name = "-".join(filter(None, [Path(upload.name).stem, re.sub(r"\W+", "", grid.sheet), "diputar.csv"]))
    return Upload(name, text.getvalue().encode("utf-8-sig"))


def _typed(cell: Cell, mark: str) -> str:
    if isinstance(cell, str):
        return " ".join(cell.split())
    text = f"{cell:.12g}".replace(".", mark)
    return text + "0" if _COULD_BE_THOUSANDS.fullmatch(text) else text
