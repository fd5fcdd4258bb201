"""What a hybrid run leaves for its report."""

import math
from dataclasses import dataclass, field

import numpy as np

from ..numerics.arrays import Floats
from .hybrid import Hybrid
from .layout import PAD
from .tank import Tank

FRAMES, LEVELS = 60, 400
MAX_COLUMNS = 900


@dataclass(frozen=True)
class Frame:
    """Arrays are [column, row]."""

    time: float
    share: Floats
    u: Floats
    is_wet: np.ndarray  # of each column


@dataclass
class History:
    """Give it to `Hybrid.run` as the watch. An enlarged grid starts it afresh."""

    hybrid: Hybrid | None = None
    x: Floats = field(default_factory=lambda: np.empty(0))
    z: Floats = field(default_factory=lambda: np.empty(0))
    frames: list[Frame] = field(default_factory=list)
    times: list[float] = field(default_factory=list)
    levels: list[Floats] = field(default_factory=list)

    def __call__(self, hybrid: Hybrid, tank: Tank) -> None:
        mesh = tank.mesh
        some = slice(None, None, math.ceil(tank.x.size / MAX_COLUMNS))
        if tank.steps == 1:
            self.hybrid, self.frames, self.times, self.levels = hybrid, [], [], []
            self.x = hybrid.design.cut + tank.x[some]
            self.z = mesh.floor + mesh.dz * (np.arange(mesh.height.shape[1]) + 0.5)
        done = (tank.time - hybrid.start) / (hybrid.expected_end - hybrid.start)
        is_wet = tank.depth > 0.02 * mesh.dz
        if done * LEVELS >= len(self.levels):
            self.times.append(tank.time)
            self.levels.append(np.where(is_wet, tank.surface, np.nan)[some])
        if done * FRAMES >= len(self.frames):
            # The ground counts as water, as it is drawn over it.
            air = ((1 - tank.water.share) * mesh.height)[PAD:-PAD] / mesh.dz
            share, u = (each[some].astype(np.float16) for each in (1 - air, tank.landward_velocity))
            self.frames.append(Frame(tank.time, share, u, is_wet[some]))
