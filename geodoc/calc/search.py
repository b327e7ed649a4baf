"""Tries the values of an input in order, until every check passes.

It does not bisect: capacity can jump with a width or a depth, so only trying all finds the true first.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from geodoc.calc.results import Attempt, Case, Found
from geodoc.calc.values import Origin, Value, typed_value
from geodoc.diagnostics import ProjectError, refusal
from geodoc.language import msg
from geodoc.progress import counted
from geodoc.project.search import Search

_KEPT = 3  # attempts, for the report to show that the value before the answer does fail


def find(search: Search, calculate: Callable[[Value], list[Case]]) -> Found:
    """Finds the first value that passes. One that a method refuses, such as too small a width, does not."""
    recent: list[Attempt] = []
    calculated: list[Attempt] = []
    refused: list[Attempt] = []
    for candidate in counted(search.candidates, msg("trying {name}", name=search.input.text)):
        attempt = Attempt(typed_value(search.input.text, candidate, Origin.GIVEN, search.input.position))
        recent = [*recent, attempt][-_KEPT:]
        try:
            attempt.cases = calculate(attempt.value)
        except ProjectError as error:
            if not error.diagnostics:  # it rests on a section whose own error is reported already
                raise
            attempt.error = error
            refused.append(attempt)
            continue
        if not any(case.checks for case in attempt.cases):
            hint = msg("give the load to check, or add a `check` step")
            raise refusal(
                msg("there is no check for {input} to pass", input=search.input.text),
                search.input.position,
                hint,
            )
        if attempt.failure is None:
            return Found(search, recent, is_found=True)
        calculated = recent
    if not calculated:
        raise _commonest(refused)
    return Found(search, calculated, is_found=False)


def _commonest(refused: list[Attempt]) -> ProjectError:
    """When every value is refused, the likely cause is the one that most of them share."""
    causes = [(attempt.value, d) for attempt in refused if attempt.error for d in attempt.error.diagnostics]
    ((place, _),) = Counter(diagnostic.position for _, diagnostic in causes).most_common(1)
    value, diagnostic = next(cause for cause in reversed(causes) if cause[1].position == place)
    hint = msg(
        "this is with {name} = {value}; every value that was tried is refused",
        name=value.name,
        value=value.printed,
    )
    return ProjectError(replace(diagnostic, hints=(*diagnostic.hints, hint)))
