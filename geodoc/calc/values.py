"""A named number, and the step that it came from."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import Any

from geodoc.algebra.equation import Equation
from geodoc.algebra.nodes import Expr
from geodoc.diagnostics import Position
from geodoc.immutable import immutable
from geodoc.quantities.digits import Digits, Precision
from geodoc.quantities.numbers import NumberReader, Quantity
from geodoc.quantities.units import Unit


class Origin(Enum):
    GIVEN = auto()
    LAYER = auto()
    TABLE = auto()
    DEFAULT = auto()
    REFERENCE = auto()  # another section's result
    COMPUTED = auto()  # by an equation
    FOUND = auto()  # by a numerical routine


@dataclass(eq=False, slots=True)
class Value:
    name: str
    number: float  # in kN, m, s and rad, at full precision
    unit: Unit  # in which it is typed or printed
    origin: Origin
    precision: Precision
    typed: Digits | None = None
    position: Position | None = None
    index: int | None = None  # the layer or row that it belongs to
    source: str | None = None  # the id of the section that a reference points to
    source_case: int = 0  # and the number of the case
    basis: Step | Value | None = field(default=None, repr=False)  # what gave it, or what it only repeats
    bounds: tuple[Value, ...] = field(default=(), repr=False)  # the depths around a slice of the ground
    lesser: Lesser | None = field(default=None, repr=False)
    filed_unit: Unit | None = None  # that of the results file, where the page shows another

    def alias(self, **changes: Any) -> Value:
        """Gives the same number under another name, or in another place."""
        return replace(self, basis=self, **changes)

    def cited_as(self, section_id: str, case_number: int, name: str) -> Value:
        """Gives it as another section sees it."""
        lesser = self.lesser
        if lesser:
            lesser = Lesser.starting_at(lesser.value.cited_as(section_id, case_number, name), lesser.on_check)
        return self.alias(
            name=f"{section_id}.{name}",
            origin=Origin.REFERENCE,
            index=None,
            source=section_id,
            source_case=case_number,
            lesser=lesser,
        )

    @property
    def magnitude(self) -> float:
        """Gives the number in its own unit."""
        return float(self.typed) if self.typed else self.number / self.unit.factor

    @property
    def filed(self) -> tuple[float, Unit]:
        """Gives its number and its unit for a program, which stay whatever the page shows."""
        unit = self.filed_unit
        return (self.number / unit.factor, unit) if unit else (self.magnitude, self.unit)

    def round_as_printed(self) -> None:
        self.number = self.printed.number

    @property
    def printed(self) -> Quantity:
        return Quantity(self.typed or self.precision.digits(self.magnitude), self.unit)


@dataclass(eq=False, slots=True)
class Step:
    """An equation evaluated."""

    value: Value
    equation: Equation
    expression: Expr  # the equation's, with its sums written out
    operands: dict[str, Value]
    columns: frozenset[str] = frozenset()  # the names that change from row to row in its sums


@immutable
class Lesser:
    """What a value comes to with the capacity that weak ground below allows, in place of the method's own."""

    value: Value
    starts: tuple[Value, ...]  # those capacities
    steps: tuple[Step, ...]  # from them to the value
    on_check: tuple[Callable[[], None], ...]  # withdraw the warnings that no load was checked against them

    @classmethod
    def starting_at(cls, capacity: Value, on_check: tuple[Callable[[], None], ...] = ()) -> Lesser:
        return cls(capacity, (capacity,), (), on_check)


def typed_value(
    name: str, quantity: Quantity, origin: Origin, position: Position | None = None, index: int | None = None
) -> Value:
    return Value(name, quantity.number, quantity.unit, origin, Precision(), quantity.digits, position, index)


def default_value(name: str, text: str) -> Value:
    """Reads a default as geodoc's own code writes it, with a decimal comma."""
    return typed_value(name, NumberReader(declared=",").read(text), Origin.DEFAULT)
