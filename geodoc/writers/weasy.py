"""The report as a PDF, by WeasyPrint."""

from __future__ import annotations

import io
import re
import shutil
from collections.abc import Iterator
from contextlib import redirect_stderr, redirect_stdout, suppress
from dataclasses import replace
from html import escape
from typing import Any

from geodoc.compose.text.library import Library
from geodoc.diagnostics import MissingLibraryError
from geodoc.document import blocks as b
from geodoc.document import glyphs
from geodoc.document.blocks import Document
from geodoc.document.heights import Ruler
from geodoc.document.numbering import page_label
from geodoc.document.paging import SPARE_ROOMS, plan_pages
from geodoc.language import msg
from geodoc.resources import stix_font
from geodoc.writers.dating import source_date
from geodoc.writers.fonts import TEXT_FACES, font_face
from geodoc.writers.markup import Markup, html_page
from geodoc.writers.math_painting import Painter
from geodoc.writers.math_spans import spans
from geodoc.writers.pictures import printed
from geodoc.writers.style_classes import as_classes
from geodoc.writers.svg_painting import Drawing

# WeasyPrint ends a line after its first word if a run of text overflows it by just a trailing space.
_SPACE_BEFORE_INLINE = re.compile(r' (?=<(span class="math\b|embed |a |em>|strong|code>))')

_HOW_TO_INSTALL = msg("""WeasyPrint needs Pango, which was not found. Use --engine typst, or install it:
  Debian, Ubuntu  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora          sudo dnf install pango
  macOS           brew install pango
  Windows         install MSYS2 in C:\\msys64, and in its shell: pacman -S mingw-w64-ucrt-x86_64-pango""")


def write(document: Document, library: Library) -> bytes:
    """Formulas and drawings paint themselves, unless a project's CSS may style them or WeasyPrint objects."""
    if not _has_own_page(library):
        with suppress(ImportError, AttributeError, LookupError, TypeError, ValueError):
            pdf = _bound(_Press(document, library, painter := Painter()))
            if not painter.was_passed_over:
                return pdf
    return _bound(_Press(document, library, None))


def _has_own_page(library: Library) -> bool:
    files = (path for name in ("page.html.j2", "report.css", "pdf.css") for path in library.paths(name))
    return any(library.is_projects(str(path)) for path in files)


def _bound(press: _Press) -> bytes:
    """WeasyPrint leaves its folder of fonts to the garbage collector, for which a command does not wait."""
    try:
        return _printed(press)
    finally:
        if folder := getattr(press.fonts, "_folder", None):
            shutil.rmtree(folder, ignore_errors=True)


def _printed(press: _Press) -> bytes:
    """Each chapter is laid out on its own, so that it has a first page, and a number to start from."""
    document = press.document
    cover = [press.laid_out(press.markup.cover(document.cover), 1)] if document.cover else []
    front = [chapter for chapter in document.chapters if chapter.is_front]
    body = list(press.chapters([c for c in document.chapters if not c.is_front], document.style.first_page))
    parts = list(press.chapters(front, len(cover) + 1))
    if press.was_asked_too_soon:  # Daftar Isi names the lists after it
        parts = list(press.chapters(front, len(cover) + 1))
    whole = body[0].copy([page for part in (*cover, *parts, *body) for page in part.pages])
    if date := source_date():
        whole.metadata.created = date.isoformat()
    return bytes(whole.write_pdf())


class _PaperMarkup(Markup):
    def _title(self, inlines: b.Inlines) -> str:
        """A bookmark takes its words from the text of its heading."""
        return replace(self, math=spans).inlines(inlines)


