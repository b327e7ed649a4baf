"""A project's chapters and sections, as places to add to. It needs readable YAML, but no good build."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from geodoc.calc.method import Method
from geodoc.calc.own_methods import as_method
from geodoc.language import Message, msg
from geodoc.methods import METHODS
from geodoc.project.load import load_methods
from geodoc.project.paths import local_path
from geodoc.project.text import read_tree
from geodoc.project.tree import Entry, Mapping, Node, Scalar, one_or_many
from geodoc.workbench.asking import Refused

_CLOSING = re.compile(r"\W*(ke)?simpulan|\W*(penutup|saran|rekomendasi|ringkasan)", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Part:
    """The project, a chapter or a section."""

    file: Path
    route: tuple[str | int, ...]  # within its file
    fields: Mapping
    outer: Part | None = None
    is_section: bool = False

    @property
    def title(self) -> str:
        names = (self.fields.get(key) for key in ("title", "id", "method"))
        return next((it.text for it in names if isinstance(it, Scalar) and it.text), self.file.name)

    @property
    def given(self) -> dict[str, Entry]:
        return (self.outer.given if self.outer else {}) | self.fields.under("given")

    @property
    def tables(self) -> list[str]:
        return [*(self.outer.tables if self.outer else ()), *self.fields.under("tables")]

    @property
    def soil(self) -> Mapping | None:
        if "soil" in self.fields:
            return self.fields["soil"].mapping()
        return self.outer.soil if self.outer else None

    @property
    def methods(self) -> list[str]:
        return (
            [it.scalar().text for it in one_or_many(self.fields["method"])] if "method" in self.fields else []
        )

    @cached_property
    def inner(self) -> list[Part]:
        if "chapters" in self.fields:
            return [self._chapter(index, node) for index, node in enumerate(self.fields.listed("chapters"))]
        return [
            Part(self.file, (*self.route, "sections", index), node.mapping(), self, is_section=True)
            for index, node in enumerate(self.fields.listed("sections"))
        ]

    def _chapter(self, index: int, node: Node) -> Part:
        if isinstance(node, Mapping) and "file" not in node:
            return Part(self.file, ("chapters", index), node, self)
        name = node.scalar() if isinstance(node, Scalar) else node.mapping()["file"].scalar()
        path = name.parsed(lambda text: local_path(text, name.position))
        fields = read_tree(path)
        # A chapter has no chapters, and a file that names itself would have no end of them.
        own = {key: entry for key, entry in fields.entries.items() if key != "chapters"}
        return Part(path, (), replace(fields, entries=own), self)

    def walk(self) -> Iterator[Part]:
        yield self
        for part in self.inner:
            yield from part.walk()


@dataclass(frozen=True)
class Place:
    """Where a new section can go: before one of a part's sections, or after the last."""

    within: Part
    index: int

    @property
    def label(self) -> Message:
        following = self.within.inner[self.index :]
        if following:
            return msg("Before “{title}”", title=following[0].title)
        return msg("At the end of “{title}”", title=self.within.title)


class Outline:
    def __init__(self, project: Path) -> None:
        self.root = Part(project, (), read_tree(project))
        self.parts = list(self.root.walk())

    @cached_property
    def own_methods(self) -> dict[str, Method]:
        files = dict.fromkeys(part.file for part in self.parts if "methods" in part.fields)
        return {name: as_method(own) for file in files for name, own in load_methods(file).items()}

    def method(self, name: str) -> Method | None:
        return self.own_methods.get(name) or (METHODS[name] if name in METHODS.modules else None)

    def key(self, part: Part) -> str:
        """Gives the page a name for a part, which lapses if sections are added or moved."""
        return f"{self.parts.index(part)} {part.title}"

    @cached_property
    def places(self) -> dict[str, Place]:
        holders = (
            part
            for part in self.parts
            if "chapters" not in part.fields and ("sections" in part.fields or not part.is_section)
        )
        return {
            f"{index} in {self.key(part)}": Place(part, index)
            for part in holders
            for index in range(len(part.inner) + 1)
        }

    def place(self, key: str) -> Place:
        """Gives that place, or else the usual one: in the last chapter that calculates, before its close."""
        if key in self.places:
            return self.places[key]
        chapters = [place.within for place in self.places.values() if not place.within.is_section]
        if not chapters:
            raise Refused(msg("This project has no chapter yet to add a section to."))
        chapter = max(
            reversed(chapters),
            key=lambda it: (any(part.methods for part in it.walk()), "appendix" not in it.fields),
        )
        index = len(chapter.inner)
        while index and _CLOSING.match(chapter.inner[index - 1].title):
            index -= 1
        return Place(chapter, index)

    def free_id(self, method: str) -> str:
        taken = {it.text for part in self.parts if isinstance(it := part.fields.get("id"), Scalar)}
        names = (method, *(f"{method}_{number}" for number in range(2, len(taken) + 2)))
        return next(name for name in names if name not in taken)
