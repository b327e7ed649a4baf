"""What all the cases of one section share."""

from __future__ import annotations

from collections.abc import Callable, Container
from dataclasses import dataclass, field
from functools import cache, lru_cache

from geodoc.algebra.dimensions import can_stand_for, dimension_of
from geodoc.algebra.equation import Equation
from geodoc.algebra.nodes import Expr
from geodoc.calc.catalogue.soil import PROPERTIES
from geodoc.calc.declarations import Declarations, Declared, Number
from geodoc.calc.soil import Soil
from geodoc.calc.tables import Table
from geodoc.calc.values import Value, default_value
from geodoc.diagnostics import Fault, Position, refusal
from geodoc.fielddata.table import FieldTable
from geodoc.language import Message, msg
from geodoc.project.model import Section
from geodoc.project.notation import merged
from geodoc.project.numbers import Numbers
from geodoc.project.tables import DataTable
from geodoc.quantities.digits import Precision
from geodoc.quantities.dimensions import ANGLE, Dimension
from geodoc.quantities.systems import UnitSystem, describe, system_unit, time_unit
from geodoc.quantities.units import Unit, unit_of


@dataclass(eq=False)
class Scope:
    section: Section
    method: Declarations | None
    soil: Soil
    tables: dict[str, Table]
    replacements: dict[str, Equation]
    numbers: Numbers
    table_in: Callable[[str, DataTable], tuple[Table, FieldTable | None]]  # reads one, if it names a file
    # Gives the Sheet in another section that a value is taken from. To name that class would be a circle.
    case_behind: Callable[[Value], object]
    more_digits: int | None  # than usual, where results go on as they are printed; else None
    read: set[str] = field(default_factory=set)  # the names that some case has asked for
    withheld: set[str] = field(default_factory=set)  # from the method, which would misread them
    authors: set[str] = field(default_factory=set)  # those of them that the section's steps or words use
    partners: list[tuple[Section, Declarations | None]] = field(default_factory=list)  # that carry it on
    sections_with: Callable[[str], list[str]] = field(default=lambda name: [])  # their ids, for a hint
    tables_read: set[str] = field(default_factory=set)
    files_read: dict[FieldTable, list[Equation]] = field(default_factory=dict)  # each with what reduces it

    def __post_init__(self) -> None:
        self.system = self.section.settings.system
        own = self.method.own if self.method else None
        self.notation = merged(own.notation if own else {}, self.section.settings.notation)
        self.data_tables = self.section.settings.tables | (own.tables if own else {})
        self.method_steps = frozenset(own.every_step if own else ())
        self.steps = [
            *(own.every_step if own else ()),
            *(inner for step in self.section.steps for inner in step.walk()),
        ]
        self.position: Position = (self.section.method or self.section).position
        self.declared: dict[str, Declared] = self.method.declared if self.method else {}
        self._of_the_method = {**self.method.intermediates, **self.declared} if self.method else {}
        # A sweep asks the same for each of its cases.
        self.precision, self._unit = cache(self._precision), cache(self._checked_unit)
        self.declared_unit = cache(self._declared_unit)
        self.defaults = {
            name: default_value(name, declared.default)
            for name, declared in self.declared.items()
            if isinstance(declared, Number) and declared.default
        }

    def _precision(self, name: str, by_method: bool = False) -> Precision:
        notation, declared = (
            self.notation.get(name),
            (self._of_the_method if by_method else self.declared).get(name),
        )
        usual, chosen = (
            declared.precision if isinstance(declared, Number) else None,
            self.section.settings.precision,
        )
        if usual and not chosen.is_usual:
            usual = usual.at_least(chosen)
        precision = (notation and notation.precision) or usual or chosen
        return precision.longer_by(self.more_digits) if self.more_digits else precision

    def finish(self, value: Value, *, by_method: bool) -> None:
        """Gives a new result the unit that an engineer reads it in, and rounds it if the author asks."""
        declared, notation = self._of_the_method.get(value.name), self.notation.get(value.name)
        if (
            by_method
            and isinstance(declared, Number)
            and declared.page_unit
            and not (notation and notation.unit)
        ):
            value.filed_unit, value.unit = value.unit, declared.page_unit
        if self.more_digits is not None and value.name:
            value.round_as_printed()

    def is_left_to_others(self, name: str) -> bool:
        """Tells whether the author's own checks, or a partner's method, may see to this input or check."""
        return self.section.has_checks or any(
            section.has_checks or (method and name in {*method.inputs, *method.checks})
            for section, method in self.partners
        )

    def is_of_the_ground(self, name: str) -> bool:
        """Tells whether a name in `given` can stand for a layer's property, as a fill's weight cannot."""
        declared, on_a_layer = self.declared.get(name), PROPERTIES.get(name)
        return not (isinstance(declared, Number) and on_a_layer) or declared.meaning == on_a_layer.meaning

    def refuse_settings(self, names: Container[str], source: Message, *hints: Message) -> None:
        """For results that a numerical routine gives together, of which none can be changed alone."""
        entries = self.section.own_given | self.section.replacements | self.section.cases[0]
        for name in filter(names.__contains__, entries):
            message = msg(
                "{name} follows from {source}, and cannot be set or replaced", name=name, source=source
            )
            raise refusal(message, entries[name].key.position, *hints)

    def admit(self, value: Value) -> None:
        """Refuses a value that does not fit the declaration of its name."""
        declared = None if value.name in self.withheld else self.declared.get(value.name)
        try:
            if isinstance(declared, Number):
                declared.admit(value)
        except Fault as fault:
            raise fault.at(value.position or self.position) from None

    def _declared_unit(self, name: str) -> Unit:
        """Gives the unit to print a method's value in, where no equation gives it one."""
        declared, notation = self._of_the_method[name], self.notation.get(name)
        if not isinstance(declared, Number):
            raise TypeError(f"{name} is not declared as a number")
        if declared.unit and not (notation and notation.unit):
            return declared.unit
        return self.found_unit(name, system_unit(self.system, declared.dimension))

    def found_unit(self, name: str, like: Unit) -> Unit:
        """Gives the unit to print a value in that a numerical routine found, starting from one in `like`."""
        notation = self.notation.get(name)
        if notation and notation.unit and notation.unit.dimension == like.dimension:
            return notation.unit
        return system_unit(self.system, like.dimension, time_unit([like]))

    def result_unit(self, name: str, expression: Expr, operands: dict[str, Value], by_method: bool) -> Unit:
        """Checks an expression's dimensions, and chooses the unit that its result is printed in."""
        return self._unit(name, expression, by_method, *[(key, it.unit) for key, it in operands.items()])

    def _checked_unit(self, name: str, expression: Expr, by_method: bool, *units: tuple[str, Unit]) -> Unit:
        declared = self.declared.get(name) if by_method else None
        if not isinstance(declared, Number):
            declared = None
        notation = self.notation.get(name)
        wanted = (notation and notation.unit) or (declared and declared.unit)
        if declared and declared.or_dimension:  # a load is per metre if its operands are
            unit = _result_unit(name, expression, units, self.system, None, wanted)
            if wanted or unit.dimension != declared.or_dimension:
                return unit
            return unit_of([*system_unit(self.system, declared.dimension).parts, (self.system.length, -1)])
        return _result_unit(name, expression, units, self.system, declared and declared.dimension, wanted)


