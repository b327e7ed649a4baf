"""A footing's weight and contact pressure, and its safety in bearing, sliding and overturning."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from math import tan

from geodoc.algebra.equation import Equation, condition, equation, special_case
from geodoc.algebra.parser import parse_expression
from geodoc.calc import ground, strength, weak_ground
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.catalogue.fills import required_factors, safety_factors
from geodoc.calc.computing import compute
from geodoc.calc.declarations import Number
from geodoc.calc.ground import Ground
from geodoc.calc.lacking import asking_for
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import Layer
from geodoc.calc.values import default_value
from geodoc.language import NOTHING, msg
from geodoc.methods._shared import beneath, both_ways, footing, loads
from geodoc.methods._shared.beneath import Base
from geodoc.methods.footings import _contact_pressure
from geodoc.quantities.dimensions import AREA, FORCE, LENGTH, LINE_LOAD, STRESS, UNIT_WEIGHT

AREA_OF_BASE = equation("A = B*L")
SLAB = equation("W_slab = A*t_slab*gamma_concrete")
COLUMN_HEIGHT = equation("h_column = Df - t_slab")
COLUMN = equation("W_column = b_column^2*h_column*gamma_concrete")
WALL = equation("W_column = b_column*L*h_column*gamma_concrete", form="strip")
COVER = equation("q_cover = gamma*(Df - t_slab)", form="one_soil")
LAYERED_COVER = equation("q_cover = sum(gamma_t*h)", form="layered")
_TOP_OF_SLAB = Equation("", parse_expression("Df - t_slab"))
SOIL = equation("W_soil = (A - b_column^2)*q_cover")
SOIL_BESIDE_A_WALL = equation("W_soil = (A - b_column*L)*q_cover", form="strip")
UNDER_WATER = condition("water_table < Df")
UPLIFT = equation("U = gamma_w*(Df - water_table)*A")
NET_LOAD = equation("V_net = V - U")
_WEIGHTS = "V = P + W_slab + W_column + W_soil"

BEARING = equation("SF_bearing = q_ult/sigma_max")
BEARS = condition("SF_bearing >= SF")
WITHIN_ALLOWABLE = condition("sigma_max <= q_all")
SLIDING = equation("SF_sliding = mu*V/H")
SLIDING_ON_CLAY = equation("SF_sliding = min(mu*V, c*A)/H", form="on_clay")
_AGAINST_FLOATING = 0.25  # of the uplift, which the net load should at least be
_DEEPEST_BASE = 5  # m, of a shallow foundation
HOLDS = condition("SF_sliding >= SF_sliding_min")
OVERTURNING = equation("SF_overturning = V*B/(2*M_B)")
STANDS = condition("SF_overturning >= SF_overturning_min")


def footing_stability(sheet: Sheet) -> None:
    shape = _plan(sheet)
    sheet.evaluate(AREA_OF_BASE)
    loads.require_units(sheet, shape)
    if sheet.has("b_column") and sheet["b_column"] >= _narrow_side(sheet):
        raise sheet.refusal("b_column", msg("the column must be narrower than the footing"))
    load = _vertical_load(sheet, Ground(sheet))
    directions = _contact_pressure.work_out(sheet, load)

    _check_bearing(sheet, shape)
    if sheet.has("mu") and (push := loads.horizontal(sheet)):
        _check_sliding(sheet, {"V": load, "H": push})
    elif sheet.acts("H") or sheet.acts("H_L"):
        message = msg("there is a horizontal load but no mu, so sliding is not checked")
        sheet.warn("sliding_unchecked", message)
    for direction in directions:
        if direction.is_eccentric:
            names = direction.names | {"SF_overturning": f"SF_overturning{direction.suffix}"}
            sheet.evaluate(OVERTURNING, names)
            sheet.check(f"overturning{direction.suffix}", STANDS.with_names(names))
    sheet.omit("settlement", "structure")
    loads.warn_of_those_ignored(sheet)
    loads.warn_if_less_than_the_column(sheet)


def _plan(sheet: Sheet) -> str:
    """A strip is calculated per metre, so its length is one metre in each."""
    if footing.plan(sheet) != "strip":
        return "rectangle"
    if name := next(filter(sheet.acts, ("H_L", "M_L", "e_L")), None):
        message = msg("a strip has no length for {name} to act along", name=name)
        raise sheet.refusal(name, message, msg("give L"))
    sheet.values["L"] = default_value("L", "1 m/m")
    return "strip"


def _is_strip(sheet: Sheet) -> bool:
    return sheet.word("shape") == "strip"


def _narrow_side(sheet: Sheet) -> float:
    return sheet["B"] if _is_strip(sheet) else min(sheet["B"], sheet["L"])


def _check_bearing(sheet: Sheet, shape: str) -> None:
    capacities = [name for name in ("q_ult", "q_all") if sheet.has(name)]
    if typed := [name for name in capacities if not sheet.value(name).source]:
        _limit_by_the_ground_below(sheet, shape, typed)
    if "q_ult" in capacities:
        sheet.evaluate(BEARING)
        sheet.check("bearing", BEARS)
    if "q_all" in capacities:
        sheet.check("pressure", WITHIN_ALLOWABLE)
    if not capacities:
        sheet.omit("bearing")
        if not sheet.scope.is_left_to_others("bearing"):
            message = msg("there is neither q_ult nor q_all, so bearing is not checked")
            sheet.warn("bearing_unchecked", message)


def _limit_by_the_ground_below(sheet: Sheet, shape: str, typed: list[str]) -> None:
    """A capacity from another section has been through this already."""
    soil = sheet.scope.soil
    layer = soil.at(sheet["Df"]) if soil.is_profile and sheet.has("Df") else None
    if layer is None:
        return
    is_turned = shape != "strip" and sheet["L"] < sheet["B"]
    both_sides = {"B": "L", "L": "B"} if is_turned else {"B": "B", "L": "L"}
    sides = {"B": "B"} if shape == "strip" else both_sides
    capacity = max(sheet[name] * (sheet["SF"] if name == "q_all" else 1) for name in typed)
    demand = sheet["sigma_max"] * sheet["SF"]
    base = Base(sides, strength.estimated(layer), capacity, demand, _narrow_side(sheet))
    beneath.warn_if_contradicted(sheet, base, layer)
    if beneath.governing(sheet, base):
        if "q_all" in typed:
            sheet.evaluate(footing.ALLOWED_BELOW, fixed=True)
        lower = {name: sheet.value("q_spread" if name == "q_ult" else "q_all_spread") for name in typed}
        weak_ground.limit(sheet, lower, NOTHING)


def _check_sliding(sheet: Sheet, names: dict[str, str]) -> None:
    """On clay that has not drained, the base can hold no more than the clay's strength."""
    soil = sheet.scope.soil
    only_layer = soil.layers[0] if len(soil.layers) == 1 else None
    layer = soil.at(sheet["Df"]) if sheet.has("Df") else only_layer
    clay = strength.undrained(both_ways.strengths(sheet, layer)) if layer else None
    if layer and not clay and layer.is_cohesive and not strength.measured(layer.values):
        clay = strength.of_clay(layer)
    if clay:
        clay.put_on(sheet, phi=None)
    sheet.evaluate(SLIDING_ON_CLAY if clay else SLIDING, names)
    sheet.check("sliding", HOLDS)
    if layer and not clay:
        _warn_of_too_much_friction(sheet, layer, names)
    shallow = (strength.of_clay(it) for it in soil.layers if it.top < _DEEPEST_BASE and not sheet.has("Df"))
    needed = sheet["SF_sliding_min"] * sheet[names["H"]]
    if not layer and any(it and it.c * sheet["A"] < needed for it in shallow):
        message = msg("the base would slide if it rests on the profile's clay; give Df")
        sheet.warn("may_slide_on_clay", message)


