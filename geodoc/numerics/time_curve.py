"""The dial readings of one load step against time, and the lines that one would draw on them with a ruler."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from geodoc.diagnostics import Fault
from geodoc.language import msg

Array = NDArray[np.float64]

TAYLOR_RATIO = 1.15

_BY_HAND = 40  # readings; a logger's many are averaged in bins of log time, which also quiets its noise
_BIN = 0.05  # log cycles
_TANGENT_REACH = 0.15  # log cycles to either side
_SAMPLES = 2000

# Times as multiples of one another, from Terzaghi's theory.
_PARABOLA_END = 0.34, 0.42  # of t90: U = 60 %, or for want of readings 67 %
_FIRST_PAIR = 0.37  # of t50, so that 4·t1 is still on the parabola
_SECONDARY_START = 10, 6.5  # of t50: U = 99,4 %, or for want of readings 96,6 %


class NoConstruction(Fault):
    """The readings do not allow it. The message says why."""


@dataclass(frozen=True)
class Line:
    """A straight line, against log t or √t."""

    slope: float
    intercept: float

    @classmethod
    def through(cls, x: Array, y: Array) -> Line:
        slope, intercept = np.polyfit(x, y, 1)
        return cls(float(slope), float(intercept))

    def at(self, x: float) -> float:
        return self.intercept + self.slope * x

    def meets(self, other: Line) -> float:
        return (other.intercept - self.intercept) / (self.slope - other.slope)


class TimeCurve:
    """A smooth curve through the readings after time zero. The dial may rise or fall."""

    def __init__(self, times: Sequence[float], readings: Sequence[float]) -> None:
        from scipy.interpolate import PchipInterpolator  # slow to import

        if len(times) < 6:
            raise NoConstruction(msg("there are only {count} readings after time zero", count=len(times)))
        x, y = np.log10(times), np.array(readings)
        self.first, self.last = times[0], times[-1]
        if len(times) > _BY_HAND:
            _, bins, counts = np.unique(np.floor(x / _BIN), return_inverse=True, return_counts=True)
            x, y = np.bincount(bins, x) / counts, np.bincount(bins, y) / counts
        if len(x) < 6 or len(set(readings)) < 6:
            raise NoConstruction(msg("the dial hardly moves between the first reading and the last"))
        self._x, self._y, self._times = x, y, 10**x
        self._sign = float(np.sign(y[-1] - y[0]))
        onward = self._sign * y
        if (np.maximum.accumulate(onward) - onward).max() >= 0.1 * (onward[-1] - onward[0]):
            raise NoConstruction(msg("the dial goes back by over a tenth of its whole movement"))
        self._smooth = PchipInterpolator(x, y)
        self._grid = np.linspace(x[0], x[-1], _SAMPLES)
        self._fine: Array = self._smooth(self._grid)

    def at(self, time: float) -> float:
        if not self.first * (1 - 1e-9) <= time <= self.last * (1 + 1e-9):
            raise NoConstruction(msg("a time that is picked lies outside the readings"))
        return float(self._smooth(np.clip(np.log10(time), self._x[0], self._x[-1])))

    def time_at(self, reading: float) -> float:
        time = self._last_crossing(reading - self._fine)
        if time is None:
            raise NoConstruction(msg("half of the consolidation is not within the readings"))
        return time

    def points(self) -> list[tuple[float, float]]:
        """Gives enough (time, reading) to draw it by."""
        return list(zip((10 ** self._grid[::8]).tolist(), self._fine[::8].tolist(), strict=True))

    # Against log t

    @cached_property
    def steepest(self) -> float:
        reach = 2 * _TANGENT_REACH  # wider than the tangent, for noise not to decide
        inner = self._grid[(self._grid >= self._x[0] + reach) & (self._grid <= self._x[-1] - reach)]
        drops = self._sign * (self._smooth(inner + reach) - self._smooth(inner - reach))
        place = int(np.argmax(drops)) if len(inner) else 0
        if place == len(inner) - 1:
            raise NoConstruction(msg("the curve has not flattened: the test stopped too early"))
        if place == 0:
            raise NoConstruction(msg("the curve is steepest at its start: the first readings came too late"))
        return float(10 ** inner[place])

    def tangent(self, time: float) -> Line:
        self.at(time)
        x = np.clip(np.log10(time) + np.linspace(-1, 1, 21) * _TANGENT_REACH, self._x[0], self._x[-1])
        return Line.through(x, self._smooth(x))

    def secondary(self, start: float) -> Line:
        """Fits a line through the readings from `start` on."""
        later = self._times >= start * (1 - 1e-9)
        if later.sum() < 2:
            raise NoConstruction(msg("the secondary line needs two readings"))
        return Line.through(self._x[later], self._y[later])

    def end_of_primary(self, tangent: Line, secondary: Line) -> tuple[float, float]:
        """Gives the time and the reading at which the two lines meet."""
        if self._sign * secondary.slope > 0.6 * self._sign * tangent.slope:
            raise NoConstruction(msg("the curve does not flatten enough to part primary from secondary"))
        x = tangent.meets(secondary)
        if not self._x[0] < x < self._x[-1]:
            raise NoConstruction(msg("the tangent and the secondary line do not meet within the readings"))
        return 10**x, tangent.at(x)

    @cached_property
    def first_of_pair(self) -> float:
        """Gives the latest reading that can be t1."""
        early = self._times[self._times <= _FIRST_PAIR * self._rough_half_time]
        if not len(early):
            raise NoConstruction(msg("no reading is early enough to correct the zero by"))
        return float(early[-1])

    @cached_property
    def secondary_start(self) -> float:
        for multiple in _SECONDARY_START:
            later = self._times[self._times >= multiple * self._rough_half_time]
            if len(later) > 1 and later[-1] > 1.45 * later[0]:
                return float(later[0])
        raise NoConstruction(msg("there is no secondary line yet: the test stopped too early"))

    @cached_property
    def _rough_half_time(self) -> float:
        """Gives a first pass of the construction, by which to place the picks of the second."""
        start = max(self.steepest / 6, self.first)
        zero = 2 * self.at(start) - self.at(min(4 * start, self.last))
        return self.time_at((zero + self.at(min(4 * self.steepest, self.last))) / 2)

    # Against √t

    def straight(self, end: float, zero: float | None = None) -> Line:
        """Fits a line to the readings up to `end`, less the first few, which the loading itself disturbs."""
        self.at(end)
        part = self._straight_part(end)
        if part.stop - part.start < 2:
            raise NoConstruction(msg("the straight part needs two readings"))
        x, y = np.sqrt(self._times[part]), self._y[part]
        return Line.through(x, y) if zero is None else Line(float(x @ (y - zero) / (x @ x)), zero)

    def time_at_ninety(self, straight: Line) -> float:
        flatter = straight.intercept + straight.slope / TAYLOR_RATIO * 10 ** (self._grid / 2)
        time = self._last_crossing(self._fine - flatter)
        if time is None or self._sign * straight.slope <= 0:
            raise NoConstruction(msg("the curve does not reach 90 %: the test stopped too early"))
        return time

    @cached_property
    def straight_end(self) -> float:
        """Gives the latest reading that, by the very t90 which it leads to, is still on the parabola."""
        for share in _PARABOLA_END:
            for end in map(float, self._times[:1:-1]):
                try:
                    line = self.straight(end)
                    ninety = self.time_at_ninety(line)
                except NoConstruction:
                    continue
                if end <= share * ninety and self._is_convincing(line, end, ninety):
                    return end
        half = self.at(np.sqrt(self.first * self.last))
        if abs(self._y[-1] - half) > 2 * abs(half - self._y[0]):
            raise NoConstruction(msg("the curve does not reach 90 %: the test stopped too early"))
        raise NoConstruction(msg("there are not three readings on a straight part before 60 %"))

    def _straight_part(self, end: float) -> slice:
        stop = int(np.searchsorted(self._times, end * (1 + 1e-9)))
        return slice(max(min(int(np.searchsorted(self._times, end / 40)), stop - 4), 0), stop)

    def _is_convincing(self, line: Line, end: float, ninety: float) -> bool:
        """Noise can tilt a short line until any curve seems to cross it. A true one bends away there."""
        part = self._straight_part(end)
        scatter = np.abs(self._y[part] - line.intercept - line.slope * np.sqrt(self._times[part])).max()
        before, after = 0.7 * ninety, min(2 * ninety, self.last)
        slope = (self.at(after) - self.at(before)) / (np.sqrt(after) - np.sqrt(before))
        primary, whole = (abs(self.at(time) - line.intercept) for time in (ninety, self.last))
        is_straight = scatter < 0.025 * primary and end > 0.1 * ninety
        lately = abs(self.at(self.last) - self.at(max(self.last / 4, ninety)))
        is_over = slope / line.slope < 0.62 and primary > 0.2 * whole and lately < 0.45 * primary
        return bool(is_straight and is_over)

    def _last_crossing(self, lead: Array) -> float | None:
        """Gives the time after which `lead`, taken in the direction of compression, stays below zero."""
        ahead = np.flatnonzero(self._sign * lead >= 0)
        if not len(ahead) or ahead[-1] == len(lead) - 1:
            return None
        index = ahead[-1]
        share = lead[index] / (lead[index] - lead[index + 1])
        return float(10 ** (self._grid[index] + share * (self._grid[1] - self._grid[0])))
