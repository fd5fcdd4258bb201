"""Reading maps off hazard curves, and telling where the curves' levels fall short."""

from dataclasses import dataclass

import numpy as np

from ...solvers.arrays import Floats, Mask
from ...solvers.hazard.maps import THINNEST_FLOOD, at_least, depth_at
from ..feedback import warn
from ..formats.curves import Curves


@dataclass
class MapReader:
    curves: Curves
    clipped: int = 0
    unknown: int = 0

    def at(self, bands: Floats, probability: float) -> Floats:
        values = depth_at(bands, self.curves.levels, probability, self.curves.floor)
        self.clipped += int(at_least(bands[-1], probability).sum())
        self.unknown += int((np.isnan(values) & ~np.isnan(bands[0])).sum())
        return values

    def warn(self) -> None:
        levels, unit = self.curves.levels, self.curves.unit
        if self.clipped:
            warn(
                f"In {self.clipped} cells the flood passes the curves' top level, {levels[-1]:g}"
                f" {unit}, so the map is a lower bound there. Run hazard-curves with higher levels."
            )
        if self.unknown:
            warn(
                f"The curves start at {levels[0]:g} {unit}, so {self.unknown} cells below that are"
                " nodata, not dry."
            )


def as_eta(values: Floats, quantity: str, ground: Floats, sea: Mask) -> Floats:
    """From a map of zeta (the report's appendix C), or one of eta, which between two levels may
    have fallen below its own ground."""
    eta = values + ground if quantity == "zeta" else np.fmax(values, ground + THINNEST_FLOOD)
    return np.where((np.abs(values) > 0) & ~sea, eta, values)
