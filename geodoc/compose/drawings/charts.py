"""Gathers what a section's chart shows: lines against an input, or a bar for each case."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial

from geodoc.calc.namespace import Namespace
from geodoc.calc.results import Case, input_key
from geodoc.calc.values import Value
from geodoc.compose.printer import Printer
from geodoc.compose.quoting import case_inputs, varied_inputs
from geodoc.diagnostics import refusal, suggestion
from geodoc.document import blocks as b
from geodoc.document.blocks import Draw, Inlines
from geodoc.figures import bars, chart
from geodoc.language import msg
from geodoc.project.steps import Chart
from geodoc.project.tree import Scalar
from geodoc.quantities.numbers import Quantity
from geodoc.quantities.units import NO_UNIT, Unit

_MOST_LINES, _MOST_BARS = 12, 24
_DEPTHS = ("Df", "z", "depth")

_Values = dict[Case, Value]


def is_readable(printer: Printer, spec: Chart) -> bool:
    cases = printer.result.cases
    if spec.against is None:
        return len(cases) * len(spec.plot) <= _MOST_BARS
    return len(_groups(printer, cases, spec.against)) * len(spec.plot) <= _MOST_LINES


def cases_chart(printer: Printer, spec: Chart) -> Draw:
    if not is_readable(printer, spec):
        if spec.against:
            message = msg(
                "this chart would have more than {most} lines, which cannot be read", most=_MOST_LINES
            )
            hint = msg("vary fewer inputs in the section that draws it")
        else:
            message = msg(
                "this chart would have more than {most} bars, which cannot be read", most=_MOST_BARS
            )
            hint = msg("plot it `against` an input")
        raise refusal(message, spec.plot[0].position, hint)
    unit = next(iter(_values(printer, spec.plot[0]).values())).unit
    plotted = [_values(printer, name, unit) for name in spec.plot]
    axis: Inlines = (b.Text(f"{printer.words['value']} "), *printer.in_brackets(unit))
    if len(quantities := plotted_quantities(printer, spec)) == 1:
        ((name, owner),) = quantities.items()
        axis = owner.axis(name, unit)
    titles = [_title(printer, name.text, tell_apart=len(quantities) > 1) for name in spec.plot]
    if spec.against is None:
        return partial(bars.draw, _bars(printer, titles, plotted, unit, axis))

    along = _values(printer, spec.against)
    along_unit = next(iter(along.values())).unit
    groups = _groups(printer, sorted(along, key=lambda case: along[case].number), spec.against)
    series = []
    for kind, (name_of, title, values) in enumerate(zip(spec.plot, titles, plotted, strict=True)):
        for variant, cases in enumerate(groups):
            inputs = case_inputs(printer, cases[0], _others(printer, spec.against))
            label = (*title, b.Text(", "), *inputs) if inputs and len(plotted) > 1 else inputs or title
            runs: dict[int | None, list[tuple[float, float]]] = {}
            for case in filter(values.__contains__, cases):
                point = along[case].number / along_unit.factor, values[case].number / unit.factor
                runs.setdefault(_layer_of(printer, case, name_of.text), []).append(point)
            if runs:
                series.append(chart.Series(label, list(runs.values()), kind, variant))
    downward = spec.against.text in _DEPTHS if spec.depth_down is None else spec.depth_down
    return partial(
        chart.draw, chart.Chart(series, printer.axis(spec.against.text, along_unit), axis, downward)
    )


def rows_chart(printer: Printer, spec: Chart, rows: Sequence[Namespace]) -> Draw:
    """Draws columns of some rows against another. A line breaks at a row that lacks a value."""
    against = spec.against or spec.plot[0]
    along = _column(rows, against)
    along_unit, unit = (next(filter(None, _column(rows, name))).unit for name in (against, spec.plot[0]))
    series = []
    for kind, name in enumerate(spec.plot):
        runs: list[list[tuple[float, float]]] = [[]]
        for x, y in zip(along, _column(rows, name, unit), strict=True):
            if x and y:
                runs[-1].append((x.number / along_unit.factor, y.number / unit.factor))
            else:
                runs.append([])
        series.append(chart.Series(printer.named(name.text), [run for run in runs if run], kind, 0))
    axis = printer.axis(spec.plot[0].text, unit)
    if len(spec.plot) > 1:
        axis = (b.Text(f"{printer.words['value']} "), *printer.in_brackets(unit))
    downward = against.text in (*_DEPTHS, "bottom") if spec.depth_down is None else spec.depth_down
    return partial(chart.draw, chart.Chart(series, printer.axis(against.text, along_unit), axis, downward))


def _column(rows: Sequence[Namespace], name: Scalar, unit: Unit | None = None) -> list[Value | None]:
    values = [row.find(name.text) for row in rows]
    _require_one_axis(name, list(filter(None, values)), unit, rows[0].values)
    return values


def _require_one_axis(name: Scalar, values: list[Value], unit: Unit | None, known: Iterable[str]) -> None:
    if not values:
        hint = suggestion(name.text, known)
        message = msg("this section has no value '{name}' to draw", name=name.text[:40])
        raise refusal(message, name.position, hint)
    unit = unit or values[0].unit
    if any(value.unit.dimension != unit.dimension for value in values):
        message = msg(
            "{name} cannot share an axis that is in {unit}", name=name.text, unit=unit.label or msg("no unit")
        )
        raise refusal(message, name.position)


def plotted_quantities(printer: Printer, spec: Chart) -> dict[str, Printer]:
    """Gives the names on the chart's axis, without the sections that they come from."""
    return {name.text.rpartition(".")[2]: printer.source_of(name.text) or printer for name in spec.plot}


