"""The ground under a wall or a reinforced block: its strength, its bearing factors, and what lies below."""

from __future__ import annotations

from geodoc.algebra.equation import condition, equation
from geodoc.calc import strength
from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.catalogue.soil import PROPERTIES, WATER
from geodoc.calc.declarations import Declared
from geodoc.calc.lacking import asking_for
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import Layer
from geodoc.calc.strength import Strength
from geodoc.diagnostics import refusal
from geodoc.language import msg
from geodoc.methods._shared import beneath, both_ways, spreading
from geodoc.methods._shared.beneath import Base

# The factors of Vesic (1973).
N_Q = equation("N_q = tan(45° + phi_f/2)^2*exp(pi*tan(phi_f))")
N_C = equation("N_c = (N_q - 1)*cot(phi_f)")
UNDRAINED = equation("N_c = pi + 2", form="undrained")
N_GAMMA = equation("N_gamma = 2*(N_q + 1)*tan(phi_f)")

TOPPLED = equation("SF_bearing = 0")
BEARING_BELOW = equation("SF_bearing_spread = q_spread/sigma")
BEARS_BELOW = condition("SF_bearing_spread >= SF_bearing_min")


def strengths(sheet: Sheet, layer: Layer) -> list[Strength]:
    """Gives the ways to calculate the ground. What `given` does not say of it is this layer's."""
    if not sheet.has("gamma_f") and "gamma" in layer.values:
        sheet.values["gamma_f"] = layer.values["gamma"].alias(name="gamma_f")
    ways = both_ways.strengths(sheet, layer, "c_f", "phi_f")
    if sheet.scope.soil.is_profile and not ways:
        message = asking_for("c", msg("layer {layer} needs c and phi, or c_u", layer=layer.number))
        raise refusal(message, layer.position, msg("c: 0 kPa for none"))
    return ways


def bearing_factors(sheet: Sheet) -> None:
    for formula in (N_Q, N_C, N_GAMMA) if sheet["phi_f"] else (UNDRAINED,):
        sheet.evaluate(formula)


def check_the_ground_below(sheet: Sheet, base: Base, pressure: str) -> None:
    """`pressure` names that under the base."""
    if beneath.governing(sheet, base):
        sheet.evaluate(BEARING_BELOW, {} if pressure == "sigma" else {"sigma": pressure}, fixed=True)
        sheet.check("beneath", BEARS_BELOW)
    if "phi_f" not in sheet.given and (layer := sheet.scope.soil.at(base.depth(sheet))):
        beneath.warn_if_undrained_governs(sheet, base, layer)


INPUTS: dict[str, Declared] = {
    "gamma_f": PROPERTIES["gamma"].like("moist unit weight of the foundation", "berat volume tanah dasar"),
    "c_f": PROPERTIES["c"].like("cohesion of the foundation", "kohesi tanah dasar"),
    "phi_f": PROPERTIES["phi"].like("friction angle of the foundation", "sudut gesek tanah dasar"),
    "strength": strength.CHOICE,
    **WATER,
}
INTERMEDIATES = {
    **spreading.INTERMEDIATES,
    "gamma_f_e": CATALOGUE["gamma_e"].like(
        "effective unit weight of the foundation", "berat volume efektif tanah dasar"
    ),
    "SF_bearing_spread": CATALOGUE["SF_bearing"].like(
        "safety factor on the ground below", "faktor keamanan dukung tanah di bawahnya", "SF_dukung_s"
    ),
}
CHECKS = {
    "sliding": "penggeseran",
    "overturning": "penggulingan",
    "kern": "eksentrisitas",
    "bearing": "daya dukung",
    "beneath": "daya dukung tanah di bawahnya",
}
OMISSIONS = {"global": "stabilitas global", "settlement": "penurunan", **both_ways.OMISSIONS}
