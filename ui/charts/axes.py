"""An axis with its ticks, and the frame that turns values into pixels."""

from __future__ import annotations

import math
from dataclasses import dataclass

from qgis.PyQt.QtCore import QPointF, QRectF


@dataclass(frozen=True)
class Axis:
    label: str
    low: float
    high: float
    is_log: bool = False
    unit: float = 1.0  # ticks count in these: 1000 for values in m under a label in km

    def share(self, value: float) -> float:
        """0 at `low` and 1 at `high`."""
        if self.is_log:
            return math.log(max(value, 1e-3 * self.low) / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)

    def value(self, share: float) -> float:
        if self.is_log:
            return float(self.low * (self.high / self.low) ** share)
        return self.low + share * (self.high - self.low)

    def ticks(self, most: float) -> list[tuple[float, str]]:
        low, high, most = self.low / self.unit, self.high / self.unit, max(most, 2)
        if self.is_log:
            decades = math.log10(high / low)
            factors = (1, 2, 5) if 3 * decades <= most else (1, 3) if 2 * decades <= most else (1,)
            powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
            values = [f * 10.0**p for p in powers[:: math.ceil(decades / most)] for f in factors]
        else:
            step = round_up((high - low) / most)
            values = [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]
        return [(each * self.unit, f"{each:.8g}") for each in values if low <= each <= high]


def round_up(value: float, rungs: tuple[float, ...] = (1, 2, 5, 10)) -> float:
    power = 10.0 ** math.floor(math.log10(value))
    return next((rung * power for rung in rungs if rung * power >= value), 10 * power)


@dataclass(frozen=True)
class Frame:
    box: QRectF
    x: Axis
    y: Axis

    def across(self, x: float) -> float:
        return float(self.box.left() + self.x.share(x) * self.box.width())

    def down(self, y: float) -> float:
        return float(self.box.bottom() - self.y.share(y) * self.box.height())

    def pixel(self, x: float, y: float) -> QPointF:
        return QPointF(self.across(x), self.down(y))

    def values(self, pixel: QPointF) -> tuple[float, float]:
        """At the nearest place within the frame."""
        across = (pixel.x() - self.box.left()) / self.box.width()
        up = (self.box.bottom() - pixel.y()) / self.box.height()
        return self.x.value(min(max(across, 0), 1)), self.y.value(min(max(up, 0), 1))
