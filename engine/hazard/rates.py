"""The rates at which a block of cells exceeds each level."""

from collections import defaultdict

import numpy as np

from ...solvers.grid_spec import GridSpec
from ...solvers.hazard.curves import add_current, add_fixed, add_rising, rate_of
from ...solvers.numerics.arrays import Floats, Mask
from ..formats.scenario_rasters import ScenarioRasters
from .model import Model, Realization

UNDER_ALL_LAND = -1e4  # m


class Cells:
    """`ground` is given for eta. `gap` and `void` are complete once the rates have been found."""

    def __init__(
        self,
        model: Model,
        rasters: ScenarioRasters,
        block: GridSpec,
        sea: Mask,
        ground: Floats | None,
    ) -> None:
        self.model, self.rasters, self.block, self.sea = model, rasters, block, sea.ravel()
        base = np.zeros(block.size) if ground is None else np.where(self.sea, 0, ground.ravel())
        self.ground = np.nan_to_num(base).astype(np.float32)
        self._off_the_dem = np.isnan(base)
        self.groundless = np.zeros(block.size, bool)  # flooded, at an unknown elevation
        self.gap = np.zeros(block.size, bool)  # left out by some scenario
        self.void = np.ones(block.size, bool)  # by all

    def branch_rates(self, levels: Floats) -> tuple[list[Floats], dict[str, float]]:
        """Each branch's -ln(1 - P), cells by levels; and the land cells a year that each group
        takes past the first level, or floods if the quantity is eta."""
        model, shape = self.model, (self.block.size, levels.size)
        common = np.zeros(shape)
        own: dict[int, Floats] = {}
        on_land: dict[str, Floats] = defaultdict(lambda: np.zeros((~self.sea).sum(), np.float32))
        first = np.array([UNDER_ALL_LAND if model.quantity == "eta" else levels[0]])
        for event, members in model.events.items():
            rates = [branch.rates[event] for branch in model.branches]
            # Most events add straight to the total, which spares an array as large as the curves.
            is_plain = len(set(rates)) == 1 and not model.once_a_year
            exceedance = common if is_plain else np.zeros(shape)
            for member in members:
                values, reached = self._read(member), np.zeros((self.block.size, 1))
                self._add(
                    exceedance,
                    member.weight * (rates[0] if is_plain else 1),
                    member,
                    values,
                    levels,
                )
                self._add(reached, member.weight * model.mean_rate(event), member, values, first)
                on_land[member.group] += reached[~self.sea, 0]
            for at, rate in enumerate([] if is_plain else rates):
                own[at] = rate_of(rate, exceedance, model.once_a_year) + own.get(at, 0.0)
        counted = ~self.gap[~self.sea]
        return (
            [np.add(each, common, out=each) for each in own.values()]
            or [common] * len(model.branches),
            {group: float(rate[counted].sum(dtype=float)) for group, rate in on_land.items()},
        )

    def group_rates(self, levels: Floats) -> Floats:
        """Groups by cells by levels: each one's part of -ln(1 - P), averaged over the branches."""
        model, shape = self.model, (self.block.size, levels.size)
        rates = np.zeros((len(model.groups), *shape))
        places = {group: at for at, group in enumerate(model.groups)}
        for event, members in model.events.items():
            exceedances: dict[str, Floats] = defaultdict(lambda: np.zeros(shape))
            for member in members:
                self._add(
                    exceedances[member.group], member.weight, member, self._read(member), levels
                )
            whole = np.sum(list(exceedances.values()), axis=0)
            rate = sum(
                branch.weight * rate_of(branch.rates[event], whole, model.once_a_year)
                for branch in model.branches
            )
            for group, exceedance in exceedances.items():
                rates[places[group]] += rate * exceedance / np.where(whole > 0, whole, 1)
        return rates

    def _read(self, member: Realization) -> Floats:
        values = np.stack([self.rasters.read(path, self.block) for path in member.rasters])
        missing = np.isnan(values)
        if self._off_the_dem.any():
            self.groundless |= self._off_the_dem & (values > 0).any(axis=0)
            missing |= self.groundless
        self.gap |= missing.any(axis=0)
        self.void &= missing.all(axis=0)
        self.void |= self.groundless
        values[missing] = 0
        return values

    def _add(
        self, exceedance: Floats, weight: float, member: Realization, values: Floats, levels: Floats
    ) -> None:
        stages, tide = member.stages, member.tide
        if tide is None:
            add_fixed(exceedance, weight, values, self.sea, self.ground, levels)
        elif member.low_tide is not None:
            add_current(exceedance, weight, values, stages, levels, tide, member.low_tide)
        else:
            rules = self.model.extend, self.model.linear_edge
            add_rising(
                exceedance, weight, values, stages, self.sea, self.ground, levels, tide, *rules
            )
