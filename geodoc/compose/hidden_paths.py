"""A project's template may show a step for one row, and leave out the formula that another row takes."""

from __future__ import annotations

from geodoc.calc.values import Step
from geodoc.compose.printer import Printer
from geodoc.language import msg


def warn_of_hidden_paths(printer: Printer) -> None:
    """To leave a result out is the template's choice. To show only one of its formulas misleads."""
    printed = printer.shared.parts.printed
    cases = [*printer.result.shown, *printer.result.further]
    records = (record for case in cases for record in case.sheet.journal.records)
    worked = [record for record in records if isinstance(record, Step)]
    shown = {step.equation for step in worked if step in printed}
    names = {equation.name for equation in shown}
    hidden = {step.value.name for step in worked if step.equation not in shown} & names
    if shown and hidden:
        message = msg(
            "the templates show one formula for {names}, but another is used too",
            names=", ".join(sorted(hidden)),
        )
        hint = msg("copy geodoc's template again: it works the first row of each kind")
        printer.shared.library.warn(message, printer.section.position, hint)
