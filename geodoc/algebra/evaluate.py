"""An expression compiled once into a function of numbers, which are in kN, m, s and rad."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from operator import itemgetter

from sympy.core import Add, Mul, Pow, S, Symbol, pi

from geodoc.algebra import nodes
from geodoc.algebra.functions import NOISE, function_of
from geodoc.algebra.nodes import Expr, Literal, Measure
from geodoc.algebra.text import as_typed
from geodoc.diagnostics import Fault
from geodoc.language import msg

Compiled = Callable[[Sequence[float]], float]

_LARGEST = 1e150  # far enough from a float's end that no conversion of units overflows


@lru_cache(maxsize=4096)
def compiled(node: Expr, names: tuple[str, ...]) -> Compiled:
    """Gives a function of the values of `names`. It returns a finite number or raises a Fault."""
    inner = _closure(node, {name: index for index, name in enumerate(names)})

    @lru_cache(maxsize=128)  # in a sweep, most steps repeat those of an earlier case
    def guarded(values: tuple[float, ...]) -> float:
        try:
            result = inner(values)
        except OverflowError:
            raise Fault(msg("a number overflows: it is too large to calculate with")) from None
        if abs(result) >= _LARGEST or math.isnan(result):
            raise Fault(msg("the result is too large to calculate with"))
        if 0 < abs(result) <= 1 / _LARGEST:
            raise Fault(msg("the result is too small to calculate with"))
        return result + 0.0  # no negative zero

    return lambda values: guarded(tuple(values))


def _closure(node: Expr, slots: dict[str, int]) -> Compiled:
    if isinstance(node, Symbol):
        return itemgetter(slots[node.name])
    if not node.args:
        constant = _constant(node)
        return lambda values: constant
    if isinstance(node, Mul):
        return _product(node, slots)
    parts = [_closure(argument, slots) for argument in node.args]
    if isinstance(node, Add):
        return lambda values: _total([part(values) for part in parts])
    function = function_of(node)
    apply = _power if isinstance(node, Pow) else function and function.evaluate
    if not apply:
        raise TypeError(f"cannot evaluate {type(node).__name__}")

    def applied(values: Sequence[float]) -> float:
        arguments = [part(values) for part in parts]
        try:
            return apply(*arguments)
        except Fault as fault:
            raise Fault(
                msg("{part} has no value: {cause}", part=as_typed(node), cause=fault.message)
            ) from None

    return applied


def _constant(node: Expr) -> float:
    if isinstance(node, Literal):
        return float(node.quantity.digits) if isinstance(node, Measure) else node.quantity.number
    return {pi: math.pi, S.NegativeOne: -1.0, S.Half: 0.5}[node]


def _total(terms: list[float]) -> float:
    total, largest = math.fsum(terms), max(map(abs, terms))
    if abs(total) * 10 >= largest:
        return total
    # On paper 0.3 - 0.1 - 0.2 is zero, not -2,8 × 10⁻¹⁷, and 16.6 - 16.4 is 0.2 with no tail.
    return 0.0 if abs(total) < NOISE * largest else round(total, 14 - math.floor(math.log10(largest)))


def _product(node: Expr, slots: dict[str, int]) -> Compiled:
    divisors = [nodes.divided_by(factor) for factor in node.args]
    factors = [
        (_closure(factor if divisor is None else divisor, slots), divisor)
        for factor, divisor in zip(node.args, divisors, strict=True)
    ]

    def multiplied(values: Sequence[float]) -> float:
        result = 1.0
        for factor, divisor in factors:
            if divisor is None:
                result *= factor(values)
            elif denominator := factor(values):
                result /= denominator
            else:
                raise Fault(msg("division by zero: {divisor} is zero", divisor=as_typed(divisor)))
        if not math.isfinite(result):
            raise OverflowError
        return result

    return multiplied


def _power(base: float, exponent: float) -> float:
    if base < 0 and exponent != round(exponent):
        raise Fault(msg("a negative number ({base:.4g}) has no real root", base=base))
    if base == 0 and exponent <= 0:
        raise Fault(msg("zero to this power is a division by zero"))
    return math.pow(base, exponent)
