"""All the forces on a retaining wall, summed to V, P_h, M_r and M_o: at rest, and in an earthquake."""

from __future__ import annotations

from geodoc.algebra.equation import Equation, equation
from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.declarations import Number
from geodoc.calc.rows import total
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.methods._shared import rankine
from geodoc.methods.walls import _body, _coefficients, _retained
from geodoc.methods.walls._retained import HEIGHT, THRUST, WHOLE_MOMENT, as_moment, moment

# Rankine's thrusts act on the vertical through the heel's end, parallel to the slope.
OF_SOIL = equation("P_a = 0.5*K_a*gamma*H_prime^2")
OF_SURCHARGE = equation("P_q = K_a*q*H_prime")
RELIEF = equation("P_b = -0.5*K_a*(gamma - gamma_sat + gamma_w)*h_w^2")
RELIEF_AS_MOIST = equation("P_b = -0.5*K_a*gamma_w*h_w^2", form="as_moist")
OF_WATER = equation("P_w = 0.5*gamma_w*(h_w^2 - h_f^2)")
IN_FRONT = equation("h_f = Df - water_table")
LEVEL_WATER = equation("h_w = h_f")
UPLIFT = equation("U = 0.5*gamma_w*(h_w + h_f)*B")
UPLIFT_MOMENT = equation("M_U = gamma_w*(2*h_w + h_f)*B^2/6")

# For each thrust, its horizontal part and that part's height.
HORIZONTAL = {
    "P_a": (equation("P_i = P_a*cos(beta)"), equation("y_i = H_prime/3")),
    "P_q": (equation("P_i = P_q*cos(beta)"), equation("y_i = H_prime/2")),
    "P_b": (equation("P_i = P_b*cos(beta)"), equation("y_i = h_w/3")),
    "P_w": (equation("P_i = P_w"), equation("y_i = (h_w^3 - h_f^3)/(3*(h_w^2 - h_f^2))")),
}
DRY_FRONT_ARM = equation("y_i = h_w/3")
VERTICAL_PART = equation("W = (P_a + P_q + P_b)*sin(beta)")
AT_THE_HEEL = equation("x = B")

SUMS = {name: equation(f"{name}_sum = sum({name})") for name in ("W", "M_W", "P_i", "M_i", "P_E", "M_E")}
VERTICAL = equation("V = W_sum - U")
PUSH = equation("P_h = P_i_sum")
RESISTING = equation("M_r = M_W_sum")
OVERTURNING = equation("M_o = M_i_sum + M_U")

INCREMENT = equation("Delta_P_ae = 0.5*gamma*H_prime^2*((1 - k_v)*K_ae - K_a)")
INERTIA = equation("P_E = k_h*W")
OF_THE_INCREMENT = (equation("P_E = Delta_P_ae*cos(beta)"), equation("y_E = 0.6*H_prime"))
SEISMIC_MOMENT = equation("M_E = P_E*y_E")
SEISMIC_VERTICAL = equation("V_seismic = V + Delta_P_ae*sin(beta) - k_v*sum(W)")
SEISMIC_PUSH = equation("P_h_seismic = P_h + P_E_sum")
SEISMIC_RESISTING = equation("M_r_seismic = M_r + Delta_P_ae*sin(beta)*B - k_v*sum(M_W)")
SEISMIC_OVERTURNING = equation("M_o_seismic = M_o + M_E_sum")

_MAY_BE_ZERO = ("beta", "k_v", "P_q", "P_b", "h_f", "U", "M_U")


def find_the_water(sheet: Sheet) -> None:
    """Water that stands above the base in front stands as high behind, at the least."""
    if "water_table" in sheet.given and not sheet.has("h_w"):
        message = msg("water_table is a depth below the ground in front, and says nothing of the fill")
        hint = msg("add h_w, the height of the water behind the wall above its underside (0 m if drained)")
        raise sheet.refusal("water_table", message, hint)
    if sheet.acts("h_w") and sheet["h_w"] > (sheet["t_base"] + sheet["H_stem"]) * (1 + 1e-9):
        raise sheet.refusal("h_w", msg("the water behind the wall is higher than the wall"))
    if sheet.has("water_table") and sheet["water_table"] < sheet["Df"]:
        sheet.evaluate(IN_FRONT, fixed=True)
        if not sheet.has("h_w") or sheet["h_w"] < sheet["h_f"]:
            sheet.evaluate(LEVEL_WATER, fixed=True)
    if "h_w" not in sheet.given:
        sheet.omit("water")


