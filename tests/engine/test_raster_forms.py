"""Rasters as agencies and other programs write them: the same ground, or a message that helps."""

import gzip
import zipfile
from pathlib import Path

import geopandas as gpd
import netCDF4
import numpy as np
import pytest
import rasterio
import rasterio.shutil
from made_up import EAST, NORTH, UTM, beach, warned, write_dem, write_grid, write_text
from made_up_grids import write_bands, write_netcdf
from pyproj import CRS
from rasterio.enums import ColorInterp
from rasterio.transform import Affine
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.feedback import overheard
from tsunami_toolbox.engine.formats.dem import open_dem
from tsunami_toolbox.engine.tools import InputError

X, Y = EAST + 5 + 10 * np.arange(60), NORTH - 5 - 10 * np.arange(50)
GROUND = 3.0 * np.arange(60) - np.arange(50)[:, None] - 100
# The first rows are void, as in any DEM that has been reprojected.
VOID = np.broadcast_to(np.arange(50)[:, None] < 40, GROUND.shape)
US_FOOT = 1200 / 3937


def read(path, **options):
    """The ground at the cells' centres, and the warnings."""
    with overheard() as warnings, open_dem([Path(path)], **options) as dem:
        return dem.at(*(axis.ravel() for axis in np.meshgrid(X, Y))).reshape(50, 60), warnings


def converted(name, driver, values=GROUND, **options):
    rasterio.shutil.copy(write_grid("source.tif", values, **options), name, driver=driver)
    Path("source.tif").unlink()
    return name


def zipped(*members, folder=""):
    with zipfile.ZipFile("dem.zip", "w") as archive:
        archive.writestr("terms of use.pdf", "%PDF")
        for member in members:
            archive.write(member, f"{folder}{member}")
    return "dem.zip"


def gzipped():
    Path("dem.tif.gz").write_bytes(gzip.compress(write_grid("dem.tif", GROUND).read_bytes()))
    return "dem.tif.gz"


def points():
    with rasterio.open(write_grid("dem.tif", GROUND), "r+") as file:
        file.update_tags(AREA_OR_POINT="Point")
    return "dem.tif"


def old_projection_file(heights="NO", scale=1.0):
    converted("dem.asc", "AAIGrid", GROUND / scale)
    write_text(
        "dem.prj",
        f"Projection UTM\nZone 31\nDatum WGS84\nZunits {heights}\nUnits METERS\nSpheroid WGS84\n"
        "Xshift 0.0\nYshift 0.0\nParameters\n",
    )
    return "dem.asc"


def mosaic_in_feet():
    """As gdalbuildvrt writes it, without its tiles' unit."""
    write_bands("tile.tif", {"": GROUND / 0.3048}, unit="ft")
    rasterio.shutil.copy("tile.tif", "dem.vrt", driver="VRT")
    text = Path("dem.vrt").read_text()
    assert "<UnitType>ft</UnitType>" in text
    return write_text("dem.vrt", text.replace("<UnitType>ft</UnitType>", ""))


def tagged_depths():
    with rasterio.open(write_grid("dem.tif", -GROUND), "r+") as file:
        file.update_tags(1, positive="down")
    return "dem.tif"


def two_tables():
    for table, values in (("rough", GROUND * 0), ("ground", GROUND)):
        source = write_grid("source.tif", values)
        rasterio.shutil.copy(
            source, "dem.gpkg", driver="GPKG", raster_table=table, append_subdataset="YES"
        )
    return "dem.gpkg"


def netcdf(grids=None, **options):
    return write_netcdf("dem.nc", X, Y, grids or {"z": GROUND}, **{"crs": UTM, **options})


def named(name):
    Path(name).parent.mkdir(exist_ok=True)
    return write_grid(Path(name).absolute(), GROUND).relative_to(Path.cwd())


