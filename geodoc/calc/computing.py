"""Evaluates an equation or a condition with a case's values, and records nothing."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from sympy.core import Symbol

from geodoc.algebra import nodes
from geodoc.algebra.dimensions import common_dimension
from geodoc.algebra.equation import Comparison, Condition, Equation, WordTest, opposite, relation_holds
from geodoc.algebra.evaluate import compiled
from geodoc.algebra.nodes import Expr, Literal
from geodoc.calc.lineage import result_of
from geodoc.calc.namespace import Namespace
from geodoc.calc.records import Decision, Match, Outcome
from geodoc.calc.values import Lesser, Origin, Step, Value
from geodoc.diagnostics import Fault, Position, refusal
from geodoc.language import Message, joined, msg
from geodoc.quantities.systems import UnitSystem, system_unit, time_unit
from geodoc.quantities.units import Unit

_NO_COLUMNS = frozenset[str]()


def _typed_among(operands: Mapping[str, Value]) -> list[Message]:
    """Where an equation fails, the slip is often in the unit or the number of one of its inputs."""
    typed = [
        msg("{name} = {value} (line {line})", name=name, value=it.printed, line=it.position.line)
        for name, it in operands.items()
        if it.typed and it.position and it.origin is Origin.GIVEN
    ]
    return [msg("check its inputs too: {inputs}", inputs=joined(typed[:8], "; "))] if typed else []


def compute(
    known: Namespace, equation: Equation, rows: Sequence[Namespace] = (), *, by_method: bool = False
) -> Step:
    """Evaluates an equation, whose sums run over `rows`. A method's result must fit its declaration."""
    name, position, scope = equation.name, equation.position, known.scope
    expression, names, columns = equation.expression, equation.operands, _NO_COLUMNS
    if rows:
        columns = frozenset(n for n in names if any(_differs_in(row, known, n) for row in rows))
        expression, names = _written_out(expression, len(rows), columns)
    operands = {
        operand: _operand(known, operand, rows, position) if rows else known.value(operand, position)
        for operand in names
    }
    try:
        unit = scope.result_unit(name, expression, operands, by_method)
        number = compiled(expression, names)([value.number for value in operands.values()])
    except Fault as fault:
        cause = (
            fault.message
            if position
            else msg("cannot compute {name}: {cause}", name=name, cause=fault.message)
        )
        raise refusal(cause, position or scope.position, *fault.hints, *_typed_among(operands)) from None
    value = Value(
        name, number, unit, Origin.COMPUTED, scope.precision(name, by_method), None, position, known.index
    )
    scope.finish(value, by_method=by_method)
    if name and not expression.args and operands and (copied := operands[names[0]]).unit is value.unit:
        value.typed = copied.typed  # L = B = 1,80 m keeps its digits
    value.basis = step = Step(value, equation, expression, operands, columns)
    if any(operand.lesser for operand in operands.values()):
        with suppress(Fault):  # then no check is repeated, and the weak ground stays warned of
            value.lesser = _with_lesser_operands(step)
    if value.lesser and name and scope.more_digits is not None:
        value.lesser.value.round_as_printed()
    return step


def _with_lesser_operands(step: Step) -> Lesser:
    operands = {name: it.lesser.value if it.lesser else it for name, it in step.operands.items()}
    number = result_of(step, (operand.number for operand in operands.values()))
    value = replace(step.value, number=number, typed=None)
    value.basis = again = replace(step, value=value, operands=operands)
    parts = [operand.lesser for operand in step.operands.values() if operand.lesser]
    return Lesser(
        value,
        tuple(dict.fromkeys(start for part in parts for start in part.starts)),
        (*dict.fromkeys(earlier for part in parts for earlier in part.steps), again),
        tuple(action for part in parts for action in part.on_check),
    )


def _differs_in(row: Namespace, known: Namespace, name: str) -> bool:
    is_of_layer = (
        bool(row.parent and row.parent.parent and row.parent.layer) and name in known.scope.soil.names
    )
    return (is_of_layer and name not in known.given) or row.find(name) is not known.find(name)


