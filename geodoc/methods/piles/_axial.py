"""What the methods for one pile's axial capacity share: the shaft by intervals, the sums, and the guards."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from geodoc.algebra.equation import condition, equation
from geodoc.calc import strength, weak_ground
from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.declarations import Choice, Declared, Number
from geodoc.calc.paths import with_new_paths
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import SAME_DEPTH
from geodoc.calc.soil_kinds import KINDS, is_named_clean_sand
from geodoc.diagnostics import ProjectError
from geodoc.language import NOTHING, msg
from geodoc.methods._shared import loads, logs
from geodoc.methods._shared.bore_log import Interval
from geodoc.methods.piles import _under_the_tip, pile
from geodoc.methods.piles._under_the_tip import REACH
from geodoc.quantities.dimensions import STRESS

OF_AN_INTERVAL = equation("Delta_Q = O*f*h")
SHAFT = equation("Q_s = sum(Delta_Q)")
TIP = equation("Q_p = A*q_p")
ULTIMATE = equation("Q_ult = Q_p + Q_s")
NET_ULTIMATE = equation("Q_ult = max(Q_p + Q_s - W_pile, 0)", form="net")
ALLOWABLE = equation("Q_all = Q_ult/SF")
TENSION = equation("T_all = Q_s/3")
LIMITED_TIP = equation("q_p_weak = min(q_p, 2*q_soft)")
CARRIED_IN_THE_TEST = condition("P <= Q_measured/SF")

_MOST_TIP = 15_000  # kPa
_SOFT_CLAY = 25  # kPa
_FILL = re.compile(r"timbunan|urug|\bfill\b", re.I)
_UNFIT = re.compile(r"gambut|peat|sampah", re.I)
_LIMITED = {"q_p": "q_p_weak", "Q_p": "Q_p_weak", "Q_ult": "Q_ult_weak", "Q_all": "Q_all_weak"}


class Rule(ABC):
    """One author's unit resistances, on one sounding or bore log."""

    end: float  # the depth to which the ground was tested

    @abstractmethod
    def intervals(self, bottom: float) -> list[Interval]:
        """Cuts the ground from the surface to a depth."""

    @abstractmethod
    def friction(self, row: Sheet, interval: Interval) -> None:
        """Works out f."""

    @abstractmethod
    def tip(self, sheet: Sheet) -> None:
        """Works out q_p."""

    @abstractmethod
    def softest(self, sheet: Sheet) -> Sheet | None:
        """Gives a trial with q_soft: what the tip would bear on the weakest soil within reach under it."""


def capacity(sheet: Sheet, rule: Rule) -> None:
    for formula in pile.SECTION[sheet.option("shape")]:
        sheet.evaluate(formula)
    along = rule.intervals(sheet["L"])
    if not sheet.take_setting("Q_s"):
        _shaft(sheet, rule, along)
    _totals(sheet, rule)
    sheet.evaluate(TENSION)
    if sheet.has("P"):
        sheet.check("load", pile.CARRIES)
    _check_the_soil_under_the_tip(sheet, rule)
    if sheet.has("Q_measured"):
        pile.compare_with_the_test(sheet)
        if sheet.has("P"):
            sheet.check("measured", CARRIED_IN_THE_TEST)
    if not any(sheet.supplied(name) for name in ("Q_s", "q_p", "Q_p", "Q_ult", "Q_all", "N_p", "q_ca")):
        _by_depth(sheet, rule)
    sheet.omit("material", "settlement", "lateral")
    _warn(sheet, along)
    _warn_of_unfit_soil(sheet, rule)


def _shaft(sheet: Sheet, rule: Rule, along: list[Interval]) -> None:
    rows = sheet.rows["shaft"] = [sheet.row(index, tabulated=True) for index in range(1, len(along) + 1)]
    for row, interval in zip(rows, along, strict=True):
        _friction(row, rule, interval)
    paths = {row: row.path | {row.options["soil"]} for row in rows}
    for row in with_new_paths(paths, []):
        sheet.include(row)
    sheet.evaluate(SHAFT, rows=rows)


