"""`step` in a template: one of the author's own steps, as it went in one case."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

from geodoc.algebra import nodes
from geodoc.calc.own_steps import Performed, Round
from geodoc.calc.records import Decision, Outcome, Reading, Setting
from geodoc.calc.sheet import Sheet
from geodoc.calc.values import Step
from geodoc.compose.drawings import charts
from geodoc.compose.math import formulas
from geodoc.compose.math.steps import StepPrinter
from geodoc.compose.quoting import filled_in
from geodoc.compose.views.case import CaseView
from geodoc.diagnostics import Fault, ProjectError, refusal
from geodoc.document import blocks as b
from geodoc.document import math as m
from geodoc.document.blocks import Anchor, Block, Chain
from geodoc.language import msg
from geodoc.project import steps as written
from geodoc.project.tree import Scalar
from geodoc.quantities.systems import time_unit

KINDS = {
    written.OwnStep: "text",
    written.Calculate: "eq",
    written.RunningSum: "eq",
    written.Classify: "word",
    written.Solve: "solve",
    written.LookUp: "lookup",
    written.Iterate: "iterate",
    written.Require: "check",
    written.Branch: "if",
    written.ForEach: "each",
}


def own_step_views(
    steps: StepPrinter, performed: list[Performed], *, is_further: bool = False
) -> list[OwnStepView]:
    """A warning is no step: it stands among the section's notes. Nor is a check in a trial on the way."""
    checks = set(steps.case.checks)
    return [
        OwnStepView(steps, done, is_further)
        for done in performed
        if type(done.step) in KINDS and (done.record in checks or not isinstance(done.step, written.Require))
    ]


def _depth_names(rows: list[Sheet]) -> list[str]:
    """Gives the columns that say how deep a row is."""
    for names in (["top", "bottom"], ["z"], ["bottom"]):
        if rows and all(name in row.values for row in rows for name in names):
            return names
    return []


class RoundView:
    """A row or a trial that takes another path than the one that is worked first."""

    def __init__(self, steps: StepPrinter, other: Round) -> None:
        self.number, self.case = other.number, CaseView(steps, other.sheet)
        self.inner = own_step_views(steps, other.performed, is_further=True)


