"""What each model's maxima are turned into."""

from dataclasses import dataclass

from ....solvers.numerics.arrays import Floats


@dataclass(frozen=True)
class Maxima:
    """Rows from the south; NaN where the model has no value."""

    model: str
    x: Floats
    y: Floats
    bed: Floats
    depth: Floats  # 0 where it stayed dry
    currents: dict[str, Floats]
    is_bed_displaced: bool  # whether `bed` is that after the earthquake
