"""Void ratio against log stress, and Casagrande's construction for the preconsolidation pressure."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from geodoc.language import msg
from geodoc.numerics.time_curve import Line, NoConstruction

PLOT_SHAPE = 0.7  # height over width of the readings on the page; an angle is bisected as it is drawn


@dataclass(frozen=True)
class Bisection:
    knee: tuple[float, float]  # stress and void ratio
    tangent: Line
    bisector: Line
    stress: float  # where the bisector meets the virgin line


class CompressionCurve:
    """A smooth curve through the ends of the steps of first loading."""

    def __init__(self, stresses: Sequence[float], void_ratios: Sequence[float]) -> None:
        from scipy.interpolate import PchipInterpolator  # slow to import

        self._x, self._e = np.log10(stresses), np.array(void_ratios)
        self._slopes = np.diff(self._e) / np.diff(self._x)
        self._smooth = PchipInterpolator(self._x, self._e)
        self.scale = float(np.ptp(self._e) / np.ptp(self._x)) / PLOT_SHAPE  # of e, as long as a log cycle

    @property
    def steepest(self) -> int:
        """Gives the point at which the steepest stretch ends."""
        return int(np.argmin(self._slopes)) + 1

    @property
    def is_still_steepening(self) -> bool:
        return len(self._slopes) < 2 or bool(self._slopes[-1] < 1.3 * self._slopes[:-1].min())

    def points(self) -> list[tuple[float, float]]:
        x = np.linspace(self._x[0], self._x[-1], 200)
        return list(zip((10**x).tolist(), self._smooth(x).tolist(), strict=True))

    def knee(self, end: int) -> float:
        """Gives the stress of greatest curvature.

        It seldom falls on a point, so the turns near it are weighed.
        """
        if end < 2 or self._slopes[0] < 0.7 * self._slopes[end - 1]:
            raise NoConstruction(msg("the curve has no flatter part before its steepest"))
        turns = np.maximum(-np.diff(np.arctan(self._slopes[:end] / self.scale)), 0)
        peak = int(np.argmax(turns))
        near = slice(max(peak - 1, 0), peak + 2)
        return float(10 ** np.average(self._x[1:end][near], weights=turns[near]))

    def bisect(self, knee: float, virgin: Line) -> Bisection:
        x = math.log10(knee)
        if not self._x[0] <= x <= self._x[-1]:
            raise NoConstruction(msg("the point of greatest curvature lies outside the readings"))
        e, slope = float(self._smooth(x)), float(self._smooth(x, 1))
        half = self.scale * math.tan(math.atan(slope / self.scale) / 2)
        bisector = Line(half, e - half * x)
        if half <= virgin.slope or not self._x[0] < bisector.meets(virgin) <= self._x[-1]:
            raise NoConstruction(msg("the bisector does not meet the virgin line within the readings"))
        return Bisection((knee, e), Line(slope, e - slope * x), bisector, 10 ** bisector.meets(virgin))
