"""Turns style attributes into classes.

WeasyPrint computes one style for all elements that match the same rules, but one for each style attribute.
"""

from __future__ import annotations

import re

_STYLED = re.compile(r'(<\w+)(?: class="([^"]*)")?([^<>]*?) style="([^"]*)"')


def as_classes(markup: str) -> tuple[str, str]:
    """Gives the markup and its rules, which outrank other rules as the attributes did."""
    names: dict[str, str] = {}

    def classed(match: re.Match[str]) -> str:
        tag, classes, between, style = match.groups("")
        own = names.setdefault(style, f"s-{len(names)}") if style else ""
        return f'{tag} class="{classes} {own}"{between}'

    markup = _STYLED.sub(classed, markup)
    return markup, "".join(f".{name}{{{_important(style)}}}" for style, name in names.items())


def _important(style: str) -> str:
    return "".join(f"{declaration}!important;" for declaration in style.split(";") if declaration)
