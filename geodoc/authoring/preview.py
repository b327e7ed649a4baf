"""A project that is built again whenever one of its files is saved. It keeps its last good report."""

from __future__ import annotations

import threading
import traceback
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from hashlib import sha256
from pathlib import Path
from time import sleep

from geodoc.api import Report, calculated, opened, verdict_lines
from geodoc.diagnostics import ProjectError
from geodoc.project.paths import on_naming

_PAUSE = 0.03  # s between looks at the files
_MOST_TEMPLATES = 500


@dataclass(frozen=True)
class State:
    builds: int = 0
    page: bytes = b""
    error: str = ""
    notes: tuple[str, ...] = ()  # warnings, and checks that fail
    is_busy: bool = True

    @property
    def token(self) -> str:
        return f"{self.builds}-{self.is_busy}"

    @cached_property
    def version(self) -> str:
        return sha256(self.page).hexdigest() if self.page else ""


class Preview:
    def __init__(self, project: Path, tell: Callable[[str], object]) -> None:
        self.project, self.state, self._tell = project, State(), tell
        self._changed = threading.Condition()
        self._stamps: dict[Path, object] = {}

    def after(self, token: str, patience: float) -> State:
        """Waits for a state other than this one."""
        with self._changed:
            self._changed.wait_for(lambda: self.state.token != token, patience)
            return self.state

    def watch(self) -> None:
        on_naming.set(lambda path: self._stamps.setdefault(path, _stamp(path)))
        self._build()
        while True:
            sleep(_PAUSE)
            if any(_stamp(path) != stamp for path, stamp in self._stamps.items()):
                sleep(_PAUSE)  # an editor empties a file before it writes it
                self._build()

    def _build(self) -> None:
        """Each file is stamped before it is read, so that a save during the build is not missed."""
        self._publish(replace(self.state, is_busy=True))
        self._stamps = {self.project: _stamp(self.project)}
        state = replace(self.state, builds=self.state.builds + 1, is_busy=False, error="")
        try:
            report = Report(
                calculated(opened(self.project), kept=0)
            )  # rows that open would take most of the time
            page = report.render("html")
            notes = (*map(str, report.warnings), *verdict_lines(report))
            state = replace(state, page=page, notes=notes)
        except ProjectError as error:
            state = replace(state, error=str(error))
        except Exception as error:  # the next save may well get past it
            cause = "".join(traceback.format_exception_only(error))
            state = replace(state, error=f"{self.project}: error: a fault in geodoc itself: {cause}")
        self._publish(state)
        self._tell(state.error or "the report is up to date")

    def _publish(self, state: State) -> None:
        with self._changed:
            self.state = state
            self._changed.notify_all()


def _stamp(path: Path) -> object:
    """A folder is one of templates, which lie at most one folder deep."""
    try:
        files = [*path.glob("*.*"), *path.glob("methods/*")][:_MOST_TEMPLATES] if path.is_dir() else [path]
        return {(file, (stat := file.stat()).st_mtime_ns, stat.st_size) for file in files}
    except (OSError, ValueError):
        return None
