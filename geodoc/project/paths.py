"""The files that a project names."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from contextlib import suppress
from contextvars import ContextVar
from pathlib import Path

from geodoc.access import admit
from geodoc.diagnostics import Fault, Position, nearest, refusal
from geodoc.language import Message, msg
from geodoc.mends import Edit, certain

PROJECT = "proyek.yaml"

# The preview sets this, to learn of every file and folder that a build looks for.
on_naming: ContextVar[Callable[[Path], object]] = ContextVar("on_naming", default=lambda path: None)


def project_file(path: Path) -> Path:
    """Gives the file itself, or the proyek.yaml in a folder."""
    if not os.path.isdir(path):  # noqa: PTH112, since Path.is_dir raises for a name that is too long
        return path
    others = sorted(it.name for it in path.glob("*.y*ml") if it.name != PROJECT)
    if any(os.path.lexists(path / name) for name in (PROJECT, f"{PROJECT}.txt")):
        return path / PROJECT
    if others:
        hint = msg("name one of its files: {names}", names=", ".join(others[:20]))
    else:
        hint = msg("`geodoc serve` in it offers the examples to start from")
    raise refusal(msg("this folder has no {name}", name=PROJECT), Position(str(path)), hint)


def beside(written: str, named_at: Position) -> Path:
    """Resolves a path from the file that names it. It may not lead to another computer."""
    written = written.replace("\\", "/")
    if written.startswith("//") or "://" in written:
        raise Fault(msg("a file must be on this computer"), msg("copy it beside the project"))
    path = Path(named_at.file).parent / written
    on_naming.get()(path)
    admit(path, named_at)
    return path


def local_path(written: str, named_at: Position) -> Path:
    path = beside(written, named_at)
    with suppress(OSError):
        if path.is_file():
            return path
    raise Fault(msg("there is no file '{file}'", file=written[:80]), *hints_for_a_file(path, named_at))


def hints_for_a_file(path: Path, named_at: Position) -> list[Message]:
    """Says why a file may be missing: Explorer hides extensions, and its paths are of one computer only."""
    if re.search(r"(^|/)[A-Za-z]:/", path.as_posix()):
        if os.path.lexists(Path(named_at.file).with_name(path.name)):
            return [
                msg("it is not in that folder, but beside the project: write only {name}", name=path.name)
            ]
        return [
            msg(
                "copy the file beside the project, and write its name without the path: {name}",
                name=path.name,
            )
        ]
    hints = [msg("its path starts at the project file")]
    if with_a_sheet := re.fullmatch(
        r"(?i)(.+\.(?:xls\w?|ods))[ ,(!]+(?:(?:sheet|lembar):? )?(.+?)\)?", path.name
    ):
        keys = f"{{file: {with_a_sheet[1]}, sheet: {with_a_sheet[2]}}}"
        return [msg("to name a sheet, write {keys}", keys=keys)]
    with suppress(OSError, ValueError):
        names = [other.name for other in path.parent.iterdir() if other.name != path.name]
        alike = [
            it for it in names if _letters(it.partition(".")[0]) == _letters(path.name.partition(".")[0])
        ]
        if len(alike) == 1:
            hints.append(certain(msg("did you mean {match}?", match=alike[0]), Edit(path.name, alike[0])))
        elif close := nearest(path.name, names):
            hints.append(msg("did you mean {match}?", match=close))
    return hints


def _letters(name: str) -> str:
    return re.sub(r"[\W_]", "", name.lower())
