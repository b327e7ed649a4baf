"""The words and symbols of one section: those declared and shared, then its method's, then the author's."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cache

from geodoc.calc.catalogue import CATALOGUE
from geodoc.calc.declarations import Number
from geodoc.compose.text.library import Library
from geodoc.diagnostics import Position
from geodoc.methods import METHODS
from geodoc.project import tree
from geodoc.project.methods import OwnMethod
from geodoc.project.notation import Notation, read_notation
from geodoc.project.tree import Scalar


@dataclass
class Vocabulary:
    words: dict[str, str] = field(default_factory=dict)
    forms: dict[str, Scalar] = field(default_factory=dict)  # when each form of an equation applies
    warnings: dict[str, Scalar] = field(default_factory=dict)
    notation: dict[str, Notation] = field(default_factory=dict)
    columns: list[str] = field(default_factory=list)  # of a method's table of cases

    @classmethod
    def load(cls, library: Library, method: str | None = None) -> Vocabulary:
        declared = CATALOGUE | METHODS[method].quantities if method else CATALOGUE
        vocabulary = cls(notation={name: _notation(quantity) for name, quantity in declared.items()})
        shared, of_method = library.data("vocabulary.yaml"), library.data(f"methods/{method}.md.j2")
        for fields in of_method:
            shared += [found for kin in fields.listed("shares") for found in library.data(kin.scalar().text)]
        # What the project says comes last, whether for all methods or for this one.
        for fields in sorted(
            [*shared, *of_method], key=lambda found: library.is_projects(found.position.file)
        ):
            vocabulary._read(fields.only("shares", "words", "forms", "warnings", "notation", "columns"))
        return vocabulary

    def for_own(self, method: OwnMethod) -> Vocabulary:
        """Adds what an author's own method is called, and the columns of its table of cases."""
        title = method.title or method.label or method.name
        words = {"title": title.text, "label": (method.label or title).text}
        return replace(self, words=self.words | words, columns=list(method.results))

    def _read(self, fields: tree.Mapping) -> None:
        self.words |= {key: entry.value.scalar().text for key, entry in fields.under("words").items()}
        self.forms |= {key: entry.value.scalar() for key, entry in fields.under("forms").items()}
        self.warnings |= {key: entry.value.scalar() for key, entry in fields.under("warnings").items()}
        self.columns = [item.scalar().text for item in fields.listed("columns")] or self.columns
        for name, entry in fields.under("notation").items():
            if isinstance(entry.value, Scalar):
                notation = Notation(description=entry.value)
            else:
                notation = read_notation(entry.value.mapping().only("symbol", "description"))
            self.notation[name] = notation.over(self.notation.get(name))


@cache
def _notation(quantity: Number) -> Notation:
    return Notation(quantity.symbol, Scalar(Position("geodoc"), quantity.term))
