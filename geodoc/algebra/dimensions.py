"""The dimension of an expression, or why it has none."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from sympy.core import Add, Mul, Pow, Symbol, pi

from geodoc.algebra import nodes
from geodoc.algebra.evaluate import compiled
from geodoc.algebra.functions import Signature, function_of
from geodoc.algebra.nodes import Expr, Literal, Measure
from geodoc.algebra.text import as_typed
from geodoc.diagnostics import Fault
from geodoc.language import Message, joined, msg
from geodoc.quantities.dimensions import ANGLE, NUMBER, Dimension, powers, product
from geodoc.quantities.systems import SYSTEMS, describe, system_unit
from geodoc.quantities.units import Unit

Units = Mapping[str, Unit]


def dimension_of(node: Expr, units: Units) -> Dimension:
    if isinstance(node, Symbol):
        return units[node.name].dimension
    if isinstance(node, Literal) and not isinstance(node, Measure):
        return node.quantity.unit.dimension
    if not node.args:
        return NUMBER
    if isinstance(node, Add):
        return common_dimension(node.args, units, is_sum=True)
    if isinstance(node, Mul):
        return _product(node, units)
    if isinstance(node, Pow):
        return _power(node, units)
    return _call(node, units)


def common_dimension(parts: Sequence[Expr], units: Units, *, is_sum: bool = False) -> Dimension:
    """Gives the one dimension of things that are added or compared."""
    found = [(part, dimension_of(part, units)) for part in parts if not nodes.is_zero(part)]
    if any(dimension == ANGLE for _, dimension in found):
        found = [(part, d) for part, d in found if d != NUMBER or not is_multiple_of_pi(part)]
    for part, dimension in found[1:]:
        first, expected = found[0]
        if dimension != expected:
            one, other = _described(first, expected), _described(part, dimension)
            if is_sum:
                message = msg("cannot add {one}, and {other}", one=one, other=other)
            else:
                message = msg("cannot compare {one}, and {other}", one=one, other=other)
            raise Fault(message, *_mends({expected, dimension}))
    return found[0][1] if found else NUMBER


def is_multiple_of_pi(node: Expr) -> bool:
    """Tells the only kind of bare number that may stand for an angle, in radians."""
    if isinstance(node, Add):
        return all(map(is_multiple_of_pi, node.args))
    return node is pi or (isinstance(node, Mul) and any(map(is_multiple_of_pi, node.args)))


def can_stand_for(node: Expr, found: Dimension, wanted: Dimension) -> bool:
    as_angle = found == NUMBER and wanted == ANGLE and is_multiple_of_pi(node)
    return found == wanted or as_angle or nodes.is_zero(node)


def _described(node: Expr, dimension: Dimension) -> Message:
    inner = nodes.negated(node)
    return joined([as_typed(node if inner is None else inner), describe(dimension)])


def _mends(pair: set[Dimension]) -> list[Message]:
    if NUMBER not in pair:
        return []
    if ANGLE in pair:
        return [
            msg("give the number its unit, as in 17° or x*[deg], or take the angle as a number: phi/[rad]")
        ]
    label = system_unit(SYSTEMS["kN"], (pair - {NUMBER}).pop()).label
    return [msg("give the number its unit, as in 2 [{label}] or x*[{label}]", label=label)]


def _product(node: Expr, units: Units) -> Dimension:
    dimension = product(*((dimension_of(factor, units), 1) for factor in node.args))
    if dimension == ANGLE:
        flat = [leaf for factor in node.args for leaf in _factors(factor)]
        if pi in flat and nodes.number("180") in flat:
            raise Fault(
                msg("{part} converts an angle that carries its unit already", part=as_typed(node)),
                msg("leave out pi and 180: geodoc converts between degrees and radians itself"),
            )
    return dimension


def _factors(node: Expr) -> list[Expr]:
    if (inner := nodes.divided_by(node)) is not None:
        return _factors(inner)
    return [leaf for factor in node.args for leaf in _factors(factor)] if isinstance(node, Mul) else [node]


def _power(node: Expr, units: Units) -> Dimension:
    base, exponent = node.args
    if (found := dimension_of(exponent, units)) != NUMBER:
        raise Fault(
            msg("the exponent {exponent}, must be a bare number", exponent=_described(exponent, found))
        )
    dimension = dimension_of(base, units)
    if dimension == NUMBER:
        return NUMBER
    if nodes.names_in(exponent):
        raise Fault(
            msg("the unit of {part} would depend on the value of its exponent", part=as_typed(node)),
            msg("divide the base by its unit first, as in (B/[m])^n"),
        )
    times = compiled(exponent, ())(())
    if any(abs(times * own) > 24 for own in powers(dimension).values()):
        raise Fault(msg("{part} overflows: its unit has too large a power", part=as_typed(node)))
    return product((dimension, times))


def _call(node: Expr, units: Units) -> Dimension:
    function = function_of(node)
    if function is None:
        raise TypeError(f"no dimension for {type(node).__name__}")
    if function.signature is Signature.OVER_ROWS:
        raise Fault(
            msg("{function}() needs rows to run over", function=function.name),
            msg("add `over: layers`, or `over:` a table's name"),
        )
    if function.signature is Signature.ALIKE:
        return common_dimension(node.args, units)
    argument = node.args[0]
    found = dimension_of(argument, units)
    if function.signature is Signature.OF_ANGLE:
        if not can_stand_for(argument, found, ANGLE):
            raise Fault(
                msg(
                    "{function}() takes an angle, not {argument}",
                    function=function.name,
                    argument=_described(argument, found),
                ),
                msg("write an angle with its unit, as in 30°, or x*[rad] for a number of radians"),
            )
        return NUMBER
    if found != NUMBER and not (function.signature is Signature.EXPONENTIAL and found == ANGLE):
        label = system_unit(SYSTEMS["kN"], found, angle="rad").label
        raise Fault(
            msg(
                "{function}() takes a bare number, not {argument}",
                function=function.name,
                argument=_described(argument, found),
            ),
            msg("divide by the unit that the formula expects, as in x/[{label}]", label=label),
        )
    return ANGLE if function.signature is Signature.TO_ANGLE else NUMBER
