"""The author's own table as statements. A column is read as a name, or else reported as unread."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from decimal import Decimal

from geodoc.audit.statements import ROW, TRIAL, Statement, Written
from geodoc.diagnostics import Errors, Fault, refusal, suggestion
from geodoc.fielddata.cells import digits_of, is_blank, number_reader, refuse_stray_cells, tidied
from geodoc.fielddata.formats import grids
from geodoc.fielddata.grid import Cell, Grid
from geodoc.fielddata.headers import (
    DEEPEST_HEADER,
    is_numeric,
    is_plain_number,
    lettered_columns,
    numbers_the_columns,
)
from geodoc.fielddata.headings import Heading, heading_of, unit_in
from geodoc.fielddata.source import Source, read_source
from geodoc.language import msg
from geodoc.project.tree import Mapping, Node, Scalar
from geodoc.quantities.digits import Digits
from geodoc.quantities.numbers import DoubtfulMark, Quantity
from geodoc.quantities.units import NO_UNIT, PERCENT, Unit

_MOST_HEADER_ROWS = 3
_IS_A_TRIAL = {"trial": True, "coba": True, "true": True, "ok": False, "false": False, "": False}


@dataclass(frozen=True)
class Names:
    """What a section's table can have columns for."""

    numbers: Collection[str]
    keys: Collection[str]  # the inputs that tell its cases apart
    words: Collection[str]  # those of them that are no numbers
    cases: int


@dataclass(frozen=True)
class _Header:
    grid: Grid
    rows: range
    headings: list[Heading]
    columns: dict[str, list[Heading]]


def read_author_table(node: Node, names: Names) -> tuple[list[Statement], list[Scalar]]:
    """Gives a statement for each row, and the header of each column of numbers that is not read."""
    if isinstance(node, Mapping):
        node.only("file", "sheet", "columns", "units", "decimal")
    known = [*names.keys, *names.numbers]
    source = read_source(node, {name: name for name in (*known, ROW, TRIAL)})
    headers = [header for grid in grids(source) if (header := _find_header(grid, source, known))]
    headers = [header for header in headers if header.columns.keys() - {ROW, TRIAL, *names.keys}]
    if not headers:
        hint = msg(
            "name its columns by header or letter: {{file: {file}, columns: {{{name}: C}}}}",
            file=source.path.name,
            name=known[-1],
        )
        message = msg("found no column of this section's values in {file}", file=source.path.name)
        raise refusal(message, source.position, hint)
    if len(headers) > 1 and headers[0].grid.kind == "workbook":
        sheets = ", ".join(header.grid.sheet for header in headers)
        message = msg("several sheets could be meant: {sheets}", sheets=sheets)
        raise refusal(message, source.position, msg("choose one with `sheet`"))
    return _Reader(max(headers, key=lambda header: len(header.columns)), source, names).read()


def _find_header(grid: Grid, source: Source, known: list[str]) -> _Header | None:
    """Gives the rows of words above the first row of numbers, from the one that names the most columns."""
    for first in range(min(len(grid.rows), DEEPEST_HEADER)):
        cells = [cell for cell in grid.rows[first] if cell != ""]
        is_data = any(map(is_plain_number, cells)) or (cells and all(map(is_numeric, cells)))
        if not is_data or numbers_the_columns(grid.rows[first]):
            continue
        above = [
            row for row in range(first) if any(grid.rows[row]) and not numbers_the_columns(grid.rows[row])
        ]
        blocks = [above[-count:] for count in range(1, _MOST_HEADER_ROWS + 1)]
        header = max(
            (_header(grid, rows, first, source, known) for rows in blocks), key=lambda h: len(h.columns)
        )
        if any(is_numeric(grid.cell(first, headings[0].index)) for headings in header.columns.values()):
            return header
    return None


