"""The sketches that go with a method's theory. templates/sketches.yaml says which, and in what words."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import dataclass
from functools import partial

from geodoc.calc.results import SectionResult
from geodoc.compose.printer import Printer
from geodoc.compose.text.library import Library
from geodoc.document import blocks as b
from geodoc.document.blocks import Anchor, Block, Draw, Inlines
from geodoc.figures.labels import label
from geodoc.figures.sketches.drawing import DRAWINGS, draw
from geodoc.language import msg
from geodoc.project import tree
from geodoc.project.tree import Scalar

_FRAMES = ("", "theory.md.j2")  # in any other, a case is only worked again
_KEYS = (
    "like",
    "drawing",
    "methods",
    "when",
    "unless",
    "sentence",
    "caption",
    "symbols",
    "rows",
    "labels",
    "only_if",
)


@dataclass(frozen=True)
class Sketch:
    """One entry of templates/sketches.yaml, which explains each field."""

    name: str
    drawing: str
    methods: list[str]
    when: list[str]
    unless: list[str]
    sentence: Scalar
    caption: Scalar
    symbols: list[str]
    rows: list[str]
    labels: dict[str, Scalar]
    only_if: dict[str, list[str]]

    def suits(self, facts: set[str]) -> bool:
        return (not self.when or _any_holds(self.when, facts)) and not _any_holds(self.unless, facts)

    def words(self, printer: Printer, hidden: Container[str] = ()) -> dict[str, Inlines]:
        """Gives its labels, in a section's notation."""
        words = {name: printer.named(name) for name in self.symbols if name not in hidden}
        words |= {f"{name}_{row}": printer.named(f"{name}@{row}") for name in self.rows for row in (1, 2, 3)}
        return words | {
            key: printer.inlines(written) for key, written in self.labels.items() if key not in hidden
        }


def sketches(printer: Printer) -> list[Block]:
    """Gives those that this section needs and the report has not shown, each after its sentence."""
    method, shared = printer.result.scope.method, printer.shared
    if not method or method.own or printer.frame not in _FRAMES:
        return []
    blocks: list[Block] = []
    facts = _facts(printer.result)
    for sketch in catalogue(shared.library):
        if method.name not in sketch.methods or not sketch.suits(facts):
            continue
        key, name = ("sketch", sketch.name), f"sketch_{sketch.name}"
        is_new = key not in shared.introduced
        anchor = printer.anchor(shared.introduced.setdefault(key, Anchor("figure")), name)
        if is_new:
            figure = b.Figure(printer.inlines(sketch.caption), _drawing(printer, sketch), anchor)
            blocks += [referring(printer, sketch.sentence, name), figure]
    return blocks


def referring(printer: Printer, sentence: Scalar, figure: str) -> b.Paragraph:
    """Gives a sentence with the number of one of this section's figures in place of its "…"."""
    reference = printer.token(printer.reference("figure", f"{printer.section.id}.{figure}"))
    return b.Paragraph(printer.inlines(Scalar(sentence.position, sentence.text.replace("…", reference))))


def catalogue(library: Library) -> list[Sketch]:
    """A project's own sketches.yaml changes geodoc's field by field."""
    written: dict[str, list[tree.Mapping]] = {}
    for file in library.data("sketches.yaml"):
        for name, entry in file.under("sketches").items():
            fields = entry.value.mapping().only(*_KEYS)
            like = written[fields["like"].scalar().choice(msg("sketch"), written)] if "like" in fields else []
            written[name] = [*like, *written.get(name, []), fields]
    return [_read(name, versions) for name, versions in written.items()]


def _read(name: str, versions: list[tree.Mapping]) -> Sketch:
    """Each version overrides those before it."""
    last = {key: fields for fields in versions for key in fields.entries}

    def scalar(key: str) -> Scalar:
        return last.get(key, versions[-1])[key].scalar()

    def listed(key: str) -> list[str]:
        return _texts(last[key].listed(key)) if key in last else []

    def merged(key: str) -> dict[str, tree.Node]:
        return {name: entry.value for fields in versions for name, entry in fields.under(key).items()}

    return Sketch(
        name,
        scalar("drawing").choice(msg("drawing"), DRAWINGS),
        listed("methods"),
        listed("when"),
        listed("unless"),
        scalar("sentence"),
        scalar("caption"),
        listed("symbols"),
        listed("rows"),
        {key: node.scalar() for key, node in merged("labels").items()},
        {key: _texts(tree.one_or_many(node)) for key, node in merged("only_if").items()},
    )


def _texts(nodes: list[tree.Node]) -> list[str]:
    return [node.scalar().text for node in nodes]


def _drawing(printer: Printer, sketch: Sketch) -> Draw:
    """It is printed once, so it has the labels that any section with this method needs."""
    method, results = printer.result.scope.method, printer.shared.calculation.sections.values()
    every = [_facts(result) for result in results if result.scope.method is method]
    facts = {fact for own in every if sketch.suits(own) for fact in own}
    hidden = [key for key, conditions in sketch.only_if.items() if not _any_holds(conditions, facts)]
    labels = tuple((key, label(words)) for key, words in sketch.words(printer, hidden).items())
    return partial(draw, sketch.drawing, labels)


def _facts(result: SectionResult) -> set[str]:
    """Gives the names that a section computes or has other than zero, and its options as `name=word`."""
    facts = {formula.name for formula in result.formulas}
    for case in result.cases:
        facts.update(name for name, value in case.of_method.values.items() if value.number)
        facts.update(f"{name}={word}" for name, word in case.of_method.options.items())
    return facts


def _any_holds(conditions: list[str], facts: set[str]) -> bool:
    return any(facts.issuperset(condition.split()) for condition in conditions)
