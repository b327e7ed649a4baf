"""Reads a table of layers, of cases or of the author's own columns, whose names the headers give."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from geodoc.diagnostics import Fault, refusal
from geodoc.fielddata.across import TURN_IT, turned
from geodoc.fielddata.cells import DITTO, is_an_error, is_blank, refuse_stray_cells, tidied
from geodoc.fielddata.finding import refuse_several, rows_below
from geodoc.fielddata.formats import grids
from geodoc.fielddata.grid import Cell, Grid, column_letters
from geodoc.fielddata.headers import (
    Header,
    Layout,
    Role,
    is_named,
    is_numeric,
    is_plain_number,
    numbers_the_columns,
    roughly,
)
from geodoc.fielddata.headings import BRACKETED, COUNTS, Heading, folded, headings_of, is_a_row_of_units
from geodoc.fielddata.naming import Meaning, Naming
from geodoc.fielddata.source import Source
from geodoc.fielddata.table import SPAN, Column, FieldTable
from geodoc.language import NOTHING, OR, joined, msg
from geodoc.project.tree import Measured, Scalar
from geodoc.quantities.dimensions import NUMBER
from geodoc.quantities.numbers import NumberReader, Quantity, is_quantity
from geodoc.quantities.systems import SYSTEMS, system_unit
from geodoc.quantities.units import NO_UNIT, PERCENT, Unit, parse_unit

DEPTHS = ("z", "bottom")  # whose cells may be ranges, such as 2 - 4
_DEEPEST_HEADER, _TALLEST_HEADER = 60, 3  # rows
_SERIAL = {"no", "nomor", "nr", "lapisan", "lapis", "layer", "nolapisan"}
_OF_SAMPLES = {"sampel", "sample", "kedalamansampel", "sampledepth"}  # which say nothing of a layer
_A_TOTAL = re.compile(
    r"\W*(total|jumlah|rata\W?rata|rerata|average|catatan|keterangan|notes?|sumber)\b", re.I
)


@dataclass(frozen=True, eq=False)
class AnyTable:
    file: FieldTable
    rows: list[dict[str, Scalar]]  # without their empty cells; a range of depth adds `top` and `bottom`

    @property
    def columns(self) -> list[str]:
        by_place = sorted(self.file.columns, key=lambda name: self.file.columns[name].heading.index)
        return list(dict.fromkeys([*by_place, *(name for row in self.rows for name in row)]))


@dataclass(frozen=True, eq=False)
class _Candidate:
    header: Header
    meanings: list[Meaning]

    @property
    def merit(self) -> tuple[int, ...]:
        """Ranks a header by the names and units that are understood, and then by how little it takes in."""
        named = [it for it in self.meanings if it.name]
        known, units = sum(it.is_known for it in named), sum(bool(it.unit) for it in named)
        units += sum(bool(it.scale) for it in self.header.headings)
        return known, units, len(named), -len(self.header.rows), -self.header.rows.start


def read_any_table(source: Source, naming: Naming) -> AnyTable:
    found = [
        max(own, key=lambda it: it.merit)
        for grid in grids(source)
        if (own := list(_candidates(grid, source, naming)))
    ]
    if not found:
        first = next(iter(naming.names), "x")
        hint = msg("or name its columns, as in {form}", form=source.with_key("columns", f"{{{first}: A}}"))
        message = msg("found no {about} in {source}", about=naming.about, source=source.name)
        if any(turned(grid, naming) for grid in grids(source)):
            raise refusal(message, source.position, TURN_IT)
        raise refusal(
            message, source.position, msg("it needs a row of headers, and rows with numbers under it"), hint
        )
    # Spaces part the words of a header too, so they part the columns only where nothing else does.
    parted = [
        it for it in found if it.header.grid.delimiter != " " and sum(bool(m.name) for m in it.meanings) > 1
    ]
    best = max(parted or found, key=lambda it: it.merit)
    refuse_several([it.header.grid for it in found if 2 * it.merit[0] >= best.merit[0]], source, naming.about)
    header, named = best.header, _named(best, source)
    header.roles = {name: [heading] for name, (heading, _) in named.items()}
    layout = Layout(naming.about, tuple(Role(name, NUMBER, "", "") for name in named), bool, NOTHING, "")
    table = FieldTable(source, layout, header)
    _find_rows(table)
    _fill_from_above(table)
    rows: dict[int, dict[str, Scalar]] = {row: {} for row in table.rows}
    for name, (heading, meaning) in named.items():
        holds_numbers = name not in naming.words and _holds_numbers(table, heading, meaning)
        cells = _numbers(table, name, meaning, naming) if holds_numbers else _words(table, name, heading)
        for row, key, cell in cells:
            rows[row][key] = cell
    table.remark("blank", [row for row, cells in rows.items() if not named.keys() <= cells.keys()])
    table.unread = [it for it in header.headings if _is_overlooked(table, it, naming)]
    return AnyTable(table, list(rows.values()))


def _candidates(grid: Grid, source: Source, naming: Naming) -> Iterator[_Candidate]:
    """Yields each run of rows without numbers that has numbers below it."""
    has_numbers = [
        any(map(_is_a_number, cells)) and not is_a_row_of_units(cells)
        for cells in grid.rows[: _DEEPEST_HEADER + 20]
    ]
    for top, cells in enumerate(grid.rows[:_DEEPEST_HEADER]):
        for end in range(top + 1, top + 1 + _TALLEST_HEADER):
            is_past_the_start = (
                source.first_row and grid.numbers[min(end, len(grid.rows)) - 1] >= source.first_row
            )
            if (
                not any(cells)
                or has_numbers[end - 1 : end] != [False]
                or not any(has_numbers[end:])
                or is_past_the_start
            ):
                break
            if end > top + 1 and (not any(grid.rows[end - 1]) or sum(cell != "" for cell in cells) < 2):
                break  # a title, or a gap
            headings = headings_of(grid, list(range(top, end)), max(map(len, grid.rows[top:end])))
            meanings = [
                _borne_out(
                    _meaning(it, headings, source, naming),
                    [grid.cell(row, it.index) for row in range(end, min(end + 20, len(grid.rows)))],
                )
                for it in headings
            ]
            if any(it.is_known or (it.name and len(headings) > 1) for it in meanings):
                yield _Candidate(Header(grid, range(top, end), headings, {}), meanings)


def _is_a_number(cell: Cell) -> bool:
    return is_plain_number(cell) or is_quantity(str(cell)) or bool(SPAN.fullmatch(str(cell).strip()))


def _meaning(heading: Heading, headings: list[Heading], source: Source, naming: Naming) -> Meaning:
    """What the project says of a column comes before what its header does, and a header before a letter."""
    own, chosen = naming.meaning_of(heading), dict(source.columns)
    for name, wanted in chosen.items():
        by_header = [it for it in headings if wanted != column_letters(it.index) and is_named(it, [wanted])]
        if heading in by_header or (not by_header and is_named(heading, [wanted])):
            return replace(own, name=name, is_known=True, is_guessed=False, letter="")
    is_serial = folded(heading.text) in _SERIAL and not own.is_known
    return (
        Meaning(None, None) if own.name in chosen or is_serial or is_named(heading, source.skipped) else own
    )


def _borne_out(meaning: Meaning, cells: list[Cell]) -> Meaning:
    """An n of 0,54 is a porosity, and no count."""
    if meaning.is_guessed and meaning.name in COUNTS:
        numbers = [roughly(cell) for cell in cells if is_plain_number(cell)]
        if numbers and all(0 < it < 1 for it in numbers):
            return Meaning(None, None)
    return meaning


def _named(found: _Candidate, source: Source) -> dict[str, tuple[Heading, Meaning]]:
    """Gives the columns to read. A depth comes first, since only that may be a range."""
    grid, top, named = found.header.grid, found.header.rows.start, dict[str, tuple[Heading, Meaning]]()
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
    for name, wanted in source.columns:
        headed = [it for it in found.header.headings if is_named(it, [wanted])]
        if len(headed) > 1 and any(column_letters(it.index) == wanted for it in headed):
            forms = [source.with_key("columns", f'{{{name}: "{it.text}"}}') for it in headed]
            message = msg("{wanted} is the letter of one column, and the header of another", wanted=wanted)
            hint = msg("write the whole header, as in {forms}", forms=joined(forms, OR))
            raise refusal(message, source.position, hint)
    for name, _ in (*source.columns, *source.units):
        if name not in named:
            headers = ", ".join(f"'{it.text}'" for it in found.header.headings if it.text)
            message = msg("{source} has no such column for {name}", source=source.name, name=name)
            raise refusal(message, source.position, msg("it has {headers}", headers=headers))
    return dict(sorted(named.items(), key=lambda item: item[0] not in DEPTHS))


def _find_rows(table: FieldTable) -> None:
    """A row with numbers is read or refused; or, if it is called a total, passed over with a warning."""
    grid, header, source = table.grid, table.header, table.source
    least_filled, is_after_a_gap = len(header.headings), False
    read = [heading for (heading,) in header.roles.values()]
    for row in rows_below(header, source):
        cells = grid.rows[row]
        filled = [cell for cell in cells if str(cell).strip()]
        has_numbers = any(map(_is_a_number, filled))
        if any(
            (row, it.index) in grid.unsaved or is_an_error(grid.cell(row, it.index)) for it in read
        ) and not _A_TOTAL.match(str([*filled, ""][0])):
            table.rows.append(row)  # to be refused
        elif not filled:
            is_after_a_gap = bool(table.rows)
        elif any(cells == grid.rows[above] for above in header.rows) or (
            len(set(filled)) == 1 and not has_numbers
        ):
            table.remark("words", [row])
        elif _A_TOTAL.match(str(filled[0])) and not source.last_row:
            table.remark("totals" if has_numbers else "words", [row])
        elif not table.rows and _numbers_the_columns(table, row):
            table.remark("words", [row])
        elif is_after_a_gap and len(filled) < least_filled and not source.last_row:
            form = source.with_key("last_row", str(grid.numbers[table.rows[-1]]))
            message = msg("this row stands apart from the table, and is not as full as its rows")
            raise grid.refusal(row, 0, message, msg("say where the table ends, as in {form}", form=form))
        else:
            refuse_stray_cells(grid, row, len(header.headings))
            table.rows.append(row)
            least_filled = min(least_filled, len(filled))
    if not table.rows:
        raise refusal(msg("{source} has a header, but no rows", source=source.name), source.position)


def _numbers_the_columns(table: FieldTable, row: int) -> bool:
    """Tells the row 1, 2, 3 under a form's header from a first row of data that happens to be so."""
    grid, cells = table.grid, table.grid.rows[row]
    if table.source.first_row or not numbers_the_columns(cells):
        return False
    below = next((other for other in grid.rows[row + 1 :] if any(other)), [])
    if not all(is_plain_number(cell) for cell in cells if cell != "") or not all(
        map(is_plain_number, filter(None, below))
    ):
        return True
    if folded(table.header.headings[0].text) in _SERIAL and below:
        return roughly(below[0]) != 2
    as_data, as_numbering = (
        table.source.with_key("first_row", str(grid.numbers[row] + more)) for more in (0, 1)
    )
    hint = msg("if it is data, write {data}; if not, {numbering}", data=as_data, numbering=as_numbering)
    raise grid.refusal(row, 0, msg("this row could be data, or only number the columns"), hint)


