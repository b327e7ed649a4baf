"""A cantilever or anchored sheet pile in sand or clay: its depth, its anchor's force and its section."""

from __future__ import annotations

from geodoc.algebra.equation import condition, equation
from geodoc.calc import ground, strength
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import Number
from geodoc.calc.ground import Ground
from geodoc.calc.lacking import asking_for
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import THINNEST, Layer
from geodoc.calc.soil_kinds import UNDRAINED_ANGLE
from geodoc.calc.strength import Strength
from geodoc.language import msg
from geodoc.methods._shared import fill, loads, rankine
from geodoc.methods.walls import _bending, _embedment, _net_pressure, _retained
from geodoc.methods.walls._embedment import BALANCES, DEPTH, take
from geodoc.quantities.dimensions import AREA, STRESS
from geodoc.quantities.units import parse_unit

WEAKENED = equation("c_d = c/SF_c")
HOLDS = condition("4*c_d > sigma_0")
HOLDS_THE_WATER_TOO = condition("4*c_d > sigma_0 + u_0")
DRIVEN = equation("D_design = k_D*D", form="sand")
DRIVEN_IN_CLAY = equation("D_design = max(k_D*D, D_d)", form="clay")
LENGTH = equation("L_required = H + D_design")
IS_LONG_ENOUGH = condition("L >= L_required")
MODULUS = equation("W_required = M_max/sigma_all")
IS_STRONG_ENOUGH = condition("W >= W_required")

_WEAKENED = {name: f"{name}_d" for name in ("c", "p_6", "A_1", "A_2", "D")}
_PRESSING_HARDER = {"P": "P_d", "z_P": "z_P_d"}


def sheet_pile(sheet: Sheet) -> None:
    site = Ground(sheet)
    layer = site.layer_at("H")
    if not sheet.has("q"):
        fill.no_surcharge(sheet)
    if sheet.has("anchor") and sheet["anchor"] >= sheet["H"]:
        message = msg("the anchor must be above the dredge line")
        raise sheet.refusal("anchor", message, msg("give its depth from the top"))
    support = sheet.options["support"] = "anchored" if sheet.has("anchor") else "cantilever"
    lowest = _net_pressure.stretches(sheet, site)[-1]
    sheet.values["sigma_0"] = lowest.values["sigma_b"].alias(name="sigma_0")
    if water := _net_pressure.water_under(lowest):
        sheet.values["u_0"] = water.alias(name="u_0")
    sheet.scope.read.update(("L", "W", "sigma_all"))  # of no use where no pile stands, which is said
    _retained.warn_if_layers_are_replaced(sheet, layer.bottom)
    if sheet.has("water_front"):
        _warn_of_seepage(sheet)
    soil = sheet.options["embedded_in"] = _take_strength(sheet, layer)
    sheet.omit("earthquake", "global", "deflection", *(["anchorage"] if sheet.has("anchor") else []))
    loads.warn_of_those_ignored(sheet, ("beta", "loads", *loads.EARTHQUAKE))
    if soil == "sand":
        _in_sand(sheet, site, layer, support)
    elif not _in_clay(sheet, site, support):
        return
    _bending.bend(sheet, soil)
    _check_the_pile(sheet)
    if "L_required" in sheet.values:
        _warn_of_other_soil(sheet, layer)


def _take_strength(sheet: Sheet, layer: Layer) -> str:
    """Puts that of the soil below the dredge line on the sheet, and tells whether it is sand or clay."""
    given = {name: sheet.given[name] for name in ("c", "phi") if name in sheet.given}
    stated = given | {name: layer.values[name] for name in strength.NAMES if name in layer.values} | given
    sheet.scope.read.update(stated)
    found = strength.measured(stated) or ([Strength(friction=stated["phi"])] if "phi" in stated else [])
    if len({it.is_total for it in found}) > 1:
        sheet.option("strength")  # each calls for a design of its own, so the author must choose
        found = strength.chosen(sheet, found)
    if clay := strength.without_friction(found):
        clay.put_on(sheet, phi=None)
        sheet.omit("drained")
        return "clay"
    if not found or not found[0].phi:
        raise sheet.refusal("H", asking_for("phi", msg("the soil below the dredge line needs phi, or c_u")))
    sheet.values["phi"] = found[0].source
    if found[0].c:
        sheet.options["cohesion"] = "ignored"
    if layer.is_cohesive:
        sheet.omit("undrained")
        _warn_if_soft(sheet, layer)
    return "sand"


def _warn_if_soft(sheet: Sheet, layer: Layer) -> None:
    """Clay that is calculated as drained must also stand on the day that it is dug."""
    clay = strength.of_clay(layer)
    is_short = 4 * clay.c / sheet["SF_c"] <= sheet["sigma_0"] if clay else layer.is_soft
    if is_short and not sheet.word("strength"):
        message = msg(
            "layer {layer} is taken as drained, but undrained it could fail; give its c_u", layer=layer.number
        )
        sheet.warn("undrained_unchecked", message, layer.number)


