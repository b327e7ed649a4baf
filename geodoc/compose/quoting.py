"""Computed values in running text: `{{ q_ult }}`, `{{ terzaghi.q_all.max }}`."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from functools import partial, total_ordering
from traceback import walk_tb

import jinja2
from jinja2 import meta, nodes

from geodoc.algebra.equation import relation_holds
from geodoc.calc.hints import hint_for_value
from geodoc.calc.records import Decision
from geodoc.calc.results import Case, input_key
from geodoc.calc.values import Value
from geodoc.compose.compared import Figures, Words
from geodoc.compose.printer import Printer
from geodoc.compose.text.library import as_refusal
from geodoc.diagnostics import Fault, Position, ProjectError, suggestion
from geodoc.document import blocks as b
from geodoc.document import math as m
from geodoc.document.blocks import Block, Inlines
from geodoc.language import msg
from geodoc.project.tree import Scalar
from geodoc.quantities.digits import Precision
from geodoc.quantities.numbers import NumberReader, Quantity
from geodoc.quantities.systems import describe
from geodoc.quantities.units import NO_UNIT, Unit, parse_unit

_REFERENCES = ("chapter", "section", "equation", "table", "figure")
_IN_ENGLISH = {
    **dict.fromkeys(["maks", "maksimum", "maximum", "terbesar"], "max"),
    **dict.fromkeys(["minimum", "terkecil"], "min"),
    **{"rentang": "range", "angka": "number", "nilai": "number", "kritis": "governing", "kasus": "case"},
}
_STATEMENTS = (nodes.Output, nodes.If)  # with no loop or assignment, a text cannot run away


@total_ordering
class Quoted:
    """A name's values in some cases. It prints only when they come to one value."""

    def __init__(self, printer: Printer, name: str, found: Sequence[tuple[Case, Value]]) -> None:
        self._printer, self._name, self._found = printer, name, found

    def __str__(self) -> str:
        return self._math(self._owner.amount(self._single()))

    @property
    def named(self) -> str:
        """Prints it with its symbol: q_ult = 1916,75 kPa."""
        value = self._single()
        return self._printer.token(
            *self._printer.stated(value if value.name == self._name else value.alias(name=self._name))
        )

    @property
    def number(self) -> str:
        """Prints it without its unit. The text then names that, so it is the unit that never changes."""
        printer, value = self._owner, self._single()
        if value.filed_unit:
            value = value.alias(unit=value.filed_unit, precision=Precision(), typed=None)
        bare = printer.typeset.quantity(Quantity(value.printed.digits, NO_UNIT), printer.about(value))
        return Figures.of(self._math(bare), value, self._reader)

    @property
    def min(self) -> Quoted:
        return self._among([min(self._found, key=lambda pair: pair[1].number)])

    @property
    def max(self) -> Quoted:
        return self._among([max(self._found, key=lambda pair: pair[1].number)])

    @property
    def range(self) -> str:
        """Prints its least and greatest: 464,8 kPa sampai 759,2 kPa."""
        return str(self.min) if self.min == self.max else f"{self.min} {self._printer.words['to']} {self.max}"

    @property
    def where(self) -> str:
        """Gives the inputs of its case: Df = 3,75 m dan B = 2,4 m."""
        if len(self._found) > 1:
            message = msg("{name} stands for several cases here", name=self._name)
            raise Fault(message, msg("choose one with .min, .max or .at(…)"))
        case, printer, owner = self._found[0][0], self._printer, self._owner
        method = (
            (b.Text(f"{printer.words['method'].lower()} {owner.label()}"),) if owner is not printer else ()
        )
        return printer.token(*printer.listed(filter(None, [method, case_inputs(owner, case)])))

    def case(self, number: int) -> Quoted:
        return self._among([pair for pair in self._found if pair[0].number == number])

    @property
    def governing(self) -> Quoted:
        """Gives its value in the case that comes closest to failing a check, or fails one furthest."""
        checked = [pair for pair in self._found if pair[0].checks]
        if not checked:
            message = msg("section {section} has no check to govern", section=self._printer.section.id)
            raise Fault(message, msg("write .min or .max"))
        return self._among([min(checked, key=lambda pair: min(check.margin for check in pair[0].checks))])

    def at(self, other: object = None, /, **inputs: object) -> Quoted:
        """Gives the cases with these inputs, `.at(B="1,6 m")`, or another value's: `.at(q_all.max)`."""
        found = self._found if other is None else self._beside(other)
        for name, wanted in inputs.items():
            found = [pair for pair in found if self._has_input(pair[0], name, wanted)]
        return self._among(found)

    def to(self, unit: str) -> Quoted:
        wanted = parse_unit(unit)
        if any(value.unit.dimension != wanted.dimension for _, value in self._found):
            raise Fault(msg("{name} cannot be shown in {unit}", name=self._name, unit=wanted.label))
        return self._among([(case, _in_unit(value, wanted)) for case, value in self._found])

    def __eq__(self, other: object) -> bool:
        return relation_holds(self._single().number, "=", self._comparable(other, self._single()))

    def __lt__(self, other: object) -> bool:
        return relation_holds(self._single().number, "<", self._comparable(other, self._single()))

    __hash__ = object.__hash__

    def __getattr__(self, name: str) -> object:
        if _is_a_probe(name):
            raise AttributeError(name)
        known = [it for it in vars(Quoted) if not it.startswith("_")]
        hint = suggestion(_IN_ENGLISH.get(name.lower(), name), known)
        raise Fault(msg("a value has no '{name}'", name=name), hint)

    def __add__(self, other: object) -> Quoted:
        raise Fault(msg("a text cannot calculate"), msg("add a step, and quote its result"))

    __sub__ = __radd__ = __rsub__ = __add__

    @property
    def _owner(self) -> Printer:
        """Where methods are compared, that of the method which gave the value."""
        return self._printer.shared.printer(self._found[0][0].sheet.scope.section.id)

    @property
    def _reader(self) -> NumberReader:
        return self._printer.shared.calculation.project.numbers.reader(self._printer.section.position.file)

    def _math(self, *items: m.Math) -> str:
        return self._printer.token(*self._printer.math(*items))

    def _among(self, found: Sequence[tuple[Case, Value]]) -> Quoted:
        if not found:
            message = msg(
                "section {section} has no such case for {name}",
                section=self._printer.section.id,
                name=self._name,
            )
            raise Fault(message)
        return Quoted(self._printer, self._name, found)

    def _single(self) -> Value:
        first = self._found[0][1]
        if any(value.number != first.number for _, value in self._found):
            message = msg(
                "{name} has a different value in each of {count} cases",
                name=self._name,
                count=len(self._found),
            )
            hint = msg('write {name}.min, .max, .range, .case(1) or .at(B="2 m")', name=self._name)
            raise Fault(message, hint)
        return first

    def _beside(self, other: object) -> Sequence[tuple[Case, Value]]:
        if not (isinstance(other, Quoted) and len(other._found) == 1):
            message = msg("this needs a value in one case")
            raise Fault(message, msg('as in .at(q_all.max), or else .at(B="2 m")'))
        case = other._found[0][0]
        if own := [pair for pair in self._found if pair[0] is case]:
            return own
        theirs = case.sheet.scope.section.varied
        names = tuple(name for name in theirs if input_key(self._found[0][0].sheet, (name,)) != (None,))
        wanted = input_key(case.sheet, names)
        return [it for it in self._found if input_key(it[0].sheet, names) == wanted]

    def _has_input(self, case: Case, name: str, wanted: object) -> bool:
        if value := case.sheet.values.get(name):
            return relation_holds(value.number, "=", self._comparable(wanted, value))
        return case.sheet.options.get(name) == wanted

    def _comparable(self, other: object, value: Value) -> float:
        """Gives the number of another quoted value, of "150 kPa" or of 3, if it is of `value`'s kind."""
        if isinstance(other, Quoted):
            number, unit = other._single().number, other._single().unit
        elif isinstance(other, int | float):
            number, unit = other, value.unit if other == 0 else NO_UNIT
        else:
            quantity = other.value if isinstance(other, Figures) else self._reader.read(str(other))
            number, unit = quantity.number, quantity.unit
        if unit.dimension != value.unit.dimension:
            own, others = describe(value.unit.dimension), describe(unit.dimension)
            message = msg(
                "cannot compare {name}, {own}, with {other}", name=value.name, own=own, other=others
            )
            raise Fault(message, msg('write a quantity in quotes, with its unit: "150 kPa"'))
        return number


