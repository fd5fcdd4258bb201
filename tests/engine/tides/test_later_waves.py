import numpy as np
import pandas as pd
import pytest
from made_up import warned, write_text
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.formats.records import read_record
from tsunami_toolbox.engine.tools import InputError
from tsunami_toolbox.solvers.tides.calibration import PAPER_TABLE_2, PAPER_TABLE_3
from tsunami_toolbox.solvers.tides.later_waves import find_onset

ONSET = 30  # hours after midnight on 1 March


def tide(hours):
    return 5 + 0.8 * np.cos(2 * np.pi * hours / 12)


def tsunami(hours):
    return np.where(hours >= ONSET, -np.cos(2 * np.pi * 3 * hours), 0)


def forecast(first=0, last=ONSET + 4, extra=tsunami, minutes=1, keep=None, **options):
    at = np.arange(first * 60, last * 60 + 1, minutes).astype(int)
    at = at if keep is None else at[keep(at / 60)]
    times = np.datetime64("2020-03-01T00:00") + at
    rows = "".join(
        f"{t}Z,{v:.4f}\n" for t, v in zip(times, tide(at / 60) + extra(at / 60), strict=True)
    )
    options.setdefault(
        "constituents", write_text("c.csv", "name,amplitude_m,phase_gmt\nS2,0.8,0\n")
    )
    return tools.later_waves(
        write_text("record.csv", "time,level_m\n" + rows), "forecast.csv", **options
    )


@pytest.mark.parametrize("minutes", [1, 6])
def test_the_forecast_is_equation_6(minutes):
    result = forecast(minutes=minutes, surge=0.2, swell=0.1, report="page.html")
    assert (result.onset, result.start) == ("2020-03-02T06:00:00Z", "2020-03-02T10:00:00Z")
    assert result.sigma_m == pytest.approx(0.5**0.5, abs=1e-3) and not result.warnings
    table = pd.read_csv(result.output)
    hours = np.arange(48 * 60 + 1) / 60
    background, waves = tide(hours + ONSET + 4) + 0.2, 3 * 0.5**0.5 * np.exp(-hours / 48) + 0.1
    assert table.iloc[:, 1:].to_numpy() == pytest.approx(
        np.column_stack([background, background + waves, background - waves]), abs=0.002
    )
    assert "no all-clear" in result.report.read_text("utf-8")


def test_the_background_is_the_past_days_mean_departure_frozen_at_onset():
    result = forecast(extra=lambda hours: tsunami(hours) + 0.005 * np.minimum(hours, ONSET))
    assert pd.read_csv(result.output).background_m[0] == pytest.approx(
        tide(ONSET + 4) + 0.005 * (ONSET - 12), abs=0.001
    )


def test_spikes_and_seismic_shaking_are_no_onset():
    def noisy(hours):
        minute = np.round(hours * 60)
        shaking = ((hours > 28) & (hours < 28.4)) * 1.5 * np.sin(minute * 2.4)
        return tsunami(hours) + shaking + 4 * (minute == 600) - 3 * np.isin(minute, (900, 901))

    assert forecast(extra=noisy).onset == "2020-03-02T06:00:00Z"


def test_more_hours_give_a_later_forecast_from_all_of_them():
    result = forecast(
        last=50,
        sigma_hours=4,
        extra=lambda hours: tsunami(hours) * np.where(hours >= ONSET + 4, 2, 1),
    )
    assert result.start == "2020-03-02T12:00:00Z"
    assert result.sigma_m == pytest.approx(1.25**0.5, abs=0.002)


def test_the_level_is_clear_only_after_the_last_high_tide_that_reaches_it():
    """The waves fall to 0.5 m after 48 ln(3 sigma / 0.5) = 69.4 hours; high water is at hour 62."""
    clear = pd.Timestamp(forecast(safe_level=6.3).clear_after)
    assert 62 < (clear - pd.Timestamp("2020-03-02T10:00Z")) / pd.Timedelta(hours=1) < 63.2
    never = forecast(safe_level=5.5)
    assert never.clear_after is None and warned(never, "does not stay under")


def test_a_long_record_gives_its_own_tide():
    result = forecast(first=-24 * 20, minutes=6, constituents=None)
    assert warned(result, "--constituents is better")
    assert pd.read_csv(result.output).background_m.iloc[-1] == pytest.approx(
        tide(ONSET + 52), abs=0.02
    )


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"last": ONSET + 2.5}, "Wait 90 minutes more"),
        ({"last": ONSET - 1}, "No onset"),
        ({"first": ONSET - 2}, "only 2.0 hours of record before"),
        ({"keep": lambda hours: np.abs(hours - ONSET - 3) > 0.4}, "gap in the window for sigma"),
        (
            {"minutes": 30, "extra": lambda hours: 1.0 * (hours > ONSET), "last": 40},
            "every 30 minutes",
        ),
        ({"constituents": None}, "Give --constituents"),
        ({"minutes": 60, "last": ONSET - 1}, "every 60 minutes"),
        ({"extra": lambda h: np.where(h > ONSET + 1, 5 - tide(h), tsunami(h))}, "stuck"),
        (
            {"last": 40, "extra": lambda h: np.clip(tide(h) + 3 * tsunami(h), 4, 6) - tide(h)},
            "its range",
        ),
        ({"extra": lambda hours: np.clip(0.2 * (hours - 24), 0, 1)}, "storm surge"),
    ],
)
def test_each_lack_has_its_own_message(options, words):
    with pytest.raises(InputError, match=words):
        forecast(**options)