def _friction(row: Sheet, rule: Rule, interval: Interval) -> None:
    row.options["soil"] = interval.kind
    for name, depth in (
        ("top", interval.top),
        ("bottom", interval.bottom),
        ("h", interval.bottom - interval.top),
    ):
        row.put(name, round(depth, 9))
    rule.friction(row, interval)
    row.evaluate(OF_AN_INTERVAL, fixed=True)


def _totals(sheet: Sheet, rule: Rule) -> None:
    if not sheet.take_setting("q_p"):
        rule.tip(sheet)
    if "gamma_pile" in sheet.given:
        sheet.evaluate(pile.WEIGHT)
    _sums(sheet, {})


def _sums(sheet: Sheet, names: Mapping[str, str]) -> float:
    sheet.evaluate(TIP, names)
    sheet.evaluate(NET_ULTIMATE if "gamma_pile" in sheet.given else ULTIMATE, names)
    return sheet.evaluate(ALLOWABLE, names)


def _limited(sheet: Sheet, rule: Rule) -> Sheet | None:
    """Gives a trial with the capacity that weak soil under the tip allows, if that is less."""
    row = rule.softest(sheet)
    if row is None or row.evaluate(LIMITED_TIP, fixed=True) >= sheet["q_p"] * (1 - 1e-9):
        return None
    return row if _sums(row, _LIMITED) < sheet["Q_all"] else None


def _check_the_soil_under_the_tip(sheet: Sheet, rule: Rule) -> None:
    if sheet["L"] > rule.end + SAME_DEPTH:
        message = msg("the tip lies below the last test, at {end:g} m, whose N is taken", end=rule.end)
        sheet.warn("past_the_tests", message)
    elif sheet["L"] + REACH * sheet["D"] > rule.end + SAME_DEPTH:
        message = msg("the tests end at {end:g} m, less than 4D under the tip", end=rule.end)
        sheet.warn("unknown_under_the_tip", message)
    if row := _limited(sheet, rule):
        sheet.set_apart("under_the_tip", row)
        sheet.values["Q_all_weak"] = row.value("Q_all_weak")
        if sheet.has("P"):
            sheet.check("under_the_tip", pile.CARRIED_UNDER_THE_TIP)
        lower = {name: row.value(_LIMITED[name]) for name in ("Q_all", "Q_ult")}
        weak_ground.limit(sheet, lower, NOTHING if sheet.has("P") else msg("weak soil under the tip"))


def _by_depth(sheet: Sheet, rule: Rule) -> None:
    """Works the same pile with its tip at the bottom of each interval, as far as the tests allow."""
    rows, friction, paths = [], 0.0, {sheet: sheet.path}
    reach = 0 if sheet.word("zone") == "tip" else REACH * sheet["D"]
    with suppress(ProjectError):  # a deeper layer may lack what this pile does not need
        for index, interval in enumerate(rule.intervals(rule.end), 1):
            if interval.bottom + reach > rule.end + SAME_DEPTH:
                break
            row = sheet.trial()
            row.index = index
            row.values["L"] = replace(sheet.value("L"), number=interval.bottom, typed=None, basis=None)
            _friction(row, rule, interval)
            row.put("Q_s", friction := friction + row["Delta_Q"])
            _totals(row, rule)
            if limited := _limited(row, rule):
                row.include(limited)
                row.values["Q_all_weak"] = limited.value("Q_all_weak")
            row.drop_warnings()
            rows.append(row)
            paths[row] = row.path
    sheet.rows["by_depth"] = rows
    for row in with_new_paths(paths, [sheet]):
        sheet.set_apart("other_depths", row)


def _warn(sheet: Sheet, along: list[Interval]) -> None:
    if sheet["q_p"] > _MOST_TIP:
        sheet.warn("high_tip", msg("q_p is over 15 MPa, which few soils give and few piles bear"))
    is_filled = any(name in sheet.given and sheet.given[name].number for name in ("H_fill", "q_0"))
    for interval in along:
        if is_filled and _is_soft_clay(interval):
            message = msg(
                "layer {layer} is soft clay under a fill, and may drag the pile down",
                layer=interval.layer.number,
            )
            sheet.warn("negative_friction", message, interval.layer.number)
            break
        is_filled |= bool(_FILL.search(interval.layer.title))
    pile.warn_of_the_weight(sheet)
    loads.warn_of_those_ignored(sheet, pile.NOT_AXIAL)
    loads.warn_if_unchecked(sheet, "V", "P")


