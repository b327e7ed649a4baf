"""The net pressure on a sheet pile above its dredge line, stretch by stretch."""

from __future__ import annotations

from itertools import pairwise

from geodoc.algebra.equation import equation
from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.declarations import Number
from geodoc.calc.ground import Ground
from geodoc.calc.rows import total, work_each_path
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import THINNEST, Layer
from geodoc.calc.values import Value
from geodoc.language import msg
from geodoc.methods._shared import rankine
from geodoc.methods.walls import _retained
from geodoc.quantities.dimensions import STRESS

CRACK = equation("z_0 = top + (2*c/sqrt(K_a) - sigma_a)/gamma_eff")
STRESS_BELOW = equation("sigma_b = sigma_a + gamma_eff*h")
WATER_BELOW = equation("u_b = u_a + gamma_w*h")
PRESSURE = equation("p_a = K_a*sigma_a + u_a")
WITH_COHESION = equation("p_a = max(K_a*sigma_a - 2*c*sqrt(K_a), 0) + u_a", form="cohesive")
FORCE = equation("P_i = (p_a + p_b)/2*h")
ARM = equation("y_i = H - bottom + h/3*(2*p_a + p_b)/(p_a + p_b)")
SUMS = (equation("P_i_sum = sum(P_i)"), equation("M_i_sum = sum(M_i)"))

_AT_THE_BOTTOM = {"p_a": "p_b", "sigma_a": "sigma_b", "u_a": "u_b"}


def stretches(sheet: Sheet, site: Ground) -> list[Sheet]:
    """Gives rows on which the pressure is straight. The last ends at the dredge line."""
    rows: list[Sheet] = []
    front = sheet["water_front"] if sheet.has("water_front") else None
    for part in site.slices(sheet.value("H")):
        layer = next(it.layer for it in part.outward() if it.layer)
        own = site.of(layer)
        if "K_a" not in own.values:
            _retained.take_strength(sheet, own)
            own.evaluate(rankine.ACTIVE)
        cuts = [front] if front and part["top"] + THINNEST < front < part["bottom"] - THINNEST else []
        for top, bottom in pairwise([part["top"], *cuts, part["bottom"]]):
            _add(site, layer, top, bottom, rows)
        _retained.warn_if_undrained_presses_more(sheet, part, rows[-1]["sigma_b"])
    pressing = sheet.rows["stretches"] = [row for row in rows if "P_i" in row.values]
    if not pressing:
        message = msg("the clay stands unsupported to this height, so no pressure sets the pile's depth")
        raise sheet.refusal("H", message, msg("that lasts only a while: design with its drained c and phi"))
    for number, row in enumerate(pressing, 1):
        row.index = number
    sheet.rows["worked"] = sorted([rows[0], *work_each_path(sheet, rows, rows[0])], key=rows.index)
    for formula in SUMS:
        total(sheet, formula, pressing)
    _retained.as_moment(sheet, "M_i_sum")
    return rows


def _add(site: Ground, layer: Layer, top: float, bottom: float, rows: list[Sheet]) -> None:
    """Soil in tension cracks away, so a stretch is cut where its pressure starts."""
    row = _start(site, layer, top, bottom, rows)
    if row.acts("c") and row["sigma_a"] * row["K_a"] ** 0.5 < 2 * row["c"] * (1 - 1e-9):
        _retained.warn_of_a_crack(row)
        if (crack := row.evaluate(CRACK, fixed=True)) < bottom - THINNEST:
            upper = _start(site, layer, top, crack, rows)
            upper.include(row)
            upper.values["z_0"] = row.values["z_0"]
            _press(upper, rows)
            row = _start(site, layer, crack, bottom, rows)
    _press(row, rows)


def _start(site: Ground, layer: Layer, top: float, bottom: float, above: list[Sheet]) -> Sheet:
    (row,) = site.weigh([site.slice(layer, top, bottom, tabulated=True)])
    row.index = None
    if weakened := site.of(layer).values.get("c_d"):
        row.values["c"] = weakened.alias(name="c", index=None)
    for value in row.values.values():
        if value.name in ("top", "bottom", "h"):
            value.index = None
    row.values["sigma_a"] = (above[-1].values["sigma_b"] if above else row.value("q")).alias(name="sigma_a")
    if above and (water := water_under(above[-1])):
        row.values["u_a"] = water.alias(name="u_a")
    return row


def water_under(row: Sheet) -> Value | None:
    """Gives the water's net pressure at the bottom of a stretch, if there is any."""
    return row.values.get("u_b")


def _press(row: Sheet, rows: list[Sheet]) -> None:
    rows.append(row)
    row.evaluate(STRESS_BELOW, fixed=True)
    if (
        row.has("water_front")
        and row.has("water_table")
        and row["water_table"] < row["z"] < row["water_front"]
    ):
        row.evaluate(row.acting(WATER_BELOW, "u_a"), fixed=True)
    elif "u_a" in row.values:
        row.values["u_b"] = row.values["u_a"].alias(name="u_b")
    for names in ({}, _AT_THE_BOTTOM):
        formula = row.acting(WITH_COHESION if row.acts("c") else PRESSURE, "u_a", names=names)
        row.evaluate(formula, names, fixed=True)
    if row["p_a"] + row["p_b"] > 1e-9:
        row.evaluate(FORCE, fixed=True)
        row.evaluate(ARM, fixed=True)
        _retained.moment(row, _retained.MOMENT)


PRESSURE_OF = Number("net pressure at the top of a stretch", "tekanan neto pada puncak bagian itu", STRESS)

INTERMEDIATES = {
    **_retained.OF_ONE_PART,
    "h": _retained.INTERMEDIATES["h"],
    "z_0": _retained.CRACK,
    "y_i": _retained.HEIGHT.like(
        "height of a thrust above the dredge line", "lengan dari dasar galian", "l_y"
    ),
    "M_i": _retained.WHOLE_MOMENT.like(
        "its moment about the dredge line", "momen terhadap dasar galian", "M"
    ),
    "sigma_a": CATALOGUE["sigma_v"].like(
        "effective stress on a stretch, with the surcharge",
        "tegangan vertikal efektif pada puncak bagian itu, termasuk beban merata",
        "sigma'_a",
    ),
    "sigma_b": CATALOGUE["sigma_v"].like(
        "that stress at its bottom", "tegangan vertikal efektif pada dasar bagian itu", "sigma'_b"
    ),
    "u_a": PRESSURE_OF.like("net water pressure at its top", "tekanan air neto pada puncak bagian itu"),
    "u_b": PRESSURE_OF.like("net water pressure at its bottom", "tekanan air neto pada dasar bagian itu"),
    "p_a": PRESSURE_OF,
    "p_b": PRESSURE_OF.like("net pressure at its bottom", "tekanan neto pada dasar bagian itu"),
    **_retained.SUMS_OF_PARTS,
}
