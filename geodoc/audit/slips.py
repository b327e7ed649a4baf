"""The usual slips. One is named only if it reproduces the author's number, and that is no coincidence."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal

from geodoc.algebra.nodes import Expr
from geodoc.audit.misworking import FACTORS, misworkings
from geodoc.audit.replay import Judgement, Replay
from geodoc.audit.rounding import window
from geodoc.calc.ground import BUOYANT
from geodoc.calc.lineage import lineage, original, recomputed, result_of
from geodoc.calc.values import Step, Value
from geodoc.diagnostics import Fault
from geodoc.quantities.digits import Digits

_MOST_STEPS = 40  # behind a claim, in which an unseen slip is sought
_MOST_OPERANDS = 30
_NEARBY, _COINCIDENCE = 0.2, 0.1
_SEVERAL = 3

Rivals = Callable[[str], Iterable[tuple[str, str, float]]]  # for a name: the kind, which one, and its number


@dataclass(frozen=True)
class Slip:
    kind: str
    detail: str = ""  # a factor, a method, or an option as "shape: strip"
    part: Expr | None = None  # of the formula
    within: Value | None = None  # the earlier value in which it was made, if not the claimed one

    @property
    def sameness(self) -> tuple[object, ...]:
        """Gives a key that is equal for the same slip in two cases."""
        return self.kind, self.detail, self.part, self.within and self.within.name


_Tried = tuple[Slip, float]


@dataclass(frozen=True)
class Suspects:
    fitting: list[Slip]  # all that reproduce the number, the likelier first
    telling: Slip | None  # the first that would not do so by chance


def suspects(judgement: Judgement, replay: Replay, rivals: Rivals) -> Suspects:
    claimed, expected = judgement.claim.quantity, judgement.expected
    low, high = window(claimed)
    reach = min(_NEARBY * abs(claimed.number), abs(claimed.number - expected.printed))
    search, fitting = _Search(original(judgement.value), replay, rivals), []
    for stage in (search.in_the_number, search.in_the_step, search.in_the_weights, search.earlier):
        tried = [pair for side in ("printed", "kept") for pair in stage(judgement, side)]
        nearby = {slip for slip, number in tried if abs(number - claimed.number) <= reach}
        fits = [pair for pair in tried if low <= pair[1] <= high]
        fitting += [slip for slip, _ in fits]
        # With few digits, or many slips that land nearby, one of them would fit by chance.
        crowd = len(nearby.difference(fitting)) + 1
        is_rare = crowd * (high - low) <= _COINCIDENCE * 2 * reach
        for slip, number in fits:
            if is_rare or math.isclose(number, claimed.number, rel_tol=1e-9):
                return Suspects(fitting, slip)
    return Suspects(fitting, None)


def common_slip(cases: list[tuple[float, Suspects]]) -> Slip | None:
    """A slip that is too loose a fit for one number is telling if it alone fits each of several."""
    if len({number for number, _ in cases}) < _SEVERAL:
        return None
    kinds = set.intersection(*({slip.sameness for slip in found.fitting} for _, found in cases))
    return next(slip for slip in cases[0][1].fitting if slip.sameness in kinds) if len(kinds) == 1 else None


class _Search:
    def __init__(self, target: Value, replay: Replay, rivals: Rivals) -> None:
        self.target, self.replay, self.rivals = target, replay, rivals
        self.behind = lineage([target], lambda value: value is not target and value in replay.claimed)[:-1]

    def in_the_number(self, judgement: Judgement, side: str) -> Iterator[_Tried]:
        number, claimed = getattr(judgement.expected, side), judgement.claim.quantity
        yield from ((Slip(kind, detail), number * factor) for kind, detail, factor in FACTORS)
        low, high = window(claimed)
        for swapped in _swapped(claimed.digits):
            if low <= number + claimed.number - swapped * claimed.unit.factor <= high:
                yield Slip("swapped_digits"), claimed.number

    def in_the_step(self, judgement: Judgement, side: str) -> Iterator[_Tried]:
        yield from self._in(self.target, side)
        for operand in self.behind:
            if printed := self._printed(operand):
                swaps = [
                    (Slip("swapped_digits", within=operand), n * printed[1]) for n in _swapped(printed[0])
                ]
                yield from self._carried(operand, swaps, side)

    def in_the_weights(self, judgement: Judgement, side: str) -> Iterator[_Tried]:
        """Tries every buoyant weight behind it at once: no one forgets the water in one layer only."""
        layers = {
            row.values.get("gamma_buoyant"): row for row in self.replay.case.sheet.rows.get("layers", [])
        }
        steps = [
            v.basis
            for v in lineage([self.target])
            if isinstance(v.basis, Step) and v.basis.equation is BUOYANT
        ]
        for name in ("gamma_sat", "gamma") if steps else ():
            totals = {
                step.value: (layers[step.value].values.get(name) if step.value in layers else None)
                or step.operands["gamma_sat"]
                for step in steps
            }
            with suppress(Fault):
                yield (
                    Slip("total_weight"),
                    recomputed(self.target, {v: total.number for v, total in totals.items()}),
                )

    def earlier(self, judgement: Judgement, side: str) -> Iterator[_Tried]:
        """Tries the slips in each step that the author does not show."""
        unseen = [
            value
            for value in self.behind
            if value not in self.replay.claimed and isinstance(value.basis, Step)
        ]
        for value in unseen[-_MOST_STEPS:]:
            number = self._number(value, side)
            slips = [*((Slip(k, d), number * factor) for k, d, factor in FACTORS), *self._in(value, side)]
            yield from self._carried(value, [(replace(slip, within=value), n) for slip, n in slips], side)

    def _in(self, value: Value, side: str) -> Iterator[_Tried]:
        if self.replay.case.sheet.values.get(value.name) is value:
            yield from ((Slip(kind, detail), number) for kind, detail, number in self.rivals(value.name))
        if isinstance(step := value.basis, Step) and len(step.operands) <= _MOST_OPERANDS:
            numbers = [self._number(operand, side) for operand in step.operands.values()]
            for kind, detail, part, expression in misworkings(step.expression):
                with suppress(Fault):
                    yield Slip(kind, detail, part), result_of(step, numbers, expression)

    def _carried(self, value: Value, slips: list[_Tried], side: str) -> Iterator[_Tried]:
        known = {v: self._number(v, side) for v in self.behind if v in self.replay.claimed}
        for slip, number in slips:
            with suppress(Fault):
                yield slip, recomputed(self.target, known | {value: number})

    def _number(self, value: Value, side: str) -> float:
        return float(getattr(self.replay.guesses(value)[0], side))

    def _printed(self, value: Value) -> tuple[Digits, float] | None:
        """Gives the digits that the author had before them, and the size of their unit."""
        if value in self.replay.claimed:
            quantity = self.replay.claimed[value][0][0].quantity
            return quantity.digits, quantity.unit.factor
        return (value.typed, value.unit.factor) if value.typed and not value.basis else None


def _swapped(digits: Digits) -> Iterator[float]:
    sign, figures, _ = Decimal(digits.literal).as_tuple()
    for at in range(len(figures) - 1):
        if figures[at] != figures[at + 1]:
            swapped = (*figures[:at], figures[at + 1], figures[at], *figures[at + 2 :])
            yield float(Decimal((sign, swapped, digits.place)))
