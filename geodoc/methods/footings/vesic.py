"""Bearing capacity with the factors of Vesic (1973)."""

from __future__ import annotations

import math
from dataclasses import replace

from geodoc.algebra.equation import Equation, equation
from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.declarations import Number
from geodoc.calc.ground import Ground
from geodoc.language import msg
from geodoc.methods.footings import hansen
from geodoc.quantities.dimensions import ANGLE

# Vesic (1973). What he kept of Hansen's is in that module.
N_GAMMA_ON_A_SLOPE = equation("N_gamma = -2*sin(beta)", form="undrained_slope")

M_WIDTH = equation("m_B = (2 + B_prime/L_prime)/(1 + B_prime/L_prime)")
M_LENGTH = equation("m_L = (2 + L_prime/B_prime)/(1 + L_prime/B_prime)")
M_STRIP = equation("m = 2")
M_ALONG = {"m_B": equation("m = m_B"), "m_L": equation("m = m_L")}
OMEGA = equation("omega = atan(H_L/H)")
M_OBLIQUE = equation("m = m_B*cos(omega)^2 + m_L*sin(omega)^2")

I_Q = equation("i_q = (1 - r_H)^m")
I_GAMMA = equation("i_gamma = (1 - r_H)^(m + 1)")
I_C_UNDRAINED = equation("i_c = 1 - m*H/(A_prime*c_a*N_c)", form="undrained")

G_Q = equation("g_q = (1 - tan(beta))^2")
G_C = equation("g_c = g_q - (1 - g_q)/(N_c*tan(phi))")
B_Q = equation("b_q = (1 - (eta/[rad])*tan(phi))^2")
B_GAMMA = equation("b_gamma = b_q")
B_C = equation("b_c = b_q - (1 - b_q)/(N_c*tan(phi))")


class Vesic(hansen.SlopingCapacity):
    N_GAMMA = equation("N_gamma = 2*(N_q + 1)*tan(phi)")

    def ultimate(self, site: Ground) -> None:
        super().ultimate(site)
        if self["N_gamma"] < 0 and self["q_ult"] < -self._weight_term():
            message = msg(
                "this slope is too steep for the clay: its own weight takes over half of the capacity"
            )
            raise self.sheet.refusal("beta", message, msg("check the stability of the slope itself"))

    def weight_factor(self) -> Equation:
        return (
            N_GAMMA_ON_A_SLOPE if self.is_undrained and self.sheet.acts("beta") else super().weight_factor()
        )

    def inclination_factors(self) -> None:
        self._exponent()
        if self.is_undrained:
            self.evaluate(I_C_UNDRAINED)
        else:
            self.load_ratio(most=1)
            self.evaluate(I_Q, I_GAMMA, hansen.I_C)

    def ground_factors(self) -> None:
        if self["beta"] >= math.pi / 4 - 1e-12:  # the square would start to rise again
            raise self.sheet.refusal("beta", msg("Vesic's ground factors need beta under 45°"))
        self.evaluate(G_Q, hansen.G_GAMMA, hansen.G_C if self.is_undrained else G_C)

    def base_factors(self) -> None:
        if self["eta"] * math.tan(self["phi"]) >= 1:
            raise self.sheet.refusal("eta", msg("Vesic's base factors need eta·tan(phi) under 1 rad"))
        self.evaluate(*([hansen.B_C] if self.is_undrained else [B_Q, B_GAMMA, B_C]))

    def _exponent(self) -> None:
        """H keeps its true direction: once B′ and L′ are swapped, it acts along L′."""
        sheet = self.sheet
        if self.shape == "strip":
            sheet.evaluate(M_STRIP)
            return
        swap = {"m_B": "m_L", "m_L": "m_B"} if sheet.word("sides") == "swapped" else {}
        along = [swap.get(name, name) for name, load in (("m_B", "H"), ("m_L", "H_L")) if sheet.acts(load)]
        self.evaluate(*(formula for formula in (M_WIDTH, M_LENGTH) if formula.name in along))
        if len(along) == 2:
            sheet.evaluate(OMEGA)
        sheet.evaluate(M_OBLIQUE.with_names(swap) if len(along) == 2 else M_ALONG[along[0]])

    def _weight_term(self) -> float:
        """Past half of the rest, a narrower effective base would be found to carry more."""
        return 0.5 * self["gamma_e"] * self["B_prime"] * self["N_gamma"] * self["g_gamma"]


_EXPONENT = Number(
    "exponent of the inclination factors", "pangkat faktor inklinasi", valid="x > 0", usual="1 to 2"
)

METHOD = Vesic.method(
    "vesic",
    "vesic1973",
    hansen.INPUTS,
    {
        **hansen.RESULTS,
        "N_gamma": replace(CATALOGUE["N_gamma"], valid=None, usual="-2 to 1200"),  # negative on a clay slope
        "m": _EXPONENT,
        "m_B": _EXPONENT.like("m for a load along B′", "nilai $m$ untuk beban searah $B_prime$"),
        "m_L": _EXPONENT.like("m for a load along L′", "nilai $m$ untuk beban searah $L_prime$"),
        "omega": Number(
            "angle of the horizontal load from B",
            "sudut beban horizontal terhadap arah $B$",
            ANGLE,
            "0° <= x <= 90°",
        ),
    },
)
