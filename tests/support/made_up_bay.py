"""A plane beach under two DEMs, and a ridge of uplift off it."""

import numpy as np
import pandas as pd
from made_up import read_grid, write_dem

OCEAN = {"x": (-60e3, 4e3), "y": (-30e3, 30e3), "cell": 500.0}
TOWN = {"x": (-2000, 1500), "y": (-1500, 1500), "cell": 25.0}


def coast(east, north):
    """A 1:50 beach, from a flat 400 m."""
    return np.maximum(east / 50, -400) + 0 * north


def ridge(east, north):
    return 2 * np.exp(-(((east + 38e3) / 6e3) ** 2))


def write_bay():
    """The DEMs; ridge.tif lies beside them."""
    write_dem("ridge.tif", ridge, **OCEAN)
    return [write_dem("ocean.tif", coast, **OCEAN), write_dem("town.tif", coast, **TOWN)]


def floods_of(scenarios):
    names = pd.read_csv(scenarios.catalog).raster
    return np.array([read_grid(scenarios.catalog.parent / name) for name in names])
