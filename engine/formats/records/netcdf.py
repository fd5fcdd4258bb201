"""A record in netCDF, such as UHSLC's."""

from pathlib import Path

import numpy as np

from ...errors import InputError
from .. import limits
from ..netcdf_file import netcdf_file
from ..units import SECONDS
from .names import LEVEL_NAMES
from .raw import RawRecord


def read_netcdf(path: Path) -> RawRecord:
    import netCDF4

    try:
        with netcdf_file(path) as dataset:
            variables = dataset.variables
            clocks = [v for v in variables.values() if " since " in str(getattr(v, "units", ""))]
            levels = [variables[name] for name in LEVEL_NAMES if name in variables]
            if not clocks or not levels:
                raise InputError(f"{path} has no time axis with a variable such as sea_level.")
            clock = max(clocks, key=lambda variable: variable.size)
            if levels[0].size != clock.size:
                raise InputError(f"{path} holds more than one station; keep one.")
            limits.require_at_most(path, clock.size, limits.MOST_SAMPLES, "samples")
            origin = netCDF4.num2date([0], clock.units, only_use_cftime_datetimes=True)
            start = netCDF4.date2num(origin, "seconds since 1970-01-01")
            time = np.ma.filled(clock[:].astype(float), np.nan).ravel()
            time *= SECONDS[clock.units.split()[0].casefold()]
            level = np.ma.filled(levels[0][:].astype(float), np.nan).ravel()
            unit = str(getattr(levels[0], "units", "")).casefold() or None
    except InputError:
        raise
    except (OSError, KeyError, RuntimeError, ValueError, TypeError, OverflowError) as error:
        raise InputError(f"Cannot read {path} as netCDF: {error}") from error
    return RawRecord("netCDF", np.round(time + start), level, True, "UTC", unit)
