"""A table on its way into the project: what the user says that it is, and where it is to be used."""

from __future__ import annotations

from base64 import b64decode
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from geodoc.calc.declarations import DataFile, Declared, about
from geodoc.diagnostics import Fault, ProjectError
from geodoc.fielddata import oedometer
from geodoc.fielddata.grid import Grid
from geodoc.fielddata.water_table import StatedWaterTable, stated_water_tables
from geodoc.language import Message, joined, msg, translated
from geodoc.project.tree import Entry, Scalar
from geodoc.quantities.numbers import NumberReader
from geodoc.workbench import answers, table_reading, turning
from geodoc.workbench.asking import Asked, Json, Refused, malformed
from geodoc.workbench.editing import Route
from geodoc.workbench.folder import TABLES, Folder, plain_name
from geodoc.workbench.forms import USUAL_UNITS, seen_from
from geodoc.workbench.outline import Outline, Part
from geodoc.workbench.table_kinds import KINDS, Kind, case_roles, layer_roles
from geodoc.workbench.table_reading import Reading, Upload
from geodoc.workbench.writing import Plain, flow

NEW_SECTION = "new"

_OPTIONS = ("decimal", "gaps", "missing", "first_row", "last_row")
_COMPANION_UNITS = {"water_table": "m", "division": "mm"}
_MOST_SHEETS_TRIED = 8


@dataclass(frozen=True)
class Target:
    label: Message
    part: Part | None = None  # None for a section that is yet to be added
    under: tuple[str, ...] = ()  # the keys from the part down to the mapping that names the file


