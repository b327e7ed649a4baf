"""A group of piles and the soil between them, as one block in clay."""

from __future__ import annotations

from math import inf
from statistics import mean

from geodoc.algebra.equation import equation
from geodoc.calc import strength
from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.ground import Ground
from geodoc.calc.lookup import look_up
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import SAME_DEPTH, THINNEST, Layer
from geodoc.calc.strength import Strength
from geodoc.calc.tables import Table
from geodoc.calc.values import default_value
from geodoc.language import Message, msg
from geodoc.methods._shared import bore_log, logs, sounding
from geodoc.methods.piles import pile

DEPTH_RATIO = equation("depth_ratio = min(L/B, 4)")
# Sardjono (1996).
N_CS = Table.of_method(
    "N_cs",
    depth_ratio=["0", "0.5", "1", "1.5", "2", "3", "4"],
    N_cs=["6.2", "7.1", "7.6", "8.4", "8.6", "9.1", "9.3"],
)
# The table's values are a square base's, so the textbook's form counts the shape twice.
# The limit is that of Skempton (1951).
_LIMIT = "7.5*(1 + 0.2*(B/Y))"
N_C = {
    "from_square": equation(f"N_c = min((0.84 + 0.16*(B/Y))*N_cs, {_LIMIT})", form="from_square"),
    "textbook": equation(f"N_c = min((1 + 0.2*(B/Y))*N_cs, {_LIMIT})", form="textbook"),
}
ULTIMATE = equation("Q_ult = c*N_c*B*Y + 2*(B + Y)*L*c_f*K")
ALLOWABLE = equation("Q_pg = c*N_c*B*Y/3 + 2*(B + Y)*L*c_f*K/5")

# The mean is that of the Unified Facilities Criteria, UFC 3-220-20.
MEAN_BELOW = equation("c_below = sum(c_clay*h)/sum(h)")
LESSER = equation("c_block = min(c, c_below)")
MEAN_ALONG = equation("c_f = sum(c_clay*h)/sum(h)")

_SOFT_CONE = 2000  # kPa, under which a reading may be of soft clay

_Clays = dict[Layer, tuple[float, float, Strength]]  # each with the depths between which it counts


def is_checked(sheet: Sheet) -> bool:
    """Checks the block if the author asks for it, or if it stands in clay. Tells whether it did."""
    if sheet.has("c_f") or "c" in sheet.given or not sheet.has("Q_all"):
        _capacity(sheet)
        return True
    if sheet.scope.soil.is_profile and sheet.has("L") and _clays_below(sheet):
        along = _clays(sheet, 0, sheet["L"])
        if sum(bottom - top for top, bottom, _ in along.values()) > sheet["L"] - THINNEST:
            sheet.evaluate(MEAN_ALONG, rows=_rows(sheet, "clay_along", along), fixed=True)
            _capacity(sheet)
            return True
        _warn_if_it_could_govern(sheet)
    sheet.omit("block")
    return False


def _warn_if_it_could_govern(sheet: Sheet) -> None:
    """Its base alone must tell, since the friction on its sides is not known."""
    trial = sheet.trial()
    trial.values["c_f"] = default_value("c_f", "0 kPa")
    _capacity(trial)
    if trial["Q_pg"] < _needed(sheet):
        message = msg("there is clay under the tips but no c_f, so the block is not checked")
        sheet.warn("block_unchecked", message)


def _needed(sheet: Sheet) -> float:
    return sheet["V"] if sheet.has("V") else sheet["E_g"] * sheet["n_piles"] * sheet["Q_all"]


def warn_of_soft_readings(sheet: Sheet) -> None:
    """A group loads the ground far below one pile's reach, and a sounding does not say which soil that is."""
    if not (sheet.has("sondir") and sheet.has("L") and (sheet.has("V") or sheet.has("Q_all"))):
        return
    trial, top = sheet.trial(), sheet["L"]
    log = sounding.load(trial, with_friction=False)
    for name in log.areas.keys() - sheet.given.keys():  # the instrument's defaults are no data of the group
        del sheet.values[name]
    points = log.cone
    below = [point["q_c"] for point in points if logs.is_between(point["z"], top, top + 2 * sheet["B"])]
    soft = [q_c for q_c in below if q_c < _SOFT_CONE]
    if len(soft) <= len(below) / 10:
        return
    _warn_if_it_could_fail(sheet, mean(soft) / 20, msg("the sounding"))


