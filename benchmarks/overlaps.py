"""How far two floods of Crescent City agree, and how much of that is the envelope's doing."""

from pathlib import Path

import numpy as np
import rasterio
from checks import DATA
from rasterio.warp import reproject
from tsunami_toolbox.engine.formats.dem.stack import open_dem
from tsunami_toolbox.engine.options.transects import MapOptions
from tsunami_toolbox.engine.transects.casting import load_transects
from tsunami_toolbox.engine.transects.flooding import FloodMaps
from tsunami_toolbox.solvers.coast.transect import OK, Transect
from tsunami_toolbox.solvers.runup_result import HIGH_WATER_SAMPLES, Runup

HARBOUR = DATA / "geo" / "dem" / "crescent_city" / "CCtopo_1_3sec.tif"


class Harbour:
    def __init__(self) -> None:
        with rasterio.open(HARBOUR) as file:
            self.ground, self.transform = file.read(1), file.transform
        self.land = self.ground > 0

    def zeta(self, path: Path) -> np.ndarray:
        values = np.full(self.ground.shape, np.nan, np.float32)
        with rasterio.open(path) as file:
            reproject(
                rasterio.band(file, 1), values, dst_transform=self.transform, dst_crs=file.crs,
                dst_nodata=np.nan,
            )  # fmt: skip
        return values

    def flooded(self, path: Path) -> np.ndarray:
        return self.land & (self.zeta(path) > 0)

    def envelopes(self, transects: Path, floods: list[Path]) -> list[np.ndarray]:
        """Each 2D flood drawn again by the envelope, from its own levels along the transects."""
        with open_dem([HARBOUR]) as dem:
            layer = load_transects(transects, dem)
            runups = [
                [self._along(line, zeta) for line in layer.transects]
                for zeta in map(self.zeta, floods)
            ]
            maps = FloodMaps(dem, layer, runups, MapOptions(None, None, 1.0, None))
            return [self.land & (maps.flood(each, -2.0).zeta > 0) for each in runups]

    def _along(self, line: Transect, zeta: np.ndarray) -> Runup | None:
        if line.status != OK:
            return None
        profile = line.profile
        distance = np.arange(profile.shoreline - 30, profile.distance[-1], 5)
        x, y = (np.interp(distance, profile.distance, axis) for axis in (line.x, line.y))
        columns, rows = ~self.transform * (x, y)
        cells = [
            np.clip(v.astype(int), 0, n - 1)
            for v, n in zip((rows, columns), zeta.shape, strict=True)
        ]
        depth, land = zeta[*cells], self.land[*cells]
        wet = np.logical_and.accumulate(np.isfinite(depth) & ((depth > 0) | ~land))
        if not wet.any():
            return None
        levels = (depth + np.where(land, self.ground[*cells], 0))[wet]
        reach = max(distance[wet][-1] - profile.shoreline, 0.0)
        places = profile.shoreline + np.linspace(0, reach, HIGH_WATER_SAMPLES)
        high_water = np.interp(places, distance[wet], levels)
        return Runup(float(levels[-1]), reach, float(high_water[0]), high_water)


def overlap(first: np.ndarray, second: np.ndarray) -> float:
    return float((first & second).sum() / max((first | second).sum(), 1))
