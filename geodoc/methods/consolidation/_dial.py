"""An oedometer's readings as lengths: where each load step starts and ends, and its curve against time."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from math import log10

from geodoc.calc.declarations import DataFile, Number
from geodoc.calc.file_doubts import warn_of_remarks
from geodoc.calc.sheet import Sheet
from geodoc.fielddata import oedometer
from geodoc.fielddata.oedometer import LoadStep
from geodoc.fielddata.table import FieldTable, Reading
from geodoc.language import msg
from geodoc.methods._shared import logs
from geodoc.methods.consolidation._constructions import DIAL, ELAPSED
from geodoc.numerics.time_curve import TimeCurve
from geodoc.quantities.dimensions import LENGTH
from geodoc.quantities.units import Unit, parse_unit

_MOST_ROWS = 32

INPUTS: dict[str, Number | DataFile] = {
    "readings": DataFile("file of the dial readings", oedometer.LAYOUT),
    "division": Number(
        "size of one division of the dial",
        "nilai satu divisi arloji",
        LENGTH,
        "0 < x <= 1 [mm]",
        usual="0.0001 to 1 mm",
        symbol="d",
        called="divisi",
    ),
}


@dataclass(eq=False)
class Stage:
    read: LoadStep
    points: list[tuple[float, float]]  # time and reading, after time zero
    start: float | None  # unknown if the first step has no reading at time zero
    end: float
    is_loading: bool

    @cached_property
    def curve(self) -> TimeCurve:
        return TimeCurve([time for time, _ in self.points], [reading for _, reading in self.points])


@dataclass(eq=False)
class Test:
    table: FieldTable
    times: dict[int, Reading]
    stages: list[Stage]
    division: float  # 1 where the readings are lengths

    @property
    def rises(self) -> bool:
        """Tells whether the dial's reading grows as the sample is compressed."""
        loading = [stage for stage in self.stages if stage.is_loading and stage.points]
        return sum(s.end - (s.points[0][1] if s.start is None else s.start) for s in loading) > 0

    @property
    def time_unit(self) -> Unit:
        unit = self.table.columns["t"].unit
        return parse_unit("detik") if unit.label == "s" else unit


def load(sheet: Sheet) -> Test:
    table, division = sheet.file("readings"), sheet["division"] if sheet.has("division") else None
    test = table.once(division, lambda: _test(table, division))
    warn_of_remarks(sheet, table)
    return test


def _test(table: FieldTable, division: float | None) -> Test:
    test = Test(table, oedometer.read_times(table), [], division or 1)
    is_reset = False
    for step in oedometer.read_steps(table, division):
        points = [(test.times[row].number, it.number * test.division) for row, it in step.readings.items()]
        before, end = test.stages[-1] if test.stages else None, points[-1][1]
        start = points.pop(0)[1] if points[0][0] == 0 else None
        is_reset |= bool(before and start is not None and start != before.end)
        if before and start is None:
            if is_reset:
                message = msg("this step needs a reading at time zero, since the dial is reset between steps")
                raise table.refusal(min(step.readings), step.role, message)
            start = before.end
        is_loading = not (before and before.read.load and step.load) or (
            step.load.number > before.read.load.number
        )
        test.stages.append(Stage(step, points, start, end, is_loading))
    if is_reset:
        table.remark("reset", table.rows[:1])
    _require_direction(test)
    return test


def _require_direction(test: Test) -> None:
    """A dial that was reset without a reading, or that turned over, would give a wrong void ratio."""
    sign = 1 if test.rises else -1
    for stage in test.stages[1:]:
        if stage.start is None or not stage.points:
            continue
        moves = [sign * (reading - stage.start) for reading in (stage.points[0][1], stage.end)]
        is_reversed = min(moves) < -0.1 * max(map(abs, moves)) if stage.is_loading else moves[1] > 0
        if is_reversed:
            message = (
                msg("the sample swells under more load, at {load}", load=stage.read.load)
                if stage.is_loading
                else msg("the sample is compressed under less load, at {load}", load=stage.read.load)
            )
            hint = msg("if the dial was reset, give its reading at time zero")
            raise test.table.refusal(max(stage.read.readings), stage.read.role, message, hint)


def tabulate(sheet: Sheet, test: Test) -> None:
    """A logger's readings are thinned for the page, evenly in log time."""
    kept = list(test.times)
    if len(kept) > _MOST_ROWS:
        logged = {row: log10(time.number) for row, time in test.times.items() if time.number}
        low, high = min(logged.values()), max(logged.values())
        bins = {int((x - low) / (high - low) * (_MOST_ROWS - 3)): row for row, x in reversed(logged.items())}
        kept = sorted({kept[0], *bins.values(), kept[-1]})
    sheet.put("n_readings", len(test.times))
    rows = sheet.rows["readings"] = [sheet.row() for _ in kept]
    for line, row in zip(kept, rows, strict=True):
        logs.put(row, "t", test.times[line], replace(ELAPSED, unit=test.time_unit))
        for stage in test.stages:
            if reading := stage.read.readings.get(line):
                logs.put(row, stage.read.role, reading.number * test.division, DIAL)
                row.values[stage.read.role].precision = sheet.scope.precision("R_0")
