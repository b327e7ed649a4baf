"""Solving an equation for one name, the way it is done by hand.

sympy's `solve` would reorder and expand the author's terms, and can run for minutes on a short input.
"""

from __future__ import annotations

from sympy.core import Add, Mul, Pow, Symbol

from geodoc.algebra import nodes
from geodoc.algebra.functions import function_of
from geodoc.algebra.nodes import ONE, ZERO, Expr

_Polynomial = dict[int, Expr]  # the coefficient of each power of the unknown
_TWO, _FOUR = nodes.number("2"), nodes.number("4")


def rearranged(left: Expr, right: Expr, unknown: str) -> list[Expr]:
    """Gives the formulas that may give the unknown: one, two for a quadratic, or none if there is no formula.

    An even root or an arc function is given by its principal value.
    """
    if _count(left, unknown) + _count(right, unknown) == 1:
        inner, outer = (left, right) if _count(left, unknown) else (right, left)
        isolated = _isolated(inner, outer, unknown)
        return [] if isolated is None else [isolated]
    polynomial = _polynomial(_sum(left, _minus(right)), unknown)
    if not polynomial:
        return []
    # Multiplied through by the lowest power, it must be a·x² + b·x + c = 0.
    lowest = min(polynomial)
    if lowest > 0 or max(polynomial) - lowest > 2:
        return []
    c, b, a = polynomial[lowest], polynomial.get(lowest + 1), polynomial.get(lowest + 2)
    if a is None:
        return [] if b is None else [_over(_minus(c), b)]
    if b is None:
        return [nodes.root(_over(_minus(c), a))]
    positive_b = b if (inner_b := nodes.negated(b)) is None else inner_b
    radical = nodes.root(_sum(nodes.power(positive_b, _TWO), _minus(_times(_FOUR, a, c))))
    return [_over(_sum(_minus(b), signed), _times(_TWO, a)) for signed in (radical, _minus(radical))]


def _count(node: Expr, unknown: str) -> int:
    return sum(isinstance(part, Symbol) and part.name == unknown for part in nodes.walk(node))


def _isolated(inner: Expr, outer: Expr, unknown: str) -> Expr | None:
    """Undoes the operations round the unknown in `inner = outer`, from the outside in."""
    if isinstance(inner, Symbol):
        return outer
    holder = next(argument for argument in inner.args if _count(argument, unknown))
    others = [argument for argument in inner.args if argument is not holder]
    function = function_of(inner)
    if nodes.negated(inner) is not None:
        outer = _minus(outer)
    elif isinstance(inner, Add):
        if (subtracted := nodes.negated(holder)) is not None:
            holder, outer = subtracted, _sum(*others, _minus(outer))
        else:
            outer = _sum(outer, *map(_minus, others))
    elif isinstance(inner, Mul):
        above = [factor for factor in others if nodes.divided_by(factor) is None]
        below = [divisor for factor in others if (divisor := nodes.divided_by(factor)) is not None]
        if (divisor := nodes.divided_by(holder)) is not None:
            holder, outer = divisor, _over(_times(*above), _times(outer, *below))
        else:
            outer = _over(_times(outer, *below), _times(*above))
    elif nodes.radicand(inner) is not None:
        outer = nodes.power(outer, _TWO)
    elif isinstance(inner, Pow) and holder is inner.args[0]:
        outer = nodes.root(outer) if others[0] == _TWO else nodes.power(outer, _over(ONE, others[0]))
    elif isinstance(inner, Pow):
        outer = _over(nodes.call("ln", outer), nodes.call("ln", others[0]))
    elif function and function.inverse:
        outer = nodes.call(function.inverse, outer)
    elif function and function.name == "log10":
        outer = nodes.power(nodes.number("10"), outer)
    elif function and function.name == "cot":
        outer = nodes.call("atan", _over(ONE, outer))
    else:
        return None
    return _isolated(holder, outer, unknown)


def _polynomial(node: Expr, unknown: str) -> _Polynomial | None:
    """Collects like powers of the unknown, negative ones too, or gives None."""
    if not _count(node, unknown):
        return {} if nodes.is_zero(node) else {0: node}
    if isinstance(node, Symbol):
        return {1: ONE}
    if (inner := nodes.negated(node)) is not None:
        found = _polynomial(inner, unknown)
        return found and {degree: _minus(coefficient) for degree, coefficient in found.items()}
    if (inner := nodes.divided_by(node)) is not None:
        found = _polynomial(inner, unknown)
        return {-n: _over(ONE, c) for n, c in found.items()} if found and len(found) == 1 else None
    if isinstance(node, Pow) and node.args[1] == _TWO:
        found = _polynomial(node.args[0], unknown)
        return found and _multiplied(found, found)
    if not isinstance(node, Add | Mul):
        return None
    result: _Polynomial | None = {} if isinstance(node, Add) else {0: ONE}
    for argument in node.args:
        part = _polynomial(argument, unknown)
        if part is None or result is None:
            return None
        result = _added(result, part) if isinstance(node, Add) else _multiplied(result, part)
    return result or None


def _added(first: _Polynomial, second: _Polynomial) -> _Polynomial:
    return first | {n: _sum(first[n], c) if n in first else c for n, c in second.items()}


def _multiplied(first: _Polynomial, second: _Polynomial) -> _Polynomial | None:
    result: _Polynomial = {}
    for n, c in first.items():
        result = _added(result, {n + m: _times(c, d) for m, d in second.items()})
    return result if all(abs(degree) <= 2 for degree in result) and _is_small(result) else None


def _is_small(polynomial: _Polynomial) -> bool:
    return sum(1 for coefficient in polynomial.values() for _ in nodes.walk(coefficient)) < 500


def _minus(node: Expr) -> Expr:
    if nodes.is_zero(node):
        return node
    if isinstance(node, Add):
        return _sum(*map(_minus, node.args))
    return nodes.negate(node) if (inner := nodes.negated(node)) is None else inner


def _sum(*terms: Expr) -> Expr:
    flat = [inner for term in terms for inner in nodes.terms_of(term) if not nodes.is_zero(inner)]
    return nodes.add(*flat) if flat else ZERO


def _times(*factors: Expr) -> Expr:
    signs = [nodes.negated(factor) for factor in factors]
    unsigned = [factor if inner is None else inner for factor, inner in zip(factors, signs, strict=True)]
    kept = [factor for factor in unsigned if factor != ONE]
    if not kept or nodes.divided_by(kept[0]) is not None:
        kept.insert(0, ONE)
    result = nodes.multiply(*kept)
    return nodes.negate(result) if sum(inner is not None for inner in signs) % 2 else result


def _over(above: Expr, below: Expr) -> Expr:
    if (inner := nodes.negated(below)) is not None:
        return _over(_minus(above), inner)
    return above if below == ONE else nodes.multiply(above, nodes.divisor(below))
