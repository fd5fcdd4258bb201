from pathlib import Path
from typing import Annotated

from ....solvers.coast.transect import OK
from ...formats.vectors.layers import staged_layer
from ...formats.vectors.transect_layer import write_transects
from ...options.dem import DemOptions, Dems
from ...options.option import VectorOutput
from ...options.transects import CastingOptions
from ...result import Result
from ...tool import tool
from ...transects.casting import cast_transects


@tool(
    "Transects",
    "coast",
    "profiles, shoreline, cross-shore, bathymetry",
    {"count": "Transects cast", "ok": "Usable transects"},
)
def transects(
    dem: Dems,
    output: Annotated[Path, VectorOutput("Transects", style="transects")],
    *,
    casting: CastingOptions,
    dem_options: DemOptions,
) -> Result:
    """Create lines across the shore, each with its profile from deep water to high ground.

    A transect is normal to the shore. Its seaward part turns, or makes a detour, where land blocks
    it. A transect that cannot be used keeps its row, and the field status says why.

    Args:
        output: Lines from sea to land. Their Z values are the profile.

    Returns:
        count, ok: How many transects were cast, and how many can be used.
        spacing_m: The spacing that was used.

    Notes:
        `--area` limits the shore, not the profiles. Points on a `--shoreline` are moved onto the
        DEM's own shoreline. Aniel-Quiroga et al. (2018) use a `--swath` of 10000.
        [Output layers](outputs.md#transects) lists the fields and the statuses.
    """
    output = staged_layer(output)
    with dem_options.open(dem) as surface:
        cast = cast_transects(surface, casting)
    write_transects(output, cast.transects, cast.attributes, cast.crs, "transects", **cast.record)
    ok = sum(transect.status == OK for transect in cast.transects)
    return Result(output=output, count=len(cast.transects), ok=ok, spacing_m=cast.record["spacing"])
