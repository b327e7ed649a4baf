"""The weakest soil at a pile's tip or within 4D under it, as a cone resistance."""

from __future__ import annotations

from geodoc.algebra.equation import equation
from geodoc.calc import strength
from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import SAME_DEPTH, Layer
from geodoc.language import msg
from geodoc.methods._shared import logs
from geodoc.methods._shared.sounding import OF_A_ROW, Sounding

FROM_STRENGTH = equation("q_c_weak = 15*c_weak")  # the middle of the usual cone factors
FROM_BLOWS = equation("q_c_weak = 400*N*[kPa]")  # Meyerhof's ratio for sand

REACH = 4  # diameters under the tip, within which weak soil limits it


def weakest(row: Sheet, log: Sounding | None) -> bool:
    """Finds q_c_weak, from the sounding or else from the profile. Tells whether either says."""
    if not (row.has("L") and row.has("D")):
        return False
    top, bottom = row["L"], row["L"] + REACH * row["D"]
    if log:
        below = (point for point in log.cone if logs.is_between(point["z"], top, bottom))
        point = min([*log.cone_around(top), *below], key=lambda point: point["q_c"])
        logs.put(row, "z_weak", point.read["z"], OF_A_ROW["z"])
        logs.put(row, "q_c_weak", point.read.get("q_c") or point["q_c"], OF_A_ROW["q_c"])
        return True
    found = {layer: cone for layer in _layers(row) if (cone := _as_a_cone(layer))}
    if not found:
        return False
    row.layer = layer = min(found, key=found.__getitem__)
    if clay := strength.of_clay(layer):
        strength.chosen(row, [clay])[0].put_on(row, "c_weak", None)
    row.evaluate(FROM_STRENGTH if clay else FROM_BLOWS, fixed=True)
    return True


def _layers(sheet: Sheet) -> list[Layer]:
    top, bottom = sheet["L"], sheet["L"] + REACH * sheet["D"]
    return [it for it in sheet.scope.soil.layers if it.bottom > top + SAME_DEPTH and it.top <= bottom]


def _as_a_cone(layer: Layer) -> float | None:
    """Ranks the layers, as the two equations will. A blow count of 0 is still the weakest."""
    if clay := strength.of_clay(layer):
        return 15 * clay.c + 1e-9
    return 400 * layer.values["N"].number + 1e-9 if "N" in layer.values else None


def warn_of_the_profile(sheet: Sheet) -> None:
    """Warns where it cannot check: soft soil with no strength, and friction that the clay cannot give."""
    if not (sheet.has("L") and sheet.has("D")):
        return
    for layer in _layers(sheet):
        if layer.is_soft and _as_a_cone(layer) is None:
            message = msg(
                "layer {layer} is soft and lies under the tip, but has no strength to check it by",
                layer=layer.number,
            )
            sheet.warn("unchecked_layer", message, layer.number)
    along = [layer for layer in sheet.scope.soil.layers if layer.top < sheet["L"] - SAME_DEPTH]
    clays = [clay.c for layer in along if (clay := strength.of_clay(layer))]
    if "c_f" in sheet.given and len(clays) == len(along) and sheet["c_f"] > 1.5 * max(clays):
        sheet.warn("too_much_friction", msg("c_f is far more than the strength of the clay along the pile"))


def warn_if_unknown(sheet: Sheet, log: Sounding) -> None:
    if sheet["L"] + REACH * sheet["D"] > log.cone[-1]["z"] + SAME_DEPTH:
        sheet.warn("unknown_under_the_tip", msg("the sounding ends less than 4D under the tip"))


_CONE, _LOAD = CATALOGUE["q_c"], CATALOGUE["Q_all"]
INTERMEDIATES = {
    "z_weak": logs.DEPTH.like("depth of the weakest reading", "kedalaman bacaan terlemah", "z_s"),
    "c_weak": CATALOGUE["c_u"].like(
        "strength of the clay under the tip", "kohesi di bawah ujung tiang", "c_s"
    ),
    "q_c_weak": _CONE.like(
        "least cone resistance under the tip", "tahanan konus terkecil di bawah ujung tiang", "q_c_s"
    ),
    "p_weak": _CONE.like("cone resistance that this allows", "tahanan konus yang dibatasi", "p_s"),
    "Q_ult_weak": _LOAD.like("ultimate load with that", "daya dukung ultimit yang dibatasi", "Q_ult_s"),
    "Q_soil_weak": _LOAD.like(
        "load on the soil with that", "daya dukung izin tanah yang dibatasi", "Q_tanah_s"
    ),
    "Q_all_weak": _LOAD.like(
        "allowable load by the soil under the tip",
        "daya dukung izin menurut tanah di bawah ujung",
        "Q_izin_s",
    ),
}
