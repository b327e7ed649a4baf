"""The web page for the workbench, in blocks, so that a browser need only take in those that have changed."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from hashlib import sha256

from geodoc.compose.text.library import Library
from geodoc.document import blocks as b
from geodoc.document.blocks import Document
from geodoc.document.flow import Leaf
from geodoc.writers import html
from geodoc.writers.markup import html_page
from geodoc.writers.web_markup import WebMarkup

_BODY = "<template></template>"
_STUB = re.compile(r'<template data-key="(\w+)"></template>')


@dataclass(frozen=True)
class LivePage:
    frame: str = ""  # the page around its body; or, if there is no outline, all of it
    outline: str = ""  # the body, with a stub for each block
    blocks: Mapping[str, str] = field(default_factory=dict)  # by the digest of each, which is its key
    traces: str = ""

    def whole(self) -> str:
        if not self.outline:
            return self.frame
        body = _STUB.sub(lambda stub: self.blocks[stub[1]], self.outline) + html.traces_element(self.traces)
        return self.frame.replace(_BODY, body)

    def changes_from(self, earlier: LivePage) -> dict[str, object] | None:
        """Gives what web/changing.js needs to turn that page into this one, if both are geodoc's own."""
        if not (self.outline and earlier.outline):
            return None
        blocks = {key: markup for key, markup in self.blocks.items() if key not in earlier.blocks}
        style = self._style if self._style != earlier._style else None
        return {"outline": self.outline, "blocks": blocks, "traces": self.traces, "style": style}

    @property
    def _style(self) -> str:
        return self.frame.partition("<style>")[2].partition("</style>")[0]


def write(document: Document, library: Library) -> LivePage:
    if html.is_the_projects_page(library):  # it may do anything with the body
        return LivePage(html.write(document, library).decode())
    markup = _Outline.of(document, html.image)
    outline, traces = markup.body(), markup.traces()
    fonts = html.fonts([outline, traces, *markup.kept.values()])
    frame = html_page(document, library, _BODY, "browser.css", fonts, html.script())
    return LivePage(frame, outline, markup.kept, traces)


@dataclass(frozen=True)
class _Outline(WebMarkup):
    """Writes the chapters and lists, and keeps each block apart. A block is one element."""

    kept: dict[str, str] = field(default_factory=dict)

    def cover(self, cover: b.Cover) -> str:
        return self._stub(super().cover(cover))

    def _leaf(self, block: Leaf) -> str:
        return self._stub(super()._leaf(block))

    def _paragraph(self, block: b.Paragraph, mark: str = "") -> str:
        """The one that opens an item has a mark, and does not pass through `_leaf`."""
        element = super()._paragraph(block, mark)
        return self._stub(element) if mark else element

    def _table(self, table: b.Table) -> str:
        return super()._table(replace(table, workings=None))  # rows that open would take most of the time

    def _stub(self, element: str) -> str:
        key = sha256(element.encode()).hexdigest()[:24]
        self.kept[key] = element.replace(">", f' data-key="{key}">', 1)
        return f'<template data-key="{key}"></template>'