def test_a_gap_that_may_hide_the_onset_warns():
    result = forecast(last=40, keep=lambda hours: np.abs(hours - ONSET) > 1)
    assert warned(result, "may have come earlier")


def test_later_data_that_refutes_the_forecast_is_pointed_out():
    """The waves grow to 4 m, against an envelope of 2.1 m on a tide of 5.8 m at most."""
    result = forecast(last=90, safe_level=8, extra=lambda h: tsunami(h) * np.where(h > 40, 4, 1))
    assert result.clear_after == result.start
    assert all(warned(result, w) for w in ("already tops", "Do not rely", "first onset"))
    assert not forecast(last=60, safe_level=8).warnings


def test_a_stand_of_the_tide_is_not_taken_for_a_record_without_one(data):
    """Hilo's level hardly moved in the four hours before the 2025 tsunami."""
    record = pd.read_csv(data / "sea/tsunami-gauges/kamchatka2025/1617760_hilo.csv").iloc[:, :2]
    record[record.time_utc > "2025-07-30 02:00"].to_csv("record.csv", index=False)
    with pytest.raises(InputError, match="needs the tide"):
        tools.later_waves("record.csv", "forecast.csv", threshold=0.6)


def test_ten_days_of_a_mixed_tide_predict_the_next_two(data):
    """Seattle's observed levels of January 2015, with a tsunami added."""
    seattle = read_record(data / "sea/formats/coops/9447130_water_level.json")
    hours = (seattle.time - seattle.time[0]) / 3600
    level = seattle.level + (hours >= 240) * np.cos(2 * np.pi * 2 * hours)
    pd.DataFrame({"time": seattle.time, "level": level})[hours <= 244].to_csv("r.csv", index=False)
    result = tools.later_waves("r.csv", "forecast.csv")
    assert result.onset == "2015-01-11T00:00:00Z"
    background = pd.read_csv(result.output).background_m[::6].to_numpy()
    assert background == pytest.approx(seattle.level[2440:2921], abs=0.35)


def test_a_dart_gives_its_own_tide_and_the_tsunamis_onset(data):
    """The first crest passed this buoy at 06:53, 3996 s after the earthquake."""
    result = tools.later_waves(data / "sea/dart/tohoku2011/21401.txt", "f.csv", threshold=0.1)
    assert "2011-03-11T06:40" < result.onset < "2011-03-11T06:53"


@pytest.mark.parametrize("threshold", [0.05, 0.1, 0.3])
@pytest.mark.parametrize(("buoy", "crest"), [(21418, 1956), (21401, 3996), (21419, 5376)])
def test_real_shaking_is_no_onset(buoy, crest, threshold, data):
    """The crests' times (s) are those of the data's SOURCES.md."""
    record = read_record(data / f"sea/dart/tohoku2011/{buoy}_notide.txt")
    assert crest - 720 < find_onset(record.time, record.level, threshold).time < crest


def test_predictions_of_zero_mark_a_record_without_tide():
    minutes = np.arange(26 * 60, 34 * 60 + 1)
    times = np.datetime64("2020-03-01T00:00") + minutes
    pd.DataFrame({"time": times, "level": tsunami(minutes / 60), "predicted": 0}).to_csv(
        "record.csv", index=False
    )
    result = tools.later_waves("record.csv", "forecast.csv")
    assert result.highest_m == pytest.approx(3 * 0.5**0.5, abs=0.002)


def test_a_detided_dart_needs_no_tide(data):
    """Its first crest is at 11760 s."""
    path = data / "sea/dart/chile2010/32412_notide.txt"
    assert 11000 < tools.later_waves(path, "forecast.csv", threshold=0.05).onset < 11760


def test_less_than_a_day_before_the_onset_warns():
    assert warned(forecast(first=ONSET - 8), "8.0 hours")


@pytest.mark.parametrize("name", ["46411.txt", "51407.txt"])
def test_a_dart_that_only_shakes_has_no_onset(name, data):
    with pytest.raises(InputError, match="No onset"):
        tools.later_waves(data / "sea/dart/tohoku2011" / name, "forecast.csv", threshold=0.05)


def test_a_files_own_predictions_serve_as_far_as_they_go(data):
    path = data / "sea/tsunami-gauges/kamchatka2025/1615680_kahului.csv"
    own = tools.later_waves(path, "own.csv", hours=72)
    noaa = tools.later_waves(
        path, "noaa.csv", constituents=data / "sea/constituents/1615680_kahului.json"
    )
    assert warned(own, "and so does the forecast")
    assert (own.onset, own.sigma_m) == (noaa.onset, pytest.approx(noaa.sigma_m, abs=0.001))


def test_the_monte_carlo_gives_the_papers_tables():
    result = tools.envelope_calibration("page.html", seed=3)
    ours, papers = np.array(result.table_2), np.array(PAPER_TABLE_2)
    assert ours[:, 0] == pytest.approx(papers[:, 0], rel=0.07)
    for exceedance in (0.02, 0.005):
        assert ours[:, 1:] @ [1, -np.log10(exceedance)] == pytest.approx(
            papers[:, 1:] @ [1, -np.log10(exceedance)], abs=0.25
        )
    assert np.array(result.table_3) == pytest.approx(np.array(PAPER_TABLE_3), rel=0.05)
    assert tools.envelope_calibration("again.html", seed=3).table_2 == result.table_2
