"""The clay that consolidates: its coefficients and its drainage path, from `given` or from the layers."""

from __future__ import annotations

from itertools import pairwise, takewhile
from math import isclose

from geodoc.algebra.equation import equation
from geodoc.calc import ground
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import Choice, Number
from geodoc.calc.ground import Ground
from geodoc.calc.lacking import asking_for
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import Layer
from geodoc.language import msg
from geodoc.quantities.dimensions import LENGTH

THICKNESS = equation("H = sum(h)")
COMBINED = equation("c_v = H^2/sum(h/sqrt(c_v))^2")
PATH = {"double": equation("H_dr = H/2", form="double"), "single": equation("H_dr = H", form="single")}
FROM_VERTICAL = equation("c_h = c_h_ratio*c_v")
SLOWEST = equation("c_h = least(c_h)")
SLOWEST_VERTICAL = equation("c_v_least = least(c_v)")

_TIGHT = 1e-8  # m/s
_COMPRESSES = frozenset({"c_v", "c_h", "Cc", "m_v"})


def layers(sheet: Sheet) -> list[Sheet]:
    """Gives the one that `layer` names, or else all that compress. They must drain as one."""
    site, found = Ground(sheet), _clay(sheet)
    for above, below in pairwise(found):
        if below.number != above.number + 1:
            message = msg(
                "layers {above} and {below} are apart, so they do not consolidate as one",
                above=above.number,
                below=below.number,
            )
            raise sheet.refusal("", message, msg("choose one with `layer`, or give c_v and H_dr"))
    if len(found) == 1:
        sheet.layer = found[0]
    return [site.slice(layer, layer.top, layer.bottom) for layer in found]


def _clay(sheet: Sheet) -> list[Layer]:
    Ground(sheet).take_named_layer()
    if sheet.layer:
        return [sheet.layer]
    return [layer for layer in sheet.scope.soil.layers if layer.values.keys() & _COMPRESSES]


def can_drain_vertically(sheet: Sheet) -> bool:
    return sheet.has("H_dr") or sheet.has("H") or sheet.word("drainage") is not None


def vertical(sheet: Sheet) -> None:
    if not can_drain_vertically(sheet):
        hint = msg("add it to `given`, or say drainage: double or single to take it from the layers")
        message = msg("this method needs H_dr, the drainage path")
        raise sheet.refusal("", asking_for("H_dr drainage", message), hint)
    _coefficient(sheet)
    if not sheet.has("H_dr"):
        _thickness(sheet)
        sheet.evaluate(PATH[_drainage(sheet)])


def _drainage(sheet: Sheet) -> str:
    """A face that lies against other clay does not drain, whatever `drainage` says."""
    chosen = sheet.option("drainage")
    likely = [_clay(sheet)] if "clay" in sheet.rows else _as_thick_as_typed(sheet)
    seals = [_sealing(sheet, it) for it in likely]
    if not any(seals):
        return chosen
    sealing = seals[0]
    is_sure = "clay" in sheet.rows or (_is_as_thick(sheet, likely[0]) and len(set(map(len, seals))) == 1)
    if not is_sure:
        if chosen == "double":
            message = msg(
                "H is not clearly one of the layers, some of which lie against tight soil; check the drainage"
            )
            sheet.warn("unknown_faces", message)
        return chosen
    if len(sealing) == 2:
        message = msg("both faces lie against tight soil, so neither drains; take all the clay as one")
        sheet.warn("no_face_drains", message)
    elif sealing and chosen == "double":
        number = sealing[0].number
        message = msg("layer {layer} does not let water through, so the drainage is single", layer=number)
        sheet.remark("sealed_face", message)
    if sealing:
        sheet.options["sealed_by"] = str(sealing[0].number)
    return "single" if sealing else chosen


