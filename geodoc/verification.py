"""`verify`, apart from `build` so that a build need not load the audit."""

from __future__ import annotations

import os
from collections.abc import Sequence
from functools import partial

from geodoc.api import Output, calculated, opened
from geodoc.audit.run import Audit
from geodoc.audit.summary import summary
from geodoc.audit.variants import audit_by_the_authors_options
from geodoc.compose.verification import compose_verification
from geodoc.diagnostics import Diagnostic
from geodoc.document.blocks import Document
from geodoc.language import Message
from geodoc.project.cases import MOST_CASES
from geodoc.writers.verdicts import write_verdicts


def verify(project: str | os.PathLike[str], *, confined: bool = False) -> Verification:
    """Calculates a project file, and judges its `claims`. Raises ProjectError as `build` does."""
    access = opened(project, confined)
    with access.in_force():
        return Verification(audit_by_the_authors_options(partial(calculated, access, MOST_CASES)))


class Verification(Output):
    """A project's claims, judged, as `verify` returns them."""

    def __init__(self, audit: Audit) -> None:
        super().__init__(audit.calculation)
        self._audit = audit

    @property
    def passed(self) -> bool:
        """Tells whether no claim is wrong."""
        return not self._audit.mistakes

    @property
    def summary(self) -> tuple[Message, ...]:
        """Gives the lines that the command prints."""
        return tuple(summary(self._audit))

    @property
    def warnings(self) -> tuple[Diagnostic, ...]:
        return (*super().warnings, *self._audit.warnings)

    @property
    def _findings(self) -> Sequence[str]:
        return self.summary

    def _compose(self) -> Document:
        return compose_verification(self._audit, self._library)

    def _json(self) -> bytes:
        return write_verdicts(self._audit)
