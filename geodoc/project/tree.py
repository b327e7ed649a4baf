"""The nodes of a YAML file. Scalars stay text, since YAML 1.1 would make `no` false and `1:2` 62."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from typing import TypeVar

from geodoc.diagnostics import Errors, Fault, Position, ProjectError, nearest, refusal
from geodoc.language import Message, msg
from geodoc.mends import Edit, certain
from geodoc.project.keys import SOIL_KEYS, TEXT_KEYS, called, hints_for_key, is_a_key
from geodoc.project.line_slips import slip_in_place_of_keys, slips_in_the_key
from geodoc.project.words import hints_for_word
from geodoc.quantities.numbers import Quantity, looks_like_number

T = TypeVar("T")


@dataclass(frozen=True, eq=False, slots=True)
class Node:
    position: Position

    def scalar(self) -> Scalar:
        raise refusal(msg("expected a single value here, not a list or keys"), self.position)

    def sequence(self) -> Sequence:
        raise refusal(
            msg("expected a list here"), self.position, msg("start each item with `- `, or write [a, b]")
        )

    def mapping(self) -> Mapping:
        raise refusal(
            msg("expected keys and values here"), self.position, msg("write `key: value`, with the space")
        )


@dataclass(frozen=True, eq=False, slots=True)
class Scalar(Node):
    text: str
    is_literal: bool = False  # written with |, so that its lines are the file's next lines
    plain_end: tuple[int, int] | None = None  # without quotes: its last line, and how much of that it takes
    lines: tuple[str, ...] = ()  # as they stand in the file, if it takes several

    def scalar(self) -> Scalar:
        return self

    def place_of(self, words: str) -> Position:
        """Gives where these words of it first stand, or else where it starts."""
        for number, line in enumerate(self.lines or [self.position.source], self.position.line):
            start = line.find(words, self.position.column - 1 if number == self.position.line else 0)
            if start >= 0:
                return Position(self.position.file, number, start + 1, line)
        return self.position

    def sequence(self) -> Sequence:
        if self.text.startswith("-") and self.position.source.lstrip().startswith("-"):
            for slip in slips_in_the_key(self.position.source, self.position.line):
                raise ProjectError(slip.at(self.position.file, self.position.source))
        return Node.sequence(self) if self.text else Sequence(self.position, [])

    def mapping(self) -> Mapping:
        if self.text and (slip := slip_in_place_of_keys(self.position)):
            raise ProjectError(slip)
        return Node.mapping(self) if self.text else Mapping(self.position, {})

    def parsed(self, parse: Callable[[str], T]) -> T:
        """Reads the text with `parse`, whose fault becomes an error at its place in the file."""
        if not self.text.strip():
            raise refusal(msg("a value is missing here"), self.position)
        try:
            return parse(self.text)
        except Fault as fault:
            raise fault.at(self.position, self.text) from None

    def choice(self, what: Message, choices: Collection[str]) -> str:
        if self.text not in choices:
            hints = hints_for_word(self.text, choices)
            raise refusal(
                msg("unknown {what} '{text}'", what=what, text=self.text[:40]), self.position, *hints
            )
        return self.text

    def flag(self) -> bool:
        return self.choice(msg("answer"), ("true", "false", "yes", "no")) in ("true", "yes")

    def whole_number(self, least: int, most: int) -> int:
        text = self.text
        if not (text.isascii() and text.isdigit() and len(text) < 10 and least <= int(text) <= most):
            raise refusal(
                msg("expected a whole number from {least} to {most}", least=least, most=most), self.position
            )
        return int(text)


@dataclass(frozen=True, eq=False, slots=True)
class Measured(Scalar):
    """A number that is read already: a cell of a data file, or one value of a range."""

    quantity: Quantity = field(kw_only=True)

    @classmethod
    def of(cls, quantity: Quantity, position: Position) -> Measured:
        return cls(position, str(quantity), quantity=quantity)


@dataclass(frozen=True, eq=False, slots=True)
class Sequence(Node):
    items: list[Node]

    def sequence(self) -> Sequence:
        return self

    def mapping(self) -> Mapping:
        keyed = [item for item in self.items if isinstance(item, Mapping) and item.entries]
        if not keyed or len(keyed) < len(self.items):
            return Node.mapping(self)
        if any("bottom" in item for item in keyed):
            hint = msg("layers stand under a line `layers:`, which stands under `soil:`")
        else:
            hint = msg("only a list has dashes: leave out the `- ` here")
            if all(len(item.entries) == 1 and item.follows_a_dash for item in keyed):
                hint = certain(hint, *(Edit("- ", "  ", item.position.line) for item in keyed))
        raise refusal(msg("expected keys and values here"), self.position, hint)


@dataclass(frozen=True, eq=False, slots=True)
class Entry:
    key: Scalar
    value: Node


@dataclass(frozen=True, eq=False, slots=True)
class Mapping(Node):
    entries: dict[str, Entry]

    def mapping(self) -> Mapping:
        return self

    def sequence(self) -> Sequence:
        position = self.position
        for slip in slips_in_the_key(position.source, position.line):
            if position.source.lstrip().startswith("-"):
                raise ProjectError(slip.at(position.file, position.source))
        hint = msg("start each item with `- `, or write [a, b]")
        if position.column > 2 and not position.source[: position.column - 1].strip():
            hint = certain(hint, with_a_dash(position))
        raise refusal(msg("expected a list here"), position, hint)

    @property
    def follows_a_dash(self) -> bool:
        return self.position.source[: self.position.column - 1].lstrip() == "- "

    def __contains__(self, key: str) -> bool:
        return key in self.entries

    def __getitem__(self, key: str) -> Node:
        if key not in self.entries:
            if key in ("sections", "layers") and (deeper := _found_within(self, key)):
                message = msg("`{key}` stands too far in, under another key", key=key)
                hint = msg("start it with {count} spaces", count=self.position.column - 1)
                raise refusal(message, deeper.position, hint)
            raise refusal(msg("`{key}` is missing here", key=key), self.position)
        return self.entries[key].value

    def get(self, key: str) -> Node | None:
        return self.entries[key].value if key in self else None

    def optional(self, key: str) -> Scalar | None:
        return self[key].scalar() if key in self else None

    def flag(self, key: str) -> bool | None:
        node = self.optional(key)
        return node.flag() if node else None

    def under(self, key: str) -> dict[str, Entry]:
        """Gives the entries of an optional mapping."""
        return self[key].mapping().entries if key in self else {}

    def listed(self, key: str) -> list[Node]:
        """Gives the items of an optional list."""
        return self[key].sequence().items if key in self else []

    def only(self, *known: str) -> Mapping:
        errors, above = Errors(), None
        for key, entry in self.entries.items():
            if key in known:
                above = entry
            else:
                hints = _hints_for(entry, known, above)
                errors.add(refusal(msg("unknown key '{key}'", key=key[:40]), entry.key.position, *hints))
        errors.raise_any()
        return self


def _hints_for(stray: Entry, known: Collection[str], above: Entry | None) -> list[Message]:
    """`above` is the nearest known key before it, under which it may have been meant to stand."""
    key, holder = stray.key.text, above.key.text if above else ""
    if called(key, known) or not isinstance(stray.value, Scalar):
        return hints_for_key(key, known)
    if holder in TEXT_KEYS and " " in key:
        return [
            msg("if this goes on from the {key} above, make them one line, with quotes round it", key=holder)
        ]
    is_a_number = looks_like_number(stray.value.text)
    is_an_input = not is_a_key(key) and not nearest(key, known) and (is_a_number or holder == "given")
    if above and holder == "soil" and key in SOIL_KEYS:
        return [_moved_under(above, stray, hints_for_key(key, known)[0])]
    if is_an_input and "layers" in known:
        return [msg("a layer's property stands under `layers:`, in line with the layer's `bottom`")]
    if is_an_input and "given" in known:
        hint = msg("an input stands under `given:`, two spaces further in than that; use spaces, not Tab")
        return [_moved_under(above, stray, hint) if above and holder == "given" else hint]
    return hints_for_key(key, known)


def _moved_under(holder: Entry, stray: Entry, hint: Message) -> Message:
    inner, own = holder.value.position, stray.key.position
    is_empty = isinstance(holder.value, Scalar) and not holder.value.text
    if own.line == holder.key.position.line or not (is_empty or inner.line > holder.key.position.line):
        return hint
    more = 2 if is_empty else inner.column - own.column
    return certain(hint, Edit("", " " * more, own.line))


def _found_within(node: Node, key: str) -> Scalar | None:
    if isinstance(node, Mapping) and key in node:
        return node.entries[key].key
    if isinstance(node, Scalar):
        return None
    inner = [it.value for it in node.entries.values()] if isinstance(node, Mapping) else node.sequence().items
    return next(filter(None, (_found_within(it, key) for it in inner)), None)


def with_a_dash(key: Position) -> Edit:
    """Puts a dash in the last two spaces before a key."""
    return Edit(" " * (key.column - 1), " " * (key.column - 3) + "- ", key.line)


def one_or_many(node: Node) -> list[Node]:
    return node.items if isinstance(node, Sequence) else [node]


def names_a_file(node: Node | None) -> bool:
    """Tells a path, a pasted table or keys with `file` from a list that is typed out."""
    return (isinstance(node, Scalar) and bool(node.text)) or (isinstance(node, Mapping) and "file" in node)
