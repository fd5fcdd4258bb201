"""Chile 2010: DART 32412 against GeoClaw, and run-ups beside Aniel-Quiroga et al. (2018)."""

from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from checks import DATA, Check, percent_off
from maps import draw_map, write_gauges
from matplotlib.figure import Figure
from tsunami_toolbox.engine import tools

GEO = DATA / "geo"
SOURCES = GEO / "sources" / "chile2010"
GEOCLAW = 0.178, 11_948  # m, s
# Longitude, latitude, and the run-up (m) by the survey and by the paper's database.
TABLE_6 = {
    "Ritoque": (-71.528, -32.826, 3.4, 1.39),
    "Cartagena": (-71.602, -33.542, 4, 1.93),
    "El Yali": (-71.717, -33.751, 2.1, 3.47),
    "Pichilemu": (-72.005, -34.384, 5, None),
    "Llanco": (-72.623, -35.584, 11.4, None),
    "Mela": (-72.852, -36.36, 3.1, None),
    "Playa": (-72.911, -36.478, 6.6, None),
    "Ranquil Bajo": (-73.596, -37.526, 5.7, 2.2),
    "Lieu Lieu": (-73.449, -38.097, 2.3, 2.2),
    "Puerto Saavedra": (-73.701, -38.783, 2.5, 2.3),
}


def at_the_dart(folder: Path) -> list[Check]:
    result = tools.simulate(
        GEO / "dem" / "chile" / "etopo10min120W60W60S0S.asc", 4 * 3600, folder / "chile",
        source=SOURCES / "dtopo_usgs100227.tt3",
        gauges=write_gauges(folder / "chile_gauges.csv", {"dart": (-86.392, -17.975)}),
    )  # fmt: skip
    ours = pd.read_csv(result.gauges, index_col=0).dart
    time, level = np.loadtxt(GEO / "observations" / "chile2010" / "32412_notide.txt").T
    figure = Figure(figsize=(13, 5), layout="constrained")
    series, chart = figure.subplots(1, 2)
    series.plot(ours.index, ours, time, level, "k:", *GEOCLAW[::-1], "o")
    series.set(xlim=(9000, 14400), ylim=(-0.15, 0.3), xlabel="s", ylabel="m")
    series.legend(["Ours", "DART 32412", "GeoClaw's crest"])
    draw_map(chart, result.eta, "Eta (m)", 1)
    figure.savefig(folder / "chile.png")
    return [
        Check("crest (m)", ours.max()),
        Check("that against GeoClaw (%)", percent_off(ours.max(), GEOCLAW[0]), most=15),
        Check("its time against GeoClaw (s)", abs(ours.idxmax() - GEOCLAW[1]), most=240),
    ]


def on_the_coast(folder: Path) -> list[Check]:
    """Lorito's slip on ETOPO5; each site takes the transect whose shore is nearest."""
    dem, area = GEO / "dem" / "global" / "etopo5_0_360.tif", folder / "chile_area.gpkg"
    gpd.GeoSeries([shapely.box(-74.5, -39.2, -71, -32.4)], crs=4326).to_file(area)
    lines = tools.transects(dem, folder / "chile_transects.gpkg", spacing=5000, area=area).output
    checks = []
    for method in ("flume", "database"):
        result = tools.runup(
            lines, folder / f"chile_{method}.gpkg", source=SOURCES / "s2010MAULEC02LORI.fsp",
            dem=dem, method=method, ocean_resolution=2000,
        )  # fmt: skip
        layer = gpd.read_file(result.output).dropna(subset="forced_at_m")
        points = [shapely.get_coordinates(line, include_z=True) for line in layer.geometry]
        shores = np.array([line[np.argmax(line[:, 2] >= 0), :2] for line in points])
        for name, (lon, lat, surveyed, papers) in TABLE_6.items():
            row = layer.iloc[np.hypot(*((shores - (lon, lat)) * (0.8, 1)).T).argmin()]
            label = f"{name} by {method} (m; {row.status[:20]}; survey {surveyed}, paper {papers})"
            checks.append(Check(label, row.runup_m + row.uplift_m))
    return checks


def measure(folder: Path) -> list[Check]:
    return at_the_dart(folder) + on_the_coast(folder)
