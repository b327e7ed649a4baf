"""Markdown to blocks. A step or table that a template has made travels through it as a token."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Protocol, cast
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode

from geodoc.compose.text.pictures import read_picture
from geodoc.diagnostics import Fault, Position
from geodoc.document import blocks as b
from geodoc.document.blocks import Anchor, Block, Inline, Inlines
from geodoc.language import msg
from geodoc.project.sources import KEY
from geodoc.project.style import read_length

TOKEN_START = "\ue001"
_TOKEN = re.compile("\ue001([0-9]{1,12})\ue002")
_PRIVATE = re.compile("[\ue000-\ue0ff\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")  # or unprintable
_ENTITY = re.compile("&#(?:[xX]([0-9a-fA-F]{1,6})|([0-9]{1,7}));")
_DEEPEST = 40  # a list inside a list is two levels
_MATH = re.compile(r"\$(?=\S)([^$]*?\S)\$(?![0-9])")
_EQUATION = re.compile(r"\$\$([^$]+)\$\$")
_CITATION = re.compile(rf"\[@{KEY}(; *@{KEY})*\]|(?<!\w)@{KEY}(?!\w)")
_CAPTION = re.compile(r"Tabel(?: ([A-Za-z_]\w*))?: +")
_BEFORE_A_UNIT = re.compile(r"(?<=[0-9]) (?=([cm]?m|[kM](N|Pa)|k?g|t|ton)[²³]?\b)")
_TIMES = re.compile(r"(?<=[\w)])\*(?=[\w(])(?![^*]*[^*\s]\*(?![\w(]))")  # but not that of (1 − k)*W*
_PREFIX = re.compile(r"(?i)\b(di|ke|se|ter|ber|non|[mp]e[mn]?g?)$")
_UNNUMBERED = 4  # the level of a heading that is not a section's

Part = Block | Inline


class Parts:
    """Holds what the views have made, until Markdown has placed it."""

    def __init__(self) -> None:
        self._kept: list[tuple[tuple[Part, ...], Iterable[Hashable]]] = []
        self.printed: set[Hashable] = set()  # the records whose tokens a template has really written

    def token(self, *parts: Part, shows: Iterable[Hashable] = ()) -> str:
        """Gives the text that stands for these parts, which print the records in `shows`."""
        self._kept.append((parts, shows))
        return f"\ue001{len(self._kept) - 1}\ue002" if parts else ""

    def split(self, text: str) -> Iterator[Part]:
        for index, piece in enumerate(_TOKEN.split(text)):
            if index % 2 == 0:
                yield from [b.Text(piece)] if piece else []
            elif int(piece) < len(self._kept):
                parts, shows = self._kept[int(piece)]
                self.printed.update(shows)
                yield from parts


class Host(Protocol):
    """The section in whose notation a text is read."""

    def written_math(self, text: str) -> Inlines: ...
    def written_equation(self, text: str) -> b.Display: ...
    def citation(self, keys: list[str], in_brackets: bool) -> Inlines: ...
    def anchor(self, anchor: Anchor, name: str = "") -> Anchor: ...
    def image_anchor(self, file_name: str) -> Anchor: ...


def without_tokens(text: str) -> str:
    return _PRIVATE.sub("\N{REPLACEMENT CHARACTER}", text)


@lru_cache(maxsize=1000)  # a template gives the same text again when only its numbers change
def _tree(text: str, parse: Callable[[str], list[Token]]) -> SyntaxTreeNode:
    """markdown-it would decode an entity into one of our tokens, and drop what is nested past its limit."""

    def harmless(entity: re.Match[str]) -> str:
        code = int(entity[1], 16) if entity[1] else int(entity[2])
        return "\N{REPLACEMENT CHARACTER}" if code <= 0xFFFF and _PRIVATE.match(chr(code)) else entity[0]

    tokens = parse(_ENTITY.sub(harmless, text))
    if any(it.level >= _DEEPEST for token in tokens for it in (token, *(token.children or ()))):
        raise Fault(msg("the lists, quotations or emphasis of this text are nested too deep"))
    return SyntaxTreeNode(tokens)


def cited_keys(text: str) -> list[str]:
    """Finds the sources that a Markdown text cites."""
    return [key for citation in _CITATION.finditer(text) for key in re.findall(r"@(\w+)", citation[0])]


def _rule(kind: str, pattern: re.Pattern[str]) -> Callable[[StateInline, bool], bool]:
    def rule(state: StateInline, silent: bool) -> bool:
        match = pattern.match(state.src, state.pos, state.posMax)
        if match and not silent:
            state.push(kind, "", 0).content = match[0]
        state.pos = match.end() if match else state.pos
        return match is not None

    return rule


def _product(state: StateInline, silent: bool) -> bool:
    """The stars of D*L = 0,4*10 multiply. Those of di*upload*, or of emphasis that is open, do not."""
    is_open = len(state.delimiters) % 2
    if (
        is_open
        or not _TIMES.match(state.src, state.pos)
        or _PREFIX.search(state.src, max(state.pos - 5, 0), state.pos)
    ):
        return False
    state.pending += "" if silent else "*"
    state.pos += 1
    return True


# Raw HTML stays text. So do indented lines, since templates indent freely.
_PARSER = MarkdownIt("commonmark", {"html": False, "maxNesting": _DEEPEST + 2})
_PARSER.enable("table").disable(["code", "lheading"])
for _kind, _pattern in (("equation", _EQUATION), ("math", _MATH), ("citation", _CITATION)):
    _PARSER.inline.ruler.before("escape", _kind, _rule(_kind, _pattern))
_PARSER.inline.ruler.before("emphasis", "product", _product)


class MarkdownReader:
    def __init__(self, parts: Parts, host: Host) -> None:
        self.parts, self.host = parts, host
        self._written_at: Position | None = None  # an image's path starts at that file

    def blocks(self, text: str, written_at: Position) -> list[Block]:
        self._written_at = written_at
        return self._blocks(_tree(text, _PARSER.parse))

    def inlines(self, text: str) -> Inlines:
        return self._only_inline(_tree(text.strip(), _PARSER.parseInline))

    def _blocks(self, parent: SyntaxTreeNode) -> list[Block]:
        blocks: list[Block] = []
        for node in parent.children:
            own = self._block(node)
            if node.type == "table" and blocks and self._take_caption(blocks[-1], cast(b.Table, own[0])):
                blocks.pop()
            blocks += own
        return blocks

    def _take_caption(self, above: Block, table: b.Table) -> bool:
        """From a paragraph that reads "Tabel: caption" or "Tabel name: caption"."""
        if not (isinstance(above, b.Paragraph) and above.content and isinstance(above.content[0], b.Text)):
            return False
        if match := _CAPTION.match(above.content[0].text):
            table.caption = (b.Text(above.content[0].text[match.end() :]), *above.content[1:])
            table.anchor = self.host.anchor(Anchor("table"), match[1]) if match[1] else Anchor("table")
        return match is not None

    def _figure(self, node: SyntaxTreeNode) -> b.Figure:
        name, caption = unquote(str(node.attrs["src"])), self._only_inline(node)
        if not (caption and self._written_at):
            message = msg("an image needs a caption, and a place in a text")
            raise Fault(message, msg("write ![Caption](file.png)"))
        picture = read_picture(name, self._written_at)
        if "title" in node.attrs:
            width = max(read_length(str(node.attrs["title"])), 1)
            picture = replace(picture, width=width, height=picture.height * width / picture.width)
        return b.Figure(caption, picture, self.host.image_anchor(name))

    def _block(self, node: SyntaxTreeNode) -> list[Block]:
        match node.type:
            case "paragraph":
                return _paragraphs(self._parts(node))
            case "heading":
                return [b.Heading(_UNNUMBERED, self._only_inline(node))]
            case "bullet_list" | "ordered_list":
                start = int(node.attrs.get("start", 1)) if node.type == "ordered_list" else None
                return [b.ItemList([self._blocks(item) for item in node.children], start)]
            case "blockquote":
                return [b.Quotation(self._blocks(node))]
            case "table":
                return [self._table(node)]
            case "fence":
                return [
                    b.Paragraph((b.Styled("code", (b.Text(line),)),)) for line in node.content.splitlines()
                ]
        return []  # a horizontal rule, for which a report has no use

    def _table(self, node: SyntaxTreeNode) -> b.Table:
        header, *rows = (row.children for part in node.children for row in part.children)
        styles = (str(cell.attrs.get("style", "left")).removeprefix("text-align:") for cell in header)
        cells = [[self._only_inline(cell) for cell in row] for row in rows] or [[() for _ in header]]
        return b.Table(
            (), [self._only_inline(cell) for cell in header], cells, cast(list[b.Alignment], list(styles))
        )

    def _parts(self, parent: SyntaxTreeNode) -> Iterator[Part]:
        for node in parent.children:
            match node.type:
                case "inline":
                    yield from self._parts(node)
                case "em" | "strong":
                    yield b.Styled("italic" if node.type == "em" else "bold", self._only_inline(node))
                case "code_inline":
                    yield b.Styled("code", _inline_only(self.parts.split(node.content)))
                case "math":
                    yield from self.host.written_math(node.content[1:-1])
                case "equation":
                    yield self.host.written_equation(node.content[2:-2].strip())
                case "citation":
                    keys = re.findall(r"@(\w+)", node.content)
                    yield from self.host.citation(keys, in_brackets=node.content[0] == "[")
                case "link":
                    url, content = str(node.attrs["href"]), self._only_inline(node)
                    yield from [b.Link(url, content)] if re.match("https?://|mailto:", url) else content
                case "softbreak":
                    yield b.Text(" ")
                case "hardbreak":
                    yield b.LineBreak()
                case "image":
                    yield self._figure(node)
                case _:
                    yield from self.parts.split(_BEFORE_A_UNIT.sub("\N{NO-BREAK SPACE}", node.content))

    def _only_inline(self, parent: SyntaxTreeNode) -> Inlines:
        return _inline_only(self._parts(parent))


def _inline_only(parts: Iterator[Part]) -> Inlines:
    found = tuple(parts)
    if not all(isinstance(part, Inline) for part in found):
        raise Fault(msg("a step, table or figure cannot stand in a heading, a cell or emphasised text"))
    return cast(Inlines, found)


def _paragraphs(parts: Iterator[Part]) -> list[Block]:
    """A block in the middle of a paragraph splits it."""
    blocks: list[Block] = []
    words: list[Inline] = []
    for part in [*parts, None]:
        if isinstance(part, Inline):
            if words or part != b.Text(" "):
                words.append(part)
            continue
        while words and words[-1] == b.Text(" "):
            words.pop()
        blocks += [b.Paragraph(tuple(words))] if words else []
        blocks += [part] if part else []
        words = []
    return blocks
