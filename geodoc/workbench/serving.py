"""Runs the workbench until Ctrl+C."""

from __future__ import annotations

import threading
import webbrowser
from contextlib import suppress
from pathlib import Path

from geodoc.diagnostics import Position, ProjectError, refusal
from geodoc.files import cause_of
from geodoc.language import msg
from geodoc.project.paths import PROJECT
from geodoc.project.text import read_text
from geodoc.terminal import say, tell
from geodoc.workbench import USUAL_PORT
from geodoc.workbench.folder import Folder
from geodoc.workbench.preview import Preview, State
from geodoc.workbench.server import Server


def serve(project_or_folder: Path, port: int | None, *, opens_browser: bool, is_confined: bool) -> None:
    preview = preview_of(project_or_folder)
    preview.is_confined = is_confined
    server = _server(preview, port)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    with suppress(KeyboardInterrupt):
        say(msg("the workbench is at {url} until you press Ctrl+C", url=server.url))
        say(msg("leave this window open while you work"))
        if opens_browser:
            threading.Thread(target=webbrowser.open, args=[server.url], daemon=True).start()
        preview.watch()


def preview_of(path: Path) -> Preview:
    if path.is_dir():
        return Preview(Folder(path), path / PROJECT if (path / PROJECT).is_file() else None, _tell)
    read_text(path)  # a wrong name should end here, not on the page
    return Preview(Folder(path.parent), path, _tell)


def _server(preview: Preview, port: int | None) -> Server:
    try:
        return Server(preview, USUAL_PORT if port is None else port)
    except (OSError, OverflowError) as error:
        if port is None:
            return Server(preview, 0)
        message = msg("cannot be used: {error}", error=cause_of(error))
        raise refusal(message, Position(f"port {port}"), msg("leave out --port")) from None


def _tell(state: State) -> None:
    errors = [error.diagnostic for error in state.errors]
    tell(ProjectError(*errors) if errors else msg("the report is up to date"))
