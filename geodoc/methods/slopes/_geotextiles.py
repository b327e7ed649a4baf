"""Geotextile sheets in a slope: where they lie, and the force that each holds where a surface cuts it."""

from __future__ import annotations

from dataclasses import replace
from typing import NoReturn

import numpy as np

from geodoc.algebra.equation import equation
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.catalogue.soil import PROPERTIES
from geodoc.calc.declarations import Number
from geodoc.calc.sheet import Sheet
from geodoc.calc.structures import COORDINATE, read_value
from geodoc.diagnostics import refusal
from geodoc.language import msg
from geodoc.numerics.cross_section import CrossSection, Reinforcement
from geodoc.numerics.slip.restraints import anchorage
from geodoc.project.tree import Mapping, Node, one_or_many
from geodoc.quantities.dimensions import LENGTH, LINE_LOAD, STRESS

FRICTION = equation("mu_sum = tan(2*phi_above/3) + tan(2*phi_below/3)")
GIVEN_FRICTION = equation("mu_sum = 2*mu", form="given_friction")
ADHESION = equation("c_a = 2*c_u/3")
GRIP = {
    False: equation("T_grip = mu_sum*sigma_v*L_e"),
    True: equation("T_grip = (mu_sum*sigma_v + c_a)*L_e", form="on_clay"),
}
FORCE = {
    False: equation("T = min(T_a, T_back, T_front)"),
    True: equation("T = min(T_a, T_back)", form="wrapped"),
}

_MOST_SHEETS = 200
_SLACK = 0.01  # m


def read(sheet: Sheet, section: CrossSection) -> tuple[list[Sheet], tuple[Reinforcement, ...]]:
    rows, found, node = list[Sheet](), [], sheet.structure("sheets")
    for item in one_or_many(node) if node else ():
        fields = item.mapping().only("y", "T_a", "from", "to", "length", "mu", "wrapped", "J")
        for level in one_or_many(fields["y"]):
            y = read_value(sheet, level, "y_sheet", COORDINATE)
            for left, right in _extents(sheet, fields, section, y.number) or _not_buried(level):
                row = sheet.row(tabulated=True)
                row.values = {"y_sheet": y, "T_a": read_value(sheet, fields["T_a"], "T_a", STRENGTH)}
                if "J" in fields:
                    row.values["J"] = read_value(sheet, fields["J"], "J", STIFFNESS)
                row.put("x_from", left)
                row.put("x_to", right)
                _grip(row, fields, section)
                adhesion = row["c_a"] if "c_a" in row.values else 0
                is_wrapped = bool(fields.flag("wrapped"))
                found.append(
                    Reinforcement(y.number, left, right, row["T_a"], row["mu_sum"], adhesion, is_wrapped)
                )
                rows.append(row)
        if len(rows) > _MOST_SHEETS:
            raise refusal(msg("a slope has at most {most} sheets", most=_MOST_SHEETS), item.position)
    return rows, tuple(found)


def _not_buried(level: Node) -> NoReturn:
    message = msg("this sheet does not lie wholly within the ground")
    raise refusal(message, level.position, msg("y is a level, not a depth"))


def _extents(sheet: Sheet, fields: Mapping, section: CrossSection, y: float) -> list[tuple[float, float]]:
    """Runs a sheet right through the ground at its level; or, with a length, inward from each face."""
    buried = section.buried(y) if y > section.base else []
    if "from" in fields or "to" in fields:
        left, right = sorted(read_value(sheet, fields[key], key, COORDINATE).number for key in ("from", "to"))
        if "length" in fields:
            raise refusal(msg("give `length`, or `from` and `to`"), fields["length"].position)
        within = [
            (max(a, left), min(b, right)) for a, b in buried if a - _SLACK <= left and right <= b + _SLACK
        ]
        return [(a, b) for a, b in within if b - a > _SLACK]
    if "length" not in fields:
        return buried
    length, found = read_value(sheet, fields["length"], "length", _LENGTH).number, []
    for left, right in buried:
        faces = []
        if left > section.x[0]:
            faces.append((left, min(left + length, right)))
        if right < section.x[-1]:
            faces.append((max(right - length, left), right))
        found += [(left, right)] if len(faces) == 2 and length >= right - left else faces
    return found


def _grip(row: Sheet, fields: Mapping, section: CrossSection) -> None:
    if "mu" in fields:
        row.values["mu"] = read_value(row, fields["mu"], "mu", _FRICTION)
        row.evaluate(GIVEN_FRICTION, fixed=True)
    else:
        grip_of_the_soil(row, section)