@dataclass(frozen=True)
class Import:
    outline: Outline
    folder: Folder
    upload: Upload
    asked: Asked
    kind_name: str
    sheet: str
    turned_from: tuple[Upload, Grid] | None = None  # where the layers stood side by side

    @classmethod
    def of(cls, asked: Asked, outline: Outline, folder: Folder) -> Import:
        """Guesses the kind and the sheet where the user has not chosen them."""
        upload, kind, sheet = _upload(asked), asked.text("kind", ""), asked.text("sheet", "")
        if kind and kind not in KINDS:
            raise malformed()
        sheets = [sheet] if sheet else sheets_of(upload)[:_MOST_SHEETS_TRIED] or [""]
        tried = [
            cls(outline, folder, upload, asked, name, it)
            for it in sheets
            for name in ([kind] if kind else KINDS)
        ]
        tried += [turned for it in tried if (turned := it._turned())]
        best = max(tried, key=lambda it: it.reading.merit)
        # One column tells nothing: "Kedalaman" could as well be a footing's depth in a table of cases.
        return best if kind or best.reading.merit[0] > 1 else replace(best, kind_name="layers")

    def _turned(self) -> Import | None:
        if self.kind is KINDS["layers"] and self.reading.error:
            with suppress(ProjectError):
                for grid in self.upload.grids(self.sheet):
                    if upload := turning.turned(self.upload, grid):
                        return replace(self, upload=upload, sheet="", turned_from=(self.upload, grid))
        return None

    @property
    def kind(self) -> Kind:
        return KINDS[self.kind_name]

    @cached_property
    def targets(self) -> dict[str, Target]:
        outline, kind = self.outline, self.kind
        if kind.test:
            found = [
                Target(msg("In place of the file in “{title}”", title=part.title), part, ("given",))
                for part in outline.parts
                if kind.key in part.fields.under("given") and self._is_read_so_within(part)
            ]
            found.append(Target(msg("In a new section")))
        elif kind is KINDS["layers"]:
            found = [
                Target(msg("In place of the layers in “{title}”", title=part.title), part, ("soil",))
                for part in outline.parts
                if "soil" in part.fields
            ]
            if "soil" not in outline.root.fields:
                found.append(Target(msg("As the soil of the whole project"), outline.root, ("soil",)))
        else:
            found = [
                Target(msg("As the cases of “{title}”", title=part.title), part)
                for part in reversed(outline.parts)
                if part.methods
            ]
        return {outline.key(it.part) if it.part else NEW_SECTION: it for it in found}

    def _is_read_so_within(self, part: Part) -> bool:
        """Tells the `readings` of an oedometer from those of a load test."""
        declared = (self._inputs_of(inner).get(self.kind.key) for inner in part.walk())
        return any(
            isinstance(it, DataFile) and self.kind.test and it.layout is self.kind.test.layout
            for it in declared
        )

    def _inputs_of(self, part: Part) -> dict[str, Declared]:
        methods = filter(None, map(self.outline.method, part.methods))
        return {name: declared for method in methods for name, declared in method.declared.items()}

    @property
    def target_key(self) -> str:
        chosen = self.asked.text("target", "")
        return chosen if chosen in self.targets else next(iter(self.targets), "")

    @cached_property
    def _case_inputs(self) -> dict[str, Declared]:
        target = self.targets.get(self.target_key) if self.kind is KINDS["cases"] else None
        return self._inputs_of(target.part) if target and target.part else {}

    def said(self, file: str) -> Plain:
        """Gives what the project will say of the file: its name alone, if that is enough."""
        options = self.asked.texts("options")
        keys: dict[str, Plain] = {
            "sheet": self.sheet,
            "columns": dict(self.asked.texts("columns")),
            "units": dict(self.asked.texts("units")),
            "skip": list(self.asked.texts("skip").values()),
            **{key: options.get(key, "") for key in _OPTIONS},
        }
        keys = {key: value for key, value in keys.items() if value}
        return {"file": file, **keys} if keys else file

    @cached_property
    def companion(self) -> str:
        """Gives the water table or the dial's division: as the user typed it, or as the header has it."""
        name = self.kind.companion
        typed = "" if self._is_dry else self.asked.text("companion", "").strip()
        if name and typed:
            try:
                return answers.number(name, self.kind.companion_declared, typed, _COMPANION_UNITS[name])
            except Fault as fault:
                raise Refused(joined([fault.message, *fault.hints], "; ")) from None
        table = self._read(None).table if name == "division" else None
        return str((table and oedometer.stated_division(table)) or "")

    @property
    def _is_dry(self) -> bool:
        return self.kind is KINDS["layers"] and self.asked.flag("isDry")

    def require_the_water_table(self) -> None:
        """An empty box must mean neither dry soil, nor the water table of the example that was there."""
        if self.kind is KINDS["layers"] and not (self.companion or self._is_dry):
            message = msg("Give the depth of the water table, or tick “No water table”.")
            raise Refused(message, isAboutWater=True)

    @cached_property
    def _stated_water(self) -> list[StatedWaterTable]:
        if self.turned_from:
            return stated_water_tables(self.turned_from[1])
        table = self.reading.table
        return stated_water_tables(table.grid) if table and self.kind is KINDS["layers"] else []

    @cached_property
    def reading(self) -> Reading:
        division = None
        if self.kind.companion == "division" and self.companion:
            with suppress(Fault):  # it may be another section's result
                division = NumberReader(declared=".").read(self.companion).number
        return self._read(division)

    def _read(self, division: float | None) -> Reading:
        return table_reading.read(
            self.upload, self.said(self.upload.name), self.kind, self._case_inputs, division
        )

    def shown(self) -> Json:
        kind = self.kind
        if kind.test:
            roles = kind.test.roles
        else:
            roles = layer_roles() if kind is KINDS["layers"] else case_roles(self._case_inputs)
        companion = kind.companion and {
            "meaning": translated(about(kind.companion_declared)),
            "unit": _COMPANION_UNITS[kind.companion],
            "isWater": kind is KINDS["layers"],
            "offered": self._stated_water[0].depth.removesuffix(" m") if len(self._stated_water) == 1 else "",
        }
        sheets = sheets_of(self.turned_from[0] if self.turned_from else self.upload)
        return table_reading.shown(self.reading, self.upload, self.sheet) | {
            "kinds": [{"value": name, "label": translated(it.title)} for name, it in KINDS.items()],
            "kind": self.kind_name,
            "sheets": sheets,
            "sheet": self.turned_from[1].sheet if self.turned_from and sheets else self.sheet,
            "targets": [{"value": key, "label": translated(it.label)} for key, it in self.targets.items()],
            "target": self.target_key,
            "roles": [{"value": name, "label": translated(meaning)} for name, meaning in roles.items()],
            "units": USUAL_UNITS,
            "companion": companion,
            "cautions": [translated(it) for it in self._cautions()],
        }

    def _cautions(self) -> list[Message]:
        """Tells what the project says already beside the table, lest an example's number pass for data."""
        target, table = self.targets.get(self.target_key), self.reading.table
        if target is None:
            return [msg("Cases belong to a section with a method. Add such a section first.")]
        if target.part is None:
            return []
        part = target.part
        found = [
            msg("Row {row} of the sheet states a water table: “{words}”.", row=it.row, words=it.words)
            for it in self._stated_water
        ]
        beside: dict[str, Entry] = part.fields.under(*target.under) if target.under else {}
        if self.kind is KINDS["layers"]:
            found += _water_cautions(part)
            if self.turned_from:
                found.append(
                    msg(
                        "The layers stood side by side. The table is turned, and is stored so, as {file}.",
                        file=self.upload.name,
                    )
                )
        elif (entry := beside.get(self.kind.companion)) and not self.companion:
            found.append(
                msg(
                    "The project keeps its {meaning} of {value}. If yours is another, type it above.",
                    meaning=about(self.kind.companion_declared),
                    value=entry.value.scalar().text,
                )
            )
        if self.kind is KINDS["cases"] and table:
            found += [
                msg("This section also has {name} under `sweep`. Delete that line afterwards.", name=name)
                for name in part.fields.under("sweep")
                if table.has(name)
            ]
        return found

    def path(self) -> Path:
        """Gives where the file will be stored."""
        return self.folder.free_name(self.folder.file(self.upload.name, TABLES), self.upload.content)

    def changes(self, part: Part, under: Route, path: Path) -> list[tuple[Route, Plain | None]]:
        values: dict[str, Plain | None] = {**self._values(part, path)}
        if self._is_dry and "water_table" in part.fields.under("soil"):
            values["water_table"] = None
        return [((*part.route, *under, key), value) for key, value in values.items()]

    def filled_in(self, path: Path) -> Json:
        """Gives the form of the method that reports a field test, as far as the table fills it in."""
        assert self.kind.test
        values = self._values(self.outline.place("").within, path)
        return {"method": self.kind.test.method, "values": {key: flow(it) for key, it in values.items()}}

    def _values(self, part: Part, path: Path) -> dict[str, Plain]:
        beside = {self.kind.companion: self.companion} if self.companion else {}
        return {**beside, self.kind.key: self.said(seen_from(part.file, path))}


