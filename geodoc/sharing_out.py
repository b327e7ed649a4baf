"""Shares a report's formats between two processes."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager

from geodoc.api import Output, notes
from geodoc.second_process import beside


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
