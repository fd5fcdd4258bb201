import math
from contextlib import nullcontext
from pathlib import Path
from typing import Annotated

import numpy as np

from ....solvers.grid_spec import Bounds, GridSpec, hull, overlap
from ....solvers.numerics.arrays import Floats
from ....solvers.ocean.model import Gauges, Options
from ....solvers.ocean.nesting import Side
from ....solvers.quantities import FAST_CURRENT, FLOOD_DEPTH, QUANTITIES
from ...errors import InputError, flag
from ...feedback import note, portion, progress
from ...formats.friction import require_friction_on
from ...formats.parts import split_part
from ...formats.tables.csv_output import write_csv
from ...formats.transaction.files import staged, staged_folder
from ...formats.vectors.points import Points, read_points
from ...formats.walls import read_walls
from ...hazard import basis
from ...limits import CELL_SIZES, DURATIONS, POSITIVE, TANK, TIME_STEPS
from ...options.common import EFFORT, OutputFolder, Workers
from ...options.dem import Area, DemOptions, Dems
from ...options.option import Features, File, Option, Table
from ...options.physics import OF_THE_SOURCE, PhysicsOptions
from ...options.sources import SourceOptions, SourceOrLandslide
from ...options.water import FRICTIONS, MANNING_UNIT, Coriolis, FloodDepth, GridOptions, SeaLevel
from ...result import Result
from ...runtime.threads import thread_count
from ...scenarios.arrival import early_end_on_shore
from ...scenarios.propagation import default_duration
from ...simulation import outputs, simulation
from ...simulation.boundary import Edges, boundary_for, read_incident
from ...simulation.estimate import Look, Passage, estimate_run, usual_speed
from ...simulation.flood_checks import Detail
from ...simulation.grid_plan import (
    DomainRequest,
    finest_extents,
    finest_grid_spec,
    plan_grids,
    source_in,
)
from ...simulation.layers import layers_of, write_backdrops
from ...simulation.movement import Movement
from ...simulation.overtopping import assumed, overtopping, write_walls
from ...simulation.site import survey_site
from ...simulation.subgrid import cell_size_of, parts_in
from ...sources.sources import read_source
from ...terrain.same_ground import ground_record
from ...tool import tool

DEFAULT_MANNING = 0.025
MAX_SAMPLES, MAX_SNAPSHOT_CELLS = 50_000_000, 3_000_000_000
MAX_FRAMES = 20_000


