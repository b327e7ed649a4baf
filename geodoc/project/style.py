"""How the pages look. Every writer obeys one Style, whose lengths are in points."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache
from typing import Literal, TypeAlias, cast

from geodoc.diagnostics import Errors, Fault, refusal, suggestion
from geodoc.language import msg, verbatim
from geodoc.project.paths import local_path
from geodoc.project.text import read_tree
from geodoc.project.tree import Mapping, Node, Scalar
from geodoc.resources import TEMPLATES

Alignment: TypeAlias = Literal["left", "center", "right"]

LISTS = ("contents", "tables", "figures", "notation", "sources")
PARTS = ("cover", "approval", "summary", *LISTS)
TIMES = "Times New Roman"

_POINTS = {"pt": 1, "mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72}
_PAPERS = {"A4": (210, 297), "F4": (215, 330), "B5": (176, 250), "Letter": (215.9, 279.4)}  # mm
_PLACES = [f"{edge} {side}" for edge in ("top", "bottom") for side in ("left", "center", "right")]
KEYS = ("base", "paper", "font", "font_size", "spacing", "indent", "numbering", "header", "parts")
GROUPS = {
    "margins": ("top", "bottom", "left", "right"),
    "heading": ("align", "lines", "size", "capitals"),
    "caption": ("align", "bold", "mark"),
    "page_number": ("at", "on_first", "start"),
}
_SINGLE_SPACING = 1.15  # em: what Word calls one line of Times New Roman
_LEAST_ROOM = 26  # em, across and down
_MOST_BASES = 10


@dataclass(frozen=True)
class Page:
    """The paper and its margins."""

    width: float
    height: float
    top: float
    bottom: float
    left: float
    right: float

    @property
    def text_width(self) -> float:
        return self.width - self.left - self.right

    @property
    def text_height(self) -> float:
        return self.height - self.top - self.bottom

    @property
    def head_gap(self) -> float:
        """Gives the gap between the text and what stands in the margin above it."""
        return 0.3 * self.top - 6

    @property
    def foot_gap(self) -> float:
        return 0.3 * self.bottom

    @property
    def turned(self) -> Page:
        """Turns the page for a wide table. The binding is then at the top."""
        return Page(self.height, self.width, self.left, self.right, self.bottom, self.top)


@dataclass(frozen=True)
class Place:
    edge: str  # "top", "bottom" or "none"
    side: str = "center"


@dataclass(frozen=True)
class Style:
    page: Page
    font: str
    font_size: float
    spacing: float
    first_indent: float
    heading_align: Alignment
    heading_lines: int
    heading_size: float
    heading_capitals: bool
    caption_align: Alignment
    caption_bold: bool
    caption_mark: str
    roman: bool
    number_at: Place
    number_on_first: Place
    first_page: int
    header: bool
    parts: tuple[str, ...] | None  # None leaves it to the kind of project

    @property
    def line_height(self) -> float:
        """Gives the height of a line, in em."""
        return self.spacing * _SINGLE_SPACING

    @property
    def indent(self) -> float:
        """Gives the indent of a list's items, and of a display outside any list."""
        return 1.75 * self.font_size

    def number_place(self, is_front: bool) -> Place:
        """Gives the page number's place after a chapter's first page.

        Front pages have it as a first page does.
        """
        return self.number_on_first if is_front and self.number_on_first.edge != "none" else self.number_at


def read_style(node: Node | None) -> Style:
    fields: dict[str, Node] = {}
    for layer in [_built_in("skripsi"), *_layers(node)]:
        layer.only(*KEYS, *GROUPS)
        fields |= {key: entry.value for key, entry in layer.entries.items()}
        for group, keys in GROUPS.items():
            given = layer[group].mapping().only(*keys).entries if group in layer else {}
            fields |= {f"{group}.{key}": entry.value for key, entry in given.items()}
    style = _style(fields)
    if node and min(style.page.text_width, style.page.text_height) < _LEAST_ROOM * style.font_size:
        raise refusal(
            msg("this paper, with these margins, leaves too little room for this type"), node.position
        )
    return style


def _layers(node: Node | None) -> list[Mapping]:
    """Lists what a style builds on, and then the style."""
    layers: list[Mapping] = []
    while node is not None:
        if len(layers) == _MOST_BASES:
            raise refusal(msg("these styles are based on each other in a circle"), node.position)
        layers.insert(0, _named(node) if isinstance(node, Scalar) else node.mapping())
        node = layers[0].optional("base")
    return layers


