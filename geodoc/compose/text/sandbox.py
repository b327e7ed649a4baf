"""Runs an author's texts and templates, which may neither calculate nor run away."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from types import MethodType
from typing import Any

import jinja2
from jinja2 import nodes
from jinja2.exceptions import SecurityError
from jinja2.filters import sync_do_join
from jinja2.sandbox import ImmutableSandboxedEnvironment
from jinja2.visitor import NodeTransformer

from geodoc.compose.text.markdown import TOKEN_START, without_tokens
from geodoc.diagnostics import Fault, Position
from geodoc.language import Message, msg

# What each thing costs, in characters.
_ITEM, _CALL, _TOKEN = 5, 100, 200
_IS_SAFE: dict[tuple[type, str], bool] = {}  # Jinja judges an attribute by its owner's type alone
_WIDE_FIELD = re.compile(r"\{[^{}]*(\{|:[^{}]*[0-9]{4})")
_CALCULATES = msg("this text calculates a number, which no step shows")


class _WorkedInt(int):
    pass


class _WorkedFloat(float):
    pass


class Sandbox(ImmutableSandboxedEnvironment):
    """A template never calculates: a number that it made up would have no printed step.

    Jinja has no limit on work. So each value that an author's text makes or writes, and each turn of its
    loops, is paid for from an allowance. geodoc's own templates are left as they are.
    """

    intercepted_binops = frozenset(["+", "-", "*", "/", "//", "%", "**"])

    allowance: Allowance
    is_an_authors: Callable[[str | None], bool]  # of a template's file, or None for a text
    text_at: Position | None = None  # of the text that is being filled in
    warn: Callable[[Message], None]  # at that text, or at the line of the project's template

    def compile(
        self, source: Any, name: str | None = None, filename: str | None = None, *rest: Any, **named: Any
    ) -> Any:
        if self.is_an_authors(filename):
            parsed = self.parse(source, name, filename) if isinstance(source, str) else source
            source = _Metered().visit(parsed).set_environment(self)
        return super().compile(source, name, filename, *rest, **named)

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> Any:
        if operator not in "+-":
            raise SecurityError(msg("a text cannot calculate; add a step, and quote its result"))
        result = super().call_binop(context, operator, left, right)
        if self.text_at and isinstance(result, int | float):
            self.warn(_CALCULATES)
        # A template may count, as its loops need, but not print what it has worked out.
        return {int: _WorkedInt, float: _WorkedFloat}.get(type(result), lambda it: it)(result)

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        if (key := (type(obj), attr)) not in _IS_SAFE:
            is_open = not isinstance(obj, str | int | float)  # "".ljust(10000000000)
            _IS_SAFE[key] = is_open and super().is_safe_attribute(obj, attr, value)
        return _IS_SAFE[key]

    def wrap_str_format(self, value: Any) -> Callable[..., str] | None:
        """Jinja hands out str.format before it asks whether an attribute is safe."""
        formatter = super().wrap_str_format(value)
        if formatter is None:
            return None

        def formatted(*arguments: Any, **named: Any) -> str:
            pattern, given = value.__self__, [*arguments, *named.values()]
            if _WIDE_FIELD.search(pattern.replace("{{", "")):
                raise self.allowance.spent()
            self.allowance.spend(pattern.count("{") * (1000 + self.allowance.size_of(given)))
            if any(not isinstance(it, str) for it in given):
                self.warn(msg("this formats a number, so it may not be printed as it was computed"))
            return formatter(*arguments, **named)

        return formatted


class Allowance:
    def __init__(self) -> None:
        self.left = 0

    def spend(self, cost: int) -> None:
        self.left -= cost
        if self.left < 0:
            raise self.spent()

    def spent(self) -> Fault:
        message = msg("this text or template writes or repeats far more than any report needs")
        return Fault(message, msg("look for a loop or a join that runs away"))

    def size_of(self, value: object) -> int:
        """Gives about its length as text. Lists that hold each other can be vast, so it stops in time."""
        size, waiting = 0, [value]
        while waiting and size <= self.left:
            item = waiting.pop()
            size += len(item) + _TOKEN * item.count(TOKEN_START) if isinstance(item, str) else _ITEM
            if isinstance(item, list | tuple | dict):
                waiting += item.items() if isinstance(item, dict) else item
        return size


# Filters that take their context are not worked out while a template is compiled.


@jinja2.pass_context
def _paid(context: Any, value: Any, extra: int = 0) -> Any:
    allowance = context.environment.allowance
    allowance.spend(extra + allowance.size_of(value))
    return value


@jinja2.pass_context
def _printed(context: Any, value: Any) -> Any:
    if isinstance(value, _WorkedInt | _WorkedFloat):
        context.environment.warn(_CALCULATES)
    if isinstance(value, MethodType | partial):
        raise Fault(
            msg("this is a function, which needs its brackets"), msg('as in q_all.to("kPa") or table("id")')
        )
    return _paid(context, value)


@jinja2.pass_context
def _each_paid(context: Any, items: Iterable[Any], cost: int) -> Iterator[Any]:
    for item in items:
        context.environment.allowance.spend(cost)
        yield item


@jinja2.pass_context
def _join(context: Any, items: Iterable[Any], d: str = "", attribute: Any = None) -> str:
    """Pays before it joins, since its result is as long as its two arguments multiplied."""
    listed = list(items)
    context.environment.allowance.spend(len(listed) * len(str(d)))
    return sync_do_join(context.eval_ctx, listed, d, attribute)


FILTERS: dict[str, Callable[..., Any]] = {
    "join": _join,
    "(paid)": _paid,
    "(printed)": _printed,
    "(each paid)": _each_paid,
}


class _Metered(NodeTransformer):
    """Rewrites a template so that it pays as it goes, and holds none of the characters of a token."""

    def generic_visit(self, node: nodes.Node, *arguments: Any, **named: Any) -> Any:
        call = node.call if isinstance(node, nodes.CallBlock) else None
        node = super().generic_visit(node)
        match node:
            case nodes.Const(value=str() as text):
                node.value = without_tokens(text)
            case nodes.TemplateData():
                node.data = without_tokens(node.data)
            case nodes.Output():
                node.nodes = [_through("(printed)", it) for it in node.nodes]
            case nodes.For():
                length = sum(1 for _ in node.find_all(nodes.Node))
                node.iter = _through("(each paid)", node.iter, length)
            case nodes.Include() | nodes.Import() | nodes.FromImport():
                node.template = _through("(paid)", node.template, 5 * _CALL)
            case nodes.CallBlock() if call:
                node.call = call  # which must stay a call
            case nodes.Call():
                return _through("(paid)", node, _CALL)
            case nodes.Tuple(ctx="store" | "param"):
                pass
            case nodes.Concat() | nodes.Add() | nodes.List() | nodes.Tuple() | nodes.Dict() | nodes.Filter():
                return _through("(paid)", node)
        return node


def _through(name: str, value: nodes.Node, *arguments: int) -> nodes.Filter:
    return nodes.Filter(value, name, [*map(nodes.Const, arguments)], [], None, None, lineno=value.lineno)
