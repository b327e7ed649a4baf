"""Immediate, primary and secondary settlement, summed over sublayers."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from itertools import pairwise
from math import ceil

from geodoc.algebra.equation import Equation, condition, equation
from geodoc.calc import ground
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import Choice, Number
from geodoc.calc.ground import Ground
from geodoc.calc.method import Method
from geodoc.calc.rows import total, work_each_path
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import SAME_DEPTH, Layer
from geodoc.language import msg
from geodoc.methods._shared import logs
from geodoc.methods.consolidation import _added_stress, _immediate, _left_out
from geodoc.quantities.dimensions import TIME

FINAL_STRESS = equation("sigma_1 = sigma_0 + Delta_sigma")
PRECONSOLIDATION = equation("sigma_p = OCR*sigma_0")
IS_NORMAL = condition("sigma_p = sigma_0")
STAYS_BELOW = condition("sigma_1 <= sigma_p")
PRIMARY = {
    "normal": equation("Delta_S_c = h/(1 + e0)*Cc*log10(sigma_1/sigma_0)", form="normal"),
    "reloaded": equation("Delta_S_c = h/(1 + e0)*Cs*log10(sigma_1/sigma_0)", form="reloaded"),
    "yielding": equation(
        "Delta_S_c = h/(1 + e0)*(Cs*log10(sigma_p/sigma_0) + Cc*log10(sigma_1/sigma_p))", form="yielding"
    ),
    "m_v": equation("Delta_S_c = m_v*h*Delta_sigma", form="m_v"),
}
END_OF_PRIMARY = equation("e_p = e0 - (1 + e0)*Delta_S_c/h")
SECONDARY = equation("Delta_S_s = Ca*h/(1 + e_p)*log10(t_2/t_1)")
SUMS = {name: equation(f"{name} = sum(Delta_{name})") for name in ("S_c", "S_s")}

THICKEST = equation("h_max = B/2")
WITHIN_LIMIT = condition("S <= S_all")

_MOST_SUBLAYERS = 500


def settlement(sheet: Sheet) -> None:
    site = Ground(sheet)
    spreading = _added_stress.load(sheet, site)
    sublayers = _sublayers(sheet, site)
    has_creep = sheet.has("t_2") or sheet.has("t_1")
    if has_creep and sheet["t_2"] < sheet["t_1"]:
        raise sheet.refusal("t_2", msg("t_2 must not come before t_1, the end of primary consolidation"))
    for part in sublayers:
        for formula in spreading:
            part.evaluate(formula)
        _compress(part)
        if has_creep and part.has("Ca"):
            part.evaluate(END_OF_PRIMARY)
            part.evaluate(SECONDARY)
    if sublayers:
        worked = max(sublayers, key=lambda part: part["Delta_S_c"])
        sheet.rows["further"] = work_each_path(sheet, sublayers, worked)
        sheet.rows["worked"], sheet.rows["sublayers"] = [worked], sublayers
    for name in SUMS:
        _sum(sheet, name, [part for part in sublayers if f"Delta_{name}" in part.values])
    for number, part in enumerate(sublayers, 1):
        part.index = number
    if has_creep and "S_s" not in sheet.values:
        raise sheet.refusal("t_2", msg("secondary settlement needs Ca, and no layer that compresses has it"))
    _immediate.work_out(sheet, site)
    _total(sheet)
    _left_out.warn(sheet, sublayers)


def _sublayers(sheet: Sheet, site: Ground) -> list[Sheet]:
    """Gives each layer that compresses, cut into the fewest equal parts."""
    start, layers = _added_stress.depth_of_load(sheet), site.soil.layers
    is_elastic_only = not site.soil.is_profile and not _way(site.of(layers[0]))
    if is_elastic_only:
        return []
    end = sheet["z_max"] if sheet.has("z_max") or not site.soil.is_profile else layers[-1].bottom
    if not start < end <= layers[-1].bottom * (1 + 1e-12):
        raise sheet.refusal("z_max", msg("z_max must lie below the load, and within the soil profile"))
    found: list[Sheet] = []
    _thin_under_a_footing(sheet, [it for it in layers if _way(site.of(it)) and it.bottom > start], end)
    for layer in layers:
        top, bottom = max(layer.top, start), min(layer.bottom, end)
        if bottom - top < SAME_DEPTH:
            continue
        if not _way(site.of(layer)):
            sheet.rows.setdefault("rigid", []).append(site.of(layer))
            continue
        count = ceil((bottom - top) / sheet["h_max"] - 1e-9)
        if len(found) + count > _MOST_SUBLAYERS:
            message = msg("this makes over {most} sublayers", most=_MOST_SUBLAYERS)
            raise sheet.refusal("h_max", message, msg("raise h_max"))
        edges = [top + (bottom - top) * index / count for index in range(count + 1)]
        for upper, lower in pairwise(edges):
            found.append(site.slice(layer, upper, lower, tabulated=True))
            if site.soil.is_profile:
                found[-1].options["in_layer"] = str(layer.number)
    return found


def _thin_under_a_footing(sheet: Sheet, layers: list[Layer], end: float) -> None:
    """The stress under a narrow footing dies out within one sublayer of the usual thickness."""
    if not layers or sheet.options["load"] != "footing" or "h_max" in sheet.given:
        return
    depth = sum(max(min(layer.bottom, end) - layer.top, 0) for layer in layers)
    if depth / (_MOST_SUBLAYERS - len(layers)) < sheet["B"] / 2 < sheet["h_max"]:
        sheet.evaluate(THICKEST, fixed=True)


def _way(layer: Sheet) -> str | None:
    """Gives the property by which a layer compresses, Cc or m_v, if it has one."""
    preferred = layer.word("by") or "Cc"
    way = next((name for name in (preferred, "Cc", "m_v") if layer.supplied(name)), None)
    # What `given` says of a profile is for those of its layers that compress.
    own = layer.layer.values if layer.layer and layer.scope.soil.is_profile else layer.given
    stray = next((name for name in ("Cs", "OCR", "sigma_p", "Ca") if name in own), None)
    if stray and way is None:
        message = msg("this soil has {name}, but neither Cc nor m_v to compress by", name=stray)
        raise layer.refusal(stray, message)
    return way


def _compress(part: Sheet) -> None:
    state = part.options["state"] = "m_v" if _way(part) == "m_v" else _state(part)
    strain = part.evaluate(PRIMARY[state]) / part["h"]
    if strain >= 1:
        message = msg(
            "the sublayer at {z} would settle by more than its thickness", z=part.value("z").printed
        )
        hint = msg("near the surface, soil is seldom normally consolidated: give its OCR or sigma_p")
        raise part.refusal(_way(part) or "", message, hint if state == "normal" else msg("check the load"))
    if part.has("e0") and strain > part["e0"] / (1 + part["e0"]):
        message = msg("a sublayer settles by more than its voids, so its settlement is overstated")
        part.remark("voids_closed", message)


def _state(part: Sheet) -> str:
    Ground(part).overburden("z", "sigma_0")
    part.evaluate(FINAL_STRESS)
    # What `given` says wins over what the layer says.
    history = [name for name in ("OCR", "sigma_p") if name in part.given] or [
        name for name in ("OCR", "sigma_p") if part.has(name)
    ]
    if len(history) == 2:
        raise part.refusal("OCR", msg("OCR and sigma_p say the same thing"), msg("give one of them"))
    if history == ["OCR"]:
        part.evaluate(PRECONSOLIDATION, fixed=True)
    if not history or part.decide("normal", IS_NORMAL):
        return "normal"
    if part["sigma_p"] < part["sigma_0"]:
        message = msg("sigma_p is less than the stress in place, in at least one sublayer")
        part.remark("underconsolidated", message)
    return "reloaded" if part.decide("stays_below", STAYS_BELOW) else "yielding"


def _sum(sheet: Sheet, name: str, parts: list[Sheet]) -> None:
    if len(parts) > logs.MOST_TERMS:
        total(sheet, SUMS[name], parts)
    elif parts or sheet.supplied(name):
        sheet.evaluate(SUMS[name], rows=parts)


def _total(sheet: Sheet) -> None:
    terms = [name for name in ("S_i", "S_c", "S_s") if name in sheet.values]
    if not terms:
        hint = msg("give a layer Cc and e0, or m_v; or for immediate settlement, E and nu")
        raise sheet.refusal("", msg("no soil under this load has anything to settle by"), hint)
    sheet.evaluate(_sum_of(*terms))
    if sheet.has("S_all"):
        sheet.check("settlement", WITHIN_LIMIT)


@cache
def _sum_of(*terms: str) -> Equation:
    return equation(f"S = {' + '.join(terms)}")


_SETTLEMENT = _added_stress.SETTLEMENT
_STRESS = replace(CATALOGUE["sigma_v"], valid="x > 0")
_INFLUENCE = Number(
    "influence factor for immediate settlement", "faktor pengaruh", valid="x > 0", usual="0.05 to 6"
)
_TIME = Number(
    "time at which primary consolidation ends",
    "waktu pada akhir konsolidasi primer",
    TIME,
    "x > 0",
    usual="0.001 to 500 tahun",
)
_DEPTH = CATALOGUE["depth"].like(
    "depth down to which the soil compresses", "kedalaman yang ditinjau", "z_maks", valid="x > 0"
)

METHOD = Method(
    name="settlement",
    procedure=settlement,
    example="""
        soil:
          water_table: 0 m
          layers:
            - {bottom: 6 m, gamma: 16 kN/m³, e0: 1.55, Cc: 0.6, Cs: 0.08, OCR: 1.5}
        given: {load: embankment, H_fill: 4 m, gamma_fill: 18 kN/m³, n: 2, b: 5 m}
    """,
    inputs={
        **_added_stress.INPUTS,
        "h_max": _DEPTH.like(
            "greatest thickness of a sublayer", "tebal sublapisan terbesar", "h_maks", default="1 m"
        ),
        "z_max": _DEPTH,
        "by": Choice("property to use where a layer has both", ("Cc", "m_v")),
        **quantities("e0", "Cc", "Cs", "OCR", "sigma_p", "m_v", "Ca", "E", "nu"),
        "I_p": _INFLUENCE,
        "t_1": _TIME,
        "t_2": _TIME.like("time up to which secondary settlement is counted", "waktu yang ditinjau"),
        "S_all": _SETTLEMENT.like(
            "allowable settlement",
            "penurunan izin",
            "S_izin",
            usual="0.001 to 5 m",
            called="S_izin S_ijin penurunan_izin",
        ),
        **ground.INPUTS,
    },
    results={
        **_added_stress.RESULTS,
        **ground.RESULTS,
        "sigma_0": _STRESS.like("effective stress before the load", "tegangan efektif awal", "sigma'_0"),
        "sigma_1": _STRESS.like("effective stress under the load", "tegangan efektif akhir", "sigma'_1"),
        "e_p": CATALOGUE["e"].like(
            "void ratio at the end of primary consolidation",
            "angka pori pada akhir konsolidasi primer",
            valid=None,
        ),
        "B": _added_stress.WIDTH,
        "I_p": _INFLUENCE,
        "Delta_S_c": _SETTLEMENT.like("primary settlement of a sublayer", "penurunan primer sublapisan"),
        "Delta_S_s": _SETTLEMENT.like("secondary settlement of a sublayer", "penurunan sekunder sublapisan"),
        "S_c": _SETTLEMENT,
        "S_s": _SETTLEMENT.like("secondary settlement", "penurunan konsolidasi sekunder"),
        "S_i": _SETTLEMENT.like("immediate settlement", "penurunan segera"),
        "S": _SETTLEMENT.like("whole settlement", "penurunan total"),
    },
    intermediates={
        "z": _DEPTH.like("depth of a sublayer's middle", "kedalaman tengah sublapisan"),
        "h": _DEPTH.like("thickness of a sublayer", "tebal sublapisan"),
        **_immediate.INTERMEDIATES,
    },
    notes={"state": tuple(PRIMARY), "in_layer": (), "elastic": ("stiffest",)},
    checks={"settlement": "besarnya penurunan"},
    omissions={
        "immediate": "penurunan segera",
        "primary": "konsolidasi primer",
        "secondary": "konsolidasi sekunder",
        "differential": "beda penurunan",
    },
    branches=("normal", "stays_below"),
    rows=("sublayers", "worked", "further", "rigid", "elastic", "worked_elastic"),
    figures={"settlement": "consolidation"},
    sources=("osterberg1957", "boussinesq1885", "steinbrenner1934"),
    headline=("S",),
    demands=("S",),
    gained=("S_i", "m_1"),
)
