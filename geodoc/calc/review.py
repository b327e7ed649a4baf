"""The warnings that need the whole project calculated: was what was computed what the author meant?"""

from __future__ import annotations

from collections.abc import Iterator

from geodoc.calc.accelerations import is_a_few_grams, is_acceleration
from geodoc.calc.borrowed import Results, borrowed, misfits
from geodoc.calc.catalogue.soil import PROPERTIES, WATER
from geodoc.calc.declarations import Number, about
from geodoc.calc.inheritance import Inheritance, entries_of, is_shared
from geodoc.calc.input_names import names_in_steps
from geodoc.calc.plausibility import doubt_about
from geodoc.calc.records import Caution
from geodoc.calc.results import Case, SectionResult
from geodoc.calc.soil import Soil
from geodoc.calc.soil_kinds import is_rock
from geodoc.calc.values import Value
from geodoc.language import msg
from geodoc.project.model import Section
from geodoc.project.tree import Entry

_SCATTER = 4 / 3  # q_u/c_u, which should be 2


def review(results: Results, inheritance: Inheritance) -> None:
    """Adds those warnings to the cases, and marks each case whose AMAN a warning qualifies."""
    for result in results.values():
        of_all = [*_two_meanings(result, results, inheritance), *_unusual_layers(result)]
        of_all += _two_datums(result, results)
        has_checks = any(case.checks for case in result.cases)
        looked_at: dict[Value, Caution | None] = {}  # the cases of a sweep share their inputs
        for case in result.cases:
            found = [*of_all, *_unusual_inputs(case, looked_at), *_grams(case), *misfits(case, results)]
            case.sheet.journal.cautions += [*found, *_unchecked(case, has_checks)]
    for result in results.values():
        for case in result.cases:
            case.is_qualified = _is_qualified(case, results)


def unusual_in(soil: Soil) -> Iterator[tuple[str, Caution]]:
    """Yields each doubtful value of a profile, by its name."""
    parts = [(soil.water, ""), *((it.values, it.title) for it in soil.layers)]
    for values, title in parts:
        for name, value in values.items():
            declared = None if value.source else PROPERTIES.get(name) or WATER.get(name)
            if declared and (caution := doubt_about(value, declared, is_rock=is_rock(values, title))):
                yield name, caution
        if {"c_u", "q_u"} <= values.keys() and values["q_u"].number < values["c_u"].number * _SCATTER:
            taken, other = values["c_u"], values["q_u"]
            message = msg("c_u is taken, but half of the layer's q_u is far less")
            position = taken.position or soil.layers[0].position
            yield "c_u", Caution("two_tests", message, position, details=(taken, other))


def _unusual_layers(result: SectionResult) -> Iterator[Caution]:
    return (caution for name, caution in unusual_in(result.scope.soil) if name in result.scope.read)


def _unusual_inputs(case: Case, looked_at: dict[Value, Caution | None]) -> Iterator[Caution]:
    given, scope = case.of_method.given, case.sheet.scope
    for name, value in given.items():
        if value not in looked_at:
            declared = scope.declared.get(name) or WATER.get(name)
            is_typed = name in scope.read and value is not case.imposed and not value.source
            looked_at[value] = None
            if is_typed and isinstance(declared, Number):
                looked_at[value] = doubt_about(value, declared, is_rock=is_rock(given, ""))
        if caution := looked_at[value]:
            yield caution


def _unchecked(case: Case, others_are_checked: bool) -> Iterator[Caution]:
    """An empty cell may be a load that was forgotten, and the section would be AMAN without its case."""
    scope = case.sheet.scope
    has_blanks = any("blank_case" in file.remarks for file in scope.files_read)
    if others_are_checked and has_blanks and not case.checks:
        yield Caution("unchecked_case", msg("this case has an empty cell, and so no check"), scope.position)