@tool(
    "Simulate in 2D",
    "sources",
    "propagation, shallow water, nested grids, currents, arrival time, drawdown, harbour",
    {
        "depth": ("Depth on land", "raster"),
        **{name: (each.label, "raster") for name, each in QUANTITIES.items()},
        "gauges": ("Time series at the gauges", "vector"),
        "gauge_plot": ("Plot of the gauges", "file"),
        "snapshots": ("Snapshots", "file"),
        "walls": ("Walls and levees", "vector"),
        "max_runup_m": "Highest run-up (m)",
        "flooded_km2": "Flooded area (km2)",
        "flooded_land_km2": "Flooded land above the tide (km2)",
        "expected_seconds": "Expected time (s)",
        "memory_mb": "Expected memory (MB)",
        **EFFORT,
    },
)
def simulate(
    dem: Dems,
    duration: Annotated[float, Option("Duration", "s", DURATIONS)],
    output_dir: OutputFolder,
    *,
    source: SourceOrLandslide | None = None,
    gauges: Annotated[Path | None, Table("Gauges")] = None,
    sea_level: SeaLevel = 0.0,
    manning: Annotated[
        float | Path, Option("Manning's n", MANNING_UNIT, FRICTIONS)
    ] = DEFAULT_MANNING,
    resolution: Annotated[float | None, Option("Cell size", "m", CELL_SIZES)] = None,
    area: Area = None,
    snapshots: Annotated[float | None, Option("Time between snapshots", "s", TIME_STEPS)] = None,
    plan_only: Annotated[bool, Option("Only show the plan")] = False,
    flood_depth: FloodDepth = FLOOD_DEPTH,
    current_speed: Annotated[
        float, Option("Speed of a strong current", "m/s", (TANK, 50), advanced=True, optional=True)
    ] = FAST_CURRENT,
    source_options: SourceOptions,
    grids: GridOptions,
    domain: Annotated[
        Path | None, Features("Extent of the outer grid", geometry=("polygons",), advanced=True)
    ] = None,
    boundary_series: Annotated[Path | None, File("Wave at the boundary", advanced=True)] = None,
    boundary_side: Annotated[Side | None, Option("Side of that wave", advanced=True)] = None,
    edges: Annotated[Edges | None, Option("Other boundaries", advanced=True)] = None,
    coriolis: Coriolis = False,
    gauge_step: Annotated[
        float | None, Option("Time between gauge samples", "s", TIME_STEPS, advanced=True)
    ] = None,
    arrival_threshold: Annotated[
        float | None, Option("Threshold of arrival", "m", POSITIVE, advanced=True)
    ] = None,
    linear_depth: Annotated[
        float, Option("Depth of the linear equations", "m", POSITIVE, advanced=True)
    ] = 100.0,
    physics: PhysicsOptions,
    workers: Workers = None,
    dem_options: DemOptions,
) -> Result:
    """Simulate a tsunami from its source to the flood, by the 2D shallow-water equations.

    Give DEMs from the whole ocean down to the town. Nested grids are made from them. Before the run
    starts, the log states their size, the memory and the expected time.

    The maps show the depth on land, zeta (flow depth on land, surface elevation at sea), eta
    (surface elevation), speed and momentum flux. They also show the times of arrival, of flooding
    and of the peak, the drawdown, and the direction and duration of strong currents.

    For short waves, turn on dispersion. A landslide does that by itself. The tide stands still.

    Args:
        duration: The time to simulate after the earthquake or the landslide. An hour is 3600.
        gauges: Points at which the water level is recorded. Give a layer, or a table with the
            columns name, lon and lat.
        manning: The friction of the sea bed and the land. For friction that varies from place to
            place, give --manning-raster.
        resolution: The cell size of the finest grid. By default it is that of the finest DEM, or 4
            times that with --subgrid.
        snapshots: Snapshots load as a mesh layer, which the Temporal Controller animates. By
            default none are kept.
        plan_only: State the grids, the memory and the expected time, and then stop.
        current_speed: One map shows for how long the current is faster than this. 1.5 m/s is 3
            knots.
        domain: By default the outer grid covers as much of the DEMs as the wave can reach.
        boundary_series: A table of time (s) and level (m). This wave enters along one side of the
            outer grid, as in a laboratory tank.
        boundary_side: By default the wave enters along the deepest side.
        edges: Waves leave through an open boundary, and a wall reflects them. By default all are
            open, except the two along which a boundary wave travels.
        gauge_step: By default it is 10 s or less.
        arrival_threshold: The wave has arrived when the level changes by this much. By default it
            is 0.02 m or less. Where the ground has moved, the default is as large as that movement,
            up to 1 m.
        linear_depth: Deeper water follows the linear equations without friction, until a wave
            there exceeds a thirtieth of the depth.

    Returns:
        zeta, eta, speed, momentum_flux, arrival, gauges, gauge_plot, snapshots: The
            [files of a simulation](outputs.md#a-simulation).
        depth, flood_time, peak_time, drawdown, current_direction, current_duration: More of those
            files. Times are in seconds from the earthquake.
        flooded_km2, max_runup_m, max_eta_m: Over all the finest grids. The flooded area includes
            land that the still water level alone covers.
        flooded_land_km2: The flooded area without that land.
        walls, overtopped_m, failed_m: With `--walls`, each stretch of wall with what the water did
            to it, and the lengths on the map that were overtopped and that failed.
        grids, cells, memory_mb, expected_seconds: The plan.

    Notes:
        Give `--source` or `--boundary-series`. The DEM of a tank needs `--dem-crs local`. A table
        of gauges may have the columns `x` and `y`, in the finest DEM's CRS.
        [The 2D model](../theory/shallow-water-2d.md) has the method and its limits.
    """
    manning_raster = grids.manning_raster
    if isinstance(manning, Path):
        if manning_raster:
            raise InputError("With --manning-raster, --manning must be a number.")
        manning_raster, manning = manning, DEFAULT_MANNING
    if source is None and boundary_series is None:
        raise InputError("Give --source or --boundary-series.")
    if source is None and (names := [n for n in physics.in_use if n in OF_THE_SOURCE]):
        raise InputError(f"{flag(names[0])} needs a --source.")
    folder = staged_folder(output_dir)
    if physics.walls:
        staged(output_dir / "walls.gpkg")  # refuses now, not after the run, to overwrite them
    quake = None
    if source:
        quake = read_source(source, **vars(source_options), timing=physics.rupture_timing)
        physics = quake.needing(physics)
    wave = read_incident(boundary_series, duration) if boundary_series else None
    with dem_options.open(dem) as surface:
        base = finest_grid_spec(surface, cell_size_of(surface, resolution, physics.subgrid))
        simulation.require_place_for_coriolis(coriolis, base)
        focus = _boxes(area, base) if area else []
        request = None
        if quake and not wave:
            request = DomainRequest(quake.core[0], duration, cell_size=quake.cell_size)
        outer = hull(*_boxes(domain, base)) if domain else None
        nests = plan_grids(surface, base, focus, request, outer, grids.outer_resolution)
        points = _gauges(gauges, nests[0].grid_spec, surface.base, output_dir) if gauges else None
        if manning_raster:
            require_friction_on(manning_raster, nests[0].grid_spec)
        mapped = hull(*(focus or finest_extents(surface, base)))
        shown = base.covering(overlap(mapped, nests[0].grid_spec.bounds) or mapped)
        lines = physics.walls and read_walls(physics.walls, physics.crest_field, surface, shown)
        with portion(0.0, 0.04):
            site = survey_site(
                surface, nests, manning, manning_raster, physics, lines.walls if lines else None
            )
        views = outputs.views_of(site.mapped, mapped)
        ground = ground_record(surface, views[0].grid_spec)
        graded = basis.of_ground(surface, views[0].grid_spec, bool(sea_level))
        parts = parts_in(surface, base, physics.subgrid)
        looks = [Look.at(surface, nest.grid_spec) for nest in nests]
        finest = [(view, Detail.of(surface, view.grid_spec)) for view in views if view.is_finest]
    with portion(0.04, 0.08):
        movement = Movement.of(site, quake, physics, workers)
        movement.require_time(duration)
        waters = movement.waters(sea_level)
        if quake and arrival_threshold is None:
            waters = simulation.with_thresholds(site, waters, movement)
    boundary = boundary_for(waters[0], edges, wave, boundary_side, quake is not None)
    options = Options(coriolis, linear_depth, arrival_threshold, flood_depth, current_speed)
    sampling = _sampling(points, duration, gauge_step)
    passage = None
    if request:
        passage = Passage(source_in(base, request.source, shown.centre[0]), usual_speed(looks[0]))
    estimate = estimate_run(nests, looks, duration, physics, options, passage, parts)
    plan = estimate.plan(thread_count(workers))
    if plan_only:
        note(f"The grids are {simulation.grids_in_words(plan['grids'])}.")
        wait = simulation.time_in_words(plan["expected_seconds"])
        note(f"The run will take about {wait}, and {plan['memory_mb']:,} MB of memory.")
        return Result(plan, cell_updates=0, solver_seconds=0.0)
    with portion(0.08, 0.08):
        model = simulation.build_model(
            site, waters, options, boundary, sampling, physics, movement.forcing()
        )
    del waters, movement
    plan["grids"] = simulation.listed_grids(nests, model.steps_per_second())
    frames = math.floor(duration / snapshots + 1e-9) + 1 if snapshots else 0
    if frames > MAX_FRAMES or frames * plan["cells"] > MAX_SNAPSHOT_CELLS:
        raise InputError(f"{frames:,} snapshots are too many for these grids; space them wider.")
    pauses = np.minimum(np.arange(frames) * (snapshots or 0.0), duration).tolist()
    camera = outputs.taking_snapshots(folder, model.mapped(), site.mapped, views, sea_level)
    with portion(0.08, 0.95), camera if frames else nullcontext(lambda: None) as shoot:
        seconds = simulation.run(model, duration, workers, simulation.announce(plan), pauses, shoot)
    progress(0.95, "Writing the maps")
    fields, fine = model.mapped(), site.mapped
    for view, detail in finest:
        usual = default_duration(quake, base, view.grid_spec.bounds) if quake else 2 * duration
        has_crest = quake or (wave and wave.level.max() > 0)
        problem = early_end_on_shore(fields, view, usual) if has_crest else None
        simulation.warn_of_early_end(fields, fine, view.index, problem)
        simulation.check_flood(fields, fine, view, detail, edges != "wall")
    terrain = basis.of_dems(dem, dem_options, output_dir / "zeta.tif") | graded
    if acting := quake.acting(physics) if quake else sorted(physics.switches):
        terrain["physics"] = acting
    if physics.subgrid:
        terrain["subgrid_cell_m"] = round(base.cell_size, 2)
    if lines:
        terrain["walls"] = assumed(lines, physics, shown)
    result = Result(
        outputs.write_maps(folder, fields, fine, views, sea_level, basis=terrain, ground=ground)
    )
    if lines:
        result["walls"], flood = folder / "walls.gpkg", overtopping(model, site.walls, lines.walls)
        totals = write_walls(result["walls"], lines, [flood], shown)
        result.update(overtopped_m=totals["overtopped_m"], failed_m=totals["failed_m"])
    if points:
        levels = outputs.gauge_levels(model, points, sea_level)
        result.update(_write_gauges(folder, points.names, *levels))
    if frames:
        result["snapshots"] = folder / "snapshots.nc"
    write_backdrops(folder, fine, views, sea_level)
    outputs.warn_of_leftovers(output_dir, folder)
    event = split_part(source or boundary_series or output_dir)[0].stem
    return Result(
        result, output_dir=output_dir, **plan, cell_updates=model.cell_updates,
        solver_seconds=seconds, layers=layers_of(folder, views, sea_level, event),
    )  # fmt: skip


