"""A file in the editor. It is saved in the form that it had, and never over someone else's change."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from http import HTTPStatus
from pathlib import Path

from geodoc.decoding import decoded
from geodoc.language import msg
from geodoc.project.yaml_reader import LARGEST
from geodoc.workbench.asking import Refused
from geodoc.workbench.folder import TEXTS, Folder

_MARK = "\ufeff"
_WIDE = ("utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
_FORMS = [*((mark, name) for name in ("utf-8", *_WIDE) for mark in ("", _MARK)), ("", "cp1252")]


@dataclass(frozen=True)
class Stored:
    """What a file holds. One that is not there holds nothing."""

    data: bytes

    @classmethod
    def at(cls, path: Path) -> Stored:
        if not path.is_file():
            return cls(b"")
        with path.open("rb") as file:
            return cls(_within_the_limit(file.read(LARGEST + 1)))

    @cached_property
    def version(self) -> str:
        return sha256(self.data).hexdigest()

    @cached_property
    def text(self) -> str:
        """Has the line ends of a browser's text box."""
        return re.sub(r"\r\n?", "\n", decoded(self.data)[0])

    def holding(self, text: str) -> Stored:
        """Keeps the line ends and the encoding. A text that outgrows its encoding moves to UTF-8."""
        before = decoded(self.data)[0]
        if 2 * before.count("\r\n") > before.count("\n"):
            text = text.replace("\n", "\r\n")
        for mark, encoding in _FORMS:
            with suppress(UnicodeEncodeError):
                if (mark + before).encode(encoding) == self.data:
                    data = (mark + text).encode(encoding)
                    if decoded(data)[0] == text:
                        return Stored(_within_the_limit(data))
        return Stored(_within_the_limit((_MARK + text).encode()))  # the mark tells Notepad and Excel


def save(folder: Folder, name: str, text: str, base: str) -> Stored:
    """`base` is the version of the file that the text was made from."""
    path = folder.file(name, TEXTS)
    with folder.writing:
        stored = Stored.at(path)
        if stored.text == text:
            return stored
        if stored.data and stored.version != base:
            raise Refused(msg("{file} was also changed elsewhere.", file=name), HTTPStatus.CONFLICT)
        return _replace(folder, path, stored.holding(text))


def settle(folder: Folder, name: str, text: str, *, keeps_mine: bool) -> tuple[Stored, str]:
    """Ends a conflict. Gives what the file then holds, and the name of a copy that holds the other text."""
    path = folder.file(name, TEXTS)
    with folder.writing:
        theirs = Stored.at(path)
        mine = theirs.holding(text)
        kept, other = (mine, theirs) if keeps_mine else (theirs, mine)
        copy = folder.free_name(path.with_stem(f"{path.stem}-salinan"), other.data)
        folder.write({copy: other.data})
        return _replace(folder, path, kept) if keeps_mine else kept, copy.name


def _replace(folder: Folder, path: Path, stored: Stored) -> Stored:
    mode = path.stat().st_mode if path.exists() else None
    folder.write({path: stored.data})
    if mode is not None:
        with suppress(OSError):  # a memory stick has no permissions
            path.chmod(mode)
    return stored


def _within_the_limit(data: bytes) -> bytes:
    if len(data) > LARGEST:
        raise Refused(msg("The editor takes files of up to 2 MB."), HTTPStatus.REQUEST_ENTITY_TOO_LARGE)
    return data