def at_rest(sheet: Sheet) -> None:
    _coefficients.of_rankine(sheet, "K_a")
    parts = sheet.rows["parts"] = _body.weigh(sheet)
    pushes = sheet.rows["thrusts"] = [
        _horizontal(sheet, name, number) for number, name in enumerate(_thrusts(sheet), len(parts) + 2)
    ]
    weights = sheet.rows["weights"] = list(parts)
    if sheet.acts("beta"):
        weights.append(row := sheet.row(len(parts) + 1))
        row.options["part"] = "thrust"
        _take(row, VERTICAL_PART, AT_THE_HEEL)
        moment(row, _body.MOMENT)
    _sum(sheet, "W", "M_W", weights)
    _sum(sheet, "P_i", "M_i", pushes)
    if sheet.acts("h_w"):
        sheet.evaluate(_acting(sheet, UPLIFT))
        moment(sheet, _acting(sheet, UPLIFT_MOMENT))
    _totals(sheet, (VERTICAL, PUSH), (RESISTING, OVERTURNING), [])


def _thrusts(sheet: Sheet) -> list[str]:
    formulas = [OF_SOIL]
    if sheet.acts("q"):
        formulas.append(OF_SURCHARGE)
    if sheet.acts("h_w"):
        formulas.append(RELIEF if sheet.has("gamma_sat") else RELIEF_AS_MOIST)
        if not sheet.acts("h_f") or sheet["h_w"] > sheet["h_f"]:
            formulas.append(_acting(sheet, OF_WATER))
    for formula in formulas:
        sheet.evaluate(formula)
    return [formula.name for formula in formulas]


def _horizontal(sheet: Sheet, name: str, number: int) -> Sheet:
    row = sheet.row(number if sheet.acts("beta") else number - 1)
    row.options["source"] = name
    force, arm = HORIZONTAL[name]
    _take(row, force, DRY_FRONT_ARM if name == "P_w" and not sheet.acts("h_f") else arm)
    moment(row, _retained.MOMENT)
    return row


def in_an_earthquake(sheet: Sheet) -> None:
    """Rankine's Ka is also Coulomb's for a vertical back with δ = β, unless the author has changed it."""
    _coefficients.in_an_earthquake(sheet, {"delta": "beta"})
    names = {}
    if sheet.supplied("K_a") or "K_a" in sheet.scope.replacements:
        names["K_a"] = "K_a_static"
        sheet.evaluate(_coefficients.ACTIVE if sheet.acts("beta") else rankine.ACTIVE, names, fixed=True)
    sheet.evaluate(_acting(sheet, INCREMENT), names)
    rows = sheet.rows["inertia"] = []
    for part in sheet.rows["parts"]:
        rows.append(row := part.row())
        row.options["part"] = name = part.options["part"]
        _take(row, INERTIA, sheet.acting(_body.PARTS[name].height, *_body.MAY_BE_ZERO))
    rows.append(row := sheet.row((sheet.rows["thrusts"][-1].index or 0) + 1))
    row.options["part"] = "increment"
    _take(row, *OF_THE_INCREMENT)
    for row in rows:
        moment(row, SEISMIC_MOMENT)
    _sum(sheet, "P_E", "M_E", rows)
    parts = sheet.rows["parts"] if sheet.acts("k_v") else []
    _totals(sheet, (SEISMIC_VERTICAL, SEISMIC_PUSH), (SEISMIC_RESISTING, SEISMIC_OVERTURNING), parts)
    if sheet.acts("h_w") and sheet["h_w"] > sheet["t_base"]:
        message = msg("Mononobe-Okabe's thrust is for dry fill; the water in this one adds more")
        sheet.warn("wet_fill", message)


