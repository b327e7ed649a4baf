"""Runs the author's own steps, on the same sheet as a method's."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from functools import cache
from itertools import chain
from typing import cast

from sympy.core import Symbol

from geodoc.access import paced
from geodoc.algebra import nodes
from geodoc.algebra.equation import Comparison, Condition, Equation
from geodoc.algebra.nodes import Literal
from geodoc.calc import own_rows
from geodoc.calc.computing import compute, judge
from geodoc.calc.iteration import iterate
from geodoc.calc.lookup import look_up
from geodoc.calc.paths import path_of, with_new_paths
from geodoc.calc.records import Caution, Decision, Outcome, Reading, Record
from geodoc.calc.sheet import Sheet
from geodoc.calc.solving import solve
from geodoc.calc.tables import Table
from geodoc.calc.values import Origin, Step, Value
from geodoc.diagnostics import Errors, Fault, Position, ProjectError, refusal
from geodoc.language import NOTHING, msg, verbatim
from geodoc.project import steps as written
from geodoc.project.tree import Scalar
from geodoc.quantities.dimensions import NUMBER
from geodoc.quantities.systems import describe

_SUMS = "sums"  # under which the rows of an `each` share their running sums, each as the last row that has it


@dataclass(eq=False)
class Performed:
    """An own step, with what came of it in one case."""

    step: written.OwnStep
    sheet: Sheet
    record: Record | Outcome | None = None
    rows: list[Sheet] = field(default_factory=list)
    rows_name: str = ""  # under which the sheet keeps them
    cells: list[Step] = field(default_factory=list)  # the formulas in those rows' cells
    inner: list[Performed] = field(default_factory=list)  # of the branch taken, first row or last trial
    further: list[Round] = field(default_factory=list)  # the rows or trials that take another path
    row_checks: list[list[Decision]] = field(default_factory=list)

    def walk(self) -> Iterator[Performed]:
        yield self
        for inner in chain(self.inner, *(other.performed for other in self.further)):
            yield from inner.walk()


@dataclass(eq=False)
class Round:
    """The inner steps of an `each` or an `iterate`, as they went in one row or trial."""

    number: int
    sheet: Sheet
    performed: list[Performed]
    records: list[Record]


def _further(rounds: list[Round], worked: Round) -> list[Round]:
    return with_new_paths({it: path_of(it.records) for it in rounds}, [worked])


def perform_all(sheet: Sheet, steps: tuple[written.OwnStep, ...]) -> list[Performed]:
    errors, performed = Errors(), []
    for step in steps:
        try:
            performed.append(_perform(sheet, step))
        except ProjectError as error:
            errors.add(error)
            sheet.refused.update(name for inner in step.walk() if (name := inner.defines))
    errors.raise_any()
    return performed


def _perform(sheet: Sheet, step: written.OwnStep) -> Performed:
    if step.defines:
        _refuse_redefinition(sheet, step.defines, step)
    done = Performed(step, sheet)
    match step:
        case written.Calculate():
            _calculate(done, step)
        case written.Classify():
            sheet.options[step.name] = step.word
        case written.Solve():
            done.record = solve(sheet, step)
        case written.LookUp():
            done.record = _look_up(sheet, step)
        case written.Require():
            done.record = sheet.journal.add(
                judge(sheet, step.text.text if step.text else "", step.condition, is_check=True)
            )
        case written.Warn():
            if sheet.holds(step.condition) and step.text:
                plain = " ".join(re.sub(r"\{%.*?%\}|\{\{|\}\}", "", step.text.text).split())
                for_the_terminal = verbatim(plain.replace(" .", "."))
                sheet.journal.cautions.append(Caution("own", for_the_terminal, step.position, step.text))
        case written.Branch():
            done.record = sheet.journal.add(judge(sheet, "", step.condition, is_check=False))
            _warn_of_near_words(sheet, done.record)
            done.inner = perform_all(sheet, step.then if done.record.holds else step.otherwise)
        case written.Iterate():
            _iterate(done, step)
        case written.ForEach():
            _for_each(done, step)
    return done


def _refuse_redefinition(sheet: Sheet, name: str, step: written.OwnStep) -> None:
    earlier = sheet.find(name)
    if (
        step in sheet.scope.method_steps
        and type(step) is written.Calculate
        and earlier is sheet.given.get(name)
    ):
        return  # it is set
    if isinstance(step, written.Classify) and name in sheet.options:
        raise refusal(msg("{name} already has a word", name=name), step.position, msg("choose another name"))
    if earlier and not (earlier.origin is Origin.DEFAULT and name in sheet.scope.authors):
        where = msg(" from line {line}", line=earlier.position.line) if earlier.position else NOTHING
        hints = [msg("a name has one value in a section; choose another name")]
        if sheet.scope.method and name in sheet.scope.method.results:
            hints.append(msg("to change how the method computes it, use `equations:`"))
        raise refusal(msg("{name} already has a value{where}", name=name, where=where), step.position, *hints)


def _calculate(done: Performed, step: written.Calculate) -> None:
    """A step of an own method may be set or replaced, as a built-in one's may."""
    sheet, equation = done.sheet, step.equation
    if step in sheet.scope.method_steps:
        if value := sheet.given.get(step.name):
            _require_alike(sheet, step, value)
            sheet.take_setting(step.name)
            done.record = sheet.journal.records[-1]
            return
        equation = sheet.scope.replacements.get(step.name, equation)
    if step.rows:
        _gather(done, step.rows, equation.operands)
    known = _with_the_row_above(sheet, step) if isinstance(step, written.RunningSum) else sheet
    done.record = compute(known, equation, done.rows)
    sheet.enter(done.record)