FORMS = {
    "COG": lambda: converted("dem.tif", "COG"),
    "Erdas": lambda: converted("dem.img", "HFA"),
    "BIL": lambda: converted("dem.bil", "EHdr", dtype="int16"),
    "ENVI": lambda: converted("dem.dat", "ENVI"),
    "SAGA": lambda: converted("dem.sdat", "SAGA"),
    "Surfer text": lambda: converted("dem.grd", "GSAG"),
    "Surfer 6": lambda: converted("dem.grd", "GSBG"),
    "Surfer 7": lambda: converted("dem.grd", "GS7BG"),
    "ZMap": lambda: converted("dem.dat", "ZMap"),
    "GeoPackage": lambda: converted("dem.gpkg", "GPKG"),
    "GDAL's netCDF": lambda: converted("dem.nc", "netCDF"),
    "float64": lambda: write_grid("dem.tif", GROUND, dtype="float64", nodata=-1.7e308),
    "pixel is point": points,
    "zipped": lambda: zipped(write_grid("dem.tif", GROUND), folder="download/"),
    "gzipped": gzipped,
    "ArcInfo's .prj": old_projection_file,
    "ArcInfo's .prj in feet": lambda: old_projection_file("FEET", 0.3048),
    "feet by the CRS": lambda: write_grid("dem.tif", GROUND / US_FOOT, crs=UTM + "+6360"),
    "depths by the CRS": lambda: write_grid("dem.tif", -GROUND, crs=UTM + "+5715"),
    "elevation on a chart datum": lambda: write_bands(
        "dem.tif", {"Elevation": GROUND, "Uncertainty": GROUND * 0}, crs=UTM + "+5866"
    ),
    "depths by a tag": tagged_depths,
    "a mosaic of tiles in feet": mosaic_in_feet,
    "a named band": lambda: write_bands("dem.tif", {"count": GROUND * 0, "elevation": GROUND}),
    "a chosen band": lambda: f"{write_bands('dem.tif', {'a': -GROUND, 'b': GROUND})}|layername=2",
    "a chosen table": lambda: two_tables() + "|layername=ground",
    "a chosen variable": lambda: f"{netcdf({'z': -GROUND, 'New': GROUND})}|layername=New",
    "a chosen member": lambda: (
        zipped(write_grid("a.tif", -GROUND), write_grid("b.tif", GROUND)) + "|layername=b.tif"
    ),
    "heights beside their sources": lambda: netcdf({"tid": GROUND * 0, "elevation": GROUND}),
    "GMT's unit in the title": lambda: netcdf({"z": GROUND / 1000}, long_name="relief [km]"),
    "UDUNITS feet": lambda: netcdf({"z": GROUND / US_FOOT}, units="US_survey_foot"),
    "metres below sea level": lambda: netcdf({"z": -GROUND}, units="metres below sea level"),
    "axes in km": lambda: write_netcdf(
        "dem.nc", X / 1000, Y / 1000, {"z": GROUND}, axis_units=("km", "km")
    ),
    "spaces and other scripts": lambda: named("мои карты/津波 dem.tif"),
    "punctuation": lambda: named("100% done!/dem #2; a&b.tif"),
}  # fmt: skip
WITHOUT_CRS = ("Surfer text", "Surfer 6", "Surfer 7", "ZMap", "axes in km")


@pytest.mark.parametrize("form", FORMS)
def test_every_format_gives_the_same_ground(form):
    ground, _ = read(FORMS[form](), crs=[UTM] if form in WITHOUT_CRS else None)
    assert ground == pytest.approx(GROUND, abs=1e-3)


def masked(nodata=None):
    values = np.where(VOID, 0, GROUND)
    if nodata:
        values[:20] = nodata
    with rasterio.open(write_grid("dem.tif", values, nodata=nodata), "r+") as file:
        file.write_mask(~VOID | (values == nodata))
    return "dem.tif"


def with_alpha():
    """As gdalwarp -dstalpha writes it."""
    write_bands("dem.tif", {"a": np.where(VOID, 0, GROUND), "b": np.where(VOID, 0, 255)})
    with rasterio.open("dem.tif", "r+") as file:
        file.colorinterp = [ColorInterp.gray, ColorInterp.alpha]
    return "dem.tif"


def integers():
    return converted("dem.bil", "EHdr", np.where(VOID, -9999, GROUND), dtype="int16", nodata=-9999)


def arcgis_floats():
    np.where(VOID, np.finfo("float32").min, GROUND).astype("<f4").tofile("dem.flt")
    write_text("dem.prj", CRS(UTM).to_wkt("WKT1_ESRI"))
    write_text(
        "dem.hdr",
        f"ncols 60\nnrows 50\nxllcorner {EAST}\nyllcorner {NORTH - 500}\ncellsize 10\n"
        "NODATA_value -3.4028234663852886e+38\nbyteorder LSBFIRST\n",
    )
    return "dem.flt"


