"""Run-up by shallow water offshore and RANS near the shore (Aniel-Quiroga et al. 2018)."""

import functools
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..flume.flume import wet_depth
from ..flume.runup import VERSION as FLUME_VERSION
from ..numerics.arrays import Floats
from ..profile import Profile
from ..runup_result import HIGH_WATER_SAMPLES, NotComputable, Runup
from ..wave import Wave
from .design import PATIENCE, Design, design
from .layout import THIN_LAYER_ROWS
from .offshore import Offshore, first_stirring
from .options import HybridOptions
from .tank import Overflow, Tank

VERSION = 1  # rises when a change to the RANS model alters its answers
SPARE = 1.4  # of the rough flood's height and length
ENLARGEMENTS = 5
Watch = Callable[["Hybrid", Tank], None]


@dataclass
class Hybrid:
    """Making one does the shallow-water steps, which are quick. `run` does the rest."""

    offshore: Offshore
    options: HybridOptions = field(default_factory=HybridOptions)

    def __post_init__(self) -> None:
        self.enlargements, self.has_dried_at_cut = 0, False
        rough = self.offshore.rough  # first, as it refuses what cannot be computed
        self._rise = max(float(rough.high_water.max()), rough.runup) - self.offshore.still_level
        self.whole, self._incoming = self.offshore.space_time(self.offshore.profile)
        self._lay_out(SPARE, SPARE)

    @property
    def expected_end(self) -> float:
        offshore = self.offshore
        return min(offshore.last_event + PATIENCE * offshore.scales.crest, offshore.end)

    def run(self, watch: Watch = lambda hybrid, tank: None) -> Runup:
        """`watch` is called after every step, and may raise to stop the run."""
        along = up = SPARE
        least = -np.inf
        updates = 0
        for self.enlargements in range(ENLARGEMENTS + 1):
            tank = self._tank()
            try:
                runup = self._flood(tank, watch, updates)
            except Overflow:
                up *= 2
            else:
                if not runup.reached_end or self.design.end >= self.offshore.profile.distance[-1]:
                    return runup
                along, up = 1.6 * along, 1.6 * up
                # Over a wall that held in shallow water, the rough flood is no guide.
                least = self.design.end + 2 * abs(self.design.end - self.offshore.sea_end)
            updates += tank.cell_updates
            self._lay_out(along, up, least)
        raise NotComputable("the flood outgrew the RANS grid, however it was enlarged")

    def _lay_out(self, along: float, up: float, least: float = -np.inf) -> None:
        offshore, profile = self.offshore, self.offshore.profile
        rise = max(self._rise, 0.5 * offshore.scales.swash)
        shore = profile.first_reaching(offshore.still_level, float(profile.distance[0]))
        limit = max(profile.shoreline + offshore.rough.distance, shore)
        high = profile.first_reaching(offshore.still_level + along * rise, shore)
        # On a plain the ground never rises enough, and on a cliff it does at once.
        land = min(high, shore + along**2 * (limit - shore)) + 2 * self.options.aspect * rise
        land = max(land, least)
        ceiling = (up + 1) * rise
        self.design: Design = design(offshore, self._incoming, self.options, land, ceiling)
        cut = self.design.cut
        self.driver: Profile = (
            offshore.flattened(cut) if self.options.forcing == "flat" else profile
        )
        self.incident, self.outgoing = offshore.at_cut(self.driver, cut)
        if cut <= profile.distance[0]:
            self.incident = offshore.wave
        self.start = 0.0
        if offshore.disturbance is None:
            self.start = first_stirring(self.incident.time, self.incident.level)

    def _tank(self) -> Tank:
        made, disturbance = self.design, self.offshore.disturbance
        x = made.cut + (np.arange(made.bed.size) + 0.5) * made.dx
        level = np.zeros(x.size)
        if disturbance is not None:
            level = np.interp(x, disturbance.distance, disturbance.level, 0.0, 0.0)
        is_sea = (made.bed < 0) & (x - made.dx / 2 < self.offshore.sea_end)
        surface = np.where(is_sea, level, -np.inf)
        tank = Tank(made.bed, made.dx, made.dz, made.ceiling, surface, self.incident, self.start)
        if disturbance is not None:
            given = disturbance.distance - made.cut, disturbance.velocity
            tank.set_velocity(lambda x, z: np.interp(x, *given, 0.0, 0.0) + 0 * z)
        return tank

    def _flood(self, tank: Tank, watch: Watch, updates: int) -> Runup:
        """Run-up is the highest surface of the most landward column with water on its bed."""
        offshore, crest = self.offshore, self.offshore.scales.crest
        wet = wet_depth(offshore.profile.toe_depth)
        high_water, self.has_dried_at_cut = np.full(tank.x.size, -np.inf), False
        runup, last_flooded, ahead, record_time = 0.0, 0, 0.0, tank.time
        while tank.time < min(max(self.expected_end, record_time + PATIENCE * crest), offshore.end):
            tank.step()
            depth = tank.depth_on_bed
            surface = np.where(depth > wet, tank.bed + depth, -np.inf)
            np.maximum(high_water, surface, out=high_water)
            front = int(np.flatnonzero(depth > wet)[-1])
            # On a plain the next column can take longer to wet than the run would wait.
            creep = float(depth[max(last_flooded, front) + 1 :].sum())
            if front > last_flooded or creep > ahead + 0.01 * wet:
                record_time, ahead = tank.time, creep
            if surface[front] > runup + 0.01 * wet:
                record_time = tank.time
            runup, last_flooded = max(runup, float(surface[front])), max(last_flooded, front)
            self.has_dried_at_cut |= bool(depth[0] < THIN_LAYER_ROWS * self.design.dz)
            if runup >= self.design.ceiling:  # where the ground is cut off
                raise Overflow
            watch(self, tank)
            if last_flooded >= tank.x.size - 2:
                break
        is_growing = record_time > tank.time - 0.2 * PATIENCE * crest
        return self._measured(tank, high_water, runup, last_flooded, is_growing, updates)

    def _measured(
        self,
        tank: Tank,
        high_water: Floats,
        rise: float,
        last_flooded: int,
        growing: bool,
        updates: int,
    ) -> Runup:
        profile, still = self.offshore.profile, self.offshore.still_level
        x, levels = self.design.cut + tank.x, np.maximum(high_water, tank.bed) + still
        limit = min(
            profile.first_reaching(levels[last_flooded], x[last_flooded]),
            x[last_flooded] + self.design.dx,
        )
        limit = float(np.clip(limit, profile.shoreline, profile.distance[-1]))
        places = np.linspace(profile.shoreline, limit, HIGH_WATER_SAMPLES)
        along = np.interp(places, x[: last_flooded + 1], levels[: last_flooded + 1])
        at_end = last_flooded >= x.size - 2 or bool(limit >= profile.distance[-1])
        runup = max(rise + still, float(along.max())) if at_end else rise + still
        return Runup(
            runup, float(limit - profile.shoreline), float(along[0]), along, at_end,
            growing and not at_end, updates + tank.cell_updates,
        )  # fmt: skip


def hybrid_settings(manning: float, options: HybridOptions) -> dict[str, Any]:
    """What decides the hybrid's answers, for a database to record."""
    return {
        "method": "hybrid",
        "version": FLUME_VERSION,
        "rans_version": VERSION,
        "manning": manning,
        "cells": options.cells,
        "aspect": options.aspect,
        "columns": options.columns,
        "cut_depth": options.cut_depth,
        "forcing": options.forcing,
        "refinement": options.refinement,
    }


@functools.cache
def compile_kernels() -> None:
    tank = Tank(np.linspace(-1, 0.5, 12), 1.0, 0.2, 1.0, wave=Wave.half_sine(0.1, 5))
    tank.step()
