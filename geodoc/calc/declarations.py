"""How a quantity is declared, and what a method declares."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property
from typing import Any, TypeAlias

from geodoc.algebra.equation import Condition, condition, relation_holds
from geodoc.algebra.evaluate import compiled
from geodoc.calc.lacking import asking_for
from geodoc.calc.other_readings import hint_of_a_unit, hints_for_another_kind, meant_for
from geodoc.calc.values import Value
from geodoc.diagnostics import Fault
from geodoc.fielddata.headers import Layout
from geodoc.language import Message, both, looked_up, msg, verbatim
from geodoc.project.methods import OwnMethod
from geodoc.quantities.digits import Precision
from geodoc.quantities.dimensions import LENGTH, NUMBER, Dimension
from geodoc.quantities.numbers import NumberReader, Quantity
from geodoc.quantities.systems import describe
from geodoc.quantities.units import NO_UNIT, PERCENT, Unit, parse_unit


@dataclass(frozen=True)
class Number:
    """A quantity. It is declared once, and every method that means the same thing takes that declaration."""

    about: str  # its meaning, in English
    term: str  # its Indonesian name, in Markdown
    dimension: Dimension = NUMBER
    valid: str | None = None  # a condition on x, outside which the value is refused
    _: KW_ONLY
    usual: str | None = None  # in practice, as "10 to 25 kN/m³"
    most: str | None = None  # above which no soil or structure has it, so that it is refused
    is_load: bool = False
    symbol: str | None = None  # if that is not its name
    called: str = ""  # what else people call it, parted by spaces
    default: str | None = None
    unit: Unit | None = None  # to print a result in, whatever the report's system
    page_unit: Unit | None = None  # likewise, but the results file keeps the system's
    or_dimension: Dimension | None = None  # a load may be a force, or a force per length
    precision: Precision | None = None  # where an instrument's digits matter more than the report's
    is_coordinate: bool = False  # may be a bare number, in metres
    same_as: str = ""  # the meaning of the quantity that this only words otherwise
    term_by_shape: tuple[tuple[str, str], ...] = ()  # where a section has one `shape`, a closer name
    like_of: str = ""  # the meaning of the first in the line of declarations that it is like
    is_of_any_unit: bool = False  # an own method's result, whose dimension follows from its equation
    named_in_valid: str = "x"

    def like(self, about: str, term: str, symbol: str | None = None, **changes: Any) -> Number:
        """Declares another quantity with this one's dimension, ranges and digits."""
        own: dict[str, Any] = {
            "symbol": symbol,
            "called": "",
            "default": None,
            "same_as": "",
            "term_by_shape": (),
        }
        return replace(self, about=about, term=term, like_of=self.family, **own | changes)

    def reworded(self, about: str, term: str, **changes: Any) -> Number:
        """Gives the same quantity in a method's own words, as a fill's height is a slope's."""
        return replace(
            self,
            about=about,
            term=term,
            same_as=self.meaning,
            like_of=self.family,
            term_by_shape=(),
            **changes,
        )

    @property
    def family(self) -> str:
        """Gives a key that is equal for quantities which one symbol may stand for: any depth is z."""
        return self.like_of or self.about

    @property
    def meaning(self) -> str:
        """Gives a key that is equal for two declarations of one quantity."""
        return self.same_as or self.about

    @cached_property
    def usual_range(self) -> tuple[Quantity, Quantity] | None:
        if not self.usual:
            return None
        least, most = map(NumberReader(declared=".").read, self.usual.split(" to "))
        return Quantity(least.digits, most.unit) if least.unit is NO_UNIT else least, most

    @property
    def usual_in_words(self) -> Message:
        usual = self.usual or ""
        return both(usual, usual.replace(" to ", " sampai ").replace(".", ","))

    @cached_property
    def _greatest(self) -> Quantity | None:
        return NumberReader(declared=".").read(self.most) if self.most else None

    def completed(self, typed: Quantity) -> Quantity:
        """Gives a coordinate that was typed bare its metres."""
        if self.is_coordinate and typed.unit is NO_UNIT:
            return Quantity(typed.digits, parse_unit("m"))
        return typed

    @cached_property
    def _range(self) -> Condition | None:
        return condition(self.valid) if self.valid else None

    def admit(self, value: Value) -> None:
        """Raises a Fault unless the value has the right dimension and lies in its range."""
        if not self.is_of_any_unit and value.unit.dimension not in (self.dimension, self.or_dimension):
            raise self._of_another_kind(value)
        if self.unit is PERCENT and value.unit is NO_UNIT and value.typed and value.number > 1:
            digits = value.typed.mantissa()
            raise Fault(
                msg("{name} = {digits} is more than 100 %", name=value.name, digits=digits),
                msg("write a percentage with its sign: {digits} %", digits=digits),
            )
        for comparison in self._range.comparisons if self._range else ():
            left, right = (
                compiled(s.expression, (self.named_in_valid,))([value.number])
                for s in (comparison.left, comparison.right)
            )
            if not relation_holds(left, comparison.relation, right):
                rule = re.sub(rf"\b{self.named_in_valid}\b", value.name, str(self.valid))
                rule = rule.replace("[", "").replace("]", "")
                message = msg(
                    "{name} = {value} is out of range: it must meet {rule}",
                    name=value.name,
                    value=value.printed,
                    rule=rule,
                )
                raise Fault(message, *self._likely_slip(value))
        if value.typed and self._greatest and value.number > self._greatest.number:
            message = msg(
                "{name} = {value} is far beyond the usual {usual}",
                name=value.name,
                value=value.printed,
                usual=self.usual_in_words,
            )
            raise Fault(message, *self._likely_slip(value))

    def _of_another_kind(self, value: Value) -> Fault:
        expected = describe(self.dimension)
        if value.unit is NO_UNIT and value.typed:
            message = msg("{name} needs a unit: it is {expected}", name=value.name, expected=expected)
            return Fault(message, hint_of_a_unit(value.typed, self.dimension, self.usual_range))
        found = describe(value.unit.dimension)
        message = msg(
            "{name} must be {expected}, not {found}", name=value.name, expected=expected, found=found
        )
        return Fault(message, *hints_for_another_kind(value, self.dimension, self.usual_range, self.is_load))

    def _likely_slip(self, value: Value) -> list[Message]:
        if value.number < 0 and self.dimension == LENGTH and self.valid in ("x > 0", "x >= 0"):
            return [msg("depths count downward from the ground, and are positive")]
        meant = meant_for(value, self.usual_range) if value.number > 0 else None
        return [msg("is {meant} meant?", meant=meant)] if meant else []


