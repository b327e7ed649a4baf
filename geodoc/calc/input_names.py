"""Which names a project uses, so that a misspelt input cannot leave its default silently in force."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from geodoc.algebra.parser import NAME
from geodoc.calc.declarations import Declarations
from geodoc.calc.hints import hint_for_input
from geodoc.calc.structures import scalars
from geodoc.diagnostics import ProjectError, refusal
from geodoc.language import msg
from geodoc.project import tree
from geodoc.project.model import CASE_NAME, Project, Section


def own_names(section: Section) -> set[str]:
    """Gives the names that the author's own steps, equations and words mention."""
    steps = [inner for step in section.steps for inner in step.walk()]
    texts = [section.text, section.text_after, *(step.text for step in steps)]
    quoted = [
        code for text in texts if text for code in re.findall(r"\{[{%](.*?)[%}]\}", text.text, re.DOTALL)
    ]
    given = (entry.value for case in (section.settings.given, *section.cases) for entry in case.values())
    nested = [
        s.text for node in dict.fromkeys(given) if not isinstance(node, tree.Scalar) for s in scalars(node)
    ]
    within = [text for text in nested if re.fullmatch(NAME, text)]
    mentioned = {name for text in quoted + within for name in re.findall(NAME, text)}
    return mentioned | names_in_steps(section) | {name.text for name in section.shown_names}


def names_in_steps(section: Section) -> set[str]:
    """Gives the names that the author's own steps and equations read."""
    replaced = [e.value.text for e in section.replacements.values() if isinstance(e.value, tree.Scalar)]
    read = {name for step in section.steps for inner in step.walk() for name in inner.names}
    return read | {name for text in replaced for name in re.findall(NAME, text)}


def unknown_inputs(
    project: Project, methods: Mapping[str, Declarations]
) -> Iterator[tuple[ProjectError, list[Section]]]:
    takers: dict[tree.Scalar, list[Section]] = {}
    entries: dict[tree.Scalar, tree.Entry] = {}
    for section in project.walk():
        own = {it.key: it for case in (section.settings.given, *section.cases) for it in case.values()}
        entries |= own
        for key in own:
            takers.setdefault(key, []).append(section)
        if section.search:
            takers[section.search.input] = list(section.walk())
    mentioned = {section: own_names(section) for section in project.walk()}
    for key, sections in takers.items():
        named = [section.method.text for section in sections if section.method]
        if not named or not set(named) <= set(methods) or key.text == CASE_NAME:
            continue
        declared = [name for method in named for name in methods[method].declared]
        if key.text not in declared and not any(key.text in mentioned[section] for section in sections):
            inputs = {name: it for method in named for name, it in methods[method].inputs.items()}
            results = {name: it for method in named for name, it in methods[method].results.items()}
            taken = {*sections[0].settings.given, *sections[0].varied}
            entry = entries.get(key) or tree.Entry(key, tree.Scalar(key.position, ""))
            hint = hint_for_input(entry, inputs, results, taken, methods.values())
            yield (
                refusal(
                    msg("{method} has no input '{key}'", method=named[0], key=key.text), key.position, hint
                ),
                sections,
            )
