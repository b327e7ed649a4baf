"""Inputs and keys that YAML accepts where they stand, though they were meant to stand elsewhere."""

from __future__ import annotations

from collections.abc import Container, Iterator
from itertools import pairwise

from geodoc.diagnostics import Diagnostic, Position, ProjectError, refusal
from geodoc.language import msg
from geodoc.mends import Edit, certain
from geodoc.project import tree
from geodoc.project.keys import home_of, is_a_key
from geodoc.project.model import Project, Section

_FOR_A_METHOD = {"given", "sweep", "cases", "equations"}


def misplaced(
    project: Project, methods: Container[str], failed: Container[Position] = ()
) -> Iterator[Diagnostic]:
    """Yields warnings, since such a file may build. If a method has `failed`, they may be why."""
    for section in project.walk():
        entry = section.own_given.get("method")
        if entry and not section.method and getattr(entry.value, "text", "") in methods:
            message = msg("this `method` stands under `given`, so nothing is calculated")
            yield Diagnostic(message, entry.key.position, tuple(filter(None, [home_of("method")])), "warning")
    for above, section in pairwise(project.walk()):
        if above.method and _is_the_rest_of(above, section, has_failed=above.method.position in failed):
            name = above.method.text
            message = msg(
                "this dash starts a new section, so {method} above does not get these inputs", method=name
            )
            hint = certain(
                msg("only a section's first line has a dash"), Edit("- ", "  ", section.position.line)
            )
            yield Diagnostic(message, section.position, (hint,), "warning")


def _is_the_rest_of(above: Section, section: Section, *, has_failed: bool) -> bool:
    keys = section.keys.keys()
    further = {"steps", "text", "text_after", "table", "chart", "worked"} if has_failed else set()
    return bool(keys & _FOR_A_METHOD) and keys <= (_FOR_A_METHOD | further) - above.keys.keys()


def several_values(entry: tree.Entry, section: Section) -> ProjectError:
    """Makes the error for a list or keys, given where an input takes one value."""
    name, value = entry.key.text, entry.value
    message = msg("expected a single value here, not a list or keys")
    if is_a_key(name) and (home := home_of(name)):
        return refusal(message, entry.key.position, home)
    if isinstance(value, tree.Mapping) and "step" not in value:
        return refusal(message, value.position, msg("write `{name}: ` and its value on one line", name=name))
    hint = msg("to calculate with several values of {name}, move it from `given` to `sweep`", name=name)
    hint += msg(", as `sweep: {{{name}: […]}}` on a line level with `given`", name=name)
    given, key = section.keys.get("given"), entry.key.position
    has_its_own_line = (
        key.source.lstrip().startswith(name) and key.source.partition("#")[0].rstrip()[-1] in "]}"
    )
    if given and has_its_own_line and section.own_given.get(name) is entry and "sweep" not in section.keys:
        sweep = f"sweep:\n{key.source}\n{' ' * (given.position.column - 1)}given"
        hint = certain(hint, Edit(key.source, "", key.line), Edit("given", sweep, given.position.line))
    return refusal(message, value.position, hint)
