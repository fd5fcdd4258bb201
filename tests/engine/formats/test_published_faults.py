"""Slip models as agencies and other programs really write them."""

import json
from pathlib import Path

import netCDF4
import numpy as np
import pytest
from made_up import read_grid, write_text
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.feedback import overheard
from tsunami_toolbox.engine.formats.dem.stack import open_dem
from tsunami_toolbox.engine.formats.faults import FaultOptions, read_fault

DEGREE, DIP = 111.195, np.radians(30)  # km; the faults strike north from (0, 0), 5 km deep


def fault_of(text, name="model.txt"):
    with overheard() as warnings:
        fault = read_fault(write_text(name, text), FaultOptions())
    assert not warnings
    return fault


def place(along, down):
    """Longitude, latitude and depth (km) of a point of the plane."""
    return down * np.cos(DIP) / DEGREE, along / DEGREE, 5 + down * np.sin(DIP)


def cells(length, width, along=0.5, down=0.5):
    return [place((i + along) * length, (j + down) * width) for j in range(2) for i in range(3)]


def require_centres(fault, length, width):
    found = np.column_stack([fault.lon, fault.lat, fault.depth / 1000])
    assert found == pytest.approx(np.array(cells(length, width)), abs=2e-3)
    assert (fault.length, fault.width) == (
        pytest.approx(1000 * length, rel=1e-3),
        pytest.approx(1000 * width, rel=1e-3),
    )


@pytest.mark.parametrize(("share", "last"), [(0.1, 0.9), (0.1, 0.1), (0.5, 0.5)])
def test_usgs_rows_are_moved_to_the_centres_and_the_rake_is_wrapped(share, last):
    near, far = (20 * share, 10 * share), (20 * (2 + last), 10 * (1 + last))
    outline = [near, (far[0], near[1]), far, (near[0], far[1]), near]
    lines = [
        "#Fault_segment =   1 nx(Along-strike)=  3 Dx= 20.00km ny(downdip)=   2 Dy= 10.00km",
        "#Boundary of Fault_segment 1. EQ in cell 2,2. Lon: {} Lat: {}".format(*place(30, 15)),
        *("{} {} {}".format(*place(*corner)) for corner in outline),
        "#Lat. Lon. depth slip rake strike dip",
        *(f"{lat} {lon} {z} 100 400 0 30" for lon, lat, z in cells(20, 10, share, share)),
    ]
    fault = fault_of("\n".join(lines))
    require_centres(fault, 20, 10)
    assert fault.rake == pytest.approx(40)


def test_nepal_lies_under_the_ground_and_ucsb_does_not_move(data):
    folder = data / "geo/sources"
    nepal = read_fault(folder / "usgs_param/nepal.param", FaultOptions())
    assert nepal.top.min() == pytest.approx(674, abs=5)
    tohoku = read_fault(folder / "tohoku2011/tohoku_ucsb.txt", FaultOptions())
    assert (tohoku.lon[0], tohoku.lat[0]) == (144.4236, 39.5927)


def test_each_segment_of_an_fsp_has_its_own_cell_size():
    lines = [
        "% Invs : Dx = 10 km Dz = 20 km",
        "% Coordinates are given for center of each subfault",
        "% SEGMENT # 1: STRIKE = 0 deg DIP = 30 deg",
        "% LEN = 60 km WID = 20 km",
        "% LAT LON Z SLIP RAKE",
        *(f"{lat} {lon} {depth} 1 90" for lon, lat, depth in cells(20, 10)),
    ]
    require_centres(fault_of("\n".join(lines)), 20, 10)


def test_mudpy_adds_its_time_windows():
    head = "# No,lon,lat,z(km),strike,dip,rise,dura,ss-slip(m),ds-slip(m),ss_len(m),ds_len(m)"
    rows = [
        f"1\t{lon}\t{lat}\t{depth}\t0\t30\t0\t9\t{slips}\t20000\t10000\t5\t3e10"
        for slips in ("-3\t0", "0\t4")
        for lon, lat, depth in cells(20, 10)
    ]
    fault = fault_of("\n".join([head, *rows]))
    require_centres(fault, 20, 10)
    assert fault.moment == pytest.approx(3e10 * 5 * 1.2e9) and fault.rake == pytest.approx(126.87)


@pytest.mark.parametrize("order", [(0, 1, 2, 3, 0), (2, 1, 0, 3, 2)])
def test_usgs_geojson(order):
    corners = [cells(20, 10, *at) for at in ((0, 0), (1, 0), (1, 1), (0, 1))]
    features = [
        {
            "geometry": {"type": "Polygon", "coordinates": [ring[list(order)].tolist()]},
            "properties": {"slip": 2, "rake": 90, "sf_moment": 1.2e19},
        }
        for ring in np.swapaxes(corners, 0, 1) * [1, 1, 1000]
    ]
    fault = fault_of(json.dumps({"features": features}), "FFM.geojson")
    require_centres(fault, 20, 10)
    assert np.cos(np.radians(fault.strike)) == pytest.approx(1, abs=1e-4)
    assert fault.dip == pytest.approx(30, abs=0.01) and fault.moment == pytest.approx(7.2e19)


def test_the_other_labels_of_comcot():
    values = {
        "Focal Depth (meters)": 25000, "Length of Fault Plane (km)": 200,
        "Width of Fault Plane (meters)": 80000, "Dislocation of Fault Plane (meters)": 5,
        "Strike Angle (theta)": 290, "Dip  Angle (delta)": 12, "Slip/Rake Angle (lamda)": 90,
        "Epicenter Location: Latitude": -9.5, "Epicenter Location: Longitude": 110,
    }  # fmt: skip
    fault = fault_of("\n".join(f" {label} : {value}" for label, value in values.items()))
    assert fault.moment == pytest.approx(3.2e21) and fault.rake == 90


def test_rows_that_are_evenly_spaced_in_mercator():
    lon, lat = np.linspace(138, 148, 101), np.degrees(np.arctan(np.sinh(np.linspace(0.5, 1, 200))))
    with netCDF4.Dataset("uplift.nc", "w") as file:
        for name, axis in (("lon", lon), ("lat", lat)):
            file.createDimension(name, axis.size)
            file.createVariable(name, "f8", name)[:] = axis
        mound = 2 * np.exp(-((lon - 143) ** 2) - (lat[:, None] - 38) ** 2)
        file.createVariable("z", "f4", ("lat", "lon"))[:] = mound
    assert np.nanmax(read_grid(tools.deformation("uplift.nc", "up.tif").output)) > 1.98
    with open_dem([Path("uplift.nc")]) as grid:
        values = grid.at(np.full(3, 143.0), np.array([37.0, 38, 39]))
    assert values == pytest.approx([2 / np.e, 2, 2 / np.e], abs=0.02)


@pytest.mark.parametrize(("extra", "height"), [("-46;-34;{};0.3", None), ("-46;7", -46)])
def test_xyz_with_many_columns(extra, height):
    rows = (f"{x};{y};{extra.format(-40 - x)}" for x in range(3) for y in range(3))
    path = write_text("tile.emo", "\n".join(rows))
    with overheard() as warnings, open_dem([path], crs=["local"]) as dem:
        assert dem.at(np.ones(1), np.ones(1)) == (height or -41)
    assert ("the third" in "".join(warnings)) == bool(height)
