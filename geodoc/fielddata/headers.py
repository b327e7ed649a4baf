"""Finds a table's header, of one row or several, and what each of its columns holds."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice

from geodoc.fielddata.grid import Cell, Grid, column_index, column_letters
from geodoc.fielddata.headings import BRACKETED, Heading, folded, heading_of, headings_of, unit_in
from geodoc.fielddata.source import Source
from geodoc.language import Message
from geodoc.quantities.dimensions import Dimension
from geodoc.quantities.numbers import Quantity

DEEPEST_HEADER = 200  # rows
_MOST_HEADER_ROWS = 5
_MOST_IN_A_ROW = 5  # readings that could be 1, 2, 3 and so on by chance
_DRIVES = {"15", "30", "45"}  # cm
_STARTS_AS_A_NUMBER = re.compile(r"['\s]*[-+−–±]?\s*[.,]?[0-9]")


@dataclass(frozen=True)
class Role:
    """What a column can hold. A symbol in a header outranks words, which labs use loosely."""

    name: str
    dimension: Dimension
    symbols: str
    words: str  # phrases, parted by commas
    default_unit: str | None = None
    is_worked_out: bool = False  # from other columns, so that a factor in its header may only say how

    @cached_property
    def names(self) -> tuple[set[str], set[str]]:
        return set(map(folded, self.symbols.split())), set(map(folded, self.words.split(",")))


@dataclass(frozen=True)
class Layout:
    """A kind of field test. Its first role, such as the depth, is what every row has."""

    about: Message
    roles: tuple[Role, ...]
    suffices: Callable[[Collection[str]], bool]
    needs: Message  # in words, for an error
    by_letters: str  # likewise, a value for `columns`
    # Where a role has a column for each load, this finds them, as "R@1", "R@2" and so on.
    find_series: Callable[[Header, Source], None] | None = None

    @cached_property
    def names(self) -> tuple[set[str], set[str]]:
        """Gives the symbols of all its roles, and their words."""
        symbols, words = ({name for role in self.roles for name in role.names[rank]} for rank in (0, 1))
        return symbols, words

    def understood(self, heading: Heading) -> Heading:
        """Finds the symbol in "Perlawanan konus PK", which has no brackets round it."""
        if heading.is_a_share:
            heading = replace(heading, names=heading.names - {"n"})
        symbols, words = self.names
        within = {
            symbol
            for name in heading.names
            for symbol in symbols
            if ({name.removesuffix(symbol), name.removeprefix(symbol)} - {name}) & words
        }
        return replace(heading, names=heading.names | within) if within else heading


@dataclass(eq=False)
class Header:
    grid: Grid
    rows: range  # empty if the file has none
    headings: list[Heading]
    roles: dict[str, list[Heading]]
    loads: dict[str, Quantity] = field(default_factory=dict)  # for each column of a series


def is_numeric(cell: Cell) -> bool:
    return not isinstance(cell, str) or bool(_STARTS_AS_A_NUMBER.match(unicodedata.normalize("NFKC", cell)))


def is_plain_number(cell: Cell) -> bool:
    """Tells a reading from "2,5 m" or "12 Mei", which a note might hold."""
    return not isinstance(cell, str) or bool(re.fullmatch(r"[\s>≥+−-]*[.,]?\d[\d.,]*\s*", cell))


def lettered_columns(source: Source) -> dict[str, int]:
    """Gives the index of each column that the project may be naming by its letter."""
    return {role: column_index(name) for role, name in source.columns if re.fullmatch("[A-Z]{1,2}", name)}


def find_header(grid: Grid, layout: Layout, source: Source) -> Header | None:
    """Gives the first block of rows that names enough columns, and has numbers under it."""
    key, chosen = layout.roles[0], dict(source.columns)
    letters = lettered_columns(source)
    for top, row in enumerate(grid.rows[:DEEPEST_HEADER]):
        cells = [layout.understood(heading_of(index, [cell])) for index, cell in enumerate(row)]
        for heading in _holding(key, cells, chosen, {}):
            header = _header_at(grid, top, heading.index, layout, source, letters)
            if header:
                return header
    if key.name not in letters:
        return None
    # By letters: the table starts where all of those columns have numbers.
    for top in range(min(len(grid.rows), DEEPEST_HEADER)):
        if all(is_numeric(grid.cell(top, index)) for index in letters.values()):
            if not layout.suffices(letters):  # the other columns must be known by a header
                for start in reversed(range(max(top - _MOST_HEADER_ROWS, 0), top)):
                    if header := _header_at(grid, start, letters[key.name], layout, source, letters):
                        return header
            above = range(max(top - 1, 0), top)
            headings = [heading_of(i, [grid.cell(r, i) for r in above]) for i in range(len(grid.rows[top]))]
            roles = {role: [headings[index]] for role, index in letters.items()}
            return Header(grid, above, headings, roles) if layout.suffices(roles) else None
    return None


def _header_at(
    grid: Grid, top: int, key: int, layout: Layout, source: Source, letters: dict[str, int]
) -> Header | None:
    chosen = dict(source.columns)
    below = (row for row in range(top + 1, len(grid.rows)) if any(grid.rows[row]) or 0 in grid.rows[row])
    rows = islice(below, DEEPEST_HEADER if source.first_row else _MOST_HEADER_ROWS)
    first = next((row for row in rows if _starts_the_data(grid, row, key, layout, source)), None)
    if first is None:
        return None
    end = first + 1 if layout.find_series else first  # whose loads may stand above the header
    width = max(len(grid.rows[row]) for row in range(top, end))
    words = [row for row in range(top, first)[:_MOST_HEADER_ROWS] if not numbers_the_columns(grid.rows[row])]
    headings = list(map(layout.understood, headings_of(grid, words, width)))
    headings = [replace(it, names=frozenset()) if is_named(it, source.skipped) else it for it in headings]
    taken = {
        heading.index
        for role in layout.roles
        if role.name in chosen
        for heading in _holding(role, headings, chosen, letters)
    }
    roles: dict[str, list[Heading]] = {}
    for role in layout.roles:
        free = headings if role.name in chosen else [h for h in headings if h.index not in taken]
        holding = [
            h
            for h in _holding(role, free, chosen, letters)
            if role.name in chosen or _best(h, layout) is role
        ]
        if holding:
            roles[role.name] = holding
    if layout.roles[0].name not in roles or not set(chosen) <= set(roles):
        return None
    header = Header(grid, range(top, first), headings, roles)
    if layout.find_series:
        layout.find_series(header, source)
    return header if layout.suffices(roles) else None


def _starts_the_data(grid: Grid, row: int, key: int, layout: Layout, source: Source) -> bool:
    cells, first = grid.rows[row], grid.cell(row, key)
    if source.first_row:
        return grid.numbers[row] >= source.first_row
    if numbers_the_columns(cells):
        return is_a_first_reading(grid, row, key) is True
    if is_numeric(first):
        return True
    numbers = {
        f"{cell:g}" if isinstance(cell, float) else cell.strip() for cell in cells if is_plain_number(cell)
    }
    # Under an SPT's headings stand the centimetres of each drive; under an oedometer's, its loads.
    is_a_header = (
        layout.find_series or unit_in(str(first).strip("()[] ")) or (not first and numbers <= _DRIVES)
    )
    return bool(numbers) and not is_a_header


def is_a_first_reading(grid: Grid, row: int, key: int) -> bool | None:
    """Tells readings that happen to be 1, 2, 3 from a row that numbers the columns; None if it cannot."""
    cells = [cell for cell in grid.rows[row] if cell != ""]
    below = next((at for at in range(row + 1, len(grid.rows)) if any(grid.rows[at])), None)
    if below is None or not all(map(is_plain_number, cells)):
        return False
    start = grid.rows[row].index(cells[0])
    own, serial, following = (roughly(grid.cell(*at)) for at in ((row, key), (below, start), (below, key)))
    if not following > own or len(cells) > _MOST_IN_A_ROW:
        return False
    return serial == 2 if start < key else None


def roughly(cell: Cell) -> float:
    """Gives the number that a cell starts with, whatever its decimal mark."""
    match = re.match(r"\s*([0-9]+(?:\.[0-9]+)?)", str(cell).replace(",", "."))
    return float(match[1]) if match else math.nan


def numbers_the_columns(row: list[Cell]) -> bool:
    """Tells the row 1, 2, 3, 4 that forms put under their header, often with sums such as (4) = (3) − (2)."""
    cells = [f"{cell:g}" if isinstance(cell, float) else cell.strip() for cell in row if cell != ""]
    numbers = [
        match[1] if (match := re.match(r"[(\[]?([0-9]+)[)\]]?\s*(=|$)", cell)) else cell for cell in cells
    ]
    return len(cells) > 2 and numbers == [str(number) for number in range(1, len(cells) + 1)]


def _holding(
    role: Role, headings: list[Heading], chosen: dict[str, str], letters: dict[str, int]
) -> list[Heading]:
    """Lists the columns that could hold a role: by what the project chose, or else by their headers."""
    if role.name not in chosen:
        return [heading for heading in headings if any(heading.names & names for names in role.names)]
    wanted = folded(chosen[role.name])
    named = [h for h in headings if wanted == folded(h.text)] or [h for h in headings if wanted in h.names]
    return named or [heading for heading in headings if heading.index == letters.get(role.name)]


def is_named(heading: Heading, names: Iterable[str]) -> bool:
    """Tells whether one of these is its letter, or its header with its unit or without."""
    spellings = {heading.text, *(BRACKETED.sub("", text) for text in (heading.text, *heading.texts))}
    plain = {" ".join(spelling.casefold().split()) for spelling in spellings}
    return any(name == column_letters(heading.index) or name.casefold() in plain for name in names)


def _best(heading: Heading, layout: Layout) -> Role | None:
    """Under "N" there may stand N1, N2 and N3, so the lowest row of a header counts first."""
    lowest = heading_of(heading.index, list(heading.texts[-1:])).names & heading.names
    ranked = ((lowest, 0), (heading.names, 0), (heading.names, 1))
    return next((role for names, rank in ranked for role in layout.roles if names & role.names[rank]), None)
