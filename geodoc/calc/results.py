"""A section once it is calculated."""

from __future__ import annotations

from dataclasses import dataclass, field

from geodoc.algebra.equation import Equation
from geodoc.calc.lineage import lineage, parents
from geodoc.calc.namespace import Namespace
from geodoc.calc.own_steps import Performed
from geodoc.calc.records import Caution, Decision, Iteration, Outcome, Reading, Record, Setting
from geodoc.calc.scope import Scope
from geodoc.calc.sheet import Sheet
from geodoc.calc.values import Origin, Step, Value
from geodoc.diagnostics import Fault, ProjectError, suggestion
from geodoc.language import AND, Message, joined, msg
from geodoc.project.model import Section
from geodoc.project.search import Search

TRACED_CASES = 500  # of a table's rows; further ones need nothing but their values


@dataclass(eq=False, slots=True)
class Case:
    number: int  # counted from 1, as in the report
    sheet: Sheet
    checks: list[Decision]
    performed: list[Performed] | None  # None unless the case keeps its working
    imposed: Value | None  # by a search
    of_method: Sheet  # the sheet itself, unless the method and the author mean two things by one name
    is_qualified: bool = False  # by a warning that bears on safety, here or in a case that it rests on
    is_worked: bool = False  # in the report
    search: Found | None = None  # on the section that asks for one

    def settle(self, found: Found) -> None:
        self.search = found
        self.sheet.journal.cautions += found.cautions

    @property
    def final_names(self) -> set[str]:
        """Names its answers: what its method is judged by, and each result that no other step takes."""
        values, method = self.sheet.values, self.sheet.scope.method
        results = {name: it for name, it in values.items() if it.origin in (Origin.COMPUTED, Origin.FOUND)}
        taken = set(lineage(parent for value in results.values() for parent in parents(value)))
        answers = {name for name, it in results.items() if it not in taken and it.basis}
        checked = (name for check in self.checks for name in check.condition.operands)
        main = (*method.headline, *method.capacities, *method.demands) if method else ()
        return answers | {name for name in (*main, *checked) if name in results}

    @property
    def balances(self) -> list[Outcome]:
        """Gives the two sides of each equation that was solved numerically, at its root."""
        done = (inner for outer in self.performed or () for inner in outer.walk())
        return [step.record for step in done if isinstance(step.record, Outcome)]


@dataclass(eq=False)
class Attempt:
    value: Value
    cases: list[Case] = field(default_factory=list)  # none if the value was refused
    error: ProjectError | None = None

    @property
    def failures(self) -> list[tuple[Case, Decision]]:
        """Gives each check that fails, in the case in which it fails furthest; the worst comes first."""
        failed = [(case, check) for case in self.cases for check in case.checks if not check.holds]
        worst: dict[object, tuple[Case, Decision]] = {}
        for case, check in sorted(failed, key=lambda pair: pair[1].margin):
            worst.setdefault((case.sheet.scope.section.id, check.label or check.condition), (case, check))
        return list(worst.values())

    @property
    def failure(self) -> tuple[Case, Decision] | None:
        return next(iter(self.failures), None)


@dataclass(eq=False)
class Found:
    """What came of a search."""

    search: Search
    attempts: list[Attempt]  # the last few, ending with the one chosen
    is_found: bool  # else the one chosen is the last that could be calculated

    @property
    def value(self) -> Value:
        return self.attempts[-1].value

    @property
    def governing(self) -> tuple[Case, Decision] | None:
        """Gives the check that was the last to fail."""
        return next(filter(None, (attempt.failure for attempt in reversed(self.attempts))), None)

    @property
    def cautions(self) -> list[Caution]:
        name, position = self.search.input.text, self.search.input.position
        if not self.is_found:
            message = msg("no {name} that was tried passes every check", name=name)
            return [Caution("none_passes", message, position, bears_on_safety=False)]
        if len(self.attempts) > 1 and (error := (before := self.attempts[-2]).error):
            message = msg(
                "{name} = {before} was refused, not failed: {message}",
                name=name,
                before=before.value.printed,
                message=error.diagnostics[0].message,
            )
            return [Caution("bounded_by_method", message, position, bears_on_safety=False)]
        return []


