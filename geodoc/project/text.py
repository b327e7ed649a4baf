"""From a YAML file as it was saved to its tree: its encoding, what was pasted into it, and its tabs."""

from __future__ import annotations

import os
from collections.abc import Callable
from contextvars import ContextVar
from pathlib import Path

from geodoc.decoding import decoded
from geodoc.diagnostics import Diagnostic, Position, ProjectError, refusal
from geodoc.files import cause_of
from geodoc.language import msg
from geodoc.project.pasted import mended
from geodoc.project.prose import cut_texts
from geodoc.project.tree import Mapping, Node, Scalar
from geodoc.project.yaml_reader import LARGEST, LINE_BREAK, NotYamlError, parse_tree

Warn = Callable[[Diagnostic], object]

# A file and the text to read in its place, with which the workbench tries a change before it is made.
unsaved: ContextVar[tuple[Path, str] | None] = ContextVar("unsaved", default=None)


def read_text(path: Path, warn: Warn = lambda warning: None) -> str:
    name = str(path)
    if (change := unsaved.get()) and change[0] == path:
        return change[1]
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST + 1)
    except OSError as error:
        hint = msg("there is a {path}.txt: Notepad adds that, unless you save as All files", path=path.name)
        hints = [hint] if os.path.lexists(f"{path}.txt") else []
        raise refusal(
            msg("cannot read this file: {cause}", cause=cause_of(error)), Position(name), *hints
        ) from None
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"{\\rtf", b"%PDF")):
        raise refusal(
            msg("this is a document, not plain text"), Position(name, 1), msg("write a project in Notepad")
        )
    if len(data) > LARGEST:
        raise refusal(msg("this file is larger than the limit of 2 MB"), Position(name, 1))
    text, is_guessed = decoded(data)
    if is_guessed:
        message = msg("this file is not in UTF-8, so it is read as Windows-1252, which cannot hold γ or ⁴")
        warn(Diagnostic(message, Position(name), (msg("check such signs, and save it as UTF-8"),), "warning"))
    return text


def read_tree(path: Path, warn: Warn = lambda warning: None) -> Mapping:
    lines = mended(LINE_BREAK.split(read_text(path, warn)))
    tree = _parsed(lines, str(path))
    for warning in cut_texts(tree, lines):
        warn(warning)
    return tree


def _parsed(lines: list[str], name: str) -> Mapping:
    indents = [line[: len(line) - len(line.lstrip())] if line.strip() else "" for line in lines]
    tabbed = [number for number, indent in enumerate(indents, 1) if "\t" in indent]
    if not tabbed:
        return parse_tree("\n".join(lines), name).mapping()

    # A tab has no one width. Those that editors show are tried, and must all give the same project.
    has_spaces = any(indent.startswith(" ") for indent in indents)
    readings, errors = {}, []
    for width in (8, 4) if has_spaces else (8, 4, 2):
        text = "\n".join(i.expandtabs(width) + line[len(i) :] for i, line in zip(indents, lines, strict=True))
        try:
            tree = parse_tree(text, name)
            readings[_shape(tree)] = tree
        except ProjectError as error:
            errors.append(error)
    if len(readings) == 1:
        return next(iter(readings.values())).mapping()
    faults = [] if readings else [error.diagnostics[0] for error in errors]
    if faults and not isinstance(errors[0], NotYamlError):
        raise errors[0]
    last = max((fault.position.line for fault in faults), default=0)
    line = max((number for number in tabbed if number <= last), default=tabbed[0])
    where = Position(name, line, 1, lines[line - 1])
    raise refusal(
        msg("with tabs, it is not clear what belongs under what"), where, msg("indent with spaces, not tabs")
    )


def _shape(node: Node) -> object:
    if isinstance(node, Scalar):
        return " ".join(node.text.split())
    if isinstance(node, Mapping):
        return frozenset((key, _shape(entry.value)) for key, entry in node.entries.items())
    return tuple(map(_shape, node.sequence().items))
