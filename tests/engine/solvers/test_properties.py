"""What must hold for any coast and any catalog, through the tools themselves."""

import functools

import geopandas as gpd
import numpy as np
import pytest
import shapely
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st
from made_up import read_shapes, shore_points, write_dem, write_grid, write_text
from made_up_hazard import bands_of
from pyproj import Transformer
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.tides import tides

in_folder = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])

# The CRS of each kind of map, for a coast at a given place.
MAPS = {
    "degrees": "EPSG:4326",
    "Web Mercator": "EPSG:3857",
    "feet, off the meridian": "+proj=tmerc +lon_0={lon} +x_0=1e6 +ellps=WGS84 +units=us-ft",
    "equal-area": "+proj=cea +lon_0={lon} +ellps=WGS84",
    "polar": "EPSG:3413",
}
REACH, CELLS = 2600.0, 170


def coast(inland, along):
    """A shelf and a beach that both steepen along the shore, so that each place has its run-up."""
    slope = 0.03 * np.exp(along / 2500)
    return np.where(inland > -700, inland * slope, -700 * slope + (inland + 700) / 12)


def runups(kind, lon, lat, azimuth, shift):
    """The place along the shore (m) of each transect near the coast's middle, and its run-up."""
    crs = MAPS[kind].format(lon=lon + 4)
    to_map = Transformer.from_crs(
        f"+proj=aeqd +lon_0={lon} +lat_0={lat} +ellps=WGS84", crs, always_xy=True, force_over=True
    )
    turn = np.exp(1j * np.radians(azimuth - 90))

    def on_coast(x, y):
        east, north = to_map.transform(x, y, direction="INVERSE")
        place = (east + 1j * north) * turn
        return place.real, place.imag

    rim = REACH * np.exp(2j * np.pi * np.arange(16) / 16)
    x, y = to_map.transform(rim.real, rim.imag)
    x = np.unwrap(x, period=360) if kind == "degrees" else x
    dx, dy = np.ptp(x) / CELLS, np.ptp(y) / CELLS
    west, north, steps = x.min() + shift * dx, y.max() + shift * dy, np.arange(CELLS) + 0.5
    ground = coast(*on_coast(*np.meshgrid(west + steps * dx, north - steps * dy)))
    dem = write_grid("dem.tif", ground, west, north, dx, dy, crs)
    cast = tools.transects(dem, "t.gpkg", spacing=600, max_depth=60, max_height=15, dem_unit="m")
    layer = gpd.read_file(cast.output)
    along = on_coast(*shore_points(layer).T)[1]
    layer[np.abs(along) < REACH / 2].to_file("middle.gpkg")
    result = tools.runup("middle.gpkg", "r.gpkg", height=0.5, crest_duration=120, workers=1)
    return along[np.abs(along) < REACH / 2], gpd.read_file(result.output).runup_m.to_numpy()


@functools.cache
def runup_without_a_map():
    """Against the place along the shore, from the formula's own profiles."""
    places, heights = np.linspace(-REACH / 2, REACH / 2, 7), []
    for along in places:
        inland = np.arange(-2000.0, 1000.0)
        ends = np.interp([-60, 15], coast(inland, along), inland)
        rows = "".join(f"{x},{coast(x, along)}\n" for x in (ends[0], -700.0, 0.0, ends[1]))
        profile = write_text("profile.csv", "distance,elevation\n" + rows)
        heights.append(tools.profile_runup(profile=profile, height=0.5, crest_duration=120).runup_m)
    assert max(heights) > 1.15 * min(heights)
    return places, heights


@pytest.mark.parametrize("kind", MAPS)
@settings(in_folder, max_examples=2)
@example(lon=179.995, lat=62.0, azimuth=237.0, shift=0.5)
@given(
    lon=st.floats(-170, 170),
    lat=st.floats(-40, 65),
    azimuth=st.floats(0, 360),
    shift=st.floats(0, 1),
)
def test_a_turned_moved_or_reprojected_coast_has_the_same_run_up(kind, lon, lat, azimuth, shift):
    if kind == "Web Mercator":  # which ends at 180 degrees
        lon = min(lon, 179.0)
    along, heights = runups(kind, lon, lat, azimuth, shift)
    assert along.size >= 4
    assert heights == pytest.approx(np.interp(along, *runup_without_a_map()), rel=0.01)


