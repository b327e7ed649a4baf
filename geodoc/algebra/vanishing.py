"""A formula as it reads when some of its quantities are zero."""

from __future__ import annotations

from dataclasses import replace
from functools import cache

from sympy.core import Add, Mul, Pow, Symbol

from geodoc.algebra import nodes
from geodoc.algebra.equation import Equation
from geodoc.algebra.functions import function_of
from geodoc.algebra.nodes import ONE, ZERO, Expr

_AT_ZERO = {"sin": ZERO, "tan": ZERO, "atan": ZERO, "cos": ONE}


@cache
def without(general: Equation, zeros: frozenset[str]) -> Equation:
    """Drops the terms that vanish and the factors that become 1. The formula keeps its number."""
    if not zeros:
        return general
    return replace(general, expression=_reduced(general.expression, zeros), general=general)


def _reduced(node: Expr, zeros: frozenset[str]) -> Expr:
    if zeros.isdisjoint(nodes.names_in(node)):
        return node
    if isinstance(node, Symbol):
        return ZERO
    parts = [_reduced(argument, zeros) for argument in node.args]
    if isinstance(node, Add):
        terms = [part for part in parts if part != ZERO] or [ZERO]
        return nodes.add(*terms) if len(terms) > 1 else terms[0]
    if isinstance(node, Mul) and ZERO in parts:
        return ZERO
    if isinstance(node, Mul) and nodes.negated(node) is None:
        return _product([part for part in parts if part != ONE])
    if isinstance(node, Pow) and (parts[0] == ONE or (parts[0] == ZERO and nodes.divided_by(node) is None)):
        return parts[0]
    function = function_of(node)
    if function and function.name in _AT_ZERO and parts == [ZERO]:
        return _AT_ZERO[function.name]
    return node.func(*parts, evaluate=False)


def _product(factors: list[Expr]) -> Expr:
    if not factors or nodes.divided_by(factors[0]) is not None:
        factors = [ONE, *factors]
    return nodes.multiply(*factors) if len(factors) > 1 else factors[0]
