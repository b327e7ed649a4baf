"""From YAML text to its tree, within limits that no real project reaches."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise
from textwrap import dedent
from typing import Any

import yaml

from geodoc.diagnostics import Diagnostic, Errors, Position, ProjectError, refusal
from geodoc.language import Message, both, msg
from geodoc.mends import certain
from geodoc.project.line_slips import slips_in_the_value, slips_of_pasting
from geodoc.project.prose import folded_prose
from geodoc.project.repair import DEEPEST, LOADER, slips
from geodoc.project.tree import Entry, Mapping, Node, Scalar, Sequence, with_a_dash

LARGEST = 2_000_000

# YAML would split [3,25 m] at the comma, so a decimal comma passes through it in disguise.
_DECIMAL_COMMA = re.compile(r"(?<=[0-9]),(?=[0-9])")
_DISGUISE = "\ue000"
_BARE_NUMBERS = re.compile(rf"[-+0-9.eE{_DISGUISE}]+")
LINE_BREAK = re.compile("\r\n|[\n\r\x85\u2028\u2029]")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ue000-\ue0ff\ufffe\uffff]")


class NotYamlError(ProjectError):
    """The text breaks YAML's own rules, and so has no tree at all."""


def parse_tree(text: str, name: str) -> Node:
    return _TreeBuilder(name, text).document()


class _TreeBuilder:
    def __init__(self, name: str, text: str) -> None:
        self.name, self.text = name, text
        self.lines = LINE_BREAK.split(text)
        self.anchors: dict[str, tuple[Node, int, int]] = {}  # with its size and its height
        self.size = 0  # with aliases expanded
        self.reached = 0  # the greatest depth inside the node being read
        self.errors = Errors()
        self.events: Iterator[Any] = yaml.parse(_DECIMAL_COMMA.sub(_DISGUISE, text), Loader=LOADER)

    def position(self, mark: Any) -> Position:
        line = min(mark.line, len(self.lines) - 1)
        return Position(self.name, line + 1, mark.column + 1, self.lines[line])

    def document(self) -> Node:
        for number, line in enumerate(self.lines, 1):
            if match := _UNPRINTABLE.search(line):
                where = Position(self.name, number, match.start() + 1, line)
                raise refusal(
                    msg("the character U+{ord:04X} cannot be printed", ord=ord(match[0])),
                    where,
                    msg("delete it"),
                )
        try:
            next(self.events)
            if isinstance(next(self.events), yaml.StreamEndEvent):
                raise refusal(
                    msg("the file is empty"), Position(self.name, 1), msg("start it with `geodoc: 1`")
                )
            root = self.node(next(self.events), 1)
            next(self.events)
            if not isinstance(extra := next(self.events), yaml.StreamEndEvent):
                raise refusal(msg("a project file holds one YAML document"), self.position(extra.start_mark))
        except yaml.MarkedYAMLError as error:
            is_a_slip = "nesting" not in str(error.problem)  # past libyaml's own limit
            found = slips(self.lines, self.name) if is_a_slip else []
            raise NotYamlError(*found or [self.unexplained(error)]) from None
        self.errors.raise_any()
        return root

    def unexplained(self, error: yaml.MarkedYAMLError) -> Diagnostic:
        where = self.position(error.problem_mark)
        if not where.source.strip() and error.context_mark:
            where = self.position(error.context_mark)
        message = msg("this is not valid YAML") + both(f": {error.problem}", "")
        return Diagnostic(message, where, (_usual_mend(where.source),))

    def node(self, event: Any, depth: int) -> Node:
        position = self.position(event.start_mark)
        size_before, reached_outside, self.reached = self.size, self.reached, depth
        node: Node
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                for slip in slips_of_pasting(position.source, position.line):
                    raise ProjectError(slip.at(self.name, position.source))
                raise refusal(
                    msg("no anchor &{anchor} is complete above this line", anchor=event.anchor),
                    position,
                    _usual_mend("*"),
                )
            node, size, height = self.anchors[event.anchor]
            self.size += size
            self.reached += height
        if self.reached > DEEPEST:
            raise refusal(msg("the file is nested more than {deepest} deep", deepest=DEEPEST), position)
        if not isinstance(event, yaml.AliasEvent):
            node = self.content(event, position, depth)
            if event.anchor:
                self.anchors[event.anchor] = node, self.size - size_before, self.reached - depth
        if self.size > LARGEST:
            raise refusal(msg("with its aliases expanded, the file is larger than 2 MB"), position)
        self.reached = max(self.reached, reached_outside)
        return node

    def content(self, event: Any, position: Position, depth: int) -> Node:
        if event.tag:
            raise refusal(
                msg("YAML tags have no meaning in a project file"),
                position,
                msg("remove the word with the !"),
            )
        self.size += 1
        if isinstance(event, yaml.ScalarEvent):
            self.size += len(event.value)
            if _UNPRINTABLE.search(text := event.value.replace(_DISGUISE, ",")):
                raise refusal(msg("this text holds a character that cannot be printed"), position)
            end: Any = event.end_mark
            if event.style == ">" or (not event.style and end.line >= position.line):
                text = self.prose(event)
            plain_end = None if event.style else (end.line + 1, end.column)
            last = end.line + 1 if end.column else end.line
            lines = tuple(self.lines[position.line - 1 : last])
            return Scalar(position, text, event.style == "|", plain_end, lines if len(lines) > 1 else ())
        children, events = [], []
        while not isinstance(inner := next(self.events), yaml.CollectionEndEvent):
            events.append(inner)
            children.append(self.node(inner, depth + 1))
        if isinstance(event, yaml.MappingStartEvent):
            return self.mapping(position, children)
        if event.flow_style:
            self.refuse_doubtful_list(position, events)
        return Sequence(position, children)

    def prose(self, event: Any) -> str:
        """Reads the lines again, since YAML has run them together."""
        start, end = event.start_mark, event.end_mark
        lines = [
            *self.lines[start.line : end.line],
            "".join(self.lines[end.line : end.line + 1])[: end.column],
        ]
        if not event.style:
            lines[0] = lines[0][start.column :]
            lines[0] = re.sub(r"^&\S+ *", "", lines[0]) if event.anchor else lines[0]
            return folded_prose([line.strip() for line in lines])
        text = folded_prose(dedent("\n".join(lines[1:])).split("\n"))
        return text + "\n" if event.value.endswith("\n") else text

    def mapping(self, position: Position, children: list[Node]) -> Mapping:
        entries: dict[str, Entry] = {}
        merged: dict[str, Entry] = {}
        repeated: list[Scalar] = []
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Scalar):
                hint = msg('quote text that starts with "{{{{"')
                source, number = key.position.source, key.position.line
                for slip in (*slips_of_pasting(source, number), *slips_in_the_value(source, number)):
                    raise ProjectError(slip.at(self.name, source))
                raise refusal(msg("a key must be a name"), key.position, hint)
            if key.text == "<<":
                for other in value.items if isinstance(value, Sequence) else [value]:
                    merged = other.mapping().entries | merged
            elif key.text in entries:
                repeated.append(key)
            else:
                entries[key.text] = Entry(key, value)
        mapping = Mapping(position, merged | entries)
        if repeated:
            self.errors.add(ProjectError(*_given_twice(mapping, repeated)))
        return mapping

    def refuse_doubtful_list(self, position: Position, items: list[Any]) -> None:
        """[10,20] is one number or two. With a `, ` anywhere in the list, its author knows the difference."""
        if not all(
            isinstance(i, yaml.ScalarEvent) and not i.style and _BARE_NUMBERS.fullmatch(i.value)
            for i in items
        ):
            return
        doubtful = [item.value for item in items if _DISGUISE in item.value]
        spaced = any(b.start_mark.column != a.end_mark.column + 1 for a, b in pairwise(items))
        if doubtful and not spaced:
            typed, listed, decimal = (doubtful[0][:40].replace(_DISGUISE, to) for to in (",", ", ", "."))
            mend = msg("for a list, put a space after each comma: [{listed}]", listed=listed)
            single = (
                [msg("for one number, write [{decimal}]", decimal=decimal)] if decimal.count(".") == 1 else []
            )
            self.errors.add(
                refusal(
                    msg("[{typed}] could be a list or a decimal comma", typed=typed), position, mend, *single
                )
            )


