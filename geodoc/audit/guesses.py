"""What an author may have had for a value, and what a step makes of that."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import product
from math import prod
from typing import TypeVar

from geodoc.audit.claims import Claim
from geodoc.audit.rounding import window
from geodoc.calc.lineage import result_of
from geodoc.calc.values import Step
from geodoc.diagnostics import Fault

_MOST_COMBINATIONS, _MOST_GUESSES = 32, 8

T = TypeVar("T")


@dataclass(frozen=True)
class Guess:
    printed: float  # going on from each number as it is printed, as one does by hand
    kept: float  # with the digits that are not printed, as a spreadsheet does
    low: float
    high: float
    causes: frozenset[Claim] = frozenset()  # the wrong numbers that it rests on

    @classmethod
    def exactly(cls, number: float) -> Guess:
        return cls(number, number, number, number)

    @classmethod
    def as_claimed(cls, claim: Claim, *causes: Claim) -> Guess:
        return cls(claim.quantity.number, claim.quantity.number, *window(claim.quantity), frozenset(causes))

    def covering(self, numbers: Iterable[float]) -> Guess:
        every = [self.low, self.high, *numbers]
        return replace(self, low=min(every), high=max(every))

    def shifted(self, by: float) -> Guess:
        return Guess(self.printed + by, self.kept + by, self.low + by, self.high + by, self.causes)

    def printed_as(self, claim: Claim) -> Guess | None:
        """Gives what is left of it, now that the author is known to print it so."""
        low, high = window(claim.quantity)
        low, high, number = max(low, self.low), min(high, self.high), claim.quantity.number
        if low > high:
            return None
        return Guess(number, min(max(self.kept, low), high), low, high, self.causes).covering([number])


def worked(step: Step, operands: Sequence[Sequence[Guess]]) -> list[tuple[Guess, tuple[Guess, ...]]]:
    """Gives each result, with the operands that give it.

    The first takes all of the author's, the last none.
    """
    combinations = (
        list(product(*operands)) if prod(map(len, operands)) <= _MOST_COMBINATIONS else _few(operands)
    )
    return few_enough([(guess, chosen) for chosen in combinations if (guess := _result(step, chosen))])


def few_enough(guesses: list[T]) -> list[T]:
    return guesses if len(guesses) <= _MOST_GUESSES else [*guesses[: _MOST_GUESSES - 1], guesses[-1]]


def _few(operands: Sequence[Sequence[Guess]]) -> list[tuple[Guess, ...]]:
    return [tuple(guesses[end] for guesses in operands) for end in (0, -1)]


def _result(step: Step, operands: tuple[Guess, ...]) -> Guess | None:
    """Over so small a range a formula runs one way, so its extremes lie at two corners."""
    printed = [operand.printed for operand in operands]
    centre, kept = _tried(step, printed), _tried(step, [operand.kept for operand in operands])
    if centre is None:
        centre = kept
    if centre is None:
        return None
    lowest, highest = list(printed), list(printed)
    for index, operand in enumerate(operands):
        if operand.low < operand.high:
            ends = operand.low, operand.high
            at_low, at_high = (_tried(step, [*printed[:index], end, *printed[index + 1 :]]) for end in ends)
            is_rising = (centre if at_low is None else at_low) <= (centre if at_high is None else at_high)
            lowest[index], highest[index] = ends if is_rising else ends[::-1]
    # On the way between them, too: an absolute value turns at zero.
    between = ([a + (b - a) * part / 8 for a, b in zip(lowest, highest, strict=True)] for part in range(9))
    reached = (
        [number for numbers in between if (number := _tried(step, numbers)) is not None]
        if lowest != highest
        else []
    )
    kept = centre if kept is None else kept
    causes = frozenset(cause for operand in operands for cause in operand.causes)
    return Guess(centre, kept, centre, centre, causes).covering([kept, *reached])


def _tried(step: Step, numbers: list[float]) -> float | None:
    with suppress(Fault):
        return result_of(step, numbers)
    return None
