"""An author's words as they were meant: with their paragraphs, whole, and without a number typed by hand."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from geodoc.diagnostics import Diagnostic, Fault
from geodoc.language import msg
from geodoc.mends import Edit, certain
from geodoc.project.keys import PROSE_KEYS, TEXT_KEYS
from geodoc.project.line_slips import in_quotes
from geodoc.project.tree import Mapping, Node, Scalar, Sequence
from geodoc.quantities.units import parse_unit

_TAGS = r"(?:\{%.*?%\} *)*"
_ITEM = re.compile(rf"{_TAGS}([-*+•]|[0-9]{{1,2}}[.)]) ")
_LETTERED = re.compile(r"[a-z][.)] ")
_ENDS_A_CLAUSE = re.compile(r"([.:;!?]|%\})$")
_HASH = re.compile(r" #(?P<rest>.*)")
_NAMES_SOMETHING = re.compile(r" ?[0-9]|[A-Z]+\b|\S*[0-9]")

_NUMBERS = {
    "section": re.compile(r"((?:[0-9]{1,2}|[IVX]{1,4}|[A-Z])(?:\.[0-9]{1,2})+|[0-9]{1,2}(?=[.)] ))[.)]? +"),
    "chapter": re.compile(r"(?i)(?:bab|lampiran) +([IVXL]+|[0-9]+|[A-Z])\b[.:]?(?: +[-–:])?\s+"),
    "caption": re.compile(r"(?i)(?:tabel|gambar) +([0-9IVXA-Z]{1,4}(?:\.[0-9]+)+|[0-9]+)[.:]? +"),
}


def folded_prose(lines: list[str]) -> str:
    """Joins the lines of each paragraph. YAML would also join the paragraphs, and a list's items."""
    text, last, is_apart = "", "", False
    for line in lines:
        if not line.strip():
            is_apart = True
            continue
        gap = _gap(last, line, is_apart) if text else ""
        text += gap + line.rstrip()
        last = f"{last} {line.rstrip()}" if gap == " " else line.rstrip()
        is_apart = False
    return text


def _gap(last: str, line: str, is_apart: bool) -> str:
    """Gives what stands before a line, after the text's `last` line as it has been joined so far."""
    if last.lstrip().startswith("|") and line.lstrip().startswith("|"):  # the rows of a table
        return "\n"
    if is_apart:
        return "\n\n"
    if line.startswith(" ") or last.startswith(" "):
        return "\n"
    ends_a_clause, item = _ENDS_A_CLAUSE.search(last), _ITEM.match(line)
    is_in_mathematics = last.count("$") % 2
    if item and not is_in_mathematics and (ends_a_clause or _ITEM.match(last)):
        return "\n" if _ITEM.match(last) else "\n\n"
    starts_a_table = line.startswith("|") and line.rstrip().endswith("|")
    is_lettered = _LETTERED.match(line) and (ends_a_clause or _LETTERED.match(last))
    return "\n\n" if starts_a_table or is_lettered else " "


def cut_texts(node: Node, lines: list[str]) -> Iterator[Diagnostic]:
    """Yields a warning for each text that a # seems to end in the middle."""
    if isinstance(node, Sequence):
        for item in node.items:
            yield from cut_texts(item, lines)
    elif isinstance(node, Mapping):
        for key, entry in node.entries.items():
            if not isinstance(entry.value, Scalar):
                yield from cut_texts(entry.value, lines)
            elif key in TEXT_KEYS:
                yield from _cut(key, entry.value, lines)


def _cut(key: str, value: Scalar, lines: list[str]) -> Iterator[Diagnostic]:
    if value.plain_end is None:
        return
    number, column = value.plain_end
    line = lines[number - 1]
    comment = _HASH.match(line, column)
    is_unfinished = key in PROSE_KEYS and not value.text.endswith((".", "!", "?", ":", "}"))
    if comment and (is_unfinished or _NAMES_SOMETHING.match(comment["rest"])):
        hint = msg("put quotes round the whole text; or, before a comment, two spaces")
        if number == value.position.line:
            whole = line[value.position.column - 1 :].strip()
            hint = certain(hint, Edit(whole, in_quotes(whole), number))
        message = msg("# starts a comment, so '#{rest}' is not in the report", rest=comment["rest"][:40])
        position = replace(value.position, line=number, column=column + 2, source=line)
        yield Diagnostic(message, position, (hint,), "warning")


def typed_number(title: Scalar | None, kind: str) -> str | None:
    """Gives the number with which a title starts, unless that is a size, as in "2.5 m Lebar"."""
    match = _NUMBERS[kind].match(title.text) if title else None
    if not (title and match) or not (words := title.text[match.end() :].split()):
        return None
    if kind == "section" and (words[0][0].islower() or _is_a_unit(words[0])):
        return None
    return match[1]


def unnumbered(title: Scalar | None, kind: str) -> Scalar | None:
    """Drops the number that an author has typed before a title, since the report gives its own."""
    if title is None or typed_number(title, kind) is None:
        return title
    return replace(title, text=_NUMBERS[kind].sub("", title.text, count=1))


def _is_a_unit(word: str) -> bool:
    try:
        return parse_unit(word) is not None
    except Fault:
        return False
