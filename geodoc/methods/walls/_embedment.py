"""How deep a sheet pile must go to balance, by the polynomials of Das (2011)."""

from __future__ import annotations

from dataclasses import dataclass

from geodoc.algebra.equation import Condition, Equation, condition, equation
from geodoc.algebra.evaluate import compiled
from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.declarations import Number
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.methods.walls._net_pressure import PRESSURE_OF
from geodoc.methods.walls._retained import HEIGHT, THRUST
from geodoc.numerics.halving import first_where
from geodoc.quantities.dimensions import LENGTH, UNIT_WEIGHT


@dataclass(frozen=True)
class Balance:
    """A polynomial with its negative terms on the right, and its coefficients. It has one positive root."""

    unknown: str
    coefficients: tuple[Equation, ...]
    polynomial: Condition

    @classmethod
    def of(cls, unknown: str, polynomial: str, *coefficients: str) -> Balance:
        numbered = (equation(f"A_{number} = {text}") for number, text in enumerate(coefficients, 1))
        return cls(unknown, tuple(numbered), condition(polynomial))


IN_SAND = (
    equation("k = gamma_eff*(K_p - K_a)"),
    equation("p_0 = K_a*sigma_0 + u_0"),
    equation("L_3 = p_0/k"),
    equation("P = P_i_sum + p_0*L_3/2", form="sand"),
    equation("z_P = (M_i_sum + P_i_sum*L_3 + p_0*L_3^2/3)/P", form="sand"),
)
BEHIND_IN_SAND = equation("p_5 = K_p*sigma_0 + k*L_3 + u_0")
DEPTH_IN_SAND = equation("D = L_3 + L_4")

IN_CLAY = (equation("P = P_i_sum", form="clay"), equation("z_P = M_i_sum/P", form="clay"))
NET_IN_CLAY = equation("p_6 = 4*c - sigma_0 - u_0")

BALANCES = {
    ("cantilever", "sand"): Balance.of(
        "L_4",
        "L_4^4 + A_1*L_4^3 = A_2*L_4^2 + A_3*L_4 + A_4",
        "p_5/k",
        "8*P/k",
        "6*P*(2*z_P*k + p_5)/k^2",
        "P*(6*z_P*p_5 + 4*P)/k^2",
    ),
    ("anchored", "sand"): Balance.of(
        "L_4", "L_4^3 + A_1*L_4^2 = A_2", "1.5*(H - anchor + L_3)", "3*P*(H + L_3 - z_P - anchor)/k"
    ),
    ("cantilever", "clay"): Balance.of(
        "D", "D^2 = A_1*D + A_2", "2*P/p_6", "P*(P + 12*c*z_P)/(p_6*(sigma_0 + u_0 + 2*c))"
    ),
    ("anchored", "clay"): Balance.of(
        "D", "D^2 + A_1*D = A_2", "2*(H - anchor)", "2*P*(H - anchor - z_P)/p_6"
    ),
}

# Where the pressure on a cantilever turns back, and what it comes to at the toe.
TURN = {
    "sand": (
        equation("p_3 = k*L_4"),
        equation("p_4 = p_5 + p_3", form="sand"),
        equation("L_5 = (p_3*L_4 - 2*P)/(p_3 + p_4)", form="sand"),
    ),
    "clay": (
        equation("p_4 = 4*c + sigma_0 + u_0", form="clay"),
        equation("L_5 = (p_6*D - P)/(4*c)", form="clay"),
    ),
}


def take(sheet: Sheet, *formulas: Equation, names: dict[str, str] | None = None) -> None:
    """Evaluates formulas that may have a term for water at two levels."""
    for formula in formulas:
        sheet.evaluate(sheet.acting(formula, "u_0"), names, fixed=True)


def solve(sheet: Sheet, balance: Balance, label: str = "root", names: dict[str, str] | None = None) -> None:
    """Finds the root, and puts it back."""
    names = names or {}
    take(sheet, *balance.coefficients, names=names)
    if sheet[names.get("A_2", "A_2")] <= 0:
        message = msg(
            "the anchor is below the resultant of the pressure, so free earth support has no solution"
        )
        raise sheet.refusal("anchor", message, msg("raise the anchor"))
    polynomial, unknown = balance.polynomial.with_names(names), names.get(balance.unknown, balance.unknown)
    sheet.record_root(unknown, _positive_root(sheet, polynomial, unknown))
    sheet.decide(label, polynomial)


def _positive_root(sheet: Sheet, polynomial: Condition, unknown: str) -> float:
    known = [name for name in dict.fromkeys(polynomial.operands) if name != unknown]
    numbers, (sides,) = [sheet[name] for name in known], polynomial.comparisons
    left, right = (compiled(side.expression, (unknown, *known)) for side in (sides.left, sides.right))
    most = 1 + max(numbers)  # Cauchy's bound
    return first_where(lambda depth: left([depth, *numbers]) >= right([depth, *numbers]), 0, most)


DEPTH = Number("depth that just balances the pile", "kedalaman pemancangan teoretis", LENGTH, "x > 0")
_COEFFICIENT = Number("first coefficient of the polynomial", "koefisien persamaan kedalaman")

INTERMEDIATES = {
    "sigma_0": CATALOGUE["sigma_v"].like(
        "effective stress at the dredge line, with the surcharge",
        "tegangan vertikal efektif pada dasar galian, termasuk beban merata",
        "sigma'_0",
    ),
    "u_0": PRESSURE_OF.like("net water pressure at the dredge line", "tekanan air neto pada dasar galian"),
    "k": Number(
        "growth of the net resistance with depth",
        "pertambahan tahanan neto tiap meter",
        UNIT_WEIGHT,
        symbol="k_n",
    ),
    "p_0": PRESSURE_OF.like("net pressure at the dredge line", "tekanan neto tepat di bawah dasar galian"),
    "p_3": PRESSURE_OF.like("net resistance in front of the toe", "tahanan neto di depan ujung turap"),
    "p_4": PRESSURE_OF.like("net resistance behind the toe", "tahanan neto di belakang ujung turap"),
    "p_5": PRESSURE_OF.like("that resistance at the depth L_3", "tahanan neto di belakang turap pada $L_3$"),
    "p_6": PRESSURE_OF.like("net resistance of the clay", "tahanan neto lempung di depan turap"),
    "L_3": DEPTH.like("depth at which the net pressure is zero", "jarak titik tekanan nol dari dasar galian"),
    "L_4": DEPTH.like("length of the pile below that", "panjang turap di bawah titik tekanan nol"),
    "L_5": DEPTH.like("length over which the pressure turns", "panjang bagian yang tekanannya berbalik"),
    "P": THRUST.like("whole net thrust on the pile", "gaya dorong neto total", "P_t"),
    "z_P": HEIGHT.like("its height above the zero of pressure", "letak gaya itu di atas titik tekanan nol"),
    "A_1": _COEFFICIENT,
    **{
        f"A_{number}": _COEFFICIENT.like(f"{word} coefficient of the polynomial", _COEFFICIENT.term)
        for number, word in ((2, "second"), (3, "third"), (4, "fourth"))
    },
}
