"""A section's cases: those of `cases:`, each under every combination of `sweep:`."""

from __future__ import annotations

import re
from itertools import product
from math import prod

from geodoc.diagnostics import refusal
from geodoc.language import Message, msg
from geodoc.mends import Edit, certain
from geodoc.project.notation import read_name
from geodoc.project.numbers import Numbers
from geodoc.project.search import read_range
from geodoc.project.tree import Entry, Mapping, Measured, Node, Scalar

MOST_CASES = 100_000


def read_values(entries: dict[str, Entry]) -> dict[str, Entry]:
    return {read_name(entry.key): entry for entry in entries.values()}


def _swept(node: Node, numbers: Numbers) -> list[Node]:
    """Gives the values that are listed, or those of a range."""
    if isinstance(node, Scalar) and node.text:
        raise refusal(msg("expected a list here"), node.position, _as_a_list(node.text))
    if not isinstance(node, Mapping):
        return node.sequence().items
    start = node.only("from", "to", "step")["from"]
    return [Measured.of(it, start.position) for it in read_range(node, numbers, needs_an_end=True)[0]]


def _as_a_list(text: str) -> Message:
    """A unit that is typed once, at the end, is that of every value."""
    ends = re.split(r" *(?:s/?\.?d\.?|sampai|hingga|[-–]) *(?=[0-9])", text.strip("()"))
    is_a_range = len(ends) == 2 and bool(ends[0])
    values = ends if is_a_range else re.split(r"(?:; *|, +| )(?:dan|atau) |; *|, +", text.strip("() "))
    unit = re.sub(r"^[0-9.,]+", "", values[-1])
    values = [it + unit if re.fullmatch(r"[0-9.,]+", it) else it for it in values]
    if is_a_range:
        span = f"{{from: {values[0]}, to: {values[1]}, step: …}}"
        return msg("for a range, write {span}, and fill in its step", span=span)
    listed = f"[{', '.join(values)}]"
    return certain(msg("write `{line}`", line=listed), Edit(text, listed))


def read_cases(fields: Mapping, rows: list[Node], numbers: Numbers) -> list[dict[str, Entry]]:
    """`rows` are the items of `cases`, or the rows of its file."""
    listed = [read_values(case.mapping().entries) for case in rows]
    if "cases" in fields and not listed:
        raise refusal(msg("`cases` lists no case"), fields["cases"].position)
    axes = []
    for name, entry in read_values(fields.under("sweep")).items():
        if name in fields.under("given") or any(name in case for case in listed):
            raise refusal(
                msg("'{name}' is given twice: it is swept, and set as well", name=name), entry.key.position
            )
        axes.append([Entry(entry.key, item) for item in _swept(entry.value, numbers)])
        if not axes[-1]:
            raise refusal(msg("the sweep lists no value for '{name}'", name=name), entry.key.position)
    count = max(len(listed), 1) * prod(map(len, axes))
    if count > MOST_CASES:
        where = fields.entries["sweep" if axes else "cases"].key.position
        raise refusal(
            msg("this makes too many cases; a section can have at most {most_cases}", most_cases=MOST_CASES),
            where,
        )
    return [
        case | {entry.key.text: entry for entry in combination}
        for case in listed or [{}]
        for combination in product(*axes)
    ]


def read_worked(fields: Mapping, count: int) -> tuple[int, ...] | None:
    """Gives the cases to show step by step: the first few, all, or those listed by number."""
    if "worked" not in fields:
        return None
    node = fields["worked"]
    if not isinstance(node, Scalar):
        return tuple(sorted({item.scalar().whole_number(1, count) - 1 for item in node.sequence().items}))
    return tuple(range(count if node.text == "all" else min(count, node.whole_number(0, MOST_CASES))))
