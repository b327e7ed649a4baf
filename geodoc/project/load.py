"""Reads a project file, and the chapter files that it names, into a Project."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from geodoc.access import Access, admit
from geodoc.diagnostics import Diagnostic, Errors, Position, ProjectError, refusal, suggestion
from geodoc.language import msg
from geodoc.project.cover import Cover, read_cover
from geodoc.project.keys import CHAPTER_KEYS, DOCUMENT_KEYS, HEADING
from geodoc.project.methods import OwnMethod, read_method
from geodoc.project.model import Chapter, Project, Settings
from geodoc.project.numbers import Numbers
from geodoc.project.paths import beside, local_path
from geodoc.project.prose import unnumbered
from geodoc.project.sections import CasesReader, SectionReader
from geodoc.project.sources import Work, read_sources
from geodoc.project.style import LISTS, read_style
from geodoc.project.text import read_tree
from geodoc.project.tree import Mapping, Node, Scalar, one_or_many

FORMAT_VERSION = 1

_MOST_CHAPTERS = 99


def load(access: Access, errors: Errors, cases_in: CasesReader) -> Project:
    """Reads a project. A section with errors goes to `errors` instead, so that the others are checked too."""
    path = access.project
    admit(path, Position(str(path)))
    reader = _Reader(errors, cases_in)
    fields = reader.file(path, "chapters")
    style, cover = read_style(None), Cover()
    with errors.collecting():
        style = read_style(fields.get("style"))
    with errors.collecting():
        cover = read_cover(fields["cover"].mapping()) if "cover" in fields else cover
    has_chapters = "chapters" in fields
    chapters = reader.chapters(fields) if has_chapters else (reader.chapter(fields, Settings()),)
    usual_parts = LISTS if has_chapters else ("sources",)
    templates = fields.optional("templates")
    if templates and access.is_confined:
        message = msg("--confined ignores the project's templates, so the report is in geodoc's own words")
        reader.warnings.append(Diagnostic(message, templates.position, severity="warning"))
    project = Project(
        path=path,
        access=access,
        title=fields.optional("title") if has_chapters else chapters[0].title,
        style=style,
        parts=frozenset(usual_parts if style.parts is None else style.parts) | cover.parts,
        cover=cover,
        sources=reader.sources,
        thousands=fields.flag("thousands") or False,
        templates=None if access.is_confined else _templates(templates),
        numbers=reader.numbers,
        chapters=chapters,
        methods=reader.sections.methods,
        broken=frozenset(reader.sections.broken),
        warnings=tuple(reader.warnings),
    )
    _check_named_sections(project, errors)
    return project


def load_methods(path: Path) -> dict[str, OwnMethod]:
    """Reads those of a project, or of a file that holds nothing else."""
    reader = _Reader(Errors(), lambda *_: [])
    reader.file(path, "chapters")
    return reader.sections.methods


class _Reader:
    def __init__(self, errors: Errors, cases_in: CasesReader) -> None:
        self.numbers = Numbers()
        self.sections = SectionReader(self.numbers, errors, cases_in)
        self.sources: dict[str, Work] = {}
        self.taken: dict[str, Scalar] = {}  # the chapters' numbers and the appendices' letters
        self.section_count = 0
        self.warnings: list[Diagnostic] = []
        self.method_files: set[Path] = set()

    def file(self, path: Path, *further_keys: str) -> Mapping:
        fields = read_tree(path, self.warnings.append)
        _check_version(fields)
        fields.only(*DOCUMENT_KEYS, *CHAPTER_KEYS, *further_keys)
        self.numbers.add_file(fields)
        self.sources = read_sources(fields.under("sources")) | self.sources
        self.methods(fields)
        return fields

    def methods(self, fields: Mapping) -> None:
        """Reads those written in place, and those of each file that is named."""
        errors, known = Errors(), self.sections.methods
        for node in one_or_many(fields["methods"]) if "methods" in fields else ():
            if isinstance(node, Scalar) and node.text:
                path = node.parsed(partial(local_path, named_at=node.position))
                if path.resolve() not in self.method_files:
                    self.method_files.add(path.resolve())
                    self.file(path).only("geodoc", "decimal", "sources", "methods")
                continue
            for name, entry in node.mapping().entries.items():
                with errors.collecting():
                    if name in known:
                        message = msg(
                            "there is already a method '{name}', at {position}",
                            name=name,
                            position=known[name].name.position,
                        )
                        raise refusal(message, entry.key.position)
                    known[name] = read_method(entry, self.numbers)
        errors.raise_any()

    def chapters(self, fields: Mapping) -> tuple[Chapter, ...]:
        for key in ("sections", "chapter", "appendix"):
            if key in fields:
                message = msg("a project with `chapters` has `{key}` only inside them", key=key)
                raise refusal(message, fields.entries[key].key.position)
        listed, errors, found = fields.listed("chapters"), Errors(), []
        if not 0 < len(listed) <= _MOST_CHAPTERS:
            raise refusal(
                msg("expected 1 to {most_chapters} chapters", most_chapters=_MOST_CHAPTERS),
                fields["chapters"].position,
            )
        settings = self.sections.settings(fields, Settings())
        for node in listed:
            with errors.collecting():
                own = self.fields_of(node)
                found.append(self.chapter(own, settings))
                if not found[-1].title:
                    raise refusal(msg("this chapter needs a `title`"), own.position)
        errors.raise_any()
        return tuple(found)

    def fields_of(self, node: Node) -> Mapping:
        """Gives a chapter written in place, or a file's, to which the project may give another heading."""
        if isinstance(node, Mapping) and "file" not in node:
            return node.only(*CHAPTER_KEYS, "file")
        name = node if isinstance(node, Scalar) else node.mapping().only("file", *HEADING)["file"].scalar()
        fields = self.file(name.parsed(lambda text: local_path(text, name.position)))
        heading = node.entries if isinstance(node, Mapping) else {}
        replaced = {"chapter", "appendix"} if heading.keys() & {"chapter", "appendix"} else set()
        kept = {key: entry for key, entry in fields.entries.items() if key not in replaced}
        return replace(fields, entries=kept | heading)

    def chapter(self, fields: Mapping, outer: Settings) -> Chapter:
        number, appendix = fields.optional("chapter"), fields.optional("appendix")
        if appendix and (number or not re.fullmatch("[A-Z]|[1-9][0-9]?", appendix.text)):
            message = msg("an appendix has one capital letter or a number, and no `chapter`")
            raise refusal(message, appendix.position)
        whole = _chapter_number(number) if number else None
        if mark := number or appendix:
            name = msg("chapter {mark}", mark=whole) if number else msg("appendix {mark}", mark=mark.text)
            if (first := self.taken.setdefault(name, mark)) is not mark:
                raise refusal(
                    msg("there is already a {name}, at {position}", name=name, position=first.position),
                    mark.position,
                )
        listed = fields["sections"].sequence().items
        if not listed:
            raise refusal(msg("there are no sections here"), fields["sections"].position)
        settings = self.sections.settings(fields, outer)
        sections = self.sections.sections(fields, settings, "section", self.section_count + 1)
        self.section_count += len(listed)
        title = unnumbered(fields.optional("title"), "chapter") if mark else fields.optional("title")
        return Chapter(fields.position, title, whole, appendix.text if appendix else None, sections)


