"""A bored pile's capacity from the SPT, after Reese and Wright."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from geodoc.algebra.equation import equation
from geodoc.calc.declarations import Choice
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.methods._shared.bore_log import Interval
from geodoc.methods.piles import _axial, _by_blows

# Reese and Wright (1977), whose ton per square foot is 95,76 kPa. Indonesian textbooks read it as a tonne.
ZONE = equation("z_bottom = L + 2*D")
TIP = {
    "original": equation("q_p = 2/3*min(N_p, 60)*95.76 [kPa]", form="granular"),
    "textbook": equation("q_p = min(7*N_p, 400)*[t/m^2]", form="textbook"),
}
TIP_IN_CLAY = equation("q_p = min(9*c_p, 40*95.76 [kPa])", form="cohesive")
GRANULAR = {
    "original": equation("f = min(N, 53)/34*95.76 [kPa]", form="granular"),
    "textbook": equation("f = 0.32*min(N, 53)*[t/m^2]", form="textbook"),
}
COHESIVE = equation("f = 0.55*c_u", form="cohesive")


class ReeseWright(_by_blows.ByBlows):
    def __init__(self, sheet: Sheet) -> None:
        super().__init__(sheet)
        if not self.is_bored:
            message = msg("Reese and Wright's rules hold for bored piles, but `type` is driven")
            raise sheet.refusal("", message)
        self.constants = sheet.option("constants")
        if self.constants == "textbook":
            message = msg("the textbook's constants take a ton for a tonne, and are 10 % high")
            sheet.warn("tonne_for_ton", message)

    def friction(self, row: Sheet, interval: Interval) -> None:
        (_by_blows.take_cohesion if interval.is_cohesive else _by_blows.take_blows)(row, interval)
        row.evaluate(COHESIVE if interval.is_cohesive else GRANULAR[self.constants])

    def mean_blows(self, sheet: Sheet) -> None:
        sheet.evaluate(ZONE)
        self.mean(sheet, "N_p", "L", "z_bottom")

    def unit_tip(self, sheet: Sheet, soil: Interval, names: Mapping[str, str]) -> None:
        sheet.evaluate(TIP_IN_CLAY if soil.is_cohesive else TIP[self.constants], names)


METHOD = _by_blows.method(
    "pile_reese_wright",
    ReeseWright,
    "reese1977",
    inputs={
        "type": replace(_axial.TYPE, default="bored"),
        "constants": Choice("constants for granular soil", tuple(TIP), "original"),
    },
    results={},
    intermediates={},
)
