"""Reads sections, and the settings that they hand down."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from geodoc.diagnostics import Errors, ProjectError, refusal
from geodoc.language import msg
from geodoc.mends import Edit, certain
from geodoc.project.cases import MOST_CASES, read_cases, read_values, read_worked
from geodoc.project.keys import GENERATED, SECTION_KEYS, WORDS
from geodoc.project.line_slips import slip_in_place_of_keys
from geodoc.project.methods import OwnMethod
from geodoc.project.model import ROUNDINGS, CasesTable, Section, Settings
from geodoc.project.notation import merged, read_notations, read_precision
from geodoc.project.numbers import Numbers
from geodoc.project.prose import typed_number, unnumbered
from geodoc.project.search import Search, read_search
from geodoc.project.step_reader import StepReader, read_chart
from geodoc.project.steps import OwnStep
from geodoc.project.tables import read_tables
from geodoc.project.tree import Entry, Mapping, Node, Scalar, names_a_file, one_or_many
from geodoc.quantities.systems import SYSTEMS

# Gives the rows of a file of cases, for a section's methods and the other names that it uses.
CasesReader = Callable[[Node, list[str | OwnMethod], set[str]], list[Node]]


class SectionReader:
    def __init__(self, numbers: Numbers, errors: Errors, cases_in: CasesReader) -> None:
        self.numbers, self.errors, self.cases_in = numbers, errors, cases_in
        self.methods: dict[str, OwnMethod] = {}
        self.ids: dict[str, Scalar] = {}
        self.broken: set[str] = set()
        self.case_count = 0

    def sections(self, parent: Mapping, outer: Settings, prefix: str, first: int = 1) -> tuple[Section, ...]:
        found = []
        for number, node in enumerate(parent.listed("sections"), first):
            try:
                found.append(self.section(_fields_of(node), outer, f"{prefix}-{number}"))
            except ProjectError as error:
                self.errors.add(error)
                self.broken.update(_ids_within(node))
        return tuple(found)

    def section(self, fields: Mapping, outer: Settings, unnamed: str) -> Section:
        errors, step_reader = Errors(), StepReader(self.numbers)
        with errors.collecting():
            fields.only(*SECTION_KEYS)
            if generated := [key for key in GENERATED if key in fields]:
                _require_alone(fields, generated[0])
        with errors.collecting():
            section_id = self.new_id(fields.optional("id")) or unnamed
        with errors.collecting():
            settings = self.settings(fields, outer)
        steps: tuple[OwnStep, ...] = ()
        with errors.collecting():
            steps = step_reader.steps(fields.listed("steps"))
        with errors.collecting():
            cases = self.cases(fields, steps)
            worked = read_worked(fields, len(cases))
        with errors.collecting():
            search = read_search(fields, self.numbers)
        errors.raise_any()
        methods = _methods(fields)
        section = Section(
            id=section_id,
            position=fields.position,
            title=unnumbered(fields.optional("title"), "section"),
            label=fields.optional("label"),
            text=fields.optional("text"),
            text_after=fields.optional("text_after"),
            method=methods[0] if methods else None,
            settings=replace(settings, notation=merged(settings.notation, step_reader.notation)),
            own_given=fields.under("given"),
            cases=cases,
            varied=tuple(dict.fromkeys(name for case in cases for name in case)),
            swept=tuple(fields.under("sweep")),
            worked=worked,
            replacements=read_values(fields.under("equations")),
            steps=steps,
            table=_cases_table(fields["table"].mapping()) if "table" in fields else None,
            chart=read_chart(fields["chart"].mapping()) if "chart" in fields else None,
            sections=self.sections(fields, settings, unnamed),
            search=search,
            typed_number=typed_number(fields.optional("title"), "section"),
            keys={name: entry.key for name, entry in fields.entries.items()},
            theory=_theory(fields["theory"]) if "theory" in fields else None,
            every_case=fields.optional("every_case"),
            flow_chart=fields.flag("flow_chart") or False,
            claims=fields.get("claims"),
            cases_file=fields["cases"] if names_a_file(fields.get("cases")) else None,
        )
        if len(methods) > 1:
            section = self.comparison(section, methods)
        if search:
            _require_searchable(section, search)
        return section

    def comparison(self, section: Section, methods: list[Scalar]) -> Section:
        """Gives each method a section of its own, with this one's inputs and steps."""
        blank = replace(
            section, title=None, label=None, text=None, text_after=None, table=None, chart=None, claims=None
        )
        parts = []
        for method in methods:
            part_id = f"{section.id}_{method.text}"
            self.claim(Scalar(method.position, part_id))
            self.count(len(section.cases), method)
            parts.append(replace(blank, id=part_id, method=method, sections=(), search=None, is_part=True))
        return replace(section, method=None, replacements={}, steps=(), parts=tuple(parts))

    def new_id(self, node: Scalar | None) -> str | None:
        if node is None:
            return None
        if not re.fullmatch(r"[A-Za-z0-9_-]{1,60}", node.text) or re.fullmatch(r"section(-\d+)+", node.text):
            raise refusal(
                msg("'{id}' cannot be an id", id=node.text[:60]),
                node.position,
                msg("use letters, digits and _"),
            )
        return self.claim(node)

    def claim(self, node: Scalar) -> str:
        if (first := self.ids.get(node.text)) is not None:
            message = msg(
                "the id '{id}' is already used on line {line}", id=node.text, line=first.position.line
            )
            if first.position.file != node.position.file:
                message += msg(" of {file}", file=first.position.file)
            raise refusal(message, node.position, msg("choose another name"))
        self.ids[node.text] = node
        return node.text

    def cases(self, fields: Mapping, steps: tuple[OwnStep, ...]) -> list[dict[str, Entry]]:
        if names_a_file(fields.get("cases")):
            methods = [self.methods.get(method.text, method.text) for method in _methods(fields)]
            names = {name for step in steps for inner in step.walk() for name in inner.names}
            rows = self.cases_in(fields["cases"], methods, names)
        else:
            rows = fields.listed("cases")
        cases = read_cases(fields, rows, self.numbers)
        self.count(len(cases), fields)
        return cases

    def count(self, cases: int, where: Node) -> None:
        self.case_count += cases - 1
        if self.case_count >= MOST_CASES:
            raise refusal(
                msg("a project can have at most {most_cases} cases", most_cases=MOST_CASES), where.position
            )

    def settings(self, fields: Mapping, outer: Settings) -> Settings:
        units, rounding = fields.optional("units"), fields.optional("rounding")
        discussion, sketches = fields.flag("discussion"), fields.flag("sketches")
        return Settings(
            system=SYSTEMS[units.choice(msg("system of units"), SYSTEMS)] if units else outer.system,
            precision=read_precision(fields) or outer.precision,
            rounding=rounding.choice(msg("way of rounding"), ROUNDINGS) if rounding else outer.rounding,
            has_discussion=outer.has_discussion if discussion is None else discussion,
            has_sketches=outer.has_sketches if sketches is None else sketches,
            soil=fields["soil"].mapping() if "soil" in fields else outer.soil,
            notation=merged(outer.notation, read_notations(fields)),
            tables=outer.tables | read_tables(fields, self.numbers),
            given=outer.given | read_values(fields.under("given")),
        )


