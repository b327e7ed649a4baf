"""What a notebook shows of a report: its warnings, and its page."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape

_FRAME = "width:100%;height:40em;border:1px solid #ccc;resize:vertical"
_NOTE = "white-space:pre-wrap;margin:0 0 .5em;padding:.5em .8em;color:#222;background:"
WARNING, ERROR = "#fff6d6", "#fff1f0"


def notes(lines: Iterable[str], colour: str) -> str:
    text = "\n".join(lines)
    return f'<pre style="{_NOTE}{colour}">{escape(text)}</pre>' if text else ""


def framed(page: str) -> str:
    """Puts the page in a frame, so that the notebook's styles and the report's keep apart."""
    page = page.replace("<head>", '<head><base href="about:srcdoc">', 1)
    return f'<iframe sandbox="allow-scripts" style="{_FRAME}" srcdoc="{escape(page)}"></iframe>'
