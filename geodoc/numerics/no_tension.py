"""The plane of pressure under a rigid base on soil that takes no tension.

The base is the unit square, with its origin at the most heavily loaded corner, and carries a unit load.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Any

Point = tuple[float, float]

SQUARE: list[Point] = [(0, 0), (1, 0), (1, 1), (0, 1)]
_MOST_STEPS = 200


@dataclass(frozen=True)
class Plane:
    """peak + along·x + across·y, where that is positive."""

    peak: float
    along: float
    across: float

    def at(self, point: Point) -> float:
        return self.peak + self.along * point[0] + self.across * point[1]

    @property
    def intercepts(self) -> Point:
        """Gives where the line of zero pressure cuts the two edges, or their extensions."""
        return -self.peak / self.along, -self.peak / self.across

    def part_of(self, polygon: list[Point]) -> list[Point]:
        """Gives the part of a convex polygon on which the plane is positive."""
        kept = []
        for start, end in pairwise([*polygon, *polygon[:1]]):
            first, last = self.at(start), self.at(end)
            if first >= 0:
                kept.append(start)
            if first * last < 0:
                x, y = ((a * last - b * first) / (last - first) for a, b in zip(start, end, strict=True))
                kept.append((x, y))
        return kept

    def before(self, x: float) -> tuple[float, float]:
        """Gives the load on the strip from 0 to x, and its moment about x."""
        strip = self.part_of([(0, 0), (x, 0), (x, 1), (0, 1)])
        load, about_the_edge, _ = _moments(strip) @ [self.peak, self.along, self.across]
        return float(load), float(load * x - about_the_edge)


@lru_cache(maxsize=1024)  # a case asks for each face, and a preview at each save
def plane_through(x: float, y: float) -> Plane:
    """Gives the pressure whose resultant is at (x, y).

    Each step balances the load on the area that the last one left in contact, which is Newton's method on
    a convex energy.
    """
    import numpy as np

    contact, last = SQUARE, np.zeros(3)
    for _ in range(_MOST_STEPS):
        solution = np.linalg.solve(_moments(contact), [1, x, y])
        plane = Plane(*map(float, solution))
        if np.allclose(solution, last, rtol=1e-10, atol=0):
            return plane
        contact, last = plane.part_of(SQUARE), solution
    raise ArithmeticError("the contact pressure does not converge")


def _moments(polygon: list[Point]) -> Any:
    """Gives the integrals of the products of 1, x and y over a convex polygon, triangle by triangle."""
    import numpy as np

    total = np.zeros((3, 3))
    for second, third in pairwise(polygon[1:]):
        corners = np.array([(1, *polygon[0]), (1, *second), (1, *third)])
        sums = corners.sum(axis=0)
        total += abs(np.linalg.det(corners)) / 24 * (corners.T @ corners + np.outer(sums, sums))
    return total
