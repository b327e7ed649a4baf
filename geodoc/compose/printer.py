"""Prints one section's names, values and words in that section's notation."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from functools import cache, cached_property, partial

from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.declarations import Declarations
from geodoc.calc.results import SectionResult
from geodoc.calc.run import Calculation
from geodoc.calc.soil import Soil
from geodoc.calc.values import Value
from geodoc.compose.citations import Works
from geodoc.compose.math.symbols import symbol
from geodoc.compose.math.typeset import Typesetter, unit_math
from geodoc.compose.math.written import statement
from geodoc.compose.references import resolve
from geodoc.compose.text.library import Library
from geodoc.compose.text.markdown import MarkdownReader, Part, Parts
from geodoc.compose.text.vocabulary import Vocabulary
from geodoc.compose.views.names import NameGuard
from geodoc.diagnostics import Fault, Position
from geodoc.document import blocks as b
from geodoc.document import math as m
from geodoc.document.blocks import Anchor, Block, Inline, Inlines
from geodoc.document.breaking import break_line
from geodoc.document.math import Math
from geodoc.fielddata.table import FieldTable
from geodoc.immutable import immutable
from geodoc.language import msg
from geodoc.project.model import CASE_NAME
from geodoc.project.notation import Notation
from geodoc.project.steps import ROW_ABOVE, Classify, Iterate
from geodoc.project.tree import Scalar
from geodoc.quantities.units import NO_UNIT, Unit

FURTHER_CASE = "further_case.md.j2"  # the frame of a case that is worked for taking another path

_OF_ANY_LOG = ("z", "top", "bottom", "N")  # in a file, these keep their usual meanings
_INLINE_ROOM = 9  # em; longer mathematics in a sentence is cut into pieces, between which a line may break

Place = tuple[str, int]  # a section, and one of its cases


@dataclass(eq=False)
class ChapterMemory:
    """What the chapter has said so far, and need not say again."""

    defined: set[tuple[Math, Hashable, Unit]] = field(default_factory=set)  # symbols, with what they mean
    worked: dict[b.Chain, Place] = field(default_factory=dict)
    inputs: list[tuple[Place, b.Definitions]] = field(default_factory=list)  # lists printed whole
    shown: dict[Hashable, Anchor] = field(default_factory=dict)  # tables, by what they hold


@dataclass(eq=False)
class Shared:
    """What the sections of a report have in common."""

    calculation: Calculation
    library: Library
    parts: Parts = field(default_factory=Parts)
    anchors: dict[str, Anchor] = field(default_factory=dict)  # by labels such as "table:terzaghi"
    references: list[b.Reference] = field(default_factory=list)
    introduced: dict[object, Anchor] = field(default_factory=dict)  # formulas and tables, each printed once
    said: set[str] = field(default_factory=set)  # the words that introduced them
    described: set[FieldTable] = field(default_factory=set)
    printers: dict[str, Printer] = field(default_factory=dict)
    in_chapter: ChapterMemory = field(default_factory=ChapterMemory)
    appendix: list[Block] = field(default_factory=list)  # what sections have moved to the appendix of data

    def __post_init__(self) -> None:
        self.vocabulary = cache(partial(Vocabulary.load, self.library))  # by method

    @cached_property
    def writes_fs(self) -> bool:
        """A slope's factor of safety is FS, and a wall's in the same report is then not SF."""
        methods = (result.scope.method for result in self.calculation.sections.values())
        return any(method and "FS" in method.results for method in methods)

    def vocabulary_of(self, method: Declarations | None) -> Vocabulary:
        if method and method.own:
            return self.vocabulary(None).for_own(method.own)
        return self.vocabulary(method.name if method else None)

    def printer(self, section_id: str) -> Printer:
        if section_id not in self.printers:
            self.printers[section_id] = Printer(self, self.calculation.sections[section_id])
        return self.printers[section_id]

    def resolve_references(self) -> None:
        """Those made since the last time, once their targets have numbers."""
        references, self.references = self.references, []
        resolve(references, self.anchors, self.vocabulary(None).words)

    @cached_property
    def works(self) -> Works:
        return Works(self.library, self.calculation.project.sources)


@immutable
class Mention:
    """What a printed symbol or number is about: a value, or in a general formula only a section's name.

    It names its printer and does not hold it, or the caches of mathematics would keep whole reports alive.
    """

    printed_in: str = field(compare=False)
    value: Value | None
    section_id: str = ""
    name: str = ""


class Printer:
    def __init__(self, shared: Shared, result: SectionResult) -> None:
        self.shared, self.result, self.section = shared, result, result.section
        method = result.scope.method
        own = method.own if method else None
        self.vocabulary = shared.vocabulary_of(method)
        self.words = self.vocabulary.words
        # An author's e may be an eccentricity, so the built-in meanings hold only for a method's own names.
        soil: Soil = result.scope.soil
        steps = result.scope.steps
        self._own = {step.defines for step in steps if step.defines}
        inputs = (*self.section.varied, *result.cases[0].sheet.given, *result.cases[0].sheet.options)
        self._own |= {name for name in inputs if name not in soil.names}
        gained = result.scope.withheld & set(method.gained if method else ())
        self._own -= {*result.scope.declared, "water_table", "gamma_w"} - gained
        if own or not method:
            typed = (name for table in result.scope.data_tables.values() for name in table.columns)
            of_files = (name for table in result.scope.tables.values() for name in table.columns)
            self._own |= {*typed, *(name for name in of_files if name not in _OF_ANY_LOG)}
            self._own |= result.scope.declared.keys() - soil.names
        self._has_a_log = any(
            "z" in it.columns and it.source and it.source.file for it in result.scope.tables.values()
        )
        # An input means what it means in a section that it picks a case of, or that it is handed down to.
        sections = shared.calculation.sections
        cited = (value.source for value in result.cases[0].sheet.values.values() if value.source)
        self._lenders = {name: other for other in cited for name in sections[other].section.varied}
        for inner in reversed(list(self.section.walk())[1:]):
            self._lenders |= dict.fromkeys(sections[inner.id].scope.declared, inner.id)
        self._improved = {step.next.name: step.name for step in steps if isinstance(step, Iterate)}
        self.typeset = Typesetter(self.symbol, shared.calculation.project.thousands)
        self.markdown = MarkdownReader(shared.parts, self)
        self._described = cache(self.inlines)
        self.explained: dict[str, Unit] = {}  # the names that a "dengan:" list has had
        self.symbols: dict[tuple[str, ...], Math] = {}  # by each name, with what joined its subscript
        self.formulas: dict[Hashable, b.Chain] = {}  # as they are introduced, each set once
        self.names = NameGuard(result, shared.calculation.methods, shared.library)
        self.frame = ""  # the template that frames the method's blocks, if not a section's

    @property
    def is_in_the_text(self) -> bool:
        """An appendix of every case, and a row that opens, are there to be whole, and may repeat it."""
        return self.frame in ("", FURTHER_CASE)

    def token(self, *parts: Part, shows: Iterable[Hashable] = ()) -> str:
        """Gives the text by which a template places these parts."""
        return self.shared.parts.token(*parts, shows=shows)

    # Names

    def notation(self, name: str) -> Notation:
        built_in = None if name in self._own else self.vocabulary.notation.get(name)
        if name == "z" and self._has_a_log:  # and not the middle of a slice
            built_in = Notation(description=Scalar(self.section.position, self.words["row_depth"]))
        if built_in and (term := self._terms_by_shape.get(name)):
            built_in = Notation(description=Scalar(self.section.position, term)).over(built_in)
        if (lender := self._lender(name)) is not self:
            built_in = lender.notation(name)
        return self.result.scope.notation.get(name, Notation()).over(built_in)

    @cached_property
    def _terms_by_shape(self) -> dict[str, str]:
        method, cases = self.result.scope.method, self.result.cases
        shape, *others = {case.sheet.options.get("shape", "") for case in cases}
        quantities = method.quantities if method and not others else {}
        return {name: term for name, it in quantities.items() if (term := dict(it.term_by_shape).get(shape))}

    def _lender(self, name: str) -> Printer:
        is_lent = name in self._own and name in self._lenders
        return self.shared.printer(self._lenders[name]) if is_lent else self

    def is_declared(self, name: str) -> bool:
        """Tells whether a method gives this name its meaning."""
        scope = self._lender(name).result.scope
        return name in scope.declared and not scope.method_steps

    def label(self) -> str:
        """Gives a word for this section, to tell its results from another's."""
        return self.section.label.text if self.section.label else self.words.get("label", self.section.id)

    def title(self) -> Inlines:
        if self.section.title:
            return self.inlines(self.section.title)
        return self.markdown.inlines(self.words.get("title", self.section.id))

    def title_or_topic(self) -> Inlines:
        """Gives its own heading, or else that of the nearest section around it that has one."""
        around = (
            it for it in self.shared.calculation.project.walk() if it.title and self.section in it.walk()
        )
        *_, nearest = [self.section, *around]
        return self.shared.printer(nearest.id).title()

    def topic(self) -> Inlines:
        """Gives the heading of its method's theory."""
        return self.markdown.inlines(self.words.get("topic", self.words["title"]))

    def local(self, name: str) -> str:
        """A case that is worked a second time has tables of its own."""
        return f"{name}.{self.frame}" if self.frame else name

    def symbol(self, name: str, *extra: str) -> Math:
        if (key := (name, *extra)) not in self.symbols:
            self.symbols[key] = m.traced(
                self._symbol(name, *extra), Mention(self.section.id, None, self.section.id, name)
            )
        return self.symbols[key]

    def about(self, value: Value) -> Mention:
        return Mention(self.section.id, value)

    def amount(self, value: Value) -> Math:
        return self.typeset.quantity(value.printed, self.about(value))

    def _symbol(self, name: str, *extra: str) -> Math:
        name, _, index = name.partition("@")
        extra = (*extra, index) if index else extra
        written = self._written(name, in_a_sum=bool(index))
        if not written and name in self._improved:
            return self.symbol(self._improved[name], self.words["next"], *extra)
        if not written and (source := self.source_of(name)):
            return source.symbol(name.partition(".")[2], source.label(), *extra)
        return symbol(written or name, *extra)

    def _written(self, name: str, *, in_a_sum: bool) -> str | None:
        """In a sum, h is a layer's, whatever symbol the method has for its own h."""
        of_a_row = self.vocabulary.notation.get(f"{name}@i") if in_a_sum else None
        is_authors = name in self._own or name in self.result.scope.notation
        written = of_a_row.symbol if of_a_row and not is_authors else self.notation(name).symbol
        if self.shared.writes_fs and not is_authors and (written or name).startswith("SF_"):
            return "FS" + (written or name).removeprefix("SF")
        return written

    def general_symbol(self, name: str) -> Math:
        """Gives the symbol of a name in a sum without its index, as a list of notation has it."""
        stem, at, _ = name.partition("@")
        return symbol(self._written(stem, in_a_sum=True) or stem) if at else self.symbol(stem)

    def source_of(self, name: str) -> Printer | None:
        section_id, dot, _ = name.partition(".")
        return (
            self.shared.printer(section_id)
            if dot and section_id in self.shared.calculation.sections
            else None
        )

    def symbol_of(self, value: Value) -> Math:
        made = self.symbol(value.name, *([str(value.index)] if value.index else []))
        return m.traced(made, self.about(value))

    def bare_symbol_of(self, value: Value) -> Math:
        """Gives its symbol without the number of its layer or row."""
        return m.traced(self.symbol(value.name), self.about(value))

    def named(self, name: str) -> Inlines:
        return (b.InlineMath(self.symbol(name)),)

    def axis(self, name: str, unit: Unit) -> Inlines:
        """Labels an axis: Lebar fondasi, B (m)."""
        words = self.capitalised(name)
        lead = (*words, b.Text(", ")) if 0 < len(b.text_of(words)) <= 45 else ()
        return (*lead, *self.named(name), b.Text(" "), *self.in_brackets(unit))

    def stated(self, value: Value) -> Inlines:
        """States a value: B = 1,6 m."""
        return (b.InlineMath(m.row(self.bare_symbol_of(value), m.EQUALS, self.amount(value))),)

    def description(self, name: str) -> Inlines:
        """A vocabulary can tell a column of a sum from a plain name: h@i is a layer's, and h a lever arm."""
        stem, _, row = name.partition("@")
        if row == ROW_ABOVE and (words := self.description(stem)):
            return (*words, b.Text(f" {self.words['to_the_row_above']}"))
        name = (
            f"{stem}@i" if row and f"{stem}@i" in self.vocabulary.notation and stem not in self._own else stem
        )
        if written := self.notation(name).description:
            return self._described(written)
        source = self.source_of(name)
        return source.description(name.partition(".")[2]) if source else ()

    def sense(self, name: str) -> Hashable:
        """Gives a key that is equal where one symbol may fairly stand for two names: any depth is z."""
        stem, method = name.partition("@")[0], self.result.scope.method
        declared = CATALOGUE | (method.quantities if method and not method.own else {})
        quantity = ("@" in name and declared.get(f"{stem}@i")) or declared.get(stem)
        is_authors = stem in self._own or self.result.scope.notation.get(stem, Notation()).description
        return b.text_of(self.description(stem)) if is_authors or quantity is None else quantity.family

    def capitalised(self, name: str) -> Inlines:
        """Gives the description, to start a line or a label with."""
        words = self.description(name)
        if words and isinstance(first := words[0], b.Text):
            return b.Text(first.text[:1].upper() + first.text[1:]), *words[1:]
        return words

    def is_ordinal(self, name: str) -> bool:
        """`layer: 2` reads "lapisan 2": it is no quantity."""
        return name == "layer" and self.is_declared(name)

    def heading(self, name: str) -> str:
        """What an input that is a word, or an ordinal, is called."""
        known = (name == CASE_NAME or self.is_declared(name)) and self._lender(name).words.get(name)
        return known or b.text_of(self.description(name)) or name.replace("_", " ")

    def word_or_symbol(self, name: str) -> Inlines:
        """Calls a word by its heading, and a number by its symbol."""
        return (b.Text(self.heading(name)),) if name in self._of_words else self.named(name)

    @cached_property
    def _of_words(self) -> set[str]:
        scope = self.result.scope
        tested = {test.name for step in scope.steps for test in step.word_tests if test.word}
        classes = {step.name for step in scope.steps if isinstance(step, Classify)}
        rows = (row for table in scope.tables.values() for row in table.rows)
        cells = {name for row in rows for name, cell in row.items() if isinstance(cell, str)}
        return tested | classes | cells | {name for case in self.result.cases for name in case.sheet.options}

    def mention(self, name: str) -> Inlines:
        """Names a quantity in a sentence: lebar fondasi (B), or just B."""
        words, math = self.description(name), self.symbol(name)
        if name in self._of_words or self.is_ordinal(name):
            return (b.Text(self.heading(name)),)
        return (
            (*words, b.Text(" "), b.InlineMath(m.Fence("(", math, ")"))) if words else (b.InlineMath(math),)
        )

    # Words

    def word(self, key: str) -> Inlines:
        """Gives a word of the vocabulary, ready to print."""
        return self.markdown.inlines(self.words[key])

    def inlines(self, written: Scalar) -> Inlines:
        try:
            return self.markdown.inlines(written.text)
        except Fault as fault:
            raise fault.at(written.position) from None

    def as_token(self, written: Scalar | None) -> str:
        """Gives the author's words as a template can place them, or nothing."""
        return self.token(*self.inlines(written)) if written else ""

    def math(self, *items: Math) -> Inlines:
        pieces = break_line(m.row(*items), _INLINE_ROOM)
        return tuple(
            inline for piece in pieces for inline in (b.Text("\N{ZERO WIDTH SPACE}"), b.InlineMath(piece))
        )[1:]

    def listed(self, items: Iterable[Inlines], conjunction: str = "and") -> Inlines:
        """Joins items as a, b, dan c. A semicolon parts numbers, in which a comma is taken already."""
        found = list(items)
        mark = (
            ";" if any(b.text_of(item)[-1:].isdigit() and len(b.text_of(item)) > 2 for item in found) else ","
        )
        joined: list[Inline] = []
        for index, item in enumerate(found):
            if index:
                word = f" {self.words[conjunction]}" if index == len(found) - 1 else ""
                joined.append(b.Text(f"{mark if len(found) > 2 else ''}{word} "))
            joined += item
        return tuple(joined)

    def listed_words(self, items: list[str]) -> str:
        *most, last = items
        return f"{', '.join(most)}{',' if len(most) > 1 else ''} {self.words['and']} {last}" if most else last

    def in_brackets(self, unit: Unit) -> Inlines:
        return () if unit is NO_UNIT else (b.InlineMath(m.Fence("(", unit_math(unit), ")")),)

    def option_word(self, name: str, chosen: str) -> Inlines:
        """A method's input is worded under its value, and what it notes on a row under NAME_VALUE."""
        known = self._lender(name).words.get(chosen if self.is_declared(name) else f"{name}_{chosen}")
        return self.markdown.inlines(known) if known else (b.Text(chosen),)

    def reference(self, kind: str, name: str, position: Position | None = None) -> b.Reference:
        reference = b.Reference(self.words[kind], f"{kind}:{name}", position or self.section.position)
        self.shared.references.append(reference)
        return reference

    def anchor(self, anchor: Anchor, name: str = "") -> Anchor:
        """Lets references find an anchor as `id` or `id.name`. The first to claim a label keeps it."""
        label = f"{self.section.id}.{name}" if name else self.section.id
        self.shared.anchors.setdefault(f"{anchor.kind}:{label}", anchor)
        return anchor

    def image_anchor(self, file_name: str) -> Anchor:
        anchor = Anchor("figure")
        self.shared.anchors.setdefault(f"figure:{file_name}", anchor)
        return anchor

    def citation(self, keys: list[str], in_brackets: bool) -> Inlines:
        return self.shared.works.cited(keys, self.words["in"], in_brackets=in_brackets)

    def as_source(self, words: Inlines) -> Inlines:
        return self.shared.works.in_brackets(words, self.words["in"])

    def written_math(self, text: str) -> Inlines:
        """Reads $q_ult/SF$, which has the syntax of equations."""
        return self.math(*self._statement(text, flat=True))

    def written_equation(self, text: str) -> b.Display:
        """$$tau = c + sigma*tan(phi)$$ is numbered, and can be referred to by the name on its left."""
        left, *rest = self._statement(text, flat=False)
        if not rest:
            message = msg("$${text}$$ is not an equation", text=text[:60])
            raise Fault(message, msg("for a formula in a sentence, use single $"))
        anchor = self.anchor(Anchor("equation"), text.partition("=")[0].strip())
        return b.Display([b.Chain(left, (("symbolic", m.row(*rest)),))], anchor)

    def _statement(self, text: str, flat: bool) -> list[Math]:
        return statement(text, Typesetter(self.symbol, self.typeset.thousands, flat=flat), self.words)
