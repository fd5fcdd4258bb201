"""A whole catalog: its jobs, what they warned of, and the rows that list their results."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...solvers.grid_spec import GridSpec
from ..errors import InputError
from ..feedback import overheard, progress, warn
from ..formats.catalog.entry import Earthquake, OffshoreWave
from ..formats.catalog.table import Entry
from ..formats.dem.stack import Dem
from ..formats.faults import FaultOptions
from ..limits import CRESTS, DEPTHS, DURATIONS, HEIGHTS, require_within
from ..options.physics import PLAIN_PHYSICS, PhysicsOptions
from ..runtime.jobs import run_jobs
from ..sources.landslides import refuse_landslide
from ..sources.sources import Source
from ..terrain.same_ground import ground_record
from ..warning import STILL_RISING, as_warned
from .concerns import warn_for_all
from .files import grid_spec_of, seen_from, write_flood, write_gauge
from .job import (
    InundationMethod,
    Outcome,
    Scenario,
    run_scenario,
    source_of,
    wave_of,
    with_absolute_paths,
)

MOST_KEPT = 1000  # faults, in some 200 MB
SIZES = {
    "height": (HEIGHTS, "m"),
    "crest_duration": (CRESTS, "s"),
    "wave_depth": (DEPTHS, "m"),
    "duration": (DURATIONS, "s"),
}


def all_earthquakes(entries: Sequence[Entry]) -> bool:
    """Whether 2D can run every row that is not finished."""
    return all(entry.raster or entry.is_earthquake for entry in entries)


def check_rows(
    entries: Sequence[Entry],
    faults: FaultOptions,
    is_2d: bool,
    keeps: bool = False,
    physics: PhysicsOptions = PLAIN_PHYSICS,
) -> dict[Earthquake, Source]:
    """Read every wave and source before any computing. If it `keeps`, it gives the faults."""
    heard, kept = [], dict[Earthquake, Source]()
    for entry in entries:
        progress(0.0, "Reading the catalog's files")
        with overheard() as warnings:
            source = None if entry.kind in kept else _check_row(entry, faults, is_2d, physics)
        if keeps and source and source.fault is not None and len(kept) < MOST_KEPT:
            assert isinstance(entry.kind, Earthquake)
            kept[entry.kind] = source
        heard.append(warnings)
    warn_for_all(entries, heard)
    return kept


def _check_row(
    entry: Entry, faults: FaultOptions, is_2d: bool, physics: PhysicsOptions
) -> Source | None:
    source = None
    try:
        for name, (limits, unit) in SIZES.items():
            if value := getattr(entry.kind, name, None):
                require_within(f"The {name}", value, limits, unit)
        if isinstance(entry.kind, Earthquake):
            source = source_of(entry.kind, faults)
            if not is_2d:
                refuse_landslide(source, "Give --method 2d.")
            source.needing(physics)
        elif is_2d:
            raise InputError(
                "--method 2d needs an earthquake, and this is a wave. Run such rows by"
                " transects, and list the rasters that they give."
            )
        elif isinstance(entry.kind, OffshoreWave):
            wave_of(entry.kind)
    except InputError as error:
        raise InputError(f"{entry.place}: {error}") from None
    return source


def run_all(
    inundation: InundationMethod,
    scenarios: Sequence[Scenario],
    workers: int | None,
    scheduler: str | None,
) -> list[Outcome]:
    jobs = [replace(each, entry=with_absolute_paths(each.entry)) for each in scenarios]
    names = [each.entry.name for each in scenarios]
    ended = dict(
        run_jobs(
            run_scenario,
            inundation,
            jobs,
            names,
            workers,
            scheduler,
            inundation.context.cache.folder,
        )
    )
    outcomes = [ended[at] for at in range(len(jobs))]
    failures = failures_of(scenarios, outcomes)
    if len(failures) == len(outcomes):
        raise InputError(failures[0])
    warn_for_all([each.entry for each in scenarios], [each.warnings for each in outcomes])
    if failures:
        others = f"The catalog's column status says why each of the {len(failures)} failed."
        failed = f"A scenario failed, so no hazard can be mapped yet. {failures[0]}"
        warn(failed, others if failures[1:] else "", rank=1)
    return outcomes


def failures_of(scenarios: Sequence[Scenario], outcomes: Sequence[Outcome]) -> list[str]:
    return [
        f"{scenario.entry.place}: {outcome.failure}"
        for scenario, outcome in zip(scenarios, outcomes, strict=True)
        if outcome.failure
    ]


def write_all(
    inundation: InundationMethod,
    scenarios: Sequence[Scenario],
    outcomes: Sequence[Outcome],
    folders: tuple[Path, Path],
    basis_of: Callable[[Dem, GridSpec], dict[str, Any]],
    **facts: Any,
) -> list[Entry]:
    """`folders` are the staged one and the output's own. `basis_of` grades the map's ground."""
    (folder, output_dir), cache = folders, inundation.context.cache
    rows, runs, keys = [], [], []
    gauges: dict[tuple[str, str], Path] = {}
    pairs = list(zip(scenarios, outcomes, strict=True))
    for scenario, outcome in sorted(pairs, key=lambda pair: abs(pair[0].usual_stage)):
        entry, name = scenario.entry, (scenario.entry.event, scenario.entry.realization)
        if not (outcome.failure or entry.gauge or name in gauges):
            gauges[name] = write_gauge(folder, len(gauges) + 1, entry, cache.known(outcome.gauge))
    for number, (scenario, outcome) in enumerate(pairs, 1):
        entry = seen_from(output_dir, scenario.entry)
        gauge = entry.gauge or gauges.get((entry.event, entry.realization))
        for stage in scenario.stages:
            if outcome.failure:
                rows.append(replace(entry, stage=stage, status=f"failed: {outcome.failure}"))
            else:
                runs.append((number, replace(entry, stage=stage, gauge=gauge)))
                keys.append(outcome.floods[stage])
    for done, ((number, run), flood) in enumerate(
        zip(runs, inundation.floods(keys), strict=True), 1
    ):
        progress(done / len(runs), "Mapping the floods")
        if done == 1:
            with inundation.context.reading() as dem:
                facts["ground"] = ground_record(dem, grid_spec_of(flood))
                if graded := basis_of(dem, grid_spec_of(flood)):
                    facts["basis"] = graded
        level = facts["msl"] + run.stage
        outcome = outcomes[number - 1]
        causes = {as_warned(each).cause for each in outcome.warnings}
        own: dict[str, Any] = {"still_level": level}
        if STILL_RISING in causes:
            own["still_rising"] = True
        if outcome.physics:
            own["physics"] = outcome.physics
        rows.append(write_flood(folder, number, run, flood, **own, **facts))
    return rows
