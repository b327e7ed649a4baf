"""A drawing as a WeasyPrint image that paints itself.

matplotlib's SVG is PDF's own operators in another spelling. WeasyPrint's general reader takes ten times as
long over it, since it parses a letter's outline wherever it stands. It still reads any SVG that is not plain.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element, fromstring

_TAGS = {"svg", "defs", "style", "g", "path", "use", "rect", "clipPath", "pattern"}
_HREF = "{http://www.w3.org/1999/xlink}href"
_PLACING = {"id", _HREF, "d", "x", "y", "width", "height", "transform", "clip-path"}
_ATTRIBUTES = {*_PLACING, "style", "fill", "type", "viewBox", "version", "patternUnits"}
_CORNERS = {"stroke-linejoin": "round", "stroke-linecap": "butt"}  # matplotlib's rule for every element
_INITIAL = {
    **{"fill": "#000000", "fill-opacity": "1", "stroke": "none", "stroke-opacity": "1", "stroke-width": "1"},
    **{"stroke-dasharray": "", "stroke-dashoffset": "0", **_CORNERS},
}
_CAPS, _JOINS = ("butt", "round", "square"), ("miter", "round", "bevel")  # in PDF's order
_OPERATORS = {"M": "m", "L": "l", "C": "c", "Q": "c", "z": "h"}
_MITER_LIMIT = 4  # SVG's, where PDF's is 10
_PIXELS_PER_POINT = 96 / 72

Style = dict[str, str]


class Drawing:
    """It has the two methods of WeasyPrint's own images."""

    def __init__(self, svg: bytes) -> None:
        self._root = fromstring(svg)
        self._width, self._height = map(float, self._root.attrib["viewBox"].split()[2:])
        self._by_id = {f"#{it.get('id')}": it for it in self._root.iter()}
        self._patterns: dict[str, str] = {}  # the PDF's name for each hatch

    @property
    def is_plain(self) -> bool:
        """Tells whether all that it holds can be painted here."""
        return all(
            _tag(it) in _TAGS and it.attrib.keys() <= _ATTRIBUTES and _style(it).keys() <= _INITIAL.keys()
            for it in self._root.iter()
        )

    def get_intrinsic_size(self, resolution: float, em: float) -> tuple[float, float, float]:
        return self._width * _PIXELS_PER_POINT, self._height * _PIXELS_PER_POINT, self._width / self._height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        stream.transform(a=width / self._width, d=height / self._height)
        stream.rectangle(0, 0, self._width, self._height)
        stream.clip()
        stream.end()
        for name, hatch in self._by_id.items():
            if _tag(hatch) == "pattern":
                size = _numbers(hatch, "width", "height")
                tile = stream.add_pattern(0, 0, *size, *size, stream.ctm)
                self._paint_all(tile, hatch)
                self._patterns[f"url({name})"] = tile.id
        self._paint_all(stream, self._root)

    def _paint_all(self, stream: Any, parent: Element) -> None:
        stream.set_miter_limit(_MITER_LIMIT)
        for element in parent:
            self._paint(stream, element, _INITIAL)

    def _paint(self, stream: Any, element: Element, inherited: Style) -> None:
        if (tag := _tag(element)) == "defs":
            return
        style = inherited | _CORNERS | _style(element)
        stream.push_state()
        for matrix in _matrices(element.get("transform", "")):
            stream.set_matrix(*matrix)
        if clip := element.get("clip-path"):
            _trace(stream, self._by_id[clip.removeprefix("url(").removesuffix(")")][0])
            stream.clip()
            stream.end()
        if tag == "use":
            if "x" in element.attrib:
                stream.set_matrix(1, 0, 0, 1, *_numbers(element, "x", "y"))
            self._paint(stream, self._by_id[element.attrib[_HREF]], style)
        elif tag == "g":
            for child in element:
                self._paint(stream, child, style)
        else:
            self._shape(stream, element, style)
        stream.pop_state()

    def _shape(self, stream: Any, element: Element, style: Style) -> None:
        fill = style["fill"]
        is_stroked = style["stroke"] != "none" and float(style["stroke-width"]) > 0
        if fill in self._patterns:
            stream.set_color_space("Pattern")
            stream.set_color_special(self._patterns[fill])
        elif fill != "none":
            stream.set_color_rgb(*_rgb(fill))
        stream.set_alpha(float(style["fill-opacity"]))
        if is_stroked:
            _set_pen(stream, style)
        _trace(stream, element)
        if fill == "none":
            (stream.stroke if is_stroked else stream.end)()
        else:
            (stream.fill_and_stroke if is_stroked else stream.fill)()


def _set_pen(stream: Any, style: Style) -> None:
    stream.set_color_rgb(*_rgb(style["stroke"]), stroke=True)
    stream.set_alpha(float(style["stroke-opacity"]), stroke=True)
    stream.set_line_width(float(style["stroke-width"]))
    stream.set_line_cap(_CAPS.index(style["stroke-linecap"]))
    stream.set_line_join(_JOINS.index(style["stroke-linejoin"]))
    if dashes := style["stroke-dasharray"]:
        stream.set_dash([float(dash) for dash in dashes.split(",")], float(style["stroke-dashoffset"]))


def _trace(stream: Any, shape: Element) -> None:
    if _tag(shape) == "rect":
        stream.rectangle(*_numbers(shape, "x", "y", "width", "height"))
    else:
        stream.stream.append(_outline(shape.get("d", "")))


@lru_cache(maxsize=512)
def _outline(path: str) -> bytes:
    """matplotlib writes absolute coordinates, with a letter before each step and no exponents."""
    steps, here = [], ["0", "0"]
    for letter, written in re.findall(r"([A-Za-z])([^A-Za-z]*)", path):
        numbers = written.split()
        if letter == "Q":  # PDF has only cubic curves
            ends, control = map(float, [*here, *numbers[2:]]), map(float, numbers[:2] * 2)
            numbers[:2] = [f"{(end + 2 * to) / 3:f}" for end, to in zip(ends, control, strict=True)]
        steps.append(" ".join([*numbers, _OPERATORS[letter]]))
        here = numbers[-2:]
    return "\n".join(steps).encode()


def _matrices(transform: str) -> Iterator[tuple[float, ...]]:
    for name, arguments in re.findall(r"(\w+)\((.*?)\)", transform):
        numbers = [float(number) for number in arguments.split()]
        match name:
            case "translate":
                yield 1, 0, 0, 1, *[*numbers, 0][:2]
            case "scale":
                yield numbers[0], 0, 0, numbers[-1], 0, 0
            case "rotate":
                cos, sin = math.cos(angle := math.radians(*numbers)), math.sin(angle)
                yield cos, sin, -sin, cos, 0, 0
            case _:
                raise LookupError(name)


def _style(element: Element) -> Style:
    declared = dict(re.findall(r"([\w-]+): *([^;]+)", element.get("style", "")))
    return {"fill": element.attrib["fill"]} | declared if "fill" in element.attrib else declared


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _numbers(element: Element, *names: str) -> list[float]:
    return [float(element.get(name, 0)) for name in names]


def _rgb(colour: str) -> list[float]:
    return [channel / 255 for channel in bytes.fromhex(colour.removeprefix("#"))]
