"""A sounding reduced to cone resistance and friction, for the methods that rest on one."""

from __future__ import annotations

from bisect import bisect_left
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from geodoc.algebra.equation import Equation, equation
from geodoc.algebra.evaluate import compiled
from geodoc.calc.catalogue import CATALOGUE, quantities
from geodoc.calc.declarations import DataFile, Number
from geodoc.calc.file_doubts import warn_of_remarks
from geodoc.calc.sheet import Sheet
from geodoc.calc.soil import SAME_DEPTH
from geodoc.fielddata import sondir
from geodoc.fielddata.sondir import SondirFile
from geodoc.fielddata.table import Reading
from geodoc.language import msg
from geodoc.methods._shared import logs

CONE = equation("q_c = first*A_piston/A_cone")
SLEEVE = equation("f_s = (second - first)*A_piston/A_sleeve", form="manometer")
INTERVAL = equation("Delta_z = z - z_above")
RUNNING_TOTAL = equation("JHP = JHP_above + f_s*Delta_z")
SLEEVE_FROM_TOTAL = equation("f_s = (JHP - JHP_above)/Delta_z", form="from_total")
RATIO = equation("FR = f_s/q_c")

INPUTS: dict[str, Number | DataFile] = {
    "sondir": DataFile("file of the sounding", sondir.LAYOUT),
    **quantities("A_piston", "A_cone", "A_sleeve"),
}
OF_A_ROW = {"z": logs.DEPTH, **quantities("z_above", "Delta_z", "q_c", "f_s", "JHP", "JHP_above", "FR")}
AVERAGED = {
    "z": logs.DEPTH,
    "q_c@i": CATALOGUE["q_c"].reworded("cone resistance of each reading", "tahanan konus pada tiap bacaan"),
}


@dataclass(slots=True)
class Point:
    read: dict[str, Reading]  # what the file has at this depth
    found: dict[str, float]  # those numbers, and what follows from them

    def __getitem__(self, name: str) -> float:
        return self.found[name]


@dataclass(eq=False)
class Sounding:
    file: SondirFile
    points: list[Point]
    formulas: list[Equation]  # that reduce a row, in order
    areas: dict[str, float]

    @property
    def cone(self) -> list[Point]:
        return [point for point in self.points if "q_c" in point.found]

    @property
    def friction(self) -> list[Point]:
        return [point for point in self.points if "JHP" in point.found]

    @property
    def start(self) -> float:
        """Gives the depth from which friction counts."""
        return _start(self.file, is_summed=True)

    def cone_around(self, depth: float) -> list[Point]:
        """Gives the reading of the cone at a depth, or those on either side of it."""
        points = self.cone
        index = bisect_left(points, depth - SAME_DEPTH, key=lambda point: point["z"])
        is_exact = index < len(points) and points[index]["z"] < depth + SAME_DEPTH
        return points[index if is_exact else max(index - 1, 0) : index + 1]

    def around(self, depth: float) -> list[Point]:
        """Gives the reading of JHP at a depth, or the two on either side of it."""
        points = self.friction
        index = bisect_left(points, depth - SAME_DEPTH, key=lambda point: point["z"])
        if index == len(points):  # friction ended with the sleeve's last reading
            return points[-1:]
        point = points[index]
        if point["z"] < depth + SAME_DEPTH:
            return [point]
        top = max(point.found.get("z_above", 0.0), 0.0)
        above = Point({}, {"z": top, "JHP": point.found.get("JHP_above", 0.0)})
        return [above, point] if top < depth - SAME_DEPTH else [above]


def load(sheet: Sheet, *, with_friction: bool = True) -> Sounding:
    """Reduces the sounding, once for all the cases that share the file and the instrument."""
    table = sheet.file("sondir")
    file = table.once("file", lambda: SondirFile(table))
    # Where a file has its own reduction too, to name the sleeve asks for ours.
    from_gauges = file.has_manometer and (not file.has_friction or sheet.has("A_sleeve"))
    formulas = [CONE] if file.has_manometer or file.cone_role == "first" else []
    if file.cone_role == "first" and table.has("q_c") and file.has_friction and not from_gauges:
        formulas = []
    if with_friction and from_gauges:
        formulas += [SLEEVE, INTERVAL, RUNNING_TOTAL, RATIO]
    elif with_friction and file.has_friction:
        lacking = [formula for formula in (SLEEVE_FROM_TOTAL, RUNNING_TOTAL) if not table.has(formula.name)]
        formulas += [INTERVAL, *lacking, RATIO]
    areas = {name: sheet[name] for formula in formulas for name in formula.operands if name in INPUTS}
    sounding = table.once((*formulas, *areas.values()), lambda: _reduce(file, formulas, areas))
    sheet.scope.files_read[table] = max(formulas, sheet.scope.files_read[table], key=len)
    warn_of_remarks(sheet, table)
    return sounding


