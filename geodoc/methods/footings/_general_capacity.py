"""The general bearing-capacity equation, to which Meyerhof, Hansen and Vesic each bring their factors."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from copy import copy
from functools import cache
from typing import ClassVar, Self

from geodoc.algebra.equation import Condition, Equation, condition, equation, special_case
from geodoc.calc.catalogue import quantities
from geodoc.calc.declarations import Declared, Number
from geodoc.calc.ground import Ground
from geodoc.calc.method import Method
from geodoc.calc.sheet import Sheet
from geodoc.language import msg
from geodoc.methods._shared import beneath, both_ways, footing, loads, rankine
from geodoc.methods.footings import _doubts, _effective_base

# Meyerhof (1963), Hansen (1970) and Vesic (1973) agree on these.
N_Q = equation("N_q = K_p*exp(pi*tan(phi))")
N_C = equation("N_c = (N_q - 1)*cot(phi)")
N_C_UNDRAINED = equation("N_c = pi + 2", form="undrained")

RESISTANCE = equation("H_max = V*tan(phi) + c_a*A_prime")
RESISTS = condition("H <= H_max")
LESSER = equation("q_ult = min(q_ult_shaped, q_ult_unshaped)", form="lesser")
PRESSURE = equation("sigma = V/A_prime")

_TERMS = {"c": "c*N_c", "q": "q*N_q", "gamma": "0.5*gamma_e*B_prime*N_gamma"}


def _sum_of_terms(terms: Iterable[str], factors: Iterable[str]) -> str:
    names = list(factors)
    return " + ".join("*".join([_TERMS[t], *(f for f in names if f.endswith(f"_{t}"))]) for t in terms)


@cache
def _formula(factors: tuple[str, ...]) -> Equation:
    return equation(f"q_ult = {_sum_of_terms(_TERMS, factors)}")


@cache
def _constant(name: str, number: int) -> Equation:
    return equation(f"{name} = {number}")


class GeneralCapacity(ABC):
    """One case. A factor that an author's method does not evaluate is 1, and stays out of the equation."""

    FAMILIES = "sdi"  # shape, depth, inclination; some add ground and base
    N_GAMMA: ClassVar[Equation]
    BRANCHES: ClassVar[tuple[str, ...]]
    USES_K_P = False  # other than for N_q

    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.shape = sheet, footing.plan(sheet)
        self.names: dict[str, str] = {}  # B for B′ under a central load, and the like
        self.applied: set[str] = set()

    @classmethod
    def method(
        cls, name: str, source: str, inputs: Mapping[str, Declared], results: Mapping[str, Number]
    ) -> Method:
        """Declares one author's method, with the inputs and results that the others lack."""
        return Method(
            name=name,
            procedure=lambda sheet: cls(sheet).run(),
            example=footing.EXAMPLE,
            inputs={**_INPUTS, **inputs},
            results={**_RESULTS, **quantities(*cls.all_factors()), **results},
            intermediates=footing.INTERMEDIATES,
            notes={"weight": ("drives",), "sides": ("swapped",), **beneath.NOTES, **both_ways.NOTES},
            checks=footing.CHECKS,
            omissions=footing.OMISSIONS | _doubts.INSTABILITY,
            rows=(*beneath.ROWS, *both_ways.ROWS),
            branches=(*footing.BRANCHES, "swapped", "resists", *cls.BRANCHES),
            figures={"footing": "footings"},
            sources=tuple(dict.fromkeys([source, "vesic1973"])),
            kin=("meyerhof", "hansen", "vesic"),
            headline=footing.HEADLINE,
            capacities=("q_all",),
            gained=(*footing.GAINED, *both_ways.GAINED, "q_0", "s_q_rule"),
        )

    @classmethod
    def all_factors(cls) -> tuple[str, ...]:
        return tuple(f"{family}_{term}" for family in cls.FAMILIES for term in _TERMS)

    def run(self) -> None:
        sheet, site = self.sheet, Ground(self.sheet)
        site.rest_on("Df")
        loads.require_units(sheet, self.shape)
        self.names |= _effective_base.measure(sheet, self.shape)
        footing.overburden(sheet, site)
        ways = both_ways.strengths(sheet, site.layer_at("Df"))
        both_ways.take_the_weaker(sheet, ways, lambda trial: self._on(trial).ultimate(site))
        self.ultimate(site)
        sheet.evaluate(footing.ALLOWABLE)
        footing.check_bearing(sheet, self.shape, PRESSURE.with_names(self.names))
        sides = {side: self.names.get(f"{side}_prime", f"{side}_prime") for side in ("B", "L")}
        base = footing.base_of(sheet, self.shape, ways, sides)
        footing.check_the_ground_below(sheet, base)
        beneath.warn_if_undrained_governs(sheet, base, site.layer_at("Df"))
        _doubts.warn_of_weak_cover(sheet, base, [name for name in self.applied if name.startswith("d_")])
        _doubts.warn_of_instability(sheet, self.names.get("H"))

    def ultimate(self, site: Ground) -> None:
        """Finds q_ult, with the strength that is on the sheet."""
        self.choose_angle()
        self._bearing_factors()
        self._unit_weight(site)
        self._horizontal_load()
        active = [family for family, (applies, _) in self.families().items() if applies]
        for family in active:
            self.families()[family][1]()
        self._dismiss_the_rest(active)
        self._capacity()

    def _on(self, trial: Sheet) -> Self:
        """Gives the same footing, to calculate with another strength."""
        other = copy(self)
        other.sheet, other.names, other.applied = trial, dict(self.names), set()
        return other

    # What each author supplies

    def choose_angle(self) -> None:
        """The friction angle is the one measured, unless an author says otherwise."""
        self.sheet.value("phi")

    def weight_factor(self) -> Equation:
        return _constant("N_gamma", 0) if self.is_undrained else self.N_GAMMA

    @abstractmethod
    def shape_factors(self) -> None: ...

    @abstractmethod
    def depth_factors(self) -> None: ...

    @abstractmethod
    def inclination_factors(self) -> None: ...

    def families(self) -> dict[str, tuple[bool, Callable[[], None]]]:
        """Tells for each family of factors whether it applies to this case, and what evaluates it."""
        return {
            "s": (self.shape != "strip", self.shape_factors),
            "d": (self["Df"] > 0, self.depth_factors),
            "i": ("H" in self.names, self.inclination_factors),
        }

    def factors(self) -> dict[str, int]:
        """Gives the factors of this case's equation, with the value of each when it does not apply."""
        return {name: 1 for name in self.all_factors() if name.partition("_")[2] in self.terms}

    def capacity_equation(self, name: str, factors: list[str]) -> Equation:
        return special_case(_formula(self.all_factors()), f"{name} = {_sum_of_terms(self.terms, factors)}")

    # What they work with

    def __getitem__(self, name: str) -> float:
        return self.sheet[self.names.get(name, name)]

    @property
    def is_undrained(self) -> bool:
        return self["phi"] == 0

    @property
    def terms(self) -> list[str]:
        """Names those of the three that do not vanish."""
        acting = {"c": self["c"] > 0, "q": True, "gamma": self["N_gamma"] != 0}
        return [term for term, acts in acting.items() if acts]

    def evaluate(self, *equations: Equation) -> None:
        """The factors of a term that vanishes are passed over."""
        for formula in equations:
            is_factor = formula.name in self.all_factors()
            if not is_factor or formula.name.partition("_")[2] in self.terms:
                number = self.sheet.evaluate(formula, self.names)
                self.applied.add(formula.name)
                if is_factor and number < 0:
                    self.refuse(formula.name)

    def decide(self, label: str, test: Condition) -> bool:
        return self.sheet.decide(label, test.with_names(self.names))

    def refuse(self, result: str) -> None:
        """A factor or a capacity has run out, and the formula's range with it."""
        causes = {"i": ["H", "H_L"], "g": ["beta"], "b": ["eta"]}.get(
            result[0], ["H", "H_L", "beta", "eta", "c"]
        )
        cause = next(filter(self.sheet.acts, causes), causes[-1])
        value = self.sheet.value(result).printed
        hint = msg(
            "the base cannot carry this: with this {cause}, {result} = {value}",
            cause=cause,
            result=result,
            value=value,
        )
        raise self.sheet.refusal(cause, hint)

    # The steps that they share

    def _bearing_factors(self) -> None:
        replaced = self.sheet.scope.replacements.values()
        if not self.is_undrained or self.USES_K_P or any("K_p" in formula.operands for formula in replaced):
            self.evaluate(rankine.PASSIVE)
        self.evaluate(*((_constant("N_q", 1), N_C_UNDRAINED) if self.is_undrained else (N_Q, N_C)))
        self.evaluate(self.weight_factor())

    def _unit_weight(self, site: Ground) -> None:
        if self["N_gamma"] == 0 and "q_ult" not in self.sheet.scope.replacements:
            return
        if self["N_gamma"] < 0:  # the soil's weight drives the failure, so water must not relieve it
            self.sheet.options["weight"] = "drives"
            self.sheet.evaluate(footing.MOIST_WEIGHT)
            return
        beyond_water, between = footing.WATER_RULES[self.sheet.option("water_rule")]
        width = {"B": self.names["B"]} if "B" in self.names else {}
        footing.unit_weight(self.sheet, site, beyond_water.with_names(width), between.with_names(width))

    def _horizontal_load(self) -> None:
        sheet = self.sheet
        if not (load := loads.horizontal(sheet)):
            return
        self.names["H"] = load
        if not sheet.has("c_a"):
            self.names["c_a"] = "c"
        elif sheet["c_a"] > sheet["c"] * (1 + 1e-12):
            raise sheet.refusal("c_a", msg("the adhesion c_a cannot exceed the cohesion c"))
        # The base slides at the angle that was measured, whichever one the capacity takes.
        sheet.evaluate(RESISTANCE, {name: new for name, new in self.names.items() if name != "phi"})
        if not self.decide("resists", RESISTS):
            acting, most = (sheet.value(name).printed for name in (load, "H_max"))
            message = msg(
                "the horizontal load {load} = {acting} is past the {most} that the base can carry",
                load=load,
                acting=acting,
                most=most,
            )
            raise sheet.refusal("H" if sheet.acts("H") else "H_L", message, msg("the footing would slide"))

    def _dismiss_the_rest(self, active: list[str]) -> None:
        sheet = self.sheet
        for name, neutral in self.factors().items():
            if name in self.applied:
                continue
            if sheet.supplied(name) or (name in sheet.scope.replacements and name[0] in active):
                self.evaluate(_constant(name, neutral))
            else:
                sheet.put(name, neutral)

    def _capacity(self) -> None:
        factors = [name for name in self.factors() if name in self.applied]
        unshaped = [name for name in factors if name[0] != "s"]
        # Shape factors are not meant for an inclined load, but to drop s_gamma could raise the capacity.
        if "H" in self.names and unshaped != factors and self.sheet.needs("q_ult_shaped", LESSER):
            self.evaluate(self.capacity_equation("q_ult_shaped", factors))
            self.evaluate(self.capacity_equation("q_ult_unshaped", unshaped), LESSER)
        else:
            self.evaluate(self.capacity_equation("q_ult", factors))
        if self["q_ult"] <= 0:
            self.refuse("q_ult")


_INPUTS = {
    **footing.INPUTS,
    **loads.INPUTS,
    **both_ways.INPUTS,
    **footing.SURFACE_LOAD,
    **quantities("c_a"),
    "water_rule": footing.WATER_RULE,
}
_RESULTS = {
    **footing.RESULTS,
    **loads.RESULTS,
    **quantities("B_prime", "L_prime", "A_prime", "K_p", "N_c", "H_max", "q_ult_shaped", "q_ult_unshaped"),
}
