"""A hint that is certain enough to be carried out for the author, as edits of the file's lines."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from geodoc.diagnostics import Diagnostic
from geodoc.language import Message

_AFTER_A_LINE = re.compile("(?<=[\n\x85\u2028\u2029])|(?<=\r)(?!\n)")
_AFTER_A_NUMBER = re.compile(r"(?<=[0-9])(?![.,]?[0-9]|[eE][-+]?[0-9])(?= *([,\]}#\"']|\r?$))")


@dataclass(frozen=True)
class Edit:
    """Replaces the first `old` on a line. An empty `old` puts `new` at its start, and None after a number."""

    old: str | None
    new: str  # may hold line breaks
    line: int | None = None  # if it is not at or after the diagnostic's own position
    is_from_the_start: bool = False  # of the diagnostic's line, whose position lies within `old`


class _Mend(Message):
    edits: Sequence[Edit]


def certain(hint: Message, *edits: Edit) -> Message:
    """Gives the hint, with the edits that carry it out."""
    mend = _Mend(hint)
    mend.__dict__.update(hint.__dict__, edits=edits)
    return mend


def mended(text: str, diagnostic: Diagnostic) -> str | None:
    """Gives the text of the diagnostic's file with its mend made, or None if it has none that fits."""
    mend = next((hint for hint in diagnostic.hints if isinstance(hint, _Mend)), None)
    if mend is None:
        return None
    lines, position = _AFTER_A_LINE.split(text), diagnostic.position
    for edit in mend.edits:
        index = (edit.line or position.line) - 1
        if not 0 <= index < len(lines):
            return None
        line = lines[index]
        sought = _AFTER_A_NUMBER if edit.old is None else re.compile(re.escape(edit.old))
        if not (
            found := sought.search(line, 0 if edit.line or edit.is_from_the_start else position.column - 1)
        ):
            return None
        lines[index] = line[: found.start()] + edit.new + line[found.end() :]
        if not lines[index].strip():  # an edit that empties a line removes it
            lines[index] = ""
    return "".join(lines)
