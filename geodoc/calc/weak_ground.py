"""Weak ground below may allow less than a method's own capacity. Each check that rests on it is repeated."""

from __future__ import annotations

from dataclasses import replace

from geodoc.algebra.equation import opposite, relation_holds
from geodoc.calc.records import Caution, Decision, Outcome
from geodoc.calc.sheet import Sheet
from geodoc.calc.values import Lesser, Step, Value
from geodoc.language import Message, msg

REPEATS = "repeats"  # the rows in which checks are made again


def limit(sheet: Sheet, capacities: dict[str, Value], unchecked: Message) -> None:
    """Ties to each capacity the lower one that the ground allows.

    If no load is checked here, `unchecked` names the cause, which is warned of until one is checked.
    """
    cautions = sheet.journal.cautions
    message = msg(
        "{unchecked} allows less than this capacity, and no load is checked against that", unchecked=unchecked
    )
    caution = Caution("weak_ground", message, sheet.scope.position)

    def withdraw() -> None:
        if caution in cautions:
            cautions.remove(caution)

    if unchecked:
        cautions.append(caution)
    for name, lower in capacities.items():
        value = sheet.values[name]
        if name in sheet.given:  # which other cases share
            value = sheet.values[name] = value.alias()
        value.lesser = Lesser.starting_at(lower, (withdraw,))


def repeat_checks(sheet: Sheet) -> list[Lesser]:
    """Makes each such check again, in an aside. Gives what it has checked."""
    aside, checked = sheet.trial(), list[Lesser]()
    records = aside.journal.records
    for check in sheet.journal.checks:
        sides = (side.value for outcome in check.outcomes for side in (outcome.left, outcome.right))
        if found := [side.lesser for side in sides if side.lesser]:
            for lesser in found:
                aside.values |= {start.name: start for start in lesser.starts}
                records += [step for step in lesser.steps[:-1] if step not in records]
            records.append(_again(check))
            checked += found
    if checked:
        sheet.set_apart(REPEATS, aside)
    return checked


def _again(check: Decision) -> Decision:
    outcomes = []
    for comparison, outcome in zip(check.condition.comparisons, check.outcomes, strict=True):
        left, right, relation = _side(outcome.left), _side(outcome.right), comparison.relation
        holds = relation_holds(left.value.number, relation, right.value.number)
        outcomes.append(Outcome(left, relation if holds else opposite(relation), right, holds))
    holds = (all if check.condition.needs_all else any)(outcome.holds for outcome in outcomes)
    return replace(check, outcomes=outcomes, holds=holds, is_repeat=True)


def _side(side: Step) -> Step:
    """Gives a side of a comparison anew, so that it is printed with digits of its own."""
    step = side.value.lesser.steps[-1] if side.value.lesser else side
    return replace(step, value=replace(step.value, unit=side.value.unit))
