"""From a gauge's record to the onset of a tsunami and the spread of its waves."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...solvers.arrays import Floats
from ...solvers.runup.crests import without_tide
from ...solvers.tides.harmonics import analyse
from ...solvers.tides.later_waves import DAY, FIRST_WAVES, Onset, find_onset
from ..errors import InputError
from ..feedback import warn
from ..formats.constituents import read_constituents
from ..formats.records import Record

Prediction = Callable[[Floats], Floats]  # NaN where it is not known

LEAST_BEFORE = 3 * 3600.0
FEWEST_DAYS_TO_ANALYSE = 3
LEAST_COVER = 0.8  # of the window for sigma
FINE_STEP, COARSEST_STEP = 360.0, 900.0
NO_TIDE = 0.25  # of the threshold


@dataclass(frozen=True)
class Forecast:
    onset: Onset
    start: float
    sigma: float
    tide: Prediction

    def background(self, time: Floats) -> Floats:
        return self.tide(time) + self.onset.offset


def forecast_from(
    record: Record, constituents: Path | None, threshold: float, sigma_hours: float
) -> Forecast:
    """Uses nothing from the forecast's start on."""
    tide = _prediction(record, constituents, threshold)
    residual = record.level - tide(record.time)
    known = np.isfinite(residual)
    time, residual = record.time[known], residual[known]
    onset = _onset(record, time, residual, threshold)
    opens = onset.time + FIRST_WAVES
    start = opens + sigma_hours * 3600
    since = time[(time >= onset.time) & (time < start)]
    step = float(np.median(np.diff(since))) if since.size > 1 else record.step
    if step > COARSEST_STEP:
        raise InputError(
            f"{record.path} has a value every {step / 60:.0f} minutes, which misses tsunami waves."
        )
    if record.time[-1] < start - 1.001 * step:
        raise InputError(
            f"The tsunami's onset was at {record.when(onset.time)}, and the forecast starts"
            f" {(start - onset.time) / 3600:g} hours later. Wait"
            f" {np.ceil((start - record.time[-1]) / 60):.0f} minutes more, for data up to"
            f" {record.when(start)}."
        )
    window = (time >= opens) & (time < start)
    spans = np.diff(np.concatenate([[opens], time[window], [start]]))
    missing = np.where(spans > 1.5 * step, spans - step, 0)
    if missing.sum() > (1 - LEAST_COVER) * (start - opens):
        raise InputError(
            f"{record.path} has a gap in the window for sigma, {record.when(opens)} to"
            f" {record.when(start)}: {missing.sum() / 60:.0f} minutes are missing. A gauge often"
            " fails in the highest waves, so the rest would understate them."
        )
    if step > FINE_STEP or missing.sum() > 0.05 * (start - opens):
        warn(
            f"Sigma rests on {window.sum()} samples, {step / 60:.3g} minutes apart, with"
            f" {missing.sum() / 60:.0f} minutes missing; it may be low."
        )
    sigma = np.sqrt(np.mean((residual[window] - onset.offset) ** 2))
    return Forecast(onset, start, float(sigma), tide)


def _onset(record: Record, time: Floats, residual: Floats, threshold: float) -> Onset:
    onset = find_onset(time, residual, threshold) if time.size > 2 else None
    if onset is None:
        raise InputError(
            f"No onset: up to {record.when(record.time[-1])}, {record.path} does not stay"
            f" {threshold:g} m from its background level. Spikes and seismic shaking do not count."
            " Wait, or lower --threshold."
        )
    before = time[(time >= onset.time - DAY) & (time <= onset.time)]
    hours = np.minimum(np.diff(before), 3600).sum() / 3600
    if hours < LEAST_BEFORE / 3600:
        raise InputError(
            f"{record.path} has only {hours:.1f} hours of record before the onset at"
            f" {record.when(onset.time)}; the background level needs 3, and better 24. If no"
            " tsunami came then, check the constituents, --record-unit and --time-zone."
        )
    if hours < 23:
        warn(
            f"The background level rests on {hours:.1f} hours before the onset, not on a whole day."
        )
    calm = residual[(time >= before[0]) & (time < onset.time - 1800)]
    if calm.size and calm.std() > max(0.3 * threshold, 0.05):
        warn(
            f"Before the onset the level already differs from the prediction by {calm.std():.2f} m"
            " rms, so the onset may be false. Check the constituents, --record-unit and"
            " --time-zone."
        )
    return onset


def _prediction(record: Record, constituents: Path | None, threshold: float) -> Prediction:
    """From the constituents; else the file's own predictions; else the record before the onset."""
    if constituents is not None:
        if not record.dated:
            raise InputError(
                f"The times of {record.path} have no dates, so its tide cannot be predicted."
            )
        return read_constituents(constituents).predict
    if record.predicted is not None:
        times, levels = record.predicted
        return lambda time: np.interp(time, times, levels, np.nan, np.nan)
    # The tide is not known yet, so a spline stands in for it, only to find roughly when the waves
    # came.
    rough = _onset(record, record.time, without_tide(record.time, record.level), threshold)
    before = record.time < rough.time - 1800
    time, level = record.time[before], record.level[before]
    if np.ptp(np.quantile(level, [0.05, 0.95])) < NO_TIDE * threshold:
        warn(f"{record.path} shows no tide before the onset, so the forecast has none either.")
        return np.zeros_like
    days = np.ptp(time) / DAY
    if not record.dated or days < FEWEST_DAYS_TO_ANALYSE:
        raise InputError(
            f"The forecast needs the tide, and the {days:.1f} days of {record.path} before the"
            f" onset at {record.when(rough.time)} cannot give it. Give --constituents."
        )
    warn(
        f"The tide is predicted from the {days:.0f} days before the onset. From under a month that"
        " can be decimetres out; --constituents is better."
    )
    return analyse(time, level).harmonics.predict
