"""The factor that a header puts before its unit, as in "Cv (x10-3 cm²/dt)"."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from geodoc.quantities.digits import Digits, is_scientific
from geodoc.quantities.units import FROM_SUPERSCRIPT, TO_SUPERSCRIPT, Unit

_TIMES, _MINUS = r"(?:(?<![^\W\d])[xX]|[×*·])\s*", "[-−–]"
_START = rf"(?:{_TIMES}(?:1\s*[x×]\s*)?|(?<![\w.,^/-])(?:1\s*[x×]\s*)?)"
_POWER = re.compile(
    rf"{_START}(?:10\s*(?:\^|\*\*)\s*((?:{_MINUS}|\+)?\d\d?)|10([⁻-]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{{1,2}})"
    rf"|1(?:[.,]0+)?[eE]((?:{_MINUS}|\+)?\d\d?)|[eE]({_MINUS}\d\d?)|10\s?({_MINUS}\s?[1-9]))(?![\d.,])"
    rf"|{_TIMES}10\s?({_MINUS}\d\d)(?![\d.,])"  # without its x, 10-15 is a range
)
_PLAIN = re.compile(
    rf"{_TIMES}(\d{{1,9}}(?:[.,]\d{{1,9}})?)(?![\d.,/])|^(0[.,]0{{1,8}}1|1/10{{2,8}})(?![\d.,])"
)
_PIECES = re.compile(r"([(\[][^()\[\]]*[)\]])")


@dataclass(frozen=True)
class Scale:
    factor: Decimal
    unit: Unit | None = None  # that it stands with
    is_clear: bool = True  # "Cv × 10⁴" may say that the cells are to be multiplied, or that they have been

    def __str__(self) -> str:
        power = self.factor.adjusted()
        if self.factor == Decimal(10) ** power and abs(power) > 1:
            return "10" + str(power).translate(TO_SUPERSCRIPT)
        return f"{self.factor:f}".replace(".", ",")

    def times(self, digits: Digits) -> Digits:
        number = Decimal(digits.literal) * self.factor.normalize()
        return Digits.of(number, is_scientific(float(number)))


def without_scale(text: str, unit_in: Callable[[str], Unit | None]) -> tuple[str, Scale | None]:
    """Takes a scale out of one cell of a header. One that is not clear stays in it."""
    pieces = _PIECES.split(re.sub(r"\^\s*[({]([-−–+]?\d+)[)}]", r"^\1", text))
    for at, piece in enumerate(pieces):
        is_bracketed = at % 2 == 1
        inner = (piece[1:-1] if is_bracketed else piece).strip()
        if not (match := _POWER.search(inner) or _PLAIN.search(inner)):
            continue
        before, after = inner[: match.start()].strip(), inner[match.end() :].strip()
        rest, factor = f"{before} {after}".strip(), _factor(match)
        unit = unit_in(after) or (unit_in(before) if is_bracketed or len(before) > 2 else None)
        is_alone = is_bracketed or (len(pieces) == 1 and not rest)
        if match.re is _PLAIN and not _is_a_scale(factor, text, bool(unit), is_alone, before):
            continue
        if match[0][0] in "eE" and not (unit_in(after) or re.fullmatch(r".-0\d", inner)):
            continue  # "Kolom E-1" is a name
        has_lost_its_power = match.re is _PLAIN and 100 < factor < 110  # x103
        if has_lost_its_power or (factor > 1 and not (unit or is_alone)):
            return text, Scale(factor, is_clear=False)
        pieces[at] = f"({rest})" if is_bracketed and rest else f" {rest} "
        return " ".join("".join(pieces).split()), Scale(factor, unit)
    return text, None


def _factor(match: re.Match[str]) -> Decimal:
    said = next(filter(None, match.groups()))
    if match.re is _POWER:
        return Decimal(1).scaleb(int(said.translate(FROM_SUPERSCRIPT).replace(" ", "")))
    if said.startswith("1/"):
        return 1 / Decimal(said[2:])
    return Decimal(re.sub(r"^(10*)[.,]000$", r"\g<1>000", said).replace(",", "."))


def _is_a_scale(factor: Decimal, text: str, has_unit: bool, is_alone: bool, before: str) -> bool:
    """Forms also say how a column was worked out: "(JP − PK) x 0,1", "HL x 20" or "fs/qc x 100 %"."""
    if factor in (0, 1) or "=" in text or (factor == 100 and "%" in text):
        return False
    is_a_power = factor == Decimal(10) ** factor.adjusted() and abs(factor.adjusted()) > 1
    if is_alone:
        return has_unit or (is_a_power and not before)
    is_after_a_sum = re.search(r"[-−+/\d)]\w*\s*[x×*]\s*\d", text)
    return not is_after_a_sum and (is_a_power or (has_unit and bool(re.match(r"[xX×*]", text))))
