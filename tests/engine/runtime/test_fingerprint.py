"""A DEM's name in the cache changes with its heights, wherever they are kept."""

import zipfile
from pathlib import Path

import numpy as np
import pytest
import rasterio.shutil
from made_up import write_grid, write_text
from tsunami_toolbox.engine.runtime.fingerprint import of_grid


def write_vrt(path, source):
    return write_text(
        path,
        '<VRTDataset rasterXSize="3" rasterYSize="3"><GeoTransform>0,10,0,0,0,-10</GeoTransform>'
        '<VRTRasterBand dataType="Float32" band="1"><SimpleSource>'
        f'<SourceFilename relativeToVRT="1">{source}</SourceFilename>'
        "</SimpleSource></VRTRasterBand></VRTDataset>",
    )


def write_ground(height):
    write_grid("a.tif", np.full((3, 3), height))
    rasterio.shutil.copy("a.tif", "a.nc", driver="netCDF")
    rasterio.shutil.copy("a.tif", "a.ers", driver="ERS")
    with zipfile.ZipFile("a.zip", "w") as archive:
        archive.write("a.tif")


@pytest.mark.parametrize(
    "source", ["inner.vrt", 'NETCDF:"a.nc":Band1', "/vsizip/{}/a.zip/a.tif", ""]
)
def test_heights_in_other_files_count(source):
    write_ground(1)
    write_vrt("inner.vrt", "a.tif")
    dem = write_vrt("dem.vrt", source.format(Path.cwd())) if source else Path("a.ers")
    before = of_grid(dem.absolute())
    assert of_grid(dem.absolute()) == before
    write_ground(2)
    assert of_grid(dem.absolute()) != before


@pytest.mark.parametrize(
    ("entry", "counts"),
    [
        ("<Offset>1</Offset>", True),
        ("<NoDataValue>1</NoDataValue>", True),
        ("<UnitType>ft</UnitType>", True),
        ('<Metadata><MDI key="STATISTICS_MEAN">1</MDI></Metadata>', False),
    ],
)
def test_a_sidecar_counts_if_it_changes_the_heights(entry, counts):
    dem = write_grid("a.tif", np.ones((3, 3)))
    before = of_grid(dem)
    band = f'<PAMRasterBand band="1">{entry}</PAMRasterBand>'
    write_text("a.tif.aux.xml", f"<PAMDataset>{band}</PAMDataset>")
    assert (of_grid(dem) != before) == counts
