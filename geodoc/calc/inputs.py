"""A section's `given`, `sweep` and `cases`, read and checked against its method."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from geodoc.algebra.parser import is_reference
from geodoc.calc.accelerations import as_share_of_gravity, is_acceleration, writes_grams
from geodoc.calc.catalogue.soil import WATER
from geodoc.calc.data_files import DataFiles
from geodoc.calc.declarations import Choice, DataFile, Declared, Number, Structure
from geodoc.calc.inheritance import Inheritance
from geodoc.calc.misplaced import several_values
from geodoc.calc.namespace import Refer
from geodoc.calc.records import Journal
from geodoc.calc.scope import Scope
from geodoc.calc.sheet import Sheet
from geodoc.calc.structures import scalars
from geodoc.calc.values import Origin, Value, typed_value
from geodoc.diagnostics import Errors, Fault, ProjectError
from geodoc.fielddata.source import file_label
from geodoc.fielddata.table import FieldTable
from geodoc.language import verbatim
from geodoc.project.model import CASE_NAME
from geodoc.project.tree import Entry, Node, Scalar
from geodoc.quantities.numbers import is_quantity, looks_like_number


@dataclass(frozen=True)
class _Structured:
    node: Node


_Input = Value | str | Scalar | FieldTable | _Structured  # a Scalar is a reference to follow


class Inputs:
    """Reads each entry once, however many cases share it."""

    def __init__(
        self,
        scope: Scope,
        files: DataFiles,
        inheritance: Inheritance,
        refer: Refer,
        variant: Mapping[str, str],
    ) -> None:
        self.scope, self.numbers, self.files, self.refer = scope, scope.numbers, files, refer
        self.inheritance, self.variant = inheritance, variant
        self.read: dict[Entry, _Input] = {}
        errors, section = Errors(), scope.section
        if scope.method:
            scope.withheld = inheritance.withheld(section, scope.method, scope.soil)
        for entry in dict.fromkeys(
            e for case in (section.settings.given, *section.cases) for e in case.values()
        ):
            with errors.collecting():
                self.read[entry] = self._as_meant(entry)
        errors.raise_any()

    def sheet(self, case: dict[str, Entry], imposed: Value | None = None) -> Sheet:
        entries = self.scope.section.settings.given | case
        read = {name: self.read[entry] for name, entry in entries.items()}
        if imposed:
            read[imposed.name] = imposed
        given = {name: item for name, item in read.items() if isinstance(item, Value)}
        sheet = Sheet(self.scope, given, self.refer, Journal())
        sheet.values = dict(given)
        sheet.options = {name: it for name, it in read.items() if isinstance(it, str)} | dict(self.variant)
        for name, item in read.items():
            if isinstance(item, FieldTable):
                sheet.files[name], sheet.options[name] = item, file_label(entries[name].value)
            elif isinstance(item, _Structured):
                sheet.structures[name] = item.node
                if name in self.scope.section.varied:
                    is_a_table = self.scope.method and self.scope.method.own
                    texts = [file_label(item.node)] if is_a_table else [it.text for it in scalars(item.node)]
                    sheet.options[name] = "; ".join(texts)
        if imposed:
            sheet.scope.admit(imposed)
        for name, item in read.items():
            if isinstance(item, Scalar):
                value = item.parsed(lambda text: self.refer(sheet, text)).alias(name=name)
                value.position = item.position
                sheet.scope.admit(value)
                sheet.given[name] = sheet.values[name] = value
        return sheet

    def _is_another(self, name: str, kind: type[Structure | DataFile]) -> bool:
        """A section may inherit, or hand down, an input that only another method can read."""
        inner = filter(None, map(self.inheritance.method_of, self.scope.section.walk()))
        # Those within it are asked first, since to ask every method is to load every method.
        methods = [it for it in inner if name in it.inputs] or self.inheritance.methods.values()
        return any(isinstance(method.inputs.get(name), kind) for method in methods)

    def _as_meant(self, entry: Entry) -> _Input:
        """A name that the method has gained is still the author's own if it does not fit the method."""
        scope, name = self.scope, entry.key.text
        if name not in scope.withheld:
            try:
                return self._entry(entry, scope.declared.get(name) or WATER.get(name))
            except ProjectError:
                if not (scope.method and name in scope.method.gained and name in self.inheritance.own_names):
                    raise
                scope.withheld.add(name)
        return self._entry(entry, None)

    def _entry(self, entry: Entry, declared: Declared | None) -> _Input:
        name = entry.key.text
        if isinstance(declared, DataFile):
            return self.files.read(entry.value, declared)
        if isinstance(declared, Structure) and declared.as_number and isinstance(entry.value, Scalar):
            declared = declared.as_number
        is_scalar = isinstance(entry.value, Scalar)
        if isinstance(declared, Structure) or (
            not (declared or is_scalar) and self._is_another(name, Structure)
        ):
            return _Structured(entry.value)
        is_number = is_scalar and is_quantity(entry.value.scalar().text)
        if not (declared or is_number) and self._is_another(name, DataFile):
            return file_label(entry.value)
        if not isinstance(node := entry.value, Scalar):
            raise several_values(entry, self.scope.section)
        if isinstance(declared, Choice):
            is_from_a_file = self.scope.section.cases_file is not None
            spelt = {option.casefold(): option for option in declared.options} if is_from_a_file else {}
            return spelt.get(node.text.casefold()) or node.choice(verbatim(name), declared.options)
        if name == CASE_NAME:
            return node.parsed(str)
        if is_reference(node.text):
            return node
        if declared is None and not looks_like_number(node.text):
            return node.parsed(str)
        typed = self.numbers.read(node)
        if is_acceleration(name) and not any(map(writes_grams, self.inheritance.heirs.get(entry, ()))):
            typed = as_share_of_gravity(typed)
        typed = declared.completed(typed) if isinstance(declared, Number) else typed
        value = typed_value(name, typed, Origin.GIVEN, node.position)
        value.precision = self.scope.precision(name)
        try:
            if isinstance(declared, Number):
                declared.admit(value)
        except Fault as fault:
            raise fault.at(node.position) from None
        return value
