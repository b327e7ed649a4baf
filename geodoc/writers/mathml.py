"""Printed mathematics as MathML Core."""

from __future__ import annotations

import html
from collections.abc import Callable, Hashable
from functools import lru_cache

from geodoc.document import math as m
from geodoc.document.boxes import box, needs_tall_brackets
from geodoc.document.math import Math, Role

_escaped = lru_cache(maxsize=1000)(html.escape)  # a report has few symbols, and prints each many times
_SPACING = {
    Role.RELATION: ' form="infix" lspace="0.25em" rspace="0.25em"',
    Role.ADD: ' form="infix"',
    Role.MULTIPLY: ' form="infix" lspace="0.2em" rspace="0.2em"',
    Role.SLASH: ' lspace="0" rspace="0" stretchy="false"',
    Role.SEPARATOR: ' lspace="0" rspace="0.25em"',
    Role.SIGN: ' form="prefix"',
    Role.SUM: ' largeop="false"',
}


def mathml(node: Math, mark: Callable[[Hashable], str] = lambda about: "") -> str:
    """`mark` gives the attribute for what a symbol or number is about."""

    def element(node: Math) -> str:
        match node:
            case m.Letter(text, upright):
                # A browser would slant a letter by swapping it for another character, which a search misses.
                slant = "" if upright else ' class="slanted"'
                return f'<mi mathvariant="normal"{slant}{mark(node.about)}>{_escaped(text)}</mi>'
            case m.Numeral(text):
                return f"<mn{mark(node.about)}>{text}</mn>"
            case m.UnitName(text):
                return f'<mi mathvariant="normal" class="unit">{_escaped(text)}</mi>'
            case m.FunctionName(text):
                return f'<mi class="function">{text}</mi>'
            case m.Operator(text, role):
                return f"<mo{_SPACING[role]}>{_escaped(text)}</mo>"
            case m.Space():
                return '<mspace width="0.22em"></mspace>'
            case m.Row(items):
                return f"<mrow>{inside(*items)}</mrow>"
            case m.Group(items):
                return f"<mrow{mark(node.about)}>{inside(*items)}</mrow>"
            case m.Fraction(above, below):
                return f"<mfrac>{inside(above, below)}</mfrac>"
            case m.Root(content):
                return f"<msqrt>{element(content)}</msqrt>"
            case m.Subscript(base, script):
                return f"<msub{mark(node.about)}>{inside(base, script)}</msub>"
            case m.Superscript(m.Subscript(m.Letter() as letter, lowered) as base, raised):
                return f"<msubsup{mark(base.about)}>{inside(letter, lowered, raised)}</msubsup>"
            case m.Superscript(base, script):
                return f"<msup>{inside(base, script)}</msup>"
            case m.Fence(left, content, right):
                grows = str(needs_tall_brackets(box(content))).lower()
                return f"<mrow>{_bracket(left, grows)}{element(content)}{_bracket(right, grows)}</mrow>"
            case m.Bracket(text, height):
                return _bracket(text, "true", f' minsize="{height:.2f}em" maxsize="{height:.2f}em"')

    def inside(*nodes: Math) -> str:
        return "".join(map(element, nodes))

    return f"<math>{inside(*m.items_of(node))}</math>"


def _bracket(text: str, grows: str, size: str = "") -> str:
    return f'<mo stretchy="{grows}" symmetric="true" lspace="0" rspace="0"{size}>{text}</mo>'
