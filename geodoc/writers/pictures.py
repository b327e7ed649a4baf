"""A figure's image as a file, at the size at which it is printed."""

from __future__ import annotations

import re
import struct
from dataclasses import dataclass, field, replace
from functools import lru_cache

from geodoc.access import require_time
from geodoc.document.blocks import Draw, Picture
from geodoc.document.layout import fit_picture
from geodoc.figures.canvas import DPI
from geodoc.figures.fingerprint import fingerprint
from geodoc.project.style import Style

MOST_KEPT = 128  # files


def printed(
    image: Draw | Picture, style: Style, depth: int, drawn_as: str = "svg", width: float | None = None
) -> Picture:
    """`width` is what the plan of the pages has chosen, if there is one."""
    require_time()
    if not isinstance(image, Picture):
        data = drawn(image, drawn_as)
        image = Picture(data, drawn_as, *(_svg_size(data) if drawn_as == "svg" else _png_size(data)))
    if width:
        return replace(image, width=width, height=image.height * width / image.width)
    return fit_picture(image, style, depth)


def drawn(draw: Draw, file_format: str) -> bytes:
    return _drawn(_Known(fingerprint(draw), draw), file_format)


def remember(draw: Draw, file_format: str, file: bytes) -> None:
    """Takes a file that another process has drawn."""
    _drawn(_Known(fingerprint(draw), lambda _: file), file_format)


@dataclass(frozen=True)
class _Known:
    fingerprint: bytes
    draw: Draw = field(compare=False)


@lru_cache(maxsize=MOST_KEPT)
def _drawn(known: _Known, file_format: str) -> bytes:
    """Draws once for all formats, and for all the builds of a preview."""
    return known.draw(file_format)


def _svg_size(data: bytes) -> tuple[float, float]:
    width, height = re.findall(rb'viewBox="0 0 ([0-9.]+) ([0-9.]+)"', data)[0]
    return float(width), float(height)


def _png_size(data: bytes) -> tuple[float, float]:
    width, height = struct.unpack(">II", data[16:24])
    return width * 72 / DPI, height * 72 / DPI
