"""The pint registry, and the dimensions that geodoc knows by name."""

from pathlib import Path
from typing import Any, TypeAlias, cast

import pint
from pint.util import UnitsContainer

from geodoc.language import msg

REGISTRY: pint.UnitRegistry[Any] = pint.UnitRegistry(Path(__file__).with_name("units.txt"))

Dimension: TypeAlias = UnitsContainer

NUMBER = UnitsContainer()
FORCE = UnitsContainer({"[force]": 1})
LENGTH = UnitsContainer({"[length]": 1})
TIME = UnitsContainer({"[time]": 1})
ANGLE = UnitsContainer({"[angle]": 1})


def powers(dimension: Dimension) -> dict[str, float]:
    """Gives the exponent of each base dimension that it has."""
    return cast(dict[str, float], dict(dimension))


def product(*factors: tuple[Dimension, float]) -> Dimension:
    """Multiplies powers of dimensions. Exponents are rounded, so that a cube root cubed is whole."""
    exponents: dict[str, float] = {}
    for dimension, power in factors:
        for base, exponent in powers(dimension).items():
            exponents[base] = exponents.get(base, 0) + exponent * power
    whole = {base: round(e) if abs(e - round(e)) < 1e-9 else round(e, 12) for base, e in exponents.items()}
    return UnitsContainer({base: exponent for base, exponent in whole.items() if exponent})


STRESS = product((FORCE, 1), (LENGTH, -2))
UNIT_WEIGHT = product((FORCE, 1), (LENGTH, -3))
LINE_LOAD = product((FORCE, 1), (LENGTH, -1))
MOMENT = product((FORCE, 1), (LENGTH, 1))
AREA = product((LENGTH, 2))
VOLUME = product((LENGTH, 3))
COMPRESSIBILITY = product((STRESS, -1))
VELOCITY = product((LENGTH, 1), (TIME, -1))
DIFFUSIVITY = product((LENGTH, 2), (TIME, -1))

NAMES = {
    NUMBER: msg("a bare number"),
    ANGLE: msg("an angle"),
    FORCE: msg("a force"),
    LENGTH: msg("a length"),
    TIME: msg("a time"),
    STRESS: msg("a pressure"),
    UNIT_WEIGHT: msg("a unit weight"),
    LINE_LOAD: msg("a force per length"),
    VELOCITY: msg("a velocity"),
    AREA: msg("an area"),
    VOLUME: msg("a volume"),
    MOMENT: msg("a moment"),
}
