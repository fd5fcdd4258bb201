"""A known ground, and rasters that hold more than one grid."""

from pathlib import Path

import netCDF4
import numpy as np
import rasterio
from made_up import EAST, NORTH, UTM
from pyproj import CRS
from rasterio.transform import Affine
from tsunami_toolbox.engine.feedback import overheard
from tsunami_toolbox.engine.formats.dem.stack import open_dem

X, Y = EAST + 5 + 10 * np.arange(60), NORTH - 5 - 10 * np.arange(50)
GROUND = 3.0 * np.arange(60) - np.arange(50)[:, None] - 100


def read(path, **options):
    """The ground at the cells' centres, and the warnings."""
    with overheard() as warnings, open_dem([Path(path)], **options) as dem:
        return dem.at(*(axis.ravel() for axis in np.meshgrid(X, Y))).reshape(50, 60), warnings


def write_bands(path, bands, crs=UTM, dtype="float32", unit=""):
    """A GeoTIFF of 10 m cells; `bands` are by name."""
    values = np.array(list(bands.values()), dtype)
    count, height, width = values.shape
    to_map = Affine(10, 0, EAST, 0, -10, NORTH)
    with rasterio.open(path, "w", "GTiff", width, height, count, crs, to_map, dtype) as file:
        file.write(values)
        file.descriptions = tuple(bands)
        if unit:
            file.units = (unit,) * count
    return Path(path)


def write_netcdf(
    path, x, y, grids, crs=None, axis_units=("m", "m"), format="NETCDF4", **attributes
):
    """`grids` are by name and stored as they are; a third dimension is time."""
    with netCDF4.Dataset(path, "w", format=format) as file:
        for name, axis, unit in zip("xy", (x, y), axis_units, strict=True):
            file.createDimension(name, len(axis))
            file.createVariable(name, "f8", name)[:] = axis
            file[name].units = unit
        if crs:
            file.createVariable("crs", "i4").crs_wkt = CRS(crs).to_wkt()
        for name, values in grids.items():
            if values.ndim == 3:
                file.createDimension("time", len(values))
            file.createVariable(name, values.dtype, ("time", "y", "x")[-values.ndim :])[:] = values
            file[name].setncatts(attributes)
    return Path(path)
