"""The works that a report can cite, and how it cites them."""

from __future__ import annotations

from collections.abc import Mapping

from geodoc.compose.text.library import Library
from geodoc.diagnostics import Fault, suggestion
from geodoc.document import blocks as b
from geodoc.document.blocks import Inline, Inlines
from geodoc.language import msg
from geodoc.project.sources import Work, read_sources


class Works(dict[str, Work]):
    def __init__(self, library: Library, own: Mapping[str, Work]) -> None:
        for file in library.data("sources.yaml"):
            self.update(read_sources(file.entries))
        self.update(own)
        for work in self.values():
            if work.cited_in:
                work.cited_in.choice(msg("source"), [key for key, host in self.items() if host.entry])

    def __missing__(self, key: str) -> Work:
        hints = suggestion(key, self), msg("list your own under `sources`; for a plain @, write \\@")
        raise Fault(msg("there is no source '{key}' to cite", key=key[:40]), *hints)

    def cited(self, keys: list[str], within: str, *, in_brackets: bool) -> Inlines:
        """Cites as Terzaghi (1943), or as (Terzaghi, 1943; Vesic, 1973). `within` is the word "dalam"."""
        cited: list[Inline] = []
        for key in keys:
            work = self[key]
            year = work.year
            if work.cited_in and not work.entry:
                host = self[work.cited_in.text]
                year += f", {within} {host.authors}, {host.year}"
            text = f"{work.authors}, {year}" if in_brackets else f"{work.authors} ({year})"
            cited += [b.Text("; "), b.Citation(text, key)]
        return (b.Text("("), *cited[1:], b.Text(")")) if in_brackets else tuple(cited[1:])

    def in_brackets(self, words: Inlines, within: str) -> Inlines:
        """Puts words in brackets, in which a citation gives up its own: (SNI 8460:2017; Hansen, 1970)."""
        if words[:1] == (b.Text("("),) and words[-1:] == (b.Text(")"),):
            return words
        inner = (
            self.cited([it.key], within, in_brackets=True)[1] if isinstance(it, b.Citation) else it
            for it in words
        )
        return b.Text("("), *inner, b.Text(")")
