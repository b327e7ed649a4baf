"""The project's folder: the one place where the workbench writes, and only files such as a project has."""

from __future__ import annotations

import os
import re
import threading
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from http import HTTPStatus
from itertools import count, islice
from pathlib import Path
from time import sleep

from geodoc.diagnostics import ProjectError
from geodoc.files import write_all
from geodoc.language import msg
from geodoc.project.text import read_text
from geodoc.workbench.asking import Refused

YAML = (".yaml", ".yml")
TEXTS = (*YAML, ".csv", ".tsv", ".txt", ".gef", ".ags")
TABLES = (".xlsx", ".xls", ".xlsm", ".csv", ".tsv", ".txt", ".gef", ".ags")

_MOST_LISTED = 500
_NOT_IN_A_NAME = re.compile(r'[\x00-\x1f<>:"/\\|?*]')
_A_DEVICE = re.compile(r"(con|prn|aux|nul|(com|lpt)\d) *(\.|$)", re.IGNORECASE)  # on Windows
_PAUSES = (0.02, 0.1, 0.3)  # s


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path.resolve()
        self.writing = threading.RLock()  # held from a look at a file until the write that rests on it

    def name_of(self, path: Path, suffixes: Collection[str]) -> str | None:
        """Gives the name by which the page knows a file, or None if the page may not touch it."""
        try:
            inner = path.resolve().relative_to(self.path)
        except (OSError, ValueError, RuntimeError):
            return None
        is_plain = not any(
            part.startswith(".") or _NOT_IN_A_NAME.search(part) or _A_DEVICE.match(part)
            for part in inner.parts
        )
        return inner.as_posix() if is_plain and inner.suffix.lower() in suffixes else None

    def file(self, name: str, suffixes: Collection[str]) -> Path:
        # Windows would ask another computer about a path such as //host/share, merely to resolve it.
        is_relative = not re.search(r"^/|[\\:]", name)
        if not (is_relative and (inner := self.name_of(self.path / name, suffixes))):
            message = msg("The workbench changes only a project's own files, inside its folder.")
            raise Refused(message, HTTPStatus.FORBIDDEN)
        return self.path / inner

    def projects(self) -> list[str]:
        return sorted(name for name in self._listed("*", YAML) if _is_a_project(self.path / name))

    def tables(self) -> list[str]:
        return [*sorted(self._listed("*", TABLES)), *sorted(self._listed("*/*", TABLES))]

    def _listed(self, pattern: str, suffixes: Collection[str]) -> Iterator[str]:
        for path in islice(self.path.glob(pattern), _MOST_LISTED):
            is_a_lock = path.name.startswith("~$")  # Excel's, beside a workbook that is open
            if not is_a_lock and (name := self.name_of(path, suffixes)) and path.is_file():
                yield name

    def free_name(self, wanted: Path, content: bytes) -> Path:
        """Gives a path like the one wanted, at which there is nothing yet, or this very content."""
        numbered = (wanted.with_stem(f"{wanted.stem}-{number}") for number in count(2))
        path = wanted
        while not is_free_for(path, content):
            path = next(numbered)
        return path

    def write(self, contents: Mapping[Path, bytes]) -> None:
        """On Windows a file cannot be replaced in the moment that a build or a virus scanner reads it."""
        with self.writing:
            for pause in _PAUSES:
                with suppress(PermissionError):
                    return write_all(contents)
                sleep(pause)
            try:
                return write_all(contents)
            except PermissionError as error:
                message = msg(
                    "{file} cannot be saved: it is open in another program, or is read-only.",
                    file=Path(error.filename).name,
                )
                raise Refused(message) from None


def is_free_for(path: Path, content: bytes) -> bool:
    if not os.path.lexists(path):
        return True
    return path.is_file() and path.stat().st_size == len(content) and path.read_bytes() == content


def plain_name(name: str) -> str:
    """Makes a name that any system takes, of one that a browser sent."""
    path = Path(_NOT_IN_A_NAME.sub("-", name[-100:]).strip(". ~$") or "data")
    return f"data-{path.name}" if _A_DEVICE.match(path.name) else path.name


def _is_a_project(path: Path) -> bool:
    """Goes by its keys and not by its parsing, since a project with a slip must open too."""
    try:
        text = read_text(path)
    except ProjectError:
        return False
    keys = set(re.findall(r"(?m)^\w+", text))
    return bool(keys & {"sections", "chapters"}) or ("geodoc" in keys and "methods" not in keys)
