"""The stress that a fill, an embankment or a footing adds in the ground below its centre."""

from __future__ import annotations

from dataclasses import replace

from geodoc.algebra.equation import Equation, equation
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import Choice, Number
from geodoc.calc.ground import Ground
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.methods._shared import fill, footing, loads
from geodoc.quantities.digits import Precision
from geodoc.quantities.dimensions import ANGLE, LENGTH
from geodoc.quantities.units import parse_unit

FILL = equation("q = gamma_fill*H_fill", form="fill")
FILL_AND_MORE = equation("q = gamma_fill*H_fill + q_extra", form="fill")
SIDE_SLOPE = equation("a = n*H_fill")
NET_PRESSURE = equation("q = sigma - sigma_v", form="net")

_HEAVY_SOIL = 22  # kN/m³, the most that digging for a footing can take off its pressure

WIDE = [equation("Delta_sigma = q")]
# Osterberg (1957), under the axis.
EMBANKMENT = [
    equation("alpha_2 = atan(b/z)"),
    equation("alpha_1 = atan((a + b)/z) - alpha_2"),
    equation("Delta_sigma = 2*q/180°*((a + b)/a*(alpha_1 + alpha_2) - b/a*alpha_2)"),
]
# Boussinesq (1885), summed over each shape, under its centre.
BELOW_THE_BASE = equation("z_f = z - Df")
PROPORTION = equation("m_1 = L/B")
_RECTANGLE = [
    PROPORTION,
    equation("n_1 = 2*z_f/B"),
    equation("r_1 = sqrt(1 + m_1^2 + n_1^2)"),
    equation("alpha = atan(m_1/(n_1*r_1))", form="rectangle"),
    equation(
        "Delta_sigma = 2*q/pi*(alpha/[rad] + m_1*n_1/r_1*(1/(1 + n_1^2) + 1/(m_1^2 + n_1^2)))",
        form="rectangle",
    ),
]
_SPREAD = [equation("Delta_sigma = q*B*L/((B + z_f)*(L + z_f))", form="rectangle")]
FOOTING = {
    "boussinesq": {
        "strip": [
            equation("alpha = 2*atan(B/(2*z_f))", form="strip"),
            equation("Delta_sigma = q/pi*(alpha/[rad] + sin(alpha))", form="strip"),
        ],
        "square": _RECTANGLE,
        "circle": [equation("Delta_sigma = q*(1 - 1/(1 + (B/(2*z_f))^2)^1.5)", form="circle")],
        "rectangle": _RECTANGLE,
    },
    "2:1": {
        "strip": [equation("Delta_sigma = q*B/(B + z_f)", form="strip")],
        "square": _SPREAD,
        "circle": [equation("Delta_sigma = q*B^2/(B + z_f)^2", form="circle")],
        "rectangle": _SPREAD,
    },
}


def load(sheet: Sheet, site: Ground) -> list[Equation]:
    """Works out the pressure q, and gives the steps from it to Delta_sigma at a depth z."""
    kind = sheet.option("load")
    if kind == "footing":
        return _footing(sheet, site)
    for name in ("a", "b"):
        if kind == "wide" and name in sheet.scope.section.own_given:
            message = msg("{name} is given, but the load is a wide fill", name=name)
            raise sheet.refusal(name, message, msg("add load: embankment"))
    if not sheet.has("q") and sheet.has("H_fill"):
        sheet.evaluate(FILL_AND_MORE if sheet.has("q_extra") else FILL)
    elif sheet.given.keys() >= {"H_fill", "gamma_fill"}:
        _warn_if_more(sheet, "H_fill", sheet.given["H_fill"].number * sheet.given["gamma_fill"].number)
    if kind == "embankment" and not sheet.has("a") and sheet.has("n"):
        sheet.evaluate(SIDE_SLOPE)
    return EMBANKMENT if kind == "embankment" else WIDE


def depth_of_load(sheet: Sheet) -> float:
    """Gives the depth at which the load bears: a footing's base, or else the surface."""
    return sheet["Df"] if sheet.options["load"] == "footing" else 0.0


