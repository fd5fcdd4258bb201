import os
from dataclasses import replace
from pathlib import Path

from ...solvers.wave import HalfSine, Incident
from ..errors import InputError, require_between, require_positive
from ..feedback import portion, progress, warn
from ..formats.catalog import Entry, read_catalog, write_catalog
from ..formats.dem import Positive, Unit, open_dem
from ..formats.files import final, safe_name, staged, staged_folder
from ..formats.raster import write_raster
from ..formats.records import read_wave
from ..formats.transect_layer import TransectLayer, write_transects
from ..formats.vector import staged_layer
from ..result import Result
from ..steps.cases import (
    Answers,
    Fallback,
    Interpolation,
    Method,
    Solver,
    on_transect,
)
from ..steps.casting import cast_transects, load_transects
from ..steps.flooding import FloodMaps, MapOptions
from ..steps.gauges import save_gauges
from ..steps.runups import report_statuses, solve, warn_of_uneven_toes
from ..steps.tides import RecordUnit, default_stages, load_tide
from ..tool import tool

WIDEST_STAGE = 20.0  # m from MSL


@tool
def scenarios(
    catalog: Path,
    dem: list[Path],
    output_dir: Path,
    *,
    method: Method = "flume",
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
    record_unit: RecordUnit | None = None,
    time_zone: str | None = None,
    catalog_folder: Path | None = None,
    dem_positive: list[Positive] | None = None,
    dem_unit: list[Unit] | None = None,
    dem_crs: list[str] | None = None,
    dem_offset: list[float] | None = None,
) -> Result:
    """Flood the coast with every wave of a catalog, at several tide stages.

    Rows of the catalog are earthquakes that can each happen, not points on an exceedance curve.

    Args:
        catalog: Table of event, return_period, and height with crest_duration, or series.
        output_dir: Folder for a zeta raster of each realization and stage, a nearshore series of
            each, and catalog.csv.
        transects: Transects to use; by default they are cast from the DEM.
        spacing: Distance (m) between the transects that are cast; by default about 200 in all.
        tide: Sea-level record or constituents, which sets the stages to MLW, MSL, MHHW and its
            highest tide.
        stage: Tide stages (m above MSL) to use instead. With neither, there is one, at MSL.
        msl: Elevation (m) of mean sea level in the DEM's vertical datum.
        sea_level_rise: Metres added to every stage that is simulated; hazard-curves takes it over.
    """
    require_positive(spacing=spacing)
    require_between(-WIDEST_STAGE, WIDEST_STAGE, sea_level_rise=sea_level_rise)
    for value in stage or []:
        require_between(-WIDEST_STAGE, WIDEST_STAGE, stage=value)
    solver = Solver(
        method, manning, refinement, workers, database, interpolation, fallback, formula_depth
    )
    options = MapOptions(area, resolution, attenuation, max_gap)
    entries = read_catalog(catalog, catalog_folder)
    listing, folder = staged(output_dir / "catalog.csv"), staged_folder(output_dir)
    waves = {entry.row: _wave(entry) for entry in entries if entry.raster is None}
    if tide and not stage:
        stage = default_stages(load_tide(tide, record_unit, time_zone)[0])
    stages = sorted({round(each + sea_level_rise, 6) for each in stage or [0.0]})
    runs = [
        replace(entry, stage=each)
        for entry in entries
        if entry.raster is None
        for each in (stages if entry.stage is None else [entry.stage + sea_level_rise])
    ]
    finished = [
        replace(
            entry,
            raster=_relative_to(entry.raster, output_dir),
            gauge=_relative_to(entry.gauge, output_dir),
        )
        for entry in entries
        if entry.raster
    ]
    result = Result(catalog=listing, output_dir=output_dir, stages=stages, count=len(runs))
    if not runs:
        warn(f"Every row of {catalog} is a finished raster; there was nothing to compute.")
        write_catalog(listing, finished, msl)
        return Result(result, transects=None, cell_updates=0, solver_seconds=0.0)
    with open_dem(dem, dem_positive, dem_unit, dem_crs, dem_offset) as surface:
        with portion(0.0, 0.1):
            layer = (
                load_transects(transects, surface)
                if transects
                else cast_transects(surface, spacing, area=area)
            )
        if transects is None:
            transects = staged_layer(output_dir / "transects.gpkg")
            write_transects(
                transects, layer.transects, layer.attributes, layer.crs, "transects", **layer.record
            )
        with portion(0.1, 0.78):
            answers = _solve(runs, waves, layer, msl, solver)
        size = len(layer.transects)
        runups = [
            answers.runups[start : start + size] for start in range(0, len(runs) * size, size)
        ]
        for at, run in enumerate(runs):
            if not any(runups[at]):
                raise InputError(
                    f"{catalog}, row {run.row}: no transect has a run-up at stage {run.stage:g} m"
                    f" ({answers.statuses[at * size]})."
                )
        maps = FloodMaps(surface, layer, runups, options)
    gauges = save_gauges(folder, runs, runups, layer, waves, msl, solver)
    (folder / "zeta").mkdir()
    for number, (run, runup) in enumerate(zip(runs, runups, strict=True), 1):
        progress(0.8 + 0.2 * number / len(runs), "Mapping the floods")
        still_level = msl + (run.stage or 0.0)
        name = Path("zeta") / f"{number:03d}_{safe_name(run.name)}_{run.stage:+.2f}.tif"
        write_raster(
            folder / name,
            maps.flood(runup, still_level).zeta,
            maps.terrain.lattice,
            "zeta",
            "zeta",
            "m",
            still_level=still_level,
            stage=run.stage,
            msl=msl,
            sea_level_rise=sea_level_rise,
            event=run.event,
            realization=run.realization,
        )
        gauge = _relative_to(run.gauge, output_dir) or gauges.get((run.event, run.realization))
        finished.append(replace(run, raster=name, gauge=gauge))
    write_catalog(listing, sorted(finished, key=lambda entry: entry.row), msl)
    return Result(result, transects=transects, **answers.effort)


def _wave(entry: Entry) -> Incident:
    if entry.series:
        return read_wave(entry.series)
    assert entry.height and entry.crest_duration
    return HalfSine(entry.height, entry.crest_duration)


def _solve(
    runs: list[Entry], waves: dict[int, Incident], layer: TransectLayer, msl: float, solver: Solver
) -> Answers:
    cases = [
        on_transect(transect, waves[run.row], run.wave_depth, msl + (run.stage or 0.0))
        for run in runs
        for transect in layer.transects
    ]
    warn_of_uneven_toes(cases)
    answers = solve(cases, solver)
    report_statuses(answers.statuses, "transect runs")
    return answers


def _relative_to(file: Path | None, folder: Path) -> Path | None:
    """The user's file stays where it is, and the new catalog points to it."""
    if file is None:
        return None
    file, folder = file.resolve(), folder.resolve()
    # No relative path holds from a folder that is still to be moved, or from another drive.
    is_fixed = final(folder) == folder and file.anchor == folder.anchor
    return Path(os.path.relpath(file, folder)) if is_fixed else file