def _is_a_probe(name: str) -> bool:
    """Python and Jinja ask any object for these, which are no names of an author's."""
    return name.startswith(("_", "jinja_")) or name in ("unsafe_callable", "alters_data")


def _in_unit(value: Value, unit: Unit) -> Value:
    precision = Precision() if value.filed_unit else value.precision
    return value.alias(unit=unit, precision=precision, typed=None, filed_unit=None)


class Names:
    """The values of a section, by attribute."""

    def __init__(self, printer: Printer, cases: Sequence[Case]) -> None:
        self._printer, self._cases = printer, cases

    def __getattr__(self, name: str) -> object:
        if _is_a_probe(name):
            raise AttributeError(name)
        if (found := self._find(name)) is None:
            known = [known for case in self._cases[:1] for known in case.sheet.values]
            raise Fault(
                msg("section {section} has no value '{name}'", section=self._printer.section.id, name=name),
                hint_for_value(name, known, self._printer.result.scope.declared),
            )
        return found

    def __str__(self) -> str:
        message = msg("this is a section, not a value")
        raise Fault(message, msg("write {section}.NAME", section=self._printer.section.id))

    def _find(self, name: str) -> object | None:
        printer = self._printer
        # Where a section compares methods, a result ranges over all of them.
        inside = [printer.shared.calculation.sections[inner.id] for inner in printer.section.walk()][1:]
        of_parts = [case for result in inside[: len(printer.section.parts)] for case in result.cases]
        for cases in (self._cases, of_parts):
            if found := [(case, value) for case in cases if (value := case.sheet.values.get(name))]:
                return Quoted(printer, name, found)
        if words := dict.fromkeys(word for case in self._cases if (word := case.sheet.options.get(name))):
            printed = {word: printer.option_word(name, word) for word in words}
            token = printer.token(*printer.listed(printed.values()))
            return Words.of(token, *((word, b.text_of(it)) for word, it in printed.items()))
        every = [*self._cases, *(case for result in inside for case in result.cases)]
        checks = [check for case in every for check in case.checks]
        if name in ("safe", "verdict") and checks:
            safe = all(check.holds for check in checks)
            said = verdict(printer, safe, every, checks)
            usual = "AMAN" if safe else "TIDAK AMAN"
            return (
                safe
                if name == "safe"
                else Words.of(printer.token(said), (said.text, said.text.partition(" (")[0], usual))
            )
        return None