def _given_twice(mapping: Mapping, repeated: list[Scalar]) -> Iterator[Diagnostic]:
    """In an item of a list, keys that come again are most likely the next item's, which lacks its dash."""
    keys = list(mapping.entries)
    starts_an_item = len(repeated) > 1 or repeated[0].text in (keys[0], "title", "method", "bottom")
    lacks_a_dash = (
        mapping.follows_a_dash and starts_an_item and repeated[0].position.line > mapping.position.line
    )
    for key in repeated:
        if lacks_a_dash and key.text != repeated[0].text:  # that one dash mends these too
            continue
        line = mapping.entries[key.text].key.position.line
        message = msg("'{key}' is given twice; it is already on line {line}", key=key.text, line=line)
        hints = [msg("keep one of the two")]
        if lacks_a_dash:
            dash = msg("each layer, section or case starts with a dash, `- `, on its first line")
            is_certain = key.text in (keys[0], "title") and (len(repeated) > 1 or _is_far_below(key, line))
            hints = [certain(dash, with_a_dash(key.position))] if is_certain else [dash, *hints]
        elif key.text == "gamma" and "gamma_sat" not in mapping:
            hints.insert(0, msg("if one is the saturated unit weight, name it gamma_sat"))
        elif key.text in ("sections", "layers"):
            hints = [msg("one `{key}:` holds them all: remove this line, and keep its items", key=key.text)]
        yield Diagnostic(message, key.position, tuple(hints))


def _is_far_below(key: Scalar, line: int) -> bool:
    """A line that is merely copied stands next to its twin."""
    return key.position.line > line + 2


def _usual_mend(line: str) -> Message:
    if re.search(r"[\[{].*\[.*\]", line):
        return msg("inside [ ] or {{ }}, an equation with a unit in brackets needs quotes")
    if line.count(": ") > 1 or re.search(r"(^|: |- )[*{@`%]", line):
        return msg("put quotes round text that holds `: ` or starts with *, {{ or %")
    return msg("check the indentation, and that each bracket and quote is closed")