def _operand(known: Namespace, name: str, rows: Sequence[Namespace], position: Position | None) -> Value:
    column, _, row = name.partition("@")
    return (rows[int(row)] if row else known).value(column, position)


@lru_cache(maxsize=256)
def _written_out(expression: Expr, rows: int, columns: frozenset[str]) -> tuple[Expr, tuple[str, ...]]:
    full = nodes.written_out(expression, rows, columns)
    return full, nodes.names_in(full)


def judge(known: Namespace, label: str, condition: Condition, *, is_check: bool) -> Decision:
    """Tests every comparison of a condition."""
    matches = tuple(_match(known, test, condition) for test in condition.word_tests)
    # As in `N != "" and N > 10`, the words may settle it, and the numbers need not be there.
    is_settled = any(match.holds != condition.needs_all for match in matches)
    outcomes = [] if is_settled else [compare(known, comparison) for comparison in condition.comparisons]
    holds = (all if condition.needs_all else any)(
        [it.holds for it in matches] + [it.holds for it in outcomes]
    )
    row = known if known.index else None
    return Decision(label, condition, outcomes, holds, is_check, known.index, row, matches=matches)


def _match(known: Namespace, test: WordTest, condition: Condition) -> Match:
    scope, position = known.scope, condition.position or known.scope.position
    word, value = known.word(test.name), known.find(test.name)
    if word is None and value and test.word:
        raise refusal(
            msg("{name} is a number, and no word", name=test.name),
            position,
            msg("write a number without quotes"),
        )
    may_be_empty = any(test.name in it.empty for it in known.outward()) or test.name in scope.soil.names
    if (
        word is None
        and value is None
        and not (may_be_empty or (not test.word and test.name in scope.declared))
    ):
        known.value(test.name, position)  # which says what is missing
    is_guarded = any(it.name == test.name and not it.word for it in condition.word_tests)
    if word is None and not is_guarded and any(test.name in it.empty for it in known.outward()):
        hint = msg('fill it in, or test `{name} != ""` first', name=test.name)
        raise refusal(
            msg(
                "{name} is empty in row {index}, so its word is not known", name=test.name, index=known.index
            ),
            position,
            hint,
        )
    found = word or (str(value.printed) if value else "")
    return Match(test, found, test.holds_for(found))


def compare(known: Namespace, comparison: Comparison) -> Outcome:
    """Tests one comparison, with both of its sides in one unit."""
    left, right = compute(known, comparison.left), compute(known, comparison.right)
    units = tuple((name, value.unit) for name, value in (left.operands | right.operands).items())
    try:
        left.value.unit = right.value.unit = _common_unit(comparison, units, known.scope.system)
    except Fault as fault:
        raise fault.at(comparison.left.position or known.scope.position) from None
    if filed := next(
        (it.filed_unit for it in (left.operands | right.operands).values() if it.filed_unit), None
    ):
        is_alike = filed.dimension == left.value.unit.dimension
        left.value.filed_unit = right.value.filed_unit = filed if is_alike else None
    holds = relation_holds(left.value.number, comparison.relation, right.value.number)
    return Outcome(left, comparison.relation if holds else opposite(comparison.relation), right, holds)


@lru_cache(maxsize=1024)
def _common_unit(comparison: Comparison, pairs: tuple[tuple[str, Unit], ...], system: UnitSystem) -> Unit:
    """Gives the unit that the sides have already, if they agree on one; otherwise the report's."""
    units, sides = dict(pairs), (comparison.left, comparison.right)
    dimension = common_dimension([side.expression for side in sides], units)
    own = [unit for side in sides if (unit := _own_unit(side, units))]
    if own and all(unit.same_size(own[0]) for unit in own):
        return own[0]
    return system_unit(system, dimension, time_unit([*units.values(), *own]))


def _own_unit(side: Equation, units: dict[str, Unit]) -> Unit | None:
    node = side.expression
    if isinstance(node, Symbol):
        return units[node.name]
    return node.quantity.unit if isinstance(node, Literal) and not nodes.is_zero(node) else None
