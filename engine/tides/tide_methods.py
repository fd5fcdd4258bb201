"""The three methods of tidal uncertainty, on one tide."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from ...solvers.tides.datums import datums
from ...solvers.tides.exceedance import Exceedance, dt_method, window_maxima
from ...solvers.tides.gaussian import LENGTH, GaussianTide, fit_gaussian
from ...solvers.tides.pattern import Pattern, effective_stages, matching_window
from ...solvers.tides.tide import STEP, Tide
from ..errors import InputError
from ..feedback import warn
from ..formats.catalog.table import Entry
from ..formats.patterns import read_gauge
from ..runtime.fingerprint import fingerprint
from .tide_records import DAY, MIN_DAYS

USUAL_WINDOW = 1.0  # hours: as González et al. (2013) advise where there is no gauge
MOST_KEPT = 5000
# Each step of a study slides the same patterns along the same tide. The keys are their contents.
_slid: dict[str, tuple[Exceedance, int]] = {}


@dataclass
class TideMethods:
    tide: Tide
    path: Path
    _windows: dict[float, Exceedance] = field(default_factory=dict)
    _of_gauges: dict[tuple[Path, str], Exceedance] = field(default_factory=dict)

    @cached_property
    def upside_down(self) -> "TideMethods":
        """The same methods on the negated tide, whose highest stages are this one's lowest."""
        return TideMethods(replace(self.tide, stage=-self.tide.stage), self.path)

    def dt(self, hours: float) -> Exceedance:
        if hours not in self._windows:
            exceedance = dt_method(self.tide, hours) if hours < 24 * self.tide.days else None
            if exceedance is None:
                raise InputError(f"{self.path} has no stretch of {hours:g} hours without a gap.")
            self._check_starts(self._unbroken(hours * 3600), f"a window of {hours:g} hours")
            self._windows[hours] = exceedance
        return self._windows[hours]

    def pattern(self, pattern: Pattern) -> Exceedance:
        hours = (pattern.end.max() - pattern.start.min()) / 3600
        key = fingerprint(self._digest, pattern)
        if not (found := _slid.get(key)):
            fits = (pattern.end - pattern.start).max() < self.tide.days * DAY
            stages = effective_stages(self.tide, pattern) if fits else np.empty(0)
            if stages.size == 0:
                raise InputError(
                    f"{self.path} has no stretch without a gap for a pattern of {hours:.3g} hours."
                )
            if len(_slid) >= MOST_KEPT:
                _slid.clear()
            found = _slid[key] = Exceedance.of(stages), stages.size
        exceedance, starts = found
        self._check_starts(starts, f"a pattern of {hours:.3g} hours")
        return exceedance

    @cached_property
    def _digest(self) -> str:
        return fingerprint(self.tide)

    def _unbroken(self, seconds: float) -> int:
        return int(np.isfinite(window_maxima(self.tide.stage, seconds)).sum())

    def _check_starts(self, count: int, what: str) -> None:
        """The few starts that clear a record's gaps may all be at neaps, or in one season."""
        days = count * STEP / DAY
        if days < self.tide.days / 2:
            message = (
                f"The gaps in {self.path} leave {days:.1f} of its {self.tide.days:.0f} days in"
                f" which {what} can start, so they may not be typical. Run tide-analysis on it,"
                " and give the constituents as the tide."
            )
            if days < MIN_DAYS:
                raise InputError(message)
            warn(message, rank=2, cause=f"gaps in {self.path.name}")

    @cached_property
    def datums(self) -> dict[str, float]:
        return datums(self.tide)

    @cached_property
    def sigma0(self) -> float:
        return float(np.nanstd(self.tide.stage))

    @cached_property
    def gaussian(self) -> GaussianTide:
        has_tide = self.sigma0 > 0 and self.datums["MHHW"] > 0
        fitted = fit_gaussian(self.tide, self.sigma0, self.datums["MHHW"]) if has_tide else None
        if fitted is None:
            raise InputError(
                f"The Gaussian method needs five days of tide without a gap; {self.path} has none."
            )
        self._check_starts(self._unbroken(LENGTH), "the Gaussian method's five-day tsunami")
        return fitted

    def of_entry(
        self, entry: Entry, method: str | None, window: float | None, catalog: Path
    ) -> tuple[str, Exceedance]:
        """With no `method`, the row's own columns choose one."""
        window = entry.window_hours if entry.window_hours is not None else window
        if method is None and window is None:
            method = "pattern" if entry.gauge else "gaussian" if entry.amplitude else None
        method = method or "dt"
        if method == "dt" and (window is not None or not entry.gauge):
            return method, self.dt(USUAL_WINDOW if window is None else window)
        if method == "gaussian" and entry.amplitude:
            return method, self.gaussian.exceedance(entry.amplitude)
        if entry.gauge is None:
            needed = "gauge" if method == "pattern" else "amplitude or gauge"
            raise InputError(
                f"{catalog}, row {entry.row}: the {method} method needs the column {needed}."
            )
        if (key := (entry.gauge, method)) not in self._of_gauges:
            self._of_gauges[key] = self._of_gauge(*key)
        return method, self._of_gauges[key]

    def _of_gauge(self, gauge: Path, method: str) -> Exceedance:
        pattern, amplitude = read_gauge(gauge)
        if method == "gaussian":
            return self.gaussian.exceedance(amplitude)
        exceedance = self.pattern(pattern)
        if method == "dt":
            exceedance = self.dt(matching_window(self.tide, exceedance.mean))
        return exceedance
