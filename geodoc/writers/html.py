"""The report as one web page that needs no network: MathML, inline SVG and embedded fonts."""

from __future__ import annotations

import re
from base64 import b64encode
from functools import cache, partial
from html import escape

from geodoc.compose.text.library import Library
from geodoc.document.blocks import Document, Figure, Picture, text_of
from geodoc.resources import TEMPLATES, math_font, stix_font
from geodoc.writers.fonts import TEXT_FACES, embedded, font_face
from geodoc.writers.markup import Markup, html_page
from geodoc.writers.mathml import mathml
from geodoc.writers.policy import secured
from geodoc.writers.web_markup import Marks, WebMarkup

_ASCII = bytes(range(128))
_SCRIPTS = ("values", "framed", "pointing", "ticks", "contents")


def write(document: Document, library: Library) -> bytes:
    marks = Marks()
    markup = WebMarkup(document, partial(mathml, mark=marks.attribute), _image, marks=marks)
    cover = [markup.cover(document.cover)] if document.cover else []
    body = "\n".join([*cover, *map(markup.chapter, document.chapters)])
    data = marks.script_data(document, Markup(document, mathml, _image))
    body += f'\n<script type="application/json" id="traces">{data}</script>'
    page = html_page(document, library, body, "browser.css", _fonts(body), script())
    is_the_projects = len(library.paths("page.html.j2")) > 1
    return (secured(page, body, script()) if is_the_projects else page).encode()


@cache
def script() -> str:
    """Gives the page's one script. No project can put another in its place."""
    return "\n".join((TEMPLATES / "web" / f"{name}.js").read_text(encoding="utf-8") for name in _SCRIPTS)


def _fonts(body: str) -> str:
    # This is the set of its characters, without a step of Python for each of its millions.
    beyond_ascii = body.encode().translate(None, _ASCII).decode()
    text = frozenset([*filter(body.__contains__, _ASCII.decode()), *beyond_ascii, "√"])
    faces = [
        font_face("geodoc-text", embedded(stix_font(name), text), rest) for name, rest in TEXT_FACES.items()
    ]
    return "\n".join([*faces, font_face("geodoc-math", embedded(math_font(), text))])


def _image(picture: Picture, figure: Figure | None) -> str:
    words = escape(text_of(figure.caption)) if figure else ""
    size = f'style="width:{picture.width:.1f}pt"'
    if not (figure and picture.format == "svg"):
        url = f"data:image/{picture.format};base64,{b64encode(picture.data).decode()}"
        return f'<img src="{url}" alt="{words}" {size}>'
    svg = picture.data.decode()
    svg = svg[svg.index("<svg") :].replace("<svg", f'<svg role="img" aria-label="{words}" {size}', 1)
    # Inline drawings share the page's ids and its style, so each must keep to its own.
    svg = re.sub(r'( id="|href="#|url\(#)', rf"\g<1>{figure.anchor.id}-", svg)
    return re.sub(r"<!--.*?-->|<style.*?</style>", "", svg, flags=re.DOTALL)
