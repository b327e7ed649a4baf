"""A formula as people get it wrong."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from functools import lru_cache

from sympy.core import Add, Mul, Pow, Symbol

from geodoc.algebra import nodes
from geodoc.algebra.dimensions import is_multiple_of_pi
from geodoc.algebra.functions import Signature, function_of
from geodoc.algebra.nodes import Expr, Literal
from geodoc.audit.rounding import GRAVITY
from geodoc.quantities.dimensions import ANGLE

_DEGREE = math.radians(1)

# The kind of slip, the factor in words, and the factor.
FACTORS = [
    *(("times", str(10**power), 10.0**power) for power in (1, 2, 3, 4)),
    *(("over", str(10**power), 10.0**-power) for power in (1, 2, 3, 4)),
    *((kind, "g", g**power) for kind, power in (("times", 1), ("over", -1)) for g in (GRAVITY, 9.81)),
    *(("g_as_ten", "", (10 / GRAVITY) ** power) for power in (1, -1)),
    ("degrees_for_radians", "", 1 / _DEGREE),
    ("radians_for_degrees", "", _DEGREE),
]

# The kind, a factor in words, the part concerned, and the result.
_Change = tuple[str, str, Expr | None, Expr]


@lru_cache(maxsize=256)
def misworkings(expression: Expr) -> list[_Change]:
    """Lists the ways to miswork a step, the likelier first."""
    throughout = [
        (kind, "", None, changed)
        for kind, change in _HABITS.items()
        if (changed := _everywhere(expression, change)) != expression
    ]
    once = [
        found
        for change in (_of_a_habit, _of_terms, _of_factors, _of_a_power, _of_a_limit)
        for found in _in_one_place(expression, change)
    ]
    return throughout + once


def _everywhere(node: Expr, change: Callable[[Expr], Expr]) -> Expr:
    return change(nodes.rebuilt(node, lambda argument: _everywhere(argument, change)))


def _in_one_place(node: Expr, changes: Callable[[Expr], Iterator[_Change]]) -> Iterator[_Change]:
    yield from changes(node)
    for index, argument in enumerate(node.args):
        for kind, detail, part, changed in _in_one_place(argument, changes):
            yield kind, detail, part, _with(node, index, changed)


def _with(node: Expr, index: int, *instead: Expr) -> Expr:
    arguments = (*node.args[:index], *instead, *node.args[index + 1 :])
    return node.func(*arguments, evaluate=False) if instead or len(arguments) > 1 else arguments[0]


def _scaled(node: Expr, factor: float) -> Expr:
    return nodes.multiply(nodes.number(repr(factor)), node)


def _in_mode(size: float) -> Callable[[Expr], Expr]:
    """Tries a calculator that is set to the other unit of angle."""

    def change(node: Expr) -> Expr:
        called = function_of(node)
        signature = called.signature if called else None
        if signature is Signature.OF_ANGLE:
            return _with(node, 0, _scaled(node.args[0], size))
        return _scaled(node, 1 / size) if signature is Signature.TO_ANGLE else node

    return change


def _mixed(fixed: float, varying: float) -> Callable[[Expr], Expr]:
    """Tries π/4 added to a number of degrees, whichever unit the sum is then taken for."""

    def is_fixed(term: Expr) -> bool:
        return is_multiple_of_pi(term) or (
            isinstance(term, Literal) and term.quantity.unit.dimension == ANGLE
        )

    def change(node: Expr) -> Expr:
        if not (isinstance(node, Add) and any(map(is_fixed, node.args))):
            return node
        return nodes.add(*(_scaled(term, fixed if is_fixed(term) else varying) for term in node.args))

    return change


def _logarithm(right: str, taken: str) -> Callable[[Expr], Expr]:
    return lambda node: (
        nodes.call(taken, *node.args) if (f := function_of(node)) and f.name == right else node
    )


_HABITS = {
    "degrees_for_radians": _in_mode(1 / _DEGREE),
    "radians_for_degrees": _in_mode(_DEGREE),
    "pi_added_to_degrees": _mixed(_DEGREE, 1),
    "degrees_added_to_pi": _mixed(1, 1 / _DEGREE),
    "log_for_ln": _logarithm("ln", "log10"),
    "ln_for_log": _logarithm("log10", "ln"),
}


def _of_a_habit(node: Expr) -> Iterator[_Change]:
    yield from (
        (kind, "", None, changed) for kind, change in _HABITS.items() if (changed := change(node)) is not node
    )


def _of_terms(node: Expr) -> Iterator[_Change]:
    for index, term in enumerate(node.args if isinstance(node, Add) else ()):
        bare = term if (inner := nodes.negated(term)) is None else inner
        yield "dropped_term", "", bare, _with(node, index)
        yield "wrong_sign", "", bare, _with(node, index, nodes.negate(term))
        for kind, detail, factor in FACTORS if nodes.names_in(term) else ():
            if detail:
                yield kind, detail, bare, _with(node, index, _scaled(term, factor))


def _of_factors(node: Expr) -> Iterator[_Change]:
    factors = node.args if isinstance(node, Mul) and nodes.negated(node) is None else ()
    for index, factor in enumerate(factors):
        bare = factor if (inner := nodes.divided_by(factor)) is None else inner
        if not isinstance(bare, nodes.BareUnit):
            yield "dropped_factor", "", bare, _with(node, index, nodes.ONE)
    if isinstance(node, Symbol):  # in another unit
        yield from ((kind, detail, node, _scaled(node, factor)) for kind, detail, factor in FACTORS if detail)


def _of_a_power(node: Expr) -> Iterator[_Change]:
    function = function_of(node)
    if isinstance(node, Pow) and nodes.divided_by(node) is None:
        yield "dropped_power", "", node, node.args[0]
    elif function and function.signature is Signature.EXPONENTIAL:
        yield "doubled_exponent", "", node, _with(node, 0, _scaled(node.args[0], 2))


def _of_a_limit(node: Expr) -> Iterator[_Change]:
    if (function := function_of(node)) and function.name in ("min", "max") and len(node.args) == 2:
        yield from (("ignored_limit", "", node, argument) for argument in node.args)
