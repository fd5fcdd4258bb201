import made_up
import numpy as np
import pytest
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.errors import InputError
from tsunami_toolbox.engine.queries import ask

SHAPE = {"tanb0": 0.03, "tanb1": 0.01, "tanb2": 0.05, "d1": 150, "d2": 3000}
WATER = {"wave_depth": 4000, "sea_level": 1.5, "manning": 0.025}
WAVE = {"height": 1.0, "crest_duration": 600.0}
GROUND = list(SHAPE.values())


def test_the_tide_and_the_waves_depth_count_as_in_the_tool():
    found = ask("runup_by", methods=["flume", "database"], ground=GROUND, wave=WAVE, **WATER)
    for name, answer in found["answers"].items():
        expected = tools.profile_runup(**SHAPE, **WAVE, **WATER, method=name)
        assert answer["runup_m"] == pytest.approx(expected.runup_m, rel=1e-6)
        assert answer["warnings"] == expected.warnings
    assert found["fit"]["shoaling"] == pytest.approx((4000 / 3001.5) ** 0.25, rel=0.01)


def test_the_film_starts_at_rest_and_rises_to_the_run_up():
    film = ask("flume_frames", ground=GROUND, wave=WAVE, **WATER)
    first = film["surface"][0]
    assert np.nanmin(first) == np.nanmax(first) == 1.5
    assert np.isnan(first[film["inland"] > 1.5 / 0.03 + 5]).all()
    widest = film["surface"][film["widest"]]
    expected = tools.profile_runup(**SHAPE, **WAVE, **WATER).runup_m
    assert widest[~np.isnan(widest)][-1] == pytest.approx(expected, rel=0.01)


def test_a_raw_buoy_record_opens_on_the_crest_that_wave_parameters_finds(data):
    path = data / "sea/dart/tohoku2011/21418.txt"
    start, end = ask("read_series", path=str(path))["window"]
    wave = {"path": str(path), "start": start, "end": end}
    found = ask("runup_by", methods=[], ground=None, wave=wave, **WATER)
    expected, crest = tools.wave_parameters(path, crest="highest"), found["crest"]
    assert crest["height"] == pytest.approx(expected.height_m, rel=0.01)
    assert crest["end"] - crest["start"] == pytest.approx(expected.crest_duration_s, rel=0.01)
    assert any("tide were removed" in warning for warning in found["warnings"])


def line_on(dem, *places):
    corners = ", ".join(f"{made_up.EAST + x} {made_up.NORTH + y}" for x, y in places)
    dems = {"paths": [dem]}
    return ask(
        "line_profile", wkt=f"LINESTRING ({corners})", crs=made_up.UTM, attributes={}, dems=dems
    )


def test_a_line_that_leaves_the_dem_says_so(beach_dem):
    assert line_on(beach_dem, (-5000, 0), (1000, 0))["warnings"] == []
    cut = line_on(beach_dem, (-9000, 0), (1000, 0))
    assert cut["toe_depth"] == pytest.approx(6000 / 25, rel=0.01)
    assert "off the DEM" in cut["warnings"][0]
    with pytest.raises(InputError, match=r"^The line lies outside"):
        line_on(beach_dem, (-5000, 9000), (1000, 9000))


def test_a_transect_that_was_flagged_when_cast_is_refused():
    line = {"wkt": "LINESTRING Z (0 0 -50, 900 0 9)", "crs": made_up.UTM, "dems": None}
    status = "sheltered: land lies between this shore and open water"
    assert ask("line_profile", **line, attributes={"status": "ok"})["toe_depth"] == 50
    with pytest.raises(InputError, match="sheltered"):
        ask("line_profile", **line, attributes={"status": status})