def decimetres(mark, **options):
    values = np.where(VOID, mark, GROUND * 10)
    with rasterio.open(write_grid("dem.tif", values, dtype="int16", **options), "r+") as file:
        file.scales = [0.1]
    return "dem.tif"


def mosaic_with_a_gap():
    """As gdalbuildvrt writes it for tiles without nodata."""
    rasterio.shutil.copy(write_grid("tile.tif", GROUND), "dem.vrt", driver="VRT")
    text, whole = Path("dem.vrt").read_text(), 'yOff="0" xSize="60" ySize="50"'
    return write_text("dem.vrt", text.replace(whole, 'yOff="40" xSize="60" ySize="10"'))


VOIDS = {
    "a gap between tiles": mosaic_with_a_gap,
    "NaN": lambda: write_grid("dem.tif", np.where(VOID, np.nan, GROUND), nodata=np.nan),
    "undeclared -3.4e38": lambda: write_grid("dem.tif", np.where(VOID, -3.4e38, GROUND)),
    "a mask": masked,
    "a mask and nodata": lambda: masked(-999),
    "an alpha band": with_alpha,
    "BIL of integers": integers,
    "ArcGIS's floats": arcgis_floats,
    "scaled": lambda: decimetres(-32768, nodata=-32768),
    "scaled and undeclared": lambda: decimetres(-32768),
    "scaled and undeclared -9999": lambda: decimetres(-9999),
    "packed netCDF": lambda: netcdf(
        {"z": np.where(VOID, -32768, GROUND * 10).astype("int16")}, scale_factor=0.1
    ),
    "netCDF's missing_value": lambda: netcdf(
        {"z": np.where(VOID, -999, GROUND)}, missing_value=-999.0
    ),
}


@pytest.mark.parametrize("form", VOIDS)
def test_a_void_is_never_ground(form):
    ground, warnings = read(VOIDS[form]())
    assert ground == pytest.approx(np.where(VOID, np.nan, GROUND), abs=1e-3, nan_ok=True)
    is_undeclared = "undeclared" in form or "packed" in form
    assert any("does not declare" in warning for warning in warnings) == is_undeclared


@pytest.mark.parametrize("crs", [UTM, None])
def test_a_rotated_grid_lies_where_its_transform_says(crs):
    to_map = Affine.translation(EAST - 700, NORTH + 300) @ Affine.rotation(30) @ Affine.scale(8, -8)
    x, y = to_map @ np.meshgrid(np.arange(200) + 0.5, np.arange(200) + 0.5)
    plane = 0.3 * (x - X[0]) + 0.1 * (y - Y[0]) - 100
    with rasterio.open(write_grid("dem.tif", plane, crs=crs), "r+") as file:
        file.transform = to_map
    assert read("dem.tif", crs=[UTM])[0] == pytest.approx(GROUND, abs=0.05)


def test_a_unit_in_the_crs_outlives_a_new_crs():
    netcdf({"z": GROUND / US_FOOT}, crs="EPSG:26910+6360")
    assert read("dem.nc", crs=[UTM])[0] == pytest.approx(GROUND, abs=1e-3)


def test_a_variable_called_depth_is_not_taken_for_heights_in_silence():
    netcdf({"depth": -GROUND})
    assert any("--dem-positive down" in warning for warning in read("dem.nc")[1])
    ground, warnings = read("dem.nc", positive=["down"])
    assert ground == pytest.approx(GROUND, abs=1e-3) and not warnings


def test_longitudes_in_single_precision_do_not_make_a_fine_grid_uneven():
    step = 1 / 9 / 3600
    lon, lat = 235.8 + step * np.arange(60), 18.2 - step * np.arange(50)
    with netCDF4.Dataset("dem.nc", "w") as file:
        for name, axis in (("lat", lat), ("lon", lon)):
            file.createDimension(name, axis.size)
            file.createVariable(name, "f4", name)[:] = axis
        file.createVariable("z", "f4", ("lat", "lon"))[:] = GROUND
    with open_dem([Path("dem.nc")]) as dem:
        assert dem.base.x == pytest.approx(lon - 360, abs=0.15 * step)


def test_an_srtm_tile_is_placed_by_its_name():
    heights = np.add.outer(np.arange(1201), 2 * np.arange(1201)) - 2
    heights.astype(">i2").tofile("S22E055.hgt")
    with open_dem([Path("S22E055.hgt")]) as dem:
        assert dem.at(np.array([55.0, 55.5]), np.array([-21.0, -21.25])) == pytest.approx(
            [-2, 1498], abs=0.01
        )


