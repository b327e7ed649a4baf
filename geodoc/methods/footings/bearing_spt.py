"""The pressure under which a footing on sand settles 25 mm, from the SPT, after Meyerhof and after Bowles."""

from __future__ import annotations

from geodoc.algebra.equation import equation
from geodoc.calc import strength
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.catalogue.soil import PROPERTIES
from geodoc.calc.declarations import Choice, Number
from geodoc.calc.ground import Ground
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import SAME_DEPTH, Layer
from geodoc.language import msg
from geodoc.methods._shared import beneath, bore_log, footing, logs
from geodoc.methods._shared.beneath import Stratum
from geodoc.methods.footings.bearing_cpt import NARROW

# Meyerhof's rule, then Bowles's, both for a settlement of 25 mm.
MEYERHOF = {
    True: equation("q_all_meyerhof = 12*N*[kPa]", form="narrow"),
    False: equation("q_all_meyerhof = 8*N*((B + 0.3 [m])/B)^2*[kPa]", form="wide"),
}
DEPTH_FACTOR = equation("K_d = min(1.33, 1 + 0.33*(Df/B))")
BOWLES = {
    True: equation("q_all_bowles = 20*N*K_d*[kPa]", form="narrow"),
    False: equation("q_all_bowles = 12.5*N*((B + 0.3 [m])/B)^2*K_d*[kPa]", form="wide"),
}
LESSER = equation("q_all = min(q_all_meyerhof, q_all_bowles)")


def bearing_spt(sheet: Sheet) -> None:
    site, shape = Ground(sheet), footing.plan(sheet)
    if shape == "rectangle":
        footing.require_length(sheet)
    tests = []
    if sheet.has("spt"):
        tests = _mean_blow_count(sheet)
    elif "N" not in sheet.given and site.soil.is_profile:
        sand = site.rest_on("Df")
        if sand.has("phi") and sand["phi"] == 0:
            message = msg("the SPT rules hold for sand only, and the base rests on a layer with phi = 0")
            raise sand.refusal("phi", message)
        _warn_of_looser_sand(sheet, site)
    if sheet.option("kind") != "sand":
        message = msg("the SPT rules hold for sand only")
        raise sheet.refusal("", message, msg("for clay, use its c with another method"))
    is_narrow = sheet.decide("narrow", NARROW)
    for formula in (MEYERHOF[is_narrow], DEPTH_FACTOR, BOWLES[is_narrow], LESSER):
        sheet.evaluate(formula)
    footing.check_bearing(sheet, shape)
    if layer := site.soil.at(sheet["Df"]):
        _check_shear(sheet, shape, layer, tests)


def _check_shear(sheet: Sheet, shape: str, layer: Layer, tests: list[Sheet]) -> None:
    """These rules limit the settlement. The soil at the base and below it must also not fail."""
    if layer.is_cohesive:
        sheet.warn("on_clay", msg("the SPT rules hold for sand, but the base rests on clay"), layer.number)
    measured = [it for it in strength.estimated(layer) if it.source.name != "N"]
    by_blows = strength.of_blows(sheet.value("N"), layer.kind or "sand")
    base = footing.base_of(sheet, shape, measured + by_blows)
    at_the_base = Stratum("base", layer, sheet.value("Df"), measured)
    if not measured:
        sheet.omit("shear")
        row = beneath.worked(sheet, base, at_the_base, by_blows[0])
        if row and base.is_short(row["q_spread"]):
            message = msg("shear is not checked, and could govern here; give the layer's c and phi")
            sheet.warn("shear_unchecked", message)
    readings = ((row.value("z"), row.value("N")) for row in tests)
    soft = beneath.soft_readings(sheet, readings, sheet["N"], lambda n, at: strength.of_blows(n, at.kind))
    footing.check_the_ground_below(sheet, base, [at_the_base, *soft])
    if measured and "q_spread" not in sheet.values:
        sheet.options["in_shear"] = "ample"


def _mean_blow_count(sheet: Sheet) -> list[Sheet]:
    """Finds N, and gives every test of the log."""
    if sheet.take_setting("N"):
        return []
    rows = bore_log.logged_tests(sheet, lambda _: sheet.row())
    top, bottom = sheet["Df"], sheet.evaluate(logs.UNDER_THE_BASE)
    if rows[-1]["z"] < top - SAME_DEPTH:
        message = msg("the base is below the last test, at {z}", z=rows[-1].value("z").printed)
        raise sheet.refusal("Df", message)
    if rows[-1]["z"] < bottom - SAME_DEPTH:
        sheet.warn("short_sounding", msg("the bore log ends less than B below the base"))
    within = [row for row in rows if logs.is_between(row["z"], top, bottom)]
    if not within:  # tests are often 2 m apart
        below = next(index for index, row in enumerate(rows) if row["z"] > bottom)
        within = [min(rows[max(below - 1, 0) : below + 1], key=lambda row: row["N"])]
        message = msg("no test lies within B below the base, so the lesser of the nearest is taken")
        sheet.warn("no_test_within", message)
    logs.average(sheet, "N", "N", within, lambda row: row)
    return rows


def _warn_of_looser_sand(sheet: Sheet, site: Ground) -> None:
    reached = (
        layer for layer in site.soil.layers if sheet["Df"] < layer.top < sheet["Df"] + sheet["B"] - 1e-9
    )
    below = map(site.of, reached)
    if any(part.has("N") and part["N"] < sheet["N"] for part in below):
        sheet.warn("looser_layer", msg("a layer with a lower N lies within B below the base"))


_BLOWS = PROPERTIES["N"].reworded(
    "SPT blow count under the base", "jumlah pukulan SPT di bawah dasar fondasi"
)

METHOD = Method(
    name="bearing_spt",
    procedure=bearing_spt,
    example="given: {shape: square, B: 2 m, Df: 1 m, N: 20}",
    inputs={
        **{name: footing.INPUTS[name] for name in ("B", "L", "Df", "V", "shape")},
        **quantities("SF"),
        "N": _BLOWS,
        "spt": bore_log.INPUTS["spt"],
        "kind": Choice("kind of soil", ("sand", "clay"), "sand"),
    },
    results={
        **logs.RESULTS,
        "N": _BLOWS,
        **quantities("N_total", "q_all_meyerhof"),
        "q_all_bowles": CATALOGUE["q_all"].like(
            "allowable bearing capacity after Bowles", "daya dukung izin menurut Bowles", "q_all_B"
        ),
        "K_d": Number("Bowles's depth factor", "faktor kedalaman", valid="x >= 1", usual="1 to 2"),
        **quantities("L", "q_all", "sigma"),
    },
    intermediates={
        "z": logs.DEPTH,
        "N@i": _BLOWS.reworded("blow count of each test", "nilai SPT tiap pengujian"),
        **footing.INTERMEDIATES,
    },
    notes=beneath.NOTES | {"in_shear": ("ample",)},
    checks=footing.CHECKS | {"bearing": "tekanan untuk penurunan 25 mm", "shear": "keruntuhan geser"},
    omissions=footing.OMISSIONS | {"settlement": "penurunan konsolidasi", "shear": "keruntuhan geser"},
    branches=("narrow",),
    rows=("averaged", *beneath.ROWS),
    sources=("meyerhof1956", "bowles1996", "vesic1973"),
    headline=("q_all",),
    capacities=("q_all",),
    gained=(*footing.GAINED, "SF"),
)
