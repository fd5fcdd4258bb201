"""What the five-parameter shape costs: the database against the flume on real transects."""

from pathlib import Path

import geopandas as gpd
from checks import Check
from coasts import CAIRNS, REUNION, TOHOKU
from matplotlib.figure import Figure
from tsunami_toolbox.engine import tools

WAVE = {"height": 1.0, "crest_duration": 900, "wave_depth": 3000}
COASTS = {"Réunion": (REUNION, 1500), "Cairns": (CAIRNS, 3000), "Tohoku": (TOHOKU, 3000)}


def measure(folder: Path) -> list[Check]:
    figure, checks = Figure(figsize=(13, 4.5), layout="constrained"), []
    for axes, (name, (dem, spacing)) in zip(figure.subplots(1, 3), COASTS.items(), strict=True):
        lines = tools.transects(dem, folder / "lines.gpkg", spacing=spacing).output
        flume, quick = (
            gpd.read_file(tools.runup(lines, folder / "runup.gpkg", method=method, **WAVE).output)
            for method in ("flume", "database")
        )
        usable = flume.status == "ok"
        error = 100 * (quick.runup_m / flume.runup_m - 1)
        checks.append(Check(f"{name}: transects with a flume run-up", usable.sum()))
        for kind, marker in (("ok", "o"), ("poor fit", "x")):
            rows = usable & quick.status.str.startswith(kind)
            axes.plot(flume.runup_m[rows], quick.runup_m[rows], marker, label=kind, mfc="none")
            limits = (25, -25) if kind == "ok" else ()
            checks += [
                Check(f"{name}, {kind}: transects", rows.sum()),
                Check(f"{name}, {kind}: median difference (%)", error[rows].median(), *limits),
                Check(f"{name}, {kind}: 5th percentile (%)", error[rows].quantile(0.05)),
                Check(f"{name}, {kind}: 95th percentile (%)", error[rows].quantile(0.95)),
            ]
        axes.axline((0, 0), slope=1, color="0.5")
        axes.set(title=name, xlabel="flume (m)", ylabel="database (m)")
        axes.legend()
    figure.savefig(folder / "database_on_coasts.png")
    return checks
