"""Where each printed value comes from."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace
from functools import cache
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
from geodoc.diagnostics import Position
from geodoc.document import blocks as b
from geodoc.document.blocks import Inlines, Trace
from geodoc.document.math import Math
from geodoc.quantities.digits import Digits
from geodoc.quantities.units import DEGREE, NO_UNIT, PERCENT, TO_SUPERSCRIPT

_COMMENT = re.compile(r"\s#.*")  # the author's notes are not the reader's


class Tracer:
    def __init__(self, shared: Shared) -> None:
        self._shared, self._keys, self._cases = shared, cache(_lookup_keys), cache(_cases_of_values)
        self._inputs = cache(_inputs)
        self._formulas: dict[Hashable, tuple[Inlines, Math]] = {}

    def __call__(self, about: Hashable) -> Trace:
        mention = cast(Mention, about)
        printer, value = mention.printer, mention.value
        if value is None:
            return Trace(printer.symbol(mention.name), printer.capitalised(mention.name))
        trace = Trace(printer.symbol_of(value), printer.capitalised(value.name), _in_full(value))
        if isinstance(value.basis, Step):
            return self._computed(trace, printer, value.basis)
        if value.basis:
            return self._repeated(trace, printer, value, value.basis)
        if value.bounds:
            return replace(trace, origin=_words(printer, "bounds"), parents=_named(printer, value.bounds))
        if value.origin is Origin.FOUND:
            case = self._cases(printer).get(value)
            inputs = self._inputs(printer, case) if case else ()
            return replace(trace, origin=_words(printer, "found"), parents=inputs, is_unsure=True)
        if key := self._keys(printer).get(value):
            trace = replace(trace, parents=(printer.about(key),))
        if value.origin in (Origin.GIVEN, Origin.LAYER, Origin.TABLE) and (at := value.position):
            place = b.Text(f" {Path(at.file).name}, {printer.words['row'].lower()} {at.line}")
            line = _COMMENT.sub("", at.source).strip()
            return replace(trace, origin=(*_words(printer, "input"), place), line=line, place=self._place(at))
        return replace(trace, origin=_words(printer, value.origin.name.lower()))

    def _place(self, at: Position) -> tuple[str, int, int] | None:
        """A report tells nothing of the folders around its project."""
        file, folder = Path(at.file), self._shared.calculation.project.path.parent
        if not file.is_relative_to(folder):
            return None
        return file.relative_to(folder).as_posix(), at.line, at.column

    def _computed(self, trace: Trace, printer: Printer, step: Step) -> Trace:
        key = printer, step.equation, step.columns
        if key not in self._formulas:
            cited = formulas.citation(printer, [step]) or _words(printer, "formula")
            formula = replace(printer.typeset, columns=step.columns, flat=True)(step.equation.expression)
            self._formulas[key] = (*_words(printer, "step"), b.Text(" "), *cited), formula
        origin, formula = self._formulas[key]
        return replace(trace, origin=origin, formula=formula, parents=_named(printer, step.operands.values()))

    def _repeated(self, trace: Trace, printer: Printer, value: Value, basis: Value) -> Trace:
        owner = self._shared.printer(value.source) if value.source and is_cited(value) else printer
        origin = (*_words(printer, "same"), b.Text(" "), b.InlineMath(owner.symbol_of(basis)))
        if owner is not printer:
            origin += (b.Text(f" {printer.words['trace_section']} "), *owner.title())
        meaning = trace.meaning or owner.capitalised(basis.name)
        return replace(trace, meaning=meaning, origin=origin, parents=(owner.about(basis),), repeats=True)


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
