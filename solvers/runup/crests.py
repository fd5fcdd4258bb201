"""H and T of a series: the height and the duration of one crest, between its zero crossings."""

from dataclasses import dataclass

import numpy as np
import scipy

from ..numerics.arrays import Floats

SHAKING = 30.0  # s; a Gaussian of this width removes seismic waves and leaves a tsunami
SIGNIFICANT = 1 / 3  # of the highest crest
SLIGHTEST = 0.15  # of its volume
UNLIKE = 1.2  # between the run-up of a series and that of its crest's half sine
MAX_SAMPLES = 2_000_000
TIDE_KNOTS = 3 * 3600.0  # s; a quintic spline then follows a tide but no tsunami


@dataclass(frozen=True)
class Crest:
    height: float
    start: float
    peak: float
    end: float
    is_whole: bool  # the series crosses zero on both sides of it

    @property
    def duration(self) -> float:
        return self.end - self.start

    def shifted(self, seconds: float) -> "Crest":
        return Crest(
            self.height,
            self.start + seconds,
            self.peak + seconds,
            self.end + seconds,
            self.is_whole,
        )


def significant_crests(time: Floats, level: Floats) -> list[Crest]:
    """In order, the crests that are neither noise, nor shaking, nor slight beside the highest."""
    span_s = float(time[-1] - time[0])
    width = min(SHAKING, span_s / 100)
    step = max(min(float(np.quantile(np.diff(time), 0.1)), width / 2), span_s / MAX_SAMPLES)
    even = np.arange(time[0], time[-1] + step / 2, step)
    smooth = scipy.ndimage.gaussian_filter1d(
        np.interp(even, time, level), width / step, mode="nearest"
    )
    roughness = level - np.interp(time, even, smooth)
    humps = []
    for (span,) in scipy.ndimage.find_objects(
        scipy.ndimage.label(smooth > 0.02 * max(smooth.max(), 0))[0]
    ):
        first, last = np.searchsorted(time, [even[span][0], even[span][-1] + step / 2])
        height = float(smooth[span].max())
        lasting = last - first >= min(4, time.size // 3) and np.ptp(even[span]) >= 4 * width
        if lasting and np.sqrt(np.mean(roughness[first:last] ** 2)) < 0.5 * height:
            humps.append((height, float(smooth[span].sum()), int(first), int(last)))
    highest, volume = max(humps, default=(0.0, 0.0))[:2]
    return [
        _measured(time, level, first, last)
        for height, size, first, last in humps
        if height >= SIGNIFICANT * highest and size >= SLIGHTEST * volume
    ]


def runup_ratio(time: Floats, level: Floats, crest: Crest) -> float:
    """About how many times higher the series runs up than the half sine of `crest`.

    On a plane beach, linear run-up is in proportion to the wave's half derivative.
    """
    step = max(crest.duration / 200, float(np.ptp(time)) / MAX_SAMPLES)
    width = min(SHAKING, crest.duration / 10)

    def highest(time: Floats, level: Floats) -> float:
        even = np.arange(time[0], time[-1] + step / 2, step)
        smooth = scipy.ndimage.gaussian_filter1d(
            np.interp(even, time, level), width / step, mode="nearest"
        )
        memory = np.diff(np.sqrt(np.arange(even.size)))
        return float(scipy.signal.fftconvolve(np.diff(smooth), memory)[: memory.size].max())

    phase = np.linspace(-0.5, 1, 151)
    sine = crest.height * np.sin(np.pi * np.maximum(phase, 0))
    return highest(time, level) / highest(phase * crest.duration, sine)


def noise_of(level: Floats) -> float:
    """The standard deviation of white noise, from third differences, which a wave hardly has."""
    return (
        float(np.median(np.abs(np.diff(level, 3))) / 0.6745 / np.sqrt(20))
        if level.size > 3
        else 0.0
    )


def _measured(time: Floats, level: Floats, first: int, last: int) -> Crest:
    count = last - first
    around = slice(max(first - count, 0), last + count)
    first -= around.start
    time, level = time[around], level[around]
    raw, level = level, _denoised(level, slice(first, first + count))
    foot = 0.04 if level is raw else 0.15  # smoothing rounds off the lowest part of a flank
    top = first + int(np.argmax(level[first : first + count]))
    start, rises = _crossing(time[top::-1], level[top::-1], foot)
    end, falls = _crossing(time[top:], level[top:], foot)
    return Crest(float(level[top]), start, float(time[top]), end, rises and falls)


def _denoised(level: Floats, crest: slice) -> Floats:
    """The widest smoothing that takes no more off the crest than its noise."""
    count, noise = level[crest].size, noise_of(level[crest])
    if count >= 30 and noise > 0.005 * level[crest].max():
        for window in np.unique(np.geomspace(2, count / 6, 8).astype(int))[::-1] * 2 + 1:
            smooth = scipy.signal.savgol_filter(level, window, 2)
            if np.std((level - smooth)[crest]) <= 1.2 * noise:
                return np.asarray(smooth)
    return level


def _crossing(time: Floats, level: Floats, foot_share: float) -> tuple[float, bool]:
    """Where a flank that starts at the peak reaches zero, and whether it does.

    A flank that levels off just above zero is continued at the slope it had near its foot.
    """

    def passes(share: float) -> float | None:
        below = np.flatnonzero(level <= share * level[0])
        if below.size == 0 or below[0] == 0:
            return None
        pair = [below[0], below[0] - 1]
        return float(np.interp(share * level[0], level[pair], time[pair]))

    zero, foot, higher = passes(0.0), passes(foot_share), passes(2 * foot_share)
    if foot is None or higher is None:
        return float(time[-1]), False
    ends = (2 * foot - higher, float(time[-1]) if zero is None else zero)
    return min(ends, key=lambda end: abs(end - time[0])), True


def has_tide(time: Floats, level: Floats) -> bool:
    """Whether the level keeps off zero, or over half a day moves more with a tide than a wave."""
    if level.min() > 0.1 * np.ptp(level) or level.max() < -0.1 * np.ptp(level):
        return True
    if np.ptp(time) < 12 * 3600:  # a long crest could pass for the tide
        return False
    wave = without_tide(time, level)
    return bool(
        np.median(np.abs(level - wave)) > max(2 * np.median(np.abs(wave)), 0.05 * wave.max())
    )


def without_tide(time: Floats, level: Floats) -> Floats:
    """Less a stiff spline, in whose fit the tsunami and any spikes have little weight."""
    inner = np.linspace(time[0], time[-1], int(np.ptp(time) / TIDE_KNOTS) + 2)
    degree = 5 if np.ptp(time) > TIDE_KNOTS else 2
    basis = scipy.interpolate.BSpline.design_matrix(time, np.pad(inner, degree, "edge"), degree)
    residual = level = level - np.median(level)
    weight = np.ones(level.size)
    for _ in range(15):
        weighted = (basis.T * weight).tocsr()
        normal = weighted @ basis + 1e-9 * scipy.sparse.identity(
            basis.shape[1]
        )  # a gap leaves terms free
        residual = level - basis @ scipy.sparse.linalg.spsolve(normal.tocsc(), weighted @ level)
        weight = 1 / (1 + (residual / (3 * np.median(np.abs(residual)) + 1e-9)) ** 2)
    return residual
