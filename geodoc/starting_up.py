"""Shortens a command's start, which is most of a short build."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path

from geodoc.methods import METHODS
from geodoc.project.paths import project_file
from geodoc.resources import TEMPLATES
from geodoc.second_process import beside

_ARRAYS = ("numpy", "scipy")
_ALWAYS_USED = ("section.md.j2", "verdicts.md.j2", "page.html.j2", "page.typ.j2")
_NAMED = re.compile(r'(?:extends|import|from|include) "([\w/.]+\.j2)"')


def import_pint_alone() -> None:
    """pint loads numpy and scipy if it finds them, for arrays of quantities, which only scripts can want."""
    hidden = [name for name in _ARRAYS if name not in sys.modules]
    sys.modules.update(dict.fromkeys(hidden))  # type: ignore[arg-type]  # None makes an import fail
    try:
        import_module("pint")
    finally:
        for name in hidden:
            del sys.modules[name]


@contextmanager
def compiling_templates(project: Path) -> Iterator[None]:
    """A second process compiles geodoc's own templates while the block calculates."""
    from geodoc.compose.text.library import COMPILED, Library

    def compiled() -> dict[str, bytes]:
        library = Library(None)
        for name in _likely_templates(project):
            library.jinja.get_template(name)
        return COMPILED.kept

    with beside(compiled) as theirs:
        yield
        COMPILED.kept |= theirs() or {}


def _likely_templates(project: Path) -> list[str]:
    """Guesses from the project's words. A wrong guess costs only time."""
    from geodoc.project.text import read_text

    file = project_file(project)
    words = set(re.findall(r"\w+", read_text(file))) if file.is_file() else set()  # a pipe is read only once
    names = [*_ALWAYS_USED, *(f"methods/{method}.md.j2" for method in METHODS if method in words)]
    for name in names:  # it grows by those that they name
        names += sorted(set(_NAMED.findall((TEMPLATES / name).read_text(encoding="utf-8"))) - set(names))
    return names
