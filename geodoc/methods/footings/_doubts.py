"""What the general bearing-capacity equation takes for granted, and is warned of where it is not so."""

from __future__ import annotations

from geodoc.calc import strength
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import THINNEST
from geodoc.language import msg
from geodoc.methods._shared.beneath import Base

INSTABILITY = {"sliding": "penggeseran", "overturning": "penggulingan"}

_MUCH_WEAKER = 0.25
_USUAL_FACTOR = 1.5
_UNCHECKED = {
    "sliding": msg("sliding is not checked, and its factor is under 1.5; add a footing_stability section"),
    "overturning": msg(
        "overturning is not checked, and its factor is under 1.5; add a footing_stability section"
    ),
}


def warn_of_weak_cover(sheet: Sheet, base: Base, depth_factors: list[str]) -> None:
    """The depth factors take the base's strength for the soil above it."""
    computed = (name for name in depth_factors if not sheet.supplied(name))
    gain = max((1 + sheet[name] if name.endswith("_prime") else sheet[name] for name in computed), default=1)
    if gain < 1.05 or not base.strengths or not base.is_short(base.capacity / gain):
        return
    least = _MUCH_WEAKER * min(it.rank(sheet["q"], 0) for it in base.strengths)
    above = (layer for layer in sheet.scope.soil.layers if layer.bottom < sheet["Df"] + THINNEST)
    weak = (
        layer for layer in above if any(it.rank(sheet["q"], 0) < least for it in strength.estimated(layer))
    )
    if sum(layer.bottom - layer.top for layer in weak) > sheet["Df"] / 2 - THINNEST:
        message = msg("the depth factors count on soil above the base that is much weaker; set them to 1")
        sheet.warn("weak_cover", message)


def warn_of_instability(sheet: Sheet, push: str | None) -> None:
    """Sliding and overturning are no part of a bearing capacity, but a plain lack of either is warned of."""
    factors = {"sliding": sheet["H_max"] / sheet[push]} if push else {}
    offsets = [(side, name) for side, name in (("B", "e_B"), ("L", "e_L")) if sheet.acts(name)]
    if offsets:
        factors["overturning"] = min(sheet[side] / (2 * sheet[name]) for side, name in offsets)
    for label, factor in factors.items():
        sheet.omit(label)
        if factor < _USUAL_FACTOR and not sheet.scope.is_left_to_others(label):
            sheet.warn("unstable", _UNCHECKED[label], INSTABILITY[label])
