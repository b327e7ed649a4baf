"""An author who works a case by hand: geodoc's formulas, but Python's arithmetic and their own rounding."""

import math
import re
from decimal import ROUND_HALF_UP, Decimal

from geodoc.algebra.nodes import Literal
from geodoc.calc.values import Step, Value

FUNCTIONS = {
    **vars(math),
    "ln": math.log,
    **{"cot": lambda x: 1 / math.tan(x), "ceil": lambda x: math.ceil(x - 1e-9), "abs": abs},
    **{"floor": lambda x: math.floor(x + 1e-9), "min": min, "max": max, "Pow": math.pow},
    **{"Add": lambda *terms: sum(terms), "Mul": lambda *factors: math.prod(factors)},
}


def calculate(node, numbers):
    if isinstance(node, Literal):
        return node.quantity.number
    if not node.args:
        return numbers[node.name] if node.is_Symbol else float(node)
    return FUNCTIONS[type(node).__name__](*(calculate(argument, numbers) for argument in node.args))


def to_digits(number, count):
    exact = Decimal(f"{number:.12g}")
    return exact.quantize(Decimal(1).scaleb(min(exact.adjusted() - count + 1, 0)), ROUND_HALF_UP)


class Author:
    """`write(value, number)` gives the digits that they go on with, in the value's unit."""

    def __init__(self, sheet, write):
        self.sheet, self.write, self.written = sheet, write, {}

    def number(self, value):
        if isinstance(value.basis, Value):
            return self.number(value.basis)
        if not isinstance(step := value.basis, Step):
            return value.number
        if value not in self.written:
            result = calculate(step.expression, {name: self.number(it) for name, it in step.operands.items()})
            self.written[value] = self.write(value, result / value.unit.factor)
        return float(self.written[value]) * value.unit.factor

    def claims(self, shows=lambda value: True):
        """As YAML, for each place of `results`."""
        lines = []
        for value, (name, row) in results(self.sheet).items():
            self.number(value)
            if shows(value):
                where = f"where: {{row: {row}}}, " if row else ""
                lines.append(f'  - {{{where}{name}: "{self.written[value]:f} {value.unit.label}"}}')
        return "claims:\n" + "\n".join(lines)


def results(sheet):
    """Each value that an equation gives, with its name and its row."""
    found = {}
    for kind, rows in {"": [sheet], **sheet.rows}.items():
        by_index = len({row.index for row in rows if row.index}) == len(rows)
        for place, row in enumerate(rows, 1):
            for name, value in row.values.items():
                if isinstance(value.basis, Step) and re.fullmatch(r"\w+", name):
                    found.setdefault(value, (name, kind and f"{kind} {row.index if by_index else place}"))
    return found
