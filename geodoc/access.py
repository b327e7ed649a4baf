"""What one project may read and how long it may take, since a reviewer builds files that others wrote."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from time import monotonic
from typing import TypeVar

from geodoc.diagnostics import Diagnostic, Position, ProjectError, refusal
from geodoc.language import msg

T = TypeVar("T")

A_DAY, MINUTES = 86_400, 300  # s of work, for any project and for one that is confined
_SAMPLE = 0.7  # s, after which the pace of a loop is known


class Access:
    def __init__(self, project: Path, *, is_confined: bool = False) -> None:
        self.project, self.is_confined = project, is_confined
        self.folder = _real(project.parent)
        self.seconds = MINUTES if is_confined else A_DAY
        self.outside: dict[Path, Diagnostic] = {}  # each file that is read there, with its warning
        self.deadline = monotonic() + self.seconds

    @contextmanager
    def in_force(self) -> Iterator[None]:
        """Pictures and templates are read when a page is made, so each rendering needs this too."""
        if _current.get() is not self:
            self.deadline = monotonic() + self.seconds
        before = _current.set(self)
        try:
            yield
        except TimeIsUpError as stop:
            raise stop.error from None
        finally:
            _current.reset(before)

    def too_much_work(self, position: Position | None = None) -> ProjectError:
        if self.is_confined:
            message = msg("this would take more than the five minutes that --confined allows")
            hint = msg("leave out --confined if you trust this project")
        else:
            message = msg("this would take more than a day to calculate")
            hint = msg("use fewer cases, rows or elements, or split the project")
        return refusal(message, position or Position(str(self.project), 1), hint)


_current: ContextVar[Access | None] = ContextVar("access", default=None)


def admit(path: Path, named_at: Position) -> None:
    """Warns of a file outside the project's folder, or refuses it before anything can be learnt of it."""
    access = _current.get()
    if access is None or (real := _real(path)).is_relative_to(access.folder):
        return
    if access.is_confined:
        message = msg("{path} is outside the project's folder, and --confined refuses it", path=real)
        raise refusal(message, named_at, msg("copy it beside the project"))
    if os.path.isfile(real):  # noqa: PTH113, since Path.is_file raises for a name that is too long
        message = msg("this reads {path}, which is outside the project's folder", path=real)
        access.outside.setdefault(real, Diagnostic(message, named_at, severity="warning"))


def require_time(seconds: float = 0, position: Position | None = None) -> None:
    """Refuses work that is past its time, or would be after so many more seconds."""
    access = _current.get()
    if access and monotonic() + seconds > access.deadline:
        raise TimeIsUpError(access.too_much_work(position))


def paced(items: Sequence[T], position: Position) -> Iterator[T]:
    """Yields the items, unless those that are done show that the rest would take too long."""
    start = monotonic()
    for done, item in enumerate(items):
        spent = monotonic() - start
        # The first may have had a library to load.
        require_time(spent / done * (len(items) - done) if done > 2 and spent > _SAMPLE else 0, position)
        yield item


class TimeIsUpError(BaseException):
    """Passes the handlers that collect errors and go on, and becomes its ProjectError at the top."""

    def __init__(self, error: ProjectError) -> None:
        self.error = error


def _real(path: Path) -> Path:
    try:
        return Path(os.path.realpath(path))
    except ValueError:  # a name that no file can have
        return path.absolute()
