"""What the mistakes in a case do to its final results, and to its checks."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from typing import Literal

from geodoc.algebra.equation import relation_holds
from geodoc.audit.claims import Claim
from geodoc.audit.replay import Judgement, Replay, deviation
from geodoc.calc.lineage import lineage, original, parents, recomputed
from geodoc.calc.records import Decision
from geodoc.calc.results import Case
from geodoc.calc.values import Origin, Value
from geodoc.diagnostics import Fault

Side = Literal["unaffected", "safe", "unsafe", "unknown"]


@dataclass(frozen=True)
class Effect:
    value: Value  # a final result, as it should be
    number: float  # the author's
    claim: Claim | None  # without one, `number` is where the mistakes lead
    side: Side

    @property
    def deviation(self) -> float | None:
        return deviation(self.number, self.value)


def effects(replay: Replay) -> list[Effect]:
    found = []
    for value in _final_results(replay.case):
        guess = replay.guesses(value)[0]
        claim = next((claim for claim, _ in replay.claimed.get(original(value), [])), None)
        if claim:
            number = claim.quantity.number
            is_off = replay.judgements[claim].verdict != "agrees"
        else:
            number = guess.kept if guess.causes else value.number
            is_off = abs(number - value.number) > 1e-9 * abs(number)
        gain = _sense(replay.case, value) * (number - value.number)
        found.append(Effect(value, number, claim, _side(gain) if is_off else "unaffected"))
    return found


def _side(gain: float) -> Side:
    """A number that looks safer than it is errs on the unsafe side."""
    if gain > 0:
        return "unsafe"
    return "safe" if gain < 0 else "unknown"


def own_effects(replay: Replay, judgement: Judgement) -> list[tuple[float, int]]:
    """Gives the share by which one wrong number alone moves each final result, with that result's sense."""
    value, expected, found = original(judgement.value), judgement.expected.printed, []
    wrong = value.number + judgement.claim.quantity.number - expected
    for result in _final_results(replay.case):
        with suppress(Fault, ZeroDivisionError):
            moved = wrong if original(result) is value else recomputed(result, {value: wrong})
            found.append(((moved - result.number) / abs(result.number), _sense(replay.case, result)))
    return found


def hidden_failures(replay: Replay) -> list[Decision]:
    """Gives the checks that fail, but would pass with the author's numbers."""

    def passes(check: Decision) -> bool:
        sides = [[replay.guesses(side.value)[0] for side in (o.left, o.right)] for o in check.outcomes]
        holding = (
            relation_holds(left.printed, comparison.relation, right.printed)
            for (left, right), comparison in zip(sides, check.condition.comparisons, strict=True)
        )
        return (all if check.condition.needs_all else any)(holding)

    return [check for check in replay.case.checks if not check.holds and check.outcomes and passes(check)]


def _final_results(case: Case) -> list[Value]:
    """Lists what the method is for, what is checked, and the last step; less those that the others use."""
    sheet, method = case.sheet, case.sheet.scope.method
    results = [value for value in sheet.journal.derived if sheet.values.get(value.name) is value]
    named = [sheet.values.get(name) for name in (*method.capacities, *method.demands)] if method else []
    checked = [value for check in case.checks for value in _operands(check) if value in results]
    finals = [
        value for value in (*named, *checked) if value and value.origin in (Origin.COMPUTED, Origin.FOUND)
    ]
    finals += results[-1:] if sheet.scope.steps or not finals else []
    used = set(lineage(parent for value in finals for parent in parents(value)))
    return [value for value in dict.fromkeys(finals) if value not in used]


def _operands(check: Decision) -> list[Value]:
    return [value for o in check.outcomes for side in (o.left, o.right) for value in side.operands.values()]


def _sense(case: Case, value: Value) -> int:
    """Gives 1 if more of it looks safer, −1 if less does, and 0 if nothing says."""
    method = case.sheet.scope.method
    if method and value.name in (*method.capacities, *method.demands):
        return 1 if value.name in method.capacities else -1
    senses, more = set(), {value: value.number + 1e-6 * (abs(value.number) or 1)}
    for check in case.checks:
        for outcome, comparison in zip(check.outcomes, check.condition.comparisons, strict=False):
            with suppress(Fault):
                left, right = (
                    recomputed(s.value, more) - s.value.number for s in (outcome.left, outcome.right)
                )
                gain = (left - right) * {">": 1, "≥": 1, "<": -1, "≤": -1}.get(comparison.relation, 0)
                if gain:
                    senses.add(1 if gain > 0 else -1)
    return senses.pop() if len(senses) == 1 else 0
