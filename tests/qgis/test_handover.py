"""The engine gets what QGIS shows, which is not always the whole of a file."""

import json
import zipfile
from pathlib import Path

from processing_calls import run
from qgis import core

CRS = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32631"}}
# 3 km of the beach's shore, and a building beside the rest of it.
SHORE = {"type": "LineString", "coordinates": [[500000, 998000], [500000, 1001000]]}
CORNERS = [[500020, 1001200], [500600, 1001200], [500600, 1001900], [500020, 1001900]]
BUILDING = {"type": "Polygon", "coordinates": [[*CORNERS, CORNERS[0]]]}


def write_features(name, *shapes):
    features = [{"type": "Feature", "properties": {}, "geometry": shape} for shape in shapes]
    Path(name).write_text(
        json.dumps({"type": "FeatureCollection", "crs": CRS, "features": features})
    )
    return Path(name).absolute()


def count_on(source, beach):
    shore = core.QgsVectorLayer(source)
    assert shore.featureCount() == 1
    dem = [str(beach / "dem.tif")]
    return run("transects", DEM=dem, SHORELINE=shore, SPACING=500, OUTPUT="t.gpkg")["COUNT"]


def test_only_the_shown_kind_of_geometry_counts(beach):
    mixed = write_features("mixed.geojson", SHORE, BUILDING)
    assert count_on(f"{mixed}|geometrytype=LineString", beach) == 6


def test_one_file_of_a_zip(beach):
    with zipfile.ZipFile("both.zip", "w") as archive:
        archive.write(write_features("a.geojson", BUILDING), "a.geojson")
        archive.write(write_features("b.geojson", SHORE), "b.geojson")
    assert count_on(f"/vsizip/{Path.cwd()}/both.zip/b.geojson", beach) == 6
