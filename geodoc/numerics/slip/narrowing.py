"""Narrows several clouds of trial points down on their minima, side by side: the cross-entropy method.

A cloud learns its own shape, so it stretches along the creases that layers put into a factor of safety. Its
random numbers are seeded, and the same input gives the same answer.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from geodoc.numerics.cross_section import Array


@dataclass(frozen=True)
class Pace:
    brood: int  # points that a cloud tries in a round
    kept: int  # the best of them, which give its next shape
    memory: float  # the share of its last shape that stays


class Clouds:
    """Each array has a row for each cloud. `score` takes the points of them all, and the cloud of each."""

    def __init__(
        self,
        score: Callable[[Array, NDArray[np.intp]], Array],
        starts: Array,
        widths: Array,
        bounds: tuple[list[float], list[float]],
        pace: Pace,
    ) -> None:
        self._score, self._bounds, self._pace = score, bounds, pace
        self._random = np.random.default_rng(0)
        self._means, self._shapes = starts, np.eye(starts.shape[1]) * widths[:, np.newaxis] ** 2
        self.numbers = np.arange(len(starts))  # of the starts that are still in the running
        self.least = score(starts, self.numbers)
        self.history = starts[:, np.newaxis]  # the best point so far, after each round

    @property
    def best(self) -> Array:
        return self.history[:, -1]

    def keep(self, rows: NDArray[np.intp] | list[int]) -> None:
        self._means, self._shapes, self.history = self._means[rows], self._shapes[rows], self.history[rows]
        self.numbers, self.least = self.numbers[rows], self.least[rows]

    def narrow(self, rounds: int) -> None:
        for _ in range(rounds):
            elite, scores = self._best_of_a_brood()
            self.history, self.least = np.hstack([self.history, elite[:, :1]]), scores[:, 0]
            kept, memory = self._pace.kept, self._pace.memory
            weights = np.log((kept + 0.5) / np.arange(1, kept + 1)) * (np.isfinite(scores) + 1e-9)
            weights = (weights / weights.sum(axis=1, keepdims=True))[..., np.newaxis]
            moves = elite - self._means[:, np.newaxis]
            self._shapes = memory * self._shapes + (1 - memory) * (weights * moves).swapaxes(1, 2) @ moves
            self._means = (weights * elite).sum(axis=1)

    def _best_of_a_brood(self) -> tuple[Array, Array]:
        clouds, size = self._means.shape
        roots = np.linalg.cholesky(self._shapes + 1e-12 * np.eye(size))
        steps = self._random.standard_normal((self._pace.brood, size)) @ roots.swapaxes(1, 2)
        brood = np.clip(self._means[:, np.newaxis] + steps, *self._bounds)
        scores = self._score(brood.reshape(-1, size), self.numbers.repeat(self._pace.brood))
        brood = np.hstack([brood, self.history[:, -1:]])
        scores = np.c_[scores.reshape(clouds, -1), self.least]
        order = np.argsort(scores, kind="stable")[:, : self._pace.kept]
        return np.take_along_axis(brood, order[..., np.newaxis], 1), np.take_along_axis(scores, order, 1)
