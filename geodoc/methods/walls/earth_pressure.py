"""The thrust on a wall after Rankine or Coulomb: of layered soil, a surcharge, water and an earthquake."""

from __future__ import annotations

from geodoc.algebra.equation import equation
from geodoc.calc import ground, strength
from geodoc.calc.catalogue import quantities
from geodoc.calc.declarations import Choice, Declared, Number
from geodoc.calc.ground import Ground
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.methods._shared import fill, loads
from geodoc.methods.walls import _coefficients, _retained
from geodoc.methods.walls._retained import HEIGHT, THRUST, moment
from geodoc.quantities.dimensions import ANGLE

EQUIVALENT_HEIGHT = equation("h_s = q/gamma")
CRACK = equation("z_0 = top + (2*c/sqrt(K_a) - q - sigma_v)/gamma_eff")

# Each is a rectangle or a triangle of the diagram, over one stretch of the wall.
FORCES = {
    "own_weight": equation("P_i = K_a*gamma_eff*h^2/2", form="own_weight"),
    "soil_above": equation("P_i = K_a*sigma_v*h", form="soil_above"),
    "surcharge": equation("P_i = K_a*q*h", form="surcharge"),
    "cohesion": equation("P_i = -2*c*sqrt(K_a)*h", form="cohesion"),
    "water_pressure": equation("P_i = gamma_w*h^2/2", form="water_pressure"),
}
# A leaning back under a slope changes the share of the surcharge that the wedge carries.
ON_A_WEDGE = equation("P_i = K_a*q*h/(1 + tan(beta)*tan(theta))", form="on_a_wedge")
ARMS = {
    True: equation("y_i = H - bottom + h/3", form="triangular"),
    False: equation("y_i = H - bottom + h/2", form="rectangular"),
}
TOTALS = {
    "P_a": ("own_weight", "soil_above", "cohesion"),
    "P_q": ("surcharge",),
    "P_w": ("water_pressure",),
}
SUMS = {name: equation(f"{name} = sum(P_i)") for name in (*TOTALS, "P")}
NO_THRUST = equation("P = 0")
TOTAL_MOMENT = equation("M = sum(M_i)")
HEIGHT_OF_THRUST = equation("y = M/P")

DIPS = {"rankine": equation("alpha = beta"), "coulomb": equation("alpha = delta + theta")}
INCLINED_MOMENT = equation("M_i = P_i*cos(alpha)*y_i", form="inclined")
HORIZONTAL = equation("P_h = (P_a + P_q)*cos(alpha) + P_w")
VERTICAL = equation("P_v = (P_a + P_q)*sin(alpha) + P_w*tan(theta)")
RESULTANT = equation("P = sqrt(P_h^2 + P_v^2)", form="inclined")
HEIGHT_OF_INCLINED = equation("y = M/P_h", form="inclined")

# Seed and Whitman (1970) put what the earthquake adds at 0,6H.
SEISMIC = equation("P_ae = 0.5*gamma*H^2*(1 - k_v)*K_ae")
INCREMENT = equation("Delta_P_ae = P_ae - P_a")
SEISMIC_SURCHARGE = equation("P_qe = P_q*(1 - k_v)*K_ae/K_a")
SEISMIC_TOTAL = equation("P_e = P_ae + P_qe")
SEISMIC_HEIGHT = equation("y_e = (P_a*H/3 + Delta_P_ae*0.6*H + P_qe*H/2)/P_e")


def earth_pressure(sheet: Sheet) -> None:
    site = Ground(sheet)
    if sheet["H"] > site.soil.layers[-1].bottom * (1 + 1e-12):
        raise sheet.refusal("H", msg("the wall is higher than the soil profile is deep"))
    if not sheet.has("q"):
        fill.no_surcharge(sheet)
    stretches = site.weigh(site.slices(sheet.value("H")))
    for layer in dict.fromkeys(part.parent or part for part in stretches):
        _take_coefficients(sheet, layer)
    first = site.of(site.soil.layers[0])
    sheet.values |= {name: first.values[name] for name in ("K_a", "K_p")}
    if sheet.acts("q"):
        sheet.values["gamma"] = first.value("gamma")
        sheet.evaluate(EQUIVALENT_HEIGHT)
    if _is_inclined(sheet):
        dip = DIPS[sheet.option("by")]
        sheet.evaluate(sheet.acting(dip, *dip.operands), fixed=True)

    forces = sheet.rows["forces"] = []
    sheet.rows["stretches"] = [_pressing(site, part, forces) for part in stretches]
    for part in stretches:
        stress = part["q"] + part["sigma_v"] + part["gamma_eff"] * part["h"]
        _retained.warn_if_undrained_presses_more(sheet, part, stress)
    if site.water is not None and site.water < sheet["H"]:
        _add_force(site.slice(site.soil.layers[0], site.water, sheet["H"]), "water_pressure", forces)
        sheet.rows["water_force"] = forces[-1:]
    _totals(sheet, forces)
    _retained.resist(sheet, stretches, with_cohesion=_is_plain(sheet))
    if sheet.option("by") == "coulomb" and sheet.acts("k_h"):
        _earthquake(sheet, stretches)
    _warn_of_what_is_left_out(sheet)


