"""The permeability of layers taken together, and Darcy's discharge through them."""

from __future__ import annotations

from geodoc.algebra.equation import equation
from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.catalogue.soil import PROPERTIES
from geodoc.calc.declarations import Choice, Number
from geodoc.calc.ground import Ground
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import SAME_DEPTH
from geodoc.language import msg
from geodoc.quantities.dimensions import AREA, LENGTH, VELOCITY, product
from geodoc.quantities.units import unit_of

# Daruslan (1994), and then Darcy's law.
THICKNESS = equation("Z = sum(h)")
ACROSS = equation("k_z = Z/sum(h/k)")
ALONG = equation("k_x = sum(h*k)/Z")
EFFECTIVE = equation("k_eff = sqrt(k_x*k_z)")
DARCY = {
    "vertical": (equation("i = head/Z", form="vertical"), equation("v = k_z*i", form="vertical")),
    "horizontal": (equation("i = head/length", form="horizontal"), equation("v = k_x*i", form="horizontal")),
}
DISCHARGE = equation("Q = A*v")


def permeability(sheet: Sheet) -> None:
    parts = sheet.rows["flow"] = _layers(sheet)
    unit = parts[0].value("k").unit
    sheet.evaluate(THICKNESS, rows=parts)
    for formula in (ACROSS, ALONG, EFFECTIVE):
        sheet.evaluate(formula, rows=parts if formula is not EFFECTIVE else ())
        sheet.show_in(formula.name, unit)
    if sheet.has("head") or sheet.has("A") or sheet.supplied("i"):
        for formula in DARCY[sheet.option("direction")]:
            sheet.evaluate(formula)
        sheet.show_in("v", unit)
    if sheet.has("A"):
        sheet.evaluate(DISCHARGE)
        sheet.show_in("Q", unit_of((label, 3 * power if power > 0 else power) for label, power in unit.parts))


def _layers(sheet: Sheet) -> list[Sheet]:
    site = Ground(sheet)
    end = site.soil.layers[-1].bottom
    top = sheet["z_top"] if sheet.has("z_top") else 0.0
    bottom = sheet["z_bottom"] if sheet.has("z_bottom") or not site.soil.is_profile else end
    if not top + SAME_DEPTH < bottom < end + SAME_DEPTH:
        name = "z_bottom" if sheet.has("z_bottom") else "z_top"
        raise sheet.refusal(name, msg("z_top must be above z_bottom, and both within the soil profile"))
    spans = ((layer, max(layer.top, top), min(layer.bottom, bottom)) for layer in site.soil.layers)
    return [site.slice(*span) for span in spans if span[2] - span[1] > SAME_DEPTH / 2]


_DEPTH = CATALOGUE["depth"]
_K = PROPERTIES["k"]

METHOD = Method(
    name="permeability",
    procedure=permeability,
    example="""
        soil:
          layers:
            - {bottom: 2 m, k: 2e-5 m/dt}
            - {bottom: 5 m, k: 7e-4 m/dt}
    """,
    inputs={
        "k": _K,
        "z_top": _DEPTH.like("top of the layers that the water passes", "batas atas yang ditinjau", "z_atas"),
        "z_bottom": _DEPTH.like(
            "bottom of the layers that the water passes",
            "batas bawah yang ditinjau",
            "z_bawah",
            valid="x > 0",
        ),
        "head": Number(
            "difference in head",
            "selisih tinggi energi",
            LENGTH,
            "x >= 0",
            usual="0 to 300 m",
            symbol="Delta_h",
        ),
        "A": Number(
            "area that the water flows through",
            "luas penampang aliran",
            AREA,
            "x > 0",
            usual="1e-4 to 1e7 m²",
            called="luas",
        ),
        "direction": Choice("direction of the flow", tuple(DARCY), "vertical"),
        "length": Number(
            "length of a horizontal flow",
            "panjang lintasan aliran",
            LENGTH,
            "x > 0",
            usual="0.01 to 10000 m",
            symbol="l",
            called="panjang",
        ),
    },
    results={
        "Z": Number("thickness of the layers", "tebal seluruh lapisan", LENGTH, "x > 0"),
        "k_z": _K.like("vertical permeability of the layers", "permeabilitas ekuivalen arah vertikal"),
        "k_x": _K.like("horizontal permeability of the layers", "permeabilitas ekuivalen arah horizontal"),
        "k_eff": _K.like("permeability along the flow", "permeabilitas efektif", "k_ef"),
        "i": Number("hydraulic gradient", "gradien hidraulik", valid="x >= 0"),
        "v": Number("discharge velocity", "kecepatan aliran", VELOCITY, "x >= 0"),
        "Q": Number("discharge", "debit", product((VELOCITY, 1), (AREA, 1)), "x >= 0"),
    },
    rows=("flow",),
    sources=("daruslan1994",),
)
