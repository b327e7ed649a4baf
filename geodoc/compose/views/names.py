"""The names that a template may ask a view about. Any other would quietly mean "no", or print nothing."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Literal, get_args

from geodoc.calc.catalogue import soil
from geodoc.calc.declarations import Declarations
from geodoc.calc.input_names import own_names
from geodoc.calc.method import Method
from geodoc.calc.own_rows import STRESSES
from geodoc.calc.results import SectionResult
from geodoc.compose.text.library import Library
from geodoc.diagnostics import Fault, suggestion
from geodoc.language import Message, msg
from geodoc.project.model import CASE_NAME
from geodoc.project.steps import Iterate

Kind = Literal["value", "check or branch", "list of rows", "option", "table", "figure", "source"]
ByKind = dict[Kind, set[str]]

_WORDS: dict[Kind, Message] = {
    "value": msg("value"),
    "check or branch": msg("check or branch"),
    "list of rows": msg("list of rows"),
    "option": msg("option"),
    "table": msg("table"),
    "figure": msg("figure"),
    "source": msg("source"),
}

_OF_THE_GROUND = {*soil.WATER, *soil.PROPERTIES, "top", "z", "h", "gamma_t", "gamma_eff", "gamma_buoyant"}
_OF_THE_GROUND |= set(STRESSES)


def declared_names(methods: Iterable[Declarations]) -> ByKind:
    """Gathers what these methods declare, with the names of the ground, which any section may have."""
    names: ByKind = {kind: set() for kind in get_args(Kind)}
    names["value"] |= _OF_THE_GROUND
    names["list of rows"] |= {"layers", "overburden"}
    names["option"] |= {CASE_NAME, "gamma_sat"}
    names["table"] |= {"soil"}
    for method in methods:
        names["value"] |= {name.partition("@")[0] for name in method.quantities}
        names["check or branch"] |= {*method.checks, *method.branches}
        names["list of rows"] |= set(method.rows)
        names["option"] |= {*method.notes, *(method.inputs.keys() - method.quantities.keys())}
        names["table"] |= set(method.tables)
        names["figure"] |= set(method.figures)
        names["source"] |= set(method.sources)
    return names


class NameGuard:
    def __init__(self, result: SectionResult, methods: Mapping[str, Method], library: Library) -> None:
        self._result, self._methods, self._library = result, methods, library
        self._method = method = result.scope.method
        self._known = declared_names([method] if method else [])

    def require(self, kind: Kind, *names: str) -> None:
        """Refuses a name that is not declared. A project's template opened before, so it is only warned."""
        for name in names:
            if name not in self._known[kind]:
                self._doubt(kind, name)
                self._known[kind].add(name)

    def require_columns(self, names: Iterable[str]) -> None:
        """A column holds values or words, and "R@" stands for R@1, R@2 and so on."""
        stems = (name.partition("@")[0] for name in names)
        self.require("value", *(stem for stem in stems if stem not in self._known["option"]))

    def _doubt(self, kind: Kind, name: str) -> None:
        method = self._method
        kin = (self._methods[other] for other in method.kin) if method else ()
        if self._is_the_authors(name) or name in declared_names(kin)[kind]:
            return
        owner = method.name if method else msg("this section")
        message = msg("{owner} has no {kind} '{name}'", owner=owner, kind=_WORDS[kind], name=str(name)[:40])
        hint = suggestion(str(name), sorted(self._known[kind]))
        line = self._library.projects_line()
        if line is None:
            raise Fault(message, hint)
        # A frame may serve several methods, and ask one of them for what only another has.
        if name not in declared_names(self._methods.values())[kind]:
            self._library.warn(message, line, hint)

    def _is_the_authors(self, name: str) -> bool:
        section, scope = self._result.section, self._result.scope
        columns = (column for table in scope.tables.values() for column in table.columns)
        given = {*section.settings.given, *section.varied, *scope.soil.names, *scope.tables, *columns}
        steps = scope.steps
        defined = {step.defines for step in steps} | {it.next.name for it in steps if isinstance(it, Iterate)}
        return name in given | defined | own_names(section) or "." in str(name)
