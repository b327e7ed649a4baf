"""One pile's capacity from the SPT, after Meyerhof."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import takewhile

from geodoc.algebra.equation import equation
from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.declarations import Number
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.methods._shared.bore_log import Interval
from geodoc.methods.piles import _by_blows
from geodoc.quantities.dimensions import LENGTH

# Meyerhof (1976). A bored pile gets a third of what a driven one does in granular soil.
ZONE = (equation("z_top = max(0, L - 8*D)"), equation("z_bottom = L + 4*D"))
MEAN = equation("N_p = (N_above + N_below)/2")
TIP = {
    ("sand", False): equation("q_p = min(40*L_b/D, 400)*N_p*[kPa]", form="sand"),
    ("sand", True): equation("q_p = min(40*L_b/D, 400)*N_p/3*[kPa]", form="bored_in_sand"),
    ("sandy_silt", False): equation("q_p = min(40*L_b/D, 300)*N_p*[kPa]", form="sandy_silt"),
    ("sandy_silt", True): equation("q_p = min(40*L_b/D, 300)*N_p/3*[kPa]", form="bored_in_silt"),
}
GRANULAR = {
    False: equation("f = min(2*N, 100)*[kPa]", form="granular"),
    True: equation("f = min(2*N, 100)/3*[kPa]", form="bored"),
}
# The American Petroleum Institute's adhesion.
ADHESION = equation("alpha = min(1, max(0.5, 1 - (c_u - 25 [kPa])/(100 [kPa])))")
COHESIVE = equation("f = alpha*c_u", form="cohesive")


class Meyerhof(_by_blows.ByBlows):
    def friction(self, row: Sheet, interval: Interval) -> None:
        if interval.is_cohesive:
            _by_blows.take_cohesion(row, interval)
            row.evaluate(ADHESION)
            row.evaluate(COHESIVE)
        else:
            _by_blows.take_blows(row, interval)
            row.evaluate(GRANULAR[self.is_bored])

    def mean_blows(self, sheet: Sheet) -> None:
        for formula in ZONE:
            sheet.evaluate(formula)
        self.mean(sheet, "N_above", "z_top", "L")
        self.mean(sheet, "N_below", "L", "z_bottom")
        sheet.evaluate(MEAN)

    def unit_tip(self, sheet: Sheet, soil: Interval, names: Mapping[str, str]) -> None:
        if soil.is_cohesive:
            sheet.evaluate(_by_blows.TIP_IN_CLAY, names)
            return
        if not names:
            above = takewhile(lambda it: not it.is_cohesive, reversed(self.intervals(sheet["L"])))
            sheet.record_finding("L_b", sum(it.bottom - it.top for it in above))
            if sheet["L_b"] < sheet["D"]:
                message = msg("the pile is less than D into the granular soil, so its tip bears little")
                sheet.warn("short_embedment", message)
        elif sheet.parent and "L_b" not in sheet.parent.values:
            # Sand under a tip in clay is no weakness, though none of the pile is in it.
            sheet.put("L_b", 10 * sheet["D"])
        sheet.evaluate(TIP[soil.kind, self.is_bored], names)


_COUNT = CATALOGUE["N"]

METHOD = _by_blows.method(
    "pile_meyerhof",
    Meyerhof,
    "meyerhof1976",
    inputs={},
    results={
        "alpha": Number("adhesion factor", "faktor adhesi", valid="x > 0", usual="0.2 to 1.25"),
        "N_above": _COUNT.like(
            "mean blow count above the tip", "nilai SPT rata-rata di atas ujung tiang", "N_atas"
        ),
        "N_below": _COUNT.like(
            "mean blow count below the tip", "nilai SPT rata-rata di bawah ujung tiang", "N_bawah"
        ),
        "L_b": Number(
            "length in unbroken granular soil above the tip",
            "panjang tiang di dalam lapisan pendukung granuler",
            LENGTH,
            "x >= 0",
            usual="0 to 150 m",
        ),
    },
    intermediates={},
)
