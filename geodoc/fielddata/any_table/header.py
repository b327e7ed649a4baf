"""Finds the header of a table, and the name that each of its columns stands for."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from geodoc.diagnostics import ProjectError, refusal
from geodoc.fielddata.across import TURN_IT, turned
from geodoc.fielddata.finding import refuse_several
from geodoc.fielddata.formats import grids
from geodoc.fielddata.grid import Cell, Grid, column_letters
from geodoc.fielddata.headers import (
    Header,
    is_named,
    is_plain_number,
    roughly,
)
from geodoc.fielddata.headings import COUNTS, Heading, folded, headings_of, is_a_row_of_units
from geodoc.fielddata.naming import Meaning, Naming
from geodoc.fielddata.source import Source
from geodoc.fielddata.table import SPAN
from geodoc.language import OR, joined, msg
from geodoc.quantities.numbers import is_quantity

DEPTHS = ("z", "bottom")  # whose cells may be ranges, such as 2 - 4
SERIAL = {"no", "nomor", "nr", "lapisan", "lapis", "layer", "nolapisan"}  # headers over the rows' numbers
_DEEPEST_HEADER, _TALLEST_HEADER = 60, 3  # rows
_ROWS_LOOKED_AT = 20  # under a header

Named = dict[str, tuple[Heading, Meaning]]


class _Merit(NamedTuple):
    """Ranks a header by the names and units that are understood, and then by how little it takes in."""

    known: int
    units: int
    named: int
    shortness: int
    earliness: int


@dataclass(frozen=True, eq=False)
class _Candidate:
    header: Header
    meanings: list[Meaning]

    @property
    def merit(self) -> _Merit:
        named = [it for it in self.meanings if it.name]
        return _Merit(
            known=sum(it.is_known for it in named),
            units=sum(bool(it.unit) for it in named) + sum(bool(it.scale) for it in self.header.headings),
            named=len(named),
            shortness=-len(self.header.rows),
            earliness=-self.header.rows.start,
        )


def find_header(source: Source, naming: Naming) -> tuple[Header, Named]:
    """Gives the best header of any sheet or delimiter, and the columns to read."""
    found = []
    for grid in grids(source):
        if candidates := list(_candidates(grid, source, naming)):
            found.append(max(candidates, key=lambda it: it.merit))
    if not found:
        raise _not_found(source, naming)
    # Spaces part the words of a header too, so they part the columns only where nothing else does.
    parted = [it for it in found if it.header.grid.delimiter != " " and it.merit.named > 1]
    best = max(parted or found, key=lambda it: it.merit)
    rivals = [it.header.grid for it in found if 2 * it.merit.known >= best.merit.known]
    refuse_several(rivals, source, naming.about)
    named = _named(best, source)
    best.header.roles = {name: [heading] for name, (heading, _) in named.items()}
    return best.header, named


def _not_found(source: Source, naming: Naming) -> ProjectError:
    message = msg("found no {about} in {source}", about=naming.about, source=source.name)
    if any(turned(grid, naming) for grid in grids(source)):
        return refusal(message, source.position, TURN_IT)
    first = next(iter(naming.names), "x")
    return refusal(
        message,
        source.position,
        msg("it needs a row of headers, and rows with numbers under it"),
        msg("or name its columns, as in {form}", form=source.with_key("columns", f"{{{first}: A}}")),
    )


def _candidates(grid: Grid, source: Source, naming: Naming) -> Iterator[_Candidate]:
    for rows in _runs_of_words(grid, source):
        headings = headings_of(grid, list(rows), max(len(grid.rows[row]) for row in rows))
        below = range(rows.stop, min(rows.stop + _ROWS_LOOKED_AT, len(grid.rows)))
        meanings = [
            _borne_out(_meaning(it, headings, source, naming), [grid.cell(row, it.index) for row in below])
            for it in headings
        ]
        if any(it.is_known or (it.name and len(headings) > 1) for it in meanings):
            yield _Candidate(Header(grid, rows, headings, {}), meanings)


def _runs_of_words(grid: Grid, source: Source) -> Iterator[range]:
    """Yields each run of rows without numbers that has numbers below it."""
    has_numbers = [
        any(map(is_a_number, cells)) and not is_a_row_of_units(cells)
        for cells in grid.rows[: _DEEPEST_HEADER + _ROWS_LOOKED_AT]
    ]
    for top, cells in enumerate(grid.rows[:_DEEPEST_HEADER]):
        if not any(cells):
            continue
        is_a_title = sum(cell != "" for cell in cells) < 2
        for last in range(top, top + _TALLEST_HEADER):
            if not any(has_numbers[last + 1 :]) or has_numbers[last]:
                break
            if source.first_row and grid.numbers[last] >= source.first_row:
                break
            if last > top and (is_a_title or not any(grid.rows[last])):
                break
            yield range(top, last + 1)


def is_a_number(cell: Cell) -> bool:
    """Tells a number, with its unit or without, or a range."""
    return is_plain_number(cell) or is_quantity(str(cell)) or bool(SPAN.fullmatch(str(cell).strip()))


def _meaning(heading: Heading, headings: list[Heading], source: Source, naming: Naming) -> Meaning:
    """What the project says of a column comes before what its header does, and a header before a letter."""
    own, chosen = naming.meaning_of(heading), dict(source.columns)
    for name, wanted in chosen.items():
        by_header = [it for it in headings if wanted != column_letters(it.index) and is_named(it, [wanted])]
        if heading in by_header or (not by_header and is_named(heading, [wanted])):
            return replace(own, name=name, is_known=True, is_guessed=False, letter="")
    is_serial = folded(heading.text) in SERIAL and not own.is_known
    if own.name in chosen or is_serial or is_named(heading, source.skipped):
        return Meaning(None, None)
    return own


def _borne_out(meaning: Meaning, cells: list[Cell]) -> Meaning:
    """An n of 0,54 is a porosity, and no count."""
    if meaning.is_guessed and meaning.name in COUNTS:
        numbers = [roughly(cell) for cell in cells if is_plain_number(cell)]
        if numbers and all(0 < it < 1 for it in numbers):
            return Meaning(None, None)
    return meaning


def _named(found: _Candidate, source: Source) -> Named:
    """Gives the columns to read. A depth comes first, since only that may be a range."""
    grid, top = found.header.grid, found.header.rows.start
    named: Named = {}
    for heading, meaning in zip(found.header.headings, found.meanings, strict=True):
        if meaning.name in named:
            first = named[meaning.name][0]
            form = source.with_key("columns", f"{{{meaning.name}: {column_letters(first.index)}}}")
            message = msg(
                "both '{first}' and '{second}' could be {name}",
                first=first.text,
                second=heading.text,
                name=meaning.name,
            )
            hint = msg("choose one by its header or letter, as in {form}", form=form)
            raise grid.refusal(top, heading.index, message, hint)
        if meaning.name:
            named[meaning.name] = heading, meaning
    _refuse_unclear_choices(found.header.headings, source, named)
    return dict(sorted(named.items(), key=lambda item: item[0] not in DEPTHS))


def _refuse_unclear_choices(headings: list[Heading], source: Source, named: Named) -> None:
    """Each column that the project names must be there, and only once."""
    for name, wanted in source.columns:
        headed = [it for it in headings if is_named(it, [wanted])]
        if len(headed) > 1 and any(column_letters(it.index) == wanted for it in headed):
            forms = [source.with_key("columns", f'{{{name}: "{it.text}"}}') for it in headed]
            message = msg("{wanted} is the letter of one column, and the header of another", wanted=wanted)
            hint = msg("write the whole header, as in {forms}", forms=joined(forms, OR))
            raise refusal(message, source.position, hint)
    for name, _ in (*source.columns, *source.units):
        if name not in named:
            headers = ", ".join(f"'{it.text}'" for it in headings if it.text)
            message = msg("{source} has no such column for {name}", source=source.name, name=name)
            raise refusal(message, source.position, msg("it has {headers}", headers=headers))
