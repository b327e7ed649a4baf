"""What the web page has beyond the printed one: traced values, steps to tick, and rows that open."""

from __future__ import annotations

import json
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field, replace
from functools import cache, partial
from hashlib import sha256
from html import escape
from itertools import pairwise
from typing import Self

from geodoc.document import blocks as b
from geodoc.document import math as m
from geodoc.document.blocks import Document, Inlines
from geodoc.document.breaking import break_line, split_at_relations
from geodoc.writers.markup import Markup
from geodoc.writers.mathml import mathml

_PHONE_LINE = 13  # em that a screen of 360 px has right of the equals signs


class Marks:
    """Numbers what the page's symbols and numbers are about, for its script."""

    def __init__(self) -> None:
        self._numbers: dict[Hashable, int] = {}
        self._listed: list[Hashable] = []

    def attribute(self, about: Hashable) -> str:
        return "" if about is None else f' data-v="{self._number(about)}"'

    def script_data(self, document: Document, plain: Markup) -> str:
        """A trace is a list of places in `texts`, so that a long sweep names each symbol once.

        All that a case has found rests on all its inputs. The first such trace lists them; others name it.
        """
        texts, traces = {"": 0}, list[list[object]]()
        first_unsure: dict[int, tuple[int, object]] = {}  # by the id of its parents, which it keeps alive
        place = cache(lambda write, part: texts.setdefault(write(part), len(texts)) if part else 0)
        math, inlines = plain.math, plain.inlines
        for number, about in enumerate(self._listed):  # it grows by the parents that are not printed
            trace = document.trace(about)
            places = [place(math, trace.symbol), place(inlines, trace.meaning), place(inlines, trace.origin)]
            places += place(math, trace.formula), place(escape, trace.line)
            first = number
            if trace.is_unsure and trace.parents:
                first, _ = first_unsure.setdefault(id(trace.parents), (number, trace.parents))
            parents = list(map(self._number, trace.parents)) if first == number else first
            traces.append([*places, trace.amount, parents, int(trace.repeats), int(trace.is_unsure)])
            if trace.place:
                file, line, column = trace.place
                traces[-1] += [texts.setdefault(file, len(texts)), line, column]
        words = {key.removeprefix("web_"): it for key, it in document.words.items() if key.startswith("web_")}
        words["contents"] = document.words["title_contents"]
        data = {"project": document.project, "words": words, "texts": list(texts), "traces": traces}
        return json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")

    def _number(self, about: Hashable) -> int:
        if (number := self._numbers.setdefault(about, len(self._listed))) == len(self._listed):
            self._listed.append(about)
        return number


@dataclass(frozen=True)
class WebMarkup(Markup):
    marks: Marks = field(default_factory=Marks)
    in_a_row: bool = False

    @classmethod
    def of(cls, document: Document, image: Callable[[b.Picture, b.Figure | None], str]) -> Self:
        marks = Marks()
        return cls(document, partial(mathml, mark=marks.attribute), image, marks=marks)

    def body(self) -> str:
        cover = [self.cover(self.document.cover)] if self.document.cover else []
        return "\n".join([*cover, *map(self.chapter, self.document.chapters)])

    def traces(self) -> str:
        """Gives, as JSON, where each value of the body comes from. The body must be written first."""
        return self.marks.script_data(self.document, Markup(self.document, mathml, self.image))

    def _display(self, display: b.Display) -> str:
        """A tick is kept under the digest of what the step prints."""
        markup = super()._display(display)
        if not display.is_step:
            return markup
        printed = (math for chain in display.chains for math in (chain.left, *(p for _, p in chain.parts)))
        digest = sha256(" ".join(map(m.plain_text, printed)).encode()).hexdigest()[:16]
        return markup.replace("<div", f'<div data-step="{digest}"', 1)

    def _right(self, line: b.DisplayLine) -> str:
        """A browser cannot wrap mathematics, but on a phone it can wrap between these pieces."""
        members = [break_line(it, _PHONE_LINE, opens_up=False) for it in split_at_relations(line.right)]
        written = "".join(map(self.math, members[0]))
        for before, member in pairwise(members):
            # Half of a member beside another would read as an equation of its own.
            written += '<br class="narrow">' if len(before) > 1 or len(member) > 1 else ""
            written += "".join(map(self.math, member))
        return written

    def _figure(self, figure: b.Figure) -> str:
        """Drawing each row's figures would take longer than all the rest of the report."""
        if not self.in_a_row:
            return super()._figure(figure)
        caption, words = (
            self._caption(figure.anchor, figure.caption),
            escape(self.document.words["row_figure"]),
        )
        return f'<p class="aside" id="{figure.anchor.id}">{caption} {words}</p>'

    def _cell(self, kind: str, content: Inlines) -> str:
        about = next((inline.about for inline in b.unstyled(content) if isinstance(inline, b.Text)), None)
        return f'<td class="{kind}"{self.marks.attribute(about)}>{self.inlines(content)}</td>'

    def _table(self, table: b.Table) -> str:
        workings = table.workings() if table.workings and table.anchor and not table.continued else []
        ids = [f"{table.anchor.id}-row-{n}" for n, _ in enumerate(workings, 1)] if table.anchor else []
        rows = [[(b.Link(f"#{it}", row[0]),), *row[1:]] for it, row in zip(ids, table.rows, strict=False)]
        rows += table.rows[len(rows) :]
        markup = super()._table(replace(table, rows=rows))
        if not workings:
            return markup
        inner, words = replace(self, in_a_row=True), self.document.words
        opened = "\n".join(
            f"<details><summary>{self._untraced_inlines(working.title)}</summary>"
            f'<div class="working" id="{it}">{inner.blocks(working.blocks)}</div></details>'
            for it, working in zip(ids, workings, strict=True)
        )
        is_whole = len(workings) == len(table.rows)
        title = words["rows_all"] if is_whole else words["rows_first"].replace("…", str(len(workings)))
        return f'{markup}\n<details class="workings"><summary>{escape(title)}</summary>{opened}</details>'

    def _untraced_inlines(self, inlines: Inlines) -> str:
        return replace(self, math=mathml).inlines(inlines)
