"""What a sheet records as it calculates. The report is made from these and from nothing else."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypeAlias

from geodoc.algebra.equation import Condition, WordTest
from geodoc.algebra.text import as_typed
from geodoc.calc.namespace import Namespace
from geodoc.calc.tables import Table
from geodoc.calc.values import Step, Value
from geodoc.diagnostics import Position
from geodoc.immutable import immutable
from geodoc.language import Message
from geodoc.project.tree import Scalar
from geodoc.quantities.numbers import Quantity


@dataclass(eq=False, slots=True)
class Setting:
    """A value that the author set where the method would have computed it."""

    value: Value


@dataclass(eq=False, slots=True)
class Finding:
    """A value that a numerical routine found, which has no substitution to show."""

    value: Value


@dataclass(eq=False, slots=True)
class Reading:
    """A value looked up in a table: on a row, or interpolated between two."""

    value: Value
    table: Table
    key: Value | str
    interpolation: Step | None


@dataclass(eq=False, slots=True)
class Outcome:
    left: Step
    relation: str  # the one that is true: the condition's, or its opposite
    right: Step
    holds: bool


@immutable
class Match:
    """A word compared."""

    test: WordTest
    found: str  # "" for an empty cell
    holds: bool


@dataclass(eq=False, slots=True)
class Decision:
    """A condition tested, to choose a branch or, as a check, to give a verdict."""

    label: str
    condition: Condition
    outcomes: list[Outcome]
    holds: bool
    is_check: bool
    index: int | None  # the layer or row that it is about
    row: Namespace | None = None  # and that row itself
    is_repeat: bool = False  # of an earlier check, with the capacity that weak ground below allows
    matches: tuple[Match, ...] = ()

    @property
    def requirement(self) -> str:
        """Gives its condition as it would be typed."""
        return _as_typed(self.condition)

    @property
    def own_verdict(self) -> str | None:
        """Gives the author's word for how it went, if the check has its own two."""
        words = self.condition.verdicts
        return words and words[0 if self.holds else 1]

    @property
    def verdict(self) -> str:
        """Gives the word for the terminal and the results file, which no template rewords."""
        return self.own_verdict or ("AMAN" if self.holds else "TIDAK AMAN")

    @property
    def margin(self) -> tuple[float, float]:
        """Tells how far it is from failing, as a share of its larger side; negative if it fails.

        Against a limit of zero every share is the whole, so the distance itself comes second.
        """
        margins = [(1.0 if match.holds else -1.0, 0.0) for match in self.matches]
        for outcome in self.outcomes:
            left, right = outcome.left.value.number, outcome.right.value.number
            gap = abs(left - right) if outcome.holds else -abs(left - right)
            margins.append((gap / (max(abs(left), abs(right)) or 1), gap))
        return min(margins) if self.condition.needs_all else max(margins)


@lru_cache(maxsize=1024)
def _as_typed(condition: Condition) -> str:
    parts = [
        f"{as_typed(c.left.expression)} {c.relation} {as_typed(c.right.expression)}"
        for c in condition.comparisons
    ]
    return (" and " if condition.needs_all else " or ").join([*map(str, condition.word_tests), *parts])


@dataclass(eq=False, slots=True)
class Iteration:
    name: str
    trials: list[Namespace]  # the last is the one that converged
    damped: bool
    convergence: Decision


# A text is a term in Indonesian, and a tuple holds names.
Detail: TypeAlias = Value | list[Value] | Quantity | int | str | tuple[str, ...]


@immutable
class Caution:
    """A warning. The method's template words it in Indonesian, under its code."""

    code: str
    message: Message  # in English, for the terminal
    position: Position
    text: Scalar | None = None  # the words of an author's own warning
    details: tuple[Detail, ...] = field(default=(), compare=False)  # for each … in its words
    bears_on_safety: bool = True  # so that it qualifies an AMAN


Record: TypeAlias = Step | Setting | Finding | Reading | Decision | Iteration


@dataclass(eq=False, slots=True)
class Journal:
    """What one sheet has recorded, in order."""

    records: list[Record] = field(default_factory=list)  # those that a worked case prints
    tabulated: list[list[Record]] = field(default_factory=list)  # of each row, whose results are in a table
    cautions: list[Caution] = field(default_factory=list)
    omitted: list[str] = field(default_factory=list)  # the labels of what its checks do not cover
    apart: list[list[Record]] = field(default_factory=list)  # those of its records that are an aside's

    @property
    def checks(self) -> list[Decision]:
        return [record for record in self.records if isinstance(record, Decision) and record.is_check]

    @property
    def derived(self) -> list[Value]:
        """Lists what its records compute, find or look up, in order."""
        return [record.value for record in self.records if isinstance(record, Step | Finding | Reading)]

    def add(self, decision: Decision) -> Decision:
        self.records.append(decision)
        return decision

    def for_a_row(self) -> Journal:
        """Starts one with records of its own, and this one's warnings."""
        row = Journal([], self.tabulated, self.cautions, self.omitted, self.apart)
        self.tabulated.append(row.records)
        return row

    def extend(self, inner: Journal) -> None:
        self.records += inner.records
        if inner.cautions is not self.cautions:  # a trial's, which were kept apart
            self.cautions += inner.cautions
            self.tabulated += inner.tabulated
            self.omitted += inner.omitted
            self.apart += inner.apart
