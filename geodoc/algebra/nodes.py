"""Building and taking apart sympy expressions that stay as the author wrote them.

Every typed number is a `Literal`. So sympy's own -1 and 1/2 are free to mean minus, division and
square root: `a - b` is Add(a, Mul(-1, b)), `a/b` is Mul(a, Pow(b, -1)), and `sqrt(a)` is Pow(a, 1/2).
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import Any, TypeAlias

import sympy.core
from sympy.core import Add, AtomicExpr, Mul, Pow, S, Symbol

from geodoc.algebra.functions import FUNCTIONS, Signature, function_of
from geodoc.quantities.digits import Digits
from geodoc.quantities.numbers import Quantity
from geodoc.quantities.units import NO_UNIT, Unit

Expr: TypeAlias = sympy.core.Expr


class Literal(AtomicExpr):  # type: ignore[misc]
    """A number that keeps its digits and its unit."""

    is_commutative = True
    quantity: Quantity
    stands_for: str  # in a substitution, the name of the operand

    def __new__(cls, quantity: Quantity, stands_for: str = "") -> Any:
        node = super().__new__(cls)
        node.quantity, node.stands_for = quantity, stands_for
        return node

    def _hashable_content(self) -> tuple[str, str, str]:
        return self.quantity.digits.literal, self.quantity.unit.label, self.stands_for

    def _sympystr(self, printer: object) -> str:
        return str(self.quantity)


class Word(AtomicExpr):  # type: ignore[misc]
    """A text in quotes. It is a whole side of a condition or an equation, and never part of a sum."""

    is_commutative = True
    text: str

    def __new__(cls, text: str) -> Any:
        node = super().__new__(cls)
        node.text = text
        return node

    def _hashable_content(self) -> tuple[str]:
        return (self.text,)


class BareUnit(Literal):
    """A unit in square brackets with no number before it: one of that unit."""


class Measure(Literal):
    """What `p/[kPa]` becomes when substituted: the number of kPa in p, printed without the unit."""


def number(digits: str, unit: Unit = NO_UNIT) -> Expr:
    return Literal(Quantity(Digits(digits), unit))


ZERO, ONE = number("0"), number("1")


def add(*terms: Expr) -> Expr:
    return Add(*terms, evaluate=False)


def multiply(*factors: Expr) -> Expr:
    return Mul(*factors, evaluate=False)


def power(base: Expr, exponent: Expr) -> Expr:
    return Pow(base, exponent, evaluate=False)


def negate(node: Expr) -> Expr:
    return Mul(S.NegativeOne, node, evaluate=False)


def divisor(node: Expr) -> Expr:
    """Gives the factor of a product that divides by `node`."""
    return power(node, S.NegativeOne)


def root(node: Expr) -> Expr:
    return power(node, S.Half)


def call(name: str, *arguments: Expr) -> Expr:
    return FUNCTIONS[name].node(*arguments, evaluate=False)


def negated(node: Expr) -> Expr | None:
    """Gives the x of -x."""
    return node.args[1] if isinstance(node, Mul) and node.args[0] is S.NegativeOne else None


def terms_of(node: Expr) -> tuple[Expr, ...]:
    return tuple(node.args) if isinstance(node, Add) else (node,)


def divided_by(node: Expr) -> Expr | None:
    """Gives the x of a factor that divides by x."""
    return node.args[0] if isinstance(node, Pow) and node.args[1] is S.NegativeOne else None


def radicand(node: Expr) -> Expr | None:
    return node.args[0] if isinstance(node, Pow) and node.args[1] is S.Half else None


def measured(node: Expr) -> tuple[str, Unit] | None:
    """Gives the name and the unit of `p/[kPa]`."""
    if isinstance(node, Mul) and len(node.args) == 2 and isinstance(node.args[0], Symbol):
        unit = divided_by(node.args[1])
        if isinstance(unit, BareUnit):
            return node.args[0].name, unit.quantity.unit
    return None


def is_zero(node: Expr) -> bool:
    """Tells a bare 0, which is zero in every unit."""
    return type(node) is Literal and node.quantity.unit is NO_UNIT and float(node.quantity.digits) == 0


def is_over_rows(node: Expr) -> bool:
    function = function_of(node)
    return function is not None and function.signature is Signature.OVER_ROWS


def walk(node: Expr) -> Iterator[Expr]:
    yield node
    for argument in node.args:
        yield from walk(argument)


def names_in(node: Expr) -> tuple[str, ...]:
    """Gives the names that an expression uses, in reading order."""
    return tuple(dict.fromkeys(part.name for part in walk(node) if isinstance(part, Symbol)))


def rebuilt(node: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """Gives the same kind of node over changed arguments, and still unevaluated."""
    return node.func(*map(change, node.args), evaluate=False) if node.args else node


def substituted(node: Expr, replacements: Mapping[str, Expr]) -> Expr:
    if isinstance(node, Symbol):
        return replacements.get(node.name, node)
    return rebuilt(node, lambda argument: substituted(argument, replacements))


def renamed(node: Expr, names: Mapping[str, str]) -> Expr:
    return substituted(node, {old: Symbol(new) for old, new in names.items()})


def indexed(name: str, index: object) -> str:
    """Gives the name of a value in one row, such as gamma@2. No author's name holds an @."""
    return f"{name}@{index}"


def written_out(node: Expr, rows: int, columns: frozenset[str]) -> Expr:
    """Writes each sum(), least() and greatest() out in full, with a term for each row."""
    if not is_over_rows(node):
        return rebuilt(node, lambda argument: written_out(argument, rows, columns))
    terms = [renamed(node.args[0], {name: indexed(name, row) for name in columns}) for row in range(rows)]
    if node.func.__name__ == "sum" or rows == 1:
        return add(*terms)
    return call("min" if node.func.__name__ == "least" else "max", *terms)
