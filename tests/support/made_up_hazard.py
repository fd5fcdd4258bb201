"""Catalogs of finished rasters, and the curves and maps made from them."""

import numpy as np
import rasterio
from made_up import read_grid, write_grid, write_text
from tsunami_toolbox.engine import tools


def write_catalog(rows, ground=1.0, header="event,return_period"):
    """Each row is its catalog cells and then its value of every quantity, a number or a grid."""
    grids = [np.broadcast_to(row[-1], np.shape(row[-1]) or (2, 2)) for row in rows]
    lines = [f"{header},raster,speed_raster,momentum_flux_raster"]
    for at, (row, grid) in enumerate(zip(rows, grids, strict=True)):
        lines.append(",".join(map(str, [*row[:-1], *[write_grid(f"{at}.tif", grid)] * 3])))
    dem = write_grid("dem.tif", np.broadcast_to(ground, grids[0].shape))
    return write_text("catalog.csv", "\n".join(lines)), dem


def curves_of(rows, ground=1.0, header="event,return_period", **options):
    return tools.hazard_curves(*write_catalog(rows, ground, header), "curves.tif", **options)


def exceedance(result, level):
    return read_grid(result.output, result.levels.index(level) + 1)


def mapped(**options):
    return read_grid(tools.hazard_map("curves.tif", "map.tif", **options).output)


def bands_of(path):
    """The bands' names, and their values."""
    with rasterio.open(path) as file:
        return file.descriptions, file.read(masked=True).filled(np.nan)
