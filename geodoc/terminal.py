"""The terminal: its encoding, and argparse in the user's language."""

from __future__ import annotations

import argparse
import io
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from geodoc.diagnostics import Diagnostic, ProjectError, told
from geodoc.language import msg, translated

# Those of argparse's own words that a user of geodoc can meet.
_OF_ARGPARSE = {
    str(message): message
    for message in (
        msg("usage: "),
        msg("positional arguments"),
        msg("options"),
        msg("show this help message and exit"),
        msg("argument %(argument_name)s: %(message)s"),
        msg("unrecognized arguments: %s"),
        msg("the following arguments are required: %s"),
        msg("expected one argument"),
        msg("ignored explicit argument %r"),
        msg("invalid %(type)s value: %(value)r"),
        msg("invalid choice: %(value)r (choose from %(choices)s)"),
    )
}


def keep_signs() -> None:
    """A Windows console takes any sign, but a pipe gets a code page that has no γ or ≤."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            is_narrow = "γ≤".encode(stream.encoding, "ignore").decode(stream.encoding) != "γ≤"
            stream.reconfigure(
                encoding="utf-8" if is_narrow and not stream.isatty() else None, errors="replace"
            )


@contextmanager
def argparse_translated() -> Iterator[None]:
    """argparse asks gettext's default domain, which knows neither --lang nor our catalogues."""
    names = vars(argparse)
    own = names["_"]
    names["_"] = lambda text: translated(_OF_ARGPARSE[text]) if text in _OF_ARGPARSE else text
    try:
        yield
    finally:
        names["_"] = own


def say(message: str) -> None:
    print(translated(message), flush=True)


def tell(message: str | Diagnostic | ProjectError) -> None:
    """Prints to standard error."""
    if isinstance(message, ProjectError):
        text = "\n".join(map(told, message.diagnostics))
    else:
        text = told(message) if isinstance(message, Diagnostic) else translated(message)
    print(text, file=sys.stderr)
