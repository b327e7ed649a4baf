"""What the terminal says of a project that did build."""

from __future__ import annotations

from collections.abc import Iterator

from geodoc.calc.catalogue.soil import PROPERTIES
from geodoc.calc.hints import hint_for_input
from geodoc.calc.inheritance import is_shared
from geodoc.calc.misplaced import misplaced
from geodoc.calc.misquoted import misquoted
from geodoc.calc.records import Caution, Decision
from geodoc.calc.results import SectionResult
from geodoc.calc.review import unusual_in
from geodoc.calc.run import Calculation
from geodoc.calc.runs import in_short
from geodoc.calc.stale_numbers import stale_numbers, texts_of
from geodoc.calc.values import Value
from geodoc.diagnostics import Diagnostic
from geodoc.language import NOTHING, Message, joined, msg
from geodoc.project.model import CASE_NAME
from geodoc.project.tree import Entry, Scalar


def warnings(calculation: Calculation) -> Iterator[Diagnostic]:
    yield from calculation.project.warnings
    yield from misplaced(calculation.project, calculation.methods)
    said: set[Caution] = set()  # one about an input concerns every section that reads it
    for result in calculation.sections.values():
        for caution, numbers in cautions(result).items():
            if caution not in said:
                yield Diagnostic(
                    caution.message + _which(result, numbers), caution.position, severity="warning"
                )
            said.add(caution)
    for soil in dict.fromkeys(result.scope.soil for result in calculation.sections.values()):
        for _, caution in unusual_in(soil):
            if caution not in said:
                yield Diagnostic(caution.message, caution.position, severity="warning")
            said.add(caution)
    yield from _unused(calculation)
    yield from _unread(calculation)
    yield from _strays_on_layers(calculation)
    yield from stale_numbers(calculation)
    for result in calculation.sections.values():
        for text in texts_of(result):
            yield from misquoted(text, result, calculation)


def cautions(result: SectionResult) -> dict[Caution, list[int]]:
    """Gives each warning, with the numbers of the cases that it concerns."""
    found: dict[Caution, list[int]] = {}
    for case in result.cases:
        for caution in dict.fromkeys(case.sheet.journal.cautions):
            found.setdefault(caution, []).append(case.number)
    return found


def failed_checks(calculation: Calculation) -> Iterator[tuple[str, Message]]:
    """Yields the verdict of each kind of check that fails, with a line that says which it is."""
    for section_id, result in calculation.sections.items():
        failed: dict[tuple[str, Message], list[int]] = {}
        for case in result.cases:
            for key in dict.fromkeys((it.verdict, _failure(it)) for it in case.checks if not it.holds):
                failed.setdefault(key, []).append(case.number)
        for (verdict, text), numbers in failed.items():
            yield verdict, joined([section_id, text], ": ") + _which(result, numbers)


def _failure(check: Decision) -> Message:
    if check.is_repeat:
        return msg("{condition} does not hold on the weak ground below", condition=check.requirement)
    return msg("{condition} does not hold", condition=check.requirement)


def searches(calculation: Calculation) -> Iterator[Message]:
    for section_id, result in calculation.sections.items():
        answers: dict[Message, list[int]] = {}
        for case in result.cases:
            if case.search and case.search.is_found:
                answer = _answer(case.search.value, is_largest=case.search.search.largest)
                answers.setdefault(answer, []).append(case.number)
        for answer, numbers in answers.items():
            yield joined([section_id, answer], ": ") + _which(result, numbers)


def _answer(value: Value, *, is_largest: bool) -> Message:
    if is_largest:
        return msg("the largest {name} is {value}", name=value.name, value=value.printed)
    return msg("the smallest {name} is {value}", name=value.name, value=value.printed)


def _which(result: SectionResult, numbers: list[int]) -> Message:
    if len(result.cases) == 1:
        return NOTHING
    if len(numbers) == len(result.cases):
        return msg(" (all cases)")
    if len(numbers) == 1:
        return msg(" (case {number})", number=numbers[0])
    return msg(" (cases {numbers})", numbers=in_short(numbers, most=10))


def _unused(calculation: Calculation) -> Iterator[Diagnostic]:
    """An input that its method passed over, such as L for a strip, may be one that the author counts on."""
    for result in calculation.sections.values():
        section, method = result.section, result.scope.method
        if method is None:
            continue
        read = {name for inner in section.walk() for name in calculation.sections[inner.id].scope.read}
        given = section.own_given | {name: entry for case in section.cases for name, entry in case.items()}
        for name, entry in given.items():
            if name in method.declared and name not in read | result.scope.authors and name != CASE_NAME:
                message = msg(
                    "{name} is given, but {method} does not use it here", name=name, method=method.name
                )
                yield Diagnostic(message, entry.key.position, severity="warning")
        applied = {formula.position for formula in result.formulas}
        for name, replacement in result.scope.replacements.items():
            if replacement.position not in applied:
                message = msg("the equation for {name} is replaced, but no case computes {name}", name=name)
                yield Diagnostic(message, section.replacements[name].key.position, severity="warning")


def _unread(calculation: Calculation) -> Iterator[Diagnostic]:
    """Yields a warning for each input that is handed down to sections, none of which has any use for it."""
    inheritance = calculation.inheritance
    mentioned = {name for names in inheritance.mentioned.values() for name in names}
    for entry, heirs in inheritance.heirs.items():
        name, results = entry.key.text, [calculation.sections[heir.id] for heir in heirs]
        is_own = any(heir.method and not is_shared(heir, entry) for heir in heirs)  # which _unused sees to
        if is_own or name == CASE_NAME or name in mentioned:
            continue
        is_read = any(name in (it.scope.read - it.scope.withheld) | it.cited for it in results)
        if not is_read and any(is_shared(heir, entry) and (heir.method or heir.steps) for heir in heirs):
            yield Diagnostic(
                msg("{name} is given, but no section uses it", name=name),
                entry.key.position,
                severity="warning",
            )


def _strays_on_layers(calculation: Calculation) -> Iterator[Diagnostic]:
    """A layer may set any method's result; but one that no method here has is likely a misspelt property."""
    scopes = [result.scope for result in calculation.sections.values()]
    used = {*PROPERTIES, *calculation.inheritance.own_names}
    used |= {name for scope in scopes for name in (*scope.declared, *scope.read)}
    values = (
        it
        for soil in dict.fromkeys(s.soil for s in scopes)
        for layer in soil.layers
        for it in layer.values.values()
    )
    for value in values:
        if value.name not in used and value.position:
            typed = Entry(Scalar(value.position, value.name), Scalar(value.position, str(value.printed)))
            message = msg("{name} is not a soil property, and no section uses it", name=value.name)
            yield Diagnostic(message, value.position, (hint_for_input(typed, PROPERTIES, {}),), "warning")