@dataclass(eq=False)
class SectionResult:
    section: Section
    scope: Scope
    cases: list[Case] = field(default_factory=list)
    shown: list[Case] = field(default_factory=list)  # worked in the section itself, not only in an appendix
    further: list[Case] = field(default_factory=list)  # worked after those, for taking another path
    # What any case did, so that the report can introduce it though that case is not worked.
    formulas: dict[Equation, Step] = field(default_factory=dict)
    settings: dict[Value, None] = field(default_factory=dict)
    readings: dict[str, Reading] = field(default_factory=dict)
    cited: set[str] = field(default_factory=set)  # the names that other sections take from it
    _by_inputs: dict[tuple[str, ...], dict[tuple[object, ...], list[Case]]] = field(default_factory=dict)

    def add(self, case: Case, method_records: list[Record], *, is_kept: bool) -> None:
        for record in method_records:
            if isinstance(record, Step):
                self.formulas.setdefault(record.equation.formula, record)
            elif isinstance(record, Setting):
                self.settings[record.value] = None
            elif isinstance(record, Reading):
                self.readings.setdefault(record.table.name, record)
            elif isinstance(record, Iteration) and not is_kept:
                record.trials.clear()
        self.cases.append(case)
        if not is_kept:  # a long sweep keeps its values, not its working
            case.performed = None
            for records in (case.sheet.journal.records, *case.sheet.journal.tabulated):
                for record in records:
                    if isinstance(record, Step):
                        record.value.basis = None
                records.clear()
            if case.number > TRACED_CASES:
                case.sheet.rows.clear()
                case.of_method.rows.clear()

    @property
    def replaced(self) -> list[str]:
        """Gives the names for which the author's equation takes the place of the method's."""
        return list(dict.fromkeys(formula.name for formula in self.formulas if self.is_replaced(formula)))

    def is_replaced(self, formula: Equation) -> bool:
        return any(formula.position == it.position for it in self.scope.replacements.values())

    def alike_checks(self) -> list[list[tuple[Case, Decision]]]:
        """Groups the checks of all its cases by their requirement and their verdict."""
        groups: dict[tuple[str, bool, bool], list[tuple[Case, Decision]]] = {}
        for case in self.cases:
            for check in case.checks:
                groups.setdefault((check.requirement, check.is_repeat, check.holds), []).append((case, check))
        return list(groups.values())

    def cases_for(self, asking: Namespace) -> list[Case]:
        """Gives the cases that a case of another section means: those that agree with the inputs it has."""
        *_, case_sheet = asking.outward()
        shared = tuple(n for n in self.section.varied if n in case_sheet.given or n in case_sheet.options)
        asking.scope.read.update(shared)
        if shared not in self._by_inputs:
            self._by_inputs[shared] = {}
            for case in self.cases:
                self._by_inputs[shared].setdefault(input_key(case.sheet, shared), []).append(case)
        matching = self._by_inputs[shared].get(input_key(case_sheet, shared))
        if not matching:
            raise Fault(
                msg(
                    "section {id} has no case with {inputs}",
                    id=self.section.id,
                    inputs=describe_inputs(case_sheet, shared),
                )
            )
        return matching

    def value_for(self, asking: Namespace | None, name: str) -> Value:
        """A soil layer asks without a case, and so has nothing to choose one by."""
        matching = self.cases_for(asking) if asking else self.cases
        values = [case.sheet.values.get(name) for case in matching]
        first = values[0]
        if first is None:
            known = matching[0].sheet.values
            raise Fault(
                msg("section {id} has no value '{name}'", id=self.section.id, name=name),
                suggestion(name, known),
            )
        if any(value is None or value.number != first.number for value in values):
            open_inputs = joined((n for n in self.section.varied if asking and n not in asking.given), AND)
            raise Fault(
                msg(
                    "{id}.{name} has a different value in each of {count} cases",
                    id=self.section.id,
                    name=name,
                    count=len(values),
                ),
                *(
                    [msg("give {open_inputs} here too, to choose the case", open_inputs=open_inputs)]
                    if open_inputs
                    else []
                ),
            )
        self.cited.add(name)
        return first.cited_as(self.section.id, matching[0].number, name)


def input_key(sheet: Namespace, names: tuple[str, ...]) -> tuple[object, ...]:
    """Equal for two cases whose inputs are equal, though one says 1600 mm and the other 1,6 m."""
    return tuple(
        (f"{value.number:.12g}", value.unit.dimension)
        if (value := sheet.values.get(name))
        else sheet.options.get(name)
        for name in names
    )


def describe_inputs(sheet: Namespace, names: tuple[str, ...]) -> Message:
    shown = {name: value.printed for name, value in sheet.given.items()} | sheet.options
    return joined(joined([name, shown[name]], " = ") for name in names if name in shown)
