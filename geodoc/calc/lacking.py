"""A refusal that remembers which inputs it asks for, so that a form can mark them."""

from __future__ import annotations

from geodoc.language import Message


class _Asking(Message):
    names: tuple[str, ...]


def asking_for(names: str, message: Message) -> Message:
    """Gives the message, with the names of the inputs that would mend it, parted by spaces."""
    marked = _Asking(message)
    marked.__dict__.update(message.__dict__, names=tuple(names.split()))
    return marked


def inputs_asked_for(message: Message) -> list[str]:
    """Lists the inputs that a message asks for, itself or in one of its parts."""
    return [
        name for it in (message, *message.values.values()) if isinstance(it, _Asking) for name in it.names
    ]