def _warn_of_too_much_friction(sheet: Sheet, layer: Layer, names: dict[str, str]) -> None:
    """A base cannot grip the soil harder than the soil grips itself."""
    load = sheet[names["V"]]
    for it in strength.measured(layer.values) if "phi" not in sheet.given else ():
        most = it.c * sheet["A"] + load * tan(it.phi)
        if it.phi and most < min(sheet["mu"] * load, sheet["SF_sliding_min"] * sheet[names["H"]]):
            message = msg("mu is more than the soil's own strength gives, and that would slide")
            sheet.warn("too_much_friction", message)


def _vertical_load(sheet: Sheet, site: Ground) -> str:
    """Gives the name of the load on the soil, which is less by any uplift."""
    if not sheet.has("V") and not sheet.has("P"):
        message = asking_for("V", msg("this method needs V at the base, or the column load P"))
        raise sheet.refusal("", message, msg("add one to `given`"))
    weights = [] if sheet.has("V") else _self_weight(sheet, site)
    is_lifted = site.water is not None and sheet.decide("under_water", UNDER_WATER)
    if is_lifted or sheet.supplied("U"):
        sheet.evaluate(UPLIFT)
    uplift, load = (" - U" if "U" in sheet.values else ""), "V"
    if weights:
        sheet.evaluate(special_case(_total(uplift), f"V = P + {' + '.join(weights)}{uplift}"))
    elif uplift:
        load = "V_net"
        sheet.evaluate(NET_LOAD)
    if sheet[load] <= 0:
        message = msg(
            "the footing floats: the uplift U = {U} is no less than its load", U=sheet.value("U").printed
        )
        raise sheet.refusal("water_table", message)
    if uplift and sheet[load] < _AGAINST_FLOATING * sheet["U"]:
        message = msg("the load is under 1.25 times the uplift, and floating is not checked")
        sheet.warn("nearly_floats", message)
    return load


