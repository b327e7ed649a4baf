"""Finds a field test's table in a file, and the rows of it that are readings."""

from __future__ import annotations

import math
import re
from dataclasses import replace

from geodoc.diagnostics import ProjectError, refusal
from geodoc.fielddata.cells import is_an_error, refuse_stray_cells
from geodoc.fielddata.formats import grids
from geodoc.fielddata.grid import Cell, Grid
from geodoc.fielddata.headers import (
    DEEPEST_HEADER,
    Header,
    Layout,
    find_header,
    is_a_first_reading,
    is_numeric,
    is_plain_number,
    numbers_the_columns,
    roughly,
)
from geodoc.fielddata.headings import Heading, heading_of
from geodoc.fielddata.source import Source
from geodoc.fielddata.table import FieldTable
from geodoc.language import Message, msg

_SUMMARY = re.compile(r"\W*(total|jumlah|sum|rata|rerata|average|avg|mean|ma[xk]|min|catatan|note|ket)", re.I)


def read_table(source: Source, layout: Layout) -> FieldTable:
    headers = [header for grid in grids(source) if (header := find_header(grid, layout, source))]
    if not headers:
        raise _not_found(source, layout)
    refuse_several([header.grid for header in headers], source, layout.about)
    header = max(headers, key=_filled_roles)
    stacked = _stacked(header)
    table = FieldTable(source, layout, (stacked and find_header(stacked, layout, source)) or header)
    try:
        _find_rows(table)
    except ProjectError:
        # Parted by spaces, a header of several words may seem to name columns that it does not.
        if header.grid.delimiter == " " and any(
            it.delimiter in (";", "\t") for it in _headed(source, layout)
        ):
            raise _not_found(source, layout) from None
        raise
    table.remark("stacked", table.rows if stacked else [])
    return table


def _not_found(source: Source, layout: Layout) -> ProjectError:
    headings = next(iter(_headed(source, layout).values()), [])
    known = set.union(*layout.names)
    unknown = [f"'{it.text}'" for it in headings if it.text and not it.names & known]
    hints = (
        [msg("these headers are not known: {headers}", headers=", ".join(unknown[:12]))] if unknown else []
    )
    hints += [
        msg("it needs {needs}, and numbers under them", needs=layout.needs),
        msg("or name its columns, as in {form}", form=source.with_key("columns", layout.by_letters)),
    ]
    message = msg("found no {about} in {source}", about=layout.about, source=source.name)
    return refusal(message, source.position, *hints)


def _headed(source: Source, layout: Layout) -> dict[Grid, list[Heading]]:
    """Gives each grid's first row that names the first role, such as the depth, beside other columns."""
    key, found = set.union(*layout.roles[0].names), dict[Grid, list[Heading]]()
    for grid in grids(source):
        for row in grid.rows[:DEEPEST_HEADER]:
            headings = [layout.understood(heading_of(index, [cell])) for index, cell in enumerate(row)]
            if headings[1:] and any(it.names & key for it in headings):
                found[grid] = headings
                break
    return found


def _filled_roles(header: Header) -> int:
    """Counts those with a cell under them: parted by the wrong mark, a header may name too many."""
    grid, below = header.grid, range(header.rows.stop, len(header.grid.rows))
    return sum(any(grid.cell(row, found[0].index) != "" for row in below) for found in header.roles.values())


def refuse_several(found: list[Grid], source: Source, about: Message) -> None:
    if len(found) > 1 and found[0].sheet:
        names = ", ".join(grid.sheet for grid in found)
        message = (
            msg(
                "{source} has a {about} for several holes: {names}",
                source=source.name,
                about=about,
                names=names,
            )
            if found[0].kind == "ags"
            else msg(
                "{source} has a {about} on several sheets: {names}",
                source=source.name,
                about=about,
                names=names,
            )
        )
        hint = msg("choose one, as in {form}", form=source.with_key("sheet", found[0].sheet))
        raise refusal(message, source.position, hint)