def verdict(
    printer: Printer, safe: bool, cases: Iterable[Case] = (), checks: Iterable[Decision] = ()
) -> b.Verdict:
    """Gives AMAN or TIDAK AMAN, or the words of those `checks` that have their own.

    A warning on any of `cases` that bears on safety qualifies a pass.
    """
    usual, met = (printer.words[key] for key in (("safe", "met") if safe else ("unsafe", "unmet")))
    deciding = [check for check in checks if check.holds == safe]
    if deciding and not any(check.condition.is_on_safety for check in deciding):
        usual = met
    said = dict.fromkeys(check.own_verdict or usual for check in deciding)
    text = ", ".join(said) or usual
    if safe and any(case.is_qualified for case in cases):
        text += f" ({printer.words['qualified']})"
    return b.Verdict(text, safe)


def varied_inputs(printer: Printer) -> list[str]:
    """Gives what tells the cases apart. A factor that is set for each case only follows from that."""
    set_names = {value.name for value in printer.result.settings}
    return [name for name in printer.section.varied if name not in set_names] or list(printer.section.varied)


def case_inputs(printer: Printer, case: Case, names: Iterable[str] | None = None) -> Inlines:
    if names is None and "name" in printer.section.varied and "name" in case.sheet.options:
        names = ["name", *printer.section.swept]  # a named case needs no list of its inputs
    items: list[Inlines] = []
    for name in varied_inputs(printer) if names is None else names:
        if (value := case.sheet.given.get(name)) and printer.is_ordinal(name):
            items.append((b.Text(f"{printer.heading(name)} {value.printed}"),))
        elif value:
            items.append(printer.stated(value))
        elif word := case.sheet.options.get(name):
            heading = [b.Text(f"{printer.heading(name)} ")] if printer.is_declared(name) else []
            items.append((*heading, *printer.option_word(name, word)))
    return printer.listed(items)


