"""What a project file says, typed. Values that only a method can judge stay nodes of the tree."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from geodoc.access import Access
from geodoc.diagnostics import Diagnostic, Position
from geodoc.project.cover import Cover
from geodoc.project.methods import OwnMethod
from geodoc.project.notation import Notation
from geodoc.project.numbers import Numbers
from geodoc.project.search import Search
from geodoc.project.sources import Work
from geodoc.project.steps import Chart, OwnStep, Require
from geodoc.project.style import Style
from geodoc.project.tables import DataTable
from geodoc.project.tree import Entry, Mapping, Node, Scalar
from geodoc.quantities.digits import Precision
from geodoc.quantities.systems import SYSTEMS, UnitSystem

CASE_NAME = "name"  # any case may have one, whatever its method
ROUNDINGS = ("full", "printed")  # how a result goes on to later steps


@dataclass(frozen=True)
class Settings:
    """What a section hands down to those inside it."""

    system: UnitSystem = SYSTEMS["kN"]
    precision: Precision = field(default_factory=Precision)
    rounding: str = ROUNDINGS[0]
    has_discussion: bool = True
    has_sketches: bool = True
    soil: Mapping | None = None
    notation: dict[str, Notation] = field(default_factory=dict)
    tables: dict[str, DataTable] = field(default_factory=dict)
    given: dict[str, Entry] = field(default_factory=dict)


@dataclass(frozen=True)
class CasesTable:
    title: Scalar | None = None
    columns: tuple[Scalar, ...] = ()


@dataclass(frozen=True, eq=False)
class Section:
    id: str
    position: Position
    title: Scalar | None
    label: Scalar | None  # a word that tells this section's results from another's
    text: Scalar | None
    text_after: Scalar | None
    method: Scalar | None
    settings: Settings
    own_given: dict[str, Entry]  # settings.given holds these and the inherited ones
    cases: list[dict[str, Entry]]  # never empty: with no sweep, one case that changes nothing
    varied: tuple[str, ...]
    swept: tuple[str, ...]  # those of them under `sweep`
    worked: tuple[int, ...] | None  # counted from 0; None if the author leaves it open
    replacements: dict[str, Entry]
    steps: tuple[OwnStep, ...]
    table: CasesTable | None
    chart: Chart | None
    sections: tuple[Section, ...]
    search: Search | None = None
    parts: tuple[Section, ...] = ()  # where it compares methods, a section for each
    is_part: bool = False
    theory: tuple[Scalar, ...] | None = None  # the sections whose methods it explains; empty for all
    every_case: Scalar | None = None  # the section whose cases it works
    flow_chart: bool = False
    claims: Node | None = None  # someone else's numbers, which only `verify` reads
    cases_file: Node | None = None
    typed_number: str | None = None  # that the author put before its title
    keys: dict[str, Scalar] = field(default_factory=dict)  # as they stand in the file

    def worked_or(self, default: int) -> tuple[int, ...]:
        return (default,) if self.worked is None else self.worked

    @property
    def has_heading(self) -> bool:
        return bool(self.title or self.is_part)

    @property
    def shown_names(self) -> list[Scalar]:
        """Gives the names in its table and chart."""
        chart = (*self.chart.plot, self.chart.against) if self.chart else ()
        return [*(self.table.columns if self.table else ()), *filter(None, chart)]

    @property
    def has_checks(self) -> bool:
        """Tells whether the author's own steps check anything."""
        return any(isinstance(inner, Require) for step in self.steps for inner in step.walk())

    @property
    def calculates(self) -> bool:
        """Tells it from a section that only groups others, or only holds words."""
        return bool(self.method or self.steps or self.varied or self.own_given or self.search)

    def walk(self) -> Iterator[Section]:
        yield self
        for section in (*self.parts, *self.sections):
            yield from section.walk()


@dataclass(frozen=True, eq=False)
class Chapter:
    """With neither a number nor an appendix's mark, it is a preface, or a whole short report."""

    position: Position
    title: Scalar | None
    number: int | None
    appendix: str | None
    sections: tuple[Section, ...]


@dataclass(frozen=True, eq=False)
class Project:
    path: Path
    access: Access
    title: Scalar | None
    style: Style
    parts: frozenset[str]  # the generated ones, such as "cover" and "contents"
    cover: Cover
    sources: dict[str, Work]
    thousands: bool
    templates: Path | None
    numbers: Numbers
    chapters: tuple[Chapter, ...]
    methods: dict[str, OwnMethod]
    broken: frozenset[str]  # ids of the sections left out for their errors
    warnings: tuple[Diagnostic, ...]  # from reading its files

    def walk(self) -> Iterator[Section]:
        for chapter in self.chapters:
            for section in chapter.sections:
                yield from section.walk()

    @cached_property
    def worked_in_full(self) -> dict[str, Section]:
        """Gives, for the id of a section that has every case worked, the section in which that is done."""
        by_id = {section.id: section for section in self.walk()}
        return {
            inner.id: section
            for section in self.walk()
            if section.every_case and section.every_case.text in by_id
            for inner in by_id[section.every_case.text].walk()
        }
