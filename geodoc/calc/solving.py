"""A step that solves an equation: by rearranging it where that can be done, or else numerically."""

from __future__ import annotations

from functools import cache
from itertools import pairwise

from geodoc.algebra import nodes
from geodoc.algebra.equation import Comparison, Equation
from geodoc.algebra.evaluate import compiled
from geodoc.algebra.rearrange import rearranged
from geodoc.calc.computing import compare, compute
from geodoc.calc.records import Finding, Outcome
from geodoc.calc.sheet import Sheet
from geodoc.calc.values import Origin, Step, Value
from geodoc.diagnostics import Errors, Fault, ProjectError, refusal
from geodoc.language import AND, joined, msg
from geodoc.project.steps import Solve

_SAMPLES = 400


def solve(sheet: Sheet, step: Solve) -> Step | Outcome:
    """Gives the rearranged equation worked out or, for a numerical root, the two sides at that root."""
    for name in _known_names(step):
        sheet.value(name, step.position)
    bounds = [compute(sheet, bound).value for bound in step.between]
    if len({bound.unit.dimension for bound in bounds}) > 1:
        raise refusal(
            msg("the two bounds need the same kind of unit"), step.between[1].position or step.position
        )
    errors, solutions = Errors(), []
    for formula in _formulas(step):
        with errors.collecting():
            worked = compute(sheet, formula)
            if _lies_between(worked.value, bounds) and _satisfies(sheet, step, worked.value):
                solutions.append(worked)
    if not solutions and bounds:
        return _solve_numerically(sheet, step, bounds)
    if not solutions:
        errors.raise_any()
        cause = (
            msg("no value satisfies the equation")
            if _formulas(step)
            else msg("the equation cannot be rearranged")
        )
        hint = msg("to search for it numerically, add `between: [low, high]`")
        raise refusal(
            msg("cannot solve for {name}: {cause}", name=step.name, cause=cause), step.position, hint
        )
    # Of a quadratic's two roots, a size or a stress is the positive one.
    solutions = [solution for solution in solutions if solution.value.number > 0] or solutions
    if solutions[0].value.number != solutions[-1].value.number:
        raise _several(step, [solution.value for solution in solutions])
    sheet.enter(solutions[0])
    return solutions[0]


@cache
def _formulas(step: Solve) -> list[Equation]:
    return [
        Equation(step.name, found, step.position) for found in rearranged(step.left, step.right, step.name)
    ]


@cache
def _balance(step: Solve) -> Comparison:
    return Comparison(Equation("", step.left, step.position), "=", Equation("", step.right, step.position))


def _known_names(step: Solve) -> tuple[str, ...]:
    return tuple(
        n for n in dict.fromkeys(nodes.names_in(step.left) + nodes.names_in(step.right)) if n != step.name
    )


def _lies_between(value: Value, bounds: list[Value]) -> bool:
    if not bounds:
        return True
    low, high = sorted(bound.number for bound in bounds)
    return value.unit.dimension == bounds[0].unit.dimension and low <= value.number <= high


def _sides(sheet: Sheet, step: Solve, value: Value) -> Outcome:
    trial = sheet.row()
    trial.values[step.name] = value
    return compare(trial, _balance(step))


def _imbalance(sheet: Sheet, step: Solve, number: float) -> float:
    names = _known_names(step)
    values = [number, *(sheet[name] for name in names)]
    left, right = (compiled(side, (step.name, *names))(values) for side in (step.left, step.right))
    return left - right


def _satisfies(sheet: Sheet, step: Solve, value: Value) -> bool:
    """Squaring can invent a root, as in sqrt(x) = -2, and a change of sign can be a pole."""
    sides = _sides(sheet, step, value)
    left, right = sides.left.value.number, sides.right.value.number
    if abs(left - right) <= 1e-9 * max(abs(left), abs(right)):
        return True
    try:  # where a side is zero, compare with what a slightly different value would leave
        return abs(left - right) <= 1e-3 * abs(_imbalance(sheet, step, value.number * (1 + 1e-6)))
    except Fault:
        return False


def _solve_numerically(sheet: Sheet, step: Solve, bounds: list[Value]) -> Outcome:
    from scipy.optimize import brentq  # slow to import, and seldom needed

    def found(number: float) -> Value:
        unit, precision = sheet.scope.found_unit(step.name, bounds[0].unit), sheet.scope.precision(step.name)
        return Value(
            step.name, number, unit, Origin.FOUND, precision, position=step.position, index=sheet.index
        )

    low, high = sorted(bound.number for bound in bounds)
    samples = []
    for index in range(_SAMPLES + 1):
        number = low + (high - low) * index / _SAMPLES
        try:
            samples.append((number, _imbalance(sheet, step, number)))
        except Fault:
            continue
    _sides(sheet, step, found(samples[0][0] if samples else low))  # refuses wrong dimensions
    numbers = {number for number, imbalance in samples if imbalance == 0}
    for (a, at_a), (b, at_b) in pairwise(samples):
        try:
            if at_a * at_b < 0:
                numbers.add(brentq(lambda x: _imbalance(sheet, step, x), a, b, xtol=1e-300, disp=False))
        except Fault:
            continue
    roots = [found(number) for number in sorted(numbers) if _satisfies(sheet, step, found(number))]
    if not roots:
        span = joined((bound.printed for bound in bounds), AND)
        raise refusal(
            msg("no value of {name} between {span} satisfies the equation", name=step.name, span=span),
            step.position,
        )
    if len(roots) > 1:
        raise _several(step, roots)
    sheet.enter(Finding(roots[0]))
    sides = _sides(sheet, step, roots[0])
    # What is left between the sides is the solver's rounding, not a difference to print.
    lesser = min(sides.left.value.number, sides.right.value.number, key=abs)
    sides.left.value.number = sides.right.value.number = lesser
    return Outcome(sides.left, "=", sides.right, True)


def _several(step: Solve, roots: list[Value]) -> ProjectError:
    listed = joined(root.printed for root in roots[:5])
    hint = msg("choose one with `between: [low, high]`")
    return refusal(
        msg("more than one value of {name} satisfies the equation: {listed}", name=step.name, listed=listed),
        step.position,
        hint,
    )
