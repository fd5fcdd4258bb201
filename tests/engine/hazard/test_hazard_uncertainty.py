import json
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from made_up import read_grid, write_grid, write_sine_tide
from made_up_hazard import bands_of, curves_of, exceedance, mapped
from made_up_zones import in_degrees, offshore, write_sampled_study
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.tools import InputError

HEADER = "event,rate,zone,magnitude,stratum,draws"
ROWS = [
    ("a", 0.002, "north", 9.0, 1, 2, [[4, 3], [2, 0]]),
    ("b", 0.001, "south", 8.6, 1, 1, [[3, 0], [0, 0]]),
    ("c", 0.004, "south", 8.1, 2, 1, [[2, 1], [0, 0]]),
    ("d", 0.004, "south", 8.2, 2, 1, [[1, 0], [0, 0]]),
    ("slide", 0.0005, "", "", "", "", [[0, 0], [9, 0]]),
]


def error_at(result, level):
    return read_grid(result.sampling_error, result.levels.index(level) + 1)


def test_the_sampling_error_is_that_of_the_draws():
    result = curves_of(ROWS, header=HEADER, level=[0, 1.5])
    # The draws' terms are (1, 1, 0) and (4, 0) thousandths. Their variances count 3 and 2 times.
    variance = 3 * np.var([1e-3, 1e-3, 0], ddof=1) + 2 * np.var([4e-3, 0], ddof=1)
    expected = np.array([[0, np.sqrt(variance)], [1e-3, 0]])
    assert error_at(result, 0) == pytest.approx(expected * (1 - exceedance(result, 0)), abs=2e-6)
    assert error_at(result, 1.5)[0, 0] == pytest.approx(4e-3, rel=0.01)
    assert any("screening" in each for each in result.warnings)
    assert result.percentile_curves == {}


def test_the_tide_enters_the_error_as_it_enters_the_curves():
    rows = [("a", 0.001, "z", 9, 1, 1, 1.0), ("b", 0.001, "z", 9, 1, 1, 0.0)]
    result = curves_of(rows, header=HEADER, tide=write_sine_tide("tide.csv"), level=[0, 1.5])
    # With one of two draws, the standard error equals the estimate.
    assert 1e-4 < exceedance(result, 1.5)[0, 0] < 9e-4
    assert error_at(result, 1.5) == pytest.approx(exceedance(result, 1.5), rel=2e-3)


def test_the_design_scenario_is_from_the_leading_source():
    # The map is just over 2 m, as the far flood is; but that has a hundredth of the rate.
    rows = [("far", 1e-5, "far", 9, 1, 1, 2.1), ("near", 0.001, "near", 9, 2, 1, 5.0)]
    rows += [("mild", 0.004, "near", 8, 2, 1, 1.0), ("half", 0.001, "near", 8.5, 2, 1, 2.4)]
    result = curves_of(rows, header=HEADER, level=[0, 2, 2.2, 9])
    assert result.design_scenarios["500"] == "half"


def test_a_map_has_its_interval_and_its_design_scenario():
    result = curves_of(ROWS, header=HEADER, return_period=123)
    assert [result.design_scenarios[years] for years in ("100", "123", "1000")] == ["d", "d", "a"]
    made = tools.hazard_map("curves.tif", "map.tif", return_period=200)
    assert (made.design_scenario, made.design_stage) == ("c", 0)
    _, (half, low, high) = bands_of(made.sampling_error)
    assert (low <= read_grid(made.output)).all() and (read_grid(made.output) <= high).all()
    assert half == pytest.approx((high - low) / 2) and low[0, 1] == 0 < high[0, 1]
    page = tools.hazard_report("curves.tif", "page.html", return_period=200).output.read_text(
        "utf-8"
    )
    # Of the two flooded cells, a gives 2/7 and 2/6 of the rates.
    assert "How sure the maps are" in page and "south (69%), north (31%)" in page
    Path("curves_error.tif").unlink()
    made = tools.hazard_map("curves.tif", "again.tif", return_period=200)
    assert made.sampling_error is None and "are missing" in made.warnings[0]


def test_shares_by_zone_and_by_magnitude():
    curves_of(ROWS[:4], header=HEADER)

    def shares(by):
        return tools.deaggregate("catalog.csv", "dem.tif", "shares.tif", by=by).land_shares

    assert shares("group") == shares("zone") == pytest.approx({"north": 6 / 19, "south": 13 / 19})
    expected = {"Mw 8.0 to 8.4": 12 / 19, "Mw 8.5 to 8.9": 1 / 19, "Mw 9.0 to 9.4": 6 / 19}
    assert shares("magnitude") == pytest.approx(expected)
    assert shares("zone and magnitude")["south, Mw 8.5 to 8.9"] == pytest.approx(1 / 19)


