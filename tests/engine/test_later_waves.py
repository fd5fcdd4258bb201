import numpy as np
import pandas as pd
import pytest
from made_up import warned, write_text
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.tools import InputError
from tsunami_toolbox.solvers.tides.calibration import PAPER_TABLE_2, PAPER_TABLE_3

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
    ],
)
def test_each_lack_has_its_own_message(options, words):
    with pytest.raises(InputError, match=words):
        forecast(**options)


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
    for chance in (0.02, 0.005):
        assert ours[:, 1:] @ [1, -np.log10(chance)] == pytest.approx(
            papers[:, 1:] @ [1, -np.log10(chance)], abs=0.25
        )
    assert np.array(result.table_3) == pytest.approx(np.array(PAPER_TABLE_3), rel=0.05)
    assert tools.envelope_calibration("again.html", seed=3).table_2 == result.table_2
