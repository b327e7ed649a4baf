"""What an author may have meant by a number that lacks its unit, has another kind, or is unusual."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal

from geodoc.calc.values import Value
from geodoc.language import Message, either, msg
from geodoc.mends import Edit, certain
from geodoc.quantities.digits import Digits
from geodoc.quantities.dimensions import ANGLE, FORCE, LINE_LOAD, NUMBER, STRESS, Dimension
from geodoc.quantities.numbers import Quantity
from geodoc.quantities.systems import SYSTEMS, system_unit
from geodoc.quantities.units import DEGREE, Unit, parse_unit, unit_of

# Those that get mixed up, the likeliest first.
_UNITS = """
    kN/m³ t/m³ kg/m³  kPa t/m² kg/cm² MPa kg/m²  m cm mm  kN ton kg  kN/m t/m kg/cm  kN·m t·m kg·m
    m²/tahun cm²/dt m²/dt  m²/kN cm²/kg m²/MN  cm/dt m/dt  cm² m²  tahun bulan hari  %
"""
HINTS_FOR_LOADS = {
    FORCE: msg("this is the whole load: multiply one per metre by its length, or a pressure by its area"),
    LINE_LOAD: msg("this is a load per metre: divide a whole load by the length that carries it"),
    STRESS: msg("this is a load on each square metre: divide the load by the area that carries it"),
}

Range = tuple[Quantity, Quantity]


def hint_of_a_unit(typed: Digits, dimension: Dimension, usual: Range | None) -> Message:
    """Offers every unit in which the number would be usual: 40 may be kN, or ton."""
    units = [DEGREE] if dimension == ANGLE else _units_of(dimension)
    readings = [Quantity(typed, unit) for unit in units or [system_unit(SYSTEMS["kN"], dimension)]]
    likely = [it for it in readings if _is_within(it, usual)]
    hint = msg("as in {example}", example=either((likely or readings)[:4]))
    if len(likely) == 1 or dimension == ANGLE or not float(typed):
        label = (likely or readings)[0].unit.label
        return certain(hint, Edit(None, label if dimension == ANGLE else f" {label}"))
    return hint


def hints_for_another_kind(
    value: Value, dimension: Dimension, usual: Range | None, is_load: bool
) -> list[Message]:
    found = value.unit.dimension
    if not value.typed:
        return []
    if dimension == NUMBER:
        return [msg("leave out the unit")]
    if is_load and {found, dimension} <= {FORCE, LINE_LOAD, STRESS}:
        return [HINTS_FOR_LOADS[dimension]]
    # As kN/m² for kN/m³.
    for power in (2, 3, 1):
        *others, (label, own) = value.unit.parts
        meant = Quantity(value.typed, unit_of([*others, (label, power if own > 0 else -power)]))
        if meant.unit.dimension == dimension and _is_within(meant, usual):
            return [msg("is {meant} meant?", meant=meant)]
    readings = (Quantity(value.typed, unit) for unit in _units_of(dimension))
    likely = [it for it in readings if usual and _is_within(it, usual)]
    return [msg("is {meant} meant?", meant=either(likely[:3]))] if likely else []


def _units_of(dimension: Dimension) -> list[Unit]:
    return [unit for unit in map(parse_unit, _UNITS.split()) if unit.dimension == dimension]


def _is_within(reading: Quantity, usual: Range | None) -> bool:
    return usual is None or usual[0].number <= reading.number <= usual[1].number


def meant_for(value: Value, usual: Range | None) -> Quantity | None:
    """Gives the first other reading of what was typed that lies in the usual range."""
    if usual is None:
        return None
    return next((it for it in _other_readings(value) if _is_within(it, usual)), None)


def _other_readings(value: Value) -> Iterator[Quantity]:
    if not value.typed:
        return
    literal, line = value.typed.literal, value.position.source if value.position else ""
    if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", literal):
        yield Quantity(Digits(literal.replace(".", "")), value.unit)
    if literal.isdigit() and len(literal) > 3 and re.search(rf"{literal[:-3]}[.,]{literal[-3:]}", line):
        yield Quantity(Digits.of(Decimal(literal).scaleb(-3), scientific=False), value.unit)
    for unit in _units_of(value.unit.dimension):
        if not unit.same_size(value.unit):
            yield Quantity(value.typed, unit)
