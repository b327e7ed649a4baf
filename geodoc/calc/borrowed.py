"""A result that a case takes from another section, and whether it was calculated for a case like this one."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping

from geodoc.calc.declarations import Number
from geodoc.calc.lineage import lineage
from geodoc.calc.records import Caution
from geodoc.calc.results import Case, SectionResult
from geodoc.calc.values import Value
from geodoc.language import joined, msg
from geodoc.quantities.dimensions import LENGTH

Results = Mapping[str, SectionResult]

_SIZES = ("B", "L", "Df", "D", "H")
_ALLOWABLE = ("q_all", "Q_all", "Q_tension", "T_a")
_ULTIMATE = ("q_ult", "Q_ult", "Q_theoretical", "q_peak", "T_u")
_ULTIMATE_ON_A_PILE = ("Q_p", "Q_s", "Q_max", "Q_chin", "Q_davisson", "Q_mazurkiewicz")
_UPRIGHT = 0.1  # H/V, up to which a load's inclination is commonly passed over


def borrowed(case: Case, results: Results) -> Iterator[tuple[Value, Case]]:
    """Yields each result that a case takes from another section, with the case that it comes from."""
    own = {part.id for part in case.sheet.scope.section.parts}
    for value in case.sheet.values.values():
        if value.source and value.source not in own:
            yield value, results[value.source].cases[value.source_case - 1]


def misfits(case: Case, results: Results) -> Iterator[Caution]:
    for value, source in borrowed(case, results):
        name, position = value.name, value.position or case.sheet.scope.position
        origin = _origin(value).name
        if name in _ALLOWABLE and (origin.startswith(_ULTIMATE) or origin in _ULTIMATE_ON_A_PILE):
            message = msg(
                "{name} is allowable, but is taken from {origin}, which has no safety factor",
                name=name,
                origin=origin,
            )
            yield Caution("not_allowable", message, position, details=((name,),))
        if value.typed:  # an input there, which nothing was calculated for
            continue
        differing = [
            it for it in _SIZES if _differs(it, case, source) and _is_one_size(it, case, source, value)
        ]
        if sizes := [source.sheet.values[it] for it in differing]:
            listed = joined(
                joined([it, size.printed], " = ") for it, size in zip(differing, sizes, strict=True)
            )
            message = msg("{name} comes from a section with another size: {listed}", name=name, listed=listed)
            yield Caution("other_size", message, position, details=((name,), sizes))
        if name not in ("q_ult", "q_all") or not source.sheet.scope.method:
            continue
        if (
            case.sheet.options.get("shape") == "strip"
            and source.sheet.options.get("shape", "strip") != "strip"
        ):
            message = msg("{name} comes from a section whose shape is not a strip", name=name)
            yield Caution("not_a_strip", message, position, details=((name,),))
        if _inclination(case) > _UPRIGHT + _inclination(source):
            message = msg("{name} comes from a section that does not apply this horizontal load H", name=name)
            yield Caution("upright_capacity", message, position, details=((name,),))


def _origin(taken: Value) -> Value:
    """Gives it as the section that it comes from has it."""
    origin = taken
    while origin.source == taken.source and isinstance(origin.basis, Value):
        origin = origin.basis
    return origin


def _inclination(case: Case) -> float:
    """Gives H/V, as far as the case's method applies it."""
    values, declared = case.of_method.values, case.sheet.scope.declared
    pushes = [values[name].number for name in ("H", "H_L") if name in values and "H_L" in declared]
    return math.hypot(*pushes) / values["V"].number if pushes and "V" in values else 0


def _differs(name: str, case: Case, source: Case) -> bool:
    here, there = case.sheet.values.get(name), source.sheet.values.get(name)
    if not (here and there and here.unit.dimension == there.unit.dimension == LENGTH):
        return False
    return not math.isclose(here.number, there.number, rel_tol=1e-3)


def _is_one_size(name: str, case: Case, source: Case, taken: Value) -> bool:
    """Tells whether the name is one size in both sections, and the value that is taken may depend on it."""
    here, there = (it.sheet.scope.declared.get(name) for it in (case, source))
    if isinstance(here, Number) and isinstance(there, Number) and here.meaning != there.meaning:
        return False
    if taken in lineage([case.sheet.values[name]]):  # this size is chosen from that one
        return False
    if method := source.sheet.scope.method:
        return bool(there and (method.capacities or method.demands))
    return source.sheet.values[name] in lineage([_origin(taken)])[:-1]  # but is not that size itself
