"""Finds the slip behind a YAML error, by trying likely mends until the file can be read further.

YAML notices a slip only where it can go on no longer, which is often a line or two later.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile

import yaml

from geodoc.diagnostics import Diagnostic
from geodoc.language import msg
from geodoc.mends import Edit
from geodoc.project.keys import PROSE_KEYS, SECTION_KEYS, SOIL_KEYS, TOP_KEYS, called, is_a_key
from geodoc.project.line_slips import KEYED, Slip, slips_in_the_key, slips_in_the_value, slips_of_pasting

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
DEEPEST = 50

_LINES_BACK, _MOST_SLIPS = 8, 20
_EFFORT = 100_000  # characters, times the slips that are sought in them
_WHOLE = (10**9, 0)  # the reach of a text that YAML reads to its end
_OUT_OF_LINE = msg("this line is not in line with those that it belongs with")
_HOLD_STEPS = ("steps", "then", "else")
_KEYS_UNDER = {"": TOP_KEYS, "sections": SECTION_KEYS, "soil": SOIL_KEYS}


def slips(lines: list[str], file: str) -> list[Diagnostic]:
    found: list[Diagnostic] = []
    mended = lines
    for _ in range(min(_MOST_SLIPS, _EFFORT // sum(len(line) + 1 for line in lines))):
        if not (slip := _best(mended)):
            break
        number = slip.edits[0].line or 0
        if mended[number - 1] != lines[number - 1]:  # its second slip shows once the first is mended
            break
        found.append(slip.at(file, lines[number - 1]))
        mended = _with(slip, mended)
        if any("\n" in edit.new for edit in slip.edits):  # the lines below have moved
            break
    return found


def _best(lines: list[str]) -> Slip | None:
    """Gives the mend with which YAML gets furthest; of equals, the likeliest kind."""
    stop = _reach(lines)
    if stop == _WHOLE:
        return None
    filled = [index for index in range(min(stop[0], len(lines) - 1), -1, -1) if _is_filled(lines[index])]
    near = list(dict.fromkeys([*filled[:_LINES_BACK], min(stop[1], len(lines) - 1)]))
    kinds = (_of_pasting, _in_prose, _in_a_step, _in_the_key, _of_the_dash, _of_depth, _in_the_value)
    tried = [(slip, _reach(_with(slip, lines))) for kind in kinds for it in near for slip in kind(lines, it)]
    furthest = max((reach for _, reach in tried), default=stop)
    if furthest <= stop:
        return None
    best, *others = sorted((slip for slip, reach in tried if reach == furthest), key=_leaves_an_odd_indent)
    has_a_rival = any(
        it.message == best.message == _OUT_OF_LINE and it.edits[0].line == best.edits[0].line for it in others
    )
    return replace(best, is_certain=False) if has_a_rival else best


def _leaves_an_odd_indent(slip: Slip) -> bool:
    return slip.edits[0].new.isspace() and len(slip.edits[0].new) % 2 == 1


def _reach(lines: list[str]) -> tuple[int, int]:
    """Gives the line at which YAML stops, and that where what it was reading began; both from 0."""
    depth = 0
    try:
        for event in yaml.parse("\n".join(lines), Loader=LOADER):
            if isinstance(event, yaml.CollectionStartEvent):
                depth += 1
            elif isinstance(event, yaml.CollectionEndEvent):
                depth -= 1
            if depth > DEEPEST:
                break
    except yaml.MarkedYAMLError as error:
        problem, context = (mark.line if mark else 0 for mark in (error.problem_mark, error.context_mark))
        return problem, context
    return _WHOLE


def _with(slip: Slip, lines: list[str]) -> list[str]:
    mended = list(lines)
    for edit in slip.edits:
        index = (edit.line or 0) - 1
        mended[index] = mended[index].replace(edit.old or "", edit.new, 1)
    return mended


# The kinds of slip


def _of_pasting(lines: list[str], index: int) -> Iterator[Slip]:
    """A pasted line may have lost its indent too, which is then that of the line above."""
    above = next(filter(_is_filled, reversed(lines[:index])), "")
    keyed = KEYED.fullmatch(above)
    for slip in slips_of_pasting(lines[index], index + 1):
        yield slip
        if keyed and not lines[index].startswith(" ") and not slip.edits[0].new:
            yield replace(slip, edits=(replace(slip.edits[0], new=" " * keyed.start("key")),))


def _in_prose(lines: list[str], index: int) -> Iterator[Slip]:
    """A text may hold anything, once it stands under > and further in than its key."""
    match = KEYED.fullmatch(lines[index])
    if not match or match["key"] not in PROSE_KEYS:
        return
    key, value, depth = match["key"], match["value"] or "", match.start("key")
    below = takewhile(lambda it: not _starts_a_key(lines[it], depth), range(index + 1, len(lines)))
    own = [it for it in below if _is_filled(lines[it])]
    deeper = [_indent(lines[it]) for it in own if _indent(lines[it]) > depth]
    wanted = deeper[0] if deeper else depth + 2
    moved = tuple(_moved(lines, it, wanted) for it in own if _indent(lines[it]) < wanted)
    if moved:
        message = msg("this line of the text is not as far in as the text must be")
        yield Slip(message, msg("start it with {count} spaces", count=wanted), len(moved[0].old or ""), moved)
    if not re.match(r"[>|][-+]? *(#|$)", value) and (own or len(value) >= 60):
        first = f"\n{' ' * wanted}{value.lstrip('>| ')}" if value else ""
        opening = Edit(lines[index].rstrip(), f"{match['lead']}{key}: >{first}", index + 1)
        message = msg("this text holds a colon, a sign or a line that YAML takes for its own")
        hint = msg("write `{key}: >`, and the text on the lines below it, further in", key=key)
        yield Slip(message, hint, depth, (opening, *moved))


def _in_a_step(lines: list[str], index: int) -> Iterator[Slip]:
    match = re.match(r"( *- +)[^:]*=", lines[index])
    if match and _parent(lines, index, _indent(lines[index])) in _HOLD_STEPS and ": " not in lines[index]:
        message = msg("an equation with keys of its own stands after `eq:`")
        hint = msg("write `{line}`", line=f"- eq: {lines[index][len(match[1]) :][:80]}")
        yield Slip(message, hint, len(match[1]), (Edit(match[1], f"{match[1]}eq: ", index + 1),))


def _in_the_key(lines: list[str], index: int) -> Iterator[Slip]:
    line = lines[index]
    parent = _parent(lines, index, _indent(line))
    is_an_equation = parent in _HOLD_STEPS and "=" in line and ":" not in line
    if parent not in PROSE_KEYS and (not is_an_equation or re.match(r" *-\w", line)):
        yield from slips_in_the_key(line, index + 1)


def _in_the_value(lines: list[str], index: int) -> Iterator[Slip]:
    return slips_in_the_value(lines[index], index + 1)


def _of_the_dash(lines: list[str], index: int) -> Iterator[Slip]:
    """A line in the column of a list's dashes may lack its own, and so may the first under a list's key."""
    line, depth, keyed = lines[index], _indent(lines[index]), KEYED.fullmatch(lines[index])
    above = next(filter(_is_filled, reversed(lines[:index])), "")
    dashes = {_indent(it) for it in lines[max(0, index - 40) : index + 40] if _is_item(it)}
    is_first = above.partition("#")[0].rstrip().endswith(":")
    starts_an_item = not keyed or keyed["key"] in ("title", "id", "name", "bottom")
    for column in sorted(dashes & {depth, depth - 2}):
        parent = _parent(lines, index, column, is_item=True)
        if (
            not line.lstrip().startswith("-")
            and _fits(keyed["key"] if keyed else "", parent, is_item=True)
            and (is_first or (column == depth and starts_an_item))
        ):
            edit = Edit(" " * depth, " " * column + "- ", index + 1)
            hint = msg("write `{line}`", line=f"- {line.strip()[:80]}")
            yield Slip(msg("this item of a list lacks its dash"), hint, depth, (edit,))


def _of_depth(lines: list[str], index: int) -> Iterator[Slip]:
    """Tries the columns of the lines around it, for the line alone and with all that stands under it."""
    line, depth = lines[index], _indent(lines[index])
    match = KEYED.fullmatch(line)
    if not (match or _is_item(line)):
        return
    around = [it for it in lines[max(0, index - 40) : index + 3] if _is_filled(it)]
    columns = {_indent(it) + extra for it in around for extra in (0, 2)} - {depth}
    below = takewhile(
        lambda it: not _is_filled(lines[it]) or _indent(lines[it]) > depth, range(index + 1, len(lines))
    )
    under = [it for it in below if lines[it].strip()]
    for column in sorted(columns, key=lambda it: abs(it - depth)):
        if not _fits(match["key"] if match else "", _parent(lines, index, column), _is_item(line)):
            continue
        hint = msg("start it with {count} spaces, not {typed}", count=column, typed=depth)
        own = _moved(lines, index, column)
        yield Slip(_OUT_OF_LINE, hint, depth, (own,))
        if under:
            rest = (_moved(lines, it, max(0, _indent(lines[it]) + column - depth)) for it in under)
            with_them = msg("move it and the lines under it, to start with {count} spaces", count=column)
            yield Slip(msg("these lines are not in line with the others"), with_them, depth, (own, *rest))


def _fits(key: str, parent: str, is_item: bool) -> bool:
    """Tells whether a key, or an item that starts with it, could stand under that parent."""
    if parent in PROSE_KEYS or (is_item and parent in ("", "soil", "given", "sweep")):
        return False
    if parent in _KEYS_UNDER:
        return bool(called(key, _KEYS_UNDER[parent]))
    is_an_input = parent in ("given", "sweep") and key in SOIL_KEYS and key != "layers"
    return is_an_input or not (parent in ("given", "sweep", "layers") and is_a_key(key))


# The shape of the lines


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip(" "))


def _is_filled(line: str) -> bool:
    return line.strip()[:1] not in ("", "#")


def _is_item(line: str) -> bool:
    return line.lstrip().startswith("- ")


def _starts_a_key(line: str, depth: int) -> bool:
    """Tells a line that ends a text whose key is at `depth` from one of its sentences."""
    word = re.match(r" *(?:- *)?(\w+) *([:=]|$)", line)
    is_an_item = _is_item(line) and _indent(line) < depth and (word or "=" in line)
    return bool(is_an_item or (word and is_a_key(word[1]) and _indent(line) <= depth + 1))


def _parent(lines: list[str], index: int, column: int, *, is_item: bool = False) -> str:
    """Gives the key that the line would stand under, were it in that column. A dash may be level with it."""
    limit = column + 1 if is_item or _is_item(lines[index]) else column
    for line in reversed(lines[:index]):
        match = KEYED.fullmatch(line)
        if match and match.start("key") < limit and re.match(r"[#>|&]|$", match["value"] or ""):
            return match["key"]
        if _is_filled(line) and _indent(line) < limit:
            limit = _indent(line) + 1 if _is_item(line) else _indent(line)
    return ""


def _moved(lines: list[str], index: int, column: int) -> Edit:
    return Edit(" " * _indent(lines[index]), " " * column, index + 1)
