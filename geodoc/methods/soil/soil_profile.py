"""The soil data of a site: its stresses with depth, and the class of its soft layers."""

from __future__ import annotations

from itertools import takewhile

from geodoc.algebra.equation import condition, equation
from geodoc.calc import ground, strength
from geodoc.calc.catalogue import quantities
from geodoc.calc.declarations import Number
from geodoc.calc.ground import Ground
from geodoc.calc.method import Method
from geodoc.calc.rows import work_each_path
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.methods._shared import logs
from geodoc.quantities.dimensions import STRESS

PORE_PRESSURE = equation("u = gamma_w*(z - water_table)")
NO_PORE_PRESSURE = equation("u = 0")
EFFECTIVE_STRESS = equation("sigma_v = sigma_total - u")

UNDRAINED_STRENGTH = equation("c_u = q_u/2")
FROM_COHESION = equation("c_u = c")

# For each way to classify: its classes, of which exactly one holds. The first two are from Panduan
# Geoteknik 1 (Departemen Pekerjaan Umum, 2002), and the last from AASHTO and ASTM.
CLASSES = {
    "consistency": {
        "very_soft": condition("c_u < 12.5 [kPa]"),
        "soft": condition("12.5 [kPa] <= c_u <= 25 [kPa]"),
        "not_soft": condition("c_u > 25 [kPa]"),
    },
    "organic_class": {
        "inorganic": condition("organic < 25 %"),
        "organic": condition("25 % <= organic <= 75 %"),
        "peat": condition("organic > 75 %"),
    },
    "texture": {
        "clay": condition("fines > 50 % and PI >= 11 %"),
        "clay_by_aashto": condition("35 % < fines <= 50 % and PI >= 11 %"),
        "not_clay": condition("fines <= 35 % or PI < 11 %"),
    },
}


def soil_profile(sheet: Sheet) -> None:
    site = Ground(sheet)
    if not site.soil.is_profile:
        raise sheet.refusal("", msg("soil_profile needs layers"), msg("describe them under `soil:`"))
    if sheet.has("B"):
        site.layer_at("Df")
    for layer in site.soil.layers:
        _classify(site.of(layer))
    _stresses(sheet, site)


def _classify(layer: Sheet) -> None:
    if not layer.has("c_u"):
        data = {name: layer.value(name) for name in strength.NAMES if layer.has(name)}
        found = [it for it in strength.measured(data) if it.kind == "undrained"]
        if found:
            layer.evaluate(UNDRAINED_STRENGTH if found[-1].formula else FROM_COHESION)
    for kind, classes in CLASSES.items():
        for name, test in classes.items():
            if all(map(layer.has, test.operands)) and layer.holds(test):
                layer.decide(kind, test)
                layer.options[kind] = name


def _stresses(sheet: Sheet, site: Ground) -> None:
    """Finds the stresses at each boundary, as far down as the weights are known, and works the deepest."""

    def has_weight(part: Sheet) -> bool:
        return part.has("gamma") or (site.is_submerged(part) and part.has("gamma_sat"))

    slices = site.weigh_with_water(
        list(takewhile(has_weight, site.slices(site.soil.layers[-1].values["bottom"])))
    )
    depths = sheet.rows["stresses"] = []
    for count, part in enumerate(slices, 1):
        depths.append(at_depth := sheet.row(tabulated=True))
        at_depth.values["z"] = part.value("bottom").alias(name="z", index=None)
        at_depth.evaluate(ground.TOTAL_STRESS, rows=slices[:count])
        if site.water is not None:
            at_depth.evaluate(PORE_PRESSURE if site.is_submerged(part) else NO_PORE_PRESSURE)
            at_depth.evaluate(EFFECTIVE_STRESS)
    if depths:
        sheet.rows["further"] = work_each_path(sheet, depths, depths[-1])
        sheet.values |= depths[-1].values


METHOD = Method(
    name="soil_profile",
    procedure=soil_profile,
    example="""
        soil:
          water_table: 2 m
          layers:
            - {name: Lempung, bottom: 3 m, gamma: 17 kN/m³, c_u: 30 kPa}
            - {name: Pasir, bottom: 8 m, gamma: 19 kN/m³, phi: 33°}
    """,
    inputs={**quantities("B", "Df"), **ground.INPUTS},
    results={
        **quantities("sigma_total"),
        "u": Number("pore-water pressure", "tekanan air pori", STRESS),
        **quantities("sigma_v", "c_u"),
    },
    intermediates={"z": logs.DEPTH.like("depth of a boundary", "kedalaman")},
    notes={kind: tuple(classes) for kind, classes in CLASSES.items()},
    branches=tuple(CLASSES),
    rows=("stresses", "further"),
    figures={"soil_profile": "soil"},
    sources=("dpu2002",),
)
