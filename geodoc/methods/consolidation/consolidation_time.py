"""The degree of consolidation at a time, the time to a target, and the drain spacing for a deadline."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from math import pi

from geodoc.algebra.equation import condition, equation
from geodoc.calc.declarations import Number
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.calc.values import Origin
from geodoc.language import msg
from geodoc.methods.consolidation import _drained_layer, _drains
from geodoc.methods.consolidation._added_stress import SETTLEMENT
from geodoc.quantities.dimensions import TIME
from geodoc.quantities.systems import time_unit
from geodoc.quantities.units import PERCENT, Unit, parse_unit

# The usual two approximations to the series of Terzaghi (1943).
VERTICAL_FACTOR = equation("T_v = c_v*t/H_dr^2")
IS_EARLY = condition("T_v < pi/4*0.6^2")
VERTICAL = {
    True: equation("U_v = sqrt(4*T_v/pi)", form="early"),
    False: equation("U_v = 1 - 10^(-(T_v + 0.085)/0.933)", form="late"),
}
# Barron (1948).
RADIAL_FACTOR = equation("T_r = c_h*t/(2*R)^2")
RADIAL = equation("U_r = 1 - exp(-8*T_r/y)")
DEGREE = {
    "vertical": equation("U = U_v"),
    "radial": equation("U = U_r"),
    "combined": equation("U = 1 - (1 - U_v)*(1 - U_r)"),
}
SETTLED = equation("S_t = U*S_c")
REMAINING = equation("S_rest = S_c - S_t")

TARGET_IS_EARLY = condition("U_target < 60 %")
TARGET_FACTOR = {
    True: equation("T_target = pi/4*U_target^2", form="early"),
    False: equation("T_target = -0.933*log10(1 - U_target) - 0.085", form="late"),
}
VERTICAL_TIME = equation("t_vertical = T_target*H_dr^2/c_v")
WITHOUT_DRAINS = equation("t_target = T_target*H_dr^2/c_v")
RADIAL_TIME = equation("t_target = -y/8*ln(1 - U_target)*(2*R)^2/c_h", form="radial")

NEEDS_DRAINS = condition("t_vertical > deadline")
ROUNDED_DOWN = equation("a = floor(a_max/a_step)*a_step")
IN_TIME = replace(condition("t_target <= deadline"), is_on_safety=False)

_AT_A_TIME = frozenset({"T_v", "U_v", "T_r", "U_r", "U"})


def consolidation_time(sheet: Sheet) -> None:
    has_drains = _drains.are_given(sheet)
    is_vertical = _drained_layer.can_drain_vertically(sheet) or not has_drains
    flow = "vertical"
    if has_drains:
        flow = "combined" if is_vertical else "radial"
    if is_vertical:
        _drained_layer.vertical(sheet)
        _time_without_drains(sheet, "t_vertical" if has_drains else "t_target")
    is_sought = has_drains and sheet.has("deadline") and not (sheet.has("a") or sheet.has("R"))
    if is_sought and is_vertical and not sheet.decide("needs_drains", NEEDS_DRAINS):
        flow = "vertical"
        sheet.values["t_target"] = sheet.value("t_vertical").alias(name="t_target")
    sheet.options["flow"] = flow
    if flow != "vertical":
        _drained_layer.radial(sheet)
        _drains.radius(sheet)
        if is_sought:
            _find_spacing(sheet, flow)
        _drains.factor(sheet)

    if sheet.has("deadline") and not sheet.has("t"):
        sheet.values["t"] = sheet.value("deadline").alias(name="t", origin=Origin.FOUND)
    if sheet.has("t"):
        _degree(sheet, flow)
        if sheet.has("S_c"):
            sheet.evaluate(SETTLED)
            sheet.evaluate(REMAINING)
    if flow != "vertical":
        _time_with_drains(sheet, flow)
    if sheet.has("deadline"):
        sheet.check("deadline", IN_TIME)
    sheet.omit("secondary")
    # The chart takes both formulas for U_v, so the report must have introduced both.
    for share in (1, 2):
        _degree_at(sheet.row(tabulated=True), share * _meeting(sheet, flow), flow)


def _degree(sheet: Sheet, flow: str) -> float:
    if flow != "radial" and not sheet.take_setting("U_v"):
        sheet.evaluate(VERTICAL_FACTOR)
        sheet.evaluate(VERTICAL[sheet.decide("early", IS_EARLY)])
    if flow != "vertical" and not sheet.take_setting("U_r"):
        sheet.evaluate(RADIAL_FACTOR)
        sheet.evaluate(RADIAL)
    return sheet.evaluate(DEGREE[flow])


def at_time(sheet: Sheet, time: float, flow: str) -> Sheet:
    """Takes the same steps at another time, as a trial."""
    return _degree_at(sheet.trial(), time, flow)


def _degree_at(other: Sheet, time: float, flow: str) -> Sheet:
    """Works the degree at another time, without what the author has set for the case's own."""
    unit = _time_unit(other)
    other.given = {name: value for name, value in other.given.items() if name not in _AT_A_TIME}
    other.put("t", time)
    other.show_in("t", unit)
    _degree(other, flow)
    return other


