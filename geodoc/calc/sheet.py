"""The sheet, on which a method or an author calculates one case."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Self

from geodoc.algebra.equation import Condition, Equation
from geodoc.algebra.vanishing import without
from geodoc.calc.computing import compute, judge
from geodoc.calc.lineage import result_of
from geodoc.calc.namespace import Namespace, Refer
from geodoc.calc.paths import Path, path_of
from geodoc.calc.pins import Pins
from geodoc.calc.records import Caution, Detail, Finding, Journal, Reading, Setting
from geodoc.calc.scope import Scope
from geodoc.calc.values import Origin, Step, Value
from geodoc.diagnostics import Position
from geodoc.language import Message
from geodoc.quantities.digits import Precision
from geodoc.quantities.units import Unit, parse_unit

_DAY, _WHOLE = parse_unit("hari"), Precision(0, significant=2)


class Sheet(Namespace):
    """Each step taken on it goes into its journal, which a method never touches."""

    def __init__(self, scope: Scope, given: dict[str, Value], refer: Refer, journal: Journal) -> None:
        super().__init__(scope, given, refer)
        self.journal = journal
        self.drawn: dict[str, object] = {}  # what a numerical routine leaves for the figures
        self.pins: Pins | None = None  # only where a case is calculated again with someone else's numbers

    # Steps

    def evaluate(
        self,
        equation: Equation,
        names: Mapping[str, str] | None = None,
        rows: Sequence[Sheet] = (),
        *,
        fixed: bool = False,
    ) -> float:
        """Takes a method's step. Unless it is `fixed`, the author may set its value or replace it."""
        applied = equation.with_names(names) if names else equation
        if fixed:
            return self.enter(compute(self, applied, rows, by_method=True)).number
        if self.take_setting(applied.name):
            return self[applied.name]
        replacements = self.scope.replacements
        if replacement := replacements.get(applied.name) or replacements.get(equation.name):
            applied = (
                replacement if replacement.name != equation.name else replacement.with_names(names or {})
            )
        step = compute(self, applied, rows, by_method=True)
        if replacement:
            self.scope.admit(step.value)
        return self.enter(step).number

    def acting(
        self,
        formula: Equation,
        *optional: str,
        names: Mapping[str, str] | None = None,
        absent: Sequence[str] = (),
    ) -> Equation:
        """Gives a formula without the `optional` quantities that are zero here, or those `absent`."""
        used = (name for name in optional if name in formula.operands)
        zeros = (name for name in used if not self.acts((names or {}).get(name, name)))
        return without(formula, frozenset([*zeros, *absent]))

    def record_finding(self, name: str, number: float) -> None:
        """Records what a numerical routine found, unless the author has set it or given it an equation."""
        if replacement := self.scope.replacements.get(name):
            self.evaluate(replacement)
        elif not self.take_setting(name):
            self.put(name, number)
            self.enter(Finding(self.values[name]))

    def record_root(self, name: str, number: float) -> None:
        """Records a finding that keeps all its digits, since it is put back into its equation."""
        self.record_finding(name, number)
        if self.values[name].origin is Origin.FOUND:
            self.values[name].number = number

    def put(self, name: str, number: float) -> None:
        """Gives a name a value that takes no step, such as a row's depth or a factor that is 1."""
        unit, precision = self.scope.declared_unit(name), self.scope.precision(name, by_method=True)
        self.values[name] = Value(name, float(number), unit, Origin.FOUND, precision, index=self.index)
        self.scope.finish(self.values[name], by_method=True)

    def take_setting(self, name: str) -> bool:
        """Tells whether the author has set what the method would now compute, and if so records it."""
        value = self.supplied(name)
        if value:
            self.values[name] = value
            self.journal.records.append(Setting(value))
        return value is not None

    def needs(self, name: str, equation: Equation) -> bool:
        """Tells whether evaluating `equation` would read `name`, given what is set or replaced."""
        in_force = self.scope.replacements.get(equation.name, equation)
        return name in in_force.operands and not self.supplied(equation.name)

    def show_in(self, name: str, unit: Unit) -> None:
        """Prints a result in the unit of what it comes from, unless the author has chosen one."""
        value, notation = self.values[name], self.scope.notation.get(name)
        if value.origin in (Origin.COMPUTED, Origin.FOUND) and not (
            value.typed or (notation and notation.unit)
        ):
            value.unit = unit
            if (
                unit is _DAY
                and self.scope.section.settings.precision.is_usual
                and name not in self.scope.notation
            ):
                value.precision = _WHOLE.longer_by(self.scope.more_digits or 0)
            if self.scope.more_digits is not None and isinstance(step := value.basis, Step):
                value.number = result_of(step, (operand.number for operand in step.operands.values()))
                value.round_as_printed()

    def enter(self, record: Step | Finding | Reading) -> Value:
        """Writes a finished record into the journal, and makes its result this sheet's."""
        if self.pins:
            self.pins.hold(record.value)
        self.journal.records.append(record)
        self.values[record.value.name] = record.value
        return record.value

    # Conditions

    def holds(self, condition: Condition) -> bool:
        """Tests a condition without recording it."""
        return judge(self, "", condition, is_check=False).holds

    def decide(self, label: str, condition: Condition) -> bool:
        """Tests the condition of a branch, so that the report can say why it was taken."""
        return self._test(label, condition, is_check=False)

    def check(self, label: str, condition: Condition) -> bool:
        """Tests a requirement, which ends in AMAN or TIDAK AMAN."""
        return self._test(label, condition, is_check=True)

    def _test(self, label: str, condition: Condition, *, is_check: bool) -> bool:
        method = self.scope.method
        if method and label not in (method.checks if is_check else method.branches):
            raise KeyError(f"{method.name} does not declare '{label}'")
        return self.journal.add(judge(self, label, condition, is_check=is_check)).holds

    def warn(self, code: str, message: Message, *details: Detail, position: Position | None = None) -> None:
        """Adds a warning, which the method's template words in Indonesian under its code."""
        self.journal.cautions.append(Caution(code, message, position or self.scope.position, None, details))

    def remark(self, code: str, message: Message, *details: Detail) -> None:
        """Adds a warning of something that cannot make a result unsafe."""
        self.journal.cautions.append(
            Caution(code, message, self.scope.position, None, details, bears_on_safety=False)
        )

    def omit(self, *labels: str) -> None:
        """Notes what the checks do not cover, for the report to say at the verdict."""
        self.journal.omitted += labels

    # Smaller sheets

    def row(self, index: int | None = None, *, tabulated: bool = False) -> Sheet:
        """Starts a row with values of its own. If it is `tabulated`, its steps print only if included."""
        if tabulated:
            return self._inner(index, self.journal.for_a_row())
        return self._inner(index or self.index, self.journal)

    def trial(self) -> Sheet:
        """Starts an attempt, which leaves no step or warning behind unless it is included."""
        return self._inner(self.index, Journal())

    def include(self, inner: Self, *, with_values: bool = False) -> None:
        """Prints a row's or a trial's steps here. `with_values` makes its results this sheet's too."""
        self.journal.extend(inner.journal)
        if with_values:
            self.values |= inner.values
            self.options |= inner.options
            self.rows |= inner.rows

    def set_apart(self, name: str, trial: Self) -> None:
        """Keeps a trial among the rows `name`, to be printed whole beside the case's own steps."""
        self.include(trial)
        self.journal.apart.append(trial.journal.records)
        self.rows.setdefault(name, []).append(trial)

    @property
    def path(self) -> Path:
        """Tells which formulas and branches it has taken, to pick the rows that a report must work."""
        return path_of(self.journal.records)

    def drop_warnings(self) -> None:
        """For a trial that only fills a table, whose warnings are not the case's."""
        self.journal.cautions.clear()

    def _inner(self, index: int | None, journal: Journal) -> Sheet:
        inner = Sheet(self.scope, self.given, self._refer, journal)
        inner.parent, inner.index, inner.refused = self, index, self.refused
        inner.files, inner.structures = self.files, self.structures
        return inner
