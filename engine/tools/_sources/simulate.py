import math
from contextlib import nullcontext
from pathlib import Path

import numpy as np

from ....solvers.grid_spec import Bounds, GridSpec, hull
from ....solvers.ocean.model import Gauges, NestedModel, Options
from ....solvers.ocean.nesting import Side
from ...errors import InputError, require_between, require_positive
from ...feedback import portion, progress
from ...formats.dem.stack import Positive, Unit, open_dem
from ...formats.friction import require_friction_on
from ...formats.transaction.files import staged, staged_folder
from ...formats.vectors.points import Points, read_points
from ...hazard import basis
from ...result import Result
from ...scenarios.arrival import early_end_on_shore
from ...scenarios.propagation import default_duration
from ...simulation import outputs, simulation
from ...simulation.boundary import Edges, boundary_for, read_incident
from ...simulation.flood_checks import Detail
from ...simulation.grid_plan import DomainRequest, finest_extents, finest_grid_spec, plan_grids
from ...simulation.site import survey_site
from ...sources.sources import Reference, read_source
from ...terrain.same_ground import ground_record
from ...tool import tool

DEFAULT_MANNING = 0.025
MAX_SAMPLES, MAX_SNAPSHOT_CELLS = 50_000_000, 3_000_000_000
MAX_FRAMES = 20_000


