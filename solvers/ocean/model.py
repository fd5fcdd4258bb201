"""A nested model that can be stepped and looked into."""

import functools
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from time import perf_counter

import numpy as np

from .. import GRAVITY
from ..flume.flume import wet_depth
from ..geodesy import PLANE
from ..grid_spec import Lattice
from ..numerics.arrays import Floats, Integers, Mask
from . import assembly, layout
from .active_tiles import review, wake
from .assembly import Water
from .layout import TILE_COLUMNS, TILE_ROWS, WALL, Basin, Physics
from .nesting import SIDES, Nest, Side
from .step_ratios import paces
from .stepping import SOUND, advance, sample
from .thread_pool import follow, followers, new_team

LINEAR_COST = 0.25  # of a nonlinear update
CELLS_PER_THREAD, MOST_THREADS = 15_000, 16
UPDATES_PER_CALL = 1e8  # a tenth of a second, between looks for a cancel


class Unstable(FloatingPointError):
    def __init__(self, cause: str, grid: int, x: float, y: float, time: float) -> None:
        super().__init__(cause)
        self.grid, self.x, self.y, self.time = grid, x, y, time


@dataclass(frozen=True)
class Rim:
    """The outer grid's open sides; the others are walls.

    Each side names the column of `incident` that comes in, for all its cells or for each; -1 is
    none.
    """

    sides: Mapping[Side, Integers | int] = field(default_factory=lambda: dict.fromkeys(SIDES, -1))
    time: Floats = field(default_factory=lambda: np.array([0.0, 1.0]))
    incident: Floats = field(default_factory=lambda: np.zeros((2, 1)))


@dataclass(frozen=True)
class Probes:
    """Points at which the water is recorded every `step` seconds from 0 to `duration`."""

    x: Floats = field(default_factory=lambda: np.zeros(0))
    y: Floats = field(default_factory=lambda: np.zeros(0))
    step: float = 1.0
    duration: float = 0.0


@dataclass(frozen=True)
class Options:
    coriolis: bool = False
    linear_depth: float = 100.0  # m; in less water friction matters, whatever the wave
    arrival_threshold: float | None = None  # m; by default it follows from the size of the wave


