"""Seeks equilibrium with the elastic stiffness alone, so that nothing is factorised again.

Each iteration is a small step of its own, from the stresses of the last. That follows a path which the soil
could take; returning the whole increment at once stalls far short of failure where ψ is less than φ.
Momentum carries the steps on while they go with the unbalanced forces, and is dropped when they do not.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import count

import numpy as np

from geodoc.language import msg
from geodoc.numerics.cross_section import Array
from geodoc.numerics.fem.body import Body
from geodoc.numerics.fem.problem import NoAnswerError

# A trial fails when a round of iterations leaves the unbalanced forces nearly as they were. A fixed count
# would call a slope failed that is only slow, as a stiff fill on very soft clay is.
ROUND, LEAST_GAIN = 150, 0.05
_MOST_ITERATIONS = 10_000
# Of the weight that each node carries. A norm of the whole would overlook a small slide in a large model.
TOLERANCE = 0.01


@dataclass(frozen=True, eq=False)
class State:
    stresses: Array
    displacements: Array  # rows of x and y, for every node

    @classmethod
    def unloaded(cls, body: Body) -> State:
        return cls(np.zeros(body.elastic.shape[0]), np.zeros_like(body.mesh.nodes))

    @property
    def at_rest(self) -> State:
        """Gives the same stresses, with displacements counted from here."""
        return State(self.stresses, 0 * self.displacements)

    @property
    def farthest(self) -> float:
        return float(np.hypot(*self.displacements.T).max())


@dataclass(frozen=True, eq=False)
class Outcome:
    state: State
    iterations: int
    imbalance: float  # the greatest at any node, over the weight that it carries, at its best

    @property
    def stands(self) -> bool:
        return self.imbalance <= TOLERANCE


def settle(body: Body, start: State, load: Array, factor: float) -> Outcome:
    """Seeks equilibrium under `load`, with every strength divided by `factor`."""
    admit, stresses = body.weakened(factor), start.stresses.copy()
    step, moved, run = np.zeros_like(load), np.zeros_like(load), 0
    least = least_before = np.inf  # of the unbalanced forces' energy
    imbalance = np.inf
    for iterations in count():
        unbalanced = load - body.resisting @ admit(stresses)
        imbalance = min(imbalance, float(np.max(abs(unbalanced) / body.carried, initial=0)))
        if imbalance <= TOLERANCE:
            break
        if iterations and iterations % ROUND == 0:
            is_overdue = iterations > _MOST_ITERATIONS
            if least > (1 - LEAST_GAIN) * least_before or (is_overdue and factor < 1):  # unsafe either way
                break
            if is_overdue:
                message = msg("a trial neither stands nor fails")
                raise NoAnswerError(message, msg("bring the strata's E closer together"))
            least_before = least
        correction = body.solve(unbalanced)
        least = min(least, (unbalanced * correction).sum())
        run *= bool((unbalanced * step).sum() >= 0)
        step = run / (run + 3) * step + correction
        stresses += body.elastic @ step
        moved += step
        run += 1
    displacements = start.displacements.copy()
    displacements.reshape(-1)[body.free] += moved
    return Outcome(State(stresses, displacements), iterations, imbalance)


def load_gradually(body: Body, start: State, load: Array, factor: float, steps: int) -> Outcome:
    """Adds to the load that the stresses bear already, up to the first step that does not stand."""
    borne, iterations = body.resisting @ body.weakened(factor)(start.stresses.copy()), 0
    for share in np.arange(1, steps + 1) / steps:
        outcome = settle(body, start, borne + share * (load - borne), factor)
        start, iterations = outcome.state, iterations + outcome.iterations
        if not outcome.stands:
            break
    return Outcome(start, iterations, outcome.imbalance)