def _bars(
    printer: Printer, titles: list[Inlines], plotted: list[_Values], unit: Unit, axis: Inlines
) -> bars.Bars:
    def bar(value: Value) -> tuple[float, Inlines]:
        number = value.number / unit.factor
        digits = value.printed.digits if value.unit.same_size(unit) else value.precision.digits(number)
        return number, (b.InlineMath(printer.typeset.quantity(Quantity(digits, NO_UNIT))),)

    found = {
        (case.number - 1, kind): bar(v) for kind, values in enumerate(plotted) for case, v in values.items()
    }
    if len(printer.result.cases) == 1:
        return bars.Bars(titles, [()], {(kind, 0): drawn for (_, kind), drawn in found.items()}, axis)
    return bars.Bars([_short_name(printer, case) for case in printer.result.cases], titles, found, axis)


def _short_name(printer: Printer, case: Case) -> Inlines:
    inputs = case_inputs(printer, case)
    numbered = (b.Text(f"{printer.words['name'].capitalize()} {case.number}"),)
    return inputs if 0 < len(b.text_of(inputs)) < 32 else numbered


def _title(printer: Printer, name: str, *, tell_apart: bool) -> Inlines:
    source = printer.source_of(name)
    return (b.Text(source.label()),) if source and not tell_apart else (b.InlineMath(printer.symbol(name)),)


def _others(printer: Printer, against: Scalar) -> tuple[str, ...]:
    return tuple(name for name in varied_inputs(printer) if name not in (against.text, "name"))


def _groups(printer: Printer, cases: list[Case], against: Scalar) -> list[list[Case]]:
    """Gives the cases on each line: those that differ only in the input along the axis."""
    groups: dict[object, list[Case]] = {}
    for case in cases:
        groups.setdefault(input_key(case.sheet, _others(printer, against)), []).append(case)
    return list(groups.values())


def _values(printer: Printer, name: Scalar, unit: Unit | None = None) -> _Values:
    cases = printer.result.cases
    found = {case: value for case in cases if (value := case.sheet.values.get(name.text))}
    _require_one_axis(name, list(found.values()), unit, cases[0].sheet.values)
    return found


def _layer_of(printer: Printer, case: Case, name: str) -> int | None:
    """Capacity jumps where the base enters another layer, so no line is drawn across that."""
    if source := printer.source_of(name):
        is_own_part = source.section in printer.section.parts
        case = source.result.cases[case.number - 1] if is_own_part else source.result.cases_for(case.sheet)[0]
    return case.sheet.layer.number if case.sheet.layer else None
