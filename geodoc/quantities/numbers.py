"""Numbers as people type them, with either decimal mark."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from geodoc.diagnostics import Fault
from geodoc.immutable import immutable
from geodoc.language import Numeral, both, msg
from geodoc.quantities.digits import Digits
from geodoc.quantities.units import DASHES, FROM_SUPERSCRIPT, Unit, parse_unit

_QUANTITY = re.compile(
    rf"""(?P<sign>[-+{DASHES}]?)
        (?P<digits>[.,]?[0-9]+(?:[.,][0-9]+)*)
        (?:[eE](?P<e>[-+{DASHES}]?[0-9]+)
          | \s*[×x*·⋅∙]\s*10(?:\^(?P<caret>[-+{DASHES}]?[0-9]+)|(?P<raised>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)))?
        \s*(?P<unit>.*)""",
    re.VERBOSE | re.DOTALL,
)
_IN_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})*")
_OTHER_MARK = {",": ".", ".": ","}
_MOST_DIGITS = 20


class DoubtfulMark(Fault):
    """A number such as 12.000, whose mark may part its decimals or its thousands."""


@immutable
class Quantity(Numeral):
    """A number with its unit, digit for digit as it is typed or printed."""

    digits: Digits
    unit: Unit

    @property
    def number(self) -> float:
        return float(self.digits) * self.unit.factor

    def __str__(self) -> str:
        space = "" if self.unit.label in ("", "°") else " "
        return f"{self.digits.literal}{space}{self.unit.label}"


@dataclass(frozen=True)
class NumberReader:
    """Reads the numbers of one file, whose habits settle what 12.000 means."""

    declared: str | None = None  # the decimal mark, where the file names it
    seen: frozenset[str] = frozenset()  # the decimal marks that its clear numbers use

    @classmethod
    def from_evidence(cls, texts: Iterable[str]) -> NumberReader:
        marks = set()
        for text in texts:
            match = _QUANTITY.fullmatch(text.strip())
            if match and not _is_ambiguous(match):
                try:
                    parse_unit(match["unit"])
                    marks.add(_clear_mark(match["digits"]))
                except Fault:
                    continue
        return cls(seen=frozenset(mark for mark in marks if mark))

    def read(self, text: str) -> Quantity:
        match = _QUANTITY.fullmatch(text.strip())
        if not match:
            raise Fault(msg("expected a number, found '{text}'", text=text[:40]))
        typed = match["digits"]
        mark = self._settled_mark(typed) if _is_ambiguous(match) else _clear_mark(typed)
        plain = typed.replace(_OTHER_MARK[mark], "").replace(mark, ".") if mark else typed
        sign = "-" if match["sign"] not in ("", "+") else ""
        return Quantity(to_digits(sign + plain, _exponent(match)), parse_unit(match["unit"]))

    def _settled_mark(self, typed: str) -> str:
        mark = typed[-4]
        if self.declared:
            return self.declared
        if (mark == "," and "." not in self.seen) or (mark == "." and self.seen == {"."}):
            return mark
        small = typed.rstrip("0").rstrip(mark)
        raise DoubtfulMark(
            msg(
                "{typed} could be {small} or {large}",
                typed=typed,
                small=both(small, small.replace(".", ",")),
                large=typed.replace(mark, ""),
            ),
            msg("name the file's decimal mark at its top: `decimal: comma` or `decimal: point`"),
        )


def to_digits(mantissa: str, exponent: str | None) -> Digits:
    """Reads a mantissa with a decimal point, and refuses what a float cannot hold."""
    if len(mantissa) > 2 * _MOST_DIGITS or len(Decimal(mantissa).as_tuple().digits) > _MOST_DIGITS:
        raise Fault(msg("a number can have at most {most_digits} digits", most_digits=_MOST_DIGITS))
    if exponent and (len(exponent) > 4 or abs(int(exponent)) > 100):
        raise Fault(msg("this number is too large or too small to calculate with"))
    return Digits.of(Decimal(f"{mantissa}e{exponent or 0}"), scientific=exponent is not None)


def looks_like_number(text: str) -> bool:
    return _QUANTITY.fullmatch(text.strip()) is not None


def is_quantity(text: str) -> bool:
    """Tells a number with its unit, such as `2 m`, from an expression, such as `2*B`."""
    return unit_in(text) is not None


def unit_in(text: str) -> Unit | None:
    """Gives the unit of a typed quantity, or None if the text is not one."""
    match = _QUANTITY.fullmatch(text.strip())
    try:
        return parse_unit(match["unit"]) if match else None
    except Fault:
        return None


def _exponent(match: re.Match[str]) -> str | None:
    exponent = match["e"] or match["caret"] or match["raised"]
    return exponent.translate(FROM_SUPERSCRIPT) if exponent else None


def _is_ambiguous(match: re.Match[str]) -> bool:
    """Tells one mark and three digits, as in 12.000, where thousands could be meant."""
    typed = match["digits"]
    return len(typed) <= 7 and bool(_IN_THOUSANDS.fullmatch(typed)) and _exponent(match) is None


def _clear_mark(typed: str) -> str | None:
    """Gives the decimal mark that a number shows, or implies by its thousands marks."""
    marks = [character for character in typed if character in ".,"]
    if len(marks) <= 1:
        return marks[0] if marks else None
    if _IN_THOUSANDS.fullmatch(typed):
        return _OTHER_MARK[marks[0]]
    if marks[0] != marks[-1] and _IN_THOUSANDS.fullmatch(typed.rpartition(marks[-1])[0]):
        return marks[-1]
    raise Fault(
        msg("cannot read {typed} as one number", typed=typed[:40]),
        msg("write 1500,25 or 1.500,25; in a list, put a space after each comma"),
    )