def _fill_from_above(table: FieldTable) -> None:
    """A merged cell, or a ditto mark, is the cell above it. A formula that has no value is refused."""
    grid = table.grid
    for name, (heading,) in table.header.roles.items():
        for above, row in zip([None, *table.rows], table.rows, strict=False):
            cell, place = grid.cell(row, heading.index), (row, heading.index)
            is_ditto = grid.merged.get(place) in table.rows or str(cell).strip().lower() in DITTO
            if above is not None and is_ditto:
                grid.rows[row] += [""] * (heading.index + 1 - len(grid.rows[row]))
                grid.rows[row][heading.index] = grid.cell(above, heading.index)
                table.remark("ditto", [row])
            elif place in grid.unsaved:
                message = msg("column '{heading}' has a formula without its value", heading=heading.text)
                hint = msg("open the file in a spreadsheet, and save it once")
                raise table.refusal(row, name, message, hint)
            elif is_an_error(cell) and not table.is_declared_missing(row, name):
                message = msg("column '{heading}' holds {cell}", heading=heading.text, cell=cell)
                raise table.refusal(row, name, message, msg("mend it, or empty it"))


def _filled(table: FieldTable, heading: Heading) -> list[Cell]:
    cells = (table.grid.cell(row, heading.index) for row in table.rows)
    return [cell for cell in cells if not (isinstance(cell, str) and is_blank(cell))]


