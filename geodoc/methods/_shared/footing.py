"""What the bearing-capacity methods share: the footing, the soil under it, and the check of its load."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping

from geodoc.algebra.equation import Condition, Equation, condition, equation
from geodoc.calc import ground, weak_ground
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import Choice, Number
from geodoc.calc.ground import Ground
from geodoc.calc.sheet import Sheet
from geodoc.calc.strength import Strength
from geodoc.language import NOTHING, msg
from geodoc.methods._shared import beneath, both_ways, loads, spreading
from geodoc.methods._shared.beneath import Base, Stratum
from geodoc.quantities.dimensions import FORCE

SHAPES = ("strip", "square", "circle", "rectangle")
COLUMN_LOAD = Number(
    "load on the column", "beban kolom", FORCE, "x >= 0", usual="3 to 1e6 kN", called="beban", is_load=True
)

SHAPE = Choice("shape of the footing", SHAPES, term="bentuk fondasi")

INPUTS: dict[str, Number | Choice] = {
    **quantities("B", "L", "Df", "SF", "V"),
    "shape": SHAPE,
    **ground.INPUTS,
}
RESULTS = quantities("L", "gamma_buoyant", "q", "Zw", "gamma_e", "N_q", "N_gamma", "q_ult", "q_all", "sigma")
INTERMEDIATES = {
    **spreading.INTERMEDIATES,
    "q_all_spread": CATALOGUE["q_all"].like(
        "allowable pressure by the ground below", "daya dukung izin menurut tanah di bawahnya", "q_all_s"
    ),
}
CHECKS = {"bearing": "daya dukung", "beneath": "daya dukung tanah di bawahnya"}
OMISSIONS = {"settlement": "penurunan", "structure": "kekuatan struktur fondasi", **both_ways.OMISSIONS}
GAINED = ("q_spread", "q_all_spread")
BRANCHES = ("submerged", "beyond_water")
EXAMPLE = "given: {shape: square, B: 2 m, Df: 1 m, gamma: 18 kN/m³, c: 5 kPa, phi: 30°, V: 900 kN}"
HEADLINE = ("N_c", "N_q", "N_gamma", "q_ult", "q_all")

EQUAL_SIDES = equation("L = B")

WATER_DEPTH = equation("Zw = water_table - Df")
SUBMERGED = condition("Zw <= 0")
MOIST_WEIGHT = equation("gamma_e = gamma")
BUOYANT_WEIGHT = equation("gamma_e = gamma_buoyant")
PARTLY_SUBMERGED = equation("gamma_e = gamma_buoyant + Zw/B*(gamma - gamma_buoyant)", form="partly_submerged")
WATER_RULES = {
    "interpolated": (condition("Zw >= B"), PARTLY_SUBMERGED),
    "practical": (condition("Zw > B"), BUOYANT_WEIGHT),
}
WATER_RULE = Choice("rule for water within B below the base", tuple(WATER_RULES), "interpolated")

ALLOWABLE = equation("q_all = q_ult/SF")
PRESSURE = {
    "strip": equation("sigma = V/B", form="strip"),
    "square": equation("sigma = V/B^2", form="square"),
    "circle": equation("sigma = 4*V/(pi*B^2)", form="circle"),
    "rectangle": equation("sigma = V/(B*L)", form="rectangle"),
}
CARRIES = condition("sigma <= q_all")
ALLOWED_BELOW = equation("q_all_spread = q_spread/SF")
CARRIED_BELOW = condition("sigma <= q_all_spread")

SURFACE_LOAD = quantities("q_0")
LOADED_OVERBURDEN = equation("q = q_0 + sum(gamma_eff*h)", form="loaded_surface")
LOAD_ALONE = equation("q = q_0")
_HEAVIEST = 25  # kN/m³, of what may lie beside a footing
_FLOOR = 20  # kPa, which an author may have counted in q for a floor or a road


def plan(sheet: Sheet) -> str:
    """Gives the footing's shape: by default a rectangle if it has a length, and else a strip.

    A square gets L.
    """
    if not sheet.word("shape"):
        sheet.options["shape"] = "rectangle" if has_length(sheet) else "strip"
    shape = sheet.option("shape")
    if shape == "rectangle" and not has_length(sheet):
        sheet.value("L")
    if shape != "strip" and not sheet.has("L"):
        sheet.evaluate(EQUAL_SIDES)
    if shape in ("square", "circle") and not math.isclose(sheet["L"], sheet["B"]):
        message = msg("a {shape} has no length other than B", shape=shape)
        raise sheet.refusal("L", message, msg("leave L out, or the shape"))
    return shape


def has_length(sheet: Sheet) -> bool:
    """Tells whether L is given, or follows from B by the author's equation."""
    return "L" in sheet.given or "L" in sheet.scope.replacements


