"""What kind of soil a layer is: by its data or its name."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping

from geodoc.calc.values import Value

COHESIVE = ("clay", "clayey_silt")
KINDS = (*COHESIVE, "sandy_silt", "sand")

UNDRAINED_ANGLE = math.radians(10.001)  # up to which a test on clay has measured total stresses

_NOUNS = {
    "clay": "lempung liat gambut lumpur clay peat mud batulempung claystone mudstone shale",
    "silt": "lanau silt",
    "sand": "pasir kerikil sirtu sand gravel",
}
# But not "coklat muda", mudstone or "lempung anorganik".
_SOFT = re.compile(
    r"lunak|gambut|soft|peat|(?<!batu)(?<!batu )lumpur|\bmud(dy)?\b|(?<![ai]n)(?<!non)(?<!non[ -])organi[kc]",
    re.I,
)
_SANDY = re.compile(r"pasir|sand")
_FINE = re.compile(r"lempung|lanau|liat|lumpur|clay|silt|mud(dy)?\b", re.I)
_ROCK = re.compile(r"\b(batu\w*|cadas|breksi|andesit|tuf+a?|\w*rock|\w*stone|shale|beton|concrete)\b", re.I)


def kind_of(values: Mapping[str, Value], name: str) -> str | None:
    """Gives one of the KINDS, or None if nothing about the layer tells."""
    if values.keys() & {"c_u", "q_u"} or ("phi" in values and values["phi"].number <= UNDRAINED_ANGLE):
        return "clay"
    if named := kind_named(name):
        return named
    if values.keys() & {"Cc", "c_v", "Ca"} or ("PI" in values and values["PI"].number >= 0.11):
        return "clay"
    return "sand" if values.keys() & {"Dr", "phi_cv"} else None


def kind_named(name: str) -> str | None:
    """Goes by the first noun, since "berpasir" and "silty" only describe it."""
    for word in re.findall(r"[a-z]+", name.lower()):
        for noun, spellings in _NOUNS.items():
            if word in spellings.split():
                silt = "sandy_silt" if _SANDY.search(name.lower()) else "clayey_silt"
                return silt if noun == "silt" else noun
    return None


def is_named_clean_sand(name: str) -> bool:
    return kind_named(name) == "sand" and not _FINE.search(name)


def is_soft(values: Mapping[str, Value], name: str) -> bool:
    """Tells whether anything but a measured strength shows the soil to be soft."""
    limits = {"e0": 1.5, "Cc": 0.5, "w": 0.7, "organic": 0.25}
    return bool(_SOFT.search(name)) or any(
        key in values and values[key].number >= least for key, least in limits.items()
    )


def is_rock(values: Mapping[str, Value], name: str) -> bool:
    """Tells rock, which is rightly far stronger and stiffer than soil, from soil with a slip in a unit."""
    weight, friction, stiffness = (values.get(key) for key in ("gamma", "phi", "E"))
    if _ROCK.search(name) or (stiffness and stiffness.unit.label == "GPa"):
        return True
    if weight and not 20 <= weight.number < 21:  # kN/m³
        return weight.number >= 21
    is_in_pascals = "c" in values and values["c"].unit.label.endswith("Pa")
    return bool(friction and friction.number >= math.radians(29.99) and is_in_pascals)
