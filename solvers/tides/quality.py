"""Faults of a tide gauge that its record shows: spikes, stuck and clipped levels, and steps.

The tests are those of the IOC's manual on quality control of sea level (Manuals and Guides 83).
Most look at the residual, which is the level less the fitted tide.
"""

from dataclasses import dataclass

import numpy as np
import scipy

from ..numerics.arrays import Floats, Integers, Mask

HOUR, DAY = 3600.0, 86400.0
STUCK_TIME, STUCK_TIDE = 3 * HOUR, 0.15  # a level is stuck if the tide moves this far (m) meanwhile
CLIPPED_SAMPLES, CLIPPED_EXCESS = (
    10,
    5,
)  # at the extreme level, and times more than at the next ones
SMALLEST_STEP = 0.15  # m, between two samples
SMALLEST_STEP_OVER_GAP = 0.4  # m; the seasons can move the mean level by a little less
SIDE_SAMPLES, SIDE_DAYS = 6, 30  # that show the level on each side of a step, and of a gap
SHORTEST_PART = 14 * DAY  # between two steps, for its own zero to be known
LONGEST_DRYING = 20 * HOUR


@dataclass(frozen=True)
class Part:
    """Samples that lie `offset` metres above the zero of the rest of the record."""

    samples: slice
    offset: float
    is_brief: bool


def stuck(time: Floats, level: Floats, tide: Floats | None = None) -> Mask:
    """Samples that repeat one value for a day, or for hours while the `tide` moves."""
    starts = np.flatnonzero(np.r_[True, np.diff(level) != 0])
    counts = np.diff(np.r_[starts, level.size])
    lasts = time[starts + counts - 1] - time[starts]
    is_stuck = lasts >= DAY
    if tide is not None:
        moves = np.maximum.reduceat(tide, starts) - np.minimum.reduceat(tide, starts)
        is_stuck |= (lasts >= STUCK_TIME) & (moves > STUCK_TIDE + 2 * _resolution(level))
    return np.repeat(is_stuck & (counts >= 3), counts)


def clipped(level: Floats, tide: Floats) -> Mask:
    """Samples at the lowest or highest level that the gauge can show, while the tide goes on."""
    values, counts = np.unique(level, return_counts=True)
    found = np.zeros(level.size, bool)
    for value, count, next_counts in (
        (values[0], counts[0], counts[1:4]),
        (values[-1], counts[-1], counts[-4:-1]),
    ):
        there = level == value
        is_common = count >= max(CLIPPED_SAMPLES, CLIPPED_EXCESS * next_counts.max(initial=0))
        if is_common and np.ptp(tide[there]) > STUCK_TIDE / 2:
            found |= there
    return found


def offset_parts(time: Floats, residual: Floats, gaps: Mask) -> list[Part]:
    """The parts of a record whose zero is not that of its longest part."""
    bounds = [0, *sorted({*_steps(residual, gaps), *_steps_over_gaps(time, residual, gaps)})]
    parts = [slice(*ends) for ends in zip(bounds, [*bounds[1:], time.size], strict=True)]
    lengths = [time[part.stop - 1] - time[part.start] for part in parts]
    main = int(np.argmax(lengths))
    found = []
    for others in (range(main + 1, len(parts)), range(main - 1, -1, -1)):
        neighbour, its_offset = parts[main], 0.0
        for at in others:
            offset = its_offset + _rise(time, residual, neighbour, parts[at])
            is_brief = lengths[at] < SHORTEST_PART
            # A new zero also moves the mean of the weeks on either side; bad weather does not.
            lasting = its_offset + _rise(time, residual, neighbour, parts[at], over_weeks=True)
            if not is_brief and abs(lasting - offset) > abs(offset - its_offset) / 2:
                offset = (
                    lasting if abs(lasting - its_offset) > SMALLEST_STEP_OVER_GAP else its_offset
                )
            offset *= abs(offset) >= SMALLEST_STEP
            if offset:
                found.append(Part(parts[at], offset, is_brief))
            if not is_brief or not offset:
                neighbour, its_offset = parts[at], offset
    return sorted(found, key=lambda part: part.samples.start)


def tidal_gaps(time: Floats, gaps: Mask, step: float) -> Floats:
    """The times of the samples that are missing in gaps shorter than one tide."""
    brief = np.flatnonzero(gaps & (np.diff(time) <= LONGEST_DRYING))
    missing = [np.arange(time[at] + step, time[at + 1] - step / 2, step) for at in brief]
    return np.concatenate([np.empty(0), *missing])


def _resolution(level: Floats) -> float:
    values = np.unique(level)
    return float(np.diff(values).min()) if values.size > 1 else 0.0


def _steps(residual: Floats, gaps: Mask) -> Integers:
    """The first sample after each step. A surge or a tsunami changes over several samples."""
    change = np.where(gaps, 0.0, np.diff(residual))
    size = np.abs(change)
    usual = scipy.ndimage.median_filter(size, 2 * SIDE_SAMPLES + 1, mode="mirror")
    found = []
    for at in np.flatnonzero(size > np.maximum(max(SMALLEST_STEP, 8 * np.median(size)), 6 * usual)):
        before = residual[max(at + 1 - SIDE_SAMPLES, 0) : at + 1]
        after = residual[at + 1 : at + 1 + SIDE_SAMPLES]
        beside = np.r_[change[max(at - 1, 0) : at], change[at + 1 : at + 2]]
        is_alone = (beside * np.sign(change[at]) < size[at] / 4).all()
        is_calm = max(np.ptp(before[-3:]), np.ptp(after[:3])) < size[at] / 2
        lasts = abs(np.median(after) - np.median(before)) > size[at] / 2
        if is_alone and is_calm and lasts:
            found.append(at + 1)
    return np.array(found, int)


def _steps_over_gaps(time: Floats, residual: Floats, gaps: Mask) -> list[int]:
    """A gauge that was repaired or moved may come back with another zero."""
    days, first = np.unique(time // DAY, return_index=True)
    daily = np.add.reduceat(residual, first) / np.diff(np.r_[first, time.size])
    weather = float(np.median(np.abs(np.diff(daily)))) if days.size > 1 else 0.0
    least = max(SMALLEST_STEP_OVER_GAP, 6 * weather)
    after = np.flatnonzero(gaps) + 1
    found = []
    for at in after[np.abs(residual[after] - residual[after - 1]) > least]:
        rise = _median_rise(time, residual, slice(0, at), slice(at, time.size))
        if abs(rise) > least or abs(residual[at] - residual[at - 1]) > 4 * least:
            found.append(int(at))
    return found


def _rise(
    time: Floats, residual: Floats, known: slice, other: slice, over_weeks: bool = False
) -> float:
    """How far `other` lies above `known`, measured where they are nearest."""
    early, late, sign = (known, other, 1) if known.start < other.start else (other, known, -1)
    if not over_weeks and time[late.start] - time[early.stop - 1] <= 3 * HOUR:
        return sign * float(residual[late.start] - residual[early.stop - 1])
    return sign * _median_rise(time, residual, early, late)


def _median_rise(time: Floats, residual: Floats, early: slice, late: slice) -> float:
    side = SIDE_DAYS * DAY
    start, end = np.searchsorted(time, [time[early.stop - 1] - side, time[late.start] + side])
    before = residual[max(start, early.start) : early.stop]
    return float(np.median(residual[late.start : min(end, late.stop)]) - np.median(before))
