"""Calculates the cases of one section."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Hashable, Mapping
from dataclasses import replace
from functools import cache, partial
from itertools import chain
from typing import cast

from geodoc.algebra.equation import Equation, equation
from geodoc.algebra.parser import parse_expression
from geodoc.calc import search
from geodoc.calc.data_files import DataFiles
from geodoc.calc.file_doubts import account_for, warn_of_rival_letters
from geodoc.calc.inheritance import Inheritance, rejoin, without
from geodoc.calc.inputs import Inputs
from geodoc.calc.method import Method
from geodoc.calc.namespace import Refer
from geodoc.calc.own_methods import PERFORMED
from geodoc.calc.own_steps import Performed, perform_all
from geodoc.calc.paths import Path, path_of, with_new_paths
from geodoc.calc.pins import Pins
from geodoc.calc.records import Record
from geodoc.calc.results import Case, SectionResult, describe_inputs
from geodoc.calc.scope import Scope
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import Soil
from geodoc.calc.tables import Table
from geodoc.calc.values import Value
from geodoc.calc.weak_ground import repeat_checks
from geodoc.diagnostics import Errors, ProjectError, refusal, suggestion
from geodoc.fielddata.table import FieldTable
from geodoc.language import msg
from geodoc.progress import counted
from geodoc.project import tree
from geodoc.project.methods import OwnMethod
from geodoc.project.model import Section
from geodoc.project.numbers import Numbers
from geodoc.project.steps import Calculate, LookUp
from geodoc.project.tables import DataTable


class SectionRun:
    def __init__(
        self,
        section: Section,
        method: Method | None,
        soil: Callable[[], Soil | None],
        refer: Refer,
        case_behind: Callable[[Value], Sheet],
        numbers: Numbers,
        files: DataFiles,
        inheritance: Inheritance,
        variant: Mapping[str, str],
        more_digits: int | None,
    ) -> None:
        """`variant` are options to take in place of the section's own."""
        errors, ground = Errors(), Soil.uniform(section.position)
        with errors.collecting():
            ground = soil() or ground
        self.section, self.method, self.files = section, method, files
        self.scope = Scope(
            section, method, ground, {}, {}, numbers, cache(self._table), case_behind, more_digits
        )
        self.scope.tables = {
            name: Table.of_author(name, table)
            for name, table in self.scope.data_tables.items()
            if not table.file
        }
        self.scope.sections_with = inheritance.sections_with
        self.scope.partners = [
            (other, inheritance.method_of(other)) for other in inheritance.partners(section)
        ]
        with errors.collecting():
            self.scope.replacements = {
                name: _replacement(e, method) for name, e in section.replacements.items()
            }
        with errors.collecting():
            self.inputs = Inputs(self.scope, files, inheritance, refer, variant)
        errors.raise_any()
        defined = {inner.defines for step in section.steps for inner in step.walk()}
        self.scope.authors = self.scope.withheld & (inheritance.mentioned[section] | defined)
        self.mentioned = inheritance.mentioned[section]

    def calculate(
        self, worked: Collection[int], kept: int, imposed: Value | None, *, every_path: bool = False
    ) -> SectionResult:
        """Calculates every case. `imposed` is the value that a search has chosen, or is trying, for all.

        With `every_path`, a case is worked too if it does something that no worked case does.
        """
        result, spec = SectionResult(self.section, self.scope), self.section.search
        paths: dict[Case, Path] = {}  # of the cases that are worked, or may have to be
        seen: set[Hashable] = set()
        cases = counted(self.section.cases, msg("section {id}", id=self.section.id), self.section.position)
        for index, entries in enumerate(cases):
            outcome = search.find(spec, partial(self._try, index)) if spec and spec.per_case else None
            value = outcome.value if outcome else imposed
            case, method_records = self._case(index, self.inputs.sheet(entries, value), value)
            case.is_worked = index in worked
            if every_path:
                path = path_of(case.sheet.journal.records)
                if case.is_worked or not path <= seen:
                    paths[case] = path
                    seen |= path
            result.add(case, method_records, is_kept=case.is_worked or index < kept or case in paths)
            if outcome:
                case.settle(outcome)
        result.further = with_new_paths(paths, [case for case in paths if case.is_worked])
        for case in result.further:
            case.is_worked = True
        return result

    def rework(self, case: Case, pins: Pins, options: Mapping[str, str]) -> Case:
        """Calculates that case again, outside the report."""
        sheet = self.inputs.sheet(self.section.cases[case.number - 1], case.imposed)
        sheet.pins = pins if pins.numbers else None
        sheet.options |= options
        sheet.values |= pins.inputs
        sheet.given |= {name: value for name, value in pins.inputs.items() if name in sheet.given}
        return self._case(case.number - 1, sheet, case.imposed)[0]

    def _table(self, name: str, table: DataTable) -> tuple[Table, FieldTable | None]:
        """A file's headers are matched with the names that the steps use, so it is read only for those."""
        if table.file is None:
            return self.scope.tables[name], None
        steps, section = self.scope.steps, self.section
        own = {*(step.defines for step in steps if not isinstance(step, LookUp)), *section.varied}
        own |= {*(self.method.inputs if self.method and self.method.own else section.settings.given)}
        shown = {it.text for step in steps for it in step.columns_named}
        used = frozenset({name for step in steps for name in step.names} | shown) - own
        read, file = self.files.table(table, table.file, used, used & {"top", "bottom", "h"})
        return Table.of_author(name, read), file

    def _try(self, index: int, value: Value) -> list[Case]:
        return [self._case(index, self.inputs.sheet(self.section.cases[index], value), value)[0]]

    def _case(self, index: int, sheet: Sheet, imposed: Value | None) -> tuple[Case, list[Record]]:
        """Gives the case, and those of its records that are the method's."""
        section = self.section
        try:
            of_method = self._by_method(sheet)
            method_records = list(chain(sheet.journal.records, *sheet.journal.tabulated))
            performed = cast(list[Performed], sheet.drawn.pop(PERFORMED, [])) + perform_all(
                sheet, section.steps
            )
            self._account_for_files(sheet)
            for withdraw in (action for lesser in repeat_checks(sheet) for action in lesser.on_check):
                withdraw()
            for name in section.shown_names:
                if "." in name.text:
                    sheet.value(name.text, name.position)
        except ProjectError as error:
            if len(section.cases) == 1:
                raise
            which = msg(
                "in case {number}: {inputs}", number=index + 1, inputs=describe_inputs(sheet, section.varied)
            )
            raise ProjectError(*(replace(d, hints=(*d.hints, which)) for d in error.diagnostics)) from None
        return Case(index + 1, sheet, sheet.journal.checks, performed, imposed, of_method), method_records

    def _account_for_files(self, sheet: Sheet) -> None:
        soil, scope = self.section.settings.soil, self.scope
        layers = soil.get("layers") if soil and scope.soil.names & scope.read else None
        for node in filter(self.files.behind.__contains__, filter(None, (layers, self.section.cases_file))):
            account_for(sheet, self.files.behind[node])
            if node is not layers:  # whose columns are no section's inputs: a wall's H is no rival to their h
                warn_of_rival_letters(sheet, self.files.behind[node])

    def _by_method(self, sheet: Sheet) -> Sheet:
        """Runs the method, and gives the sheet as the method saw it."""
        if self.method is None:
            return sheet
        withheld = self.scope.withheld
        own = without(sheet, withheld) if withheld or self.mentioned else sheet
        self.method.procedure(own)
        if own is not sheet:
            rejoin(sheet, own, self.scope.authors)
            sheet.values |= {name: it for name, it in own.for_the_author.items() if name in self.mentioned}
        return own


