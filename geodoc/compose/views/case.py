"""`case` in a template: one worked case, or one of its rows. Each function gives text for the page."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import TypeVar

from geodoc.calc.own_steps import Performed
from geodoc.calc.records import Decision, Finding, Iteration, Reading, Record, Setting
from geodoc.calc.sheet import Sheet
from geodoc.calc.values import Origin, Step, Value
from geodoc.calc.weak_ground import REPEATS
from geodoc.compose import drawings, tables
from geodoc.compose.math import formulas
from geodoc.compose.math.steps import StepPrinter
from geodoc.compose.quoting import Quoted, case_inputs, varied_inputs
from geodoc.compose.tables.sums import with_sums
from geodoc.compose.views.search import SearchView
from geodoc.diagnostics import Fault, suggestion
from geodoc.document import blocks as b
from geodoc.document import math as m
from geodoc.document.blocks import Anchor, Block
from geodoc.language import msg
from geodoc.quantities.numbers import Quantity
from geodoc.quantities.units import NO_UNIT

R = TypeVar("R", bound=Record)


@dataclass(frozen=True)
class Entry:
    """A step; or the reason for a branch; or a check, with what it requires."""

    working: str
    because: str = ""
    requirement: str = ""


class CaseView:
    def __init__(self, steps: StepPrinter, sheet: Sheet | None = None, done: Performed | None = None) -> None:
        """`done` is the author's step that this view serves, whose table is its own."""
        self._done, self._require = done, steps.printer.names.require
        self._steps, self._printer, self._case = steps, steps.printer, steps.case
        self._sheet = sheet or steps.case.of_method
        self.number = self._case.number
        self.index = self._sheet.index  # of a layer or a row
        self.options = self._sheet.options

    @property
    def inputs(self) -> str:
        """Gives what tells this case from the others: Df = 3,25 m dan B = 1,6 m."""
        return self._printer.token(*case_inputs(self._printer, self._case))

    def inputs_but(self, name: str) -> str:
        """Gives the inputs but one, for a figure along whose axis that one runs."""
        self._require("value", name)
        others = [other for other in varied_inputs(self._printer) if other != name]
        return self._printer.token(*case_inputs(self._printer, self._case, others))

    @property
    def layer(self) -> int | None:
        """Gives the number of the layer that supplies the soil properties."""
        layer = self._sheet.layer
        return layer.number if layer and self._sheet.scope.soil.is_profile else None

    def has(self, name: str) -> bool:
        if name not in self._sheet.values:
            self._require("value", name)
        return name in self._sheet.values

    def acts(self, name: str) -> bool:
        """Tells whether it has this value, and that is not zero."""
        return self.has(name) and self._sheet.values[name].number != 0

    def value(self, name: str) -> Quoted:
        return Quoted(self._printer, name, [(self._case, self._value(name))])

    def is_given(self, name: str) -> bool:
        self._require("value", name)
        return name in self._sheet.given

    def quote(self, name: str) -> str:
        """t = 4 menit, in a sentence, for a result that is found or set and needs no line of its own."""
        value = self._value(name)
        self._steps.stated.add(value)
        remark = f" ({self._printer.words['set']})" if self.how(name) == "set" else ""
        if self.how(name) == "computed":
            return self.step(name)
        return self._printer.token(*self._printer.stated(value), b.Text(remark), shows=[self._record(name)])

    def point(self, x: str, y: str) -> str:
        """Prints a point in metres: (12,5; 4)."""
        x_part, y_part = (self._printer.typeset.quantity(_in_metres(self._value(name))) for name in (x, y))
        pair = m.Fence("(", m.row(x_part, m.Operator(";", m.Role.SEPARATOR), y_part), ")")
        return self._printer.token(b.InlineMath(pair))

    def line(self, name: str) -> str:
        """Gives the points of a polyline."""
        return ", ".join(row.point("x", "y") for row in self.rows(name))

    def rows(self, name: str) -> list[CaseView]:
        if name not in self._sheet.rows:
            self._require("list of rows", name)
        rows = self._sheet.rows.get(name, [])
        return [
            CaseView(self._steps, row)
            for row in (sorted(rows, key=lambda r: r.index or 0) if name == "layers" else rows)
        ]

    def is_first(self, *names: str) -> bool:
        """Tells whether no case before it in the chapter has had these very rows, which it then notes."""
        self._require("list of rows", *names)
        content, mark = tuple(_numbers(self._sheet.rows.get(name, [])) for name in names), Anchor("table")
        shown = self._printer.shared.in_chapter.shown
        return not self._printer.is_in_the_text or shown.setdefault(content, mark) is mark

    @property
    def repeats(self) -> list[CaseView]:
        """Gives the aside, if any, in which checks are made again for weak ground below."""
        return [CaseView(self._steps, row) for row in self._case.sheet.rows.get(REPEATS, [])]

    def given(self, *names: str) -> str:
        """Gives a list of those inputs that the case uses; with no names, of all that are not listed yet."""
        self._require("value", *names)
        sheet, settings = self._sheet, {record.value for record in self._records(Setting)}
        used = sheet.scope.read | set(sheet.scope.section.own_given if not sheet.scope.method else ())
        derived = set(sheet.journal.derived)
        values = [
            value
            for name in names or sorted(sheet.values, key=lambda n: [*sheet.scope.declared, n].index(n))
            if name in used
            and not self._printer.is_ordinal(name)
            and (value := sheet.values.get(name))
            and value.origin not in (Origin.COMPUTED, Origin.FOUND)
            if value not in self._steps.stated and value not in settings and value not in derived
        ]
        return self._printer.token(*self._steps.inputs(list(dict.fromkeys(values))))

    def stated(self, *names: str) -> str:
        """Gives a list of those of these values that it has without a step, such as a row's readings."""
        without_a_step = (name for name in dict.fromkeys(names) if self.has(name) and not self.computes(name))
        return self._printer.token(*self._steps.data([self._sheet.values[name] for name in without_a_step]))

    @property
    def computed(self) -> list[str]:
        """Gives the names that the method has a step for, in the order of their steps."""
        own = {inner.defines for step in self._printer.section.steps for inner in step.walk()}
        names = (r.value.name for r in self._sheet.journal.records if isinstance(r, Step | Setting))
        return [name for name in dict.fromkeys(names) if name not in own and self.computes(name)]

    @property
    def recorded(self) -> list[str]:
        """Lists the names of all its steps in order, with those that are found or read."""
        records = (
            it for it in self._sheet.journal.records if isinstance(it, Step | Setting | Finding | Reading)
        )
        return [name for name in dict.fromkeys(it.value.name for it in records) if self.computes(name)]

    def computes(self, name: str) -> bool:
        """Tells whether the case has a step for this name, be it computed, read or set."""
        return self._record(name) is not None

    def step(self, *names: str, brief: bool = False) -> str:
        """Gives the steps that give these names. A name that the case has no step for is passed over."""
        return self._steps_of([record for name in names if (record := self._record(name))], brief)

    def to_solve(self, label: str, unknown: str) -> str:
        """Gives the equation of that branch with zero on its right: in symbols, and with its numbers in."""
        return self._printer.token(self._steps.with_unknown(self._decision(label), unknown))

    @property
    def entries(self) -> list[Entry]:
        """Gives all that an aside has recorded, in order."""
        token, steps, found = self._printer.token, self._steps, []
        for record in self._sheet.journal.records:
            if isinstance(record, Decision) and record.is_check:
                requirement = token(*steps.requirement(record))
                found.append(Entry(token(*steps.check(record), shows=[record]), requirement=requirement))
            elif isinstance(record, Decision):
                found.append(Entry("", because=token(*steps.reason(record), shows=[record])))
            elif not isinstance(record, Iteration):
                found.append(Entry(self._steps_of([record], brief=True)))
        return found

    @property
    def data(self) -> str:
        """Gives a list of all its own values, such as those that checks are repeated with."""
        values = self._sheet.values.values()
        return self._printer.token(*self._steps.data(list(values)))

    def _steps_of(self, records: list[Step | Setting | Finding | Reading], brief: bool) -> str:
        blocks: list[Block] = []
        for place, alike in groupby(records, self._worked_before):
            if place:
                blocks.append(self._steps.recalled([it for it in alike if isinstance(it, Step)], place))
            else:
                blocks += [block for record in alike for block in self._blocks_of(record, brief)]
        return self._printer.token(*blocks, shows=records)

    def _worked_before(self, record: Record) -> tuple[str, int] | None:
        return self._steps.worked_before(record) if isinstance(record, Step) else None

    def _blocks_of(self, record: Step | Setting | Finding | Reading, brief: bool) -> list[Block]:
        step = record.interpolation if isinstance(record, Reading) else record
        if isinstance(step, Step):
            return self._steps.step(step, brief=brief)
        return [self._steps.stated_value(record.value, is_set=isinstance(record, Setting))]

    def layer_steps(self, name: str) -> str:
        """Gives that step of every layer that has one, a line each, unless it is printed already."""
        self._require("value", name)
        *_, case = self._sheet.outward()
        layers = sorted(case.rows.get("layers", []), key=lambda layer: layer.index or 0)
        records = [CaseView(self._steps, layer)._record(name) for layer in layers]
        fresh = [record for record in records if record and record.value not in self._steps.stated]
        settings = [self._steps.stated_value(r.value, is_set=True) for r in fresh if isinstance(r, Setting)]
        blocks: list[Block] = []
        for place, alike in groupby((it for it in fresh if isinstance(it, Step)), self._worked_before):
            steps = list(alike)
            blocks += [self._steps.recalled(steps, place)] if place else self._steps.together(steps)
        return self._printer.token(*settings, *blocks, shows=fresh)

    def how(self, name: str) -> str:
        """One of "computed", "interpolated", "read", "set", "found", or "" where there is no step."""
        record = self._record(name)
        if isinstance(record, Reading):
            return "interpolated" if record.interpolation else "read"
        return {Step: "computed", Setting: "set", Finding: "found"}[type(record)] if record else ""

    def cite(self, *names: str) -> str:
        """Gives the numbered formulas behind these steps: "Persamaan 5.2 dan 5.3", or nothing."""
        steps = [record for record in map(self._record, names) if isinstance(record, Step)]
        return self._printer.token(*formulas.citation(self._printer, steps))

    def decided(self, label: str) -> bool:
        is_decided = bool(self._decisions(label))
        if not is_decided:
            self._require("check or branch", label)
        return is_decided

    def holds(self, label: str) -> bool:
        return self.decided(label) and self._decision(label).holds

    def because(self, label: str, then: str = "") -> str:
        """Gives the reason in numbers. For a check that is not enough: its verdict is still to print.

        With `then`, a branch that compares the same quantity again, the two read 0 < d = 1 m < B = 2 m.
        """
        decisions = [self._decision(it) for it in (label, then) if it]
        reason = self._steps.between(*decisions) if then else self._steps.reason(decisions[0])
        return self._printer.token(*reason, shows=[it for it in decisions if not it.is_check])

    def requirement(self, label: str) -> str:
        return self._printer.token(*self._steps.requirement(self._decision(label)))

    def check(self, label: str) -> str:
        decision = self._decision(label)
        return self._printer.token(*self._steps.check(decision), shows=[decision])

    def trials(self, name: str) -> int:
        """Counts the trials that the iteration of this name took; 0 if there was none."""
        iteration = self._iteration(name)
        return len(iteration.trials) if iteration else 0

    def damped(self, name: str) -> bool:
        iteration = self._iteration(name)
        return bool(iteration and iteration.damped)

    @cached_property
    def search(self) -> SearchView | None:
        """How an input was found for this case alone."""
        found = self._case.search
        return SearchView(self._printer, found, self.number) if found and found.search.per_case else None

    def figure(self, name: str, caption: str) -> str:
        self._require("figure", name)
        return self._printer.token(
            *drawings.figure(self._printer, self._sheet, name, caption, self._label(name))
        )

    def figure_of(self, name: str) -> str:
        self._require("figure", name)
        printer = self._printer
        return printer.token(printer.reference("figure", f"{printer.section.id}.{self._label(name)}"))

    def table_of(self, name: str) -> str:
        """Gives a reference to this case's table of trials or rows."""
        return self._printer.token(
            self._printer.reference("table", f"{self._printer.section.id}.{self._label(name)}")
        )

    def trials_table(self, name: str, columns: list[str], caption: str) -> str:
        printer, iteration = self._printer, self._iteration(name)
        if iteration is None:
            raise Fault(msg("this case does not iterate for '{name}'", name=name))
        printer.names.require_columns(columns)
        trials = iteration.trials
        remarks = [printer.word("ok" if t is trials[-1] else "trial") for t in trials]
        listed = [
            tables.words_column(printer.words["number"], range(1, len(trials) + 1)),
            *tables.sheet_columns(printer, trials, columns),
            tables.Column((b.Text(printer.words["remark"]),), remarks),
        ]
        tried = [it for it in self._records(Finding) if it.value.name == name]
        return self._table(name, listed, caption, [iteration], [iteration, *tried])

    def rows_table(self, name: str, columns: list[str], caption: str, label: str = "") -> str:
        """A column X ends with the case's X_sum, if it has one. `label` parts two tables of the same rows."""
        printer, rows = self._printer, self._sheet.rows.get(name)
        if not rows:
            raise Fault(msg("this case has no rows '{name}'", name=name), suggestion(name, self._sheet.rows))
        printer.names.require_columns(columns)
        listed = (
            [tables.words_column(printer.words["number"], [row.index for row in rows])]
            if rows[0].index
            else []
        )
        checks = self._checks_of(rows)
        listed += [*tables.sheet_columns(printer, rows, columns), *tables.verdict_column(printer, checks)]
        sums = {column: total for column in columns if (total := self._sheet.values.get(f"{column}_sum"))}
        listed = with_sums(printer, listed, rows, sums) if sums else tables.folded(listed)
        totals = [self._record(total.name) for total in sums.values()]
        return self._table(label or name, listed, caption, tables.verdicts_of(checks), totals)

    def _checks_of(self, rows: list[Sheet]) -> list[list[Decision]]:
        if self._done and self._done.rows is rows:
            counted = set(self._case.checks)  # not those of a trial on the way to an answer
            return [[check for check in row if check in counted] for row in self._done.row_checks]
        return [[] if row.journal is self._sheet.journal else row.journal.checks for row in rows]

    def _table(
        self,
        name: str,
        columns: list[tables.Column],
        caption: str,
        shows: Iterable[Hashable],
        in_cells: Iterable[Hashable],
    ) -> str:
        """A table that the chapter has already is only referred to, and shows the records `in_cells`."""
        printer, fresh = self._printer, Anchor("table")
        content = tuple((it.title, *it.cells) for it in columns)
        anchor = (
            printer.shared.in_chapter.shown.setdefault(content, fresh) if printer.is_in_the_text else fresh
        )
        printer.anchor(printer.anchor(anchor, self._label(name)), name)
        if anchor is not fresh:
            printer.shared.parts.printed.update(in_cells)
            return ""
        return printer.token(tables.table(printer.markdown.inlines(caption), columns, anchor), shows=shows)

    def _label(self, name: str) -> str:
        """Two steps may run over the same rows, and each has a table of its own."""
        step = self._steps.numbered.setdefault(self._done, len(self._steps.numbered))
        return self._printer.local(f"{name}.{self.number}.{self.index or 0}.{step}")

    def _iteration(self, name: str) -> Iteration | None:
        """Each row has its own, which ends in that row's value."""
        value = self._sheet.values.get(name)
        if value is None:
            self._require("value", name)
        own = (
            it for it in self._records(Iteration) if it.name == name and it.trials[-1].values[name] is value
        )
        return next(own, None)

    def _value(self, name: str) -> Value:
        value = next((sheet.values[name] for sheet in self._sheet.outward() if name in sheet.values), None)
        if value is None:
            message = msg("this case has no value '{name}'", name=name)
            raise Fault(message, suggestion(name, self._sheet.values))
        return value

    def _records(self, kind: type[R]) -> Iterator[R]:
        return (record for record in self._case.sheet.journal.records if isinstance(record, kind))

    def _record(self, name: str) -> Step | Setting | Finding | Reading | None:
        value = self._sheet.values.get(name)
        if value is None:
            self._require("value", name)
        kinds = Step | Setting | Finding | Reading
        return next(
            (r for r in self._case.sheet.journal.records if isinstance(r, kinds) and r.value is value), None
        )

    def _decisions(self, label: str) -> list[Decision]:
        """A row sees its own and the case's, and never those of another row or of an aside."""
        found = [decision for decision in self._records(Decision) if decision.label == label]
        journal, own = self._case.sheet.journal, self._sheet.journal
        inner = journal.apart if own is journal else [*journal.apart, *journal.tabulated]
        others = [records for records in inner if records is not own.records]
        return [decision for decision in found if not any(decision in records for records in others)]

    def _decision(self, label: str) -> Decision:
        if label in self._sheet.values and (iteration := self._iteration(label)):
            return iteration.convergence
        found = self._decisions(label)
        if not found:
            message = msg("this case tests no condition '{label}'", label=label)
            raise Fault(message, suggestion(label, (d.label for d in self._records(Decision))))
        own = [d for d in found if d in self._sheet.journal.records] if self._sheet.parent else []
        return next(
            (decision for decision in own or found if decision.index == self.index), (own or found)[0]
        )


def _numbers(rows: list[Sheet]) -> Hashable:
    return tuple(
        (*((name, it.number) for name, it in row.values.items()), *map(_numbers, row.rows.values()))
        for row in rows
    )


def _in_metres(value: Value) -> Quantity:
    digits = value.printed.digits if value.unit.factor == 1 else value.precision.digits(value.number)
    return Quantity(digits, NO_UNIT)