def _acting(sheet: Sheet, formula: Equation) -> Equation:
    return sheet.acting(formula, *_MAY_BE_ZERO)


def _take(row: Sheet, *formulas: Equation) -> None:
    for formula in formulas:
        row.evaluate(_acting(row, formula), fixed=True)


def _sum(sheet: Sheet, force: str, its_moment: str, rows: list[Sheet]) -> None:
    for name in (force, its_moment):
        total(sheet, SUMS[name], rows)
    as_moment(sheet, f"{its_moment}_sum")


def _totals(
    sheet: Sheet, forces: tuple[Equation, ...], moments: tuple[Equation, ...], parts: list[Sheet]
) -> None:
    for formula in forces:
        sheet.evaluate(_acting(sheet, formula), rows=parts)
    for formula in moments:
        moment(sheet, _acting(sheet, formula), rows=parts)
    if sheet[forces[0].name] <= 0:
        raise sheet.refusal("h_w", msg("the wall floats: the water lifts more than it weighs"))


_WATER = HEIGHT.like(
    "height of the water behind the wall, above its underside",
    "tinggi air di belakang dinding dari dasarnya",
    valid="x >= 0",
    usual="0 to 50 m",
    called="tinggi_air",
)

INPUTS = {
    "h_w": _WATER,
    "gamma_sat": CATALOGUE["gamma_sat"].like(
        "saturated unit weight of the fill; by default gamma", "berat volume jenuh timbunan"
    ),
    "beta": _coefficients.SLOPE,
    **_coefficients.EARTHQUAKE,
}
TOTALS = {
    "V": THRUST.like("whole vertical force on the base", "gaya vertikal total"),
    "P_h": _retained.THRUSTS["P_h"],
    "M_r": WHOLE_MOMENT.like("moment that resists overturning", "momen penahan"),
    "M_o": WHOLE_MOMENT.like("moment that overturns", "momen pengguling"),
}
RESULTS: dict[str, Number] = {
    "K_a": CATALOGUE["K_a"],
    **_retained.THRUSTS,
    "P_b": THRUST.like("change in the soil's thrust under water", "pengurangan gaya tanah yang terendam"),
    "U": THRUST.like("uplift on the base", "gaya angkat air"),
    **_coefficients.SEISMIC_RESULTS,
    "Delta_P_ae": _retained.INCREMENT,
}
INTERMEDIATES = {
    **_coefficients.INTERMEDIATES,
    **_retained.OF_ONE_PART,
    "h_f": _WATER.like("height of the water in front", "tinggi air di depan dinding dari dasarnya"),
    "M_U": WHOLE_MOMENT.like("moment of the uplift", "momen akibat gaya angkat"),
    "K_a_static": CATALOGUE["K_a"].like(
        "active coefficient with no earthquake", "koefisien tekanan tanah aktif tanpa gempa", "K_a_0"
    ),
    "P_E": THRUST.like("one horizontal force of the earthquake", "gaya horizontal akibat gempa"),
    "y_E": HEIGHT.like("its height above the underside", "lengan gaya gempa dari dasar dinding"),
    "M_E": WHOLE_MOMENT.like("its overturning moment", "momen akibat gempa"),
    "W_sum": THRUST.like("sum of the vertical forces", "jumlah gaya vertikal", "ΣG"),
    "M_W_sum": WHOLE_MOMENT.like("sum of their moments", "jumlah momen gaya vertikal", "ΣM_G"),
    **_retained.SUMS_OF_PARTS,
    "P_E_sum": THRUST.like("sum of the earthquake's forces", "jumlah gaya gempa", "ΣP_E"),
    "M_E_sum": WHOLE_MOMENT.like("sum of the earthquake's moments", "jumlah momen gaya gempa", "ΣM_E"),
}
NOTES = {"part": (*_body.PARTS, "thrust", "increment"), "source": tuple(HORIZONTAL)}
ROWS = ("parts", "weights", "thrusts", "inertia")
