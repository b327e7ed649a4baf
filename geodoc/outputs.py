"""Remembers whose report each written file is, so that one project never overwrites another's in silence.

The record lies among the user's own settings: the output folder holds reports and nothing else, and a report
holds no path of its author's computer.
"""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from contextlib import suppress
from hashlib import sha256
from itertools import count
from pathlib import Path

from platformdirs import user_state_path

from geodoc.diagnostics import Diagnostic, Position, refusal
from geodoc.files import write_all
from geodoc.language import msg

_MOST_REMEMBERED = 2000


class Outputs:
    def __init__(self, project: Path) -> None:
        self._project = project.resolve()
        self._record = user_state_path("geodoc", appauthor=False) / "outputs.json"
        self._written: dict[str, list[str]] = {}  # for a file, its project and the digest of its content
        with suppress(OSError, ValueError, TypeError, AttributeError):
            known = json.loads(self._record.read_bytes())
            self._written = {path: [str(project), digest] for path, (project, digest) in known.items()}

    def write(self, contents: Mapping[Path, bytes]) -> list[Diagnostic]:
        """A script expects its report under the usual name, so it is the other project's that gives way."""
        kept, warnings = dict[Path, bytes](), []
        for target, content in contents.items():
            if (other := self._other_owner(target)) and (earlier := target.read_bytes()) != content:
                aside = self._aside(target, other)
                kept[aside] = earlier
                self._note(aside, other, earlier)
                message = msg(
                    "this was the report of {other}, which is kept as {aside}", other=other, aside=aside
                )
                hint = msg("name the project's folder in place of its file, or choose another folder with -o")
                warnings.append(Diagnostic(message, Position(str(target)), (hint,), "warning"))
            self._note(target, self._project, content)
        write_all({**kept, **contents})
        with suppress(OSError):  # a report is worth more than its record
            recent = dict([*self._written.items()][-_MOST_REMEMBERED:])
            write_all({self._record: json.dumps(recent, indent=0).encode()})
        return warnings

    def _other_owner(self, target: Path) -> Path | None:
        """A project that is no longer in its place is most likely this one, moved or renamed."""
        project, _ = self._written.get(_key(target), (None, None))
        is_another = project and Path(project) != self._project and os.path.lexists(project)
        return Path(project) if project and is_another and target.is_file() else None

    def _aside(self, target: Path, owner: Path) -> Path:
        """Gives a name that is free, or that holds an untouched earlier report of the same project."""
        names = (f"{owner.parent.name}{f'-{n}' if n > 1 else ''}-{target.name}" for n in count(1))
        paths = (target.with_name(name) for name in names)
        return next(it for it in paths if not os.path.lexists(it) or self._is_as_written(it, owner))

    def _is_as_written(self, path: Path, owner: Path) -> bool:
        return path.is_file() and self._written.get(_key(path)) == [str(owner), _digest(path.read_bytes())]

    def _note(self, path: Path, project: Path, content: bytes) -> None:
        self._written.pop(_key(path), None)  # the most recent come last
        self._written[_key(path)] = [str(project), _digest(content)]


def require_no_way_out(folder: Path, project: Path) -> None:
    """A stranger's project can come with a `build` that is a link to some folder of the reviewer's."""
    home = project.parent.resolve()
    for part in (folder, *folder.parents):
        if (
            part.is_symlink()
            and part.parent.resolve().is_relative_to(home)
            and not part.resolve().is_relative_to(home)
        ):
            message = msg(
                "{path} is outside the project's folder, and --confined refuses it", path=part.resolve()
            )
            raise refusal(message, Position(str(part)), msg("choose another folder"))


def _key(path: Path) -> str:
    return os.path.normcase(path.resolve())


def _digest(content: bytes) -> str:
    return sha256(content).hexdigest()
