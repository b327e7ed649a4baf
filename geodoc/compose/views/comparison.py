"""`this` for a section that names several methods: their results side by side."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

from geodoc.compose import tables
from geodoc.compose.drawings import charts
from geodoc.compose.printer import Printer
from geodoc.compose.quoting import varied_inputs
from geodoc.compose.row_workings import Work
from geodoc.compose.views.discussion import MethodsDiscussion
from geodoc.compose.views.section import SectionView
from geodoc.diagnostics import refusal, suggestion
from geodoc.document import blocks as b
from geodoc.document.blocks import Block
from geodoc.language import msg
from geodoc.project.steps import Chart
from geodoc.project.tree import Scalar


class ComparisonView(SectionView):
    def __init__(self, printer: Printer, parts: Callable[[], list[Block]], work: Work) -> None:
        super().__init__(printer, {}, work)
        self._compose_parts = parts
        self._parts = [printer.shared.printer(part.id) for part in self._section.parts]
        self._names = self._compared()
        self._chart = self._side_by_side()
        self.has_table, self.has_chart = True, self._chart is not None
        self.has_checks = any(case.checks for part in self._parts for case in part.result.cases)
        self.methods = printer.token(*printer.listed((b.Text(part.label()),) for part in self._parts))

    @property
    def parts(self) -> str:
        """Gives each method's own section."""
        return self._printer.token(*self._compose_parts())

    @cached_property
    def difference(self) -> MethodsDiscussion | None:
        """How the methods' main results differ, unless the author has turned the discussion off."""
        is_of_each = len(self._of_parts(self._names[-1])) == len(self._parts)
        if not (is_of_each and self._section.settings.has_discussion):
            return None
        found = MethodsDiscussion(self._printer, self._parts, self._names[-1])
        return found if found.is_comparable else None

    def _columns(self) -> list[tables.Column]:
        """Gives each method a row if there is one case, and a column if there are several."""
        printer, cases = self._printer, self._result.cases
        is_chosen = bool(self._section.table and self._section.table.columns)
        if self.count > 1:
            names = [
                name for shown in self._names[0 if is_chosen else -1 :] for name in self._of_parts(shown)
            ]
            by_row = [[part.result.cases[case.number - 1] for part in self._parts] for case in cases]
            return [
                tables.words_column(printer.words["number"], [case.number for case in cases]),
                *tables.sheet_columns(
                    printer, [case.sheet for case in cases], [*self._section.varied, *names]
                ),
                *tables.verdicts_of_cases(printer, by_row),
            ]
        own = [part.result.cases[0] for part in self._parts]
        checked = [name for case in own for check in case.checks for name in check.condition.operands]
        columns = [
            replace(
                tables.words_column(printer.words["method"], [p.label() for p in self._parts]),
                alignment="left",
            )
        ]
        for name in dict.fromkeys(self._names if is_chosen else [*self._names, *checked]):
            cells = [case.sheet.values.get(name) for case in own]
            if owner := next((part for part, cell in zip(self._parts, cells, strict=True) if cell), None):
                columns.append(tables.column(owner, name, cells))
        return [*columns, *tables.verdicts_of_cases(printer, [[case] for case in own])]

    def _compared(self) -> list[str]:
        """Gives the author's names; or else the methods' own, ending with one that they all give."""
        section = self._section
        known = [name for part in self._parts for case in part.result.cases for name in case.sheet.values]
        known += [name for case in self._result.cases for name in (*case.sheet.values, *case.sheet.options)]
        for name in section.shown_names:
            if name.text not in known:
                message = msg("none of these methods gives '{name}'", name=name.text[:40])
                raise refusal(message, name.position, suggestion(name.text, known))
        if section.table and section.table.columns:
            return [column.text for column in section.table.columns]
        headlines = [method.headline for part in self._parts if (method := part.result.scope.method)]
        if not all(headlines) or len({headline[-1] for headline in headlines}) > 1:
            hint = msg("name the results to compare, as in `table: {{columns: [q_all]}}`")
            raise refusal(msg("these methods have no main result in common"), section.position, hint)
        return list(dict.fromkeys(name for headline in sorted(headlines, key=len)[::-1] for name in headline))

    def _of_parts(self, name: str) -> list[str]:
        """An input is the same for every method, so it stands once."""
        sheets = [case.sheet for case in self._result.cases]
        if any(name in sheet.values or name in sheet.options for sheet in sheets):
            return [name]
        names = [f"{part.section.id}.{name}" for part in self._parts]
        return [name for name in names if any(name in sheet.values for sheet in sheets)]

    def _side_by_side(self) -> Chart | None:
        """Charts the main result by default: as lines against a swept number if legible, else as bars."""
        section, printer = self._section, self._printer
        spec = section.chart or Chart(None, (Scalar(section.position, self._names[-1]),), None, None)
        plot = tuple(Scalar(name.position, full) for name in spec.plot for full in self._of_parts(name.text))
        spec = replace(spec, plot=plot)
        if section.chart:
            return spec
        swept = [
            name for name in varied_inputs(printer) if all(name in c.sheet.given for c in self._result.cases)
        ]
        along = [replace(spec, against=Scalar(section.position, name)) for name in swept]
        readable = (
            chart
            for chart in ([spec] if "name" in section.varied else [*along, spec])
            if charts.is_readable(printer, chart)
        )
        return next(readable, None)