def _is_plain(sheet: Sheet) -> bool:
    """Tells a smooth wall under level ground, for which alone the term for cohesion holds."""
    return sheet.option("by") == "rankine" and not sheet.acts("beta")


def _take_coefficients(sheet: Sheet, layer: Sheet) -> None:
    _retained.take_strength(sheet, layer)
    if sheet.option("by") == "coulomb":
        _coefficients.of_coulomb(layer)
        _coefficients.of_rankine(layer, "K_p")
    else:
        _coefficients.of_rankine(layer, "K_a", "K_p")
    if layer.acts("c") and not _is_plain(sheet):
        message = msg("c is left out, to be safe: it counts only by Rankine, under level ground")
        sheet.remark("no_cohesion", message)


def _pressing(site: Ground, whole: Sheet, forces: list[Sheet]) -> Sheet:
    """Soil in tension cracks away from the wall, so only what lies below that counts."""
    part, is_cohesive = whole, whole.acts("c") and _is_plain(site.sheet)
    _stress_on(part)
    if is_cohesive and part["K_a"] ** 0.5 * (part["sigma_v"] + part["q"]) < 2 * part["c"]:
        _retained.warn_of_a_crack(part)
        if part.evaluate(CRACK) >= part["bottom"]:
            return whole
        layer = next(sheet.layer for sheet in part.outward() if sheet.layer)
        (part,) = site.weigh([site.slice(layer, whole["z_0"], whole["bottom"])])
        _stress_on(part)
        whole.rows["below_crack"] = [part]
    for kind, name in (("own_weight", "h"), ("soil_above", "sigma_v"), ("surcharge", "q")):
        if part.acts(name):
            _add_force(part, kind, forces)
    if is_cohesive:
        _add_force(part, "cohesion", forces)
    return whole


def _stress_on(part: Sheet) -> None:
    part.index = None
    if part["top"] > 0:
        Ground(part).overburden("top", "sigma_v")
    else:
        part.put("sigma_v", 0)


def _add_force(part: Sheet, kind: str, forces: list[Sheet]) -> None:
    *_, case = part.outward()
    force = part.row(len(forces) + 1)
    force.options["source"] = kind
    for name in ("h", "bottom"):  # they are the stretch's, and take no layer's number
        part.value(name).index = None
    force.evaluate(ON_A_WEDGE if kind == "surcharge" and case.acts("beta") and _leans(case) else FORCES[kind])
    force.evaluate(ARMS[kind in ("own_weight", "water_pressure")])
    moment(force, INCLINED_MOMENT if _is_inclined(case) and kind != "water_pressure" else _retained.MOMENT)
    part.rows.setdefault("forces", []).append(force)
    forces.append(force)


def _leans(sheet: Sheet) -> bool:
    return sheet.option("by") == "coulomb" and sheet.acts("theta")


def _is_inclined(sheet: Sheet) -> bool:
    return any(map(sheet.acts, DIPS[sheet.option("by")].operands))


def _totals(sheet: Sheet, forces: list[Sheet]) -> None:
    if not forces:
        sheet.evaluate(NO_THRUST)
        return
    for name, kinds in TOTALS.items():
        if own := [force for force in forces if force.options["source"] in kinds]:
            sheet.evaluate(SUMS[name], rows=own)
    if _is_inclined(sheet):
        sheet.evaluate(sheet.acting(HORIZONTAL, "P_q", "P_w"))
        sheet.evaluate(sheet.acting(VERTICAL, "P_q", "P_w", absent=() if _leans(sheet) else ("theta",)))
    if _is_inclined(sheet) and sheet.acts("P_w"):
        sheet.evaluate(RESULTANT)
    else:
        sheet.evaluate(SUMS["P"], rows=forces)
    moment(sheet, TOTAL_MOMENT, rows=forces)
    sheet.evaluate(HEIGHT_OF_INCLINED if _is_inclined(sheet) else HEIGHT_OF_THRUST)


