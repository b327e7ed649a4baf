"""Rows of piles or cerucuk in a slope, each of which holds a level force where a surface cuts it."""

from __future__ import annotations

import numpy as np

from geodoc.algebra.equation import equation
from geodoc.calc.declarations import Number
from geodoc.calc.sheet import Sheet
from geodoc.calc.structures import COORDINATE, read_value, warn_of_unusual
from geodoc.diagnostics import refusal
from geodoc.language import msg
from geodoc.methods.slopes._nails import SPACING
from geodoc.numerics.cross_section import HAIR, CrossSection, Pile
from geodoc.numerics.slip.restraints import Pull
from geodoc.project.tree import Mapping, one_or_many
from geodoc.quantities.digits import Precision
from geodoc.quantities.dimensions import FORCE, LENGTH, LINE_LOAD

HELD = equation("T_pile = H_all/s_h")
SHARE = equation("F_t = T_pile*(y_c - y_cut)/R", form="of_a_pile")

_KEYS = {"length": "L_pile", "spacing": "s_h", "H_all": "H_all"}
_MOST_ROWS = 200
_LEAST_FOOTHOLD = 0.5  # m


def read(sheet: Sheet, section: CrossSection) -> tuple[list[Sheet], tuple[Pile, ...]]:
    rows, found, node = list[Sheet](), [], sheet.structure("piles")
    for item in one_or_many(node) if node else ():
        fields = item.mapping().only("x", "top", *_KEYS)
        typed = {key: read_value(sheet, fields[key], key, _TYPED[key]) for key in _KEYS}
        warn_of_unusual(sheet, typed, _TYPED)
        for place in one_or_many(fields["x"]):
            x = read_value(sheet, place, "x_pile", COORDINATE)
            if not section.x[0] < x.number < section.x[-1]:
                hint = msg(
                    "that runs from x = {left:g} to {right:g} m", left=section.x[0], right=section.x[-1]
                )
                raise refusal(msg("this row of piles is not on the ground"), place.position, hint)
            rows.append(row := sheet.row(tabulated=True))
            row.values = {"x_pile": x} | {name: typed[key].alias(name=name) for key, name in _KEYS.items()}
            row.put("y_head", top := _top(sheet, fields, section, x.number))
            found.append(Pile(x.number, top, top - row["L_pile"], row["H_all"] / row["s_h"]))
        if len(rows) > _MOST_ROWS:
            raise refusal(msg("a slope has at most {most} rows of piles", most=_MOST_ROWS), item.position)
    return rows, tuple(found)


def _top(sheet: Sheet, fields: Mapping, section: CrossSection, x: float) -> float:
    """A pile hangs from the ground, unless it was driven before the fill was placed."""
    ground = round(float(section.top_at(0, x + HAIR * np.array([-1, 1])).max()), 5)
    if "top" not in fields:
        return ground
    top = read_value(sheet, fields["top"], "top", COORDINATE).number
    if top > ground + 0.01:
        message = msg("this top is above the ground, which is at {ground:g} m there", ground=ground)
        raise refusal(message, fields["top"].position)
    return top


def hold(row: Sheet, pile: Pile, pull: Pull) -> None:
    """Works out the force of a row that the surface cuts."""
    row.put("y_cut", pull.y.item())
    row.put("L_below", pull.y.item() - pile.tip)
    row.evaluate(HELD, fixed=True)


def warn_of_short_ones(sheet: Sheet, cut: list[Sheet]) -> None:
    if any(row["L_below"] < _LEAST_FOOTHOLD for row in cut):
        message = msg("a pile reaches under 0,5 m below the slip surface, too little to hold H_all")
        sheet.warn("short_pile", message)


_LENGTH = Number("length of a pile", "panjang tiang", LENGTH, "x >= 0.1 [m]", usual="1 to 60 m", symbol="L_t")
_CAPACITY = Number(
    "allowable level force on one pile",
    "gaya horizontal izin satu tiang",
    FORCE,
    "x > 0",
    usual="0.2 to 10000 kN",
    symbol="H_izin",
)
_TYPED = {"length": _LENGTH, "spacing": SPACING, "H_all": _CAPACITY}

INTERMEDIATES = {
    "x_pile": COORDINATE.like("x of a row of piles", "absis baris tiang", "x_t"),
    "y_head": COORDINATE.like("level of the piles' heads", "elevasi kepala tiang", "y_k"),
    "y_cut": COORDINATE.like("level at which they are cut", "elevasi bidang longsor pada tiang", "y_t"),
    "L_pile": _LENGTH,
    "L_below": _LENGTH.like("length below the cut", "panjang tiang di bawah bidang longsor", "L_j"),
    "H_all": _CAPACITY,
    "T_pile": Number(
        "force of a row of piles",
        "gaya tiang per satuan panjang lereng",
        LINE_LOAD,
        symbol="T_t",
        precision=Precision(2, significant=0),
    ),
}
