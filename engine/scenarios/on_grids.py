"""Scenarios in 2D. One run crosses the ocean, and drives the inner grids at the other stages."""

from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path

import numpy as np

from ...solvers.flume.gauge import GAUGE_DEPTH
from ...solvers.grid_spec import Bounds, Lattice, hull
from ...solvers.numerics.arrays import Floats
from ...solvers.ocean import one_way_nesting
from ...solvers.ocean.assembly import Water
from ...solvers.ocean.forcing import without_calm
from ...solvers.ocean.maxima import maximum
from ...solvers.ocean.model import Ocean, Options, Probes, Rim
from ...solvers.wave import Wave
from ..errors import InputError
from ..feedback import overheard, portion
from ..formats.catalog.entry import RASTER_COLUMNS
from ..formats.dem.stack import Dem
from ..formats.friction import require_friction_on
from ..formats.transaction.files import existing
from ..formats.vectors.layers import read_area, simple_parts
from ..runtime.cache import Cache, Piece
from ..runtime.fingerprint import of_grid
from ..runtime.jobs import room_for
from ..simulation import simulation
from ..simulation.flood_checks import Detail
from ..simulation.grid_plan import MOST_CELLS, Journey, finest_extents, finest_lattice, plan_grids
from ..simulation.outputs import View, views_of
from ..simulation.site import Site, survey_site
from ..sources.sources import Source
from ..transects.flooding import MapOptions
from .arrival import early_end_on_shore
from .files import as_piece
from .job import Outcome, Route, Scenario, Setting, gauge_point, source_of
from .propagation import SAMPLE_STEP, Crossing, default_duration

MOST_RIM_SAMPLES = 300_000_000  # 5 GB: three days round a map 1,400 cells square


@dataclass
class OnGrids(Route):
    setting: Setting
    base: Lattice
    areas: list[Bounds]  # each gets a finest grid, and one map holds them all
    outer_cell_size: float | None
    manning: float
    manning_raster: Path | None
    coriolis: bool
    gauge: tuple[float, float] | None

    @classmethod
    def planned(
        cls,
        setting: Setting,
        dem: Dem,
        options: MapOptions,
        crossing: Crossing,
        outer_cell_size: float | None,
        manning_raster: Path | None,
        gauge: Path | None,
    ) -> "OnGrids":
        base = finest_lattice(dem, options.resolution)
        simulation.require_place_for_coriolis(crossing.coriolis, base)
        areas = finest_extents(dem, base)
        if options.area:
            areas = [part.bounds for part in simple_parts(read_area(options.area, base))]
        focus = hull(*areas)
        if not np.isfinite(focus).all():
            raise InputError(f"{dem.names} covers the globe; give the --area to map.")
        if 4 * sum(base.covering(each).size for each in areas) > base.covering(focus).size:
            areas = [focus]
        elif base.covering(focus).size > MOST_CELLS:
            raise InputError(
                "The finest DEMs, or the parts of the --area, lie too far apart for one map. Run"
                " each place by itself, with its own --area."
            )
        if manning_raster:
            require_friction_on(existing(manning_raster, "friction raster"), base.covering(focus))
        return cls(
            setting, base, areas, outer_cell_size, crossing.manning,
            manning_raster and manning_raster.absolute(),
            crossing.coriolis, gauge_point(gauge, base.covering(focus)) if gauge else None,
        )  # fmt: skip

    @property
    def focus(self) -> Bounds:
        return hull(*self.areas)

    @property
    def site(self) -> tuple[float, float]:
        return self.gauge or self.base.covering(self.areas[0]).centre

    def run(self, scenario: Scenario, outcome: Outcome, threads: int) -> None:
        setting, usual = self.setting, scenario.usual_stage
        with overheard():
            source = source_of(scenario.entry, setting.faults)
        duration = scenario.entry.duration or default_duration(source, self.base, self.focus)
        first = Cache.key(
            "2d", setting.dem_key, self.base, self.areas, self.outer_cell_size, self.manning,
            self.manning_raster and of_grid(self.manning_raster), self.coriolis, self.gauge,
            source.content, duration, setting.msl + usual,
        )  # fmt: skip
        others = [stage for stage in scenario.stages if stage != usual]
        share = 1 / (len(others) + 2)
        with ExitStack() as memory:
            model = _Model(self, source, duration, threads, memory)
            with portion(0.0, 2 * share):
                whole, is_new = outcome.kept(
                    setting.cache, first, lambda: model.whole(setting.msl + usual)
                )
            outcome.floods[usual], outcome.gauge, outcome.computed = first, first, int(is_new)
            for done, stage in enumerate(others, 2):
                level = setting.msl + stage
                outcome.floods[stage] = key = Cache.key(first, level)
                with portion(done * share, (done + 1) * share):
                    outcome.computed += outcome.kept(
                        setting.cache, key, partial(model.again, whole, level)
                    )[1]