def test_a_usgs_dem_is_not_taken_for_a_table():
    converted("dem.dem", "USGSDEM", dtype="int16", west=EAST - 5, north=NORTH + 5)
    with open_dem([Path("dem.dem")]) as dem:
        assert dem.at(X[:3] - 5, Y[:3] + 5) == pytest.approx(GROUND.diagonal()[:3])


@pytest.mark.parametrize("in_pixels", [0, 1])
def test_gmts_old_layout_in_either_registration(in_pixels):
    margin = np.array([-5, 5]) * in_pixels
    pairs = {"x_range": X[[0, -1]] + margin, "y_range": Y[[-1, 0]] + margin, "spacing": [10, 10]}
    with netCDF4.Dataset("dem.grd", "w", format="NETCDF3_CLASSIC") as file:
        file.createDimension("side", 2)
        file.createDimension("xysize", GROUND.size)
        for name, pair in pairs.items():
            file.createVariable(name, "f8", "side")[:] = pair
        file.createVariable("dimension", "i4", "side")[:] = [60, 50]
        file.createVariable("z", "f4", "xysize")[:] = GROUND.ravel()
        file["z"].node_offset = in_pixels
    assert read("dem.grd", crs=[UTM])[0] == pytest.approx(GROUND, abs=1e-3)


def gebco(name, west):
    """A tile of half a degree, with GEBCO's attributes; the shore is at 180.05 degrees."""
    lon, lat = west + (np.arange(120) + 0.5) / 240, -17 + (np.arange(120) + 0.5) / 240
    heights = np.tile(np.round((lon % 360 - 180.05) * 2400), (120, 1)).astype("int16")
    units = ("degrees_east", "degrees_north")
    write_netcdf(name, lon, lat, {"elevation": heights}, axis_units=units, grid_mapping="crs")
    with netCDF4.Dataset(name, "a") as file:
        file.createVariable("crs", "S1").setncatts(
            {"grid_mapping_name": "latitude_longitude", "epsg_code": "EPSG:4326"}
            | {"inverse_flattening": 298.257223563, "semi_major_axis": 6378137.0}
        )
    return name


@pytest.mark.parametrize("wests", [(179.5, -180), (-180, 179.5)])
def test_gebco_tiles_join_across_180_degrees_and_outputs_are_on_wgs_84(wests):
    tiles = [gebco(f"{west}.nc", west) for west in wests]
    result = tools.transects(tiles, "t.gpkg", spacing=10000, max_depth=1000)
    layer = gpd.read_file(result.output)
    assert not result.warnings and layer.crs.to_epsg() == 4326
    assert result.ok == result.count >= 5
    degree = 106_630  # m of longitude at 16.75 S
    assert list(layer.length_m) == pytest.approx([1050 / 2400 * degree] * len(layer), rel=0.005)


@pytest.mark.parametrize(("west", "drawn"), [(235.5, -124.5), (370.0, 10.0), (-190.0, 170.0)])
def test_maps_are_written_where_qgis_draws_them(west, drawn):
    ground = np.tile(np.arange(-99.5, 20), (30, 1))
    dem = write_grid("dem.tif", ground, west, 41, 0.0005, crs="EPSG:4326")
    lines = gpd.read_file(tools.transects(dem, "t.gpkg", spacing=400).output)
    lines.assign(runup_m=5.0).to_file("r.gpkg")
    flood = tools.inundation("r.gpkg", dem, "e.gpkg", "z.tif")
    catalog = write_text("catalog.csv", "event,rate,raster\na,0.01,dem.tif\n")
    for raster in (flood.output, tools.hazard_curves(catalog, dem, "c.tif", level=[1]).output):
        with rasterio.open(raster) as file:
            assert file.bounds.left == pytest.approx(drawn)
    envelope = gpd.read_file(flood.envelope).total_bounds[::2]
    assert envelope == pytest.approx([drawn + 0.05, drawn + 0.0525], abs=0.0002)


def cut_short(path):
    Path(path).write_bytes(Path(path).read_bytes()[: -GROUND.size])
    return path


def mosaic_without_its_tile():
    converted("dem.vrt", "VRT")
    return "dem.vrt"


def mosaic_of_two_units():
    mosaic = mosaic_in_feet()
    write_bands("other.tif", {"": GROUND}, unit="m")
    text = mosaic.read_text()
    source = text[text.index("<SimpleSource") : text.index("</VRTRasterBand>")]
    return write_text(mosaic, text.replace(source, source + source.replace("tile.", "other.")))


