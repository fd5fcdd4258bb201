"""Files far larger than memory are read in part or refused, in a process whose memory is capped."""

import gzip
import json
import subprocess
import sys
from pathlib import Path

import netCDF4
import numpy as np
import pyogrio.raw
import pytest
import rasterio
import rasterio.shutil
import shapely
from made_up import EAST, NORTH, UTM, beach, write_dem, write_shapes, write_text
from rasterio.transform import Affine
from rasterio.windows import Window
from tsunami_toolbox.engine.formats.grids import opening
from tsunami_toolbox.engine.formats.vectors.source import MAX_FEATURES
from tsunami_toolbox.engine.tools import InputError

CAPPED = """
import json, resource, sys
from pathlib import Path
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.formats import friction
from tsunami_toolbox.engine.formats.dem import stack as dem

tools.transects("beach.tif", "t.gpkg", spacing=500)  # so that its libraries are loaded
in_use = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (in_use + 700_000_000,) * 2)
with dem.open_dem([Path("beach.tif")]) as beach:
    grid = beach.base

def transects(dem, **options):
    return tools.transects(dem, "t.gpkg", **{"spacing": 500, "max_depth": 200, **options}).ok

jobs = {
    "GeoTIFF": lambda: transects("huge.tif", area="area.gpkg"),
    "VRT": lambda: transects("huge.vrt", area="area.gpkg"),
    "netCDF": lambda: transects("globe.nc", area="area.gpkg"),
    "under a small DEM": lambda: transects(["beach.tif", "globe.nc"]),
    "land alone": lambda: transects(["land.tif", "beach.tif"], area="area.gpkg"),
    "friction": lambda: float(friction.read_friction(Path("n.tif"), grid, 0.5).mean()),
    "shoreline": lambda: transects("beach.tif", shoreline="many.shp"),
    "whole GeoTIFF": lambda: transects("huge.tif"),
    "whole VRT": lambda: transects("huge.vrt"),
    "scenario": lambda: tools.hazard_curves("catalog.csv", "beach.tif", "curves.tif"),
    "area": lambda: transects("beach.tif", area="many.shp"),
    "transects": lambda: tools.runup("many.shp", "r.gpkg", height=1, crest_duration=300),
    "XYZ": lambda: transects("huge.xyz"),
}
answers = {}
for name, job in jobs.items():
    try:
        answers[name] = job()
    except (tools.InputError, MemoryError) as error:
        answers[name] = repr(error)
print(json.dumps(answers))
"""


def sparse(path, size, cell, values):
    """`values` is a function of metres east, for the 12 km round the origin."""
    middle, half = size // 2, int(6000 / cell)
    to_map = Affine(cell, 0, EAST - cell * middle, 0, -cell, NORTH + cell * middle)
    options = {"nodata": -9999, "tiled": True, "sparse_ok": True, "compress": "deflate"}
    with rasterio.open(
        path, "w", "GTiff", size, size, 1, UTM, to_map, "float32", **options
    ) as file:
        east = np.tile((np.arange(-half, half) + 0.5) * cell, (2 * half, 1))
        file.write(values(east), 1, window=Window(middle - half, middle - half, *east.shape))


def globe(path):
    """GEBCO's 86,400 by 43,200 cells, with the beach at 3 degrees east."""
    with netCDF4.Dataset(path, "w") as file:
        for name, half in (("lon", 180), ("lat", 90)):
            file.createDimension(name, 480 * half)
            file.createVariable(name, "f8", name)[:] = (np.arange(480 * half) + 0.5) / 240 - half
        heights = file.createVariable("elevation", "i2", ("lat", "lon"), chunksizes=(120, 120))
        east = (np.arange(-48, 48) + 0.5) / 240 * 110_000
        heights[99 * 240 - 48 : 99 * 240 + 48, 183 * 240 - 48 : 183 * 240 + 48] = beach(east, 0)


def many_lines(path):
    """Too many, far away; and the beach's shore."""
    ends = np.tile([[0.0, 0.0], [0.0, 1.0]], (MAX_FEATURES + 1, 1, 1))
    ends[0] = (EAST, NORTH - 1000), (EAST, NORTH + 1000)
    lines = shapely.to_wkb(shapely.linestrings(ends))
    pyogrio.raw.write(path, lines, [], [], geometry_type="LineString", crs=UTM)


@pytest.fixture(scope="module")
def answers(tmp_path_factory):
    if sys.platform != "linux":
        pytest.skip("the cap on memory is Linux's")
    folder = tmp_path_factory.mktemp("huge")
    write_dem(folder / "beach.tif", beach)
    write_shapes(folder / "area.gpkg", [shapely.box(-500, -1000, 500, 1000)])
    sparse(folder / "huge.tif", 200_000, 20, lambda east: beach(east, 0))
    sparse(folder / "n.tif", 200_000, 20, lambda east: np.full(east.shape, 0.03))
    sparse(folder / "land.tif", 14_000, 10, lambda east: np.where(east > 0, east / 50, -9999))
    rasterio.shutil.copy(folder / "huge.tif", folder / "huge.vrt", driver="VRT")
    globe(folder / "globe.nc")
    many_lines(folder / "many.shp")
    write_text(folder / "catalog.csv", "event,rate,raster\na,0.01,n.tif\n")
    with write_text(folder / "huge.xyz", "0 0 1\n" * 1000).open("r+b") as text:
        text.truncate(5_000_000_000)
    output = subprocess.check_output([sys.executable, "-c", CAPPED], cwd=folder, timeout=600)
    (folder / "huge.xyz").unlink()
    return json.loads(output)


@pytest.mark.parametrize(
    ("job", "expected"),
    [
        *(
            (name, pytest.approx(4.5, abs=0.5))
            for name in ("GeoTIFF", "VRT", "netCDF", "land alone")
        ),
        ("under a small DEM", 8),
        ("friction", pytest.approx(0.03)),
        ("shoreline", 4),
    ],
)
def test_only_the_needed_part_is_read(job, expected, answers):
    assert answers[job] == expected


@pytest.mark.parametrize(
    ("job", "words"),
    [
        ("whole GeoTIFF", "smaller --area"),
        ("whole VRT", "smaller --area"),
        ("scenario", "200000 x 200000"),
        ("area", "over 500,000 features"),
        ("transects", "over 500,000 features"),
        ("XYZ", "Convert it to GeoTIFF"),
    ],
)
def test_what_is_too_large_is_refused_before_it_is_read(job, words, answers):
    assert words in answers[job]


def test_the_limit_on_text_is_on_what_it_unpacks_to(monkeypatch):
    monkeypatch.setattr(opening, "LARGEST_TEXT", 1e6)
    Path("dem.xyz.gz").write_bytes(gzip.compress(b"0 0 1\n" * 200_000))
    with pytest.raises(InputError, match="over 1 MB"):
        opening.open_grid(Path("dem.xyz.gz"), "DEM")
