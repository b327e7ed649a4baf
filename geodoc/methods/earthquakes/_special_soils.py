"""The soils that make a site SE whatever its means are, or that call for a study of their own as SF."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable

from geodoc.calc import strength
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import THINNEST, Layer
from geodoc.language import msg

_PEAT = re.compile(r"gambut|peat", re.I)
_LOOSE = 15  # blows, under which submerged sand commonly liquefies
_LIQUEFIES_TO = 20  # m


def thickness(strata: Iterable[Layer], test: Callable[[Layer], bool]) -> float:
    return round(sum(layer.bottom - layer.top for layer in strata if test(layer)), 9)


def soft_clay(sheet: Sheet, strata: list[Layer], site: str) -> float:
    """Gives the thickness of clay with PI > 20, w ≥ 40 % and cu < 25 kPa. Warns if data hide more."""

    def is_soft(layer: Layer, if_unknown: bool) -> bool:
        index, water, cohesion = _number(layer, "PI"), _number(layer, "w"), _cohesion(layer)
        tests = (
            if_unknown if index is None else index > 0.2,
            if_unknown if water is None else water >= 0.4,
            (if_unknown and layer.is_soft) if cohesion is None else cohesion < 25,
        )
        return layer.kind != "sand" and all(tests)

    sheet.scope.read.update(("PI", "w", "c_u", "q_u", "organic"))
    known = thickness(strata, lambda it: is_soft(it, False))
    if site != "SE" and known <= 3 < thickness(strata, lambda it: is_soft(it, True)):
        message = msg("over 3 m of clay is soft, and would make the site SE; give its PI, w and c_u")
        sheet.warn("may_be_soft", message)
    return known


def warn_of_special(sheet: Sheet, strata: list[Layer]) -> None:
    water = sheet["water_table"] if sheet.has("water_table") else None
    found = {
        "peat": thickness(strata, _is_peat) > 3,
        "plastic": thickness(strata, lambda it: (_number(it, "PI") or 0) > 0.75) > 7.5,
        "thick": thickness(strata, lambda it: (_cohesion(it) or 50) < 50) > 35,
        "loose": water is not None and any(_may_liquefy(layer, water) for layer in strata),
    }
    for code in filter(found.__getitem__, found):
        sheet.warn(
            code,
            msg("the site may be of class SF, which needs a study of its own: {cause}", cause=_CAUSES[code]),
        )
    clays = [layer for layer in strata if layer.kind is None or layer.is_cohesive]
    lacking = {
        "water_table": water is None and any(not layer.is_cohesive for layer in strata),
        **{name: any(name not in layer.values for layer in clays) for name in ("PI", "w")},
        "c_u": any(_cohesion(layer) is None for layer in clays),
    }
    sheet.options |= {f"lacks_{name}": "data" for name in lacking if lacking[name]}


def warn_of_weak_clay(sheet: Sheet, strata: list[Layer], site: str) -> None:
    """Warns where clay is most of the ground, and its harmonic mean cu gives a softer class."""
    tested = [(it, clay.c) for it in strata if (clay := strength.undrained(strength.measured(it.values)))]
    depth = sum(layer.bottom - layer.top for layer, _ in tested)
    if depth > sheet["z_bottom"] / 2 and all(c for _, c in tested):
        mean = depth / sum((layer.bottom - layer.top) / min(c, 250) for layer, c in tested)
        by_strength = "SE" if mean < 50 else "SD" if mean < 100 else "SC"
        if by_strength > site:
            message = msg(
                "by its clay's c_u the site is {site}, and the softer class counts; give `class`",
                site=by_strength,
            )
            sheet.warn("weak_clay", message, by_strength)


def _number(layer: Layer, name: str) -> float | None:
    return layer.values[name].number if name in layer.values else None


def _cohesion(layer: Layer) -> float | None:
    clay = strength.of_clay(layer)
    return clay.c if clay else None


def _is_peat(layer: Layer) -> bool:
    return bool(_PEAT.search(layer.title)) or (_number(layer, "organic") or 0) >= 0.25


def _may_liquefy(layer: Layer, water: float) -> bool:
    count = _number(layer, "N")
    is_within = layer.bottom > water + THINNEST and layer.top < _LIQUEFIES_TO
    return is_within and layer.can_liquefy and count is not None and count < _LOOSE


_CAUSES = {
    "peat": msg("it has over 3 m of peat or highly organic soil"),
    "plastic": msg("it has over 7.5 m of clay with PI above 75"),
    "thick": msg("it has over 35 m of clay with c_u under 50 kPa"),
    "loose": msg("loose sand lies under the water, and may liquefy"),
}
NOTES = {f"lacks_{name}": ("data",) for name in ("water_table", "PI", "w", "c_u")}
