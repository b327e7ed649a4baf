"""Whether an earthquake liquefies the sand at each test of a bore log, and the index for the whole site."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from geodoc.algebra.equation import condition, equation
from geodoc.calc import ground
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import Choice, Number
from geodoc.calc.ground import Ground
from geodoc.calc.lacking import asking_for
from geodoc.calc.method import Method
from geodoc.calc.paths import with_new_paths
from geodoc.calc.rows import total
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import SAME_DEPTH, Layer
from geodoc.calc.values import Value, default_value
from geodoc.language import msg
from geodoc.methods._shared import bore_log, loads, logs
from geodoc.methods._shared.bore_log import BoreLog, Interval
from geodoc.methods.earthquakes import _triggering
from geodoc.methods.earthquakes._triggering import EDITIONS, Edition
from geodoc.quantities.digits import Precision

EFFECTIVE_STRESS = equation("sigma_v = sigma_total - u_0")
LEAST = equation("FS_min = least(FS)")

_VERDICTS = ("TIDAK BERPOTENSI LIKUIFAKSI", "BERPOTENSI LIKUIFAKSI")
RESISTS = replace(condition("FS_min >= FS_required"), verdicts=_VERDICTS)
NOTHING_LIQUEFIES = replace(condition("LPI <= 0"), verdicts=_VERDICTS)

# Iwasaki and others (1982). The weight is straight, so its value at the middle gives the exact integral.
WEIGHT = equation("w_z = 10 - 0.5*(z/[m])")
SHARE = equation("Delta_LPI = (1 - FS)*w_z*(h/[m])")
INDEX = equation("LPI = sum(Delta_LPI)")
NO_INDEX = equation("LPI = 0")
POTENTIALS = {
    "low": condition("LPI <= 5"),
    "high": condition("5 < LPI <= 15"),
    "very_high": condition("LPI > 15"),
}

_DEEPEST = 20  # m, to which the index counts
_DENSE = 30  # blows
_THICKEST = 3  # m, for which one factor of safety can stand
_SILT_OR_SAND = re.compile(r"^(lanau|silt)\b|\b(pasir|sand)\b", re.I)


def liquefaction(sheet: Sheet) -> None:
    edition = EDITIONS[sheet.option("by")]
    for name in ("a_max", "M_w", "water_table", "ER", "stick_up"):
        sheet.value(name)
    log = sheet.drawn["log"] = bore_log.load(sheet, thickest=_THICKEST)
    if not log.tests:
        message = asking_for("spt", msg("this method needs blow counts"))
        raise sheet.refusal("", message, msg("give `spt`, or N on the layers"))
    sheet.rows["tests"] = log.tests
    stages = {test: _stages(sheet, test, _intervals_of(test, log)[0], edition) for test in log.tests}
    _work(sheet, {test: own for test, own in stages.items() if own})
    judged = [test for test in log.tests if "FS" in test.values]
    _index(sheet, log, judged)
    if judged:
        total(sheet, LEAST, judged)
        sheet.put("z_min", min(judged, key=lambda test: test["FS"])["z"])
    sheet.check("liquefaction", RESISTS if judged else NOTHING_LIQUEFIES)
    sheet.omit("consequences")
    _warn_of_the_log(sheet, log)
    _warn_if_on_rock(sheet)


def _intervals_of(test: Sheet, log: BoreLog) -> list[Interval]:
    """Gives those that a test stands for: the one above it, and any rest of its layer."""
    if intervals := [it for it in log.intervals if it.count is test.values["N"]]:
        return intervals
    raise test.refusal("spt", msg("the test at {z:g} m is outside the soil profile", z=test["z"]))


def _stages(sheet: Sheet, test: Sheet, interval: Interval, edition: Edition) -> list[Sheet]:
    """Calculates a test in stages, so that a report need work only those that differ from its example."""
    if test["z"] <= sheet["water_table"] + SAME_DEPTH or _is_cohesive(interval):
        test.options["state"] = "cohesive" if _is_cohesive(interval) else "dry"
        return []
    test.values["fines"] = _fines(sheet, interval.layer)
    stages: list[Sheet] = []

    def take(name: str, work: Callable[[Sheet], object]) -> None:
        stages.append(stage := test.row(tabulated=True))
        stage.index = None
        stage.options["stage"] = name
        work(stage)
        test.values |= stage.values

    take("stress", _stress)
    take("demand", partial(_demand, edition=edition))
    take("count", partial(_count, edition=edition))
    if test.holds(edition.too_dense):
        take("dense", lambda stage: stage.decide("too_dense", edition.too_dense))
        test.options["state"] = "dense"
        return stages
    if edition.scaling and "MSF" not in sheet.values:
        sheet.evaluate(edition.scaling)
    take("resistance", partial(_resist, edition=edition))
    test.options["state"] = "liquefies" if test["FS"] < sheet["FS_required"] else "holds"
    return stages


def _is_cohesive(interval: Interval) -> bool:
    """A layer of which nothing tells the kind is refused."""
    return bool(interval.kind) and not interval.layer.can_liquefy


def _fines(sheet: Sheet, layer: Layer) -> Value:
    sheet.scope.read.add("fines")
    if known := layer.values.get("fines") or sheet.given.get("fines"):
        return known.alias(index=None)
    message = msg("layer {layer} has no `fines`, and is taken as clean sand", layer=layer.number)
    sheet.remark("no_fines", message, layer.number)
    return default_value("fines", "0 %")


def _stress(stage: Sheet) -> None:
    site = Ground(stage)
    stage.evaluate(ground.TOTAL_STRESS, rows=site.weigh_with_water(site.slices(stage.value("z"))))
    stage.evaluate(ground.PORE_PRESSURE)
    if stage.evaluate(EFFECTIVE_STRESS) <= 0:
        message = msg("under water, soil must be heavier than water")
        raise stage.refusal("gamma_sat", message, msg("give gamma_sat"))


def _demand(stage: Sheet, edition: Edition) -> None:
    edition.reduce(stage)
    stage.evaluate(_triggering.DEMAND)


def _count(stage: Sheet, edition: Edition) -> None:
    bore_log.correct_for_energy(stage)
    edition.count(stage)


def _resist(stage: Sheet, edition: Edition) -> None:
    for formula in (*edition.resistance, _triggering.FACTOR):
        stage.evaluate(formula, fixed=formula.name not in stage.scope.declared)


def _work(sheet: Sheet, stages: dict[Sheet, list[Sheet]]) -> None:
    """The test with the least factor is worked in full."""
    if not stages:
        return
    sheet.rows["calculated"] = list(stages)
    example = min(stages, key=lambda test: test["FS"] if "FS" in test.values else 1e9)
    paths = {stage: stage.path for own in stages.values() for stage in own}
    sheet.rows["worked"], sheet.rows["further"] = stages[example], with_new_paths(paths, stages[example])
    for stage in (*sheet.rows["worked"], *sheet.rows["further"]):
        sheet.include(stage)


def _index(sheet: Sheet, log: BoreLog, tests: list[Sheet]) -> None:
    rows = sheet.rows["shares"] = []
    for test in (it for it in tests if it["FS"] < 1):
        own = _intervals_of(test, log)
        top, bottom = max(own[0].top, sheet["water_table"]), min(own[-1].bottom, _DEEPEST)
        if bottom > top + SAME_DEPTH:
            rows.append(row := sheet.row(tabulated=True))
            logs.put_interval(row, top, bottom)
            row.put("z", round((top + bottom) / 2, 9))
            row.values["FS"] = test.values["FS"]
            row.evaluate(WEIGHT, fixed=True)
            row.evaluate(SHARE, fixed=True)
            row.index = test.index
    if rows:
        sheet.include(rows[0])
        total(sheet, INDEX, rows)
        if not sheet.supplied("LPI"):
            sheet.values["Delta_LPI_sum"] = sheet.values["LPI"]  # for the last row of their table
    else:
        sheet.evaluate(NO_INDEX)
    potential = sheet.options["potential"] = next(name for name, it in POTENTIALS.items() if sheet.holds(it))
    sheet.decide("potential", POTENTIALS[potential])


def _warn_of_the_log(sheet: Sheet, log: BoreLog) -> None:
    bore_log.warn_of_doubts(sheet, log, _DEEPEST)
    calculated = {test.values["N"] for test in sheet.rows_of("calculated")}
    for interval in log.between(sheet["water_table"], _DEEPEST):
        layer, index = interval.layer, interval.layer.values.get("PI")
        is_dense = interval.count is not None and interval.count.number >= _DENSE
        if _is_cohesive(interval) and not is_dense:
            may_be_sandy = interval.kind == "clayey_silt" or _SILT_OR_SAND.search(layer.title)
            may_liquefy = index.number < 0.07 if index else may_be_sandy
            if may_liquefy:
                message = msg(
                    "layer {layer} is passed over as cohesive, but liquefies if its PI is under 7",
                    layer=layer.number,
                )
                sheet.warn("low_plasticity", message, layer.number)
        elif interval.count not in calculated and not is_dense:
            message = msg(
                "layer {layer} has sand under the water with no test there, and is not checked",
                layer=layer.number,
            )
            sheet.warn("unchecked_sand", message, layer.number)
    if log.end < _DEEPEST - SAME_DEPTH and log.tests[-1]["N"] < _DENSE:
        message = msg(
            "the log ends at {end:g} m in soil that is not dense, and sand liquefies down to 20 m",
            end=log.end,
        )
        sheet.warn("ends_early", message, log.tests[-1].values["z"])
    sheet.scope.read.add("PI")


def _warn_if_on_rock(sheet: Sheet) -> None:
    """a_max is the surface's, which soft ground raises above the map's."""
    value: object = sheet.value("a_max")
    while isinstance(value, Value) and value.name not in ("PGA", "k_h"):
        value = value.basis
    if isinstance(value, Value):
        message = msg(
            "a_max is taken from {name}, but is the acceleration at the surface: PGA_M", name=value.name
        )
        sheet.warn("not_at_the_surface", message)


_FS = _triggering.RESULTS["FS"]
_INDEX = Number(
    "liquefaction potential index",
    "indeks potensi likuifaksi (*liquefaction potential index*)",
    valid="x >= 0",
    precision=Precision(2, significant=0),
)

METHOD = Method(
    name="liquefaction",
    procedure=liquefaction,
    example="""
        soil:
          water_table: 1.5 m
          layers:
            - {bottom: 4 m, kind: sand, gamma: 17.5 kN/m³, gamma_sat: 19 kN/m³, fines: 12 %, N: 9}
            - {bottom: 7 m, kind: sand, gamma: 19.5 kN/m³, fines: 12 %, N: 34}
        given: {a_max: 0.32 g, M_w: 7.2, ER: 72 %}
    """,
    inputs={
        **bore_log.INPUTS,
        "by": Choice("edition of the procedure", tuple(EDITIONS), "youd"),
        "a_max": replace(loads.ACCELERATION, symbol="a_maks", called="amax a_maks PGA_M"),
        "M_w": Number(
            "moment magnitude of the earthquake",
            "magnitudo momen gempa",
            valid="4 <= x <= 10",
            usual="5 to 9.5",
            called="M magnitudo",
        ),
        "fines": CATALOGUE["fines"].reworded(
            "fines of a layer that has none of its own", "kadar butiran halus"
        ),
        "FS_required": _FS.like(
            "least factor against liquefaction",
            "faktor keamanan yang disyaratkan",
            "FS_syarat",
            valid="x >= 1",
            usual="1 to 3",
            default="1",
        ),
        **ground.INPUTS,
    },
    results={
        **quantities("sigma_total", "u_0", "sigma_v"),
        **{name: bore_log.RESULTS[name] for name in ("N_60", "C_N", "N1_60")},
        **_triggering.RESULTS,
        "FS_min": _FS.like("least factor of the tests", "faktor keamanan terkecil terhadap likuifaksi"),
        "LPI": _INDEX,
    },
    intermediates={
        **bore_log.INTERMEDIATES,
        **_triggering.INTERMEDIATES,
        **quantities("top", "bottom", "h"),
        "z_min": CATALOGUE["depth"].like("depth of the least factor", "kedalaman yang paling kritis", "z"),
        "w_z": Number("weight of a depth in the index", "bobot kedalaman"),
        "Delta_LPI": _INDEX.like("one test's share of the index", "bagian indeks dari satu pengujian"),
        "Delta_LPI_sum": _INDEX,
    },
    notes={
        **bore_log.NOTES,
        "state": ("dry", "cohesive", "dense", "liquefies", "holds"),
        "stage": ("stress", "demand", "count", "dense", "resistance"),
        "potential": tuple(POTENTIALS),
    },
    checks={"liquefaction": "terpicunya likuifaksi"},
    omissions={"consequences": "penurunan dan sebaran lateral sesudahnya"},
    branches=("fines", "too_dense", "potential"),
    rows=("tests", "calculated", "worked", "further", "shares"),
    figures={"liquefaction": "liquefaction"},
    sources=("seed1971", "youd2001", "idriss2008", "boulanger2014", "iwasaki1982"),
    capacities=("FS_min",),
    demands=("LPI",),
)