def _fields_of(node: Node) -> Mapping:
    if isinstance(node, Scalar) and node.text and not slip_in_place_of_keys(node.position):
        hint = msg("write `{line}`", line=f"- title: {node.text[:60]}")
        raise refusal(msg("expected keys and values here"), node.position, certain(hint, Edit("", "title: ")))
    return node.mapping()


def _methods(fields: Mapping) -> list[Scalar]:
    return [node.scalar() for node in one_or_many(fields["method"])] if "method" in fields else []


def _require_alone(fields: Mapping, generated: str) -> None:
    for key, entry in fields.entries.items():
        if key not in (*WORDS, generated, "sections"):
            raise refusal(
                msg("a section with `{generated}` cannot have `{key}`", generated=generated, key=key),
                entry.key.position,
            )


def _theory(node: Node) -> tuple[Scalar, ...]:
    names = tuple(name.scalar() for name in one_or_many(node))
    return () if [name.text for name in names] == ["all"] else names


def _require_searchable(section: Section, search: Search) -> None:
    name, inside = search.input, list(section.walk())
    for inner in inside:
        if inner is not section and inner.search:
            raise refusal(msg("a search cannot stand inside another"), inner.search.input.position)
        for entries in (inner.own_given, *inner.cases):
            if name.text in entries:
                raise refusal(
                    msg("{name} is sought, so it cannot be given too", name=name.text),
                    entries[name.text].key.position,
                )
    if search.per_case and len(inside) > 1:
        raise refusal(
            msg("`per_case` needs a section with one method, and no sections inside"), name.position
        )
    if len(search.candidates) * sum(len(inner.cases) for inner in inside) > MOST_CASES:
        message = msg("this search could take more than {most_cases} cases", most_cases=MOST_CASES)
        raise refusal(message, name.position, msg("narrow it with `from` and `to`"))


def _ids_within(node: Node) -> Iterator[str]:
    if isinstance(node, Mapping):
        if "id" in node and isinstance(own := node["id"], Scalar):
            yield own.text
            methods = one_or_many(node["method"]) if "method" in node else []
            yield from (f"{own.text}_{method.text}" for method in methods if isinstance(method, Scalar))
        for inner in one_or_many(node["sections"]) if "sections" in node else []:
            yield from _ids_within(inner)


def _cases_table(fields: Mapping) -> CasesTable:
    fields.only("title", "columns")
    return CasesTable(
        unnumbered(fields.optional("title"), "caption"),
        tuple(column.scalar() for column in fields.listed("columns")),
    )
