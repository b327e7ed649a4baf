"""Cuts sliding masses into slices: a row for each slip surface, a column for each slice."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from geodoc.numerics.cross_section import HAIR, Array, CrossSection, Polyline, as_function, zeros
from geodoc.numerics.slip.arcs import Arcs

_SLIVER = 0.002  # of the surface's length
ON_A_BOUNDARY = 1e-3  # m


@dataclass(frozen=True)
class Slices:
    edges: Array
    floor: Array  # the slip surface, at the edges
    alpha: Array
    stratum: NDArray[np.intp]  # at the base
    b: Array
    x: Array  # of the middle of the base
    y: Array
    height: Array
    c: Array
    friction: Array  # tan φ
    weight: Array
    y_weight: Array
    u: Array
    load: Array  # vertical, on the top: surcharge and standing water
    wetted_rise: Array
    push: Array  # of standing water, into the slope
    y_push: Array
    thrust: Array  # of the water in the crack, out of the slope; one column
    y_thrust: Array

    @property
    def left(self) -> Array:
        return self.edges[:, :1]

    @property
    def right(self) -> Array:
        return self.edges[:, -1:]

    @property
    def thickness(self) -> Array:
        return np.asarray(self.height.max(axis=1))

    def place_of(self, x: Array) -> NDArray[np.intp]:
        """Gives the slice that x lies in, or ends, in each row."""
        return np.asarray((self.edges[:, 1:-1] < x - 1e-7).sum(axis=1, keepdims=True))

    def angle_at(self, x: Array) -> Array:
        return np.take_along_axis(self.alpha, self.place_of(x), 1)

    def level_at(self, x: Array) -> Array:
        start, level = (np.take_along_axis(it, self.place_of(x), 1) for it in (self.edges, self.floor))
        return np.asarray(level + (x - start) * np.tan(self.angle_at(x)))

    def rising_through(self, x: float, y: float, dip: float) -> Array:
        """Gives the x at which each last rises through a line that dips to the right from (x, y), or nan."""
        gap = self.floor - y + (self.edges - x) * np.tan(dip) - 1e-9
        dips_under_it = (gap.min(axis=1, keepdims=True) < -2e-9) & (gap[:, -1:] > HAIR)
        is_crossed = (gap[:, :-1] < 0) & (gap[:, 1:] >= 0) & dips_under_it
        met = self.edges[:, :-1] - self.b * gap[:, :-1] / np.where(is_crossed, np.diff(gap), np.nan)
        return np.asarray(np.fmax.reduce(met, axis=1, keepdims=True))


def cut(section: CrossSection, edges: Array, floor: Array, alpha: Array, stratum: NDArray[np.intp]) -> Slices:
    b, x, y = np.diff(edges), middles(edges), middles(floor)
    stress, moment, bands = np.zeros_like(x), np.zeros_like(x), section.bands(x, y)
    for index, is_saturated, bottom, top in bands:
        part = section.weight(index, is_saturated) * (top - bottom)
        stress += part
        moment += part * (top + bottom) / 2 if section.k_h else 0
    load, u, standing = np.zeros_like(x), section.r_u * stress, np.zeros((3, *x.shape))
    for strip in section.loads:
        load += strip.q * b * ((x > strip.left) & (x < strip.right))
    if section.water:
        water = section.water_at(x)
        u = section.gamma_w * np.maximum(water - y, 0)
        load += section.gamma_w * np.maximum(water - np.maximum(section.top_at(0, x), y), 0) * b
        standing = _standing_water(section, edges)
    friction = np.tan([one.phi for one in section.strata])
    rise, push, push_moment = standing
    foot, top = heads_in_the_crack(section, edges[:, -1:], floor[:, -1:])
    # The centre of a trapezoid of pressure, which is a triangle unless water stands on the ground.
    lever = (foot - top) * (foot + 2 * top) / np.maximum(3 * (foot + top), HAIR)
    return Slices(
        edges=edges,
        floor=floor,
        alpha=alpha,
        stratum=stratum,
        b=b,
        x=x,
        y=y,
        height=bands[0][3] - y,
        c=section.cohesion(stratum, x, y),
        friction=friction[stratum],
        weight=stress * b,
        y_weight=moment / np.maximum(stress, HAIR**2),
        u=u,
        load=load,
        wetted_rise=rise,
        push=push,
        y_push=np.divide(push_moment, push, out=np.zeros_like(x), where=push != 0),
        thrust=section.gamma_w * (foot**2 - top**2) / 2,
        y_thrust=floor[:, -1:] + lever,
    )


def heads_in_the_crack(section: CrossSection, x: Array, y: Array) -> tuple[Array, Array]:
    """Gives the depth of water at a crack's foot and at its top. Ground water enters even a dry crack."""
    if not section.crack:
        return 0 * x, 0 * x
    ground = section.top_at(0, x)
    water = np.maximum(section.water_at(x), ground if section.is_crack_full else y)
    return np.maximum(water - y, 0), np.maximum(water - ground, 0)


