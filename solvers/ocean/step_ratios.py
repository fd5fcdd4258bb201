"""Time steps that fit into one another with little waste."""

import math
from collections.abc import Sequence

import numpy as np

from ..numerics.arrays import Floats
from .nesting import Nest


def nested_step_rates(nests: Sequence[Nest], needed: Floats, costs: Floats) -> Floats:
    """Steps a second for each grid: at least those `needed`, and whole multiples of its parent's.

    A nest that needs 2.1 steps in each of its parent's would take 3. A slightly quicker parent is
    cheaper.
    """

    def cheapest(index: int, options: Sequence[float]) -> tuple[float, dict[int, float]]:
        inner = [at for at, nest in enumerate(nests) if nest.parent == index]
        choices = []
        for rate in options:
            total, rates = costs[index] * rate, {index: rate}
            for at in inner:
                least = math.ceil(needed[at] / rate - 1e-9)
                cost, more = cheapest(at, [least * rate, (least + 1) * rate])
                total, rates = total + cost, rates | more
            choices.append((total, rates))
        return min(choices, key=lambda choice: choice[0])

    fitting = [rate / max(rate // needed[0], 1) for rate in needed if rate >= needed[0]]
    best = cheapest(0, [*fitting, 1.1 * needed[0], 1.25 * needed[0]])[1]
    return np.array([best[index] for index in range(len(nests))])
