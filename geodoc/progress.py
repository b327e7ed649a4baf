"""A bar for work that takes a while. It shows in a terminal or a notebook, and leaves nothing behind."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from time import monotonic
from typing import TypeVar

from geodoc.access import paced, require_time
from geodoc.diagnostics import Position
from geodoc.language import Message, translated

T = TypeVar("T")

PATIENCE = 0.7  # s before a bar appears


@contextmanager
def progress(title: Message, *, at_once: bool = False) -> Iterator[Callable[[int, int], None]]:
    """Gives a function to tell how many parts are done, and of about how many. Long parts need `at_once`."""
    is_watched = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
    due, bar = monotonic() + (0 if at_once else PATIENCE), None

    def tell(done: int, total: int) -> None:
        nonlocal bar
        require_time()
        if bar is None and is_watched and monotonic() >= due:
            from tqdm import tqdm

            class Bar(tqdm):  # type: ignore[type-arg]
                monitor_interval = 0  # its thread would rule out a second process

            bar = Bar(
                desc=translated(title),
                total=total,
                initial=done,
                leave=False,
                miniters=1,
                bar_format="{l_bar}{bar}| {n}/{total}",
            )
        elif bar is not None:
            bar.total = total
            bar.update(done - bar.n)

    try:
        yield tell
    finally:
        if bar is not None:
            bar.close()


def counted(items: Sequence[T], title: Message, position: Position | None = None) -> Iterator[T]:
    """Yields the items under a bar. With a `position`, it refuses there if they would take too long."""
    with progress(title) as tell:
        for done, item in enumerate(paced(items, position) if position else items):
            tell(done, len(items))
            yield item
