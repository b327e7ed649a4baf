"""A wall on a thin crust. The check of weak ground takes a still, upright load, and does not see it slide."""

from __future__ import annotations

from geodoc.calc import strength
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import THINNEST
from geodoc.calc.strength import Strength
from geodoc.language import msg
from geodoc.methods.walls import _wall_base
from geodoc.methods.walls._wall_base import Loading


def warn_if_thin(sheet: Sheet, loadings: list[Loading]) -> None:
    for layer in sheet.scope.soil.layers:
        share = (layer.top - sheet["Df"]) / (sheet["B"] / 2)
        ways = strength.chosen(sheet, strength.estimated(layer)) if THINNEST < share < 1 else []
        if any(_may_fail(sheet, way, share, loadings) for way in ways):
            message = msg(
                "layer {layer} lies so near the base that the wall may slide or sink on it; "
                "check it with that layer's c_f and phi_f",
                layer=layer.number,
            )
            sheet.warn(
                "thin_crust",
                message,
                layer.number,
            )


def _may_fail(sheet: Sheet, way: Strength, share: float, loadings: list[Loading]) -> bool:
    """Each factor is taken to grow from that on the weak layer itself to the wall's own, over B/2."""
    trial = sheet.trial()
    way.put_on(trial, "c_f", "phi_f")
    if not sheet.has("gamma_buoyant"):
        trial.put("gamma_buoyant", sheet["gamma_f"] / 2)
    _wall_base.resist(trial, loadings)
    for loading in loadings:
        for name in ("SF_sliding", "SF_bearing"):
            own, weak = sheet[name + loading.suffix], trial[name + loading.suffix]
            required = sheet[loading.names.get(f"{name}_min", f"{name}_min")]
            if name == "SF_bearing" and sheet.has("SF_bearing_spread"):
                own = min(own, sheet["SF_bearing_spread"])
            if weak + share * (own - weak) < required <= own:
                return True
    return False
