from collections import Counter
from pathlib import Path
from typing import Literal

import numpy as np

from ...solvers.hazard.curves import annual_probability
from ...solvers.hazard.levels import default_levels
from ...solvers.tides.exceedance import Exceedance
from ..errors import InputError, require_not_negative
from ..feedback import progress, warn
from ..formats.catalog import Entry, read_catalog
from ..formats.curves import band_names
from ..formats.dem import Positive, Unit, open_dem
from ..formats.files import staged
from ..formats.raster import SUFFIXES, blocks, raster_writer
from ..formats.scenario_rasters import ScenarioRasters
from ..result import Result
from ..steps.hazard import (
    Gaps,
    event_chances,
    highest_zeta,
    raster_paths,
    realizations_of,
    recorded_rise,
)
from ..steps.sea_map import SeaMap
from ..steps.tide_methods import TideMethod, TideMethods
from ..steps.tides import RecordUnit, load_tide
from ..tool import tool

BLOCK_VALUES = 8_000_000  # cells times levels


@tool
def hazard_curves(
    catalog: Path,
    dem: list[Path],
    output: Path,
    *,
    tide: Path | None = None,
    tide_method: TideMethod | None = None,
    window_hours: float | None = None,
    sea_level_rise: float | None = None,
    quantity: Literal["zeta"] = "zeta",
    level: list[float] | None = None,
    beyond_stages: Literal["extend", "jump"] = "extend",
    combine: Literal["rates", "probabilities"] = "rates",
    nodata_is_dry: bool = False,
    record_unit: RecordUnit | None = None,
    time_zone: str | None = None,
    catalog_folder: Path | None = None,
    dem_positive: list[Positive] | None = None,
    dem_unit: list[Unit] | None = None,
    dem_crs: list[str] | None = None,
    dem_offset: list[float] | None = None,
) -> Result:
    """Combine scenario rasters into the annual probability of exceeding each level in each cell.

    Rows of the catalog are earthquakes that can each happen, not points on an exceedance curve.
    A cell that any scenario leaves out is nodata.

    Args:
        catalog: Table of event, return_period and raster, from scenarios or of your own.
        output: Raster with one band a level.
        tide: Sea-level record or constituents. Without it each realization is taken at its stage
            nearest MSL.
        tide_method: By default, row by row: dt if a window is stated, else pattern if there is a
            gauge, else gaussian if there is an amplitude, else dt.
        window_hours: The dt-method's window for rows that give none; by default from the gauge, or
            1.
        sea_level_rise: Metres added to the tide; by default what scenarios was given.
        quantity: What the rasters hold: zeta is depth on land, and surface elevation at sea.
        level: Levels (m); by default 35 from 0 to 12, continued as high as any scenario goes.
        beyond_stages: Outside the simulated stages, extend zeta with slope 1, or jump to
            probability 0 or 1 as the Crescent City report does.
        combine: Add the events' rates (the report's equation 15), or combine their annual
            probabilities (equation 10).
        nodata_is_dry: Read nodata in the rasters as dry land, as some models write it.
    """
    for value in level or []:
        require_not_negative(level=value)
    require_not_negative(window_hours=window_hours)
    if tide is None and (tide_method or window_hours is not None):
        warn("Without --tide, --tide-method and --window-hours do nothing: the sea stays at MSL.")
    output = staged(output, SUFFIXES)
    entries = read_catalog(catalog, catalog_folder)
    paths = raster_paths(entries, catalog)
    methods = TideMethods(load_tide(tide, record_unit, time_zone)[0], tide) if tide else None
    used: Counter[str] = Counter()

    def tide_of(entry: Entry) -> Exceedance:
        assert methods
        progress(0.0, "Sliding the tsunamis along the tide")
        name, exceedance = methods.of_entry(entry, tide_method, window_hours, catalog)
        used[name] += 1
        return exceedance

    progress(0.0, "Reading the scenarios")
    with (
        open_dem(dem, dem_positive, dem_unit, dem_crs, dem_offset) as surface,
        ScenarioRasters(paths, surface.base.crs, nodata_is_dry) as rasters,
    ):
        lattice = rasters.lattice
        rise = recorded_rise(rasters) if sea_level_rise is None else sea_level_rise
        realizations = realizations_of(entries, rasters, tide_of if methods else None, rise)
        levels = np.unique(level) if level else default_levels(highest_zeta(realizations, rasters))
        sea = SeaMap(surface, lattice, f"the rasters of {catalog}")
        msl = next((r.record["msl"] for r in rasters.rasters.values() if "msl" in r.record), None)
        parts = blocks(lattice, BLOCK_VALUES // levels.size)
        partial = modelled = 0
        highest = 0.0
        with raster_writer(
            output, lattice, "probability", band_names(quantity, levels), "1/year",
            quantity=quantity, levels=levels, msl=msl,
        ) as write:  # fmt: skip
            for done, (row, column, block) in enumerate(parts):
                progress(0.1 + 0.9 * done / len(parts), "Combining the events")
                gaps = Gaps(np.zeros(block.size, bool), np.ones(block.size, bool))
                wet = sea.block(row, column, block).ravel()
                chances = event_chances(
                    realizations, rasters, block, wet, levels, beyond_stages == "extend", gaps
                )
                curves = annual_probability(chances, combine == "probabilities").astype(np.float32)
                curves[:, gaps.some] = np.nan
                write(curves.reshape(-1, *block.shape), row, column)
                partial += int((gaps.some & ~gaps.every).sum())
                modelled += int((~gaps.some).sum())
                highest = float(np.fmax.reduce(curves[0], initial=highest))
    if not modelled:
        raise InputError(f"No cell has a value in every raster of {catalog}. See --nodata-is-dry.")
    if partial:
        warn(
            f"{partial} cells have no value in some scenarios, so they are nodata. If those"
            " rasters use nodata for dry land, give --nodata-is-dry."
        )
    return Result(
        output=output,
        levels=levels.tolist(),
        events=len({entry.event for entry in entries}),
        realizations=len(realizations),
        tide_methods=dict(used),
        sea_level_rise=rise,
        max_probability=highest,
    )
