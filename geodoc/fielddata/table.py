"""A table of readings. It never drops, fills or guesses a value without saying so."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, TypeVar, cast

from geodoc.diagnostics import Fault, Position, ProjectError
from geodoc.fielddata.cells import digits_of, is_an_error, is_blank, number_reader, tidied
from geodoc.fielddata.grid import Cell, Grid, column_letters
from geodoc.fielddata.headers import (
    Header,
    Layout,
    Role,
)
from geodoc.fielddata.headings import COUNTS, Heading, folded, unit_in
from geodoc.fielddata.scales import Scale, has_a_stray_factor
from geodoc.fielddata.source import Source
from geodoc.immutable import immutable
from geodoc.language import Message, both, msg
from geodoc.quantities.digits import Digits
from geodoc.quantities.dimensions import NUMBER, TIME
from geodoc.quantities.numbers import DoubtfulMark, NumberReader
from geodoc.quantities.systems import SYSTEMS, describe, system_unit
from geodoc.quantities.units import NO_UNIT, PERCENT, Unit, parse_unit

_AT_LEAST = re.compile(r"(?:>=?|≥)\s*(.+)|(.+?)\s*\+|([0-9]+)\s*/\s*[0-9.,]+\s*(?:cm|\")?")
SPAN = re.compile(r"(-?[0-9][0-9.,]*)\s*(?:-|–|s/?d)\s*(-?[0-9][0-9.,]*)")
_MINUTES = re.compile(r"([0-9]{1,2}) ?[°o] ?([0-5]?[0-9])['’′]")  # 12°30′
_CLOCK = re.compile(r"(?:([0-9]{1,3}) days?, )?([0-9]{1,3}):([0-5][0-9]):([0-5][0-9])")
_SECOND = parse_unit("detik")
_CODE = re.compile(r"-9{2,}(\.[09]*|\.25)?|9{3,}(\.[09]*)?")
_PASS_THROUGH_CODES = ("JHP", "R")  # these may well come to 999, and must keep their order anyway

T = TypeVar("T")

_A_FRICTION = re.compile(r"^(f_?s|HS|LF|JH[PL]|Tf)\b|gesekan|hambatan|friction", re.I)


@immutable
class Reading:
    digits: Digits  # as the file has them
    unit: Unit
    at_least: bool = False  # ">250": the instrument could show no more

    @property
    def number(self) -> float:
        return float(self.digits) * self.unit.factor

    @property
    def said(self) -> Message:
        """Gives its digits for a message."""
        return both(self.digits.literal, self.digits.literal.replace(".", ","))


Readings = dict[int, Reading | None]

# A sample was taken and no test made; or the sampler sank under the weight of the hammer or the rods.
_INSTEAD_OF_BLOWS = {
    **dict.fromkeys(["uds", "ud", "ds", "undisturbed", "tabung", "core", "coring"]),
    **dict.fromkeys(["woh", "wor"], Reading(Digits("0"), NO_UNIT)),
}


@dataclass(frozen=True)
class Column:
    heading: Heading
    unit: Unit
    unit_from: Literal["file", "project", "default", "neighbour"]
    holds_words: bool = False
    scale: Scale | None = None  # by which its cells are multiplied

    def scaled(self, digits: Digits) -> Digits:
        return self.scale.times(digits) if self.scale else digits


@dataclass(eq=False)
class FieldTable:
    source: Source
    layout: Layout
    header: Header
    rows: list[int] = field(default_factory=list)  # of the grid, those that have a first role
    columns: dict[str, Column] = field(default_factory=dict)  # those that have been read
    remarks: dict[str, list[int]] = field(default_factory=dict)  # by code, the rows that they are about
    unread: list[Heading] = field(default_factory=list)  # columns of numbers that should have been understood
    guessed: dict[str, Heading] = field(default_factory=dict)  # by a letter in the other case, and no unit
    other_case: dict[str, str] = field(default_factory=dict)  # likewise, but with a unit: that letter
    unapplied: dict[str, Heading] = field(default_factory=dict)  # with what may be a factor, and is left out
    _made: dict[Hashable, object] = field(default_factory=dict)

    @property
    def grid(self) -> Grid:
        return self.header.grid

    def once(self, key: Hashable, make: Callable[[], T]) -> T:
        """Makes something of the table once, and keeps it for every case and section that reads the file."""
        if key not in self._made:
            self._made[key] = make()
        return cast(T, self._made[key])

    def has(self, role: str) -> bool:
        return role in self.header.roles

    def remark(self, code: str, rows: list[int]) -> None:
        if rows:
            self.remarks[code] = sorted(
                {*self.remarks.get(code, []), *(self.grid.numbers[row] for row in rows)}
            )

    def position(self, row: int, role: str) -> Position:
        return self.grid.position(row, self.header.roles[role][0].index)

    def refusal(self, row: int, role: str, message: Message, *hints: Message) -> ProjectError:
        return self.grid.refusal(row, self.header.roles[role][0].index, message, *hints)

    def is_declared_missing(self, row: int, role: str) -> bool:
        index = self.header.roles[role][0].index
        cell, codes = self.grid.cell(row, index), self.source.missing or ()
        if isinstance(cell, float):
            return cell == self.grid.voids.get(index) or f"{cell:g}" in (_plain_code(code) for code in codes)
        return _plain_code(cell) in map(_plain_code, codes)

    def read(self, role: str, *, default_unit: str | None = None, counted: bool = False) -> Readings:
        """Gives a column by its rows, with None for no reading. One that no method needs is never judged.

        A `counted` one is in divisions of a dial, whatever its header says.
        """
        declared = self._declared(role)
        if counted:
            column = Column(self.header.roles[role][0], NO_UNIT, "file")
        else:
            column = self._column(declared, self.header.roles[role], default_unit or declared.default_unit)
        return self.read_as(role, column)

    def read_as(self, role: str, column: Column) -> Readings:
        self.columns[role] = column
        index = column.heading.index
        self.remark("errors", [row for row in self.rows if is_an_error(self.grid.cell(row, index))])
        found = {row: self._reading(row, role, column) for row in self.rows}
        self.remark("at_least", [row for row, reading in found.items() if reading and reading.at_least])
        return found

    def _declared(self, role: str) -> Role:
        return next(known for known in self.layout.roles if known.name == role.partition("@")[0])

    def stated_unit(self, role: str) -> Unit | None:
        """Gives the unit that the project names for a column, or else the one in its header."""
        in_the_header = (
            unit_in(text) for heading in self.header.roles.get(role, [])[:1] for text in heading.units
        )
        return dict(self.source.units).get(role) or next(filter(None, in_the_header), None)

    @cached_property
    def numbers(self) -> NumberReader:
        indices = [heading.index for headings in self.header.roles.values() for heading in headings]
        cells = (self.grid.cell(row, index) for row in self.rows for index in indices)
        return number_reader(cells, self.source.decimal)

    def _column(self, role: Role, headings: list[Heading], default: str | None) -> Column:
        heading, *others = headings
        top = self.header.rows.start
        if others:
            message = msg(
                "both '{first}' and '{second}' could be {name}",
                first=heading.text,
                second=others[0].text,
                name=role.name,
            )
            form = self.source.with_key("columns", f"{{{role.name}: {column_letters(heading.index)}}}")
            hint = msg("choose one by its header or its letter, as in {form}", form=form)
            raise self.grid.refusal(
                top,
                others[0].index,
                message,
                hint,
            )
        if role.dimension == NUMBER:
            self.refuse_a_share(role.name, heading)
            return Column(heading, NO_UNIT, "file", scale=self.scale_of(role.name, heading, None, None))
        stated = next(filter(None, map(unit_in, heading.units)), None)
        named = dict(self.source.units).get(role.name)
        scale = self.scale_of(role.name, heading, stated, named)
        example = default or system_unit(SYSTEMS["kN"], role.dimension, "menit").label
        unit = named or stated
        hint = msg(
            "give it in the project, as in {form}",
            form=self.source.with_key("units", f"{{{role.name}: {example}}}"),
        )
        if unit is None and (default is None or not all(map(self._is_no_unit, heading.units))):
            message = msg("column '{heading}' has no unit that can be read", heading=heading.text)
            raise self.grid.refusal(top, heading.index, message, hint)
        unit = unit or parse_unit(default or "")
        if unit.dimension != role.dimension:
            message = msg(
                "{name} must be {dimension}, but '{heading}' is in {unit}",
                name=role.name,
                dimension=describe(role.dimension),
                heading=heading.text,
                unit=unit.label,
            )
            raise self.grid.refusal(top, heading.index, message, hint)
        return Column(heading, unit, "project" if named else "file" if stated else "default", scale=scale)

    def refuse_a_share(self, name: str, heading: Heading) -> None:
        if name in COUNTS and (heading.is_a_share or dict(self.source.units).get(name) is PERCENT):
            message = msg(
                "{name} counts blows, but '{heading}' is a share, such as porosity",
                name=name,
                heading=heading.text,
            )
            raise self.grid.refusal(
                self.header.rows.start, heading.index, message, msg("leave that column unread")
            )

    def scale_of(self, name: str, heading: Heading, stated: Unit | None, named: Unit | None) -> Scale | None:
        """Gives the header's scale. The project's unit must be the header's, or else hold that scale too."""
        scale, top, unit = heading.scale, self.header.rows.start, named or stated
        if scale and not scale.is_clear:
            message = msg("the factor in '{heading}' can be read in two ways", heading=heading.text)
            hint = msg("write it in the brackets of the unit, as in Cv (×10^-4 cm²/dt) or E (×10^3 kPa)")
            raise self.grid.refusal(top, heading.index, message, hint)
        if scale and scale.may_be_a_formula and self._is_worked_out(name, heading):
            self.unapplied[name], scale = heading, None
        elif has_a_stray_factor(heading.texts, unit or NO_UNIT, unit_in):
            self.unapplied[name] = heading
        if scale and scale.unit and scale.unit.dimension != (unit or NO_UNIT).dimension:
            scale = None  # the sieve of "Lolos (0,001 mm) (%)"
        if not (stated and named and stated.dimension == named.dimension) or stated.same_size(named):
            return scale
        if scale and scale.is_held_by(named, stated):
            return None
        message = msg(
            "the file has {name} in {stated}, but the project says {named}",
            name=name,
            stated=f"{scale} {stated.label}" if scale else stated.label,
            named=named.label,
        )
        raise self.grid.refusal(top, heading.index, message, msg("mend whichever is wrong"))

    def _is_worked_out(self, name: str, heading: Heading) -> bool:
        """An author's own table has no roles, but may be a sondir's sheet all the same."""
        return self._declared(name).is_worked_out or bool(_A_FRICTION.search(heading.text))

    def _is_no_unit(self, text: str) -> bool:
        """Tells what stands in brackets for another reason: a symbol, a name, or the column's number."""
        symbols, words = self.layout.names
        return folded(text) in symbols | words or bool(re.fullmatch(r"[\d\s=+*x×:-]*|[IV]+", text))

    def _reading(self, row: int, role: str, column: Column) -> Reading | None:
        cell = self.grid.cell(row, column.heading.index)
        if self.is_declared_missing(row, role) or (isinstance(cell, str) and is_blank(cell)):
            return None
        if isinstance(cell, str) and column.unit is NO_UNIT and (word := folded(cell)) in _INSTEAD_OF_BLOWS:
            return _INSTEAD_OF_BLOWS[word]
        try:
            reading = self._number(cell, column.unit, row)
        except Fault as fault:
            message = msg("column '{heading}': {message}", heading=column.heading.text, message=fault.message)
            raise self.refusal(row, role, message, *self._hints_for(fault, cell)) from None
        code = reading.digits.literal
        is_plausible = role.partition("@")[0] in _PASS_THROUGH_CODES and float(code) < 1000 and code[0] != "-"
        if self.source.missing is None and _CODE.fullmatch(code) and not (is_plausible or role == "t"):
            hint = msg(
                "if so, write {form}; if it is a reading, `missing: []`",
                form=self.source.with_key("missing", code),
            )
            message = msg("{code} looks like a code for a missing value", code=code)
            raise self.refusal(row, role, message, hint)
        return replace(reading, digits=column.scaled(reading.digits)) if column.scale else reading

    def _hints_for(self, fault: Fault, cell: Cell) -> list[Message]:
        if isinstance(fault, DoubtfulMark):
            form = self.source.with_key("decimal", "comma")
            return [msg("name its decimal mark, comma or point, as in {form}", form=form)]
        if str(cell).isalpha():
            form = self.source.with_key("missing", str(cell))
            return [msg("if it stands for no value, write {form}", form=form)]
        return []

    def _number(self, cell: Cell, unit: Unit, row: int) -> Reading:
        if isinstance(cell, float):
            return Reading(digits_of(cell), unit)
        text = tidied(cell)
        if unit.dimension == TIME and (clock := _CLOCK.fullmatch(text)):
            days, hours, minutes, seconds = (int(part or 0) for part in clock.groups())
            return Reading(Digits(str(((days * 24 + hours) * 60 + minutes) * 60 + seconds)), _SECOND)
        if unit.label == "°" and (angle := _MINUTES.fullmatch(text)):
            return Reading(digits_of(round(int(angle[1]) + int(angle[2]) / 60, 3)), unit)
        if unit.dimension != TIME and (span := SPAN.fullmatch(text)):
            if cell is not self.grid.cell(row, self.header.roles[self.layout.roles[0].name][0].index):
                raise Fault(msg("expected one number, found '{text}'", text=text[:40]))
            self.remark("span", [row])
            return self._number(
                sum(float(self.numbers.read(end).digits) for end in span.groups()) / 2, unit, row
            )
        bound = _AT_LEAST.fullmatch(text)
        if bound and bound[3] and unit is not NO_UNIT:  # 50/12 is a blow count's way to say so
            bound = None
        try:
            quantity = self.numbers.read(next(filter(None, bound.groups())) if bound else text)
        except DoubtfulMark:
            raise
        except Fault:
            raise Fault(msg("'{text}' is not a number", text=text[:40])) from None
        if quantity.unit.dimension == unit.dimension == TIME:  # forms run from "6 detik" to "24 jam"
            return Reading(quantity.digits, quantity.unit)
        if quantity.unit is not NO_UNIT and not quantity.unit.same_size(unit):
            raise Fault(
                msg("'{text}' is not in {unit}", text=text[:40], unit=unit.label or msg("plain numbers"))
            )
        return Reading(quantity.digits, unit, bound is not None)


def _plain_code(text: str) -> str:
    return re.sub(r"[.,]0*$", "", text.strip()).replace(",", ".")
