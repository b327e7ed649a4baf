"""What a text quotes is a token, to Jinja. These tokens compare by what they print."""

from __future__ import annotations

from collections.abc import Collection
from typing import NoReturn

from geodoc.algebra.equation import relation_holds
from geodoc.calc.values import Value
from geodoc.diagnostics import Fault
from geodoc.language import msg
from geodoc.quantities.numbers import NumberReader
from geodoc.quantities.systems import describe
from geodoc.quantities.units import NO_UNIT


class _Whole(str):
    """Cut or formatted, a token would be another one, or none."""

    __hash__ = str.__hash__

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __getitem__(self, _: object) -> NoReturn:
        raise _printed_whole()

    def __format__(self, form: str) -> str:
        if form:
            raise _printed_whole()
        return str(self)


def _printed_whole() -> Fault:
    message = msg("a result is printed whole, and cannot be cut or formatted")
    return Fault(message, msg("its digits are set by `decimals` or `digits`"))


class Words(_Whole):
    """An option or a verdict."""

    spellings: Collection[Collection[str]]  # for each word that it lists, the ways to write that

    __hash__ = str.__hash__

    @classmethod
    def of(cls, token: str, *spellings: Collection[str]) -> Words:
        words = cls(token)
        words.spellings = [{it.casefold() for it in ways} for ways in spellings]
        return words

    def __eq__(self, other: object) -> bool:
        own, *others = self.spellings
        if others:
            raise Fault(msg("this differs from case to case, so it cannot be compared"))
        if isinstance(other, Words):
            return any(other == word for word in own)
        return str(other).casefold() in own

    def __contains__(self, part: object) -> bool:
        sought = str(part).casefold()
        ways = [way for spelling in self.spellings for way in spelling]
        if sought in ("aman", "memenuhi"):
            raise Fault(msg("TIDAK AMAN has AMAN in it too"), msg("write {{% if safe %}}"))
        return any(sought in way for way in ways)


class Figures(_Whole):
    """A value without its unit. A bare number beside it is in that unit, and any other value in its own."""

    value: Value
    reader: NumberReader

    __hash__ = str.__hash__

    @classmethod
    def of(cls, token: str, value: Value, reader: NumberReader) -> Figures:
        figures = cls(token)
        figures.value, figures.reader = value, reader
        return figures

    def _holds(self, relation: str, other: object) -> bool:
        unit = self.value.unit
        if not isinstance(other, str | int | float):  # a value with its unit, which then compares itself
            return NotImplemented  # type: ignore[no-any-return]
        if isinstance(other, int | float):
            return relation_holds(self.value.number, relation, other * unit.factor)
        theirs = other.value if isinstance(other, Figures) else self.reader.read(str(other))
        if theirs.unit is NO_UNIT and not isinstance(other, Figures):
            return self._holds(relation, theirs.number)
        if theirs.unit.dimension != unit.dimension:
            own, others = describe(unit.dimension), describe(theirs.unit.dimension)
            raise Fault(
                msg("cannot compare {name}, {own}, with {other}", name=self.value.name, own=own, other=others)
            )
        return relation_holds(self.value.number, relation, theirs.number)

    def __eq__(self, other: object) -> bool:
        return self._holds("=", other)

    def __lt__(self, other: object) -> bool:
        return self._holds("<", other)

    def __le__(self, other: object) -> bool:
        return self._holds("≤", other)

    def __gt__(self, other: object) -> bool:
        return self._holds(">", other)

    def __ge__(self, other: object) -> bool:
        return self._holds("≥", other)

    def __add__(self, other: object) -> str:
        return str(self) + other if type(other) is str else self - other  # words may follow it

    def __sub__(self, other: object) -> NoReturn:
        raise Fault(msg("a text cannot calculate"), msg("add a step, and quote its result"))

    __rsub__ = __sub__
