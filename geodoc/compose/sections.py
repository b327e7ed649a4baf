"""Sections to blocks, each through its template."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

from geodoc.calc.results import Case
from geodoc.compose.drawings.flow_chart import flow_chart
from geodoc.compose.hidden_paths import warn_of_hidden_paths
from geodoc.compose.printer import FURTHER_CASE, Printer, Shared
from geodoc.compose.quoting import prose, references
from geodoc.compose.text.markdown import cited_keys
from geodoc.compose.verdicts import with_verdicts
from geodoc.compose.views.comparison import ComparisonView
from geodoc.compose.views.section import SectionView
from geodoc.diagnostics import Errors, Fault, ProjectError, refusal
from geodoc.document import blocks as b
from geodoc.document.blocks import Anchor, Block
from geodoc.language import msg
from geodoc.project.model import Section
from geodoc.project.tree import Scalar
from geodoc.working.lines import Working


class SectionComposer:
    def __init__(self, shared: Shared, workings: Mapping[Case, Working], errors: Errors) -> None:
        self.shared, self.workings, self.errors = shared, workings, errors
        self.order = list(shared.calculation.project.walk())

    def sections(self, sections: tuple[Section, ...], level: int) -> list[Block]:
        return [block for section in sections for block in self._section(section, level)]

    def _section(self, section: Section, level: int) -> list[Block]:
        blocks: list[Block] = []
        deeper = level + section.has_heading
        with self.errors.collecting():
            printer = self.shared.printer(section.id)
            if section.has_heading:
                blocks.append(b.Heading(level, printer.title(), printer.anchor(Anchor("section"))))
            if section.theory is not None:
                blocks += _between_its_words(printer, self._theory(section, section.theory, deeper))
            elif section.every_case:
                blocks += _between_its_words(printer, self._every_case(section, section.every_case, deeper))
            elif section.flow_chart:
                blocks += _between_its_words(printer, flow_chart(printer))
            elif section.parts:
                view = ComparisonView(printer, partial(self.sections, section.parts, deeper), self._case)
                blocks += with_verdicts(printer, _rendered(printer, "comparison.md.j2", view))
            else:
                blocks += self._calculated(printer)
        return blocks + self.sections(section.sections, deeper)

    def _calculated(self, printer: Printer) -> list[Block]:
        """Gives a section's own blocks, with whatever a project's template must not leave out."""
        blocks = self._framed(printer.section, "", printer.result.shown)
        if self.shared.library.folder:
            printed = self.shared.parts.printed
            is_worked = any(r in printed for case in printer.result.shown for r in case.sheet.journal.records)
            for case in printer.result.further:
                if is_worked and case not in printed:
                    blocks += self._case(printer, case, FURTHER_CASE)
            warn_of_hidden_paths(printer)
        return with_verdicts(printer, blocks)

    def _theory(self, section: Section, names: tuple[Scalar, ...], level: int) -> list[Block]:
        """Gives a subsection for each method, with the formulas that the later sections really use."""
        later = self.order[self.order.index(section) + 1 :]
        for name in names:
            _require_method(name, [inner for inner in self._within(name) if inner in later])
        chosen = [inner for name in names for inner in self._within(name)] if names else later
        by_method: dict[str, list[Section]] = {}
        for inner in chosen:
            if inner.method:
                by_method.setdefault(inner.method.text, []).append(inner)
        if not by_method:
            raise refusal(msg("no section after this one has a method to explain"), section.position)
        blocks: list[Block] = []
        for method, users in by_method.items():
            if explained := [block for user in users for block in self._framed(user, "theory.md.j2", [])]:
                printer = self.shared.printer(users[0].id)
                anchor = self.shared.printer(section.id).anchor(Anchor("section"), method)
                blocks += [b.Heading(level, printer.topic(), anchor), *explained]
        return blocks

    def _every_case(self, section: Section, name: Scalar, level: int) -> list[Block]:
        worked = [inner for inner in self._within(name) if inner.method or inner.steps]
        if not worked:
            raise refusal(msg("section {section} has no steps to work", section=name.text), name.position)
        if self.order.index(worked[0]) > self.order.index(section):
            hint = msg("its formulas are introduced there; put this section in an appendix")
            message = msg("this must come after section {section}", section=name.text)
            raise refusal(message, name.position, hint)
        blocks: list[Block] = []
        for inner in worked:
            printer = self.shared.printer(inner.id)
            if self.shared.calculation.project.worked_in_full[inner.id] is not section:
                raise refusal(msg("every case of {section} is worked twice", section=inner.id), name.position)
            if len(worked) > 1:
                blocks.append(b.Heading(level, printer.title(), Anchor("section")))
            blocks += self._framed(inner, "every_case.md.j2", printer.result.cases)
        return blocks

    def _case(self, printer: Printer, case: Case, frame: str) -> list[Block]:
        """Works one case. A project's template may only know the path of the cases that its author chose."""
        shared = self.shared
        before = dict(shared.introduced), dict(shared.anchors), list(shared.references)
        try:
            return self._framed(printer.section, frame, [case])
        except ProjectError as error:
            if frame != FURTHER_CASE or not shared.library.folder:
                raise
            shared.introduced, shared.anchors, shared.references = before
            for cause in error.diagnostics:
                hint = msg(
                    "case {case} takes another path, so geodoc's own template works it", case=case.number
                )
                shared.library.warn(cause.message, cause.position, hint)
            with shared.library.without_the_projects():
                return self._framed(printer.section, frame, [case])

    def _within(self, name: Scalar) -> list[Section]:
        return list(self.shared.calculation.sections[name.text].section.walk())

    def _framed(self, section: Section, frame: str, cases: list[Case]) -> list[Block]:
        """A method's blocks in another frame than a section's give its theory alone, or its cases alone."""
        printer = self.shared.printer(section.id)
        method, template = printer.result.scope.method, "section.md.j2"
        if method:
            template = "own_method.md.j2" if method.own else f"methods/{method.name}.md.j2"
        workings = {case: self.workings.get(case) or Working(case) for case in cases}
        outer, printer.frame = printer.frame, frame
        try:
            return _rendered(printer, template, SectionView(printer, workings, self._case))
        finally:
            printer.frame = outer


def _rendered(printer: Printer, template: str, view: SectionView) -> list[Block]:
    position = printer.section.position
    context = {"this": view, "frame": printer.frame, **references(printer, position)}
    markdown = printer.shared.library.render(template, context, position)
    try:
        if not printer.shared.library.folder:  # a project's template may cite what it likes
            printer.names.require("source", *cited_keys(markdown))
        return printer.markdown.blocks(markdown, position)
    except Fault as fault:
        message = msg("in the template {template}: {message}", template=template, message=fault.message)
        raise refusal(message, position, *fault.hints) from None


def _between_its_words(printer: Printer, generated: list[Block]) -> list[Block]:
    before, after = (
        prose(printer, text, printer.result.cases) if text else []
        for text in (printer.section.text, printer.section.text_after)
    )
    return [*before, *generated, *after]


def _require_method(name: Scalar, sections: list[Section]) -> None:
    if not any(section.method for section in sections):
        message = msg("section {section} must come after this one, and have a method", section=name.text)
        raise refusal(message, name.position)
