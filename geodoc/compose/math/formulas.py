"""Formulas as a report introduces them: numbered, and with a list of their symbols."""

from __future__ import annotations

from dataclasses import replace

from geodoc.algebra import nodes
from geodoc.algebra.equation import Equation
from geodoc.calc.declarations import Number
from geodoc.calc.runs import spans
from geodoc.calc.values import Origin, Step, Value
from geodoc.compose.printer import Printer
from geodoc.document import blocks as b
from geodoc.document import math as m
from geodoc.document.blocks import Anchor, Block, Chain, Inlines
from geodoc.quantities.systems import system_unit, time_unit
from geodoc.quantities.units import NO_UNIT, PERCENT, Unit


def is_worth_a_number(formula: Equation) -> bool:
    """γe = γ′ and q = 0 are said where they apply, and not cited."""
    return bool(formula.expression.args) or formula.position is not None


def formula_chain(printer: Printer, step: Step) -> Chain:
    formula = step.equation.formula
    if (key := (formula, step.columns)) not in printer.formulas:
        right = replace(printer.typeset.of_formula(formula), columns=step.columns)(formula.expression)
        printer.formulas[key] = Chain(printer.symbol(formula.name), (("symbolic", m.row(m.EQUALS, right)),))
    return printer.formulas[key]


def assembled(printer: Printer, name: str, parts: tuple[str, ...]) -> b.Display | None:
    """Of a part's several forms, it takes the one with the most terms."""
    steps = sorted(printer.result.formulas.items(), key=lambda pair: len(pair[0].operands))
    fullest = {formula.name: formula.expression for formula, _ in steps}
    if name not in fullest:
        return None
    whole = fullest[name]
    for part in filter(fullest.__contains__, parts):
        whole = nodes.substituted(whole, {part: fullest[part]})
    right = m.row(m.EQUALS, printer.typeset(whole))
    return b.Display([Chain(printer.symbol(name), (("symbolic", right),))])


def anchor_of(printer: Printer, step: Step) -> Anchor | None:
    """A formula that looks the same in two sections is one formula, with one number."""
    return printer.shared.introduced.get(formula_chain(printer, step))


def citation(printer: Printer, steps: list[Step]) -> Inlines:
    """Cites the steps' formulas: Persamaan 5.2 dan 5.3, or Persamaan 5.1 sampai 5.6."""
    order = list(dict.fromkeys(a for a in printer.shared.introduced.values() if a.kind == "equation"))
    places = sorted({order.index(anchor) for step in steps if (anchor := anchor_of(printer, step))})
    runs = spans(places)
    dash = b.Text(f" {printer.words['to']} " if len(runs) == 1 else "\N{WORD JOINER}–\N{WORD JOINER}")

    def cited(place: int) -> b.Reference:
        word = printer.words["equation"] if place == places[0] else ""
        return b.Reference(word, "", printer.section.position, order[place])

    return printer.listed(
        (cited(first),) if first == last else (cited(first), dash, cited(last)) for first, last in runs
    )


def introduce(printer: Printer, steps: list[Step], *, as_further_forms: bool = False) -> list[Block]:
    """Formulas that need a word on when they apply come last, so that the word covers no other."""

    def form_of(step: Step) -> str:
        formula = step.equation.formula
        if printer.result.is_replaced(formula):
            return "replaced"
        forms = [
            other.equation.formula.form for other in steps if other.equation.formula.name == formula.name
        ]
        if len(forms) > 1:
            return formula.form or ("other" if forms.count("") == 1 else "")
        return formula.form if as_further_forms else ""

    blocks: list[Block] = []
    for step in sorted(steps, key=lambda step: (form_of(step) == "replaced", form_of(step) != "")):
        chain, form = formula_chain(printer, step), form_of(step)
        anchor = printer.shared.introduced[chain] = Anchor("equation")
        if words := printer.vocabulary.forms.get(form):
            blocks.append(b.Paragraph(printer.inlines(words)))
        blocks.append(b.Display([chain], anchor))
    return blocks + legend(printer, [pair for step in steps for pair in symbols_in(printer, step)])


def symbols_in(printer: Printer, step: Step) -> list[tuple[str, Unit]]:
    """Gives the names in a step's formula, as they are printed there, each with its unit."""
    formula = step.equation.formula
    time = time_unit(value.unit for value in step.operands.values())
    measures = dict(filter(None, map(nodes.measured, nodes.walk(formula.expression))))
    found = [(formula.name, step.value.unit)]
    for name in formula.operands:
        is_column = name in step.columns
        operand = step.operands.get(
            nodes.indexed(name, 0) if is_column else step.equation.names.get(name, name)
        )
        unit = measures.get(name) or (
            unit_in_legend(printer, operand, time) if operand else usual_unit(printer, name)
        )
        found.append((nodes.indexed(name, "i") if is_column else name, unit))
    return found


def usual_unit(printer: Printer, name: str) -> Unit:
    """For a term of the formula that this case does without."""
    scope = printer.result.scope
    declared = scope.method.quantities.get(name) if scope.method else None
    return system_unit(scope.system, declared.dimension) if isinstance(declared, Number) else NO_UNIT


def unit_in_legend(printer: Printer, value: Value, time: str) -> Unit:
    """An input is converted to the report's units, and a result keeps the one chosen for it."""
    declared = printer.result.scope.declared.get(value.name)
    is_kept = isinstance(declared, Number) and declared.unit is value.unit and value.unit is not PERCENT
    if value.origin in (Origin.COMPUTED, Origin.FOUND) or is_kept:
        return value.unit
    return system_unit(printer.result.scope.system, value.unit.dimension, time)


def legend(printer: Printer, symbols: list[tuple[str, Unit]]) -> list[Block]:
    """Gives the "dengan:" list of those symbols that have a description, and are new to the chapter."""
    meanings: dict[Inlines, list[m.Math]] = {}  # symbols that mean the same share a row
    for name, unit in symbols:
        key = printer.general_symbol(name), printer.sense(name), unit
        if name not in printer.explained and printer.description(name):
            printer.explained[name] = unit
            if key in printer.shared.in_chapter.defined:
                continue
            printer.shared.in_chapter.defined.add(key)
            listed = meanings.setdefault(_meaning(printer, name, unit), [])
            listed += [m.COMMA, printer.symbol(name)]
    before_last = f"{',' if len(meanings) > 2 else ''} {printer.words['and']}"
    endings = [*[","] * len(meanings), before_last, "."][-len(meanings) :]
    rows: list[tuple[Inlines, m.Math, Inlines]] = [
        ((), m.row(*listed[1:]), (*words, b.Text(ending)))
        for (words, listed), ending in zip(meanings.items(), endings, strict=False)
    ]
    return [b.Paragraph((b.Text(printer.words["where"]),)), b.Definitions(rows)] if rows else []


def _meaning(printer: Printer, name: str, unit: Unit) -> Inlines:
    words, source = printer.description(name), printer.source_of(name)
    if source and source.section.has_heading:
        words += (b.Text(f" {printer.words['from']} "), printer.reference("section", source.section.id))
    return words if unit is NO_UNIT else (*words, b.Text(" "), *printer.in_brackets(unit))