def grip_of_the_soil(row: Sheet, section: CrossSection) -> None:
    """Takes the grip of the weakest soil along each face. Only clay without friction is trusted to adhere."""
    x, cohesions = np.linspace(row["x_from"], row["x_to"], 52)[1:-1], []
    for name, side in (("phi_above", 1), ("phi_below", -1)):
        met = [section.strata[i] for i in set(section.stratum_at(x, x * 0 + row["y_sheet"] + side * 1e-4))]
        row.put(name, min(stratum.phi for stratum in met))
        if row[name] == 0:
            cohesions.append(min(stratum.c for stratum in met))
    row.evaluate(FRICTION, fixed=True)
    if cohesions:
        row.put("c_u", min(cohesions))
        row.evaluate(ADHESION, fixed=True)


def hold(row: Sheet, section: CrossSection, index: int, x: float) -> None:
    """Works out T, where the surface cuts this sheet at x. The section is the one that slides to the left."""
    it = section.sheets[index]
    front, back = (float(stress[0]) for stress in anchorage(section, index, np.array([x])))
    sides = {"back": (back, it.right - x)} | ({} if it.is_wrapped else {"front": (front, x - it.left)})
    for side, (stress, length) in sides.items():
        row.put(f"sigma_{side}", stress)
        row.put(f"L_{side}", length)
        names = {"T_grip": f"T_{side}", "sigma_v": f"sigma_{side}", "L_e": f"L_{side}"}
        row.evaluate(GRIP["c_a" in row.values].with_names(names), fixed=True)
    row.evaluate(FORCE[it.is_wrapped], fixed=True)


STRENGTH = CATALOGUE["T_a"]
STIFFNESS = Number(
    "axial stiffness of a sheet",
    "kekakuan aksial geotekstil",
    LINE_LOAD,
    "0 < x <= 1e8 [kN/m]",
    usual="10 to 1e6 kN/m",
)
LEVEL = COORDINATE.like("level of a sheet", "elevasi geotekstil", "y_g")
_LENGTH = Number("length of a sheet", "panjang lembar", LENGTH, "x >= 0.1 [m]", usual="0.5 to 500 m")
_FRICTION = replace(CATALOGUE["mu"], valid="0 < x <= 2")
_STRESS = Number(
    "mean effective stress on a sheet",
    "tegangan vertikal efektif rata-rata pada lembar",
    STRESS,
    symbol="sigma'_v",
)

OF_THE_GRIP = {
    "x_from": COORDINATE.like("x of a sheet's or a load's left end", "absis ujung kiri", "x_kiri"),
    "x_to": COORDINATE.like("x of its right end", "absis ujung kanan", "x_kanan"),
    "phi_above": PROPERTIES["phi"].like(
        "friction angle above a sheet", "sudut gesek tanah di atas lembar", "phi_atas"
    ),
    "phi_below": PROPERTIES["phi"].like(
        "friction angle below a sheet", "sudut gesek tanah di bawah lembar", "phi_bawah"
    ),
    **quantities("c_u"),
    "c_a": CATALOGUE["c_a"].like("adhesion on a sheet", "adhesi lempung pada lembar"),
    "mu_sum": Number(
        "coefficient of friction on both faces together",
        "jumlah koefisien gesek kedua sisi lembar",
        valid="x >= 0",
        symbol="mu_2",
    ),
}
RESULTS = {
    **OF_THE_GRIP,
    "sigma_back": _STRESS.like("mean stress behind the cut", "tegangan rata-rata di belakang", "sigma'_b"),
    "sigma_front": _STRESS.like("mean stress in front of the cut", "tegangan rata-rata di depan", "sigma'_d"),
    "L_back": _LENGTH.like("length behind the cut", "panjang di belakang bidang longsor", "L_b"),
    "L_front": _LENGTH.like("length in front of the cut", "panjang di depan bidang longsor", "L_d"),
    "T_back": STRENGTH.like(
        "a sheet's grip behind the cut", "tahanan cabut di belakang bidang longsor", "T_b"
    ),
    "T_front": STRENGTH.like("its grip in front of the cut", "tahanan cabut di depan bidang longsor", "T_d"),
    "T": STRENGTH.like("level force that holds the mass", "gaya horizontal dari perkuatan"),
}
INTERMEDIATES = {
    "y_sheet": LEVEL,
    "T_a": STRENGTH,
    "J": STIFFNESS,
    "mu": _FRICTION,
    "sigma_v": _STRESS,
    "L_e": _LENGTH.like(
        "length on one side of the cut", "panjang lembar pada salah satu sisi bidang longsor", symbol="L_s"
    ),
    "T_grip": STRENGTH.like("grip on one side of the cut", "tahanan cabut", "T_cabut"),
}
