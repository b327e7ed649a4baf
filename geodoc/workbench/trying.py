"""Tries a section before it is added, so that its form asks for what the build really lacks."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from pathlib import Path

from geodoc.access import Access
from geodoc.calc.data_files import DataFiles
from geodoc.calc.lacking import inputs_asked_for
from geodoc.calc.run import try_section
from geodoc.diagnostics import Diagnostic, Errors, ProjectError
from geodoc.language import joined, translated
from geodoc.methods import METHODS
from geodoc.project.load import load
from geodoc.project.text import unsaved

_PATIENCE = 3  # s: a method that is still at work by then has what it needs
_TYPED = re.compile(r"\s*(\w+):")


def errors_of(section_id: str, access: Access, file: Path, text: str) -> list[Diagnostic]:
    """`text` is that of `file` with the section in it. A project that cannot be read gives no verdict."""
    access.seconds = _PATIENCE
    files = DataFiles(METHODS)
    before = unsaved.set((file, text))
    found: list[Diagnostic] = []
    try:
        with access.in_force():
            project = load(access, Errors(), files.cases)
            if any(section.id == section_id for section in project.walk()):
                try:
                    try_section(project, METHODS, files, section_id)
                except ProjectError as error:
                    found += error.diagnostics
    except ProjectError:  # it cannot be read, or the time is up
        pass
    finally:
        unsaved.reset(before)
    return found


def by_input(errors: list[Diagnostic], names: Collection[str]) -> dict[str, str]:
    """Gives what to say beside each input. Under "" is what concerns none of them."""
    found: dict[str, str] = {}
    for error in errors:
        named = list(dict.fromkeys(it for it in _named_in(error) if it in names))
        # In a form, the box itself says where a value goes.
        hints = [
            it for it in error.hints if it != "add it to `given`" and not it.startswith("add it to `given`:")
        ]
        for name in named or [""]:
            found.setdefault(name, translated(joined([error.message, *hints], "; ")))
    return found


def _named_in(error: Diagnostic) -> Iterator[str]:
    if typed := _TYPED.match(error.position.source):
        yield typed[1]
    yield from inputs_asked_for(error.message)
