"""Finds the worst circle: a wide grid first, then several of its hollows narrowed down side by side.

A circle is three numbers: how far along the ground its two ends lie, and how much it sags between them, from
0 (the chord) to 1 (as deep as the base, or a vertical upper end, allows). So toe, face and deep circles are
all of one kind, and a circle that touches the base is no harder to reach than another.

The wide grid cannot see a slide that is small beside the section, so each face, load and outcrop has its own.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from geodoc.numerics.cross_section import HAIR, Array, CrossSection
from geodoc.numerics.slip import slices, small_slides
from geodoc.numerics.slip.arcs import Arcs
from geodoc.numerics.slip.bishop import Bishop
from geodoc.numerics.slip.masses import Masses, on_arc
from geodoc.numerics.slip.narrowing import Clouds, Pace
from geodoc.numerics.slip.slides import Slide, distinct
from geodoc.numerics.slip.spencer import Spencer
from geodoc.numerics.slip.terrain import Limits, Terrain, terrains

_GRID_SLICES, _SLICES = 12, 24
_SAGS = (0.12, 0.3, 0.5, 0.75, 1.0)
_HOLLOWS, _FINALISTS = 8, 3
_ROUNDS, _FINAL_ROUNDS = 7, 13
_PACE = Pace(brood=28, kept=7, memory=0.35)
_MOST_SMALL = 14  # of the grids of faces and loads, the best are narrowed down
_BETTER = 0.002  # by which a later slide must beat an earlier, which may be the same one
_BATCH = 100_000  # slices at a time

Score = Callable[[Masses], Array]  # the least is the worst


def _by_spencer(masses: Masses) -> Array:
    """Gives Spencer's factors, less those far below Bishop's, which on a circle are false roots."""
    factors = Spencer(masses).solutions().factor
    return np.where(factors > 0.85 * Bishop(masses).factors(), factors, np.inf)


def _by_fellenius(masses: Masses) -> Array:
    """Gives Fellenius's factors, held near Bishop's: under water his normal forces turn negative."""
    sums = Bishop(masses)
    return np.maximum(sums.by_fellenius(), 0.7 * sums.factors())


FACTORS: dict[str, Score] = {
    "bishop": lambda masses: Bishop(masses).factors(),
    "fellenius": _by_fellenius,
    "spencer": _by_spencer,
}


@dataclass(frozen=True)
class Circles:
    slides: tuple[Slide, ...]  # the worst of each mechanism, from the worst
    tried: Array  # rows of x, y, radius, left, right, score and 1 if it slides to the right, as drawn


@lru_cache(maxsize=64)
def critical(section: CrossSection, limits: Limits, count: int, by: str) -> Circles:
    if not section.crack:
        return _search(section, limits, count, FACTORS[by])
    *cracked, whole = as_it_may_crack(section, limits, count)
    found = [*(_search(it, limits, count, FACTORS[by]) for it in cracked), critical(whole, limits, count, by)]
    slides = [slide for it in found for slide in it.slides]
    worst = _first_of_the_worst(slides)
    return Circles((*worst, *distinct(slides, besides=worst)), np.vstack([it.tried for it in found]))


def as_it_may_crack(section: CrossSection, limits: Limits, count: int) -> list[CrossSection]:
    """Gives the section with its crack, and without: that may not form, and it hides any shallower slide.

    A crack that is deep beside the slide also takes its driving wedge away, so two lesser depths are added.
    """
    if not section.crack:
        return [section]
    slides, depths = critical(section.uncracked, limits, count, "bishop").slides, [section.crack]
    heights = [it.points[-1][1] - it.points[0][1] for it in slides if it.score < 1.2 * slides[0].score]
    for height in [it for it in heights if section.crack > 0.6 * it > limits.least_depth][:1]:
        depths += [round(share * min(section.crack, height), 2) for share in (0.75, 0.5)]
    return [*(replace(section, crack=depth) for depth in depths), section.uncracked]


@lru_cache(maxsize=64)
def neediest(section: CrossSection, limits: Limits, count: int, level: float, factor: float) -> Slide | None:
    """Gives the circle that takes the most force at a level to reach a factor. Its score is minus that."""

    def lack(masses: Masses) -> Array:
        arcs, bishop = masses.arcs, Bishop(masses)
        assert arcs
        force = (
            (factor * bishop.driving - bishop.resisting(factor)) * arcs.radius / (arcs.y - level + HAIR**2)
        )
        return np.where(np.isnan(arcs.rising_through(0, level, 0)), np.inf, -force)[:, 0]

    found = [_search(it, limits, count, lack).slides for it in as_it_may_crack(section, limits, count)]
    return min((slides[0] for slides in found if slides), key=lambda slide: slide.score, default=None)


def _search(section: CrossSection, limits: Limits, count: int, score: Score) -> Circles:
    searches = [_Search(terrain, count, score) for terrain in terrains(section, limits)]
    found = [slide for search in searches for slide in (*search.wide(), *search.small())]
    worst, tried = _first_of_the_worst(found), np.vstack([search.tried_as_drawn() for search in searches])
    return Circles((*worst, *distinct(found, besides=worst)), tried)


def _first_of_the_worst(slides: list[Slide]) -> list[Slide]:
    worst = slides[:1]
    for slide in slides:
        if slide.score < worst[0].score - _BETTER * abs(slide.score):
            worst = [slide]
    return worst


class _Search:
    def __init__(self, terrain: Terrain, count: int, score: Score) -> None:
        self.terrain, self.section, self.count, self.score = terrain, terrain.section, count, score
        self._bounds = [terrain.first, terrain.first, 0.01], [terrain.last, terrain.last, 1]
        self._tried = [np.empty((0, 6))]

    def tried_as_drawn(self) -> Array:
        tried = np.vstack(self._tried)
        if self.terrain.is_mirrored:
            tried = tried[:, [0, 1, 2, 4, 3, 5]] * [-1, 1, 1, -1, -1, 1]
        return np.asarray(np.c_[tried, np.full(len(tried), self.terrain.is_mirrored)])

    def wide(self) -> list[Slide]:
        """Gives the worst circles that the grid over the whole section leads to."""
        grid = self._grid()
        scores = self._scores(grid, _GRID_SLICES)
        if not np.isfinite(scores).any():
            return []
        clouds = self._clouds(self._hollows(grid, scores))
        clouds.narrow(_ROUNDS)
        order = np.argsort(clouds.least).tolist()
        # Beside the finalists, the best that reaches each other stratum may be a mechanism of its own.
        firsts = np.unique(self._reached(clouds.best[order]), return_index=True)[1]
        clouds.keep([row for rank, row in enumerate(order) if rank < _FINALISTS or rank in firsts])
        clouds.narrow(_FINAL_ROUNDS)
        return self._slides(clouds)

    def small(self) -> list[Slide]:
        """Gives the worst circle at each face and each load, where there is more than one plain face."""
        grids = [np.clip(grid, *self._bounds) for grid in small_slides.grids(self.terrain)]
        if not grids:
            return []
        ends = np.cumsum([len(grid) for grid in grids])[:-1]
        scores = np.split(self._scores(np.vstack(grids), _GRID_SLICES), ends)
        starts = np.array([grid[np.argmin(own)] for grid, own in zip(grids, scores, strict=True)])
        least = np.array([own.min() for own in scores])
        chosen = np.argsort(least, kind="stable")[: min(np.isfinite(least).sum(), _MOST_SMALL)]
        if not len(chosen):
            return []
        clouds = self._clouds(starts[chosen])
        clouds.narrow(_ROUNDS + _FINAL_ROUNDS)
        return self._slides(clouds)

    def _clouds(self, starts: Array) -> Clouds:
        spans = starts[:, 1] - starts[:, 0]
        widths = np.c_[0.1 * spans, 0.1 * spans, np.full_like(spans, 0.12)]
        return Clouds(lambda points, _: self._scores(points, _SLICES), starts, widths, self._bounds, _PACE)

    def _slides(self, clouds: Clouds) -> list[Slide]:
        rows = np.argsort(clouds.least, kind="stable")[: np.isfinite(clouds.least).sum()]
        return [slide for row in rows if (slide := self._for_the_page(clouds.history[row]))]

    def _for_the_page(self, history: Array) -> Slide | None:
        """Slices the last circle for the page; or an earlier one, if Spencer's method then fails."""
        for point in (self._snapped(history[-1]), *history[-2::-1]):
            if self._scores(point[np.newaxis], _SLICES, is_counted=False)[0] < np.inf:
                mass = on_arc(self.section, self._arcs(point[np.newaxis]), self.count)
                if (score := float(self.score(mass)[0])) < np.inf:
                    return Slide(score, mass, self.terrain.is_mirrored)
        return None

    def _snapped(self, point: Array) -> Array:
        ends = self.terrain.snapped(point[:2])
        points = np.array([[*ends, point[2]], [ends[0], *point[1:]], point])
        scores = self._scores(points, _SLICES)
        return np.asarray(points[np.argmax(scores <= scores.min() + 2e-4 * abs(scores.min()))])

    # The first circles

    def _grid(self) -> Array:
        ends = self.terrain.pairs()
        sags = [np.full(len(ends), sag) for sag in _SAGS]
        x, y, half, tilt = self._chords(ends)
        deepest = self._deepest(y, half, tilt)
        for index in range(1, len(self.section.strata)):  # and those that just touch each stratum
            level = self.section.top_at(index, x) + 1e-3
            sags.append(
                np.where(level < y - half * np.sin(tilt), _touching(level, y, half, tilt) / deepest, 2)
            )
        grid = np.vstack([np.c_[ends, sag] for sag in sags])
        return grid[grid[:, 2] <= 1]

    def _reached(self, points: Array) -> Array:
        """Gives the stratum at each circle's lowest point, or near it where that is the toe."""
        arcs = self._arcs(points)
        lowest = np.clip(arcs.x, (3 * arcs.left + arcs.right) / 4, arcs.right)
        return np.asarray(self.section.stratum_at(lowest, arcs.level_at(lowest))[:, 0])

    def _hollows(self, grid: Array, scores: Array) -> Array:
        """Gives the best circle that reaches each stratum, then the best of those unlike any so far."""
        grid = grid[np.argsort(scores, kind="stable")[: np.isfinite(scores).sum()]]
        chosen = np.sort(np.unique(self._reached(grid), return_index=True)[1])[: _HOLLOWS - 2].tolist()
        is_unlike = np.ones(len(grid), bool)
        for count in range(_HOLLOWS):
            if count == len(chosen):
                if not is_unlike.any():
                    break
                chosen.append(int(np.argmax(is_unlike)))
            lower, upper, sag = grid[chosen[count]]
            apart = np.abs(grid[:, :2] - [lower, upper]).max(axis=1)
            is_unlike &= (apart > 0.22 * (upper - lower)) | (np.abs(grid[:, 2] - sag) > 0.4)
        return np.asarray(grid[chosen])

    # From three numbers to a score

    def _chords(self, points: Array) -> tuple[Array, Array, Array, Array]:
        """Gives the middle of each, half of its length, and its inclination."""
        x, y = self.terrain.ends(points[:, :2])
        run, rise = np.diff(x)[:, 0], np.diff(y)[:, 0]
        return x.mean(axis=1), y.mean(axis=1), np.hypot(run, rise) / 2, np.arctan2(rise, run)

    def _deepest(self, y: Array, half: Array, tilt: Array) -> Array:
        return np.maximum(
            np.minimum(np.pi / 2 - np.abs(tilt), _touching(self.section.base, y, half, tilt)), 1e-9
        )

    def _arcs(self, points: Array) -> Arcs:
        x, y, half, tilt = self._chords(points)
        angle = points[:, 2] * self._deepest(y, half, tilt)
        away, reach = half / np.tan(angle), half * np.cos(tilt)
        fields = x - away * np.sin(tilt), y + away * np.cos(tilt), half / np.sin(angle), x - reach, x + reach
        return Arcs(*(field[:, np.newaxis] for field in fields))

    def _scores(self, points: Array, count: int, *, is_counted: bool = True) -> Array:
        section, x, y = self.section, self.terrain.x, self.terrain.y
        scores, rows = np.full(len(points), np.inf), np.flatnonzero(self.terrain.can_slide(points[:, :2]))
        size = max(_BATCH // (count + len(section.x) + section.boundaries.shape[1]), 1)
        for batch in (rows[start : start + size] for start in range(0, len(rows), size)):
            arcs = self._arcs(points[batch])
            is_between = (x > arcs.left + HAIR) & (x < arcs.right - HAIR)
            buried = np.flatnonzero(~(is_between & (arcs.level_at(x) > y + HAIR)).any(axis=1))
            if len(buried):
                arcs = arcs[buried]
                masses = Masses(section, slices.of_arcs(section, arcs, count), arcs)
                found = np.where(self.terrain.admits(masses), self.score(masses), np.inf)
                scores[batch[buried]] = found
                tried = np.c_[arcs.x, arcs.y, arcs.radius, arcs.left, arcs.right, found]
                self._tried.append(tried[(found < np.inf) & is_counted])
        return scores


def _touching(level: Array | float, y: Array, half: Array, tilt: Array) -> Array:
    """Gives half of the angle at the centre, for the circle on a chord that just touches a level below it."""
    above = y - level
    across = above * np.cos(tilt) + np.sqrt(np.maximum(above**2 - (half * np.sin(tilt)) ** 2, 0))
    return np.arctan2(half * across, half**2 - above**2)
