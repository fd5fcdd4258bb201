from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Annotated, Any, Literal

from ....solvers.quantities import FLOOD_DEPTH
from ...errors import InputError, flag
from ...feedback import collecting_warnings, note, overheard, portion, warn
from ...formats.catalog.entry import Earthquake, Entry, FaultFile
from ...formats.catalog.sample import KEY, samples_beside
from ...formats.catalog.table import read_catalogs, write_catalog
from ...formats.transaction.files import final, is_step, recorded_beside, results_folder, staged
from ...formats.vectors.layers import staged_layer
from ...formats.vectors.transect_layer import write_transects
from ...formats.walls import read_walls
from ...hazard.basis import of_ground
from ...limits import DURATIONS
from ...options.common import EFFORT, PLAN, OutputFolder, PlanOnly, Scheduler
from ...options.dem import DemOptions, Dems
from ...options.hazard import Catalog, CatalogOptions
from ...options.option import Option, Table, WorkFolder
from ...options.physics import OF_THE_SOURCE, SWITCHES, PhysicsOptions
from ...options.runup import Method, RunupOptions
from ...options.sources import SourceOptions
from ...options.tides import StageOptions
from ...options.transects import CastingOptions, MapOptions, Spacing, Transects
from ...options.water import FloodDepth, GridOptions, PropagationOptions
from ...result import Result
from ...runtime.cache import Cache
from ...runtime.threads import thread_count
from ...scenarios import whole_runs as checking
from ...scenarios.by_transects import ByTransects
from ...scenarios.events import describe_events
from ...scenarios.files import seen_from
from ...scenarios.ground_movement import report_uplift
from ...scenarios.job import Scenario, ScenarioContext
from ...scenarios.on_grids import OnGrids
from ...scenarios.plan import Plan, tell_plan
from ...scenarios.planning import plan_scenarios
from ...scenarios.run import all_earthquakes, check_rows, failures_of, run_all, write_all
from ...simulation.overtopping import assumed, write_walls
from ...tides.tides import default_stages, load_tide
from ...tool import tool
from ...transects.casting import cast_transects, load_transects


