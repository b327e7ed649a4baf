"""The shear and moment down an upright beam, under a pressure that is straight in stretches."""

from __future__ import annotations

from dataclasses import dataclass

from geodoc.numerics.halving import first_where


@dataclass(frozen=True)
class Stretch:
    top: float
    bottom: float
    upper: float  # the pressure at its top
    lower: float

    def above(self, depth: float) -> tuple[float, float]:
        """Gives the force of its part above a depth, and that part's moment about the depth."""
        length = min(depth, self.bottom) - self.top
        if length <= 0:
            return 0, 0
        end = self.upper + (self.lower - self.upper) * length / (self.bottom - self.top)
        force = (self.upper + end) / 2 * length
        return force, force * (depth - self.top - length) + (2 * self.upper + end) * length**2 / 6


@dataclass(frozen=True)
class Beam:
    stretches: tuple[Stretch, ...]
    prop: float = 0  # its depth
    prop_force: float = 0

    def thrust(self, depth: float) -> float:
        return sum(it.above(depth)[0] for it in self.stretches)

    def moment(self, depth: float) -> float:
        held = self.prop_force * max(depth - self.prop, 0)
        return sum(it.above(depth)[1] for it in self.stretches) - held

    def zero_shear(self) -> float:
        """Gives the first depth at which the thrust above equals the prop's force."""
        last = self.stretches[-1]
        # The thrust grows only over that share of the last stretch in which the pressure is positive.
        pushing = last.upper / (last.upper - last.lower) if last.upper > 0 > last.lower else 0
        end = last.top + pushing * (last.bottom - last.top)
        return first_where(lambda depth: self.thrust(depth) >= self.prop_force, self.prop, end)
