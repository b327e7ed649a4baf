"""Which writer makes which format. Each is imported only when it is needed."""

from __future__ import annotations

from contextlib import suppress
from importlib import import_module
from typing import TYPE_CHECKING

from geodoc.diagnostics import MissingLibraryError
from geodoc.language import Message, msg

if TYPE_CHECKING:
    from geodoc.compose.text.library import Library
    from geodoc.document.blocks import Document

FORMATS = ("html", "pdf", "docx", "json")
ENGINES = ("weasyprint", "typst")

_LONGEST_FOR_WEASYPRINT = 4000  # lines: about 140 pages
_WRITERS = {"html": "html", "docx": "word.package", "weasyprint": "weasy", "typst": "typst"}


def render(document: Document, library: Library, file_format: str, engine: str | None) -> bytes:
    if file_format not in FORMATS:
        raise ValueError(f"unknown format '{file_format}': choose from {', '.join(FORMATS)}")
    if engine not in (None, *ENGINES):
        raise ValueError(f"unknown engine '{engine}': choose from {', '.join(ENGINES)}")
    writer = _WRITERS[engine or default_engine(document)[0] if file_format == "pdf" else file_format]
    if writer == "typst":
        _require_typst()
    return bytes(import_module(f"geodoc.writers.{writer}").write(document, library))


def _require_typst() -> None:
    try:
        import typst  # noqa: F401
    except (ImportError, OSError) as error:
        message = msg("Typst cannot be loaded here. Install geodoc again, or save the Word file as a PDF")
        raise MissingLibraryError(message) from error


def default_engine(document: Document) -> tuple[str, Message | None]:
    """Chooses WeasyPrint; or else Typst, and says why."""
    from geodoc.document.flow import line_count
    from geodoc.writers.weasy import import_weasyprint

    if sum(line_count(chapter.blocks) for chapter in document.chapters) > _LONGEST_FOR_WEASYPRINT:
        with suppress(MissingLibraryError):
            _require_typst()
            return "typst", msg("WeasyPrint would need minutes and gigabytes for so long a report")
    try:
        import_weasyprint()
    except MissingLibraryError:
        return "typst", msg("WeasyPrint cannot load its Pango library here")
    return "weasyprint", None