def _header(grid: Grid, rows: list[int], first: int, source: Source, known: list[str]) -> _Header:
    width = max(len(grid.rows[row]) for row in rows or [first])
    titles = [_with_plain_powers([grid.cell(row, index) for row in rows]) for index in range(width)]
    headings = [heading_of(index, cells) for index, cells in enumerate(titles)]
    spellings = {heading: _spellings(titles[heading.index], heading) for heading in headings}
    columns: dict[str, list[Heading]] = {}
    letters = lettered_columns(source)
    for name, wanted in source.columns:
        by_text = [h for h in headings if wanted == h.text]
        by_spelling = [h for h in headings if _key(wanted) in spellings[h]]
        by_letter = [h for h in headings if h.index == letters.get(name)]
        if found := by_text or by_spelling or by_letter:
            columns[name] = found
    taken = {heading for found in columns.values() for heading in found}
    free = [name for name in dict.fromkeys(known) if name not in dict(source.columns)]
    for heading in (heading for heading in headings if heading not in taken):
        # B and b may both be names, so capitals are forgiven only where that leaves no choice.
        alike = [name for name in free if _key(name) in spellings[heading]] or [
            name
            for name in free
            if len(name) > 1 and _key(name).lower() in map(str.lower, spellings[heading])
        ]
        if len(alike) == 1:
            columns.setdefault(alike[0], []).append(heading)
    return _Header(grid, range(rows[0] if rows else first, first), headings, columns)


def _with_plain_powers(cells: list[Cell]) -> list[Cell]:
    """On a field sheet m2 is a manometer's reading. Here, after a name, it is an area's unit."""
    return [
        re.sub(rf"((?<=[(\[\s]){'|^' if index else ''})m([23²³])(?=[)\]]|\s*$)", _as_a_power, cell)
        if isinstance(cell, str)
        else cell
        for index, cell in enumerate(cells)
    ]


def _as_a_power(metres: re.Match[str]) -> str:
    return f"m^{unicodedata.digit(metres[2])}"


def _spellings(cells: list[Cell], heading: Heading) -> set[str]:
    """Gives each line of a header, without its unit."""
    lines = [line for cell in cells if isinstance(cell, str) for line in (cell, *cell.splitlines())]
    if len(cells) > 1 and isinstance(cells[-1], str) and unit_in(cells[-1].strip("()[] ")):
        lines = [line for line in lines if line != cells[-1]]
    for unit in filter(unit_in, heading.units):
        lines += [re.sub(rf"[\s_,(\[]+{re.escape(unit)}[)\]]?\s*$", "", line) for line in lines]
    return set(filter(None, map(_key, [*lines, *(re.sub(r"\(\s*\)|\(-\)", "", line) for line in lines)])))


def _key(text: str) -> str:
    """Gives one key for Nγ′, N_gamma and "N gamma"."""

    def spelt(letter: re.Match[str]) -> str:
        word = unicodedata.name(letter[0]).split()[-1].replace("LAMDA", "LAMBDA")
        return word.capitalize() if letter[0].isupper() else word.lower()

    return re.sub(r"[\s_,.'’′^-]", "", re.sub("[Α-Ρ]|[Σ-Ωα-ω]", spelt, unicodedata.normalize("NFKC", text)))


def _stated_unit(heading: Heading) -> Unit | None:
    return next(filter(None, map(unit_in, heading.units)), None)


def _scaled(digits: Digits, heading: Heading, unit: Unit) -> Digits:
    """Applies a header's scale, and adds no zeros that would pass for the author's digits."""
    scale, stated = heading.scale, _stated_unit(heading)
    if not (scale and scale.is_clear) or (stated and scale.is_held_by(unit, stated)):
        return digits
    number = Decimal(digits.literal) * scale.factor.normalize()
    return Digits.of(number, scientific=digits.place + scale.factor.adjusted() > 0)


