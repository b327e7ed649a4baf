"""Chooses the unit of each operand in a line, so that its bare numbers give its bare result."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from math import isclose, prod

from sympy.core import Add, Mul, Pow, Symbol

from geodoc.algebra import nodes
from geodoc.algebra.dimensions import dimension_of, is_multiple_of_pi
from geodoc.algebra.evaluate import compiled
from geodoc.algebra.functions import Signature, function_of
from geodoc.algebra.nodes import Expr, Literal
from geodoc.quantities.dimensions import ANGLE, NUMBER, Dimension
from geodoc.quantities.numbers import Quantity
from geodoc.quantities.systems import UnitSystem, system_unit, time_unit
from geodoc.quantities.units import NO_UNIT, RADIAN, Unit


@dataclass(frozen=True)
class Slot:
    """A place in a line for an operand, or for a constant that has to be converted."""

    source: str | Quantity
    unit: Unit
    is_measure: bool = False  # stands for `p/[kPa]`, and shows its number alone

    @property
    def name(self) -> str:
        return self.source if isinstance(self.source, str) else ""


@dataclass(frozen=True)
class Layout:
    expression: Expr  # in the symbols of `names`, one for each slot
    slots: tuple[Slot, ...]
    unit: Unit  # in which the line gives its result

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(f"#{index}" for index in range(len(self.slots)))


@lru_cache(maxsize=4096)
def lay_out(
    expression: Expr, operands: tuple[tuple[str, Unit], ...], result: Unit, system: UnitSystem
) -> Layout:
    """Operands keep their own units if those fit each other and the result; else all take the system's."""
    return _Planner(expression, dict(operands), result, system).layout()


class _Unfit(Exception):
    pass


class _Planner:
    def __init__(self, expression: Expr, units: dict[str, Unit], result: Unit, system: UnitSystem) -> None:
        self.expression, self.units, self.result, self.system = expression, units, result, system
        constants = [node.quantity.unit for node in nodes.walk(expression) if isinstance(node, Literal)]
        self.time = time_unit([*units.values(), *constants, result])
        self.slots: dict[Slot, Expr] = {}
        self.in_radians: set[Expr] = set()  # the parts of an exponent that has an angle, which has no degrees
        try:
            self.as_they_are = isclose(self.scale(expression), self.size(result), rel_tol=1e-12)
        except (_Unfit, OverflowError, ZeroDivisionError):
            self.as_they_are = False

    def layout(self) -> Layout:
        dimension = self.result.dimension
        radians = self.holds_radians(self.expression) or (
            dimension == ANGLE and self.is_bare_pi(self.expression)
        )
        placed = self.place(self.expression, dimension, radians)
        unit = self.unit_for(self.result, radians)
        return Layout(placed, tuple(self.slots), self.result if unit.same_size(self.result) else unit)

    def size(self, unit: Unit) -> float:
        """Angles go by a rule of their own, so they count as 1 here."""
        if "[angle]" not in unit.dimension:
            return unit.factor
        if unit.dimension != ANGLE:
            raise _Unfit
        return 1.0

    def scale(self, node: Expr) -> float:
        """Gives the size of the unit of a calculator's answer, with the operands as they are."""
        if self.measure(node):
            return 1.0
        if isinstance(node, Symbol | Literal):
            return self.size(self.units[node.name] if isinstance(node, Symbol) else node.quantity.unit)
        scales = [self.scale(argument) for argument in node.args]
        if isinstance(node, Mul):
            return prod(scales)
        if isinstance(node, Pow) and scales[0] != 1 and not nodes.names_in(node.args[1]) and scales[1] == 1:
            return float(scales[0] ** compiled(node.args[1], ())(()))
        if _is_alike(node):
            dimension = dimension_of(node, self.units)
            zero = self.size(system_unit(self.system, dimension, self.time))
            scales = [zero if nodes.is_zero(a) else scale for a, scale in zip(node.args, scales, strict=True)]
        common = scales[0] if _is_alike(node) else 1.0
        if not all(isclose(scale, common, rel_tol=1e-12) for scale in scales):
            raise _Unfit
        return common

    def measure(self, node: Expr) -> Slot | None:
        found = nodes.measured(node)
        if found and self.units[found[0]].dimension == found[1].dimension:
            return Slot(*found, is_measure=True)
        return None

    def is_bare_pi(self, node: Expr) -> bool:
        return is_multiple_of_pi(node) and dimension_of(node, self.units) == NUMBER

    def holds_radians(self, node: Expr) -> bool:
        """Tells whether angles here meet a multiple of π, or a constant in radians, before any function."""
        if isinstance(node, Literal):
            return node.quantity.unit is RADIAN
        if self.measure(node) or (function_of(node) and not _is_alike(node)):
            return False
        if (
            _is_alike(node)
            and dimension_of(node, self.units) == ANGLE
            and any(map(self.is_bare_pi, node.args))
        ):
            return True
        return any(map(self.holds_radians, node.args))

    def holds_an_angle(self, node: Expr) -> bool:
        """Tells whether an angle stands here outside any function."""
        if isinstance(node, Symbol):
            return self.units[node.name].dimension == ANGLE
        return not function_of(node) and any(map(self.holds_an_angle, node.args))

    def unit_for(self, own: Unit, radians: bool) -> Unit:
        if self.as_they_are and own.dimension != ANGLE:
            return own
        return system_unit(self.system, own.dimension, self.time, "rad" if radians else "°")

    def place(self, node: Expr, dimension: Dimension, radians: bool) -> Expr:
        """Puts slots for the operands. A bare zero takes `dimension`, that of the terms beside it."""
        if slot := self.measure(node):
            return self.symbol(slot)
        if isinstance(node, Symbol):
            return self.symbol(Slot(node.name, self.unit_for(self.units[node.name], radians)))
        if nodes.is_zero(node):
            return nodes.number(
                "0", system_unit(self.system, dimension, self.time, "rad" if radians else "°")
            )
        if isinstance(node, Literal):
            own = node.quantity.unit
            unit = self.unit_for(own, radians)
            return (
                type(node)(node.quantity)
                if own is NO_UNIT or own.same_size(unit)
                else self.symbol(Slot(node.quantity, unit))
            )
        if (function := function_of(node)) and not _is_alike(node):
            is_exponent = function.signature is Signature.EXPONENTIAL
            if is_exponent and self.holds_an_angle(node.args[0]):
                self.in_radians.update(nodes.walk(node))
            radians = is_exponent or (radians and node in self.in_radians) or self.holds_radians(node.args[0])
        inner = dimension_of(node, self.units) if _is_alike(node) else NUMBER
        return nodes.rebuilt(node, lambda argument: self.place(argument, inner, radians))

    def symbol(self, slot: Slot) -> Expr:
        return self.slots.setdefault(slot, Symbol(f"#{len(self.slots)}"))


def _is_alike(node: Expr) -> bool:
    """Tells whether all the arguments have the dimension of the result."""
    function = function_of(node)
    return isinstance(node, Add) or (function is not None and function.signature is Signature.ALIKE)
