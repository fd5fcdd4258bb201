"""A series as the explorer's wave: all of it to look at, and the part in a window."""

import functools
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...solvers.arrays import Floats
from ...solvers.runup.crests import Crest, has_tide, noise_of, significant_crests, without_tide
from ...solvers.wave import Wave
from ..errors import InputError
from ..feedback import overheard, warn
from ..formats.files import existing
from ..formats.records import read_record
from ..tools._wave_parameters import LEAST_SIGNAL, SMALLEST_TSUNAMI

MOST_SAMPLES = 200_000
FEW_CRESTS = 12  # a series no longer than this many is one wave, and is taken whole
LONGEST_CREST = 2 * 3600.0


@dataclass(frozen=True)
class Series:
    """About still water. Times are the file's seconds, or those since `origin` if it has dates."""

    time: Floats
    level: Floats
    origin: str | None
    noise: float  # no crest under this (m) counts
    warnings: list[str]

    def highest_crest(self, inside: slice) -> Crest | None:
        crests = significant_crests(self.time[inside], self.level[inside])
        real = (crest for crest in crests if crest.height > self.noise)
        return max(real, key=lambda crest: crest.height, default=None)

    def calmest(self, start: float, end: float) -> float:
        first, last = np.searchsorted(self.time, [start, end]).clip(0, self.time.size - 1)
        return float(self.time[first + np.abs(self.level[first : last + 1]).argmin()])


def read_series(path: str) -> dict[str, Any]:
    """With a first window: the whole of a short series, or else its highest crest."""
    series = _opened(path)
    window = series.time[[0, -1]].tolist()
    crest = series.highest_crest(slice(None))
    if crest and np.ptp(series.time) > FEW_CRESTS * crest.duration:
        near, far = 0.25 * crest.duration, 1.5 * crest.duration
        window = [
            series.calmest(crest.start - far, crest.start - near),
            series.calmest(crest.end + near, crest.end + far),
        ]
    return {"time": series.time, "level": series.level, "origin": series.origin, "window": window}


def in_window(path: str, start: float, end: float) -> tuple[Wave, Crest]:
    """The samples from `start` to `end` as an incident wave, and their highest crest."""
    series = _opened(path)
    inside = slice(np.searchsorted(series.time, start), np.searchsorted(series.time, end, "right"))
    time, level = series.time[inside], series.level[inside]
    if time.size < 3:
        raise InputError(f"The window holds {time.size} samples; widen it.")
    crest = series.highest_crest(inside)
    if crest is None:
        raise InputError("The window holds no crest that stands out from the noise; move it.")
    wave = Wave(time - time[0], level)
    if max(abs(level[0]), abs(level[-1])) > 0.25 * wave.amplitude:
        warn(
            f"The window starts at {level[0]:.2g} m and ends at {level[-1]:.2g} m, so the flume"
            " meets a sudden step. Put its edges at still water."
        )
    if not crest.is_whole:
        warn("The window ends within the crest, so T is too short.")
    if crest.duration > LONGEST_CREST:
        warn(f"The crest lasts {crest.duration / 3600:.1f} hours, so it may be the tide.")
    steps = np.diff(time)
    if steps.max() > max(3 * np.median(steps), 0.2 * crest.duration):
        warn(f"The window has no samples for {steps.max():.0f} s; a crest there is missed.")
    if (highest := series.level.max()) > 1.05 * level.max():
        warn(f"The series is higher outside the window: {highest:.3g} m.")
    return wave, crest


def _opened(path: str) -> Series:
    file = existing(Path(path), "wave series")
    series = _read(file, file.stat().st_mtime_ns)
    for warning in series.warnings:
        warn(warning.replace(str(file), file.name))
    return series


@functools.lru_cache(maxsize=1)
def _read(path: Path, _modified: int) -> Series:
    with overheard() as warnings:
        record = read_record(path, None, "UTC", "wave series")
        time, level = record.time, record.level
        if time.size > MOST_SAMPLES:
            raise InputError(f"{path} has {time.size} samples; cut it to the days of the tsunami.")
        if is_raw := record.predicted is not None or has_tide(time, level):
            level = without_tide(time, level)
            warn(f"{path} is not about still water, so its datum and tide were removed.")
    noise = max(LEAST_SIGNAL * noise_of(level), SMALLEST_TSUNAMI * is_raw) if time.size > 50 else 0
    if record.dated:
        return Series(time - time[0], level, str(record.when(time[0])), noise, warnings)
    return Series(time, level, None, noise, warnings)
