"""The parts of a settlement that its sum leaves out, though the soil has data for them."""

from __future__ import annotations

from geodoc.calc import strength
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import THINNEST, Layer
from geodoc.language import msg

_STILL_LOADED = 0.1  # of the stress in place; the usual depth to which settlement is summed
_SOFT = 50  # kPa of undrained strength, under which a clay's settlement cannot be passed over
_LOOSE = 1  # a void ratio above which a soil is no sand
_MEDIUM_DENSE = 10  # blows
_NEGLIGIBLE = 0.05  # of the sum


def warn(sheet: Sheet, sublayers: list[Sheet]) -> None:
    for name, label in (("S_i", "immediate"), ("S_c", "primary"), ("S_s", "secondary")):
        if name not in sheet.values:
            sheet.omit(label)
    sheet.omit("differential")
    rigid = [row.layer for row in sheet.rows.get("rigid", []) if row.layer and not sheet.supplied("S_c")]
    for layer in rigid:
        if _is_compressible(sheet, layer):
            message = msg(
                "layer {layer} is soft, but has neither Cc nor m_v, so its settlement is left out",
                layer=layer.number,
            )
            sheet.warn("clay_left_out", message, layer.number)
    if "S_s" not in sheet.values and any(part.has("Ca") and part["Ca"] for part in sublayers):
        sheet.warn("creep_left_out", msg("the soil has Ca, but secondary settlement needs t_1 and t_2 too"))
    if "S_i" not in sheet.values and _elastic_part(sheet, rigid) > _NEGLIGIBLE * sheet["S"]:
        message = msg("the soil has E, but immediate settlement is left out; give I_p, or m_v")
        sheet.warn("elastic_left_out", message)
    if sheet.options["load"] == "footing":
        _warn_under_a_footing(sheet, rigid, sublayers)
    if sublayers:
        _warn_of_the_ground_below(sheet, sublayers[-1])


def _is_compressible(sheet: Sheet, layer: Layer) -> bool:
    values = layer.values
    if values.keys() & {"c_v", "c_h"} or (
        "e0" in values and (layer.is_cohesive or values["e0"].number > _LOOSE)
    ):
        return True
    is_near = sheet.options["load"] != "footing" or layer.top < sheet["Df"] + 4 * sheet["B"]
    clay = strength.of_clay(layer)
    is_soft = clay.c < _SOFT if clay else layer.is_soft
    return is_near and is_soft and not ("E" in values and "S_i" in sheet.values)


def _warn_under_a_footing(sheet: Sheet, rigid: list[Layer], sublayers: list[Sheet]) -> None:
    near = sheet["Df"] + sheet["B"]
    for layer in rigid:
        values = layer.values
        is_loose = "N" in values and values["N"].number < _MEDIUM_DENSE and not layer.is_cohesive
        if is_loose and layer.top < near and "E" not in values and "E" not in sheet.given:
            message = msg("layer {layer} has no E, so its part of S_i is left out", layer=layer.number)
            sheet.warn("no_modulus", message, layer.number)
    if any(part["top"] < near and part["h"] > 1.001 * sheet["B"] for part in sublayers):
        message = msg("h_max makes a sublayer under the base thicker than B, so S is too small")
        sheet.warn("thick_sublayers", message)


def _elastic_part(sheet: Sheet, rigid: list[Layer]) -> float:
    """Estimates it as if the soil were confined. Under a wide fill, clay has none until it drains."""
    layers = rigid if sheet.options["load"] == "wide" else sheet.scope.soil.layers
    return sum(sheet["q"] * (it.bottom - it.top) / it.values["E"].number for it in layers if "E" in it.values)


def _warn_of_the_ground_below(sheet: Sheet, last: Sheet) -> None:
    soil, end = sheet.scope.soil, last["bottom"]
    if end > soil.layers[-1].bottom - 1000 * THINNEST:
        if "sigma_0" in last.values and last["Delta_sigma"] > _STILL_LOADED * last["sigma_0"]:
            message = msg("the profile ends in soil that still compresses; none below it is counted")
            sheet.warn("ends_in_clay", message)
    elif soil.is_profile and sheet.has("z_max"):
        is_cut = any(
            it.bottom > sheet["z_max"] + THINNEST and it.values.keys() & {"Cc", "m_v"} for it in soil.layers
        )
        in_place = last["sigma_0"] if "sigma_0" in last.values else sheet["q"]
        if is_cut and last["Delta_sigma"] > 2 * _STILL_LOADED * in_place:
            sheet.warn("cut_short", msg("z_max leaves out soil that still compresses under this load"))