def _warn_of_unfit_soil(sheet: Sheet, rule: Rule) -> None:
    for layer in dict.fromkeys(it.layer for it in rule.intervals(sheet["L"] + REACH * sheet["D"])):
        if _UNFIT.search(layer.title):
            message = msg(
                "this rule does not hold for the peat or waste of layer {layer}", layer=layer.number
            )
            sheet.warn("unfit_soil", message, layer.number)
        if layer.kind == "clay" and not layer.stated_kind and is_named_clean_sand(layer.title):
            message = msg(
                "layer {layer} is named as sand, but its strength is a clay's; give it `kind`",
                layer=layer.number,
            )
            sheet.warn("sand_as_clay", message, layer.number)


def _is_soft_clay(interval: Interval) -> bool:
    clay = strength.of_clay(interval.layer) or (
        interval.count and strength.of_blows(interval.count, "clay")[0]
    )
    return interval.is_cohesive and (interval.layer.is_soft or bool(clay and clay.c <= _SOFT_CLAY * 1.1))


_OF_PILE, _LOAD = pile.METHOD.quantities, CATALOGUE["Q_all"]
TYPE = Choice("how the pile is made", ("driven", "bored"), "driven", "jenis tiang")
SAFETY = CATALOGUE["SF"].like("safety factor on a pile", "faktor keamanan tiang", default="2,5")
STIFFNESS = CATALOGUE["E"].like(
    "Young's modulus of the pile", "modulus elastisitas tiang", usual="5 to 220 GPa"
)
_UNIT_TIP = Number(
    "unit resistance of the tip", "tahanan ujung satuan", STRESS, "x >= 0", usual="0 to 40000 kPa"
)

INPUTS: dict[str, Declared] = {
    **pile.SIZE,
    "type": TYPE,
    "P": _OF_PILE["P"],
    "SF": SAFETY,
    "gamma_pile": _OF_PILE["gamma_pile"],
    "Q_measured": _OF_PILE["Q_measured"],
}
RESULTS = {
    **{name: _OF_PILE[name] for name in ("A", "O")},
    "f": _UNIT_TIP.like("unit friction on the shaft", "gesekan selimut satuan", "f_s", usual="0 to 500 kPa"),
    "q_p": _UNIT_TIP,
    "Q_p": _LOAD.like("ultimate load on the tip", "tahanan ujung ultimit", valid="x >= 0"),
    "Q_s": _LOAD.like("ultimate load on the shaft", "tahanan selimut ultimit", valid="x >= 0"),
    **{name: _OF_PILE[name] for name in ("W_pile", "Q_ult", "Q_all", "T_all", "r_measured")},
}
INTERMEDIATES = {
    **{name: CATALOGUE[name] for name in ("top", "bottom", "h")},
    "Delta_Q": _LOAD.like("friction on one interval", "tahanan selimut satu segmen", "Delta_Q_s"),
    "z_soft": logs.DEPTH.like("top of the weakest soil under the tip", "kedalaman tanah terlemah", "z_s"),
    "q_soft": _UNIT_TIP.like(
        "unit resistance of that soil", "tahanan ujung satuan tanah terlemah", "q_lemah"
    ),
    "q_p_weak": _UNIT_TIP.like(
        "unit resistance that this allows", "tahanan ujung satuan yang dibatasi", "q_p_s"
    ),
    "Q_p_weak": _LOAD.like("load on the tip with that", "tahanan ujung yang dibatasi", "Q_p_s"),
    **{name: _under_the_tip.INTERMEDIATES[name] for name in ("Q_ult_weak", "Q_all_weak")},
}
NOTES = {"soil": KINDS, "tip_soil": KINDS}
CHECKS = {**pile.METHOD.checks, "measured": "daya dukung hasil uji"}
OMISSIONS = {"material": "kekuatan bahan tiang", **pile.METHOD.omissions}
ROWS = ("shaft", "under_the_tip", "by_depth", "other_depths")
HEADLINE = ("Q_p", "Q_s", "Q_ult", "r_measured", "Q_all")
KIN = ("pile_meyerhof", "pile_reese_wright", "pile_decourt", "pile_aoki")
