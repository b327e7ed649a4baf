"""Printed mathematics as one WeasyPrint image for each formula, which paints itself as real text.

WeasyPrint's time goes with the number of boxes, and `math_spans` takes two for each run of text. This leans
on what WeasyPrint does not document, so `weasy` falls back on those spans if it fails.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Any

from geodoc.document import glyphs
from geodoc.document.boxes import Box, Run, box, room_around
from geodoc.document.math import Math

_SLIM = 0.1  # em: a height that never makes a line taller. What is painted may reach beyond it


@dataclass
class Painter:
    images: dict[str, Any] = field(default_factory=dict)  # by URL, for WeasyPrint's cache
    fonts: set[str] = field(default_factory=set)
    has_painted: bool = False
    _markup: dict[Math, str] = field(default_factory=dict)
    _texts: dict[tuple[str, str, float], Any] = field(default_factory=dict)

    def markup(self, node: Math) -> str:
        if known := self._markup.get(node):
            return known
        set_in, url = box(node), f"geodoc:math-{len(self._markup)}"
        above, below = room_around(set_in) or (_SLIM, 0)
        self.images[url] = _Formula(self, set_in, above, below)
        self.fonts |= {mark.font for mark in set_in.marks if isinstance(mark, Run)}
        style = f' style="vertical-align:{-below:.3f}em"' if below else ""
        return self._markup.setdefault(node, f'<embed class="math"{style} src="{url}">')

    @property
    def was_passed_over(self) -> bool:
        """WeasyPrint would leave out, in silence, an image that it did not take from the cache."""
        return bool(self._markup) and not self.has_painted

    def shaped(self, run: Run, style: Any) -> Any:
        """Gives a run as Pango has set it, once for all the places where it stands."""
        from weasyprint.text.line_break import create_layout

        key = run.text, run.font, style["font_size"] * run.size
        if key not in self._texts:
            own = style.copy()
            own["font_size"] = key[2]
            if run.font == glyphs.ITALIC:
                own["font_style"] = "italic"
            elif run.font in glyphs.LARGE:
                own["font_family"] = (f"geodoc-{run.font}",)
            layout = create_layout(run.text, own, None, None, 0)
            self._texts[key] = SimpleNamespace(text=run.text, style=own, pango_layout=layout)
        return self._texts[key]


@dataclass(frozen=True)
class _Formula:
    """It has the two methods of WeasyPrint's own images."""

    painter: Painter
    set_in: Box
    above: float
    below: float

    def get_intrinsic_size(self, resolution: float, em: float) -> tuple[float, float, None]:
        return round(self.set_in.width, 3) * em, (self.above + self.below) * em, None

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        from weasyprint.draw.text import draw_first_line
        from weasyprint.matrix import Matrix

        em, marks = style["font_size"], self.set_in.marks
        stream.set_color(style["color"])
        stream.begin_text()
        for run in (mark for mark in marks if isinstance(mark, Run)):
            place = Matrix(d=-1, e=run.x * em, f=(self.above - run.y) * em)
            draw_first_line(stream, self.painter.shaped(run, style), "clip", "none", place)
        stream.end_text()
        for rule in (mark for mark in marks if not isinstance(mark, Run)):
            top = self.above - rule.y - rule.height
            stream.rectangle(rule.x * em, top * em, rule.width * em, rule.height * em)
            stream.fill()
        self.painter.has_painted = True
