"""The water table that a sheet states beside its table, as in "MAT : -2,20 m"."""

from __future__ import annotations

import re
from dataclasses import dataclass

from geodoc.fielddata.grid import Grid

_STATEMENT = re.compile(
    r"(?<![\w.])(?:m\.?a\.?t\.?|g\.?w\.?[lt]\.?|muka air(?: tanah)?"
    r"|(?:ground ?)?water (?:table|level)|ground ?water)"
    r"(?:\s*\((?:mat|gwl)\))?(?:\s*\((?P<before>c?m)\))?[\s:=]*±?\s*[-−–]?\s*"
    r"(?P<depth>\d{1,3}(?:[.,]\d{1,2})?)(?![.,]?\d)(?:\s*(?P<after>c?m)(?:eter)?\b|(?=\s*$)|(?=\s+[^\W\d]{4}))"
    r"(?!\s*(?:[-–]|s/?d)\s*\d|\s*(?:dpl|asl|msl|di atas|above))",
    re.IGNORECASE,
)
_A_LEVEL = re.compile(r"(?:elev\w*|el\.|peil)\s*$", re.IGNORECASE)  # above a datum, and so no depth
_MOST_ROWS = 500


@dataclass(frozen=True)
class StatedWaterTable:
    row: int
    words: str
    depth: str  # as it would be typed


def stated_water_tables(grid: Grid) -> list[StatedWaterTable]:
    """Gives one for each depth that is stated. A minus means below the ground."""
    found: dict[str, StatedWaterTable] = {}
    for number, cells in zip(grid.numbers, grid.rows[:_MOST_ROWS], strict=False):
        texts = (f"{it:g}".replace(".", ",") if isinstance(it, float) else it for it in cells)
        line = " ".join(" ".join(texts).split())[:1000]
        for match in _STATEMENT.finditer(line):
            if not _A_LEVEL.search(line[: match.start()]):
                depth = f"{match['depth']} {(match['after'] or match['before'] or 'm').lower()}"
                found.setdefault(depth, StatedWaterTable(number, match[0].strip(), depth))
    return list(found.values())
