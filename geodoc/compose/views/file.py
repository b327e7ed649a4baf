"""`file` in a template: how a data file was read. Whatever comes from the file stays plain text."""

from __future__ import annotations

from dataclasses import dataclass, replace

from geodoc.algebra.equation import Equation
from geodoc.calc.runs import runs
from geodoc.compose.math.typeset import unit_math
from geodoc.compose.printer import Printer
from geodoc.document import blocks as b
from geodoc.document import math as m
from geodoc.fielddata.table import Column, FieldTable
from geodoc.quantities.units import NO_UNIT, Unit

_DELIMITERS = {";": "semicolon", ",": "comma", "\t": "tab", "|": "bar", " ": "space"}
_MOST_LISTED = 12
_ROUTINE = (
    "words",
    "negative",
    "upward",
    "span",
    "stacked",
    "untested",
    "ditto",
)  # remarks that raise no doubt


@dataclass(frozen=True)
class ColumnView:
    header: str
    meaning: str
    unit: str
    unit_from: str  # "file", "project", "default" or "neighbour"
    scale: str  # by which its header says that the cells are multiplied


class FileView:
    def __init__(self, printer: Printer, table: FieldTable, formulas: list[Equation]) -> None:
        self._printer, grid = printer, table.grid
        self.name, self.sheet = self._text(table.source.path.name), self._text(grid.sheet)
        self.is_pasted = bool(table.source.pasted)
        self.kind, self.delimiter = grid.kind, _DELIMITERS.get(grid.delimiter, "")
        self.decimal = {",": "comma", ".": "point"}.get(table.numbers.declared or "", "")
        self.first_row, self.last_row = (end(grid.numbers[row] for row in table.rows) for end in (min, max))
        alike: dict[tuple[str, Unit], list[Column]] = {}  # the columns of a series are described together
        for role, column in sorted(table.columns.items(), key=lambda item: item[1].heading.index):
            alike.setdefault((role.partition("@")[0], column.unit), []).append(column)
        self.columns = [
            ColumnView(
                "”, “".join(self._text(c.heading.text or f"#{c.heading.index + 1}") for c in (column, *more)),
                printer.words["as_text"]
                if column.holds_words and not printer.is_declared(role)
                else printer.token(*printer.mention(role)),
                printer.token(b.InlineMath(unit_math(column.unit))) if column.unit is not NO_UNIT else "",
                column.unit_from,
                self._text(str(column.scale or "")),
            )
            for (role, _), (column, *more) in alike.items()
        ]
        used = {column.heading.index for column in table.columns.values()}
        self.unused = [self._text(h.text) for h in table.header.headings if h.text and h.index not in used]
        self.remarks = [(code, self._rows(rows)) for code, rows in table.remarks.items()]
        self.doubts = [remark for remark in self.remarks if remark[0] not in _ROUTINE]
        flat = replace(printer.typeset, flat=True)
        reduction = (printer.math(printer.symbol(f.name), m.EQUALS, flat(f.expression)) for f in formulas)
        self.formulas = printer.token(*printer.listed(reduction))

    def _text(self, text: str) -> str:
        plain = "".join(character for character in text[:80] if character.isprintable())
        return self._printer.token(b.Text(plain)) if plain else ""

    def _rows(self, rows: list[int]) -> str:
        listed = runs(rows)
        if len(listed) > _MOST_LISTED:
            listed[_MOST_LISTED - 1 :] = [self._printer.words["others"]]
        return self._printer.listed_words(listed)
