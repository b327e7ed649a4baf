"""From YAML text to its tree, within limits that no real project reaches."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import yaml

from geodoc.diagnostics import Errors, Position, refusal
from geodoc.language import msg
from geodoc.project.tree import Entry, Mapping, Node, Scalar, Sequence

LARGEST = 2_000_000
DEEPEST = 50
NOT_YAML = "this is not valid YAML"

# YAML would split [3,25 m] at the comma, so a decimal comma passes through it in disguise.
_DECIMAL_COMMA = re.compile(r"(?<=[0-9]),(?=[0-9])")
_DISGUISE = "\ue000"
_BARE_NUMBERS = re.compile(rf"[-+0-9.eE{_DISGUISE}]+")
LINE_BREAK = re.compile("\r\n|[\n\r\x85\u2028\u2029]")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ue000-\ue0ff\ufffe\uffff]")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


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
        self.events: Iterator[Any] = yaml.parse(_DECIMAL_COMMA.sub(_DISGUISE, text), Loader=_LOADER)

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
            where = self.position(error.problem_mark)
            if not where.source.strip() and error.context_mark:
                where = self.position(error.context_mark)
            raise refusal(
                msg("{not_yaml}: {problem}", not_yaml=NOT_YAML, problem=error.problem),
                where,
                _mend(where.source),
            ) from None
        self.errors.raise_any()
        return root

    def node(self, event: Any, depth: int) -> Node:
        position = self.position(event.start_mark)
        size_before, reached_outside, self.reached = self.size, self.reached, depth
        node: Node
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise refusal(
                    msg("no anchor &{anchor} is complete above this line", anchor=event.anchor),
                    position,
                    _mend("*"),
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
            return Scalar(position, text, event.style == "|")
        children, events = [], []
        while not isinstance(inner := next(self.events), yaml.CollectionEndEvent):
            events.append(inner)
            children.append(self.node(inner, depth + 1))
        if isinstance(event, yaml.MappingStartEvent):
            return self.mapping(position, children)
        if event.flow_style:
            self.refuse_doubtful_list(position, events)
        return Sequence(position, children)

    def mapping(self, position: Position, children: list[Node]) -> Mapping:
        entries: dict[str, Entry] = {}
        merged: dict[str, Entry] = {}
        for key_node, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key_node, Scalar):
                raise refusal(
                    msg("a key must be a name"), key_node.position, msg('quote text that starts with "{{{{"')
                )
            if key_node.text == "<<":
                for source in value.items if isinstance(value, Sequence) else [value]:
                    merged = source.mapping().entries | merged
            elif first := entries.get(key_node.text):
                message = msg(
                    "'{key_node}' is given twice; it is already on line {line}",
                    key_node=key_node.text,
                    line=first.key.position.line,
                )
                self.errors.add(refusal(message, key_node.position, msg("keep one of the two")))
            else:
                entries[key_node.text] = Entry(key_node, value)
        return Mapping(position, merged | entries)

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
            single = [f"for one number, write [{decimal}]"] if decimal.count(".") == 1 else []
            self.errors.add(
                refusal(
                    msg("[{typed}] could be a list or a decimal comma", typed=typed), position, mend, *single
                )
            )


def _mend(line: str) -> str:
    if re.search(r"[\[{].*\[.*\]", line):
        return "inside [ ] or { }, an equation with a unit in brackets needs quotes"
    if line.count(": ") > 1 or re.search(r"(^|: |- )[*{@`%]", line):
        return "put quotes round text that holds `: ` or starts with *, { or %"
    return "check the indentation, and that each bracket and quote is closed"