def _holds_numbers(table: FieldTable, heading: Heading, meaning: Meaning) -> bool:
    """One word among numbers is a slip to refuse, and one number among words is a word."""
    cells = _filled(table, heading)
    has_a_unit = meaning.unit or meaning.name in dict(table.source.units)
    return bool(has_a_unit) or 2 * sum(_is_a_number(it) or str(it).startswith(">") for it in cells) >= len(
        cells
    )


def _is_overlooked(table: FieldTable, heading: Heading, naming: Naming) -> bool:
    """Tells a column that is not read, though it holds numbers, or the words of an option."""
    is_read = any(heading is column.heading for column in table.columns.values())
    is_meant_so = folded(heading.text) in _SERIAL or is_named(heading, table.source.skipped)
    is_meant_so = is_meant_so or (table.has("bottom") and bool(heading.names & _OF_SAMPLES))
    return not (is_read or is_meant_so) and any(
        is_numeric(cell) or str(cell).strip().casefold() in naming.options for cell in _filled(table, heading)
    )


def _words(table: FieldTable, name: str, heading: Heading) -> Iterator[tuple[int, str, Scalar]]:
    table.columns[name] = Column(heading, NO_UNIT, "file", holds_words=True)
    for row in table.rows:
        cell = table.grid.cell(row, heading.index)
        text = f"{cell:.12g}" if isinstance(cell, float) else " ".join(cell.split())
        if text.strip("-–") and not is_an_error(text):
            yield row, name, Scalar(table.position(row, name), "".join(filter(str.isprintable, text[:200])))