def gather(result: SectionResult, parts: list[SectionResult]) -> None:
    """Gives a section that compares methods the results of each, as `part.name`."""
    shown = [name.text for name in result.section.shown_names]
    for part in parts:
        names = [*(part.scope.method.headline if part.scope.method else ()), *shown]
        for case, own in zip(result.cases, part.cases, strict=True):
            for key in filter(own.sheet.values.__contains__, names):
                value = own.sheet.values[key].cited_as(part.section.id, own.number, key)
                case.sheet.values[value.name] = value


def _is_an_equation(name: str, own: OwnMethod) -> bool:
    return all(type(step) is Calculate for step in own.every_step if step.defines == name)


def _replacement(entry: tree.Entry, method: Method | None) -> Equation:
    name, source = entry.key.text, entry.value.scalar()
    if method is None:
        raise refusal(
            msg("`equations` replaces a method's equations, and this section has no method"),
            entry.key.position,
        )
    if name not in method.results or (method.own and not _is_an_equation(name, method.own)):
        raise refusal(
            msg("{method} has no equation for '{name}'", method=method.name, name=name),
            entry.key.position,
            suggestion(name, method.results),
        )
    if not re.match(rf"\s*{name}\s*=", source.text):
        return Equation(name, source.parsed(parse_expression), source.position)
    return source.parsed(lambda text: equation(text, source.position))
