"""The names that a case knows, and where each is looked for."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Self

from geodoc.calc.catalogue.soil import PROPERTIES
from geodoc.calc.declarations import Choice, with_meaning
from geodoc.calc.hints import hint_for_value
from geodoc.calc.scope import Scope
from geodoc.calc.soil import Layer
from geodoc.calc.values import Value
from geodoc.diagnostics import Fault, Position, ProjectError, refusal
from geodoc.fielddata.table import FieldTable
from geodoc.language import NOTHING, Message, either, joined, msg
from geodoc.project.tree import Node
from geodoc.project.words import glossed

Refer = Callable[["Namespace", str], Value]  # finds `other_id.name` for a case, or raises a Fault


class Namespace:
    """A case has one. A layer, a row or a trial has a smaller one inside it, which sees the case's."""

    def __init__(self, scope: Scope, given: dict[str, Value], refer: Refer) -> None:
        self.scope, self.given, self._refer = scope, given, refer
        self.values: dict[str, Value] = {}
        self.options: dict[str, str] = {}  # inputs that are words, and what the method notes for its template
        self.files: dict[str, FieldTable] = {}
        self.structures: dict[str, Node] = {}
        self.rows: dict[str, list[Self]] = {}
        self.parent: Self | None = None
        self.layer: Layer | None = None  # supplies the soil properties that `given` does not
        self.index: int | None = None
        self.for_the_author: dict[
            str, Value
        ] = {}  # what own steps get, where the method went on with another
        self.refused: set[str] = set()  # names whose step was refused, and reported already
        self.empty: frozenset[str] = (
            frozenset()
        )  # a row's columns whose cells are, for which nothing stands in

    def outward(self) -> Iterator[Self]:
        """Yields this one, then each that holds it, out to the case's."""
        names: Self | None = self
        while names:
            yield names
            names = names.parent

    def find(self, name: str) -> Value | None:
        """Gives the value of a name, if it has one here or further out, on the layer or by default."""
        self.scope.read.add(name)
        home = self
        # One layer's property never stands in for another's.
        while name not in home.values and home.parent and not (home.layer and name in self.scope.soil.names):
            if name in home.empty:
                return None
            home = home.parent
        value = home.values.get(name)
        if value is None:
            value = home.supplied(name) or self.scope.soil.water.get(name) or self.scope.defaults.get(name)
            if value:
                home.values[name] = value
        return value

    def supplied(self, name: str) -> Value | None:
        """Gives what the author gave for a name: in `given`, or else on the layer."""
        if value := self.given.get(name):
            self.scope.read.add(name)
            return value
        if name not in self.scope.soil.names:
            return None
        layer = next((sheet.layer for sheet in self.outward() if sheet.layer), None)
        value = layer.values.get(name) if layer else None
        if value and name not in PROPERTIES:
            self.scope.admit(value)
        return value

    def has(self, name: str) -> bool:
        return self.find(name) is not None or name in self.files

    def value(self, name: str, position: Position | None = None) -> Value:
        """Gives the value of a name, which the author wrote at `position` or else a method needs."""
        if value := self.find(name):
            return value
        if "." not in name:
            raise self._missing(name, position)
        try:
            value = self._refer(self, name)
        except Fault as fault:
            raise fault.at(position or self.scope.position, name) from None
        *_, case = self.outward()
        case.values[name] = value
        return value

    def __getitem__(self, name: str) -> float:
        return self.value(name).number

    def acts(self, name: str) -> bool:
        """Tells whether an optional input, such as a load, is there and is not zero."""
        return self.has(name) and self[name] != 0

    def file(self, name: str) -> FieldTable:
        """Gives the table of a data file, which the report will then describe."""
        if not self.has(name):
            raise self._missing(name, None)
        self.scope.files_read.setdefault(self.files[name], [])
        return self.files[name]

    def structure(self, name: str) -> Node | None:
        self.scope.read.add(name)
        return self.structures.get(name)

    def word(self, name: str) -> str | None:
        """Gives an input that is a word, if the author has given it."""
        self.scope.read.add(name)
        if name in self.options or name in self.empty or not self.parent:
            return self.options.get(name)
        return self.parent.word(name)

    def option(self, name: str) -> str:
        """Gives the word that is chosen for an input, or else its default."""
        declared = self.scope.declared[name]
        chosen = self.word(name) or (declared.default if isinstance(declared, Choice) else None)
        if chosen is None:
            raise self._missing(name, None)
        self.options[name] = chosen
        return chosen

    def rows_of(self, name: str) -> list[Self]:
        """Gives the rows of that name that this one has, or that one further out has."""
        return next((names.rows[name] for names in self.outward() if name in names.rows), [])

    def refusal(self, name: str, message: Message, *hints: Message) -> ProjectError:
        """Makes an error at the place where the author gave `name`."""
        value = self.find(name)
        given = self.files[name].source if name in self.files else self.structures.get(name, value)
        place = given.position if given else None
        return refusal(message, place or self.scope.position, *hints)

    def _missing(self, name: str, position: Position | None) -> ProjectError:
        if name in self.refused:
            return ProjectError()
        declared, soil = self.scope.declared.get(name), self.scope.soil
        layer = next((sheet.layer for sheet in self.outward() if sheet.layer), None)
        if layer and soil.is_profile and (name in soil.names or (name in PROPERTIES and not position)):
            hint = msg("add it to the layer, or to `given`")
            hint += msg(" (c: 0 kPa for none)") if name == "c" else NOTHING
            needed = with_meaning(name, PROPERTIES.get(name))
            return refusal(
                msg("layer {layer} needs {name}", layer=layer.number, name=needed), layer.position, hint
            )
        if position and any(name in sheet.empty and name not in sheet.options for sheet in self.outward()):
            hint = msg('fill it in, or put this step under `if: {name} != ""`', name=name)
            return Fault(
                msg("row {index} has no {name}: its cell is empty", index=self.index, name=name), hint
            ).at(position, name)
        own = self.scope.method.own if self.scope.method else None
        if position is None or (own and name in own.inputs and self.word(name) is None):
            hint = msg("add it to `given`")
            if isinstance(declared, Choice):
                hint += msg(": one of {options}", options=joined(map(glossed, declared.options)))
            message = msg("this method needs {name}", name=with_meaning(name, declared))
            return refusal(message, self.scope.position, hint)
        if (word := self.word(name)) is not None:
            hint = msg(
                'to compare it, put the other word in quotes: {name} == "{word}"', name=name, word=word[:40]
            )
            return Fault(
                msg("{name} is the text '{word}', not a number", name=name, word=word[:40]), hint
            ).at(position, name)
        known = [
            n
            for sheet in self.outward()
            for n in (*sheet.values, *(sheet.layer.values if sheet.layer else ()))
        ]
        hint = hint_for_value(name, known, self.scope.declared)
        if others := [f"{it}.{name}" for it in self.scope.sections_with(name) if it != self.scope.section.id]:
            hint = msg(
                "another section's value has that section's id before it: {names}", names=either(others[:5])
            )
        return Fault(msg("unknown name '{name}'", name=name), hint).at(position, name)
