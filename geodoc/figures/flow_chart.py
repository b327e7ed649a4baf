"""A flow chart in the shapes that theses use: terminals, data, steps and decisions."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any, Literal

from geodoc.document import blocks as b
from geodoc.document.blocks import Inline, Inlines
from geodoc.figures import canvas, flow_layout
from geodoc.figures.flow_layout import Link, Slot
from geodoc.figures.labels import label
from geodoc.figures.marks import Point
from geodoc.figures.sketches.geometry import arc, box, moved

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_FONT_SIZE, _LINE = 8.5, 0.135  # pt, and inches
_LETTERS, _MOST_LINES = 19, 6  # in a line, and in a shape
_WIDTH, _SLANT, _MARGIN = 1.2, 0.06, 0.04  # inches


@dataclass(frozen=True)
class Node:
    shape: Literal["terminal", "data", "step", "decision"]
    words: Inlines


@dataclass(frozen=True)
class Loop:
    decision: str
    back_to: str
    remedy: Inlines  # what is changed before the next try


@dataclass(frozen=True)
class FlowChart:
    nodes: dict[str, Node]
    arrows: list[tuple[str, str]]  # each from one node's key to another's
    loops: list[Loop]
    yes: Inlines
    no: Inlines


def draw(chart: FlowChart, file_format: str) -> bytes:
    return canvas.render(partial(_paint, chart), 1, file_format)


def _paint(chart: FlowChart, figure: Figure) -> None:
    """One unit is an inch. A chart that outgrows the page is reduced when it is placed."""
    slots = {key: _slot(node) for key, node in chart.nodes.items()}
    arrows = [(slots[source], slots[target]) for source, target in chart.arrows]
    loops = [(slots[loop.back_to], slots[loop.decision]) for loop in chart.loops]
    links = flow_layout.lay_out(list(slots.values()), arrows, loops)

    figure.set_layout_engine(None)
    axes = figure.add_axes((0, 0, 1, 1))
    axes.set_axis_off()
    for net in dict.fromkeys(link.net for link in links):
        _net(axes, [link for link in links if link.net == net])
    for key, node in chart.nodes.items():
        slot = slots[key]
        outline = moved(_outline(node, slot.width / 2, slot.height / 2), slot.x, slot.y)
        axes.fill(*zip(*outline, strict=True), facecolor="white", edgecolor="black", linewidth=0.8, zorder=3)
        _write(axes, "\n".join(_lines(node)), (slot.x, slot.y), ha="center", va="center")
    for loop in chart.loops:
        slot = slots[loop.decision]
        _write(
            axes,
            label(chart.yes),
            (slot.x - 0.08, slot.y + slot.height / 2 + 0.04),
            ha="right",
            size=8,
            va="center",
        )
        lane = slot.x + slot.width / 2 + slot.extra
        _write(axes, label(chart.no), (lane - 0.05, slot.y - 0.02), ha="right", va="bottom", size=8)
        _write(axes, label(loop.remedy), (lane, slot.y + 0.04), ha="right", va="top", size=8)

    left, right = axes.dataLim.x0 - _MARGIN, axes.dataLim.x1 + _MARGIN
    bottom = max(slot.y + slot.height / 2 for slot in slots.values()) + _MARGIN
    axes.set(xlim=(left, right), ylim=(bottom, -_MARGIN))
    figure.set_size_inches(right - left, bottom + _MARGIN)


def _slot(node: Node) -> Slot:
    text = _LINE * len(_lines(node))
    if node.shape == "terminal":
        return Slot(0.8, text + 0.12, gathers=True)
    if node.shape == "decision":
        return Slot(_WIDTH, text + 0.32, gathers=True)
    return Slot(_WIDTH, text + 0.12)


def _outline(node: Node, x: float, y: float) -> list[Point]:
    """Gives its corners from its middle, where `x` and `y` are half its width and height."""
    match node.shape:
        case "terminal":
            return [*arc((x - y, 0), y, -90, 90), *arc((y - x, 0), y, 90, 270)]
        case "data":
            return [(_SLANT * 2 - x, -y), (x, -y), (x - _SLANT * 2, y), (-x, y)]
        case "decision":
            return [(0, -y), (x, 0), (0, y), (-x, 0)]
    return box(-x, -y, x, y)


def _net(axes: Axes, links: list[Link]) -> None:
    """A white edge breaks the lines that it crosses, so that a crossing is not read as a junction."""
    for colour, width in (("white", 3.5), ("black", 0.8)):
        for link in links:
            axes.plot(*zip(*link.path, strict=True), color=colour, linewidth=width, solid_capstyle="butt")
    for link in links:
        if link.is_loop and link.upper.width:
            x, y = link.path[0]
            axes.fill(
                [x, x + 0.08, x + 0.08], [y, y - 0.027, y + 0.027], color="black", linewidth=0, zorder=4
            )
        elif link.lower.width and not link.is_loop:
            x, y = link.path[-1]
            axes.fill(
                [x, x - 0.027, x + 0.027], [y, y - 0.08, y - 0.08], color="black", linewidth=0, zorder=4
            )


def _write(axes: Axes, text: str, at: Point, **style: Any) -> None:
    axes.text(*at, text, **{"size": _FONT_SIZE, "linespacing": 1.1, "zorder": 4, **style})


def _lines(node: Node) -> list[str]:
    """Wraps its words, and cuts short what will not fit."""
    letters = {"decision": 10, "data": _LETTERS - 2}.get(node.shape, _LETTERS)
    lines: list[Inlines] = []
    for word in _words(node.words, letters):
        if lines and len(b.text_of(lines[-1]) + b.text_of(word).rstrip()) <= letters:
            lines[-1] += word
        else:
            lines.append(word)
    texts = [label(line).rstrip() for line in lines]
    return texts if len(texts) <= _MOST_LINES else [*texts[: _MOST_LINES - 1], "…"]


def _words(inlines: Inlines, longest: int) -> list[Inlines]:
    """Splits after each space, and within a word that is longer than a line."""
    words: list[list[Inline]] = [[]]
    for inline in inlines:
        if isinstance(inline, b.InlineMath):
            words[-1].append(inline)
            continue
        for piece, space in re.findall(rf"([^ ]{{0,{longest}}})( *)", b.text_of((inline,))):
            is_italic = isinstance(inline, b.Styled) and inline.style == "italic" and piece
            words[-1] += [b.Styled("italic", (b.Text(piece),)) if is_italic else b.Text(piece), b.Text(space)]
            if space or len(piece) == longest:
                words.append([])
    return [tuple(word) for word in words if b.text_of(tuple(word))]
