"""The horizontal load that one pile can carry, after Broms."""

from __future__ import annotations

from geodoc.algebra.equation import condition, equation
from geodoc.calc import strength
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import Choice, Number
from geodoc.calc.lacking import asking_for
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.methods._shared import bore_log, loads, rankine
from geodoc.methods.piles import _axial, pile
from geodoc.quantities.dimensions import FORCE, LENGTH, LINE_LOAD, MOMENT

# Broms (1964a): clay resists with 9·cu·D below 1,5D. Each mode's equilibrium is a quadratic, solved here.
CLAY = (equation("p_u = 9*c_u*D"), equation("L_e = L - 1.5*D"))
ARM = {"free": equation("a = e + 1.5*D", form="free"), "fixed": equation("a = 1.5*D", form="fixed")}
IN_CLAY = {
    "free": (
        equation("H_short = p_u*(sqrt((2*a + L_e)^2 + L_e^2) - (2*a + L_e))", form="free"),
        equation("H_long = p_u*(sqrt(a^2 + 2*M_y/p_u) - a)", form="free"),
    ),
    "fixed": (
        equation("H_short = p_u*L_e", form="fixed"),
        equation("H_between = p_u*(sqrt((2*a + L_e)^2 + L_e^2 + 4*M_y/p_u) - (2*a + L_e))", form="fixed"),
        equation("H_long = p_u*(sqrt(a^2 + 4*M_y/p_u) - a)", form="fixed"),
    ),
}

# Broms (1964b): sand resists with three times the passive pressure. The hinge forms at the depth f.
SAND = (rankine.PASSIVE, equation("k = gamma*D*K_p"))
IN_SAND = {
    "free": (equation("H_short = 0.5*k*L^3/(e + L)", form="free"),),
    "fixed": (
        equation("H_short = 1.5*k*L^2", form="fixed"),
        equation("H_between = (0.5*k*L^3 + M_y)/L", form="fixed"),
    ),
}
HINGE = {
    "free": equation("f = (M_y/k)^(1/3)", form="free"),
    "fixed": equation("f = (2*M_y/k)^(1/3)", form="fixed"),
}
LONG_IN_SAND = equation("H_long = 1.5*k*f^2")
AT_THE_HINGE = equation("M_max = H_long*(e + 2*f/3)")

LEAST = {
    "free": equation("H_ult = min(H_short, H_long)", form="free"),
    "fixed": equation("H_ult = min(H_short, H_between, H_long)", form="fixed"),
}
ALLOWABLE = equation("H_all = H_ult/SF")
CARRIES = condition("H <= H_all")

_MODES = ("short", "between", "long")
_REACH = 8  # diameters, within which the soil resists most of the load
_HEAVIEST_BUOYANT = 13  # kN/m³


def pile_lateral(sheet: Sheet) -> None:
    head = sheet.option("head")
    if sheet.has("c_u") and sheet.acts("phi"):
        message = msg("Broms's soil is clay or sand")
        raise sheet.refusal("phi", message, msg("give c_u, or else phi and gamma"))
    if not (sheet.has("c_u") or sheet.acts("phi")):
        message = asking_for("c_u phi gamma", msg("this method needs c_u, or phi and gamma"))
        raise sheet.refusal("", message, msg("add those of the upper soil to `given`"))
    if head == "fixed" and sheet.given.get("e") and sheet.acts("e"):
        sheet.warn("height_ignored", msg("a fixed head is taken to be at the ground, so e is not applied"))
    (_in_clay if sheet.has("c_u") else _in_sand)(sheet, head)
    sheet.evaluate(LEAST[head])
    modes = [mode for mode in _MODES if f"H_{mode}" in sheet.values]
    sheet.options["mode"] = min(modes, key=lambda mode: sheet[f"H_{mode}"])
    sheet.evaluate(ALLOWABLE)
    if sheet.has("H"):
        sheet.check("lateral", CARRIES)
    sheet.omit("deflection", "group")
    _warn_of_the_profile(sheet)
    loads.warn_of_those_ignored(sheet, ("H_L", "M", "M_L", "beta", *loads.EARTHQUAKE))


def _in_clay(sheet: Sheet, head: str) -> None:
    if sheet["L"] <= 1.5 * sheet["D"]:
        raise sheet.refusal("L", msg("L must exceed 1.5 D, since the clay above that depth does not resist"))
    if sheet["c_u"] <= 0:
        raise sheet.refusal("c_u", msg("c_u must be above zero"))
    for formula in (*CLAY, ARM[head], *IN_CLAY[head]):
        sheet.evaluate(formula)


