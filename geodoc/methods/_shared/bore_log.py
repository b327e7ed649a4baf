"""A bore log as intervals, each of one kind of soil and one blow count."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import groupby
from math import ceil, inf

from geodoc.algebra.equation import equation
from geodoc.calc import strength
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import DataFile, Number
from geodoc.calc.file_doubts import warn_of_remarks
from geodoc.calc.ground import Ground
from geodoc.calc.lacking import asking_for
from geodoc.calc.paths import with_new_paths
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import SAME_DEPTH, Layer
from geodoc.calc.soil_kinds import COHESIVE, KINDS
from geodoc.calc.values import Value
from geodoc.diagnostics import refusal
from geodoc.fielddata import spt
from geodoc.fielddata.table import FieldTable, Reading
from geodoc.language import msg
from geodoc.methods._shared import logs
from geodoc.project.tree import Scalar
from geodoc.quantities.dimensions import LENGTH
from geodoc.quantities.units import PERCENT

# Youd and others (2001).
FOR_ENERGY = equation("N_60 = N*ER/0.6*C_R")
STRESS_FACTOR = equation("C_N = min(1.7, sqrt(100 [kPa]/sigma_v))")
FOR_STRESS = equation("N1_60 = C_N*N_60")
_LONGEST = 4.6  # m, that one test can stand for
_SOFT, _HARD = 4, 30  # blows
_ROD_FACTORS = ((3, 0.75), (4, 0.8), (6, 0.85), (10, 0.95))  # under so many metres of rod


@dataclass(frozen=True)
class Interval:
    top: float
    bottom: float
    layer: Layer
    count: Value | None = None

    @property
    def kind(self) -> str:
        if self.layer.kind is None:
            message = msg("layer {layer} needs its kind of soil", layer=self.layer.number)
            hint = msg("give it `kind`: {kinds}", kinds=", ".join(KINDS))
            raise refusal(message, self.layer.position, hint)
        return self.layer.kind

    @property
    def is_cohesive(self) -> bool:
        return self.kind in COHESIVE

    def blows(self) -> Value:
        if self.count is None:
            message = msg("layer {layer} has no test and no N", layer=self.layer.number)
            raise refusal(message, self.layer.position, msg("give it N"))
        return self.count


@dataclass(frozen=True)
class BoreLog:
    intervals: list[Interval]
    tests: list[Sheet]  # each with z and N
    end: float  # below which nothing was measured

    def between(self, top: float, bottom: float) -> list[Interval]:
        first = bisect_right(self.intervals, top, key=lambda it: it.bottom)
        near = self.intervals[first : bisect_left(self.intervals, bottom, key=lambda it: it.top)]
        cut = (Interval(max(it.top, top), min(it.bottom, bottom), it.layer, it.count) for it in near)
        return [it for it in cut if it.bottom - it.top > SAME_DEPTH]


def load(sheet: Sheet, count: str = "N", thickest: float = inf) -> BoreLog:
    """`count` is the blow count that the intervals take: N, N_60 or N1_60."""
    tests = _tests(sheet, thickest)
    layers = _layers(sheet)
    if count != "N":
        _correct(sheet, tests, with_stress=count == "N1_60")
    intervals = _intervals(layers, tests, count)
    typed = (it.bottom for it in intervals if it.count and it.count is it.layer.values.get("N"))
    return BoreLog(intervals, tests, max([0.0, *(test["z"] for test in tests), *typed]))


def _intervals(layers: tuple[Layer, ...], tests: list[Sheet], count: str) -> list[Interval]:
    intervals = []
    for layer in layers:
        own = [test for test in tests if layer.top + SAME_DEPTH < test["z"] <= layer.bottom + SAME_DEPTH]
        top = layer.top
        for test in own:
            test.options |= {"soil": layer.kind} if layer.kind else {}
            intervals.append(Interval(top, test["z"], layer, test.values[count]))
            top = test["z"]
        if layer.bottom - top > SAME_DEPTH:
            rest = own[-1].values[count] if own else layer.values.get("N")
            intervals.append(Interval(top, layer.bottom, layer, rest))
    return intervals


def strata(sheet: Sheet) -> list[Layer]:
    """Gives the ground for a method that only looks it over: the profile, with the blow counts of a file."""
    soil = sheet.scope.soil
    if not sheet.has("spt"):
        return list(soil.layers) if soil.is_profile else []
    tests = _tests(sheet.trial())
    intervals = _intervals(soil.layers if soil.is_profile else _logged_layers(sheet), tests, "N")
    return [
        replace(
            it.layer,
            top=it.top,
            bottom=it.bottom,
            values=it.layer.values | ({"N": it.count} if it.count else {}),
        )
        for it in intervals
    ]


def warn_of_doubts(sheet: Sheet, log: BoreLog, bottom: float) -> None:
    """Warns where, down to a depth, a file's tests cannot stand for the ground that they are taken for."""
    if not sheet.has("spt"):
        return
    named = _logged_layers(sheet) if sheet.scope.soil.is_profile else ()
    for interval, below in zip(log.intervals, [*log.intervals[1:], None], strict=True):
        layer, middle = interval.layer, (interval.top + interval.bottom) / 2
        logged = next((it for it in named if it.top < middle <= it.bottom and it.kind), layer)
        if interval.top >= bottom - SAME_DEPTH:
            return
        if _is_at_odds(interval, below) or (layer.kind and logged.is_cohesive != layer.is_cohesive):
            message = msg(
                "the log's tests or names do not fit layer {layer}; check where it ends", layer=layer.number
            )
            sheet.warn("log_at_odds", message, layer.number)
        if _is_untested(interval, log):
            message = msg(
                "the log has no test from {top:g} m to {bottom:g} m, where one N is taken",
                top=interval.top,
                bottom=interval.bottom,
            )
            sheet.warn("untested", message, layer.number)