class _Press:
    def __init__(self, document: Document, library: Library, painter: Painter | None) -> None:
        self.weasyprint, self.document, self.library = import_weasyprint(), document, library
        self.files = {f"geodoc:{name}": stix_font(name).read_bytes() for name in (*TEXT_FACES, *glyphs.LARGE)}
        self.fonts = self.weasyprint.text.fonts.FontConfiguration()
        self.painter = painter
        self.markup = _PaperMarkup(document, painter.markup if painter else spans, self._image, self._page_of)
        self.pages: dict[str, str] = {}  # for each anchor, the number of its page
        self.was_asked_too_soon = False
        # A project's own page or CSS may set any paper and type, and the plan knows only the style's.
        self.can_plan = not _has_own_page(library)

    def chapters(self, chapters: list[b.Chapter], first_page: int) -> Iterator[Any]:
        for chapter in chapters:
            part = self._chapter(chapter, first_page)
            for number, page in reversed(list(enumerate(part.pages, first_page))):
                self.pages |= dict.fromkeys(page.anchors, page_label(number, chapter))
            first_page += len(part.pages)
            yield part

    def _chapter(self, chapter: b.Chapter, first_page: int) -> Any:
        """A plan that the text overruns would leave pages of a line or two, so it is given up."""
        margins, ruler = self._margins(chapter), Ruler(self.document.style, printed)
        for spare in SPARE_ROOMS if self.can_plan else ():
            plan = plan_pages(chapter, ruler, spare)
            part = self.laid_out(margins + replace(self.markup, plan=plan).chapter(chapter), first_page)
            if len(part.pages) <= plan.page_count:
                return part
        return self.laid_out(margins + self.markup.chapter(chapter), first_page)

    def laid_out(self, body: str, first_page: int) -> Any:
        painter = self.painter or Painter()
        body, rules = as_classes(body) if self.painter else (body, "")
        css = f"{_fonts(body, painter.fonts)}\n{rules}\n@page :first {{ counter-reset: page {first_page} }}"
        page = html_page(self.document, self.library, body, "pdf.css", css)
        page = _SPACE_BEFORE_INLINE.sub("<span> </span>", page)
        html = self.weasyprint.HTML(string=page, url_fetcher=_offline_fetcher(self.files))
        part = html.render(font_config=self.fonts, cache=painter.images)
        _empty_first_continuations(part.pages)
        return part

    def _margins(self, chapter: b.Chapter) -> str:
        style, header = self.document.style, self.document.header
        running = "".join(f"<span>{escape(text)}</span>" for text in header or ())
        found = []
        for name, place in (("first-", style.number_on_first), ("", style.number_place(chapter.is_front))):
            for edge in ("top", "bottom"):
                content = (
                    f'<div class="page" style="text-align:{place.side}"></div>' if place.edge == edge else ""
                )
                if edge == "top" and header:
                    content += f'<div class="header">{running}</div>'
                classes = "margin front" if chapter.is_front else "margin"
                found.append(f'<div class="{classes}" style="position:running({name}{edge})">{content}</div>')
        return "".join(found)

    def _image(self, picture: b.Picture, figure: b.Figure | None) -> str:
        self.files[url := f"geodoc:{figure.anchor.id if figure else 'logo'}.{picture.format}"] = picture.data
        is_drawn = figure and not isinstance(figure.image, b.Picture)
        if self.painter and is_drawn and (drawing := Drawing(picture.data)).is_plain:
            self.painter.images[url] = drawing
        return f'<img src="{url}" alt="" style="width:{picture.width:.1f}pt">'

    def _page_of(self, anchor: b.Anchor) -> str:
        self.was_asked_too_soon |= anchor.id not in self.pages
        return self.pages.get(anchor.id, "")


def _empty_first_continuations(pages: list[Any]) -> None:
    """CSS cannot tell a table's first header from its repeats, so this reaches into the laid-out boxes."""
    seen = set()
    for page in pages:
        for box in list(page._page_box.descendants()):
            if (
                box.element is not None
                and box.element.get("class") == "continuation"
                and box.element not in seen
            ):
                seen.add(box.element)
                box.children = ()


def import_weasyprint() -> Any:
    try:
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):  # it prints its own advice
            import weasyprint
    except Exception as error:  # a Pango that is too old, or half there, fails in other ways
        raise MissingLibraryError(_HOW_TO_INSTALL) from error
    return weasyprint


def _offline_fetcher(files: dict[str, bytes]) -> Any:
    """A project's stylesheet or page template reaches neither the network nor the reviewer's files."""
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in files:
                return URLFetcherResponse(url, files[url])
            return super().fetch(url, headers)

    return Fetcher(allowed_protocols=["data"])


def _fonts(text: str, painted: set[str]) -> str:
    """Mathematics is always in STIX, since it was measured in it. Each font has a class of its name."""
    rules = [font_face("geodoc-text", f"geodoc:{name}", rest) for name, rest in TEXT_FACES.items()]
    rules += [f".{name}{{{rest}}}" for name, rest in TEXT_FACES.items()]
    for name in (name for name in glyphs.LARGE if name in painted or name in text):
        rules += [font_face(f"geodoc-{name}", f"geodoc:{name}"), f'.{name}{{font-family:"geodoc-{name}"}}']
    return "\n".join(rules)
