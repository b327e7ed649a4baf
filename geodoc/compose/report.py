"""Composes the whole document: its chapters, their numbers and references, and the parts made from them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from itertools import count
from string import ascii_uppercase

from geodoc.calc.results import Case
from geodoc.calc.run import Calculation
from geodoc.compose.parts import contents, cover
from geodoc.compose.parts.bibliography import bibliography
from geodoc.compose.parts.notation import notation_list
from geodoc.compose.parts.summary import summary
from geodoc.compose.printer import ChapterMemory, Printer, Shared
from geodoc.compose.sections import SectionComposer
from geodoc.compose.text.library import Library
from geodoc.compose.tracing import Tracer
from geodoc.diagnostics import Errors
from geodoc.document import blocks as b
from geodoc.document.blocks import Block, Chapter, Document, Inlines
from geodoc.document.layout import fit
from geodoc.document.numbering import number
from geodoc.language import msg
from geodoc.working.lines import Working

_WORD = re.compile(r"(?<![\w\xa0/])[A-Za-zÀ-ÿ][A-Za-zÀ-ÿ/]*")  # a unit follows a no-break space


def compose(calculation: Calculation, workings: Mapping[Case, Working], library: Library) -> Document:
    project, shared, errors = calculation.project, Shared(calculation, library), Errors()
    composer, chapters = SectionComposer(shared, workings, errors), []
    is_front = any(chapter.number or chapter.appendix for chapter in project.chapters)
    for chapter in project.chapters:
        is_front &= not (chapter.number or chapter.appendix)
        shared.in_chapter = ChapterMemory()
        with errors.collecting():
            title = shared.printer(chapter.sections[0].id).inlines(chapter.title) if chapter.title else ()
            blocks = composer.sections(chapter.sections, 1)
            chapters.append(Chapter(title, blocks, chapter.number, chapter.appendix, is_front))
            shared.anchors[f"chapter:{chapter.number or chapter.appendix}"] = chapters[-1].anchor
    errors.raise_any()
    return assemble(shared.printer(project.chapters[0].sections[0].id), chapters)


def assemble(printer: Printer, chapters: list[Chapter]) -> Document:
    """Gives the written chapters, with the generated parts that the project asks for."""
    shared, words = printer.shared, printer.words
    project, style = shared.calculation.project, shared.calculation.project.style

    def part(name: str, blocks: list[Block], is_front: bool = True) -> list[Chapter]:
        title = printer.word(f"title_{name}")
        return [Chapter(title, blocks, is_front=is_front)] if blocks else []

    title = printer.inlines(project.title) if project.title else ()
    is_alone = len(chapters) == 1 and project.chapters[0].title is project.title
    if is_alone and "cover" in project.parts and not (chapters[0].number or chapters[0].appendix):
        chapters[0].title = ()  # the cover has said it
    chapters = [*chapters, *_appendix_of_data(printer, chapters)]
    lists = {name: b.Contents(kind, []) for name, kind in contents.LISTS.items() if name in project.parts}
    ending = len(chapters) - next((n for n, c in enumerate(chapters[::-1]) if not c.appendix), 0)
    prefaces = sum(chapter.is_front for chapter in chapters)
    whole = [
        *part("approval", cover.approval(printer) if "approval" in project.parts else []),
        *chapters[:prefaces],
        *part("summary", summary(printer) if "summary" in project.parts else []),
        *(c for name, it in lists.items() if contents.has_entries(it, chapters) for c in part(name, [it])),
        *part("notation", notation_list(printer, chapters) if "notation" in project.parts else []),
        *chapters[prefaces:ending],
        *part("sources", bibliography(printer, chapters) if "sources" in project.parts else [], False),
        *chapters[ending:],
    ]
    number(whole, words, style.roman)
    _warn_of_other_numbers(shared)
    name = (
        " ".join(filter(None, [chapters[0].designation if is_alone else "", b.text_of(title)]))
        or words["report"]
    )
    front = cover.cover(printer, title or (b.Text(name),)) if "cover" in project.parts else None
    shared.resolve_references()
    for chapter in whole:
        chapter.title = in_capitals(chapter.title) if style.heading_capitals else chapter.title
        chapter.blocks = fit(chapter.blocks, style)
    for listed in lists.values():
        listed.entries = contents.entries(listed, whole, words)
    header = cover.header(printer, name) if style.header else None
    author = cover.plain(printer, "author")
    return Document(name, author, style, words, front, header, whole, project.path.name, Tracer(shared))


def _warn_of_other_numbers(shared: Shared) -> None:
    """A number typed before a title gives way to the report's own, which may be another."""
    for section in shared.calculation.project.walk():
        typed, anchor = section.typed_number, shared.anchors.get(f"section:{section.id}")
        if section.title and anchor and typed and "." in typed and typed != anchor.number:
            message = msg(
                "this title is typed as {typed}, but is numbered {number}", typed=typed, number=anchor.number
            )
            hint = msg("leave the number out; `chapter: 5` at the top of the file gives 5.1, 5.2 and so on")
            shared.library.warn(message, section.title.position, hint)


def _appendix_of_data(printer: Printer, chapters: list[Chapter]) -> list[Chapter]:
    """It takes the mark after those of the author's own appendices."""
    if not printer.shared.appendix:
        return []
    taken = [chapter.appendix for chapter in chapters if chapter.appendix]
    marks = map(str, count(1)) if taken and taken[-1].isdigit() else ascii_uppercase
    mark = next(filter(lambda it: it not in taken, marks), "Z1")
    return [Chapter(printer.word("title_data"), printer.shared.appendix, appendix=mark)]


def in_capitals(title: Inlines) -> Inlines:
    """Words only: a capital would make γ or kPa another thing."""

    def raised(inline: b.Inline) -> b.Inline:
        if isinstance(inline, b.Styled):
            return b.Styled(inline.style, in_capitals(inline.content))
        return (
            b.Text(_WORD.sub(lambda word: word[0].upper(), inline.text))
            if isinstance(inline, b.Text)
            else inline
        )

    return tuple(map(raised, title))
