"""The factor that a header puts before its unit, as in "Cv (x10-3 cm²/dt)"."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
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
_TENFOLD = re.compile(r"(?:^|[(\[])\s*[x×*]\s*(10|0[.,]1)\s*(?:[)\]]|$)", re.I)
_A_SUM = re.compile(r"=|[\w)]\s*[-−–+]\s*\(?\w|\(\d\d?\)\s*[x×*/:]")
_POWER_OF_TEN = r"(?:1[.,]?000(?:[.,]000)*|10+|0[.,]0*1)(?![\d.,])"
# Whatever else may be a factor, in brackets or a cell of its own: x5, 10x, :10, 1/10, 1000, ribuan.
_STRAY_ALONE = re.compile(
    rf"[x×*]\s*(?!1$)[\d.,]+|(?!1\s*[x×]$)[\d.,]+\s*[x×]|(?:1\s*/|[/:÷])\s*{_POWER_OF_TEN}"
    rf"|(?!10$){_POWER_OF_TEN}|(?:dalam |in )?(?:ribu|juta|thousand|million)(?:an|s)?\b.*",
    re.I,
)
_STRAY_WITHIN = re.compile(rf"(?<![^\W\d])[x×*]\s*{_POWER_OF_TEN}|[/÷]\s*{_POWER_OF_TEN}$", re.I)
_BEFORE_A_UNIT = re.compile(rf"{_POWER_OF_TEN}\s*(.+)")

UnitReader = Callable[[str], Unit | None]


@dataclass(frozen=True)
class Scale:
    factor: Decimal
    unit: Unit | None = None  # that it stands with
    is_clear: bool = True  # "Cv × 10⁴" may say that the cells are to be multiplied, or that they have been
    may_be_a_formula: bool = False  # as the (x0,1) by which a form works out a sondir's friction

    def __str__(self) -> str:
        power = self.factor.adjusted()
        if self.factor == Decimal(10) ** power and abs(power) > 1:
            return "10" + str(power).translate(TO_SUPERSCRIPT)
        return f"{self.factor:f}".replace(".", ",")

    def is_held_by(self, named: Unit, stated: Unit) -> bool:
        """Tells whether the project's unit is the header's with this scale, as MPa is x1000 kPa."""
        is_alike = named.dimension == stated.dimension
        return is_alike and math.isclose(stated.factor * float(self.factor), named.factor)

    def times(self, digits: Digits) -> Digits:
        number = Decimal(digits.literal) * self.factor.normalize()
        return Digits.of(number, is_scientific(float(number)))


def take_scale(cells: list[str], unit_in: UnitReader) -> tuple[list[str], Scale | None]:
    """Takes the scale out of the cells over one column."""
    parted = [without_scale(cell, unit_in) for cell in cells]
    texts = [text for text, _ in parted if text]
    if scale := next((scale for _, scale in parted if scale), None):
        return texts, scale
    tenfold = next(filter(None, map(_TENFOLD.search, texts)), None)
    rest = [left for text in texts if (left := " ".join(_TENFOLD.sub(" ", text).split()))]
    if tenfold and rest and not _has_a_sum(texts):  # with nothing else, x10 is a name
        return rest, Scale(Decimal(tenfold[1].replace(",", ".")), may_be_a_formula=True)
    return texts, None


def has_a_stray_factor(cells: Sequence[str], unit: Unit, unit_in: UnitReader) -> bool:
    """Tells whether the cells over a column in that unit hold what may be a factor, but is no scale."""
    if _has_a_sum(cells):
        return False
    is_a_share = "%" in "".join(cells)  # which is worked out with x 100
    for written in (piece for cell in cells for piece in _PIECES.split(cell)):
        piece = written.strip("()[] ")
        if piece.endswith("/100") and unit_in(piece.split()[-1]):  # kPa/100 is a unit
            continue
        if re.fullmatch(r"[\d.,]+", written):  # without brackets, a load over an oedometer's dial
            continue
        multiple = _BEFORE_A_UNIT.fullmatch(piece)
        multiplied = unit_in(multiple[1]) if multiple else None
        if multiplied and multiplied.dimension == unit.dimension:
            return True
        if _STRAY_ALONE.fullmatch(piece) or (_STRAY_WITHIN.search(piece) and not is_a_share):
            return True
    return False


def _has_a_sum(cells: Sequence[str]) -> bool:
    """Tells a header that says how its column was worked out. The dash of N-SPT is no minus."""
    return bool(_A_SUM.search(re.sub(r"^\w+-\w+", "", " ".join(cells))))


def without_scale(text: str, unit_in: UnitReader) -> tuple[str, Scale | None]:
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