@cache
def _total(uplift: str) -> Equation:
    return equation(_WEIGHTS + uplift, form="lifted" if uplift else "dry")


def _self_weight(sheet: Sheet, site: Ground) -> list[str]:
    sheet.evaluate(SLAB)
    cover = sheet["Df"] - sheet["t_slab"]
    weights = ["W_slab"]
    if cover > 1e-9 or sheet.has("h_column"):
        if not sheet.has("h_column"):
            sheet.evaluate(COLUMN_HEIGHT)
        sheet.evaluate(WALL if _is_strip(sheet) else COLUMN)
        weights.append("W_column")
    if cover > 1e-9:
        site.layer_at("Df")
        if sheet.needs("q_cover", SOIL):
            _cover(sheet, site)
        sheet.evaluate(SOIL_BESIDE_A_WALL if _is_strip(sheet) else SOIL)
        weights.append("W_soil")
    return weights


def _cover(sheet: Sheet, site: Ground) -> None:
    """Computes the pressure of the soil on the slab, with its water: the uplift is taken off apart."""
    slices = site.slices(compute(sheet, _TOP_OF_SLAB).value)
    if len(slices) == 1 and not site.is_submerged(slices[0]):
        sheet.layer = site.soil.layers[0]
        sheet.evaluate(COVER)
    elif not sheet.take_setting("q_cover"):
        sheet.evaluate(LAYERED_COVER, rows=site.weigh_with_water(slices))


_WEIGHT = Number(
    "weight of the slab", "berat pelat", FORCE, "x >= 0", symbol="W_pelat", or_dimension=LINE_LOAD
)
_SIZE = Number(
    "thickness of the slab", "tebal pelat", LENGTH, "x > 0", usual="0.05 to 10 m", symbol="t", called="tebal"
)
_HEIGHT = _SIZE.like(
    "height of the column above the slab", "tinggi kolom", "h_k", valid="x >= 0", usual="0 to 50 m"
)
_LOAD = CATALOGUE["V"].reworded("vertical load at the base", "beban vertikal pada dasar fondasi")

