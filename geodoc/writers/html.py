"""The report as one web page that needs no network: MathML, inline SVG and embedded fonts."""

from __future__ import annotations

import re
from base64 import b64encode
from collections.abc import Iterable
from functools import cache, lru_cache
from html import escape

from geodoc.compose.text.library import Library
from geodoc.document.blocks import Document, Figure, Picture, text_of
from geodoc.resources import TEMPLATES, math_font, stix_font
from geodoc.writers.fonts import TEXT_FACES, embedded, font_face
from geodoc.writers.markup import html_page
from geodoc.writers.pictures import MOST_KEPT
from geodoc.writers.policy import secured
from geodoc.writers.web_markup import WebMarkup

_ASCII = bytes(range(128))
_SCRIPTS = ("values", "framed", "pointing", "ticks", "contents", "changing")


def write(document: Document, library: Library) -> bytes:
    markup = WebMarkup.of(document, image)
    body = markup.body() + traces_element(markup.traces())
    page = html_page(document, library, body, "browser.css", fonts([body]), script())
    return (secured(page, body, script()) if is_the_projects_page(library) else page).encode()


def is_the_projects_page(library: Library) -> bool:
    return len(library.paths("page.html.j2")) > 1


def traces_element(traces: str) -> str:
    return f'\n<script type="application/json" id="traces">{traces}</script>'


@cache
def script() -> str:
    """Gives the page's one script. No project can put another in its place."""
    return "\n".join((TEMPLATES / "web" / f"{name}.js").read_text(encoding="utf-8") for name in _SCRIPTS)


def fonts(markup: Iterable[str]) -> str:
    """Gives the fonts' rules, with all of ASCII and whatever other characters the markup has."""
    # This finds them without a step of Python for each of its millions.
    others = (part.encode().translate(None, _ASCII).decode() for part in markup if not part.isascii())
    text = frozenset("".join([_ASCII.decode(), "√", *others]))
    faces = [
        font_face("geodoc-text", embedded(stix_font(name), text), rest) for name, rest in TEXT_FACES.items()
    ]
    return "\n".join([*faces, font_face("geodoc-math", embedded(math_font(), text))])


def image(picture: Picture, figure: Figure | None) -> str:
    words = escape(text_of(figure.caption)) if figure else ""
    size = f'style="width:{picture.width:.1f}pt"'
    if not (figure and picture.format == "svg"):
        url = f"data:image/{picture.format};base64,{b64encode(picture.data).decode()}"
        return f'<img src="{url}" alt="{words}" {size}>'
    return f'<svg role="img" aria-label="{words}" {size}{_inline(picture.data, figure.anchor.id)}'


@lru_cache(maxsize=MOST_KEPT)
def _inline(file: bytes, name: str) -> str:
    """Gives what follows "<svg". Drawings share the page's ids and style, so each must keep to its own."""
    svg = re.sub(r"<!--.*?-->|<style.*?</style>", "", file.decode().partition("<svg")[2], flags=re.DOTALL)
    for lead in (' id="', 'href="#', "url(#"):
        svg = svg.replace(lead, f"{lead}{name}-")
    return svg
