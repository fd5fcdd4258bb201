"""Scenarios in 2D. One run crosses the ocean, and drives the inner grids at the other stages."""

from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path

import numpy as np

from ...solvers.flume.gauge import GAUGE_DEPTH
from ...solvers.grid_spec import Bounds, GridSpec, hull
from ...solvers.numerics.arrays import Floats
from ...solvers.ocean import one_way_nesting
from ...solvers.ocean.assembly import Water
from ...solvers.ocean.forcing import without_calm
from ...solvers.ocean.model import Gauges, NestedModel, OpenBoundary, Options
from ...solvers.ocean.nesting import Nest
from ...solvers.ocean.walls import Walls
from ...solvers.quantities import FLOOD_DEPTH, NOT_REACHED, QUANTITIES, RASTER_COLUMNS
from ...solvers.wave import Wave
from ..errors import InputError
from ..feedback import overheard, portion
from ..formats.catalog.entry import Earthquake
from ..formats.dem.stack import Dem
from ..formats.friction import require_friction_on
from ..formats.transaction.files import existing
from ..formats.vectors.layers import read_area, simple_parts
from ..options.physics import PhysicsOptions
from ..options.transects import MapOptions
from ..options.water import GridOptions, PropagationOptions
from ..runtime.cache import Cache, CacheEntry
from ..runtime.fingerprint import fingerprint, of_grid
from ..runtime.jobs import room_for
from ..runtime.shared import Shared
from ..simulation import simulation
from ..simulation.flood_checks import Detail
from ..simulation.grid_plan import (
    MAX_CELLS,
    DomainRequest,
    finest_extents,
    finest_grid_spec,
    plan_grids,
)
from ..simulation.movement import Movement
from ..simulation.outputs import View, maps_of, views_of
from ..simulation.overtopping import overtopping
from ..simulation.site import Site, survey_site
from ..simulation.subgrid import cell_size_of
from ..sources.sources import Source
from ..terrain.sea_map import mask_record
from ..terrain.walled_sea import faces_on, walls_record
from . import shortcuts
from .arrival import early_end_on_shore
from .files import as_cache_entry
from .job import InundationMethod, Outcome, Scenario, ScenarioContext, gauge_point, source_of
from .propagation import SAMPLE_STEP, default_duration

MAX_BOUNDARY_SAMPLES = 300_000_000  # 5 GB: three days round a map 1,400 cells square
SHARED_BYTES = 300_000_000  # of the sites that are kept for later scenarios


