"""The templates: geodoc's own, and a project's, which take their place. All run in a sandbox."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from textwrap import indent
from traceback import walk_stack, walk_tb
from types import FrameType

import jinja2
from jinja2 import nodes
from jinja2.bccache import Bucket

from geodoc.access import admit, require_time
from geodoc.compose.text.jinja_errors import said
from geodoc.compose.text.sandbox import FILTERS, Allowance, Sandbox
from geodoc.diagnostics import Diagnostic, Fault, Position, ProjectError, refusal
from geodoc.language import Message, msg
from geodoc.project import tree
from geodoc.project.text import read_text, read_tree
from geodoc.project.yaml_reader import parse_tree
from geodoc.resources import TEMPLATES

_BUILT_IN = "geodoc/"  # a project's template can extend "geodoc/methods/terzaghi.md.j2"
_FRONT_MATTER = re.compile(r"\A---\r?\n(.*?\n)---\r?\n", re.DOTALL)
_MACRO = re.compile(r"\{%-?\s*macro\s+(\w+).*?\{%-?\s*endmacro\s*-?%\}", re.DOTALL)
_NAME = re.compile(r"([\w-]+/)*[\w.-]+\.(j2|css|yaml)")
_ALLOWANCE, _ALLOWANCE_FOR_EACH = 5_000_000, 3000  # characters, of which a page has about 3000
_FILTERS = "capitalize default first join last length list lower map reject safe select trim unique upper"


class _Compiled(jinja2.BytecodeCache):
    """Lasts from one build to the next, in memory. Jinja checks it against the template's source."""

    def __init__(self) -> None:
        self.kept: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.bytecode_from_string(self.kept.get(bucket.key, b""))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self.kept[bucket.key] = bucket.bytecode_to_string()


COMPILED = _Compiled()


