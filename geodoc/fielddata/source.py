"""What a project says about a data file: where it is, and whatever the file itself leaves open."""

from __future__ import annotations

import json
import re
from dataclasses import dataclass, field
from pathlib import Path

from geodoc.diagnostics import Position, refusal
from geodoc.language import Message, msg, verbatim
from geodoc.project.notation import read_name, read_unit
from geodoc.project.numbers import DECIMAL_MARKS
from geodoc.project.paths import beside
from geodoc.project.tree import Mapping, Node, Scalar, one_or_many
from geodoc.quantities.units import Unit

KEYS = ("file", "sheet", "columns", "units", "decimal", "missing", "gaps", "first_row", "last_row", "skip")


@dataclass(frozen=True)
class Source:
    """Two that are equal are read once, and described once."""

    path: Path
    sheet: str | None = None
    columns: tuple[tuple[str, str], ...] = ()  # for a role, its header or its letter
    units: tuple[tuple[str, Unit], ...] = ()
    decimal: str | None = None
    missing: tuple[str, ...] | None = None  # the codes that stand for no reading
    skips_gaps: bool = False
    first_row: int | None = None  # of the readings
    last_row: int | None = None
    skipped: tuple[str, ...] = ()  # the headers or letters of columns that are not to be read
    pasted: str = ""  # the table itself, which then stands in the project's file at `path`
    content: bytes | None = field(default=None, repr=False)  # of a file that is not stored yet
    position: Position = field(default=Position(""), compare=False)
    typed: dict[str, str] = field(default_factory=dict, compare=False)  # its keys, as YAML

    @property
    def name(self) -> Message:
        return msg("the pasted table") if self.pasted else verbatim(self.path.name)

    def with_key(self, key: str, value: str) -> Message:
        """Gives the whole form to type in place of the present one, for a hint."""
        before = self.typed.get(key, "")
        if before.startswith("{") and value.startswith("{"):
            kept = [item for item in before[1:-1].split(", ") if f"{item.partition(':')[0]}:" not in value]
            value = "{" + ", ".join([*kept, value[1:-1]]) + "}"
        if self.pasted:
            return msg("the table under `file: |`, and beside that `{key}: {value}`", key=key, value=value)
        entries = (f"{name}: {it}" for name, it in (self.typed | {key: value}).items())
        return verbatim("{" + ", ".join(entries) + "}")


def file_name(node: Node) -> Scalar:
    return node.scalar() if isinstance(node, Scalar) else node.mapping()["file"].scalar()


def file_label(node: Node) -> str:
    """Gives what tells one file's case from another's: its name as it was written, and its sheet."""
    sheet, name = node.optional("sheet") if isinstance(node, Mapping) else None, file_name(node)
    if _is_pasted(name):
        return f"{Path(name.position.file).name}:{name.position.line}"
    return name.text + (f" ({sheet.text})" if sheet else "")


def _is_pasted(node: Scalar) -> bool:
    return "\n" in node.text.strip()


def _as_yaml(node: Node) -> str:
    if isinstance(node, Scalar):
        return json.dumps(node.text, ensure_ascii=False) if re.search(r"[][{},:#]", node.text) else node.text
    if isinstance(node, Mapping):
        return "{" + ", ".join(f"{key}: {_as_yaml(it.value)}" for key, it in node.entries.items()) + "}"
    return f"[{', '.join(map(_as_yaml, node.sequence().items))}]"


def read_source(node: Node, roles: dict[str, str] | None = None, *others: str) -> Source:
    """`roles` gives the role for each name by which a project may call it. Without it, any name will do."""
    name = file_name(node)
    pasted = name.text if _is_pasted(name) else ""
    if pasted and not name.is_literal:
        raise refusal(msg("a pasted table must stand under `|`, which keeps its lines"), name.position)
    path = Path(name.position.file) if pasted else name.parsed(lambda text: beside(text, name.position))
    if not isinstance(node, Mapping):
        return Source(path, pasted=pasted, position=name.position, typed={"file": _as_yaml(name)})
    node.only(*KEYS, *others)

    def by_role(key: str) -> list[tuple[str, Scalar]]:
        return [
            (roles[it.key.choice(msg("column"), roles)] if roles else read_name(it.key), it.value.scalar())
            for it in node.under(key).values()
        ]

    def row(key: str) -> int | None:
        return node[key].scalar().whole_number(1, 10**8) if key in node else None

    sheet, decimal, gaps = (node.optional(key) for key in ("sheet", "decimal", "gaps"))
    return Source(
        path,
        sheet.text if sheet else None,
        tuple((role, header.parsed(str)) for role, header in by_role("columns")),
        tuple((role, read_unit(unit)) for role, unit in by_role("units")),
        DECIMAL_MARKS[decimal.choice(msg("decimal mark"), DECIMAL_MARKS)] if decimal else None,
        tuple(code.scalar().text for code in one_or_many(node["missing"])) if "missing" in node else None,
        gaps is not None and gaps.choice(msg("way with gaps"), ("skip", "refuse")) == "skip",
        row("first_row"),
        row("last_row"),
        tuple(column.scalar().text for column in one_or_many(node["skip"])) if "skip" in node else (),
        pasted,
        position=name.position,
        typed={key: _as_yaml(entry.value) for key, entry in node.entries.items()},
    )
