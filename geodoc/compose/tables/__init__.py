"""Tables of values: cases, trials, rows and look-up tables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache, partial
from typing import NamedTuple

from geodoc.calc.namespace import Namespace
from geodoc.calc.records import Decision
from geodoc.calc.results import TRACED_CASES, Case, input_key
from geodoc.calc.tables import Table
from geodoc.calc.values import Value
from geodoc.compose.printer import Printer
from geodoc.compose.quoting import verdict
from geodoc.diagnostics import refusal, suggestion
from geodoc.document import blocks as b
from geodoc.document.blocks import Alignment, Anchor, Inlines
from geodoc.language import msg
from geodoc.quantities.digits import Digits, is_exact, rounded
from geodoc.quantities.numbers import Quantity
from geodoc.quantities.systems import system_unit, time_unit
from geodoc.quantities.units import NO_UNIT, Unit

_MOST_FOLDS, _LEAST_FOLDED = 3, 5
ABSENT: Inlines = (b.Text("–"),)

Cell = Value | str | None


@dataclass(frozen=True)
class Column:
    title: Inlines
    cells: list[Inlines]
    alignment: Alignment = "center"
    name: str = ""


def table(caption: Inlines, columns: Sequence[Column], anchor: Anchor, key_columns: int = 1) -> b.Table:
    rows = [list(cells) for cells in zip(*(column.cells for column in columns), strict=True)]
    return b.Table(
        caption, [c.title for c in columns], rows, [c.alignment for c in columns], anchor, key_columns
    )


def folded(columns: list[Column]) -> list[Column]:
    """A long table of two columns takes less of the page as several side by side."""
    count = len(columns[0].cells)
    depth = max(-(-count // _MOST_FOLDS), _LEAST_FOLDED) if len(columns) == 2 else count
    depth = -(-count // -(-count // depth))
    return [
        replace(column, cells=[*column.cells[start : start + depth], *[()] * depth][:depth])
        for start in range(0, count, depth)
        for column in columns
    ]


def digits_text(printer: Printer, digits: Digits) -> str:
    return ("−" if digits.negative else "") + digits.mantissa(printer.typeset.thousands)


def words_column(title: str, cells: Sequence[object]) -> Column:
    return Column((b.Text(title),), [(b.Text(str(cell)),) for cell in cells])


class Tabulated(NamedTuple):
    """Marks a check whose verdict stands in a table."""

    check: Decision


def verdicts_of(checks: Sequence[Sequence[Decision]]) -> list[Tabulated]:
    return [Tabulated(check) for row in checks for check in row]


def verdict_column(printer: Printer, checks: Sequence[Sequence[Decision]]) -> list[Column]:
    cells = [verdict_cell(printer, row, ()) if row else ABSENT for row in checks]
    return [Column((b.Text(printer.words["remark"]),), list(cells))] if any(checks) else []


def verdicts_of_cases(printer: Printer, rows: Sequence[Sequence[Case]]) -> list[Column]:
    """Gives a verdict for each row of a table of cases, which holds one case of each method compared."""
    cells = []
    for cases in rows:
        checks = [check for case in cases for check in case.checks]
        cells.append(verdict_cell(printer, checks, cases) if checks else ABSENT)
    has_checks = any(cell is not ABSENT for cell in cells)
    return [Column((b.Text(printer.words["remark"]),), cells)] if has_checks else []


def verdict_cell(printer: Printer, checks: Sequence[Decision], cases: Sequence[Case]) -> Inlines:
    """Puts what qualifies an AMAN on a line of its own, to keep the column narrow."""
    safe = all(check.holds for check in checks)
    said = verdict(printer, safe, checks=checks)
    if safe and any(case.is_qualified for case in cases):
        return said, b.LineBreak(), b.Text(f"({printer.words['qualified']})")
    return (said,)


def case_columns(printer: Printer) -> list[Column]:
    """Gives the table of all cases: the author's columns, or else what varies and the main results."""
    section, cases = printer.section, printer.result.cases
    sheets, chosen = [case.sheet for case in cases], section.table.columns if section.table else ()
    for name in chosen:
        if not any(name.text in sheet.values or name.text in sheet.options for sheet in sheets):
            hint = suggestion(name.text, sheets[0].values)
            message = msg("this section has no value '{name}' for a column", name=name.text[:40])
            raise refusal(message, name.position, hint)
    own = [inner.defines for step in section.steps for inner in step.walk() if inner.defines]
    cited = [name for name in sheets[0].values if "." in name]
    if len(cases) > 1 and (section.method or section.steps):  # what never changes stands among the data
        cited = [name for name in cited if len({input_key(sheet, (name,)) for sheet in sheets}) > 1]
    sought = [section.search.input.text] if section.search and section.search.per_case else []
    lists = {name for sheet in sheets for name in sheet.structures} if "name" in section.varied else set()
    names = [
        *(name for name in section.varied if name not in lists),
        *sought,
        *(name for name in printer.vocabulary.columns if name not in printer.result.scope.authors),
        *cited,
        *own,
    ]
    return [
        words_column(printer.words["number"], [case.number for case in cases]),
        *sheet_columns(printer, sheets, [name.text for name in chosen] or names),
        *verdicts_of_cases(printer, [[case] for case in cases]),
    ]


