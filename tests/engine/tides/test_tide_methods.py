from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from made_up import read_grid, warned, write_grid, write_text
from scipy.stats import norm
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.formats.patterns import read_gauge, read_pattern
from tsunami_toolbox.engine.tides.tide_methods import TideMethods
from tsunami_toolbox.engine.tools import InputError
from tsunami_toolbox.solvers.tides.pattern import Pattern, effective_stages
from tsunami_toolbox.solvers.tides.tide import Tide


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


@pytest.mark.parametrize(
    "name", ["tsunami-gauges/kamchatka2025/1615680_kahului.csv", "dart/tohoku2011/52402.txt"]
)
def test_a_raw_record_is_no_gauge_series(name, data):
    with pytest.raises(InputError, match="counted twice"):
        read_gauge(data / "sea" / name)


def test_a_tide_left_in_a_series_warns_though_the_highest_wave_is_short(tide):
    gauge = write_gauge((10, 380, 0.5), (500, 520, 2.0))
    assert warned(tools.tide_exceedance(tide, method="pattern", series=gauge), "over 4 hours")


def test_a_few_unbroken_days_do_not_stand_for_a_year():
    def record(unbroken):
        hours = np.array([at for at in range(8760) if at % 100 or at < unbroken])
        level = np.cos(2 * np.pi * hours / 12.42) + 0.4 * np.cos(2 * np.pi * hours / 12)
        pd.DataFrame({"time_h": hours, "level_m": level}).to_csv("tide.csv", index=False)
        return "tide.csv"

    with pytest.raises(InputError, match="may not be typical"):
        tools.tide_exceedance(record(150), method="gaussian", amplitude=1)
    assert warned(tools.tide_exceedance(record(1500), window_hours=110), "may not be typical")
    assert not warned(tools.tide_exceedance(record(150)), "may not be typical")


def test_a_pattern_table_may_repeat_its_units_and_must_be_whole():
    text = "start_min,end_min,drop_m\nmin,min,m\n0,42,0\n"
    assert list(read_pattern(write_text("pattern.csv", text)).end) == [42 * 60]
    with pytest.raises(InputError, match="row 3, column end_min: it is empty"):
        read_pattern(write_text("pattern.csv", text.replace("42", "")))


def test_a_table_by_dt_says_that_it_ignores_the_series_even_beside_a_report(tide):
    gauge = write_gauge((60, 80, 2.0))
    result = tools.tide_exceedance(tide, "t.csv", series=gauge, report="p.html", start="2020-01-01")
    assert warned(result, "uses no series")


def test_a_wave_longer_than_the_tide_is_refused(tide):
    table = write_text("pattern.csv", "start_min,end_min,drop_m\n0,1e12,0\n")
    with pytest.raises(InputError, match="no stretch"):
        tools.tide_exceedance(tide, method="pattern", pattern=table)


def test_a_tide_method_without_a_tide_warns():
    write_grid("zeta.tif", np.full((2, 2), 2.0))
    catalog = write_text("catalog.csv", "event,rate,raster\na,0.01,zeta.tif\n")
    result = tools.hazard_curves(catalog, "zeta.tif", "curves.tif", tide_method="gaussian")
    assert warned(result, "Without --tide")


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


@pytest.mark.parametrize("seed", range(3))
def test_the_effective_stages_follow_their_definition_round_a_gap(seed):
    random = np.random.default_rng(seed)
    stage = random.normal(size=600)
    stage[250:253] = np.nan
    starts, lengths = np.array([0, 20, 31, 70, 90]), random.integers(0, 40, 5)
    drops = random.permutation([0, 0.1, 0.2, 0.3, 0.4])
    waves = list(zip(starts, lengths, drops, strict=True))
    wanted = np.array(
        [
            np.max([stage[t + at : t + at + length + 1].max() - drop for at, length, drop in waves])
            for t in range(600 - (starts + lengths).max())
        ]
    )
    pattern = Pattern(60.0 * starts, 60.0 * (starts + lengths), drops)
    assert np.array_equal(effective_stages(Tide(stage), pattern), wanted[np.isfinite(wanted)])


def test_a_pattern_that_is_slid_again_gives_the_stages_of_its_own_tide():
    stage, instant = np.sin(np.arange(43_200) * 2 * np.pi / 720), Pattern(*np.zeros((3, 1)))
    spreads = [TideMethods(Tide(h * stage), Path("a.csv")).pattern(instant).std for h in (1, 2, 1)]
    assert spreads == pytest.approx(np.array([1, 2, 1]) / np.sqrt(2), rel=0.01)
