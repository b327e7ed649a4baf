"""The files that a project names."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from contextvars import ContextVar
from pathlib import Path

from geodoc.diagnostics import Fault, Position
from geodoc.language import msg

# The preview sets this, to learn of every file and folder that a build looks for.
on_naming: ContextVar[Callable[[Path], object]] = ContextVar("on_naming", default=lambda path: None)


def beside(written: str, named_at: Position) -> Path:
    """A path starts at the file that names it, and never leads to another computer."""
    written = written.replace("\\", "/")
    if written.startswith("//") or "://" in written:
        raise Fault(msg("a file must be on this computer"), msg("copy it beside the project"))
    on_naming.get()(path := Path(named_at.file).parent / written)
    return path


def local_path(written: str, named_at: Position) -> Path:
    path = beside(written, named_at)
    with suppress(OSError):
        if path.is_file():
            return path
    raise Fault(
        msg("there is no file '{written}'", written=written[:80]),
        msg("its path starts at {file}", file=Path(named_at.file).name),
    )
