"""Bearing capacity on sand by the relative-density approach of Perkins and Madson (2000)."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from geodoc.algebra.equation import Equation, condition, equation
from geodoc.calc import strength
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import Choice, Number
from geodoc.calc.ground import Ground
from geodoc.calc.iteration import iterate
from geodoc.calc.lacking import asking_for
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import Layer
from geodoc.calc.strength import Strength
from geodoc.language import msg
from geodoc.methods._shared import beneath, footing
from geodoc.methods.soil import dilatancy, relative_density
from geodoc.quantities.dimensions import ANGLE
from geodoc.quantities.units import PERCENT

# Perkins and Madson (2000), unless another source is named.
BEYOND_WATER = condition("Zw >= B/3")
MEAN_WEIGHT = equation("gamma_e = (gamma + gamma_buoyant)/2", form="mean_weight")

SLENDERNESS = equation("r = min(L/B, 7)")
STRAIN_CONSTANT = equation("A = (r + 8)/3")

XI = equation("xi = 45° + phi/2")
# Prandtl (1921) for N_q, and Chen (1975) for N_gamma.
N_Q = equation("N_q = tan(xi)^2*exp(pi*tan(phi))")
N_GAMMA = equation(
    "N_gamma = tan(xi)/2*(tan(xi)*exp(1.5*pi*tan(phi)) - 1)"
    " + tan(xi)*sin(phi)/(1 + 8*sin(phi)^2)"
    " * ((tan(xi) - cot(phi)/3)*exp(1.5*pi*tan(phi)) + tan(xi)*cot(phi)/3 + 1)"
)
AT_PEAK = {"phi": "phi_peak"}
AT_CONSTANT_VOLUME = {"phi": "phi_cv", "xi": "xi_cv", "N_q": "N_q_cv", "N_gamma": "N_gamma_cv"}
PEAK_CAPACITY = equation("q_peak = q*N_q + 0.5*gamma_e*B*N_gamma")
CONSTANT_VOLUME_CAPACITY = equation("q_cv = q*N_q_cv + 0.5*gamma_e*B*N_gamma_cv")

RATIO = equation("ratio = p/q_peak")
# Their own ratio, and three earlier ones as they quote them.
TARGET_RATIO = {
    form: equation(f"ratio_target = {text}", form=form)
    for form, text in {
        "perkins_madson": "(0.52 - 0.04*r)/6",
        "meyerhof": "0.1/cos(phi_peak)^2",
        "de_beer": "(1 - sin(phi_peak))/(4*cos(phi_peak)^2)",
        "perkins_1996": "3.1*exp(-0.073*phi_peak/[deg])",
    }.items()
}
GAP = equation("gap = abs(ratio - ratio_target)/ratio_target")
CONVERGED = condition("gap <= tolerance")

PROGRESSIVE_FAILURE = equation("I_PF = min(1, 0.044*I_R + 0.65)")
CAPACITY = equation("q_ult = q_peak - I_PF*(q_peak - q_cv)")

_FITTED_FROM = 0.55  # the loosest sand among the tests behind the method


def perkins_madson(sheet: Sheet) -> None:
    site = Ground(sheet)
    site.rest_on("Df")
    footing.require_length(sheet)
    footing.overburden(sheet, site)
    footing.unit_weight(sheet, site, BEYOND_WATER, MEAN_WEIGHT)
    _density(sheet)

    sheet.evaluate(SLENDERNESS)
    sheet.evaluate(STRAIN_CONSTANT)
    trial = partial(_trial, TARGET_RATIO[sheet.option("stress_ratio")])
    if sheet.take_setting("p"):
        trial(sheet)
        if not sheet.decide("p", CONVERGED):
            message = msg("the p that is set does not give the method's ratio p/q_peak")
            sheet.warn("stress_not_matched", message)
    else:
        iterate(sheet, "p", sheet.value("p_start"), trial, CONVERGED)

    _factors(sheet, AT_CONSTANT_VOLUME)
    sheet.evaluate(CONSTANT_VOLUME_CAPACITY)
    sheet.evaluate(PROGRESSIVE_FAILURE)
    sheet.evaluate(CAPACITY)
    sheet.evaluate(footing.ALLOWABLE)
    footing.check_bearing(sheet, "rectangle")
    layer = site.layer_at("Df")
    footing.check_the_ground_below(sheet, footing.base_of(sheet, "rectangle", _strengths(sheet, layer)))

    dilatancy.warn_of_index(sheet)
    if sheet["Dr"] < _FITTED_FROM:
        sheet.warn("loose_sand", msg("Dr is under the 55 % that the method was fitted to"))
    if layer.is_cohesive:
        sheet.warn("on_clay", msg("this method holds for sand, but the base rests on clay"), layer.number)


def _strengths(sheet: Sheet, layer: Layer) -> list[Strength]:
    """Lists the angles to compare the layers below with, whichever of them they have."""
    at_peak = strength.measured(layer.values) or [
        Strength(friction=sheet.value("phi_peak").alias(name="phi"))
    ]
    return [Strength(friction=sheet.value("phi_cv")), *at_peak]


def _density(sheet: Sheet) -> None:
    """Dr from the blow count, at the stress of the base unless that of the test is given."""
    if sheet.has("Dr"):
        if "N" in sheet.given and "Dr" not in sheet.given:
            message = msg("N is given here, but the layer has its own Dr")
            raise sheet.refusal("N", message, msg("keep one of the two"))
        return
    if not sheet.has("N") and "Dr" not in sheet.scope.replacements:
        message = asking_for("Dr", msg("this method needs Dr, or the blow count N"))
        raise sheet.refusal("Dr", message, msg("add one to `given` or to the layer"))
    names = {} if sheet.has("sigma_v") else {"sigma_v": "q"}
    if relative_density.estimate(sheet, sheet.option("by"), names) > 1:
        message = msg("this blow count gives Dr = {Dr}", Dr=sheet.value("Dr").printed)
        raise sheet.refusal("N", message, msg("give Dr itself"))


def _trial(target_ratio: Equation, trial: Sheet) -> float:
    trial.evaluate(dilatancy.INDEX)
    trial.evaluate(dilatancy.PEAK)
    _factors(trial, AT_PEAK)
    trial.evaluate(PEAK_CAPACITY)
    trial.evaluate(RATIO)
    target = trial.evaluate(target_ratio)
    trial.evaluate(GAP)
    return target * trial["q_peak"]


def _factors(sheet: Sheet, names: dict[str, str]) -> None:
    for factor in (XI, N_Q, N_GAMMA):
        sheet.evaluate(factor, names)


_XI = Number("angle of the failure wedge", "sudut baji keruntuhan", ANGLE, "45° <= x < 90°")
_RATIO = Number(
    "ratio p/q_peak of the trial",
    "rasio tegangan hasil hitungan",
    valid="x > 0",
    usual="0.005 to 1",
    symbol="R_hitung",
)
_CAPACITY = replace(CATALOGUE["q_ult"], valid="x > 0")

METHOD = Method(
    name="perkins_madson",
    procedure=perkins_madson,
    example="given: {shape: square, B: 2 m, Df: 1 m, gamma: 18 kN/m³, phi_cv: 31°, Dr: 70 %}",
    inputs={
        **footing.INPUTS,
        **quantities("phi_cv", "Dr", "q_0"),
        **relative_density.SPT_INPUTS,
        **relative_density.SPT_STRESS,
        "shape": replace(footing.SHAPE, options=("square", "rectangle")),
        "by": Choice("correlation that gives Dr from N", relative_density.CORRELATIONS, "fardis"),
        "stress_ratio": Choice("source of the ratio p/q_peak", tuple(TARGET_RATIO), "perkins_madson"),
        "p_start": CATALOGUE["p"].like(
            "first trial value of p",
            "nilai coba pertama",
            "p'_awal",
            usual="0.1 to 1e5 kPa",
            default="500 kPa",
        ),
        "tolerance": Number(
            "tolerance on the ratio",
            "toleransi selisih",
            valid="1e-9 <= x <= 0.5",
            usual="0 to 50 %",
            symbol="delta_izin",
            called="toleransi",
            default="0,1 %",
            unit=PERCENT,
        ),
    },
    results={
        **footing.RESULTS,
        **dilatancy.RESULTS,
        **quantities("Dr"),
        "r": Number(
            "ratio of length to width, at most 7", "rasio panjang terhadap lebar fondasi", valid="1 <= x <= 7"
        ),
        **quantities("p"),
        "xi": _XI,
        "q_peak": _CAPACITY.like("capacity at the peak angle", "daya dukung pada sudut gesek puncak"),
        "ratio": _RATIO,
        "ratio_target": _RATIO.like(
            "ratio p/q_peak to be met", "rasio tegangan yang harus dipenuhi", "R_rumus"
        ),
        "gap": Number(
            "relative gap between the two ratios",
            "selisih relatif kedua rasio",
            valid="x >= 0",
            symbol="delta",
            unit=PERCENT,
        ),
        "xi_cv": _XI.like("angle of the wedge at constant volume", "sudut baji keruntuhan"),
        "N_q_cv": CATALOGUE["N_q"].like("N_q at constant volume", "nilai $N_q$ pada $phi_cv$"),
        "N_gamma_cv": CATALOGUE["N_gamma"].like(
            "N_gamma at constant volume", "nilai $N_gamma$ pada $phi_cv$"
        ),
        "q_cv": _CAPACITY.like("capacity at constant volume", "daya dukung pada sudut gesek volume konstan"),
        "I_PF": Number("index of progressive failure", "indeks keruntuhan progresif", valid="0 <= x <= 1"),
    },
    intermediates=footing.INTERMEDIATES,
    notes=beneath.NOTES,
    checks=footing.CHECKS,
    omissions=footing.OMISSIONS,
    rows=beneath.ROWS,
    branches=(*footing.BRANCHES, "p"),
    sources=(
        "perkins2000",
        "prandtl1921",
        "chen1975",
        "bolton1986",
        "meyerhof1950",
        "de_beer1965",
        "perkins1996",
        "vesic1973",
        *relative_density.SOURCES,
    ),
    headline=("q_ult", "q_all"),
    capacities=("q_all",),
    gained=(*footing.GAINED, "q_0"),
)
