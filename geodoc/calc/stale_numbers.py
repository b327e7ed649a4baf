"""A number that is typed into a text, and looks like a result that has since changed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from geodoc.algebra.parser import NAME
from geodoc.calc.results import SectionResult
from geodoc.calc.run import Calculation
from geodoc.calc.values import Value
from geodoc.diagnostics import Diagnostic, Fault
from geodoc.language import msg
from geodoc.project.tree import Scalar
from geodoc.quantities.numbers import NumberReader, Quantity
from geodoc.quantities.units import NO_UNIT

_CODE = re.compile(r"\{[{%#].*?[}%#]\}|\$\$.*?\$\$", re.DOTALL)
_TYPED = re.compile(
    rf"(?:\b(?P<name>{NAME})[$)]*\s*(?:=|sebesar|adalah)[\s*$]*)?"
    r"(?<![\w.,])(?P<digits>\d+(?:[.,]\d+)*)(?:[*$]*[ \xa0]?\[?(?P<unit>[A-Za-z°%][\w/·]*))?"
)
_NEAR = 0.1  # of a result, within which a number of three digits is taken for an older value of it
_MOST_CASES = 500


@dataclass(frozen=True)
class _Result:
    section: str
    name: str
    value: Value


def stale_numbers(calculation: Calculation) -> Iterator[Diagnostic]:
    sections = calculation.sections.values()
    typed = [
        (text, it, result)
        for result in sections
        for text in texts_of(result)
        for it in _typed_in(text, calculation)
    ]
    if not typed:
        return
    known = [value for result in sections for value in _every_value(result)]
    answers = [
        _Result(result.section.id, name, case.sheet.values[name])
        for result in sections
        for case in result.cases[:_MOST_CASES]
        for name in sorted(case.final_names)
    ]
    for text, (name, number), result in typed:
        if not any(_reads_as(value, number) for value in known) and (meant := _meant(name, number, answers)):
            quote = meant.name if meant.section == result.section.id else f"{meant.section}.{meant.name}"
            message = msg(
                "{number} is typed in this text, but {meant} is now {value}",
                number=number,
                meant=meant.name,
                value=meant.value.printed,
            )
            hint = msg("if it is that result, quote it: {{{{ {quote} }}}}", quote=quote)
            yield Diagnostic(message, text.position, (hint,), severity="warning")


def texts_of(result: SectionResult) -> Iterator[Scalar]:
    return filter(None, (result.section.text, result.section.text_after))


def _typed_in(text: Scalar, calculation: Calculation) -> Iterator[tuple[str, Quantity]]:
    """Yields each number with the name that it is said to be, if any. Prose may use either decimal mark."""
    readers = calculation.project.numbers.reader(text.position.file), *map(NumberReader, ",.")
    for found in _TYPED.finditer(_CODE.sub(" ", text.text)):
        spellings = (f"{found['digits']} {found['unit'] or ''}", found["digits"])
        if number := next(_readings(spellings, readers), None):
            yield found["name"] or "", number


def _readings(spellings: tuple[str, ...], readers: tuple[NumberReader, ...]) -> Iterator[Quantity]:
    for spelling in spellings:
        for reader in readers:
            with suppress(Fault):
                yield reader.read(spelling.strip())


def _every_value(result: SectionResult) -> Iterator[Value]:
    soil = result.scope.soil
    yield from soil.water.values()
    yield from (value for layer in soil.layers for value in layer.values.values())
    for case in result.cases[:_MOST_CASES]:
        rows = (row for listed in case.sheet.rows.values() for row in listed)
        yield from (value for sheet in (case.sheet, *rows) for value in sheet.values.values())


def _reads_as(value: Value, number: Quantity) -> bool:
    """Tells whether the number is this value, rounded or cut off. Final zeros may be rounding too."""
    literal = number.digits.literal
    zeros = 0 if "." in literal else len(literal) - len(literal.rstrip("0"))
    last = 10.0 ** (number.digits.place + min(zeros, max(len(literal) - 2, 0))) * number.unit.factor
    return (
        value.unit.dimension == number.unit.dimension
        and abs(abs(value.number) - number.number) < 0.999 * last
    )


def _meant(name: str, number: Quantity, answers: list[_Result]) -> _Result | None:
    """A round number may be a limit or a size. One with three digits and a unit has been calculated."""
    alike = [it for it in answers if it.value.unit.dimension == number.unit.dimension]
    likely = [it for it in alike if it.name == name]
    if (
        not likely
        and number.unit is not NO_UNIT
        and len(number.digits.mantissa().replace(",", "").strip("0")) >= 3
    ):
        likely = [it for it in alike if abs(it.value.number - number.number) <= _NEAR * abs(it.value.number)]
    return min(likely, key=lambda it: abs(it.value.number - number.number), default=None)
