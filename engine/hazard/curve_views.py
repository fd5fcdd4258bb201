"""The curves that a map is read from: the branches' mean, one branch, or a percentile."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

import numpy as np

from ...solvers.grid_spec import GridSpec
from ...solvers.hazard.maps import percentile_of
from ...solvers.numerics.arrays import Floats
from ..errors import InputError
from ..formats.curves import Curves, open_curves
from ..formats.transaction.files import final


@dataclass(frozen=True)
class View:
    sources: list[Curves]
    weights: Floats | None = None
    percentile: float = 0.0

    def read(self, block: GridSpec, bands: list[int] | None = None) -> Floats:
        if self.weights is None:
            return self.sources[0].read(block, bands)
        return np.stack(
            [
                percentile_of(
                    np.concatenate([source.read(block, [band]) for source in self.sources]),
                    self.weights,
                    self.percentile,
                )
                for band in bands or range(self.sources[0].levels.size)
            ]
        )


def branch_names(mean: Curves) -> list[str]:
    return list(mean.record.get("branch_files", {}))


@contextmanager
def open_branch(mean: Curves, name: str) -> Iterator[Curves]:
    if name not in branch_names(mean):
        _require_branches(mean)
        raise InputError(
            f"{final(mean.path)} has no branch {name!r}; it has {', '.join(branch_names(mean))}."
        )
    path = mean.path.parent / mean.record["branch_files"][name]
    if not path.exists():
        raise InputError(
            f"The curves of branch {name!r}, {final(path)}, are missing. Keep them beside"
            f" {mean.path.name}, or run hazard-curves again."
        )
    with open_curves(path) as branch:
        is_ours = [branch.record.get(key) for key in ("branch", "checksum")] == [
            name,
            mean.record["checksum"],
        ]
        is_alike = branch.grid_spec == mean.grid_spec and np.array_equal(branch.levels, mean.levels)
        if not (is_ours and is_alike):
            raise InputError(
                f"{final(path)} is not from the same run as {mean.path.name}, or one of them has"
                " been cut; run hazard-curves again."
            )
        yield branch


@contextmanager
def open_views(
    mean: Curves, branch: str | None, percentile: float | None, minus: str | None
) -> Iterator[tuple[View, View | None]]:
    """What to map, and what to subtract from that."""
    if branch and percentile is not None:
        raise InputError("Give only one of --branch and --percentile.")
    if percentile is not None and 0 < percentile < 1:
        raise InputError(f"--percentile runs from 0 to 100: write {percentile:g} as a percentage.")
    with ExitStack() as stack:

        def opened(name: str) -> Curves:
            return stack.enter_context(open_branch(mean, name))

        view = View([opened(branch) if branch else mean])
        if percentile is not None:
            _require_branches(mean)
            weights = np.array([each["weight"] for each in mean.record["model"]["branches"]])
            view = View([opened(name) for name in branch_names(mean)], weights, percentile)
        yield view, View([opened(minus)]) if minus else None


def _require_branches(mean: Curves) -> None:
    if not branch_names(mean):
        raise InputError(
            f"{final(mean.path)} has no branches. Give the output of hazard-curves --branches."
        )
