"""Relative density of sand, from its void ratio, its dry unit weight or its SPT blow count."""

from __future__ import annotations

from dataclasses import replace

from geodoc.algebra.equation import equation
from geodoc.calc import ground
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.catalogue.soil import PROPERTIES
from geodoc.calc.declarations import Choice
from geodoc.calc.ground import Ground
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.language import msg

FORMULAS = {
    form: equation(f"Dr = {text}", form=form)
    for form, text in {
        "void_ratio": "(e_max - e)/(e_max - e_min)",
        "dry_weight": "gamma_d_max/gamma_d*(gamma_d - gamma_d_min)/(gamma_d_max - gamma_d_min)",
        # Marcuson and Bieganousky (1977), then Fardis and Veneziano (1981).
        "marcuson": "0.086 + 0.0083*sqrt(2311 + 222*N - 711*OCR - 7.7*sigma_v/[kPa])",
        "fardis": "exp((ln(N) - c2 - c3*ln(sigma_v/[kPa]))/2.06)",
    }.items()
}
CORRELATIONS = ("marcuson", "fardis")
SOURCES = ("marcuson1977", "fardis1981")
_LIMITS = {"void_ratio": ("e_min", "e_max"), "dry_weight": ("gamma_d_min", "gamma_d_max")}

SPT_INPUTS = {
    **quantities("N"),
    "OCR": replace(PROPERTIES["OCR"], valid="x >= 1", default="1"),
    **quantities("c2", "c3"),
}
SPT_STRESS = {"sigma_v": replace(CATALOGUE["sigma_v"], valid="x > 0")}


def relative_density(sheet: Sheet) -> None:
    site, by = Ground(sheet), sheet.option("by")
    site.take_sample()
    if sheet.needs("sigma_v", FORMULAS[by]) and not sheet.has("sigma_v") and sheet.has("depth"):
        site.overburden("depth", "sigma_v")
    if by in _LIMITS and sheet.needs(_LIMITS[by][0], FORMULAS[by]):
        low, high = _LIMITS[by]
        if sheet[low] >= sheet[high]:
            raise sheet.refusal(low, msg("{low} must be less than {high}", low=low, high=high))
    if not 0 <= estimate(sheet, by) <= 1:
        sheet.warn("density_out_of_range", msg("Dr comes out beyond the range of 0 to 100 %"))


def estimate(sheet: Sheet, by: str, names: dict[str, str] | None = None) -> float:
    if by in CORRELATIONS and sheet.needs("N", FORMULAS[by]):
        if by == "fardis" and sheet["N"] == 0:
            raise sheet.refusal("N", msg("the correlation of Fardis and Veneziano needs N above zero"))
        sheet.warn("rough_correlation", msg("Dr from the blow count is a rough estimate"))
    return sheet.evaluate(FORMULAS[by], names)


_DRY = replace(PROPERTIES["gamma_d"], usual="6 to 25 kN/m³")  # of sand

METHOD = Method(
    name="relative_density",
    procedure=relative_density,
    example="given: {by: void_ratio, e: 0.62, e_max: 0.91, e_min: 0.48}",
    inputs={
        "by": Choice("way to find Dr", tuple(FORMULAS)),
        **quantities("e"),
        "e_max": CATALOGUE["e"].like(
            "void ratio in the loosest state",
            "angka pori pada keadaan paling lepas",
            "e_maks",
            usual="0.2 to 3",
            called="e_maks",
        ),
        "e_min": CATALOGUE["e"].like(
            "void ratio in the densest state", "angka pori pada keadaan paling padat", usual="0.1 to 2"
        ),
        **quantities("gamma_d"),
        "gamma_d_max": _DRY.like(
            "dry unit weight in the densest state",
            "berat volume kering pada keadaan paling padat",
            "gamma_d_maks",
        ),
        "gamma_d_min": _DRY.like(
            "dry unit weight in the loosest state", "berat volume kering pada keadaan paling lepas"
        ),
        **SPT_INPUTS,
        **SPT_STRESS,
        **ground.SAMPLE,
        **ground.INPUTS,
    },
    results={"Dr": PROPERTIES["Dr"], **SPT_STRESS, **ground.RESULTS},
    sources=SOURCES,
    capacities=("Dr",),
)
