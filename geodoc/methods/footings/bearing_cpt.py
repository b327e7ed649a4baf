"""Bearing capacity from the cone resistance, by the rules of Meyerhof and of Schmertmann (1978)."""

from __future__ import annotations

from geodoc.algebra.equation import condition, equation
from geodoc.calc import strength
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import Choice
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.calc.strength import Strength
from geodoc.language import msg
from geodoc.methods._shared import beneath, footing, logs, sounding
from geodoc.methods._shared.sounding import Sounding

# Meyerhof's rule for sand.
NARROW = condition("B <= 1.2 [m]")
MEYERHOF = {
    True: equation("q_all_meyerhof = q_c/30", form="narrow"),
    False: equation("q_all_meyerhof = q_c/50*((B + 0.3 [m])/B)^2", form="wide"),
}

# Schmertmann (1978).
SHALLOW = condition("Df/B <= 1.5")
WITHIN_RANGE = condition("q_c <= 300 [kg/cm^2]")
SCHMERTMANN = {
    form: equation(f"q_ult_schmertmann = {text}", form=form)
    for form, text in {
        "sand_square": "(48 - 0.009*(300 - q_c/[kg/cm^2])^1.5)*[kg/cm^2]",
        "sand_strip": "(28 - 0.0052*(300 - q_c/[kg/cm^2])^1.5)*[kg/cm^2]",
        # The limit is the upper end of the range that Eslaamizaad and Robertson (1996) give for clay.
        "clay_square": "min(5 [kg/cm^2] + 0.34*q_c, 0.6*q_c)",
        "clay_strip": "min(2 [kg/cm^2] + 0.28*q_c, 0.6*q_c)",
    }.items()
}
# He has no rule for a rectangle, which takes the lower of the two.
_RULE_FOR = {"square": "square", "circle": "square", "strip": "strip", "rectangle": "strip"}
ALLOWABLE = equation("q_all_schmertmann = q_ult_schmertmann/SF")

LESSER = equation("q_all = min(q_all_meyerhof, q_all_schmertmann)")
ONLY = {name: equation(f"q_all = {name}") for name in LESSER.operands}


def bearing_cpt(sheet: Sheet) -> None:
    shape, kind, found = footing.plan(sheet), sheet.option("kind"), []
    if shape == "rectangle":
        footing.require_length(sheet)
    log = None
    if sheet.has("sondir") and not sheet.take_setting("q_c"):
        log = sounding.load(sheet, with_friction=False)
        sheet.evaluate(logs.UNDER_THE_BASE)
        sounding.mean_cone_resistance(sheet, log, "Df", "z_bottom", "q_c")
    if kind == "sand":
        sheet.evaluate(MEYERHOF[sheet.decide("narrow", NARROW)])
        found.append("q_all_meyerhof")
    if not sheet.decide("within_range", WITHIN_RANGE):
        sheet.warn("hard_soil", msg("q_c is above the 300 kg/cm² of Schmertmann's rule"))
    if kind == "clay" or sheet.holds(WITHIN_RANGE):
        if not sheet.decide("shallow", SHALLOW):
            sheet.warn("too_deep", msg("Df/B is above the 1.5 of Schmertmann's rule"))
        sheet.evaluate(SCHMERTMANN[f"{kind}_{_RULE_FOR[shape]}"])
        sheet.evaluate(ALLOWABLE)
        found.append("q_all_schmertmann")
    sheet.evaluate(LESSER if len(found) == 2 else ONLY[found[0]])
    footing.check_bearing(sheet, shape)
    _check_the_ground_below(sheet, shape, log)


def _check_the_ground_below(sheet: Sheet, shape: str, log: Sounding | None) -> None:
    layer = sheet.scope.soil.at(sheet["Df"]) if sheet.has("Df") else None
    if layer is None:
        return
    if layer.is_cohesive and sheet.option("kind") == "sand":
        sheet.warn("on_clay", msg("the rules for sand are used, but the base rests on clay"), layer.number)
    base = footing.base_of(sheet, shape, strength.estimated(layer))
    beneath.warn_if_contradicted(sheet, base, layer)
    rows = (sounding.row_sheet(sheet, point, "z", "q_c") for point in (log.cone if log else ()))
    readings = ((row.value("z"), row.value("q_c")) for row in rows)
    soft = beneath.soft_readings(
        sheet, readings, sheet["q_c"], lambda q_c, _: [Strength(q_c, formula=strength.CLAY_BY_CONE)]
    )
    footing.check_the_ground_below(sheet, base, soft)


_CONE = CATALOGUE["q_c"].reworded(
    "mean cone resistance under the base, or a `sondir` file", "tahanan konus", valid="x > 0"
)

METHOD = Method(
    name="bearing_cpt",
    procedure=bearing_cpt,
    example="given: {shape: square, B: 2 m, Df: 1 m, kind: sand, q_c: 60 kg/cm²}",
    inputs={
        **{name: footing.INPUTS[name] for name in ("B", "L", "Df", "SF", "V", "shape")},
        "q_c": _CONE,
        **sounding.INPUTS,
        "kind": Choice("kind of soil", ("sand", "clay")),
    },
    results={
        **logs.RESULTS,
        "q_c": _CONE,
        **quantities("q_c_total", "q_all_meyerhof"),
        "q_ult_schmertmann": CATALOGUE["q_ult"].like(
            "ultimate bearing capacity after Schmertmann",
            "daya dukung ultimit menurut Schmertmann",
            "q_ult_S",
        ),
        "q_all_schmertmann": CATALOGUE["q_all"].like(
            "allowable bearing capacity after Schmertmann", "daya dukung izin menurut Schmertmann", "q_all_S"
        ),
        **quantities("L", "q_all", "sigma"),
    },
    intermediates=sounding.AVERAGED | footing.INTERMEDIATES,
    notes=beneath.NOTES,
    checks=footing.CHECKS,
    omissions=footing.OMISSIONS,
    branches=("narrow", "within_range", "shallow"),
    rows=("averaged", *beneath.ROWS),
    sources=("meyerhof1956", "schmertmann1978", "eslaamizaad1996", "vesic1973"),
    headline=("q_all",),
    capacities=("q_all",),
    gained=footing.GAINED,
)
