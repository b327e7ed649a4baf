"""Ties each reference to the chapter, section, equation, table or figure that it names."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from geodoc.diagnostics import Errors, refusal, suggestion
from geodoc.document.blocks import Anchor, Reference
from geodoc.language import msg

_KINDS = {
    "chapter": msg("chapter"),
    "section": msg("section"),
    "equation": msg("equation"),
    "table": msg("table"),
    "figure": msg("figure"),
}


def resolve(references: Iterable[Reference], anchors: Mapping[str, Anchor], words: Mapping[str, str]) -> None:
    errors = Errors()
    placed = {label: anchor for label, anchor in anchors.items() if anchor.number}
    for reference in references:
        reference.anchor = anchor = placed.get(reference.label)
        kind, _, name = reference.label.partition(":")
        if anchor is None:
            known = [it.partition(":")[2] for it in placed if it.startswith(kind) and it.count(".") < 2]
            message = msg(
                "the report has no {kind} '{name}' to refer to", kind=_KINDS.get(kind, kind), name=name
            )
            errors.add(refusal(message, reference.position, suggestion(name, known)))
        elif kind == "chapter" or (kind == "section" and anchor.in_appendix):
            reference.word = words["appendix" if anchor.in_appendix else "chapter"].capitalize()
    errors.raise_any()
