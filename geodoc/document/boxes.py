"""Sets mathematics in boxes, as TeX does. Line breaking measures them, and the PDF draws them.

Lengths are in em. The origin is at the left end of the baseline, and y points up.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from math import log

from geodoc.document import glyphs
from geodoc.document import math as m
from geodoc.document.math import Math, Role
from geodoc.immutable import immutable

AXIS = 0.253  # the height of a minus sign, on which fraction bars and brackets are centred
_ASCENT, _DESCENT = 0.70, 0.22
_RULE = 0.05
_SCRIPT = 0.72
_CLEARANCE = 0.16  # above and below a line with fractions
_PLAIN_BRACKET = 1.3  # up to this height, what is in brackets needs no taller ones


@immutable
class Run:
    x: float
    y: float
    text: str
    font: str
    size: float

    def moved(self, x: float, y: float) -> Run:
        return Run(self.x + x, self.y + y, self.text, self.font, self.size)


@immutable
class Rule:
    x: float
    y: float
    width: float
    height: float

    def moved(self, x: float, y: float) -> Rule:
        return Rule(self.x + x, self.y + y, self.width, self.height)


@immutable
class Box:
    width: float
    ascent: float
    descent: float
    marks: tuple[Run | Rule, ...] = ()

    def moved(self, x: float, y: float = 0) -> Box:
        marks = tuple([mark.moved(x, y) for mark in self.marks])
        return Box(self.width + x, self.ascent + y, self.descent - y, marks)


@lru_cache(maxsize=20_000)
def box(node: Math, size: float = 1.0) -> Box:
    match node:
        case m.Letter(text, upright):
            letters = _text(text, size, glyphs.REGULAR if upright else glyphs.ITALIC)
            return letters if upright else replace(letters, width=letters.width + 0.04 * size)
        case m.Numeral(text) | m.UnitName(text) | m.FunctionName(text):
            return _text(text, size)
        case m.Operator():
            return _operator(node, size)
        case m.Space():
            return _text(" ", size)
        case m.Row(items) | m.Group(items):
            return _beside(box(item, size) for item in items)
        case m.Fraction(above, below):
            return _fraction(box(above, size), box(below, size), size)
        case m.Root(content):
            return _root(box(content, size), size)
        case m.Subscript(base, script):
            high, low = box(base, size), box(script, _smaller(size))
            is_primed = isinstance(base, m.Group) and base.items[-1] == m.PRIME  # the script tucks under it
            tuck = (0.03 + (width(m.PRIME) if is_primed else 0)) * size
            return _beside([_over(high, low.moved(high.width - tuck, -0.2 * size)), _gap(size)])
        case m.Superscript(m.Subscript(m.Letter() as letter) as base, script):
            raised = box(m.Superscript(letter, script), size)
            return _over(box(base, size), replace(raised, marks=raised.marks[1:]))  # the letter only once
        case m.Superscript(base, script):
            low, high = box(base, size), box(script, _smaller(size))
            return _beside(
                [low, high.moved(0.02 * size, max(0.42 * size, low.ascent - 0.4 * size)), _gap(size)]
            )
        case m.Fence(left, content, right):
            inner = box(content, size)
            height = bracket_height(inner, size)
            return _beside([_bracket(left, height, size), inner, _bracket(right, height, size)])
        case m.Bracket(text, height):
            return _bracket(text, height, size)


def width(node: Math) -> float:
    """Most rows are measured once and never placed, so only their items are set."""
    return sum(map(width, node.items)) if isinstance(node, m.Row) else box(node).width


def bracket_height(inner: Box, size: float = 1.0) -> float:
    return 2 * max(inner.ascent - AXIS * size, inner.descent + AXIS * size) / size


def needs_tall_brackets(inner: Box) -> bool:
    return bracket_height(inner) > _PLAIN_BRACKET


def room_around(set_in: Box) -> tuple[float, float] | None:
    """Gives the room that it needs above and below the baseline, if a line of text has too little."""
    is_tall = set_in.ascent > 1 or set_in.descent > 0.5
    return (set_in.ascent + _CLEARANCE, set_in.descent + _CLEARANCE) if is_tall else None


def _smaller(size: float) -> float:
    return max(size * _SCRIPT, 0.58)


def _gap(size: float) -> Box:
    return Box(0.03 * size, 0, 0)


def _text(text: str, size: float, font: str = glyphs.REGULAR) -> Box:
    return Box(
        glyphs.text_width(text, font) * size, _ASCENT * size, _DESCENT * size, (Run(0, 0, text, font, size),)
    )


def _operator(node: m.Operator, size: float) -> Box:
    if node.role is Role.SUM:
        return _text(node.text, size * 1.15)
    if node.role is Role.SEPARATOR:
        return _text(node.text + " ", size)
    if node.role in (Role.SIGN, Role.SLASH):
        return _text(node.text, size)
    return _text(f" {node.text} " if size == 1 or node.role is not Role.MULTIPLY else node.text, size)


def _beside(boxes: Iterable[Box]) -> Box:
    """Neighbouring runs are joined, so that a search for "1916,75 kPa" finds it in the PDF."""
    x, ascent, descent = 0.0, 0.0, 0.0
    marks: list[Run | Rule] = []
    for item in boxes:
        for mark in item.moved(x).marks:
            if marks and isinstance(last := marks[-1], Run) and isinstance(mark, Run) and _adjoin(last, mark):
                marks[-1] = Run(last.x, last.y, last.text + mark.text, last.font, last.size)
            else:
                marks.append(mark)
        x, ascent, descent = x + item.width, max(ascent, item.ascent), max(descent, item.descent)
    return Box(x, ascent, descent, tuple(marks))


def _adjoin(first: Run, second: Run) -> bool:
    if (first.y, first.font, first.size) != (second.y, second.font, second.size):
        return False
    return abs(first.x + glyphs.text_width(first.text, first.font) * first.size - second.x) < 1e-6


def _over(*boxes: Box) -> Box:
    marks = tuple(mark for item in boxes for mark in item.marks)
    return Box(
        max(b.width for b in boxes), max(b.ascent for b in boxes), max(b.descent for b in boxes), marks
    )


def _rule(x: float, y: float, length: float, height: float) -> Box:
    return Box(x + length, y + height, -y, (Rule(x, y, length, height),))


def _fraction(above: Box, below: Box, size: float) -> Box:
    margin, gap = 0.1 * size, 0.14 * size
    bar = max(above.width, below.width) + 2 * margin
    stacked = _over(
        above.moved(margin + (bar - above.width) / 2, AXIS * size + gap + above.descent),
        _rule(margin, (AXIS - _RULE / 2) * size, bar, _RULE * size),
        below.moved(margin + (bar - below.width) / 2, AXIS * size - gap - below.ascent - 0.04 * size),
    )
    return replace(stacked, width=bar + 2 * margin)


def _tall(character: str, height: float, top: float) -> tuple[Box, float]:
    """Gives the character at a height, from the font that needs the least scaling, and where its ink ends."""
    glyph = min(glyphs.sizes_of(character), key=lambda glyph: abs(log(glyph.height / height)))
    scale = height / glyph.height
    run = Run(0, top - glyph.top * scale, character, glyph.font, scale)
    return Box(glyph.width * scale, top, height - top, (run,)), glyph.right * scale


def _bracket(text: str, height: float, size: float) -> Box:
    top = (AXIS + height / 2) * size
    if height <= _PLAIN_BRACKET:
        return _text(text, size)
    if text == "|":
        return replace(_rule(0.1 * size, top - height * size, _RULE * size, height * size), width=0.25 * size)
    return _tall(text, height * size, top)[0]


def _root(inner: Box, size: float) -> Box:
    top = inner.ascent + 0.2 * size
    sign, tip = _tall("√", top + inner.descent, top)
    bar = _rule(tip - 0.04 * size, top - _RULE * size, inner.width + 0.14 * size, _RULE * size)
    return _over(sign, inner.moved(tip + 0.02 * size), bar)
