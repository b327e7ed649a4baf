"""A number as a report prints it: which digits, and how many."""

from __future__ import annotations

from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from geodoc.immutable import immutable

_ARITHMETIC = Context(prec=40, rounding=ROUND_HALF_UP)
_TRUSTED_DIGITS = 12  # of a float's 16, after the rounding errors of a long calculation
_WHOLE_FROM = 4  # from 10⁴ up, decimals would be false precision


@immutable
class Digits:
    """The very digits on the page. 2,50 and 2,5 are different Digits."""

    literal: str  # a Python float literal: "-2.50", "4.8e-7"

    @classmethod
    def of(cls, number: Decimal, scientific: bool) -> Digits:
        if not number:
            return cls(format(abs(number), "f"))
        return cls(format(number, "e").replace("+", "") if scientific else format(number, "f"))

    def __float__(self) -> float:
        return float(self.literal)

    @property
    def negative(self) -> bool:
        return self.literal.startswith("-")

    @property
    def significant(self) -> int:
        return len(Decimal(self.literal).as_tuple().digits)

    @property
    def place(self) -> int:
        """Gives the place of the last digit: -2 for 2,50."""
        mantissa, _, exponent = self.literal.partition("e")
        return int(exponent or 0) - len(mantissa.partition(".")[2])

    @property
    def exponent(self) -> int | None:
        """Gives the power of ten, where one is printed."""
        _, _, exponent = self.literal.partition("e")
        return int(exponent) if exponent else None

    def mantissa(self, thousands: bool = False) -> str:
        """Gives the digits without sign or power of ten, written the Indonesian way."""
        whole, _, decimals = self.literal.lstrip("-").partition("e")[0].partition(".")
        if thousands:
            whole = f"{int(whole):,}".replace(",", ".")
        return f"{whole},{decimals}" if decimals else whole


def _decimal(number: float) -> Decimal:
    # Fifteen digits drop the binary noise, so that 2,675 rounds up as it does by hand.
    return Decimal(f"{number:.15g}")


def magnitude(number: float) -> int:
    """Gives the place of the first digit: 2 for 345, -2 for 0,034."""
    return _decimal(number).adjusted()


def is_scientific(number: float) -> bool:
    return number != 0 and not -3 <= magnitude(number) < 7


def rounded(number: float, place: int, *, trim: bool = True) -> Digits:
    """Rounds to a multiple of 10**place. With `trim`, an exact value loses its trailing zeros."""
    exact = _decimal(number) if place >= magnitude(number) - 14 else Decimal(number)
    result = exact.quantize(Decimal(1).scaleb(place), context=_ARITHMETIC)
    if trim and is_exact(number, result):
        result = result.normalize(_ARITHMETIC)
    return Digits.of(result, is_scientific(number))


def is_exact(number: float, digits: Digits | Decimal) -> bool:
    return abs(float(digits) - number) <= 1e-14 * abs(number)


@immutable
class Precision:
    """How many digits a result shows: at least so many decimals and so many significant digits."""

    decimals: int = 2
    significant: int = 4

    @property
    def is_usual(self) -> bool:
        return self == Precision()

    def at_least(self, other: Precision) -> Precision:
        return Precision(max(self.decimals, other.decimals), max(self.significant, other.significant))

    def longer_by(self, digits: int) -> Precision:
        return Precision(self.decimals + digits, self.significant and self.significant + digits)

    def place(self, number: float) -> int:
        """Gives the place of the last digit to print. No value but zero rounds to zero."""
        first = magnitude(number)
        if is_scientific(number):
            return first - (self.significant or 4) + 1
        place = 0 if self.is_usual and first >= _WHOLE_FROM else -self.decimals
        if self.significant or first < place:
            place = min(place, first - (self.significant or 2) + 1)
        return max(place, first - _TRUSTED_DIGITS + 1)

    def digits(self, number: float) -> Digits:
        return _digits(self, number)


@lru_cache(maxsize=4096)
def _digits(precision: Precision, number: float) -> Digits:
    return rounded(number, precision.place(number))