def require_length(sheet: Sheet) -> None:
    plan(sheet)
    if sheet["L"] < sheet["B"] * (1 - 1e-12):
        message = msg("L is shorter than B")
        raise sheet.refusal("L", message, msg("B is the footing's shorter side: swap the two"))


def overburden(sheet: Sheet, site: Ground) -> None:
    """Finds q, with any load on the ground's surface."""
    if not sheet.supplied("q") and "q_0" in sheet.given and sheet.acts("q_0"):
        slices = sheet.rows["overburden"] = site.weigh(site.slices(sheet.value("Df")))
        sheet.evaluate(LOADED_OVERBURDEN if slices else LOAD_ALONE, rows=slices)
        return
    site.overburden("Df")
    if sheet.supplied("q") and sheet["q"] > _HEAVIEST * sheet["Df"] + _FLOOR:
        message = msg(
            "q is the overburden, and is set to more than the soil above the base can weigh; "
            "a load is V, or q_0 on the surface"
        )
        sheet.warn("heavy_overburden", message, sheet.value("q"))


def unit_weight(sheet: Sheet, site: Ground, beyond_water: Condition, between: Equation) -> None:
    """Finds gamma_e: buoyant with water at the base or above, moist once `beyond_water`, else `between`."""
    if sheet.take_setting("gamma_e"):
        return
    weight = MOIST_WEIGHT
    if site.water is not None or sheet.supplied("Zw"):
        sheet.evaluate(WATER_DEPTH)
        if sheet.decide("submerged", SUBMERGED):
            weight = BUOYANT_WEIGHT
        elif not sheet.decide("beyond_water", beyond_water):
            weight = between
    if sheet.needs("gamma_buoyant", weight):
        sheet.values["gamma_buoyant"] = site.buoyant(site.of(site.layer_at("Df")))
    sheet.evaluate(weight)


def check_bearing(sheet: Sheet, shape: str, pressure: Equation | None = None) -> None:
    """Checks the contact pressure against q_all, if there is a load."""
    loads.require_units(sheet, shape)
    if sheet.has("V") or sheet.supplied("sigma"):
        sheet.evaluate(pressure or PRESSURE[shape])
        sheet.check("bearing", CARRIES)
    sheet.omit("settlement", "structure")
    loads.warn_of_those_ignored(sheet)
    loads.warn_if_unchecked(sheet, "P", "V")
    loads.warn_if_less_than_the_column(sheet)


def check_the_ground_below(sheet: Sheet, base: Base, others: Iterable[Stratum] = ()) -> None:
    """Checks the load against the weaker ground too, where that allows less than the method's own q_all."""
    row = beneath.governing(sheet, base, others)
    if row is None:
        return
    sheet.evaluate(ALLOWED_BELOW, fixed=True)
    is_checked = "sigma" in sheet.values
    is_at_the_base = row.options["ground"] == "base"
    if is_checked:
        sheet.check("shear" if is_at_the_base else "beneath", CARRIED_BELOW)
    pairs = {"q_ult": "q_spread", "q_ult_schmertmann": "q_spread", "q_all": "q_all_spread"}
    lower = {
        name: sheet.values[other]
        for name, other in pairs.items()
        if name in sheet.values and name in sheet.scope.declared and sheet[other] < sheet[name]
    }
    cause = msg("shear") if is_at_the_base else msg("a weaker layer below")
    weak_ground.limit(sheet, lower, NOTHING if is_checked else cause)


def base_of(
    sheet: Sheet, shape: str, strengths: list[Strength], names: Mapping[str, str] | None = None
) -> Base:
    """Describes a footing whose q_all is known. `names` gives B′ and L′ in place of B and L."""
    sides = {"B": "B", "L": "L", **(names or {})}
    width = min(sheet["B"], sheet["L"]) if shape == "rectangle" else sheet["B"]
    if shape == "strip":
        del sides["L"]
    capacity = sheet["q_all"] * sheet["SF"]
    if "q_ult" in sheet.scope.declared:
        capacity, sides["q_base"] = max(capacity, sheet["q_ult"]), "q"
    demand = sheet["sigma"] * sheet["SF"] if "sigma" in sheet.values else None
    return Base(sides, strengths, capacity, demand, width)
