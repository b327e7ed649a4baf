"""Work on a second core. It is only ever a help: whatever it does not deliver, the caller does itself."""

from __future__ import annotations

import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from typing import Any, BinaryIO, NoReturn, TypeVar

T = TypeVar("T")


def can_fork() -> bool:
    """Windows has no fork, and it is not safe on macOS or beside another thread."""
    return sys.platform == "linux" and threading.active_count() == 1 and len(os.sched_getaffinity(0)) > 1


@contextmanager
def beside(job: Callable[[], T]) -> Iterator[Callable[[], T | None]]:
    """Starts a job in a copy of this process. Gives a function that waits for its result, or gives None."""
    reading, writing = os.pipe()
    with os.fdopen(reading, "rb") as receiver, os.fdopen(writing, "wb") as sender:
        if (child := _forked()) == 0:
            receiver.close()
            _deliver(job, sender)
        try:
            sender.close()
            yield cache(lambda: _received(receiver))
        finally:
            if child:
                with suppress(OSError):  # whoever started geodoc may have told the system to reap it
                    os.kill(child, signal.SIGTERM)
                    os.waitpid(child, 0)


def _forked() -> int | None:
    try:
        return os.fork() if can_fork() else None
    except OSError:
        return None


def _deliver(job: Callable[[], object], sender: BinaryIO) -> NoReturn:
    """Ends in silence on any error, and on Ctrl+C: the first process meets the same, and tells of it."""
    try:
        pickle.dump(job(), sender)
        sender.flush()
    finally:
        os._exit(0)


def _received(receiver: BinaryIO) -> Any:
    try:
        return pickle.load(receiver)
    except (EOFError, pickle.UnpicklingError):
        return None
