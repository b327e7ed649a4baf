"""The ultimate load that a static load test shows, after Chin, Davisson and Mazurkiewicz."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from itertools import pairwise

import numpy as np

from geodoc.algebra.equation import Equation, equation
from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.declarations import DataFile, Number
from geodoc.calc.file_doubts import warn_of_remarks
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.fielddata import load_test
from geodoc.language import AND, joined, msg
from geodoc.methods.piles import _axial, pile
from geodoc.quantities.digits import Precision
from geodoc.quantities.units import parse_unit

# Chin (1970): towards failure, s/Q grows in a straight line with s.
HALF_THE_LOAD = equation("Q_from = Q_max/2")
RATIO = equation("r = s/Q")
CHIN = equation("Q_chin = 1/C_1")

# Davisson (1972): where the curve meets the pile's elastic line, shifted.
OFFSET = equation("x = 3.8 [mm] + D/120")
FLEXIBILITY = equation("k_e = L/(A*E_p)")
DAVISSON = equation("Q_davisson = Q_1 + (Q_2 - Q_1)*(x + k_e*Q_1 - s_1)/(s_2 - s_1 - k_e*(Q_2 - Q_1))")

# Mazurkiewicz (1972): at equal steps of settlement, each load is a straight function of the one before.
MAZURKIEWICZ = equation("Q_mazurkiewicz = a/(1 - b)")

_FEWEST = 3  # readings, for a straight line to mean something
_FAR = 1.3  # times the greatest load
_STRAIGHT = 0.999  # a slope b at which the curve does not bend
_WIDEST = 0.61  # m, of the piles that Davisson's limit is for


def pile_load_test(sheet: Sheet) -> None:
    table = sheet.file("readings")
    readings = load_test.readings(table)
    points = load_test.envelope(readings)
    warn_of_remarks(sheet, table)
    if len(points) < _FEWEST:
        message = msg("a load test needs at least {fewest} rising loads", fewest=_FEWEST)
        raise sheet.refusal("readings", message)
    rows = sheet.rows["envelope"] = [sheet.row(index, tabulated=True) for index in range(1, len(points) + 1)]
    for row, (load, settlement) in zip(rows, points, strict=True):
        row.put("Q", load.number)
        row.put("s", settlement.number)
    sheet.record_finding("Q_max", rows[-1]["Q"])
    sheet.record_finding("s_max", rows[-1]["s"])
    if load_test.has_plunged(readings):
        message = msg("the pile sank on under a falling load, so it failed at Q_max and bears no more")
        sheet.warn("plunged", message)
    _chin(sheet, rows)
    _davisson(sheet, rows)
    _mazurkiewicz(sheet, rows)
    far = tuple(
        n for n in ("Q_chin", "Q_mazurkiewicz") if n in sheet.values and sheet[n] > _FAR * sheet["Q_max"]
    )
    if far:
        message = msg("{names}: far past the greatest load that was applied", names=joined(far, AND))
        sheet.warn("far_past", message, far)


def _chin(sheet: Sheet, rows: list[Sheet]) -> None:
    if not sheet.has("Q_from"):
        sheet.evaluate(HALF_THE_LOAD)
    fitted = sheet.rows["chin"] = [row for row in rows if row["Q"] >= sheet["Q_from"] * (1 - 1e-9)]
    if len({row["s"] for row in fitted}) < _FEWEST:
        message = msg("Chin's line needs {fewest} readings from Q_from on", fewest=_FEWEST)
        raise sheet.refusal("Q_from", message, msg("give a lower Q_from"))
    for row in fitted:
        _in_millimetres(row, RATIO)
    sheet.include(fitted[0])
    _fit(sheet, fitted, "s", "r", "n", "C_1", "C_2")
    if sheet["C_1"] * sheet["Q_max"] > 1e-3:
        sheet.evaluate(CHIN)
    else:
        sheet.remark("no_bend", msg("the curve does not bend, so Q_chin is left out"), ("Q_chin",))


def _davisson(sheet: Sheet, rows: list[Sheet]) -> None:
    sheet.evaluate(pile.SECTION[sheet.option("shape")][0])
    _in_millimetres(sheet, OFFSET)
    _in_millimetres(sheet, FLEXIBILITY)
    for before, after in pairwise(_curve(rows)):
        if after[1] >= sheet["x"] + sheet["k_e"] * after[0]:
            for name, number in zip(("Q_1", "s_1", "Q_2", "s_2"), (*before, *after), strict=True):
                sheet.put(name, number)
            sheet.evaluate(DAVISSON)
            if sheet["D"] > _WIDEST or sheet.word("type") == "bored":
                sheet.remark("not_for_davisson", msg("Davisson's limit is for driven piles up to 0.6 m wide"))
            return


def _mazurkiewicz(sheet: Sheet, rows: list[Sheet]) -> None:
    loads, settlements = zip(*_curve(rows), strict=True)
    steps = [(s, float(np.interp(s, settlements, loads))) for s in np.linspace(0.5, 1, 6) * sheet["s_max"]]
    pairs = sheet.rows["steps"] = [sheet.row(index) for index in range(1, len(steps))]
    for row, ((settlement, load), (_, following)) in zip(pairs, pairwise(steps), strict=True):
        for name, number in (("s", settlement), ("Q", load), ("Q_next", following)):
            row.put(name, number)
    _fit(sheet, pairs, "Q", "Q_next", "m", "b", "a")
    if sheet["b"] < _STRAIGHT:
        sheet.evaluate(MAZURKIEWICZ)
    else:
        message = msg("the curve is straight from half its settlement on, so Q_mazurkiewicz is left out")
        sheet.remark("no_bend", message, ("Q_mazurkiewicz",))


def _in_millimetres(sheet: Sheet, formula: Equation, rows: Sequence[Sheet] = ()) -> None:
    sheet.evaluate(formula, rows=rows, fixed=True)
    sheet.show_in(formula.name, sheet.scope.declared_unit(formula.name))


def _curve(rows: list[Sheet]) -> list[tuple[float, float]]:
    return [(0.0, 0.0), *((row["Q"], row["s"]) for row in rows)]


def _fit(sheet: Sheet, rows: list[Sheet], x: str, y: str, count: str, slope: str, intercept: str) -> None:
    """Finds the line of least squares."""
    sheet.record_finding(count, len(rows))
    *sums, of_slope, of_intercept = _least_squares(x, y, count, slope, intercept)
    for formula in sums:
        _in_millimetres(sheet, formula, rows)
    _in_millimetres(sheet, of_slope)
    _in_millimetres(sheet, of_intercept)


@cache
def _least_squares(x: str, y: str, count: str, slope: str, intercept: str) -> list[Equation]:
    """Goes by the means, since sums of squares would cancel down to their last digits."""
    return [
        equation(f"{x}_mean = sum({x})/{count}"),
        equation(f"{y}_mean = sum({y})/{count}"),
        equation(f"J_{x} = sum(({x} - {x}_mean)^2)"),
        equation(f"J_{y} = sum(({x} - {x}_mean)*({y} - {y}_mean))"),
        equation(f"{slope} = J_{y}/J_{x}"),
        equation(f"{intercept} = {y}_mean - {slope}*{x}_mean"),
    ]


def _in(unit: str, about: str, term: str, symbol: str | None = None) -> Number:
    return Number(about, term, parse_unit(unit).dimension, unit=parse_unit(unit), symbol=symbol)


_LOAD = CATALOGUE["Q_all"]
_FROM = _LOAD.like("least load on Chin's line", "beban terkecil pada garis Chin", "Q_awal")
_COUNT = Number(
    "number of points on Chin's line", "jumlah titik pada garis Chin", precision=Precision(0, significant=0)
)

METHOD = Method(
    name="pile_load_test",
    procedure=pile_load_test,
    example="given: {readings: uji-beban.csv, D: 0.6 m, L: 18 m, E_p: 25 GPa}",
    inputs={
        "readings": DataFile("file of the loads and settlements", load_test.LAYOUT),
        **pile.SIZE,
        "type": _axial.TYPE,
        "E_p": _axial.STIFFNESS,
        "Q_from": _FROM,
    },
    results={
        "A": _axial.RESULTS["A"],
        "Q_from": _FROM,
        "Q_max": _LOAD.like("greatest load of the test", "beban uji terbesar", "Q_maks"),
        "Q_chin": _LOAD.like("ultimate load after Chin", "daya dukung ultimit menurut Chin", "Q_Chin"),
        "Q_davisson": _LOAD.like(
            "ultimate load after Davisson", "daya dukung ultimit menurut Davisson", "Q_Davisson"
        ),
        "Q_mazurkiewicz": _LOAD.like(
            "ultimate load after Mazurkiewicz", "daya dukung ultimit menurut Mazurkiewicz", "Q_Mazurkiewicz"
        ),
    },
    intermediates={
        "Q": _LOAD.like("load of a reading", "beban uji"),
        "s": _in("mm", "settlement of the head", "penurunan kepala tiang"),
        "s_max": _in("mm", "settlement under the greatest load", "penurunan pada beban terbesar", "s_maks"),
        "r": _in("mm/kN", "settlement over load", "penurunan per satuan beban"),
        "n": replace(_COUNT, symbol="n_C"),
        "s_mean": _in("mm", "mean of those settlements", "penurunan rata-rata", "s_m"),
        "r_mean": _in("mm/kN", "mean of those ratios", "nilai $r$ rata-rata", "r_m"),
        "J_s": _in("mm^2", "squares about the mean settlement", "jumlah kuadrat simpangan $s$", "J_ss"),
        "J_r": _in(
            "mm^2/kN", "products about Chin's means", "jumlah hasil kali simpangan $s$ dan $r$", "J_sr"
        ),
        "C_1": _in("1/kN", "slope of Chin's line", "kemiringan garis Chin"),
        "C_2": _in("mm/kN", "intercept of Chin's line", "titik potong garis Chin"),
        "x": _in("mm", "Davisson's offset", "pergeseran garis elastis", "s_0"),
        "k_e": _in("mm/kN", "shortening for each unit of load", "pemendekan elastis per satuan beban"),
        "Q_1": _LOAD.like("last load before the limit", "beban sebelum garis batas"),
        "s_1": _in("mm", "settlement before the limit", "penurunan sebelum garis batas"),
        "Q_2": _LOAD.like("first load past the limit", "beban sesudah garis batas"),
        "s_2": _in("mm", "settlement past the limit", "penurunan sesudah garis batas"),
        "Q_next": _LOAD.like("load a step of settlement later", "beban berikutnya", "Q'"),
        "m": _COUNT.like("number of pairs of loads", "jumlah pasangan beban", "n_M"),
        "Q_mean": _LOAD.like("mean of those loads", "beban rata-rata", "Q_m"),
        "Q_next_mean": _LOAD.like("mean of the later loads", "rata-rata beban berikutnya", "Q'_m"),
        "J_Q": _in("kN^2", "squares about the mean load", "jumlah kuadrat simpangan $Q$", "J_QQ"),
        "J_Q_next": _in(
            "kN^2", "products about the mean loads", "jumlah hasil kali simpangan kedua beban", "J'_QQ"
        ),
        "b": Number("slope of Mazurkiewicz's line", "kemiringan garis Mazurkiewicz"),
        "a": _LOAD.like("intercept of Mazurkiewicz's line", "titik potong garis Mazurkiewicz", "Q_0"),
    },
    rows=("envelope", "chin", "steps"),
    figures=dict.fromkeys(["chin", "davisson", "mazurkiewicz"], "load_tests"),
    sources=("chin1970", "davisson1972", "mazurkiewicz1972"),
    capacities=("Q_chin", "Q_davisson", "Q_mazurkiewicz"),
)