class _Reader:
    def __init__(self, header: _Header, source: Source, names: Names) -> None:
        self.header, self.grid, self.source, self.names = header, header.grid, source, names
        self.rows = range(header.rows.stop, len(self.grid.rows))
        for name, wanted in source.columns:
            if name not in header.columns:
                hint = suggestion(wanted, (heading.text for heading in header.headings if heading.text))
                message = msg("{file} has no column '{heading}'", file=source.path.name, heading=wanted[:40])
                raise refusal(message, source.position, hint)
        for name, (first, *others) in header.columns.items():
            if others:
                message = msg(
                    "both '{first}' and '{second}' could be {name}",
                    first=first.text,
                    second=others[0].text,
                    name=name,
                )
                hint = msg("choose one by its letter, as in columns: {{{name}: B}}", name=name)
                raise self.grid.refusal(header.rows.start, others[0].index, message, hint)
        self.columns = {name: headings[0] for name, headings in header.columns.items()}
        self.numeric = {n: h for n, h in self.columns.items() if n not in (ROW, TRIAL, *names.words)}
        self.units = {name: self._unit(name, heading) for name, heading in self.numeric.items()}
        cells = (self.grid.cell(row, heading.index) for row in self.rows for heading in self.numeric.values())
        self.numbers = number_reader(cells, source.decimal)

    def read(self) -> tuple[list[Statement], list[Scalar]]:
        errors, statements = Errors(), []
        rows = [row for row in self.rows if self._has_numbers(row)]
        for row in rows:
            with errors.collecting():
                refuse_stray_cells(self.grid, row, len(self.header.headings))
                statements.append(self._statement(row))
        errors.raise_any()
        is_told = self.columns.keys() & {ROW, TRIAL, *self.names.keys}
        if not is_told and len(statements) == self.names.cases:
            for number, statement in enumerate(statements, 1):
                statement.case_number = number
        return statements, list(self._unread(rows))

    def _has_numbers(self, row: int) -> bool:
        """A note has none, nor has the header when it comes again after a page break."""
        cells = self.grid.rows[row]
        is_header = any(cells == self.grid.rows[above] for above in self.header.rows)
        own = (self.grid.cell(row, heading.index) for heading in self.numeric.values())
        return not is_header and any(
            is_numeric(cell) and not re.search(r"[^\W\d]{6}", str(cell)) for cell in own
        )

    def _statement(self, row: int) -> Statement:
        statement = Statement(self.grid.position(row))
        for name, heading in self.columns.items():
            cell, position = self.grid.cell(row, heading.index), self.grid.position(row, heading.index)
            words = Scalar(position, f"{cell:g}" if isinstance(cell, float) else cell.strip())
            if name == TRIAL:
                remark = Scalar(position, words.text.lower()).choice(msg("remark"), _IS_A_TRIAL)
                statement.is_trial = _IS_A_TRIAL[remark]
            elif isinstance(cell, str) and is_blank(cell):
                continue
            elif name == ROW:
                statement.row = words
            elif name in self.names.words:
                statement.where[name] = words
            elif name in self.names.keys:
                statement.where[name] = Written(self._quantity(name, row), position)
            else:
                statement.numbers[name] = Written(self._quantity(name, row), position)
        return statement

    def _unit(self, name: str, heading: Heading) -> Unit:
        stated, named = _stated_unit(heading), dict(self.source.units).get(name)
        if stated and named and heading.scale and heading.scale.is_held_by(named, stated):
            return named
        cells = [cell for row in self.rows if isinstance(cell := self.grid.cell(row, heading.index), float)]
        if stated is PERCENT and named is None and cells and max(map(abs, cells)) <= 1:
            hint = msg('say which: units: {{{name}: "%"}}, or for fractions units: {{{name}: ""}}', name=name)
            message = msg(
                "column '{heading}' could hold percentages, or fractions that are only shown so",
                heading=heading.text,
            )
            raise self.grid.refusal(self.header.rows.start, heading.index, message, hint)
        if stated and named and stated is not PERCENT and not stated.same_size(named):
            message = msg(
                "the file has {name} in {stated}, but the project says {named}",
                name=name,
                stated=stated.label,
                named=named.label,
            )
            hint = msg("mend whichever is wrong")
            raise self.grid.refusal(self.header.rows.start, heading.index, message, hint)
        return named or stated or NO_UNIT

    def _quantity(self, name: str, row: int) -> Quantity:
        heading = self.columns[name]
        cell = self.grid.cell(row, heading.index)
        try:
            if isinstance(cell, float):
                typed = Quantity(digits_of(cell), NO_UNIT)
            else:
                typed = self.numbers.read(tidied(cell))
        except Fault as fault:
            hint = msg("name the file's decimal mark beside `file`: `decimal: comma` or `decimal: point`")
            hints = [hint] if isinstance(fault, DoubtfulMark) else []
            message = msg("column '{heading}': {message}", heading=heading.text, message=fault.message)
            raise self.grid.refusal(row, heading.index, message, *hints) from None
        if typed.unit is not NO_UNIT:
            return typed
        return Quantity(_scaled(typed.digits, heading, self.units[name]), self.units[name])

    def _unread(self, rows: list[int]) -> Iterator[Scalar]:
        for heading in self.header.headings:
            cells = [self.grid.cell(row, heading.index) for row in rows]
            is_count = re.fullmatch(r"no\.?|nomor|#", heading.text, re.IGNORECASE)
            if heading not in self.columns.values() and any(map(is_numeric, cells)) and not is_count:
                yield Scalar(self.grid.position(self.header.rows.start, heading.index), heading.text)
