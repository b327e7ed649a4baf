"""A soil's strength, read in one place: from c and phi, c_u, q_u or N, drained or undrained."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

from geodoc.algebra.equation import Equation, equation
from geodoc.algebra.evaluate import compiled
from geodoc.calc.declarations import Choice
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import Layer
from geodoc.calc.soil_kinds import COHESIVE, UNDRAINED_ANGLE
from geodoc.calc.values import Value, default_value
from geodoc.language import msg
from geodoc.quantities.dimensions import STRESS
from geodoc.quantities.systems import system_unit

NAMES = ("c", "phi", "c_u", "q_u")
CHOICE = Choice("strength to take where a layer has both c_u, and c and phi", ("drained", "undrained"))

UNCONFINED = equation("c = q_u/2", form="unconfined")
# Indonesian practice.
CLAY_BY_BLOWS = equation("c = 20/3*N*[kPa]", form="clay_by_blows")
# The lowest of the usual correlations for sand.
SAND_BY_BLOWS = equation("phi = sqrt(20*N)*[deg] + 15°", form="sand_by_blows")
# A cone factor at the safe end of the usual 10 to 20.
CLAY_BY_CONE = equation("c = q_c/20", form="clay_by_cone")


@dataclass(frozen=True)
class Strength:
    """A cohesion and a friction angle. Either may be absent, and is then zero."""

    cohesion: Value | None = None  # c, c_u, or what `formula` turns into it
    friction: Value | None = None
    formula: Equation | None = None

    @property
    def source(self) -> Value:
        """Gives the value that it mainly rests on."""
        source = self.friction if self.kind == "drained" else self.cohesion or self.friction
        assert source
        return source

    @property
    def kind(self) -> str:
        return "drained" if self.phi > 0 else "undrained"

    @property
    def is_total(self) -> bool:
        """Tells whether it holds for quick loading, though a test may have left it a few degrees."""
        return self.phi <= UNDRAINED_ANGLE

    @property
    def c(self) -> float:
        return self._number("c", self.cohesion)

    @property
    def phi(self) -> float:
        return self._number("phi", self.friction)

    def _number(self, name: str, value: Value | None) -> float:
        if value and self.formula and self.formula.name == name:
            return compiled(self.formula.expression, self.formula.operands)([value.number])
        return value.number if value else 0.0

    def rank(self, overburden: float, wedge: float) -> float:
        """Gives a strip's capacity with Vesic's factors, where `wedge` is γ·B. It only compares soils."""
        c, phi = self.c, self.phi
        n_q = math.tan(math.pi / 4 + phi / 2) ** 2 * math.exp(math.pi * math.tan(phi))
        n_c = (n_q - 1) / math.tan(phi) if phi else math.pi + 2
        return c * n_c + overburden * n_q + wedge * (n_q + 1) * math.tan(phi)

    def put_on(self, sheet: Sheet, c: str = "c", phi: str | None = "phi") -> None:
        """Gives a sheet its two values under these names, by a step where they must be derived."""
        zeros = {c: f"0 {system_unit(sheet.scope.system, STRESS).label}", phi: "0°"}
        for general, name, value in (("c", c, self.cohesion), ("phi", phi, self.friction)):
            if name is None:
                continue
            if sheet.parent is None and (earlier := sheet.find(name)):
                sheet.for_the_author.setdefault(name, earlier)
            if value is None:
                sheet.values[name] = default_value(name, zeros[name])
            elif self.formula and self.formula.name == general:
                operand = sheet.row()
                operand.values[self.formula.operands[0]] = value
                operand.evaluate(self.formula, {general: name}, fixed=True)
                sheet.values[name] = operand.values[name]
            else:
                sheet.values[name] = value if value.name == name else value.alias(name=name)


def measured(values: Mapping[str, Value]) -> list[Strength]:
    """Lists the strengths that these properties state in full: that of c and phi first."""
    found = []
    if "c" in values and "phi" in values:
        found.append(Strength(values["c"], values["phi"]))
    if "c_u" in values:
        found.append(Strength(values["c_u"]))
    elif "q_u" in values:
        found.append(Strength(values["q_u"], formula=UNCONFINED))
    return found


def estimated(layer: Layer) -> list[Strength]:
    """Lists a layer's measured strengths, or else those that its other data suggest."""
    values = layer.values
    found = measured(values)
    if "c" not in values and "phi" in values and values["phi"].number:
        found.insert(0, Strength(friction=values["phi"]))
    if found and layer.is_cohesive and "N" in values and not any(it.is_total for it in found):
        found += of_blows(values["N"], layer.kind)
    if found:
        return found
    if "phi_cv" in values:
        return [Strength(friction=values["phi_cv"])]
    if "c" in values:
        return [Strength(values["c"])]
    return of_blows(values["N"], layer.kind) if "N" in values else []