@lru_cache(maxsize=4096)
def _result_unit(
    name: str,
    expression: Expr,
    units: tuple[tuple[str, Unit], ...],
    system: UnitSystem,
    declared: Dimension | None,
    wanted: Unit | None,
) -> Unit:
    dimension = dimension_of(expression, dict(units))
    if declared is not None:
        if not can_stand_for(expression, dimension, declared):
            raise Fault(
                msg(
                    "{name} must be {declared}, but this gives {dimension}",
                    name=name,
                    declared=describe(declared),
                    dimension=describe(dimension),
                )
            )
        dimension = declared
    if wanted:
        if not can_stand_for(expression, dimension, wanted.dimension):
            raise Fault(
                msg(
                    "{name} is {dimension}, and cannot be shown in {wanted}",
                    name=name,
                    dimension=describe(dimension),
                    wanted=wanted.label or msg("no unit"),
                )
            )
        return wanted
    if "[angle]" in dimension and dimension != ANGLE:
        raise Fault(
            msg(
                "{name} would be {dimension}, with an angle in its unit",
                name=name,
                dimension=describe(dimension),
            ),
            msg("write theta/[rad] to take an angle in radians, or confirm the result with `unit:`"),
        )
    return system_unit(system, dimension, time_unit(unit for _, unit in units))
