"""Refuses, before any of it is begun, a project whose slow methods would take too long."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress

from geodoc.access import require_time
from geodoc.calc.method import Method
from geodoc.diagnostics import ProjectError
from geodoc.project.model import Project, Section
from geodoc.project.tree import Scalar


def require_affordable(project: Project, methods: Mapping[str, Method]) -> None:
    """Quick methods declare no cost: their pace shows within a second, to `access.paced`."""
    searches = {inner: it.search for it in project.walk() if it.search for inner in it.walk()}
    seconds = 0.0
    for section in project.walk():
        method = methods.get(section.method.text) if section.method else None
        if section.method and method and method.cost:
            # A search ends at the first value that passes, which on average is halfway.
            tries = len(searches[section].candidates) / 2 if section in searches else 1
            sizes = _sizes(project, section, method.cost.input)
            seconds += max(tries, 1) * sum(method.cost.seconds(size) for size in sizes)
            require_time(seconds, section.method.position)


def _sizes(project: Project, section: Section, name: str) -> list[float | None]:
    """Gives the input on which the cost depends, in each case where it is typed as a number."""
    entries = [case.get(name) or section.settings.given.get(name) for case in section.cases]
    read: dict[object, float] = {}
    for entry in dict.fromkeys(entries):
        if entry and isinstance(entry.value, Scalar):
            with suppress(ProjectError):
                read[entry] = project.numbers.read(entry.value).number
    return [read.get(entry) for entry in entries]
