"""From one case to the plain numbers of a figure. Each function has the name of its figure."""

from __future__ import annotations

from importlib import import_module

from geodoc.calc.sheet import Sheet
from geodoc.compose.printer import Printer
from geodoc.diagnostics import Fault, suggestion
from geodoc.document import blocks as b
from geodoc.document.blocks import Anchor, Draw
from geodoc.figures.fingerprint import fingerprint
from geodoc.language import msg


def figure(printer: Printer, sheet: Sheet, name: str, caption: str, *labels: str) -> list[b.Figure]:
    """Gives the figure, or nothing if the very same drawing is printed already.

    References find it by `labels`; a name's first also as `id.name`, and as `id` where there is no chart.
    """
    draw: Draw = getattr(import_module(f"{__name__}.{_module_of(printer, name)}"), name)(printer, sheet)
    printed = printer.shared.introduced
    is_new = (content := fingerprint(draw)) not in printed
    anchor = printed.setdefault(content, Anchor("figure"))
    for label in (name, *labels):
        printer.anchor(anchor, label)
    if not printer.section.chart:
        printer.anchor(anchor)
    return [b.Figure(printer.markdown.inlines(caption), draw, anchor)] if is_new else []


def _module_of(printer: Printer, name: str) -> str:
    """A project's template may borrow another method's figure."""
    method = printer.result.scope.method
    if method and name in method.figures:
        return method.figures[name]
    methods = printer.shared.calculation.methods.values()
    modules = {figure: module for other in methods for figure, module in other.figures.items()}
    if name not in modules:
        raise Fault(msg("there is no figure '{name}'", name=name), suggestion(name, modules))
    return modules[name]
