import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from made_up import warned, write_text
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.tools import InputError

TIME = np.arange(0, 10000.0, 15)


def crest(start, height, duration):
    phase = (TIME - start) / duration
    return np.where((phase > 0) & (phase < 1), height * np.sin(np.pi * phase), 0)


def read(level, **options):
    series = write_text(
        "series.csv", "".join(f"{t},{v:.5f}\n" for t, v in zip(TIME, level, strict=True))
    )
    return tools.wave_parameters(series, **options)


def figures(result):
    return result.height_m, result.crest_duration_s


def test_a_half_sine_gives_itself():
    assert figures(read(crest(3000, 0.8, 900))) == pytest.approx((0.8, 900), rel=0.002)


def test_a_leading_depression_and_a_ripple_are_passed_over():
    level = (
        crest(500, 0.1, 600)
        + crest(2000, -1.5, 1000)
        + crest(3000, 0.8, 900)
        + crest(3900, -0.4, 900)
    )
    assert figures(read(level)) == pytest.approx((0.8, 900), rel=0.002)


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.integers(0, 1000))
def test_noise_and_shaking_larger_than_the_wave_are_passed_over(seed):
    noise = np.random.default_rng(seed).normal(size=(2, TIME.size))
    shaking = 1.5 * np.exp(-(((TIME - 600) / 250) ** 2)) * np.sin(TIME / 3.7 + 0.3 * noise[1])
    level = crest(3000, 0.5, 1200) + crest(4200, -0.3, 1200) + 0.025 * noise[0] + shaking
    assert figures(read(level)) == pytest.approx((0.5, 1200), rel=0.06)


def test_a_later_higher_crest_is_named_and_can_be_chosen():
    level = crest(1000, 0.6, 600) + crest(1600, -0.5, 2400) + crest(4000, 1.0, 1500)
    first = read(level)
    assert figures(first) == pytest.approx((0.6, 600), rel=0.005) and warned(first, "higher: 1 m")
    for options in ({"crest": "highest"}, {"start": 3500, "end": 6000}):
        assert figures(read(level, **options)) == pytest.approx((1, 1500), rel=0.005)
    assert warned(read(level, start=4300), "T is too short")


# The peaks are those of the data's SOURCES.md.
@pytest.mark.parametrize(
    ("name", "height", "time"),
    [
        ("tohoku2011/21418_notide.txt", 1.873, 1956),
        ("tohoku2011/21401_notide.txt", 0.664, 3996),
        ("tohoku2011/21413_notide.txt", 0.774, 4836),
        ("tohoku2011/21419_notide.txt", 0.540, 5376),
        ("chile2010/32412_notide.txt", 0.235, 11760),
    ],
)
def test_dart_crests(name, height, time, data):
    result = tools.wave_parameters(data / "sea/dart" / name)
    assert (result.height_m, result.peak) == pytest.approx((height, time), rel=0.03)
    assert 400 < result.crest_duration_s < 2100


def test_a_raw_dart_record_loses_its_tide(data):
    result = tools.wave_parameters(
        data / "sea/dart/tohoku2011/21418.txt", end="2011-03-11 12:00", report="wave.html"
    )
    assert result.height_m == pytest.approx(1.873, rel=0.02)
    assert result.peak == "2011-03-11T06:19:00Z"
    assert "data:image/png" in result.report.read_text("utf-8")


@pytest.mark.parametrize("name", ["46411.txt", "51407.txt"])
def test_a_record_of_tide_and_shaking_alone_has_no_wave(name, data):
    with pytest.raises(InputError, match="no crest"):
        tools.wave_parameters(data / "sea/dart/tohoku2011" / name)


@pytest.mark.parametrize(
    ("options", "words"), [({"start": 20000}, "leave 0 samples"), ({"end": "noon"}, "give seconds")]
)
def test_a_bad_window_is_refused(options, words):
    with pytest.raises(InputError, match=words):
        read(crest(3000, 1, 900), **options)


# The highest of NOAA's observed less predicted levels, about their median.
@pytest.mark.parametrize(
    ("name", "height"),
    [
        ("kamchatka2025/1770000_pago_pago.csv", 1.084),
        ("kamchatka2025/1612340_honolulu.csv", 0.343),
        ("tohoku2011/1615680__2011-03-11_to_2011-03-13.csv", 2.0),
    ],
)
def test_a_gauge_above_low_water_loses_its_tide(name, height, data):
    result = tools.wave_parameters(data / "sea/tsunami-gauges" / name, crest="highest")
    assert result.height_m == pytest.approx(height, rel=0.03)


def test_a_tide_about_zero_is_removed():
    time = np.arange(0, 86400.0, 60)
    phase = np.clip((time - 47040) / 900, 0, 1)
    level = 0.6 * np.cos(2 * np.pi * time / 44714) + np.sin(np.pi * phase)
    rows = "".join(f"{t},{v:.4f}\n" for t, v in zip(time, level, strict=True))
    result = tools.wave_parameters(write_text("gauge.csv", rows))
    assert figures(result) == pytest.approx((1, 900), rel=0.03)


def test_a_short_record_off_zero_is_named():
    level = 0.3 + crest(3000, 1, 900) + crest(2100, -1, 900) + crest(3900, -1, 900)
    assert warned(read(level), "--detide yes")


def test_a_models_long_crest_is_not_taken_for_a_tide(data):
    assert not warned(tools.wave_parameters(data / "sea/formats/geoclaw/gauge32412.txt"), "tide")


def test_a_sharp_peak_on_a_long_crest_is_named():
    assert warned(read(crest(1000, 0.5, 3000) + crest(2000, 2, 300)), "steeper than a half sine")
    assert not read(crest(1000, 0.5, 3000)).warnings


@pytest.mark.parametrize(
    ("header", "unit", "is_doubted"),
    [
        ("", 1, False),
        ("", 60, True),
        ("time,level", 3600, True),
        ("time (min),level", 60, False),
        ("time (s),level", 600, False),  # a tank's
    ],
)
def test_times_without_a_unit_are_doubted_if_too_short_for_a_tsunami(header, unit, is_doubted):
    rows = (f"\n{t / unit},{v:.5f}" for t, v in zip(TIME, crest(600, 1, 900), strict=True))
    result = tools.wave_parameters(write_text("series.csv", header + "".join(rows)))
    assert warned(result, "minutes or hours") == is_doubted


@pytest.mark.parametrize("header", ["elapsed,eta,u", "Temps;Valeur;Source"])
def test_the_time_and_the_level_are_found_among_other_columns(header):
    mark = ";" if ";" in header else ","
    rows = (f"\n{t:.0f}{mark}{v:.5f}{mark}4" for t, v in zip(TIME, crest(600, 1, 900), strict=True))
    result = tools.wave_parameters(write_text("series.csv", header + "".join(rows)))
    assert figures(result) == pytest.approx((1, 900), rel=0.01)
