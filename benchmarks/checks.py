"""What every benchmark shares: where the data is, and how a result is judged and drawn."""

import os
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
DATA = Path(os.environ.get("TSUNAMI_TEST_DATA", ROOT.parent / "shared" / "data")).absolute()


@dataclass(frozen=True)
class Check:
    """A figure, with the limits that it must keep; one without limits is only reported."""

    name: str
    value: float
    most: float | None = None
    least: float | None = None

    @property
    def passed(self) -> bool:
        below = self.most is None or self.value <= self.most
        return bool(below and (self.least is None or self.value >= self.least))

    def __str__(self) -> str:
        bounds = (("at least", self.least), ("at most", self.most))
        limits = ", ".join(f"{words} {limit:g}" for words, limit in bounds if limit is not None)
        if not limits:
            return f"      {self.name}: {self.value:.4g}"
        return f"{'pass' if self.passed else 'FAIL'}  {self.name}: {self.value:.5g} ({limits})"


def percent_off(value: float, reference: float) -> float:
    return 100 * abs(value / reference - 1)
