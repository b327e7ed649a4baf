"""Mathematics that an author writes between $ signs, in the syntax of equations."""

from __future__ import annotations

from collections.abc import Mapping

from geodoc.algebra.nodes import Word
from geodoc.algebra.parser import parse_statement
from geodoc.compose.math.typeset import Typesetter
from geodoc.diagnostics import Fault
from geodoc.document import math as m
from geodoc.document.math import Math
from geodoc.language import msg


def statement(text: str, typeset: Typesetter, words: Mapping[str, str]) -> list[Math]:
    """Gives its sides, with the relations between them."""
    try:
        sides, connectives = parse_statement(text)
    except Fault as fault:
        hint = msg("between $ signs, write as in an equation; for a plain dollar sign, write \\$")
        message = msg("cannot read ${text}$: {message}", text=text[:60], message=fault.message)
        raise Fault(message, *fault.hints, hint) from None
    if any(isinstance(side, Word) for side in sides):
        message = msg("${text}$ has a word in quotes", text=text[:60])
        raise Fault(message, msg("write words outside the $ signs"))
    items = [typeset(sides[0])]
    for connective, side in zip(connectives, sides[1:], strict=True):
        items += [m.Operator(words.get(connective, connective), m.Role.RELATION), typeset(side)]
    return items