@dataclass(frozen=True)
class Choice:
    about: str
    options: tuple[str, ...]
    default: str | None = None
    term: str = ""  # its Indonesian name, where two methods ask for different things by one word

    @property
    def meaning(self) -> str:
        return self.term


@dataclass(frozen=True)
class DataFile:
    about: str
    layout: Layout


@dataclass(frozen=True)
class Structure:
    """A list or a mapping, which the method reads for itself. It may have a short form that is one number."""

    about: str
    as_number: Number | None = None


Declared: TypeAlias = Number | Choice | DataFile | Structure


def plain(markdown: str) -> str:
    """Gives a term without its marks for mathematics and italics."""
    return re.sub(r"[$*]", "", markdown)


def about(declared: Declared) -> Message:
    """Gives what a name means, for the user."""
    if isinstance(declared, Number):
        return both(declared.about, plain(declared.term))
    return looked_up(declared.about)


def with_meaning(name: str, declared: Declared | None) -> Message:
    """Names an input with what it means, for a message that asks for it."""
    named = msg("{name}, the {meaning}", name=name, meaning=about(declared)) if declared else verbatim(name)
    return asking_for(name, named)


@dataclass(frozen=True, kw_only=True)
class Declarations:
    """All that a method's template may name. The views refuse any other name."""

    name: str
    example: str  # the keys of a section to paste, with invented data
    inputs: Mapping[str, Declared]
    results: Mapping[str, Number]  # an author may set these in `given`, or replace them under `equations`
    intermediates: Mapping[str, Number] = field(default_factory=dict)  # printed, but never the author's
    notes: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # words that it leaves in `options`
    checks: Mapping[str, str] = field(default_factory=dict)  # each label, with what it checks in Indonesian
    omissions: Mapping[str, str] = field(default_factory=dict)  # likewise, what it may leave unchecked
    branches: tuple[str, ...] = ()
    rows: tuple[str, ...] = ()
    tables: tuple[str, ...] = ()  # that it looks up in
    figures: Mapping[str, str] = field(default_factory=dict)  # each with its module in compose/drawings
    sources: tuple[str, ...] = ()  # keys of templates/sources.yaml
    kin: tuple[str, ...] = ()  # methods that share a template with it, which asks for their names too
    headline: tuple[str, ...] = ()  # the results by which it is compared with others; the last is charted
    capacities: tuple[str, ...] = ()  # final results that it is unsafe to overstate
    demands: tuple[str, ...] = ()  # and to understate
    fill: tuple[str, ...] = ()  # inputs that describe a fill where there is a soil profile under it
    gained: tuple[str, ...] = ()  # names that it got after a release, which an author may be using otherwise
    soil_from: str = ""  # for a wall, where the soil's depths count from: its "top", or the ground in "front"
    own: OwnMethod | None = None  # what an author wrote, if it is not built in

    @cached_property
    def declared(self) -> dict[str, Declared]:
        """Holds the names that an author may give: the inputs first, whose word is final."""
        return {**self.inputs, **self.results, **self.inputs}

    @cached_property
    def quantities(self) -> dict[str, Number]:
        """Holds every number that it can print."""
        every = {**self.intermediates, **self.declared}
        numbers = {name: it.as_number if isinstance(it, Structure) else it for name, it in every.items()}
        return {name: it for name, it in numbers.items() if isinstance(it, Number)}
