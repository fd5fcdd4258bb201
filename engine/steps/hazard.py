"""A catalog of finished rasters as events, and their chances block by block."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...solvers.arrays import Floats, Mask
from ...solvers.hazard.curves import add_fixed, add_tidal
from ...solvers.lattice import Lattice
from ...solvers.tides.exceedance import Exceedance
from ..errors import InputError
from ..feedback import warn
from ..formats.catalog import Entry, by_realization
from ..formats.scenario_rasters import ScenarioRasters


@dataclass(frozen=True)
class Realization:
    entry: Entry  # its first row
    rasters: list[Path]
    stages: Floats
    tide: Exceedance | None


@dataclass
class Gaps:
    """The cells of a block that some scenario, and that every scenario, leaves out."""

    some: Mask
    every: Mask


def raster_paths(entries: Sequence[Entry], catalog: Path) -> list[Path]:
    for entry in entries:
        if entry.raster is None:
            raise InputError(
                f"{catalog}, row {entry.row}, column raster: it is empty. Run scenarios on this"
                " catalog first, and give the catalog.csv that it writes."
            )
    return [entry.raster for entry in entries if entry.raster]


def recorded_rise(rasters: ScenarioRasters) -> float:
    """The sea-level rise that scenarios was given."""
    rises = {
        r.record["sea_level_rise"] for r in rasters.rasters.values() if "sea_level_rise" in r.record
    }
    if len(rises) > 1:
        raise InputError(
            "The rasters were computed for different rises of sea level; give --sea-level-rise."
        )
    return float(next(iter(rises), 0.0))


def realizations_of(
    entries: Sequence[Entry],
    rasters: ScenarioRasters,
    tide_of: Callable[[Entry], Exceedance] | None,
    rise: float,
) -> list[Realization]:
    """With no tide, each keeps only its stage nearest MSL; or is interpolated to a risen MSL."""
    realizations = []
    for rows in by_realization([_with_recorded_stage(entry, rasters) for entry in entries]):
        # Any of a realization's rows may hold what its tide method needs.
        stated = {
            name: next((getattr(row, name) for row in rows if getattr(row, name) is not None), None)
            for name in ("gauge", "amplitude", "window_hours")
        }
        tide = tide_of(replace(rows[0], **stated)).raised(rise) if tide_of else None  # type: ignore[arg-type]
        nearest = min(
            rows, key=lambda entry: (abs((entry.stage or 0.0) - rise), -(entry.stage or 0.0))
        )
        if tide is None and rise and abs((nearest.stage or 0.0) - rise) > 0.005:
            tide = Exceedance.certain(rise)
        if tide is None:
            if len(rows) > 1:
                warn("No --tide was given, so each realization is taken at its stage nearest MSL.")
            rows = [nearest]
        elif rows[0].stage is None:
            warn("Rows without a stage are taken to have been computed at MSL.")
        stages = np.array([entry.stage or 0.0 for entry in rows])
        realizations.append(
            Realization(rows[0], [entry.raster for entry in rows if entry.raster], stages, tide)
        )
    topped = max(float(r.tide.above(r.stages[-1])) if r.tide else 0.0 for r in realizations)
    if topped > 0.0005:
        warn(
            f"The tide tops the highest simulated stage with a chance of up to {topped:.1%}. A"
            " flood is never widened beyond its extent at that stage, so its edge is understated:"
            " add a higher one."
        )
    return realizations


def event_chances(
    realizations: Sequence[Realization],
    rasters: ScenarioRasters,
    block: Lattice,
    sea: Mask,
    levels: Floats,
    extend: bool,
    gaps: Gaps,
) -> Iterator[tuple[float, Floats]]:
    """Each event's rate, and its chance of exceeding each level in each cell."""
    events: dict[str, list[Realization]] = defaultdict(list)
    for realization in realizations:
        events[realization.entry.event].append(realization)
    for members in events.values():
        chance = np.zeros((levels.size, block.size))
        for member in (member for member in members if member.entry.weight > 0):
            zeta = np.stack([rasters.read(path, block) for path in member.rasters])
            gaps.some |= np.isnan(zeta).any(axis=0)
            gaps.every &= np.isnan(zeta).all(axis=0)
            weight = member.entry.weight
            if member.tide is None:
                add_fixed(chance, weight, zeta[0], levels)
            else:
                add_tidal(chance, weight, zeta, member.stages, sea, levels, member.tide, extend)
        yield members[0].entry.rate, chance


def highest_zeta(realizations: Sequence[Realization], rasters: ScenarioRasters) -> float:
    """The most that any scenario reaches, with the tide above its highest stage added."""
    highest = 0.0
    for each in realizations:
        rise = max(float(each.tide.stage[-1] - each.stages[-1]), 0.0) if each.tide else 0.0
        for path in each.rasters:
            for _, strip in rasters.lattice.strips(4_000_000):
                highest = max(
                    highest, float(np.fmax.reduce(rasters.read(path, strip), initial=0)) + rise
                )
    return highest


def _with_recorded_stage(entry: Entry, rasters: ScenarioRasters) -> Entry:
    if entry.stage is not None or entry.raster is None:
        return entry
    record = rasters.rasters[entry.raster].record
    if "stage" not in record and record.get("still_level"):
        warn(
            "Rasters from inundation without a stage are taken at their still level, with MSL at"
            " the DEM's zero."
        )
        return replace(entry, stage=record["still_level"])
    return replace(entry, stage=record.get("stage"))
