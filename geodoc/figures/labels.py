"""A report's words and symbols as matplotlib's mathtext."""

from __future__ import annotations

import re

from geodoc.document import blocks as b
from geodoc.document import math as m
from geodoc.document.blocks import Inline, Inlines
from geodoc.document.math import Math

# An author's words must stay words, whatever they hold.
_IN_WORDS = str.maketrans({"$": r"\$", "\\": "∖"})
_IN_MATH = str.maketrans(
    {character: "\\" + character for character in "$%_{} "}
    | {",": "{,}", "\\": "∖", "^": "ˆ", "'": "′", "~": "∼", "\N{NO-BREAK SPACE}": r"\ "}
    | {"#": r"{\#}", '"': "″", "`": "‵"}
    | dict.fromkeys("\n\r\v\f", r"\ ")
)
_BEYOND_THE_FONTS = re.compile("[\x00-\x09\x0b-\x1f\x7f\U00020000-\U0010ffff]")


def label(inlines: Inlines) -> str:
    return _BEYOND_THE_FONTS.sub("\N{REPLACEMENT CHARACTER}", "".join(map(_inline, inlines)))


def _inline(inline: Inline) -> str:
    match inline:
        case b.InlineMath(math):
            return f"${_math(math)}$"
        case b.Styled("italic", content):
            return f"${_math(m.Letter(b.text_of(content)))}$"
    return b.text_of((inline,)).translate(_IN_WORDS)


def _math(node: Math) -> str:
    match node:
        case m.Row(items) | m.Group(items):
            return "".join(map(_math, items))
        case m.Subscript(base, script):
            return f"{{{_math(base)}}}_{{{_math(script)}}}"
        case m.Superscript(base, script):
            return f"{{{_math(base)}}}^{{{_math(script)}}}"
        case m.Root(content):
            return rf"\sqrt{{{_math(content)}}}"
        case m.Fence(left, content, right):
            return _math(m.Row((m.Letter(left, upright=True), content, m.Letter(right, upright=True))))
        case m.Operator("≤" | "≥" as sign):  # mathtext spaces < and >, but not these
            return rf"\:{sign}\:"
        case m.Letter(text, upright=False):
            return rf"\mathit{{{text.translate(_IN_MATH)}}}"
    return rf"\mathrm{{{m.plain_text(node).strip().translate(_IN_MATH) or chr(92) + ' '}}}"
