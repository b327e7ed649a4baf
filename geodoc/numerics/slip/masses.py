"""Sliding masses: their slices, and all that holds them. Also those that one given surface cuts off."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from geodoc.numerics.cross_section import HAIR, Array, CrossSection, Polyline, as_function, corners, zeros
from geodoc.numerics.slip import restraints, slices
from geodoc.numerics.slip.arcs import Arcs
from geodoc.numerics.slip.restraints import Pull
from geodoc.numerics.slip.slices import ON_A_BOUNDARY, Slices

_GRAZING = 0.003  # of a circle's radius
# A search ends a hair's breadth past a pile or a nail. Typed back rounded, its surface must still miss them.
_SLACK = 0.02  # m


@dataclass(frozen=True)
class Masses:
    """A row for each. A search has many, and the page has one."""

    section: CrossSection
    slices: Slices
    arcs: Arcs | None = None
    slack: float = 0

    @cached_property
    def pulls(self) -> list[Pull]:
        return restraints.pulls(self.section, self.slices, self.arcs, self.slack)

    @cached_property
    def resistance(self) -> Array:
        """Gives the strength of each slice's base, if no force acted between the slices."""
        cut = self.slices
        sin, cos, outward = np.sin(cut.alpha), np.cos(cut.alpha), self.section.k_h * cut.weight - cut.push
        length = cut.b / cos
        normal = (cut.weight + cut.load) * cos - outward * sin - cut.u * length
        return np.asarray(cut.c * length + normal * cut.friction)

    @property
    def sheet_pulls(self) -> list[Pull]:
        return self.pulls[: len(self.section.sheets)]

    @property
    def nail_pulls(self) -> list[Pull]:
        return self.pulls[len(self.section.sheets) :][: len(self.section.nails)]

    @property
    def pile_pulls(self) -> list[Pull]:
        return self.pulls[len(self.section.sheets) + len(self.section.nails) :]

    def on_slices(self, parts: list[Array]) -> Array:
        """Takes a column for each pull, and adds it to the slice whose base that pull crosses."""
        found, rows = np.zeros_like(self.slices.b), np.arange(len(self.slices.b))[:, np.newaxis]
        for pull, part in zip(self.pulls, parts, strict=True):
            found[rows, self.slices.place_of(pull.x)] += part
        return found


def on_arc(section: CrossSection, arc: Arcs, count: int) -> Masses:
    return Masses(section, slices.of_arc(section, arc, count), arc, _SLACK)


def on_polyline(section: CrossSection, line: Polyline, ends: tuple[float, float], count: int) -> Masses:
    return Masses(section, slices.of_polyline(section, line, ends, count), None, _SLACK)


def can_open(section: CrossSection, shape: Arcs | Slices, reach: float = 0) -> NDArray[np.bool_]:
    """Tells whether a crack can end each surface, there or within `reach` behind it.

    It opens behind a mass that thins out, not in the middle of a face. Over a circle's centre it would shut.
    """
    before = np.maximum(shape.right - section.crack / 2, shape.left)
    last_stretch = np.arctan2(shape.level_at(shape.right) - shape.level_at(before), shape.right - before)
    ground = np.minimum(section.ground_slope(shape.right), section.ground_slope(shape.right + reach))
    is_under_the_centre = not isinstance(shape, Arcs) or shape.y + reach >= section.top_at(0, shape.right)
    return np.asarray((last_stretch > ground - 1e-3 - reach / 10) & is_under_the_centre)


def arcs_of_circle(section: CrossSection, x: float, y: float, radius: float) -> list[Arcs]:
    """Gives each stretch from where a circle dips under the ground to where it comes out, or cracks."""
    whole = Arcs(*(np.array([[number]]) for number in (x, y, radius, x - radius, x + radius)))
    points = corners(section.x, section.ground)
    met = _crossings(whole, points)
    # A circle through the toe, once rounded, may pass just under it and join two masses into one.
    cover = points[:, 1] - whole.level_at(points[:, 0])[0]
    is_grazed = (abs(points[:, 0] - x) < radius) & (cover > 0) & (cover < min(_GRAZING * radius, 0.2))
    stops = [met, np.sort(np.r_[met, points[1:-1, 0][is_grazed[1:-1]]])]
    if section.crack:
        all_but_deep_enough = (abs(points[:, 0] - x) < radius) & (abs(cover - section.crack) < 2 * _SLACK)
        feet = np.r_[_crossings(whole, points - (0, section.crack)), points[all_but_deep_enough, 0]]
        spans = [(own[own < foot][-1], foot) for own in stops for foot in feet if (own < foot).any()]
    else:
        spans = [span for own in stops for span in pairwise(own)]
    found = []
    for left, right in dict.fromkeys(spans):
        arc = replace(whole, left=np.array([[left]]), right=np.array([[right]]))
        middle = np.array((left + right) / 2)
        is_a_mass = right - left > 0.01 and section.top_at(0, middle) > whole.level_at(middle)
        # Rounded, a circle whose crack was at the crest's edge may have it just on the face.
        if is_a_mass and (not section.crack or can_open(section, arc, 5 * _SLACK)):
            found.append(arc)
    return found


def _crossings(circle: Arcs, points: Array) -> Array:
    met = circle.crossings(np.c_[points[:-1], points[1:]].T)[0]
    return np.sort(met[~np.isnan(met)])


def spans_of_polyline(section: CrossSection, surface: Polyline) -> list[tuple[float, float]]:
    """Gives the stretches in which a polyline runs under the ground."""
    x, cover = _cover(section, surface)
    x = np.sort(np.r_[x, zeros(x, cover)])
    middles = (x[1:] + x[:-1]) / 2
    is_under = section.top_at(0, middles) > np.interp(middles, *as_function(surface)) + HAIR
    ends = x[np.flatnonzero(np.diff(np.r_[False, is_under, False]))].tolist()
    return list(zip(ends[::2], ends[1::2], strict=True))


def buried_ends(section: CrossSection, surface: Polyline) -> list[float]:
    """Gives how deep each end lies; zero if it is in the open, which it is on a vertical face."""
    depths = [section.top_at(0, x + HAIR * np.array([-1, 1])).min() - y for x, y in (surface[0], surface[-1])]
    return [float(depth) if depth > 10 * ON_A_BOUNDARY else 0 for depth in depths]


def foot_of_the_crack(section: CrossSection, surface: Polyline, ends: tuple[float, float]) -> float | None:
    """Gives the x at which a polyline last rises to the crack's depth; None if it is never so deep."""
    x, cover = _cover(section, surface)
    feet = zeros(x, cover - section.crack - 1e-9)
    feet = feet[(feet > ends[0]) & (feet <= ends[1])]
    return float(feet[-1]) if len(feet) else None


def _cover(section: CrossSection, surface: Polyline) -> tuple[Array, Array]:
    line = as_function(surface)
    x = np.union1d(line[0], np.clip(section.x, *line[0, [0, -1]]))
    return x, section.top_at(0, x) - np.interp(x, *line)
