"""Works one case again from the author's own operands, and judges each claim on the way."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal

from geodoc.audit.claims import Claim
from geodoc.audit.guesses import Guess, few_enough, worked
from geodoc.audit.rounding import unseen_roundings, window, with_rounded_gravity, within_the_step
from geodoc.calc.lineage import is_cited, lineage, original, parents, recomputed
from geodoc.calc.records import Iteration, Outcome
from geodoc.calc.results import Case
from geodoc.calc.values import Step, Value
from geodoc.diagnostics import Fault

Verdict = Literal["agrees", "wrong", "carried"]


@dataclass(eq=False)
class Judgement:
    claim: Claim
    value: Value  # the right one
    is_right: bool  # to its digits
    expected: Guess  # from the author's own operands
    causes: frozenset[Claim]  # a wrong claim is its own

    @property
    def verdict(self) -> Verdict:
        if self.claim in self.causes:
            return "wrong"
        return "carried" if self.causes else "agrees"

    @property
    def is_rounded(self) -> bool:
        """Tells whether it agrees only because of rounding on the way."""
        return not (self.causes or self.is_right)

    @property
    def deviation(self) -> float | None:
        return deviation(self.claim.quantity.number, self.value)


def deviation(number: float, right: Value) -> float | None:
    """Tells how far it is from the right value, as a share of that."""
    return (number - right.number) / abs(right.number) if right.number else None


class Replay:
    """A value has several guesses where a wrong number may have been used, or only misprinted."""

    def __init__(
        self,
        case: Case,
        claims: Iterable[Claim],
        cited: Callable[[Value], list[Guess] | None],
        free: Claim | None = None,
        slacks: dict[str, float] | None = None,
    ) -> None:
        """`cited` gives the guesses for another section's result. `free` is a value that is only tried."""
        self.case, self.cited, self.free = case, cited, free
        self.judgements: dict[Claim, Judgement] = {}  # in the order of the calculation
        self.claimed: dict[Value, list[tuple[Claim, Value]]] = {}
        self.loops = {
            record.trials[-1].values[record.name]: record.convergence.outcomes[0]
            for record in case.sheet.journal.records
            if isinstance(record, Iteration)
        }
        self.slacks = slacks or {tried.name: _slack(tried, test) for tried, test in self.loops.items()}
        self._guesses: dict[Value, list[Guess]] = {}
        for claim in claims:
            if value := claim.value_in(case):
                self.claimed.setdefault(original(value), []).append((claim, value))
        for value in lineage([*case.sheet.values.values(), *self.claimed]):
            if value in self.claimed:
                self.guesses(value)

    def guesses(self, value: Value) -> list[Guess]:
        """Lists what the author may have had: first from all their numbers, and last from no wrong one."""
        for earlier in lineage([value], self._guesses.__contains__):
            if earlier not in self._guesses:
                self._guesses[earlier] = few_enough(list(dict.fromkeys(self._work(earlier))))
        return self._guesses[value]

    def converged_by(self, judgement: Judgement) -> frozenset[Claim] | None:
        """Gives the mistakes by which the author's own numbers converge at this trial, if they do."""
        if not (test := self.loops.get(judgement.value)):
            return None
        left, right = self.guesses(test.left.value), test.right.value.number
        passing = [guess.causes for guess in left if judgement.claim in guess.causes and guess.low <= right]
        return min(passing, key=len) - {judgement.claim} if passing else None

    def _work(self, value: Value) -> list[Guess]:
        if is_cited(value) and (cited := self.cited(value)):
            expected = cited
        elif isinstance(value.basis, Step):
            return self._of_step(value, value.basis)
        elif parents(value):
            return self._guesses[parents(value)[0]]
        else:
            expected = [self._as_found(value)]
        return self._settled(value, expected, lambda coarsely: [])

    def _of_step(self, value: Value, step: Step) -> list[Guess]:
        results = worked(step, [self._guesses[operand] for operand in step.operands.values()])

        def by_hand(coarsely: bool) -> list[Guess]:
            return [
                guess.shifted(number - guess.printed)
                for guess, operands in results
                for number in set(
                    within_the_step(step, [operand.printed for operand in operands], coarsely=coarsely)
                )
            ]

        return self._settled(
            value, [guess for guess, _ in results] or [Guess.exactly(self._own(value))], by_hand
        )

    def _settled(
        self, value: Value, expected: list[Guess], by_hand: Callable[[bool], list[Guess]]
    ) -> list[Guess]:
        if value not in self.claimed:
            return self._unseen(value, expected, by_hand(False))
        shown: list[Guess] = []
        for claim, named in self.claimed[value]:
            shown += self._judge(claim, named, expected + shown, by_hand)
        if any(not guess.causes for guess in shown):
            return sorted(shown, key=lambda guess: not guess.causes)
        return shown + self._unseen(value, expected, [])

    def _judge(
        self, claim: Claim, value: Value, expected: list[Guess], by_hand: Callable[[bool], list[Guess]]
    ) -> list[Guess]:
        low, high = window(claim.quantity)
        right = self._own(original(value))
        fitting = [fit for guess in expected if (fit := guess.printed_as(claim))]
        if is_right := low <= right <= high:
            fitting.append(
                Guess(claim.quantity.number, right, right, right).covering([claim.quantity.number])
            )
        if claim is self.free:
            fitting = [Guess.as_claimed(claim)]
        if not fitting:
            converted = [
                guess.shifted(number - guess.printed)
                for guess in expected
                for number in with_rounded_gravity(guess.printed, value.unit, claim.quantity.unit)
            ]
            fitting = [fit for guess in (*by_hand(True), *converted) if (fit := guess.printed_as(claim))]
        shown = _merged(fitting) or [Guess.as_claimed(claim, claim)]
        causes = min((guess.causes for guess in shown), key=len)
        self.judgements[claim] = Judgement(claim, value, is_right, expected[0], causes)
        return shown

    def _unseen(self, value: Value, expected: list[Guess], by_hand: list[Guess]) -> list[Guess]:
        system, found = self.case.sheet.scope.system, []
        for guess in expected:
            guess = guess.covering(other.printed for other in by_hand if other.causes == guess.causes)
            ends = {guess.low, guess.printed, guess.high}
            found.append(
                guess.covering(number for end in ends for number in unseen_roundings(end, value, system))
            )
        return found

    def _as_found(self, value: Value) -> Guess:
        number = self._own(value)
        slack = self.slacks.get(value.name, 0) * abs(number) if value in self.loops else 0
        return Guess(number, number, number - slack, number + slack)

    def _own(self, value: Value) -> float:
        pins = self.case.sheet.pins
        return pins.displaced.get(value, value.number) if pins and value not in self.loops else value.number


def _merged(guesses: list[Guess]) -> list[Guess]:
    """Keeps one guess for each set of causes."""
    merged: dict[frozenset[Claim], Guess] = {}
    for guess in guesses:
        merged[guess.causes] = merged.get(guess.causes, guess).covering([guess.low, guess.high])
    return list(merged.values())


def _slack(tried: Value, test: Outcome) -> float:
    """Tells by what share another last trial can differ from ours, and meet the same tolerance."""
    gap, step = test.left.value, 0.01 * abs(tried.number)
    with suppress(Fault, ZeroDivisionError):
        growth = max(recomputed(gap, {tried: tried.number + way * step}) - gap.number for way in (1, -1))
        return 0.01 * min(abs((test.right.value.number + gap.number) / growth), 10)
    return 0
