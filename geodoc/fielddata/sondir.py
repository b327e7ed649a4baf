"""A cone sounding: two manometer readings at each depth, or the cone resistance with its friction."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from geodoc.fielddata.depths import DEPTH, account_for_gaps, read_depths
from geodoc.fielddata.headers import Layout, Role
from geodoc.fielddata.table import FieldTable, Reading, Readings
from geodoc.language import msg
from geodoc.quantities.dimensions import LINE_LOAD, NUMBER, STRESS

_MANOMETER = "kg/cm2"

_FIRST = (
    "manometer 1, manometer I, bacaan 1, bacaan I, pembacaan 1, pembacaan I, bacaan pertama, "
    "first reading, reading 1, bacaan konus, pembacaan konus"
)
_SECOND = (
    "manometer 2, manometer II, bacaan 2, bacaan II, pembacaan 2, pembacaan II, bacaan kedua, "
    "second reading, reading 2, jumlah perlawanan, jumlah hambatan, perlawanan total, total resistance, "
    "konus + gesek, konus + gesekan, konus + geser, konus + selimut, konus + lekat, konus + pelekat, "
    "konus + friksi, konus dan gesek, bacaan konus + gesek, conus + friction, cone + friction, cone + sleeve"
)
_CONE = (
    "perlawanan konus, perlawanan penetrasi konus, tahanan konus, hambatan konus, nilai konus, "
    "tekanan konus, tahanan ujung, konus, conus, cone resistance, tip resistance, cone"
)
_SLEEVE = (
    "hambatan setempat, gesekan lokal, geseran lokal, perlawanan geser lokal, "
    "local friction, sleeve friction, friction resistance, friction, sleeve"
)
_TOTAL = (
    "jumlah hambatan pelekat, jumlah hambatan lekat, geseran total, gesekan total, "
    "total friction, total skin friction, cumulative friction"
)

LAYOUT = Layout(
    msg("sondir table"),
    (
        DEPTH,
        # It is never read, but without a role of its own fs/qc would pass for either.
        Role("FR", NUMBER, "FR Rf fs/qc HS/PK LF/qc", "rasio gesekan, friction ratio"),
        Role("first", STRESS, "PK PPK Cw R1 M1 HK", _FIRST, _MANOMETER),
        Role("second", STRESS, "JP Tw R2 M2 JH qc+fs qc+f C+F", _SECOND, _MANOMETER),
        Role("q_c", STRESS, "qc SCPT_RES", _CONE),
        Role("f_s", STRESS, "fs HS LF SCPT_FRES", _SLEEVE, is_worked_out=True),
        Role("JHP", LINE_LOAD, "JHP JHL Tf", _TOTAL, is_worked_out=True),
    ),
    lambda roles: "first" in roles or "q_c" in roles,
    msg("a depth, with two manometer readings (PK and JP, Cw and Tw, R1 and R2, …) or with qc and fs or JHP"),
    "{z: A, first: B, second: C}",
)

# In kPa. An electric cone drifts a little below zero; no cone bears more than about 100 MPa.
_RANGES = {
    "first": (0, 120_000),
    "second": (0, 200_000),
    "q_c": (-200, 120_000),
    "f_s": (-20, 5000),
    "JHP": (0, 1e5),
}


@dataclass(eq=False)
class SondirFile:
    table: FieldTable

    @property
    def has_manometer(self) -> bool:
        """Beside a second reading, a column called qc is the first."""
        return self.table.has("second")

    @property
    def has_friction(self) -> bool:
        return self.table.has("f_s") or self.table.has("JHP")

    @cached_property
    def cone_role(self) -> str:
        if not self.table.has("first"):
            return "q_c"
        # A lone "Bacaan konus" beside qc is the gauge from which that was worked out.
        is_raw = self.table.header.roles["first"][0].names & {"bacaankonus", "pembacaankonus"}
        return "q_c" if is_raw and self.table.has("q_c") and not self.has_manometer else "first"

    @cached_property
    def depths(self) -> dict[int, float]:
        return {row: depth.number for row, depth in self.depth_readings.items()}

    @cached_property
    def depth_readings(self) -> dict[int, Reading]:
        return read_depths(self.table, self._checked(self.cone_role))

    def column(self, role: str) -> Readings:
        readings = self._checked(role)
        account_for_gaps(self.table, list(self.depths), role, readings)
        return readings

    def _checked(self, role: str) -> Readings:
        is_gauge = role in (self.cone_role, "second") and self.has_manometer
        # One gauge gives both readings, so a unit that is stated for either is that of both.
        shared = is_gauge and (self.table.stated_unit(self.cone_role) or self.table.stated_unit("second"))
        gauge_unit = shared.label if shared else _MANOMETER
        readings = self.table.read(role, default_unit=gauge_unit if is_gauge else None)
        if shared and (column := self.table.columns[role]).unit_from == "default":
            self.table.columns[role] = replace(column, unit_from="neighbour")
        least, most = _RANGES[role]
        for row, reading in readings.items():
            if reading and not least <= reading.number <= most:
                message = msg(
                    "{name} = {reading} {unit} is beyond what a cone can read",
                    name=role,
                    reading=reading.said,
                    unit=reading.unit.label,
                )
                form = self.table.source.with_key("missing", reading.digits.literal)
                hint = msg("check the column's unit; if this stands for no reading, write {form}", form=form)
                raise self.table.refusal(row, role, message, hint)
        return readings