def _is_untested(interval: Interval, log: BoreLog) -> bool:
    is_long = interval.bottom - interval.top > _LONGEST and interval.top < log.end - SAME_DEPTH
    return is_long and any(interval.count in test.values.values() for test in log.tests)


def _is_at_odds(interval: Interval, below: Interval | None) -> bool:
    """Tells a count far above what the layer is said to be. A test on its bottom is driven into the next."""
    layer, count = interval.layer, interval.count.number if interval.count else 0
    clay = strength.without_friction(strength.measured(layer.values))
    expected = [layer.values["N"].number] if "N" in layer.values else []
    if clay:
        expected.append(clay.c * 3 / 20)
    elif layer.is_soft:
        expected.append(_SOFT)
    if below and below.count and layer.is_cohesive and not below.layer.is_cohesive:
        harder = below.count.number
        if count > max(_HARD, 0.7 * harder):
            expected.append(harder / 5)
    return any(count > 3 * it + 3 for it in expected)


def logged_tests(sheet: Sheet, new_row: Callable[[int], Sheet]) -> list[Sheet]:
    """Puts the z and N of each test in the file on a row, which `new_row` makes from its number."""
    table, tests = sheet.file("spt"), []
    for index, (depth, count) in enumerate(_blow_counts(table), 1):
        tests.append(test := new_row(index))
        logs.put(test, "z", depth, None)
        logs.put(test, "N", count, None)
    warn_of_remarks(sheet, table)
    return tests


def _blow_counts(table: FieldTable) -> list[tuple[Reading, Reading]]:
    return table.once("tests", lambda: spt.blow_counts(table))


def _tests(sheet: Sheet, thickest: float = inf) -> list[Sheet]:
    """Without a file, a layer's N is a test at its bottom, and at each equal part of it up to `thickest`."""
    if sheet.has("spt"):
        return logged_tests(sheet, lambda index: sheet.row(index, tabulated=True))
    tests: list[Sheet] = []
    for layer in (it for it in sheet.scope.soil.layers if "N" in it.values):
        parts = ceil((layer.bottom - layer.top) / thickest - SAME_DEPTH)
        for part in range(1, parts):
            tests.append(test := sheet.row(len(tests) + 1, tabulated=True))
            test.values["N"] = layer.values["N"].alias()
            logs.put(test, "z", round(layer.top + part * (layer.bottom - layer.top) / parts, 2), logs.DEPTH)
        tests.append(test := sheet.row(len(tests) + 1, tabulated=True))
        test.values = {"z": layer.values["bottom"].alias(name="z"), "N": layer.values["N"]}
    sheet.scope.read.add("N")
    return tests