def _numbers(
    table: FieldTable, name: str, meaning: Meaning, naming: Naming
) -> Iterator[tuple[int, str, Scalar]]:
    column = _column(table, name, meaning, naming)
    if meaning.is_guessed and column.unit is NO_UNIT:
        table.guessed[name] = column.heading
    elif meaning.letter:
        table.other_case[name] = meaning.letter
    readings = {row: reading for row, reading in table.read_as(name, column).items() if reading}
    if (
        column.unit is PERCENT
        and table.grid.kind == "workbook"
        and all(0 <= float(it.digits) <= 1 for it in readings.values())
    ):
        table.remark("fractions", list(readings))
    for row, reading in readings.items():
        position = table.position(row, name)
        yield row, name, Measured.of(Quantity(reading.digits, reading.unit), position)
        if span := SPAN.fullmatch(tidied(str(table.grid.cell(row, column.heading.index)))):
            if name not in DEPTHS:
                raise table.refusal(row, name, msg("{name} must be one number, not a range", name=name))
            for end, text in zip(("top", "bottom"), span.groups(), strict=True):
                digits = column.scaled(table.numbers.read(text).digits)
                yield row, end, Measured.of(Quantity(digits, column.unit), position)
    if name == "bottom":
        table.remarks.pop("span", None)  # the ends count here, and not the middle


def _column(table: FieldTable, name: str, meaning: Meaning, naming: Naming) -> Column:
    """Finds its unit in the project, the header or the cells. Only a depth or an angle has a default."""
    source, heading, top = table.source, table.header.roles[name][0], table.header.rows.start
    named, stated = dict(source.units).get(name), meaning.unit or _unit_in_cells(table, heading)
    if heading.scale and not (heading.scale.is_clear or meaning.is_known):
        heading = replace(heading, scale=None)  # it is part of the name, and so the author's to apply
    table.refuse_a_share(name, heading)
    scale = table.scale_of(name, heading, stated, named)
    if not meaning.is_known and not BRACKETED.search(heading.text):
        table.unapplied.pop(name, None)  # likewise
    if unit := named or stated:
        return Column(heading, unit, "project" if named else "file", scale=scale)
    default, dimension = naming.default_units.get(name), naming.names.get(name) or NUMBER
    if meaning.unclear or (dimension != NUMBER and not default):
        example = default or system_unit(SYSTEMS["kN"], dimension, "tahun").label or "-"
        hint = msg(
            "give it in the project, as in {form}", form=source.with_key("units", f"{{{name}: {example}}}")
        )
        message = msg("column '{heading}' has no unit that can be read", heading=heading.text)
        raise table.refusal(top, name, message, hint)
    return Column(heading, parse_unit(default or ""), "default" if default else "file", scale=scale)


def _unit_in_cells(table: FieldTable, heading: Heading) -> Unit | None:
    """Gives the unit that every cell has after its number."""
    with suppress(Fault):
        units = [NumberReader(declared=",").read(tidied(str(cell))).unit for cell in _filled(table, heading)]
        if units and NO_UNIT not in units:
            return units[0]
    return None
