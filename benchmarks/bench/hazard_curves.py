"""Hazard curves at the size of the Crescent City report, and at ten times its cells."""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import rasterio
from checks import Check
from rasterio.transform import Affine

WIDTH, HEIGHT, STAGES = 865, 541, (-0.75, 0.0, 0.97)
# As in the report: 15 events of one realization, and one of 15.
REALIZATIONS = [(f"far{n}", "", 100 + 60 * n, 0.6 + 0.25 * n) for n in range(15)]
REALIZATIONS += [("near", str(n), 332, 3 + 0.45 * n) for n in range(15)]
LAYOUT = {"tiled": True, "compress": "deflate", "zlevel": 3, "interleave": "band", "nodata": -9999}
# A fresh process, so that the peak of memory is the tool's own.
RUN = """
import json, re, sys, time, warnings
from tsunami_toolbox.engine import tools
warnings.simplefilter("ignore")
def run(folder):
    start = time.perf_counter()
    result = tools.hazard_curves(f"{folder}/catalog.csv", f"{folder}/dem.tif",
        f"{folder}/curves.tif", tide=f"{folder}/tide.csv")
    return time.perf_counter() - start, len(result.levels)
run(sys.argv[1])
seconds, levels = min(run(sys.argv[2]) for _ in range(int(sys.argv[3])))
peak = int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) * 1024 / 1e6
print(json.dumps([seconds, levels, peak]))
"""


def write(path: Path, bands: np.ndarray) -> None:
    count, height, width = bands.shape
    to_map = Affine(10, 0, 400_000, 0, -10, 4_630_000)
    with rasterio.open(
        path, "w", "GTiff", width, height, count, "EPSG:32610", to_map, "float32", **LAYOUT
    ) as file:
        file.write(bands.astype(np.float32))


def make_study(folder: Path, width: int, height: int) -> Path:
    """Half sea and half a low town, under waves whose height varies from place to place."""
    folder.mkdir()
    x, y = np.meshgrid(*(np.linspace(-1, 1, size, dtype=np.float32) for size in (width, height)))
    ground = 15 * x + np.sin(9 * y) + 0.5 * np.sin(40 * x) * np.cos(31 * y)
    write(folder / "dem.tif", ground[None])
    rows = ["event,realization,return_period,window_hours,stage,raster"]
    for at, (event, name, years, wave) in enumerate(REALIZATIONS):
        crest = wave * (1 + 0.1 * np.sin(5 * x + at) * np.cos(7 * y - at))
        for stage in STAGES:
            zeta = np.maximum(crest + stage - np.maximum(ground, 0), 0)
            write(folder / f"{at}_{stage}.tif", zeta[None])
            rows.append(f"{event},{name},{years},{1 + at % 3},{stage},{at}_{stage}.tif")
    (folder / "catalog.csv").write_text("\n".join(rows))
    hours = np.arange(366 * 24)
    tide = 0.8 * np.sin(2 * np.pi * hours / 12.42) + 0.6 * np.sin(2 * np.pi * hours / 23.93)
    times = np.datetime64("2020-01-01T00:00") + 60 * hours
    record = "".join(f"{when}Z,{level:.3f}\n" for when, level in zip(times, tide, strict=True))
    (folder / "tide.csv").write_text("time,level_m\n" + record)
    return folder


def reading_and_writing(folder: Path) -> float:
    """Seconds for rasterio alone to read each input once and to write the same output."""
    with rasterio.open(folder / "curves.tif") as file:
        curves = file.read()
    start = time.perf_counter()
    for path in [folder / "dem.tif", *folder.glob("*_*.tif")]:
        with rasterio.open(path) as file:
            file.read(1)
    write(folder / "copy.tif", curves)
    return time.perf_counter() - start


def timed(warm_up: Path, folder: Path, rounds: int) -> list[float]:
    words = [sys.executable, "-P", "-c", RUN, str(warm_up), str(folder), str(rounds)]
    return json.loads(subprocess.check_output(words))


def measure(folder: Path) -> list[Check]:
    with tempfile.TemporaryDirectory(dir=folder) as scratch:
        tiny = make_study(Path(scratch) / "tiny", 20, 20)
        small = make_study(Path(scratch) / "small", WIDTH, HEIGHT)
        seconds, levels, _ = timed(tiny, small, 3)
        files = min(reading_and_writing(small) for _ in range(3))
        large = make_study(Path(scratch) / "large", round(WIDTH * 10**0.5), round(HEIGHT * 10**0.5))
        longer, _, peak = timed(tiny, large, 1)
    return [
        Check("levels", levels, least=35),
        Check("hazard curves, s", seconds),
        Check("reading and writing alone, s", files),
        Check("ratio", seconds / files, most=3),
        Check("ten times the cells, s", longer),
        Check("its ratio to the report's size", longer / seconds, most=10),
        Check("its peak of memory, MB", peak, most=1000),
    ]