def _footing(sheet: Sheet, site: Ground) -> list[Equation]:
    shape = footing.plan(sheet)
    if shape == "rectangle":
        footing.require_length(sheet)
    site.layer_at("Df")
    loads.require_units(sheet, shape)
    if not sheet.has("q") and sheet.has("V"):
        sheet.evaluate(footing.PRESSURE[shape])
        site.overburden("Df", "sigma_v")
        if sheet.evaluate(NET_PRESSURE) < 0:
            message = msg("the footing weighs less than the soil that was dug out, so adds no stress")
            raise sheet.refusal("V", message)
    elif "V" in sheet.given:
        trial = sheet.trial()
        _warn_if_more(sheet, "V", trial.evaluate(footing.PRESSURE[shape]) - _HEAVY_SOIL * sheet["Df"])
    loads.warn_of_those_ignored(sheet, loads.NOT_CENTRAL, harmless=True)  # they tilt it, about its centre
    if "H_fill" in sheet.given:
        sheet.warn("fill_ignored", msg("the load is a footing, so the fill of H_fill is not applied"))
    return [BELOW_THE_BASE, *FOOTING[sheet.option("distribution")][shape]]


def _warn_if_more(sheet: Sheet, name: str, pressure: float) -> None:
    """A q that is given takes the place of the load, which must then not be the greater."""
    if pressure > 1.05 * sheet["q"]:
        message = msg("q is given, so the greater pressure from {name} is not applied", name=name)
        sheet.warn("greater_load", message, sheet.value("q"), (name,))


SETTLEMENT = Number(
    "primary settlement",
    "penurunan konsolidasi primer",
    LENGTH,
    "x >= 0",
    usual="0 to 15 m",
    page_unit=parse_unit("mm"),
    precision=Precision(1, significant=3),
)
WIDTH = CATALOGUE["B"].reworded("width of the footing, or of the load", "lebar beban")
_PRESSURE = fill.SURCHARGE.like(
    "pressure that the load adds at its base", "tambahan tekanan pada dasar beban", usual="0 to 5000 kPa"
)
_SLOPE = Number("width of a side slope", "lebar lereng timbunan", LENGTH, "x > 0", usual="0.1 to 500 m")
_ANGLE = Number("angle that the load subtends", "sudut pengaruh beban", ANGLE, "0° <= x <= 180°")
_RATIO = Number("ratio of the length to the width", "rasio panjang terhadap lebar", valid="x > 0")

INPUTS: dict[str, Number | Choice] = {
    "load": Choice("kind of load", ("wide", "embankment", "footing"), "wide"),
    "q": _PRESSURE,
    "H_fill": replace(fill.INPUTS["H"], symbol="H_t"),
    "gamma_fill": replace(fill.INPUTS["gamma"], symbol="gamma_t"),
    "q_extra": fill.SURCHARGE.like(
        "lasting pressure on the fill, such as a pavement", "beban tetap di atas timbunan", "q_t"
    ),
    "a": _SLOPE,
    "n": fill.GRADIENT,
    "b": _SLOPE.like("half of the crest's width", "setengah lebar puncak timbunan", valid="x >= 0"),
    "B": WIDTH,
    **{name: footing.INPUTS[name] for name in ("L", "Df", "shape", "V")},
    "distribution": Choice("way in which a footing's stress spreads", tuple(FOOTING), "boussinesq"),
}
RESULTS = {
    "q": _PRESSURE,
    "a": _SLOPE,
    **quantities("L", "sigma"),
    "sigma_v": CATALOGUE["q"],
    "z_f": Number("depth below the base", "kedalaman di bawah dasar fondasi", LENGTH, "x > 0"),
    "alpha": _ANGLE,
    "alpha_1": _ANGLE.like("angle that a side slope subtends", "sudut yang dibentuk oleh lereng"),
    "alpha_2": _ANGLE.like(
        "angle that half of the crest subtends", "sudut yang dibentuk oleh setengah puncak"
    ),
    "m_1": _RATIO,
    "n_1": _RATIO.like("ratio of the depth to half of the width", "rasio kedalaman terhadap setengah lebar"),
    "r_1": _RATIO.like(
        "ratio of the distance from a corner to half of the width",
        "rasio jarak ke sudut fondasi terhadap setengah lebar",
    ),
    "Delta_sigma": _PRESSURE.like("added vertical stress", "tambahan tegangan vertikal"),
}