@tool(
    "Scenarios",
    "hazard",
    "PTHA, catalog, flood, batch, tide stages",
    {
        "catalog": ("Catalog of rasters", "vector"),
        "transects": ("Transects", "vector"),
        "walls": ("Walls and levees", "vector"),
        "reused": "Floods reused",
        **PLAN,
        **EFFORT,
    },
)
def scenarios(
    catalog: Catalog,
    dem: Dems,
    output_dir: OutputFolder,
    *,
    method: Annotated[Literal[Method, "2d", "auto"], Option("Method")] = "flume",
    tides: StageOptions,
    catalogs: CatalogOptions,
    mapping: MapOptions,
    transects: Transects | None = None,
    spacing: Spacing = None,
    duration: Annotated[float | None, Option("Duration", "s", DURATIONS)] = None,
    plan_only: PlanOnly = False,
    flood_depth: FloodDepth = FLOOD_DEPTH,
    runup_options: RunupOptions,
    source_options: SourceOptions,
    propagation: PropagationOptions,
    grids: GridOptions,
    physics: PhysicsOptions,
    whole_runs: Annotated[
        int | None, Option("Scenarios to run again without shortcuts", "", (0, 100), advanced=True)
    ] = None,
    whole_shelf: Annotated[
        bool, Option("Keep the cells of the whole shelf", advanced=True)
    ] = False,
    nearshore_gauge: Annotated[Path | None, Table("Nearshore gauge", advanced=True)] = None,
    scheduler: Scheduler = None,
    cache: Annotated[Path | None, WorkFolder("Cache folder", advanced=True)] = None,
    dem_options: DemOptions,
) -> Result:
    """Compute the flood of every earthquake or wave in a catalog, at several tide stages.

    The catalog has the columns event and return_period (years). A row then has a source (a fault
    file, a displacement grid or a landslide), or a unit_source with slip_m, or a wave.

    Finished scenarios are kept in the output folder, and are reused while their inputs do not
    change. So give a permanent folder, and a cancelled run will resume.

    Args:
        output_dir: It receives a raster of each flood, and catalog.csv for the tool Hazard curves.
        method: The default is flume, but for earthquakes choose 2d: it includes refraction, and
            also gives currents, times and drawdown. auto is 2d if every row is an earthquake or a
            landslide, and otherwise flume. The other methods compute run-up on 1D transects, and
            give no times.
        transects: By default they are cast from the DEMs. The method 2d needs none.
        duration: The time to simulate after an earthquake whose row gives none. By default it is
            the travel time plus 3 hours.
        whole_runs: With --subgrid, so many scenarios also run on the DEM's own cells, to measure
            the error. Each takes as long as dozens of the others. By default it is 1 in 100, and
            3 at most.
        whole_shelf: With --subgrid, the shelf's DEMs keep their own cells also far from the map.
            Distant tsunamis are then more accurate, and take three or four times as long.
        nearshore_gauge: The point whose time series the pattern method of tides uses. By default a
            typical point is chosen.
        cache: Finished work is kept here. By default it is the folder cache in the output folder.

    Returns:
        catalog, transects: The catalog of rasters, and the transects that were used.
        walls: With `--walls`, each stretch of wall, with the number of floods that overtop it.
        whole_runs: With `--subgrid`, the rows of `whole_runs.csv`, which give
            [the error of its shortcuts](../how-to/long-runs.md#check-the-shortcuts).
        method, stages: Those that were used.
        count, reused: The number of floods, and of those that came from the cache.
        failed, failures: The scenarios that failed, and why.
        uplift_m: The uplift of each earthquake at the site.
        grids, cells, map_cells, transect_count: With `--plan-only`, the grids of the largest 2D
            run and their cells, the cells of a flood's map, and the usable transects.
        expected_seconds, threads, cpu_seconds, memory_mb, disk_mb: The rest of
            [that plan](../how-to/long-runs.md#see-the-plan-first).

    Notes:
        A row that has its own `stage` is run at that stage. A row that already names a raster is
        passed on. `--method 2d` needs earthquakes or landslides, and maps the extent of `--area` or
        of the finest DEM. The typical nearshore gauge lies on the median transect, or in 2D in 5 m
        of water near the middle of the map. A sampled catalog gets the built-in ocean beyond your
        DEMs, if its offshore hazard used that. [Long runs](../how-to/long-runs.md) covers the cache
        and failures.
    """
    entries = read_catalogs(catalog, catalogs.catalog_folder, catalogs.extra_catalog or [])
    entries = list(map(_marked_if_random, entries))
    samples = [
        s for each in (catalog, *(catalogs.extra_catalog or [])) for s in samples_beside(each)
    ]
    if method == "auto":
        method = "2d" if all_earthquakes(entries) else "flume"
    # Each job is given its own threads, and may run on another machine.
    workers, propagation = runup_options.workers, replace(propagation, workers=None)
    runup_options = replace(
        runup_options,
        method="flume" if method == "2d" else method,
        workers=None,
        database=runup_options.database and runup_options.database.absolute(),
    )
    if method != "2d" and grids != GridOptions():
        raise InputError("--manning-raster and --outer-resolution are only for --method 2d.")
    if method != "2d" and physics.walls:
        raise InputError(
            "--walls needs --method 2d, and so a catalog of earthquakes. Transects see only the"
            " walls that the DEM shows."
        )
    if method != "2d" and flood_depth != FLOOD_DEPTH:
        raise InputError(
            "--flood-depth is only for --method 2d: transects give no times of flooding."
        )
    if method != "2d" and physics.second_order:
        raise InputError("--second-order is only for --method 2d: transects have no eddies.")
    if method != "2d" and physics.subgrid:
        raise InputError("--subgrid is only for --method 2d.")
    if whole_runs and not physics.subgrid:
        raise InputError("--whole-runs needs --subgrid: other runs take no shortcut to measure.")
    if whole_shelf and not physics.subgrid:
        raise InputError("--whole-shelf needs --subgrid: other runs always keep the whole shelf.")
    if not plan_only:
        listing, folder = staged(output_dir / "catalog.csv"), results_folder(output_dir)
    faults = replace(source_options.faults, timing=physics.rupture_timing)
    msl, rise = tides.msl, tides.sea_level_rise
    pending = [_lasting(entry, duration) for entry in entries if not entry.raster]
    sources = check_rows(pending, faults, method == "2d", plan_only, physics)
    _warn_of_unused(physics, entries)
    stages = tides.stage
    if tides.tide and not stages:
        stages = default_stages(load_tide(tides.tide, tides.record_unit, tides.time_zone)[0])
    stages = sorted({round(each + rise, 6) for each in stages or [0.0]})
    runs = [
        Scenario(entry, stages if entry.stage is None else [entry.stage + rise])
        for entry in pending
    ]
    rows = [seen_from(output_dir, entry) for entry in entries if entry.raster]
    outcomes, uplift, lines, walls = [], {}, None, {}
    repeats = checking.count_for(whole_runs, len(runs)) if physics.subgrid else 0
    checked: dict[str, Any] = {}
    if not runs:
        note(f"Every row of {catalog} is a finished raster; there was nothing to compute.")
        if plan_only:
            return _planned(Plan(), workers, scheduler, method, stages)
    else:
        store = Cache(final((cache or output_dir / "cache").absolute()))
        if any(each.get("built_in_ocean") for each in samples):
            dem, dem_options = _reaching_the_zones(dem, dem_options)
        with dem_options.open(dem) as surface:
            context = ScenarioContext.of(store, dem, dem_options, surface, faults, msl, physics)
            inundation: OnGrids | ByTransects
            if method == "2d":
                transects = None
                inundation = OnGrids.planned(
                    context, surface, mapping, propagation, grids, nearshore_gauge, flood_depth
                )
                inundation.whole_shelf = whole_shelf
                if physics.walls:
                    shown = inundation.base.covering(inundation.focus)
                    lines = read_walls(physics.walls, physics.crest_field, surface, shown)
                    inundation.walls, walls = lines.walls, {"walls": assumed(lines, physics, shown)}
            else:
                with portion(0.0, 0.05):
                    layer = (
                        load_transects(transects, surface)
                        if transects
                        else cast_transects(surface, CastingOptions(spacing, area=mapping.area))
                    )
                if transects is None and not plan_only:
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
                    context, surface, layer, runup_options, propagation, mapping, nearshore_gauge
                )
            if plan_only:
                plan = plan_scenarios(inundation, surface, runs, sources, repeats)
                return _planned(plan, workers, scheduler, method, stages)
        if lines:
            stretches = staged_layer(output_dir / "walls.gpkg")
        if quakes := [entry for entry in pending if entry.is_earthquake]:
            uplift = report_uplift(
                folder / "uplift.csv", quakes, faults, *inundation.site, inundation.base.crs
            )
        with portion(0.05, 0.6 if repeats else 0.88):
            outcomes = run_all(inundation, runs, workers, scheduler)
        if repeats and isinstance(inundation, OnGrids):
            with portion(0.6, 0.88):
                checked["whole_runs"] = checking.check_against_whole_runs(
                    inundation, runs, outcomes, repeats, folder / "whole_runs.csv", workers,
                    scheduler,
                )  # fmt: skip
        coarse = {"subgrid_cell_m": round(inundation.base.cell_size, 2)} if physics.subgrid else {}
        with portion(0.88, 1.0):
            rows += write_all(
                inundation,
                runs,
                outcomes,
                (folder, output_dir),
                partial(of_ground, is_msl_given=bool(msl)),
                msl=msl,
                sea_level_rise=rise,
                method=method,
                **({"flood_depth": flood_depth} if method == "2d" else {}),
                **coarse,
                **walls,
            )
            if lines:
                keys = [
                    key for each in outcomes if not each.failure for key in each.floods.values()
                ]
                floods = (each.arrays["overtopping"] for each in inundation.floods(keys))
                totals = write_walls(stretches, lines, floods, shown)
                walls = {"walls": walls["walls"] | totals}
    order = {entry.place: at for at, entry in enumerate(entries)}
    with collecting_warnings() as warnings:
        write_catalog(
            listing,
            sorted(rows, key=lambda entry: order[entry.place]),
            msl=msl,
            warnings=warnings,
            events=describe_events(pending, faults),
            sources={run.entry.name: run.entry.origin for run in runs},
            **({KEY: samples} if samples else {}),
            **walls,
            **checked,
        )
    return Result(
        catalog=listing,
        output_dir=output_dir,
        transects=transects if runs else None,
        **({"walls": output_dir / "walls.gpkg"} if lines else {}),
        **checked,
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


def _planned(
    plan: Plan, workers: int | None, scheduler: str | None, method: str, stages: list[float]
) -> Result:
    figures = plan.figures(thread_count(workers))
    if not is_step():
        tell_plan(figures, scheduler)
    return Result(figures, method=method, stages=stages, cell_updates=0, solver_seconds=0.0)


def _warn_of_unused(physics: PhysicsOptions, entries: list[Entry]) -> None:
    """A row that gives a wave goes straight to the transects."""
    finished = sum(bool(entry.raster) for entry in entries)
    if finished and (names := [name for name in physics.in_use if name in SWITCHES]):
        warn(
            f"{finished} floods of the catalog were given as finished rasters, so they are not"
            f" changed by {', '.join(map(flag, names))}.",
            rank=2,
        )
    if finished and physics.walls:
        warn(
            f"{finished} floods of the catalog were given as finished rasters, so the walls of this"
            " run do not act on them.",
            rank=2,
            client=True,
        )
    entries = [entry for entry in entries if not entry.raster]
    waves = sum(not entry.is_earthquake for entry in entries)
    for name in physics.in_use:
        if waves and (waves == len(entries) or name not in OF_THE_SOURCE):
            warn(
                f"{flag(name)} acts only in a 2D run from a source, so it does not change the rows"
                " that give a wave.",
                rank=2,
            )


def _lasting(entry: Entry, duration: float | None) -> Entry:
    """An earthquake whose row gives no duration takes the tool's."""
    if isinstance(entry.kind, Earthquake) and not entry.kind.duration:
        return replace(entry, kind=replace(entry.kind, duration=duration))
    return entry


def _marked_if_random(entry: Entry) -> Entry:
    """An event's random realizations are a sample too, and so have a sampling error."""
    if entry.stratum or not isinstance(entry.kind, FaultFile):
        return entry
    is_random = recorded_beside(entry.kind.source).get("tool") == "random-slip"
    return replace(entry, stratum=entry.event) if is_random else entry


def _reaching_the_zones(dem: list[Path], options: DemOptions) -> tuple[list[Path], DemOptions]:
    with overheard(), options.open(dem) as surface:
        if any(layer.heights.grid_spec.columns_round_the_world for layer in surface.layers):
            return dem, options
    note("The built-in ocean carries the waves beyond your DEMs.")
    return options.with_ocean(dem)