def _require_alike(sheet: Sheet, step: written.Calculate, value: Value) -> None:
    """Only its equation tells what kind of quantity a result is, if that can be worked."""
    try:
        dimension = compute(sheet, step.equation).value.unit.dimension
    except ProjectError:
        return
    if dimension != value.unit.dimension:
        message = msg(
            "{name} must be {expected}, not {found}",
            name=step.name,
            expected=describe(dimension),
            found=describe(value.unit.dimension),
        )
        raise sheet.refusal(step.name, message)


def _with_the_row_above(row: Sheet, step: written.RunningSum) -> Sheet:
    """Gives the row with the sum so far, which starts at zero."""
    sums, known = cast(dict[str, Sheet], row.drawn.get(_SUMS, {})), row.trial()
    if step.name in sums:
        known.values[step.above] = sums[step.name].values[step.name]
    else:
        term = compute(row, replace(step.term, name=step.name)).value
        known.values[step.above] = replace(
            term, number=0.0, typed=None, basis=None, index=None, origin=Origin.FOUND
        )
    sums[step.name] = row
    return known


def _look_up(sheet: Sheet, step: written.LookUp) -> Reading:
    table = own_rows.table_named(sheet, step.table)
    if worked := sheet.rows_of(step.table.text):  # with the columns that `each` has added
        columns = tuple(
            dict.fromkeys([*table.columns, *(name for it in worked for name in (*it.values, *it.options))])
        )
        if not {step.name, step.column.text} <= set(table.columns):
            table = Table(table.name, columns, [{**it.values, **it.options} for it in worked], table.source)
    for column in (Scalar(step.position, step.name), step.column):
        column.choice(msg("column"), table.columns)
        if not all(column.text in row for row in table.rows):
            message = msg(
                "column {column} has cells that are empty or formulas, so it cannot be looked up in",
                column=column.text,
            )
            raise refusal(message, column.position)
    try:
        return look_up(
            sheet, step.name, table, step.column.text, step.at.text, step.interpolation, step.at.position
        )
    except Fault as fault:
        raise fault.at(step.at.position) from None


def _gather(done: Performed, rows: written.Rows, names: Collection[str]) -> None:
    found = own_rows.gather(done.sheet, rows, names)
    done.rows, done.rows_name, done.cells = found.rows, found.name, found.cells