def _layers(sheet: Sheet) -> tuple[Layer, ...]:
    soil = sheet.scope.soil
    if soil.is_profile:
        Ground(sheet).of(soil.layers[0])  # so that the report shows the profile
        return soil.layers
    if not sheet.has("spt"):
        message = asking_for("spt", msg("this method needs a bore log"))
        raise sheet.refusal("", message, msg("give `spt`, or layers with N under `soil`"))
    return _logged_layers(sheet)


def _logged_layers(sheet: Sheet) -> tuple[Layer, ...]:
    table = sheet.file("spt")
    return table.once("layers", lambda: _named_in(table))


def _named_in(table: FieldTable) -> tuple[Layer, ...]:
    """Takes the log's own column of soil names for the layers, or else one layer of no known kind."""
    layers: list[Layer] = []
    for name, rows in groupby(spt.soil_names(table), key=lambda it: it[1].text):
        *_, (bottom, cell) = rows
        top = layers[-1].bottom if layers else 0.0
        layers.append(Layer(len(layers) + 1, Scalar(cell.position, name), top, bottom, {}, cell.position))
    end = _blow_counts(table)[-1][0].number
    return tuple(layers) or (Layer(1, None, 0, end, {}, table.source.position),)


def correct_for_energy(test: Sheet) -> None:
    *_, case = test.outward()
    rods = test["z"] + case["stick_up"]
    test.put("C_R", next((factor for under, factor in _ROD_FACTORS if rods < under - SAME_DEPTH), 1))
    test.evaluate(FOR_ENERGY)


def _correct(sheet: Sheet, tests: list[Sheet], *, with_stress: bool) -> None:
    sheet.rows["tests"] = tests
    for test in tests:
        correct_for_energy(test)
        if with_stress:
            if test["z"] > sheet.scope.soil.layers[-1].bottom + SAME_DEPTH:
                raise sheet.refusal("spt", msg("the test at {z:g} m is below the soil profile", z=test["z"]))
            Ground(test).overburden("z", "sigma_v")
            if test["sigma_v"]:
                test.evaluate(STRESS_FACTOR)
            else:
                test.put("C_N", 1.7)
            test.evaluate(FOR_STRESS)
    for test in with_new_paths({test: test.path for test in tests}, []):
        sheet.include(test)


INPUTS: dict[str, Number | DataFile] = {
    "spt": DataFile("file of the bore log", spt.LAYOUT),
    "ER": Number(
        "energy ratio of the hammer",
        "rasio energi palu",
        valid="0 < x <= 1",
        usual="30 to 100 %",
        default="60 %",
        unit=PERCENT,
    ),
    "stick_up": Number(
        "length of rod above the ground",
        "panjang batang di atas muka tanah",
        LENGTH,
        "x >= 0",
        usual="0 to 10 m",
        default="0 m",
        symbol="l_0",
    ),
}
_COUNT = CATALOGUE["N"]
RESULTS = {
    "N_60": _COUNT.like("blow count at 60 % of the energy", "nilai SPT pada energi 60%"),
    "C_N": Number("factor for the overburden", "faktor koreksi tegangan", valid="x > 0", usual="0.2 to 2"),
    "N1_60": _COUNT.like(
        "that blow count under 100 kPa", "nilai SPT terkoreksi energi dan tegangan", "N_1_60"
    ),
    **quantities("sigma_v", "gamma_buoyant"),
}
INTERMEDIATES = {
    "z": logs.DEPTH,
    "N": _COUNT,
    "C_R": Number("factor for the length of the rods", "faktor koreksi panjang batang"),
}
NOTES = {"soil": KINDS}
