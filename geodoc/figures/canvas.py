"""What every drawing shares: its type, its decimal commas and its file."""

from __future__ import annotations

import io
import warnings
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

WIDTH = 5.5  # inches: that of the text
FONT_SIZE = 10
DPI = 400
_POINTS = 72  # in an inch

# Reports are often photocopied, so lines differ in dash and marker as well as in colour.
COLOURS = ("#1f3f77", "#a8341f", "#2c6b3c", "#6b4a8c", "#8a6a12", "#333333")
DASHES = ("-", "--", "-.", ":")
MARKERS = "os^Dv<>pPXh*"

_STYLE = {
    "font.family": ["STIXGeneral", "DejaVu Serif"],
    "font.size": FONT_SIZE,
    "mathtext.fontset": "stix",
    "axes.linewidth": 0.7,
    "grid.color": "#d5d5d5",
    "grid.linewidth": 0.5,
    "hatch.linewidth": 0.35,
    "lines.linewidth": 1.1,
    "lines.markersize": 4.5,
    "legend.frameon": False,
    "svg.hashsalt": "geodoc",  # the same project gives the same file
}


def render(paint: Callable[[Figure], None], height: float, file_format: str) -> bytes:
    import matplotlib.style
    from matplotlib.figure import Figure

    # "default" shuts out the user's own matplotlibrc.
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        figure = Figure(figsize=(WIDTH, height), layout="constrained")
        paint(figure)
        return _as_svg(figure) if file_format == "svg" else _as_png(figure)


def warm_up() -> None:
    """Loads matplotlib, its fonts and its reader of formulas, which takes longer than most drawings."""

    def paint(figure: Figure) -> None:
        figure.subplots().set_xlabel(r"$\mathit{x}_{\mathrm{0}}$")

    render(paint, 1, "svg")


def _as_png(figure: Figure) -> bytes:
    file = io.BytesIO()
    figure.savefig(file, format="png", dpi=DPI, metadata={"Software": None})
    return file.getvalue()


def _as_svg(figure: Figure) -> bytes:
    """`savefig` would measure the labels twice, and parse each formula anew for every figure."""
    from matplotlib.backends.backend_svg import FigureCanvasSVG, RendererSVG
    from matplotlib.textpath import text_to_path

    file, unsigned = io.StringIO(), dict.fromkeys(["Creator", "Date", "Format", "Type"])
    width, height = figure.get_size_inches() * _POINTS
    renderer: Any = RendererSVG(width, height, file, metadata=unsigned)  # type: ignore[no-untyped-call]
    renderer._text2path = text_to_path  # it is private; if it is renamed, only time is lost
    vars(FigureCanvasSVG(figure))["get_renderer"] = lambda: renderer
    figure.set_dpi(_POINTS)
    figure.draw(renderer)
    renderer.finalize()
    return file.getvalue().encode()


def lay_out(figure: Figure) -> None:
    """Makes room for the labels round the axes."""
    if engine := figure.get_layout_engine():
        engine.execute(figure)


def use_decimal_commas(axes: Axes) -> None:
    from matplotlib.ticker import Formatter

    class Commas(Formatter):
        def __call__(self, x: float, pos: int | None = None) -> str:
            return tick_labels([x])[0]

        def format_ticks(self, values: list[float]) -> list[str]:
            return tick_labels(values)

    axes.xaxis.set_major_formatter(Commas())
    axes.yaxis.set_major_formatter(Commas())


def tick_labels(ticks: Sequence[float], slack: float = 0) -> list[str]:
    """All take the decimals that any of them needs: a tick at 3,25 never reads 3,2."""
    slack = slack or 1e-6 * min((abs(b - a) for a, b in pairwise(ticks)), default=1)
    exact = (n for n in range(30) if all(abs(round(float(tick), n) - tick) <= slack for tick in ticks))
    decimals = next(exact, 30)
    return [f"{tick:z.{decimals}f}".replace(".", ",").replace("-", "−") for tick in ticks]
