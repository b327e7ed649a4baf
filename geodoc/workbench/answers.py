"""A filled-in form, checked and turned into a section. It holds only what the user typed."""

from __future__ import annotations

import re
from collections.abc import Mapping

from geodoc.algebra.parser import is_reference
from geodoc.calc.accelerations import as_share_of_gravity, is_acceleration
from geodoc.calc.declarations import Choice, Declared, Number
from geodoc.calc.method import Method
from geodoc.calc.values import Origin, typed_value
from geodoc.diagnostics import Fault, ProjectError
from geodoc.language import joined, msg, translated
from geodoc.project.yaml_reader import parse_tree
from geodoc.quantities.numbers import NumberReader, looks_like_number
from geodoc.quantities.units import NO_UNIT
from geodoc.workbench.asking import Refused
from geodoc.workbench.writing import Plain, plain

_BETWEEN_VALUES = re.compile(r";|,\s")
# Whoever fills in a form does not think of the file's decimal mark, so 1.250 is never settled by that.
_WITHOUT_A_HABIT = NumberReader(seen=frozenset(",."))


def inputs(method: Method, typed: Mapping[str, str], units: Mapping[str, str]) -> dict[str, Plain]:
    """Gives a section's `given` and `sweep`. A refusal has a message for each box that is wrong."""
    given: dict[str, Plain] = {}
    sweep: dict[str, Plain] = {}
    faults = {}
    for name, text in typed.items():
        try:
            if name not in method.declared:
                raise Fault(msg("this method has no such input"))
            values = _values(name, method.declared[name], text, units.get(name, ""))
        except Fault as fault:
            faults[name] = translated(joined([fault.message, *fault.hints], "; "))
        else:
            (sweep if values[1:] else given)[name] = values if values[1:] else values[0]
    if faults:
        raise Refused(msg("Mend the marked values first."), fields=faults)
    return {key: it for key, it in (("given", given), ("sweep", sweep)) if it}


def _values(name: str, declared: Declared, text: str, unit: str) -> list[Plain]:
    if isinstance(declared, Number):
        parts = [part.strip() for part in _BETWEEN_VALUES.split(text) if part.strip()] or [text]
        if len(parts) > 1 and not any(map(is_reference, parts)):  # in "150; 200 cm", both are in cm
            unit = _unit_of(parts[-1]) or unit
        return [number(name, declared, part, unit) for part in parts]
    if isinstance(declared, Choice):
        if text not in declared.options:
            raise Fault(msg("choose one from the list"))
        return [text]
    try:
        return [plain(parse_tree(text, name))]
    except ProjectError as error:
        raise Fault(error.diagnostics[0].message, *error.diagnostics[0].hints) from None


def number(name: str, declared: Number, text: str, unit: str) -> str:
    """Gives it as it was typed, with the box's unit unless it has its own. Raises a Fault."""
    if is_reference(text):
        return text
    if not _unit_of(text):
        text += unit if unit == "°" else f" {unit}".rstrip()
    quantity = _WITHOUT_A_HABIT.read(text)
    quantity = as_share_of_gravity(quantity) if is_acceleration(name) else declared.completed(quantity)
    declared.admit(typed_value(name, quantity, Origin.GIVEN))
    return " ".join(text.split())


def _unit_of(text: str) -> str:
    if not looks_like_number(text):
        raise Fault(msg("'{text}' is not a number", text=text[:40]))
    unit = NumberReader(declared=",").read(text).unit
    try:
        _WITHOUT_A_HABIT.read(text)
    except Fault as fault:
        hint = msg("leave out the mark for thousands, or add a zero after the decimals")
        raise Fault(fault.message, hint) from None
    return "" if unit is NO_UNIT else unit.label
