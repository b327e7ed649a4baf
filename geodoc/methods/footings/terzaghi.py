"""Bearing capacity of a shallow foundation after Terzaghi (1943)."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

from geodoc.algebra.equation import equation
from geodoc.calc.catalogue import quantities
from geodoc.calc.catalogue.soil import PROPERTIES
from geodoc.calc.declarations import Choice
from geodoc.calc.ground import Ground
from geodoc.calc.lookup import look_up
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.calc.tables import Table
from geodoc.diagnostics import Fault
from geodoc.language import msg
from geodoc.methods._shared import beneath, both_ways, footing

# Terzaghi (1943) throughout, but for a rectangle's shape factors, which lie between his strip and his square.
LOCAL_COHESION = equation("c_local = 2/3*c")
LOCAL_FRICTION = equation("phi_local = atan(2/3*tan(phi))")

KP_GAMMA = Table.of_method(
    "Kp_gamma",
    phi=[f"{degrees}°" for degrees in range(0, 51, 5)],
    Kp_gamma=["10.8", "12.2", "14.7", "18.6", "25.0", "35.0", "52.0", "82.0", "141", "298", "800"],
)
N_Q = equation("N_q = exp(2*(0.75*pi - phi/2)*tan(phi))/(2*cos(45° + phi/2)^2)")
N_C = equation("N_c = (N_q - 1)*cot(phi)")
N_C_UNDRAINED = equation("N_c = 1.5*pi + 1", form="undrained")
N_GAMMA = equation("N_gamma = tan(phi)/2*(Kp_gamma/cos(phi)^2 - 1)")

# Kumbhojkar (1993), as Das tabulates it by degrees.
_BY_DEGREES = """
    0 0.01 0.04 0.06 0.10 0.14 0.20 0.27 0.35 0.44 0.56 0.69 0.85 1.04 1.26 1.52 1.82 2.18 2.59 3.07 3.64
    4.31 5.09 6.00 7.08 8.34 9.84 11.60 13.70 16.18 19.13 22.65 26.87 31.94 38.04 45.41 54.36 65.27 78.61
    95.03 115.31 140.51 171.99 211.56 261.60 325.34 407.11 512.84 650.67 831.99 1072.80
