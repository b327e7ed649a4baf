"""A slope from its own weight to its failure: gravity, the fill in stages, the loads, strength reduction."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import chain
from math import ceil, inf, log2
from typing import Literal

import numpy as np

from geodoc.language import msg
from geodoc.numerics.cross_section import Array
from geodoc.numerics.fem import sizing
from geodoc.numerics.fem.body import Body
from geodoc.numerics.fem.elements import Triangles
from geodoc.numerics.fem.equilibrium import Outcome, State, load_gradually, settle
from geodoc.numerics.fem.mesh import Mesh, mesh_of
from geodoc.numerics.fem.problem import NoAnswerError, Problem
from geodoc.progress import counted, progress

# Factors are counted in hundredths, so that each is printed as it was tried.
_STRONGER = (70, 50, 30, 10, 1)  # tried in turn, until the slope stands
_GREATEST = 10_000
_LOAD_STEPS = 4
_SCOUTS = 0.3  # the first mesh's share of elements
_FAR_APART, _APART = 0.12, 0.05  # of the factor: from the coarse mesh's, and from a finer one's
_MOST_TO_DOUBLE = 2000  # elements


@dataclass(frozen=True, eq=False)
class Stage:
    kind: Literal["gravity", "fill", "loads"]
    level: float
    outcome: Outcome  # its displacements count from the end of gravity, but for gravity's own
    tension: float  # the greatest in any sheet


@dataclass(frozen=True, eq=False)
class Analysis:
    mesh: Mesh
    stages: list[Stage]  # at full strength, up to the first that does not stand
    trials: dict[float, Outcome]  # by factor, from the least; displacements count from the first
    factor: float  # the greatest that stands
    sliding: Array  # the displacements of the trial that fails
    shearing: Array  # and its plastic shear strain, at each integration point
    scout: Analysis | None = None  # on the mesh before this one

    @property
    def drift(self) -> float:
        """Gives the share by which the factor on the mesh before differs from this one."""
        return max(abs(self.scout.factor - self.factor) - 0.01, 0) / self.factor if self.scout else 0

    @property
    def is_unsettled(self) -> bool:
        return self.drift > (_APART if self.scout and self.scout.scout else _FAR_APART)

    @property
    def reaches_a_side(self) -> bool:
        x, moved = self.mesh.nodes[:, 0], np.hypot(*self.sliding.T)
        return bool(moved[(x == x.min()) | (x == x.max())].max() > 0.3 * moved.max())


@lru_cache(maxsize=16)
def analyse(problem: Problem) -> Analysis:
    """A coarse mesh finds where the slope shears, so that the real one is finest there.

    If those two are far apart, the second may not have found it well either, and a third follows.
    """
    size = sizing.by_shape(problem.section, _SCOUTS * problem.elements)
    if problem.small_slides:
        size = sizing.together(size, sizing.along(problem.small_slides, _SCOUTS * problem.elements))
    scout = _fail(problem, Body(problem, mesh_of(problem.section, size)), [], 100)
    found = _refined(problem, scout, problem.elements)
    if found.drift > _FAR_APART and problem.elements <= _MOST_TO_DOUBLE:
        return _refined(problem, found, 2 * problem.elements)
    return found


def _refined(problem: Problem, scout: Analysis, elements: int) -> Analysis:
    section, fill, triangles = problem.section, problem.fill, Triangles(scout.mesh)
    points = triangles.points
    if section.is_symmetric and scout.sliding[:, 0].sum() * problem.direction < 0:  # to Bishop's side
        points = (section.x[0] + section.x[-1], 0) + points * (-1, 1)
    size = sizing.by_shear(section, elements, points, triangles.volumes, scout.shearing)
    if problem.small_slides:
        size = sizing.together(size, sizing.along(problem.small_slides, _SCOUTS * elements))
    stages, finished = _build(problem, mesh_of(section, size, (*fill.levels, fill.floor) if fill else ()))
    well_short = int(np.clip(10 * int(7 * scout.factor), 1, 70))
    return replace(_fail(problem, finished, stages, well_short), scout=scout)


def _fail(problem: Problem, body: Body, stages: list[Stage], first: int) -> Analysis:
    """Weakens the soil until it fails: from the last stage, or else the first factor that stands."""
    load = body.own_load() + body.imposed_load(problem.direction)
    factors = [first, *(factor for factor in _STRONGER if factor < first)]
    starts = chain(
        [(100, stage.outcome) for stage in stages[-1:]],
        ((n, load_gradually(body, State.unloaded(body), load, n / 100, 1)) for n in factors),
    )
    start, outcome = next((pair for pair in starts if pair[1].stands), (0, None))
    if outcome is None:
        message = msg(
            "the factor is next to zero: the slope does not stand even with a hundred times its strength"
        )
        raise NoAnswerError(message, msg("a steep face needs cohesion, and little pore pressure"))
    trials, last = _reduce(body, load, start, replace(outcome, state=outcome.state.at_rest))
    before, after = trials[last].state, trials[last + 1].state
    if problem.small_slides:  # the whole hill creeps further in one trial than such a slide moves, so go on
        before, after = after, settle(body, after, load, (last + 1) / 100).state
    sliding = after.displacements - before.displacements
    shearing = body.plastic_shear(sliding, after.stresses - before.stresses)
    by_factor = {n / 100: trials[n] for n in sorted(trials)}
    return Analysis(body.mesh, stages, by_factor, last / 100, sliding, shearing)


def _build(problem: Problem, mesh: Mesh) -> tuple[list[Stage], Body]:
    """Gives the stages of building, and the finished slope whether or not they get so far."""
    section, levels = problem.section, problem.fill.levels if problem.fill else ()
    plan: list[tuple[Literal["gravity", "fill", "loads"], float]] = [("gravity", -inf)]
    plan += [("fill", level) for level in levels]
    if section.is_loaded:
        plan.append(("loads", inf))
    stages, state = [], None
    for kind, level in counted(plan, msg("building the slope")):
        if kind != "loads":
            body = Body(problem, mesh, level)
        load = body.own_load() + (body.imposed_load(problem.direction) if kind == "loads" else 0)
        outcome = load_gradually(body, state or State.unloaded(body), load, 1, _LOAD_STEPS)
        stages.append(Stage(kind, level, outcome, body.tension(outcome.state.stresses)))
        if not outcome.stands:
            return stages, body if body.is_placed.all() else Body(problem, mesh)
        state = outcome.state.at_rest if kind == "gravity" else outcome.state
    return stages, body


def _reduce(body: Body, load: Array, low: int, first: Outcome) -> tuple[dict[int, Outcome], int]:
    """Strides up to a failure, then halves. Only a failure 0,01 past a trial that stood is final."""
    trials, failed = {low: first}, list[int]()
    with progress(msg("reducing the strength")) as tell:
        while low < _GREATEST:
            stride = 10 * max(1, low // 100)
            gap = failed[-1] - low if failed else 2 * stride
            tell(len(trials), len(trials) + 1 + ceil(log2(gap)))
            factor = low + max(gap // 2, 1)
            trials[factor] = settle(body, trials[low].state, load, factor / 100)
            if trials[factor].stands:
                low, failed = factor, [other for other in failed if other > factor]
            elif factor == low + 1:
                return trials, low
            else:
                failed.append(factor)
    raise NoAnswerError(msg("nothing fails, even with a hundredth of the soil's strength"))
