"""How the author wants one quantity printed."""

from __future__ import annotations

import re
from dataclasses import dataclass

from geodoc.algebra.parser import NAME, RESERVED
from geodoc.diagnostics import refusal
from geodoc.language import msg
from geodoc.project.tree import Mapping, Scalar
from geodoc.quantities.digits import Precision
from geodoc.quantities.units import NO_UNIT, Unit, parse_unit

NOTATION_KEYS = ("symbol", "description", "unit", "decimals", "digits", "source")


@dataclass(frozen=True)
class Notation:
    symbol: str | None = None
    description: Scalar | None = None
    precision: Precision | None = None
    unit: Unit | None = None
    source: Scalar | None = None  # of its value, such as the standard that requires a factor

    def over(self, earlier: Notation | None) -> Notation:
        """Gives this notation, with its gaps filled from an earlier one."""
        if earlier is None:
            return self
        return Notation(**{key: value or getattr(earlier, key) for key, value in vars(self).items()})


def read_notation(fields: Mapping) -> Notation:
    symbol, unit = fields.optional("symbol"), fields.optional("unit")
    if symbol and len(symbol.text) > 24:
        raise refusal(
            msg("a symbol can have at most 24 characters"),
            symbol.position,
            msg("use `description` for words"),
        )
    return Notation(
        symbol.text if symbol else None,
        fields.optional("description"),
        read_precision(fields),
        read_unit(unit) if unit else None,
        fields.optional("source"),
    )


def read_unit(node: Scalar) -> Unit:
    return NO_UNIT if node.text in ("", "-") else node.parsed(parse_unit)


def read_precision(fields: Mapping) -> Precision | None:
    decimals, digits = fields.optional("decimals"), fields.optional("digits")
    if decimals is None and digits is None:
        return None
    return Precision(
        decimals.whole_number(0, 10) if decimals else 0, digits.whole_number(1, 12) if digits else 0
    )


def read_name(node: Scalar) -> str:
    """Gives a name that an equation could use."""
    if node.text in RESERVED:
        raise refusal(
            msg("'{name}' has a meaning of its own in equations", name=node.text),
            node.position,
            msg("choose another name"),
        )
    if not re.fullmatch(NAME, node.text) or len(node.text) > 40:
        hints = [
            msg("a name is a letter, then up to 39 letters, digits or _; `notation` can give it any symbol")
        ]
        if ":" in node.text:
            hints = [msg("put a space after the colon")]
        raise refusal(msg("'{name}' is not a name", name=node.text[:40]), node.position, *hints)
    return node.text


def merged(outer: dict[str, Notation], inner: dict[str, Notation]) -> dict[str, Notation]:
    return outer | {name: notation.over(outer.get(name)) for name, notation in inner.items()}


def read_notations(fields: Mapping) -> dict[str, Notation]:
    """Reads what stands under `notation:`."""
    listed = fields.under("notation").items()
    return {name: read_notation(entry.value.mapping().only(*NOTATION_KEYS)) for name, entry in listed}
