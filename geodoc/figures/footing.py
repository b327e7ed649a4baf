"""A footing in section, to scale, with its loads and water table. The origin is the middle of its base."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from geodoc.document.blocks import Inlines
from geodoc.figures import canvas, marks, soils
from geodoc.figures.footing_shape import FootingShape
from geodoc.figures.marks import Point
from geodoc.figures.soils import Stratum

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_ARROW = 0.45  # the length of a load's, as a share of the footing's size
_LABEL = 0.22  # inches, for the words over it
_HEIGHT = 2.4  # inches


@dataclass(frozen=True)
class Footing:
    """Lengths are in metres and angles in radians. `labels` says what is drawn, under the method's names."""

    shape: FootingShape
    depth: float | None
    strata: list[Stratum]
    lever: float  # the height of the horizontal load
    eccentricity: float
    water: float | None
    slope: float
    tilt: float
    labels: dict[str, Inlines]
    aside: list[Inlines]  # what acts across the page

    @property
    def size(self) -> float:
        """Gives the length by which arrows and gaps are measured."""
        return max(self.shape.width / 2, self.shape.top)

    def turned(self, x: float, y: float) -> Point:
        cos, sin = math.cos(self.tilt), math.sin(self.tilt)
        return x * cos - y * sin, x * sin + y * cos


def draw(footing: Footing, file_format: str) -> bytes:
    return canvas.render(partial(_paint, footing), _HEIGHT, file_format)


def _paint(footing: Footing, figure: Figure) -> None:
    axes, size, half = figure.add_axes((0, 0, 1, 1)), footing.size, footing.shape.width / 2
    figure.set_layout_engine(None)
    bottom = -0.42 * size - half * math.sin(footing.tilt)
    if (
        footing.water is not None
        and footing.depth is not None
        and footing.water - footing.depth < footing.shape.width
    ):
        bottom = min(bottom, footing.depth - footing.water - 0.12 * size)
    tail = footing.shape.top + _ARROW * size
    top = max(footing.shape.top + 0.62 * size, bottom + (tail - bottom) / (1 - _LABEL / _HEIGHT))
    reach = max((top - bottom) * canvas.WIDTH / _HEIGHT / 2, half + 1.5 * size)
    axes.set(xlim=(-reach, reach), ylim=(bottom, top), aspect="equal")
    axes.set_axis_off()
    _ground(axes, footing, 0.92 * reach, bottom)

    outline = [footing.turned(x, y) for x, y in footing.shape.outline]
    axes.fill(*zip(*outline, strict=True), **marks.CONCRETE)
    _dimensions(axes, footing)
    _loads(axes, footing)
    for line, words in enumerate(footing.aside):
        marks.note(axes, words, (-0.92 * reach, top), (0, -4 - 12 * line), va="top")


def _ground(axes: Axes, footing: Footing, reach: float, bottom: float) -> None:
    level, crest = footing.depth or 0.0, footing.shape.width / 2
    fall = min((reach - crest) * math.tan(footing.slope), level - bottom)
    toe = crest + fall / math.tan(footing.slope) if footing.slope else reach
    xs, ys = [-reach, crest, toe], [level, level, level - fall]
    for index, stratum in enumerate(footing.strata):
        upper, lower = (max(level - depth, bottom) for depth in (stratum.top, stratum.bottom))
        if upper > lower:
            across = np.unique(
                [*xs, *np.interp([lower, upper], ys[:0:-1], xs[:0:-1])]
            )  # with where it crops out
            surface = np.clip(np.interp(across, xs, ys), lower, upper)
            axes.fill_between(across, lower, surface, **soils.look(stratum.kind, index))
    axes.plot(xs, ys, color="black", linewidth=0.9)
    if footing.slope:
        run = 0.45 * (reach - crest)
        axes.plot([crest, crest + run], [level, level], color="black", linewidth=0.5, linestyle=":")
        marks.note(axes, footing.labels["beta"], (crest + run, level), (3, 0), va="center")
    if footing.water is not None and footing.depth is not None:
        if level - footing.water > bottom:
            end = min(toe, crest + footing.water / math.tan(footing.slope)) if footing.slope else reach
            marks.water_table(
                axes, (-reach, end), level - footing.water, -0.96 * reach, footing.labels["water"]
            )
        else:  # deeper than the drawing, and than it matters
            marks.note(axes, footing.labels["water_table"], (-reach, bottom), (4, 5), color=canvas.COLOURS[0])


def _dimensions(axes: Axes, footing: Footing) -> None:
    labels, half, gap = footing.labels, footing.shape.width / 2, 0.1 * footing.size
    marks.dimension(axes, footing.turned(-half, -gap), footing.turned(half, -gap))
    marks.note(axes, labels["B"], footing.turned(0, -gap), (0, -5), ha="center", va="top")
    if footing.depth:
        x = -half - 2 * gap if footing.slope else half + 2 * gap
        marks.dimension(axes, (x, 0), (x, footing.depth))
        axes.plot(
            [math.copysign(half, x), x + math.copysign(gap / 2, x)], [0, 0], color="black", linewidth=0.4
        )
        side = {"ha": "right" if footing.slope else "left", "va": "center"}
        marks.note(axes, labels["Df"], (x, footing.depth / 2), (math.copysign(5, x), 0), **side)
    if footing.tilt:
        corner = footing.turned(-half, 0)
        axes.plot([corner[0], half + 3 * gap], [corner[1]] * 2, color="black", linewidth=0.5, linestyle=":")
        marks.note(axes, labels["eta"], (half + 3 * gap, corner[1]), (3, 0), va="center")


def _loads(axes: Axes, footing: Footing) -> None:
    labels, length, stem = footing.labels, _ARROW * footing.size, footing.shape.column / 2
    if "V" in labels:
        x = footing.eccentricity
        tail = footing.turned(x, footing.shape.top + length)
        marks.arrow(
            axes, tail, footing.turned(x, footing.shape.top if x <= stem else footing.shape.thickness)
        )
        marks.note(axes, labels["V"], tail, (0, 3), ha="center", va="bottom")
        if x:
            axis = (footing.turned(0, 0), footing.turned(0, footing.shape.top + 0.7 * length))
            axes.plot(*zip(*axis, strict=True), color="black", linewidth=0.5, linestyle="-.", zorder=4)
            marks.note(
                axes, labels["e_B"], footing.turned(x, footing.shape.top + length / 2), (6, 0), va="center"
            )
    if "M" in labels:
        left, right = (
            footing.turned(side * 0.55 * length, footing.shape.top + 0.2 * length) for side in (-1, 1)
        )
        marks.arrow(axes, left, right, connectionstyle="arc3,rad=-0.8")
        marks.note(axes, labels["M"], right, (6, 4))
    if "H" in labels:
        edge = -stem if footing.lever > footing.shape.thickness else -footing.shape.width / 2
        tail = footing.turned(edge - 1.2 * length, footing.lever)
        marks.arrow(axes, tail, footing.turned(edge, footing.lever))
        marks.note(axes, labels["H"], tail, (-3, 2), ha="right", va="bottom" if footing.lever else "top")
