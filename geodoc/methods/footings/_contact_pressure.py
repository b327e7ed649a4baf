"""The pressure under a rigid rectangular footing on soil that takes no tension, and its pull on the slab."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from geodoc.algebra.equation import condition, equation, special_case
from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.declarations import Number
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.methods._shared import loads
from geodoc.numerics import no_tension
from geodoc.quantities.dimensions import AREA, FORCE, LENGTH, LINE_LOAD, MOMENT, VOLUME

MOMENT_OF_LOAD = equation("M_B = V*e_B", form="from_eccentricity")
MODULUS = equation("W_B = L*B^2/6")

IN_THE_MIDDLE_THIRD = condition("e_B <= B/6")
IN_THE_KERN = condition("6*e_B/B + 6*e_L/L <= 1")
GREATEST = equation("sigma_max = V/A + M_B/W_B + M_L_total/W_L", form="full_contact")
LEAST = equation("sigma_min = V/A - M_B/W_B - M_L_total/W_L")
UNIFORM = equation("sigma_min = sigma_max")
NO_TENSION = equation("sigma_min = 0")

CONTACT_LENGTH = equation("d = 3*(B/2 - e_B)")
TRIANGLE = equation("sigma_max = 2*V/(L*d)", form="lifted_edge")

# Under a lifted corner the pressure is a tetrahedron, less the tips that reach beyond the base.
BEYOND = equation("k_B = max(0, 1 - B/x_0)")
TETRAHEDRON = equation("sigma_max = 6*V/(x_0*y_0*(1 - k_B^3 - k_L^3))", form="lifted_corner")
CENTROID = equation("e_B_check = B/2 - x_0/4*((1 - k_B^3*(4 - 3*k_B) - k_L^4)/(1 - k_B^3 - k_L^3))")
_ONE_WAY = 1e-4  # of its side: beside the other, an eccentricity under this moves the pressure by under 0,1 %

OVERHANG = equation("a = (B - b_column)/2")
EDGE = equation("sigma_edge = V/A + M_B/W_B")
FACE = equation("sigma_face = V/A + M_B/W_B*(b_column/B)", form="full_contact")
REACHES_THE_FACE = condition("d >= a")
FACE_ON_TRIANGLE = equation("sigma_face = sigma_max*(1 - a/d)", form="lifted_edge")
SHEAR = equation("V_face = (sigma_edge + sigma_face)/2*a*L")
BENDING = equation("M_face = (2*sigma_edge + sigma_face)/6*a^2*L")
UNIFORM_SHEAR = special_case(SHEAR, "V_face = sigma_edge*a*L")
UNIFORM_BENDING = special_case(BENDING, "M_face = sigma_edge/2*a^2*L")
WHOLE_SHEAR = equation("V_face = V")
WHOLE_BENDING = equation("M_face = V*(a - d/3)", form="short_contact")

_PRESSURE = CATALOGUE["sigma"]
_PER_DIRECTION = {
    "a": Number("overhang of the slab", "panjang pelat di luar muka kolom", LENGTH, "x > 0"),
    "sigma_edge": _PRESSURE.like(
        "mean pressure along the edge", "tekanan rata-rata pada tepi pelat", "sigma_tepi"
    ),
    "sigma_face": _PRESSURE.like(
        "mean pressure along the column's face", "tekanan rata-rata pada muka kolom", "sigma_muka"
    ),
    "V_face": Number(
        "shear at the column's face",
        "gaya lintang pada muka kolom",
        FORCE,
        "x >= 0",
        symbol="V_muka",
        or_dimension=LINE_LOAD,
    ),
    "M_face": Number(
        "moment at the column's face",
        "momen pada muka kolom",
        MOMENT,
        "x >= 0",
        symbol="M_muka",
        or_dimension=FORCE,
    ),
}
_ALONG_L = {
    **loads.ALONG_L,
    **{"W_B": "W_L", "x_0": "y_0", "k_B": "k_L", "k_L": "k_B", "e_B_check": "e_L_check"},
    **{name: f"{name}_L" for name in _PER_DIRECTION},
}
_MODULUS = Number(
    "section modulus of the base, along B",
    "momen tahanan dasar fondasi searah $B$",
    VOLUME,
    "x > 0",
    or_dimension=AREA,
)
_REACH = Number("length in contact", "panjang bidang kontak", LENGTH, "x > 0")
_BEYOND = Number(
    "share of x_0 beyond the base", "bagian $x_0$ yang berada di luar dasar fondasi", valid="0 <= x < 1"
)
_CENTROID = Number(
    "eccentricity of the pressure along B",
    "eksentrisitas resultan tegangan searah $B$",
    LENGTH,
    symbol="e_B_kontrol",
)
RESULTS = {
    "W_B": _MODULUS,
    "W_L": _MODULUS.like("section modulus of the base, along L", "momen tahanan dasar fondasi searah $L$"),
    "sigma_max": _PRESSURE.like("greatest contact pressure", "tekanan kontak terbesar", "sigma_maks"),
    "sigma_min": _PRESSURE.like("least contact pressure", "tekanan kontak terkecil"),
    "d": _REACH,
    "x_0": _REACH.like(
        "reach of the pressure along B", "jarak garis netral dari sudut yang paling tertekan, searah $B$"
    ),
    "y_0": _REACH.like(
        "reach of the pressure along L", "jarak garis netral dari sudut yang paling tertekan, searah $L$"
    ),
    "k_B": _BEYOND,
    "k_L": _BEYOND.like("share of y_0 beyond the base", "bagian $y_0$ yang berada di luar dasar fondasi"),
    "e_B_check": _CENTROID,
    "e_L_check": _CENTROID.like(
        "eccentricity of the pressure along L", "eksentrisitas resultan tegangan searah $L$", "e_L_kontrol"
    ),
    **_PER_DIRECTION,
    **{
        f"{name}_L": it.like(f"{it.about}, along L", f"{it.term} searah $L$", f"{it.symbol or name}_L")
        for name, it in _PER_DIRECTION.items()
    },
}
NOTES = {"contact": ("full_contact", "lifted_B", "lifted_L", "lifted_corner")}
BRANCHES = ("kern", "reaches", "reaches_L")


@dataclass(frozen=True)
class Direction:
    names: dict[str, str]  # turn a formula for the direction of B to this one, with its load and moment
    suffix: str
    is_eccentric: bool

    def __getitem__(self, name: str) -> str:
        return self.names.get(name, name)


def work_out(sheet: Sheet, load: str) -> list[Direction]:
    directions = [_direction(sheet, loads.ALONG_B, "", load), _direction(sheet, _ALONG_L, "_L", load)]
    eccentric = [direction for direction in directions if direction.is_eccentric]
    kern = IN_THE_MIDDLE_THIRD.with_names(eccentric[0].names) if len(eccentric) == 1 else IN_THE_KERN
    lifting = []
    if not eccentric or sheet.decide("kern", kern):
        _full_contact(sheet, eccentric, load)
    else:
        lifting = [way for way in eccentric if sheet[way["e_B"]] / sheet[way["B"]] > _ONE_WAY]
        sheet.options["contact"] = "lifted_corner" if len(lifting) == 2 else f"lifted_{lifting[0]['B']}"
        _partial_contact(sheet, lifting)
        sheet.warn("lift_off", msg("part of the base lifts off the soil"))
    if sheet.has("b_column"):
        # The direction of L matters only if the overhang or the pressure could be greater there.
        is_longer = sheet.word("shape") != "strip" and sheet["L"] > sheet["B"] * (1 + 1e-12)
        for direction in directions if directions[1].is_eccentric or is_longer else directions[:1]:
            _at_the_face(sheet, direction, lifting)
    return directions


def _direction(sheet: Sheet, axis: Mapping[str, str], suffix: str, load: str) -> Direction:
    offset, moment, force, total = (axis.get(name, name) for name in ("e_B", "M", "H", "M_B"))
    names = {**axis, "V": load}
    if offset not in sheet.given:
        if sheet.acts(force):
            sheet.value("h")
        acting = loads.eccentricity(sheet, axis, load)
    elif sheet.acts(moment) or (sheet.acts(force) and sheet.acts("h")):
        message = msg("{offset} is given, and so is a moment that would make it", offset=offset)
        raise sheet.refusal(offset, message, msg("keep one"))
    else:
        acting = total if sheet.acts(offset) and sheet.evaluate(MOMENT_OF_LOAD, names) else None
    loads.require_within_base(sheet, axis)
    return Direction(names | {"M_B": acting or total}, suffix, acting is not None)


def _full_contact(sheet: Sheet, eccentric: list[Direction], load: str) -> None:
    sheet.options["contact"] = "full_contact"
    for direction in eccentric:
        sheet.evaluate(MODULUS, direction.names)
    bending = [f"{direction['M_B']}/{direction['W_B']}" for direction in eccentric]
    sheet.evaluate(special_case(GREATEST, " + ".join([f"sigma_max = {load}/A", *bending])))
    sheet.evaluate(
        special_case(LEAST, " - ".join([f"sigma_min = {load}/A", *bending])) if bending else UNIFORM
    )


def _partial_contact(sheet: Sheet, lifting: list[Direction]) -> None:
    if len(lifting) == 1:
        sheet.evaluate(CONTACT_LENGTH, lifting[0].names)
        sheet.evaluate(TRIANGLE, lifting[0].names)
    else:
        plane = _plane(sheet, lifting)
        for direction, reach in zip(lifting, plane.intercepts, strict=True):
            sheet.record_finding(direction["x_0"], reach * sheet[direction["B"]])
        for direction in lifting:
            sheet.evaluate(BEYOND, direction.names)
        sheet.evaluate(TETRAHEDRON, lifting[0].names)
        for direction in lifting:
            sheet.evaluate(CENTROID, direction.names)
    sheet.evaluate(NO_TENSION)


def _plane(sheet: Sheet, directions: list[Direction]) -> no_tension.Plane:
    first, second = (0.5 - sheet[direction["e_B"]] / sheet[direction["B"]] for direction in directions)
    return no_tension.plane_through(first, second)


def _at_the_face(sheet: Sheet, direction: Direction, lifting: list[Direction]) -> None:
    """Finds the shear and moment across the whole footing, from the gross pressure on the heavier side."""
    names = direction.names
    overhang = sheet.evaluate(OVERHANG, names)
    if len(lifting) == 2:
        side, load = sheet[direction["B"]], sheet[direction["V"]]
        own_first = lifting if direction is lifting[0] else lifting[::-1]
        share, lever = _plane(sheet, own_first).before(overhang / side)
        sheet.record_finding(direction["V_face"], share * load)
        sheet.record_finding(direction["M_face"], lever * load * side)
        return
    if direction in lifting and not sheet.decide(
        f"reaches{direction.suffix}", REACHES_THE_FACE.with_names(names)
    ):
        formulas = [WHOLE_SHEAR, WHOLE_BENDING]
    elif direction in lifting:
        names = names | {"sigma_edge": "sigma_max"}
        formulas = [FACE_ON_TRIANGLE, SHEAR, BENDING]
    elif direction.is_eccentric and not lifting:
        formulas = [EDGE, FACE, SHEAR, BENDING]
    else:
        formulas = [special_case(EDGE, "sigma_edge = V/A"), UNIFORM_SHEAR, UNIFORM_BENDING]
    for formula in formulas:
        sheet.evaluate(formula, names)
