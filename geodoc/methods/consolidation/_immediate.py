"""Immediate settlement: of one soil that goes on for ever, or layer by layer."""

from __future__ import annotations

from dataclasses import replace

from geodoc.algebra.equation import Equation, equation, special_case
from geodoc.calc.declarations import Number
from geodoc.calc.ground import Ground
from geodoc.calc.rows import work_each_path
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import THINNEST, Layer
from geodoc.calc.values import default_value
from geodoc.language import msg
from geodoc.methods.consolidation import _added_stress

MEAN_WIDTH = equation("B = 2*b + a")
INFLUENCE = equation("I_p = 2/pi*(ln(m_1 + sqrt(1 + m_1^2)) + m_1*ln((1 + sqrt(1 + m_1^2))/m_1))")
OF_A_CIRCLE = equation("I_p = 1")
HALF_SPACE = equation("S_i = q*B*(1 - nu^2)*I_p/E", form="half_space")

# Steinbrenner (1934), under the centre: the factors of all the soil down to a layer's bottom.
DEPTH_RATIO = equation("n_E = 2*(bottom - Df)/B")
_RECTANGLE = [
    equation("r_E = sqrt(1 + m_1^2 + n_E^2)"),
    equation(
        "F_1 = m_1/pi*ln((1 + sqrt(1 + m_1^2))*sqrt(m_1^2 + n_E^2)/(m_1*(1 + r_E)))"
        " + 1/pi*ln((m_1 + sqrt(1 + m_1^2))*sqrt(1 + n_E^2)/(m_1 + r_E))",
        form="rectangle",
    ),
    equation("F_2 = n_E/(2*pi)*atan(m_1/(n_E*r_E))/[rad]", form="rectangle"),
]
FACTORS = {
    "strip": [
        equation("F_1 = ln(1 + n_E^2)/(2*pi)", form="strip"),
        equation("F_2 = n_E/(2*pi)*atan(1/n_E)/[rad]", form="strip"),
    ],
    "square": _RECTANGLE,
    "rectangle": _RECTANGLE,
    "circle": [
        equation("F_1 = (1 - 1/sqrt(1 + n_E^2))/2", form="circle"),
        equation("F_2 = n_E/4*(1 - n_E/sqrt(1 + n_E^2))", form="circle"),
    ],
}
OF_A_LAYER = equation("Delta_S_i = 2*q*B/E*((1 - nu^2)*(F_1 - F_1_top) + (1 - nu - 2*nu^2)*(F_2 - F_2_top))")
OF_THE_FIRST = special_case(OF_A_LAYER, "Delta_S_i = 2*q*B/E*((1 - nu^2)*F_1 + (1 - nu - 2*nu^2)*F_2)")
SUM = equation("S_i = sum(Delta_S_i)", form="by_layer")

_USUAL_NU = "0,3"


def work_out(sheet: Sheet, site: Ground) -> None:
    """Finds S_i, unless no soil under the load has an E."""
    if sheet.take_setting("S_i"):
        return
    if sheet.options["load"] != "footing":
        if "E" in sheet.given or sheet.has("I_p"):
            _half_space(sheet, site.soil.layers[0])
        return
    base, is_strip = site.layer_at("Df"), sheet.options["shape"] == "strip"
    below = [it for it in site.soil.layers[base.number - 1 :] if it.top < _end(sheet) - THINNEST]
    moduli = {it: value.number for it in below if (value := sheet.given.get("E") or it.values.get("E"))}
    ratios = {value.number for it in moduli if (value := sheet.given.get("nu") or it.values.get("nu"))}
    is_one_soil = base in moduli and len(set(moduli.values())) == 1 and len(ratios) < 2 and not is_strip
    if is_one_soil or sheet.has("I_p") or "S_i" in sheet.scope.replacements:
        if base in moduli or sheet.has("I_p"):
            _half_space(sheet, base)
    elif moduli:
        _by_layer_or_stiffest(sheet, below, moduli)


def _end(sheet: Sheet) -> float:
    return sheet["z_max"] if sheet.has("z_max") else sheet.scope.soil.layers[-1].bottom


def _half_space(sheet: Sheet, layer: Layer) -> None:
    sheet.layer = layer
    is_footing = sheet.options["load"] == "footing"
    if sheet.options["load"] == "embankment" and not sheet.has("B"):
        sheet.evaluate(MEAN_WIDTH)
    if is_footing and sheet.options["shape"] != "strip" and not sheet.has("I_p"):
        for formula in _influence(sheet):
            sheet.evaluate(formula)
    sheet.evaluate(HALF_SPACE)
    top, lower = _added_stress.depth_of_load(sheet), sheet.scope.soil.layers[layer.number :]
    near = (it for it in lower if it.top < top + sheet["B"])
    if "E" not in sheet.given and any(_may_be_softer(it, sheet["E"]) for it in near):
        sheet.warn("thin_elastic", msg("S_i takes the E of a layer that ends less than B below the load"))


