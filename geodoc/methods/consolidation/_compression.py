"""From the void ratios of an oedometer's load steps: Cc, Cs and the preconsolidation pressure."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise
from math import log10

from geodoc.algebra.equation import equation
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import Number
from geodoc.calc.ground import Ground
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.numerics.compression_curve import Bisection, CompressionCurve
from geodoc.numerics.time_curve import Line, NoConstruction
from geodoc.quantities.dimensions import STRESS

COMPRESSION_INDEX = equation("Cc = (e_A - e_B)/log10(sigma_B/sigma_A)")
SWELLING_INDEX = equation("Cs = (e_D - e_C)/log10(sigma_C/sigma_D)")
OVERCONSOLIDATION = equation("OCR = sigma_p/sigma_v")


def indices(sheet: Sheet, steps: list[Sheet]) -> None:
    loading = first_loading(steps)
    if len(loading) < 2:
        return
    curve = curve_of(loading)
    if not sheet.take_setting("Cc"):
        _virgin_line(sheet, steps, loading, curve)
    if not sheet.take_setting("Cs"):
        _swelling_line(sheet, steps)
    if not sheet.take_setting("sigma_p"):
        _preconsolidation(sheet, loading, curve)
    if "sigma_p" in sheet.values and (sheet.has("sigma_v") or sheet.has("depth")):
        if not sheet.has("sigma_v"):
            site = Ground(sheet)
            site.layer_at("depth")
            site.overburden("depth", "sigma_v")
        sheet.evaluate(OVERCONSOLIDATION)


def first_loading(steps: list[Sheet]) -> list[Sheet]:
    """Gives the steps whose load is greater than any before."""
    found: list[Sheet] = []
    for step in steps:
        if step["sigma"] > (found[-1]["sigma"] if found else 0):
            found.append(step)
    return found


def curve_of(loading: list[Sheet]) -> CompressionCurve:
    return CompressionCurve([step["sigma"] for step in loading], [step["e1"] for step in loading])


def bisection(sheet: Sheet, curve: CompressionCurve) -> Bisection:
    return curve.bisect(sheet["sigma_m"], virgin_line(sheet))


def virgin_line(sheet: Sheet) -> Line:
    return Line(-sheet["Cc"], sheet["e_B"] + sheet["Cc"] * log10(sheet["sigma_B"]))


def _virgin_line(sheet: Sheet, steps: list[Sheet], loading: list[Sheet], curve: CompressionCurve) -> None:
    ends = []
    for name, automatic in (("step_A", curve.steepest - 1), ("step_B", curve.steepest)):
        if sheet.has(name) and sheet[name] not in [step.index for step in loading]:
            raise sheet.refusal(name, msg("the file has no such step of first loading"))
        ends.append(steps[round(sheet[name]) - 1] if sheet.has(name) else loading[automatic])
    if ends[0]["sigma"] >= ends[1]["sigma"]:
        name = "step_A" if sheet.has("step_A") else "step_B"
        raise sheet.refusal(name, msg("step_A must come before step_B"), msg("give both"))
    _name_points(sheet, A=ends[0], B=ends[1])
    sheet.evaluate(COMPRESSION_INDEX)
    if curve.is_still_steepening and ends[1] is loading[-1]:
        message = msg("the curve is still steepening at the last load, so Cc may be greater")
        sheet.warn("still_steepening", message)


def _swelling_line(sheet: Sheet, steps: list[Sheet]) -> None:
    """Finds Cs from the last peak of load down to the least after it."""
    falls = [(a, b) for a, b in pairwise(steps) if 0 < b["sigma"] < a["sigma"]]
    if not falls:
        sheet.warn("no_unloading", msg("the test has no unloading, so it gives no Cs"))
        return
    peak, least = falls.pop()
    while falls and falls[-1][1] is peak:
        peak = falls.pop()[0]
    _name_points(sheet, C=peak, D=least)
    sheet.evaluate(SWELLING_INDEX)


def _preconsolidation(sheet: Sheet, loading: list[Sheet], curve: CompressionCurve) -> None:
    """Finds sigma_p by the construction of Casagrande (1936)."""
    if "sigma_B" not in sheet.values:  # Cc is set: its line passes through the end of the steepest stretch
        _name_points(sheet, B=loading[curve.steepest])
    trial = sheet.trial()
    try:
        end = sum(step["sigma"] <= sheet["sigma_B"] for step in loading) - 1
        trial.record_finding("sigma_m", 0 if sheet.supplied("sigma_m") else curve.knee(end))
        trial.record_finding("sigma_p", bisection(trial, curve).stress)
    except NoConstruction as error:
        if sheet.supplied("sigma_m"):
            raise sheet.refusal("sigma_m", error.message) from None
        sheet.warn("no_knee", msg("there is no sigma_p: {cause}", cause=error.message))
        return
    for name in ("sigma_m", "sigma_p"):
        trial.show_in(name, loading[0].value("sigma").unit)
    sheet.include(trial, with_values=True)


def _name_points(sheet: Sheet, **points: Sheet) -> None:
    for letter, step in points.items():
        for name, own in ((f"sigma_{letter}", "sigma"), (f"e_{letter}", "e1")):
            sheet.values[name] = step.value(own).alias(name=name)


_STEP = Number(
    "load step at which the virgin line starts",
    "nomor tahap titik A",
    valid="x >= 1",
    usual="1 to 50",
    symbol="j_A",
)
STRESS_OF_A_STEP = Number("stress at the end of a step", "tegangan efektif", STRESS, symbol="sigma'")
_IN_PLACE = replace(CATALOGUE["sigma_v"], valid="x > 0")

INPUTS = {
    "step_A": _STEP,
    "step_B": _STEP.like(
        "load step at which the virgin line ends", "nomor tahap titik B", "j_B", valid="x >= 2"
    ),
    **quantities("depth"),
    "sigma_v": _IN_PLACE,
}
RESULTS = {
    **quantities("Cc", "Cs", "sigma_p", "OCR"),
    "sigma_m": STRESS_OF_A_STEP.like(
        "stress at the point of greatest curvature", "tegangan pada titik M", "sigma'_M", valid="x > 0"
    ),
    "sigma_v": _IN_PLACE,
}
_PAIRS = {"A": "A dan B", "B": "A dan B", "C": "C dan D", "D": "C dan D"}
POINTS = {
    **{
        f"sigma_{point}": STRESS_OF_A_STEP.like(
            f"stress at {point}", f"tegangan pada titik {pair}", f"sigma'_{point}"
        )
        for point, pair in _PAIRS.items()
    },
    **{
        f"e_{point}": CATALOGUE["e"].like(f"void ratio at {point}", f"angka pori pada titik {pair}")
        for point, pair in _PAIRS.items()
    },
}
