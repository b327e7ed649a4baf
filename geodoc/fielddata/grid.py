"""A file as rows of cells."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from geodoc.diagnostics import Position, ProjectError, refusal
from geodoc.language import Message, msg

LARGEST = 50_000_000  # bytes

Cell: TypeAlias = str | float


@dataclass(eq=False)
class Grid:
    file: str
    kind: Literal["text", "workbook", "gef", "ags"]
    rows: list[list[Cell]]
    numbers: list[int]  # of the rows, as an editor or a spreadsheet shows them
    sheet: str = ""  # or in an AGS file, the hole
    delimiter: str = ""
    voids: dict[int, float] = field(default_factory=dict)  # by column: the file's own code for no reading
    dug: float = 0  # m, to which the hole was made before the test
    # Both are by row and column.
    merged: dict[tuple[int, int], int] = field(default_factory=dict)  # with cells above: the top row of them
    unsaved: set[tuple[int, int]] = field(default_factory=set)  # formulas saved without their values

    def cell(self, row: int, column: int) -> Cell:
        return self.rows[row][column] if column < len(self.rows[row]) else ""

    def position(self, row: int, column: int = 0) -> Position:
        return Position(
            f"{self.file}[{self.sheet}]" if self.sheet else self.file, self.numbers[row], column + 1
        )

    def refusal(self, row: int, column: int, message: Message, *hints: Message) -> ProjectError:
        return refusal(
            msg("row {row}: {message}", row=self.numbers[row], message=message),
            self.position(row, column),
            *hints,
        )


def column_index(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)