def _standing_water(section: CrossSection, edges: Array) -> Array:
    """Gives for each slice's top its rise under water, the water's push, and that times its level."""
    # A slice for the page may hold a vertical face, or a sliver that is not worth a row.
    fine = (
        np.union1d(edges, np.clip(section.x, edges[0, 0], edges[0, -1]))[np.newaxis]
        if len(edges) == 1
        else edges
    )
    ground = section.top_at(0, fine)
    pressure = section.gamma_w * np.maximum(section.water_at(fine) - ground, 0)
    mean = middles(pressure)
    rise = np.diff(ground) * (mean > 1e-6)
    parts = np.array([rise, mean * rise, mean * rise * middles(ground) + rise**2 * np.diff(pressure) / 12])
    if fine is edges:
        return parts
    totals = np.concatenate([np.zeros((3, 1, 1)), np.cumsum(parts, axis=2)], axis=2)
    return np.diff(totals[..., np.searchsorted(fine[0], edges[0])])


def middles(at_edges: Array) -> Array:
    return (at_edges[:, 1:] + at_edges[:, :-1]) / 2


def _breaks(section: CrossSection, arcs: Arcs) -> Array:
    """Gives each vertex and crossing within a surface. Rows with fewer are filled with their right end."""
    x = np.hstack(
        [np.broadcast_to(section.x, (len(arcs.x), len(section.x))), arcs.crossings(section.boundaries)]
    )
    is_inside = (x > arcs.left) & (x < arcs.right)
    return np.sort(np.where(is_inside, x, arcs.right))[:, : is_inside.sum(axis=1).max(initial=0)]


def _along(section: CrossSection, arcs: Arcs, edges: Array) -> Slices:
    """A base is its chord, but lies in the soil that its arc does."""
    alpha = middles(arcs.angle_at(edges))
    stratum = np.zeros(alpha.shape, np.intp)
    if len(section.strata) > 1:
        stratum = section.stratum_at(
            arcs.x + arcs.radius * np.sin(alpha), arcs.y - arcs.radius * np.cos(alpha)
        )
    return cut(section, edges, arcs.level_at(edges), alpha, stratum)


def of_arcs(section: CrossSection, arcs: Arcs, count: int) -> Slices:
    """Cuts for a search: at equal angles, with a further edge at each break. Some slices have no width."""
    first, last = arcs.angle_at(arcs.left), arcs.angle_at(arcs.right)
    even = arcs.x + arcs.radius * np.sin(first + (last - first) * np.arange(1, count) / count)
    return _along(section, arcs, np.sort(np.hstack([arcs.left, even, _breaks(section, arcs), arcs.right])))


def of_arc(section: CrossSection, arc: Arcs, count: int) -> Slices:
    """Cuts for the page: at equal angles from break to break."""
    breaks = np.r_[arc.left[0], _breaks(section, arc)[0], arc.right[0]]
    breaks = _distinct(breaks, arc.level_at(breaks)[0])
    angles = arc.angle_at(breaks)[0]
    inner = arc.x[0] + arc.radius[0] * np.sin(_between(angles, np.diff(angles), count))
    return _along(section, arc, np.sort(np.r_[breaks, inner])[np.newaxis])


def of_polyline(section: CrossSection, surface: Polyline, ends: tuple[float, float], count: int) -> Slices:
    line = as_function(surface)
    x = np.union1d(section.x, line[0])
    levels = [*(section.top_at(index, x) for index in range(1, len(section.strata))), section.water_at(x)]
    gaps = [level - np.interp(x, *line) for level in levels]
    x = np.sort(np.concatenate([x, *(zeros(x, np.where(abs(gap) < ON_A_BOUNDARY, 0, gap)) for gap in gaps)]))
    breaks = np.r_[ends[0], x[(x > ends[0]) & (x < ends[1])], ends[1]]
    breaks = _distinct(breaks, np.asarray(np.interp(breaks, *line)))
    edges = np.sort(np.r_[breaks, _between(breaks, np.diff(breaks), count)])[np.newaxis]
    floor = np.interp(edges, *line)
    # One that is drawn along a boundary is meant to lie on it, and to slide in the weaker soil.
    for top in (section.top_at(index, edges) for index in range(1, len(section.strata))):
        floor = np.where(abs(floor - top) < ON_A_BOUNDARY, top, floor)
    middle, y = middles(edges), middles(floor)
    above, below = (section.stratum_at(middle, y + side * ON_A_BOUNDARY) for side in (1, -1))
    is_upper_weaker = section.strength(above, middle, y) <= section.strength(below, middle, y)
    stratum = np.where(is_upper_weaker, above, below)
    return cut(section, edges, floor, np.arctan2(np.diff(floor), np.diff(edges)), stratum)


def _distinct(breaks: Array, floor: Array) -> Array:
    """Drops the breaks that would leave a sliver."""
    along = np.r_[0, np.cumsum(np.hypot(np.diff(breaks), np.diff(floor)))]
    kept = [0]
    for index in range(1, len(breaks) - 1):
        if min(along[index] - along[kept[-1]], along[-1] - along[index]) > _SLIVER * along[-1]:
            kept.append(index)
    return breaks.take([*kept, -1])


def _between(breaks: Array, spans: Array, count: int) -> Array:
    parts = np.maximum(np.round(spans / spans.sum() * count + 0.25), 1).astype(int)
    inner = [np.linspace(a, b, n + 1)[1:-1] for (a, b), n in zip(pairwise(breaks), parts, strict=True)]
    return np.concatenate(inner)
