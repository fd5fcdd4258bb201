"""Drawing a catalog from the offshore scenarios."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from ...solvers.hazard.sampling import Sample, Sampler
from ...solvers.numerics.arrays import Integers
from ...solvers.source.sphere import EARTH_RADIUS, unit_vectors
from ...solvers.zones.magnitudes import CENTRES
from ..feedback import progress
from ..formats.catalog.sample import KEY, sample_record, zone_record
from ..formats.faults.writing import write_fault_table
from ..formats.offshore import ZoneWaves
from ..formats.tables.table import write_csv
from ..formats.transaction.files import safe_name
from ..formats.vectors.shapes import outline_record

COLUMNS = (
    *("event", "rate", "source", "zone", "magnitude", "stratum", "offshore_m"),
    *("draws", "duration"),
)
SMALLEST_DRAWN = 0.005  # m; a lower wave floods nothing
SHORE_DEPTH = 10.0  # m, to which Green's law takes the offshore wave
# A scenario's default duration is at least this crossing (m/s) and these hours of waves.
QUICK_CROSSING, HOURS_OF_WAVES = 220.0, 3


@dataclass(frozen=True)
class Population:
    """All the scenarios that can be drawn."""

    zones: list[ZoneWaves]
    record: dict[str, Any]  # of offshore-hazard
    periods: tuple[float, float]
    extra_duration: float = 0.0  # s

    def _joined(self, name: str) -> np.ndarray:
        return np.concatenate([getattr(each, name) for each in self.zones])

    @cached_property
    def _importance(self) -> np.ndarray:
        """The offshore level, plus an offshore wave that equals the coast's subsidence."""
        shoaling = max(self.record["depth_m"] / SHORE_DEPTH, 1) ** 0.25
        return np.asarray(self._joined("highest") - self._joined("uplift").clip(max=0) / shoaling)

    @cached_property
    def _numbers(self) -> Integers:
        return np.flatnonzero((self._importance >= SMALLEST_DRAWN) & (self._joined("rate") > 0))

    @cached_property
    def sampler(self) -> Sampler:
        rate, importance = self._joined("rate"), self._importance.astype(float)
        return Sampler(rate[self._numbers], importance[self._numbers], self.periods)

    def write(
        self,
        sample: Sample,
        catalog: Path,
        folder: Path,
        error: tuple[float, float] | None = None,
        **facts: Any,
    ) -> list[tuple]:
        """The catalog, and a fault file for each scenario that was drawn. Gives its rows.

        `error` is the largest that is expected in the heights (%), and its return period.
        """
        (folder / "faults").mkdir()
        drawn, first, draws = np.unique(sample.draws, return_index=True, return_counts=True)
        numbers, starts = self._numbers[drawn], np.cumsum([0, *(z.rate.size for z in self.zones)])
        labels, rows, trees = sample.labels, dict[int, tuple](), []
        for zone, start, end in zip(self.zones, starts, starts[1:], strict=False):
            places = np.flatnonzero((numbers >= start) & (numbers < end))
            for at in places:
                progress(len(rows) / drawn.size, "Writing the sources")
                index = int(numbers[at] - start)
                magnitude = float(CENTRES[zone.scenarios.bin[index]])
                event = f"{safe_name(zone.name)}_{magnitude:.1f}_{numbers[at] + 1}"
                write_fault_table(folder / "faults" / f"{event}.csv", zone.fault(index))
                rows[first[at]] = (
                    event, float(draws[at] * sample.weights[first[at]]), f"faults/{event}.csv",
                    zone.name, magnitude, int(labels[first[at]]),
                    round(float(zone.highest[index]), 4), int(draws[at]),
                    self._duration(zone, index),
                )  # fmt: skip
            if places.size:
                events = [rows[at][0] for at in first[places]]
                trees.append(_tree(zone, numbers[places] - start, events) | _about(zone))
        ordered = [rows[at] for at in sorted(rows)]
        record = sample_record(trees, self.record["built_in_ocean"], self.record["warnings"])
        record["unreviewed"] = self.record.get("unreviewed", [])
        record["zones_are_named"] = bool(self.record.get("parameters", {}).get("zone"))
        record["error_percent"], record["error_years"] = error or (None, None)
        write_csv(catalog, COLUMNS, ordered, **facts, **{KEY: [record]})
        return ordered

    def _duration(self, zone: ZoneWaves, index: int) -> float | None:
        """None stands for the default duration, if that holds the wave's peak."""
        point = unit_vectors(np.array(self.record["lon"]), np.array(self.record["lat"]))
        slips = zone.scenarios.slip_on(zone.mesh.shape, index) > 0
        distances = EARTH_RADIUS * np.arccos((zone.mesh.centres[slips] @ point).clip(-1, 1))
        needed = float(zone.peak_time[index]) + 3600 + self.record["moved_km"] * 1e3 / 20
        is_late = needed > distances.min() / QUICK_CROSSING + 3600 * HOURS_OF_WAVES
        if not (is_late or self.extra_duration):
            return None
        distance = distances.min() if is_late else distances.max()  # never under the default
        usual = max(needed, distance / 190 + 3600 * HOURS_OF_WAVES)
        return float(600 * np.ceil(usual / 600) + self.extra_duration)


def _about(zone: ZoneWaves) -> dict[str, Any]:
    """For the report's map of the sources: its outline, and the rates of its larger earthquakes."""
    magnitudes = CENTRES[zone.scenarios.bin]
    rates = [(size, float(zone.rate[magnitudes > size - 0.01].sum())) for size in (7.2, 8, 9)]
    above = [[size, float(f"{rate:.4g}")] for size, rate in rates if rate > 0][-2:]
    about = {"outline": outline_record(zone.mesh.outline()), "rates_above": above}
    return {"name": zone.name, "about": about}


def _tree(zone: ZoneWaves, indices: Integers, events: list[str]) -> dict[str, Any]:
    segments, models = np.unique(zone.models, axis=0).T
    return zone_record(
        events,
        zone.scenarios.bin[indices].tolist(),
        zone.scenarios.shares[:, indices] / zone.rate[indices],
        models.tolist(),
        [zone.branches[zone.models[:, 0] == each] for each in segments],
    )
