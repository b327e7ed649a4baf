"""Where each part of a YAML text starts and ends. geodoc's own tree knows only the starts."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

import yaml

from geodoc.project import pasted
from geodoc.workbench.writing import Plain

Point: TypeAlias = tuple[int, int]  # a line and a column, from 0

_DECIMAL_COMMA, _DISGUISE = re.compile(r"(?<=[0-9]),(?=[0-9])"), "\ue000"


@dataclass(eq=False)
class Span:
    kind: Literal["scalar", "alias", "list", "mapping"]
    start: Point
    end: Point  # of its content, before any comment or empty line
    text: str = ""
    is_flow: bool = False
    inner: list[Span] = field(default_factory=list)  # a mapping's keys and values take turns

    @property
    def entries(self) -> dict[str, tuple[Span, Span]]:
        pairs = zip(self.inner[::2], self.inner[1::2], strict=True) if self.kind == "mapping" else ()
        return {key.text: (key, value) for key, value in pairs}

    @property
    def is_empty(self) -> bool:
        return self.kind == "scalar" and not self.text

    def value(self) -> Plain:
        if self.kind == "mapping":
            return {name: value.value() for name, (_, value) in self.entries.items()}
        return [item.value() for item in self.inner] if self.kind == "list" else self.text.strip()


def spans_of(lines: list[str]) -> Span:
    """Reads the lines as geodoc does, with what was pasted mended. Raises a YAMLError."""
    lines = [
        re.sub(r"^[ \t]+", lambda indent: indent[0].expandtabs(4), line) for line in pasted.mended(lines)
    ]
    events = yaml.parse(_DECIMAL_COMMA.sub(_DISGUISE, "\n".join(lines)), Loader=yaml.SafeLoader)
    for event in events:
        if isinstance(event, yaml.NodeEvent):
            root = _span(event, events, lines)
            list(events)  # a fault may come after it
            return root
    raise yaml.YAMLError


def _span(event: Any, events: Iterator[Any], lines: list[str]) -> Span:
    start, end = _point(event.start_mark), _point(event.end_mark)
    if isinstance(event, yaml.AliasEvent):
        return Span("alias", start, end, f"*{event.anchor}")
    if isinstance(event, yaml.ScalarEvent):
        while event.style in ("|", ">") and not lines[end[0]][: end[1]].strip():
            end = end[0] - 1, len(lines[end[0] - 1])
        return Span("scalar", start, end, event.value.replace(_DISGUISE, ","))
    inner = []
    while not isinstance(following := next(events), yaml.CollectionEndEvent):
        inner.append(_span(following, events, lines))
    end = _point(following.end_mark) if event.flow_style else inner[-1].end
    kind: Literal["list", "mapping"] = "list" if isinstance(event, yaml.SequenceStartEvent) else "mapping"
    return Span(kind, start, end, is_flow=bool(event.flow_style), inner=inner)


def _point(mark: Any) -> Point:
    return mark.line, mark.column
