from dataclasses import replace
from pathlib import Path
from typing import Literal

from ...errors import InputError, require_between, require_positive
from ...feedback import collecting_warnings, portion, warn
from ...formats.catalog.table import read_catalogs, write_catalog
from ...formats.dem.stack import Positive, Unit, open_dem
from ...formats.faults import FaultOptions
from ...formats.transaction.files import final, results_folder, staged
from ...formats.vectors.layers import staged_layer
from ...formats.vectors.transect_layer import write_transects
from ...limits import WIDEST_TIDE
from ...result import Result
from ...runtime.cache import Cache
from ...scenarios.by_transects import ByTransects
from ...scenarios.files import seen_from
from ...scenarios.ground_movement import report_uplift
from ...scenarios.job import Scenario, ScenarioContext
from ...scenarios.on_grids import OnGrids
from ...scenarios.propagation import PropagationOptions
from ...scenarios.run import all_earthquakes, check_rows, failures_of, run_all, write_all
from ...sources.sources import Reference
from ...tides.tides import RecordUnit, default_stages, load_tide
from ...tool import tool
from ...transects.cases import CutForcing, Fallback, Interpolation, RunupOptions
from ...transects.casting import cast_transects, load_transects
from ...transects.flooding import MapOptions


@tool
def scenarios(
    catalog: Path,
    dem: list[Path],
    output_dir: Path,
    *,
    method: Literal[
        "flume", "database", "hybrid", "synolakis", "madsen-schaffer", "2d", "auto"
    ] = "flume",
    transects: Path | None = None,
    spacing: float | None = None,
    tide: Path | None = None,
    stage: list[float] | None = None,
    msl: float = 0.0,
    sea_level_rise: float = 0.0,
    manning: float = 0.025,
    refinement: float = 1.0,
    area: Path | None = None,
    resolution: float | None = None,
    attenuation: float = 1.0,
    max_gap: float | None = None,
    workers: int | None = None,
    database: Path | None = None,
    interpolation: Interpolation = "rbf",
    fallback: Fallback = "none",
    formula_depth: float = 10.0,
    hybrid_cells: float = 10.0,
    hybrid_aspect: float = 5.0,
    hybrid_columns: int = 5499,
    cut_depth: float | None = None,
    cut_forcing: CutForcing = "characteristic",
    duration: float | None = None,
    extra_catalog: list[Path] | None = None,
    scheduler: str | None = None,
    cache: Path | None = None,
    nearshore_gauge: Path | None = None,
    manning_raster: Path | None = None,
    forcing_depth: float | None = None,
    ocean_resolution: float | None = None,
    outer_resolution: float | None = None,
    coriolis: bool = False,
    reference: Reference | None = None,
    rigidity: float | None = None,
    unit_sources: Path | None = None,
    record_unit: RecordUnit | None = None,
    time_zone: str | None = None,
    catalog_folder: Path | None = None,
    dem_positive: list[Positive] | None = None,
    dem_unit: list[Unit] | None = None,
    dem_crs: list[str] | None = None,
    dem_offset: list[float] | None = None,
) -> Result:
    """Flood the coast with every wave or earthquake of a catalog, at several tide stages.

    Rows of the catalog are earthquakes that can each happen, not points on an exceedance curve.
    A scenario that was finished before is reused if its inputs have not changed.

    Args:
        catalog: Table of event, return_period, and a source, a unit_source with slip_m, a height
            with crest_duration, or a series.
        output_dir: Folder for a zeta raster of each realization and stage, a nearshore series of
            each, and catalog.csv.
        method: A method of run-up on transects; or 2d, which also gives speed and momentum flux.
            auto is 2d if every row is an earthquake, and otherwise flume.
        transects: Transects to use; by default they are cast from the DEM.
        spacing: Distance (m) between the transects that are cast; by default about 200 in all.
        tide: Sea-level record or constituents, which sets the stages to MLW, MSL, MHHW and its
            highest tide.
        stage: Tide stages (m above MSL) to use instead. With neither, there is one, at MSL.
        msl: Elevation (m) of mean sea level in the DEM's vertical datum.
        sea_level_rise: Metres added to every stage that is simulated; hazard-curves takes it over.
        duration: Seconds to simulate from an earthquake whose row gives none; by default the
            crossing and 3 hours.
        extra_catalog: Catalogs of more events, such as those from random-slip.
        cache: Folder that keeps finished work; by default cache/ in the output folder.
        nearshore_gauge: The point whose series the pattern method uses: a layer, or a table of
            name, lon and lat. By default a typical one.
        manning_raster: For 2d, a raster of n, whose gaps --manning fills.
    """
    require_positive(duration=duration, spacing=spacing, outer_resolution=outer_resolution)
    for value in stage or []:
        require_between(-WIDEST_TIDE, WIDEST_TIDE, stage=value)
    entries = read_catalogs(catalog, catalog_folder, extra_catalog or [])
    if method == "auto":
        method = "2d" if all_earthquakes(entries) else "flume"
    runup_options = RunupOptions(
        "flume" if method == "2d" else method, manning, refinement, None,
        database and database.absolute(), interpolation, fallback, formula_depth,
        hybrid_cells, hybrid_aspect, hybrid_columns, cut_depth, cut_forcing,
    )  # fmt: skip
    require_positive(workers=workers)
    options = MapOptions(area, resolution, attenuation, max_gap)
    propagation = PropagationOptions(forcing_depth, ocean_resolution, manning, coriolis)
    if method != "2d" and (manning_raster or outer_resolution):
        raise InputError("--manning-raster and --outer-resolution are only for --method 2d.")
    listing, folder = staged(output_dir / "catalog.csv"), results_folder(output_dir)
    faults = FaultOptions(reference, rigidity, unit_sources)
    pending = [
        replace(entry, duration=entry.duration or duration) for entry in entries if not entry.raster
    ]
    check_rows(pending, faults, method == "2d")
    if tide and not stage:
        stage = default_stages(load_tide(tide, record_unit, time_zone)[0])
    stages = sorted({round(each + sea_level_rise, 6) for each in stage or [0.0]})
    runs = [
        Scenario(entry, stages if entry.stage is None else [entry.stage + sea_level_rise])
        for entry in pending
    ]
    rows = [seen_from(output_dir, entry) for entry in entries if entry.raster]
    outcomes, uplift = [], {}
    if not runs:
        warn(f"Every row of {catalog} is a finished raster; there was nothing to compute.")
    else:
        store = Cache(final((cache or output_dir / "cache").absolute()))
        dems = dem, dem_positive, dem_unit, dem_crs, dem_offset
        with open_dem(*dems) as surface:
            context = ScenarioContext.of(store, dems, surface, faults, msl)
            inundation: OnGrids | ByTransects
            if method == "2d":
                transects = None
                inundation = OnGrids.planned(
                    context, surface, options, propagation, outer_resolution, manning_raster,
                    nearshore_gauge,
                )  # fmt: skip
            else:
                with portion(0.0, 0.05):
                    layer = (
                        load_transects(transects, surface)
                        if transects
                        else cast_transects(surface, spacing, area=area)
                    )
                if transects is None:
                    transects = staged_layer(output_dir / "transects.gpkg")
                    write_transects(
                        transects,
                        layer.transects,
                        layer.attributes,
                        layer.crs,
                        "transects",
                        **layer.record,
                    )
                inundation = ByTransects.planned(
                    context, surface, layer, runup_options, propagation, options, nearshore_gauge
                )
        if quakes := [entry for entry in pending if entry.is_earthquake]:
            uplift = report_uplift(
                folder / "uplift.csv", quakes, faults, *inundation.site, inundation.base.crs
            )
        with portion(0.05, 0.88):
            outcomes = run_all(inundation, runs, workers, scheduler)
        with portion(0.88, 1.0):
            rows += write_all(
                inundation,
                runs,
                outcomes,
                (folder, output_dir),
                msl=msl,
                sea_level_rise=sea_level_rise,
                method=method,
            )
    order = {entry.place: at for at, entry in enumerate(entries)}
    with collecting_warnings() as warnings:
        write_catalog(
            listing,
            sorted(rows, key=lambda entry: order[entry.place]),
            msl=msl,
            warnings=warnings,
            sources={run.entry.name: run.entry.origin for run in runs},
        )
    return Result(
        catalog=listing,
        output_dir=output_dir,
        transects=transects if runs else None,
        method=method,
        stages=stages,
        uplift_m=uplift,
        count=sum(len(run.stages) for run in runs),
        reused=sum(len(each.floods) - each.computed for each in outcomes),
        failed=[run.entry.name for run, each in zip(runs, outcomes, strict=True) if each.failure],
        failures=failures_of(runs, outcomes),
        cell_updates=sum(each.cell_updates for each in outcomes),
        solver_seconds=sum((each.seconds for each in outcomes), 0.0),
    )