class OwnStepView:
    def __init__(self, steps: StepPrinter, done: Performed, is_further: bool) -> None:
        self._steps, self._printer, self._done, self._is_further = steps, steps.printer, done, is_further
        self.kind = KINDS[type(done.step)]
        self.name = done.step.defines or ""
        self.case = CaseView(steps, done.sheet, done)
        self.inner = own_step_views(steps, done.inner, is_further=is_further)
        self.further = [RoundView(steps, other) for other in done.further]
        self.rows = [CaseView(steps, row) for row in done.rows]
        # The names that it finds, or that the steps inside it do.
        self.finds: list[str] = (
            [self.name] if self.name else list(dict.fromkeys(name for it in self.inner for name in it.finds))
        )
        self.classifies: bool = self.kind == "word" or (
            bool(self.inner) and all(it.classifies for it in self.inner)
        )
        self.has_own_words = isinstance(done.record, Decision) and bool(done.record.own_verdict)
        self.numerical = isinstance(done.record, Outcome)

    @property
    def text(self) -> str:
        """Gives the author's heading. One that only fits the cases they chose must not stop the report."""
        try:
            return self._text()
        except ProjectError as error:
            if not self._is_further:
                raise
            for cause in error.diagnostics:
                hint = msg("this text is left out where the step is worked for another path")
                self._printer.shared.library.warn(cause.message, cause.position, hint)
            return ""

    def _text(self) -> str:
        text, printer = self._done.step.text, self._printer
        if text is None or self.name in printer.result.replaced:
            return ""
        try:
            return printer.token(*printer.markdown.inlines(filled_in(printer, text, [self._steps.case])))
        except Fault as fault:
            raise fault.at(text.position) from None

    @property
    def subject(self) -> str:
        """Gives what the step finds: "tekanan kontak (σ)", or just the symbol."""
        printer = self._printer
        return printer.token(*printer.listed(printer.mention(name) for name in self.finds))

    @property
    def table(self) -> str:
        """Gives the name of the table that the step reads, or "layers"."""
        step = self._done.step
        if isinstance(step, written.LookUp):
            return step.table.text
        return (
            step.rows.name.text if isinstance(step, written.Calculate | written.ForEach) and step.rows else ""
        )

    @property
    def rows_name(self) -> str:
        return self._done.rows_name

    @property
    def columns(self) -> list[str]:
        """Names the columns of its rows or trials: what the steps read from a row, and what they compute."""
        step, inner = self._done.step, [inner for outer in self._done.step.inner for inner in outer.walk()]
        computed = [name for each in inner if (name := each.defines)]
        if isinstance(step, written.Iterate):
            return list(dict.fromkeys([step.name, *computed, step.next.name]))
        rows = self._done.rows
        depths = [name for name in _depth_names(rows) if name not in computed]
        if isinstance(step, written.ForEach) and step.columns:
            known = [name for row in rows for name in (*row.values, *row.options, *row.empty)]
            known += self._printer.result.scope.soil.names if self.table == "layers" else ()
            return list(dict.fromkeys([*depths, *(it.choice(msg("column"), known) for it in step.columns)]))
        words = [name for row in rows for name in row.options]
        read = [name for each in inner for name in each.names if "@" not in name]
        return list(dict.fromkeys([*depths, *(n for n in (*words, *read) if n not in computed), *computed]))

    @property
    def word(self) -> str:
        """Gives the result of a step that classifies, or of a branch that does nothing else."""
        step, inner = self._done.step, self._done.inner
        if isinstance(step, written.Branch) and len(inner) == 1 and not inner[0].step.text:
            step = inner[0].step
        return self._printer.token(b.Text(step.word)) if isinstance(step, written.Classify) else ""

    @property
    def cells(self) -> str:
        """Works the formulas in the cells of its table."""
        return self._printer.token(*self._steps.together(self._done.cells), shows=self._done.cells)

    @property
    def is_from_the_first(self) -> bool:
        return bool(self._done.rows) and self._done.rows[0].index == 1

    @property
    def chart_subject(self) -> tuple[str, str] | None:
        """Tells what the chart of its rows plots, and against what."""
        spec, printer = self._chart, self._printer
        if spec is None or spec.against is None:
            return None
        plotted = printer.listed(printer.mention(name.text) for name in spec.plot)
        return printer.token(*plotted), printer.token(*printer.mention(spec.against.text))

    @cached_property
    def _figure(self) -> Anchor:
        return self._printer.anchor(Anchor("figure"))

    @property
    def figure(self) -> str:
        """Gives a reference to its chart."""
        printer = self._printer
        return printer.token(b.Reference(printer.words["figure"], "", self._done.step.position, self._figure))

    def chart(self, caption: str) -> str:
        spec, printer = self._chart, self._printer
        if spec is None:
            return ""
        title = printer.inlines(spec.title) if spec.title else printer.markdown.inlines(caption)
        return printer.token(b.Figure(title, charts.rows_chart(printer, spec, self._done.rows), self._figure))

    @property
    def _chart(self) -> written.Chart | None:
        step = self._done.step
        if not (isinstance(step, written.ForEach) and step.chart):
            return None
        depths = _depth_names(self._done.rows)
        if not (step.chart.against or depths):
            message = msg("these rows have no depth z to draw against")
            raise refusal(message, step.position, msg("name a column as `against`"))
        return replace(step.chart, against=step.chart.against or Scalar(step.position, depths[-1]))

    @property
    def cited(self) -> str:
        """Gives the formula that the theory of an own method has numbered."""
        record, printer = self._done.record, self._printer
        return (
            printer.token(*formulas.citation(printer, [record]))
            if self._is_introduced and isinstance(record, Step)
            else ""
        )

    @property
    def _is_introduced(self) -> bool:
        record, is_of_a_method = self._done.record, self._done.step in self._printer.result.scope.method_steps
        return is_of_a_method and isinstance(record, Step) and bool(formulas.anchor_of(self._printer, record))

    @property
    def key(self) -> str:
        """Gives what a look-up searches for: φ = 32°."""
        record, printer = self._done.record, self._printer
        if not isinstance(record, Reading):
            return ""
        if isinstance(record.key, str):
            return printer.token(b.Text(record.key))
        return printer.token(
            *printer.math(printer.symbol_of(record.key), m.EQUALS, printer.amount(record.key))
        )

    @property
    def equation(self) -> str:
        """Gives the equation of a `solve` step, as the author wrote it."""
        step, printer = self._done.step, self._printer
        if not isinstance(step, written.Solve):
            return ""
        chain = Chain(
            printer.typeset(step.left), (("symbolic", m.row(m.EQUALS, printer.typeset(step.right))),)
        )
        sheet, names = self._done.sheet, nodes.names_in(step.left) + nodes.names_in(step.right)
        values = {name: sheet.value(name) for name in names}
        time = time_unit(value.unit for value in values.values())
        units = [(name, formulas.unit_in_legend(printer, value, time)) for name, value in values.items()]
        anchor = self._first_time()
        return printer.token(b.Display([chain], anchor), *(formulas.legend(printer, units) if anchor else []))

    @property
    def working(self) -> str:
        record, steps, printer = self._done.record, self._steps, self._printer
        blocks: list[Block] = []
        if isinstance(record, Setting):
            blocks = [steps.stated_value(record.value, is_set=True)]
        elif isinstance(record, Step):
            is_numbered = self.kind == "eq" and record.expression.args and not self._is_introduced
            anchor = self._first_time() if is_numbered else None
            blocks = steps.step(record, anchor=anchor)
            blocks += formulas.legend(printer, formulas.symbols_in(printer, record)) if anchor else []
        elif isinstance(record, Outcome):
            blocks = steps.sides(record)
        elif isinstance(record, Decision):
            blocks = steps.check(record)
        return printer.token(*blocks, shows=[record])

    @property
    def requirement(self) -> str:
        record = self._done.record
        return self._printer.token(*self._steps.requirement(record)) if isinstance(record, Decision) else ""

    @property
    def because(self) -> str:
        record = self._done.record
        if not isinstance(record, Decision):
            return ""
        return self._printer.token(*self._steps.reason(record), shows=[] if record.is_check else [record])

    def _first_time(self) -> Anchor | None:
        """An author's equation is numbered in the first case that works it."""
        key, introduced = (self._printer.section.id, self._done.step), self._printer.shared.introduced
        if key in introduced:
            return None
        introduced[key] = self._printer.anchor(Anchor("equation"), self.name)
        return introduced[key]
