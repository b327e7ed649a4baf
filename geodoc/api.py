"""The four phases in order: load, calculate, compose, write."""

from __future__ import annotations

import os
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

import pint

from geodoc import notebook
from geodoc.access import Access
from geodoc.calc import notices, results
from geodoc.calc.by_hand import by_hand
from geodoc.calc.data_files import DataFiles
from geodoc.calc.run import Calculation, Variants, calculate
from geodoc.compose.report import compose
from geodoc.compose.row_workings import MOST_OPENED
from geodoc.compose.text.library import Library
from geodoc.diagnostics import Diagnostic, Errors, ProjectError, told
from geodoc.document.blocks import Document
from geodoc.files import write_all
from geodoc.language import Message, joined, msg, translated
from geodoc.methods import METHODS
from geodoc.project.load import load
from geodoc.project.paths import project_file
from geodoc.working.lines import Working
from geodoc.writers.formats import default_engine, render
from geodoc.writers.json import write_json

T = TypeVar("T")


def build(project: str | os.PathLike[str], *, confined: bool = False) -> Report:
    """Reads and calculates a project file or folder. Raises ProjectError, with every cause that it found.

    `confined` is for a stranger's project: no file outside its folder, no templates, and minutes of work.
    """
    return Report(calculated(opened(project, confined), kept=MOST_OPENED))


def verdict_lines(report: Report) -> list[Message]:
    """Gives each failed check after its verdict, as the terminal and the preview show it."""
    return [joined([verdict, line], ": ") for verdict, line in notices.failed_checks(report._calculation)]


def opened(project: str | os.PathLike[str], confined: bool = False) -> Access:
    return Access(project_file(Path(project)), is_confined=confined)


def calculated(access: Access, kept: int, variants: Variants | None = None) -> Calculation:
    """`variants` are for `verify`, whose right values keep full precision whatever the project asks."""
    errors, files = Errors(), DataFiles(METHODS)
    with access.in_force():
        loaded = load(access, errors, files.cases)
        exact = calculate(loaded, METHODS, files, errors, kept, variants or {})
        if variants is not None:
            return exact
        return by_hand(exact, lambda digits: calculate(loaded, METHODS, files, Errors(), kept, {}, digits))


def notes(output: Output) -> list[Message]:
    """Names the project's templates that its pages have used, and its methods that pass for geodoc's."""
    found = []
    if used := sorted(path.as_posix() for path in output._library.used):
        found.append(
            msg("note: the project's own templates word this report: {files}", files=", ".join(used))
        )
    if own := [name for name in output._calculation.project.methods if name in METHODS.modules]:
        found.append(
            msg("note: the project's own methods take the place of geodoc's: {names}", names=", ".join(own))
        )
    return found


def written(output: Output, writer: Callable[[Document, Library], T]) -> T:
    """Runs a writer within the project's limits."""
    document = output._document
    output._library.renew()
    with output._access.in_force():
        return writer(document, output._library)


def findings(output: Output) -> Sequence[str]:
    return output._findings


def pdf_engine(output: Output) -> tuple[str, Message | None]:
    return default_engine(output._document)


class Case(Mapping[str, "pint.Quantity[Any]"]):
    """One case's inputs and results, by name, as quantities of pint's application registry."""

    def __init__(self, case: results.Case) -> None:
        self._values, self._checks = case.sheet.values, case.checks

    @property
    def safe(self) -> bool | None:
        """Tells whether every check holds, or None if the case has no check."""
        return all(check.holds for check in self._checks) if self._checks else None

    def __getitem__(self, name: str) -> pint.Quantity[Any]:
        magnitude, unit = self._values[name].filed
        return pint.Quantity(magnitude, unit.pint_name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __repr__(self) -> str:
        return f"<Case {', '.join(self._values)}>"


class Output(ABC):
    def __init__(self, calculation: Calculation) -> None:
        self._calculation = calculation
        self._library = Library(calculation.project.templates, calculation.size)
        self._access = calculation.project.access

    @property
    def warnings(self) -> tuple[Diagnostic, ...]:
        return (*notices.warnings(self._calculation), *self._access.outside.values(), *self._library.warnings)

    def render(self, format: str, *, engine: str | None = None) -> bytes:
        """Gives it as "html", "pdf", "docx" or "json". A fault in a text or template raises ProjectError.

        A PDF's engine is "weasyprint" or "typst"; by default the first, if it loads and the report is short.
        """
        if format == "json":
            return self._json()
        return written(self, lambda document, library: render(document, library, format, engine))

    def write(self, path: str | os.PathLike[str], *, engine: str | None = None) -> None:
        """Writes the format that the path's suffix names: the whole file, or nothing."""
        target = Path(path)
        write_all({target: self.render(target.suffix.lower().removeprefix("."), engine=engine)})

    def _repr_html_(self) -> str:
        try:
            page = self.render("html").decode()
        except ProjectError as error:
            return notebook.notes(map(told, error.diagnostics), notebook.ERROR)
        lines = [*map(told, self.warnings), *map(translated, [*notes(self), *self._findings])]
        return notebook.notes(lines, notebook.WARNING) + notebook.framed(page)

    @property
    @abstractmethod
    def _findings(self) -> Sequence[str]:
        """Gives what the terminal says of it, beside its warnings."""

    @cached_property
    def _document(self) -> Document:
        self._library.renew()
        with self._access.in_force():
            return self._compose()

    @abstractmethod
    def _compose(self) -> Document: ...

    @abstractmethod
    def _json(self) -> bytes: ...


class Report(Output):
    """A calculated project, as `build` returns it."""

    def __init__(self, calculation: Calculation) -> None:
        super().__init__(calculation)
        cases = (case for result in calculation.sections.values() for case in result.cases)
        self._workings = {case: Working(case) for case in cases if case.is_worked}

    @cached_property
    def sections(self) -> Mapping[str, tuple[Case, ...]]:
        """Gives the cases of each section that calculates, by its id."""
        found = self._calculation.sections.items()
        return {name: tuple(map(Case, result.cases)) for name, result in found if result.section.calculates}

    @property
    def failed_checks(self) -> tuple[str, ...]:
        """Gives a line for each check that the report marks TIDAK AMAN."""
        return tuple(line for _, line in notices.failed_checks(self._calculation))

    @property
    def found(self) -> tuple[str, ...]:
        """Gives a line for each answer to a `smallest` or `largest`."""
        return tuple(notices.searches(self._calculation))

    @property
    def _findings(self) -> Sequence[str]:
        return [*self.found, *verdict_lines(self)]

    def _compose(self) -> Document:
        return compose(self._calculation, self._workings, self._library)

    def _json(self) -> bytes:
        return write_json(self._calculation, self._workings)
