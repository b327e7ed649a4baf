"""A reinforced fill as one block on its foundation: sliding, overturning and bearing."""

from __future__ import annotations

from geodoc.algebra.equation import condition, equation, special_case
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.catalogue.fills import required_factors, safety_factors
from geodoc.calc.declarations import Declared, Number
from geodoc.calc.sheet import Sheet
from geodoc.calc.strength import Strength
from geodoc.language import msg
from geodoc.methods._shared import both_ways, fill, rankine
from geodoc.methods._shared.beneath import Base
from geodoc.methods.walls import _foundation
from geodoc.quantities.dimensions import FORCE, LINE_LOAD
from geodoc.quantities.systems import moment_per_length

WEIGHT = equation("W = gamma*H*L")
THRUST = equation("E = K_a*(gamma*H^2/2 + q*H)")
MOMENT = equation("M = K_a*(gamma*H^3/6 + q*H^2/2)")
BASE_FRICTION = equation("F = min(W*mu, W*tan(2*phi_f/3) + 2*c_f*L/3)")
SLIDING = equation("SF_sliding = F/E")
OVERTURNING = equation("SF_overturning = W*L/(2*M)")

VERTICAL = equation("V = W + q*L")
ECCENTRICITY = equation("e = M/V")
IN_THE_KERN = condition("e <= L/6")
STANDS = condition("e < L/2")
WIDTH = equation("B_prime = L - 2*e")
CAPACITY = equation("q_ult = c_f*N_c + 0.5*gamma_f*B_prime*N_gamma")
ON_CLAY = special_case(CAPACITY, "q_ult = c_f*N_c")
BUOYANT = equation("gamma_f_buoyant = max(gamma_f_sat - gamma_w, 0)")
PARTLY_SUBMERGED = equation("gamma_f_e = gamma_f_buoyant + water_table/B_prime*(gamma_f - gamma_f_buoyant)")
_HEAVIEST_BUOYANT = 13  # kN/m³
CONTACT = equation("sigma = V/B_prime")
BEARING = equation("SF_bearing = q_ult/sigma")

CHECKS = {name: condition(f"SF_{name} >= SF_{name}_min") for name in ("sliding", "overturning", "bearing")}


def stability(sheet: Sheet, ways: list[Strength]) -> None:
    retained = {"gamma": "gamma_r"} if sheet.has("gamma_r") else {}
    if sheet.has("phi_r"):
        sheet.evaluate(rankine.ACTIVE, {"K_a": "K_a_r", "phi": "phi_r"})
        retained["K_a"] = "K_a_r"
    sheet.evaluate(WEIGHT)
    for formula in (THRUST, MOMENT):
        sheet.evaluate(formula, retained)
    for formula in (OVERTURNING, VERTICAL, ECCENTRICITY):
        sheet.evaluate(formula)
    sheet.show_in("M", moment_per_length(sheet.scope.system))
    stands = sheet.holds(STANDS)
    if stands:
        sheet.evaluate(WIDTH)
    both_ways.take_the_weaker(sheet, ways if stands else ways[:1], _slide_and_bear, "c_f", "phi_f")
    _slide(sheet)
    sheet.check("overturning", CHECKS["overturning"])
    sheet.check("kern", IN_THE_KERN)
    if stands:
        _capacity(sheet)
        sheet.evaluate(CONTACT)
        sheet.evaluate(BEARING)
    else:
        sheet.decide("stands", STANDS)
        sheet.evaluate(_foundation.TOPPLED)
    sheet.check("bearing", CHECKS["bearing"])
    if stands:
        demand = sheet["sigma"] * sheet["SF_bearing_min"]
        base = Base({"B": "B_prime"}, ways, sheet["q_ult"], demand, sheet["L"], is_on_the_surface=True)
        _foundation.check_the_ground_below(sheet, base, "sigma")


def _slide_and_bear(sheet: Sheet) -> None:
    """The strength that bears more may still be the one that slides."""
    _slide(sheet)
    _capacity(sheet)


def _slide(sheet: Sheet) -> None:
    sheet.evaluate(BASE_FRICTION)
    sheet.evaluate(SLIDING)
    sheet.check("sliding", CHECKS["sliding"])


def _capacity(sheet: Sheet) -> None:
    _foundation.bearing_factors(sheet)
    if sheet["phi_f"] == 0:
        sheet.evaluate(ON_CLAY)
        return
    is_wet = sheet.has("water_table") and sheet["water_table"] < sheet["B_prime"]
    if is_wet and "gamma_f" not in sheet.given and sheet.has("gamma_f"):
        top = sheet.scope.soil.layers[0].values
        sheet.values["gamma_f_sat"] = top.get("gamma_sat", top["gamma"]).alias(name="gamma_f_sat")
        sheet.evaluate(BUOYANT, fixed=True)
        sheet.evaluate(PARTLY_SUBMERGED, fixed=True)
        sheet.evaluate(CAPACITY, {"gamma_f": "gamma_f_e"})
        return
    sheet.evaluate(CAPACITY)
    if is_wet and sheet["gamma_f"] > _HEAVIEST_BUOYANT:
        message = msg("there is water within B′ of the base; give the buoyant weight as gamma_f")
        sheet.warn("wet_foundation", message)


_FORCE = Number("weight of the block", "berat blok yang diperkuat", LINE_LOAD, "x >= 0", symbol="W_b")

INPUTS: dict[str, Declared] = {
    "gamma_r": fill.INPUTS["gamma"].like(
        "unit weight of the fill behind the block", "berat volume tanah di belakang blok"
    ),
    "phi_r": fill.INPUTS["phi"].like(
        "friction angle of the fill behind the block", "sudut gesek tanah di belakang blok"
    ),
    **_foundation.INPUTS,
    **required_factors(sliding="1,5", overturning="1,5", bearing="1,5"),
}
RESULTS = {
    "K_a_r": CATALOGUE["K_a"].like(
        "active coefficient behind the block", "koefisien tekanan aktif tanah di belakang blok"
    ),
    "W": _FORCE,
    "E": _FORCE.like("thrust on the block", "gaya dorong tanah aktif", symbol="P_a"),
    "F": _FORCE.like("resistance to sliding", "tahanan geser pada dasar blok", symbol="F_g"),
    "V": _FORCE.like("vertical load under the block", "beban vertikal"),
    "M": Number("overturning moment, per metre", "momen guling", FORCE, "x > 0", symbol="M_o"),
    "e": CATALOGUE["e_B"].like("eccentricity under the block", "eksentrisitas"),
    "B_prime": CATALOGUE["B_prime"].like("effective width of the block", "lebar efektif", valid="x >= 0"),
    **quantities("N_c", "N_q", "N_gamma", "q_ult"),
    "sigma": CATALOGUE["sigma"].like("pressure under the block", "tekanan pada tanah dasar"),
    **safety_factors(*CHECKS),
}
INTERMEDIATES = {
    **_foundation.INTERMEDIATES,
    "gamma_f_sat": CATALOGUE["gamma_sat"].like(
        "saturated unit weight of the foundation", "berat volume jenuh tanah dasar"
    ),
    "gamma_f_buoyant": CATALOGUE["gamma_buoyant"].like(
        "buoyant unit weight of the foundation", "berat volume terendam tanah dasar", "gamma'_f"
    ),
}
