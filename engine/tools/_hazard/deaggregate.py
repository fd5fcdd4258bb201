from contextlib import ExitStack
from pathlib import Path
from typing import Literal

import numpy as np

from ....solvers.hazard.levels import UNITS, Quantity
from ....solvers.numerics.arrays import Floats, Mask
from ...errors import InputError
from ...feedback import own_warnings, progress, warn
from ...formats.catalog.finished import scenario_record
from ...formats.dem.stack import Positive, Unit, open_dem
from ...formats.raster import SUFFIXES, BlockWriter, add_facts, blocks, raster_writer
from ...formats.styles import write_style
from ...formats.transaction.files import staged
from ...hazard import basis
from ...hazard.inputs import Hazard, checked_levels, open_hazard, tide_choice
from ...result import Result
from ...tides.tide_methods import TideMethod
from ...tides.tides import RecordUnit
from ...tool import tool

BLOCK_VALUES = 8_000_000  # cells times levels times groups
MAX_BANDS = 1000  # a tile of each is held at once, which takes 2 MB


@tool
def deaggregate(
    catalog: Path,
    dem: list[Path],
    output: Path,
    *,
    dominant: Path | None = None,
    probabilities: Path | None = None,
    tide: Path | None = None,
    tide_method: TideMethod | None = None,
    window_hours: float | None = None,
    sea_level_rise: float | None = None,
    quantity: Quantity = "zeta",
    level: list[float] | None = None,
    branches: Path | None = None,
    beyond_stages: Literal["extend", "jump"] = "extend",
    flood_edge: Literal["level", "linear"] = "level",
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
    """Map each group's share of the rate at which a level is exceeded, and the dominant group.

    Groups are the catalog's column group, or else its events. Give the options that you gave to
    hazard-curves.

    Args:
        catalog: Table of event, return_period and raster, from scenarios or of your own.
        output: Raster of shares from 0 to 1, with one band a level and group.
        dominant: Raster of the number of the group with the largest share, with one band a level;
            by default beside the output.
        probabilities: Raster of the annual probability from each group alone.
        tide: Sea-level record or constituents. Without it each realization is taken at its stage
            nearest MSL.
        window_hours: The dt-method's window for rows that give none; by default from the gauge, or
            1.
        sea_level_rise: Metres added to the tide; by default what scenarios was given.
        quantity: zeta is depth on land and surface elevation at sea; eta is surface elevation
            everywhere. speed and momentum_flux need their own columns of rasters.
        level: Levels (m, m/s or m3/s2); by default 0, which for zeta is any flooding.
    """
    levels = checked_levels(level or [0.0], quantity)
    shares = staged(output, SUFFIXES)
    dominant = staged(dominant or output.with_stem(f"{output.stem}_dominant"), SUFFIXES)
    probabilities = probabilities and staged(probabilities, SUFFIXES)
    choice = tide_choice(catalog, tide, tide_method, window_hours, record_unit, time_zone)
    with (
        open_dem(dem, dem_positive, dem_unit, dem_crs, dem_offset) as surface,
        open_hazard(
            catalog, catalog_folder, surface, quantity, branches, choice, sea_level_rise,
            beyond_stages, combine, nodata_is_dry, flood_edge,
        ) as hazard,
    ):  # fmt: skip
        if problem := too_many_bands(levels.size, len(hazard.model.groups)):
            raise InputError(problem)
        on_land = _write(hazard, levels, shares, dominant, probabilities)
    sea, warnings = (
        hazard.sea.as_record(hazard.rasters.grid_spec),
        scenario_record(catalog).warnings,
    )
    for path in filter(None, (shares, dominant, probabilities)):
        facts = basis.of_catalog(hazard, tide) | basis.of_dems(dem, dem_positive, dem_crs, path)
        add_facts(path, sea=sea, basis=facts, warnings=[*warnings, *own_warnings()])
    groups = hazard.model.groups
    write_style(dominant, "dominant", groups)
    if not on_land.any():
        warn(f"No scenario exceeds {levels[0]:g} {UNITS[quantity]} on land.")
    return Result(
        output=shares,
        dominant=dominant,
        probabilities=probabilities,
        quantity=quantity,
        levels=levels.tolist(),
        groups=groups,
        land_shares=dict(zip(groups, _shares(on_land).tolist(), strict=True)),
        dominant_group=groups[int(on_land.argmax())] if on_land.any() else None,
    )


def too_many_bands(levels: int, groups: int) -> str | None:
    if levels * groups <= MAX_BANDS:
        return None
    return (
        f"{groups:,} groups at {levels} levels make over {MAX_BANDS:,} bands. Gather the events in"
        " the catalog's column group, or give fewer levels."
    )


def _write(
    hazard: Hazard, levels: Floats, shares: Path, dominant: Path, probabilities: Path | None
) -> Floats:
    """Gives each group's rate at the first level, summed over the land."""
    model, grid_spec = hazard.model, hazard.rasters.grid_spec
    exceeded = [f"{model.quantity} > {level:.10g} {UNITS[model.quantity]}" for level in levels]
    bands = [f"{group}: {what}" for what in exceeded for group in model.groups]
    on_land = np.zeros(len(model.groups))
    with ExitStack() as stack:

        def writer(path: Path, style: str, names: list[str], unit: str = "") -> BlockWriter:
            return stack.enter_context(
                raster_writer(
                    path, grid_spec, style, names, unit, groups=model.groups, msl=hazard.msl
                )
            )

        write_shares = writer(shares, "share", bands)
        write_dominant = writer(dominant, "", [f"dominant group: {what}" for what in exceeded])
        write_alone = probabilities and writer(probabilities, "probability", bands, "1/year")
        parts = blocks(grid_spec, BLOCK_VALUES // len(bands))
        for done, (row, column, block) in enumerate(parts):
            progress(done / len(parts), "Sharing the hazard among the groups")
            cells = hazard.cells(row, column, block)
            rates = cells.group_rates(levels)
            hazard.count(cells)
            on_land += rates[:, ~cells.sea & ~cells.gap, 0].sum(axis=1)
            first = np.where(rates.any(axis=0), rates.argmax(axis=0) + 1.0, 0.0)[None]
            place = cells.gap, block.shape
            write_shares(_as_bands(_shares(rates), *place), row, column)
            write_dominant(_as_bands(first, *place), row, column)
            if write_alone:
                write_alone(_as_bands(0.0 - np.expm1(-rates), *place), row, column)
    hazard.check_gaps()
    return on_land


def _as_bands(values: Floats, gap: Mask, shape: tuple[int, int]) -> Floats:
    """From groups by cells by levels."""
    bands = np.ascontiguousarray(values.transpose(2, 0, 1), np.float32)
    bands[..., gap] = np.nan
    return bands.reshape(-1, *shape)


def _shares(rates: Floats) -> Floats:
    total = rates.sum(axis=0)
    return np.asarray(rates / np.where(total > 0, total, 1))
