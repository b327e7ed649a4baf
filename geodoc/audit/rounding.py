"""What honest rounding can make of a number."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache

from sympy.core import Symbol, pi

from geodoc.algebra import nodes
from geodoc.algebra.evaluate import compiled
from geodoc.algebra.functions import Signature, function_of
from geodoc.algebra.nodes import Expr
from geodoc.calc.values import Origin, Step, Value
from geodoc.diagnostics import Fault
from geodoc.quantities.digits import Digits, is_exact
from geodoc.quantities.numbers import Quantity
from geodoc.quantities.systems import UnitSystem, system_unit, time_unit
from geodoc.quantities.units import Unit

GRAVITY = 9.80665
_ROUNDED_GRAVITY = 9.81 / GRAVITY
_PIS = (math.pi, 3.14, 22 / 7)
_WEIGHTS = {"mg", "g", "kg", "Mg", "t", "ton"}


def window(printed: Quantity) -> tuple[float, float]:
    """Gives the numbers that would be printed so. From three digits on, the rest may also just be cut off."""
    digits, number = printed.digits, printed.number
    zeros = len(digits.literal) - len(digits.literal.rstrip("0")) if digits.place == 0 else 0
    last = 10.0 ** (digits.place + max(0, min(zeros, digits.significant - 3))) * printed.unit.factor
    noise = 1e-9 * abs(number)
    inward = 0.5001 * last + noise
    outward = max(inward, 0.999 * last) if digits.significant >= 3 and not zeros else inward
    return (number - outward, number + inward) if number < 0 else (number - inward, number + outward)


def unseen_roundings(number: float, value: Value, system: UnitSystem) -> Iterator[float]:
    """Gives what an author who does not print this value may have gone on with."""
    usual = system_unit(system, value.unit.dimension, time_unit([value.unit]))
    is_reading = value.origin is Origin.FOUND and is_exact(value.magnitude, Digits(f"{value.magnitude:.5g}"))
    if value.origin in (Origin.COMPUTED, Origin.FOUND) and not is_reading:
        for unit in {value.unit, usual}:
            place = _coarsest_place(number / unit.factor)
            yield from (round(number / unit.factor, more - place) * unit.factor for more in range(5))
    elif not value.unit.same_size(usual):  # an input is rounded only in converting it
        for converted in (number, *with_rounded_gravity(number, value.unit, usual)):
            shown = converted / usual.factor
            yield from (converted, round(shown, max(2, 2 - _magnitude(shown))) * usual.factor)


def with_rounded_gravity(number: float, unit: Unit, wanted: Unit) -> list[float]:
    """Converts it from tons to kN, or back, with g = 9,81."""
    power = _weight_power(unit) - _weight_power(wanted)
    return [number * _ROUNDED_GRAVITY**power] if power else []


def within_the_step(step: Step, numbers: Sequence[float], *, coarsely: bool) -> Iterator[float]:
    """Gives its results with π as 3,14, and with the tangents, brackets or terms in it rounded on the way."""
    parts, names = _parts(step.expression, tuple(step.operands))
    has_pi = any(part is pi for part, _ in parts)
    for taken_pi in _PIS if has_pi else _PIS[:1]:
        for decimals in (None, 4, 3, 2) if coarsely else (None, 3):
            for only_functions in (True, False) if decimals else (True,):
                with suppress(Fault):
                    known = list(numbers)
                    for index, (part, is_function) in enumerate(parts):
                        number = taken_pi if part is pi else compiled(part, names)(known)
                        is_rounded = part is not pi and (is_function or not only_functions)
                        if decimals and is_rounded and index < len(parts) - 1:
                            number = _on_paper(number, part, decimals)
                        known.append(number)
                    yield known[-1]


def _on_paper(number: float, part: Expr, decimals: int) -> float:
    function = function_of(part)
    size = math.radians(1) if function and function.signature is Signature.TO_ANGLE else 1.0
    first = _magnitude(number / size)
    return round(number / size, decimals - first if first < -1 else decimals) * size


@lru_cache(maxsize=1024)
def _parts(expression: Expr, operands: tuple[str, ...]) -> tuple[list[tuple[Expr, bool]], tuple[str, ...]]:
    """Gives each operation from the inside out, in terms of those before it, and whether it is a function."""
    parts: list[tuple[Expr, bool]] = []

    def taken_apart(node: Expr) -> Expr:
        if not node.args and node is not pi:
            return node
        shallow = nodes.rebuilt(node, taken_apart)
        if nodes.divided_by(node) is not None:
            return shallow
        parts.append((shallow, bool(function_of(node)) or nodes.radicand(node) is not None))
        return Symbol(f"#{len(parts) - 1}")

    taken_apart(expression)
    parts = parts or [(expression, False)]
    return parts, (*operands, *(f"#{index}" for index in range(len(parts))))


def _coarsest_place(number: float) -> int:
    """Allows three significant digits, or two decimals where that leaves two; never less than whole units."""
    first = _magnitude(number)
    return min(0, max(first - 2, min(-2, first - 1)))


def _magnitude(number: float) -> int:
    return math.floor(math.log10(abs(number))) if number else 0


def _weight_power(unit: Unit) -> float:
    return sum(power for label, power in unit.parts if label in _WEIGHTS)
