"""Grids as text with one line a cell, as in appendix D of González et al. (2013)."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TextIO

import numpy as np

from ...solvers.hazard.maps import probability_of_return
from ...solvers.numerics.arrays import Floats
from .curves import Curves
from .transaction.files import METADATA_KEY, provenance


@contextmanager
def point_tables(folder: Path) -> Iterator[Callable[[str, Floats, str], None]]:
    """Gives a function that adds a strip's bands to a named file. Start from the south."""
    with ExitStack() as stack:
        files: dict[str, TextIO] = {}

        def write(name: str, bands: Floats, form: str) -> None:
            if name not in files:
                files[name] = stack.enter_context(
                    (folder / f"{name}.txt").open("w", encoding="ascii", newline="\n")
                )
            np.savetxt(files[name], bands[:, ::-1].reshape(len(bands), -1).T, form)

        yield write


def write_key(
    path: Path, curves: Curves, periods: Sequence[float], endings: Mapping[str, str]
) -> None:
    """The tables have no headers, so this says what their columns are."""
    grid_spec, name = curves.grid_spec, curves.quantity.capitalize()
    columns = ", ".join(f"{y:g} years (p = {probability_of_return(y):.6g})" for y in periods)
    lines = [
        f"Each file has one line a cell: {grid_spec.height} rows from the south, each of"
        f" {grid_spec.width} cells from the west.",
        "nan is not modelled, which is not dry. On land 0 is dry, in eta too.",
        "",
        "xyB.txt: longitude, latitude and the ground (m, in the DEM's datum).",
        f"{name}.txt: {curves.quantity} ({curves.unit}) for {columns}.",
        *(["Eta.txt: the same maps as the surface's elevation (m)."] * (name == "Zeta")),
        f"exceedance_probs.txt: the annual probability that {curves.quantity} exceeds"
        f" {', '.join(f'{level:g}' for level in curves.levels)} {curves.unit}.",
        *(["", "Those files hold the weighted mean of the branches."] * bool(endings)),
        *(f"Names that end in {ending} hold branch {name!r}." for name, ending in endings.items()),
        "",
        *(f"Warning: {warning}" for warning in curves.record.get("warnings", [])),
        provenance()[METADATA_KEY],
    ]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
