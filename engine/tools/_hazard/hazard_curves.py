import zlib
from collections import Counter, defaultdict
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Literal

import numpy as np

from ....solvers.hazard.curves import as_probabilities
from ....solvers.hazard.levels import UNITS, Quantity, default_levels
from ....solvers.numerics.arrays import Floats
from ...feedback import collecting_warnings, portion, progress
from ...formats.catalog.branches import file_names
from ...formats.catalog.finished import scenario_record
from ...formats.curves import band_names
from ...formats.dem.stack import Positive, Unit, open_dem
from ...formats.raster import SUFFIXES, add_facts, blocks, raster_writer
from ...formats.transaction.files import staged
from ...formats.whereabouts import whereabouts
from ...hazard import basis
from ...hazard.inputs import Hazard, checked_levels, open_hazard, tide_choice
from ...result import Result
from ...terrain.same_ground import ground_record
from ...tides.tide_methods import TideMethod
from ...tides.tides import RecordUnit
from ...tool import tool

BLOCK_VALUES = 3_000_000  # cells times levels times branches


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
    """Combine scenario rasters into the annual probability of exceeding each level in each cell.

    Rows of the catalog are earthquakes that can each happen, not points on an exceedance curve.
    A cell that any scenario leaves out is nodata.

    Args:
        catalog: Table of event, return_period and raster, from scenarios or of your own.
        output: Raster with one band a level. With branches it holds their weighted mean, and each
            branch has a raster beside it.
        tide: Sea-level record or constituents. Without it each realization is taken at its stage
            nearest MSL.
        window_hours: The dt-method's window for rows that give none; by default from the gauge, or
            1.
        sea_level_rise: Metres added to the tide; by default what scenarios was given.
        quantity: zeta is depth on land and surface elevation at sea; eta is surface elevation
            everywhere. speed and momentum_flux need their own columns of rasters.
        level: Levels (m, m/s or m3/s2); for zeta by default 35 from 0 to 12. The defaults continue
            as high as any scenario goes.
    """
    levels = checked_levels(level or [0.0], quantity)
    files = [staged(output, SUFFIXES)]
    choice = tide_choice(catalog, tide, tide_method, window_hours, record_unit, time_zone)
    with (
        open_dem(dem, dem_positive, dem_unit, dem_crs, dem_offset) as surface,
        open_hazard(
            catalog, catalog_folder, surface, quantity, branches, choice, sea_level_rise,
            beyond_stages, combine, nodata_is_dry, flood_edge,
        ) as hazard,
    ):  # fmt: skip
        model, floor = hazard.model, 0.0
        names = [branch.name for branch in model.branches if branch.name]
        files += [staged(output.with_stem(f"{output.stem}_{name}")) for name in file_names(names)]
        # A flood is nearly always highest at the top stage, and the curves show if it was not.
        for top_stage_only in (True, False) if quantity == "zeta" and not level else (False,):
            if not level or quantity == "eta":
                with portion(0.0, 0.1):
                    floor, highest = hazard.extremes(top_stage_only)
            if not level:
                levels = default_levels(quantity, highest, floor)
            with portion(0.1, 1.0):
                most, found = _write(hazard, levels, files, floor)
            if most[-1] == 0:
                break
        ground = ground_record(surface, hazard.rasters.grid_spec)
    scenarios = scenario_record(catalog)
    with collecting_warnings() as own:
        warnings = list(dict.fromkeys([*scenarios.warnings, *own]))
    common = {
        "warnings": warnings,
        "ground": ground,
        "sea": hazard.sea.as_record(hazard.rasters.grid_spec),
        "basis": basis.of_catalog(hazard, tide) | basis.of_dems(dem, dem_positive, dem_crs, output),
    }
    for name, file in zip(names, files[1:], strict=True):
        add_facts(file, branch=name, checksum=found["checksum"], **common)
    add_facts(
        files[0],
        **found,
        **common,
        branch_files={name: file.name for name, file in zip(names, files[1:], strict=True)},
        model=model.as_record(output),
        scenarios=scenarios.inputs,
        dems=[whereabouts(path, output) for path in dem],
    )
    return Result(
        output=files[0],
        quantity=quantity,
        unit=UNITS[quantity],
        levels=levels.tolist(),
        events=len(model.branches[0].rates),
        realizations=len(model.realizations),
        branch_curves=dict(zip(names, files[1:], strict=True)),
        tide_methods=dict(Counter(each.method for each in model.realizations if each.method)),
        sea_level_rise=model.sea_level_rise,
        max_probability=float(most[0]),
    )


def _write(
    hazard: Hazard, levels: Floats, files: list[Path], floor: float
) -> tuple[Floats, dict[str, Any]]:
    """The mean and then each branch. Gives each level's highest probability, and facts to record."""
    model, grid_spec = hazard.model, hazard.rasters.grid_spec
    parts = blocks(grid_spec, BLOCK_VALUES // (levels.size * len(files)))
    highest, checksum = np.zeros(levels.size), 0
    hazard.partial = hazard.modelled = 0
    areas: dict[str, float] = defaultdict(float)
    with ExitStack() as stack:
        write_mean, *write_branches = (
            stack.enter_context(
                raster_writer(
                    file, grid_spec, "probability", band_names(model.quantity, levels), "1/year",
                    quantity=model.quantity, levels=levels, msl=hazard.msl, floor=floor,
                )
            )
            for file in files
        )  # fmt: skip
        for done, (row, column, block) in enumerate(parts):
            progress(done / len(parts), "Combining the events")
            cells = hazard.cells(row, column, block)
            rates, on_land = cells.branch_rates(levels)
            mean: Floats | float = 0.0
            for at, (branch, rate) in enumerate(zip(model.branches, rates, strict=True)):
                bands = as_probabilities(rate, cells.gap).reshape(-1, *block.shape)
                if write_branches:
                    mean = mean + branch.weight * bands.astype(float)
                    checksum = zlib.crc32(bands.data, checksum)
                    write_branches[at](bands, row, column)
            if write_branches:
                bands = np.asarray(mean, np.float32)
            write_mean(bands, row, column)
            highest = np.fmax(highest, np.fmax.reduce(bands, axis=(1, 2)))
            hazard.count(cells)
            for group, count in on_land.items():
                areas[group] += count * grid_spec.cell_size**2
    hazard.check_gaps()
    return highest, {"checksum": checksum, "land_m2_a_year": areas}
