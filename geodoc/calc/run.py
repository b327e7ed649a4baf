"""Calculates a whole project: each section once, in the order that its references need."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from functools import cache, partial

from geodoc.calc import search
from geodoc.calc.cost import require_affordable
from geodoc.calc.data_files import DataFiles
from geodoc.calc.hints import known_method
from geodoc.calc.inheritance import Inheritance
from geodoc.calc.input_names import unknown_inputs
from geodoc.calc.method import Method
from geodoc.calc.misplaced import misplaced
from geodoc.calc.namespace import Namespace
from geodoc.calc.own_methods import with_own
from geodoc.calc.results import Case, Found, SectionResult
from geodoc.calc.review import review
from geodoc.calc.section import SectionRun, gather
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import Soil, read_soil
from geodoc.calc.values import Value
from geodoc.diagnostics import Errors, Fault, ProjectError, suggestion
from geodoc.language import msg
from geodoc.mends import Edit, certain
from geodoc.project import tree
from geodoc.project.keys import SOIL_KEYS
from geodoc.project.model import Project, Section
from geodoc.project.search import Search

_LONGEST_CHAIN = 30


@dataclass(frozen=True)
class Calculation:
    project: Project
    sections: dict[str, SectionResult]  # in the order of the file
    methods: Mapping[str, Method]
    inheritance: Inheritance
    runner: Callable[[str, str | None], SectionRun]  # works a section's cases again, by any method

    @property
    def size(self) -> int:
        """Counts what a report may have to print: its cases, and the records of those that are kept."""
        cases = (case for result in self.sections.values() for case in result.cases)
        return sum(len(case.sheet.journal.records) + 1 for case in cases)


Variants = Mapping[str, Mapping[str, str]]  # for a section's id, options to take in place of its own


def calculate(
    project: Project,
    built_in: Mapping[str, Method],
    files: DataFiles,
    errors: Errors,
    kept: int,
    variants: Variants,
    more_digits: Mapping[str, int] | None = None,
) -> Calculation:
    """Raises every error found here, with those already in `errors`.

    The first `kept` cases of each section keep their working, whether or not the report shows it.
    In the sections of `more_digits`, results go on as they are printed, with so many more digits than usual.
    """
    methods = with_own(built_in, project.methods)
    require_affordable(project, methods)
    context = _Context(project, methods, files, kept, variants, more_digits or {})
    run = _Run(context, errors)
    for error, sections in unknown_inputs(project, methods):
        errors.add(error)
        run.results |= {section.id: None for section in sections}
    for section in project.walk():
        with errors.collecting():
            run.result(section.id)
    if errors.failed and (causes := list(misplaced(project, methods, errors.positions))):
        raise ProjectError(*(replace(cause, severity="error") for cause in causes))
    errors.raise_any()
    results = {section.id: run.result(section.id) for section in project.walk()}
    review(results, context.inheritance)
    return Calculation(project, results, methods, context.inheritance, cache(run.runner))


def try_section(project: Project, built_in: Mapping[str, Method], files: DataFiles, section_id: str) -> None:
    """Calculates one section, with only those that it needs. Raises their errors."""
    errors = Errors()
    with errors.collecting():
        _Run(_Context(project, with_own(built_in, project.methods), files, 0, {}, {}), errors).result(
            section_id
        )
    errors.raise_any()


@dataclass
class _Context:
    """What a project's run shares with the trial runs of its searches."""

    project: Project
    methods: Mapping[str, Method]
    files: DataFiles
    kept: int
    variants: Variants
    more_digits: Mapping[str, int]

    def __post_init__(self) -> None:
        project, methods = self.project, self.methods
        self.sections = {section.id: section for section in project.walk()}
        self.searches = {
            inner.id: (section, section.search)
            for section in project.walk()
            if section.search and not section.search.per_case
            for inner in section.walk()
        }
        self.soils: dict[tree.Mapping, Soil] = {}
        self.completed: dict[tuple[object, ...], Soil] = {}  # one object, so that its table is printed once
        self.inheritance = Inheritance(project, methods)

    def is_known(self, name: str) -> bool:
        """Tells whether a layer may hold it beside its properties: it is the author's, or a result to set."""
        return name in self.inheritance.own_names or any(name in it.results for it in self.methods.values())

    def soil(self, section: Section) -> Soil | None:
        fields = section.settings.soil
        if fields and fields not in self.soils:
            layers = fields.only(*SOIL_KEYS)["layers"]
            own = self.inheritance.own_names - {
                name for it in self.sections.values() for name in _defined(it)
            }
            rows = self.files.layers(layers, own) if tree.names_a_file(layers) else layers.sequence().items
            self.soils[fields] = read_soil(fields, rows, self.project.numbers, self.is_known)
        return self.soils[fields] if fields else None


def _defined(section: Section) -> set[str]:
    """Gives the names that a section gives or works out, and so does not look for on a layer."""
    steps = (inner.defines for step in section.steps for inner in step.walk())
    return {*section.settings.given, *section.varied, *filter(None, steps)}


