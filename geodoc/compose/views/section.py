"""`this` in a template: the section being written. Each function gives text for the page."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cache, cached_property, partial

from geodoc.calc.catalogue.soil import WATER
from geodoc.calc.results import Case
from geodoc.calc.values import Value
from geodoc.compose import drawings, tables, verdicts
from geodoc.compose.drawings import charts
from geodoc.compose.drawings.sketches import sketches
from geodoc.compose.math import formulas
from geodoc.compose.math.steps import StepPrinter, in_symbols
from geodoc.compose.notes import Note, notes
from geodoc.compose.printer import FURTHER_CASE, Printer
from geodoc.compose.quoting import Names, prose, varied_inputs
from geodoc.compose.row_workings import MOST_OPENED, Work, row_workings
from geodoc.compose.tables import Column
from geodoc.compose.views import own_theory
from geodoc.compose.views.case import CaseView
from geodoc.compose.views.data_tables import DataTables
from geodoc.compose.views.discussion import Discussion
from geodoc.compose.views.file import FileView
from geodoc.compose.views.own_formula import OwnFormulaView, own_formula_views
from geodoc.compose.views.own_step import OwnStepView, own_step_views
from geodoc.compose.views.search import SearchView
from geodoc.compose.views.theory import Theory
from geodoc.document import blocks as b
from geodoc.document import math as m
from geodoc.document.blocks import Anchor
from geodoc.project.steps import Require
from geodoc.project.tree import Scalar
from geodoc.working.lines import Working


class SectionView:
    def __init__(self, printer: Printer, workings: Mapping[Case, Working], work: Work) -> None:
        """`workings` are those of the cases to show, and `work` gives the blocks of any other."""
        self._work, self._require = work, printer.names.require
        self._printer, self._result, self._section = printer, printer.result, printer.section
        self._steps = {case: StepPrinter(printer, case, working) for case, working in workings.items()}
        self._theory, self._data = Theory(printer), DataTables(printer, workings)
        self.count = len(self._result.cases)
        self.calculates = bool(self._section.method or self._section.steps)
        self.worked = [CaseView(steps) for steps in self._steps.values()] if self.calculates else []
        self.values = Names(printer, self._result.cases)
        self.words = printer.words
        self.has_table = self._section.table is not None or (
            self.count > 1 and (self.calculates or not self._section.chart)
        )
        self.has_table |= self.calculates and not self.worked
        self.has_unworked = len(self._result.shown) + len(self._result.further) < self.count
        self._chart = self._section.chart
        self.has_chart = self._chart is not None
        found = self._result.cases[0].search
        self.search = SearchView(printer, found, 0) if found and not found.search.per_case else None

    # The author's words

    @property
    def text(self) -> str:
        return self._prose(self._section.text)

    @property
    def text_after(self) -> str:
        return self._prose(self._section.text_after)

    @property
    def title(self) -> str:
        return self._printer.as_token(self._section.title)

    def own_steps(self, case: CaseView) -> list[OwnStepView]:
        worked = self._result.cases[case.number - 1]
        is_further = worked in self._result.further and self._printer.frame == FURTHER_CASE
        return own_step_views(self._steps[worked], worked.performed or [], is_further=is_further)

    @property
    def own_formulas(self) -> list[OwnFormulaView]:
        return own_formula_views(self._printer, self._section.steps)

    @property
    def method_text(self) -> str:
        """Gives the prose of an own method, unless the report has it already."""
        method, said = self._result.scope.method, self._printer.shared.said
        text = method.own.text if method and method.own else None
        if text is None or text.text in said:
            return ""
        said.add(text.text)
        return self._prose(text)

    @property
    def method_formulas(self) -> list[own_theory.Introduced]:
        """Introduces the formulas of an own method that are used, and new."""
        printer, method = self._printer, self._result.scope.method
        used = own_theory.used_formulas(printer, method.own.steps if method and method.own else ())
        self._theory.cited += [step for step in used if formulas.anchor_of(printer, step)]
        return own_theory.introduce(printer, used)

    # What is printed for having been computed

    @property
    def further_cases(self) -> str:
        """Works each case that takes a path which the `worked` ones do not."""
        printer, cases = self._printer, self._result.further
        blocks = [block for case in cases for block in self._work(printer, case, FURTHER_CASE)]
        return printer.token(*blocks, shows=cases)

    @property
    def requirements(self) -> str:
        """Lists the method's checks in symbols."""
        printer = self._printer
        conditions = (check.condition for case in self._result.cases for check in case.checks)
        own = {step.condition for step in self._result.scope.method_steps if isinstance(step, Require)}
        of_the_method = dict.fromkeys(it for it in conditions if it in own or not it.position)
        return printer.token(*printer.listed(in_symbols(printer, condition) for condition in of_the_method))

    @property
    def failed_checks(self) -> str:
        """Marks the place for failed checks that no step shows, and for what the verdict covers."""
        return self._printer.token(verdicts.PLACE)

    # What the cases did

    def uses(self, name: str) -> bool:
        """Tells whether any case computes this name by one of the method's equations."""
        self._require("value", name)
        return any(formula.name == name for formula in self._result.formulas)

    def chosen(self, option: str) -> list[str]:
        self._require("option", option)
        return list(
            dict.fromkeys(word for case in self._result.cases if (word := case.sheet.options.get(option)))
        )

    def has(self, name: str) -> bool:
        self._require("value", name)
        return any(name in case.sheet.values for case in self._result.cases)

    @property
    def varied(self) -> str:
        """Names the inputs that vary: kedalaman dasar fondasi (Df) dan lebar fondasi (B)."""
        printer = self._printer
        names = [] if "name" in self._section.varied else varied_inputs(printer)
        return printer.token(*printer.listed(map(printer.mention, names)))

    @property
    def worked_in(self) -> str:
        """Gives a reference to the section, or else the appendix, in which every case is worked."""
        printer, project = self._printer, self._printer.shared.calculation.project
        section = project.worked_in_full.get(self._section.id)
        if not (section and self.calculates):
            return ""
        chapter = next(c for c in project.chapters if any(section in it.walk() for it in c.sections))
        if section.has_heading:
            return printer.token(printer.reference("section", section.id))
        mark = chapter.number or chapter.appendix
        return printer.token(printer.reference("chapter", str(mark))) if mark else ""

    def listed(self, items: list[str]) -> str:
        """Joins texts as a, b, dan c."""
        return self._printer.listed_words(items)

    def mention(self, name: str) -> str:
        """Names a quantity in a sentence: lebar fondasi (B)."""
        self._printer.names.require_columns([name])
        return self._printer.token(*self._printer.mention(name))

    # Formulas

    def introduce(self, *names: str, caller: Callable[[], str]) -> str:
        """Gives the words of the call block, then the formulas for `names`, if any is used and new.

        "q_ult:strip" is one form of a formula, and "q_ult:" the one that has no name.
        """
        self._require("value", *(name.partition(":")[0] for name in names))
        return self._theory.introduce(names, caller)

    def assembled(self, name: str, *parts: str) -> str:
        """Gives the formula for `name` in one piece, with those for `parts` written into it."""
        self._require("value", name, *parts)
        whole = formulas.assembled(self._printer, name, parts)
        return self._printer.token(*([whole] if whole else []))

    @property
    def introduced_earlier(self) -> str:
        """Gives the formulas that this section asked to introduce, but an earlier one had."""
        return self._printer.token(*formulas.citation(self._printer, self._theory.cited))

    # Departures from the method, which the report always states

    @property
    def replaced(self) -> str:
        printer = self._printer
        return printer.token(*printer.listed(map(printer.named, self._result.replaced)))

    def credit(self, author: str, *names: str) -> str:
        """Gives " menurut Bowles" for the title of a step, unless one of its equations is replaced."""
        self._require("value", *names)
        return "" if set(names) & set(self._result.replaced) else f" {self.words['according_to']} {author}"

    @property
    def settings(self) -> str:
        """What is set instead of computed."""
        return self._stated(list(self._result.settings))

    @property
    def overrides(self) -> str:
        """Soil data that `given` takes the place of."""
        scope = self._result.scope
        names = (scope.soil.names | set(WATER) if self._data.source("soil") else set()) & scope.read
        names -= {"gamma_w"} - set(scope.soil.water)
        names -= {name for name in names if not scope.is_of_the_ground(name)}
        return self._stated(
            [v for case in self._result.cases for n, v in case.of_method.given.items() if n in names]
        )

    @property
    def warnings(self) -> list[Note]:
        return notes(self._printer)

    # Tables and figures

    def cases_table(self, caption: str) -> str:
        printer, spec = self._printer, self._section.table
        title = printer.markdown.inlines(self._printer.as_token(spec.title if spec else None) or caption)
        keys = 1 + len(self._section.varied)
        table = tables.table(title, self._columns(), anchor := printer.anchor(Anchor("table")), keys)
        has_unworked = self.calculates and self.has_unworked
        is_kept = all(case.performed is not None for case in self._result.cases[:MOST_OPENED])
        if self.count > 1 and is_kept and (has_unworked or self._section.parts):
            table.workings = cache(partial(row_workings, printer, anchor, self._work))
        return printer.token(table, shows=tables.verdicts_of([case.checks for case in self._result.cases]))

    @property
    def tables(self) -> list[str]:
        """Names the author's tables that it reads, but for a file's that a table of results repeats whole."""
        return self._data.of_the_author

    @cached_property
    def files(self) -> list[FileView]:
        """Gives the data files that it reads, and that the report has not described yet."""
        printer, read = self._printer, self._result.scope.files_read
        fresh = [table for table in read if table not in printer.shared.described]
        printer.shared.described.update(fresh)
        return [FileView(printer, table, read[table]) for table in fresh]

    def is_new(self, name: str) -> bool:
        """Tells whether this section needs a table ("soil", or one to look up in) that is not printed yet."""
        self._require("table", name)
        return self._data.is_new(name)

    def data_table(self, name: str, caption: str, source: str = "") -> str:
        """`source` stands under it, unless the author names their own."""
        self._require("table", name)
        return self._printer.token(*self._data.blocks(name, caption, source))

    def figure(self, name: str, caption: str) -> str:
        self._require("figure", name)
        printer = self._printer
        return printer.token(*drawings.figure(printer, self._result.cases[0].of_method, name, caption))

    @property
    def sketches(self) -> str:
        """Gives the sketches of the method's theory that the report has not shown yet."""
        return self._printer.token(*(sketches(self._printer) if self._section.settings.has_sketches else ()))

    def in_the_appendix(self, caller: Callable[[], str]) -> str:
        """Moves the call block to the appendix of data, and gives nothing. Outside the text it stays put."""
        printer, shared = self._printer, self._printer.shared
        if not printer.is_in_the_text:
            return caller()
        if blocks := printer.markdown.blocks(caller(), self._section.position):
            if f"section:{self._section.id}.data" not in shared.anchors:
                anchor = printer.anchor(Anchor("section"), "data")
                shared.appendix.append(b.Heading(1, printer.title_or_topic(), anchor))
            shared.appendix += blocks
        return ""

    @property
    def appendix(self) -> str:
        """Gives a reference to its part of the appendix of data."""
        return self._printer.token(self._printer.reference("section", f"{self._section.id}.data"))

    @cached_property
    def discussion(self) -> Discussion | None:
        """What its table of cases shows, unless the author has turned that off."""
        return Discussion(self._printer) if self._section.settings.has_discussion else None

    @property
    def rounding(self) -> str:
        """Gives "full" or "printed" the first time that digits need that said; "exempt" if rounding fails."""
        way, said = self._section.settings.rounding, self._printer.shared.said
        if way == "printed" and self._result.scope.more_digits is None:
            return "exempt" if self._section.method or self._section.steps else ""
        lines = (line for steps in self._steps.values() for line in steps.working.lines.values())
        if way in said or not any(way == "printed" or line.is_lengthened for line in lines):
            return ""
        said.add(way)
        return way

    @property
    def chart_subject(self) -> tuple[str, str]:
        """What the chart plots, and against what; for bars, against nothing."""
        printer, spec = self._printer, self._chart
        if spec is None:
            return "", ""
        plotted = printer.listed(
            owner.mention(n) for n, owner in charts.plotted_quantities(printer, spec).items()
        )
        return printer.token(*plotted), self.mention(spec.against.text) if spec.against else ""

    def chart(self, caption: str) -> str:
        printer, spec = self._printer, self._chart
        if spec is None:
            return ""
        title = printer.markdown.inlines(self._printer.as_token(spec.title) or caption)
        draw = charts.cases_chart(printer, spec)
        return printer.token(b.Figure(title, draw, printer.anchor(Anchor("figure"))))

    def _columns(self) -> list[Column]:
        return tables.case_columns(self._printer)

    def _stated(self, values: list[Value]) -> str:
        """States the values of each name: Kpγ = 52,5 atau 36,81."""
        printer = self._printer
        by_name: dict[str, dict[m.Math, None]] = {}
        for value in values:
            by_name.setdefault(value.name, {})[printer.amount(value)] = None
        items = []
        for name, (first, *rest) in ((name, list(amounts)) for name, amounts in by_name.items()):
            amounts = [printer.math(printer.symbol(name), m.EQUALS, first), *map(printer.math, rest)]
            items.append(
                printer.listed(amounts, "or") if len(rest) < 4 else printer.math(printer.symbol(name))
            )
        return printer.token(*printer.listed(items))

    def _prose(self, written: Scalar | None) -> str:
        return self._printer.token(*prose(self._printer, written, self._result.cases)) if written else ""
