"""An embankment on soft ground: bearing, lateral spreading and squeezing, and its basal sheet."""

from __future__ import annotations

from math import pi

from geodoc.algebra.equation import condition, equation
from geodoc.calc import strength
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.catalogue.fills import required_factors, safety_factors
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import THINNEST, Layer
from geodoc.language import msg
from geodoc.methods._shared import fill, loads, rankine, reinforcement

THICKNESS = equation("D = bottom - top")
PRESSURE = equation("sigma = gamma*H + q")
UNDRAINED = equation("N_c = pi + 2")
BEARING = equation("SF_bearing = N_c*c_u/sigma")
THRUST = equation("T_spread = K_a*(gamma*H^2/2 + q*H)")
SPREADING = equation("SF_spread = gamma*n*H^2*mu/(2*T_spread)")
IS_THIN = condition("D < n*H")
SQUEEZING = equation("SF_squeeze = 2*c_u*n/(gamma*D) + 4.14*c_u/sigma")
REQUIRED = equation("T_required = max(T_spread, T_rotation)")
AGAINST_SPREADING = equation("T_required = T_spread")
CHECKS = {name: condition(f"SF_{name} >= SF_{name}_min") for name in ("bearing", "spread", "squeeze")}
IS_STRONG = condition("T_a >= T_required")

_ALIKE = 1.5  # times the weakest layer's strength, up to which a layer is squeezed out with it


def embankment(sheet: Sheet) -> None:
    fill.require(sheet)
    _soft_ground(sheet)
    for formula in (PRESSURE, UNDRAINED, BEARING):
        sheet.evaluate(formula)
    sheet.check("bearing", CHECKS["bearing"])

    sheet.evaluate(rankine.ACTIVE)
    reinforcement.friction(sheet)
    for formula in (THRUST, SPREADING):
        sheet.evaluate(formula)
    sheet.check("spread", CHECKS["spread"])

    if sheet.decide("thin", IS_THIN):
        sheet.evaluate(SQUEEZING)
        sheet.check("squeeze", CHECKS["squeeze"])

    sheet.evaluate(REQUIRED if sheet.has("T_rotation") else AGAINST_SPREADING)
    if sheet.has("T_u") or sheet.has("T_a"):
        reinforcement.allowable_strength(sheet, "embankment")
        sheet.check("strength", IS_STRONG)
    else:
        sheet.omit("strength")
    if not sheet.has("T_rotation"):
        sheet.omit("rotation")
    sheet.omit("settlement")
    loads.warn_of_those_ignored(sheet, ("loads", *loads.EARTHQUAKE))


def _soft_ground(sheet: Sheet) -> None:
    """Takes the weakest undrained layer within n·H of the surface, with those next to it that are like it."""
    soil, reach = sheet.scope.soil, sheet["n"] * sheet["H"]
    if not soil.is_profile:
        return
    clays = {
        layer: clay for layer in soil.layers if (clay := strength.without_friction(strength.estimated(layer)))
    }
    near = [layer for layer in soil.layers if layer.top < reach + THINNEST]
    weakest = min(filter(clays.__contains__, near), key=lambda layer: clays[layer].c, default=None)
    if weakest and not sheet.has("c_u"):
        strength.chosen(sheet, [clays[weakest]])[0].put_on(sheet, "c_u", None)
        sheet.options["soft_layer"] = str(weakest.number)
    elif weakest and clays[weakest].c < sheet["c_u"] * (1 - 1e-9):
        sheet.warn("softer_layer", msg("a layer of the profile is softer than the c_u that is taken"))
    for layer in near:
        if layer.is_cohesive and layer not in clays:
            message = msg(
                "layer {layer} is cohesive, and has no undrained strength to check it by", layer=layer.number
            )
            sheet.warn("unchecked_layer", message, layer.number)
    pressure = sheet["gamma"] * sheet["H"] + sheet["q"]
    for layer, clay in clays.items():
        if layer not in near and layer.top < 2 * reach and (pi + 2) * clay.c < pressure:
            message = msg(
                "layer {layer} lies below n·H, but is too weak for this fill: check it with `slope`",
                layer=layer.number,
            )
            sheet.warn("weak_further_down", message, layer.number)
    if not sheet.has("D"):
        alike = [it for it in clays if weakest and 1 <= clays[it].c / max(clays[weakest].c, 1e-9) <= _ALIKE]
        _thickness(sheet, weakest or soil.layers[0], alike)


def _thickness(sheet: Sheet, layer: Layer, alike: list[Layer]) -> None:
    layers, numbers = sheet.scope.soil.layers, {it.number for it in alike}
    first = last = layer.number
    while first - 1 in numbers:
        first -= 1
    while last + 1 in numbers:
        last += 1
    bottom = layers[last - 1].values["bottom"]
    if first == 1:
        sheet.values["D"] = bottom.alias(name="D")
        return
    ends = sheet.row()
    ends.values = {"top": layers[first - 2].values["bottom"].alias(name="top"), "bottom": bottom}
    ends.evaluate(THICKNESS, fixed=True)
    sheet.values["D"] = ends.values["D"]


_FORCE = CATALOGUE["T_required"]

METHOD = Method(
    name="embankment",
    procedure=embankment,
    example="given: {H: 3 m, n: 2, gamma: 18 kN/m³, phi: 32°, q: 12 kPa, c_u: 22 kPa, D: 4 m}",
    inputs={
        **fill.INPUTS,
        "n": fill.GRADIENT,
        **quantities("c_u"),
        "D": fill.SOFT_DEPTH,
        "T_rotation": _FORCE.like(
            "strength that rotation needs, such as a slope's T_required",
            "gaya untuk menahan keruntuhan rotasi",
            "T_rotasi",
        ),
        **reinforcement.INPUTS,
        **required_factors(bearing="1,5", spread="1,5", squeeze="1,3"),
    },
    results={
        "sigma": CATALOGUE["sigma"].like(
            "pressure under the crest", "tekanan di bawah puncak timbunan", valid="x > 0"
        ),
        **quantities("N_c", "K_a"),
        **reinforcement.RESULTS,
        "T_spread": _FORCE.like(
            "force in the sheet from lateral spreading", "gaya dorong lateral timbunan", "T_sebar"
        ),
        "T_required": _FORCE,
        **safety_factors(*CHECKS),
    },
    notes={"soft_layer": ()},
    checks={
        "bearing": "daya dukung",
        "spread": "penyebaran lateral",
        "squeeze": "desakan lateral",
        "strength": "kuat tarik geotekstil",
    },
    omissions={
        "strength": "kuat tarik geotekstil",
        "rotation": "keruntuhan rotasi",
        "settlement": "penurunan",
    },
    branches=("thin",),
    sources=("rankine1857", "berg2009"),
    demands=("T_required",),
)