def _earthquake(sheet: Sheet, stretches: list[Sheet]) -> None:
    fills = {(part["gamma_eff"], part["phi"]) for part in stretches}
    if len(fills) > 1 or sheet.acts("P_w"):
        message = msg("Mononobe-Okabe's thrust holds for one dry granular fill, and this is layered or wet")
        raise sheet.refusal("k_h", message, msg("describe the fill by one gamma and phi, above the water"))
    sheet.values |= {name: stretches[0].value(name) for name in ("gamma", "phi")}
    _coefficients.in_an_earthquake(sheet)
    sheet.evaluate(sheet.acting(SEISMIC, "k_v"))
    sheet.evaluate(INCREMENT)
    if sheet.acts("q"):
        sheet.evaluate(sheet.acting(SEISMIC_SURCHARGE, "k_v"))
    for formula in (SEISMIC_TOTAL, SEISMIC_HEIGHT):
        sheet.evaluate(sheet.acting(formula, "P_qe"))


def _warn_of_what_is_left_out(sheet: Sheet) -> None:
    _retained.warn_if_layers_are_replaced(sheet, sheet["H"])
    section = sheet.scope.section
    withheld = sheet.scope.withheld & {*section.settings.given, *section.varied}
    if names := tuple(sorted(withheld & {"beta", "k_h"})):
        message = msg(
            "this method takes no account of {names}, which means something else here; "
            "to apply it, give `by`, and it, in this section",
            names=", ".join(names),
        )
        sheet.warn(
            "withheld",
            message,
            names,
        )
    names = tuple(name for name in ("theta", "k_h") if name in sheet.given and sheet.acts(name))
    if sheet.option("by") == "rankine" and names:
        message = msg(
            "Rankine's theory takes no account of a leaning back or an earthquake: {names}; "
            "write by: coulomb",
            names=", ".join(names),
        )
        sheet.warn("needs_coulomb", message, names)
    loads.warn_of_those_ignored(sheet, ("loads", *(() if "P_ae" in sheet.values else loads.EARTHQUAKE)))


_SINCE_THE_FIRST_RELEASE = {
    "P_h": _retained.THRUSTS["P_h"],
    "P_v": THRUST.like("vertical part of the thrust", "komponen vertikal gaya total"),
    "P_p": _retained.THRUSTS["P_p"],
    **_coefficients.SEISMIC_RESULTS,
    "P_ae": THRUST.like("thrust of the soil in the earthquake", "gaya akibat tanah saat gempa"),
    "Delta_P_ae": _retained.INCREMENT,
    "P_qe": THRUST.like("thrust of the surcharge in the earthquake", "gaya akibat beban merata saat gempa"),
    "P_e": THRUST.like("whole thrust in the earthquake", "gaya total saat gempa"),
    "y_e": HEIGHT.like("height of that thrust", "letak gaya total saat gempa dari kaki dinding"),
}
_WEDGE: dict[str, Declared] = {
    "by": Choice("theory of the active thrust", ("rankine", "coulomb"), "rankine"),
    "beta": _coefficients.SLOPE,
    "delta": _coefficients.WALL_FRICTION,
    "theta": _coefficients.LEAN,
    **_coefficients.EARTHQUAKE,
}
_INTERMEDIATES = {
    **_coefficients.INTERMEDIATES,
    "r_a": Number("root in Coulomb's coefficient", "suku akar dalam koefisien Coulomb"),
    "alpha": Number("dip of the soil's thrust", "kemiringan gaya tanah terhadap garis horizontal", ANGLE),
}

METHOD = Method(
    name="earth_pressure",
    procedure=earth_pressure,
    example="given: {H: 4 m, gamma: 18 kN/m³, c: 0 kPa, phi: 30°, q: 12 kPa}",
    inputs={
        "H": fill.INPUTS["H"].reworded("height of the wall", "tinggi dinding"),
        "q": fill.SURCHARGE,
        **quantities("phi", "c"),
        "strength": strength.CHOICE,
        **ground.INPUTS,
        **_WEDGE,
    },
    results={
        **quantities("K_a", "K_p"),
        **ground.RESULTS,
        "sigma_v": _retained.STRESS_ON_TOP,
        "h_s": HEIGHT.like(
            "height of soil that equals the surcharge", "tebal tanah yang setara dengan beban merata"
        ),
        "z_0": _retained.CRACK,
        **_retained.OF_ONE_PART,
        **_retained.THRUSTS,
        "P": THRUST,
        "M": _retained.WHOLE_MOMENT,
        "y": HEIGHT,
        **_SINCE_THE_FIRST_RELEASE,
    },
    intermediates=_retained.INTERMEDIATES | _INTERMEDIATES,
    notes={"source": tuple(FORCES)},
    rows=("stretches", "below_crack", "forces", "water_force"),
    figures={"earth_pressure": "walls"},
    sources=("rankine1857", "coulomb1776", "okabe1926", "mononobe1929", "seed1970"),
    demands=("P", "M", "P_e"),
    gained=("strength", *_WEDGE, *_SINCE_THE_FIRST_RELEASE, *_INTERMEDIATES, "P_pi"),
    soil_from="top",
)
