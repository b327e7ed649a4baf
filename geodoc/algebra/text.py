"""Expressions as one line of text: Python for the results file, the author's syntax for messages."""

from __future__ import annotations

from collections.abc import Callable
from enum import IntEnum

from sympy.core import Add, Mul, Pow, Symbol, pi

from geodoc.algebra import nodes
from geodoc.algebra.functions import function_of
from geodoc.algebra.nodes import BareUnit, Expr, Literal, Measure
from geodoc.quantities.units import DEGREE, NO_UNIT


class Rank(IntEnum):
    """How tightly a printed expression binds. A negative number ranks as a sum."""

    SUM = 1
    PRODUCT = 2
    POWER = 3
    ATOM = 4


_Ranked = tuple[str, Rank]


def as_python(node: Expr) -> str:
    """Writes Python that an unmodified pint evaluates, with `Q` for its Quantity."""
    return _Printer(_python_literal, "**").text(node)


def as_typed(node: Expr) -> str:
    return _Printer(_typed_literal, "^").text(node)


def _plain(literal: Literal) -> _Ranked:
    digits = literal.quantity.digits
    return digits.literal, Rank.SUM if digits.negative else Rank.ATOM


def _python_literal(literal: Literal) -> _Ranked:
    digits, unit = literal.quantity.digits.literal, literal.quantity.unit
    if unit is NO_UNIT:
        return _plain(literal)
    if isinstance(literal, Measure):
        return f'Q({digits}, "{unit.pint_name}")/Q(1, "{unit.pint_name}")', Rank.PRODUCT
    return f'Q({digits}, "{unit.pint_name}")', Rank.ATOM


def _typed_literal(literal: Literal) -> _Ranked:
    (digits, rank), unit = _plain(literal), literal.quantity.unit
    if isinstance(literal, BareUnit):
        return f"[{unit.label}]", Rank.ATOM
    if unit is NO_UNIT:
        return digits, rank
    return digits + ("°" if unit is DEGREE else f" [{unit.label}]"), min(rank, Rank.POWER)


class _Printer:
    def __init__(self, literal: Callable[[Literal], _Ranked], power_sign: str) -> None:
        self.literal, self.power_sign = literal, power_sign

    def text(self, node: Expr, least: Rank = Rank.SUM) -> str:
        text, rank = self.ranked(node)
        return text if rank >= least else f"({text})"

    def ranked(self, node: Expr) -> _Ranked:
        if isinstance(node, Literal):
            return self.literal(node)
        if isinstance(node, Symbol):
            return node.name.replace("@", "_"), Rank.ATOM
        if node is pi:
            return "pi", Rank.ATOM
        if (inner := nodes.negated(node)) is not None:
            return "-" + self.text(inner, Rank.PRODUCT), Rank.SUM
        if (inner := nodes.radicand(node)) is not None:
            return f"sqrt({self.text(inner)})", Rank.ATOM
        if isinstance(node, Add):
            first, *rest = node.args
            start = self.text(first, Rank.PRODUCT if isinstance(first, Add) else Rank.SUM)
            return start + "".join(map(self.term, rest)), Rank.SUM
        if isinstance(node, Mul):
            return "".join(map(self.factor, node.args)).removeprefix("*"), Rank.PRODUCT
        if isinstance(node, Pow):
            return self.power_sign.join(self.text(part, Rank.ATOM) for part in node.args), Rank.POWER
        if function := function_of(node):
            return f"{function.name}({', '.join(map(self.text, node.args))})", Rank.ATOM
        raise TypeError(f"no text for {type(node).__name__}")

    def term(self, node: Expr) -> str:
        inner = nodes.negated(node)
        return (
            " + " + self.text(node, Rank.PRODUCT) if inner is None else " - " + self.text(inner, Rank.PRODUCT)
        )

    def factor(self, node: Expr) -> str:
        inner = nodes.divided_by(node)
        return "*" + self.text(node, Rank.POWER) if inner is None else "/" + self.text(inner, Rank.POWER)