def picture():
    return write_bands("map.tif", dict.fromkeys("rgb", GROUND % 200), dtype="uint8")


REFUSED = {
    "bands": (lambda: write_bands("dem.tif", {"a": GROUND, "b": GROUND}), r"dem.tif\|layername=a"),
    "variables": (lambda: netcdf({"z": GROUND, "topo": -GROUND}), r"z, topo.*layername=z"),
    "times": (lambda: netcdf({"z": np.stack([GROUND, -GROUND])}), "2 steps of time"),
    "tables": (two_tables, "(?i)rough, ground.*layername"),
    "members": (
        lambda: zipped(write_grid("a.tif", GROUND), write_grid("b.tif", GROUND)),
        "a.tif, b.tif.*layername",
    ),
    "no such variable": (lambda: f"{netcdf()}|layername=h", "no 'h'.*layername=z"),
    "zipped netCDF": (lambda: zipped(netcdf()), "unzip"),
    "half a GeoTIFF": (lambda: cut_short(write_grid("dem.tif", GROUND)), "cut short"),
    "half a netCDF": (lambda: cut_short(netcdf(format="NETCDF3_CLASSIC")), "cut short"),
    "half a BIL": (lambda: cut_short(converted("dem.bil", "EHdr")), "cut short"),
    "half an ENVI": (lambda: cut_short(converted("dem.dat", "ENVI")), "cut short"),
    "a missing tile": (mosaic_without_its_tile, "source.tif"),
    "tiles in feet and metres": (mosaic_of_two_units, "different units"),
    "a picture": (picture, "colour picture"),
}


@pytest.mark.parametrize("form", REFUSED)
def test_an_ambiguous_or_broken_raster_is_refused_with_its_cause(form):
    make, words = REFUSED[form]
    with pytest.raises(InputError, match=words):
        read(make())


def test_a_dem_on_a_plane_cannot_be_joined_to_one_on_the_earth(beach_dem):
    bare = write_dem("bare.tif", beach, cell=100, crs=None)
    with pytest.raises(InputError, match=r"bare\.tif.*--dem-crs"):
        tools.transects([beach_dem, bare], "t.gpkg", spacing=500, dem_crs=[UTM, "local"])


def test_degrees_are_not_guessed_in_silence():
    lon, lat = 10 + np.arange(60) / 100, 40 - np.arange(50) / 100
    units = ("degrees_east", "degrees_north")
    by_axes = write_netcdf("a.nc", lon * 3, lat, {"z": GROUND / 1000}, axis_units=units)
    by_extent = write_grid("e.tif", GROUND, 10, 40, 0.01, crs=None)
    for dem in (by_axes, by_extent):
        assert warned(tools.transects(dem, "t.gpkg", spacing=20000), "longitude and latitude")
    with pytest.raises(InputError, match="--dem-crs"):
        tools.transects(write_grid("tank.tif", GROUND / 1000, 0, 5, 0.1, crs=None), "t.gpkg")


def listed(header, *columns):
    rows = np.column_stack([each.ravel() for each in columns])
    np.savetxt("points.txt", rows, "%.5f", "," if "," in header else " ", header=header)
    return "points.txt"


EASTS, NORTHS = np.meshgrid(X, Y)
LISTS = {
    "x,y,elevation (ft)": (EASTS, NORTHS, GROUND / 0.3048),
    "X (m) Y (m) Z (cm)": (EASTS, NORTHS, GROUND * 100),
    "y,x,z_ft": (NORTHS, EASTS, GROUND / 0.3048),
    "id,x,y,z": (EASTS * NORTHS, EASTS, NORTHS, GROUND),
    "VALUE,X,Y": (GROUND, EASTS, NORTHS),
    "easting northing error z": (EASTS, NORTHS, GROUND / 10, GROUND),
}


@pytest.mark.parametrize("header", LISTS)
def test_the_header_of_a_list_of_points_gives_its_columns_and_its_unit(header):
    assert read(listed(header, *LISTS[header]), crs=[UTM])[0] == pytest.approx(GROUND, abs=1e-3)


def test_a_list_of_depths_is_pointed_out():
    warnings = read(listed("x,y,depth", EASTS, NORTHS, GROUND), crs=[UTM])[1]
    assert any("calls its values 'depth'" in warning for warning in warnings)
