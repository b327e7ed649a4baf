"""What is to be analysed. It can be compared and hashed, so that the same slope is not analysed twice."""

from __future__ import annotations

from dataclasses import dataclass
from math import inf

import numpy as np

from geodoc.diagnostics import Fault
from geodoc.numerics.cross_section import HAIR, Array, CrossSection, Polyline


class NoAnswerError(Fault):
    """The analysis cannot give a factor of safety."""


@dataclass(frozen=True)
class Stiffness:
    """Of a stratum: what limit equilibrium does without."""

    E: float
    nu: float
    psi: float


@dataclass(frozen=True)
class Fill:
    """It is the top `strata`, as far as they lie above the level `floor`."""

    levels: tuple[float, ...]  # its top after each stage
    strata: int
    floor: float = -inf

    def span(self, section: CrossSection) -> tuple[float, float]:
        """Gives its lowest level and its highest."""
        under = np.maximum(section.tops[self.strata], self.floor)
        is_thick = section.ground > under + HAIR
        is_in = is_thick | np.r_[is_thick[1:], False] | np.r_[False, is_thick[:-1]]
        return (float(under[is_in].min()), float(section.ground[is_in].max())) if is_in.any() else (0, 0)


@dataclass(frozen=True)
class Problem:
    section: CrossSection
    soils: tuple[Stiffness, ...]
    sheets: tuple[float, ...] = ()  # the axial stiffness of each
    elements: int = 600
    fill: Fill | None = None
    direction: int = -1  # along x: of an earthquake, and of the slide where either way is as likely
    small_slides: tuple[Polyline, ...] = ()  # that circles found, and that the mesh would otherwise miss

    def surface(self, level: float, x: Array) -> Array:
        """Gives the ground, when the fill has reached a level."""
        section, fill = self.section, self.fill
        built = np.maximum(section.top_at(fill.strata, x), max(level, fill.floor)) if fill else inf
        return np.minimum(section.top_at(0, x), built)
