"""Inputs are known by their content, and a user's own files are never replaced."""

import shutil
from pathlib import Path

import numpy as np
import pytest
import rasterio.shutil
from made_up import beach, warned, write_dem, write_grid, write_shapes, write_text
from made_up_faults import write_fault
from matplotlib.figure import Figure
from shapely import Point
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.feedback import Listener, overheard
from tsunami_toolbox.engine.reports.lettering import save_png
from tsunami_toolbox.engine.runtime.fingerprint import of_grid
from tsunami_toolbox.engine.tools import InputError

WAVES = "event,return_period,height,crest_duration\na,100,1,300\nb,900,1.5,300\n"
VRT = (
    '<VRTDataset rasterXSize="2" rasterYSize="2"><GeoTransform>0,10,0,0,0,-10</GeoTransform>'
    '<VRTRasterBand dataType="Float32" band="1"><SimpleSource><SourceFilename relativeToVRT="1">'
    "NETCDF:dem.nc:Band1</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>"
)


def run(dem, **options):
    return tools.scenarios(write_text("waves.csv", WAVES), dem, "out", spacing=2000, **options)


@pytest.mark.parametrize(
    ("name", "file", "driver"), [("dem.vrt", "dem.nc", "netCDF"), ("dem.zarr", "dem.zarr", "Zarr")]
)
def test_a_grid_is_known_by_all_that_it_is_read_from(name, file, driver):
    write_text("dem.vrt", VRT)
    keys = []
    for height in (1, 1, 2):
        shutil.rmtree("dem.zarr", ignore_errors=True)
        rasterio.shutil.copy(write_grid("source.tif", np.full((2, 2), height)), file, driver=driver)
        keys += [of_grid(Path(name)), of_grid(Path(name))]
    assert keys[0] == keys[1] and keys[2] != keys[4]


def test_a_copy_or_a_statement_that_changes_nothing_keeps_the_cache(beach_dem):
    first = {path.name for path in run(beach_dem).output_dir.glob("zeta/*.tif")}
    shutil.copy(beach_dem, "copy.tif")
    assert run("copy.tif", dem_crs="EPSG:32631", dem_unit="m", dem_offset=0).reused == 2
    assert first < {path.name for path in run(beach_dem, stage=[-1, 0]).output_dir.glob("zeta/*")}
    assert run(beach_dem, dem_offset=0.5).reused == 0


def test_a_dem_that_is_saved_during_a_run_stops_it_and_spoils_no_cache(beach_dem):
    class Editor(Listener):
        def progress(self, fraction, message):
            if 0.1 < fraction < 0.88 and not Path("edited").exists():
                write_dem(beach_dem, lambda x, y: beach(x, y) + 2 * (x > 0))
                Path("edited").touch()

    with tools.listening(Editor()), pytest.raises(InputError, match="saved again"):
        run(beach_dem, workers=1)
    write_dem(beach_dem, beach)
    again = [path.read_bytes() for path in sorted(run(beach_dem).output_dir.glob("zeta/*.tif"))]
    shutil.rmtree("out")
    assert again == [p.read_bytes() for p in sorted(run(beach_dem).output_dir.glob("zeta/*.tif"))]


def test_later_tools_know_the_ground_by_its_heights(beach_dem):
    catalog = run(beach_dem).catalog
    higher = write_dem("higher.tif", lambda x, y: beach(x, y) + 1.2)
    with pytest.raises(InputError, match=r"1\.20 m above"):
        tools.hazard_curves(catalog, higher, "curves.tif")
    curves = tools.hazard_curves(catalog, higher, "curves.tif", dem_offset=-1.2).output
    with pytest.raises(InputError, match=r"--dem-offset -1\.2"):
        tools.hazard_map(curves, "eta.tif", return_period=500, quantity="eta", dem=higher)
    assert tools.hazard_map(curves, "eta.tif", return_period=500, quantity="eta", dem=beach_dem)


def test_transects_from_another_sea_floor(beach_dem):
    lines = tools.transects(beach_dem, "t.gpkg", spacing=2000).output
    deeper = write_dem("deeper.tif", lambda x, y: beach(x, y) * np.where(x < 0, 1.15, 1))
    assert warned(run(deeper, transects=lines), "2 at sea")
    assert not warned(run(beach_dem, transects=lines), "do not match")


@pytest.mark.parametrize("name", ["catalog.csv", "slip.png", "subfaults.gpkg"])
def test_a_users_own_file_is_not_replaced(name):
    def draw(seed):
        fault = write_fault()
        return tools.random_slip(fault, 7.8, 2, ".", seed=seed, subfault_size=20e3, return_period=9)

    own = write_shapes(name, [Point(0, 0)]) if "gpkg" in name else write_text(name, "my own work")
    content = own.read_bytes()
    with pytest.raises(InputError, match=f"did not write.*{name}"):
        draw(1)
    assert own.read_bytes() == content
    Path(name).unlink()
    assert draw(1).max_slip_m != draw(2).max_slip_m


def test_control_characters_in_names_and_titles(beach_dem):
    write_text("waves.csv", WAVES.replace("a,100", "full\vrupture,100"))
    text = f'dem = "{beach_dem}"\ncatalog = "waves.csv"\nspacing = 2000\ntitle = "a\\u0001b"'
    Path("out").mkdir()
    write_text("out/map.pdf", "mine")
    result = tools.study(write_text("study.toml", text), "out")
    assert Path("out/map_saved_1.pdf").read_text() == "mine"
    assert "full rupture" in result.catalog.read_text() and result.project.exists()


def test_letters_that_no_font_has_give_one_warning_and_no_boxes():
    figure = Figure()
    title = figure.suptitle("Порт \U00030edd")  # Cyrillic, and a Chinese letter of 2020
    with overheard() as warnings:
        save_png(figure, Path("picture.png"))
    assert title.get_text() in ("Порт ?", "Порт \U00030edd")
    assert len(warnings) == title.get_text().count("?")
    title.set_text("\U0001d49c")  # which the STIX fonts of Matplotlib have, and its usual one lacks
    save_png(figure, Path("picture.png"))
    assert "?" not in title.get_text() and len(title.get_fontfamily()) > 1
