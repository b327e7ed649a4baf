"""What the ground allows a retaining wall: its resistance to sliding, and its bearing capacity."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from geodoc.algebra.equation import Condition, Equation, condition, equation
from geodoc.calc import strength
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.catalogue.fills import safety_factors
from geodoc.calc.declarations import Number
from geodoc.calc.ground import OVERBURDEN, Ground
from geodoc.calc.lacking import asking_for
from geodoc.calc.sheet import Sheet
from geodoc.calc.strength import Strength
from geodoc.language import msg
from geodoc.methods._shared import rankine, spreading
from geodoc.methods.walls import _foundation, _retained, _wall_forces
from geodoc.methods.walls._retained import THRUST
from geodoc.quantities.dimensions import ANGLE, LENGTH

NO_OVERBURDEN = equation("q_base = 0")

RESISTANCE = equation("F = V*tan(2*phi_f/3) + 2*c_f*B/3 + P_p")
SLIDING = equation("SF_sliding = F/P_h")
HOLDS = condition("SF_sliding >= SF_sliding_min")

ON_THE_HEEL = equation("W_q = q*(heel + b_back)")
LOADED = equation("V_q = V + W_q")
LOADED_OFFSET = equation("e_q = B/2 - (M_r + W_q*(B - (heel + b_back)/2) - M_o)/V_q")

STANDS = condition("abs(e) < B/2")
IN_CONTACT = condition("abs(e) <= B/6")
GREATEST = equation("sigma_max = V/B*(1 + 6*abs(e)/B)", form="full_contact")
LEAST = equation("sigma_min = V/B*(1 - 6*abs(e)/B)")
LIFTED = equation("sigma_max = 2*V/(3*(B/2 - abs(e)))", form="lifted_edge")
WIDTH = equation("B_prime = B - 2*abs(e)")

MOIST = equation("gamma_f_e = gamma_f")
BUOYANT = equation("gamma_f_e = gamma_buoyant")
PARTLY_SUBMERGED = equation(
    "gamma_f_e = gamma_buoyant + (water_table - Df)/B_prime*(gamma_f - gamma_buoyant)"
)

# The depth factors of Hansen (1970).
SHALLOW = equation("k_D = Df/B_prime", form="shallow_base")
DEEP = equation("k_D = atan(Df/B_prime)/[rad]", form="deep_base")
D_C = equation("d_c = 1 + 0.4*k_D")
D_Q = equation("d_q = 1 + 2*tan(phi_f)*(1 - sin(phi_f))^2*k_D")
# The inclination factors of Meyerhof (1963).
INCLINATION = equation("alpha = atan(P_h/V)")
I_Q = equation("i_q = (1 - alpha/90°)^2")
I_GAMMA = equation("i_gamma = (1 - min(alpha/phi_f, 1))^2")
CAPACITY = equation("q_ult = (c_f*N_c*d_c + q_base*N_q*d_q)*i_q + 0.5*gamma_f_e*B_prime*N_gamma*i_gamma")
ON_CLAY = equation("q_ult = (c_f*N_c*d_c + q_base)*i_q", form="on_clay")
BEARING = equation("SF_bearing = q_ult/sigma_max")
BEARS = condition("SF_bearing >= SF_bearing_min")


@dataclass(frozen=True)
class Loading:
    """The wall at rest, or in the earthquake, where each quantity has a name of its own."""

    suffix: str

    @cached_property
    def names(self) -> dict[str, str]:
        if not self.suffix:
            return {}
        required = {f"SF_{it}_min": "SF_seismic_min" for it in ("overturning", "sliding", "bearing")}
        return {name: name + self.suffix for name in (*OF_A_LOADING, *INTERMEDIATE)} | required

    def check(self, sheet: Sheet, label: str, requirement: Condition) -> bool:
        return sheet.check(label + self.suffix, requirement.with_names(self.names))

    def stands(self, sheet: Sheet) -> bool:
        """Tells whether the resultant falls on the base."""
        return sheet.holds(STANDS.with_names(self.names))


def take_the_ground(sheet: Sheet) -> list[Strength]:
    """Weighs the soil beside the base, and gives the ways to calculate that under it."""
    site = Ground(sheet)
    bearing = site.layer_at("Df")
    ways = _foundation.strengths(sheet, bearing)
    for layer in site.soil.layers[: bearing.number]:
        weight = sheet.value("gamma_f") if layer is bearing else layer.values.get("gamma")
        if weight is None:
            message = asking_for(
                "gamma", msg("layer {layer} needs gamma, the moist unit weight", layer=layer.number)
            )
            raise sheet.refusal("Df", message)
        own = site.of(layer)  # which must not see the fill's weights
        own.values |= {"gamma": weight, "gamma_sat": layer.values.get("gamma_sat", weight)}
    beside = sheet.rows["beside"] = site.weigh(site.slices(sheet.value("Df")))
    sheet.evaluate(spreading.AT_THE_BASE if beside else NO_OVERBURDEN, rows=beside, fixed=True)
    is_near = site.water is not None and site.water < sheet["Df"] + sheet["B"]
    if (is_near or sheet.acts("h_w")) and (not ways or any(way.phi for way in ways)):
        sheet.values["gamma_buoyant"] = site.buoyant(site.of(bearing))
    return ways


def take_the_strength(sheet: Sheet, loadings: list[Loading]) -> None:
    """Evaluates what follows from the strength that is on the sheet, whatever the loading."""
    if sheet.option("passive") == "counted" and sheet.rows_of("beside"):
        _passive(sheet)
    if any(loading.stands(sheet) for loading in loadings):
        _foundation.bearing_factors(sheet)


def slide_and_bear(sheet: Sheet, loading: Loading) -> None:
    is_passive = "P_p" in sheet.values and loading is AT_REST
    for formula in (sheet.acting(RESISTANCE, "c_f", absent=() if is_passive else ("P_p",)), SLIDING):
        sheet.evaluate(formula, loading.names)
    loading.check(sheet, "sliding", HOLDS)
    _bear(sheet, loading)
    loading.check(sheet, "bearing", BEARS)


def resist(sheet: Sheet, loadings: list[Loading]) -> None:
    """The strength that bears more may still be the one that slides, so each way makes both checks."""
    take_the_strength(sheet, loadings)
    for loading in loadings:
        slide_and_bear(sheet, loading)


def _passive(sheet: Sheet) -> None:
    """Finds the resistance of each layer above the base, with the least strength that it has."""
    beside, bearing = sheet.rows_of("beside"), sheet.scope.soil.at(sheet["Df"])
    rows = sheet.rows["passive"] = []
    for number, part in enumerate(beside):
        rows.append(row := sheet.row(number + 1 if len(beside) > 1 else None))
        row.values |= {name: part.values[name] for name in ("top", "bottom", "h", "gamma_eff")}
        layer = next(it.layer for it in part.outward() if it.layer)
        own = [Strength(sheet.value("c_f"), sheet.value("phi_f"))]
        if layer is not bearing:
            own = strength.chosen(sheet, strength.estimated(layer)) or [Strength()]
        min(own, key=lambda it: it.rank(sheet["q_base"] / 2, 0)).put_on(row)
        row.evaluate(rankine.PASSIVE)
        if number:
            row.evaluate(OVERBURDEN["sigma_v"], rows=beside[:number], fixed=True)
        else:
            row.put("sigma_v", 0)
    _retained.resist(sheet, rows)


def _bear(sheet: Sheet, loading: Loading) -> None:
    """The surcharge may be over the heel or not, and the worse of the two counts."""
    names = loading.names
    if not loading.stands(sheet):
        sheet.decide("stands" + loading.suffix, STANDS.with_names(names))
        sheet.evaluate(_foundation.TOPPLED, names)
        return
    trials = [_bearing(sheet.trial(), names, loading.suffix)]
    if sheet.acts("q") and (sheet.acts("heel") or sheet.acts("b_back")):
        loaded = sheet.trial()
        for formula in (ON_THE_HEEL, LOADED, LOADED_OFFSET):
            loaded.evaluate(sheet.acting(formula, "heel", "b_back"), names, fixed=True)
        shifted = names | {"V": "V_q" + loading.suffix, "e": "e_q" + loading.suffix}
        trials.append(_bearing(loaded, shifted, loading.suffix))
        for trial, word in zip(trials, ("bare", "loaded"), strict=True):
            trial.options["on_the_heel" + loading.suffix] = word
    worse = min(trials, key=lambda trial: trial["SF_bearing" + loading.suffix])
    sheet.include(worse, with_values=True)


def _bearing(sheet: Sheet, names: dict[str, str], suffix: str) -> Sheet:
    def take(*formulas: Equation) -> None:
        for formula in formulas:
            sheet.evaluate(formula, names, fixed=formula.name not in sheet.scope.declared)

    take(
        *((GREATEST, LEAST) if sheet.decide("contact" + suffix, IN_CONTACT.with_names(names)) else (LIFTED,))
    )
    take(WIDTH, INCLINATION, I_Q)
    width, has_cohesion = sheet["B_prime" + suffix], sheet.acts("c_f") or not sheet["phi_f"]
    take(SHALLOW if sheet["Df"] <= width else DEEP, *([D_C] if has_cohesion else []))
    if sheet["phi_f"]:
        take(D_Q, I_GAMMA, _unit_weight(sheet, width), sheet.acting(CAPACITY, "c_f"))
    else:
        take(ON_CLAY)
    take(BEARING)
    return sheet


def _unit_weight(sheet: Sheet, width: float) -> Equation:
    """Water behind the wall soaks the ground under it."""
    if sheet.acts("h_w"):
        return BUOYANT
    if not sheet.has("water_table") or sheet["water_table"] >= sheet["Df"] + width:
        return MOIST
    return PARTLY_SUBMERGED


_PRESSURE = CATALOGUE["sigma"]
_OFFSET = Number(
    "eccentricity under the wall, positive towards the toe", "eksentrisitas", LENGTH, called="eksentrisitas"
)

OF_A_LOADING = {
    **_wall_forces.TOTALS,
    "e": _OFFSET,
    "F": THRUST.like("resistance of the wall to sliding", "tahanan geser pada dasar dinding"),
    "sigma_max": _PRESSURE.like("greatest pressure under the wall", "tekanan kontak terbesar", "sigma_maks"),
    "sigma_min": _PRESSURE.like("least pressure under the wall", "tekanan kontak terkecil"),
    "B_prime": CATALOGUE["B_prime"].like("effective width of the wall's base", "lebar efektif"),
    **quantities("d_c", "d_q", "i_q", "i_gamma", "q_ult"),
    **safety_factors("overturning", "sliding", "bearing"),
}
INTERMEDIATE = {
    "W_q": THRUST.like("surcharge over the heel", "beban merata di atas tumit"),
    "V_q": THRUST.like("vertical force with that surcharge", "gaya vertikal dengan beban di atas tumit"),
    "e_q": _OFFSET.like("eccentricity with that surcharge", "eksentrisitas dengan beban di atas tumit"),
    "alpha": Number(
        "lean of the resultant from the vertical",
        "sudut resultan terhadap garis vertikal",
        ANGLE,
        symbol="alpha_R",
    ),
    "k_D": CATALOGUE["k_D"],
    "gamma_f_e": _foundation.INTERMEDIATES["gamma_f_e"],
}
AT_REST, SHAKEN = Loading(""), Loading("_seismic")


def when_shaken(declared: dict[str, Number]) -> dict[str, Number]:
    """Declares each of these again, for the earthquake."""
    return {
        name + SHAKEN.suffix: it.like(
            f"{it.about}, in the earthquake", f"{it.term} saat gempa", f"{it.symbol or name}_E"
        )
        for name, it in declared.items()
    }
