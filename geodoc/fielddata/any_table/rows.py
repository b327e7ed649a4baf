"""Finds the rows of a table under its header, and fills in the cells that repeat the one above."""

from __future__ import annotations

import re

from geodoc.diagnostics import refusal
from geodoc.fielddata.any_table.header import SERIAL, is_a_number
from geodoc.fielddata.cells import DITTO, is_an_error, refuse_stray_cells
from geodoc.fielddata.finding import rows_below
from geodoc.fielddata.headers import (
    is_plain_number,
    numbers_the_columns,
    roughly,
)
from geodoc.fielddata.headings import folded
from geodoc.fielddata.table import FieldTable
from geodoc.language import msg

_A_TOTAL = re.compile(
    r"\W*(total|jumlah|rata\W?rata|rerata|average|catatan|keterangan|notes?|sumber)\b", re.I
)


def find_rows(table: FieldTable) -> None:
    """A row with numbers is read or refused; or, if it is called a total, passed over with a warning."""
    grid, header, source = table.grid, table.header, table.source
    least_filled, is_after_a_gap = len(header.headings), False
    read = [heading for (heading,) in header.roles.values()]
    for row in rows_below(header, source):
        cells = grid.rows[row]
        filled = [cell for cell in cells if str(cell).strip()]
        has_numbers = any(map(is_a_number, filled))
        is_a_total = bool(filled and _A_TOTAL.match(str(filled[0])))
        is_broken = any(
            (row, it.index) in grid.unsaved or is_an_error(grid.cell(row, it.index)) for it in read
        )
        is_the_header_again = any(cells == grid.rows[above] for above in header.rows)
        if is_broken and not is_a_total:
            table.rows.append(row)  # to be refused
        elif not filled:
            is_after_a_gap = bool(table.rows)
        elif is_the_header_again or (len(set(filled)) == 1 and not has_numbers):
            table.remark("words", [row])
        elif is_a_total and not source.last_row:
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
    if not all(is_plain_number(cell) for cell in (*cells, *below) if cell != ""):
        return True
    if folded(table.header.headings[0].text) in SERIAL and below:
        return roughly(below[0]) != 2
    as_data = table.source.with_key("first_row", str(grid.numbers[row]))
    as_numbering = table.source.with_key("first_row", str(grid.numbers[row] + 1))
    hint = msg("if it is data, write {data}; if not, {numbering}", data=as_data, numbering=as_numbering)
    raise grid.refusal(row, 0, msg("this row could be data, or only number the columns"), hint)


def fill_from_above(table: FieldTable) -> None:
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
