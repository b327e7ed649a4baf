"""Writes output so that a failure never leaves half a file."""

from __future__ import annotations

import errno
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from geodoc.language import Message, both, msg

_CAUSES = {
    errno.ENOENT: msg("No such file or directory"),
    errno.EACCES: msg("Permission denied"),
    errno.EPERM: msg("Operation not permitted"),
    errno.EISDIR: msg("Is a directory"),
    errno.ENOTDIR: msg("Not a directory"),
    errno.EEXIST: msg("File exists"),
    errno.ENOSPC: msg("No space left on device"),
    errno.EROFS: msg("Read-only file system"),
    errno.ENAMETOOLONG: msg("File name too long"),
    errno.EINVAL: msg("Invalid argument"),
    errno.EADDRINUSE: msg("Address already in use"),
}


def cause_of(error: Exception) -> Message:
    """Says why the system refused, in words that can be translated."""
    own = getattr(error, "strerror", None) or str(error)
    if isinstance(own, Message):
        return own
    return _CAUSES.get(getattr(error, "errno", 0)) or both(own, own)


def write_all(contents: Mapping[Path, bytes]) -> None:
    """No file takes its place until all are on the disk. An OSError names the file that it is about."""
    drafts = {
        path: path.with_name(f".geodoc-{os.getpid()}-{index}.tmp") for index, path in enumerate(contents)
    }
    try:
        for path, draft in drafts.items():
            if path.is_dir():
                raise IsADirectoryError(errno.EISDIR, msg("a folder has that name"))
            if path.exists():
                _require_unlocked(path)
            path.parent.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(contents[path])
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        error.filename = str(path)
        raise
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()


def _require_unlocked(path: Path) -> None:
    """Windows lets nothing write to a file that Word or a PDF reader has open."""
    try:
        path.open("r+b").close()
    except PermissionError:
        raise PermissionError(
            errno.EACCES, msg("it is open in another program, such as Word, or is read-only")
        ) from None
