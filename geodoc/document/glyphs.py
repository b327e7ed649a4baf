"""The sizes of the characters in the STIX fonts, in em. Times New Roman's are nearly the same."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from fontTools.ttLib import TTFont

from geodoc.resources import stix_font

REGULAR, ITALIC, BOLD, BOLD_ITALIC = "STIXGeneral", "STIXGeneralItalic", "STIXGeneralBol", "STIXGeneralBolIta"
LARGE = ("STIXSizOneSymReg", "STIXSizTwoSymReg", "STIXSizThreeSymReg")  # taller brackets and roots

_UNKNOWN_WIDTH = 1.0  # of a character that some other font will supply


@dataclass(frozen=True)
class Glyph:
    font: str
    width: float
    bottom: float
    top: float
    right: float

    @property
    def height(self) -> float:
        return self.top - self.bottom


@cache
def _font(name: str) -> Any:
    return TTFont(stix_font(name))


@cache
def widths(font: str) -> dict[str, float]:
    face = _font(font)
    return {chr(code): face["hmtx"][glyph][0] / 1000 for code, glyph in face.getBestCmap().items()}


@lru_cache(maxsize=8192)
def text_width(text: str, font: str = REGULAR) -> float:
    known = widths(font)
    return sum(known.get(character, _UNKNOWN_WIDTH) for character in text)


@cache
def sizes_of(character: str) -> list[Glyph]:
    """Gives a character in each font that has it, from the smallest up."""
    found = []
    for font in (REGULAR, *LARGE):
        if character in widths(font):
            outline = _font(font)["glyf"][_font(font).getBestCmap()[ord(character)]]
            bounds = (outline.yMin / 1000, outline.yMax / 1000, outline.xMax / 1000)
            found.append(Glyph(font, widths(font)[character], *bounds))
    return found