@dataclass
class _Model:
    """The grids of one source, which are made only if a flood is not in the cache."""

    route: OnGrids
    source: Source
    duration: float
    threads: int
    memory: ExitStack

    @cached_property
    def site(self) -> Site:
        route, journey = self.route, Journey(self.source.core[0], self.duration, True)
        with route.setting.reading() as dem:
            nests = plan_grids(dem, route.base, route.areas, journey, None, route.outer_cell_size)
        self.memory.enter_context(room_for(sum(nest.lattice.size for nest in nests)))
        with route.setting.reading() as dem, portion(0.0, 0.05):
            return survey_site(dem, nests, route.manning, route.manning_raster)

    @cached_property
    def uplift(self) -> list[Floats]:
        with portion(0.05, 0.08):
            return self.site.uplift(self.source, self.threads)

    @cached_property
    def views(self) -> list[View]:
        return [view for view in views_of(self.site, self.route.focus) if view.is_finest]

    @cached_property
    def details(self) -> list[Detail]:
        with self.route.setting.reading() as dem:
            return [Detail.of(dem, view.lattice) for view in self.views]

    @cached_property
    def inner(self) -> list[int]:
        """The grids that are run again at other stages: all of them, if the maps lie apart."""
        inner = one_way_nesting.inner_grids(self.site.nests, self.views[0].index)
        has_all = all(view.index in inner for view in self.views)
        return inner if has_all else list(range(len(self.site.nests)))

    def whole(self, level: float) -> Piece:
        """The flood, the nearshore series, and the wave that came in through the inner rim."""
        site, rim = self.site, self.site.nests[self.inner[0]].lattice
        points = np.array([self.route.gauge or self._usual_gauge()]).T
        if self.inner[0] > 0:
            points = np.hstack([points, one_way_nesting.rim_points(rim)])
        step = min(SAMPLE_STEP, self.duration / 1000)
        if points.shape[1] * self.duration / step > MOST_RIM_SAMPLES:
            raise InputError(
                f"The wave round this map for {self.duration:g} s is too much to keep. Give a"
                " shorter duration (it is in seconds), a smaller --area or a coarser --resolution."
            )
        ocean, piece = self._flood(
            site, site.waters(level, self.uplift), level, self.views, None,
            Probes(points[0], points[1], step, self.duration),
        )  # fmt: skip
        usual = default_duration(self.source, self.route.base, self.route.focus)
        for view in self.views:
            if problem := early_end_on_shore(ocean, view, usual):
                raise InputError(problem)
        time, samples = ocean.probed()
        depth = samples[:, 0, 1].astype(float)
        if depth[0] <= 0:
            raise InputError("The --nearshore-gauge is on a dry cell; move it into the sea.")
        change = np.where(depth > 0, samples[:, 0, 0] - samples[0, 0, 0], -depth[0])
        series = without_calm(Wave(time, change))
        piece.arrays.update(time=series.time, level=series.level)
        piece.facts["uplift_m"] = float(samples[0, 0, 0])
        if self.inner[0] > 0:
            incident = one_way_nesting.incident_at_rim(rim, time, samples[:, 1:])
            piece.arrays.update(rim_time=time, incident=incident)
        return piece

    def again(self, whole: Piece, level: float) -> Piece:
        waters, site, inner = self.site.waters(level, self.uplift), self.site, self.inner
        if inner[0] == 0:
            return self._flood(site, waters, level, self.views)[1]
        part = site.part(inner)
        rim = one_way_nesting.driven_rim(
            part.nests[0].lattice, whole.arrays["rim_time"], whole.arrays["incident"]
        )
        views = [replace(view, index=inner.index(view.index)) for view in self.views]
        return self._flood(part, [waters[at] for at in inner], level, views, rim)[1]

    def _flood(
        self,
        site: Site,
        waters: list[Water],
        level: float,
        views: list[View],
        rim: Rim | None = None,
        probes: Probes | None = None,
    ) -> tuple[Ocean, Piece]:
        with portion(0.08, 0.1):
            simulation.compile_solver()
        ocean = Ocean(site.nests, waters, rim, probes, Options(self.route.coriolis))
        message = simulation.announce(simulation.describe(ocean, self.duration, self.threads))
        with portion(0.1, 1.0):
            seconds = simulation.run(ocean, self.duration, self.threads, message)
        for view, detail in zip(views, self.details, strict=True):
            simulation.warn_of_early_end(ocean, site, view.index)
            simulation.check_flood(ocean, site, view, detail, rim is None)
        lattice = views[0].lattice.covering(hull(*(view.lattice.bounds for view in views)))
        maps = {name: np.full(lattice.shape, np.nan, np.float32) for name in RASTER_COLUMNS}
        for quantity, whole in maps.items():
            parts = maximum(ocean, quantity, level, site.ground, site.sea)
            for view in views:
                whole[lattice.slices_over(view.lattice.bounds)] = view.of(site, parts)
        piece = as_piece(maps, lattice)
        piece.facts.update(cell_updates=ocean.cell_updates, solver_seconds=seconds)
        return ocean, piece

    def _usual_gauge(self) -> tuple[float, float]:
        """The sea cell nearest the map's middle that is as deep as a harbour."""
        view, site = self.views[0], self.site
        depth = (-site.ground[view.index] * site.sea[view.index])[view.window]
        if depth.max() <= 0:
            raise InputError("The area holds no sea; draw it across the shore.")
        rows, columns = np.nonzero(depth >= min(GAUGE_DEPTH, 0.9 * depth.max()))
        at = np.hypot(rows - depth.shape[0] / 2, columns - depth.shape[1] / 2).argmin()
        return float(view.lattice.x[columns[at]]), float(view.lattice.y[rows[at]])