METHOD = Method(
    name="footing_stability",
    procedure=footing_stability,
    example="given: {B: 4 m, L: 3 m, V: 450 kN, H: 15 kN, h: 2 m, M: 150 kN·m, mu: 0.4, q_all: 200 kPa}",
    inputs={
        **quantities("B", "L", "Df"),
        "shape": replace(footing.SHAPE, options=("square", "rectangle", "strip")),
        "t_slab": _SIZE,
        "b_column": _SIZE.like(
            "side of the square column, or a strip's wall",
            "sisi kolom",
            "b_k",
            usual="0.05 to 30 m",
            called="kolom",
        ),
        "h_column": _HEIGHT,
        "gamma_concrete": Number(
            "unit weight of the concrete",
            "berat volume beton",
            UNIT_WEIGHT,
            "x > 0",
            usual="12 to 30 kN/m³",
            symbol="gamma_beton",
            called="gamma_beton",
            default="24 kN/m³",
        ),
        **ground.INPUTS,
        "P": replace(footing.COLUMN_LOAD, or_dimension=LINE_LOAD),
        "V": _LOAD,
        **loads.INPUTS,
        "mu": Number(
            "coefficient of friction under the base",
            "koefisien gesek dasar fondasi",
            valid="0 < x <= 2",
            usual="0.1 to 1",
            called="μ",
        ),
        **both_ways.INPUTS,
        "q_ult": replace(CATALOGUE["q_ult"], valid="x > 0"),
        "q_all": replace(CATALOGUE["q_all"], valid="x > 0"),
        "SF": replace(CATALOGUE["SF"], symbol="SF_dukung_min").reworded(
            "least safety factor on q_ult", "faktor keamanan dukung yang disyaratkan"
        ),
        **required_factors(sliding="1,5", overturning="1,5"),
    },
    results={
        **quantities("L"),
        "A": Number("area of the base", "luas dasar fondasi", AREA, "x > 0", or_dimension=LENGTH),
        "h_column": _HEIGHT,
        "q_cover": Number(
            "pressure of the soil on the slab", "tekanan tanah di atas pelat", STRESS, "x >= 0", symbol="q_t"
        ),
        "W_slab": _WEIGHT,
        "W_column": _WEIGHT.like("weight of the column", "berat kolom", "W_kolom"),
        "W_soil": _WEIGHT.like("weight of the soil on the slab", "berat tanah di atas pelat", "W_tanah"),
        "U": _WEIGHT.like("uplift", "gaya angkat air"),
        "V": _LOAD,
        "V_net": _WEIGHT.like(
            "vertical load less the uplift", "beban vertikal setelah dikurangi gaya angkat", "V_neto"
        ),
        **loads.RESULTS,
        **_contact_pressure.RESULTS,
        **safety_factors("bearing", "sliding", "overturning"),
        "SF_overturning_L": CATALOGUE["SF_bearing"].like(
            "safety factor against overturning along L",
            "faktor keamanan terhadap penggulingan searah $L$",
            "SF_guling_L",
        ),
    },
    intermediates=footing.INTERMEDIATES,
    notes=_contact_pressure.NOTES | beneath.NOTES,
    checks={
        "bearing": "daya dukung",
        "pressure": "tekanan kontak",
        "sliding": "penggeseran",
        "overturning": "penggulingan",
        "overturning_L": "penggulingan",
    },
    omissions=footing.OMISSIONS | {"bearing": "daya dukung"},
    branches=("under_water", "beneath", *_contact_pressure.BRANCHES),
    rows=beneath.ROWS,
    sources=("vesic1973",),
    figures={"footing": "footings", "contact_pressure": "footings"},
    demands=("sigma_max", "V_face", "M_face"),
    gained=(*footing.GAINED, *both_ways.GAINED, "c", "phi"),
)
