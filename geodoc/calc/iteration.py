"""Trial and improvement, with every trial kept for the report's table."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from geodoc.algebra.equation import Condition
from geodoc.calc.computing import judge
from geodoc.calc.records import Finding, Iteration
from geodoc.calc.sheet import Sheet
from geodoc.calc.values import Origin, Value
from geodoc.diagnostics import refusal
from geodoc.language import msg

MOST_TRIALS = 100


def iterate(
    sheet: Sheet, name: str, start: Value, improve: Callable[[Sheet], float], done: Condition
) -> Iteration:
    """Tries values of `name` until `done` holds. `improve` calculates one trial, and gives the next value.

    The last trial becomes part of the sheet, so it is the one that the report works in full.
    """
    trials: list[Sheet] = []
    value, weight, last_change = replace(start, name=name, basis=None), 1.0, 0.0
    while len(trials) < MOST_TRIALS:
        trial = sheet.trial()
        trial.pins = sheet.pins
        trial.enter(Finding(value))
        trials.append(trial)
        change = improve(trial) - value.number
        convergence = trial.journal.add(judge(trial, name, done, is_check=False))
        is_done = convergence.holds
        if sheet.pins:  # the condition itself may rest on numbers that cannot move
            is_done = name in sheet.pins.numbers or abs(change) <= 1e-7 * abs(value.number)
        if is_done:
            iteration = Iteration(name, list(trials), weight < 1, convergence)
            sheet.journal.records.append(iteration)
            sheet.include(trial, with_values=True)
            return iteration
        if change * last_change < 0 and abs(change) > abs(last_change) / 2:
            weight /= 2  # it swings without settling, so go only part of the way
        last_change = change
        unit = sheet.scope.found_unit(name, start.unit)
        number = value.number + weight * change
        value = Value(name, number, unit, Origin.FOUND, sheet.scope.precision(name), index=sheet.index)
    raise refusal(
        msg(
            "{name} does not converge in {most_trials} trials; the last was {value}",
            name=name,
            most_trials=MOST_TRIALS,
            value=value.printed,
        ),
        done.position or sheet.scope.position,
        msg("start nearer to the answer, or loosen the tolerance"),
    )