def _in_sand(sheet: Sheet, site: Ground, layer: Layer, support: str) -> None:
    """The sand is taken as submerged if the pile reaches the water."""
    own, is_dry = site.of(layer), False
    if site.water is None or site.water > sheet["H"]:
        trial = _balanced_in_sand(sheet, own, "gamma", support)
        is_dry = site.water is None or site.water >= trial["L_required"]
    if not is_dry:
        site.buoyant(own)
        trial = _balanced_in_sand(sheet, own, "gamma_buoyant", support)
    sheet.include(trial, with_values=True)


def _balanced_in_sand(sheet: Sheet, layer: Sheet, weight: str, support: str) -> Sheet:
    trial = sheet.trial()
    trial.values["gamma_eff"] = layer.value(weight)
    trial.options["sand"] = "dry" if weight == "gamma" else "submerged"
    for formula in (rankine.ACTIVE, rankine.PASSIVE):
        trial.evaluate(formula)
    if trial["K_p"] <= trial["K_a"]:
        raise sheet.refusal("K_p", msg("K_p must exceed K_a, or the sand holds nothing"))
    take(trial, *_embedment.IN_SAND, *([_embedment.BEHIND_IN_SAND] if support == "cantilever" else []))
    _embedment.solve(trial, BALANCES[support, "sand"])
    take(trial, _embedment.DEPTH_IN_SAND)
    for formula in (DRIVEN, LENGTH):
        trial.evaluate(formula)
    return trial


def _in_clay(sheet: Sheet, site: Ground, support: str) -> bool:
    """Tells whether any depth balances the pile."""
    take(sheet, *_embedment.IN_CLAY, _embedment.NET_IN_CLAY, WEAKENED)
    has_margin = sheet.check("clay", HOLDS_THE_WATER_TOO if sheet.acts("u_0") else HOLDS)
    if sheet["p_6"] <= 0:
        sheet.remark("too_soft", msg("the clay is too soft to hold a sheet pile of this height at any depth"))
        return False
    _embedment.solve(sheet, BALANCES[support, "clay"])
    if has_margin:
        take(sheet, _embedment.NET_IN_CLAY, names=_WEAKENED)
        names = _WEAKENED | _weaken_the_retained_clay(sheet, site)
        _embedment.solve(sheet, BALANCES[support, "clay"], "root_d", names)
        for formula in (DRIVEN_IN_CLAY, LENGTH):
            sheet.evaluate(formula)
    return True


def _weaken_the_retained_clay(sheet: Sheet, site: Ground) -> dict[str, str]:
    """Clay behind the pile then presses harder. Gives the names of its thrust, if there is such clay."""
    layers = (site.of(layer) for layer in site.soil.layers if layer.top < sheet["H"] - THINNEST)
    clays = [own for own in layers if own.acts("c") and own["phi"] <= UNDRAINED_ANGLE]
    if not clays:
        return {}
    for own in clays:
        own.evaluate(WEAKENED, fixed=True)
    trial = sheet.trial()
    _net_pressure.stretches(trial, site)
    take(trial, *_embedment.IN_CLAY, names=_PRESSING_HARDER)
    sheet.include(trial)
    sheet.rows["weakened"] = [trial]
    sheet.values |= {name: trial.values[name] for name in _PRESSING_HARDER.values()}
    return _PRESSING_HARDER


def _check_the_pile(sheet: Sheet) -> None:
    if sheet.has("L") and "L_required" in sheet.values:
        sheet.check("length", IS_LONG_ENOUGH)
    if sheet.has("sigma_all") or sheet.has("W"):
        sheet.evaluate(MODULUS)
    if sheet.has("W"):
        sheet.check("section", IS_STRONG_ENOUGH)
    sheet.omit(*(label for label, name in (("length", "L"), ("section", "W")) if not sheet.has(name)))


def _warn_of_seepage(sheet: Sheet) -> None:
    if not sheet.has("water_table"):
        raise sheet.refusal(
            "water_front",
            asking_for("water_table", msg("water_front needs water_table, the level behind the pile")),
        )
    if sheet["water_front"] > sheet["water_table"] + THINNEST:
        sheet.warn("piping", msg("the water is at two levels, and piping under the pile is not checked"))


def _warn_of_other_soil(sheet: Sheet, own: Layer) -> None:
    """The formulas take one soil below the dredge line."""
    layers, toe = sheet.scope.soil.layers, sheet["L_required"]
    if layers[-1].bottom < toe - THINNEST:
        sheet.warn("below_the_profile", msg("the pile goes below the bottom of the soil profile"))
    for layer in layers[own.number :]:
        clay = strength.of_clay(layer)
        if layer.top < toe - THINNEST and not _is_as_strong(layer, own):
            message = msg(
                "the pile enters layer {layer}, which is weaker or of another kind; "
                "it is calculated as layer {own}",
                layer=layer.number,
                own=own.number,
            )
            sheet.warn(
                "enters_another",
                message,
                layer.number,
            )
        elif layer.top < toe - THINNEST:
            sheet.options["below"] = "as strong"
        if clay and toe - THINNEST <= layer.top < toe + sheet["H"] and 4 * clay.c < sheet["sigma_0"]:
            message = msg(
                "layer {layer}, under the toe, is too soft for this height: the base may heave",
                layer=layer.number,
            )
            sheet.warn("soft_below", message, layer.number)


