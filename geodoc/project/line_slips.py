"""What a newcomer may have meant by a line that YAML reads otherwise, or not at all."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from geodoc.diagnostics import Diagnostic, Position
from geodoc.language import Message, msg
from geodoc.mends import Edit, certain
from geodoc.project.keys import TEXT_KEYS, is_a_key
from geodoc.quantities.retyping import LEAVE_IT_OUT, NO_BRACES, NUMBER_ALONE

NAME = r"[^\W\d][\w']{0,40}"
KEYED = re.compile(rf"(?P<lead> *(?:- +)?)(?P<key>{NAME}) *:(?: +(?P<value>.*?))? *")
_NAMED = re.compile(rf"(?P<lead> *(?:- +)?)(?P<key>{NAME})(?P<sign> *[:=;：]?+ *)(?P<value>.*)")
_NEXT_KEY = re.compile(rf"[,;]? +(?={NAME}: )")
_COMMENT = re.compile(r" +#( .*)?$")
_CLOSING = {"[": "]", "{": "}", '"': '"', "'": "'"}


@dataclass(frozen=True)
class Slip:
    message: Message
    hint: Message
    column: int  # from 0
    edits: tuple[Edit, ...]  # each with its line
    is_certain: bool = True

    def at(self, file: str, source: str) -> Diagnostic:
        position = Position(file, self.edits[0].line or 0, self.column + 1, source)
        hint = certain(self.hint, *self.edits) if self.is_certain else self.hint
        return Diagnostic(self.message, position, (hint,))


def slips_in_the_key(line: str, number: int) -> Iterator[Slip]:
    """Yields what may be wrong with the dash before a key, or the colon after it."""
    if dashed := re.match(rf"( *)-(?={NAME})", line):
        message = msg("a space is missing after the dash")
        yield _rewritten(message, line, number, len(dashed[1]), "-", "- ")
    match = _NAMED.fullmatch(line)
    if not match or KEYED.fullmatch(line):
        return
    key, sign, value = match["key"], match["sign"], match["value"]
    if sign.strip() == ":":
        message = msg("a space is missing after the colon")
    elif sign.strip():
        message = msg("a name is followed by a colon, not by {sign}", sign=sign.strip())
    elif sign or not value:
        message = msg("a colon is missing after {key}", key=key)
    else:
        return
    yield _rewritten(
        message, line, number, match.start("key"), key + sign, f"{key}: " if value else f"{key}:"
    )


def slips_of_pasting(line: str, number: int) -> Iterator[Slip]:
    """Yields what a chat or a list in Word has put round a line."""
    if chat := re.match(rf" *\[[0-9/.,: ]+\][^:]{{1,40}}: +(?={NAME} *[:=])", line):
        message = msg("this line starts with the time and the sender of a chat")
        hint = msg(
            "leave only `{line}`, in line with those that it belongs with", line=line[chat.end() :][:60]
        )
        yield Slip(message, hint, 0, (Edit(chat[0], line[: len(line) - len(line.lstrip())], number),))
    if bold := re.fullmatch(rf"( *(?:- )?)(\*+{NAME}\** *:.*?) *", line):
        plain = re.sub(r"(?<![\w)])\*+|\*+(?![\w(])", "", bold[2])
        yield _rewritten(
            msg("the stars for bold type have no place here"), line, number, len(bold[1]), bold[2], plain
        )
    if numbered := re.match(rf"( *)([0-9]+[.)] )(?={NAME}:)", line):
        message = msg("an item of a list starts with a dash, and geodoc gives the numbers")
        for dash in ("-".ljust(len(numbered[2])), "- "):  # in line with the keys below, wherever they are
            yield _rewritten(message, line, number, len(numbered[1]), numbered[2], dash)


def slips_in_the_value(line: str, number: int) -> Iterator[Slip]:
    """Yields what may be wrong with the brackets, quotes and colons of a value."""
    match = KEYED.fullmatch(line) or re.fullmatch(r"(?P<lead> *- +)(?P<key>)(?P<value>.*?) *", line)
    if not match or not (value := _COMMENT.sub("", match["value"] or "")):
        return
    key, start = match["key"], match.start("value")

    def instead(message: Message, new: str) -> Slip:
        return _rewritten(message, line, number, start, value, new)

    if key and key not in TEXT_KEYS and (quoted := re.fullmatch(r"\{\{ *([\w.]+) *\}\}", value)):
        yield instead(NO_BRACES, quoted[1])
    if key and key not in TEXT_KEYS and (bounded := re.fullmatch(r">=? *([0-9].*)", value)):
        yield replace(instead(NUMBER_ALONE, bounded[1]), is_certain=False)
    if value == "-":
        edit = Edit(line, f"{line[:start]}0", number)
        yield Slip(msg("a dash is not a value"), LEAVE_IT_OUT, start, (edit,), is_certain=False)
    if key in TEXT_KEYS and re.match(r"[>|] +\S", value):
        yield instead(msg("the text after {sign} starts on the next line", sign=value[0]), value[1:].strip())
    if listed := re.fullmatch(r"\[([^][]+)\] *([^\s,\]}][^][]*)", value):
        unit = listed[2] if listed[2] == "°" else f" {listed[2]}"
        items = ", ".join(item + unit for item in re.split(r", +|; *", listed[1].strip()))
        yield instead(msg("each value in a list has its own unit"), f"[{items}]")
    if value[0] == '"' and "\\" in value and value.endswith('"'):
        yield instead(
            msg("between double quotes, a backslash has a meaning of its own"), in_quotes(value[1:-1])
        )
    if value[0] in _CLOSING and not value.startswith("{{"):
        yield from (instead(message, new) for message, new in _unclosed(value))
    elif key not in TEXT_KEYS and key and (further := _NEXT_KEY.search(f" {value}")):
        depth = match.start("key") + (2 if further.start() == 0 else 0)
        apart = _NEXT_KEY.sub("\n" + " " * depth, f" {value}")
        edit = Edit(f" {value}", apart, number)
        yield Slip(msg("two keys stand on one line"), msg("start each on a line of its own"), start, (edit,))
    if value[0] not in "[{" or key in TEXT_KEYS:
        if ": " in value or value.endswith(":"):
            message = msg("a text that holds a colon needs quotes round it")
        else:
            message = msg("a text that starts with {sign} needs quotes round it", sign=value[0])
        yield instead(message, in_quotes(value))


def _unclosed(value: str) -> Iterator[tuple[Message, str]]:
    opening, closing = value[0], _CLOSING[value[0]]
    if opening == "{" and (parted := re.sub(rf"(?<=[^,{{\s]);? +(?={NAME}: )", ", ", value)) != value:
        yield msg("a comma is missing between two keys"), parted
    if value.count(closing) < (2 if opening == closing else value.count(opening)):
        is_mistaken = value[-1] in ")]}\"'" and len(value) > 1
        message = msg("this {opening} is not closed by {closing}", opening=opening, closing=closing)
        if is_mistaken:
            yield message, value[:-1] + closing
        yield message, value + closing


def in_quotes(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def _rewritten(message: Message, line: str, number: int, start: int, old: str, new: str) -> Slip:
    before = line[:start]
    right = _COMMENT.sub("", before + new + line[start + len(old) :]).strip()
    hint = msg("write `{line}`", line=right if len(right) <= 80 else f"{right[:50]} … {right[-20:]}")
    return Slip(message, hint, start, (Edit(before + old, before + new, number),))


def slip_in_place_of_keys(position: Position) -> Diagnostic | None:
    """Explains a line that YAML has read as a text, where keys and values should be."""
    match = _NAMED.fullmatch(position.source)
    is_its_start = match and match.start("key") >= position.column - 1
    is_a_sentence = match and not (
        match["sign"].strip() or is_a_key(match["key"]) or match["value"][:1].isdigit()
    )
    if (is_its_start and not is_a_sentence) or (position.source.lstrip().startswith("-") and not match):
        for slip in slips_in_the_key(position.source, position.line):
            return slip.at(position.file, position.source)
    return None
