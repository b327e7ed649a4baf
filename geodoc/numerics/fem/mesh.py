"""Meshes a cross-section with six-node triangles.

Points are laid along the outline and on a graded lattice between its lines. Segments are then split until
Delaunay's triangulation has every one of them as an edge.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy.spatial import Delaunay, KDTree

from geodoc.language import msg
from geodoc.numerics.cross_section import Array, CrossSection
from geodoc.numerics.fem.outline import SNAP, Indices, outline
from geodoc.numerics.fem.problem import NoAnswerError
from geodoc.numerics.fem.sizing import Size

_SIDES = [[0, 1], [1, 2], [2, 0]]
_MOST_ROUNDS, _MOST_POINTS = 40, 20_000


@dataclass(frozen=True, eq=False)
class Mesh:
    nodes: Array  # rows of x and y
    elements: Indices  # rows of three corners, anticlockwise, and then the middle of the side after each

    @classmethod
    def of(cls, points: Array, triangles: Indices) -> Mesh:
        used, renumbered = np.unique(triangles, return_inverse=True)
        points, triangles = points[used], renumbered.reshape(-1, 3)
        sides, side = np.unique(np.sort(triangles[:, _SIDES].reshape(-1, 2)), axis=0, return_inverse=True)
        middles = len(points) + side.reshape(-1, 3)
        return cls(np.vstack([points, points[sides].mean(axis=1)]), np.hstack([triangles, middles]))

    @cached_property
    def centres(self) -> Array:
        return np.asarray(self.nodes[self.elements[:, :3]].mean(axis=1))

    @cached_property
    def sides(self) -> Indices:
        """Gives the start, middle and end of each element's three sides."""
        return self.elements[:, [[0, 3, 1], [1, 4, 2], [2, 5, 0]]]


def mesh_of(section: CrossSection, size: Size, levels: Sequence[float] = ()) -> Mesh:
    """Meshes a section, with elements smaller than `size` where its lines need that."""
    points, segments = _divided(*outline(section, levels), size)
    inner = _lattice(section, size)
    on_lines = np.linspace(points[segments[:, 0]], points[segments[:, 1]], 5).reshape(-1, 2)
    inner = inner[KDTree(on_lines).query(inner)[0] > 0.5 * size(inner)]
    for _ in range(3):
        inner = _smoothed(points, inner, section)
    points = np.vstack([points, inner])
    for _ in range(_MOST_ROUNDS):
        triangles = _triangulated(points)
        cut, at = _encroached(points, segments, triangles)
        if not len(cut):
            return Mesh.of(points, triangles[_is_inside(section, points[triangles].mean(axis=1))])
        if len(points) > _MOST_POINTS:
            break
        new = len(points) + np.arange(len(cut))
        halves = [np.column_stack([end, new]) for end in segments[cut].T]
        points, segments = np.vstack([points, at]), np.vstack([np.delete(segments, cut, axis=0), *halves])
    message = msg("the section's lines are too many, or too close, for a mesh to follow")
    raise NoAnswerError(message, msg("simplify them"))


def _divided(points: Array, segments: Indices, size: Size) -> tuple[Array, Indices]:
    added, pieces, shares = points.tolist(), list[tuple[int, int]](), np.linspace(0, 1, 101)
    for first, last in segments.tolist():
        start, span = points[first], points[last] - points[first]
        steps = np.hypot(*span) / 100 / size(start + np.outer(shares[1:] - 0.005, span))
        reached = np.r_[0, np.cumsum(steps)]
        at = np.interp(np.linspace(0, reached[-1], round(reached[-1]) + 1)[1:-1], reached, shares)
        pieces += pairwise([first, *range(len(added), len(added) + len(at)), last])
        added += (start + np.outer(at, span)).tolist()
    return np.array(added), np.array(pieces)


def _lattice(section: CrossSection, size: Size) -> Array:
    """Rows of points, each as far from the next as the size asks: a coarse lattice, halved where needed."""
    origin = np.array([section.x[0], section.base])
    width, height = np.ptp(section.x), section.ground.max() - section.base
    spacing = max(width, height)
    cells, found = np.array([(i, j) for i in (-1, 0, 1) for j in (0, 1)]), []
    quarters, axes = np.array([(0, 0), (1, 0), (0, 1), (1, 1)]), np.array([[1, 0], [0.5, np.sqrt(3) / 2]])
    while len(cells):
        middles = origin + (cells + 0.5) @ axes * spacing
        is_near = (
            abs(middles - origin - (width / 2, height / 2)) < (width / 2 + spacing, height / 2 + spacing)
        ).all(1)
        is_split = spacing > np.sqrt(2) * size(middles)
        found.append(origin + cells[~is_split] @ axes * spacing)
        cells, spacing = (2 * cells[is_near & is_split, np.newaxis] + quarters).reshape(-1, 2), spacing / 2
    points = np.vstack(found)
    return points[_is_inside(section, points)]


def _is_inside(section: CrossSection, points: Array) -> Indices:
    x, y = points.T
    is_within = (
        (x > section.x[0] + SNAP / 10) & (x < section.x[-1] - SNAP / 10) & (y > section.base + SNAP / 10)
    )
    return np.flatnonzero(is_within & (y < section.top_at(0, x) - SNAP / 10))


def _smoothed(fixed: Array, inner: Array, section: CrossSection) -> Array:
    """Moves each inner point to the middle of the triangles about it."""
    points = np.vstack([fixed, inner])
    triangles = _triangulated(points)
    centres = points[triangles].mean(axis=1).repeat(3, axis=0)
    counts = np.bincount(triangles.ravel(), minlength=len(points))
    sums = np.column_stack([np.bincount(triangles.ravel(), along, len(points)) for along in centres.T])
    moved = sums[len(fixed) :] / counts[len(fixed) :, np.newaxis]
    return moved[_is_inside(section, moved)]


def _triangulated(points: Array) -> Indices:
    """Triangulates within a far frame, so that no straight line of points lies on the hull."""
    centred = (points - points.mean(axis=0)) / np.ptp(points, axis=0).max()
    triangles: Indices = Delaunay(np.vstack([centred, [(-3, -3), (3, -3), (3, 3), (-3, 3)]])).simplices
    return np.asarray(triangles[triangles.max(axis=1) < len(points)], np.intp)


def _encroached(points: Array, segments: Indices, triangles: Indices) -> tuple[Indices, Array]:
    """Gives the segments that are no edge, or the long side of a flat triangle; and where to split each."""
    edges = set(map(tuple, np.sort(triangles[:, _SIDES].reshape(-1, 2)).tolist()))
    starts, ends = points[segments[:, 0]], points[segments[:, 1]]
    lengths = np.hypot(*(ends - starts).T)
    cut, at = [], []
    for index, near in enumerate(KDTree(points).query_ball_point((starts + ends) / 2, lengths / 2.0001)):
        start, end = starts[index], ends[index]
        is_edge, share = tuple(sorted(segments[index].tolist())) in edges, 0.5
        if near:
            back, forth = start - points[near], end - points[near]
            cosines = (back * forth).sum(axis=1) / np.hypot(*back.T) / np.hypot(*forth.T)
            is_edge &= cosines.min() > -0.6 or lengths[index] < 10 * SNAP
            share = back[cosines.argmin()] @ (start - end) / lengths[index] ** 2
        if not is_edge:
            cut.append(index)
            at.append(start + share * (end - start))
    return np.array(cut, np.intp), np.array(at)
