"""The warnings that come of how a data file was read."""

from __future__ import annotations

from geodoc.calc.runs import in_short
from geodoc.calc.sheet import Sheet
from geodoc.diagnostics import Position
from geodoc.fielddata.table import FieldTable
from geodoc.language import joined, msg

# The remarks that cast doubt on a result. The report's account of the file has these, and the rest.
_DOUBTS = {
    "at_least": msg("a reading is only a lower bound, and is taken at that bound"),
    "gaps": msg("a missing reading is passed over, and adds no friction"),
    "uneven": msg("the interval above this reading is longer than the others"),
    "predrilled": msg("the readings start below the surface, and no friction is counted above them"),
    "other_total": msg("the file's own JHP differs from that of its readings by over 2 %; check A_sleeve"),
    "errors": msg("a cell holds an error such as #REF! or #DIV/0!, and counts as no reading"),
    "numbering": msg(
        "taken to number the columns; if it is a reading, say so with `first_row` beside `file`"
    ),
    "other_count": msg("the log's N is more than N2 + N3, which is taken in its place"),
    "totals": msg("taken for a total or a note, and passed over"),
    "fractions": msg("every number under % is at most 1; if Excel formats them as %, type them as numbers"),
}


def warn_of_remarks(sheet: Sheet, table: FieldTable) -> None:
    for code, rows in table.remarks.items():
        if code in _DOUBTS:
            listed = in_short(rows, most=8)
            where = msg("rows {listed}", listed=listed) if len(rows) > 1 else msg("row {row}", row=listed)
            message = joined([where, _DOUBTS[code]], ": ")
            sheet.warn(code, message, position=Position(table.grid.position(0).file, rows[0]))
    if table.unread:
        headers = ", ".join(f"'{heading.text}'" for heading in table.unread)
        message = msg(
            "not read: {headers}; beside `file`, name each under `columns` or list it under `skip`",
            headers=headers,
        )
        place = table.grid.position(table.header.rows.start, table.unread[0].index)
        sheet.warn("unread_columns", message, position=place)
    for name, heading in table.guessed.items():
        message = msg(
            "'{heading}' is read as {name}, though a letter in the other case may be another quantity; "
            "beside `file`, name it under `columns` or list it under `skip`",
            heading=heading.text,
            name=name,
        )
        place = table.grid.position(table.header.rows.start, heading.index)
        sheet.warn("guessed_column", message, position=place)
    for heading in table.unapplied.values():
        message = msg(
            "'{heading}' seems to hold a factor, which is not applied; if the cells are to be multiplied, "
            "write it with the unit, as in (x10 kPa), and if not, take it out of the header",
            heading=heading.text,
        )
        place = table.grid.position(table.header.rows.start, heading.index)
        sheet.warn("unapplied_factor", message, position=place)


def warn_of_rival_letters(sheet: Sheet, table: FieldTable) -> None:
    """Warns where `d (m)` is read as D, though the section has a length d as well."""
    for name, letter in table.other_case.items():
        column = table.columns[name]
        rival = next((it.values[letter] for it in sheet.outward() if letter in it.values), None)
        if rival.unit.dimension == column.unit.dimension if rival else letter in sheet.scope.notation:
            message = msg(
                "'{heading}' is read as {name}, though this section also has {letter}; "
                "beside `file`, name it under `columns` or list it under `skip`",
                heading=column.heading.text,
                name=name,
                letter=letter,
            )
            sheet.warn("guessed_column", message, position=table.position(table.header.rows.start, name))


def account_for(sheet: Sheet, table: FieldTable) -> None:
    """Has the report say how a file of layers, cases or rows was read."""
    sheet.scope.files_read.setdefault(table, [])
    warn_of_remarks(sheet, table)
