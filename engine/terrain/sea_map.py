"""The sea on a grid of any size, at one bit a cell."""

import base64
import zlib
from typing import Any

import numpy as np

from ...solvers.coast.sea import SEA, UNDECIDED, classify_in_strips
from ...solvers.grid_spec import GridSpec
from ...solvers.numerics.arrays import Floats, Integers, Mask
from ..errors import InputError
from ..feedback import warn
from ..formats.dem.stack import Dem

STRIP_CELLS = 4_000_000


def mask_record(mask: Mask, grid_spec: GridSpec) -> dict[str, Any]:
    return _bits_record(np.packbits(mask, axis=1), grid_spec)


def _bits_record(packed: Integers, grid_spec: GridSpec) -> dict[str, Any]:
    """Small enough for a raster's metadata."""
    bits = base64.b64encode(zlib.compress(packed.tobytes())).decode("ascii")
    return {"bounds": grid_spec.on_the_map().bounds, "shape": grid_spec.shape, "bits": bits}


class SeaMap:
    doubtful = 0  # cells below zero that run off the DEM, and may be sea

    def __init__(self, dem: Dem, grid_spec: GridSpec, what: str) -> None:
        covered = False

        def ground(strip: GridSpec) -> Floats:
            nonlocal covered
            values = dem.on(strip)
            covered = covered or bool(np.isfinite(values).any())
            return values

        strips = classify_in_strips(
            lambda: (ground(strip) for _, strip in grid_spec.strips(STRIP_CELLS)),
            dem.beyond(grid_spec),
        )
        packed = []
        for strip in strips:
            packed.append(np.packbits(strip == SEA, axis=1))
            self.doubtful += int((strip == UNDECIDED).sum())
        self._bits = np.vstack(packed)
        if not covered:
            raise InputError(f"{dem.names} does not cover {what}; check both CRSs.")

    def warn_if_uncertain(self) -> None:
        if self.doubtful:
            warn(
                f"{self.doubtful} cells below zero run off the DEM without meeting the ocean, and"
                " are taken as land. If they are sea, their eta is too low: add a wider DEM."
            )

    def as_record(self, grid_spec: GridSpec) -> dict[str, Any]:
        return _bits_record(self._bits, grid_spec) | {"doubtful": self.doubtful}

    @classmethod
    def from_record(cls, record: dict[str, Any] | None, grid_spec: GridSpec) -> "SeaMap | None":
        """None if the raster has been cut or warped since."""
        if not record or tuple(record["shape"]) != grid_spec.shape:
            return None
        if not np.allclose(record["bounds"], grid_spec.bounds, rtol=0, atol=grid_spec.dx / 10):
            return None
        sea = cls.__new__(cls)
        bits = np.frombuffer(zlib.decompress(base64.b64decode(record["bits"])), np.uint8)
        sea._bits = bits.reshape(grid_spec.height, -1)
        sea.doubtful = record["doubtful"]
        return sea

    def at(self, rows: Integers, columns: Integers) -> Mask:
        return np.asarray(self._bits[rows, columns // 8] & (128 >> columns % 8) > 0)

    def block(self, row: int, column: int, block: GridSpec) -> Mask:
        rows = np.unpackbits(self._bits[row : row + block.height], axis=1)
        return rows[:, column : column + block.width].astype(bool)