def _warn_of_near_words(sheet: Sheet, decision: Decision) -> None:
    """Warns of a word that nearly matches: "Lempung lunak" is not "lempung", and would go with the sands."""
    for match in (it for it in decision.matches if it.test.word and it.found):
        tests = [
            test for step in sheet.scope.steps for test in step.word_tests if test.name == match.test.name
        ]
        is_foreseen = any(
            replace(it, relation=it.relation.replace("≠", "=")).holds_for(match.found) for it in tests
        )
        own, other = match.test.word.casefold(), match.found.casefold()
        is_misspelt = own not in other and bool(get_close_matches(own, [other, *other.split()], cutoff=0.8))
        is_within = own in other and match.test.relation != "in"
        if not is_foreseen and (is_misspelt or is_within):
            message = msg(
                "{name} '{found}' is not \"{word}\"",
                name=match.test.name,
                found=match.found,
                word=match.test.word,
            )
            hint = (
                msg(
                    '; mend it, or test with `"{word}" in {name}`', word=match.test.word, name=match.test.name
                )
                if is_within
                else NOTHING
            )
            details = (re.sub(r"[^\w ,.-]", "", it) for it in (match.found, match.test.word))
            sheet.warn("near_word", message + hint, *details, position=decision.condition.position)


def _for_each(done: Performed, step: written.ForEach) -> None:
    sheet = done.sheet
    names = {name for inner in step.walk() for name in inner.names} | {it.text for it in step.columns_named}
    names -= {inner.defines for inner in step.walk()}
    _gather(done, step.rows, names)
    rounds, sums = [], dict[str, Sheet]()
    for number, row in enumerate(paced(done.rows, step.position), 1):
        row.journal, row.drawn[_SUMS] = sheet.journal.for_a_row(), sums
        stresses = [Performed(_step_of(it.equation), row, it) for it in own_rows.stresses(sheet, row, names)]
        performed = stresses + perform_all(row, step.steps)
        rounds.append(Round(row.index or number, row, performed, row.journal.records))
        done.row_checks.append(row.journal.checks)
    done.inner, done.further = rounds[0].performed, _further(rounds, rounds[0])
    # The other rows only stand in a table, but no verdict is dropped.
    for it, checks in zip(rounds, done.row_checks, strict=True):
        sheet.journal.records += it.records if it is rounds[0] or it in done.further else checks


def _iterate(done: Performed, step: written.Iterate) -> None:
    sheet = done.sheet
    if any(isinstance(inner, written.Iterate) for outer in step.steps for inner in outer.walk()):
        raise refusal(
            msg("an iteration cannot hold another"), step.position, msg("use `solve` for the inner unknown")
        )
    _refuse_redefinition(sheet, step.next.name, step)
    start = compute(sheet, step.start).value
    if isinstance(typed := step.start.expression, Literal):
        start = replace(start, unit=typed.quantity.unit, typed=typed.quantity.digits)

    rounds: list[Round] = []

    def improve(trial: Sheet) -> float:
        performed = perform_all(trial, step.steps)
        following = compute(trial, step.next)
        performed.append(Performed(_step_of(step.next), trial, following))
        trial.enter(following)
        # A check is of the answer, and not of a value that was only tried on the way.
        checks = set(trial.journal.checks)
        records = [record for record in trial.journal.records if record not in checks]
        rounds.append(Round(len(rounds) + 1, trial, performed, records))
        return following.value.number

    done.record = iterate(sheet, step.name, start, improve, _convergence(step))
    done.inner, done.further = rounds[-1].performed, _further(rounds, rounds[-1])
    for other in done.further:
        sheet.journal.records += other.records


@cache
def _step_of(equation: Equation) -> written.Calculate:
    """Gives one step for all the rows or trials, so that its equation gets one number."""
    return written.Calculate(equation.position or Position(""), None, equation.name, equation, None)


@cache
def _convergence(step: written.Iterate) -> Condition:
    """A bare tolerance is a share of the value; one with a unit is a difference."""
    tried, following = Symbol(step.name), Symbol(step.next.name)
    gap = nodes.add(following, nodes.negate(tried))
    if step.tolerance.unit.dimension == NUMBER:
        gap = nodes.multiply(gap, nodes.divisor(following))
    size = Equation("", nodes.call("abs", gap), step.position)
    tolerance = Equation("", Literal(step.tolerance), step.position)
    return Condition((Comparison(size, "≤", tolerance),), needs_all=True, position=step.position)
