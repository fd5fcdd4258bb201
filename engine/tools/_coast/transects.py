from pathlib import Path

from ....solvers.coast.transect import OK
from ...errors import require_not_negative, require_positive
from ...formats.dem.stack import Positive, Unit, open_dem
from ...formats.vectors.layers import staged_layer
from ...formats.vectors.transect_layer import write_transects
from ...result import Result
from ...tool import tool
from ...transects.casting import cast_transects


@tool
def transects(
    dem: list[Path],
    output: Path,
    *,
    spacing: float | None = None,
    shoreline: Path | None = None,
    area: Path | None = None,
    swath: float = 0.0,
    max_depth: float = 4000.0,
    max_height: float = 50.0,
    smoothing: float | None = None,
    max_detour: float = 10000.0,
    dem_positive: list[Positive] | None = None,
    dem_unit: list[Unit] | None = None,
    dem_crs: list[str] | None = None,
    dem_offset: list[float] | None = None,
) -> Result:
    """Cast shore-normal transects, each with its profile from deep water to high ground.

    The sea leg turns, or makes a detour, where land blocks it. A transect that finds no open water
    keeps its row, with the reason in `status`.

    Args:
        spacing: Distance (m) between transects, along the smoothed shoreline; by default about 200
            in all.
        output: Lines from sea to land, whose Z is the profile.
        shoreline: Lines or polygons to use instead of the DEM's zero contour.
        swath: Width (m) of the coast over which each profile is averaged; 0 for none.
        max_depth: Depth (m) at which a profile ends at sea.
        max_height: Height (m) at which a profile ends on land.
        smoothing: Width (m) of the Gaussian that smooths the shoreline; by default 1.5 spacings.
        max_detour: Longest way (m) round land by which a sheltered shore may reach open water.
    """
    require_positive(
        spacing=spacing, max_depth=max_depth, max_height=max_height, smoothing=smoothing
    )
    require_not_negative(swath=swath, max_detour=max_detour)
    output = staged_layer(output)
    with open_dem(dem, dem_positive, dem_unit, dem_crs, dem_offset) as surface:
        cast = cast_transects(
            surface, spacing, shoreline, area, smoothing, swath, max_depth, max_height, max_detour
        )
    write_transects(output, cast.transects, cast.attributes, cast.crs, "transects", **cast.record)
    ok = sum(transect.status == OK for transect in cast.transects)
    return Result(output=output, count=len(cast.transects), ok=ok, spacing_m=cast.record["spacing"])
