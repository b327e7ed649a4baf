"""Chooses the digits of each operand in a line, so that the printed line gives the printed result."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from geodoc.diagnostics import Fault
from geodoc.language import msg
from geodoc.quantities.digits import Digits, is_exact, magnitude, rounded

_ALL_DIGITS = 17
_WORTH_PRUNING = 60  # operands; pruning a longer line takes time by the square of its length

Calculator = Callable[[list[float]], float]


@dataclass(frozen=True)
class Operand:
    exact: float
    least: Digits  # as it was typed, or printed as a result; it never shows fewer digits than that

    def shown(self, significant: int) -> Digits:
        if significant <= self.least.significant or is_exact(self.exact, self.least):
            return self.least
        return rounded(self.exact, magnitude(self.exact) - significant + 1)


@dataclass(frozen=True)
class Goal:
    """A printed result, to which the line must round."""

    digits: Digits
    place: int
    factor: float = 1.0  # from its unit to the calculator's

    def is_given_by(self, number: float) -> bool:
        return abs(number / self.factor - float(self.digits)) <= 1e-14

    def is_rounded_from(self, number: float) -> bool:
        place = min(self.place, self.digits.place)  # a repeated input keeps all its typed digits
        return float(rounded(number / self.factor, place, trim=False)) == float(self.digits)

    def is_next_to(self, number: float) -> bool:
        return abs(number / self.factor - float(self.digits)) < 10.0**self.place


Test = Callable[[Goal, float], bool]


def settle(operands: Sequence[Operand], calculator: Calculator, *goals: Goal) -> list[Digits]:
    """Gives the fewest digits with which `calculator` meets every goal."""
    # A zero has no last digit, so the line should give none. Only a result at the very end of the
    # machine's precision has to make do with a neighbour.
    tests = [Goal.is_given_by] if float(goals[0].digits) == 0 else []
    for test in (*tests, Goal.is_rounded_from, Goal.is_next_to):
        if (digits := _search(operands, calculator, goals, test)) is not None:
            return digits
    hint = msg("it rests on a tiny difference between large numbers; rearrange it, or ask for fewer digits")
    raise Fault(msg("this result is lost in rounding: no printed digits reproduce it"), hint)


def _search(
    operands: Sequence[Operand], calculator: Calculator, goals: Sequence[Goal], test: Test
) -> list[Digits] | None:
    def works(digits: list[Digits]) -> bool:
        try:
            number = calculator([float(d) for d in digits])
        except Fault:
            return False
        return all(test(goal, number) for goal in goals)

    tried = None
    for count in range(_ALL_DIGITS + 1):
        digits = [operand.shown(count) for operand in operands]
        if digits != tried and works(digits):
            break
        tried = digits
    else:
        return None
    # All were lengthened together; now each gives back the digits that the line can spare.
    pruned = len(operands) <= _WORTH_PRUNING
    while pruned:
        pruned = False
        for index, operand in enumerate(operands):
            shorter = operand.shown(digits[index].significant - 1)
            candidate = [*digits[:index], shorter, *digits[index + 1 :]]
            if shorter.significant < digits[index].significant and works(candidate):
                digits, pruned = candidate, True
    return digits
