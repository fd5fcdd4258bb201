"""The sea on a grid of any size, at one bit a cell."""

import numpy as np

from ...solvers.arrays import Floats, Mask
from ...solvers.coast.sea import SEA, classify_in_strips
from ...solvers.lattice import Lattice
from ..errors import InputError
from ..formats.dem import Dem

STRIP_CELLS = 4_000_000


class SeaMap:
    def __init__(self, dem: Dem, lattice: Lattice, what: str) -> None:
        covered = False

        def ground(strip: Lattice) -> Floats:
            nonlocal covered
            values = dem.on(strip)
            covered = covered or bool(np.isfinite(values).any())
            return values

        strips = classify_in_strips(
            lambda: (ground(strip) for _, strip in lattice.strips(STRIP_CELLS)), dem.beyond(lattice)
        )
        self._bits = np.vstack([np.packbits(strip == SEA, axis=1) for strip in strips])
        if not covered:
            raise InputError(f"{dem.names} does not cover {what}; check both CRSs.")

    def block(self, row: int, column: int, block: Lattice) -> Mask:
        rows = np.unpackbits(self._bits[row : row + block.height], axis=1)
        return rows[:, column : column + block.width].astype(bool)