def _time_without_drains(sheet: Sheet, name: str) -> None:
    if sheet.scope.replacements.keys() & {"T_v", "U_v"}:  # the formulas below would not be their inverse
        _find_time(sheet, name, "vertical")
        return
    if not (sheet.supplied(name) or sheet.take_setting("T_target")):
        sheet.evaluate(TARGET_FACTOR[sheet.decide("target_early", TARGET_IS_EARLY)])
    sheet.evaluate(VERTICAL_TIME if name == "t_vertical" else WITHOUT_DRAINS)
    sheet.show_in(name, _time_unit(sheet))


def _time_with_drains(sheet: Sheet, flow: str) -> None:
    if flow == "radial" and not sheet.scope.replacements.keys() & _AT_A_TIME:
        sheet.evaluate(RADIAL_TIME)
        sheet.show_in("t_target", _time_unit(sheet))
    elif _find_time(sheet, "t_target", flow):
        proof = at_time(sheet, sheet["t_target"], flow)
        sheet.include(proof)
        sheet.rows["proof"] = [proof]


def _find_time(sheet: Sheet, name: str, flow: str) -> bool:
    """Finds when the target is first reached, and tells whether that time is found rather than set.

    U_v steps back a little where its two formulas meet, so the search starts there.
    """

    def lead(time: float) -> float:
        return at_time(sheet, time, flow)["U"] - sheet["U_target"]

    sheet.record_finding(name, _root(sheet, lead, _meeting(sheet, flow), name))
    sheet.show_in(name, _time_unit(sheet))
    return sheet.value(name).origin is Origin.FOUND


def _meeting(sheet: Sheet, flow: str) -> float:
    """Gives the last time for which U_v has its early formula."""
    if flow == "radial":  # which has no U_v, so any time will do
        return _DAY.factor
    return pi / 4 * 0.6**2 * sheet["H_dr"] ** 2 / sheet["c_v"] * (1 - 1e-9)


def _find_spacing(sheet: Sheet, flow: str) -> None:
    closest = 2 * _drains.least_reach(sheet)

    def lag(gap: float) -> float:
        trial = sheet.trial()
        trial.put("a", closest + gap)
        _drains.factor(trial)
        return sheet["U_target"] - at_time(trial, sheet["deadline"], flow)["U"]

    widest = closest + _root(sheet, lag, 1.0, "a") if lag(0) < 0 else 0
    sheet.record_finding("a_max", widest)
    if sheet.evaluate(ROUNDED_DOWN) < closest:
        hint = msg("allow more time, or a lower U_target")
        raise sheet.refusal("deadline", msg("no spacing reaches the target by this deadline"), hint)


def _root(sheet: Sheet, rising: Callable[[float], float], start: float, name: str) -> float:
    """Finds the root of a function that rises through zero somewhere above zero."""
    from scipy.optimize import brentq  # slow to import

    is_past = rising(start) >= 0
    for power in range(60):
        near, far = (start * (0.25 if is_past else 4) ** exponent for exponent in (power, power + 1))
        if (rising(far) >= 0) != is_past:
            return float(brentq(rising, near, far, xtol=1e-300))
    message = msg("no {name} gives U_target", name=name)
    raise sheet.refusal("U_target", message, msg("check the equations that are replaced"))


