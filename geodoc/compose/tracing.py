"""Where each printed value comes from."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import cast

from geodoc.calc.lineage import is_cited, lineage, parents
from geodoc.calc.namespace import Namespace
from geodoc.calc.records import Iteration, Reading
from geodoc.calc.results import Case
from geodoc.calc.sheet import Sheet
from geodoc.calc.values import Origin, Step, Value
from geodoc.compose.math import formulas
from geodoc.compose.printer import Mention, Printer, Shared
from geodoc.document import blocks as b
from geodoc.document.blocks import Inlines, Trace
from geodoc.document.math import Math
from geodoc.quantities.digits import Digits
from geodoc.quantities.units import DEGREE, NO_UNIT, PERCENT, TO_SUPERSCRIPT

_COMMENT = re.compile(r"\s#.*")  # the author's notes are not the reader's


class Tracer:
    def __init__(self, shared: Shared) -> None:
        self._shared, self._keys, self._cases = shared, cache(_lookup_keys), cache(_cases_of_values)
        self._inputs, self._symbol, self._meaning = cache(_inputs), cache(_symbol), cache(Printer.capitalised)
        self._names_of = cache(partial(_names_of, shared.calculation.project.path.parent))
        self._formulas: dict[Hashable, tuple[Inlines, Math]] = {}

    def __call__(self, about: Hashable) -> Trace:
        mention = cast(Mention, about)
        printer, value = self._shared.printer(mention.printed_in), mention.value
        if value is None:
            return Trace(printer.symbol(mention.name), printer.capitalised(mention.name))
        symbol = self._symbol(printer, value.name, value.index)
        trace = Trace(symbol, self._meaning(printer, value.name), _in_full(value))
        if isinstance(value.basis, Step):
            trace.origin, trace.formula = self._formula(printer, value.basis)
            trace.parents = _named(printer, value.basis.operands.values())
        elif value.basis:
            self._as_a_repeat(trace, printer, value, value.basis)
        elif value.bounds:
            trace.origin, trace.parents = _words(printer, "bounds"), _named(printer, value.bounds)
        elif value.origin is Origin.FOUND:
            case = self._cases(printer).get(value)
            trace.origin, trace.is_unsure = _words(printer, "found"), True
            trace.parents = self._inputs(printer, case) if case else ()
        else:
            self._as_an_input(trace, printer, value)
        return trace

    def _as_an_input(self, trace: Trace, printer: Printer, value: Value) -> None:
        if key := self._keys(printer).get(value):
            trace.parents = (printer.about(key),)
        if value.origin in (Origin.GIVEN, Origin.LAYER, Origin.TABLE) and (at := value.position):
            file, within = self._names_of(at.file)
            trace.origin = (
                *_words(printer, "input"),
                b.Text(f" {file}, {printer.words['row'].lower()} {at.line}"),
            )
            trace.line = _COMMENT.sub("", at.source).strip()
            trace.place = (within, at.line, at.column) if within else None
        else:
            trace.origin = _words(printer, value.origin.name.lower())

    def _formula(self, printer: Printer, step: Step) -> tuple[Inlines, Math]:
        key = printer, step.equation, step.columns
        if key not in self._formulas:
            cited = formulas.citation(printer, [step]) or _words(printer, "formula")
            formula = replace(printer.typeset, columns=step.columns, flat=True)(step.equation.expression)
            self._formulas[key] = (*_words(printer, "step"), b.Text(" "), *cited), formula
        return self._formulas[key]

    def _as_a_repeat(self, trace: Trace, printer: Printer, value: Value, basis: Value) -> None:
        owner = self._shared.printer(value.source) if value.source and is_cited(value) else printer
        symbol = self._symbol(owner, basis.name, basis.index)
        trace.origin = *_words(printer, "same"), b.Text(" "), b.InlineMath(symbol)
        if owner is not printer:
            trace.origin += (b.Text(f" {printer.words['trace_section']} "), *owner.title())
        trace.meaning = trace.meaning or self._meaning(owner, basis.name)
        trace.parents, trace.repeats = (owner.about(basis),), True


def _symbol(printer: Printer, name: str, index: int | None) -> Math:
    return printer.symbol(name, str(index)) if index else printer.symbol(name)


def _names_of(folder: Path, file: str) -> tuple[str, str | None]:
    """Gives a file's name, and its path if it is in the project's folder. A report tells of no other."""
    path = Path(file)
    return path.name, path.relative_to(folder).as_posix() if path.is_relative_to(folder) else None


def _lookup_keys(printer: Printer) -> dict[Value, Value]:
    records = (record for case in printer.result.cases for record in case.sheet.journal.records)
    return {it.value: it.key for it in records if isinstance(it, Reading) and isinstance(it.key, Value)}


def _cases_of_values(printer: Printer) -> dict[Value, Case]:
    return {value: case for case in printer.result.cases for value in lineage(_values(case.sheet))}


def _values(case: Sheet) -> Iterator[Value]:
    trials = [trial for it in case.journal.records if isinstance(it, Iteration) for trial in it.trials]
    for names in (case, *trials):
        yield from _with_those_of_its_rows(names)


def _with_those_of_its_rows(names: Namespace) -> Iterator[Value]:
    yield from names.values.values()
    for rows in names.rows.values():
        for row in rows:
            yield from _with_those_of_its_rows(row)


def _inputs(printer: Printer, case: Case) -> tuple[Mention, ...]:
    """A numerical routine may have used any of them."""
    kinds = (Origin.GIVEN, Origin.LAYER, Origin.DEFAULT, Origin.REFERENCE)
    return _named(printer, (value for value in lineage(_values(case.sheet)) if value.origin in kinds))


def _named(printer: Printer, values: Iterable[Value]) -> tuple[Mention, ...]:
    """An expression without a name, such as a limit of `Df + B`, gives way to its operands."""
    return tuple(printer.about(it) for value in values for it in ([value] if value.name else parents(value)))


def _words(printer: Printer, key: str) -> Inlines:
    return (b.Text(printer.words[f"trace_{key}"]),)


def _in_full(value: Value) -> str:
    """Prints it to 13 digits: those beyond are the noise of binary fractions."""
    digits, unit = value.typed or Digits(f"{value.magnitude:.13g}"), value.unit
    power = "" if digits.exponent is None else f" × 10{str(digits.exponent).translate(TO_SUPERSCRIPT)}"
    gap = "\N{NO-BREAK SPACE}" if unit not in (NO_UNIT, DEGREE, PERCENT) else ""
    return ("−" if digits.negative else "") + digits.mantissa() + power + gap + unit.label
