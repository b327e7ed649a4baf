"""Soil nails in a slope: where they lie, and the force that each row holds where a surface cuts it."""

from __future__ import annotations

from math import cos

import numpy as np

from geodoc.algebra.equation import equation
from geodoc.calc.declarations import Number
from geodoc.calc.sheet import Sheet
from geodoc.calc.structures import COORDINATE, read_value, warn_of_unusual
from geodoc.calc.values import Value, default_value
from geodoc.diagnostics import refusal
from geodoc.language import msg
from geodoc.numerics.cross_section import CrossSection, Nail
from geodoc.numerics.slip.restraints import Pull
from geodoc.project.tree import Mapping, Node, one_or_many
from geodoc.quantities.digits import Precision
from geodoc.quantities.dimensions import ANGLE, FORCE, LENGTH, LINE_LOAD

# The three ways in which a nail gives, as in FHWA's manual (Lazarte et al., 2015).
STEPS = (
    equation("L_back = L_nail - L_front", form="of_a_nail"),
    equation("T_pullout = bond*L_back"),
    equation("T_head = T_plate + bond*L_front"),
    equation("T_nail = min(T_bar, T_pullout, T_head)/s_h"),
    equation("T_h = T_nail*cos(dip)"),
    equation("T_v = T_nail*sin(dip)"),
)
SHARE = {  # by whether the mass slides to the right
    False: equation("F_t = T_nail*((y_c - y_nail)*cos(dip) + (x_c - x_nail)*sin(dip))/R", form="of_a_nail"),
    True: equation("F_t = T_nail*((y_c - y_nail)*cos(dip) + (x_nail - x_c)*sin(dip))/R", form="of_a_nail"),
}

_KEYS = {
    "length": "L_nail",
    "dip": "dip",
    "spacing": "s_h",
    "T_a": "T_bar",
    "T_plate": "T_plate",
    "bond": "bond",
}
_MOST_ROWS = 100
_SLACK = 0.01  # m


def read(sheet: Sheet, section: CrossSection) -> tuple[list[Sheet], tuple[Nail, ...]]:
    rows, found, node = list[Sheet](), [], sheet.structure("nails")
    for item in one_or_many(node) if node else ():
        fields = item.mapping().only("y", "from", "to", *_KEYS)
        typed = _properties(sheet, fields)
        for level in one_or_many(fields["y"]):
            y = read_value(sheet, level, "y_nail", COORDINATE)
            for x, inward in _heads(sheet, fields, section, y.number, level):
                rows.append(row := sheet.row(tabulated=True))
                row.values = {"y_nail": y, **typed}
                row.put("x_nail", round(x, 5) + 0.0)
                strengths = (row[name] / row["s_h"] for name in ("T_bar", "T_plate", "bond"))
                found.append(Nail(x, y.number, inward, row["L_nail"], row["dip"], *strengths))
                _require_buried(section, found[-1], fields)
        if len(rows) > _MOST_ROWS:
            raise refusal(msg("a slope has at most {most} rows of nails", most=_MOST_ROWS), item.position)
    return rows, tuple(found)


def _properties(sheet: Sheet, fields: Mapping) -> dict[str, Value]:
    typed = {"T_plate": default_value("T_plate", "0 kN")}
    for key in (key for key in _KEYS if key in fields or key != "T_plate"):
        value = read_value(sheet, fields[key], key, INTERMEDIATES[_KEYS[key]])
        warn_of_unusual(sheet, {key: value}, {key: INTERMEDIATES[_KEYS[key]]})
        typed[_KEYS[key]] = value.alias(name=_KEYS[key])
    return typed


def _heads(
    sheet: Sheet, fields: Mapping, section: CrossSection, y: float, level: Node
) -> list[tuple[float, int]]:
    """Gives the x of each face at a level, and the way into the ground from there."""
    left, right = (
        read_value(sheet, fields[key], key, COORDINATE).number if key in fields else unbounded
        for key, unbounded in (("from", -np.inf), ("to", np.inf))
    )
    faces = [face for start, end in section.buried(y) for face in ((start, 1), (end, -1))]
    heads = [
        (x, inward)
        for x, inward in faces
        if section.x[0] < x < section.x[-1] and left - _SLACK <= x <= right + _SLACK
    ]
    if not heads:
        message = msg("the slope has no face at this level for a nail")
        raise refusal(message, level.position, msg("y is a level, not a depth"))
    return heads


def _require_buried(section: CrossSection, nail: Nail, fields: Mapping) -> None:
    x, y = np.linspace((nail.x, nail.y), nail.tip, 50)[1:].T
    if (y > section.top_at(0, x) + _SLACK).any():
        message = msg("this nail comes out of the ground again")
        raise refusal(message, fields["length"].position, msg("shorten it"))


def hold(row: Sheet, nail: Nail, pull: Pull) -> None:
    """Works out the force of a row that the surface cuts."""
    row.put("L_front", (pull.x.item() - nail.x) / cos(nail.dip))
    for formula in STEPS:
        row.evaluate(formula, fixed=True)


_FORCE = Number("allowable force in a nail's bar", "kuat tarik izin batang paku", FORCE, "x > 0")
_PER_METRE = Number(
    "force of a row of nails",
    "gaya paku per satuan panjang lereng",
    LINE_LOAD,
    precision=Precision(2, significant=0),
)
SPACING = Number(
    "level spacing in a row", "jarak mendatar dalam satu baris", LENGTH, "x >= 0.02 [m]", usual="0.1 to 6 m"
)

INTERMEDIATES = {
    "x_nail": COORDINATE.like("x of a nail's head", "absis kepala paku", "x_p"),
    "y_nail": COORDINATE.like("level of a nail's head", "elevasi kepala paku", "y_p"),
    "L_nail": Number(
        "length of a nail", "panjang paku", LENGTH, "x >= 0.1 [m]", usual="1 to 40 m", symbol="L_p"
    ),
    "dip": Number(
        "dip of a nail",
        "kemiringan paku di bawah bidang datar",
        ANGLE,
        "0° <= x <= 70°",
        usual="0 to 45°",
        symbol="i",
    ),
    "s_h": SPACING,
    "T_bar": _FORCE.like(_FORCE.about, _FORCE.term, "T_batang", usual="10 to 1500 kN"),
    "T_plate": _FORCE.like(
        "allowable force on a nail's plate",
        "tahanan izin pelat kepala",
        "T_pelat",
        valid="x >= 0",
        usual="0 to 1500 kN",
    ),
    "bond": Number(
        "allowable bond on a length of nail",
        "tahanan cabut izin per satuan panjang paku",
        LINE_LOAD,
        "x > 0",
        usual="1 to 300 kN/m",
        symbol="Q_a",
    ),
    "T_pullout": _FORCE.like(
        "bond behind the cut", "tahanan cabut paku di belakang bidang longsor", "T_cabut"
    ),
    "T_head": _FORCE.like(
        "plate and bond in front of the cut", "tahanan paku di depan bidang longsor", "T_muka"
    ),
    "T_nail": _PER_METRE.like(_PER_METRE.about, _PER_METRE.term, "T_p"),
    "T_h": _PER_METRE.like("level part of that force", "komponen horizontal gaya paku"),
    "T_v": _PER_METRE.like("downward part of that force", "komponen vertikal gaya paku"),
}