def _chapter_number(node: Scalar) -> int:
    try:
        return node.whole_number(1, 39)
    except ProjectError as error:
        hint = msg("write it in digits alone, as `chapter: 4` for BAB IV")
        raise refusal(error.diagnostics[0].message, node.position, hint) from None


def _check_version(fields: Mapping) -> None:
    version = fields.optional("geodoc")
    if version is None:
        raise refusal(
            msg("the format version is missing"), fields.position, msg("start the file with `geodoc: 1`")
        )
    if version.text != str(FORMAT_VERSION):
        message = msg(
            "this geodoc reads format version {format_version}, not '{version}'",
            format_version=FORMAT_VERSION,
            version=version.text[:20],
        )
        raise refusal(message, version.position, msg("upgrade geodoc, or write `geodoc: 1`"))


def _templates(node: Scalar | None) -> Path | None:
    if node is None:
        return None
    folder = node.parsed(lambda text: beside(text, node.position))
    with suppress(OSError):
        if folder.is_dir():
            return folder
    hint = msg("its path starts at the project file")
    raise refusal(msg("there is no folder '{name}'", name=node.text[:80]), node.position, hint)


def _check_named_sections(project: Project, errors: Errors) -> None:
    ids = [section.id for section in project.walk()]
    for section in project.walk():
        for name in (*(section.theory or ()), *filter(None, [section.every_case])):
            if name.text not in ids and name.text not in project.broken:
                message = msg("there is no section with the id '{name}'", name=name.text[:60])
                errors.add(refusal(message, name.position, suggestion(name.text, ids)))
