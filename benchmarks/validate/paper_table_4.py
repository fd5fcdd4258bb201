"""Our run-up beside Table 4 of Aniel-Quiroga et al. (2018), on ETOPO5 profiles.

The table gives an offshore point and its depth. Each profile runs from there to the nearest land.
"""

from pathlib import Path

import geopandas as gpd
import numpy as np
import shapely
from checks import Check
from coasts import ETOPO5
from matplotlib.figure import Figure
from pyproj import Geod
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.formats.dem.stack import open_dem

# H (m), T (s), the depth at which they are given (m; None is each point's), and for each point its
# longitude, latitude, depth (m), and the paper's run-up (m) by its 2D model and by its database.
SITES = {
    "Trujillo": (1.5, 400, 3000, [
        (-80.035, -9.07239, 2000, 10.64, 10.54),
        (-80.23769, -9.02625, 2000, 8.9, 8.79),
        (-80.184535, -9.1122838, 2000, 12.8, 11.64),
    ]),
    "Muscat": (2.0, 2300, None, [
        (58.252483, 24.026722, 1400, 6.2, 6.35),
        (58.3063, 24.01996, 1300, 8.7, 8.57),
        (58.446381, 24.025935, 1500, 7.7, 7.87),
    ]),
    "La Libertad": (0.9, 700, 3000, [
        (-89.63894, 12.78405, 3000, 5.28, 6.2),  # printed without its minus sign
        (-89.595559, 12.7768479, 3000, 5.5, 6.13),
        (-89.575252, 12.776232, 3000, 6.3, 7.04),
    ]),
}  # fmt: skip
INLAND = 15e3  # m


def toward_land(lon: float, lat: float) -> shapely.LineString:
    azimuth, distance = (
        axis.ravel() for axis in np.meshgrid(np.arange(360.0), np.arange(1e3, 200e3, 500))
    )
    x, y, _ = Geod(ellps="WGS84").fwd(
        np.full(azimuth.size, lon), np.full(azimuth.size, lat), azimuth, distance
    )
    with open_dem(ETOPO5) as dem:
        nearest = np.argmax(dem.at(x, y) > 0)
    end = Geod(ellps="WGS84").fwd(lon, lat, azimuth[nearest], distance[nearest] + INLAND)
    return shapely.LineString([(lon, lat), end[:2]])


def measure(folder: Path) -> list[Check]:
    rows = [
        (f"{site} {number}", height, crest, depth or point[2], *point[3:], toward_land(*point[:2]))
        for site, (height, crest, depth, points) in SITES.items()
        for number, point in enumerate(points, 1)
    ]
    columns = ["name", "height", "crest_duration", "wave_depth", "model", "paper", "geometry"]
    table = gpd.GeoDataFrame(rows, columns=columns, crs=4326)
    table.to_file(folder / "table_4.gpkg")
    checks = []
    for method in ("flume", "database"):
        result = tools.runup(
            folder / "table_4.gpkg", folder / "runup.gpkg", dem=ETOPO5, method=method
        )
        found = gpd.read_file(result.output)
        table[method] = found.runup_m
        checks += [
            Check(
                f"{row.name}, {method} (m; the paper {row.model} and {row.paper}; {row.status})",
                row.runup_m,
            )
            for row in found.itertuples()
        ]
    figure = Figure(figsize=(9, 4), layout="constrained")
    table.plot.bar(
        "name", ["model", "paper", "flume", "database"], ax=figure.add_subplot(ylabel="run-up (m)")
    )
    figure.savefig(folder / "paper_table_4.png")
    agreeing = int(((table.flume / table.model - 1).abs() < 0.35).sum())
    return [*checks, Check("of 9, where the flume is within 35 % of the model", agreeing, least=6)]
