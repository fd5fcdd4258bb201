"""Other people's scenario rasters and friction, which have no options to fix them."""

import gzip
import zipfile
from pathlib import Path

import numpy as np
import pytest
import rasterio
from made_up import EAST, NORTH, UTM, beach, read_grid, warned, write_grid, write_text
from made_up_grids import write_bands, write_netcdf
from made_up_hazard import bands_of
from pyproj import CRS, Transformer
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.formats.friction import read_friction
from tsunami_toolbox.engine.tools import InputError
from tsunami_toolbox.solvers.grid_spec import GridSpec

GRID = GridSpec(EAST, NORTH, 10, 10, 8, 8, CRS(UTM))
LEVELS = [0.5, 1.5, 2.5, 3.5]
TO_DEGREES = Transformer.from_crs(UTM, 4326, always_xy=True)


def quarters(x, y):
    """1, 2, 3 or 4, by the quarter of the grid."""
    return 1.0 + (x > EAST + 40) + 2 * (y < NORTH - 40)


VALUES = quarters(*np.meshgrid(GRID.x, GRID.y))


def curves_with(raster, quantity="zeta"):
    """The values that the curves show for `raster`, beside a dry scenario on the DEM's grid."""
    dry = write_grid("dry.tif", VALUES * 0)
    rasters = f"{raster},dry.tif" if quantity == "zeta" else f"dry.tif,{raster}"
    rows = f"event,rate,raster,speed_raster\na,0.01,{rasters}\nb,0.01,dry.tif,dry.tif\n"
    catalog = write_text("catalog.csv", rows)
    result = tools.hazard_curves(catalog, dry, "curves.tif", quantity=quantity, level=LEVELS)
    bands = bands_of(result.output)[1][[result.levels.index(level) for level in LEVELS]]
    return (bands > 0).sum(axis=0), result


def in_degrees(scale=1.0, turn=0, as_netcdf=False):
    """Cells of about 15 m, with edges on those of the quarters."""
    middle = TO_DEGREES.transform(EAST + 40, NORTH - 40)
    steps = 1.4e-4 * (np.arange(-5, 5) + 0.5)
    lon, lat = middle[0] + steps, middle[1] - steps
    values = scale * quarters(*TO_DEGREES.transform(*np.meshgrid(lon, lat), direction="INVERSE"))
    if as_netcdf:
        units = ("degrees_east", "degrees_north")
        return write_netcdf("a.nc", lon + turn, lat, {"v": values}, axis_units=units)
    west, north = lon[0] - 7e-5 + turn, lat[0] + 7e-5
    return write_grid("a.tif", values, west, north, 1.4e-4, crs="EPSG:4326")


OTHER_GRIDS = {
    "coarser": lambda: write_grid("a.tif", [[1, 2], [3, 4]], dx=40),
    "not square": lambda: write_grid("a.tif", VALUES[::4], dx=10, dy=40),
    "shifted": lambda: write_grid(
        "a.tif", np.kron([[1, 2], [3, 4]], np.ones((3, 3))), EAST - 23, NORTH + 23, 21
    ),
    "another CRS": in_degrees,
    "another longitude convention": lambda: in_degrees(turn=360),
    "netCDF in degrees": lambda: in_degrees(as_netcdf=True),
}


@pytest.mark.parametrize("form", OTHER_GRIDS)
def test_a_scenario_on_another_grid_is_aligned_with_a_warning(form):
    values, result = curves_with(OTHER_GRIDS[form]())
    assert np.array_equal(values, VALUES) and warned(result, "aligned")


def netcdf(grids, **attributes):
    return write_netcdf("a.nc", GRID.x, GRID.y, grids, UTM, **attributes)


def packed(scale):
    with rasterio.open(write_grid("a.tif", VALUES * 100, dtype="int16"), "r+") as file:
        file.scales = [scale]
    return "a.tif"


def gzipped():
    Path("a.tif.gz").write_bytes(gzip.compress(write_grid("a.tif", VALUES).read_bytes()))
    return "a.tif.gz"


def zipped():
    with zipfile.ZipFile("a.zip", "w") as archive:
        archive.write(write_grid("a.tif", VALUES))
    return "a.zip"


def listed():
    columns = [*np.meshgrid(GRID.x, GRID.y), VALUES, -VALUES]
    np.savetxt("a.xyz", np.reshape(columns, (4, -1)).T, "%.2f", header="x y hmax elevation")
    return "a.xyz"


SAME = {
    "points with their ground": ("zeta", listed),
    "gzipped": ("zeta", gzipped),
    "scaled integers": ("zeta", lambda: packed(0.01)),
    "feet": ("zeta", lambda: write_bands("a.tif", {"": VALUES / 0.3048}, unit="Feet")),
    "feet by the CRS": ("zeta", lambda: write_grid("a.tif", VALUES / 0.3048, crs=UTM + "+8228")),
    "zeta beside the ground": ("zeta", lambda: netcdf({"elevation": VALUES * 0, "zeta": VALUES})),
    "a chosen variable": ("zeta", lambda: f"{netcdf({'z': -VALUES, 'h': VALUES})}|layername=h"),
    "a named band": ("speed", lambda: write_bands("a.tif", {"zeta": VALUES * 0, "speed": VALUES})),
    "cm s-1": ("speed", lambda: netcdf({"v": VALUES * 100}, units="cm s-1")),
    "ft s-1": ("speed", lambda: netcdf({"v": VALUES / 0.3048}, units="ft s-1")),
    "the DEM's vertical CRS": ("speed", lambda: write_grid("a.tif", VALUES, crs=UTM + "+5703")),
}