def _boxes(path: Path, base: GridSpec) -> list[Bounds]:
    from ...formats.vectors.layers import read_area, simple_parts

    return [part.bounds for part in simple_parts(read_area(path, base))]


def _gauges(path: Path, outer: GridSpec, finest_dem: GridSpec, output_dir: Path) -> Points:
    points = read_points(path, "gauges", outer, finest_dem.crs)
    if "time_s" in points.names:
        raise InputError(
            f"{path} has a point called 'time_s', as the column of times is; rename it."
        )
    staged(output_dir / "gauges.csv")  # refuses now, not after the run, to overwrite `path`
    return points


def _sampling(points: Points | None, duration: float, step: float | None) -> Gauges:
    if points is None:
        return Gauges()
    if step is None:
        rough = min(duration / 1000, 10.0)
        decade = 10.0 ** math.floor(math.log10(rough))
        step = max(digit * decade for digit in (1, 2, 5) if digit * decade <= rough * 1.001)
    if step > duration:
        raise InputError(f"--gauge-step ({step:g} s) is longer than --duration ({duration:g} s).")
    if duration / step * len(points.names) > MAX_SAMPLES:
        raise InputError("The gauges would hold too many samples; give a longer --gauge-step.")
    placed = np.isfinite(points.x)
    return Gauges(points.x[placed], points.y[placed], step, duration)


def _write_gauges(folder: Path, names: list[str], time: Floats, levels: Floats) -> dict[str, Path]:
    from ...reports.gauge_plots import gauge_figure
    from ...reports.lettering import save_png

    table = np.column_stack([time.round(9), levels.round(6)]).tolist()
    write_csv(folder / "gauges.csv", ("time_s", *names), table)
    save_png(gauge_figure(names, time, levels), folder / "gauges.png")
    return {"gauges": folder / "gauges.csv", "gauge_plot": folder / "gauges.png"}
