"""The sizes of the characters in the STIX fonts, in em. Times New Roman's are nearly the same."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

import uharfbuzz as hb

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
    return hb.Font(hb.Face(stix_font(name).read_bytes()))


@cache
def _width(character: str, font: str) -> float:
    glyph = _font(font).get_nominal_glyph(ord(character))
    return float(_font(font).get_glyph_h_advance(glyph) / 1000) if glyph else _UNKNOWN_WIDTH


@lru_cache(maxsize=8192)
def text_width(text: str, font: str = REGULAR) -> float:
    return sum(_width(character, font) for character in text)


@cache
def sizes_of(character: str) -> list[Glyph]:
    """Gives a character in each font that has it, from the smallest up."""
    found = []
    for font in (REGULAR, *LARGE):
        if glyph := _font(font).get_nominal_glyph(ord(character)):
            ink = _font(font).get_glyph_extents(glyph)
            bounds = ink.y_bearing + ink.height, ink.y_bearing, ink.x_bearing + ink.width
            found.append(Glyph(font, _width(character, font), *(bound / 1000 for bound in bounds)))
    return found
