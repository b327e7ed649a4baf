"""The report as a PDF, by Typst. This writes calls of the functions in page.typ.j2."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

from geodoc.compose.text.library import Library
from geodoc.diagnostics import Position
from geodoc.document import blocks as b
from geodoc.document.blocks import Document, Inline, Inlines
from geodoc.document.boxes import width
from geodoc.document.breaking import CONTINUATION_INDENT
from geodoc.document.columns import definition_widths, entry_indents
from geodoc.document.flow import Placed, flow, holds_on
from geodoc.document.heights import Ruler
from geodoc.document.paging import SPARE_ROOMS, Plan, plan_pages
from geodoc.resources import stix_font
from geodoc.writers.dating import source_date
from geodoc.writers.pictures import printed
from geodoc.writers.typst_math import placed, string

# A project cannot replace it: Typst is a programming language, and can fetch packages.
_TEMPLATE = "geodoc/page.typ.j2"
_OVERLONG_WORD = re.compile(r"\S{24}(?=\S{12})")  # Typst would let it run off the page
_OVERRUN = "geodoc: overrun"  # what the template says of a chapter that has more pages than its plan
_STYLES = {"italic": "emph", "bold": "strong", "code": "code"}


def write(document: Document, library: Library) -> bytes:
    """A plan that the text overruns would leave pages of a line or two, so it is given up."""
    for spare in SPARE_ROOMS:
        try:
            return _compiled(document, library, spare)
        except typst.TypstError as error:
            if _OVERRUN not in str(error):
                raise
    return _compiled(document, library, None)


def _compiled(document: Document, library: Library, spare: float | None) -> bytes:
    source, date = _Source(document, spare), source_date()
    body = list(source.whole())
    context = {
        "style": document.style,
        "title": string(document.title),
        "author": string(document.author) if document.author else "()",
        "date": "auto" if date else "none",
        "header": [string(text) for text in document.header or ()],
        "body": "\n".join([*(f"let {name}={call}" for call, name in source.lines.items()), *body]),
    }
    main = library.render(_TEMPLATE, context, Position(_TEMPLATE)).encode()
    with TemporaryDirectory(prefix="geodoc-") as folder:
        for name, content in {"main.typ": main, **source.files}.items():
            Path(folder, name).write_bytes(content)
        fonts = [stix_font("STIXGeneral").parent]
        return typst.compile(Path(folder, "main.typ"), font_paths=fonts, timestamp=date, pdf_tags=False)


class _Source:
    def __init__(self, document: Document, spare: float | None) -> None:
        self.document, self.style = document, document.style
        self.spare, self.plan = spare, Plan()
        self.files: dict[str, bytes] = {}
        self.labelled: Counter[str] = Counter()
        self.lines: dict[str, str] = {}  # the name of each
        self.table_count = 0

    def whole(self) -> Iterator[str]:
        if cover := self.document.cover:
            logo = self._image(cover.logo, 0) if cover.logo else "none"
            details = _array(cell for a, z in cover.details for cell in (_text(a), '":"', _text(z)))
            foot = "{" + ";linebreak();".join(["[]", *map(_text, cover.foot)]) + "}"
            yield _call("cover", logo, _text(cover.kind), _text(cover.title), details, foot)
        for is_front, chapters in groupby(self.document.chapters, lambda chapter: chapter.is_front):
            place = self.style.number_place(is_front)
            yield f'pages("{"i" if is_front else 1}", ("{place.edge}", {place.side}), {{'
            yield "" if is_front else f"counter(page).update({self.style.first_page})"
            for chapter in chapters:
                yield from self._chapter(chapter)
            yield "})"

    def _label(self, anchor: b.Anchor) -> str:
        """A project's template can print one table twice, but Typst wants each label once."""
        self.labelled[anchor.id] += 1
        return string(
            anchor.id if self.labelled[anchor.id] == 1 else f"{anchor.id}/{self.labelled[anchor.id]}"
        )

    def _chapter(self, chapter: b.Chapter) -> Iterator[str]:
        gap: Inlines = (b.Text(" "), b.LineBreak())[: self.style.heading_lines if chapter.title else 0]
        title = (b.Text(chapter.designation), *gap, *chapter.title) if chapter.designation else chapter.title
        yield _call("chapter", string(chapter.anchor.id), _text(title) if title else "none")
        if self.spare is not None:
            self.plan = plan_pages(chapter, Ruler(self.style, printed), self.spare)
        previous, ordered = None, list(self.plan.ordered(flow(chapter.blocks)))
        for is_turned, items in groupby(ordered, lambda item: item.is_turned):
            yield "page(..turned, {" if is_turned else ""
            for item in items:
                for index, call in enumerate(self._block(item, previous, int(bool(title)))):
                    if (item.block, index) in self.plan.starts:
                        yield "pagebreak(weak: true)"
                    elif item.gap and index == 0:
                        yield f"v({item.gap}*size, weak: true)"
                    yield call
                previous = item.block
                if self.plan.page_count and item is ordered[-1]:
                    yield _call(
                        "ends-within", string(chapter.anchor.id), self.plan.page_count, string(_OVERRUN)
                    )
            yield "})" if is_turned else ""

    def _block(self, item: Placed, previous: object, outer_levels: int) -> Iterator[str]:
        """Gives a call for each line or row before which the plan can start a page."""
        match block := item.block:
            case b.Heading(level, content, anchor):
                above = 0.3 if isinstance(previous, b.Heading | None) else 1.1
                name, number = (self._label(anchor), string(anchor.number)) if anchor else ("none", "none")
                yield _call("section", level + outer_levels, name, above, number, _text(content))
            case b.Paragraph(content, hanging=True):
                yield _call("entry", _text(content))
            case b.Paragraph(content):
                options = [f"mark: {string(item.mark)}"] if item.mark else []
                if item.leads:
                    options.append("leads: true")
                if block.is_opening and not item.depth:
                    options.append("opens: true")
                yield self._shared(_call("p", item.depth, _text(content), *options))
            case b.Display():
                yield from self._display(block, item)
            case b.Definitions(rows):
                widths = definition_widths(block, self.style, item.depth)
                for index, (words, symbol, meaning) in enumerate(rows):
                    is_last = index == len(rows) - 1
                    sticks = item.leads if is_last else holds_on(index, len(rows), whole_up_to=3)
                    gap = f"+h({widths[1] - width(symbol) * self.style.font_size:.2f}pt)"
                    cells = _lengths(widths), _text(words), placed(symbol) + gap, _text(meaning)
                    yield self._shared(_call("definition", max(item.depth, 1), is_last, sticks, *cells))
            case b.Table():
                yield self._table(block, item.depth)
            case b.Figure(caption, image, anchor):
                drawing = self._image(image, item.depth, self.plan.widths.get(block))
                title = self._caption(anchor, caption)
                yield _call("picture", item.depth, self._label(anchor), drawing, title)
            case b.Contents(_, entries):
                for entry, (indent, room) in zip(entries, entry_indents(block, self.style), strict=True):
                    place = string(entry.anchor.id), entry.level, f"{indent:.2f}pt", f"{room:.2f}pt"
                    yield _call("listed", *place, string(entry.label), _text(entry.content))

    def _display(self, display: b.Display, item: Placed) -> Iterator[str]:
        lines = display.lines
        left_width = f"{max((width(line.left) for line in lines if line.left), default=0):.3f}"
        for index, line in enumerate(lines):
            is_first, is_last, tag = index == 0, index == len(lines) - 1, "none"
            if display.anchor and is_first:
                tag = f"mark({self._label(display.anchor)}) + h(1fr) + {string(f'({display.anchor.number})')}"
            elif display.verdict and is_last:
                tag = f'h(0.6em) + "→ " + {_inline(display.verdict)}'
            sticks = item.leads if is_last else holds_on(index, len(lines))
            left = placed(line.left) if line.left else "none"
            right = (f"h({CONTINUATION_INDENT}em) + " if line.continues else "") + placed(line.right)
            yield self._shared(
                _call("line", max(item.depth, 1), is_first, is_last, sticks, left_width, left, right, tag)
            )

    def _shared(self, call: str) -> str:
        """Cases repeat most of their lines, which Typst then need read and keep only once."""
        return self.lines.setdefault(call, f"v{len(self.lines)}")

    def _table(self, table: b.Table, depth: int) -> str:
        title, above = "none", []
        if anchor := table.anchor:
            self.table_count += 1
            more = (b.Text(f" ({self.document.words['continued']})"),) if table.continued else ()
            title = "" if table.continued else f"mark({self._label(anchor)}) + "
            title += self._caption(anchor, table.caption + more)
            words = string(self.document.continuation(anchor))
            above = [_call("continuation", f'"table {self.table_count}"', len(table.header), words)]
        form = f"{table.font_size:.2f}pt", table.padding, _lengths(table.widths), _array(table.alignments)
        cells = _array(map(_text, table.header)), _array(_text(cell) for row in table.rows for cell in row)
        return _call("tabular", depth, table.unbroken, title, _array(above), *form, *cells)

    def _caption(self, anchor: b.Anchor, words: Inlines) -> str:
        return _call("caption", string(self.document.caption_label(anchor)), _text(words))

    def _image(self, image: b.Draw | b.Picture, depth: int, planned: float | None = None) -> str:
        picture = printed(image, self.style, depth, width=planned)
        self.files[name := f"{len(self.files)}.{picture.format}"] = picture.data
        return f'image("{name}", width: {picture.width:.2f}pt)'


def _text(inlines: Inlines) -> str:
    if len(inlines) == 1:
        return _inline(inlines[0])
    return f"{{[];{';'.join(map(_inline, inlines))}}}"


def _inline(inline: Inline) -> str:
    match inline:
        case b.Text(text):
            return string(_OVERLONG_WORD.sub("\\g<0>\N{ZERO WIDTH SPACE}", text))
        case b.Styled(style, content):
            return _call(_STYLES[style], _text(content))
        case b.InlineMath(math):
            return placed(math)
        case b.Link(url, content):
            return _call("link", string(url), _text(content))
        case b.LineBreak():
            return "linebreak()"
        case b.Verdict(text, safe):
            return _call("verdict", safe, string(text))
        case b.Reference(anchor=anchor):
            return _call("link", f"label({string(anchor.id if anchor else '')})", string(inline.text))


def _call(function: str, *arguments: object) -> str:
    return f"{function}({','.join(str(it).lower() if isinstance(it, bool) else str(it) for it in arguments)})"


def _array(items: Iterable[str]) -> str:
    return f"({''.join(f'{item},' for item in items)})"


def _lengths(points: Iterable[float]) -> str:
    return _array(f"{length:.2f}pt" for length in points)
