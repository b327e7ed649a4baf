"""What the page sends, read with care, and the ways in which it is refused."""

from __future__ import annotations

import json
from collections.abc import Mapping
from http import HTTPStatus
from typing import Any, TypeAlias, TypeVar

from geodoc.language import Message, msg

T = TypeVar("T")

Json: TypeAlias = dict[str, Any]


class Refused(Exception):
    """The request cannot be met. Its message is for the user, and its details for the page."""

    def __init__(
        self, message: Message, status: HTTPStatus = HTTPStatus.UNPROCESSABLE_ENTITY, **details: object
    ) -> None:
        super().__init__(message)
        self.message, self.status, self.details = message, status, details


def malformed(status: HTTPStatus = HTTPStatus.BAD_REQUEST) -> Refused:
    return Refused(msg("geodoc does not understand this request. Reload the page."), status)


class Asked:
    """The fields of a request. One that is missing, or of another type, refuses it."""

    def __init__(self, fields: object) -> None:
        if not isinstance(fields, dict):
            raise malformed()
        self._fields = fields

    @classmethod
    def parse(cls, body: bytes) -> Asked:
        try:
            fields = json.loads(body)
            json.dumps(fields, ensure_ascii=False).encode()  # no file can hold half of a surrogate pair
        except (ValueError, RecursionError):
            raise malformed() from None
        return cls(fields)

    def text(self, key: str, default: str | None = None) -> str:
        return self._field(key, str, default)

    def number(self, key: str) -> int:
        return self._field(key, int, None)

    def flag(self, key: str) -> bool:
        return self._field(key, bool, False)

    def texts(self, key: str) -> dict[str, str]:
        """Gives an optional mapping, without its blank values."""
        inner = Asked(self._field(key, dict, {}))
        return {name: text for name in inner._fields if (text := inner.text(name).strip())}

    def one_of(self, key: str, choices: Mapping[str, T]) -> T:
        if self.text(key) not in choices:
            raise Refused(msg("That choice is no longer there. Close this window, and try again."))
        return choices[self.text(key)]

    def _field(self, key: str, kind: type[T], default: T | None) -> T:
        value = self._fields.get(key, default)
        if not isinstance(value, kind):
            raise malformed()
        return value
