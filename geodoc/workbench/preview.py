"""A project that is built again whenever one of its files is saved. It keeps its last good report."""

from __future__ import annotations

import gc
import secrets
import threading
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from time import monotonic, sleep

from geodoc.api import Report, calculated, notes, opened, written
from geodoc.diagnostics import ProjectError
from geodoc.project.paths import on_naming
from geodoc.workbench import notices
from geodoc.workbench.asking import Refused
from geodoc.workbench.folder import TEXTS, Folder
from geodoc.workbench.notices import Notice
from geodoc.workbench.texts import Stored
from geodoc.writers import live_page
from geodoc.writers.live_page import LivePage

_PAUSE = 0.015  # s between looks at the files
_REST = 0.15  # s after a build, in which the browser asks for its page
_SWEEP_EVERY = 20  # builds; between them only young objects are looked at, which is quicker
_MOST_PAGES = 3  # from which a browser that lags behind can still be brought up to date
_MOST_TEMPLATES = 500


@dataclass(frozen=True)
class State:
    builds: int = 0
    is_busy: bool = True
    title: str = ""
    page: LivePage = field(default_factory=LivePage)
    key: str = ""  # unguessable, and good for this page alone: the report's frame never gets the token
    earlier: Mapping[str, LivePage] = field(default_factory=dict)  # the last pages before it, by their keys
    notices: tuple[Notice, ...] = ()
    files: Mapping[str, Stored] = field(default_factory=dict)  # that can be edited, as the build found them
    is_exact: bool = False  # none of them changed while it ran

    @property
    def turn(self) -> str:
        return f"{self.builds}-{self.is_busy}"

    @property
    def errors(self) -> list[Notice]:
        return [notice for notice in self.notices if notice.kind == "error"]


class Preview:
    def __init__(self, folder: Folder, project: Path | None, tell: Callable[[State], object]) -> None:
        self.folder, self.project, self.state, self._tell = folder, project, State(), tell
        self.is_confined = False
        self.building = threading.Lock()  # matplotlib draws in one thread at a time
        self._changed, self._is_due = threading.Condition(), threading.Event()
        self._stamps: dict[Path, object] = {}
        self._tidy_at: float | None = None

    def open(self, project: Path) -> None:
        with self._changed:
            self.project = project
            self._publish(State(self.state.builds + 1))
        self.wake()

    def wake(self) -> None:
        """The workbench's own saves are whole at once, so their build need not wait."""
        self._is_due.set()

    def after(self, turn: str, patience: float) -> State:
        """Waits for a state other than this one."""
        with self._changed:
            self._changed.wait_for(lambda: self.state.turn != turn, patience)
            return self.state

    def watch(self) -> None:
        self.wake()
        while True:
            self.look()

    def look(self) -> None:
        """Waits a moment, and builds if anything has changed."""
        if not self._is_due.wait(_PAUSE):
            if self._is_unchanged():
                return self._tidy()
            sleep(_PAUSE)  # an editor empties a file before it writes it
        self._is_due.clear()
        if project := self.project:
            self._build(project)
            self._tidy_at = monotonic() + _REST

    def _tidy(self) -> None:
        """Frees a build's garbage once the browser has its page. The next build is quicker in used memory."""
        if self._tidy_at and monotonic() > self._tidy_at:
            self._tidy_at = None
            gc.collect(1 if self.state.builds % _SWEEP_EVERY else 2)

    def _is_unchanged(self) -> bool:
        return all(_stamp(path) == stamp for path, stamp in self._stamps.items())

    def _build(self, project: Path) -> None:
        with self._changed:
            self._publish(before := replace(self.state, is_busy=True))
        self._stamps, files, title, page = {}, dict[str, Stored](), before.title, before.page

        def note(path: Path) -> None:
            """Each file is stamped before it is read, so that a save during the build is not missed."""
            self._stamps.setdefault(path, _stamp(path))
            with suppress(OSError, Refused):
                if (name := self.folder.name_of(path, TEXTS)) and name not in files and path.is_file():
                    files[name] = Stored.at(path)

        note(project)
        naming = on_naming.set(note)
        with self.building:
            try:
                calculation = calculated(opened(project, self.is_confined), kept=0)
                report = Report(calculation)
                page = written(report, live_page.write)
                title = calculation.project.title.text if calculation.project.title else project.name
                found = [*notices.of_checks(calculation), *notices.of_warnings(report.warnings)]
                found += notices.of_notes(notes(report), project)
            except ProjectError as error:
                found = notices.of_errors(error)
            except Exception as error:  # the next save may well get past it
                found = [notices.of_a_fault(error, project)]
        on_naming.reset(naming)
        if page is before.page:  # the build stopped, perhaps before it came to the files that are open
            for name in before.files:
                note(self.folder.path / name)
        key, earlier = before.key, before.earlier
        if page != before.page:
            key, earlier = (
                secrets.token_urlsafe(),
                dict([*earlier.items(), (key, before.page)][-_MOST_PAGES:]),
            )
        is_exact = self._is_unchanged() and not self._is_due.is_set()
        state = State(before.builds + 1, False, title, page, key, earlier, tuple(found), files, is_exact)
        with self._changed:
            if self.state is not before:  # another project was opened meanwhile
                return
            self._publish(state)
        self._tell(state)

    def _publish(self, state: State) -> None:
        self.state = state
        self._changed.notify_all()


def _stamp(path: Path) -> object:
    """A folder is one of templates, which lie at most one folder deep."""
    try:
        files = [*path.glob("*.*"), *path.glob("methods/*")][:_MOST_TEMPLATES] if path.is_dir() else [path]
        return {(file, (stat := file.stat()).st_mtime_ns, stat.st_size) for file in files}
    except (OSError, ValueError):
        return None
