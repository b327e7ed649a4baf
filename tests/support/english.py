"""Finds English that is left in the Indonesian of a message."""

import re

from geodoc.language import Message, translated

_ENGLISH = re.compile(
    r"(?<![-/])\b(the|is|are|of|and|not|has|with|this|that|than|must|needs|cannot|layer|row)\b"
)
_QUOTED = re.compile(r"`.*?`|'.*?'|\".*?\"")


def english_in(diagnostic):
    parts = [diagnostic.message, *diagnostic.hints]
    plain = [part for part in parts if not isinstance(part, Message)]
    return plain + [
        word for part in parts for word in _ENGLISH.findall(_QUOTED.sub("", translated(part, "id")))
    ]
