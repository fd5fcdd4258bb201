"""Scenarios by transects: run-ups in jobs, and then their floods on one map."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import numpy as np

from ...solvers.flume.gauge import nearshore_series
from ...solvers.grid_spec import Lattice
from ...solvers.numerics.arrays import Floats
from ...solvers.runup_result import HIGH_WATER_SAMPLES, Runup
from ..errors import InputError
from ..feedback import overheard, portion
from ..formats.catalog.table import Entry
from ..formats.database import SHIPPED
from ..formats.dem.stack import Dem
from ..formats.vectors.transect_layer import TransectLayer
from ..runtime.cache import Cache, Piece
from ..runtime.fingerprint import fingerprint, of_file
from ..transects.cases import OK, Case, Solver, on_transect
from ..transects.flooding import FloodMaps, MapOptions, Runups
from ..transects.runups import report_statuses, solve, warn_of_uneven_toes
from .arrival import early_end_offshore
from .files import as_piece
from .job import Outcome, Route, Scenario, Setting, gauge_point, source_of, wave_of
from .propagation import Crossing, Offshore, default_duration, propagate

FIGURES = ("runup", "distance", "shore_height")
GAUGE_REACH = 10e3  # m from the transects' shore


@dataclass
class ByTransects(Route):
    setting: Setting
    layer: TransectLayer
    solver: Solver
    crossing: Crossing
    options: MapOptions
    gauge_transect: int | None
    base: Lattice

    @classmethod
    def planned(
        cls,
        setting: Setting,
        dem: Dem,
        layer: TransectLayer,
        solver: Solver,
        crossing: Crossing,
        options: MapOptions,
        gauge: Path | None,
    ) -> "ByTransects":
        nearest, rows = None, [row for row, each in enumerate(layer.transects) if each.status == OK]
        if gauge and rows:
            shore, bounds = layer.shore_of(rows)
            coast = dem.base.padded(bounds, GAUGE_REACH)
            places = np.vstack([gauge_point(gauge, dem.base.covering(coast)), shore])
            places = dem.base.geodesy.cartesian(*places.T)
            nearest = rows[np.linalg.norm(places[1:] - places[0], axis=1).argmin()]
        return cls(setting, layer, solver, crossing, options, nearest, dem.base)

    @cached_property
    def lines_key(self) -> str:
        return fingerprint(self.layer.transects, self.layer.crs, self.layer.casting["spacing"])

    @property
    def site(self) -> tuple[float, float]:
        row, transects = self.gauge_transect, self.layer.transects
        return transects[len(transects) // 2 if row is None else row].shore_point

    def run(self, scenario: Scenario, outcome: Outcome, threads: int) -> None:
        cache, solver = self.setting.cache, replace(self.solver, workers=threads)
        start = 0.4 * scenario.entry.is_earthquake
        with portion(0.0, start):
            waves_key, cases_at = self._waves(scenario.entry, outcome, threads)
        database = of_file(solver.database or SHIPPED) if solver.method == "database" else None
        share = (1 - start) / len(scenario.stages)
        for done, stage in enumerate(scenario.stages):
            cases = cases_at(self.setting.msl + stage)
            key = Cache.key(waves_key, self.solver, database, self.setting.msl + stage)
            with portion(start + done * share, start + (done + 1) * share):
                piece, is_new = outcome.kept(cache, key, partial(_solved, cases, solver, stage))
            outcome.floods[stage] = key
            outcome.computed += is_new
            if stage == scenario.usual_stage and scenario.entry.gauge is None:
                outcome.gauge = Cache.key("gauge", key, self.gauge_transect)
                outcome.kept(cache, outcome.gauge, partial(self._gauge, cases, piece))

    def _waves(
        self, entry: Entry, outcome: Outcome, threads: int
    ) -> tuple[str, Callable[[float], list[Case | str]]]:
        """A key for the transects' waves, and their cases at any still level."""
        setting, layer = self.setting, self.layer
        if not entry.is_earthquake:
            with overheard():
                wave = wave_of(entry)
            return Cache.key(self.lines_key, wave, entry.wave_depth), lambda level: [
                on_transect(transect, wave, entry.wave_depth, level) for transect in layer.transects
            ]
        with overheard():
            source = source_of(entry, setting.faults)

        def cross() -> Piece:
            crossing = replace(self.crossing, workers=threads)
            offshore = propagate(setting.reading, layer, source, entry.duration, crossing)
            _, coast = layer.shore_of(offshore.rows.tolist())
            if problem := early_end_offshore(offshore, default_duration(source, self.base, coast)):
                raise InputError(problem)
            return Piece(offshore.arrays, offshore.effort)

        key = Cache.key(
            setting.dem_key, self.lines_key, source.content, entry.duration, self.crossing
        )
        arrays: Any = outcome.kept(setting.cache, key, cross)[0].arrays
        return key, partial(Offshore(**arrays).cases, layer)

    def _gauge(self, cases: Sequence[Case | str], solved: Piece) -> Piece:
        """A flume run on the chosen transect, or on the one whose shore height is the median."""
        heights = solved.arrays["shore_height"]
        ranked = np.argsort(heights)[: np.isfinite(heights).sum()]
        row = self.gauge_transect if self.gauge_transect in ranked else ranked[ranked.size // 2]
        case = cases[row or 0]
        assert isinstance(case, Case)
        profile, wave, disturbance = case.for_the_flume()
        series = nearshore_series(
            profile, wave, case.still_level, self.solver.manning, disturbance, bool(case.forcing)
        )
        facts = {
            "transect": self.layer.table.texts("id")[row or 0],
            "uplift_m": case.forcing.uplift if case.forcing else 0.0,
        }
        return Piece({"time": series.time, "level": series.level}, facts)

    def floods(self, keys: Sequence[str]) -> Iterator[Piece]:
        """The highest run-ups of them all decide the map's extent."""
        cache, options = self.setting.cache, self.options
        solved = [cache.known(key) for key in keys]
        report_statuses([s for piece in solved for s in piece.facts["statuses"]], "transect runs")
        with self.setting.reading() as dem:
            maps = FloodMaps(dem, self.layer, [_runups(piece) for piece in solved], options)
        lattice = maps.terrain.lattice

        def mapped(piece: Piece) -> Piece:
            zeta = maps.flood(_runups(piece), piece.facts["lowest_water"]).zeta
            return as_piece({"zeta": zeta}, lattice)

        common = self.setting.dem_key, lattice, maps.top, maps.max_gap, options, bool(options.area)
        for key, piece in zip(keys, solved, strict=True):
            yield cache.kept(Cache.key("map", key, common), partial(mapped, piece))[0]


def _solved(cases: list[Case | str], solver: Solver, stage: float) -> Piece:
    warn_of_uneven_toes(cases)
    answers = solve(cases, solver)
    if not any(answers.runups):
        raise InputError(f"No transect has a run-up at stage {stage:g} m ({answers.statuses[0]}).")
    arrays: dict[str, Floats] = {
        name: np.array([getattr(each, name, np.nan) for each in answers.runups], float)
        for name in FIGURES
    }
    dry = np.zeros(HIGH_WATER_SAMPLES)
    arrays["high_water"] = np.array([each.high_water if each else dry for each in answers.runups])
    # Where the whole coast has sunk, the sea stands that much higher on it for good.
    lowest = min(
        case.still_level - (min(case.forcing.uplift, 0.0) if case.forcing else 0.0)
        for case in cases
        if isinstance(case, Case)
    )
    return Piece(arrays, {"statuses": answers.statuses, "lowest_water": lowest, **answers.effort})


def _runups(piece: Piece) -> Runups:
    rows = zip(*(piece.arrays[name] for name in (*FIGURES, "high_water")), strict=True)
    return [
        Runup(float(runup), float(distance), float(shore), levels) if np.isfinite(runup) else None
        for runup, distance, shore, levels in rows
    ]