def references(printer: Printer, position: Position) -> dict[str, Callable[..., str]]:
    """Gives a text table("id"), equation("id.q_ult") and the like. With no id, they mean this section."""

    def refer(kind: str, target: str = "") -> str:
        section_id, dot, name = str(target).partition(".")
        label = f"{section_id or printer.section.id}{dot}{name}"
        return printer.token(printer.reference(kind, label, position))

    return {kind: partial(refer, kind) for kind in _REFERENCES}


def prose(printer: Printer, written: Scalar, cases: Sequence[Case]) -> list[Block]:
    """Gives an author's text, in which a bare name means that value in `cases`."""
    try:
        return printer.markdown.blocks(filled_in(printer, written, cases), written.position)
    except Fault as fault:
        raise fault.at(_place_of(fault, written)) from None


def filled_in(printer: Printer, written: Scalar, cases: Sequence[Case]) -> str:
    if not re.search(r"\{[{%#]", written.text):
        return written.text
    shared, jinja = printer.shared, printer.shared.library.jinja
    try:
        parsed = jinja.overlay(trim_blocks=False, lstrip_blocks=False).parse(written.text)
        if not all(isinstance(statement, _STATEMENTS) for statement in parsed.find_all(nodes.Stmt)):
            raise Fault(msg("a text can hold {{{{ values }}}} and {{% if %}}, but no other statement"))
        context: dict[str, object] = dict(references(printer, written.position))
        for name in meta.find_undeclared_variables(parsed):
            if (found := Names(printer, cases)._find(name)) is not None:
                context[name] = found
            elif name in shared.calculation.sections and name not in context:
                context[name] = Names(shared.printer(name), shared.calculation.sections[name].cases)
            elif name not in context:
                known = [*cases[0].sheet.values, *shared.calculation.sections, *_REFERENCES]
                hint = hint_for_value(name, known, printer.result.scope.declared)
                raise Fault(msg("unknown name '{name}' in this text", name=name), hint)
        return shared.library.fill_in(parsed, context, written.position)
    except ProjectError:
        raise
    except Exception as error:
        raise as_refusal(error, _line_of(error, written)) from None


def _place_of(error: Exception, written: Scalar) -> Position:
    """Goes by the name, the file or the formula that the message quotes."""
    named = re.search(r"'([^']+)'|(\$[^$]+\$)", str(error))
    return written.place_of(named[1] or named[2]) if named else written.position


def _line_of(error: Exception, written: Scalar) -> Position:
    lines = [line for frame, line in walk_tb(error.__traceback__) if frame.f_code.co_filename == "<template>"]
    line = error.lineno if isinstance(error, jinja2.TemplateSyntaxError) else lines[-1] if lines else 0
    if not (line and written.is_literal):  # its lines are joined
        return _place_of(error, written)
    text = [*written.text.splitlines(), ""][line - 1]
    return Position(written.position.file, written.position.line + line, 1, text)