def sheet_columns(printer: Printer, sheets: Sequence[Namespace], names: Sequence[str]) -> list[Column]:
    """Gives a column for each name that any of the sheets has. "R@" stands for R@1, R@2 and so on."""
    series = sorted(
        {key for sheet in sheets for key in sheet.values if "@" in key}, key=lambda k: (len(k), k)
    )
    names = [
        n for name in names for n in ([k for k in series if k.startswith(name)] if "@" in name else [name])
    ]
    found = {name: [_cell(sheet, name) for sheet in sheets] for name in names}
    return [column(printer, name, cells) for name, cells in found.items() if any(cells)]


def _cell(sheet: Namespace, name: str) -> Cell:
    """A slice of the ground also has its layer's properties."""
    layer = sheet.parent if sheet.parent and sheet.parent.parent and sheet.parent.layer else None
    return sheet.values.get(name) or sheet.options.get(name) or (layer.values.get(name) if layer else None)


def column(printer: Printer, name: str, cells: Sequence[Cell]) -> Column:
    source = None if printer.notation(name).symbol else printer.source_of(name)
    title: Inlines = (b.InlineMath(printer.symbol(name)),)
    if source:  # the section's label reads better above the symbol than as a long subscript
        title = (
            b.Text(capitalised(source.label())),
            b.LineBreak(),
            b.InlineMath(source.symbol(name.partition(".")[2])),
        )
    heading = capitalised(printer.heading(name))
    if printer.is_ordinal(name):
        return words_column(heading, [cell.printed if isinstance(cell, Value) else "–" for cell in cells])
    if not any(isinstance(cell, Value) for cell in cells):
        worded = cache(partial(printer.option_word, name))
        words = [worded(cell) if isinstance(cell, str) else ABSENT for cell in cells]
        return Column((b.Text(heading),), words, "left")
    unit, printed = number_cells(printer, cells)
    return Column(over_its_unit(printer, title, unit), printed, "right", name)