class _Run:
    def __init__(self, context: _Context, errors: Errors) -> None:
        self.context, self.errors = context, errors
        self.results: dict[str, SectionResult | None] = {}  # None for one that failed
        self.under_way: list[str] = []

    def result(self, section_id: str) -> SectionResult:
        if section_id not in self.results:
            self.results[section_id] = None
            depth = len(self.under_way)
            with self.errors.collecting():
                self._calculate(self.context.sections[section_id])
            del self.under_way[depth:]
        result = self.results[section_id]
        if result is None:
            raise ProjectError
        return result

    def soil(self, section: Section) -> Soil | None:
        """A section that gives a layer a property sees the soil without any that are given so."""
        soil = self.context.soil(section)
        cited = soil.references if soil else []
        if not (soil and cited) or any(node.text.startswith(f"{section.id}.") for node in cited):
            return soil
        found = {node: node.parsed(partial(self.refer, None)) for node in cited}
        key = (soil, *(value.number for value in found.values()))
        return self.context.completed.setdefault(key, soil.completed(found))

    def refer(self, sheet: Namespace | None, reference: str) -> Value:
        section_id, name = reference.split(".")
        if section_id in self.context.project.broken:
            raise ProjectError
        if section_id not in self.context.sections:
            hint = suggestion(section_id, self.context.sections)
            if sheet and sheet.find(section_id):
                hint = certain(msg("write * to multiply, not a dot"), Edit(reference, f"{section_id}*{name}"))
            raise Fault(msg("there is no section with the id '{section_id}'", section_id=section_id), hint)
        if section_id in self.under_way:
            circle = " → ".join([*self.under_way[self.under_way.index(section_id) :], section_id])
            raise Fault(msg("sections refer to each other in a circle: {circle}", circle=circle))
        if len(self.under_way) > _LONGEST_CHAIN:
            raise Fault(
                msg("too many sections in a row refer to a later one"),
                msg("put each after those that it needs"),
            )
        return self.result(section_id).value_for(sheet, name)

    def case_behind(self, cited: Value) -> Sheet:
        return self.result(str(cited.source)).cases[cited.source_case - 1].of_method

    def runner(self, section_id: str, method: str | None) -> SectionRun:
        context, section = self.context, self.context.sections[section_id]
        return SectionRun(
            section,
            context.methods[method] if method else None,
            partial(self.soil, section),
            self.refer,
            self.case_behind,
            context.project.numbers,
            context.files,
            context.inheritance,
            context.variants.get(section_id, {}),
            context.more_digits.get(section_id),
        )

    def _calculate(self, section: Section) -> None:
        if section.id in self.context.searches:
            self._search(*self.context.searches[section.id])
        else:
            self._run(section, section.worked_or(0), None)

    def _run(
        self, section: Section, shown: Collection[int], imposed: Value | None, trying: bool = False
    ) -> None:
        self.under_way.append(section.id)
        context = self.context
        method = known_method(section.method, context.methods) if section.method else None
        parts = [self.result(part.id) for part in section.parts]
        run = self.runner(section.id, method)
        in_full = section.id in context.project.worked_in_full and not trying
        worked = range(len(section.cases)) if in_full else shown
        every_path = bool(shown) and not in_full
        result = run.calculate(worked, 0 if trying else context.kept, imposed, every_path=every_path)
        result.shown = [case for case in result.cases if case.number - 1 in shown]
        gather(result, parts)
        self.results[section.id] = result

    def _search(self, section: Section, spec: Search) -> None:
        """Until it ends, no section outside can refer to one inside: there is no value to give yet."""
        inside = [inner.id for inner in section.walk()]
        self.results |= dict.fromkeys(inside)
        self.under_way += inside
        outcome = search.find(spec, lambda value: _Trial(self, section, value).cases())
        final = _Trial(self, section, outcome.value, outcome)
        final.cases()
        for case in final.result(section.id).cases:
            case.settle(outcome)
        self.results |= {name: final.result(name) for name in inside}


class _Trial(_Run):
    """A section and those inside it, with one value of the input that is sought."""

    def __init__(self, outer: _Run, root: Section, value: Value, outcome: Found | None = None) -> None:
        super().__init__(outer.context, Errors())
        self.outer, self.value, self.outcome = outer, value, outcome
        self.inside = {inner.id: inner for inner in root.walk()}

    def cases(self) -> list[Case]:
        for section_id in self.inside:
            with self.errors.collecting():
                self.result(section_id)
        self.errors.raise_any()
        return [case for section_id in self.inside for case in self.result(section_id).cases]

    def result(self, section_id: str) -> SectionResult:
        return super().result(section_id) if section_id in self.inside else self.outer.result(section_id)

    def refer(self, sheet: Namespace | None, reference: str) -> Value:
        is_inside = reference.partition(".")[0] in self.inside
        return super().refer(sheet, reference) if is_inside else self.outer.refer(sheet, reference)

    def _calculate(self, section: Section) -> None:
        """In the end, the case that decided the value is the one worked, in every section that has it."""
        worked: tuple[int, ...] = ()
        if self.outcome:
            deciding = self.outcome.governing[0] if self.outcome.governing else None
            has_it = deciding and len(deciding.sheet.scope.section.cases) == len(section.cases)
            worked = section.worked_or(deciding.number - 1 if deciding and has_it else 0)
        self._run(section, worked, self.value, trying=not self.outcome)
