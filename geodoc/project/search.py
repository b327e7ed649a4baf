"""`smallest` and `largest`: the values of an input to try, in order, until every check passes."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal

from geodoc.diagnostics import refusal
from geodoc.language import msg
from geodoc.project.notation import read_name
from geodoc.project.numbers import Numbers
from geodoc.project.tree import Mapping, Scalar
from geodoc.quantities.digits import Digits
from geodoc.quantities.numbers import Quantity
from geodoc.quantities.systems import describe

KEYS = ("input", "step", "from", "to", "per_case")
MOST_CANDIDATES = 1000
_UNBOUNDED = 200  # how many are tried where `to` is left out


@dataclass(frozen=True, eq=False)
class Search:
    input: Scalar
    candidates: tuple[Quantity, ...]
    step: Quantity
    largest: bool
    per_case: bool  # else one value serves every case, and every section inside


def read_search(section: Mapping, numbers: Numbers) -> Search | None:
    if "smallest" in section and "largest" in section:
        raise refusal(
            msg("a section can have `smallest` or `largest`, not both"), section["largest"].position
        )
    largest = "largest" in section
    if not largest and "smallest" not in section:
        return None
    node = section["largest" if largest else "smallest"]
    if isinstance(node, Scalar):
        raise refusal(
            msg("name the input and its step"), node.position, msg("as in {{input: B, step: 5 cm}}")
        )
    fields = node.mapping().only(*KEYS)
    read_name(fields["input"].scalar())
    rising, step = read_range(fields, numbers, needs_an_end=largest)
    candidates = rising[::-1] if largest else rising
    return Search(fields["input"].scalar(), candidates, step, largest, fields.flag("per_case") or False)


def read_range(
    fields: Mapping, numbers: Numbers, *, needs_an_end: bool
) -> tuple[tuple[Quantity, ...], Quantity]:
    """Gives the values from `from` to `to`, and their `step`."""
    step = numbers.read(fields["step"].scalar())
    if step.number <= 0:
        raise refusal(msg("the step must be above zero"), fields["step"].position)
    first = _bound(fields, "from", step, numbers) if "from" in fields else step
    count = _UNBOUNDED
    if needs_an_end or "to" in fields:
        steps = (_bound(fields, "to", step, numbers).number - first.number) / step.number + 1e-9
        if not 0 <= steps < MOST_CANDIDATES:
            cause = (
                msg("`to` is below `from`")
                if steps < 0
                else msg("this is more than {most_candidates} steps", most_candidates=MOST_CANDIDATES)
            )
            raise refusal(cause, fields["to"].position)
        count = int(steps) + 1
    # Decimals keep 1 m + 17 × 5 cm at exactly 1,85 m.
    start, stride = Decimal(first.digits.literal), Decimal(f"{step.number / first.unit.factor:.12g}")
    return tuple(Quantity(Digits.of(start + n * stride, False), first.unit) for n in range(count)), step


def _bound(fields: Mapping, key: str, step: Quantity, numbers: Numbers) -> Quantity:
    bound = numbers.read(fields[key].scalar())
    if bound.unit.dimension != step.unit.dimension:
        own, other = (describe(quantity.unit.dimension) for quantity in (bound, step))
        message = msg("`{key}` is {own}, but the step is {other}", key=key, own=own, other=other)
        raise refusal(message, fields[key].position)
    return bound
