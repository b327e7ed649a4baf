"""What a build has to say: its errors, its warnings and the checks that fail."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

from geodoc.calc.notices import failed_checks
from geodoc.calc.run import Calculation
from geodoc.diagnostics import Diagnostic, Position, ProjectError, own_fault
from geodoc.fielddata.formats import grids
from geodoc.fielddata.grid import Cell
from geodoc.fielddata.source import Source
from geodoc.language import Message, joined, translated
from geodoc.workbench.asking import Json
from geodoc.workbench.folder import TEXTS, Folder

_IN_A_SHEET = re.compile(r"(.+)\[([^\[\]]+)\]")
_MOST_CELLS = 30


@dataclass(frozen=True)
class Notice:
    kind: Literal["error", "warning", "check"]
    diagnostic: Diagnostic
    cells: tuple[str, ...] = ()  # the row of a workbook that it is about, which the editor cannot show

    def file_in(self, folder: Folder) -> str | None:
        """Gives its file's name, if the editor can open that."""
        return folder.name_of(Path(self.diagnostic.position.file), TEXTS)

    def shown(self, folder: Folder) -> Json:
        position, file = self.diagnostic.position, self.file_in(folder)
        in_a_sheet = _IN_A_SHEET.fullmatch(position.file)
        path, sheet = in_a_sheet.groups() if in_a_sheet else (position.file, "")
        return {
            "kind": self.kind,
            "message": translated(self.diagnostic.message),
            "hints": [translated(hint) for hint in self.diagnostic.hints],
            "file": file or Path(path).name,
            "sheet": sheet,
            "line": position.line,
            "column": position.column,
            "cells": self.cells,
        }


def as_text(cell: Cell) -> str:
    return f"{cell:.12g}".replace(".", ",") if isinstance(cell, float) else cell[:80]


def of_warnings(warnings: Iterable[Diagnostic]) -> list[Notice]:
    return [Notice("warning", warning) for warning in warnings]


def of_notes(notes: Iterable[Message], project: Path) -> list[Notice]:
    return of_warnings(Diagnostic(note, Position(str(project)), severity="warning") for note in notes)


def of_errors(error: ProjectError) -> list[Notice]:
    sheet = cache(_rows)
    return [
        Notice("error", it, sheet(it.position.file).get(it.position.line, ())) for it in error.diagnostics
    ]


def _rows(file: str) -> dict[int, tuple[str, ...]]:
    """Gives a worksheet's rows by their numbers, and none for any other file."""
    if in_a_sheet := _IN_A_SHEET.fullmatch(file):
        with suppress(ProjectError):
            for grid in grids(Source(Path(in_a_sheet[1]), in_a_sheet[2])):
                rows = (tuple(map(as_text, row[:_MOST_CELLS])) for row in grid.rows)
                return dict(zip(grid.numbers, rows, strict=False))
    return {}


def of_checks(calculation: Calculation) -> Iterator[Notice]:
    """Places each at its section, with whose id its line starts."""
    places = {name: result.section.position for name, result in calculation.sections.items()}
    for verdict, line in failed_checks(calculation):
        position = places.get(line.partition(":")[0], Position(str(calculation.project.path)))
        yield Notice("check", Diagnostic(joined([verdict, line], ": "), position))


def of_a_fault(error: BaseException, project: Path) -> Notice:
    return Notice("error", Diagnostic(own_fault(error), Position(str(project))))
