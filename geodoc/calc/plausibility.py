"""A number that no real soil or structure has, and the slip that may have made it."""

from __future__ import annotations

import re

from geodoc.calc.declarations import Number
from geodoc.calc.other_readings import meant_for
from geodoc.calc.records import Caution
from geodoc.calc.values import Value
from geodoc.language import NOTHING, msg
from geodoc.quantities.dimensions import STRESS
from geodoc.quantities.numbers import Quantity
from geodoc.quantities.units import parse_unit

_LEAST_IN_KG_PER_M2 = 0.1  # kPa
_GREAT_IN_ROCK = frozenset({"c", "c_u", "q_u", "c_f", "c_a", "phi", "phi_f", "E", "sigma_p", "OCR", "N"})


def doubt_about(value: Value, declared: Number, *, is_rock: bool = False) -> Caution | None:
    """Gives the warning that a typed value calls for, if any."""
    if not (value.typed and value.position and value.number and declared.usual_range):
        return None
    least, most = declared.usual_range
    is_high = value.number > most.number * (1 + 1e-9) and not (is_rock and value.name in _GREAT_IN_ROCK)
    meant = meant_for(value, declared.usual_range)
    question = msg("; is {meant} meant?", meant=meant) if meant else NOTHING
    if is_high or value.number < least.number * (1 - 1e-9 if least.number > 0 else 1):
        message = msg(
            "{name} = {value} is outside the usual {usual}{question}",
            name=value.name,
            value=value.printed,
            usual=declared.usual_in_words,
            question=question,
        )
        if meant:
            return Caution("likely_slip", message, value.position, details=(value, least, most, meant))
        return Caution("unusual", message, value.position, details=(value, least, most))
    if value.unit.label == "kg/m²" and 0 < value.number < _LEAST_IN_KG_PER_M2:
        meant = Quantity(value.typed, parse_unit("kg/cm²"))
        message = msg("{name} = {value} is next to nothing", name=value.name, value=value.printed)
        message += msg("; is {meant} meant?", meant=meant)
        return Caution("next_to_nothing", message, value.position, details=(value, meant))
    if declared.is_load and meant and _may_be_thousands(value):
        message = msg(
            "{name} = {value} is read with a decimal mark{question}",
            name=value.name,
            value=value.printed,
            question=question,
        )
        return Caution("decimal_mark", message, value.position, details=(value, meant))
    return None


def _may_be_thousands(value: Value) -> bool:
    """Nobody gives a small load to three decimals of which the last is 0."""
    small = 1 if value.unit.dimension == STRESS else 50  # kPa; kN, or kN·m
    return (
        bool(value.typed and re.fullmatch(r"[1-9]\d{0,2}\.\d\d0", value.typed.literal))
        and value.number < small
    )
