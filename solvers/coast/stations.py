"""Evenly spaced points on a shoreline, each with the normal of the smoothed line."""

import math
from typing import NamedTuple

import numpy as np
import shapely
from scipy.ndimage import gaussian_filter1d

from ..geodesy import Geodesy
from ..numerics.arrays import Floats

SAMPLES_PER_SMOOTHING = 8
PASSES = 4


class Station(NamedTuple):
    x: float
    y: float
    azimuth: float  # of the normal to the line's left
    land_on_left: bool  # False when that is still to be read from the DEM


def is_too_small(line: Floats, length: float, geodesy: Geodesy, spacing: float) -> bool:
    """An islet must cover half a square of the spacing, and a scrap of coast half a spacing."""
    if not _is_ring(line):
        return length < spacing / 2
    area = shapely.Polygon(line).area * math.prod(geodesy.metres_per_unit(*line[0]))
    return bool(area < spacing**2 / 2)


def stations_along(
    line: Floats, geodesy: Geodesy, spacing: float, smoothing: float, land_on_left: bool
) -> list[Station]:
    """Stations `spacing` (m) apart on `line` smoothed by a Gaussian of width `smoothing` (m)."""
    along = geodesy.chainage(line[:, 0], line[:, 1])
    ring = _is_ring(line)
    smoothing = min(smoothing, along[-1] / (16 if ring else 4))
    smooth, smooth_along, raw_along = line, along, along
    # A rugged line spends its length in coves, so one pass smooths it less than its width says.
    for _ in range(PASSES):
        count = int(SAMPLES_PER_SMOOTHING * smooth_along[-1] / smoothing) + 8
        even = np.linspace(0, smooth_along[-1], count)
        raw_along = np.interp(even, smooth_along, raw_along)
        width = smoothing / math.sqrt(PASSES) / even[1]
        smooth = _smoothed(_at(even, smooth_along, smooth), width, ring)
        smooth_along = geodesy.chainage(smooth[:, 0], smooth[:, 1])
    length = smooth_along[-1]
    count = max(round(length / spacing), 2 if ring else 1)
    step = length / count if ring else spacing
    places = length / 2 + (np.arange(count) - (count - 1) / 2) * step
    behind, middle, ahead = (
        _at(places + side * even[1], smooth_along, smooth) for side in (-0.25, 0, 0.25)
    )
    headings = geodesy.legs(*np.hstack([behind, ahead]).reshape(-1, 2).T)[1][::2]
    scales = geodesy.scales(*middle.T)
    on_raw = np.interp(places, smooth_along, raw_along)
    points = _at(on_raw, along, line)
    firsts, lasts = np.searchsorted(along, [on_raw - 3 * smoothing, on_raw + 3 * smoothing])
    for at, (first, last) in enumerate(zip(firsts, lasts, strict=True)):
        # Only this stretch of the line counts, not an islet beside it.
        stretch = (line[max(first - 1, 0) : last + 1] - middle[at]) * scales[at]
        if (met := _on_the_normal(stretch, (ahead[at] - behind[at]) * scales[at])) is not None:
            points[at] = middle[at] + met / scales[at]
    return [
        Station(x, y, (heading - 90) % 360, land_on_left)
        for (x, y), heading in zip(points.tolist(), headings.tolist(), strict=True)
    ]


def _is_ring(line: Floats) -> bool:
    return len(line) > 3 and bool(np.array_equal(line[0], line[-1]))


def _at(places: Floats, along: Floats, line: Floats) -> Floats:
    return np.column_stack([np.interp(places, along, line[:, axis]) for axis in (0, 1)])


def _smoothed(points: Floats, width: float, ring: bool) -> Floats:
    if ring:
        smooth = gaussian_filter1d(points[:-1], width, axis=0, mode="wrap")
        return np.vstack([smooth, smooth[:1]])
    # Mirroring through the end points keeps a straight coast straight to its ends.
    pad = int(4 * width) + 1
    padded = np.pad(points, ((pad, pad), (0, 0)), mode="reflect", reflect_type="odd")
    return np.asarray(gaussian_filter1d(padded, width, axis=0)[pad:-pad])


def _on_the_normal(stretch: Floats, tangent: Floats) -> Floats | None:
    """The point nearest the origin at which `stretch` crosses the normal there, going forward."""
    ahead = stretch @ tangent
    crossing = ((ahead[:-1] <= 0) & (ahead[1:] > 0)).nonzero()[0]
    if crossing.size == 0:
        return None
    part = ahead[crossing] / (ahead[crossing] - ahead[crossing + 1])
    points = stretch[crossing] + part[:, None] * (stretch[crossing + 1] - stretch[crossing])
    return np.asarray(points[np.hypot(*points.T).argmin()])
