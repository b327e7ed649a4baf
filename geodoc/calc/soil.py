"""The soil profile of a project, with every property checked."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property

from geodoc.algebra.parser import is_reference
from geodoc.calc.catalogue.soil import GAINED, PROPERTIES, WATER
from geodoc.calc.declarations import Number
from geodoc.calc.hints import hint_for_input
from geodoc.calc.soil_kinds import COHESIVE, KINDS, is_soft, kind_named, kind_of
from geodoc.calc.values import Origin, Value, typed_value
from geodoc.diagnostics import Errors, Fault, Position, folded, refusal
from geodoc.language import Message, msg
from geodoc.mends import Edit, certain
from geodoc.project.keys import called
from geodoc.project.numbers import Numbers
from geodoc.project.tree import Entry, Mapping, Node, Scalar
from geodoc.quantities.numbers import looks_like_number

THINNEST = 1e-9  # m; 3250 mm and 3,25 m may differ in their last binary digit
SAME_DEPTH = 1e-6  # m, within which two depths of a log or a table are one
_THICKNESS = ("h", "tebal", "ketebalan", "teballapisan", "thickness")


@dataclass(frozen=True, eq=False)
class Layer:
    number: int
    name: Scalar | None
    top: float
    bottom: float
    values: dict[str, Value]
    position: Position
    references: dict[str, Scalar] = field(default_factory=dict)  # properties that other sections give
    stated_kind: str | None = None

    @cached_property
    def kind(self) -> str | None:
        """Gives the kind of soil that the author states, or else the one that its data or name tell."""
        return self.stated_kind or kind_of(self.values, self.title)

    @property
    def title(self) -> str:
        return self.name.text if self.name else ""

    @property
    def is_soft(self) -> bool:
        return self.kind != "sand" and is_soft(self.values, self.title)

    @property
    def is_cohesive(self) -> bool:
        return self.kind in COHESIVE

    @property
    def can_liquefy(self) -> bool:
        """Goes by its description before its strength, since laboratories list a c_u for sand too."""
        fines = self.values.get("fines")
        described = (
            self.stated_kind or kind_named(self.title) or ("sand" if fines and fines.number <= 0.35 else None)
        )
        return (described or self.kind) not in COHESIVE


@dataclass(frozen=True, eq=False)
class Soil:
    layers: tuple[Layer, ...]
    water: dict[str, Value]

    @classmethod
    def uniform(cls, position: Position) -> Soil:
        """Gives the ground of a section that has no profile: its properties all come from `given`."""
        return cls((Layer(1, None, 0, math.inf, {}, position),), {})

    @property
    def is_profile(self) -> bool:
        return self.layers[-1].bottom < math.inf

    def at(self, depth: float) -> Layer | None:
        """Gives the layer at a depth. On a boundary it is the lower one, on which a base would rest."""
        return next((layer for layer in self.layers if depth + THINNEST < layer.bottom), None)

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(name for layer in self.layers for name in layer.values)

    @property
    def references(self) -> list[Scalar]:
        return [node for layer in self.layers for node in layer.references.values()]

    def completed(self, found: dict[Scalar, Value]) -> Soil:
        """Gives the profile with the value that each of its references stands for."""
        layers = []
        for layer in self.layers:
            values = dict(layer.values)
            for name, node in layer.references.items():
                value = found[node].alias(
                    name=name, origin=Origin.LAYER, position=node.position, index=layer.number
                )
                values[name] = _admitted(value, PROPERTIES.get(name), node)
            layers.append(replace(layer, values=values, references={}))
        return Soil(tuple(layers), self.water)


def read_soil(fields: Mapping, rows: list[Node], numbers: Numbers, is_known: Callable[[str], bool]) -> Soil:
    """Reads a profile. `is_known` tells what else a layer may hold: results to set, the author's names."""
    errors, water = Errors(), {}
    layers: list[Layer] = []
    for name in filter(fields.__contains__, WATER):
        with errors.collecting():
            water[name] = _value(fields.entries[name], WATER[name], numbers, None)
    for number, node in enumerate(rows, 1):
        with errors.collecting():
            layer = node.mapping()
            words = [name for name in ("name", "kind") if _is_a_word(layer, name)]
            values = _layer_values(layer, words, number, numbers, is_known)
            top, bottom = layers[-1].bottom if layers else 0.0, values["bottom"].number
            if bottom <= top * (1 + 1e-12):
                hint = msg("`bottom` is a depth below the ground, not a thickness")
                raise refusal(
                    msg("this layer's bottom is not below the layer above"), layer["bottom"].position, hint
                )
            cited = {name: layer[name].scalar() for name in layer.entries if name not in (*values, *words)}
            kind = _kind(layer["kind"].scalar()) if "kind" in words else None
            layers.append(
                Layer(number, layer.optional("name"), top, bottom, values, layer.position, cited, kind)
            )
    errors.raise_any()
    if not layers:
        raise refusal(msg("the soil has no layers"), fields["layers"].position)
    return Soil(tuple(layers), water)


def _is_a_word(layer: Mapping, name: str) -> bool:
    """A `kind` that is a number is the author's own property."""
    if name not in layer:
        return False
    text = layer[name].scalar().text
    return name == "name" or not (looks_like_number(text) or is_reference(text))


def _kind(node: Scalar) -> str:
    return kind_named(node.text.replace("_", " ")) or node.choice(msg("kind of soil"), KINDS)


def _layer_values(
    layer: Mapping, words: list[str], number: int, numbers: Numbers, is_known: Callable[[str], bool]
) -> dict[str, Value]:
    errors, values = Errors(), {}
    for name, entry in layer.entries.items():
        with errors.collecting():
            if name in WATER:
                raise refusal(
                    msg("{name} belongs beside `layers`, not in a layer", name=name), entry.key.position
                )
            if name not in PROPERTIES and name not in words and not is_known(name):
                hint = _hint_for_property(entry, layer)
                raise refusal(
                    msg("a layer has no property '{name}'", name=name[:40]), entry.key.position, hint
                )
            if name == "bottom" or (name not in words and not is_reference(entry.value.scalar().text)):
                is_the_authors = name in GAINED and is_known(name)
                values[name] = _value(
                    entry, None if is_the_authors else PROPERTIES.get(name), numbers, number
                )
    errors.raise_any()
    if "bottom" not in values:
        hints = []
        if number > 1 and len(layer.entries) == 1 and layer.follows_a_dash:
            hints = [
                certain(msg("only a layer's first line has a dash"), Edit("- ", "  ", layer.position.line))
            ]
        raise refusal(msg("this layer needs `bottom`, the depth at which it ends"), layer.position, *hints)
    return values


def _hint_for_property(entry: Entry, layer: Mapping) -> Message:
    typed = entry.key.text
    if folded(typed) in _THICKNESS:
        return msg(
            "give `bottom`, the depth at which it ends: its thickness and that of all the layers above"
        )
    if called(typed, ["name"]) or folded(typed) in ("tanah", "soil", "type", "tipe", "lapisan"):
        return certain(msg("did you mean {match}?", match="name"), Edit(typed, "name"))
    return hint_for_input(entry, PROPERTIES, {}, layer.entries)


def _value(entry: Entry, declared: Number | None, numbers: Numbers, index: int | None) -> Value:
    node = entry.value.scalar()
    value = typed_value(entry.key.text, numbers.read(node), Origin.LAYER, node.position, index)
    return _admitted(value, declared, node)


def _admitted(value: Value, declared: Number | None, node: Scalar) -> Value:
    try:
        if declared:
            declared.admit(value)
    except Fault as fault:
        raise fault.at(node.position) from None
    return value
