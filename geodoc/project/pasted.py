"""Mends what Word and chat windows do to YAML. Each line keeps its number, and a block of prose its marks."""

from __future__ import annotations

import re
from collections import Counter

from geodoc.project.keys import TEXT_KEYS
from geodoc.project.line_slips import in_quotes

_INVISIBLE = re.compile("[\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
_SPACE = "[\xa0\u2000-\u200a\u202f\u205f\u3000]"
_FENCE = re.compile(r"```(ya?ml)?\s*")
_INDENT = re.compile(rf"(?:[ \t]|{_SPACE})*")
# Between two words a no-break space may be meant. Beside YAML's punctuation it never is.
_GAP = re.compile(rf"(?<=[-–—•:,\[{{\s])(?:\t|{_SPACE})|(?:\t|{_SPACE})(?=[\s#:,\]}}]|$)")
_BULLET = re.compile(r"^(\s*)[–—−‐‑•\uf0b7](?=\s)")
_OPENS_PROSE = re.compile(r"^([\s-]*+)(?:[^#]*: +)?[|>][-+0-9]*\s*(#.*)?$")
_QUOTED = re.compile(
    r"""(?P<before>^\s*(?:-\ +)?|:\ +|[\[{]\ *|,\ +)
        (?:[“”„](?P<a>[^“”"]*)[“”"] | "(?P<b>[^“”"]*)[“”] | [‘’](?P<c>[^‘’']*)[‘’'])
        (?=\s*(?:$|[,\]}]|:\s|\s\#))""",
    re.VERBOSE,
)
_HAS_BRACKETS = re.compile(r"(: |- |^\s*)[\[{]|[\]}]\s*$")
_CODE = re.compile(r"\{\{[^{}]*\}\}|\{%[^{}]*%\}")
# Explorer's "Copy as path" gives double quotes, within which YAML would take \t for a tab.
_WINDOWS_PATH = re.compile(
    r'''(?<=[ \[{])"(?=[^"]*\\)[^"]*\.(?i:xls[xmb]?|ods|csv|tsv|txt|gef|ags|ya?ml|png|jpe?g)"'''
)
_STRAIGHT = str.maketrans("“”„‘’", '"""\'\'')


def mended(lines: list[str]) -> list[str]:
    found, prose = [], None  # the indent of the line that opened a block of prose
    for typed in lines:
        line = _INVISIBLE.sub("", typed)
        indent = re.sub(_SPACE, " ", _INDENT.match(line)[0])  # type: ignore[index]
        line, depth = indent + line[len(indent) :], len(indent.expandtabs(2))
        if prose is None or (line.strip() and depth <= prose):
            line = indent + _GAP.sub(" ", line[len(indent) :])
            line = "" if _FENCE.fullmatch(line) else _requoted(_BULLET.sub(r"\1-", line))
            line = _WINDOWS_PATH.sub(_with_slashes, line)
            opening = _OPENS_PROSE.match(line) if "|" in line or ">" in line else None
            prose = len(opening[1].expandtabs(2)) if opening else None
            if prose is not None and ": " not in line:  # with no key, its text may be level with the sign
                prose -= 1
        found.append(_CODE.sub(lambda code: code[0].translate(_STRAIGHT), line))
    return found


def _with_slashes(path: re.Match[str]) -> str:
    """A text that ends in a file's name keeps its escapes, and so does a name that spells a letter by one."""
    key = re.search(r'(\w+)"? *: *$', path.string[: path.start()])
    if (key and key[1] in TEXT_KEYS) or re.search(r"(?<!\\)\\u[0-9a-fA-F]{4}", path[0]):
        return path[0]
    return path[0].replace("\\\\", "/").replace("\\", "/")


def _requoted(line: str) -> str:
    """Curly quotes round a value become YAML's. In a sentence, or within straight quotes, they stay."""
    has_brackets, counted, straight = _HAS_BRACKETS.search(line), 0, Counter[str]()

    def requoted(match: re.Match[str]) -> str:
        nonlocal counted
        straight.update(line[counted : match.start()])
        counted = match.start()
        is_in_a_sentence = match["before"].startswith(",") and not has_brackets
        if is_in_a_sentence or straight['"'] % 2 or straight["'"] % 2:
            return match[0]
        text = match["a"] or match["b"] or match["c"] or ""
        return match["before"] + in_quotes(text)

    return _QUOTED.sub(requoted, line)
