"""One pile's capacity from the cone resistance alone, after Aoki and De Alencar."""

from __future__ import annotations

from itertools import groupby, pairwise
from math import ceil

from geodoc.algebra.equation import equation
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import Number
from geodoc.calc.ground import Ground
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import SAME_DEPTH
from geodoc.language import msg
from geodoc.methods._shared import logs, sounding
from geodoc.methods._shared.bore_log import Interval
from geodoc.methods.piles import _axial, _under_the_tip, pile
from geodoc.quantities.units import PERCENT

# Aoki and De Alencar Velloso (1975).
ZONE = (equation("z_top = max(0, L - 1.5*D)"), equation("z_bottom = L + 1.5*D"))
TIP = equation("q_p = q_ca/F_b")
FRICTION = equation("f = alpha_s*q_c/(2*F_b)")

_PILE_FACTORS = {"driven": 1.75, "bored": 3.5}
_FRICTION_RATIOS = {"clay": 0.06, "clayey_silt": 0.034, "sandy_silt": 0.022, "sand": 0.014}


class Aoki(_axial.Rule):
    def __init__(self, sheet: Sheet) -> None:
        self.soil = sheet.scope.soil
        if not self.soil.is_profile:
            message = msg("this method needs the kinds of soil")
            raise sheet.refusal("", message, msg("give layers with `kind` under `soil`"))
        Ground(sheet).of(self.soil.layers[0])  # so that the report shows the profile
        self.log = sheet.drawn["sounding"] = pile.sounding_for(sheet, with_friction=False)
        sheet.scope.read.add("A_sleeve")  # not needed, but given for a method that stands beside this one
        cone = self.log.cone
        self.end = cone[-1]["z"]
        if sheet["L"] > self.soil.layers[-1].bottom + SAME_DEPTH:
            message = msg("the pile reaches below the soil profile")
            raise sheet.refusal("L", message, msg("add the layers below"))
        depths = [self.log.start, *(point["z"] for point in cone)]
        self.readings = [(*ends, point["q_c"]) for ends, point in zip(pairwise(depths), cone, strict=True)]
        sheet.record_finding("F_b", _PILE_FACTORS[sheet.option("type")])

    def intervals(self, bottom: float) -> list[Interval]:
        """Gathers the readings by metres, each in the layer at the middle of the stretch above it."""
        stretches = (
            (top, min(end, bottom)) for top, end, _ in self.readings if top < min(end, bottom) - SAME_DEPTH
        )
        found = []
        for (layer, _), group in groupby(
            stretches, lambda it: (self.soil.at(sum(it) / 2), ceil(it[1] - SAME_DEPTH))
        ):
            own = list(group)
            found += [Interval(own[0][0], own[-1][1], layer)] if layer else []
        return found

    def friction(self, row: Sheet, interval: Interval) -> None:
        shares = (
            (min(end, interval.bottom) - max(top, interval.top), q_c) for top, end, q_c in self.readings
        )
        row.put("q_c", sum(h * q_c for h, q_c in shares if h > 0) / (interval.bottom - interval.top))
        row.put("alpha_s", _FRICTION_RATIOS[interval.kind])
        row.evaluate(FRICTION)

    def tip(self, sheet: Sheet) -> None:
        if not sheet.take_setting("q_ca"):
            for formula in ZONE:
                sheet.evaluate(formula)
            sounding.mean_cone_resistance(sheet, self.log, "z_top", "z_bottom", "q_ca")
        sheet.evaluate(TIP)

    def softest(self, sheet: Sheet) -> Sheet | None:
        row = sheet.trial()
        _under_the_tip.weakest(row, self.log)
        row.put("z_soft", row["z_weak"])
        row.evaluate(TIP, {"q_p": "q_soft", "q_ca": "q_c_weak"})
        return row


METHOD = Method(
    name="pile_aoki",
    procedure=lambda sheet: _axial.capacity(sheet, Aoki(sheet)),
    example="""
        soil: {layers: [{bottom: 9 m, kind: clay}, {bottom: 20 m, kind: sand}]}
        given: {sondir: sondir-s1.csv, D: 35 cm, L: 13 m, P: 30 ton}
    """,
    inputs={**_axial.INPUTS, **sounding.INPUTS},
    results={
        **logs.RESULTS,
        **quantities("q_c_total"),
        "F_b": Number(
            "Aoki's factor for the kind of pile", "faktor empiris jenis tiang", valid="x > 0", usual="1 to 4"
        ),
        "q_ca": CATALOGUE["q_c"].like(
            "mean cone resistance within 1,5D of the tip", "tahanan konus rata-rata pada ujung tiang"
        ),
        **_axial.RESULTS,
    },
    intermediates={
        **_axial.INTERMEDIATES,
        **sounding.AVERAGED,
        **quantities("q_c"),
        **{name: _under_the_tip.INTERMEDIATES[name] for name in ("z_weak", "q_c_weak")},
        "alpha_s": Number(
            "Aoki's ratio of friction to cone resistance", "faktor empiris jenis tanah", unit=PERCENT
        ),
    },
    notes=_axial.NOTES,
    checks=_axial.CHECKS,
    omissions=_axial.OMISSIONS,
    rows=(*_axial.ROWS, "averaged"),
    figures={"bore_log": "bore_logs"},
    sources=("aoki1975",),
    kin=_axial.KIN,
    headline=_axial.HEADLINE,
    capacities=("Q_all",),
)
