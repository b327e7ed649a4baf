"""A section through the ground: its layers, water and footing, beside its stresses."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any

from geodoc.document import blocks as b
from geodoc.document.blocks import Inlines
from geodoc.figures import canvas, marks, soils
from geodoc.figures.footing_shape import FootingShape
from geodoc.figures.labels import label

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_LINE = 0.165  # inches, for a line of a layer's label
_MARGINS = 0.9  # inches, above and below the ground
_LEAST_HEIGHT, _MOST_HEIGHT = 3.2, 7.5
_EDGE: dict[str, Any] = {"facecolor": "none", "edgecolor": "black", "linewidth": 0.6}
_SKY = 0.09  # of the profile's depth
_COLUMN_END = 0.5  # where the ground's drawing ends and its labels start, across the left panel


@dataclass(frozen=True)
class Layer:
    bottom: float
    kind: str | None
    title: Inlines
    data: list[Inlines]


@dataclass(frozen=True)
class Footing:
    shape: FootingShape
    depth: float
    width_label: Inlines
    depth_label: Inlines


@dataclass(frozen=True)
class Profile:
    layers: list[Layer]
    stresses: Sequence[tuple[Inlines, list[tuple[float, float]]]]  # each with its (depth, stress) points
    water: float | None
    footing: Footing | None
    depth_axis: Inlines
    stress_axis: Inlines
    water_label: Inlines


def draw(profile: Profile, file_format: str) -> bytes:
    captions = [_title(layer, 3) + _data(layer) for layer in profile.layers]
    height = min(max(_height_for(captions), _LEAST_HEIGHT), _MOST_HEIGHT)
    if _height_for(captions) > height:  # the table of soil data has the rest
        captions = [_title(layer, 1) for layer in profile.layers]
    return canvas.render(partial(_paint, profile, captions), height, file_format)


def _title(layer: Layer, most_lines: int) -> list[str]:
    lines = textwrap.wrap(b.text_of(layer.title), 27, max_lines=most_lines, placeholder=" …")
    return [label((b.Text(line),)) for line in lines]


def _data(layer: Layer) -> list[str]:
    items = [label(item) for item in layer.data]
    return ["; ".join(items[start : start + 2]) for start in range(0, len(items), 2)]


def _height_for(captions: list[list[str]]) -> float:
    return _MARGINS + _LINE * sum(len(lines) + 0.6 for lines in captions) * (1 + _SKY)


def _paint(profile: Profile, captions: list[list[str]], figure: Figure) -> None:
    panels = figure.subplots(
        1,
        1 + bool(profile.stresses),
        sharey=True,
        squeeze=False,
        width_ratios=[2.9, 1][: 1 + bool(profile.stresses)],
    )[0]
    section, depth = panels[0], profile.layers[-1].bottom
    section.set(xlim=(0, 1), ylim=(depth, -_SKY * depth), xticks=[], ylabel=label(profile.depth_axis))
    section.spines[["top", "right", "bottom"]].set_visible(False)
    section.spines["left"].set_bounds(0, depth)
    section.set_yticks([tick for tick in section.get_yticks() if 0 <= tick <= depth])
    line_height = _LINE * depth * (1 + _SKY) / (figure.get_figheight() - _MARGINS)
    _layers(section, profile.layers, captions, line_height)
    if profile.water is not None and profile.water <= depth:
        marks.water_table(section, (0, _COLUMN_END), profile.water, _COLUMN_END - 0.125, profile.water_label)
    canvas.use_decimal_commas(section)
    if profile.stresses:
        _stresses(panels[1], profile)
    if profile.footing:
        canvas.lay_out(figure)  # settles the panel's proportions
        _footing(section, profile.footing, depth)


def _layers(axes: Axes, layers: list[Layer], captions: list[list[str]], line_height: float) -> None:
    tops = [0.0, *(layer.bottom for layer in layers)]
    middles = [(top + layer.bottom) / 2 for top, layer in zip(tops, layers, strict=False)]
    heights = [(len(lines) + 0.6) * line_height for lines in captions]
    has_room = sum(heights) <= tops[-1] * 1.01
    for index, place in enumerate(_spread(middles, heights, tops[-1])):
        look = soils.look(layers[index].kind, index)
        axes.fill_between([0, _COLUMN_END], tops[index], tops[index + 1], **look)
        axes.fill_between([0, _COLUMN_END], tops[index], tops[index + 1], clip_on=False, **_EDGE)
        if has_room:
            leader = [_COLUMN_END, _COLUMN_END + 0.05]
            axes.plot(leader, [middles[index], place], color="black", linewidth=0.5)
            text = "\n".join(captions[index])
            axes.text(
                leader[1] + 0.008,
                place,
                text,
                va="center",
                size=marks.SMALL,
                linespacing=1.05,
                in_layout=False,
            )


def _spread(middles: list[float], heights: list[float], depth: float) -> list[float]:
    """Puts each label as near to its layer's middle as the others allow."""
    places, edge = [], 0.0
    for middle, height in zip(middles, heights, strict=True):
        places.append(max(middle, edge + height / 2))
        edge = places[-1] + height / 2
    edge = depth
    for index in reversed(range(len(places))):
        places[index] = min(places[index], edge - heights[index] / 2)
        edge = places[index] - heights[index] / 2
    return places


