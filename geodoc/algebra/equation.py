"""Equations and conditions: written once, and the source of both the value and the printed lines."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from itertools import pairwise

from sympy.core import Symbol

from geodoc.algebra import nodes
from geodoc.algebra.nodes import Expr, Word
from geodoc.algebra.parser import parse_statement
from geodoc.diagnostics import Fault, Position
from geodoc.language import msg


@dataclass(frozen=True, eq=False)
class Equation:
    """`name = expression`."""

    name: str
    expression: Expr
    position: Position | None = None  # where an author wrote it; a built-in one has none
    form: str = ""  # which of a method's several equations for this name it is
    general: Equation | None = None  # the formula that this is under other names
    names: Mapping[str, str] = field(default_factory=dict)  # what that formula's names have become

    @cached_property
    def operands(self) -> tuple[str, ...]:
        return nodes.names_in(self.expression)

    @property
    def formula(self) -> Equation:
        """Gives what the report introduces and numbers."""
        return self.general.formula if self.general else self

    def with_names(self, names: Mapping[str, str]) -> Equation:
        """Gives the formula applied to other quantities, as Nq is to both φ′peak and φ′cv."""
        return _with_names(self, tuple(names.items())) if names else self


@cache
def _with_names(general: Equation, pairs: tuple[tuple[str, str], ...]) -> Equation:
    names = dict(pairs)
    name = names.get(general.name, general.name)
    return Equation(
        name, nodes.renamed(general.expression, names), general.position, general.form, general, names
    )


@cache
def special_case(general: Equation, text: str) -> Equation:
    """Makes a formula without its terms that vanish, or its factors that are 1.

    It keeps the formula's number.
    """
    return replace(equation(text), general=general)


def parse_sides(text: str) -> tuple[Expr, Expr]:
    sides, connectives = parse_statement(text)
    if connectives != ["="]:
        hint = (
            msg("a comparison goes under `check:` or `if:`")
            if set(connectives) - {"="}
            else msg("as in A = B*L")
        )
        raise Fault(msg("an equation needs exactly one equals sign"), hint)
    if isinstance(sides[0], Word):
        raise Fault(msg("a word can only be a result"), msg('as in kelas = "lunak"'))
    return sides[0], sides[1]


def equation(text: str, position: Position | None = None, *, form: str = "") -> Equation:
    left, right = parse_sides(text)
    if not isinstance(left, Symbol) or "." in left.name:
        raise Fault(
            msg("the left side must be a name to define"), msg("to solve for an unknown, add `solve: NAME`")
        )
    return Equation(left.name, right, position, form)


# Each with its test and its opposite.
_RELATIONS: dict[str, tuple[Callable[[float, float], bool], str]] = {
    "<": (operator.lt, "≥"),
    "≤": (operator.le, ">"),
    ">": (operator.gt, "≤"),
    "≥": (operator.ge, "<"),
    "=": (operator.eq, "≠"),
    "≠": (operator.ne, "="),
}


def relation_holds(left: float, relation: str, right: float) -> bool:
    # A factor of 2.9999999999999996 is 3 on paper.
    if abs(left - right) <= 1e-13 * max(abs(left), abs(right)):
        left = right
    return _RELATIONS[relation][0](left, right)


def opposite(relation: str) -> str:
    return _RELATIONS[relation][1]


@dataclass(frozen=True, eq=False)
class Comparison:
    left: Equation  # each side is an equation without a name
    relation: str
    right: Equation


@dataclass(frozen=True)
class WordTest:
    """`name == "word"`, `name != "word"` or `"word" in name`. The word "" stands for an empty cell."""

    name: str
    relation: str  # "=", "≠" or "in"
    word: str

    def holds_for(self, found: str) -> bool:
        """Compares without regard to case, or to the spaces between words."""
        own, other = (" ".join(text.casefold().split()) for text in (self.word, found))
        if self.relation == "in":
            return re.search(rf"(?<!\w){re.escape(own)}(?!\w)", other) is not None
        return (own == other) == (self.relation == "=")

    def __str__(self) -> str:
        return (
            f'"{self.word}" in {self.name}'
            if self.relation == "in"
            else f'{self.name} {self.relation} "{self.word}"'
        )


@dataclass(frozen=True, eq=False)
class Condition:
    comparisons: tuple[Comparison, ...]
    needs_all: bool  # joined by `and`, not by `or`
    position: Position | None = None
    word_tests: tuple[WordTest, ...] = ()
    verdicts: tuple[str, str] | None = None  # a check's own words for holding and failing
    is_on_safety: bool = True  # a deadline or a spacing is met, rather than safe

    @property
    def operands(self) -> tuple[str, ...]:
        return tuple(name for c in self.comparisons for name in (*c.left.operands, *c.right.operands))

    def with_names(self, names: Mapping[str, str]) -> Condition:
        return _condition_with_names(self, tuple(names.items())) if names else self


@cache
def _condition_with_names(general: Condition, pairs: tuple[tuple[str, str], ...]) -> Condition:
    comparisons = tuple(
        Comparison(_with_names(c.left, pairs), c.relation, _with_names(c.right, pairs))
        for c in general.comparisons
    )
    return replace(general, comparisons=comparisons)


def condition(text: str, position: Position | None = None) -> Condition:
    """Reads `a <= b`, a chain `a <= x <= b`, or several of them joined by `and` or by `or`."""
    sides, connectives = parse_statement(text)
    # Each side must have a relation beside it, and has one on both sides in a chain. The ends count as joins.
    is_join = [connective in ("and", "or") for connective in ["and", *connectives, "and"]]
    if any(first and second for first, second in pairwise(is_join)):
        raise Fault(msg("expected a comparison"), msg("as in sigma <= 150 [kPa]"))
    chained = any(not first and not second for first, second in pairwise(is_join))
    if "or" in connectives and ("and" in connectives or chained):
        raise Fault(
            msg("a condition cannot mix `or` with `and` or with a chain"), msg("use one `if` inside another")
        )
    comparisons, word_tests = [], []
    pairs = pairwise(Equation("", side, position) for side in sides)
    for (left, right), connective in zip(pairs, connectives, strict=True):
        if connective in ("and", "or"):
            continue
        if isinstance(left.expression, Word) or isinstance(right.expression, Word):
            word_tests.append(_word_test(left.expression, connective, right.expression))
        else:
            comparisons.append(Comparison(left, connective, right))
    return Condition(tuple(comparisons), "or" not in connectives, position, tuple(word_tests))


def _word_test(left: Expr, relation: str, right: Expr) -> WordTest:
    word, name = (left, right) if isinstance(left, Word) else (right, left)
    if not isinstance(name, Symbol) or relation not in ("=", "≠", "in"):
        raise Fault(
            msg("a word is compared with a name"),
            msg('as in jenis == "pasir", jenis != "pasir" or "pasir" in jenis'),
        )
    return WordTest(name.name, relation, word.text)
