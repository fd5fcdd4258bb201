"""An arctangent and a logarithm without calls or branches, so that loops over them vectorise."""

import math

import numpy as np

from ..numerics.compiled import kernel, kernel_part

TAN_22_5_DEGREES = math.sqrt(2) - 1
ROOT_HALF_BITS = int(np.float64(math.sqrt(0.5)).view(np.int64))
MANTISSA_BITS = 52
TINY = 1e-80  # gives the origin a direction

Direction = tuple[float, float]  # y and x


@kernel
def _odd_series(t: float, square: float) -> float:
    """t (1 + square/3 + square^2/5 + ...): atanh(t) for square = t^2, and atan(t) for -t^2."""
    fourth = square * square  # in pairs, which halves the chain of waiting
    tail = (1 / 13 + square * (1 / 15)) + fourth * (1 / 17 + square * (1 / 19) + fourth * (1 / 21))
    tail = (1 / 5 + square * (1 / 7)) + fourth * (1 / 9 + square * (1 / 11) + fourth * tail)
    return t * (1 + square * (1 / 3) + fourth * tail)


@kernel
def arctan2(y: float, x: float) -> float:
    """Within 1e-10, and 0 at the origin."""
    low, high = min(abs(x), abs(y)), max(abs(x), abs(y))
    is_wide = low > TAN_22_5_DEGREES * high
    t = (low - high if is_wide else low) / max(low + high if is_wide else high, 1e-200)
    angle = _odd_series(t, -t * t) + (math.pi / 4 if is_wide else 0.0)
    angle = math.pi / 2 - angle if abs(y) > abs(x) else angle
    angle = math.pi - angle if x < 0 else angle
    return -angle if y < 0 else angle


@kernel_part
def angle_between(one: Direction, other: Direction) -> float:
    """The difference of their `arctan2`, which may exceed pi, for the price of one."""
    y1, x1, y2, x2 = one[0], one[1] + TINY, other[0], other[1] + TINY
    y = y1 * x2 - y2 * x1
    turns = ((y1 >= 0) & (y2 < 0) & (y < 0)) * 1.0 - ((y1 < 0) & (y2 >= 0) & (y >= 0)) * 1.0
    return arctan2(y, x1 * x2 + y1 * y2) + 2 * math.pi * turns


@kernel
def log(x: float) -> float:
    """To rounding, for x above 0."""
    bits = np.float64(x).view(np.int64)
    exponent = (bits - ROOT_HALF_BITS) >> MANTISSA_BITS
    near_one = np.int64(bits - (exponent << MANTISSA_BITS)).view(np.float64)
    t = (near_one - 1) / (near_one + 1)
    return 2 * _odd_series(t, t * t) + np.int32(exponent) * math.log(2.0)
