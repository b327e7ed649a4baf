"""Values as YAML: in plain text where that reads back the same, and else in quotes."""

from __future__ import annotations

import json
import re
from typing import TypeAlias

from geodoc.project.tree import Node, Scalar, Sequence

Plain: TypeAlias = "str | list[Plain] | dict[str, Plain]"

_IS_SAFE = re.compile(r"-?\w(?:[^:#\[\]{},?'\"“”‘’„]|(?<=[0-9]),(?=[0-9]))*")
_IS_SAFE_ON_ITS_LINE = re.compile(r"\w[^:#\[\]{}“”‘’„]*")


def plain(node: Node) -> Plain:
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, Sequence):
        return [plain(it) for it in node.items]
    return {key: plain(entry.value) for key, entry in node.mapping().entries.items()}


def flow(value: Plain) -> str:
    """Writes it on one line."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{flow(key)}: {flow(inner)}" for key, inner in value.items()) + "}"
    if isinstance(value, list):
        is_doubtful = len(value) == 1 and re.fullmatch(r"[-0-9]+,[0-9]+", str(value[0]))  # [1,5]
        return json.dumps(value) if is_doubtful else f"[{', '.join(map(flow, value))}]"
    return value if _is_plain(value, _IS_SAFE) else json.dumps(value, ensure_ascii=False)


def block(fields: dict[str, Plain]) -> list[str]:
    """Writes a line for each key. A list stays on its key's line, unless it lists mappings."""
    lines = []
    for key, value in fields.items():
        if value and isinstance(value, dict):
            lines += [f"{flow(key)}:", *(f"  {line}" for line in block(value))]
        elif isinstance(value, list) and any(isinstance(it, dict) for it in value):
            lines += [f"{flow(key)}:", *(f"  {line}" for it in value for line in item(it))]
        elif isinstance(value, str) and _is_plain(value, _IS_SAFE_ON_ITS_LINE):
            lines.append(f"{flow(key)}: {value}")
        else:
            lines.append(f"{flow(key)}: {flow(value)}")
    return lines


def item(value: Plain) -> list[str]:
    """Writes it after a dash."""
    head, *rest = block(value) if value and isinstance(value, dict) else [flow(value)]
    return [f"- {head}", *(f"  {line}" for line in rest)]


def _is_plain(text: str, safe: re.Pattern[str]) -> bool:
    return bool(safe.fullmatch(text)) and text.isprintable() and text == text.strip()