@pytest.mark.parametrize("form", SAME)
def test_a_scenario_in_any_form_gives_the_same_curves(form):
    quantity, make = SAME[form]
    values, result = curves_with(make(), quantity)
    assert np.array_equal(values, VALUES) and not warned(result, "unit")


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: netcdf({"elevation": VALUES, "hmax": VALUES}), "elevation, hmax"),
        (lambda: netcdf({"bed": VALUES, "zeta": np.stack([VALUES] * 3)}), "3 steps of time"),
        (lambda: write_bands("a.tif", {"60 s": VALUES, "120 s": VALUES}), "bands 60 s, 120 s"),
        (lambda: netcdf({"v": VALUES}, units="m s-1"), "holds no flood depth"),
        (lambda: write_grid("a.tif", VALUES, crs="EPSG:4326"), "not degrees"),
        (lambda: write_grid("a.tif", VALUES, crs='LOCAL_CS["tank",UNIT["metre",1]]'), "converted"),
    ],
)
def test_a_scenario_that_may_hold_something_else_is_refused(make, words):
    with pytest.raises(InputError, match=words):
        curves_with(make())


def test_a_unit_that_is_unknown_or_only_hinted_at_is_pointed_out():
    assert warned(curves_with(netcdf({"v": VALUES}, units="shaku"))[1], "'shaku'")
    feet = write_grid("feet.tif", VALUES, 6.5e6, 2.2e6, crs="EPSG:2226")
    catalog = write_text("catalog.csv", "event,rate,raster\na,0.01,feet.tif\n")
    assert warned(tools.hazard_curves(catalog, feet, "c.tif", dem_unit="ft"), "CRS in feet")


def test_scenarios_on_another_variable_of_the_same_file_are_not_taken_from_the_cache():
    east, north = np.arange(-2980, 1000, 40.0), np.arange(-980, 1000, 40.0)
    ground = beach(*np.meshgrid(east, north))
    steeper = np.where(ground > 0, 3 * ground, ground)
    write_netcdf("dem.nc", EAST + east, NORTH + north, {"old": ground, "new": steeper}, UTM)
    waves = write_text("waves.csv", "event,rate,height,crest_duration\na,0.01,0.5,300\n")
    flooded = []
    for name in ("old", "new"):
        dem = f"dem.nc|layername={name}"
        catalog = tools.scenarios(waves, dem, "out", spacing=500, workers=1).catalog
        curves = tools.hazard_curves(catalog, dem, "curves.tif", level=[0.0])
        flooded.append((bands_of(curves.output)[1][0][ground > 0] > 0).sum())
        assert not warned(tools.hazard_report(curves.output, "report.html"), "does not exist")
    assert flooded[0] > flooded[1] > 0


FRICTION = {
    "scaled integers": lambda: packed(0.0001),
    "another CRS": lambda: in_degrees(0.01),
    "netCDF in degrees": lambda: in_degrees(0.01, as_netcdf=True),
    "no CRS": lambda: write_grid("a.tif", VALUES / 100, crs=None),
    "a vertical CRS": lambda: write_grid("a.tif", VALUES / 100, crs=UTM + "+6360"),
    "beside the ground": lambda: netcdf({"z": VALUES / 10, "Manning": VALUES / 100}),
}


@pytest.mark.parametrize("form", FRICTION)
def test_friction_in_any_form_is_the_same(form):
    assert read_friction(Path(FRICTION[form]()), GRID, 0.5) == pytest.approx(VALUES / 100)


DISPLACEMENTS = {
    "gzipped": gzipped,
    "zipped": zipped,
    "a chosen variable": lambda: f"{netcdf({'dx': -VALUES, 'dz': VALUES})}|layername=dz",
    "a chosen band": lambda: f"{write_bands('a.tif', {'dx': -VALUES, 'dz': VALUES})}|layername=2",
}


@pytest.mark.parametrize("form", DISPLACEMENTS)
def test_a_displacement_and_a_grid_to_match_may_have_any_form(form):
    grid = DISPLACEMENTS[form]()
    assert read_grid(tools.deformation(grid, "out.tif", like=grid).output) == pytest.approx(VALUES)


@pytest.mark.parametrize("is_dem", [False, True])
def test_a_grid_to_match_needs_no_band_named(is_dem):
    grids = {"elevation" if is_dem else "low": VALUES, "high": VALUES}
    like = netcdf(grids) if is_dem else write_bands("curves.tif", grids)
    result = tools.deformation(write_grid("a.tif", VALUES), "out.tif", like=like)
    assert read_grid(result.output) == pytest.approx(VALUES)