def _as_thick_as_typed(sheet: Sheet) -> list[list[Layer]]:
    """Gives the runs of clay layers whose thickness is nearest to H. A specimen's H is near to none."""
    Ground(sheet).take_named_layer()
    every, runs = sheet.scope.soil.layers if sheet.scope.soil.is_profile else (), []
    for start in range(len(every)):
        run: list[Layer] = []
        for layer in takewhile(_is_clay, every[start:]):
            run = [*run, layer]
            if sheet.layer is None or sheet.layer in run:
                runs.append(run)
            if _thickness_of(run) > sheet["H"]:
                break
    misses = [round(abs(_thickness_of(run) - sheet["H"]), 3) for run in runs]
    nearest = min([*misses, sheet["H"]])
    return [run for run, miss in zip(runs, misses, strict=True) if miss == nearest]


def _is_as_thick(sheet: Sheet, run: list[Layer]) -> bool:
    return isclose(sheet["H"], _thickness_of(run), rel_tol=0.1)


def _thickness_of(run: list[Layer]) -> float:
    return run[-1].bottom - run[0].top


def _sealing(sheet: Sheet, run: list[Layer]) -> list[Layer]:
    every = sheet.scope.soil.layers
    above, below = every[: run[0].number - 1][-1:], every[run[-1].number :][:1]
    return [it for it in (*above, *below) if _seals(it)]


def _is_clay(layer: Layer) -> bool:
    return layer.kind == "clay" or bool(layer.values.keys() & _COMPRESSES)


def _seals(layer: Layer) -> bool:
    return layer.values["k"].number < _TIGHT if "k" in layer.values else _is_clay(layer)


def radial(sheet: Sheet) -> None:
    if "c_h" in sheet.given:
        return
    if sheet.has("c_h_ratio") or "c_h" in sheet.scope.replacements:
        _coefficient(sheet)
        names = {}
        if "c_v" not in sheet.given and len(parts := layers(sheet)) > 1:
            # The combined c_v is for flow through all the layers. Flow to a drain stays in one.
            sheet.evaluate(SLOWEST_VERTICAL, rows=parts, fixed=True)
            sheet.show_in("c_v_least", sheet.value("c_v").unit)
            names["c_v"] = "c_v_least"
        sheet.evaluate(sheet.scope.replacements.get("c_h", FROM_VERTICAL), names, fixed=True)
        sheet.show_in("c_h", sheet.value("c_v").unit)
    elif len(parts := layers(sheet)) > 1:
        sheet.evaluate(SLOWEST, rows=parts)
        sheet.show_in("c_h", parts[0].value("c_h").unit)
    elif not sheet.has("c_h"):
        hint = msg("add it to `given`, or c_h_ratio for c_h/c_v")
        message = msg("drains need c_h, the horizontal coefficient of consolidation")
        raise sheet.refusal("", asking_for("c_h c_h_ratio c_v", message), hint)


def _coefficient(sheet: Sheet) -> None:
    if "c_v" not in sheet.values and len(parts := layers(sheet)) > 1:
        _thickness(sheet)
        sheet.evaluate(COMBINED, rows=parts)
        sheet.show_in("c_v", parts[0].value("c_v").unit)
    sheet.value("c_v")


def _thickness(sheet: Sheet) -> None:
    if not sheet.has("H") and (parts := layers(sheet)):
        sheet.rows["clay"] = parts
        sheet.evaluate(THICKNESS, rows=parts)


_THICKNESS = Number(
    "thickness of the clay", "tebal lempung", LENGTH, "x > 0", usual="0.01 to 200 m", called="tebal"
)
_PATH = _THICKNESS.like(
    "drainage path in the ground", "panjang lintasan drainase", usual="0.005 to 200 m", called="Hd"
)

INPUTS: dict[str, Number | Choice] = {
    **quantities("c_v", "c_h"),
    "c_h_ratio": Number(
        "ratio of c_h to c_v", "rasio $c_h$ terhadap $c_v$", valid="x > 0", usual="0.5 to 15", symbol="r_c"
    ),
    "H_dr": _PATH,
    "H": _THICKNESS,
    "drainage": Choice("faces that the clay drains through", tuple(PATH)),
    "layer": ground.SAMPLE["layer"],
}
INTERMEDIATES = {
    "c_v_least": CATALOGUE["c_v"].like(
        "c_v of the slowest layer", "nilai $c_v$ lapisan yang paling lambat", "c_v_min"
    )
}
RESULTS = {**quantities("c_v", "c_h"), "H": _THICKNESS, "H_dr": _PATH}