def row_sheet(sheet: Sheet, point: Point, *names: str) -> Sheet:
    """Gives those of a point's values, on a sheet of their own."""
    row = sheet.row()
    for name in filter(point.found.__contains__, names):
        logs.put(row, name, point.read.get(name) or point[name], OF_A_ROW.get(name))
    return row


def mean_cone_resistance(sheet: Sheet, sounding: Sounding, top: str, bottom: str, name: str) -> None:
    points = sounding.cone
    if sheet[bottom] > points[-1]["z"] + SAME_DEPTH:
        end, reach = points[-1]["z"], sheet.value(bottom).printed
        message = msg(
            "the sounding ends at {end:g} m, above the {reach} that the mean should reach",
            end=end,
            reach=reach,
        )
        sheet.warn("short_sounding", message)
    within = [point for point in points if logs.is_between(point["z"], sheet[top], sheet[bottom])]
    if not within:
        upper, lower = (sheet.value(name).printed for name in (top, bottom))
        message = msg("the sounding has no reading between {top} and {bottom}", top=upper, bottom=lower)
        raise sheet.refusal("sondir", message)
    logs.average(sheet, "q_c", name, within, lambda point: row_sheet(sheet, point, "z", "q_c"))


def _reduce(file: SondirFile, formulas: list[Equation], areas: dict[str, float]) -> Sounding:
    """Reduces every row by the very equations that the report works for one."""
    table, computed = file.table, {formula.name for formula in formulas}
    roles = {"first": file.cone_role} if CONE in formulas else {"q_c": "q_c"}
    if SLEEVE in formulas:
        roles["second"] = "second"
    if INTERVAL in formulas:
        roles |= {name: name for name in ("f_s", "JHP") if name not in computed}
    columns = {name: file.column(role) for name, role in roles.items()}
    functions = [(formula, compiled(formula.expression, formula.operands)) for formula in formulas]

    points, above = [], {"z_above": _start(file, is_summed=RUNNING_TOTAL in formulas), "JHP_above": 0.0}
    for row, depth in file.depth_readings.items():
        read = {"z": depth} | {name: reading for name, column in columns.items() if (reading := column[row])}
        found = above | {name: reading.number for name, reading in read.items()}
        _require_sense(file, row, read, found)
        for formula, function in functions:
            operands = [areas.get(name, found.get(name)) for name in formula.operands]
            divisor = {RATIO: "q_c", SLEEVE_FROM_TOTAL: "Delta_z"}.get(formula)
            if None not in operands and (divisor is None or found[divisor] > 0):
                found[formula.name] = function([number or 0.0 for number in operands])
        points.append(Point(read, found))
        # A row without friction adds none. A total that is read, though, spans the gap above it.
        if "JHP" in found or RUNNING_TOTAL in formulas:
            above = {"z_above": depth.number, "JHP_above": found.get("JHP", above["JHP_above"])}
    sounding = Sounding(file, points, formulas, areas)
    if SLEEVE in formulas and table.has("JHP") and sounding.friction:
        _compare_totals(sounding)
    return sounding


def _start(file: SondirFile, *, is_summed: bool) -> float:
    """Gives where the first reading's interval starts: at the surface, unless the hole was drilled first."""
    rows, depths = list(file.depths), list(file.depths.values())
    dug = file.table.grid.dug if is_summed else 0.0
    if len(depths) < 3:
        return dug
    usual = median(below - above for above, below in pairwise(depths))
    long = [
        row
        for row, (above, below) in zip(rows[1:], pairwise(depths), strict=True)
        if below - above > 1.6 * usual
    ]
    file.table.remark("uneven", long)
    if is_summed and depths[0] - dug > 1.6 * usual:
        file.table.remark("predrilled", rows[:1])
        return depths[0] - usual
    return dug


def _require_sense(file: SondirFile, row: int, read: dict[str, Reading], found: dict[str, float]) -> None:
    if "first" in read and "second" in read and found["second"] < found["first"]:
        first, second = (read[name].said for name in ("first", "second"))
        message = msg(
            "the second reading, {second}, is less than the first, {first}", second=second, first=first
        )
        hint = msg("the second is of the cone and the sleeve together")
        raise file.table.refusal(row, "second", message, hint)
    if "JHP" in read and found["JHP"] < found["JHP_above"]:
        message = msg("JHP falls to {total}, but a running total cannot fall", total=read["JHP"].said)
        raise file.table.refusal(row, "JHP", message)


def _compare_totals(sounding: Sounding) -> None:
    """A lab's own total that differs from ours betrays another sleeve, or a slip."""
    table, last = sounding.file.table, sounding.friction[-1]
    row = next(row for row, depth in sounding.file.depths.items() if depth == last["z"])
    theirs = table.read("JHP", default_unit="kg/cm")[row]
    if theirs and abs(theirs.number - last["JHP"]) > 0.02 * last["JHP"]:
        table.remark("other_total", [row])