class Ocean:
    def __init__(
        self,
        nests: Sequence[Nest],
        waters: Sequence[Water],
        rim: Rim | None = None,
        probes: Probes | None = None,
        options: Options | None = None,
    ) -> None:
        rim, probes, options = rim or Rim(), probes or Probes(), options or Options()
        self.nests = nests
        amplitude = max(
            float(np.abs(rim.incident).max()),
            *(float(np.abs(w.surface[w.surface > w.bed]).max(initial=0)) for w in waters),
        )
        deepest = max(float((water.surface - water.bed).max()) for water in waters)
        wet = wet_depth(deepest)
        self.physics = Physics(
            film=0.01 * wet,
            wet=wet,
            ripple=min(2e-5 * amplitude, 1e-4),
            arrival=options.arrival_threshold or min(0.02, 0.05 * amplitude) or wet,
            highest=min(200 * amplitude + 100 * wet, 0.5 * WALL),
            sample_step=float(probes.step),
        )
        memory, grids, rows, tiles = assembly.fill_grids(
            nests, waters, options.linear_depth, options.coriolis
        )
        faces = [assembly.open_faces(memory, grids[0], nests[0].lattice, rows, rim.sides)]
        gates = [np.zeros(0, layout.GATE)]
        for index in range(1, len(nests)):
            more = assembly.nest_gates(grids, nests, index, rows, sum(map(len, faces)))
            faces.append(more[0])
            gates.append(more[1])
        for name, tables in (("face", faces), ("gate", gates)):
            ends = np.cumsum([0, *map(len, tables)])
            grids[f"first_{name}"], grids[f"end_{name}"] = ends[:-1], ends[1:]
        placed, self._probe_places = assembly.place_probes(grids, nests, probes.x, probes.y)
        count = math.floor(probes.duration / probes.step + 1e-6) + 1
        self.basin = Basin(
            memory, grids, rows, tiles, np.concatenate(faces), np.concatenate(gates), placed,
            np.zeros((count, placed.size, len(layout.PROBED)), np.float32),
            np.ascontiguousarray(rim.time, float), np.ascontiguousarray(rim.incident, np.float32),
            new_team(int(grids["bands"].max())),
        )  # fmt: skip
        assembly.pin_tiles(self.basin)
        for tile in np.unique(faces[0]["tile"][(faces[0]["series"] >= 0) & (faces[0]["sea"] > 0)]):
            wake(grids[0], tiles, tile, layout.AWAKE)
        for index, (grid, nest) in enumerate(zip(grids, nests, strict=True)):
            # A nest on dry land must be ready for the flood.
            least = math.sqrt(GRAVITY * max(amplitude, wet)) / min(nest.lattice.cell_metres)
            grid["resting_rate"] = max(grid["resting_rate"], least / layout.COURANT)
            grid["rate"] = 1.01 * grid["resting_rate"]
            review(memory, grid, tiles, self.physics)
            sample(self.basin, self.physics, index)
        cost = np.where(tiles["kind"] == layout.NONLINEAR, tiles["stride"] ** -0.7, LINEAR_COST)
        # Of a step of each grid if the wave were everywhere, in updates of a nonlinear cell.
        self.costs = (
            TILE_ROWS
            * TILE_COLUMNS
            * (1 + np.add.reduceat(cost * tiles["sea"], grids["first_tile"]))
        )
        self._paced = np.zeros(0)
        self._fastest = 30 * math.sqrt(GRAVITY * (deepest + 10 * amplitude))

    @property
    def time(self) -> float:
        return float(self.basin.grids["time"][0])

    @property
    def cell_updates(self) -> int:
        return int(self.basin.rows["updates"].sum())

    @property
    def volume(self) -> float:
        """The water (m3) gained since time 0."""
        gains = [
            (self.plane(index, "surface").astype(float) - self.plane(index, "start")).sum(axis=1)
            @ self.basin.rows["area"][grid["first_row"] :][: self.nests[index].lattice.height]
            for index, grid in enumerate(self.basin.grids)
        ]
        return float(sum(gains))

    def plane(self, index: int, name: str, halo: int = 0) -> Floats:
        """A view of one of a grid's planes."""
        shape = self.nests[index].lattice.shape
        return assembly.view(self.basin.memory, self.basin.grids[index], name, shape, halo)

    def tiles(self, index: int) -> np.ndarray:
        """A grid's tiles, by band and column."""
        grid = self.basin.grids[index]
        own = self.basin.tiles[grid["first_tile"] :][: grid["bands"] * grid["across"]]
        return own.reshape(grid["bands"], grid["across"])

    def is_linear(self, index: int) -> Mask:
        height, width = self.nests[index].lattice.shape
        kinds = self.tiles(index)["kind"] != layout.NONLINEAR
        return np.asarray(kinds.repeat(TILE_ROWS, 0).repeat(TILE_COLUMNS, 1)[:height, :width])

    def steps_per_second(self) -> Floats:
        """Of each grid, as the water is now."""
        needed = self.basin.grids["rate"]
        if not np.array_equal(needed, self._paced):
            self._paced = needed.copy()
            self.basin.grids["pace"] = paces(self.nests, needed, self.costs)
        return np.array(self.basin.grids["pace"])

    def probed(self) -> tuple[Floats, Floats]:
        """The times, and the probes' values by time, probe and `layout.PROBED`; 0 while dry."""
        samples = self.basin.samples[:, self._probe_places]
        return np.arange(len(samples)) * self.physics.sample_step, samples

    def useful_threads(self, workers: int) -> int:
        largest = max(nest.lattice.size for nest in self.nests)
        return min(workers, max(largest // CELLS_PER_THREAD, 1), MOST_THREADS)

    def run_to(
        self, time: float, workers: int = 1, watch: Callable[[float], None] = lambda _: None
    ) -> None:
        """Step to `time`, telling `watch` the time several times a second."""
        with followers(self.basin, self.physics, self.useful_threads(workers) - 1):
            while self.time < time:
                rates = self.steps_per_second()
                cells = np.average([nest.lattice.size for nest in self.nests], weights=rates)
                failed = advance(
                    self.basin, self.physics, float(time), int(UPDATES_PER_CALL / cells)
                )
                self._check(failed)
                watch(self.time)

    def _check(self, failed: int) -> None:
        for index, (grid, (lattice, _)) in enumerate(
            zip(self.basin.grids, self.nests, strict=True)
        ):
            tiles = self.tiles(index)
            speed = grid["rate"] * layout.COURANT * min(lattice.cell_metres)
            is_high = not tiles["stir"].max() < self.physics.highest
            is_fast = speed > self._fastest and grid["rate"] > 10 * grid["resting_rate"]
            if index != failed and not (failed == SOUND and (is_high or is_fast)):
                continue
            worst = np.argmax(np.nan_to_num(tiles["stir" if is_high else "rate"], nan=np.inf))
            band, column = divmod(int(worst), int(grid["across"]))
            top, left = band * TILE_ROWS, column * TILE_COLUMNS
            window = np.s_[top : top + TILE_ROWS, left : left + TILE_COLUMNS]
            surface, bed = (self.plane(index, name)[window] for name in ("surface", "bed"))
            blame = np.where(surface == bed, 0, np.nan_to_num(np.abs(surface), nan=np.inf))
            row, column = map(int, np.unravel_index(np.argmax(blame), blame.shape))
            cause = (
                f"the water stood {surface[row, column]:.3g} m from still level"
                if is_high
                else f"the flow reached {speed:.3g} m/s"
            )
            x, y = float(lattice.x[left + column]), float(lattice.y[top + row])
            raise Unstable(cause, index, x, y, float(grid["time"]))


@functools.cache
def seconds_per_update() -> float:
    """What a nonlinear cell costs on this machine. It compiles the kernels, or loads them."""
    flat = np.full((256, 256), -1.0)
    ocean = Ocean([Nest(Lattice(0, 256, 1, 1, 256, 256, PLANE))], [Water(flat, flat + 1.1)])
    ocean.run_to(0.1)
    follow(ocean.basin, ocean.physics, 1)
    before, start = ocean.cell_updates, perf_counter()
    ocean.run_to(6.0)
    return (perf_counter() - start) / (ocean.cell_updates - before)
