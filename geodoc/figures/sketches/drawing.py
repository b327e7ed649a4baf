"""From the name of a sketch's function, and its labels, to a file."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache, partial
from inspect import getmembers, isfunction
from typing import TYPE_CHECKING

from geodoc.figures import canvas
from geodoc.figures.sketches import consolidation, earthquakes, footings, piles, slopes, soil, walls
from geodoc.figures.sketches.pen import UNIT, Pen

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Labels = tuple[tuple[str, str], ...]  # each key with its mathtext

DRAWINGS: dict[str, Callable[[Pen], None]] = {
    name: function
    for topic in (soil, footings, piles, consolidation, slopes, walls, earthquakes)
    for name, function in getmembers(topic, isfunction)
    if function.__module__ == topic.__name__ and not name.startswith("_")
}
MARK = "sketch"  # the label of a matplotlib figure that holds one
_MARGIN = 0.6


@lru_cache(maxsize=256)
def draw(name: str, labels: Labels, file_format: str) -> bytes:
    return canvas.render(partial(paint, name, labels), 2, file_format)


def paint(name: str, labels: Labels, figure: Figure) -> None:
    """The figure becomes just as high as what is drawn."""
    figure.set_label(MARK)
    figure.set_layout_engine(None)
    axes = figure.add_axes((0, 0, 1, 1))
    axes.set_axis_off()
    pen = Pen(axes, dict(labels))
    DRAWINGS[name](pen)
    low, high = min(pen.levels) - _MARGIN, max(pen.levels) + _MARGIN
    axes.set(xlim=(0, canvas.WIDTH / UNIT), ylim=(low, high))
    figure.set_figheight((high - low) * UNIT)
