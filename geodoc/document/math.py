"""Printed mathematics. A writer needs one function for each node here, and knows nothing of algebra."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import field
from enum import Enum, auto
from typing import TypeAlias

from geodoc.immutable import immutable


class Role(Enum):
    """What an operator does, which settles its spacing and how readily a line breaks before it."""

    RELATION = auto()
    ADD = auto()
    MULTIPLY = auto()
    SLASH = auto()
    SEPARATOR = auto()
    SIGN = auto()
    SUM = auto()

    __hash__ = object.__hash__  # Enum's own is written in Python, and every operator is hashed many times


@immutable
class Traceable:
    """It can be a whole symbol or number. `Document.trace` tells the reader what that is `about`."""

    about: Hashable = field(default=None, compare=False, repr=False, kw_only=True)


@immutable
class Letter(Traceable):
    text: str
    upright: bool = False


@immutable
class Numeral(Traceable):
    text: str


@immutable
class UnitName:
    text: str


@immutable
class FunctionName:
    text: str


@immutable
class Operator:
    text: str
    role: Role


@immutable
class Space:
    pass


@immutable
class Row:
    items: tuple[Math, ...]


@immutable
class Group(Traceable):
    """A row that never breaks, such as a number with its unit."""

    items: tuple[Math, ...]


@immutable
class Fraction:
    above: Math
    below: Math


@immutable
class Root:
    content: Math


@immutable
class Subscript(Traceable):
    base: Math
    script: Math


@immutable
class Superscript:
    base: Math
    script: Math


@immutable
class Fence:
    """Brackets that grow with what they hold."""

    left: str
    content: Math
    right: str


@immutable
class Bracket:
    """One side of a fence that is broken across lines."""

    text: str
    height: float  # in em


Math: TypeAlias = (
    Letter | Numeral | UnitName | FunctionName | Operator | Space
    | Row | Group | Fraction | Root | Subscript | Superscript | Fence | Bracket
)  # fmt: skip

PRIME = Letter("′", upright=True)
EQUALS = Operator("=", Role.RELATION)
TIMES = Operator("·", Role.MULTIPLY)
SLASH = Operator("/", Role.SLASH)
COMMA = Operator(",", Role.SEPARATOR)


def row(*items: Math) -> Math:
    flat: list[Math] = []
    for item in items:
        if isinstance(item, Row):
            flat += item.items
        else:
            flat.append(item)
    return flat[0] if len(flat) == 1 else Row(tuple(flat))


def traced(node: Math, about: Hashable) -> Math:
    match node:
        case Letter(text, upright):
            return Letter(text, upright, about=about)
        case Numeral(text):
            return Numeral(text, about=about)
        case Group(items):
            return Group(items, about=about)
        case Subscript(base, script):
            return Subscript(base, script, about=about)
    return node


def items_of(node: Math) -> tuple[Math, ...]:
    return node.items if isinstance(node, Row) else (node,)


def terms(node: Math) -> Iterator[Math]:
    """Gives a node and all within it, but for the pieces of a subscripted symbol."""
    yield node
    match node:
        case Row(inner) | Group(inner):
            pass
        case Fraction(first, second) | Superscript(first, second):
            inner = (first, second)
        case Root(content) | Fence(_, content, _):
            inner = (content,)
        case _:
            inner = ()
    for item in inner:
        yield from terms(item)


def bracketed(content: Math) -> Fence:
    """Brackets round brackets change their shape: { [ ( ) ] }."""
    left, right = ("()", "[]", "{}")[_depth(content) % 3]
    return Fence(left, content, right)


def _depth(node: Math) -> int:
    match node:
        case Fence(left, content, _):
            return _depth(content) + (left in "([{")
        case Row(items):
            return max(map(_depth, items), default=0)
        case Fraction(above, below):
            return max(_depth(above), _depth(below))
        case Root(inner) | Superscript(inner, _):
            return _depth(inner)
    return 0


def plain_text(node: Math) -> str:
    """Flattens it for bookmarks, window titles and screen readers."""
    match node:
        case Letter(text) | Numeral(text):
            return text
        case Operator(text, Role.RELATION | Role.ADD | Role.MULTIPLY):
            return f" {text} "
        case Space():
            return " "
        case Row(items) | Group(items):
            return "".join(map(plain_text, items))
        case Fraction(above, below):
            return f"({plain_text(above)})/({plain_text(below)})"
        case Root(content):
            return f"√({plain_text(content)})"
        case Subscript(base, script):
            return plain_text(base) + plain_text(script)
        case Superscript(base, script):
            return f"{plain_text(base)}^{plain_text(script)}"
        case Fence(left, content, right):
            return left + plain_text(content) + right
    return node.text