def _footing(axes: Axes, footing: Footing, depth: float) -> None:
    """It is to scale, unless that would make it too wide or too narrow for the column of soil."""
    shape, base, middle = footing.shape, footing.depth, _COLUMN_END / 2
    across = axes.bbox.height / axes.bbox.width / (depth * (1 + _SKY))  # of the panel, for a unit of length
    half = min(max(across * shape.width / 2, 0.04), 0.17)
    scale = half / (across * shape.width / 2)
    slab, top = min(scale * shape.thickness, 0.6 * base or shape.thickness), base + _SKY * depth / 2
    drawn = FootingShape(
        2 * half, slab, 2 * half * shape.column / shape.width, min(max(shape.top, slab), top)
    )
    axes.fill(*zip(*((middle + x, base - y) for x, y in drawn.outline), strict=True), **marks.CONCRETE)

    below, beside = min(base + 0.025 * depth, depth), middle - half - 0.04
    marks.dimension(axes, (middle - half, below), (middle + half, below))
    marks.note(axes, footing.width_label, (middle, below), (0, -4), ha="center", va="top")
    marks.dimension(axes, (beside, 0), (beside, base))
    axes.plot([beside - 0.015, middle - half], [base, base], color="black", linewidth=0.4)
    if base > depth / 4:
        marks.note(
            axes, footing.depth_label, (beside, base / 2), (-4, 0), ha="right", va="center", rotation=90
        )
    else:  # too short a line to write along
        marks.note(axes, footing.depth_label, (0, 0), (1, 4), va="bottom")


def _stresses(axes: Axes, profile: Profile) -> None:
    for index, (name, points) in enumerate(profile.stresses):
        depths, stresses = zip((0, 0), *points, strict=True)
        style = {
            "color": canvas.COLOURS[index],
            "linestyle": canvas.DASHES[index],
            "marker": canvas.MARKERS[index],
        }
        axes.plot(stresses, depths, label=label(name), markersize=3, clip_on=False, **style)  # type: ignore[arg-type]
    axes.set_xlim(left=0)
    axes.spines["top"].set_position(("data", 0))
    axes.spines[["left", "right"]].set_bounds(0, profile.layers[-1].bottom)
    axes.xaxis.tick_top()
    axes.xaxis.set_label_position("top")
    axes.set_xlabel(label(profile.stress_axis))
    axes.locator_params(axis="x", nbins=4)
    axes.grid(axis="y")
    axes.legend(
        loc="upper right",
        bbox_to_anchor=(1, 1 / (1 + _SKY)),
        fontsize=marks.SMALL,
        handletextpad=0.4,
        borderaxespad=0.1,
    )
    canvas.use_decimal_commas(axes)