"""
KUMBHOJKAR = Table.of_method(
    "N_gamma",
    phi=[f"{degrees}°" for degrees in range(51)],
    N_gamma=_BY_DEGREES.split(),
)

S_C = equation("s_c = 1 + 0.3*B/L")
S_GAMMA = equation("s_gamma = 1 - 0.2*B/L")
_TERMS = {
    "strip": ("c*N_c", "q*N_q + 0.5*gamma_e*B*N_gamma"),
    "square": ("1.3*c*N_c", "q*N_q + 0.4*gamma_e*B*N_gamma"),
    "circle": ("1.3*c*N_c", "q*N_q + 0.3*gamma_e*B*N_gamma"),
    "rectangle": ("c*N_c*s_c", "q*N_q + 0.5*gamma_e*B*N_gamma*s_gamma"),
}
CAPACITY = {shape: equation(f"q_ult = {c} + {rest}", form=shape) for shape, (c, rest) in _TERMS.items()}
SAND_CAPACITY = {
    shape: equation(f"q_ult = {rest}", form=f"{shape}_sand") for shape, (_, rest) in _TERMS.items()
}


def terzaghi(sheet: Sheet) -> None:
    # Alone it takes a long footing as a strip, but beside other methods it must see the footing that they do.
    site, shape = Ground(sheet), footing.plan(sheet) if sheet.scope.section.is_part else sheet.option("shape")
    site.rest_on("Df")
    footing.overburden(sheet, site)
    footing.unit_weight(sheet, site, *footing.WATER_RULES[sheet.option("water_rule")])
    if shape == "rectangle":
        footing.require_length(sheet)

    ways = both_ways.strengths(sheet, site.layer_at("Df"))
    both_ways.take_the_weaker(sheet, ways, partial(_capacity, shape))
    _capacity(shape, sheet)
    sheet.evaluate(footing.ALLOWABLE)
    footing.check_bearing(sheet, shape)
    sides = {} if shape == "rectangle" else {"L": "B"}
    base = footing.base_of(sheet, shape, ways, sides)
    footing.check_the_ground_below(sheet, base)
    beneath.warn_if_undrained_governs(sheet, base, site.layer_at("Df"))
    if sheet["Df"] > sheet["B"] * (1 + 1e-12):
        sheet.remark("deep_footing", msg("Df is greater than B, beyond the range of Terzaghi's method"))


def _capacity(shape: str, sheet: Sheet) -> None:
    names = {}
    if sheet.option("shear") == "local":
        sheet.evaluate(LOCAL_COHESION)
        sheet.evaluate(LOCAL_FRICTION)
        names = {"c": "c_local", "phi": "phi_local"}
    _factors(sheet, names)

    cohesive = sheet[names.get("c", "c")] > 0
    if shape == "rectangle":
        if cohesive:
            sheet.evaluate(S_C)
        sheet.evaluate(S_GAMMA)
    sheet.evaluate((CAPACITY if cohesive else SAND_CAPACITY)[shape], names)


def _factors(sheet: Sheet, names: dict[str, str]) -> None:
    phi = names.get("phi", "phi")
    sheet.evaluate(N_Q, names)
    sheet.evaluate(N_C if sheet.supplied("N_c") or sheet[phi] > 0 else N_C_UNDRAINED, names)
    if sheet.word("factors") == "das" and sheet.needs("Kp_gamma", N_GAMMA):
        _after_kumbhojkar(sheet, phi)
        return
    if sheet.needs("Kp_gamma", N_GAMMA) and not sheet.take_setting("Kp_gamma"):
        if replacement := sheet.scope.replacements.get("Kp_gamma"):
            sheet.evaluate(replacement, names)
        else:
            try:
                look_up(sheet, "Kp_gamma", KP_GAMMA, "phi", phi, "log")
            except Fault as fault:
                message = msg("set Kp_gamma or N_gamma for this angle")
                raise sheet.refusal("phi", fault.message, message) from None
    sheet.evaluate(N_GAMMA, names)


def _after_kumbhojkar(sheet: Sheet, phi: str) -> None:
    is_near_zero = sheet[phi] < math.radians(1)  # where the table starts from 0, which has no logarithm
    try:
        look_up(sheet, "N_gamma", KUMBHOJKAR, "phi", phi, "linear" if is_near_zero else "log")
    except Fault as fault:
        raise sheet.refusal("phi", fault.message, msg("set N_gamma for this angle")) from None


METHOD = Method(
    name="terzaghi",
    procedure=terzaghi,
    example=footing.EXAMPLE,
    inputs={
        **footing.INPUTS,
        **both_ways.INPUTS,
        **footing.SURFACE_LOAD,
        "shape": replace(footing.SHAPE, default="strip"),
        "shear": Choice("mode of failure", ("general", "local"), "general"),
        "factors": Choice("source of N_gamma", ("terzaghi", "das"), "terzaghi"),
        "water_rule": footing.WATER_RULE,
    },
    results={
        **footing.RESULTS,
        "c_local": PROPERTIES["c"].like(
            "cohesion in local shear", "kohesi pada keruntuhan geser lokal", "c'"
        ),
        "phi_local": PROPERTIES["phi"].like(
            "friction angle in local shear", "sudut gesek pada keruntuhan geser lokal", "phi'"
        ),
        **quantities("Kp_gamma", "N_c", "s_c", "s_gamma"),
    },
    intermediates=footing.INTERMEDIATES,
    notes=beneath.NOTES | both_ways.NOTES,
    checks=footing.CHECKS,
    omissions=footing.OMISSIONS,
    rows=(*beneath.ROWS, *both_ways.ROWS),
    branches=footing.BRANCHES,
    tables=(KP_GAMMA.name,),
    sources=("terzaghi1943", "kumbhojkar1993", "vesic1973"),
    headline=footing.HEADLINE,
    capacities=("q_all",),
    gained=(*footing.GAINED, *both_ways.GAINED, "q_0", "factors"),
)
