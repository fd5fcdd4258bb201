"""The RANS solver as a tank that can be stepped and looked into."""

import math
from collections.abc import Callable

import numpy as np

from .. import GRAVITY
from ..numerics.arrays import Floats
from ..wave import Wave
from . import faces, momentum, thin_layer
from .layout import PAD, build_mesh, still_flow, water_under
from .multigrid import MAX_ITERATIONS, poisson_for
from .pressure import project
from .stresses import apply_stresses
from .surface import survey
from .transport import move_water
from .turbulence import update_turbulence

COURANT = 0.4
RIPPLE_STEP = 0.5  # of sqrt(dx / g); the shortest waves are unstable beyond 1.4
MAX_GROWTH = 1.05  # of the step; one that jumped about would pump up short waves
Field = Callable[[Floats, Floats], Floats]  # of x and z


class Overflow(Exception):
    """The water reached the tank's ceiling."""


class Tank:
    """Columns `dx` wide from x = 0, with still water at elevation 0.

    `wave` is the incident level at the left end, through which waves also leave. Without it that
    end is a wall, as the right one always is.
    """

    def __init__(
        self,
        bed: Floats,
        dx: float,
        dz: float,
        ceiling: float,
        surface: Floats | None = None,
        wave: Wave | None = None,
        time: float = 0.0,
    ) -> None:
        self.mesh = mesh = build_mesh(bed, dx, dz, ceiling)
        self.water = water_under(mesh, np.zeros(bed.size) if surface is None else surface)
        self.flow = still_flow(mesh)
        self.wave, self.time, self.steps, self.cell_updates = wave, time, 0, 0
        self.x, self.bed = (np.arange(bed.size) + 0.5) * dx, mesh.bed[PAD:-PAD]
        columns, rows = mesh.height.shape
        self._poisson = poisson_for(bed.size, rows, PAD, float(self.depth_at_most / dx))
        self._work = np.zeros((8, columns, rows))
        self._lines = np.zeros((4, max(columns, rows) + 1))
        self._wet_ends = np.zeros(columns)
        self._last_step = 0.0
        self._survey()

    @property
    def depth_at_most(self) -> float:
        return float((self.water.share * self.mesh.height).sum(axis=1).max())

    @property
    def depth(self) -> Floats:
        """All the water in each column."""
        return self.water.depth[PAD:-PAD]

    @property
    def surface(self) -> Floats:
        return self.bed + self.depth

    @property
    def volume(self) -> float:
        return float(self.depth.sum() * self.mesh.dx)

    @property
    def depth_on_bed(self) -> Floats:
        """Without spray."""
        top = self.water.top[np.arange(self.mesh.low.size), self.mesh.low][PAD:-PAD]
        return np.minimum(top - self.bed, self.depth)

    @property
    def landward_velocity(self) -> Floats:
        """At the cells' centres."""
        return 0.5 * (self.flow.u[PAD:-PAD] + self.flow.u[PAD + 1 : 1 - PAD])

    @property
    def longest_step(self) -> float:
        return RIPPLE_STEP * math.sqrt(self.mesh.dx / GRAVITY)

    def set_velocity(self, along: Field, up: Field | None = None) -> None:
        """At the start. The first step makes it incompressible."""
        mesh, flow = self.mesh, self.flow
        x = (np.arange(flow.u.shape[0])[:, None] - PAD) * mesh.dx
        z = mesh.floor + np.arange(flow.u.shape[1]) * mesh.dz
        flow.u[:] = np.where(flow.u_kind > 0, along(x, z + 0.5 * mesh.dz), 0.0)
        if up:
            flow.w[:] = np.where(flow.w_kind > 0, up(x + 0.5 * mesh.dx, z), 0.0)
        self._extend()
        faces.sort_faces(mesh, self.water, flow)

    def run_to(self, time: float) -> None:
        """To the first step that ends at or after `time`."""
        while self.time < time:
            self.step()

    def step(self) -> None:
        """A leap-frog: velocities stand half a step after the water."""
        state = mesh, water, flow = self.mesh, self.water, self.flow
        work, lines = self._work, self._lines
        step = min(self.longest_step, COURANT / max(faces.fastest_crossing(*state), 1e-30))
        step = min(step, MAX_GROWTH * self._last_step or 0.2 * step)
        dt_momentum = 0.5 * (step + self._last_step)
        momentum.look_ahead(*state, 0.5 * self._last_step, work)
        update_turbulence(*state, dt_momentum, work, lines)
        momentum.remember(*state)
        thin_layer.accelerate_thin_layers(*state, work[2], dt_momentum, lines)
        momentum.advect(*state, dt_momentum, work)
        apply_stresses(*state, dt_momentum, work, lines)
        flow.u[PAD, mesh.low[PAD] :] = self._inflow(self.time + 0.5 * step)
        iterations = project(*state, self._poisson, dt_momentum, work[6])
        momentum.note_rates(*state, dt_momentum)
        self._extend()
        move_water(*state, step, self.steps % 2 == 0, work[7])
        thin_layer.move_thin_layers(*state, step)
        self.time, self.steps, self._last_step = self.time + step, self.steps + 1, step
        self.cell_updates += int((water.high - mesh.low)[PAD : water.end[0]].sum())
        if iterations == MAX_ITERATIONS or not step > 1e-4 * self.longest_step:
            raise FloatingPointError(f"the RANS model went unstable after {self.time:.4g} s")
        self._survey()

    def _inflow(self, time: float) -> float:
        """The velocity that gives the incoming Riemann invariant of the incident wave alone."""
        if self.wave is None:
            return 0.0
        still = -self.bed[0]
        incident = np.interp(time, self.wave.time, self.wave.level, right=0.0)
        wanted, rest, now = (
            math.sqrt(GRAVITY * max(depth, 0.0))
            for depth in (still + incident, still, self.depth[0])
        )
        return 4 * wanted - 2 * rest - 2 * now

    def _extend(self) -> None:
        flow = self.flow
        faces.extend(self.mesh, self.water, flow.u, flow.u_kind, True, flow.u_rate)
        faces.extend(self.mesh, self.water, flow.w, flow.w_kind, False, flow.w_rate)

    def _survey(self) -> None:
        if not survey(self.mesh, self.water, self._wet_ends):
            raise Overflow
        self.water.high[PAD - 1] = self.water.high[PAD]
        faces.sort_faces(self.mesh, self.water, self.flow)
