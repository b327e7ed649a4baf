"""From a sympy expression to printed mathematics: one method for each kind of node.

Brackets come from ranks, in which a negative number counts as a sum and a number with a unit as a product.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache

from sympy.core import Add, Mul, Pow, Symbol, pi

from geodoc.algebra import nodes
from geodoc.algebra.equation import Equation
from geodoc.algebra.functions import Function, Signature, function_of
from geodoc.algebra.nodes import BareUnit, Expr, Literal, Measure
from geodoc.algebra.text import Rank
from geodoc.document import math as m
from geodoc.document.math import Math, Operator, Role
from geodoc.quantities.numbers import Quantity
from geodoc.quantities.units import DEGREE, FROM_SUPERSCRIPT, NO_UNIT, PERCENT, RADIAN, SUPERSCRIPTS, Unit

_Ranked = tuple[Math, Rank]

_PLUS, _MINUS = Operator("+", Role.ADD), Operator("−", Role.ADD)
_NEGATIVE = Operator("−", Role.SIGN)
_SEMICOLON = Operator(";", Role.SEPARATOR)  # a comma would be taken for a decimal one
_FENCES = {"abs": ("|", "|")}
_NAMES = {
    "asin": "arcsin",
    "acos": "arccos",
    "atan": "arctan",
    "ceil": "bulat\N{NO-BREAK SPACE}atas",
    "floor": "bulat\N{NO-BREAK SPACE}bawah",
    "max": "maks",
    "least": "min",
    "greatest": "maks",
}


@cache
def unit_math(unit: Unit) -> Math:
    pieces: list[Math] = []
    for text, raised in re.findall(rf"([^{SUPERSCRIPTS}]+)([{SUPERSCRIPTS}]*)", unit.label):
        power = m.UnitName(raised.translate(FROM_SUPERSCRIPT).replace("-", "−"))
        # Fonts differ in which raised digits they have, but all have ² and ³.
        pieces.append(
            m.UnitName(text + raised) if raised in ("", "²", "³") else m.Superscript(m.UnitName(text), power)
        )
    return pieces[0] if len(pieces) == 1 else m.Group(tuple(pieces))


@dataclass(frozen=True)
class Typesetter:
    symbol: Callable[[str], Math]
    thousands: bool = False
    flat: bool = False  # a/b instead of a stacked fraction, as in an exponent or a sentence
    columns: frozenset[str] = frozenset()  # names that take an index i inside a sum
    operands: Mapping[str, Hashable] = field(default_factory=dict)  # what each name is about, in a step
    has_legend: bool = False  # which says in what unit a formula takes a quantity, so that p/[kPa] is just p

    def of_formula(self, equation: Equation) -> Typesetter:
        return replace(self, has_legend=equation.position is None)

    def __call__(self, node: Expr, least: Rank = Rank.SUM) -> Math:
        math, rank = self._ranked(node)
        return math if rank >= least else m.bracketed(math)

    def quantity(self, quantity: Quantity, about: Hashable = None) -> Math:
        digits, unit = quantity.digits, quantity.unit
        items: list[Math] = [_NEGATIVE] if digits.negative else []
        items.append(m.Numeral(digits.mantissa(self.thousands)))
        if digits.exponent is not None:
            size = m.Numeral(str(abs(digits.exponent)))
            exponent = m.Group((_NEGATIVE, size) if digits.exponent < 0 else (size,))
            items += [Operator("×", Role.MULTIPLY), m.Superscript(m.Numeral("10"), exponent)]
        if unit is not NO_UNIT:
            if unit not in (DEGREE, PERCENT):
                items.append(m.Space())
            items.append(unit_math(unit))
        if len(items) == 1:
            return m.Numeral(digits.mantissa(self.thousands), about=about)
        return m.Group(tuple(items), about=about)

    def _name(self, name: str) -> Math:
        return (
            m.traced(self.symbol(name), self.operands[name]) if name in self.operands else self.symbol(name)
        )

    def _ranked(self, node: Expr) -> _Ranked:
        if isinstance(node, Literal):
            return self._literal(node)
        if isinstance(node, Symbol):
            return self._name(node.name), Rank.ATOM
        if node is pi:
            return m.Letter("π"), Rank.ATOM
        if measured := nodes.measured(node):
            return (
                (self._name(measured[0]), Rank.ATOM)
                if self.has_legend
                else (self._measure(*measured), Rank.PRODUCT)
            )
        if (inner := nodes.negated(node)) is not None:
            return m.row(_NEGATIVE, self(inner, Rank.PRODUCT)), Rank.SUM
        if (inner := nodes.radicand(node)) is not None:
            return m.Root(self(inner)), Rank.POWER
        if isinstance(node, Add):
            return self._sum(node), Rank.SUM
        if isinstance(node, Mul):
            return self._with_its_unit(node) or self._product(node), Rank.PRODUCT
        if isinstance(node, Pow):
            return self._power(*node.args)
        if function := function_of(node):
            return self._call(function, node.args)
        raise TypeError(f"cannot typeset {type(node).__name__}")

    def _measure(self, name: str, unit: Unit) -> Math:
        below = unit_math(unit)
        if unit is DEGREE:  # a lone ° after a slash would be overlooked
            below = m.Group((m.Numeral("1"), below))
        return m.Group((self._name(name), m.SLASH, below if len(unit.parts) == 1 else m.bracketed(below)))

    def _literal(self, node: Literal) -> _Ranked:
        quantity = Quantity(node.quantity.digits, NO_UNIT) if isinstance(node, Measure) else node.quantity
        rank = (
            Rank.ATOM if quantity.unit is NO_UNIT else Rank.POWER if quantity.unit is DEGREE else Rank.PRODUCT
        )
        if quantity.digits.exponent is not None:
            rank = Rank.PRODUCT
        math = self.quantity(quantity, self.operands.get(node.stands_for))
        return math, Rank.SUM if quantity.digits.negative else rank

    def _sum(self, node: Expr) -> Math:
        first, *rest = node.args
        items = [self(first, Rank.PRODUCT if isinstance(first, Add) else Rank.SUM)]
        for term in rest:
            inner = nodes.negated(term)
            items += (
                [_PLUS, self(term, Rank.PRODUCT)] if inner is None else [_MINUS, self(inner, Rank.PRODUCT)]
            )
        return m.row(*items)

    def _with_its_unit(self, node: Expr) -> Math | None:
        """Prints 12*N*[kPa] as 12·N kPa, and a method's atan(x)/[rad] as arctan(x) rad."""
        *factors, last = node.args
        unit = last if isinstance(last, BareUnit) else nodes.divided_by(last)
        if not isinstance(unit, BareUnit) or not (
            unit is last or (self.has_legend and unit.quantity.unit is RADIAN)
        ):
            return None
        if isinstance(factors[-1], Literal) and factors[-1].quantity.unit is not NO_UNIT:
            return None
        is_slashed = self.flat and any(nodes.divided_by(factor) is not None for factor in factors)
        number = self(
            nodes.multiply(*factors) if factors[1:] else factors[0],
            Rank.POWER if is_slashed else Rank.PRODUCT,
        )
        gap = () if unit.quantity.unit in (DEGREE, PERCENT) else (m.Space(),)
        return m.row(_closed(number), m.Group((*gap, unit_math(unit.quantity.unit))))

    def _product(self, node: Expr) -> Math:
        """Reads from the left, a*b/c*d is the fraction ab/c, times d."""
        groups: list[tuple[list[Expr], list[Expr]]] = []
        for factor in node.args:
            if (divisor := nodes.divided_by(factor)) is not None:
                groups[-1][1].append(divisor)
            elif groups and not groups[-1][1]:
                groups[-1][0].append(factor)
            else:
                groups.append(([factor], []))
        items: list[Math] = []
        for index, (above, below) in enumerate(groups):
            if not below:
                part = self._factors(above)
            elif not self.flat:
                part = m.Fraction(self._whole(above), self._whole(below))
            else:
                part = m.row(self._factors(above, before_slash=True), m.SLASH, self._flat_divisor(below))
                if index < len(groups) - 1:
                    part = m.bracketed(part)  # a/b·c could be read as a/(b·c)
            items += [m.TIMES, part]
        return m.row(*items[1:])

    def _whole(self, factors: list[Expr]) -> Math:
        return self(factors[0]) if len(factors) == 1 else self._factors(factors)

    def _flat_divisor(self, factors: list[Expr]) -> Math:
        return self(factors[0], Rank.POWER) if len(factors) == 1 else m.bracketed(self._factors(factors))

    def _factors(self, factors: list[Expr], *, before_slash: bool = False) -> Math:
        printed = [
            self(factor, Rank.POWER if self._holds_slash(factor) else Rank.PRODUCT) for factor in factors
        ]
        if before_slash and isinstance(last := factors[-1], Literal) and len(last.quantity.unit.parts) > 1:
            printed[-1] = self(last, Rank.POWER)
        items: list[Math] = []
        for math, following in zip(printed, [*printed[1:], None], strict=True):
            # In tan φ · B, the B could be taken for part of the argument.
            runs_on = before_slash if following is None else not _starts_afresh(following)
            if runs_on:
                math = _closed(math)
            items += [m.TIMES, math]
        return m.row(*items[1:])

    def _holds_slash(self, node: Expr) -> bool:
        if not isinstance(node, Mul):
            return False
        if nodes.measured(node):
            return not self.has_legend
        if not self.flat:
            return False
        return any(nodes.divided_by(factor) is not None for factor in node.args)

    def _power(self, base: Expr, exponent: Expr) -> _Ranked:
        script, function = replace(self, flat=True)(exponent), function_of(base)
        is_count = isinstance(script, m.Numeral) and script.text.isdigit()
        if function and function.signature is Signature.OF_ANGLE and is_count:
            name, *argument = m.items_of(self(base))
            return m.row(m.Superscript(name, script), *argument), Rank.POWER
        return m.Superscript(self(base, Rank.ATOM), script), Rank.POWER

    def _call(self, function: Function, arguments: tuple[Expr, ...]) -> _Ranked:
        if function.name in _FENCES:
            left, right = _FENCES[function.name]
            return m.Fence(left, self(arguments[0]), right), Rank.ATOM
        if function.name == "exp":
            if _is_too_much_to_raise(arguments[0]):
                return m.row(m.FunctionName("exp"), m.bracketed(self(arguments[0]))), Rank.POWER
            return m.Superscript(
                m.Letter("e", upright=True), replace(self, flat=True)(arguments[0])
            ), Rank.POWER

        name: Math = m.FunctionName(_NAMES.get(function.name, function.name))
        if function.name == "log10":
            name = m.Subscript(m.FunctionName("log"), m.Numeral("10"))
        elif function.signature is Signature.OVER_ROWS:
            name = Operator("∑", Role.SUM) if function.name == "sum" else name
            arguments = (nodes.renamed(arguments[0], {n: nodes.indexed(n, "i") for n in self.columns}),)
        listed = [item for argument in arguments for item in (_SEMICOLON, self(argument))][1:]
        is_bare = len(arguments) == 1 and not arguments[0].args and function.name not in ("ceil", "floor")
        if is_bare and self._ranked(arguments[0])[1] >= Rank.POWER:
            return m.row(name, m.Space(), *listed), Rank.POWER
        return m.row(name, m.bracketed(m.row(*listed))), Rank.POWER


def _is_too_much_to_raise(exponent: Expr) -> bool:
    """A power in a power, or a whole sum over a divisor, is too small to read as a superscript."""
    factors = exponent.args if isinstance(exponent, Mul) else ()
    is_fraction = any(nodes.divided_by(factor) is not None for factor in factors)
    return (is_fraction and any(isinstance(factor, Add) for factor in factors)) or any(
        map(_is_raised, nodes.walk(exponent))
    )


def _is_raised(node: Expr) -> bool:
    function = function_of(node)
    if isinstance(node, Pow):
        return nodes.divided_by(node) is None
    return function is not None and function.name == "exp"


def _starts_afresh(math: Math) -> bool:
    """Tells whether this starts with a function's name, which ends the argument of the function before it."""
    first = m.items_of(math)[0]
    return isinstance(first.base if isinstance(first, m.Superscript | m.Subscript) else first, m.FunctionName)


def _closed(math: Math) -> Math:
    """Puts brackets round the bare argument of a function that ends `math`."""
    items = m.items_of(math)
    if len(items) > 2 and isinstance(items[-2], m.Space):
        return m.row(*items[:-2], m.bracketed(items[-1]))
    return math
