"""Shortens a command's start, which is most of a short build."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from importlib.util import find_spec, module_from_spec
from pathlib import Path

from geodoc.methods import METHODS
from geodoc.project.paths import project_file
from geodoc.resources import TEMPLATES
from geodoc.second_process import beside

WITH_FIGURES = ("method", "chart", "flow_chart", "chapters")  # keys of a project that may have any

_ARRAYS = ("numpy", "scipy")
_ALWAYS_USED = ("section.md.j2", "verdicts.md.j2", "page.html.j2", "page.typ.j2")
_NAMED = re.compile(r'(?:extends|import|from|include) "([\w/.]+\.j2)"')


def import_lightly() -> None:
    """Leaves out the parts of two libraries that geodoc never calls, but a script might."""
    _import_pint_alone()
    if "sympy" not in sys.modules:
        _import_sympys_core_alone()


def _import_sympys_core_alone() -> None:
    """sympy's __init__ loads all its algebra. That is put off until something asks for more than the core."""
    spec = find_spec("sympy")
    if not (spec and (loader := spec.loader)):
        return
    sympy = sys.modules["sympy"] = module_from_spec(spec)
    try:
        import_module("sympy.core")
    except (ImportError, AttributeError):  # a later sympy may not allow it, and is then imported as usual
        for name in [name for name in sys.modules if name.partition(".")[0] == "sympy"]:
            del sys.modules[name]
        return
    path = vars(sympy).pop("__path__")  # so that the import of another subpackage asks too

    def load_the_rest(name: str) -> object:
        del vars(sympy)["__getattr__"]
        sympy.__path__ = path
        loader.exec_module(sympy)
        return getattr(sympy, name)

    vars(sympy)["__getattr__"] = load_the_rest


def _import_pint_alone() -> None:
    """pint loads numpy and scipy if it finds them, for arrays of quantities, which only scripts can want."""
    hidden = [name for name in _ARRAYS if name not in sys.modules]
    sys.modules.update(dict.fromkeys(hidden))  # type: ignore[arg-type]  # None makes an import fail
    try:
        import_module("pint")
    finally:
        for name in hidden:
            del sys.modules[name]


@contextmanager
def compiling_templates(words: set[str]) -> Iterator[None]:
    """A second process compiles geodoc's own templates while the block calculates."""
    from geodoc.compose.text.library import COMPILED, Library

    def compiled() -> dict[str, bytes]:
        library = Library(None)
        for name in _likely_templates(words):
            library.jinja.get_template(name)
        return COMPILED.kept

    with beside(compiled) as theirs:
        yield
        COMPILED.kept |= theirs() or {}


def words_in(project: Path) -> set[str]:
    """Gives a project file's words, from which to guess what it needs. A wrong guess costs only time."""
    from geodoc.project.text import read_text

    file = project_file(project)
    return set(re.findall(r"\w+", read_text(file))) if file.is_file() else set()  # a pipe is read only once


def _likely_templates(words: set[str]) -> list[str]:
    names = [*_ALWAYS_USED, *(f"methods/{method}.md.j2" for method in METHODS if method in words)]
    for name in names:  # it grows by those that they name
        names += sorted(set(_NAMED.findall((TEMPLATES / name).read_text(encoding="utf-8"))) - set(names))
    return names