def _named(name: Scalar) -> Mapping:
    if name.text.lower().endswith((".yaml", ".yml")):
        return read_tree(name.parsed(lambda text: local_path(text, name.position)))
    shipped = sorted(path.stem for path in (TEMPLATES / "styles").glob("*.yaml"))
    if name.text not in shipped:
        hints = suggestion(name.text, shipped), msg("a style of your own is a file whose name ends in .yaml")
        raise refusal(msg("unknown style '{name}'", name=name.text[:40]), name.position, *hints)
    return _built_in(name.text)


@cache
def _built_in(name: str) -> Mapping:
    return read_tree(TEMPLATES / "styles" / f"{name}.yaml")


def _style(fields: dict[str, Node]) -> Style:
    def word(key: str, *choices: str) -> str:
        return fields[key].scalar().choice(verbatim(key.rpartition(".")[2]), choices)

    def place(key: str) -> Place:
        return Place(*word(key, *_PLACES, "none").split())

    errors = Errors()
    margins = []
    for side in GROUPS["margins"]:
        with errors.collecting():
            margins.append(_length(fields[f"margins.{side}"], 1.5, 10))
    errors.raise_any()
    parts = fields["parts"].sequence().items if "parts" in fields else None
    return Style(
        page=Page(*_paper(fields["paper"]), *margins),
        font=fields["font"].scalar().parsed(_font),
        font_size=_number(fields["font_size"], 8, 16),
        spacing=_number(fields["spacing"], 1, 3),
        first_indent=_length(fields["indent"], 0, 3),
        heading_align=cast(Alignment, word("heading.align", "left", "center")),
        heading_lines=fields["heading.lines"].scalar().whole_number(1, 2),
        heading_size=_number(fields["heading.size"], 8, 24),
        heading_capitals=fields["heading.capitals"].scalar().flag(),
        caption_align=cast(Alignment, word("caption.align", "left", "center")),
        caption_bold=fields["caption.bold"].scalar().flag(),
        caption_mark=word("caption.mark", "", ".", ":"),
        roman=word("numbering", "arabic", "roman") == "roman",
        number_at=place("page_number.at"),
        number_on_first=place("page_number.on_first"),
        first_page=fields["page_number.start"].scalar().whole_number(1, 9999),
        header=fields["header"].scalar().flag(),
        parts=None if parts is None else tuple(part.scalar().choice(msg("part"), PARTS) for part in parts),
    )


def _paper(node: Node) -> tuple[float, float]:
    if isinstance(node, Scalar):
        width, height = _PAPERS[node.choice(msg("paper"), _PAPERS)]
        return width * _POINTS["mm"], height * _POINTS["mm"]
    sides = [_length(side, 10, 45) for side in node.sequence().items]
    if len(sides) != 2 or sides[0] > sides[1]:
        raise refusal(msg("expected an upright sheet's width and height: [21 cm, 33 cm]"), node.position)
    return sides[0], sides[1]


def _font(name: str) -> str:
    if not re.fullmatch(r"\w[\w .-]{0,50}", name):
        raise Fault(msg("expected the name of a font, such as Arial"))
    return name


def _number(node: Node, least: float, most: float) -> float:
    match = re.fullmatch(r"([0-9]{1,2}([.,][0-9]{1,2})?) ?(pt)?", node.scalar().text)
    if not (match and least <= (number := float(match[1].replace(",", "."))) <= most):
        raise refusal(msg("expected a number from {least} to {most}", least=least, most=most), node.position)
    return number


def _length(node: Node, least: float, most: float) -> float:
    """Gives a length in points, within bounds that are in cm."""
    points = node.scalar().parsed(read_length)
    if not least - 1e-6 <= points / _POINTS["cm"] <= most + 1e-6:
        raise refusal(
            msg("expected a length from {least} cm to {most} cm", least=least, most=most), node.position
        )
    return points


def read_length(text: str) -> float:
    """Gives a length on paper."""
    match = re.fullmatch(r"([0-9]{1,4}(?:[.,][0-9]{1,3})?) ?(pt|mm|cm|in)", text.strip())
    if not match:
        raise Fault(msg("expected a length in cm, mm, in or pt, such as 3 cm"))
    return float(match[1].replace(",", ".")) * _POINTS[match[2]]
