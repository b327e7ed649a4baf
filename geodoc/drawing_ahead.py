"""Draws a report's figures in a second process, which loads matplotlib while the first one calculates."""

from __future__ import annotations

import mmap
import os
import pickle
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from itertools import product
from typing import TYPE_CHECKING

from geodoc.api import Output, pdf_engine
from geodoc.compose.printer import Mention
from geodoc.document import blocks as b
from geodoc.document.flow import flow
from geodoc.figures import canvas
from geodoc.language import msg
from geodoc.progress import counted
from geodoc.second_process import beside
from geodoc.writers import pictures

if TYPE_CHECKING:
    from _typeshed import SupportsWrite

_DRAWN_AS = {"html": "svg", "pdf": "svg", "docx": "png"}
_MOST_BYTES = 2**25  # of the drawings' numbers
_WORTH_JOINING = 6  # figures left; the other process draws fewer while this one would load matplotlib

Job = tuple[b.Draw, str]  # a drawing, and the kind of its file
DrawAhead = Callable[[Output, Collection[str], str | None], None]  # with its formats, and its PDF's engine


@contextmanager
def drawing_ahead() -> Iterator[DrawAhead]:
    """The second process draws from the last figure back, and this one from the first, until they meet."""
    taken = mmap.mmap(-1, pictures.MOST_KEPT)  # both see it; if they take the same job, only time is lost
    orders = mmap.mmap(-1, _MOST_BYTES)
    waiting, starting = os.pipe()

    def take(index: int) -> bool:
        was_free, taken[index] = not taken[index], 1
        return was_free

    def from_the_end() -> dict[int, bytes]:
        start.close()
        canvas.warm_up()
        wait.read()  # until the first process closes its end too
        jobs: list[Job] = pickle.loads(orders)
        return {index: pictures.drawn(*jobs[index]) for index in reversed(range(len(jobs))) if take(index)}

    def draw_ahead(output: Output, formats: Collection[str], engine: str | None) -> None:
        if not (jobs := _drawings(output, formats)):
            return
        _order(jobs, orders)
        start.close()
        with output._access.in_force():
            _get_ready(output, formats, engine)
            if taken[: len(jobs)].count(0) >= _WORTH_JOINING:
                for index in filter(take, counted(range(len(jobs)), msg("drawing the figures"))):
                    pictures.drawn(*jobs[index])
            for index, file in (theirs() or {}).items():
                pictures.remember(*jobs[index], file)

    with (
        os.fdopen(waiting, "rb") as wait,
        os.fdopen(starting, "wb") as start,
        beside(from_the_end) as theirs,
    ):
        yield draw_ahead


def _order(jobs: list[Job], file: SupportsWrite[bytes]) -> None:
    """Leaves out what a label's symbols are about, which is the whole calculation."""
    pickler = pickle.Pickler(file)
    pickler.dispatch_table = {Mention: lambda _: (tuple, ())}
    with suppress(Exception):  # such as too many; the other process then gives up
        pickler.dump(jobs)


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
    images = (block.image for block in _blocks(output) if isinstance(block, b.Figure))
    draws = [image for image in images if not isinstance(image, b.Picture)]
    return list(product(draws, kinds))[: pictures.MOST_KEPT]
