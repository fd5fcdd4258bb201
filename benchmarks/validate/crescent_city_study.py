"""The worked example of docs/example.md, by transects and in 2D. It takes half an hour."""

import shutil
import time
from pathlib import Path

import numpy as np
import pandas as pd
import rasterio
from checks import DATA, ROOT, Check
from matplotlib.figure import Figure
from rasterio.warp import reproject
from tsunami_toolbox.engine import tools

MINUTES = {"flume": 30, "2d": 60}
# The stage nearest the tide of the day, and the observed height (m) above it.
OBSERVED = {"TOHe01": (-0.75, 2.45), "AASZe03": (0.97, 4.8)}
HARBOUR = DATA / "geo" / "dem" / "crescent_city" / "CCtopo_1_3sec.tif"
GAUGE, MSL = (235.8162 - 360, 41.745616), -0.77


def on_the_harbour_grid(path: Path) -> np.ndarray:
    with rasterio.open(HARBOUR) as grid, rasterio.open(path) as file:
        values = np.full(grid.shape, np.nan, np.float32)
        reproject(
            rasterio.band(file, 1), values, dst_transform=grid.transform, dst_crs=file.crs,
            dst_nodata=np.nan,
        )  # fmt: skip
    return values


def overlap(first: np.ndarray, second: np.ndarray) -> float:
    return float((first & second).sum() / max((first | second).sum(), 1))


def run(folder: Path, method: str) -> tuple[tools.Result, list[Check]]:
    study = folder / f"{method}.toml"
    text = (folder / "study.toml").read_text("utf-8")
    study.write_text(text.replace('method = "flume"', f'method = "{method}"'), "utf-8")
    shutil.rmtree(folder / method, ignore_errors=True)
    start = time.perf_counter()
    result = tools.study(study, folder / method)
    middle = time.perf_counter()
    tools.study(study, folder / method)
    checks = [
        Check(f"{method}, minutes", (middle - start) / 60, most=MINUTES[method]),
        Check(f"{method}, seconds to run it again", time.perf_counter() - middle),
    ]
    table = pd.read_csv(result.catalog).set_index(["event", "stage"]).sort_index()
    for event, (stage, observed) in OBSERVED.items():
        with rasterio.open(
            result.catalog.parent / table.loc[[(event, stage)]].raster.item()
        ) as file:
            height = next(file.sample([GAUGE]))[0] - MSL - stage
        checks.append(Check(f"{method}, {event} at the gauge (m; observed {observed})", height))
    return result, checks


def measure(folder: Path) -> list[Check]:
    folder = shutil.copytree(ROOT / "docs" / "example", folder / "example", dirs_exist_ok=True)
    if not (folder / "data").exists():
        (folder / "data").symlink_to(DATA)
    (lines, first), (grids, second) = run(folder, "flume"), run(folder, "2d")
    with rasterio.open(HARBOUR) as file:
        land = file.read(1) > 0

    def flooded(path: Path) -> np.ndarray:
        return land & (on_the_harbour_grid(path) > 0)

    names = pd.read_csv(lines.catalog).query("event == 'Cascadia'").raster
    pairs = [[flooded(each.catalog.parent / name) for each in (lines, grids)] for name in names]
    overlaps = np.array([overlap(*pair) for pair in pairs])
    areas = [by_lines.sum() / in_2d.sum() for by_lines, in_2d in pairs]
    figure = Figure(figsize=(15, 5), layout="constrained")
    for axes, at in zip(
        figure.subplots(1, 3), overlaps.argsort()[[0, len(pairs) // 2, -1]], strict=True
    ):
        axes.imshow(
            np.dstack([~pairs[at][1], land & ~(pairs[at][0] | pairs[at][1]), ~pairs[at][0]]) * 255
        )
        axes.set(
            title=f"{overlaps[at]:.2f}: red only by transects, blue only in 2D",
            xticks=[],
            yticks=[],
        )
    figure.savefig(folder / "overlap.png")
    return [
        *first,
        *second,
        Check("Cascadia floods, mean overlap", overlaps.mean(), least=0.8),
        Check("the least", overlaps.min()),
        Check("the most", overlaps.max()),
        Check("area by transects over that in 2D, median", np.median(areas)),
        *(
            Check(f"overlap of {a.name}", overlap(flooded(a), flooded(b)))
            for a, b in zip(lines.maps, grids.maps, strict=True)
        ),
    ]
