"""What geodoc says about bad input: a cause, its place in the file, and the mend."""

from __future__ import annotations

import difflib
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from traceback import walk_tb
from typing import Literal

from geodoc.language import Message, msg, translated

_EXCERPT_WIDTH = 100
_GREEK = ("alpha", "beta", "gamma", "delta", "theta", "sigma", "tau", "phi", "psi")


@dataclass(frozen=True, slots=True)
class Position:
    """A place in a file. Lines and columns count from 1; line 0 is the file as a whole."""

    file: str
    line: int = 0
    column: int = 1
    source: str = field(default="", repr=False, compare=False)  # the text of the line

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}" if self.line else self.file


@dataclass(frozen=True, slots=True)
class Diagnostic:
    message: Message
    position: Position
    hints: tuple[Message, ...] = ()
    severity: Literal["error", "warning"] = "error"

    def __str__(self) -> str:
        return told(self, "en")


def told(diagnostic: Diagnostic, language: str | None = None) -> str:
    """Gives it as the terminal shows it. Scripts look for `error:` and `warning:`, so those stay."""
    position, severity = diagnostic.position, diagnostic.severity
    head = f"{position}: {severity}: {translated(diagnostic.message, language)}"
    excerpt = _excerpt(position) if severity == "error" else []
    hints = (translated(msg("  hint: {hint}", hint=hint), language) for hint in diagnostic.hints)
    return "\n".join([head, *excerpt, *hints])


def _excerpt(position: Position) -> list[str]:
    if not position.source.strip():
        return []
    start = max(0, position.column - _EXCERPT_WIDTH + 20)
    shown = "".join(c if c.isprintable() else " " for c in position.source[start : start + _EXCERPT_WIDTH])
    return [f"    {shown}", f"    {' ' * (position.column - 1 - start)}^"]


class ProjectError(Exception):
    """The project cannot be built. `diagnostics` holds every independent cause.

    Inside geodoc, one with no diagnostics stops work whose cause was reported already.
    """

    def __init__(self, *diagnostics: Diagnostic) -> None:
        super().__init__(*diagnostics)
        self.diagnostics = diagnostics

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))

    def _render_traceback_(self) -> list[str]:
        """IPython shows this in place of a traceback, which would only bury the cause."""
        return [told(diagnostic) for diagnostic in self.diagnostics]


class MissingLibraryError(RuntimeError):
    """A format needs a system library that this machine lacks. The message says what to install."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message

    def _render_traceback_(self) -> list[str]:
        return [translated(self.message)]


def refusal(message: Message, position: Position, *hints: Message) -> ProjectError:
    return ProjectError(Diagnostic(message, position, hints))


def own_fault(error: BaseException) -> Message:
    """Says what went wrong inside geodoc, and where, in a line that can be passed on."""
    *_, (frame, line) = walk_tb(error.__traceback__)
    cause = f"{type(error).__name__}: {' '.join(str(error).split())[:300]}"
    place = f"{frame.f_globals.get('__name__')}:{line}"
    return msg(
        "geodoc: error: a fault in geodoc itself, not in the project; please report it with the project: "
        "{cause} ({place})",
        cause=cause,
        place=place,
    )


class Fault(Exception):
    """A cause found by code that sees a text or a number but not the file it stands in."""

    def __init__(self, message: Message, *hints: Message, offset: int = 0) -> None:
        super().__init__(message)
        self.message, self.hints, self.offset = message, hints, offset

    def at(self, position: Position, text: str = "") -> ProjectError:
        """Places the fault; with the `text` that `offset` counts in, at the very character."""
        start = position.source.find(text, position.column - 1) if text else -1
        if start >= 0:
            position = replace(position, column=start + 1 + self.offset)
        return refusal(self.message, position, *self.hints)


class Errors:
    """Collects independent errors, so that one run reports them all."""

    def __init__(self) -> None:
        self._found: dict[tuple[Position, str], Diagnostic] = {}
        self.failed = False

    def add(self, error: ProjectError) -> None:
        self.failed = True
        for diagnostic in error.diagnostics:
            self._found.setdefault((diagnostic.position, diagnostic.message), diagnostic)

    @property
    def positions(self) -> set[Position]:
        return {position for position, _ in self._found}

    @contextmanager
    def collecting(self) -> Iterator[None]:
        try:
            yield
        except ProjectError as error:
            self.add(error)

    def raise_any(self) -> None:
        if self.failed:
            raise ProjectError(
                *sorted(self._found.values(), key=lambda d: (d.position.file, d.position.line))
            )


def nearest(name: str, known: Iterable[str]) -> str | None:
    """Gives the known name that `name` is most likely a misspelling of."""
    names = sorted(known)
    by_folded = {folded(candidate): candidate for candidate in names}
    if folded(name) in by_folded:
        return by_folded[folded(name)]
    close = difflib.get_close_matches(name[:100], names, n=5, cutoff=0.65)
    return next((other for other in close if not _is_another_symbol(name, other)), None)


def _is_another_symbol(name: str, other: str) -> bool:
    """S_izin is spelt much like S_i, and q_izin like P_izin, but each is another quantity."""
    (stem, _, own), (other_stem, _, others) = (it.lower().partition("_") for it in (name, other))
    is_a_symbol = len(stem) <= 2 or stem in _GREEK
    if is_a_symbol and own and own == others:
        return stem != other_stem and len(stem) <= 2
    return is_a_symbol and stem == other_stem and difflib.SequenceMatcher(None, own, others).ratio() < 0.75


def folded(name: str) -> str:
    """Drops what people vary in a name: capitals, underscores and spaces."""
    return name.lower().replace("_", "").replace(" ", "")


def suggestion(name: str, known: Iterable[str]) -> Message:
    """Gives a hint for an unknown name: the nearest known one, or else all of them."""
    names = list(dict.fromkeys(known))
    if match := nearest(name, names):
        return msg("did you mean {match}?", match=match)
    return known_here(names)


def known_here(names: Collection[str]) -> Message:
    if not names:
        return msg("known here: nothing yet")
    return msg("known here: {names}", names=", ".join([*names][:30] + (["…"] if len(names) > 30 else [])))