def _may_be_softer(layer: Layer, modulus: float) -> bool:
    """Tells whether it may be less stiff than that. One that consolidates has its own part in the sum."""
    if "E" in layer.values:
        return layer.values["E"].number < modulus
    return not layer.values.keys() & {"Cc", "m_v"}


def _influence(sheet: Sheet) -> list[Equation]:
    return [OF_A_CIRCLE] if sheet.options["shape"] == "circle" else [_added_stress.PROPORTION, INFLUENCE]


def _by_layer_or_stiffest(sheet: Sheet, below: list[Layer], moduli: dict[Layer, float]) -> None:
    """A sum stops where the data do, so it must not come to less than the stiffest soil alone would."""
    layered = sheet.trial()
    _by_layer(layered, below, moduli)
    stiffest = max(moduli, key=moduli.__getitem__)
    if sheet.options["shape"] != "strip" and below[0] in moduli:
        assumed = {} if "nu" in {*sheet.given, *stiffest.values} else {"nu": default_value("nu", _USUAL_NU)}
        uniform = sheet.trial()
        uniform.options |= sheet.options
        uniform.values |= assumed
        _half_space(uniform, stiffest)
        if uniform["S_i"] > layered["S_i"]:
            sheet.options["elastic"] = "stiffest"
            sheet.layer = stiffest
            sheet.values |= assumed
            for formula in (*_influence(sheet), HALF_SPACE):
                sheet.evaluate(formula)
            return
    _by_layer(sheet, below, moduli)
    for layer in below:
        is_near = layer.top < sheet["Df"] + sheet["B"]
        if is_near and layer not in moduli and not layer.values.keys() & {"Cc", "m_v"}:
            message = msg("layer {layer} has no E, so its part of S_i is left out", layer=layer.number)
            sheet.warn("no_modulus", message, layer.number)


def _by_layer(sheet: Sheet, below: list[Layer], moduli: dict[Layer, float]) -> None:
    site, shape, rows = Ground(sheet, is_apart=True), sheet.word("shape") or "", list[Sheet]()
    end = _end(sheet) if site.soil.is_profile else sheet["z_max"]
    if FACTORS[shape] is _RECTANGLE:
        sheet.evaluate(_added_stress.PROPORTION)
    last = max(layer.number for layer in moduli)
    for layer in below[: last - below[0].number + 1]:
        row = site.slice(layer, max(layer.top, sheet["Df"]), min(layer.bottom, end), tabulated=True)
        for formula in (DEPTH_RATIO, *FACTORS[shape]):
            row.evaluate(formula, fixed=True)
        if layer in moduli:
            row.values["E"] = row.value("E")
            row.values["nu"] = row.find("nu") or default_value("nu", _USUAL_NU)
            if rows:
                row.values |= {
                    f"{name}_top": rows[-1].value(name).alias(name=f"{name}_top", index=None)
                    for name in ("F_1", "F_2")
                }
            row.evaluate(OF_A_LAYER if rows else OF_THE_FIRST, fixed=True)
        rows.append(row)
    elastic = [row for row in rows if "Delta_S_i" in row.values]
    sheet.rows["elastic"] = rows
    sheet.rows["worked_elastic"] = [elastic[0], *work_each_path(sheet, rows, elastic[0])]
    sheet.evaluate(SUM, rows=elastic)


_FACTOR = Number("Steinbrenner's factor down to a layer's bottom", "faktor pengaruh sampai dasar lapisan")
_AT_THE_TOP = _FACTOR.like("Steinbrenner's factor down to its top", "faktor pengaruh sampai puncak lapisan")
INTERMEDIATES = {
    "n_E": Number(
        "depth of that bottom over half of the width", "rasio kedalaman terhadap setengah lebar", symbol="n_s"
    ),
    "r_E": Number(
        "distance to that bottom over half of the width", "rasio jarak terhadap setengah lebar", symbol="r_s"
    ),
    "F_1": _FACTOR,
    "F_2": _FACTOR,
    "F_1_top": replace(_AT_THE_TOP, symbol="F_1_atas"),
    "F_2_top": replace(_AT_THE_TOP, symbol="F_2_atas"),
    "Delta_S_i": _added_stress.SETTLEMENT.like(
        "immediate settlement of a layer", "penurunan segera satu lapisan"
    ),
}
