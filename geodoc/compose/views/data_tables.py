"""The tables that a section reads: the soil's, the author's own, and a method's. Each is printed once."""

from __future__ import annotations

from collections.abc import Iterable

from geodoc.calc.results import Case
from geodoc.compose import tables
from geodoc.compose.printer import Printer
from geodoc.compose.tables.soil import soil_table
from geodoc.document import blocks as b
from geodoc.document.blocks import Anchor, Block
from geodoc.project.steps import ForEach, LookUp


class DataTables:
    def __init__(self, printer: Printer, worked: Iterable[Case]) -> None:
        self._printer, self._result, self._scope = printer, printer.result, printer.result.scope
        self._worked = list(worked)

    @property
    def of_the_author(self) -> list[str]:
        scope = self._scope
        return [name for name in scope.tables if name in scope.tables_read and not self._is_repeated(name)]

    def _is_repeated(self, name: str) -> bool:
        """Tells whether it is a file's, all of whose columns in use stand in a table of results."""
        scope = self._scope
        table, worked = scope.tables[name], [it for case in self._worked for it in case.performed or ()]
        runs = [it.step for it in worked if it.rows_name == name and isinstance(it.step, ForEach)]
        shown = {n for run in runs if not run.columns for step in run.walk() for n in step.names}
        shown |= {column.text for run in runs for column in run.columns}
        is_typed = name in scope.data_tables and not scope.data_tables[name].file
        is_looked_up = any(isinstance(step, LookUp) for step in scope.steps)
        others = {n for step in scope.steps for n in step.names if n in table.columns} - shown - {"z"}
        return bool(shown) and not (is_typed or is_looked_up or others)

    def source(self, name: str) -> object | None:
        """Gives what the report knows the table by, or None if this section does not need it."""
        scope = self._scope
        if name == "soil":
            sheets = (sheet for case in self._result.cases for sheet in (case.sheet, case.of_method))
            is_used = any(sheet.layer or "layers" in sheet.rows for sheet in sheets)
            # One that still lacks what this section gives it is printed later, whole.
            return scope.soil if scope.soil.is_profile and is_used and not scope.soil.references else None
        if name in scope.tables:
            return scope.tables[name].source
        return self._result.readings[name].table if name in self._result.readings else None

    def is_new(self, name: str) -> bool:
        """Tells whether it is needed and not printed yet. References to it then lead to where it is."""
        source = self.source(name)
        if anchor := self._printer.shared.introduced.get(source):
            self._printer.anchor(anchor, name)
        return source is not None and anchor is None

    def blocks(self, name: str, caption: str, credit: str) -> list[Block]:
        """The author's own title and source take the place of `caption` and `credit`."""
        printer, inlines = self._printer, self._printer.markdown.inlines
        anchor = printer.shared.introduced[self.source(name)] = printer.anchor(Anchor("table"), name)
        if name == "soil":
            layers, *notes = soil_table(printer, self._scope.soil, inlines(caption), anchor)
            written = printer.section.settings.soil
            source = printer.as_token(written.optional("source") if written else None)
            return [layers, *self._credit(source), *notes]
        table = self._scope.tables.get(name) or self._result.readings[name].table
        title = printer.as_token(table.source.title if table.source else None) or caption
        source = printer.as_token(table.source.origin if table.source else None) or credit
        return [tables.lookup_table(printer, table, inlines(title), anchor), *self._credit(source)]

    def _credit(self, source: str) -> list[b.Paragraph]:
        printer = self._printer
        return (
            [b.Paragraph(printer.markdown.inlines(f"{printer.words['source']}: {source}"))] if source else []
        )