def _warn_if_it_could_fail(sheet: Sheet, cohesion: float, source: Message) -> None:
    friction = sheet["c_f"] if sheet.has("c_f") else 0
    sides = 2 * (sheet["B"] + sheet["Y"]) * sheet["L"]
    allowed = cohesion * 9 * sheet["B"] * sheet["Y"] / 3 + sides * friction / 5
    taken = next((sheet[name] for name in ("c_block", "c_below", "c") if name in sheet.values), inf)
    if allowed < _needed(sheet) and taken > 2 * cohesion:
        message = msg(
            "{source} has soft soil within 2B under the tips, on which the block could fail; "
            "give its c, and c_f",
            source=source,
        )
        sheet.warn("soft_under_the_block", message)


def warn_of_soft_tests(sheet: Sheet) -> None:
    """Likewise for a bore log, whose clay the profile may not have, or not with a strength."""
    if not (sheet.has("spt") and sheet.has("L") and (sheet.has("V") or sheet.has("Q_all"))):
        return
    top, bottom = sheet["L"], sheet["L"] + 2 * sheet["B"]
    below = (it for it in bore_log.strata(sheet) if it.bottom > top + SAME_DEPTH and it.top < bottom)
    if strengths := [clay.c for layer in below if (clay := strength.of_clay(layer))]:
        _warn_if_it_could_fail(sheet, min(strengths), msg("the bore log"))


def _capacity(sheet: Sheet) -> None:
    cohesion, rule = _cohesion(sheet), sheet.option("N_c_rule")
    if sheet.needs("N_cs", N_C[rule]) and not sheet.take_setting("N_cs"):
        if replacement := sheet.scope.replacements.get("N_cs"):
            sheet.evaluate(replacement)
        else:
            sheet.evaluate(DEPTH_RATIO)
            look_up(sheet, "N_cs", N_CS, "depth_ratio", "depth_ratio", "linear")
    sheet.evaluate(N_C[rule])
    for formula in (ULTIMATE, ALLOWABLE):
        sheet.evaluate(formula, None if cohesion == "c" else {"c": cohesion})
    if rule == "textbook":
        sheet.warn("shape_twice", msg("this N_c counts the block's shape twice, and is up to 20 % high"))


def _cohesion(sheet: Sheet) -> str:
    """Gives the name of the block's cohesion: that at the tips, or the mean of the clay below if less."""
    below, tip = _clays_below(sheet), sheet.scope.soil.at(sheet["L"])
    if "c" not in sheet.given:
        pile.cohesion_at_the_tip(sheet)
    elif tip and tip in below:  # what is given stands for that layer
        below[tip] = (*below[tip][:2], Strength(sheet.value("c")))
    is_of_clay = "c" in sheet.given or tip in below
    if not below or (is_of_clay and all(clay.c >= sheet["c"] for *_, clay in below.values())):
        return "c"
    sheet.evaluate(MEAN_BELOW, rows=_rows(sheet, "clay_below", below), fixed=True)
    if not is_of_clay and not sheet.has("c"):
        return "c_below"
    sheet.evaluate(LESSER, fixed=True)
    return "c_block"


def _clays_below(sheet: Sheet) -> _Clays:
    return _clays(sheet, sheet["L"], sheet["L"] + 2 * sheet["B"])


def _clays(sheet: Sheet, top: float, bottom: float) -> _Clays:
    found = {}
    for layer in sheet.scope.soil.layers:
        upper, lower = max(top, layer.top), min(bottom, layer.bottom)
        if lower - upper > THINNEST and (clay := strength.of_clay(layer)):
            found[layer] = upper, lower, clay
    return found


def _rows(sheet: Sheet, name: str, clays: _Clays) -> list[Sheet]:
    site, rows = Ground(sheet, is_apart=True), []
    for layer, (top, bottom, clay) in clays.items():
        rows.append(row := site.slice(layer, top, bottom))
        strength.chosen(sheet, [clay])[0].put_on(row, "c_clay", None)
    sheet.rows[name] = rows
    return rows


_COHESION = CATALOGUE["c"]
INTERMEDIATES = {
    "c_clay": _COHESION.like("undrained strength of a layer", "kohesi tak terdrainase tiap lapisan", "c_u"),
    "c_below": _COHESION.like(
        "mean strength of the clay under the tips", "kohesi rata-rata di bawah blok", "c_s"
    ),
    "c_block": _COHESION.like("cohesion under the block", "kohesi pada dasar blok", "c_blok"),
}