@dataclass
class OnGrids(InundationMethod):
    context: ScenarioContext
    base: GridSpec
    areas: list[Bounds]  # each gets a finest grid, and one map holds them all
    outer_cell_size: float | None
    manning: float
    manning_raster: Path | None
    coriolis: bool
    gauge: tuple[float, float] | None
    flood_depth: float = FLOOD_DEPTH
    walls: Walls | None = None
    is_whole: bool = False  # without the shortcuts of scenarios, to measure their error
    whole_shelf: bool = False  # with all of them but the smaller shelf
    shared: Shared = field(default_factory=lambda: Shared(SHARED_BYTES), compare=False)

    @classmethod
    def planned(
        cls,
        context: ScenarioContext,
        dem: Dem,
        options: MapOptions,
        propagation: PropagationOptions,
        grids: GridOptions,
        gauge: Path | None,
        flood_depth: float = FLOOD_DEPTH,
    ) -> "OnGrids":
        base = finest_grid_spec(dem, cell_size_of(dem, options.resolution, context.physics.subgrid))
        simulation.require_place_for_coriolis(propagation.coriolis, base)
        areas = finest_extents(dem, base)
        if options.area:
            areas = [part.bounds for part in simple_parts(read_area(options.area, base))]
        focus = hull(*areas)
        if not np.isfinite(focus).all():
            raise InputError(f"{dem.names} covers the globe; give the --area to map.")
        if 4 * sum(base.covering(each).size for each in areas) > base.covering(focus).size:
            areas = [focus]
        elif base.covering(focus).size > MAX_CELLS:
            raise InputError(
                "The finest DEMs, or the parts of the --area, lie too far apart for one map. Run"
                " each place by itself, with its own --area."
            )
        if manning_raster := grids.manning_raster:
            require_friction_on(existing(manning_raster, "friction raster"), base.covering(focus))
        return cls(
            context, base, areas, grids.outer_resolution, propagation.manning,
            manning_raster and manning_raster.absolute(),
            propagation.coriolis, gauge_point(gauge, base.covering(focus)) if gauge else None,
            flood_depth,
        )  # fmt: skip

    @property
    def focus(self) -> Bounds:
        return hull(*self.areas)

    @property
    def site(self) -> tuple[float, float]:
        return self.gauge or self.base.covering(self.areas[0]).centre

    @property
    def approximates(self) -> bool:
        """Whether it takes the `shortcuts` that change a flood a little."""
        return self.context.physics.subgrid and not self.is_whole

    def friction_key(self) -> str | None:
        return of_grid(self.manning_raster) if self.manning_raster else None

    def keys_of(
        self, scenario: Scenario, source: Source, duration: float, friction_key: str | None
    ) -> dict[float, str]:
        """Those of its floods in the cache, by stage."""
        context, usual = self.context, scenario.usual_stage
        shelf = self.whole_shelf and self.approximates and "whole shelf"
        first = Cache.key(
            "ocean", context.dem_key, self.base, self.areas, self.outer_cell_size, self.manning,
            friction_key, self.coriolis, self.gauge,
            source.content, duration, context.msl + usual, self.flood_depth, *context.physics.key,
            *filter(None, [self.walls, self.is_whole and "whole", shelf]),
        )  # fmt: skip
        others = {each: Cache.key("ocean", first, context.msl + each) for each in scenario.stages}
        return others | {usual: first}

    def run(self, scenario: Scenario, outcome: Outcome, threads: int) -> None:
        context, usual, kind = self.context, scenario.usual_stage, scenario.entry.kind
        assert isinstance(kind, Earthquake)
        with overheard():
            source = source_of(kind, context.faults)
        outcome.physics = source.acting(context.physics)
        duration = kind.duration or default_duration(source, self.base, self.focus)
        keys = self.keys_of(scenario, source, duration, self.friction_key())
        first = keys[usual]
        others = [stage for stage in scenario.stages if stage != usual]
        share = 1 / (len(others) + 2)
        with ExitStack() as memory:
            model = _Model(self, source, duration, threads, memory)
            with portion(0.0, 2 * share):
                whole, is_new = outcome.kept(
                    context.cache, first, lambda: model.whole(context.msl + usual)
                )
            outcome.floods[usual], outcome.gauge, outcome.computed = first, first, int(is_new)
            for done, stage in enumerate(others, 2):
                level = context.msl + stage
                outcome.floods[stage] = key = keys[stage]
                with portion(done * share, (done + 1) * share):
                    outcome.computed += outcome.kept(
                        context.cache, key, partial(model.again, whole, level)
                    )[1]


