"""A consolidation test: times down the first column, and dial readings in a column for each load step."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, replace
from itertools import pairwise

from geodoc.diagnostics import Fault
from geodoc.fielddata.grid import Cell
from geodoc.fielddata.headers import Header, Layout, Role, is_plain_number, numbers_the_columns
from geodoc.fielddata.headings import unit_in
from geodoc.fielddata.source import Source
from geodoc.fielddata.table import FieldTable, Reading
from geodoc.language import msg
from geodoc.quantities.digits import Digits
from geodoc.quantities.dimensions import LENGTH, STRESS, TIME, Dimension
from geodoc.quantities.numbers import NumberReader, Quantity
from geodoc.quantities.units import Unit, parse_unit

_TIME = (
    "waktu, waktu pembacaan, waktu pembebanan, waktu berjalan, selang waktu, durasi, "
    "time, elapsed, elapsed time, time elapsed, step time, stage time, load step time"
)
_DIAL = (
    "bacaan, pembacaan, arloji, bacaan arloji, pembacaan arloji, bacaan arloji ukur, pembacaan arloji ukur, "
    "bacaan dial, pembacaan dial, penurunan, pemampatan, deformasi, dial, dial gauge, dial reading, "
    "dial gauge reading, reading, settlement, load step settlement, displacement, deformation, compression"
)
_ROWS_ABOVE = 3  # the loads may stand over the header
_NUMBER = re.compile(r"(?<![\w.,^-])[0-9]+(?:[.,][0-9]+)*")
_WORD = re.compile(r"[^\W\d][\w/^²]*")
_IN_DIVISIONS = re.compile(r"[0-9⁰¹²³⁴][\s)]*(?:mm|cm|in)|\bdiv|[x×*]\s*[0-9]", re.I)
_FRACTION = re.compile(r"(?<![\w.,/])1\s*/\s*(?:2|4|8|16)(?![\w/])|[¼½⅛]")
_DIVISION = re.compile(r"(0[.,]0*[125]+)\s*\)?\s*(mm|cm|in)\b|10\s*\^?[-⁻]([1-4¹²³⁴])\s*\)?\s*(mm|cm|in)\b")
_LATEST_START = 3600  # s


def _unit_among(cell: Cell, dimension: Dimension) -> Unit | None:
    units = (unit_in(word) for word in _WORD.findall(str(cell)) if len(word) > 1 and word != "in")
    return next((unit for unit in units if unit and unit.dimension == dimension), None)


def _as_a_decimal(match: re.Match[str]) -> str:
    """Forms give the first loads as 1/4 and ½."""
    above, below = unicodedata.normalize("NFKC", match[0]).replace("⁄", "/").split("/")
    return f"{int(above) / int(below):g}"


def _loads_in(row: list[Cell], named: Unit | None) -> dict[int, tuple[str, Unit]]:
    """Finds each column's load: "Beban 50 kPa", or a bare 50 in a row that says kPa elsewhere."""
    shared = next(filter(None, (_unit_among(cell, STRESS) for cell in row)), named)
    found = {}
    for index, cell in enumerate(row):
        text = f"{cell:g}" if isinstance(cell, float) else _FRACTION.sub(_as_a_decimal, cell)
        for number in _NUMBER.finditer(text):
            word = _WORD.match(text[number.end() :].lstrip(" ("))
            unit = _unit_among(word[0], STRESS) if word else shared if is_plain_number(text) else None
            if unit:
                found[index] = number[0], unit
    return found


def _find_steps(header: Header, source: Source) -> None:
    grid, named = header.grid, dict(source.units).get("sigma")
    nearest_first = [
        *header.rows,
        *reversed(range(max(header.rows.start - _ROWS_ABOVE, 0), header.rows.start)),
    ]
    by_row = {
        row: {i: load for i, load in _loads_in(grid.rows[row], named).items() if i < len(header.headings)}
        for row in nearest_first
        if not numbers_the_columns(grid.rows[row])
    }
    load_row = max(by_row, key=lambda row: len(by_row[row]))
    loads = by_row[load_row]
    loads.pop(header.roles["t"][0].index, None)
    if "R" not in dict(source.columns) and (len(loads) > 1 or (loads and "R" not in header.roles)):
        header.roles.pop("R", None)
        _add_steps(header, source, load_row, loads)
    elif len(both := header.roles.get("R", [])) == 2 and both[0].names != both[1].names:
        both.pop()  # the dial, and the settlement that was worked out from it
    while not header.headings[-1].text and len(header.headings) - 1 not in loads:
        header.headings.pop()  # a row that is wider than its header may have decimal commas
    for row in header.rows[1:] if len(header.roles) > 1 else ():
        cells = grid.rows[row]
        if any(map(is_plain_number, cells)) and not numbers_the_columns(cells) and not by_row[row]:
            hint = msg(
                "if they are the loads, write {form}", form=source.with_key("units", "{sigma: kg/cm²}")
            )
            message = msg("there are numbers here, but no time")
            raise grid.refusal(row, header.roles["t"][0].index, message, hint)


