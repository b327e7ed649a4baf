"""Reads what is written under `steps:`."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from sympy.core import Symbol

from geodoc.algebra import nodes
from geodoc.algebra.equation import Condition, Equation, condition, equation, parse_sides
from geodoc.algebra.nodes import Expr, Literal, Word
from geodoc.algebra.parser import parse_expression
from geodoc.diagnostics import Errors, refusal, suggestion
from geodoc.language import msg
from geodoc.project.notation import NOTATION_KEYS, Notation, read_name, read_notation
from geodoc.project.numbers import Numbers
from geodoc.project.prose import unnumbered
from geodoc.project.steps import (
    ROW_ABOVE,
    Branch,
    Calculate,
    Chart,
    Classify,
    ForEach,
    Iterate,
    LookUp,
    OwnStep,
    Require,
    Rows,
    RunningSum,
    Solve,
    Warn,
)
from geodoc.project.tree import Entry, Mapping, Node, Scalar, one_or_many
from geodoc.quantities.digits import Digits
from geodoc.quantities.numbers import Quantity, is_quantity
from geodoc.quantities.units import PERCENT

INTERPOLATIONS = ("linear", "log", "none")
CHART_KEYS = ("title", "plot", "against", "depth_down")


class StepReader:
    """Reads one section's steps, and gathers the notation that they give their results."""

    def __init__(self, numbers: Numbers) -> None:
        self.numbers = numbers
        self.is_in_each = False
        self.notation: dict[str, Notation] = {}
        # For the key that starts a step: how it is read, and the other keys that it may have.
        self.kinds: dict[str, tuple[Callable[[Mapping], OwnStep], tuple[str, ...]]] = {
            "eq": (self.equation_step, ("solve", "between", "over", "from", "to", *NOTATION_KEYS)),
            "check": (self.check_step, ("words",)),
            "warn": (self.warn_step, ()),
            "if": (self.branch_step, ("then", "else")),
            "lookup": (self.lookup_step, ("table", "at", "interpolate", *NOTATION_KEYS)),
            "iterate": (self.iterate_step, ("start", "steps", "next", "tolerance", *NOTATION_KEYS)),
            "each": (self.each_step, ("from", "to", "steps", "columns", "chart")),
        }

    def steps(self, items: list[Node]) -> tuple[OwnStep, ...]:
        errors, steps = Errors(), []
        for item in items:
            with errors.collecting():
                steps.append(self.step(item))
        errors.raise_any()
        return tuple(steps)

    def step(self, node: Node) -> OwnStep:
        if isinstance(node, Scalar):
            node = Mapping(node.position, {"eq": Entry(node, node)})
        fields = node.mapping()
        kind = next((key for key in fields.entries if key in self.kinds), None)
        if kind is None:
            fields.only("text", *self.kinds)
            return OwnStep(fields.position, fields["text"].scalar())
        read, keys = self.kinds[kind]
        step = read(fields.only(kind, "text", *keys))
        if name := step.defines:
            self.notation[name] = read_notation(fields).over(self.notation.get(name))
        return step

    def equation_step(self, fields: Mapping) -> OwnStep:
        source, text = fields["eq"].scalar(), fields.optional("text")
        if unknown := fields.optional("solve"):
            return self.solving(fields, unknown)
        fields.only("eq", "text", "over", *(("from", "to") if "over" in fields else ()), *NOTATION_KEYS)
        parsed = source.parsed(lambda typed: equation(typed, source.position))
        name = read_name(Scalar(source.position, parsed.name))
        if isinstance(parsed.expression, Word):
            return Classify(source.position, text, name, parsed.expression.text)
        if any(_is_cumulative(part) for part in nodes.walk(parsed.expression)):
            return self.running_sum(parsed, text, source)
        rows = self.rows(fields, "over") if "over" in fields else None
        if rows and not _runs_over_rows(parsed.expression):
            hint = msg("to work an equation for every row, put it under `each:`")
            raise refusal(
                msg("`over` needs sum(), least() or greatest() in the equation"), rows.name.position, hint
            )
        return Calculate(source.position, text, name, parsed, rows)

    def solving(self, fields: Mapping, unknown: Scalar) -> OwnStep:
        source, text = fields["eq"].scalar(), fields.optional("text")
        fields.only("eq", "text", "solve", "between", *NOTATION_KEYS)
        left, right = source.parsed(parse_sides)
        if isinstance(right, Word):
            raise refusal(msg("a word cannot be solved for"), source.position)
        names = nodes.names_in(left) + nodes.names_in(right)
        if read_name(unknown) not in names:
            hint = suggestion(unknown.text, names)
            raise refusal(
                msg("'{unknown}' is not in this equation", unknown=unknown.text), unknown.position, hint
            )
        between = tuple(self.formula(unknown.text, bound) for bound in fields.listed("between"))
        if "between" in fields and len(between) != 2:
            raise refusal(
                msg("`between` takes two bounds"), fields["between"].position, msg("as in [0.5 m, 5 m]")
            )
        return Solve(source.position, text, unknown.text, left, right, between)

    def running_sum(self, parsed: Equation, text: Scalar | None, source: Scalar) -> OwnStep:
        whole = parsed.expression
        if not (self.is_in_each and _is_cumulative(whole)) or _runs_over_rows(whole.args[0]):
            hint = msg("give it a step of its own under `each`, as in Q_z = cumulative(Q_i)")
            raise refusal(
                msg("cumulative() sums down to the row that is being worked"), source.position, hint
            )
        above = nodes.indexed(parsed.name, ROW_ABOVE)
        added = replace(parsed, expression=nodes.add(Symbol(above), whole.args[0]))
        term = Equation("", whole.args[0], source.position)
        return RunningSum(source.position, text, parsed.name, added, None, term, above)

    def check_step(self, fields: Mapping) -> OwnStep:
        required = _condition(fields["check"])
        if "words" in fields:
            words = [item.scalar().parsed(str) for item in fields.listed("words")]
            if len(set(words)) != 2 or len(words) != 2:
                hint = msg("as in [MEMENUHI, TIDAK MEMENUHI]")
                raise refusal(
                    msg("`words` takes one for holding, and one for failing"), fields["words"].position, hint
                )
            required = replace(required, verdicts=(words[0], words[1]))
        return Require(fields["check"].position, fields.optional("text"), required)

    def warn_step(self, fields: Mapping) -> OwnStep:
        return Warn(fields["warn"].position, fields["text"].scalar(), _condition(fields["warn"]))

    def branch_step(self, fields: Mapping) -> OwnStep:
        then, otherwise = self.steps(fields["then"].sequence().items), self.steps(fields.listed("else"))
        return Branch(
            fields["if"].position, fields.optional("text"), _condition(fields["if"]), then, otherwise
        )

    def lookup_step(self, fields: Mapping) -> OwnStep:
        name, at, how = fields["lookup"].scalar(), fields["at"], fields.optional("interpolate")
        if isinstance(at, Mapping) and len(at.entries) == 1:
            (entry,) = at.entries.values()
            column, key = entry.key, entry.value.scalar()
        else:
            column = key = at.scalar()
        interpolation = how.choice(msg("interpolation"), INTERPOLATIONS) if how else "linear"
        table, text = fields["table"].scalar(), fields.optional("text")
        return LookUp(name.position, text, read_name(name), table, column, key, interpolation)

    def iterate_step(self, fields: Mapping) -> OwnStep:
        variable, typed = fields["iterate"].scalar(), fields.optional("tolerance")
        name = read_name(variable)
        tolerance = self.numbers.read(typed) if typed else Quantity(Digits("0.1"), PERCENT)
        if typed and tolerance.number <= 0:
            raise refusal(msg("the tolerance must be above zero"), typed.position)
        start, following = self.formula(name, fields["start"]), self.formula(f"{name}_next", fields["next"])
        steps = self.steps(fields.listed("steps"))
        return Iterate(variable.position, fields.optional("text"), name, start, steps, following, tolerance)

    def each_step(self, fields: Mapping) -> OwnStep:
        self.is_in_each = True
        try:
            steps = self.steps(fields["steps"].sequence().items)
        finally:
            self.is_in_each = False
        columns = tuple(column.scalar() for column in fields.listed("columns"))
        chart = read_chart(fields["chart"].mapping()) if "chart" in fields else None
        rows = self.rows(fields, "each")
        return ForEach(fields["each"].position, fields.optional("text"), rows, steps, columns, chart)

    def rows(self, fields: Mapping, key: str) -> Rows:
        name = fields[key].scalar()
        top, bottom = (self.formula("", fields[end]) if end in fields else None for end in ("from", "to"))
        return Rows(name, top, bottom)

    def formula(self, name: str, node: Node) -> Equation:
        """Gives a quantity such as `500 kPa`, or an expression."""
        source = node.scalar()
        if is_quantity(source.text):
            return Equation(name, Literal(self.numbers.read(source)), source.position)
        return Equation(name, source.parsed(parse_expression), source.position)


def _condition(node: Node) -> Condition:
    return node.scalar().parsed(lambda text: condition(text, node.position))


def _runs_over_rows(node: Expr) -> bool:
    return any(map(nodes.is_over_rows, nodes.walk(node)))


def _is_cumulative(node: Expr) -> bool:
    return nodes.is_over_rows(node) and node.func.__name__ == "cumulative"


def read_chart(fields: Mapping) -> Chart:
    fields.only(*CHART_KEYS)
    plot = tuple(item.scalar() for item in one_or_many(fields["plot"]))
    if not plot:
        raise refusal(msg("`plot` names nothing to draw"), fields["plot"].position)
    return Chart(
        unnumbered(fields.optional("title"), "caption"),
        plot,
        fields.optional("against"),
        fields.flag("depth_down"),
    )
