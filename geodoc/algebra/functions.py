"""The functions that an equation may call."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from typing import Any

from sympy.core import Expr

from geodoc.diagnostics import Fault
from geodoc.language import msg

# Two floats this close, relatively, differ only by the rounding errors of binary arithmetic.
NOISE = 1e-14


class Signature(Enum):
    """What a function does to dimensions."""

    OF_ANGLE = auto()  # an angle gives a number
    TO_ANGLE = auto()  # a number gives an angle
    OF_NUMBER = auto()
    EXPONENTIAL = auto()  # a number, or an angle in radians, gives a number
    ALIKE = auto()  # arguments of one dimension give that dimension
    OVER_ROWS = auto()  # written out over a table's rows before it is evaluated


class Call(Expr):  # type: ignore[misc]
    """A function of its arguments, as written. sympy's own would sort those of min, and are slow to load."""

    is_commutative = True

    def __new__(cls, *arguments: Expr, evaluate: bool = False) -> Any:
        return super().__new__(cls, *arguments)


@dataclass(frozen=True)
class Function:
    name: str
    signature: Signature
    evaluate: Callable[..., float] | None = None
    inverse: str | None = None

    @cached_property
    def node(self) -> type[Call]:
        return type(self.name, (Call,), {})


def _sin(angle: float) -> float:
    result = math.sin(angle)
    return 0.0 if abs(result) < NOISE * min(abs(angle), 100) else result


def _cos(angle: float) -> float:
    result = math.cos(angle)
    return 0.0 if abs(result) < NOISE * min(abs(angle), 100) else result


def _tan(angle: float) -> float:
    if _cos(angle) == 0:
        raise Fault(msg("the tangent of a right angle is infinite"))
    return _sin(angle) / _cos(angle)


def _cot(angle: float) -> float:
    if _sin(angle) == 0:
        raise Fault(msg("the cotangent of zero is infinite"))
    return _cos(angle) / _sin(angle)


def _logarithm(function: Callable[[float], float]) -> Callable[[float], float]:
    def guarded(number: float) -> float:
        if number < 0:
            raise Fault(msg("the logarithm of a negative number does not exist"))
        if number == 0:
            raise Fault(msg("the logarithm of zero does not exist"))
        return 0.0 if abs(number - 1) < NOISE else function(number)

    return guarded


def _arc(function: Callable[[float], float]) -> Callable[[float], float]:
    def guarded(number: float) -> float:
        if abs(number) > 1 + NOISE:
            raise Fault(msg("no angle has a sine or cosine of {number:.4g}", number=number))
        return function(max(-1.0, min(1.0, number)))

    return guarded


def _whole(function: Callable[[float], int]) -> Callable[[float], float]:
    # 0.3/0.1 is 2.9999999999999996 in binary, and its floor must still be 3.
    return lambda x: float(round(x) if abs(x - round(x)) < NOISE * abs(x) else function(x))


FUNCTIONS = {
    function.name: function
    for function in [
        Function("sin", Signature.OF_ANGLE, _sin, "asin"),
        Function("cos", Signature.OF_ANGLE, _cos, "acos"),
        Function("tan", Signature.OF_ANGLE, _tan, "atan"),
        Function("cot", Signature.OF_ANGLE, _cot),
        Function("asin", Signature.TO_ANGLE, _arc(math.asin), "sin"),
        Function("acos", Signature.TO_ANGLE, _arc(math.acos), "cos"),
        Function("atan", Signature.TO_ANGLE, math.atan, "tan"),
        Function("sinh", Signature.OF_NUMBER, math.sinh),
        Function("cosh", Signature.OF_NUMBER, math.cosh),
        Function("tanh", Signature.OF_NUMBER, math.tanh),
        Function("exp", Signature.EXPONENTIAL, math.exp, "ln"),
        Function("ln", Signature.OF_NUMBER, _logarithm(math.log), "exp"),
        Function("log10", Signature.OF_NUMBER, _logarithm(math.log10)),
        Function("ceil", Signature.OF_NUMBER, _whole(math.ceil)),
        Function("floor", Signature.OF_NUMBER, _whole(math.floor)),
        Function("abs", Signature.ALIKE, abs),
        Function("min", Signature.ALIKE, min),
        Function("max", Signature.ALIKE, max),
        Function("sum", Signature.OVER_ROWS),
        Function("cumulative", Signature.OVER_ROWS),  # which `each` rewrites
        Function("least", Signature.OVER_ROWS),
        Function("greatest", Signature.OVER_ROWS),
    ]
}
OTHER_NAMES = {
    **{"arcsin": "asin", "arccos": "acos", "arctan": "atan", "arctg": "atan"},
    **{"tg": "tan", "ctg": "cot", "cotg": "cot", "log": "log10", "maks": "max", "akar": "sqrt"},
}
INVERSES = {"sin": "asin", "cos": "acos", "tan": "atan"}  # which a calculator's keys write as tan⁻¹

_BY_NODE = {function.node: function for function in FUNCTIONS.values()}


def function_of(node: Expr) -> Function | None:
    return _BY_NODE.get(type(node))