def _in_sand(sheet: Sheet, head: str) -> None:
    for formula in (*SAND, *IN_SAND[head]):
        sheet.evaluate(formula)
    if head == "fixed" or not sheet.acts("e"):
        sheet.evaluate(HINGE[head])
        sheet.evaluate(LONG_IN_SAND)
        return
    from scipy.optimize import brentq

    k, height, moment = sheet["k"], sheet["e"], sheet["M_y"]
    deepest = 1.01 * (moment / k) ** (1 / 3)
    sheet.record_finding("f", brentq(lambda f: k * f**2 * (1.5 * height + f) - moment, 0, deepest))
    sheet.evaluate(LONG_IN_SAND)
    sheet.evaluate(AT_THE_HINGE, fixed=True)


def _warn_of_the_profile(sheet: Sheet) -> None:
    """The method takes one soil, which the profile may contradict."""
    soil, reach = sheet.scope.soil, min(sheet["L"], _REACH * sheet["D"])
    for layer in (it for it in bore_log.strata(sheet) if it.top < reach):
        if sheet.has("c_u"):
            is_weaker = bool((clay := strength.of_clay(layer)) and clay.c < 0.8 * sheet["c_u"])
        else:
            angle = max((it.phi for it in strength.estimated(layer)), default=sheet["phi"])
            is_weaker = layer.is_cohesive or angle < (0.9 if "phi" in layer.values else 0.8) * sheet["phi"]
        if is_weaker:
            message = msg(
                "layer {layer} lies within 8 D of the surface, and is not as the soil that is taken",
                layer=layer.number,
            )
            sheet.warn("other_soil", message, layer.number)
    water = sheet.given.get("water_table") or soil.water.get("water_table")
    if not sheet.has("c_u") and water and water.number < reach and sheet["gamma"] > _HEAVIEST_BUOYANT:
        sheet.warn("not_buoyant", msg("water lies within 8 D of the surface, but gamma is no buoyant weight"))


_LOAD = CATALOGUE["Q_all"]
_LENGTH = Number(
    "length that resists", "panjang tiang yang ditahan tanah", LENGTH, "x > 0", usual="0.01 to 150 m"
)

METHOD = Method(
    name="pile_lateral",
    procedure=pile_lateral,
    example="given: {D: 0.5 m, L: 14 m, M_y: 170 kN·m, head: fixed, c_u: 35 kPa, H: 60 kN}",
    inputs={
        **{name: pile.SIZE[name] for name in ("D", "L")},
        "M_y": Number(
            "yield moment of the pile",
            "momen leleh tiang",
            MOMENT,
            "x > 0",
            usual="1 to 100000 kN·m",
            symbol="M_leleh",
        ),
        "head": Choice("whether the pile's head can turn", ("free", "fixed"), "free"),
        "e": _LENGTH.like(
            "height of the load above the ground, for a free head",
            "tinggi beban dari muka tanah",
            valid="x >= 0",
            usual="0 to 30 m",
            default="0 m",
        ),
        **quantities("c_u", "phi"),
        "gamma": CATALOGUE["gamma"].reworded(
            "effective unit weight of the sand", "berat volume efektif tanah", usual="4 to 23 kN/m³"
        ),
        "H": Number(
            "horizontal load on one pile",
            "beban lateral pada satu tiang",
            FORCE,
            "x >= 0",
            usual="0 to 10000 kN",
            is_load=True,
        ),
        "SF": _axial.SAFETY,
        "spt": bore_log.INPUTS["spt"],
    },
    results={
        "p_u": Number(
            "resistance of the clay for each metre",
            "tahanan tanah per satuan panjang",
            LINE_LOAD,
            "x > 0",
            usual="1 to 20000 kN/m",
        ),
        **quantities("K_p"),
        "f": _LENGTH.like("depth of the greatest moment", "kedalaman momen maksimum"),
        "H_short": _LOAD.like(
            "load at which the soil gives way", "beban runtuh sebagai tiang pendek", "H_pendek"
        ),
        "H_between": _LOAD.like(
            "load at which the head yields and the pile turns",
            "beban runtuh sebagai tiang sedang",
            "H_sedang",
        ),
        "H_long": _LOAD.like(
            "load at which the shaft yields", "beban runtuh sebagai tiang panjang", "H_panjang"
        ),
        "H_ult": _LOAD.like("ultimate horizontal load on one pile", "daya dukung lateral ultimit"),
        "H_all": _LOAD.like("allowable horizontal load on one pile", "daya dukung lateral izin", "H_izin"),
    },
    intermediates={
        "L_e": _LENGTH,
        "a": _LENGTH.like(
            "distance from the load to the resisting clay", "jarak beban ke tanah yang menahan", "e_t"
        ),
        "k": Number("factor of the sand's resistance", "faktor tahanan tanah", CATALOGUE["c"].dimension),
        "M_max": Number("greatest moment in the pile", "momen maksimum pada tiang", MOMENT),
    },
    notes={"mode": _MODES},
    checks={"lateral": "beban lateral satu tiang"},
    omissions={"deflection": "lendutan kepala tiang", "group": "pengaruh kelompok"},
    sources=("broms1964a", "broms1964b"),
    headline=("H_ult", "H_all"),
    capacities=("H_all",),
)
