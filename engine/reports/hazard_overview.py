"""One pass over hazard curves: the areas of their maps, and copies small enough to draw."""

from collections import Counter, defaultdict
from dataclasses import dataclass, replace

import numpy as np

from ...solvers.grid_spec import GridSpec
from ...solvers.hazard.maps import is_fragile, probability_of_return
from ...solvers.numerics.arrays import Floats, Mask
from ..feedback import progress
from ..formats.curves import Curves
from ..formats.raster import blocks
from ..hazard.map_reading import MapReader
from ..terrain.sea_map import SeaMap

PIXELS_ACROSS = 700
BLOCK_CELLS = 260_000
NUDGE = 1.1  # of the return period; far less than any rate is known to
FRAGILE_SHARE = 0.25  # of the flooded land
MIN_CHANGES = {"m": 0.5, "m/s": 0.5, "m3/s2": 3.0}


@dataclass(frozen=True)
class Flood:
    """One return period's map. Areas are km2 of land, or of all cells where the sea is unknown."""

    years: float
    values: Floats
    fragile: Mask
    area: float
    oftener_area: float
    rarer_area: float
    fragile_area: float
    highest: float

    @property
    def is_fragile(self) -> bool:
        return self.fragile_area > FRAGILE_SHARE * self.rarer_area

    @property
    def caveat(self) -> str:
        """What is said of it if it is fragile."""
        return (
            f"The {self.years:g}-year map is fragile: from {self.years / NUDGE:.0f} to"
            f" {self.years * NUDGE:.0f} years, {self.fragile_area / self.rarer_area:.0%} of the"
            " flooded area turns wet or more than doubles its value. Do not plan from that map"
            " alone."
        )


@dataclass(frozen=True)
class Overview:
    grid_spec: GridSpec  # of the small copies, which hold every `stride`th cell
    stride: int
    floods: list[Flood]
    exceedance: Floats  # of the first level
    sea: Mask | None
    reached_area: float  # by any scenario
    unknown_area: float


def overview_of(curves: Curves, sea: SeaMap | None, periods: list[float]) -> Overview:
    full = curves.grid_spec
    # A power of two, so that every block starts on a kept cell.
    stride = min(2 ** int(np.ceil(np.log2(max(max(full.shape) / PIXELS_ACROSS, 1)))), 256)
    height, width = (-(-size // stride) for size in full.shape)
    inset = (stride - 1) / 2
    small = replace(
        full, west=full.west - inset * full.dx, north=full.north + inset * full.dy,
        dx=full.dx * stride, dy=full.dy * stride, width=width, height=height,
    )  # fmt: skip
    copies: dict[object, Floats] = defaultdict(lambda: np.zeros(small.shape, np.float32))
    counts: Counter[object] = Counter()
    highest = dict.fromkeys(periods, 0.0)
    reader, nudged = MapReader(curves), MapReader(curves)
    parts = blocks(full, BLOCK_CELLS)
    for done, (row, column, block) in enumerate(parts):
        progress(done / len(parts), "Reading the curves")
        bands = curves.read(block)
        land = ~sea.block(row, column, block) if sea else np.ones(block.shape, bool)
        kept: dict[object, Floats | Mask] = {"probability": bands[0], "land": land}
        counted: dict[object, Mask] = {"reached": bands[0] > 0, "unknown": np.isnan(bands[0])}
        for years in periods:
            values = reader.at(bands, probability_of_return(years))
            oftener, rarer = (
                np.nan_to_num(nudged.at(bands, probability_of_return(years * factor)))
                for factor in (1 / NUDGE, NUDGE)
            )
            fragile = is_fragile(oftener, rarer, MIN_CHANGES[curves.unit])
            kept |= {years: values, (years, "fragile"): fragile}
            for at, each in enumerate((values, oftener, rarer, fragile)):
                counted[years, at] = np.abs(each) > 0
            highest[years] = float(np.fmax.reduce(values[land], initial=highest[years]))
        counts.update({key: int((mask & land).sum()) for key, mask in counted.items()})
        for key, each in kept.items():
            few, top, left = each[::stride, ::stride], row // stride, column // stride
            copies[key][top : top + few.shape[0], left : left + few.shape[1]] = few
    reader.warn()
    km2 = {key: count * full.cell_size**2 / 1e6 for key, count in counts.items()}
    floods = [
        Flood(
            years, copies[years], copies[years, "fragile"] > 0,
            km2[years, 0], km2[years, 1], km2[years, 2], km2[years, 3], highest[years],
        )
        for years in periods
    ]  # fmt: skip
    is_sea = copies["land"] == 0 if sea else None
    return Overview(
        small, stride, floods, copies["probability"], is_sea, km2["reached"], km2["unknown"]
    )
