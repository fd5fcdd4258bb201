"""From the scenarios of a catalog to its plan, by 2D grids or by transects."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...solvers.coast.transect import OK
from ...solvers.geodesy import near_longitude
from ...solvers.grid_spec import Bounds, GridSpec, hull
from ...solvers.ocean import one_way_nesting
from ...solvers.ocean.model import Options
from ...solvers.ocean.nesting import Nest
from ...solvers.source.sphere import METRES_PER_DEGREE
from ...solvers.wave import HalfSine
from ..errors import InputError
from ..feedback import overheard, progress
from ..formats.catalog.entry import Earthquake, OffshoreWave
from ..formats.dem.stack import Dem
from ..runtime.speed import slowness
from ..simulation.estimate import Estimate, Look, Passage, estimate_run, finest_of, usual_speed
from ..simulation.grid_plan import DomainRequest, plan_grids, source_in
from ..simulation.subgrid import parts_in
from ..sources.sources import Source
from ..transects.estimate import USUAL_CREST, runup_seconds
from ..transects.flooding import map_grid_spec
from . import shortcuts
from .by_transects import ByTransects
from .job import Scenario, ScenarioContext, source_of, wave_of
from .on_grids import SHARED_BYTES, OnGrids
from .plan import Job, Plan
from .propagation import HOURS_OF_WAVES, SAMPLE_STEP, coast_of, default_duration
from .whole_runs import at_the_highest_stage, evenly, without_shortcuts

MARGIN = 2.0  # times a fault's width and depth: how far round it the sea floor moves
DURATION_STEP, STEPS_TRIED = 600, 6  # s, to which a default duration is rounded; to each side
ALIKE_DURATIONS, ALIKE_PLACES = 0.05, 5.0  # as a share, and in degrees: these share an estimate
HIGH_WAVES = 0.75  # of the time after the first wave
USUAL_REACH, USUAL_RUNUP = 1000.0, 10.0  # m, for the extent of a map from transects
# Seconds on the reference computer: for a subfault's displacement of a run's grids; for a sample of
# a recorded wave; for writing a flood in 2D, and each of its cells.
SUBFAULT, SAMPLE, WRITING, WRITING_2D = 1.5e-3, 0.4e-6, 0.12, 0.6e-6
PREPARING, FLOODING = 1.5e-6, 0.5e-6  # a cell of a map from transects: once, and for each flood
# Bytes of disk: for a cell that a 2D flood wets, a cell of a map from transects, a sample of a
# recorded wave, a point of a transect, and the least raster with its style.
DISK_2D, DISK_1D, DISK_SAMPLE, DISK_POINT, RASTER_BYTES = 30.0, 4.3, 2.0, 35.0, 4000
SAMPLE_BYTES, MAP_BYTES = 40.0, 300.0  # of memory: for a sample, and a cell of a map from transects
SITE_BYTES = 6  # for a cell of a site that is kept for later scenarios


class _Outlined(Source):
    """A fault, known by its outline. Finding its displacement would take most of the time."""

    def __init__(self, source: Source) -> None:
        assert source.fault is not None
        fault = source.fault.part(source.fault.slip != 0)
        lon, lat = fault.corners().reshape(-1, 2).T
        lon = near_longitude(lon, float(lon[0]))
        across = METRES_PER_DEGREE * math.cos(math.radians(lat.mean()))
        width = min(np.ptp(lon) * across, np.ptp(lat) * METRES_PER_DEGREE, 100e3)
        margin = MARGIN * float(width + fault.depth.max())
        x, y = margin / across, margin / METRES_PER_DEGREE
        box = lon.min() - x, max(lat.min() - y, -90), lon.max() + x, min(lat.max() + y, 90)
        vars(self)["core"] = tuple(map(float, box)), 0.0


@dataclass
class _Crossings:
    """Estimates of the 2D runs from many sources to one coast."""

    context: ScenarioContext
    dem: Dem
    base: GridSpec
    areas: list[Bounds]
    outer_cell_size: float | None
    coriolis: bool
    whole_shelf: bool = False
    looks: dict[GridSpec, Look] = field(default_factory=dict)
    known: dict[object, tuple[Estimate, Estimate]] = field(default_factory=dict)

    def default_duration(self, source: Source) -> float:
        return default_duration(_roughly(source), self.base, hull(*self.areas))

    def runs(self, source: Source, duration: float) -> tuple[Estimate, Estimate]:
        """The run on all the grids, and that of another tide stage."""
        request = DomainRequest(_roughly(source).core[0], duration, True, source.cell_size)
        physics = source.needing(self.context.physics)
        places = (round(edge / ALIKE_PLACES) for edge in request.source)
        alike = round(math.log(duration) / ALIKE_DURATIONS), source.cell_size, physics, *places
        if alike in self.known:
            return self.known[alike]
        planned = shortcuts.rounded(request, self.whole_shelf) if physics.subgrid else request
        nests = plan_grids(self.dem, self.base, self.areas, planned, None, self.outer_cell_size)
        if physics.subgrid:
            nests = shortcuts.within_reach(nests, self.dem, planned)
        finest = finest_of(nests)
        inner = one_way_nesting.inner_grids(nests, finest[0])
        if not set(finest) <= set(inner) or physics.dispersion:
            inner = list(range(len(nests)))
        retires = not (physics.dispersion or physics.elastic_earth)
        passage = Passage(
            source_in(self.base, request.source, self.areas[0][0]),
            usual_speed(self.look(nests[0])),
            hull(*(nests[at].grid_spec.bounds for at in inner[:1] if at), *self.areas)
            if retires
            else None,
            has_far_field=not physics.subgrid,
        )
        parts = parts_in(self.dem, self.base, physics.subgrid)

        def estimate(own: Sequence[Nest], lasting: float, way: Passage | None) -> Estimate:
            looks = list(map(self.look, own))
            return estimate_run(own, looks, lasting, physics, Options(self.coriolis), way, parts)

        whole = again = estimate(nests, duration, passage)
        part = one_way_nesting.by_themselves(nests, inner)
        if inner[0] and physics.subgrid:  # it runs only while the high waves come
            calm = passage.arrival(self.base, *np.array([part[0].grid_spec.centre]).T)[0]
            again = estimate(part, HIGH_WAVES * max(duration - calm, 0.1 * duration), None)
        elif inner[0]:
            again = estimate(part, duration, replace(passage, target=None))
        self.known[alike] = whole, again
        return whole, again

    def look(self, nest: Nest) -> Look:
        if nest.grid_spec not in self.looks:
            self.looks[nest.grid_spec] = Look.at(self.dem, nest.grid_spec)
        return self.looks[nest.grid_spec]


def plan_scenarios(
    inundation: OnGrids | ByTransects,
    dem: Dem,
    scenarios: Sequence[Scenario],
    faults: Mapping[Earthquake, Source],
    whole_runs: int = 0,
) -> Plan:
    """`faults` are the sources that have been read already."""
    planner = (
        _OnGrids(inundation, dem)
        if isinstance(inundation, OnGrids)
        else _ByTransects(inundation, dem)
    )
    jobs: list[Job] = []
    for scenario in scenarios:
        progress(len(jobs) / len(scenarios), "Planning the scenarios")
        kind, source = scenario.entry.kind, None
        try:
            with overheard():
                if isinstance(kind, Earthquake):
                    source = faults.get(kind) or source_of(kind, inundation.context.faults)
                jobs.append(planner.job(scenario, source))
        except InputError as error:
            raise InputError(f"{scenario.entry.place}: {error}") from None
    if whole_runs and isinstance(inundation, OnGrids):
        # Which ones will be chosen is known only from their floods.
        some = [at_the_highest_stage(scenarios[at]) for at in evenly(whole_runs, len(scenarios))]
        whole = plan_scenarios(without_shortcuts(inundation, dem), dem, some, faults)
        if any(job.reused < job.floods for job in jobs):
            jobs += [replace(job, floods=0, reused=0) for job in whole.jobs]
    return planner.plan(jobs)


class _OnGrids:
    def __init__(self, inundation: OnGrids, dem: Dem) -> None:
        self.inundation, self.friction_key = inundation, inundation.friction_key()
        self.crossings = _Crossings(
            inundation.context, dem, inundation.base, inundation.areas, inundation.outer_cell_size,
            inundation.coriolis, inundation.whole_shelf,
        )  # fmt: skip
        shown = inundation.base.covering(inundation.focus)
        parts = parts_in(dem, inundation.base, inundation.context.physics.subgrid)
        self.map_cells = shown.size * parts**2
        wet = self.map_cells * min(Look.at(dem, shown).sea_share + 0.1, 1)
        self.flood_bytes = DISK_2D * wet + 9 * RASTER_BYTES

    def job(self, scenario: Scenario, source: Source | None) -> Job:
        kind, floods = scenario.entry.kind, len(scenario.stages)
        assert source is not None and isinstance(kind, Earthquake)
        duration = kind.duration or self.crossings.default_duration(source)
        cached = self._cached(scenario, source, duration, is_default=not kind.duration)
        if len(cached) == floods:
            return Job(floods, floods, disk=floods * self.flood_bytes / 2)
        whole, again = self.crossings.runs(source, duration)
        is_new = scenario.usual_stage not in cached
        runs = [whole] * is_new + [again] * (floods - len(cached) - is_new)
        if not is_new:  # all the grids are still set up
            runs.insert(0, replace(whole, work=0 * whole.work, mapped_cells=0))
        edge = 2 * sum(again.nests[0].grid_spec.shape) * (again.cells < whole.cells)
        samples = edge * max(duration / SAMPLE_STEP, 1000)
        disk = (floods - len(cached) / 2) * self.flood_bytes + is_new * DISK_SAMPLE * samples
        seconds = _displacing(source) + slowness() * SAMPLE * samples
        return Job(floods, len(cached), runs, seconds, SAMPLE_BYTES * samples, disk)

    def plan(self, jobs: list[Job]) -> Plan:
        floods = sum(job.floods for job in jobs)
        seconds = slowness() * floods * (WRITING + WRITING_2D * self.map_cells)
        sites = {tuple(job.runs[0].nests): job.cells for job in jobs if job.runs}
        kept = min(SITE_BYTES * sum(sites.values()), SHARED_BYTES)
        return Plan(jobs, self.map_cells, seconds, 50 * self.map_cells, kept_memory=kept)

    def _cached(
        self, scenario: Scenario, source: Source, duration: float, is_default: bool
    ) -> list[float]:
        """The stages that the cache holds.

        A default duration is known only roughly here, so those near it are tried too. It is an
        int, and one that was given is a float, so their keys never coincide.
        """
        cache = self.inundation.context.cache
        if not cache.folder.is_dir():
            return []
        steps = sorted(range(-STEPS_TRIED, STEPS_TRIED + 1), key=abs) if is_default else [0]
        for step in steps:
            tried = duration + step * DURATION_STEP
            keys = self.inundation.keys_of(scenario, source, tried, self.friction_key)
            if found := [stage for stage, key in keys.items() if cache.has(key)]:
                return found
        return []


class _ByTransects:
    def __init__(self, inundation: ByTransects, dem: Dem) -> None:
        self.inundation, self.dem = inundation, dem
        layer = inundation.layer
        self.profiles = [each.profile for each in layer.transects if each.status == OK]
        if not self.profiles:
            raise InputError(f"No transect of {layer.path} has the status ok.")
        self.map_cells = map_grid_spec(
            dem, layer, inundation.options, USUAL_REACH, USUAL_RUNUP
        ).size
        self.flood_bytes = DISK_1D * self.map_cells + RASTER_BYTES + 200 * len(self.profiles)
        self._crossings: _Crossings | None = None
        self._depth = 0.0  # at which an earthquake's wave is forced
        self._seconds: dict[float, float] = {}

    @property
    def crossings(self) -> _Crossings:
        if self._crossings is None:
            own = self.inundation
            base, coast, _, depths = coast_of(self.dem, own.layer, own.propagation)
            self._depth = depths[0]
            self._crossings = _Crossings(
                own.context, self.dem, base, [coast], None, own.propagation.coriolis
            )
        return self._crossings

    def job(self, scenario: Scenario, source: Source | None) -> Job:
        own, kind, floods = self.inundation, scenario.entry.kind, len(scenario.stages)
        cache, runs, seconds, samples = own.context.cache, [], 0.0, 0.0
        if isinstance(kind, OffshoreWave):
            wave = wave_of(kind)
            key = own.wave_key(wave, kind.wave_depth)
            each = runup_seconds(self.profiles, own.runup_options, wave.as_series())
        else:
            assert source is not None and isinstance(kind, Earthquake)
            key = own.crossing_key(source, kind.duration)
            usual = self.crossings.default_duration(source)
            duration = kind.duration or usual
            if not cache.has(key):
                runs = [replace(self.crossings.runs(source, duration)[0], mapped_cells=0)]
                seconds = _displacing(source)
                samples = len(self.profiles) * max(duration / SAMPLE_STEP, 1000)
            each = self._after_an_earthquake(duration - (usual - 3600 * HOURS_OF_WAVES))
        reused = sum(map(cache.has, own.keys_of(scenario, key).values()))
        seconds += (floods - reused) * each
        disk = (floods - reused / 2) * self.flood_bytes + DISK_SAMPLE * samples
        return Job(floods, reused, runs, seconds, 3 * SAMPLE_BYTES * samples, disk)

    def plan(self, jobs: list[Job]) -> Plan:
        floods, cells = sum(job.floods for job in jobs), self.map_cells
        seconds = slowness() * (PREPARING * cells + floods * (WRITING / 3 + FLOODING * cells))
        disk = DISK_POINT * sum(each.distance.size for each in self.profiles)
        return Plan(jobs, cells, seconds, MAP_BYTES * cells, len(self.profiles), disk)

    def _after_an_earthquake(self, lasting: float) -> float:
        """The seconds of one stage. The waves are not known, so they are taken to be usual ones."""
        lasting = max(lasting, USUAL_CREST)
        if lasting not in self._seconds:
            self._seconds[lasting] = runup_seconds(
                self.profiles, self.inundation.runup_options, HalfSine(1, USUAL_CREST).as_series(),
                lasting, self._depth,
            )  # fmt: skip
        return self._seconds[lasting]


def _roughly(source: Source) -> Source:
    return source if source.fault is None else _Outlined(source)


def _displacing(source: Source) -> float:
    return 0.0 if source.fault is None else slowness() * SUBFAULT * source.fault.slip.size
