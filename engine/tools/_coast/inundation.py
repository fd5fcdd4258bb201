from collections import Counter
from pathlib import Path
from typing import Annotated

import numpy as np
import shapely

from ....solvers.coast.envelope import envelope_of
from ...errors import InputError
from ...feedback import progress, warn
from ...formats.raster import SUFFIXES, write_raster
from ...formats.transaction.files import staged
from ...formats.vectors.layers import staged_layer, write_layer
from ...formats.vectors.transect_layer import read_runups, still_level_of
from ...hazard import basis
from ...options.dem import DemOptions, Dems
from ...options.option import Features, RasterOutput, VectorOutput
from ...options.transects import MapOptions
from ...result import Result
from ...terrain.same_ground import ground_record
from ...terrain.sea_map import mask_record
from ...tool import tool
from ...transects.casting import load_transects
from ...transects.flooding import FloodMaps
from ...transects.statuses import Status, kind_of_status


@tool(
    "Inundation",
    "coast",
    "flood, envelope, depth, evacuation",
    {"flooded_km2": "Flooded area (km2)", "max_depth_m": "Greatest depth on land (m)"},
)
def inundation(
    runup: Annotated[Path, Features("Run-up")],
    dem: Dems,
    envelope: Annotated[
        Path, VectorOutput("Inundation envelope", style="envelope", geometry="polygons")
    ],
    output: Annotated[Path, RasterOutput("Flow depth (zeta)", style="zeta")],
    *,
    mapping: MapOptions,
    dem_options: DemOptions,
) -> Result:
    """Map the flood from the run-up on transects.

    The water surface is interpolated between the transects and laid over the terrain. Only land
    that the sea can reach is flooded.

    Args:
        runup: Transects with the field runup_m, such as those from the tool Run-up on transects.
        envelope: Polygons of the flooded land.
        output: Flow depth on land and surface elevation at sea, in metres. On land 0 is dry.
            Nodata, which is drawn grey, was not modelled.

    Returns:
        flooded_km2, max_depth_m: The flooded area, and the greatest flow depth on land.

    Notes:
        If you edit `runup_m`, the flood stands at that level. The polygons have the fields `id` and
        `area_m2`. The raster covers the sea within 1 km of the shore.
    """
    envelope, output = staged_layer(envelope), staged(output, SUFFIXES)
    progress(0.0, "Reading the run-up and the DEM")
    with dem_options.open(dem) as surface:
        layer = load_transects(runup, surface)
        runups = read_runups(layer)
        if not any(runups):
            raise InputError(f"No transect of {runup} has a run-up; see its status field.")
        maps = FloodMaps(surface, layer, [runups], mapping)
        ground = ground_record(surface, maps.terrain.grid_spec)
        graded = basis.of_ground(surface, maps.terrain.grid_spec, bool(still_level_of(layer)))
    statuses = [
        text or "ok" for text, each in zip(layer.table.texts("status"), runups, strict=True) if each
    ]
    for kind, count in Counter(kind_of_status(status) for status in statuses).items():
        if kind not in (Status.OK, Status.OVERWASH):
            warn(
                f"The flood rests on {count} run-ups whose status is {kind!r}.",
                rank=2,
                client=True,
                cause=f"status {kind}",
            )
    progress(0.5, "Flooding")
    still_level = still_level_of(layer)
    flood, grid_spec = maps.flood(runups, still_level), maps.terrain.grid_spec
    write_raster(
        output, flood.zeta, grid_spec, "zeta", "zeta", "m", still_level=still_level,
        sea=mask_record(maps.terrain.sea, grid_spec), ground=ground,
        basis=basis.of_runup(layer.record) | basis.of_dems(dem, dem_options, output) | graded,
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
