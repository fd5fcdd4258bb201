"""The water at a series of times, as CF netCDF, which QGIS opens as an animated mesh layer."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from ...solvers.grid_spec import GridSpec
from ...solvers.numerics.arrays import Floats
from .netcdf_file import netcdf_file
from .raster import NODATA
from .transaction.files import provenance

# QGIS joins two variables into a vector by these long names.
VARIABLES = {
    "eta": ("Surface elevation", "m"),
    "depth": ("Water depth", "m"),
    "east": ("u-component of velocity", "m s-1"),
    "north": ("v-component of velocity", "m s-1"),
}
# A scenario has no date, but an animation needs one.
TIME_UNITS = "seconds since 2000-01-01 00:00:00"

FrameWriter = Callable[[float, Mapping[str, Floats]], None]


@contextmanager
def snapshot_writer(path: Path, grid_spec: GridSpec) -> Iterator[FrameWriter]:
    grid_spec = grid_spec.on_the_map()
    axes = (
        {"lon": ("longitude", "degrees_east"), "lat": ("latitude", "degrees_north")}
        if grid_spec.geodesy.geographic
        else {axis: (f"projection_{axis}_coordinate", _axis_unit(grid_spec)) for axis in "xy"}
    )
    with netcdf_file(path, "w") as file:
        file.setncatts({"Conventions": "CF-1.8", **provenance()})
        file.createDimension("time", None)
        times = file.createVariable("time", "f8", ("time",))
        times.setncatts({"standard_name": "time", "units": TIME_UNITS, "calendar": "standard"})
        for (name, (standard, unit)), values in zip(
            axes.items(), (grid_spec.x, grid_spec.y[::-1]), strict=True
        ):
            file.createDimension(name, values.size)
            axis = file.createVariable(name, "f8", (name,))
            axis.setncatts({"standard_name": standard, "units": unit})
            axis[:] = values
        wkt = grid_spec.crs.to_wkt()
        file.createVariable("crs", "i4").setncatts({**grid_spec.crs.to_cf(), "spatial_ref": wkt})
        for name, (title, unit) in VARIABLES.items():
            file.createVariable(
                name, "f4", ("time", *reversed(axes)), zlib=True, complevel=1, fill_value=NODATA,
                chunksizes=(1, *grid_spec.shape),
            ).setncatts({"long_name": title, "units": unit, "grid_mapping": "crs"})  # fmt: skip

        def write(time: float, frame: Mapping[str, Floats]) -> None:
            at = len(times)
            times[at] = time
            for name, values in frame.items():
                file[name][at] = np.nan_to_num(values[::-1], nan=NODATA)

        yield write


def _axis_unit(grid_spec: GridSpec) -> str:
    """As UDUNITS spells it."""
    axis = grid_spec.crs.axis_info[0]
    known = {"metre": "m", "foot": "ft", "US survey foot": "US_survey_foot"}
    return known.get(axis.unit_name, f"{axis.unit_conversion_factor:.12g} m")