def _grams(case: Case) -> Iterator[Caution]:
    for name, value in case.sheet.values.items():
        if value.position and is_a_few_grams(value.number, value.unit) and is_acceleration(name):
            message = msg(
                "{name} is taken as a weight, since [g] is a gram; for a share of gravity, leave g out",
                name=name,
            )
            yield Caution("gram", message, value.position, details=((name,),))


def _two_meanings(result: SectionResult, results: Results, inheritance: Inheritance) -> Iterator[Caution]:
    section, method = result.section, result.scope.method
    for entry in entries_of(section) if method else ():
        name, others = entry.key.text, [it for it in inheritance.heirs[entry] if it is not section]
        if not others or name not in result.scope.read or name in result.scope.withheld:
            continue
        if inheritance.meaning_in(section, name):
            yield from _read_otherwise(entry, section, [results[it.id] for it in others], inheritance)
            continue
        is_setting = method and name in method.results and is_shared(section, entry)
        if is_setting and any(_takes_as_input(other, name, inheritance) for other in others):
            message = msg(
                "{name} is another section's input, and here it also sets the {name} to be computed",
                name=name,
            )
            yield Caution("shared_setting", message, entry.key.position, details=((name,),))


def _two_datums(result: SectionResult, results: Results) -> Iterator[Caution]:
    """One profile cannot start both at a wall's top and at the ground in front of it."""
    scope = result.scope
    if not (scope.method and scope.method.soil_from == "front" and scope.soil.is_profile):
        return
    sharing = (it.scope.method for it in results.values() if it.scope.soil is scope.soil)
    other = next((method for method in sharing if method and method.soil_from == "top"), None)
    if other and (len(scope.soil.layers) > 1 or "water_table" in scope.soil.water):
        message = msg(
            "the soil's depths count from the ground in front here, but from the top in {other}",
            other=other.name,
        )
        yield Caution(
            "two_datums", msg("{message}; give each its own `soil`", message=message), scope.position
        )


def _takes_as_input(section: Section, name: str, inheritance: Inheritance) -> bool:
    """What own steps mean by a name cannot be known, so they count too."""
    if section.method or section.parts:
        return inheritance.meaning_in(section, name) is not None
    return name in names_in_steps(section)


def _read_otherwise(
    entry: Entry, section: Section, others: list[SectionResult], inheritance: Inheritance
) -> Iterator[Caution]:
    name = entry.key.text
    own = inheritance.meaning_in(section, name)
    for result in others:
        other = result.section
        theirs = inheritance.meaning_in(other, name)
        if not (own and theirs and section.method and other.method) or theirs.meaning == own.meaning:
            continue
        if any(inheritance.methods[it.text].own for it in (section.method, other.method)):
            continue  # what an author's words mean cannot be known
        # A wall and a slope of one height are of one soil, though only one of them calls it a fill.
        first, second = (inheritance.meaning_in(it, "H") for it in (section, other))
        is_one_body = name in PROPERTIES and first and second and first.meaning == second.meaning
        if name in result.scope.read and name not in result.scope.withheld and not is_one_body:
            uses = sorted([(section.method.text, about(own)), (other.method.text, about(theirs))])
            one, another = (
                msg("the {meaning} to {method}", meaning=meaning, method=it) for it, meaning in uses
            )
            message = msg(
                "{name} is {one}, and {another}; give it in each section", name=name, one=one, another=another
            )
            yield Caution(
                "two_meanings", message, entry.key.position, details=((name,), own.term, theirs.term)
            )
            return


def qualifying_sections(case: Case, results: Results) -> list[str]:
    """Names the other sections whose warnings qualify what this case takes from them."""
    sources = (
        source for it, source in borrowed(case, results) if not it.typed and _is_qualified(source, results)
    )
    return [source.sheet.scope.section.id for source in dict.fromkeys(sources)]


def _is_qualified(case: Case, results: Results) -> bool:
    is_warned = any(caution.bears_on_safety for caution in case.sheet.journal.cautions)
    return case.is_qualified or is_warned or bool(qualifying_sections(case, results))
