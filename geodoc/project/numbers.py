"""A project's numbers. Each of its files has its own decimal mark, so a chapter reads alike on its own."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from geodoc.algebra.parser import is_reference
from geodoc.diagnostics import Fault
from geodoc.language import msg
from geodoc.project.tree import Mapping, Measured, Node, Scalar, Sequence
from geodoc.quantities.numbers import NumberReader, Quantity, is_quantity
from geodoc.quantities.retyping import explained

DECIMAL_MARKS = {"comma": ",", "point": "."}

_NOT_NUMBERS = {
    *("geodoc", "id", "title", "label", "name", "text", "text_after", "notation", "equations", "next"),
    *("missing", "sheet", "file", "columns", "style", "cover", "sources", "description"),
}


class Numbers:
    def __init__(self) -> None:
        self._readers: dict[str, NumberReader] = {}

    def add_file(self, fields: Mapping) -> None:
        if decimal := fields.optional("decimal"):
            reader = NumberReader(declared=DECIMAL_MARKS[decimal.choice(msg("decimal mark"), DECIMAL_MARKS)])
        else:
            reader = NumberReader.from_evidence(_possible_numbers(fields))
        self._readers[fields.position.file] = reader

    def reader(self, file: str) -> NumberReader:
        return self._readers[file]

    def read(self, node: Scalar) -> Quantity:
        if isinstance(node, Measured):
            return node.quantity
        return node.parsed(partial(_read, self.reader(node.position.file)))


def _read(reader: NumberReader, text: str) -> Quantity:
    try:
        return reader.read(text)
    except Fault as fault:
        if is_quantity(text):  # its digits are in doubt, and the fault says so
            raise
        raise explained(text, fault, lambda meant: is_quantity(meant) or is_reference(meant)) from None


def _possible_numbers(node: Node) -> Iterator[str]:
    if isinstance(node, Scalar):
        yield node.text
    elif isinstance(node, Sequence):
        for item in node.items:
            yield from _possible_numbers(item)
    else:
        for key, entry in node.mapping().entries.items():
            if key not in _NOT_NUMBERS:
                yield from _possible_numbers(entry.value)
