"""The works that a text can cite."""

from __future__ import annotations

import re
from dataclasses import dataclass

from geodoc.diagnostics import refusal
from geodoc.language import msg
from geodoc.project.tree import Entry, Scalar

KEY = r"[a-z][a-z_]*([0-9]{4}[a-z]?)"


@dataclass(frozen=True)
class Work:
    authors: str  # as a sentence names them
    year: str
    entry: Scalar | None  # in Daftar Pustaka
    cited_in: Scalar | None  # the key of the work that stands there in its place


def read_sources(entries: dict[str, Entry]) -> dict[str, Work]:
    works = {}
    for key, entry in entries.items():
        match = re.fullmatch(KEY, key)
        if not match:
            hint = msg("write a name in small letters and the year, as in hardiyatmo2010")
            raise refusal(
                msg("'{key}' cannot be the key of a source", key=key[:40]), entry.key.position, hint
            )
        fields = entry.value.mapping().only("authors", "entry", "cited_in")
        listed = None if "cited_in" in fields and "entry" not in fields else fields["entry"].scalar()
        works[key] = Work(
            fields["authors"].scalar().parsed(str), match[1], listed, fields.optional("cited_in")
        )
    return works
