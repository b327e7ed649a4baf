"""A flow chart of the analysis, from how its sections feed each other."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from geodoc.calc.results import SectionResult
from geodoc.calc.sheet import Sheet
from geodoc.calc.values import Origin, Value
from geodoc.compose.drawings.sketches import referring
from geodoc.compose.printer import Printer
from geodoc.diagnostics import refusal
from geodoc.document import blocks as b
from geodoc.document.blocks import Anchor, Block, Inlines
from geodoc.figures.flow_chart import FlowChart, Loop, Node, draw
from geodoc.language import msg
from geodoc.project.model import Section
from geodoc.project.tree import Scalar

# A section's key is its id. No id has a colon, so these keys are never taken for one.
START, END, _GIVEN = "terminal:start", "terminal:end", "data:given"

Sources = dict[str, list[str]]  # for each node, those whose arrows come to it


def flow_chart(printer: Printer) -> list[Block]:
    """Gives the figure, after a sentence that refers to it."""
    words = _words(printer)
    anchor = printer.anchor(printer.anchor(Anchor("figure")), "flow_chart")
    figure = b.Figure(printer.inlines(words["caption"]), partial(draw, chart_of(printer)), anchor)
    return [referring(printer, words["sentence"], "flow_chart"), figure]


def chart_of(printer: Printer) -> FlowChart:
    shared, words = printer.shared, {key: printer.inlines(it) for key, it in _words(printer).items()}
    results = shared.calculation.sections
    sources = _references(results)
    if not sources:
        message = msg("no section calculates anything, so there is no flow to chart")
        raise refusal(message, printer.section.position)
    nodes = {key: Node("step", shared.printer(key).title()) for key in sources}
    data = {key: _data_of(results, key, words) for key in sources}

    loops = []
    for key in list(sources):
        if search := results[key].section.search:
            remedy = words["largest" if search.largest else "smallest"]
            symbol = shared.printer(key).named(search.input.text)
            loops.append(
                Loop(_add_decision(sources, results[key].section), key, (*remedy, b.Text(" "), *symbol))
            )
            nodes[loops[-1].decision] = Node("decision", words["passes"])

    # Data that reaches a section through an earlier one needs no arrow of its own.
    inherited = {key: {it for above in _above(sources, key) for it in data.get(above, ())} for key in data}
    for key, read in data.items():
        fresh = {name: title for name, title in read.items() if name not in inherited[key]}
        for name, title in (fresh if fresh or sources[key] else {_GIVEN: words["given"]}).items():
            nodes[name], sources[name] = Node("data", title), [START]
            sources[key].append(name)
    sources[END] = _last_of(sources, list(sources))
    nodes |= {START: Node("terminal", words["start"]), END: Node("terminal", words["end"])}
    arrows = [(source, key) for key, its_own in sources.items() for source in its_own]
    return FlowChart(nodes, arrows, loops, words["yes"], words["no"])


def _words(printer: Printer) -> dict[str, Scalar]:
    files = printer.shared.library.data("sketches.yaml")
    return {key: entry.value.scalar() for file in files for key, entry in file.under("flow_chart").items()}


def _references(results: dict[str, SectionResult]) -> Sources:
    """Gives each section that has a box, with those whose results it takes. A comparison has one box."""
    whole = {part.id: key for key, result in results.items() for part in result.section.parts}
    sources: Sources = {}
    for key in (key for key in results if key not in whole):
        cited = {whole.get(it.source, it.source) for it in _values(results, key) if it.source}
        sources[key] = [other for other in results if other in cited and other != key]
    fed_from = {source for its_own in sources.values() for source in its_own}
    return {key: its for key, its in sources.items() if key in fed_from or _works(results[key].section, its)}


def _works(section: Section, sources: list[str]) -> bool:
    """A table or chart of other sections' results counts. Handing them down to inner sections does not."""
    shows_others = sources and (section.table or section.chart or not section.sections)
    return bool(section.method or section.steps or section.parts or section.search or shows_others)


def _with_parts(results: dict[str, SectionResult], key: str) -> list[SectionResult]:
    return [results[key], *(results[part.id] for part in results[key].section.parts)]


def _values(results: dict[str, SectionResult], key: str) -> Iterator[Value]:
    for result in _with_parts(results, key):
        for step in result.formulas.values():
            yield from step.operands.values()
        for case in result.cases:
            for sheet in dict.fromkeys([*_within(case.sheet), *_within(case.of_method)]):
                yield from sheet.values.values()


def _within(sheet: Sheet) -> Iterator[Sheet]:
    yield sheet
    for rows in sheet.rows.values():
        for row in rows:
            yield from _within(row)


def _data_of(results: dict[str, SectionResult], key: str, words: dict[str, Inlines]) -> dict[str, Inlines]:
    """Gives the soil and the files that a section reads, each by its node's key with its title."""
    data: dict[str, Inlines] = {}
    profiles = [it.section.settings.soil for it in results.values() if it.section.settings.soil]
    profiles, soil = list(dict.fromkeys(profiles)), results[key].section.settings.soil
    is_listed = any("layers" in case.of_method.rows for case in results[key].cases)
    if soil and (is_listed or any(value.origin is Origin.LAYER for value in _values(results, key))):
        number = f" {profiles.index(soil) + 1}" if len(profiles) > 1 else ""
        data[f"soil:{number}"] = (*words["soil"], b.Text(number))
    for file in (table.source for result in _with_parts(results, key) for table in result.scope.files_read):
        if file.pasted:
            data[_GIVEN] = words["given"]
        else:
            data[f"file:{file.path.name}"] = (*words["file"], b.Text(f" {file.path.name}"))
    return data


def _add_decision(sources: Sources, section: Section) -> str:
    """Closes a search with a decision, through which its results pass to the sections outside it."""
    decision, spans_others = f"decision:{section.id}", section.search and not section.search.per_case
    ids = [inner.id for inner in section.walk()] if spans_others else [section.id]
    inside = [key for key in sources if key in ids]
    for key in sources:
        if key not in inside:
            sources[key] = list(dict.fromkeys(decision if it in inside else it for it in sources[key]))
        elif key not in (section.id, *_above(sources, section.id)) and not set(sources[key]) & set(inside):
            sources[key].append(section.id)  # it takes the value that is tried
    sources[decision] = _last_of(sources, inside)
    return decision


def _last_of(sources: Sources, keys: list[str]) -> list[str]:
    """Gives those of these nodes that feed none of the others."""
    return [key for key in keys if not any(key in sources[other] for other in keys)]


def _above(sources: Sources, key: str) -> set[str]:
    """Gives the nodes from which arrows lead to this one."""
    found: set[str] = set()
    pending = list(sources[key])
    while pending:
        if (source := pending.pop()) not in found:
            found.add(source)
            pending += sources[source]
    return found
