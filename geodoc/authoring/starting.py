"""A new project: a shipped example, with its data files, and a comment where each key first stands."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from textwrap import wrap

import yaml

from geodoc.authoring import reference
from geodoc.authoring.schema import schema
from geodoc.calc.catalogue.soil import PROPERTIES, WATER
from geodoc.calc.declarations import Declared
from geodoc.language import looked_up, translated
from geodoc.methods import METHODS
from geodoc.project.keys import MEANINGS
from geodoc.project.paths import PROJECT
from geodoc.resources import EXAMPLES

_SCHEMA = "geodoc.schema.json"
_COMMENT = re.compile(r"(?m)(?:^|(?<= ))# (.*)$")

_HOLD_INPUTS = ("given", "sweep", "cases", "soil", "layers")
_HOLD_KEYS = ("", "sections", "chapters", "steps", "then", "else", "soil")
_COLUMN, _WIDTH = 26, 76  # what the workbench shows of a line on a laptop


def files(example: str) -> dict[Path, bytes]:
    """Gives a new project's files, by their paths within its folder."""
    source = EXAMPLES / f"{example}.yaml"
    found = {path.relative_to(EXAMPLES): path.read_bytes() for path in _named_in(source)}
    found |= {
        path: commented(data.decode()).encode() for path, data in found.items() if path.suffix == ".yaml"
    }
    project = f"# yaml-language-server: $schema={_SCHEMA}\n{commented(source.read_text(encoding='utf-8'))}"
    return {Path(PROJECT): project.encode(), Path(_SCHEMA): schema().encode(), **found}


def _named_in(project: Path) -> Iterator[Path]:
    text = re.sub(r"(?m)#.*$", "", project.read_text(encoding="utf-8"))
    for name in dict.fromkeys(re.findall(r"[\w/-]+\.[a-z]{3,4}\b", text)):
        if (path := project.parent / name).is_file():
            yield path
            yield from _named_in(path) if path.suffix == ".yaml" else ()


def comments_in(text: str) -> list[str]:
    return _COMMENT.findall(text)


def commented(text: str) -> str:
    """Gives an example with its own comments, and one for each key, in the user's language."""
    text = _COMMENT.sub(lambda comment: f"# {translated(looked_up(comment[1]))}", text)
    notes: dict[int, list[tuple[str, str]]] = {}
    said = set()
    for line, key, meaning in _notes(yaml.compose(text), "", {}):
        if (key, meaning) not in said:
            said.add((key, meaning))
            notes.setdefault(line, []).append((key, translated(meaning)))
    return "".join(
        f"{line}\n" for at, own in enumerate(text.splitlines()) for line in _noted(own, notes.get(at, []))
    )


def _noted(line: str, notes: list[tuple[str, str]]) -> list[str]:
    """Puts the notes beside a line that has one key and room, or else above it."""
    if not notes or "#" in line:
        return [line]
    beside = f"{line:{_COLUMN}}  # {notes[0][1]}"
    if len(notes) == 1 and len(beside) <= _WIDTH and line.lstrip(" -").startswith(f"{notes[0][0]}:"):
        return [beside]
    start = " " * (len(line) - len(line.lstrip())) + "# "
    words = "; ".join(
        f"{key}: {meaning}" for key, meaning in notes if key not in _HOLD_INPUTS or len(notes) == 1
    )
    return [*wrap(words, _WIDTH, initial_indent=start, subsequent_indent=start), line]


def _notes(node: object, under: str, inputs: Mapping[str, Declared]) -> Iterator[tuple[int, str, str]]:
    if isinstance(node, yaml.SequenceNode):
        for item in node.value:
            yield from _notes(item, under, inputs)
    elif isinstance(node, yaml.MappingNode):
        if under in ("", "sections", "chapters"):
            inputs = {
                name: it for method in _methods_in(node) for name, it in METHODS[method].declared.items()
            }
        for key, value in node.value:
            known = PROPERTIES | WATER if under in ("soil", "layers") else inputs
            is_one_line = not isinstance(value, yaml.ScalarNode) or value.style in ("|", ">")
            if is_one_line or value.start_mark.line == value.end_mark.line:
                if under in _HOLD_INPUTS and key.value in known:
                    yield key.start_mark.line, key.value, reference.meaning(known[key.value])
                elif under in _HOLD_KEYS and key.value in MEANINGS:
                    yield key.start_mark.line, key.value, MEANINGS[key.value]
            yield from _notes(value, key.value, inputs)


def _methods_in(node: yaml.Node) -> list[str]:
    """The first comes last, so that its meaning of a name prevails."""
    mark = node.start_mark
    lines = re.findall(r"method: (.*)", str(mark.buffer)[mark.pointer : node.end_mark.pointer])
    return [name for name in re.findall(r"\w+", " ".join(lines)) if name in METHODS][::-1]
