from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from made_up import read_grid, write_grid, write_text
from scipy.stats import norm
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.formats.patterns import read_gauge
from tsunami_toolbox.engine.tools import InputError


@pytest.fixture
def tide():
    """cos(2 pi t / 12 h), about MSL."""
    return write_text("tide.csv", "name,amplitude_m,phase_gmt\nS2,1,0\n")


def write_gauge(*crests, rest=0.0):
    """Square waves of (start, end, height), in minutes and metres."""
    minutes = np.arange(600)
    level = rest + sum(
        height * ((minutes >= start) & (minutes <= end)) for start, end, height in crests
    )
    return write_text(
        "gauge.csv",
        "time_min,level_m\n" + "".join(f"{t},{v}\n" for t, v in zip(minutes, level, strict=True)),
    )


def above(tide, stage, **options):
    table = pd.read_csv(
        tools.tide_exceedance(tide, "table.csv", start="2020-01-01", **options).output
    )
    return np.interp(stage, table.stage_m, table.probability)


def on_cosine(stage, minutes):
    return np.arccos(stage) / np.pi + minutes / 720


def test_waves_half_a_tide_apart_add_their_chances(tide):
    """Equation 6: the second wave is 0.3 m lower, so it needs a tide that much higher."""
    expected = on_cosine(0.5, 20) + on_cosine(0.8, 10)
    table = write_text("pattern.csv", "start_min,end_min,drop_m\n0,20,0\n365,375,0.3\n200,260,5\n")
    assert above(tide, 0.5, method="pattern", pattern=table) == pytest.approx(expected, abs=0.004)
    gauge = write_gauge((60, 80, 2.0), (200, 230, -1.5), (425, 435, 1.7), rest=0.2)
    assert above(tide, 0.5, method="pattern", series=gauge) == pytest.approx(expected, abs=0.004)


def test_the_pattern_of_a_real_gauge_holds_its_highest_wave(data):
    pattern, amplitude = read_gauge(data / "sea/tsunami-gauges/tohoku2011/19750_notide.txt")
    assert amplitude == pytest.approx(2.450, abs=0.001)
    assert 10 < pattern.drop.size < 40 and (pattern.end - pattern.start).max() < 1800


def test_sea_level_rise_is_an_offset_and_the_report_compares_the_methods(tide):
    assert above(tide, 0.9, sea_level_rise=0.4, window_hours=0) == pytest.approx(
        on_cosine(0.5, 0), abs=0.003
    )
    page = tools.tide_exceedance(
        tide, series=write_gauge((60, 80, 2.0)), report="page.html"
    ).report.read_text("utf-8")
    assert all(f"<td>{name}</td>" in page for name in ("dt", "pattern", "gaussian"))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"method": "pattern"}, "--series or --pattern"),
        ({"method": "gaussian"}, "--amplitude"),
        ({"method": "gaussian", "amplitude": 1, "coefficients": [1, 2]}, "six"),
    ],
)
def test_a_method_names_what_it_lacks(options, words, tide):
    with pytest.raises(InputError, match=words):
        tools.tide_exceedance(tide, "table.csv", **options)


def chance_of_2_5_m(columns, cells, **options):
    """For a flood of 2 m at MSL, which follows the tide."""
    write_grid("zeta.tif", np.full((2, 2), 2.0))
    catalog = write_text(
        "catalog.csv", f"event,rate,raster,stage,{columns}\na,1e-6,zeta.tif,0,{cells}\n"
    )
    result = tools.hazard_curves(catalog, "zeta.tif", "curves.tif", level=[2.5], **options)
    return 1e6 * float(read_grid(result.output)[0, 0])


def test_each_method_reaches_the_hazard_curves(tide):
    write_gauge((60, 80, 2.0), (425, 435, 1.7))
    pattern = on_cosine(0.5, 20) + on_cosine(0.8, 10)
    assert chance_of_2_5_m("gauge", "gauge.csv", tide=tide) == pytest.approx(pattern, abs=0.004)
    assert chance_of_2_5_m("gauge,window_hours", "gauge.csv,2", tide=tide) == pytest.approx(
        on_cosine(0.5, 120), abs=0.004
    )
    assert (
        on_cosine(0.5, 120)
        < chance_of_2_5_m("gauge", "gauge.csv", tide=tide, tide_method="dt")
        < on_cosine(0.5, 360)
    )
    moments = tools.tide_exceedance(tide, method="gaussian", amplitude=20)
    assert chance_of_2_5_m("amplitude", "20", tide=tide) == pytest.approx(
        norm.sf(0.5, moments.mean_m, moments.std_m), abs=0.001
    )
    with pytest.raises(InputError, match="row 2: the pattern method needs the column gauge"):
        chance_of_2_5_m("amplitude", "2", tide=tide, tide_method="pattern")


def test_sea_level_rise_lifts_the_curves_with_or_without_a_tide(tide):
    assert chance_of_2_5_m("window_hours", "0", tide=tide, sea_level_rise=0.5) == pytest.approx(
        0.5, abs=0.003
    )
    assert [
        chance_of_2_5_m("group", "g", sea_level_rise=rise) for rise in (0.4, 0.6)
    ] == pytest.approx([0, 1], abs=1e-4)


def test_scenarios_save_gauges_so_that_the_pattern_needs_no_hand_work(tide, beach_dem):
    waves = write_text("waves.csv", "event,rate,height,crest_duration\na,0.01,0.3,600\n")
    floods = tools.scenarios(
        waves, beach_dem, "out", spacing=4000, stage=[0, 1], sea_level_rise=0.5
    )
    listing = pd.read_csv(floods.catalog)
    assert list(listing.stage) == [0.5, 1.5] and listing.gauge.nunique() == 1
    pattern, amplitude = read_gauge(Path("out") / listing.gauge[0])
    assert 2 * 0.3 < amplitude < 4 * 0.3
    assert pattern.end[0] - pattern.start[0] == pytest.approx(600, rel=0.25)
    curves = tools.hazard_curves(floods.catalog, beach_dem, "curves.tif", tide=tide)
    assert (curves.tide_methods, curves.sea_level_rise) == ({"pattern": 1}, 0.5)
