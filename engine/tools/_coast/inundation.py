from collections import Counter
from pathlib import Path

import numpy as np
import shapely

from ....solvers.coast.envelope import envelope_of
from ...errors import InputError
from ...feedback import progress, warn
from ...formats.dem.stack import Positive, Unit, open_dem
from ...formats.raster import SUFFIXES, write_raster
from ...formats.transaction.files import staged
from ...formats.vectors.layers import staged_layer, write_layer
from ...formats.vectors.transect_layer import read_runups, still_level_of
from ...hazard import basis
from ...result import Result
from ...terrain.same_ground import ground_record
from ...terrain.sea_map import mask_record
from ...tool import tool
from ...transects.casting import load_transects
from ...transects.flooding import FloodMaps, MapOptions


@tool
def inundation(
    runup: Path,
    dem: list[Path],
    envelope: Path,
    output: Path,
    *,
    area: Path | None = None,
    resolution: float | None = None,
    attenuation: float = 1.0,
    max_gap: float | None = None,
    dem_positive: list[Positive] | None = None,
    dem_unit: list[Unit] | None = None,
    dem_crs: list[str] | None = None,
    dem_offset: list[float] | None = None,
) -> Result:
    """Map the flood that a layer of run-ups implies.

    The water surface is interpolated between transects and laid over the terrain, and floods only
    what the sea can reach.

    Args:
        runup: Transects with a runup_m field, from the runup tool.
        envelope: Polygons of the flooded land.
        output: Raster of zeta (m): depth on land, surface elevation at sea. 0 is dry, and nodata
            is not modelled.
    """
    options = MapOptions(area, resolution, attenuation, max_gap)
    envelope, output = staged_layer(envelope), staged(output, SUFFIXES)
    progress(0.0, "Reading the run-up and the DEM")
    with open_dem(dem, dem_positive, dem_unit, dem_crs, dem_offset) as surface:
        layer = load_transects(runup, surface)
        runups = read_runups(layer)
        if not any(runups):
            raise InputError(f"No transect of {runup} has a run-up; see its status field.")
        maps = FloodMaps(surface, layer, [runups], options)
        ground = ground_record(surface, maps.terrain.grid_spec)
    statuses = [
        text or "ok" for text, each in zip(layer.table.texts("status"), runups, strict=True) if each
    ]
    for kind, count in Counter(status.partition(":")[0] for status in statuses).items():
        if kind not in ("ok", "overwash"):
            warn(f"The flood rests on {count} run-ups whose status is {kind!r}.")
    progress(0.5, "Flooding")
    still_level = still_level_of(layer)
    flood, grid_spec = maps.flood(runups, still_level), maps.terrain.grid_spec
    write_raster(
        output, flood.zeta, grid_spec, "zeta", "zeta", "m", still_level=still_level,
        sea=mask_record(maps.terrain.sea, grid_spec), ground=ground,
        basis=basis.of_runup(layer.record) | basis.of_dems(dem, dem_positive, dem_crs, output),
    )  # fmt: skip
    progress(0.8, "Drawing the envelope")
    polygons = envelope_of(flood, maps.terrain)
    areas = [
        p.area * np.prod(grid_spec.geodesy.metres_per_unit(*shapely.get_coordinates(p.centroid)[0]))
        for p in polygons
    ]
    fields = {"id": np.arange(1, len(polygons) + 1), "area_m2": np.round(areas, 1)}
    write_layer(
        envelope, polygons, fields, grid_spec.crs, "Polygon", "envelope", still_level=still_level
    )
    return Result(
        output=output,
        envelope=envelope,
        flooded_km2=float(np.sum(areas)) / 1e6,
        max_depth_m=float(np.nanmax(flood.zeta[~maps.terrain.sea], initial=0.0)),
    )