def test_a_users_own_columns_of_those_names_mean_what_they_did():
    result = curves_of(
        [("a", 100, "x", "about 9", 1.0)], header="event,return_period,zone,magnitude"
    )
    assert (result.sampling_error, result.warnings) == (None, [])
    assert tools.deaggregate("catalog.csv", "dem.tif", "shares.tif").groups == ["a"]


def test_an_extra_duration_lengthens_every_scenario_and_changes_no_other_column():
    offshore()
    usual = pd.read_csv(tools.sample_scenarios("offshore", 12, "usual").catalog)
    longer = pd.read_csv(
        tools.sample_scenarios("offshore", 12, "long", extra_duration=7200).catalog
    )
    assert longer.drop(columns="duration").equals(usual.drop(columns="duration"))
    added = longer.duration - usual.duration.fillna(3 * 3600)
    assert added.between(7200, 7200 + 5400).all()  # the zone is within 90 minutes of the point


def test_floods_equal_to_the_offshore_levels_give_the_offshore_percentiles():
    law = "coupling = 1\nb_value = 1\nmax_magnitude = 8.5", "observed = [7.4]\nobserved_years = 40"
    parts = '[[segment]]\nname = "a"\nends_at = [0, 2]\nobserved = []\n[[segment]]\nname = "b"\n'
    offshore(law, ('"truncated"', f'"both"\n{parts}observed = [7.4]'))
    table = pd.read_csv(tools.sample_scenarios("offshore", 600, "sample").catalog)
    table["raster"] = [
        write_grid(f"{n}.tif", np.full((2, 2), h)) for n, h in enumerate(table.offshore_m)
    ]
    table.drop(columns=["source", "duration"]).to_csv("catalog.csv", index=False)
    shutil.copy("sample/catalog.csv.json", "catalog.csv.json")
    curve = pd.read_csv("offshore/curve.csv").query("5e-4 < rate < 1e-2")
    dem, levels = write_grid("dem.tif", np.ones((2, 2))), [0, *curve.level_m]
    result = tools.hazard_curves("catalog.csv", dem, "curves.tif", level=levels)
    assert result.warnings == []
    for name, path in {"rate": result.output, **result.percentile_curves}.items():
        error = np.abs(bands_of(path)[1][1:, 0, 0] - curve[name])
        assert (error < 0.15 * np.maximum(curve[name], curve.rate)).all()
    assert (curve.p84 > 1.4 * curve.rate).all() and (curve.p16 < 0.3 * curve.rate).all()
    low, mean, high = (mapped(return_period=200, percentile=p)[0, 0] for p in (16, None, 84))
    assert low < mean < high
    with pytest.raises(InputError, match="again with --percentile 95"):
        mapped(return_period=200, percentile=95)
    pd.read_csv("catalog.csv")[3:].to_csv("catalog.csv", index=False)
    assert "3 of the" in tools.hazard_curves("catalog.csv", dem, "curves.tif").warnings[0]


def test_a_study_goes_from_a_zone_to_maps_and_keeps_its_floods_when_it_grows():
    lon, lat = in_degrees(0, 0)
    first = tools.study(write_sampled_study(4), "out")
    point = json.loads(Path("out/offshore/curve.csv.json").read_text())["parameters"]
    assert (point["lon"], point["lat"]) == pytest.approx((lon, lat), abs=0.01)
    assert sum("screening: it rests on a sample" in each for each in first.warnings) == 1
    assert {"zeta_2500yr_error.tif", "magnitude_shares.tif"} < {
        p.name for p in Path("out").iterdir()
    }
    assert len(first.branch_maps) == 2 and "Example scenarios" in first.report.read_text("utf-8")
    (listed,) = pd.read_csv("out/report_tables/sources.csv")["Return period (years)"]
    assert listed == pytest.approx(1 / tools.zone_rates("zone.toml", "rates.csv").rate, rel=0.05)
    second = tools.study(write_sampled_study(6), "out")
    assert second.reused == len(pd.read_csv(first.sample)[: second.reused]) >= 3


@pytest.mark.parametrize(("count", "is_flagged"), [(6, True), (30, False)])
def test_an_event_with_few_random_realizations_is_flagged(count, is_flagged):
    rows = [("a", 0.01, "a", float(n % 2)) for n in range(count)]
    result = curves_of(rows, header="event,rate,stratum")
    assert any(f"stand for a ({count})" in each for each in result.warnings) == is_flagged
    binomial = 0.01 * np.sqrt(0.25 / (count - 1))
    assert error_at(result, 0) == pytest.approx(binomial, rel=0.01)
