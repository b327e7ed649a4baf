"""Tells whether two drawings show the same, without drawing them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from functools import partial
from hashlib import sha256
from typing import Any

from geodoc.document.blocks import Draw

_PLAIN = (float, int, str)


def fingerprint(draw: Draw) -> bytes:
    import numpy as np  # a report without figures does without it

    with np.printoptions(threshold=0, edgeitems=1):
        words = repr(draw).encode()
    return sha256(b"".join([words, *_arrays(draw, np.ndarray)])).digest()


def _arrays(whole: object, array: type[Any]) -> Iterator[bytes]:
    """Takes arrays in full, since their repr leaves numbers out."""
    waiting = [whole]
    while waiting:
        part: Any = waiting.pop()
        if isinstance(part, _PLAIN):
            continue
        if isinstance(part, array):
            yield part.tobytes()
        elif isinstance(part, partial):
            waiting += part.args, part.keywords
        elif isinstance(part, list | tuple | dict):
            waiting += part.values() if isinstance(part, dict) else part
        elif is_dataclass(part):
            waiting += [getattr(part, it.name) for it in fields(part) if it.repr]