class Library(jinja2.BaseLoader):
    def __init__(self, folder: Path | None, size: int = 0) -> None:
        """`size` counts what was calculated, with which the work of a project's templates may grow."""
        self.folder, self._size = folder, size
        self.used: dict[Path, None] = {}  # the project's files, which can reword a verdict
        self.jinja = Sandbox(
            loader=self,
            bytecode_cache=COMPILED,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            optimized=False,  # folding constants would take a fifth of the compiling, and finds next to none
            autoescape=jinja2.select_autoescape(["html.j2"], default_for_string=False),
        )
        self.jinja.globals = {}
        self.jinja.filters = {name: self.jinja.filters[name] for name in _FILTERS.split()} | FILTERS
        self.jinja.filters["nested"] = _nested
        self.jinja.is_an_authors = lambda file: file is None or self.is_projects(file)
        self.jinja.warn, self.jinja.allowance = self._warn_of_a_number, Allowance()
        self.renew()
        self._sources: dict[str, str] = {}
        self.warnings: dict[Diagnostic, None] = {}  # of the project's templates and texts, once rendered

    def warn(self, message: Message, position: Position, *hints: Message) -> None:
        self.warnings[Diagnostic(message, position, hints, "warning")] = None

    def renew(self) -> None:
        """Gives the texts and templates their whole allowance, for one more rendering."""
        self.jinja.allowance.left = _ALLOWANCE + _ALLOWANCE_FOR_EACH * self._size

    def _warn_of_a_number(self, message: Message) -> None:
        if position := self.jinja.text_at or self.projects_line():
            self.warn(message, position, msg("add a step, and quote its result"))

    def fill_in(self, text: nodes.Template, context: Mapping[str, object], position: Position) -> str:
        outer, self.jinja.text_at = self.jinja.text_at, position
        try:
            return self.jinja.from_string(text).render(context)
        finally:
            self.jinja.text_at = outer

    def projects_line(self, frames: Iterable[tuple[FrameType, int]] | None = None) -> Position | None:
        """Finds the innermost line of a project's own template among these frames, or else on the stack."""
        for frame, line in frames or self._running():
            file = frame.f_code.co_filename
            if file in self._sources and self.is_projects(file):
                return Position(file, line, 1, [*self._sources[file].splitlines(), ""][line - 1])
        return None

    def _running(self) -> Iterator[tuple[FrameType, int]]:
        for frame, line in walk_stack(None):
            if template := frame.f_globals.get("__jinja_template__"):
                yield frame, template.get_corresponding_lineno(line)

    @contextmanager
    def without_the_projects(self) -> Iterator[None]:
        """Renders with geodoc's own templates alone."""
        jinja, self.jinja = self.jinja, Library(None, self._size).jinja
        try:
            yield
        finally:
            self.jinja = jinja

    def paths(self, name: str) -> list[Path]:
        """Gives the files of this name: geodoc's, then the project's."""
        folders = [TEMPLATES] if name.startswith(_BUILT_IN) or not self.folder else [TEMPLATES, self.folder]
        paths = [folder / name.removeprefix(_BUILT_IN) for folder in folders] if _NAME.fullmatch(name) else []
        found = [path for path in paths if path.is_file()]
        for path in found:
            if path not in self.used and self.is_projects(str(path)):
                admit(path, Position(str(path)))
                self.used[path] = None
        return found

    def is_projects(self, file: str) -> bool:
        return not Path(file).is_relative_to(TEMPLATES)

    def get_source(
        self, environment: jinja2.Environment, template: str
    ) -> tuple[str, str, Callable[[], bool]]:
        paths = self.paths(template)
        if not paths:
            raise jinja2.TemplateNotFound(template, msg("there is no template '{name}'", name=template))
        source = self._sources[str(paths[-1])] = read_text(paths[-1])
        # The front matter becomes a comment of as many lines, so that errors keep their line numbers.
        body = _FRONT_MATTER.sub(lambda match: "{#" + "\n" * (match[0].count("\n") - 1) + "#}\n", source)
        if len(paths) > 1:
            body += _macros_lacking(body, read_text(paths[0]))
        return body, str(paths[-1]), lambda: True

    def data(self, name: str) -> list[tree.Mapping]:
        """Gives a YAML file, or the front matter of a template: geodoc's, then the project's."""
        return [found for path in self.paths(name) if (found := _data(path, path.stat().st_mtime_ns))]

    def render(self, name: str, context: Mapping[str, object], position: Position) -> str:
        require_time(position=position)
        # A page's template passes the whole report through.
        self.jinja.allowance.left += 4 * sum(len(it) for it in context.values() if isinstance(it, str))
        with self.locating(position):
            return self.jinja.get_template(name).render(context)

    @contextmanager
    def locating(self, fallback: Position) -> Iterator[None]:
        """Turns whatever goes wrong in a template into an error at its line."""
        try:
            yield
        except ProjectError:
            raise
        except Exception as error:
            own = self.projects_line(list(walk_tb(error.__traceback__))[::-1])
            if not own and not isinstance(error, Fault):
                raise  # a fault of geodoc's, not of the author's
            raise as_refusal(error, own or fallback) from None


def _macros_lacking(own: str, built_in: str) -> str:
    """Gives the macros of a file of macros that a project's copy is too old to have."""
    if "{% extends" in built_in or not (names := set(_MACRO.findall(own))):
        return ""
    return "".join(f"\n{macro[0]}" for macro in _MACRO.finditer(built_in) if macro[1] not in names)


def _nested(text: str) -> str:
    """Indents Markdown, so that it belongs to the list item above it."""
    return indent(text.strip(), "   ")


def as_refusal(error: Exception, position: Position) -> ProjectError:
    if isinstance(error, Fault):
        return refusal(error.message, position, *error.hints)
    return refusal(said(error), position)


@cache
def _data(path: Path, modified: int) -> tree.Mapping | None:
    source = read_text(path)
    if path.suffix == ".yaml":
        return read_tree(path) if source.strip() else None
    match = _FRONT_MATTER.match(source)
    return parse_tree("\n" + match[1], str(path)).mapping() if match and match[1].strip() else None
