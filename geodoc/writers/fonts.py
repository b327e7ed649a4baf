"""The @font-face rules of the STIX fonts, which stand in where Times New Roman is not installed."""

from __future__ import annotations

from base64 import b64encode
from functools import lru_cache
from pathlib import Path

import uharfbuzz as hb

from geodoc.document import glyphs

TEXT_FACES = {
    glyphs.REGULAR: "",
    glyphs.ITALIC: "font-style:italic",
    glyphs.BOLD: "font-weight:bold",
    glyphs.BOLD_ITALIC: "font-weight:bold;font-style:italic",
}


def font_face(family: str, url: str, descriptors: str = "") -> str:
    return f'@font-face{{font-family:"{family}";src:url("{url}");{descriptors}}}'


@lru_cache(maxsize=20)
def embedded(font: Path, characters: frozenset[str]) -> str:
    """Gives a data URL of the font, cut down to these characters."""
    wanted = hb.SubsetInput()
    wanted.unicode_set.update(set(map(ord, characters)))
    wanted.flags = hb.SubsetFlags.NO_HINTING
    wanted.layout_feature_tag_set.set({int.from_bytes(b"ssty")})  # the shapes of sub- and superscripts
    cut = hb.subset(hb.Face(font.read_bytes()), wanted)
    return f"data:font/ttf;base64,{b64encode(cut.blob.data).decode()}"
