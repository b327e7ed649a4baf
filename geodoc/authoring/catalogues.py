"""Collects every text that the user can be told, for the gettext catalogues in geodoc/locale.

`python -m geodoc.authoring.catalogues [NAME ...]` brings them up to date, and lists what is missing.
"""

from __future__ import annotations

import ast
import json
import re
import sys
from collections.abc import Collection, Iterator
from pathlib import Path

import polib

from geodoc import language
from geodoc.language import CATALOGUES, looked_up
from geodoc.resources import EXAMPLES, TEMPLATES

_PACKAGE = Path(language.__file__).parent
_IN_A_PAGE = re.compile(r"""\bt\(\s*("(?:[^"\\]|\\.)*")""")
_HEADER = {"Project-Id-Version": "geodoc", "Language": "id", "Content-Type": "text/plain; charset=UTF-8"}


def templates() -> dict[str, str]:
    """Gives each text, with the name of its catalogue: that of the first package to use it."""
    found: dict[str, str] = {}
    for name, template in (*_in_the_code(), *_in_the_page(), *_declared(), *_in_the_examples()):
        found.setdefault(template, name)
    return found


def _in_the_code() -> Iterator[tuple[str, str]]:
    for path in sorted(_PACKAGE.rglob("*.py")):
        folders = path.relative_to(_PACKAGE).parts[:-1]
        tree = ast.parse(path.read_text(encoding="utf-8"))
        calls = [it for it in ast.walk(tree) if isinstance(it, ast.Call) and ast.unparse(it.func) == "msg"]
        for call in sorted(calls, key=lambda it: (it.lineno, it.col_offset)):
            if not isinstance(first := call.args[0], ast.Constant):
                raise ValueError(f"{path}:{call.lineno}: msg() takes a literal")
            yield folders[0] if folders else "commands", str(first.value)


def _in_the_page() -> Iterator[tuple[str, str]]:
    """The workbench's scripts and markup say t("…")."""
    for path in sorted((TEMPLATES / "workbench").rglob("*.*")):
        for literal in _IN_A_PAGE.findall(path.read_text(encoding="utf-8")):
            yield "workbench", json.loads(literal)


def _declared() -> Iterator[tuple[str, str]]:
    """What each method is for, and what each input means. A result is named by its Indonesian term."""
    from geodoc.authoring import reference
    from geodoc.calc.catalogue.soil import PROPERTIES, WATER
    from geodoc.methods import METHODS

    texts = [it.about for it in (PROPERTIES | WATER).values()]
    for method in METHODS.values():
        texts += [reference.summary(method), *(it.about for it in method.inputs.values())]
    return (("declarations", looked_up(text).template) for text in texts)


def _in_the_examples() -> Iterator[tuple[str, str]]:
    """Their comments, which a new project keeps."""
    from geodoc.authoring.starting import comments_in

    for path in sorted(EXAMPLES.rglob("*.yaml")):
        for comment in comments_in(path.read_text(encoding="utf-8")):
            yield "examples", looked_up(comment).template


def update(only: Collection[str] = ()) -> list[str]:
    """Writes the catalogues again, keeping each translation that is still needed. Gives what is missing."""
    known, files = language.catalogue(), dict[str, polib.POFile]()
    for template, name in templates().items():
        if name in only or not only:
            entry = polib.POEntry(msgid=template, msgstr=known.get(template, ""))
            files.setdefault(name, polib.POFile(wrapwidth=0)).append(entry)
    for name, file in files.items():
        file.metadata = dict(_HEADER)
        (CATALOGUES / f"{name}.po").write_text(str(file), encoding="utf-8", newline="\n")
    return [f"{name}.po: {it.msgid}" for name, file in files.items() for it in file.untranslated_entries()]


if __name__ == "__main__":
    print("\n".join(update(sys.argv[1:])) or "everything is translated")