def _stacked(header: Header) -> Grid | None:
    """Puts blocks of columns under each other, where a long log goes on beside itself to fit a page."""
    grid, texts = header.grid, [heading.text for heading in header.headings]
    key = next(iter(header.roles.values()))[0].index
    keys = [index for index, text in enumerate(texts) if text and text == texts[key]]
    if len(keys) < 2:
        return None
    width, body = keys[1] - keys[0], range(header.rows.stop, len(grid.rows))
    blocks = [
        [(row, cells) for row in body if any(cells := grid.rows[row][start : start + width])]
        for start in range(0, keys[-1] + 1, width)
    ]
    firsts = (cell for block in blocks for _, cells in block for cell in cells[keys[0] : keys[0] + 1])
    depths = [roughly(cell) for cell in firsts if is_numeric(cell)]
    are_alike = all(text in ("", texts[index % width]) for index, text in enumerate(texts))
    if not are_alike or depths != sorted(set(depths)):
        return None
    above = range(header.rows.stop)
    rows = [*((row, grid.rows[row][:width]) for row in above), *(pair for block in blocks for pair in block)]
    return replace(grid, rows=[cells for _, cells in rows], numbers=[grid.numbers[row] for row, _ in rows])


def _find_rows(table: FieldTable) -> None:
    """Rows of words are passed over. A row with numbers is either read or refused."""
    grid, header, key_role = table.grid, table.header, table.layout.roles[0].name
    key, *indices = _of_numbers(header)
    words = []
    for row in header.rows:
        if numbers_the_columns(grid.rows[row]) and not table.source.first_row:
            table.remark("numbering", [row] if is_a_first_reading(grid, row, key) is None else [])
    for row in rows_below(header, table.source):
        cells, first = grid.rows[row], grid.cell(row, key)
        has_readings = any(is_plain_number(grid.cell(row, index)) for index in indices)
        if not any(str(cell).strip() for cell in cells):
            continue
        if any(cells == grid.rows[above] for above in header.rows):  # again, after a page break
            words.append(row)
        elif _is_a_number(first) or (is_numeric(first) and has_readings):
            table.rows.append(row)
            refuse_stray_cells(grid, row, len(header.headings))
        elif is_an_error(first) and not has_readings:
            table.remark("errors", [row])
        elif has_readings and not _is_a_summary(table, row):
            cause = (
                msg("'{text}' is not a number", text=str(first)[:40])
                if str(first).strip()
                else msg("it is empty")
            )
            message = msg("there are readings here, but no {name}: {cause}", name=key_role, cause=cause)
            raise table.refusal(row, key_role, message)
        else:
            words.append(row)
    table.remark("words", words)
    if not table.rows:
        message = msg("{source} has a header, but no readings", source=table.source.name)
        raise refusal(message, table.source.position)


def _of_numbers(header: Header) -> list[int]:
    """Gives the column of each role but a soil's name."""
    return [headings[0].index for role, headings in header.roles.items() if role != "name"]


def rows_below(header: Header, source: Source) -> list[int]:
    """Gives the rows under a header, within those that the project names."""
    numbers, first, last = header.grid.numbers, source.first_row or 0, source.last_row or math.inf
    return [row for row in range(header.rows.stop, len(numbers)) if first <= numbers[row] <= last]


def _is_a_number(cell: Cell) -> bool:
    return isinstance(cell, float) or (is_numeric(cell) and not re.search(r"[^\W\d]{3}", cell))


def _is_a_summary(table: FieldTable, row: int) -> bool:
    """Tells a total, or a note that holds a number. Any other word may be a depth that went wrong."""
    label = str(next(cell for cell in table.grid.rows[row] if str(cell).strip()))
    indices = _of_numbers(table.header)[1:]
    is_whole = all(is_plain_number(table.grid.cell(row, index)) for index in indices)
    is_note = bool(re.fullmatch(r"\D*[^\W\d]{4}\D*", label)) and not label.startswith(("#", "inf", "Inf"))
    return bool(_SUMMARY.match(label)) or (is_note and not is_whole)