@tool
def simulate(
    dem: list[Path],
    duration: float,
    output_dir: Path,
    *,
    source: Path | None = None,
    gauges: Path | None = None,
    sea_level: float = 0.0,
    manning: float | Path = DEFAULT_MANNING,
    manning_raster: Path | None = None,
    resolution: float | None = None,
    outer_resolution: float | None = None,
    area: Path | None = None,
    domain: Path | None = None,
    boundary_series: Path | None = None,
    boundary_side: Side | None = None,
    edges: Edges | None = None,
    coriolis: bool = False,
    snapshots: float | None = None,
    gauge_step: float | None = None,
    arrival_threshold: float | None = None,
    linear_depth: float = 100.0,
    plan_only: bool = False,
    workers: int | None = None,
    reference: Reference | None = None,
    rigidity: float | None = None,
    unit_sources: Path | None = None,
    dem_positive: list[Positive] | None = None,
    dem_unit: list[Unit] | None = None,
    dem_crs: list[str] | None = None,
    dem_offset: list[float] | None = None,
) -> Result:
    """Simulate a tsunami from its source to the flood, on nested grids made from the DEMs.

    Args:
        duration: Time to simulate (s).
        output_dir: Folder for zeta, eta, speed, momentum_flux and arrival as GeoTIFF, and the rest.
        source: A fault file or a displacement grid.
        gauges: Points at which eta is recorded: a layer, or a table of name, lon and lat.
        manning: Manning's friction coefficient n (s/m^(1/3)), or a raster of it.
        manning_raster: A raster of n, whose gaps --manning fills.
        resolution: Cell size (m) of the finest grid; by default the finest DEM's.
        area: Polygons that the finest grids must cover; by default the finest DEM.
        domain: Polygon that the outer grid covers; by default as much of the DEMs as the wave can
            reach.
        boundary_series: An incident wave, as time (s) and level (m), that comes in along one side.
        boundary_side: The side by which it comes; by default the deepest.
        edges: Whether waves leave through the other sides, or meet walls as in a tank. By default
            they are open, but for the two along which the wave of a --boundary-series runs.
        snapshots: Seconds between the frames of snapshots.nc, a mesh layer that QGIS animates.
        gauge_step: Seconds between the gauges' samples; by default 10 or less.
        arrival_threshold: Change of level (m) that counts as arrival; by default 0.02 or less.
        linear_depth: Water deeper than this (m) is linear and frictionless, until a wave there tops
            a thirtieth of the depth.
        plan_only: Give the grids, the memory and the expected time, and stop.
    """
    require_positive(
        duration=duration, resolution=resolution, snapshots=snapshots, gauge_step=gauge_step,
        arrival_threshold=arrival_threshold, linear_depth=linear_depth, workers=workers,
        outer_resolution=outer_resolution,
    )  # fmt: skip
    if isinstance(manning, Path):
        if manning_raster:
            raise InputError("With --manning-raster, --manning must be a number.")
        manning_raster, manning = manning, DEFAULT_MANNING
    require_between(0, 1, manning=manning)
    if source is None and boundary_series is None:
        raise InputError("Give --source or --boundary-series.")
    folder = staged_folder(output_dir)
    quake = read_source(source, reference, rigidity, unit_sources) if source else None
    wave = read_incident(boundary_series, duration) if boundary_series else None
    with open_dem(dem, dem_positive, dem_unit, dem_crs, dem_offset) as surface:
        base = finest_grid_spec(surface, resolution)
        simulation.require_place_for_coriolis(coriolis, base)
        focus = _boxes(area, base) if area else []
        request = DomainRequest(quake.core[0], duration) if quake and not wave else None
        outer = hull(*_boxes(domain, base)) if domain else None
        nests = plan_grids(surface, base, focus, request, outer, outer_resolution)
        points = _gauges(gauges, nests[0].grid_spec, surface.base, output_dir) if gauges else None
        if manning_raster:
            require_friction_on(manning_raster, nests[0].grid_spec)
        with portion(0.0, 0.04):
            site = survey_site(surface, nests, manning, manning_raster)
        views = outputs.views_of(site, hull(*(focus or finest_extents(surface, base))))
        ground = ground_record(surface, views[0].grid_spec)
        finest = [(view, Detail.of(surface, view.grid_spec)) for view in views if view.is_finest]
    with portion(0.04, 0.08):
        waters = site.waters(sea_level, site.uplift(quake, workers))
        simulation.compile_solver()
    boundary = boundary_for(waters[0], edges, wave, boundary_side, quake is not None)
    probes = _probes(points, duration, gauge_step)
    model = NestedModel(
        nests, waters, boundary, probes, Options(coriolis, linear_depth, arrival_threshold)
    )
    del waters
    plan = simulation.describe(model, duration, workers)
    if plan_only:
        return Result(plan, cell_updates=0, solver_seconds=0.0)
    frames = math.floor(duration / snapshots + 1e-9) + 1 if snapshots else 0
    if frames > MAX_FRAMES or frames * plan["cells"] > MAX_SNAPSHOT_CELLS:
        raise InputError(f"{frames:,} snapshots are too many for these grids; space them wider.")
    pauses = np.minimum(np.arange(frames) * (snapshots or 0.0), duration).tolist()
    camera = outputs.taking_snapshots(folder, model, site, views, sea_level)
    with portion(0.08, 0.95), camera if frames else nullcontext(lambda: None) as shoot:
        seconds = simulation.run(model, duration, workers, simulation.announce(plan), pauses, shoot)
    progress(0.95, "Writing the maps")
    for view, detail in finest:
        usual = default_duration(quake, base, view.grid_spec.bounds) if quake else 2 * duration
        has_crest = quake or (wave and wave.level.max() > 0)
        problem = early_end_on_shore(model, view, usual) if has_crest else None
        simulation.warn_of_early_end(model, site, view.index, problem)
        simulation.check_flood(model, site, view, detail, edges != "wall")
    terrain = basis.of_dems(dem, dem_positive, dem_crs, output_dir / "zeta.tif")
    result = Result(
        outputs.write_maps(folder, model, site, views, sea_level, basis=terrain, ground=ground)
    )
    if points:
        levels = outputs.gauge_levels(model, points, sea_level)
        result.update(outputs.write_gauges(folder, points.names, *levels))
    if frames:
        result["snapshots"] = folder / "snapshots.nc"
    outputs.warn_of_leftovers(output_dir, folder)
    return Result(
        result, output_dir=output_dir, **plan, cell_updates=model.cell_updates,
        solver_seconds=seconds, layers=outputs.layers_of(folder, views, sea_level),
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


def _probes(points: Points | None, duration: float, step: float | None) -> Gauges:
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