def _water_cautions(part: Part) -> list[Message]:
    found, entry = [], part.fields.under("soil").get("water_table")
    if entry and isinstance(entry.value, Scalar):
        found.append(
            msg(
                "What you say above takes the place of the project's water table of {value}.",
                value=entry.value.text,
            )
        )
    return found + [
        msg("“{title}” has a `water_table` of its own, which stays. Check it afterwards.", title=it.title)
        for it in part.walk()
        if any("water_table" in it.fields.under(key) for key in ("given", "sweep"))
    ]


def sheets_of(upload: Upload) -> list[str]:
    """Names the sheets to choose from, which a file with one table has not."""
    try:
        names = [grid.sheet for grid in upload.grids() if grid.sheet and grid.rows]
    except ProjectError as error:
        raise Refused(joined([error.diagnostics[0].message, *error.diagnostics[0].hints], "; ")) from None
    return names if len(names) > 1 else []


def _upload(asked: Asked) -> Upload:
    name = plain_name(asked.text("name"))
    if Path(name).suffix.lower() not in TABLES:
        raise Refused(msg("{file} is not a table. Choose an Excel, CSV, GEF or AGS file.", file=name))
    try:
        return Upload(name, b64decode(asked.text("content"), validate=True))
    except ValueError:
        raise malformed() from None
