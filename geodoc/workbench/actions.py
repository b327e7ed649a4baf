"""All that the page can ask for. A change to a text goes back to the editor, so that Ctrl+Z undoes it."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from hashlib import sha256
from http import HTTPStatus
from pathlib import Path

from geodoc.api import build, opened
from geodoc.calc.method import Method
from geodoc.diagnostics import ProjectError
from geodoc.language import msg, translated
from geodoc.mends import mended
from geodoc.project.paths import PROJECT
from geodoc.workbench import answers, editing, examples, forms, texts, trying
from geodoc.workbench.asking import Asked, Json, Refused, malformed
from geodoc.workbench.folder import TEXTS, YAML
from geodoc.workbench.importing import Import
from geodoc.workbench.notices import Notice
from geodoc.workbench.outline import Outline, Part, Place
from geodoc.workbench.preview import Preview, State
from geodoc.workbench.texts import Stored
from geodoc.workbench.writing import Plain

ACTIONS: dict[str, Callable[[Preview, Asked], Json | bytes]] = {}

_PATIENCE = 20  # s for which a request for news is held open
_MOST_NOTICES = 200


def _action(function: Callable[[Preview, Asked], Json | bytes]) -> None:
    ACTIONS[function.__name__] = function


def _project(preview: Preview) -> Path:
    if preview.project is None:
        raise Refused(msg("No project is open yet."))
    return preview.project


def _outline(preview: Preview) -> Outline:
    with opened(project := _project(preview), preview.is_confined).in_force():
        return Outline(project)


def _name(preview: Preview) -> str:
    project = preview.project
    return preview.folder.name_of(project, TEXTS) or project.name if project else ""


# Starting


@_action
def folder(preview: Preview, asked: Asked) -> Json:
    path, project = preview.folder.path, preview.project
    return {
        "id": sha256(bytes(path)).hexdigest()[:16],  # under which the browser keeps what is not saved yet
        "name": path.name,
        "project": _name(preview),
        "reportName": project and (path.name if project.name == PROJECT else project.stem),
        "projects": preview.folder.projects(),
        "examples": [
            {"name": name, "title": translated(title), "summary": translated(summary)}
            for name, (title, summary) in examples.OFFERED.items()
        ],
    }


@_action
def start(preview: Preview, asked: Asked) -> Json:
    preview.open(examples.start(preview.folder, asked.one_of("example", {it: it for it in examples.OFFERED})))
    return {}


@_action
def choose(preview: Preview, asked: Asked) -> Json:
    preview.open(asked.one_of("project", {it: preview.folder.path / it for it in preview.folder.projects()}))
    return {}


# The text and its report


@_action
def news(preview: Preview, asked: Asked) -> Json:
    state = preview.after(asked.text("turn"), _PATIENCE)
    return {
        "turn": state.turn,
        "project": _name(preview),
        "title": state.title,
        "isBusy": state.is_busy,
        "isExact": state.is_exact,
        "report": state.key and f"/report/{state.key}",
        "versions": {name: stored.version for name, stored in state.files.items()},
        "notices": [
            notice.shown(preview.folder) | {"isMendable": _mend(preview, state, notice) is not None}
            for notice in state.notices[:_MOST_NOTICES]
        ],
    }


@_action
def changes(preview: Preview, asked: Asked) -> Json:
    """Gives what turns the report that is shown into the wanted one, or nothing if it must be loaded anew."""
    state = preview.state
    pages = {f"/report/{key}": page for key, page in {**state.earlier, state.key: state.page}.items()}
    shown, wanted = pages.get(asked.text("shown")), pages.get(asked.text("wanted"))
    return {"changes": wanted.changes_from(shown) if shown and wanted else None}


@_action
def read(preview: Preview, asked: Asked) -> Json:
    stored = Stored.at(preview.folder.file(asked.text("file"), TEXTS))
    return {"text": stored.text, "version": stored.version}


@_action
def save(preview: Preview, asked: Asked) -> Json:
    stored = texts.save(preview.folder, asked.text("file"), asked.text("text"), asked.text("version"))
    preview.wake()
    return {"version": stored.version}


@_action
def settle(preview: Preview, asked: Asked) -> Json:
    name, text = asked.text("file"), asked.text("text")
    stored, copy = texts.settle(preview.folder, name, text, keeps_mine=asked.flag("keepsMine"))
    preview.wake()
    return {"text": stored.text, "version": stored.version, "copy": copy}


@_action
def mend(preview: Preview, asked: Asked) -> Json:
    state, index = preview.state, asked.number("notice")
    is_current = asked.text("turn") == state.turn and 0 <= index < len(state.notices)
    if not (is_current and (change := _mend(preview, state, state.notices[index]))):
        raise _changed_meanwhile()
    return change


def _mend(preview: Preview, state: State, notice: Notice) -> Json | None:
    name = notice.file_in(preview.folder)
    if not (state.is_exact and name and name in state.files):
        return None
    before = state.files[name].text
    after = mended(before, notice.diagnostic)
    return None if after is None else {"file": name, "before": before, "after": after}


@_action
def download(preview: Preview, asked: Asked) -> bytes:
    """Builds anew, and only from the versions that the editor shows."""
    project, file_format = _project(preview), asked.one_of("format", {"docx": "docx", "pdf": "pdf"})
    versions = {preview.folder.file(name, TEXTS): it for name, it in asked.texts("versions").items()}

    def require_those_versions() -> None:
        if any(Stored.at(path).version != version for path, version in versions.items()):
            raise _changed_meanwhile()

    with preview.building:
        require_those_versions()
        report = build(project, confined=preview.is_confined)
        require_those_versions()
        try:
            return report.render(file_format)
        except ProjectError:
            raise
        except Exception as error:  # an engine has failures of its own, and many kinds
            message = msg(
                "The file could not be made: {cause}", cause=str(error)[:400] or type(error).__name__
            )
            raise Refused(message) from None


def _changed_meanwhile() -> Refused:
    return Refused(msg("The text has just changed. Please try again."), HTTPStatus.CONFLICT)


# Adding a section


@_action
def methods(preview: Preview, asked: Asked) -> Json:
    return {"topics": forms.topics(_outline(preview))}


@_action
def form(preview: Preview, asked: Asked) -> Json:
    outline = _outline(preview)
    place = outline.place(asked.text("place", ""))
    places = [
        {"value": key, "label": translated(it.label), "group": it.within.title, "isChosen": it == place}
        for key, it in outline.places.items()
    ]
    method = _method(outline, asked)
    lacking: dict[str, str] = {}
    with suppress(Refused):  # adding it will say why
        lacking = _lacking(preview, outline, method, place, _added(preview, outline, method, place, "", {}))
    return forms.form(method, place.within, outline, preview.folder, lacking) | {"places": places}


@_action
def section(preview: Preview, asked: Asked) -> Json:
    outline = _outline(preview)
    method, place = _method(outline, asked), asked.one_of("place", outline.places)
    title = " ".join("".join(it if it.isprintable() else " " for it in asked.text("title")).split())
    inputs = answers.inputs(method, asked.texts("values"), asked.texts("units"))
    change = _added(preview, outline, method, place, title, inputs)
    if asked.flag("tries") and (lacking := _lacking(preview, outline, method, place, change)):
        message = msg(
            "This cannot be calculated yet. Mend what is marked, or press again to add it as it is."
        )
        if cause := lacking.pop("", ""):
            message = msg(
                "This cannot be calculated yet: {cause}. Press the button again to add it as it is.",
                cause=cause,
            )
        raise Refused(message, fields=lacking, isLacking=True)
    return change


def _lacking(
    preview: Preview, outline: Outline, method: Method, place: Place, change: Json
) -> dict[str, str]:
    if method.cost:  # too slow to try
        return {}
    access = opened(_project(preview), preview.is_confined)
    errors = trying.errors_of(outline.free_id(method.name), access, place.within.file, change["after"])
    return trying.by_input(errors, method.inputs)


def _added(
    preview: Preview, outline: Outline, method: Method, place: Place, title: str, inputs: dict[str, Plain]
) -> Json:
    fields: dict[str, Plain] = {
        "id": outline.free_id(method.name),
        "title": title or forms.heading(method)["title"],
        "method": method.name,
        **inputs,
    }
    return _changed(preview, place.within, [((*place.within.route, "sections", place.index), fields)])


def _method(outline: Outline, asked: Asked) -> Method:
    if not (method := outline.method(asked.text("method"))):
        raise malformed()
    return method


def _changed(preview: Preview, part: Part, changes: Iterable[tuple[editing.Route, Plain | None]]) -> Json:
    """A change to None takes its key out."""
    if not (name := preview.folder.name_of(part.file, YAML)):
        raise Refused(msg("The workbench changes only a project's own files, inside its folder."))
    after = before = Stored.at(part.file).text
    for route, value in changes:
        after = editing.remove(after, route) if value is None else editing.put(after, route, value)
    return {"file": name, "before": before, "after": after}


# Bringing in a table


@_action
def table(preview: Preview, asked: Asked) -> Json:
    return Import.of(asked, _outline(preview), preview.folder).shown()


@_action
def store(preview: Preview, asked: Asked) -> Json:
    """Stores a table that reads well. Gives the change that names it, or else the form that is to."""
    outline = _outline(preview)
    coming = Import.of(asked, outline, preview.folder)
    target = asked.one_of("target", coming.targets)
    if coming.reading.error:
        raise Refused(coming.reading.error.message)
    coming.require_the_water_table()
    with preview.folder.writing:
        path = coming.path()
        if target.part:
            answer = {
                "change": _changed(preview, target.part, coming.changes(target.part, target.under, path))
            }
        else:
            answer = {"form": coming.filled_in(path)}
        if not path.exists():
            preview.folder.write({path: coming.upload.content})
    return {"stored": path.name, **answer}
