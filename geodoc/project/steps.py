"""The kinds of step that an author can write."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from sympy.core import Basic

from geodoc.algebra import nodes
from geodoc.algebra.equation import Condition, Equation, WordTest
from geodoc.algebra.nodes import Expr
from geodoc.diagnostics import Position
from geodoc.project.tree import Scalar
from geodoc.quantities.numbers import Quantity

ROW_ABOVE = "i−1"


@dataclass(frozen=True, eq=False)
class Rows:
    """A table's rows, or the soil's layers; perhaps only between two depths."""

    name: Scalar
    top: Equation | None
    bottom: Equation | None


@dataclass(frozen=True, eq=False)
class OwnStep:
    """By itself, a step that only says something."""

    position: Position
    text: Scalar | None

    @property
    def defines(self) -> str | None:
        return None

    @property
    def inner(self) -> tuple[OwnStep, ...]:
        return ()

    @property
    def names(self) -> tuple[str, ...]:
        """Gives every name that this step reads, without those of the steps inside it."""
        of_words = (test.name for test in self.word_tests)
        return (*of_words, *(name for expression in self.expressions for name in nodes.names_in(expression)))

    @property
    def columns_named(self) -> tuple[Scalar, ...]:
        """Gives the columns that it looks up in, tabulates or draws."""
        return ()

    @property
    def word_tests(self) -> tuple[WordTest, ...]:
        return tuple(
            test for it in vars(self).values() if isinstance(it, Condition) for test in it.word_tests
        )

    @property
    def expressions(self) -> tuple[Expr, ...]:
        return _expressions(tuple(vars(self).values()))

    def walk(self) -> Iterator[OwnStep]:
        yield self
        for step in self.inner:
            yield from step.walk()


@dataclass(frozen=True, eq=False)
class Defining(OwnStep):
    name: str

    @property
    def defines(self) -> str:
        return self.name


@dataclass(frozen=True, eq=False)
class Calculate(Defining):
    equation: Equation
    rows: Rows | None


@dataclass(frozen=True, eq=False)
class RunningSum(Calculate):
    """`name = cumulative(term)`. Its equation adds the term to `above`: the name in the row before."""

    term: Equation
    above: str


@dataclass(frozen=True, eq=False)
class Classify(Defining):
    """Its result is a word."""

    word: str


@dataclass(frozen=True, eq=False)
class Solve(Defining):
    left: Expr
    right: Expr
    between: tuple[Equation, ...]  # two bounds, or none


@dataclass(frozen=True, eq=False)
class LookUp(Defining):
    table: Scalar
    column: Scalar  # to search in
    at: Scalar  # the name of the value to search for
    interpolation: str

    @property
    def names(self) -> tuple[str, ...]:
        return (self.at.text,)

    @property
    def columns_named(self) -> tuple[Scalar, ...]:
        return self.column, Scalar(self.position, self.name)


@dataclass(frozen=True, eq=False)
class Iterate(Defining):
    start: Equation
    steps: tuple[OwnStep, ...]
    next: Equation
    tolerance: Quantity

    @property
    def inner(self) -> tuple[OwnStep, ...]:
        return self.steps


@dataclass(frozen=True, eq=False)
class Require(OwnStep):
    condition: Condition


@dataclass(frozen=True, eq=False)
class Warn(OwnStep):
    condition: Condition


@dataclass(frozen=True, eq=False)
class Branch(OwnStep):
    condition: Condition
    then: tuple[OwnStep, ...]
    otherwise: tuple[OwnStep, ...]

    @property
    def inner(self) -> tuple[OwnStep, ...]:
        return self.then + self.otherwise


@dataclass(frozen=True)
class Chart:
    title: Scalar | None
    plot: tuple[Scalar, ...]
    against: Scalar | None  # without it, a bar for each case; or for rows, their depth
    depth_down: bool | None


@dataclass(frozen=True, eq=False)
class ForEach(OwnStep):
    rows: Rows
    steps: tuple[OwnStep, ...]
    columns: tuple[Scalar, ...] = ()  # of its table of results, if the author chooses them
    chart: Chart | None = None

    @property
    def columns_named(self) -> tuple[Scalar, ...]:
        drawn = (*self.chart.plot, self.chart.against) if self.chart else ()
        return (*self.columns, *filter(None, drawn))

    @property
    def inner(self) -> tuple[OwnStep, ...]:
        return self.steps


def _expressions(part: object) -> tuple[Expr, ...]:
    if isinstance(part, Equation):
        return (part.expression,)
    if isinstance(part, Condition):
        return _expressions(tuple(side for it in part.comparisons for side in (it.left, it.right)))
    if isinstance(part, Rows):
        return _expressions((part.top, part.bottom))
    if isinstance(part, tuple):
        return tuple(expression for item in part for expression in _expressions(item))
    return (part,) if isinstance(part, Basic) else ()
