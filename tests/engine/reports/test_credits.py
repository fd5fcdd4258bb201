"""The credit lines of downloaded data reach all that is made from them, and nothing else."""

import json
from pathlib import Path

import numpy as np
import pyogrio
import rasterio
import shapely
from made_up import beach, write_dem, write_shapes, write_text
from tsunami_toolbox.engine import tools
from tsunami_toolbox.solvers.quantities import NOT_REACHED

AREA = {"x": (-1200, 1200), "y": (-600, 600), "cell": 40.0}
SURVEY, COVER = "© The <Survey> Office", "© The Land Office"


def downloaded(name, values, credit):
    with rasterio.open(write_dem(name, values, **AREA), "r+") as file:
        file.update_tags(TSUNAMI_TOOLBOX=json.dumps({"format_version": 1, "credit": credit}))
    return name


def credits_of(path):
    with rasterio.open(path) as file:
        return json.loads(file.tags()["TSUNAMI_TOOLBOX"]).get("credits")


def test_a_map_and_a_report_credit_their_inputs():
    dem = downloaded("dem.tif", beach, SURVEY)
    cover = downloaded("cover.tif", lambda x, y: np.full(x.shape, 30.0), COVER)
    write_dem("flood.tif", lambda x, y: np.maximum(3 - beach(x, y).clip(0), 0), **AREA)
    catalog = write_text("catalog.csv", "event,return_period,raster\na,100,flood.tif")
    tools.hazard_curves(catalog, dem, "curves.tif", level=[0, 1])
    tools.hazard_map("curves.tif", "depth.tif", return_period=500, quantity="depth")
    tools.walk_time(dem, "depth.tif", "walk.tif", cover=cover, scheme="worldcover")
    assert (credits_of("depth.tif"), credits_of("walk.tif")) == ([SURVEY], [SURVEY, COVER])
    tools.hazard_report("curves.tif", "report.html", impact=["walk.tif"])
    assert f"© The &lt;Survey&gt; Office; {COVER}." in Path("report.html").read_text("utf-8")


def test_the_roughness_keeps_the_credit_of_its_land_cover_in_a_flood():
    dem = write_dem("dem.tif", beach, **AREA)
    cover = downloaded("cover.tif", lambda x, y: np.full(x.shape, 30.0), COVER)
    tools.roughness(cover, "worldcover", "n.tif")
    wave = {
        "boundary_series": write_text("wave.csv", "time,level\n0,0\n30,1\n60,0"),
        "boundary_side": "west",
    }
    assert credits_of(tools.simulate(dem, 60, "rough", manning_raster="n.tif", **wave).zeta) == [
        COVER
    ]
    assert credits_of(tools.simulate(dem, 60, "plain", **wave).zeta) is None


def test_routes_credit_their_roads():
    dem = write_dem("dem.tif", beach, **AREA)
    times = write_dem("times.tif", lambda x, y: np.where(x < 400, 3000.0, NOT_REACHED), **AREA)
    road = pyogrio.read_dataframe(write_shapes("r.gpkg", [shapely.LineString([(50, 0), (900, 0)])]))
    record = json.dumps({"format_version": 1, "credit": SURVEY})
    pyogrio.write_dataframe(road, "roads.gpkg", layer_metadata={"TSUNAMI_TOOLBOX": record})
    people = write_shapes("people.gpkg", [shapely.Point(60, 0)], people=[5])
    made = tools.evacuate(
        roads="roads.gpkg", people=people, flood_time=times, output="out.gpkg", dem=dem,
        dry_roads_safe=True,
    )  # fmt: skip
    written = pyogrio.read_info(made.output)["layer_metadata"]["TSUNAMI_TOOLBOX"]
    assert json.loads(written)["credits"] == [SURVEY]