TIDE_METHODS = [None, "dt", "pattern", "gaussian"]
STAGES = (-1.0, 0.0, 1.0)


def random_events(seed):
    """Each one's rate, weights and floods, which may be dry or fall as the tide rises."""
    random = np.random.default_rng(seed)
    return [
        (
            10 ** random.uniform(-4, 0),
            random.dirichlet(np.ones(count)),
            np.maximum(random.normal(1, 1.5, (count, len(STAGES), 4, 6)), 0),
        )
        for count in (1, 2)
    ]


def curves(events, method, combine, beyond, copies=1):
    """With each realization as `copies` equal ones, which share its weight."""
    rows = ["event,rate,realization,weight,stage,raster,gauge,window_hours,amplitude"]
    for event, (rate, weights, floods) in enumerate(events):
        for variant, stage in np.ndindex(floods.shape[:2]):
            raster = write_grid(f"{event}{variant}{stage}.tif", floods[variant, stage])
            rows += [
                f"e{event},{rate},r{variant}{copy},{weights[variant] / copies},{STAGES[stage]},"
                f"{raster},gauge.csv,{1 + event},{2 + variant}"
                for copy in range(copies)
            ]
    minutes = np.arange(0, 600, 2)
    levels = 1.5 * np.sin(minutes / 5) * np.exp(-(((minutes - 200) / 150) ** 2))
    series = "".join(f"{time},{level}\n" for time, level in zip(minutes, levels, strict=True))
    write_text("gauge.csv", "time_min,level_m\n" + series)
    tide = write_text("tide.csv", "name,amplitude_m,phase_gmt\nM2,0.8,0\nK1,0.4,40\n")
    result = tools.hazard_curves(
        write_text("catalog.csv", "\n".join(rows)),
        write_grid("dem.tif", np.tile([-30, -5, 0.5, 1, 2, 4], (4, 1))),
        "curves.tif",
        tide=method and tide, tide_method=method, combine=combine, beyond_stages=beyond,
        level=np.arange(0, 8, 0.25),
    )  # fmt: skip
    return bands_of(result.output)[1]


@pytest.mark.parametrize("combine", ["rates", "probabilities"])
@pytest.mark.parametrize("method", TIDE_METHODS)
@settings(in_folder, max_examples=2)
@example(seed=1, beyond="jump", copies=3)
@given(
    seed=st.integers(0, 10**6), beyond=st.sampled_from(["extend", "jump"]), copies=st.integers(2, 3)
)
def test_curves_never_rise_and_equal_realizations_change_nothing(
    method, combine, seed, beyond, copies, monkeypatch
):
    monkeypatch.setattr(tides, "NODAL_YEARS", (2010,))  # one year of tide is quicker than four
    events = random_events(seed)
    whole = curves(events, method, combine, beyond)
    assert (np.diff(whole, axis=0) <= 0).all()
    assert (whole[0] > whole[-1]).mean() > 0.5
    # No level is reached more often than an event comes.
    assert whole.min() >= 0 and whole.max() <= -np.expm1(-sum(e[0] for e in events)) * (1 + 1e-6)
    assert curves(events, method, combine, beyond, copies) == pytest.approx(whole, rel=1e-5)


def test_no_transect_runs_up_the_far_side_of_a_bay():
    """The bay is 600 m wide and 3 km long, so the normal of each side meets the other."""

    def ground(east, north):
        inland = np.minimum(np.minimum(east, np.abs(north) - 300), 600)
        inland = np.where(east > 3000, np.maximum(inland, east - 3000), inland)
        return np.where(east < 0, east - 300 * (np.abs(north) < 300), inland) / 25

    dem = write_dem("bay.tif", ground, x=(-4000, 4000))
    layer = read_shapes(tools.transects(dem, "bay.gpkg", spacing=400, max_height=15).output)
    east, north = shore_points(layer).T
    is_beside = (east > 300) & (east < 2700)
    assert (north[is_beside] > 0).sum() >= 5 and (north[is_beside] < 0).sum() >= 5
    usable = layer[is_beside & (layer.status == "ok")]
    assert len(usable)
    for line, side in zip(usable.geometry, np.sign(shore_points(usable)[:, 1]), strict=True):
        x, y, z = shapely.get_coordinates(line.segmentize(5), include_z=True).T
        assert x[0] < 0  # it starts in the open sea
        assert (ground(x, y)[z < -1] < 0).all()
        assert (side * y[z > 0] > 280).all()
