import shutil
from pathlib import Path

import numpy as np
from pyproj import CRS

from ...solvers.invented import invented_ground, invented_tide
from ...solvers.lattice import Lattice
from ..feedback import progress
from ..formats.files import staged_folder
from ..formats.raster import write_raster
from ..formats.table import write_csv
from ..result import Result
from ..tool import tool
from ._study import study

FILES = Path(__file__).parents[2] / "resources" / "demo"
NOTICE = "The demo's coast, waves and tide are invented. They describe no real place."
# In the empty South Pacific, so that no real town lies under the maps.
DEMO_CRS, EAST, NORTH = CRS.from_epsg(32709), 500_000.0, 5_600_000.0


@tool
def demo(output_dir: Path = Path("tsunami-demo"), *, workers: int | None = None) -> Result:
    """Run a whole study on an invented coast, with a shelf, a bay, a headland, a river and a town.

    Args:
        output_dir: Folder for the maps; its inputs/ holds a study to copy for your own coast.
    """
    progress(0.0, "Inventing a coast")
    folder = staged_folder(output_dir)
    inputs = folder / "inputs"
    inputs.mkdir()
    for name in ("study.toml", "invented_waves.csv"):
        shutil.copyfile(FILES / name, inputs / name)
    for name, lattice in (
        ("invented_coast", Lattice(EAST - 4500, NORTH + 4050, 15, 15, 600, 390, DEMO_CRS)),
        ("invented_ocean", Lattice(EAST - 100e3, NORTH + 10e3, 200, 200, 1000, 450, DEMO_CRS)),
    ):
        ground = invented_ground(*np.meshgrid(lattice.x - EAST, lattice.y - NORTH))
        write_raster(
            inputs / f"{name}.tif", ground, lattice, "ground", "elevation", "m", notice=NOTICE
        )
    hours = np.arange(365 * 24)
    times = np.datetime_as_string(np.datetime64("2001-01-01T00:00") + hours * 60, timezone="UTC")
    rows = zip(times.tolist(), invented_tide(hours * 1.0).round(3).tolist(), strict=True)
    write_csv(inputs / "invented_tide.csv", ("time", "level_m"), rows, notice=NOTICE)
    result = study(inputs / "study.toml", folder, workers=workers)
    ground_layer = {
        "path": inputs / "invented_coast.tif",
        "style": "ground",
        "name": "Invented coast",
    }
    layers = [ground_layer, *result.layers]
    return Result(
        result, output_dir=output_dir, study=inputs / "study.toml", layers=layers, notice=NOTICE
    )