def over_its_unit(printer: Printer, title: Inlines, unit: Unit) -> Inlines:
    return title if unit is NO_UNIT else (*title, b.LineBreak(), *printer.in_brackets(unit))


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def number_cells(printer: Printer, cells: Sequence[Cell], *, even: bool = True) -> tuple[Unit, list[Inlines]]:
    """Values in one unit, and with `even` to the same number of decimals, so that their commas align."""
    values = [cell for cell in cells if isinstance(cell, Value)]
    unit = values[0].unit
    if any(value.unit.dimension != unit.dimension for value in values):
        return NO_UNIT, [printer.math(printer.amount(c)) if isinstance(c, Value) else ABSENT for c in cells]
    if not all(value.unit.same_size(unit) for value in values):
        unit = system_unit(printer.result.scope.system, unit.dimension, time_unit([unit]))
    own = {value: _own_digits(value, unit) for value in values}
    if even and all(d.exponent is None or -5 <= d.exponent < 0 for d in own.values()):
        is_mixed = any(
            d.exponent is None and float(d) for d in own.values()
        )  # 0,0012 over 0,0009 compares best
        own = {value: Digits.of(Decimal(d.literal), False) if is_mixed else d for value, d in own.items()}
    place = min((d.place for d in own.values() if d.exponent is None), default=0)
    inexact = (d.place for value, d in own.items() if not is_exact(value.number / unit.factor, d))
    # Beside 0,06697, it is better to print 1483,15 and some space than 1483,15195.
    are_rounded = printer.result.scope.more_digits is not None  # so a further zero would be false
    pads = are_rounded or max(inexact, default=place) - place > 2

    def printed(cell: Cell, row: int) -> Inlines:
        if not isinstance(cell, Value):
            return (b.Text(cell),) if cell else ABSENT
        digits, number, padding = own[cell], cell.number / unit.factor, ""
        about = printer.about(cell) if row < TRACED_CASES else None
        if digits.exponent is not None:
            return (b.InlineMath(printer.typeset.quantity(Quantity(digits, NO_UNIT), about)),)
        if even and pads and digits.place < 0:
            padding = "\N{FIGURE SPACE}" * (digits.place - place)
        elif even and digits.place > place and not are_rounded:
            digits = Digits.of(Decimal(rounded(number, place, trim=False).literal), scientific=False)
        return (b.Text(digits_text(printer, digits) + padding, about=about),)

    alike: dict[object, Inlines] = {}  # further down a long sweep, equal numbers are printed once
    keys = [
        (it.number, own[it]) if isinstance(it, Value) and row >= TRACED_CASES else row
        for row, it in enumerate(cells)
    ]
    return unit, [
        alike.get(key) or alike.setdefault(key, printed(cells[row], row)) for row, key in enumerate(keys)
    ]


def _own_digits(value: Value, unit: Unit) -> Digits:
    if value.unit.same_size(unit):
        return value.printed.digits
    number = value.number / unit.factor
    whole = rounded(number, value.precision.place(number) - 2)
    return whole if is_exact(number, whole) else value.precision.digits(number)


def lookup_table(printer: Printer, source: Table, caption: Inlines, anchor: Anchor) -> b.Table:
    is_numeric = all(isinstance(row.get(name), Value) for row in source.rows for name in source.columns)
    if len(source.columns) > 2 or not 6 < len(source.rows) < 13 or not is_numeric:
        return table(caption, [_as_typed(printer, source, name) for name in source.columns], anchor)
    # A narrow table of middling length takes less of the page lying down.
    rows = []
    for name in source.columns:
        unit, cells = number_cells(printer, [row[name] for row in source.rows], even=False)
        gap = [b.Text("\N{NO-BREAK SPACE}")] if unit is not NO_UNIT else []
        rows.append([(b.InlineMath(printer.symbol(name)), *gap, *printer.in_brackets(unit)), *cells])
    return b.Table(caption, rows[0], rows[1:], ["center"] * len(rows[0]), anchor)


def _as_typed(printer: Printer, source: Table, name: str) -> Column:
    """A cell that is a formula shows the formula. Its value is worked where the rows are."""
    found, flat = (
        column(printer, name, [row.get(name) for row in source.rows]),
        replace(printer.typeset, flat=True),
    )
    for index in range(len(source.rows)):
        if formula := source.formulas_in(index + 1).get(name):
            found.cells[index] = printer.math(flat(formula.expression))
            if found.alignment == "left":  # it has no number, so it was taken for a column of words
                found = replace(found, title=printer.named(name), alignment="right")
    return found
