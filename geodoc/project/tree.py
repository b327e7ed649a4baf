"""The nodes of a YAML file. Scalars stay text, since YAML 1.1 would make `no` false and `1:2` 62."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from typing import TypeVar

from geodoc.diagnostics import Errors, Fault, Position, refusal, suggestion
from geodoc.language import msg
from geodoc.quantities.numbers import Quantity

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

    def scalar(self) -> Scalar:
        return self

    def sequence(self) -> Sequence:
        return Node.sequence(self) if self.text else Sequence(self.position, [])

    def mapping(self) -> Mapping:
        return Node.mapping(self) if self.text else Mapping(self.position, {})

    def parsed(self, parse: Callable[[str], T]) -> T:
        """Reads the text with `parse`, whose fault becomes an error at its place in the file."""
        if not self.text.strip():
            raise refusal(msg("a value is missing here"), self.position)
        try:
            return parse(self.text)
        except Fault as fault:
            raise fault.at(self.position, self.text) from None

    def choice(self, what: str, choices: Collection[str]) -> str:
        if self.text not in choices:
            hints = dict.fromkeys([suggestion(self.text, choices), f"known here: {', '.join(choices)}"])
            raise refusal(
                msg("unknown {what} '{text}'", what=what, text=self.text[:40]), self.position, *hints
            )
        return self.text

    def flag(self) -> bool:
        return self.choice("answer", ("true", "false", "yes", "no")) in ("true", "yes")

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


@dataclass(frozen=True, eq=False, slots=True)
class Entry:
    key: Scalar
    value: Node


@dataclass(frozen=True, eq=False, slots=True)
class Mapping(Node):
    entries: dict[str, Entry]

    def mapping(self) -> Mapping:
        return self

    def __contains__(self, key: str) -> bool:
        return key in self.entries

    def __getitem__(self, key: str) -> Node:
        if key not in self.entries:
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
        errors = Errors()
        for key, entry in self.entries.items():
            if key not in known:
                errors.add(
                    refusal(
                        msg("unknown key '{key}'", key=key[:40]), entry.key.position, suggestion(key, known)
                    )
                )
        errors.raise_any()
        return self


def one_or_many(node: Node) -> list[Node]:
    return node.items if isinstance(node, Sequence) else [node]


def names_a_file(node: Node | None) -> bool:
    """Tells a path, a pasted table or keys with `file` from a list that is typed out."""
    return (isinstance(node, Scalar) and bool(node.text)) or (isinstance(node, Mapping) and "file" in node)
