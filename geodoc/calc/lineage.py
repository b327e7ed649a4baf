"""What a value rests on."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping

from geodoc.algebra.evaluate import compiled
from geodoc.algebra.nodes import Expr
from geodoc.calc.values import Step, Value


def is_cited(value: Value) -> bool:
    """Tells whether it is the very value by which one section takes another's result."""
    return isinstance(value.basis, Value) and value.source != value.basis.source


def parents(value: Value) -> list[Value]:
    """Lists the values that it rests on directly, within its own case."""
    if isinstance(value.basis, Step):
        return list(value.basis.operands.values())
    return [value.basis] if value.basis and not is_cited(value) else []


def original(value: Value) -> Value:
    """Gives the one in its case that it only repeats, or else itself."""
    while isinstance(value.basis, Value) and not is_cited(value):
        value = value.basis
    return value


def lineage(values: Iterable[Value], stops: Callable[[Value], bool] = lambda value: False) -> list[Value]:
    """Gives these and all that they rest on, each after its parents.

    One that `stops` is not followed further.
    """
    ordered: dict[Value, None] = {}
    pending = [(value, False) for value in reversed(list(values))]
    while pending:
        value, is_ready = pending.pop()
        if is_ready or stops(value):
            ordered[value] = None
        elif value not in ordered:
            pending += [(value, True), *((parent, False) for parent in reversed(parents(value)))]
    return list(ordered)


def result_of(step: Step, numbers: Iterable[float], expression: Expr | None = None) -> float:
    """Evaluates a step with other numbers, and perhaps by another expression. It may raise a Fault."""
    function = compiled(step.expression if expression is None else expression, tuple(step.operands))
    return function(list(numbers))


def recomputed(target: Value, changes: Mapping[Value, float]) -> float:
    """Gives what it would be with those changes, if every branch stayed. It may raise a Fault."""
    numbers = dict(changes)
    for value in lineage([target], changes.__contains__):
        if value not in changes and any(parent in numbers for parent in parents(value)):
            operands = [numbers.get(parent, parent.number) for parent in parents(value)]
            numbers[value] = (
                result_of(value.basis, operands) if isinstance(value.basis, Step) else operands[0]
            )
    return numbers.get(target, target.number)