def _add_steps(header: Header, source: Source, row: int, loads: dict[int, tuple[str, Unit]]) -> None:
    seen = NumberReader.from_evidence(digits for digits, _ in loads.values()).seen
    numbers = NumberReader(source.decimal or (min(seen) if len(seen) == 1 else None), frozenset(".,"))
    shared = [unit for heading in header.headings if (unit := _unit_among(heading.text, LENGTH))]
    for number, (index, (digits, unit)) in enumerate(loads.items(), 1):
        try:
            load = header.loads[f"R@{number}"] = Quantity(numbers.read(digits).digits, unit)
        except Fault as fault:
            hint = msg(
                "name its decimal mark, comma or point, as in {form}",
                form=source.with_key("decimal", "comma"),
            )
            raise header.grid.refusal(row, index, fault.message, hint) from None
        heading = header.headings[index]
        dial_unit = _unit_among(heading.text, LENGTH) or (shared[0] if len(set(shared)) == 1 else None)
        text = (
            heading.text if digits in heading.text else f"{heading.text} {digits} {load.unit.label}".strip()
        )
        units = (dial_unit.label,) if dial_unit else ()
        header.roles[f"R@{number}"] = [replace(heading, text=text, units=units)]


LAYOUT = Layout(
    msg("table of oedometer readings"),
    (Role("t", TIME, "t", _TIME), Role("R", LENGTH, "R S ΔH dH", _DIAL), Role("sigma", STRESS, "", "")),
    lambda roles: "R" in roles or "R@1" in roles,
    msg("a time, with dial readings or with a column for each load, headed as in 50 kPa"),
    "{t: A, R: B}",
    _find_steps,
)


@dataclass(frozen=True, eq=False)
class LoadStep:
    role: str
    load: Quantity | None  # a file of one step need not say
    readings: dict[int, Reading]  # by row


def read_times(table: FieldTable) -> dict[int, Reading]:
    column = table.header.roles["t"][0].index
    cells = [str(table.grid.cell(row, column)) for row in table.rows[1:]]
    says_its_units = all(re.search(r"[^\W\d]|:", cell) for cell in cells)
    read = table.read("t", default_unit="menit" if says_its_units else None)
    times = {}
    for row, time in read.items():
        if time is None or time.at_least or time.number < 0:
            raise table.refusal(row, "t", msg("this is no time since the load was put on"))
        times[row] = time
    if times[table.rows[0]].number > _LATEST_START:
        raise table.refusal(table.rows[0], "t", msg("times must count from when the load was put on"))
    for (_, before), (row, time) in pairwise(times.items()):
        if time.number <= before.number:
            hint = msg("give each load step a column of its own, or a file")
            raise table.refusal(row, "t", msg("this time is not later than the one before it"), hint)
    return times


def says_divisions(table: FieldTable) -> bool:
    """Tells a header such as "Arloji (× 0,01 mm)", which must never be read as millimetres."""
    return any(_IN_DIVISIONS.search(heading.text) for heading in table.header.headings)


def stated_division(table: FieldTable) -> Quantity | None:
    """Gives the size of a division, if the header has it."""
    for match in filter(None, (_DIVISION.search(heading.text) for heading in table.header.headings)):
        size = match[1] or f"0.{'1'.zfill(int(unicodedata.normalize('NFKC', match[3])))}"
        return Quantity(Digits(size.replace(",", ".")), parse_unit(match[2] or match[4]))
    for scale in (heading.scale for heading in table.header.headings):
        if scale and scale.unit and scale.unit.dimension == LENGTH:
            return Quantity(Digits.of(scale.factor, scientific=False), scale.unit)
    return None


def read_steps(table: FieldTable, division: float | None) -> list[LoadStep]:
    """Gives each load step's readings. A time without one is passed over: the curve goes through the rest."""
    steps, top, in_divisions = [], table.header.rows.start, division is not None
    if division and (stated := stated_division(table)) and abs(stated.number / division - 1) > 1e-6:
        message = msg(
            "the file has a division of {stated}, but the project's `division` is another", stated=stated
        )
        raise table.refusal(top, "t", message, msg("mend whichever is wrong"))
    for role in [role for role in table.header.roles if role.startswith("R")]:
        heading = table.header.roles[role][0]
        has_unit = any(map(unit_in, heading.units)) or "R" in dict(table.source.units)
        if in_divisions and has_unit and not says_divisions(table):
            message = msg("`division` is given, but '{heading}' is a length already", heading=heading.text)
            raise table.refusal(top, role, message, msg("leave `division` out, or mend the header"))
        if not in_divisions and (says_divisions(table) or not has_unit):
            size = stated_division(table) or "0,01 mm"
            hints = [msg("give the size of one in `given`, as in division: {size}", size=size)]
            if not has_unit:
                hints.append(msg("or its unit, as in {form}", form=table.source.with_key("units", "{R: mm}")))
            message = msg(
                "'{heading}' has no plain unit of length: is the dial read in divisions?",
                heading=heading.text,
            )
            raise table.refusal(top, role, message, *hints)
        column = table.read(role, counted=in_divisions)
        readings = {row: reading for row, reading in column.items() if reading}
        if bound := next((row for row, reading in readings.items() if reading.at_least), None):
            raise table.refusal(bound, role, msg("a dial reading must be a number, not a bound"))
        if not readings:
            raise table.refusal(top, role, msg("column '{heading}' has no readings", heading=heading.text))
        table.remark("unread", [row for row in column if row not in readings])
        steps.append(LoadStep(role, table.header.loads.get(role), readings))
    for before, step in pairwise(steps):
        if step.load and before.load and step.load.number == before.load.number:
            hint = msg(
                "keep one column for each load, or choose one: {form}",
                form=table.source.with_key("columns", "{R: B}"),
            )
            message = msg("two columns in a row are for {load}", load=step.load)
            raise table.refusal(top, step.role, message, hint)
    return steps
