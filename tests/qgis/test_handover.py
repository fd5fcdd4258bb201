"""The engine gets what QGIS shows, which is not always the whole of a file."""

import json
import zipfile
from pathlib import Path

from processing_calls import Watcher, run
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


def test_one_variable_of_a_netcdf_file_keeps_its_unit_and_sign(in_engine):
    in_engine(
        "import numpy as np, made_up as m, made_up_grids as g;"
        "x, y = np.arange(-5990, 2000, 20.0), np.arange(-1990, 2000, 20.0);"
        "feet = -m.beach(*np.meshgrid(x, y)) / 0.3048;"
        "g.write_netcdf('dem.nc', x + m.EAST, y + m.NORTH, {'old': -feet, 'new': feet}, m.UTM,"
        " units='ft', positive='down')"
    )
    dem = core.QgsRasterLayer(f'NETCDF:"{Path.cwd()}/dem.nc":new')
    cast = run("transects", DEM=[dem], SPACING=1000, MAX_DEPTH=200, MAX_HEIGHT=30, OUTPUT="t.gpkg")
    lines = core.QgsVectorLayer(cast["OUTPUT"])
    assert {(round(f["azimuth"]), round(f["length_m"], -2)) for f in lines.getFeatures()} == {
        (90, 6500)
    }


def test_nodata_that_only_qgis_knows_gives_a_warning(beach):
    dem = core.QgsRasterLayer(str(beach / "dem.tif"), "survey")
    for ranges in ([], [core.QgsRasterRange(0, 0)]):
        dem.dataProvider().setUserNoDataValue(1, ranges)
        watcher = Watcher()
        run("transects", watcher, DEM=[dem], SPACING=2000, OUTPUT="t.gpkg")
        assert sum("survey" in text and "nodata" in text for text in watcher.warnings) == len(
            ranges
        )
