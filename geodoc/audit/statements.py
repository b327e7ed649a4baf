"""An author's numbers as the reviewer hands them in, before they are matched to any case."""

from __future__ import annotations

from dataclasses import dataclass, field

from geodoc.diagnostics import Position, refusal
from geodoc.language import msg
from geodoc.project.numbers import Numbers
from geodoc.project.tree import Mapping, Scalar
from geodoc.quantities.numbers import Quantity, is_quantity

ROW, TRIAL = "row", "trial"


@dataclass(frozen=True)
class Written:
    quantity: Quantity
    position: Position


@dataclass
class Statement:
    """An item of `claims`, or a row of the author's table."""

    position: Position
    where: dict[str, Written | Scalar] = field(default_factory=dict)  # the inputs that tell its case
    numbers: dict[str, Written] = field(default_factory=dict)
    row: Scalar | None = None  # "3" or "slices 3", if it is about one layer, slice or the like
    is_trial: bool = False  # of an iteration, and not its last
    case_number: int | None = None  # where only its place in a table tells the case


def read_statement(fields: Mapping, numbers: Numbers) -> Statement:
    def written(node: Scalar) -> Written:
        return Written(numbers.read(node), node.position)

    statement = Statement(fields.position)
    for name, entry in fields.under("where").items():
        node = entry.value.scalar()
        if name == ROW:
            statement.row = node
        elif name == TRIAL:
            statement.is_trial = node.flag()
        else:
            statement.where[name] = written(node) if name != "name" and is_quantity(node.text) else node
    statement.numbers = {
        name: written(entry.value.scalar()) for name, entry in fields.entries.items() if name != "where"
    }
    if not statement.numbers:
        message = msg("this claims no number")
        raise refusal(message, fields.position, msg("add one beside `where`, as in N_q: 81,27"))
    return statement