@dataclass
class _Model:
    """The grids of one source, which are made only if a flood is not in the cache."""

    inundation: OnGrids
    source: Source
    duration: float
    threads: int
    memory: ExitStack

    @cached_property
    def physics(self) -> PhysicsOptions:
        return self.source.needing(self.inundation.context.physics)

    @cached_property
    def nests(self) -> list[Nest]:
        inundation = self.inundation
        request = DomainRequest(self.source.core[0], self.duration, True, self.source.cell_size)
        if inundation.approximates:
            request = shortcuts.rounded(request, inundation.whole_shelf)

        def plan() -> list[Nest]:
            with inundation.context.reading() as dem:
                nests = plan_grids(
                    dem, inundation.base, inundation.areas, request, None,
                    inundation.outer_cell_size,
                )  # fmt: skip
                if inundation.approximates:
                    return shortcuts.within_reach(nests, dem, request)
                return nests

        return inundation.shared.kept(fingerprint("plan", request), plan)

    @cached_property
    def site(self) -> Site:
        inundation, nests = self.inundation, self.nests
        self.memory.enter_context(room_for(sum(nest.grid_spec.size for nest in nests)))

        def survey() -> Site:
            with inundation.context.reading() as dem, portion(0.0, 0.05):
                return survey_site(
                    dem, nests, inundation.manning, inundation.manning_raster,
                    inundation.context.physics, inundation.walls,
                )  # fmt: skip

        return inundation.shared.kept(fingerprint("site", nests), survey)

    @cached_property
    def movement(self) -> Movement:
        with portion(0.05, 0.08):
            movement = Movement.of(self.site, self.source, self.physics, self.threads)
        movement.require_time(self.duration)
        if self.inundation.approximates:
            return shortcuts.without_far_field(movement, self.inner)
        return movement

    @cached_property
    def views(self) -> list[View]:
        return [
            view for view in views_of(self.site.mapped, self.inundation.focus) if view.is_finest
        ]

    @cached_property
    def details(self) -> list[Detail]:
        grid_specs = [view.grid_spec for view in self.views]

        def read() -> list[Detail]:
            with self.inundation.context.reading() as dem:
                return [Detail.of(dem, each) for each in grid_specs]

        return self.inundation.shared.kept(fingerprint("details", grid_specs), read)

    @cached_property
    def inner(self) -> list[int]:
        """The grids that are run again at other stages: all of them, if the maps lie apart.

        So too with dispersion, because only long waves can be recorded as they enter a grid.
        """
        inner = one_way_nesting.inner_grids(self.site.nests, self.views[0].index)
        has_all = all(view.index in inner for view in self.views)
        is_long = not self.physics.dispersion
        return inner if has_all and is_long else list(range(len(self.site.nests)))

    def whole(self, level: float) -> CacheEntry:
        """The flood, the nearshore series, and the wave that entered the inner grids."""
        site, boundary = self.site, self.site.nests[self.inner[0]].grid_spec
        points = np.array([self.inundation.gauge or self._usual_gauge()]).T
        if self.inner[0] > 0:
            points = np.hstack([points, one_way_nesting.boundary_points(boundary)])
        step = min(SAMPLE_STEP, self.duration / 1000)
        if points.shape[1] * self.duration / step > MAX_BOUNDARY_SAMPLES:
            raise InputError(
                f"The wave round this map for {self.duration:g} s is too much to keep. Give a"
                " shorter duration (it is in seconds), a smaller --area or a coarser --resolution."
            )
        model, cached = self._flood(
            site, self._waters(level), level, self.views, None,
            Gauges(points[0], points[1], step, self.duration),
        )  # fmt: skip
        usual = default_duration(self.source, self.inundation.base, self.inundation.focus)
        for view in self.views:
            if problem := early_end_on_shore(model.mapped(), view, usual):
                raise InputError(problem)
        time, samples = model.gauge_series()
        rise = self.movement.still_to_rise(time, samples)
        depth, surface = samples[:, 0, 1].astype(float), samples[:, 0, 0] + rise[:, 0]
        if depth[0] <= 0:
            raise InputError("The --nearshore-gauge is on a dry cell; move it into the sea.")
        change = np.where(depth > 0, surface - surface[0], -depth[0])
        series = without_calm(Wave(time, change))
        cached.arrays.update(time=series.time, level=series.level)
        cached.facts["uplift_m"] = float(surface[0])
        cached.facts["arrival_threshold"] = model.physics.arrival
        if self.inner[0] > 0:
            samples[0, :, 1] -= rise[0]  # the wave comes in the depth that the earthquake leaves
            incident = one_way_nesting.incident_at_boundary(boundary, time, samples[:, 1:])
            cached.arrays.update(boundary_time=time, incident=incident)
        peaked = shortcuts.time_of_peaks(model)
        cached.facts["high_waves_end"] = shortcuts.end_of_high_waves(time, change, peaked)
        return cached

    def again(self, whole: CacheEntry, level: float) -> CacheEntry:
        waters, site, inner = self._waters(level), self.site, self.inner
        approximates = self.inundation.approximates
        end = whole.facts["high_waves_end"] if approximates else self.duration
        if inner[0] == 0:
            return self._flood(site, waters, level, self.views, span=(0.0, end))[1]
        part = site.part(inner)
        time, incident = whole.arrays["boundary_time"], whole.arrays["incident"]
        boundary = one_way_nesting.driven_boundary(part.nests[0].grid_spec, time, incident)
        views = [replace(view, index=inner.index(view.index)) for view in self.views]
        # The default threshold follows the source's height, which the inner grids do not know.
        waters, threshold = [waters[at] for at in inner], whole.facts["arrival_threshold"]
        start = 0.0
        if approximates and not (self.movement.in_time or self.physics.elastic_earth):
            start = shortcuts.end_of_calm(waters, time, incident, threshold)
        return self._flood(part, waters, level, views, boundary, None, threshold, (start, end))[1]

    def _waters(self, level: float) -> list[Water]:
        waters = self.movement.waters(level)
        return simulation.with_thresholds(self.site, waters, self.movement)

    def _flood(
        self,
        site: Site,
        waters: list[Water],
        level: float,
        views: list[View],
        boundary: OpenBoundary | None = None,
        gauges: Gauges | None = None,
        arrival_threshold: float | None = None,
        span: tuple[float, float] = (0.0, np.inf),
    ) -> tuple[NestedModel, CacheEntry]:
        """`span` is the time (s) in which the wave is known to come and to pass."""
        with portion(0.08, 0.1):
            options = Options(
                self.inundation.coriolis,
                arrival_threshold=arrival_threshold,
                flood_depth=self.inundation.flood_depth,
            )
            physics = self.physics
            forcing = self.movement.forcing(None if site is self.site else self.inner)
            model = simulation.build_model(
                site, waters, options, boundary, gauges, physics, forcing
            )
        message = simulation.announce(simulation.describe(model, self.duration, self.threads))
        if site is self.site and not self.inundation.is_whole:
            simulation.retire_beyond(model, self._targets(), self.duration, physics)
        with portion(0.1, 1.0):
            seconds = self._run(model, *span, message)
        fields, fine = model.mapped(), site.mapped
        for view, detail in zip(views, self.details, strict=True):
            if model.time >= self.duration:
                simulation.warn_of_early_end(fields, fine, view.index)
            simulation.check_flood(fields, fine, view, detail, boundary is None)
        grid_spec = views[0].grid_spec.covering(hull(*(view.grid_spec.bounds for view in views)))
        maps = {name: np.full(grid_spec.shape, np.nan, np.float32) for name in RASTER_COLUMNS}
        for quantity, whole in maps.items():
            parts = maps_of(fields, fine, quantity, level)
            for view in views:
                parts[view.index] = _as_kept(quantity, parts[view.index])
            for view in views:
                whole[grid_spec.slices_over(view.grid_spec.bounds)] = view.of(fine, parts)
        cached = as_cache_entry(maps, grid_spec)
        cached.facts.update(cell_updates=model.cell_updates, solver_seconds=seconds)
        if walls := self.inundation.walls:
            sea = np.zeros(grid_spec.shape, bool)
            for view in views:
                sea[grid_spec.slices_over(view.grid_spec.bounds)] = fine.sea[view.index][
                    view.window
                ]
            faces = walls_record(faces_on(walls, grid_spec), grid_spec)
            cached.facts["sea"] = mask_record(sea, grid_spec) | {"walls": faces}
            cached.arrays["overtopping"] = overtopping(model, site.walls, walls)
        return model, cached

    def _run(self, model: NestedModel, start: float, end: float, message: str) -> float:
        """To the `end`, or on to the whole duration if the flood has only just grown there."""
        model.start_at(start)
        if end + shortcuts.AFTER_THE_WAVES > self.duration:  # only a run to the end can warn of it
            end = self.duration
        seconds = simulation.run(model, min(end, self.duration), self.threads, message)
        if end < self.duration and shortcuts.is_growing(model):
            seconds += simulation.run(model, self.duration, self.threads, message)
        return seconds

    def _targets(self) -> list[Bounds]:
        """Where the water must be right until the end. The nearshore gauge lies in the focus."""
        boundary = [self.site.nests[self.inner[0]].grid_spec.bounds] if self.inner[0] > 0 else []
        return [self.inundation.focus, *boundary]

    def _usual_gauge(self) -> tuple[float, float]:
        """The sea cell nearest the map's middle that is as deep as a harbour."""
        view, site = self.views[0], self.site.mapped
        depth = (-site.ground[view.index] * site.sea[view.index])[view.window]
        if depth.max() <= 0:
            raise InputError("The area holds no sea; draw it across the shore.")
        rows, columns = np.nonzero(depth >= min(GAUGE_DEPTH, 0.9 * depth.max()))
        at = np.hypot(rows - depth.shape[0] / 2, columns - depth.shape[1] / 2).argmin()
        return float(view.grid_spec.x[columns[at]]), float(view.grid_spec.y[rows[at]])


def _as_kept(quantity: str, values: Floats) -> Floats:
    """Whole seconds and centimetres take a fraction of the space, and there are many floods."""
    if quantity == "arrival":
        values = np.nan_to_num(values, nan=NOT_REACHED)
    if QUANTITIES[quantity].unit == "s":
        return np.floor(values)
    return values.round(2) if quantity == "drawdown" else values
