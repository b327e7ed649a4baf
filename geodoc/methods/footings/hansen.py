"""Bearing capacity with the factors of Hansen (1970)."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import ClassVar

from geodoc.algebra.equation import Equation, condition, equation, special_case
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.catalogue.soil import PROPERTIES
from geodoc.calc.declarations import Choice, Number
from geodoc.language import msg
from geodoc.methods.footings._general_capacity import GeneralCapacity

# Hansen (1970).
LONG = condition("L_long/B > 2")
DENSE = condition("phi > 34°")
PLANE_STRAIN = equation("phi_ps = 1.5*phi - 17°")

S_C = equation("s_c = 1 + N_q/N_c*(B_prime/L_prime)")
S_Q = equation("s_q = 1 + B_prime/L_prime*sin(phi)", form="by_sine")
S_Q_BY_TANGENT = equation("s_q = 1 + B_prime/L_prime*tan(phi)", form="by_tangent")  # Vesic (1973)
S_GAMMA = equation("s_gamma = 1 - 0.4*(B_prime/L_prime)")

SHALLOW = condition("Df/B <= 1")
K_SHALLOW = equation("k_D = Df/B", form="shallow")
K_DEEP = equation("k_D = atan(Df/B)/[rad]", form="deep")
D_C = equation("d_c = 1 + 0.4*k_D")
D_Q = equation("d_q = 1 + 2*tan(phi)*(1 - sin(phi))^2*k_D")

LOAD_RATIO = equation("r_H = H/(V + A_prime*c_a*cot(phi))")
I_Q = equation("i_q = (1 - 0.5*r_H)^5")
I_GAMMA = equation("i_gamma = (1 - 0.7*r_H)^5", form="level")
I_GAMMA_TILTED = equation("i_gamma = (1 - (0.7 - eta/450°)*r_H)^5", form="tilted")
I_C = equation("i_c = i_q - (1 - i_q)/(N_q - 1)")

WITHIN_FRICTION = condition("beta <= phi")
WITHIN_A_QUARTER_TURN = condition("beta + eta <= 90°")
G_C = equation("g_c = 1 - beta/147°", form="hansen")
G_Q = equation("g_q = (1 - 0.5*tan(beta))^5")
G_GAMMA = equation("g_gamma = g_q")
B_C = equation("b_c = 1 - eta/147°", form="hansen")
B_Q = equation("b_q = exp(-2*(eta/[rad])*tan(phi))")
B_GAMMA = equation("b_gamma = exp(-2.7*(eta/[rad])*tan(phi))")

# At φ = 0, Hansen adds his factors instead of multiplying them.
ADDED = {
    "s": ("+", equation("s_c_prime = 0.2*(B_prime/L_prime)")),
    "d": ("+", equation("d_c_prime = 0.4*k_D")),
    "i": ("-", equation("i_c_prime = 0.5 - 0.5*sqrt(1 - H/(A_prime*c_a))")),
    "g": ("-", equation("g_c_prime = beta/147°")),
    "b": ("-", equation("b_c_prime = eta/147°")),
}


def _undrained(name: str, factors: list[str]) -> str:
    added = "".join(f" {ADDED[factor[0]][0]} {factor}" for factor in factors)
    return f"{name} = c*N_c*(1{added}) + q" if added else f"{name} = c*N_c + q"


UNDRAINED = equation(_undrained("q_ult", [added.name for _, added in ADDED.values()]), form="undrained")


class SlopingCapacity(GeneralCapacity):
    """What Vesic took over from Hansen: the shape and depth factors, and a slope and a tilted base."""

    FAMILIES = "sdigb"
    BRANCHES: ClassVar[tuple[str, ...]] = ("shallow", "stands")

    def run(self) -> None:
        sheet = self.sheet
        if sheet.acts("beta") and sheet.acts("eta") and not sheet.holds(WITHIN_A_QUARTER_TURN):
            raise sheet.refusal("eta", msg("beta + eta cannot exceed 90°"))
        super().run()

    def families(self) -> dict[str, tuple[bool, Callable[[], None]]]:
        sloping = {
            "g": (self.sheet.acts("beta"), self._on_a_slope),
            "b": (self.sheet.acts("eta"), self.base_factors),
        }
        return super().families() | sloping

    def shape_factors(self) -> None:
        self.evaluate(S_C)
        if not self.is_undrained:
            self.evaluate(self.overburden_shape())
        self.evaluate(S_GAMMA)

    def overburden_shape(self) -> Equation:
        return S_Q_BY_TANGENT

    def depth_factors(self) -> None:
        self.depth_ratio()
        self.evaluate(D_C)
        if not self.is_undrained:
            self.evaluate(D_Q)

    def depth_ratio(self) -> None:
        self.evaluate(K_SHALLOW if self.decide("shallow", SHALLOW) else K_DEEP)

    def load_ratio(self, most: float) -> None:
        """Beyond `most`, an inclination factor would be a power of a number below zero."""
        self.evaluate(LOAD_RATIO)
        if self["r_H"] >= most:
            self.refuse("r_H")

    def ground_factors(self) -> None:
        self.evaluate(G_C, G_Q, G_GAMMA)

    def base_factors(self) -> None:
        self.evaluate(B_C, B_Q, B_GAMMA)

    def _on_a_slope(self) -> None:
        sheet = self.sheet
        if not self.is_undrained and not sheet.decide("stands", WITHIN_FRICTION):
            slope, friction = (sheet.value(name).printed for name in ("beta", "phi"))
            message = msg(
                "beta = {slope} is steeper than phi = {friction}, which the ground factors forbid",
                slope=slope,
                friction=friction,
            )
            raise sheet.refusal("beta", message)
        self.ground_factors()


class Hansen(SlopingCapacity):
    N_GAMMA = equation("N_gamma = 1.5*(N_q - 1)*tan(phi)")
    BRANCHES = (*SlopingCapacity.BRANCHES, "long", "dense")

    def choose_angle(self) -> None:
        sheet = self.sheet
        if sheet.option("strain") != "plane":
            return
        long = LONG.with_names({"L_long": "B", "B": "L"} if "B" in self.names else {"L_long": "L"})
        if (self.shape == "strip" or sheet.decide("long", long)) and sheet.decide("dense", DENSE):
            sheet.evaluate(PLANE_STRAIN)
            sheet.scope.admit(sheet.value("phi_ps"))
            self.names["phi"] = "phi_ps"

    def overburden_shape(self) -> Equation:
        return S_Q_BY_TANGENT if self.sheet.word("s_q_rule") == "textbook" else S_Q

    def inclination_factors(self) -> None:
        self.load_ratio(most=1 / 0.7)
        self.evaluate(I_Q, I_GAMMA_TILTED if self.sheet.acts("eta") else I_GAMMA, I_C)

    def families(self) -> dict[str, tuple[bool, Callable[[], None]]]:
        families = super().families()
        if not self.is_undrained:
            return families
        return {family: (applies, partial(self._added, family)) for family, (applies, _) in families.items()}

    def factors(self) -> dict[str, int]:
        return {added.name: 0 for _, added in ADDED.values()} if self.is_undrained else super().factors()

    def capacity_equation(self, name: str, factors: list[str]) -> Equation:
        if self.is_undrained:
            return special_case(UNDRAINED, _undrained(name, factors))
        return super().capacity_equation(name, factors)

    def _added(self, family: str) -> None:
        if family == "d":
            self.depth_ratio()
        self.evaluate(ADDED[family][1])


INPUTS = quantities("beta", "eta")
RESULTS = quantities("k_D", "r_H")


def _added(family: str) -> Number:
    multiplied = CATALOGUE[f"{family}_c"]
    return multiplied.like(f"{multiplied.about}, as added at φ = 0", f"{multiplied.term} pada $phi = 0$")


METHOD = Hansen.method(
    "hansen",
    "hansen1970",
    {
        **INPUTS,
        "strain": Choice("strain condition of the friction angle", ("triaxial", "plane"), "triaxial"),
        "s_q_rule": Choice(
            "form of s_q: with sin φ, or a textbook's tan φ", ("hansen", "textbook"), "hansen"
        ),
    },
    {
        **RESULTS,
        "phi_ps": PROPERTIES["phi"].like(
            "plane-strain friction angle", "sudut gesek pada regangan bidang", valid="0° < x <= 60°"
        ),
        **{added.name: _added(family) for family, (_, added) in ADDED.items()},
    },
)
