"""An author's words and names that would make a report say the opposite of what was checked."""

from __future__ import annotations

import re
from collections.abc import Iterator

from geodoc.calc.results import SectionResult
from geodoc.diagnostics import Diagnostic
from geodoc.language import msg
from geodoc.project.steps import Require

_PASSES = re.compile(r"(?i)\b(aman|memenuhi|terpenuhi|oke?|safe|stabil|lolos)\b")
_DENIES = re.compile(r"(?i)\b(tidak|tak|belum|kurang|not|non|no)\b")


def misleading(result: SectionResult) -> Iterator[Diagnostic]:
    for step in result.scope.steps:
        failing = step.condition.verdicts[1] if isinstance(step, Require) and step.condition.verdicts else ""
        if _PASSES.search(failing) and not _DENIES.search(failing):
            message = msg("the report says {word} when this check fails", word=failing)
            hint = msg("the first of `words` is for a condition that holds")
            yield Diagnostic(message, step.position, (hint,), "warning")
    sheet = result.cases[0].sheet
    for name in ("safe", "verdict") if any(case.checks for case in result.cases) else ():
        if name in sheet.values or name in sheet.options:
            message = msg(
                "{name} is given or defined here, so a text gets that and not the checks' own", name=name
            )
            yield Diagnostic(message, result.section.position, (msg("choose another name"),), "warning")
