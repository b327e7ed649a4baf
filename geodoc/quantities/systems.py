"""The sets of units that fit together, one of which a report is written in."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from geodoc.language import Message, msg, verbatim
from geodoc.quantities.dimensions import FORCE, NAMES, NUMBER, STRESS, TIME, Dimension, powers
from geodoc.quantities.units import Unit, parse_unit, unit_of


@dataclass(frozen=True, eq=False)
class UnitSystem:
    force: str
    length: str
    named: dict[Dimension, str]  # units that have a name of their own


SYSTEMS = {
    "kN": UnitSystem("kN", "m", {STRESS: "kPa"}),
    "ton": UnitSystem("t", "m", {FORCE: "ton"}),
    "kg": UnitSystem("kg", "cm", {}),
}


@cache
def system_unit(system: UnitSystem, dimension: Dimension, time: str = "detik", angle: str = "°") -> Unit:
    if dimension in system.named:
        return parse_unit(system.named[dimension])
    bases = {"[force]": system.force, "[length]": system.length, "[time]": time, "[angle]": angle}
    return unit_of((label, powers(dimension).get(base, 0)) for base, label in bases.items())


def moment_per_length(system: UnitSystem) -> Unit:
    """Gives kN·m/m, which has the dimension of a force."""
    return unit_of([(system.force, 1), (system.length, 1), (system.length, -1)])


def time_unit(units: Iterable[Unit]) -> str:
    """Gives the first unit of time among these, which a line keeps since a system has none."""
    labels = (label for unit in units for label, _ in unit.parts)
    return next((label for label in labels if parse_unit(label).dimension == TIME), "detik")


def describe(dimension: Dimension) -> Message:
    """Names a dimension in a message: "a pressure (kPa)"."""
    if dimension == NUMBER:
        return NAMES[NUMBER]
    label = system_unit(SYSTEMS["kN"], dimension, "s").label
    if dimension in NAMES:
        return NAMES[dimension] + verbatim(f" ({label})")
    return msg("a quantity in {unit}", unit=label)
