"""What the words over one column say: its names, and its unit."""

from __future__ import annotations

import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

from geodoc.diagnostics import Fault
from geodoc.fielddata.grid import Cell, Grid
from geodoc.fielddata.scales import Scale, take_scale, without_scale
from geodoc.quantities.dimensions import NUMBER
from geodoc.quantities.units import Unit, parse_unit

BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
COUNTS = ("N", "N1", "N2", "N3", "N60")  # of blows
_WIDE_BRACKETS = str.maketrans("（）［］【】", "()[][]")
_SPOKEN = str.maketrans({"σ": "sum", "√": "root"})  # so that Σfs is not fs, nor √t t
_A_SYMBOL = re.compile(r"[mn][123]|n|tf", re.I)  # columns' names that would pass for metres and forces
_OF_A_SHARE = re.compile("%|poros|persen|percent", re.I)
_OF_BLOWS = re.compile("spt|pukulan|blow|60", re.I)  # whose % is that of the hammer's energy
_SPELT_OUT = {
    **dict.fromkeys(["meter", "meters", "metre", "metres", "mtr", "mbgl", "mbgs"], "m"),
    **dict.fromkeys(["feet", "foot", "kaki"], "ft"),
    **dict.fromkeys(["centimeter", "sentimeter"], "cm"),
    **dict.fromkeys(["deg", "degree", "degrees", "der"], "°"),
    **{"milimeter": "mm", "millimeter": "mm", "inch": "in", "inches": "in", "persen": "%"},
}
# As in "m dari muka tanah".
_FROM_WHERE = re.compile(r"(?<=\S)\s+(?:dari|di bawah|below|from|bgl|bgs|mt)\b.*", re.I)
_GARBLED_SQUARE = re.compile(r"(?<=[mM])[^\x00-\x7f³]+$|(?<=[mM])\?+$")  # what a code page makes of ²


@dataclass(frozen=True)
class Heading:
    index: int
    text: str
    names: frozenset[str]  # folded, without units
    units: tuple[str, ...]  # what might be its unit
    texts: tuple[str, ...] = ()  # of each row of the header, without a scale
    scale: Scale | None = None

    @property
    def is_a_share(self) -> bool:
        """Tells porosity, n, from a count, N."""
        return bool(_OF_A_SHARE.search(self.text)) and not _OF_BLOWS.search(self.text)


def folded(text: str) -> str:
    return re.sub(r"[^a-z0-9+]", "", unicodedata.normalize("NFKC", text).casefold().translate(_SPOKEN))


def headings_of(grid: Grid, rows: list[int], width: int) -> list[Heading]:
    """Reads a header of several rows. A unit over a group of columns is that of each."""
    cells = [[grid.cell(row, index) for index in range(width)] for row in rows]
    for line in cells[1:]:
        words = [cell for cell in line if isinstance(cell, str) and cell.strip()]
        if sum(map(_is_a_unit, words)) >= max(len(words) - 1, 2):
            # A row of units, so the rest of it is meant for units too.
            line[:] = [f"({cell})" if cell in words and "(" not in str(cell) else cell for cell in line]
    found = [heading_of(index, [line[index] for line in cells]) for index in range(width)]
    for index in range(1, width if len(cells) > 1 else 0):
        before, heading = found[index - 1], found[index]
        group = next((cell for cell in reversed(cells[0][:index]) if cell != ""), "")
        is_in_a_group = (
            cells[0][index] == "" and heading.text and any(line[index - 1] != "" for line in cells[1:])
        )
        if is_in_a_group and before.text:
            shared = heading_of(index, [group])
            takes_scale = shared.scale and not (shared.units and heading.units)
            scale = heading.scale or (shared.scale if takes_scale else None)
            found[index] = replace(heading, units=heading.units or shared.units, scale=scale)
    return found


def _is_a_unit(word: str) -> bool:
    rest, scale = without_scale(word, unit_in)
    return bool(unit_in(rest.strip("()[] ")) or (scale and not rest))


def is_a_row_of_units(cells: list[Cell]) -> bool:
    """Among bare units, "1E-3 cm/dt" is a unit too, and no reading."""
    filled = [str(cell) for cell in cells if str(cell).strip("-– ")]
    return all(map(_is_a_unit, filled)) and any(unit_in(it.strip("()[] ")) for it in filled)


def heading_of(index: int, cells: list[Cell]) -> Heading:
    """Reads the cells over a column: "Perlawanan konus (qc)" over "kg/cm2", "qc [MPa]" or "R1_kg_cm2"."""
    whole_texts = [
        " ".join(cell.translate(_WIDE_BRACKETS).split())
        for cell in cells
        if isinstance(cell, str) and cell.strip()
    ]
    texts, scale = take_scale(whole_texts, unit_in)
    names, units = [], []
    for text in texts:
        bare = BRACKETED.sub(" ", text).strip(" #")
        name, unit = without_unit(bare)
        inside = [inner.strip() for inner in BRACKETED.findall(text)]
        names += [name, *(inner for inner in inside if not unit_in(inner))]
        units += [*inside, unit]
    whole = [
        folded("".join(names[start:end]))
        for start in range(len(names))
        for end in range(start + 1, len(names) + 1)
    ]
    parts = [folded(part) for name in names for part in re.split("[,/]", name)]
    return Heading(
        index,
        " ".join(dict.fromkeys(whole_texts)),
        frozenset(filter(None, whole + parts)),
        tuple(filter(None, units)),
        tuple(dict.fromkeys(texts)),
        scale,
    )


def without_unit(text: str) -> tuple[str, str]:
    """Parts a header into its words and the unit that it ends in, if any."""
    for gap in re.finditer(r"^|[\s_,]+", text):
        if unit_in(rest := text[gap.end() :]) and (gap.end() or len(rest) > 1 or rest == "m"):
            return text[: gap.start()], rest
    return text, ""


@lru_cache(maxsize=4096)  # most texts that it is asked about are no unit, which is slow to find out
def unit_in(text: str) -> Unit | None:
    """Reads a unit as loosely as headers spell it: kg_cm2, Kg/Cm², meter."""
    plain = text.strip().replace("º", "°").replace("⁰", "°")
    plain = unicodedata.normalize("NFKC", _GARBLED_SQUARE.sub("2", plain))
    plain = _FROM_WHERE.sub("", plain).rstrip(".")
    plain = _SPELT_OUT.get(plain.lower(), plain)
    if _A_SYMBOL.fullmatch(plain):
        return None
    for spelling in (plain, plain.lower(), plain.lower().replace(" ", "")):
        with suppress(Fault):
            unit = parse_unit(re.sub(r"_(per_)?| per ", "/", spelling))
            if unit.dimension != NUMBER or "%" in spelling:
                return unit
    return None
