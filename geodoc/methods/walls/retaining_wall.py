"""A cantilever or gravity wall against overturning, sliding and bearing, at rest and in an earthquake."""

from __future__ import annotations

from functools import partial

from geodoc.algebra.equation import condition, equation
from geodoc.calc import ground
from geodoc.calc.catalogue import quantities
from geodoc.calc.catalogue.fills import required_factors
from geodoc.calc.declarations import Choice, Number
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.methods._shared import beneath, both_ways, fill, loads
from geodoc.methods._shared.beneath import Base
from geodoc.methods.walls import (
    _body,
    _coefficients,
    _crust,
    _foundation,
    _retained,
    _wall_base,
    _wall_forces,
)
from geodoc.methods.walls._wall_base import AT_REST, SHAKEN, Loading, when_shaken

OVERTURNING = equation("SF_overturning = M_r/M_o")
UPRIGHT = condition("SF_overturning >= SF_overturning_min")
ECCENTRICITY = equation("e = B/2 - (M_r - M_o)/V")
KERNS = {AT_REST: condition("abs(e) <= B/6"), SHAKEN: condition("abs(e) <= B/3")}


def retaining_wall(sheet: Sheet) -> None:
    _body.measure(sheet)
    _wall_forces.find_the_water(sheet)
    _wall_forces.at_rest(sheet)
    loadings = [AT_REST]
    if sheet.acts("k_h"):
        _wall_forces.in_an_earthquake(sheet)
        loadings.append(SHAKEN)
    else:
        sheet.omit("earthquake")
        loads.warn_of_those_ignored(sheet, loads.EARTHQUAKE)
    for loading in loadings:
        for formula in (OVERTURNING, ECCENTRICITY):
            sheet.evaluate(formula, loading.names)

    ways, stands = _wall_base.take_the_ground(sheet), AT_REST.stands(sheet)
    on_the_ground = partial(_wall_base.resist, loadings=loadings)
    both_ways.take_the_weaker(sheet, ways if stands else ways[:1], on_the_ground, "c_f", "phi_f")
    _wall_base.take_the_strength(sheet, loadings)
    for loading in loadings:
        _overturn(sheet, loading)
        _wall_base.slide_and_bear(sheet, loading)
    if stands:
        demand = sheet["sigma_max"] * sheet["SF_bearing_min"]
        base = Base({"B": "B_prime", "q_base": "q_base"}, ways, sheet["q_ult"], demand, sheet["B"])
        _foundation.check_the_ground_below(sheet, base, "sigma_max")
        _crust.warn_if_thin(sheet, loadings)
    sheet.omit("global", "settlement", "structure")
    loads.warn_of_those_ignored(sheet, ("loads", "H", "M", "P"))


def _overturn(sheet: Sheet, loading: Loading) -> None:
    loading.check(sheet, "overturning", UPRIGHT)
    loading.check(sheet, "kern", KERNS[loading])
    if not loading.stands(sheet):
        sheet.remark("topples", msg("the resultant falls outside the base, so the wall overturns"))


_CHECKS = {name: words for name, words in _foundation.CHECKS.items() if name != "beneath"}

METHOD = Method(
    name="retaining_wall",
    procedure=retaining_wall,
    example="""
        given: {H_stem: 4 m, b_top: 0.3 m, b_foot: 0.45 m, t_base: 0.5 m, toe: 0.9 m, heel: 2.2 m, Df: 1 m,
          gamma: 18 kN/m³, phi: 32°, q: 12 kPa, gamma_f: 19 kN/m³, c_f: 14 kPa, phi_f: 29°}
    """,
    inputs={
        **_body.INPUTS,
        **{name: fill.INPUTS[name] for name in ("gamma", "phi", "q")},
        **_wall_forces.INPUTS,
        **_foundation.INPUTS,
        "passive": Choice("whether the soil in front resists sliding", ("ignored", "counted"), "ignored"),
        **required_factors(overturning="2", sliding="1,5", bearing="3"),
        "SF_seismic_min": Number(
            "least safety factor in the earthquake",
            "syarat saat gempa",
            valid="x >= 1",
            usual="1 to 10",
            symbol="SF_E_min",
            default="1,1",
        ),
    },
    results={
        **_wall_forces.RESULTS,
        **quantities("K_p", "N_c", "N_q", "N_gamma"),
        **ground.RESULTS,
        **_wall_base.OF_A_LOADING,
        **when_shaken(_wall_base.OF_A_LOADING),
    },
    intermediates={
        **_body.INTERMEDIATES,
        **_wall_forces.INTERMEDIATES,
        **_foundation.INTERMEDIATES,
        **_retained.INTERMEDIATES,
        "delta": _coefficients.WALL_FRICTION,
        "theta": _coefficients.LEAN,
        "sigma_v": _retained.STRESS_ON_TOP,
        **_wall_base.INTERMEDIATE,
        **when_shaken(_wall_base.INTERMEDIATE),
    },
    notes={
        **_wall_forces.NOTES,
        **beneath.NOTES,
        **both_ways.NOTES,
        **dict.fromkeys(["on_the_heel", "on_the_heel_seismic"], ("bare", "loaded")),
    },
    checks=_foundation.CHECKS | {f"{name}_seismic": f"{words} saat gempa" for name, words in _CHECKS.items()},
    omissions={
        **_foundation.OMISSIONS,
        "earthquake": "beban gempa",
        "water": "genangan air di belakang dinding",
        "structure": "kekuatan badan dinding",
    },
    branches=("stands", "contact", "stands_seismic", "contact_seismic"),
    rows=(*_wall_forces.ROWS, "beside", "passive", *beneath.ROWS, *both_ways.ROWS),
    figures=dict.fromkeys(["wall_section", "wall_pressures", "seismic_pressures"], "retaining_walls"),
    sources=(
        *("rankine1857", "das2011", "vesic1973", "hansen1970", "meyerhof1963"),
        *("okabe1926", "mononobe1929", "seed1970"),
    ),
    capacities=("SF_overturning", "SF_sliding", "SF_bearing"),
    demands=("sigma_max",),
    soil_from="front",
)
