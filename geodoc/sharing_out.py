"""Shares the writing of a report between two processes: first its figures, and then its formats."""

from __future__ import annotations

import mmap
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from itertools import product

from geodoc.api import Output, notes, pdf_engine
from geodoc.document import blocks as b
from geodoc.document.flow import flow
from geodoc.language import msg
from geodoc.progress import counted
from geodoc.second_process import beside, can_fork
from geodoc.writers import pictures

_DRAWN_AS = {"html": "svg", "pdf": "svg", "docx": "png"}

Job = tuple[b.Draw, str]  # a drawing, and the kind of its file


def draw_ahead(output: Output, formats: Collection[str], engine: str | None) -> None:
    """The second process draws from the last figure back, and this one from the first, until they meet."""
    jobs = _drawings(output, formats) if can_fork() else []
    if len(jobs) < 2:
        return
    taken = mmap.mmap(-1, len(jobs))  # both processes see it; if they take the same job, only time is lost

    def take(index: int) -> bool:
        was_free, taken[index] = not taken[index], 1
        return was_free

    def from_the_end() -> dict[int, bytes]:
        return {index: pictures.drawn(*jobs[index]) for index in reversed(range(len(jobs))) if take(index)}

    with output._access.in_force(), beside(from_the_end) as theirs:
        _get_ready(output, formats, engine)
        for index in filter(take, counted(range(len(jobs)), msg("drawing the figures"))):
            pictures.drawn(*jobs[index])
        for index, file in (theirs() or {}).items():
            pictures.remember(*jobs[index], file)


def _get_ready(output: Output, formats: Collection[str], engine: str | None) -> None:
    """Does what needs no figure, of the format that this process will make."""
    if "pdf" in formats:
        if engine is None:
            pdf_engine(output)  # which loads it
    elif "html" in formats:
        output._library.renew()
        for block in _blocks(output):
            if isinstance(block, b.Table) and block.workings and block.anchor:
                block.workings()


def _blocks(output: Output) -> Iterator[b.Block]:
    return (item.block for chapter in output._document.chapters for item in flow(chapter.blocks))


def _drawings(output: Output, formats: Collection[str]) -> list[Job]:
    """Word's can wait if there is a PDF, since they are drawn beside it."""
    kinds = ["svg"] if "pdf" in formats else sorted({_DRAWN_AS[it] for it in formats if it in _DRAWN_AS})
    if not kinds:
        return []
    images = (block.image for block in _blocks(output) if isinstance(block, b.Figure))
    draws = [image for image in images if not isinstance(image, b.Picture)]
    return list(product(draws, kinds))[: pictures.MOST_KEPT]


@contextmanager
def beside_the_pdf(output: Output, formats: Collection[str]) -> Iterator[Callable[[str], bytes | None]]:
    """Makes the other formats while the block makes the PDF. Gives a function that waits for one of them."""
    others = [name for name in formats if name != "pdf"]
    if not (others and "pdf" in formats):
        yield lambda name: None
        return

    def rendered() -> dict[str, bytes]:
        """What brings a new message is made again by the first process, which can then tell it."""
        said = output.warnings, notes(output)
        files = {name: output.render(name) for name in others}
        return files if (output.warnings, notes(output)) == said else {}

    with beside(rendered) as theirs:
        yield lambda name: (theirs() or {}).get(name) if name in others else None
