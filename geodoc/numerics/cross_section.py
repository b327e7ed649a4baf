"""A slope's cross-section: its strata, water, loads and reinforcement, as lines over one set of x."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations, pairwise
from math import cos, sin
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Polyline: TypeAlias = tuple[tuple[float, float], ...]  # from left to right

HAIR = 1e-6  # m; a vertical face leans by this much, so that every line is a function of x
_NEARBY = 0.005  # m
_SAMPLES = 400


@dataclass(frozen=True)
class Stratum:
    top: Polyline
    gamma: float
    gamma_sat: float
    c: float
    phi: float
    c_rate: float = 0  # by which c rises for each metre below its top
    old_top: float | None = None  # the level from which that counts, where a cut has shaped its top


@dataclass(frozen=True)
class StripLoad:
    left: float
    right: float
    q: float


@dataclass(frozen=True)
class Reinforcement:
    """A level sheet. Its grip on a length is (mu·σ′v + adhesion), for both faces together."""

    y: float
    left: float
    right: float
    strength: float
    mu: float
    adhesion: float
    is_wrapped: bool  # at the face, so that the sliding mass cannot slip off it


@dataclass(frozen=True)
class Nail:
    """A row of soil nails, from its head on the face. Its forces are for a metre of the slope."""

    x: float
    y: float
    inward: int  # 1 if it runs to the right, and -1 to the left
    length: float
    dip: float
    strength: float
    plate: float
    bond: float  # on each metre of its length

    @property
    def tip(self) -> tuple[float, float]:
        return self.x + self.inward * self.length * cos(self.dip), self.y - self.length * sin(self.dip)


@dataclass(frozen=True)
class Pile:
    """A row of piles, and the level force that it holds on a metre of the slope."""

    x: float
    top: float
    tip: float
    force: float


@dataclass(frozen=True)
class CrossSection:
    strata: tuple[Stratum, ...]
    base: float
    water: Polyline | None = None
    gamma_w: float = 9.81
    r_u: float = 0
    k_h: float = 0
    loads: tuple[StripLoad, ...] = ()
    sheets: tuple[Reinforcement, ...] = ()
    nails: tuple[Nail, ...] = ()
    piles: tuple[Pile, ...] = ()
    crack: float = 0  # the depth of a tension crack, at whose foot each slip surface ends
    is_crack_full: bool = False

    @cached_property
    def mirrored(self) -> CrossSection:
        return replace(
            self,
            strata=tuple(replace(stratum, top=mirror(stratum.top)) for stratum in self.strata),
            water=mirror(self.water) if self.water else None,
            loads=tuple(replace(load, left=-load.right, right=-load.left) for load in self.loads),
            sheets=tuple(replace(sheet, left=-sheet.right, right=-sheet.left) for sheet in self.sheets),
            nails=tuple(replace(nail, x=-nail.x, inward=-nail.inward) for nail in self.nails),
            piles=tuple(replace(pile, x=-pile.x) for pile in self.piles),
        )

    @cached_property
    def uncracked(self) -> CrossSection:
        return replace(self, crack=0, is_crack_full=False)

    def facing(self, is_mirrored: bool) -> CrossSection:
        return self.mirrored if is_mirrored else self

    @property
    def is_loaded(self) -> bool:
        """Tells whether it bears a surcharge or an earthquake."""
        return bool(self.k_h) or any(load.q for load in self.loads)

    @cached_property
    def is_symmetric(self) -> bool:
        def traits(it: CrossSection) -> Array:
            start = it.x[0]
            loads = sorted((load.left - start, load.right - start, load.q) for load in it.loads)
            sheets = sorted((s.y, s.left - start, s.right - start, s.strength) for s in it.sheets)
            nails = sorted((n.x - start, n.y, n.length, n.dip, n.strength, n.plate, n.bond) for n in it.nails)
            piles = sorted((pile.x - start, pile.tip, pile.force) for pile in it.piles)
            lines = [it.x - start, *it.tops, it.water_at(it.x)]
            return np.concatenate([*lines, *loads, *sheets, *nails, *piles])

        own, other = traits(self), traits(self.mirrored)
        return not self.k_h and own.shape == other.shape and np.allclose(own, other, atol=1e-4)

    @cached_property
    def _typed(self) -> list[Array]:
        lines = [*(stratum.top for stratum in self.strata), *([self.water] if self.water else [])]
        return [as_function(line) for line in lines]

    @cached_property
    def x(self) -> Array:
        """Gives each x at which a line bends or meets another, or a load ends."""
        left, right = self._typed[0][0, [0, -1]]
        ends = [x for load in self.loads for x in (load.left, load.right)]
        x = np.unique(np.clip(np.concatenate([ends, *(line[0] for line in self._typed)]), left, right))
        levels = [*(np.interp(x, *line) for line in self._typed), np.full_like(x, self.base)]
        x = np.sort(np.concatenate([x, *(zeros(x, a - b) for a, b in combinations(levels, 2))]))
        return np.asarray(x[np.r_[True, np.diff(x) > HAIR / 1000]])

    @cached_property
    def tops(self) -> Array:
        """Gives the top of each stratum, cut off by those above it; and last, the base."""
        lines = [np.interp(self.x, *line) for line in self._typed[: len(self.strata)]]
        return np.maximum(np.minimum.accumulate([*lines, np.full_like(self.x, self.base)]), self.base)

    @property
    def ground(self) -> Array:
        ground: Array = self.tops[0]
        return ground

    @property
    def relief(self) -> float:
        return float(np.ptp(self.ground))

    def top_at(self, index: int, x: Array) -> Array:
        return np.asarray(np.interp(x, self.x, self.tops[index]))

    def ground_slope(self, x: Array) -> Array:
        """Gives the ground's inclination just to the right of x."""
        return np.arctan2(self.top_at(0, x + 2 * _NEARBY) - self.top_at(0, x + _NEARBY), _NEARBY)

    def water_at(self, x: Array) -> Array:
        return np.interp(x, *self._typed[-1]) if self.water else np.full_like(x, -np.inf)

    def stratum_at(self, x: Array, y: Array) -> NDArray[np.intp]:
        found = np.zeros(np.shape(y), np.intp)
        for index in range(1, len(self.strata)):
            found += y < self.top_at(index, x)
        return found

    def depth_in(self, index: int, x: Array, y: Array) -> Array:
        """Gives how far a point is below a stratum's top, before any cut took soil away."""
        old_top = self.strata[index].old_top
        return np.maximum((np.interp(x, *self._typed[index]) if old_top is None else old_top) - y, 0)

    def cohesion(self, strata: NDArray[np.intp], x: Array, y: Array) -> Array:
        found = np.array([stratum.c for stratum in self.strata])[strata]
        for index, stratum in enumerate(self.strata):
            if stratum.c_rate:
                found = found + (strata == index) * stratum.c_rate * self.depth_in(index, x, y)
        return np.asarray(found)

    @cached_property
    def boundaries(self) -> Array:
        """Gives rows of x1, y1, x2, y2: the pieces at which a slip surface enters other soil, or water."""
        lines = [*self.tops[1:-1], *([self.water_at(self.x)] if self.water else [])]
        pieces = [(*a, *b) for line in lines for a, b in pairwise(corners(self.x, line).tolist())]
        return np.array(pieces).reshape(-1, 4).T

    def bands(self, x: Array, floor: Array) -> list[tuple[int, bool, Array, Array]]:
        """Gives the soil over `floor`, by stratum and by saturation: each part's bottom and top."""
        levels = [np.maximum(self.top_at(index, x), floor) for index in range(len(self.strata))] + [floor]
        found = []
        for index, (stratum, (top, bottom)) in enumerate(zip(self.strata, pairwise(levels), strict=True)):
            if self.water and stratum.gamma_sat != stratum.gamma:
                water = np.clip(self.water_at(x), bottom, top)
                found += [(index, False, water, top), (index, True, bottom, water)]
            else:
                found.append((index, False, bottom, top))
        return found

    def weight(self, index: int, is_saturated: bool) -> float:
        return self.strata[index].gamma_sat if is_saturated else self.strata[index].gamma

    def total_stress(self, x: Array, y: Array) -> Array:
        return sum((self.weight(i, wet) * (top - bottom) for i, wet, bottom, top in self.bands(x, y)), 0 * x)

    def effective_stress(self, x: Array, y: Array) -> Array:
        """Counts the soil's own weight alone: a surcharge may not be there when its grip is needed."""
        head = np.maximum(np.minimum(self.water_at(x), self.top_at(0, x)) - y, 0)
        return np.maximum(self.total_stress(x, y) * (1 - self.r_u) - self.gamma_w * head, 0)

    @cached_property
    def overburdens(self) -> list[tuple[Array, Array]]:
        """Gives for each sheet the x along it, and the integral of σ′v from its left end."""
        found = []
        for sheet in self.sheets:
            x = np.union1d(
                np.linspace(sheet.left, sheet.right, _SAMPLES), np.clip(self.x, sheet.left, sheet.right)
            )
            stress = self.effective_stress((x[1:] + x[:-1]) / 2, np.full(len(x) - 1, sheet.y))
            found.append((x, np.r_[0, np.cumsum(stress * np.diff(x))]))
        return found

    def buried(self, y: float) -> list[tuple[float, float]]:
        """Gives the stretches in which a level lies under the ground's surface."""
        x = np.sort(np.r_[self.x, zeros(self.x, self.ground - y)])
        under = np.r_[False, self.top_at(0, (x[1:] + x[:-1]) / 2) > y + HAIR / 10, False]
        ends = x[np.flatnonzero(np.diff(under))].tolist()
        return list(zip(ends[::2], ends[1::2], strict=True))

    def strength(self, strata: NDArray[np.intp], x: Array, y: Array) -> Array:
        """Gives the shear strength of those strata on a level plane, under the soil's own weight."""
        friction = np.tan([stratum.phi for stratum in self.strata])[strata]
        return np.asarray(self.cohesion(strata, x, y) + self.effective_stress(x, y) * friction)

    def thin_cover(self, depth: float) -> float:
        """Gives the thickness of a surface soil that is thinner than `depth` along much of a face; else 0."""
        x = np.linspace(self.x[0], self.x[-1], _SAMPLES)
        below = self.top_at(0, x) - np.array([self.top_at(index, x) for index in range(1, len(self.tops))])
        cover = np.where(below > 0.01, below, np.inf).min(axis=0)
        is_thin = (cover < depth) & (cover < below[-1]) & (abs(self.ground_slope(x)) > 0.05)
        return float(np.median(cover[is_thin])) if is_thin.sum() * (x[1] - x[0]) > 4 * depth else 0

    def thin_weak_strata(self) -> list[int]:
        """Gives those along which a block could slide, as no circle can."""
        x, found = np.linspace(self.x[0], self.x[-1], 60), []
        for index in range(1, len(self.strata)):
            top, bottom = self.top_at(index, x), self.top_at(index + 1, x)
            strata = np.full(len(x), index), self.stratum_at(x, top + HAIR), self.stratum_at(x, bottom - HAIR)
            own, upper, lower = (self.strength(which, x, (top + bottom) / 2) for which in strata)
            is_thin = (top - bottom > 10 * HAIR) & (top - bottom < self.relief / 2)
            is_weak = (own < 0.7 * upper) & ((own < 0.7 * lower) | (bottom <= self.base))
            if np.count_nonzero(is_thin & is_weak) > 5:
                found.append(index)
        return found


def mirror(line: Polyline) -> Polyline:
    return tuple((-x, y) for x, y in reversed(line))


def as_function(line: Polyline) -> Array:
    """Gives its x and its y.

    A vertical step leans to both sides alike, so that its mirror image is the same.
    """
    x, y = np.array(line, dtype=float).T
    upright = np.flatnonzero(np.diff(x) < HAIR)
    x[upright] -= HAIR / 2
    x[upright + 1] += HAIR / 2
    return np.array([x, y])


def zeros(x: Array, y: Array) -> Array:
    """Gives where a line through these points crosses zero between two of them."""
    at = np.flatnonzero(y[:-1] * y[1:] < 0)
    return x[at] + (x[at + 1] - x[at]) * y[at] / (y[at] - y[at + 1])


def corners(x: Array, y: Array) -> Array:
    """Gives the points of a line, less those at which it does not bend."""
    bends = np.abs(np.diff(np.arctan2(np.diff(y), np.diff(x)))) > 1e-7
    return np.column_stack([x, y]).compress(np.r_[True, bends, True], axis=0)
