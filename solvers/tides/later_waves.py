"""The envelope of a tsunami's later waves (Mofjeld, González, Bernard and Newman, 2000)."""

from dataclasses import dataclass

import numpy as np

from ..numerics.arrays import Floats

COEFFICIENT, DECAY = 3.0, 48 * 3600.0
FIRST_WAVES = 2 * 3600.0  # s after onset that are not typical of the later ones
DAY = 86400.0
HALF_CREST = 150.0  # s; a tsunami stays on one side for twice this, and shaking does not
MIN_CORRELATION = 0.5  # from minute to minute: that of a 6-minute wave
STUCK = 600.0  # s for which no working gauge repeats one value during a tsunami
ECHO = 3600.0  # s within which a coarsely sampled wave must show again


@dataclass(frozen=True)
class Onset:
    time: float
    offset: float  # m: the past day's mean of observed less predicted, frozen from here on


def find_onset(
    time: Floats, residual: Floats, threshold: float, earliest: float = -np.inf
) -> Onset | None:
    """Equation 7, for the first departure that lasts. `residual` is observed less predicted.

    Nothing later than an hour after the onset is looked at.
    """
    offsets = past_day_means(time, residual)
    for at in np.flatnonzero((np.abs(residual - offsets) >= threshold) & (time >= earliest)):
        if _lasts(time, residual, int(at), float(offsets[at]), threshold):
            return Onset(float(time[at]), float(offsets[at]))
    return None


def past_day_means(time: Floats, values: Floats) -> Floats:
    """For each sample, the mean over time of those in the day before it."""
    # Each value is the median of the last three, so that a spike does not move the mean.
    held = np.median(
        [values, np.r_[values[0], values[:-1]], np.r_[values[:2], values[:-2]]], axis=0
    )
    steps = np.minimum(np.diff(time, prepend=time[0] - 1e-3), 900)  # a gap has no weight
    sums, spans = (np.concatenate([[0.0], np.cumsum(each)]) for each in (held * steps, steps))
    first, last = np.searchsorted(time, time - DAY), np.arange(time.size)
    covered = spans[last] - spans[first]
    return np.where(covered > 0, (sums[last] - sums[first]) / np.maximum(covered, 1e-9), values)


def _lasts(time: Floats, residual: Floats, at: int, offset: float, threshold: float) -> bool:
    def between(start: float, end: float) -> Floats:
        return residual[np.searchsorted(time, start) : np.searchsorted(time, end, "right")] - offset

    # The crest is the stretch just after, or round, the sample that first passed the threshold.
    stretches = [
        between(time[at] + shift - HALF_CREST, time[at] + shift + HALF_CREST)
        for shift in (0, HALF_CREST)
    ]
    later = np.abs(between(time[at] + 1, time[at] + ECHO))
    if max(each.size for each in stretches) >= 4:
        signed = [np.sign(residual[at] - offset) * each for each in stretches if each.size >= 4]
        one_sided = any(np.median(s) >= threshold / 2 and (s > 0).mean() >= 0.8 for s in signed)
        near = slice(*np.searchsorted(time, time[at] + np.array([-2, 4]) * HALF_CREST))
        return one_sided and _is_smooth(time[near], residual[near] - offset)
    return bool((later >= threshold / 3).sum() >= 2)


def _is_smooth(time: Floats, level: Floats) -> bool:
    """Shaking stays on one side now and then by chance, but one minute does not follow the last."""
    minute = np.unique((time - time[0] + 1) // 60, return_inverse=True)[1]
    means = np.bincount(minute, level) / np.bincount(minute)
    return bool(np.sum(np.diff(means) ** 2) <= 2 * (1 - MIN_CORRELATION) * np.sum(means**2))


def held_seconds(time: Floats, level: Floats) -> float:
    """How long a gauge repeats one value: stuck anywhere, or clipped at its highest or lowest."""
    first = np.flatnonzero(np.diff(level, prepend=np.nan) != 0)
    last = np.append(first[1:], level.size) - 1
    seconds = time[last] - time[first]
    at_limit = np.isin(level[first], (level.min(), level.max()))
    return float(seconds[(last - first >= 2) & (at_limit | (seconds >= STUCK))].sum())


def envelope(sigma: float, since_start: Floats) -> Floats:
    """The half-width (m) of the later waves' envelope: equation 6 of Mofjeld et al. (2000).

        A = 3 sigma exp(-t / 48 h)

    It holds near one gauge for a distant Pacific tsunami, from 4 hours after the onset.

    Args:
        sigma: The waves' root mean square (m), from 2 to 4 hours after the onset.
        since_start: The time t (s) since the forecast's start.
    """
    return np.asarray(COEFFICIENT * sigma * np.exp(-since_start / DECAY))
