"""Adds to a YAML text in the style that it has there, and leaves every other character as it was."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, TypeAlias

import yaml

from geodoc.language import msg
from geodoc.workbench.asking import Refused
from geodoc.workbench.spans import Point, Span, spans_of
from geodoc.workbench.writing import Plain, block, flow, item

Route: TypeAlias = Sequence[str | int]  # the keys and places from the top of a file down to one of its parts

_DASH = re.compile(r"([ \t\xa0]*)[-–—•]( +|$)")


def put(text: str, route: Route, value: Plain) -> str:
    """Sets the key at the end of the route. A route that ends in a number adds a list's item there.

    The result is read again, and refused unless it says just that: a text can be laid out in many ways.
    """
    with suppress(yaml.YAMLError, LookupError, TypeError, AttributeError, StopIteration):
        lines = text.split("\n")
        root = spans_of(lines)
        edited = "\n".join(_Editor(lines).put(root, route, value))
        if spans_of(edited.split("\n")).value() == _with(root.value(), route, value):
            return edited
    message = msg(
        "geodoc cannot tell how to add this to the text there. Type it yourself: {yaml}", yaml=flow(value)
    )
    raise Refused(message)


def remove(text: str, route: Route) -> str:
    """Takes out the key at the end of the route, which is not its mapping's only one."""
    *outer, name = route
    with suppress(yaml.YAMLError, LookupError, TypeError):
        lines = text.split("\n")
        root = mapping = spans_of(lines)
        for step in outer:
            mapping = mapping.inner[step] if isinstance(step, int) else mapping.entries[step][1]
        rest = {key: inner.value() for key, (_, inner) in mapping.entries.items() if key != name}
        if mapping.is_flow:
            return put(text, outer, rest)
        key, old = mapping.entries[str(name)]
        kept = [*lines[: key.start[0]], *lines[old.end[0] + 1 :]]
        if spans_of(kept).value() == _with(root.value(), outer, rest):
            return "\n".join(kept)
    raise Refused(
        msg("geodoc cannot tell how to take {name} out of the text. Delete it yourself first.", name=name)
    )


def _with(whole: Any, route: Route, value: Plain) -> Any:
    """Gives what the text should then say."""
    if not route:
        return value
    step, *rest = route
    if isinstance(step, str):
        return {**(whole or {}), step: _with((whole or {}).get(step), rest, value)}
    items = list(whole or [])
    if rest:
        items[step] = _with(items[step], rest, value)
    else:
        items.insert(step, value)
    return items


class _Editor:
    def __init__(self, lines: list[str]) -> None:
        self.lines = lines

    def put(self, span: Span, route: Route, value: Plain) -> list[str]:
        step, *rest = route
        if isinstance(step, int):
            return self.put(span.inner[step], rest, value) if rest else self._add_item(span, step, value)
        if step not in span.entries:
            return self._add_entry(span, _with(None, route, value))
        key, inner = span.entries[step]
        if rest and not inner.is_empty:
            return self.put(inner, rest, value)
        return self._replace_entry(span, key, inner, _with(None, route, value))

    def _add_item(self, items: Span, index: int, value: Plain) -> list[str]:
        if items.is_flow:
            return self._add_in_flow(items, index, flow(value))
        first = next(at for at in range(items.start[0], len(self.lines)) if _DASH.match(self.lines[at]))
        indent = self._indent(first)
        new = [indent + line for line in item(value)]
        ends = [self._line_after(it, len(indent)) for it in items.inner]
        is_airy = len(ends) == 1 or any(not self.lines[end].strip() for end in ends[:-1])
        gap = [""] if is_airy else []
        if index:
            return self._add_lines(ends[index - 1], [*gap, *new])
        while self.lines[first - 1].lstrip().startswith("#"):  # a comment stays with the item under it
            first -= 1
        return self._add_lines(first, [*new, *gap])

    def _add_entry(self, mapping: Span, entry: dict[str, Plain]) -> list[str]:
        if mapping.is_flow:
            return self._add_in_flow(mapping, len(mapping.inner), flow(entry)[1:-1])
        indent = self._margin(mapping.inner[0])
        new = [indent + line for line in block(entry)]
        # What the sections use stands above them.
        keys = list(mapping.entries)
        place = next((keys.index(key) for key in ("sections", "chapters") if key in keys), 0) or len(keys)
        after = self._line_after(mapping.inner[2 * place - 1], len(indent))
        return self._add_lines(after, new if indent else ["", *new])

    def _replace_entry(self, mapping: Span, key: Span, old: Span, entry: dict[str, Plain]) -> list[str]:
        if mapping.is_flow:
            return self._splice(key.start, old.end, flow(entry)[1:-1])
        head, *rest = block(entry)
        below = [self._margin(key) + line for line in rest]
        # A comment beside a value of one line stays. Those within a longer one go with it.
        end = old.end if old.end[0] == key.start[0] else (old.end[0], len(self._wide(old.end[0])))
        lines, after = self._splice(key.start, end, head), key.start[0] + 1
        return [*lines[:after], *below, *lines[after:]]

    def _add_in_flow(self, span: Span, index: int, text: str) -> list[str]:
        if index:
            at, text = span.inner[index - 1].end, f", {text}"
        elif span.inner:
            at, text = span.inner[0].start, f"{text}, "
        else:
            at = span.end[0], span.end[1] - 1
        return self._splice(at, at, text)

    def _line_after(self, span: Span, depth: int) -> int:
        """Passes the comments that are indented as its own."""
        at = span.end[0] + 1
        while self.lines[at:] and self.lines[at].lstrip().startswith("#") and len(self._indent(at)) > depth:
            at += 1
        return at

    def _indent(self, line: int) -> str:
        return self.lines[line].removesuffix(self.lines[line].lstrip())

    def _margin(self, key: Span) -> str:
        """Gives the indent of a key, which may follow a dash."""
        return re.sub(r"\S", " ", self.lines[key.start[0]][: self._column(key.start)])

    def _wide(self, line: int) -> str:
        """Gives a line as the spans count it, with the tabs of its indent as spaces."""
        return self._indent(line).expandtabs(4) + self.lines[line].lstrip()

    def _column(self, point: Point) -> int:
        line, column = point
        return column - (len(self._wide(line)) - len(self.lines[line]))

    def _add_lines(self, at: int, new: list[str]) -> list[str]:
        return [*self.lines[:at], *new, *self.lines[at:]]

    def _splice(self, start: Point, end: Point, text: str) -> list[str]:
        line = self.lines[start[0]][: self._column(start)] + text + self.lines[end[0]][self._column(end) :]
        return [*self.lines[: start[0]], line, *self.lines[end[0] + 1 :]]
