"""Transects and floods on real DEMs, and what halving the flume's cells changes there."""

from pathlib import Path

import geopandas as gpd
import numpy as np
import rasterio
from checks import Check
from coasts import COASTS
from matplotlib.figure import Figure
from tsunami_toolbox.engine import tools

WAVE = {"height": 1.0, "crest_duration": 900, "wave_depth": 3000}


def measure(folder: Path) -> list[Check]:
    checks = []
    for name, (dem, spacing) in COASTS.items():
        stem = folder / name.replace(" ", "_").replace("é", "e").lower()
        cast = tools.transects(dem, f"{stem}_transects.gpkg", spacing=spacing)
        finer = tools.runup(cast.output, f"{stem}_runup.gpkg", refinement=2, **WAVE)
        reference = gpd.read_file(finer.output).runup_m
        runup = tools.runup(cast.output, f"{stem}_runup.gpkg", **WAVE)
        flood = tools.inundation(runup.output, dem, f"{stem}_envelope.gpkg", f"{stem}_zeta.tif")
        lines, envelope = gpd.read_file(runup.output), gpd.read_file(flood.envelope)
        change = (100 * (lines.runup_m / reference - 1).abs()).dropna()
        least = 90 if name == "Réunion" else None
        checks += [
            Check(
                f"{name}: ok when cast (% of {cast.count})", 100 * cast.ok / cast.count, least=least
            ),
            Check(f"{name}: ok after run-up (%)", 100 * runup.ok / runup.count, least=least),
            Check(f"{name}: invalid envelope polygons", (~envelope.is_valid).sum(), most=0),
            Check(f"{name}: median change at --refinement 2 (%)", change.median(), most=2),
            Check(f"{name}: its 95th percentile (%)", change.quantile(0.95)),
        ]
        draw(dem[0], lines, envelope, Path(f"{stem}.png"))
    return checks


def draw(dem: Path, lines: gpd.GeoDataFrame, envelope: gpd.GeoDataFrame, path: Path) -> None:
    with rasterio.open(dem) as file:
        ground, (west, south, east, north) = file.read(1, masked=True), file.bounds
    figure = Figure(figsize=(20, 10), layout="constrained")
    left, right = figure.subplots(1, 2)
    for axes in (left, right):
        shade = np.where(ground < 0, 1, 0.65 + np.minimum(ground, 50) / 250)
        axes.imshow(shade, extent=(west, east, south, north), cmap="gray", vmin=0, vmax=1)
        axes.set_autoscale_on(False)
    colours = np.select([lines.status == "ok", lines.runup_m.notna()], ["C0", "C1"], "C3")
    lines.plot(ax=left, color=colours, linewidth=0.5)
    left.set_title("Transects: ok (blue), lower bound (orange), flagged (red)")
    envelope.plot(ax=right, color="C3")
    right.set_title("Envelope")
    figure.savefig(path)
