"""What the pile methods that rest on the SPT share: the soil at the tip, and the means of N about it."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Mapping
from functools import cache

from geodoc.algebra.equation import Equation, equation
from geodoc.algebra.text import as_typed
from geodoc.calc import ground, strength
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import Choice, Declared, Number
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import SAME_DEPTH
from geodoc.language import msg
from geodoc.methods._shared import bore_log
from geodoc.methods._shared.bore_log import Interval
from geodoc.methods.piles import _axial
from geodoc.methods.piles._under_the_tip import REACH

BY_BLOWS = equation(f"c_u = {as_typed(strength.CLAY_BY_BLOWS.expression)}")
TIP_IN_CLAY = equation("q_p = 9*c_p", form="cohesive")

_COUNTS = {"logged": "N", "N60": "N_60", "N1_60": "N1_60"}
_OF_THE_SOFTEST = {"q_p": "q_soft", "N_p": "N_soft", "c_p": "c_soft", "K": "K_soft", "alpha_p": "alpha_soft"}


class ByBlows(_axial.Rule):
    needs_blows_in_clay = False

    def __init__(self, sheet: Sheet) -> None:
        self.log = sheet.drawn["log"] = bore_log.load(sheet, _COUNTS[sheet.option("blows")])
        self.end, self.is_bored = self.log.end, sheet.option("type") == "bored"
        self.is_at_the_tip = sheet.option("zone") == "tip"
        deepest = self.log.intervals[-1].bottom
        if sheet["L"] > deepest + (SAME_DEPTH if self.is_at_the_tip else -SAME_DEPTH):
            message = msg(
                "L = {L} is not above the end of the log, at {deepest:g} m",
                L=sheet.value("L").printed,
                deepest=deepest,
            )
            hint = msg("nothing is known of the soil there: shorten the pile, or bore deeper")
            raise sheet.refusal("L", message, hint)
        bore_log.warn_of_doubts(sheet, self.log, sheet["L"] + REACH * sheet["D"])

    @abstractmethod
    def mean_blows(self, sheet: Sheet) -> None:
        """Works out N_p."""

    @abstractmethod
    def unit_tip(self, sheet: Sheet, soil: Interval, names: Mapping[str, str]) -> None:
        """Works out q_p on this soil, from N_p or c_p. `names` may call each of them otherwise."""

    def intervals(self, bottom: float) -> list[Interval]:
        return self.log.between(0, bottom)

    def tip(self, sheet: Sheet) -> None:
        length = sheet["L"]
        soil = (
            self.log.between(0, length)[-1] if self.is_at_the_tip else self.log.between(length, length + 1)[0]
        )
        sheet.options["tip_soil"] = soil.kind
        if soil.is_cohesive and not self.needs_blows_in_clay:
            _cohesion(sheet, soil, "c_p", "N_p")
        elif self.is_at_the_tip:
            sheet.record_finding("N_p", soil.blows().number)
        elif not sheet.take_setting("N_p"):
            self.mean_blows(sheet)
        self.unit_tip(sheet, soil, {})

    def softest(self, sheet: Sheet) -> Sheet | None:
        trials = []
        for soil in self.log.between(sheet["L"], sheet["L"] + REACH * sheet["D"]):
            trials.append(row := sheet.trial())
            row.options["soil"] = soil.kind
            row.put("z_soft", soil.top)
            if soil.is_cohesive and not self.needs_blows_in_clay:
                _cohesion(row, soil, "c_soft", "N_soft")
            else:
                row.put("N_soft", soil.blows().number)
            self.unit_tip(row, soil, _OF_THE_SOFTEST)
        return min(trials, key=lambda row: row["q_soft"], default=None)

    def mean(self, sheet: Sheet, name: str, top: str, bottom: str) -> None:
        """Weighs each blow count between two depths by its thickness."""
        rows = []
        for index, interval in enumerate(self.log.between(sheet[top], sheet[bottom]), 1):
            rows.append(row := sheet.row(index))
            row.put("h", round(interval.bottom - interval.top, 9))
            take_blows(row, interval)
        sheet.evaluate(_mean(name), rows=rows)


@cache
def _mean(name: str) -> Equation:
    return equation(f"{name} = sum(N*h)/sum(h)")


def take_blows(row: Sheet, interval: Interval) -> None:
    row.values["N"] = interval.blows().alias(name="N", index=row.index)


def take_cohesion(row: Sheet, interval: Interval) -> None:
    if interval.count:
        take_blows(row, interval)
    _cohesion(row, interval, "c_u", "N")


def _cohesion(sheet: Sheet, soil: Interval, name: str, blows: str) -> None:
    """Takes the layer's measured strength, or else the one that its blow count suggests."""
    if measured := strength.without_friction(strength.measured(soil.layer.values)):
        if not sheet.take_setting(name):
            strength.chosen(sheet, [measured])[0].put_on(sheet, name, None)
        return
    if blows not in sheet.values and not sheet.take_setting(blows):
        sheet.put(blows, soil.blows().number)
    sheet.evaluate(BY_BLOWS, {"c_u": name, "N": blows})


_COUNT, _COHESION = CATALOGUE["N"], CATALOGUE["c_u"]


def method(
    name: str,
    rule: Callable[[Sheet], ByBlows],
    source: str,
    inputs: Mapping[str, Declared],
    results: Mapping[str, Number],
    intermediates: Mapping[str, Number],
) -> Method:
    """Declares one of them, with what it has beyond the others."""
    return Method(
        name=name,
        procedure=lambda sheet: _axial.capacity(sheet, rule(sheet)),
        example="given: {spt: bor-bh2.csv, D: 0.4 m, L: 17 m, P: 300 kN}",
        inputs={**_axial.INPUTS, **_INPUTS, **inputs},
        results={**_RESULTS, **results, **_axial.RESULTS},
        intermediates={**_INTERMEDIATES, **intermediates},
        notes=_axial.NOTES,
        checks=_axial.CHECKS,
        omissions=_axial.OMISSIONS,
        rows=(*_axial.ROWS, "tests"),
        figures={"bore_log": "bore_logs"},
        sources=(source, "youd2001"),
        kin=_axial.KIN,
        headline=_axial.HEADLINE,
        capacities=("Q_all",),
    )


_INPUTS: dict[str, Declared] = {
    **bore_log.INPUTS,
    **ground.INPUTS,
    "blows": Choice("blow count to take", tuple(_COUNTS), "logged"),
    "zone": Choice(
        "where N is taken: its mean about the tip, or just above the tip", ("mean", "tip"), "mean"
    ),
}
_RESULTS = {
    **bore_log.RESULTS,
    **quantities("z_top", "z_bottom", "c_u"),
    "N_p": _COUNT.like("blow count at the tip", "nilai SPT pada ujung tiang"),
    "c_p": _COHESION.like(
        "undrained strength at the tip", "kuat geser tak terdrainase pada ujung tiang", "c_u_p"
    ),
}
_INTERMEDIATES = {
    **bore_log.INTERMEDIATES,
    **_axial.INTERMEDIATES,
    "h@i": CATALOGUE["h@i"],
    "N_soft": _COUNT.like("blow count of the weakest soil", "nilai SPT tanah terlemah", "N_lemah"),
    "c_soft": _COHESION.like("strength of the weakest soil", "kuat geser tanah terlemah", "c_lemah"),
}