def _is_as_strong(layer: Layer, other: Layer) -> bool:
    own, theirs = ({it.is_total: it for it in strength.estimated(each)} for each in (layer, other))
    if own.keys() != theirs.keys() or _weight(layer) < 0.9 * _weight(other):
        return False
    return all(
        own[is_total].c >= it.c if is_total else own[is_total].phi >= it.phi
        for is_total, it in theirs.items()
    )


def _weight(layer: Layer) -> float:
    weight = layer.values.get("gamma_sat") or layer.values.get("gamma")
    return weight.number if weight else 0


_MODULUS = Number(
    "section modulus of the pile, per metre of wall",
    "momen tahanan penampang turap",
    AREA,
    "x > 0",
    usual="10 to 100000 cm³/m",
    unit=parse_unit("cm³/m"),
    symbol="W_x",
    called="Z S modulus_penampang",
)
_FACTOR = Number(
    "ratio of the depth that is driven to that which balances",
    "faktor pertambahan kedalaman",
    valid="x >= 1",
    usual="1 to 2.5",
    default="1,3",
)
_BALANCE = {**_embedment.INTERMEDIATES, "c": CATALOGUE["c"], "D": DEPTH}

METHOD = Method(
    name="sheet_pile",
    procedure=sheet_pile,
    example="""
        soil:
          water_table: 2 m
          layers:
            - {bottom: 4 m, gamma: 17 kN/m³, gamma_sat: 19 kN/m³, c: 0 kPa, phi: 29°}
            - {bottom: 20 m, gamma: 18 kN/m³, gamma_sat: 20 kN/m³, c: 0 kPa, phi: 33°}
        given: {H: 4 m, q: 12 kPa, sigma_all: 170 MPa}
    """,
    inputs={
        "H": fill.INPUTS["H"].reworded("height that the pile retains", "tinggi tanah yang ditahan"),
        "q": fill.SURCHARGE,
        "anchor": DEPTH.like(
            "depth of the anchor below the top; none for a cantilever",
            "kedalaman angkur",
            "z_F",
            valid="x >= 0",
            usual="0 to 30 m",
            called="angkur jangkar",
        ),
        **quantities("phi", "c"),
        "strength": strength.CHOICE,
        **ground.INPUTS,
        "water_front": CATALOGUE["water_table"].like(
            "depth of the water in front, from the top; by default that behind",
            "kedalaman muka air di depan turap",
            "z_w_d",
        ),
        "k_D": _FACTOR,
        "SF_c": _FACTOR.like(
            "safety factor on the clay's cohesion", "faktor keamanan pada kohesi", default="1,5"
        ),
        "L": DEPTH.like(
            "whole length of a pile to check", "panjang turap", usual="1 to 60 m", called="panjang"
        ),
        "sigma_all": Number(
            "allowable bending stress of the pile",
            "tegangan lentur izin bahan turap",
            STRESS,
            "x > 0",
            usual="3 to 400 MPa",
            symbol="sigma_izin",
            called="sigma_izin sigma_ijin",
        ),
        "W": _MODULUS,
    },
    results={
        **quantities("K_a", "K_p"),
        **ground.RESULTS,
        "D_design": DEPTH.like("depth to drive the pile to", "kedalaman pemancangan rencana", "D_r"),
        "L_required": DEPTH.like("length that the pile needs", "panjang turap yang diperlukan", "L_perlu"),
        **_bending.RESULTS,
        "W_required": _MODULUS.like(
            "section modulus that it needs", "momen tahanan yang diperlukan", "W_perlu", usual=None
        ),
    },
    intermediates={
        **_net_pressure.INTERMEDIATES,
        **_embedment.INTERMEDIATES,
        **_bending.INTERMEDIATES,
        "D": DEPTH,
        **{
            new: _BALANCE[name].like(
                f"{_BALANCE[name].about}, with c/SF_c", f"{_BALANCE[name].term} setelah reduksi"
            )
            for name, new in (_WEAKENED | _PRESSING_HARDER).items()
        },
    },
    notes={
        "support": ("cantilever", "anchored"),
        "embedded_in": ("sand", "clay"),
        "sand": ("dry", "submerged"),
        "cohesion": ("ignored",),
        "below": ("as strong",),
    },
    checks={"clay": "tahanan lempung", "length": "panjang turap", "section": "kekuatan penampang"},
    omissions={
        "length": "panjang turap",
        "section": "kekuatan penampang",
        "anchorage": "kapasitas angkur",
        "deflection": "lendutan",
        "earthquake": "beban gempa",
        "global": "stabilitas global",
        "drained": "keadaan jangka panjang",
        "undrained": "keadaan tak terdrainase",
    },
    branches=("root", "root_d"),
    rows=("stretches", "worked", "weakened", *_bending.ROWS),
    figures={"sheet_pile": "sheet_piles"},
    sources=("rankine1857", "das2011"),
    demands=("L_required", "M_max", "F_anchor"),
    soil_from="top",
)
