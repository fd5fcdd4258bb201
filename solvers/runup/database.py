"""Computed cases, and the run-up of new ones interpolated among them."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np
from scipy.spatial import KDTree

from ..numerics.arrays import Floats, Mask
from .cases import canonical
from .interpolant import evaluate, fit_surface, groups_of

Interpolation = Literal["rbf", "linear", "nearest"]

LINEAR_NEIGHBOURS = 40
EDGE_TOLERANCE = 1e-3  # of a limit, for rounding
GRID_NOISE = 0.003  # of the flume's run-up
MANY_PROFILES = 1000  # with fewer, the left-out errors are too few to rely on alone


@dataclass(frozen=True)
class Lookup:
    """Metres above still water, one value a case."""

    runup: Floats
    shore_height: Floats
    error: Floats  # about 19 in 20 flume runs lie within this of `runup`


@dataclass(frozen=True)
class RunupDatabase:
    cases: Floats
    runup: Floats
    shore_height: Floats
    settings: dict[str, Any]  # of the solver that made it
    weights: Floats
    trend: Floats
    errors: Floats  # relative, of each case when its profile is left out
    spacing: float  # the usual distance between cases, in physical groups

    @classmethod
    def fitted(
        cls,
        cases: Floats,
        runup: Floats,
        shore_height: Floats,
        settings: dict[str, Any],
        report: Callable[[float], None] = lambda _: None,
    ) -> "RunupDatabase":
        plain = canonical(cases)
        family = np.unique(plain[:, :5], axis=0, return_inverse=True)[1].ravel()
        surface = fit_surface(
            groups_of(plain), _logarithms(cases, runup, shore_height), family, report
        )
        return cls(cases, runup, shore_height, settings, *surface)

    @cached_property
    def ranges(self) -> Floats:
        """The least and the greatest value of each parameter."""
        plain = canonical(self.cases)
        return np.array([plain.min(axis=0), plain.max(axis=0)])

    def outside(self, cases: Floats) -> Mask:
        """Which parameters of each case, or of each profile, lie beyond the database's."""
        plain, (low, high) = canonical(cases), self.ranges[:, : cases.shape[1]]
        return np.asarray(
            (plain < low * (1 - EDGE_TOLERANCE)) | (plain > high * (1 + EDGE_TOLERANCE))
        )

    def look_up(self, cases: Floats, interpolation: Interpolation = "rbf") -> Lookup:
        """The cases must not be `outside`."""
        queries = groups_of(canonical(cases))
        answers = np.empty((len(cases), 4))
        evaluate(answers, queries, *self._by_column, self.errors**2)
        logarithms = answers[:, :2] + self.trend[0] + queries @ self.trend[1:]
        remoteness = np.sqrt(answers[:, 3]) / self.spacing
        error = 2 * np.sqrt(answers[:, 2] * np.maximum(remoteness, 0) ** 2 + GRID_NOISE**2)
        if self._profile_count < MANY_PROFILES:
            error = np.maximum(error, self._unseen(cases, queries))
        if interpolation != "rbf":
            smooth = logarithms
            logarithms = (
                self._linear(queries) if interpolation == "linear" else self._nearest(queries)
            )
            error += np.abs(np.expm1(smooth[:, 0] - logarithms[:, 0]))
        runup = cases[:, 5] * np.exp(logarithms[:, 0])
        return Lookup(runup, runup * np.exp(logarithms[:, 1]), runup * error)

    @cached_property
    def _points(self) -> Floats:
        return groups_of(canonical(self.cases))

    @cached_property
    def _by_column(self) -> tuple[Floats, Floats]:
        return np.ascontiguousarray(self._points.T), np.ascontiguousarray(self.weights.T)

    @cached_property
    def _values(self) -> Floats:
        return _logarithms(self.cases, self.runup, self.shore_height)

    @cached_property
    def _tree(self) -> KDTree:
        return KDTree(self._points)

    @cached_property
    def _profile_count(self) -> int:
        return len(np.unique(canonical(self.cases)[:, :5], axis=0))

    def _unseen(self, cases: Floats, queries: Floats) -> Floats:
        """The least error on a profile that a small database does not hold.

        Left-out errors miss what none of its cases varies. Against the flume, the error goes with
        the distance from the nearest profile under the same wave, and falls with their number.
        """
        near = self._tree.query(queries, list(range(1, min(8, len(self.cases)) + 1)))[1]
        twins = self.cases[near]
        twins[..., 5:] = cases[:, None, 5:]
        points = groups_of(canonical(twins.reshape(near.size, -1))).reshape(*near.shape, -1)
        distance = np.linalg.norm(points - queries[:, None], axis=2).min(axis=1)
        return np.asarray(distance * self._profile_count**-0.4)

    def _nearest(self, queries: Floats) -> Floats:
        """The nearest case's run-up for each metre of wave."""
        return np.asarray(self._values[self._tree.query(queries)[1]])

    def _linear(self, queries: Floats) -> Floats:
        """A plane through the nearest cases: seven dimensions are too many to triangulate."""
        ranks = list(range(1, min(LINEAR_NEIGHBOURS, len(self.cases)) + 1))
        distance, near = self._tree.query(queries, ranks)
        design = np.concatenate(
            [np.ones((*near.shape, 1)), self._points[near] - queries[:, None]], axis=2
        )
        weighted = (design / (distance[..., None] / self.spacing + 0.05) ** 2).transpose(0, 2, 1)
        ridge = np.diag([0.0, *[1e-4] * queries.shape[1]])
        return np.asarray(
            np.linalg.solve(weighted @ design + ridge, weighted @ self._values[near])[:, 0]
        )


def _logarithms(cases: Floats, runup: Floats, shore_height: Floats) -> Floats:
    return np.log(np.column_stack([runup / cases[:, 5], shore_height / runup]))