def _time_unit(sheet: Sheet) -> Unit:
    """Gives the unit in which the author thinks of time. A laboratory's seconds are none for the field."""
    found = (sheet.find(name) for name in ("deadline", "t", "c_v", "c_h"))
    unit = parse_unit(time_unit(value.unit for value in found if value))
    return unit if unit.factor >= _DAY.factor or sheet.given.keys() & {"t", "deadline"} else _DAY


_DAY = parse_unit("hari")
_TIME = Number(
    "time since the load was placed", "waktu", TIME, "x > 0", usual="0 to 1000 tahun", called="waktu"
)
_DEGREE = Number(
    "degree of consolidation", "derajat konsolidasi", valid="0 <= x <= 1", usual="0 to 100 %", unit=PERCENT
)
_FACTOR = Number(
    "time factor for vertical flow", "faktor waktu arah vertikal", valid="x >= 0", usual="0 to 100"
)

METHOD = Method(
    name="consolidation_time",
    procedure=consolidation_time,
    example="""
        given: {c_v: 1.5 m²/tahun, c_h_ratio: 2, H_dr: 4 m, pattern: triangle, width: 100 mm,
          thickness: 4 mm, deadline: 6 bulan}
    """,
    inputs={
        **_drained_layer.INPUTS,
        "t": replace(_TIME, valid="x >= 0"),
        "U_target": _DEGREE.like(
            "degree to reach",
            "derajat konsolidasi rencana",
            "U_rencana",
            valid="0 < x < 1",
            usual="5 to 100 %",
            called="U_rencana",
            default="90 %",
        ),
        "deadline": _TIME.like(
            "time by which U_target must be reached",
            "waktu yang tersedia",
            "t_batas",
            called="t_batas batas_waktu",
        ),
        "S_c": SETTLEMENT,
        **_drains.INPUTS,
        "a_step": _drains.SPACING.like(
            "step to which a spacing is rounded down",
            "kelipatan jarak",
            "Delta_s",
            usual="0.001 to 1 m",
            default="0,05 m",
        ),
    },
    results={
        **_drained_layer.RESULTS,
        **_drains.RESULTS,
        "a": _drains.SPACING,
        "a_max": _drains.SPACING.like(
            "widest spacing that meets the deadline", "jarak terbesar yang memenuhi", "s_d_maks"
        ),
        "T_v": _FACTOR,
        "T_r": _FACTOR.like("time factor for flow to the drains", "faktor waktu arah radial"),
        "T_target": _FACTOR.like(
            "time factor at U_target", "faktor waktu untuk derajat konsolidasi rencana", "T_rencana"
        ),
        "U_v": _DEGREE.like("degree by vertical flow", "derajat konsolidasi arah vertikal"),
        "U_r": _DEGREE.like("degree by flow to the drains", "derajat konsolidasi arah radial"),
        "U": _DEGREE,
        "t_vertical": _TIME.like(
            "time to U_target without drains", "waktu yang diperlukan tanpa drainase vertikal", "t_v"
        ),
        "t_target": _TIME.like(
            "time to U_target", "waktu untuk mencapai derajat konsolidasi rencana", "t_rencana"
        ),
        "S_t": SETTLEMENT.like("settlement at t", "penurunan yang telah terjadi"),
        "S_rest": SETTLEMENT.like("settlement still to come", "sisa penurunan primer", "S_sisa"),
    },
    intermediates=_drained_layer.INTERMEDIATES,
    notes={"flow": tuple(DEGREE), "sealed_by": ()},
    checks={"deadline": "waktu konsolidasi"},
    omissions={"secondary": "konsolidasi sekunder"},
    branches=("early", "target_early", "needs_drains"),
    rows=("proof", "clay"),
    figures={"course_in_time": "consolidation", "drains": "consolidation"},
    sources=("terzaghi1943", "barron1948", "hansbo1981"),
    headline=("t_target",),
    capacities=("U",),
    demands=("t_target",),
    gained=("c_v_least",),
)
