"""An author's own methods, as they are written under `methods:`."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from geodoc.algebra.dimensions import common_dimension
from geodoc.algebra.equation import Condition, condition
from geodoc.diagnostics import Errors, Fault, refusal, suggestion
from geodoc.language import msg, verbatim
from geodoc.project.notation import (
    Notation,
    merged,
    read_name,
    read_notation,
    read_notations,
    read_unit,
)
from geodoc.project.numbers import Numbers
from geodoc.project.step_reader import StepReader
from geodoc.project.steps import Branch, Calculate, Classify, ForEach, Iterate, OwnStep, Solve
from geodoc.project.tables import DataTable, read_tables
from geodoc.project.tree import Entry, Mapping, Scalar, one_or_many
from geodoc.quantities.numbers import Quantity
from geodoc.quantities.systems import describe
from geodoc.quantities.units import NO_UNIT, Unit

_RESULTS = ("results", "capacities", "demands")
KEYS = (
    "title",
    "label",
    "text",
    "inputs",
    "layer_at",
    "tables",
    "notation",
    "steps",
    *_RESULTS,
    "not_checked",
)
INPUT_KEYS = ("unit", "symbol", "description", "default", "valid", "usual", "options", "table")


@dataclass(frozen=True)
class OwnInput:
    """A number in some unit, one of some words, or a table."""

    unit: Unit = NO_UNIT
    default: Quantity | str | None = None
    valid: Scalar | None = None  # a condition on its own name
    usual: tuple[Quantity, ...] = ()  # from and to
    options: tuple[str, ...] = ()
    is_table: bool = False


@dataclass(frozen=True, eq=False)
class OwnMethod:
    name: Scalar
    title: Scalar | None
    label: Scalar | None
    text: Scalar | None
    inputs: dict[str, OwnInput]
    layer_at: str | None  # the input at whose depth a layer supplies the soil properties
    tables: dict[str, DataTable]
    notation: dict[str, Notation]
    steps: tuple[OwnStep, ...]
    results: tuple[str, ...]  # the main ones, by which it is compared
    capacities: tuple[str, ...]
    demands: tuple[str, ...]
    not_checked: tuple[str, ...]

    @property
    def every_step(self) -> list[OwnStep]:
        return [inner for step in self.steps for inner in step.walk()]


def read_method(entry: Entry, numbers: Numbers) -> OwnMethod:
    if not re.fullmatch("[a-z][a-z0-9_]{0,39}", entry.key.text):
        hint = msg("use small letters, digits and _")
        raise refusal(
            msg("'{key}' cannot be a method's name", key=entry.key.text[:40]), entry.key.position, hint
        )
    fields, errors, reader = entry.value.mapping().only(*KEYS), Errors(), StepReader(numbers)
    inputs, notation = {}, {}
    for name, declared in fields.under("inputs").items():
        with errors.collecting():
            keys = _input_keys(declared)
            inputs[read_name(declared.key)] = _input(name, keys, numbers)
            notation[name] = replace(read_notation(keys), unit=None)
    with errors.collecting():
        steps = reader.steps(fields["steps"].sequence().items)
    errors.raise_any()
    defined = [inner.defines for step in steps for inner in step.walk() if inner.defines]
    _require_known(steps, set(inputs), inputs)

    def listed(key: str) -> tuple[str, ...]:
        names = one_or_many(fields[key]) if key in fields else []
        return tuple(it.scalar().choice(msg("result"), defined) for it in names)

    results, capacities, demands = map(listed, _RESULTS)
    layer_at = fields.optional("layer_at")
    return OwnMethod(
        entry.key,
        title=fields.optional("title"),
        label=fields.optional("label"),
        text=fields.optional("text"),
        inputs=inputs,
        layer_at=layer_at.choice(msg("input"), inputs) if layer_at else None,
        tables=read_tables(fields, numbers),
        notation=merged(merged(notation, reader.notation), read_notations(fields)),
        steps=steps,
        results=results or tuple(_outside_the_rows(steps)[-1:]),
        capacities=capacities,
        demands=demands,
        not_checked=tuple(it.scalar().parsed(str) for it in fields.listed("not_checked")),
    )


def _input_keys(entry: Entry) -> Mapping:
    """`W: kN` is short for `W: {unit: kN}`."""
    if isinstance(entry.value, Scalar):
        return Mapping(entry.value.position, {"unit": entry})
    return entry.value.mapping().only(*INPUT_KEYS)


def _input(name: str, fields: Mapping, numbers: Numbers) -> OwnInput:
    default = fields.optional("default")
    if fields.flag("table"):
        fields.only("table", "description")
        return OwnInput(is_table=True)
    if options := tuple(it.scalar().parsed(str) for it in fields.listed("options")):
        fields.only("options", "default", "description")
        return OwnInput(default=default.choice(verbatim(name), options) if default else None, options=options)
    unit = read_unit(fields["unit"].scalar()) if "unit" in fields else NO_UNIT

    def quantity(node: Scalar) -> Quantity:
        found = numbers.read(node)
        if found.unit.dimension != unit.dimension:
            message = msg(
                "{name} is {dimension}, but this is {found}",
                name=name,
                dimension=describe(unit.dimension),
                found=describe(found.unit.dimension),
            )
            raise refusal(message, node.position, msg("`unit` says what kind of quantity it is"))
        return found

    usual = tuple(quantity(it.scalar()) for it in fields.listed("usual"))
    if "usual" in fields and (len(usual) != 2 or usual[0].number >= usual[1].number):
        raise refusal(
            msg("`usual` takes a least and a greatest value"),
            fields["usual"].position,
            msg("as in [1 m, 30 m]"),
        )
    if valid := fields.optional("valid"):
        valid.parsed(lambda text: _require_a_range(name, condition(text), unit))
    return OwnInput(unit, quantity(default) if default else None, valid, usual)


def _require_a_range(name: str, valid: Condition, unit: Unit) -> None:
    if set(valid.operands) != {name} or valid.word_tests or not valid.needs_all:
        raise Fault(
            msg("`valid` is a range of {name} alone", name=name),
            msg("as in {name} > 0; for more, add a `warn` or a `check`", name=name),
        )
    for it in valid.comparisons:
        common_dimension([it.left.expression, it.right.expression], {name: unit})


def _outside_the_rows(steps: tuple[OwnStep, ...]) -> list[str]:
    """Gives the numbers that the steps leave on the case."""
    found: list[str] = []
    for step in steps:
        if isinstance(step, Branch):
            found += _outside_the_rows(step.inner)
        elif step.defines and not isinstance(step, Classify):
            found.append(step.defines)
    return found


def _require_known(steps: tuple[OwnStep, ...], known: set[str], inputs: dict[str, OwnInput]) -> None:
    """A method reads nothing that it does not declare. Only the names in rows cannot be known before."""
    for step in steps:
        if step.defines in inputs:
            raise refusal(
                msg("{name} is an input, so no step can define it", name=step.defines), step.position
            )
        if isinstance(step, Iterate | Solve):  # which read what they are finding
            known.update(name for inner in step.walk() if (name := inner.defines))
        if not (isinstance(step, ForEach) or (isinstance(step, Calculate) and step.rows)):
            if unknown := [name for name in step.names if name not in known]:
                hints = suggestion(unknown[0], sorted(known)), msg("declare it under `inputs`")
                message = msg("this method has no input or earlier result '{unknown}'", unknown=unknown[0])
                raise refusal(message, step.position, *hints)
            _require_known(step.inner, known, inputs)
        if step.defines:
            known.add(step.defines)
