"""A document as HTML markup. The web page and the PDF differ only in their mathematics and figures."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from html import escape

from geodoc.compose.text.library import Library
from geodoc.diagnostics import Position
from geodoc.document import blocks as b
from geodoc.document.blocks import Block, Document, Inline, Inlines
from geodoc.document.boxes import width
from geodoc.document.breaking import CONTINUATION_INDENT
from geodoc.document.columns import entry_indents
from geodoc.document.flow import LONGEST_UNBROKEN_DISPLAY, Leaf, Placed, flow, opened
from geodoc.document.math import Math
from geodoc.document.numbering import item_marks
from geodoc.document.paging import Plan
from geodoc.project.text import read_text
from geodoc.writers.pictures import printed
from geodoc.writers.policy import digest_of, policy

_TAGS = {"italic": "em", "bold": "strong", "code": "code"}
_LONGEST_UNBROKEN_VALUE = 42  # characters


def html_page(
    document: Document, library: Library, body: str, stylesheet: str, fonts: str, script: str = ""
) -> str:
    sheets = [path for name in (stylesheet, "report.css") for path in library.paths(name)]
    sheets.sort(key=lambda path: (library.is_projects(str(path)), path.name != "report.css"))
    context = {
        "title": document.title,
        "author": document.author,
        "body": body,
        "css": "\n".join([fonts, *map(read_text, sheets)]).replace("</", "<\\/"),
        "script": script,
        "script_digest": digest_of(script),
        "policy": policy(script),
        "style": document.style,
        "continuation": CONTINUATION_INDENT,
    }
    return library.render("page.html.j2", context, Position("page.html.j2"))


@dataclass(frozen=True)
class Markup:
    document: Document
    math: Callable[[Math], str]
    image: Callable[[b.Picture, b.Figure | None], str]  # of a figure or a logo
    page_of: Callable[[b.Anchor], str] | None = None  # None where there are no pages
    depth: int = 0  # of the lists around
    plan: Plan = field(default_factory=Plan)
    placed: Mapping[Leaf, Placed] = field(default_factory=dict)

    def cover(self, cover: b.Cover) -> str:
        details = "".join(
            _row(("name", self.inlines(name)), ("equals", ":"), ("meaning", self.inlines(text)))
            for name, text in cover.details
        )
        logo = self.image(printed(cover.logo, self.document.style, 0), None) if cover.logo else ""
        return (
            f'<header class="cover">{logo}'
            f'<p class="kind">{self.inlines(cover.kind)}</p>'
            f'<p class="subject">{self.inlines(cover.title)}</p>'
            f'<table class="details">{details}</table>'
            f'<p class="foot">{"<br>".join(map(self.inlines, cover.foot))}</p></header>'
        )

    def chapter(self, chapter: b.Chapter) -> str:
        heading = ""
        if chapter.designation or chapter.title:
            designation = f"<span>{escape(chapter.designation)} </span>" if chapter.designation else ""
            heading = f"<h1>{designation}<span>{self._title(chapter.title)}</span></h1>"
        classes = _classes("chapter", front=chapter.is_front)
        return f"<section{classes}{_id(chapter.anchor)}>{heading}\n{self.blocks(chapter.blocks)}</section>"

    def blocks(self, blocks: list[Block]) -> str:
        whole = replace(self, placed={item.block: item for item in flow(blocks)})
        return whole._blocks(blocks) + self._floats(None)

    def inlines(self, inlines: Inlines) -> str:
        return "".join(map(self._inline, inlines))

    def _title(self, inlines: Inlines) -> str:
        return self.inlines(inlines)

    def _inline(self, inline: Inline) -> str:
        match inline:
            case b.Text(text):
                return escape(text, quote=False)
            case b.Styled(style, content):
                return f"<{_TAGS[style]}>{self.inlines(content)}</{_TAGS[style]}>"
            case b.InlineMath(math):
                return self.math(math)
            case b.Link(url, content):
                return f'<a href="{escape(url)}">{self.inlines(content)}</a>'
            case b.LineBreak():
                return "<br>"
            case b.Verdict(text, safe):
                return f'<strong class="verdict {"safe" if safe else "unsafe"}">{escape(text)}</strong>'
            case b.Reference(anchor=anchor):
                return f'<a href="#{anchor.id if anchor else ""}">{escape(inline.text)}</a>'

    def _blocks(self, blocks: list[Block]) -> str:
        return "\n".join(map(self._block, blocks))

    def _block(self, block: Block) -> str:
        match block:
            case b.ItemList(items, start):
                inner = replace(self, depth=self.depth + 1)
                listed = "\n".join(map(inner._item, item_marks(block, self.depth), items))
                return f"<ul>{listed}</ul>" if start is None else f'<ol start="{start}">{listed}</ol>'
            case b.Quotation(quoted):
                return f"<blockquote>{replace(self, depth=self.depth + 1)._blocks(quoted)}</blockquote>"
        return self._floats(block) + ("" if self.plan.has_floated(block) else self._leaf(block))

    def _floats(self, before: Leaf | None) -> str:
        figures = "".join(map(replace(self, depth=0)._figure, self.plan.floats.get(before, [])))
        return f'<div class="floats" style="--depth:{self.depth}">{figures}</div>' if figures else ""

    def _flags(self, block: Leaf, index: int = 0) -> dict[str, bool]:
        """Gives the classes by which a block keeps its distance, and its place on the page."""
        item = self.placed.get(block) if index == 0 else None
        return {
            "lead": bool(item and item.leads),
            "apart": bool(item and item.gap),
            "overleaf": (block, index) in self.plan.starts,
        }

    def _leaf(self, block: Leaf) -> str:
        match block:
            case b.Heading(level, content, anchor):
                tag, classes = f"h{min(level + 1, 6)}", _classes(**self._flags(block))
                number = f'<span class="number">{anchor.number} </span>' if anchor else ""
                return f"<{tag}{classes}{_id(anchor)}>{number}{self._title(content)}</{tag}>"
            case b.Paragraph():
                return self._paragraph(block)
            case b.Display():
                return self._display(block)
            case b.Definitions():
                return self._definitions(block)
            case b.Table():
                return self._table(block)
            case b.Figure():
                return self._figure(block)
            case b.Contents():
                return self._contents(block)

    def _paragraph(self, block: b.Paragraph, mark: str = "") -> str:
        classes = _classes(opening=block.is_opening, hanging=block.hanging, **self._flags(block))
        return f"<p{classes}>{mark}{self.inlines(block.content)}</p>"

    def _figure(self, figure: b.Figure) -> str:
        picture = printed(figure.image, self.document.style, self.depth, width=self.plan.widths.get(figure))
        words = f"<figcaption>{self._caption(figure.anchor, figure.caption)}</figcaption>"
        classes = _classes(**self._flags(figure))
        return f"<figure{classes}{_id(figure.anchor)}>{self.image(picture, figure)}{words}</figure>"

    def _item(self, mark: str, blocks: list[Block]) -> str:
        first, *rest = opened(blocks)
        assert isinstance(first, b.Paragraph)
        opening = self._floats(first) + self._paragraph(first, f'<span class="mark">{mark}</span>')
        return f"<li>{opening}\n{self._blocks(rest)}</li>"

    def _contents(self, contents: b.Contents) -> str:
        lines = []
        indents = entry_indents(contents, self.document.style)
        for index, (entry, (indent, own)) in enumerate(zip(contents.entries, indents, strict=True)):
            classes = _classes(f"level-{entry.level}", **self._flags(contents, index))
            start = indent + own
            label = (
                f'<span class="label" style="--label:{own:.1f}pt">{escape(entry.label)} </span>'
                if own
                else ""
            )
            page = f'<span class="page">{self.page_of(entry.anchor)}</span>' if self.page_of else ""
            lines.append(
                f'<p{classes} style="padding-left:{start:.1f}pt">'
                f'<a href="#{entry.anchor.id}">{label}<span class="text">{self.inlines(entry.content)}</span>'
                f"{page}</a></p>"
            )
        return f'<nav class="contents">{"".join(lines)}</nav>'

    def _display(self, display: b.Display) -> str:
        lines = []
        for index, line in enumerate(display.lines):
            tag = ""
            if display.anchor and index == 0:
                tag = f'<span class="tag">({display.anchor.number})</span>'
            elif display.verdict and line is display.lines[-1]:
                tag = f'<span class="outcome">→ {self._inline(display.verdict)}</span>'
            left = f'<span class="left">{self.math(line.left) if line.left else ""}</span>'
            flags = self._flags(display, index) if index else {}
            is_tagged = bool(display.anchor and tag)
            classes = _classes("line", line.role, continues=line.continues, tagged=is_tagged, **flags)
            lines.append(f'<div{classes}>{left}<span class="right">{self._right(line)}</span>{tag}</div>')
        left_width = max((width(line.left) for line in display.lines if line.left), default=0)
        classes = _classes("display", unbroken=len(lines) <= LONGEST_UNBROKEN_DISPLAY, **self._flags(display))
        return f'<div{classes}{_id(display.anchor)} style="--left:{left_width:.3f}em">{"".join(lines)}</div>'

    def _right(self, line: b.DisplayLine) -> str:
        return self.math(line.right)

    def _definitions(self, block: b.Definitions) -> str:
        rows, has_names = block.rows, block.has_names
        listed = "".join(
            _row(
                *([("name", self.inlines(name))] if has_names else []),
                ("symbol", self.math(symbol)),
                ("equals", "="),
                ("meaning", self.inlines(meaning)),
                classes=_classes(**self._flags(block, index)) if index else "",
            )
            for index, (name, symbol, meaning) in enumerate(rows)
        )
        is_short = has_names and all(
            len(b.text_of(meaning)) < _LONGEST_UNBROKEN_VALUE for *_, meaning in rows
        )
        return f"<table{_classes('definitions', short=is_short, **self._flags(block))}>{listed}</table>"

    def _table(self, table: b.Table) -> str:
        total = sum(table.widths)
        sizes = [(f' style="width:{own / total:.1%}"' if table.fills else "") for own in table.widths]
        titles = (f"<th{size}>{self.inlines(it)}</th>" for it, size in zip(table.header, sizes, strict=True))
        header = f'<tr class="titles">{"".join(titles)}</tr>'
        rows = "\n".join(f"<tr>{''.join(map(self._cell, table.alignments, row))}</tr>" for row in table.rows)
        caption = ""
        if table.anchor:
            more = (b.Text(f" ({self.document.words['continued']})"),) if table.continued else ()
            caption = f'<p class="caption">{self._caption(table.anchor, table.caption + more)}</p>'
            if self.page_of:
                words = f'<div class="continuation">{escape(self.document.continuation(table.anchor))}</div>'
                header = f'<tr><td class="above" colspan="{len(table.header)}">{words}</td></tr>{header}'
        kinds = {"landscape": table.landscape, "unbroken": table.unbroken, "fills": table.fills}
        classes = _classes("table", **kinds, judged=self._ends_in_verdicts(table), **self._flags(table))
        style = f"font-size:{table.font_size:.2f}pt;--cell-padding:{table.padding}em"
        grid = f'<table style="{style}"><thead>{header}</thead><tbody>{rows}</tbody></table>'
        return f"<div{classes}{_id(None if table.continued else table.anchor)}>{caption}{grid}</div>"

    def _ends_in_verdicts(self, table: b.Table) -> bool:
        last = (inline for row in table.rows for inline in b.unstyled(row[-1]))
        is_remark = b.text_of(table.header[-1]) == self.document.words["remark"]
        return is_remark or any(isinstance(inline, b.Verdict) for inline in last)

    def _cell(self, kind: str, content: Inlines) -> str:
        return f'<td class="{kind}">{self.inlines(content)}</td>'

    def _caption(self, anchor: b.Anchor, words: Inlines) -> str:
        return (
            f'<span class="label">{escape(self.document.caption_label(anchor))}</span> {self.inlines(words)}'
        )


def _row(*cells: tuple[str, str], classes: str = "") -> str:
    """Each cell is its class and its content."""
    return (
        f"<tr{classes}>" + "".join(f'<td class="{kind}">{content}</td>' for kind, content in cells) + "</tr>"
    )


def _id(anchor: b.Anchor | None) -> str:
    return f' id="{anchor.id}"' if anchor else ""


def _classes(*names: str, **optional: bool) -> str:
    chosen = [*names, *(name for name, applies in optional.items() if applies)]
    return f' class="{" ".join(chosen)}"' if chosen else ""
