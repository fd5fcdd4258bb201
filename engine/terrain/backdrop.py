"""The ground and the sea under a study's maps, in files that QGIS can always draw."""

from pathlib import Path
from typing import Any

from ..formats.curves import open_curves
from ..formats.dem.stack import Dem
from ..formats.raster import blocks, raster_writer
from .sea_map import SeaMap

BLOCK_CELLS = 4_000_000


def write_backdrop(folder: Path, curves: Path, dem: Dem) -> list[dict[str, Any]]:
    """On the grid of the curves. Gives the layers."""
    with open_curves(curves) as hazard:
        grid_spec = hazard.grid_spec
        sea = SeaMap.from_record(hazard.record["sea"], grid_spec) or SeaMap(
            dem, grid_spec, str(curves)
        )
    ground_file, sea_file = folder / "map_ground.tif", folder / "map_sea.tif"
    with (
        raster_writer(ground_file, grid_spec, "ground", ["elevation"], "m") as write_ground,
        raster_writer(sea_file, grid_spec, "sea", ["sea"]) as write_sea,
    ):
        for row, column, block in blocks(grid_spec, BLOCK_CELLS):
            write_ground(dem.on(block), row, column)
            write_sea(sea.block(row, column, block).astype("float32"), row, column)
    return [
        {"path": ground_file, "style": "hillshade", "name": "Hillshade"},
        {"path": sea_file, "style": "sea", "name": "Sea"},
    ]