def of_blows(count: Value, kind: str | None) -> list[Strength]:
    """Reads a blow count as clay or as sand, and as both if the kind of soil is not known."""
    clay, sand = Strength(count, formula=CLAY_BY_BLOWS), Strength(friction=count, formula=SAND_BY_BLOWS)
    return [clay, sand] if kind is None else [clay if kind in COHESIVE else sand]


def undrained(strengths: list[Strength]) -> Strength | None:
    """Gives the least of those that have no friction."""
    return min((it for it in strengths if it.kind == "undrained"), key=lambda it: it.c, default=None)


def chosen(sheet: Sheet, strengths: list[Strength]) -> list[Strength]:
    """Keeps those of the kind that the author's `strength` asks for, if there are any."""
    word = sheet.word("strength")
    sheet.scope.read.update(value.name for it in strengths for value in (it.cohesion, it.friction) if value)
    return [it for it in strengths if it.kind == word] or strengths


def in_force(sheet: Sheet, layer: Layer, given: Mapping[str, Value]) -> list[Strength]:
    """Lists the strengths of the layer being calculated, with what the author has `given` in its place."""
    own = layer.values
    if given.keys() >= {"c", "phi"}:
        return measured(given)
    found = measured(own)
    stated = undrained(found)
    if given.keys() & {"c", "phi"}:
        c = given.get("c") or own.get("c")
        phi = given.get("phi") or own.get("phi")
        if c and (phi or stated):
            mixed = Strength(c, phi)
        elif stated and not c:
            mixed = Strength(stated.cohesion, phi, stated.formula)
        else:
            return []
        _warn_if_mixed(sheet, mixed, own, given)
        others = [it for it in found if it.kind == "undrained" and it.cohesion is not own.get("c")]
        found = [mixed, *others] if mixed.kind == "drained" and c else [mixed]
    if replacing := measured({name: given[name] for name in ("c_u", "q_u") if name in given}):
        found = [it for it in found if it.kind == "drained" or it.cohesion is given.get("c")] + replacing
    return found


def _warn_if_mixed(
    sheet: Sheet, mixed: Strength, own: Mapping[str, Value], given: Mapping[str, Value]
) -> None:
    """An undrained cohesion with a drained friction angle counts the soil's strength twice."""
    if not (mixed.c and mixed.phi and mixed.cohesion and mixed.friction):
        return
    if "c" in given:
        is_mixed = "c" in own and mixed.c > own["c"].number * (1 + 1e-9)
    else:
        is_mixed = own["phi"].number == 0 if "phi" in own else "c" not in own
    if is_mixed:
        typed, kept = (mixed.cohesion, mixed.friction) if "c" in given else (mixed.friction, mixed.cohesion)
        message = msg(
            "{typed} is raised, and paired with the layer's {kept}; give both, from one test",
            typed=typed.name,
            kept=kept.name,
        )
        sheet.warn("mixed_strengths", message, typed, kept)


def of_clay(layer: Layer) -> Strength | None:
    """Gives the layer's undrained strength, if it has one or is known to be clay and has an N."""
    return without_friction(estimated(layer)) if layer.is_cohesive or "N" not in layer.values else None


def without_friction(strengths: list[Strength]) -> Strength | None:
    """Gives the least undrained cohesion, leaving out the few degrees that a test may have found with it."""
    found = [it if it.phi == 0 else Strength(it.cohesion) for it in strengths if it.is_total and it.cohesion]
    return undrained(found)
