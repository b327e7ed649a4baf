"""A result that a text means to quote, but would print as it is typed or with its unit twice."""

from __future__ import annotations

import re
from collections.abc import Iterator

from geodoc.algebra.parser import NAME
from geodoc.calc.results import SectionResult
from geodoc.calc.run import Calculation
from geodoc.calc.values import Value
from geodoc.diagnostics import Diagnostic
from geodoc.language import Message, msg
from geodoc.mends import Edit, certain
from geodoc.project.tree import Scalar
from geodoc.quantities.numbers import unit_in
from geodoc.quantities.units import NO_UNIT

_CODE = re.compile(r"\{\{.*?\}\}|\{%.*?%\}|\$[^$]*\$|`[^`]*`|\]\([^)]*\)", re.DOTALL)
_UNQUOTED = re.compile(
    rf"(\{{ ?|\(\( ?|\[\[ ?)?(?<![\w.])(?P<path>{NAME}(?:\.{NAME})*)(?(1) ?(?:\}}+|\)\)|\]\]))"
)
_BEFORE_A_UNIT = re.compile(
    rf"\{{\{{ *(?P<path>{NAME}(?:\.{NAME})*?)(?:\.(?:min|max|governing|named|range|to\([^()]*\)))* *\}}\}}"
    r"(?P<typed> ?(?P<unit>[A-Za-z°%][\w/·]*))"
)


def misquoted(text: Scalar, result: SectionResult, calculation: Calculation) -> Iterator[Diagnostic]:
    def value_of(first: str, *rest: str) -> Value | None:
        if rest and first in calculation.sections:
            return calculation.sections[first].cases[0].sheet.values.get(rest[0])
        return result.cases[0].sheet.values.get(first)

    def warning(message: Message, hint: Message, old: str, new: str) -> Diagnostic:
        position = text.place_of(old)
        return Diagnostic(message, position, (certain(hint, Edit(old, new, position.line)),), "warning")

    for match in _UNQUOTED.finditer(_CODE.sub("", text.text)):
        typed, path = match[0].strip(), match["path"].split(".")
        is_meant = typed.startswith("{") or (len(path) > 1 and path[0] in calculation.sections)
        if is_meant and value_of(*path):
            message = msg("{typed} is printed as it is typed, and not as a result", typed=typed)
            quote = "{{ " + match["path"] + " }}"
            yield warning(message, msg("write `{line}`", line=quote), typed, quote)
    for match in _BEFORE_A_UNIT.finditer(text.text):
        path = match["path"].split(".")
        value, unit = value_of(*path), unit_in(f"1 {match['unit']}")
        is_all_of_it = len(path) == (2 if path[0] in calculation.sections else 1)  # and not its .number
        if not (is_all_of_it and value and unit):
            continue
        if value.unit is not NO_UNIT and unit.dimension == value.unit.dimension:
            message = msg(
                "a result is printed with its unit, so {unit} after it is one too many", unit=match["unit"]
            )
            hint = msg(
                'leave it out; to change the unit, end the name with .to("{unit}")', unit=match["unit"]
            )
            yield warning(message, hint, match[0], match[0].removesuffix(match["typed"]))
