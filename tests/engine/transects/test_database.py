import json
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from made_up import read_grid, warned, write_dem, write_text
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.formats.database import SHIPPED, read_database
from tsunami_toolbox.engine.tools import InputError
from tsunami_toolbox.solvers.flume.runup import flume_settings
from tsunami_toolbox.solvers.runup import designs, paper
from tsunami_toolbox.solvers.runup.cases import PARAMETERS, crossed, shaped_profile
from tsunami_toolbox.solvers.runup.database import RunupDatabase

CASE = {
    "tanb0": 0.02,
    "tanb1": 0.01,
    "tanb2": 0.08,
    "d1": 150,
    "d2": 3000,
    "height": 1,
    "crest_duration": 900,
}
WAVE = {"height": 1, "crest_duration": 900}


def write_cases(rows, name="cases.csv", columns=PARAMETERS):
    pd.DataFrame(rows, columns=columns).to_csv(name, index=False)
    return name


def answers(rows, **options):
    return pd.read_csv(
        tools.profile_runup(cases=write_cases(rows), output="out.csv", **options).output
    )


def test_the_shipped_database_still_matches_the_flume():
    """If this fails the flume has changed: raise its VERSION, and run `make database`."""
    database = read_database(None)
    assert database.settings == flume_settings(0.025, 1.0)
    some = slice(0, None, 350)
    now = answers(database.cases[some])
    assert list(now.runup_m) == pytest.approx(database.runup[some], rel=0.002)
    assert list(now.shore_height_m) == pytest.approx(database.shore_height[some], rel=0.002)
    assert SHIPPED.stat().st_size < 5e6


def test_fresh_cases_agree_with_the_flume_by_each_interpolation():
    rows = designs.spread_over(designs.PAPER_RANGES, np.random.default_rng(5).random((60, 7)), 0.3)
    flume = answers(rows)
    errors = {}
    for way in ("rbf", "linear", "nearest"):
        found = answers(rows, method="database", interpolation=way)
        errors[way] = (found.runup_m / flume.runup_m - 1).abs().median()
        assert ((found.runup_m - flume.runup_m).abs() <= found.error_m).mean() > 0.85
        assert list(found.distance_m) == pytest.approx(found.runup_m / found.tanb0, rel=1e-5)
    assert (
        errors["rbf"] < min(0.005, errors["linear"]) and errors["linear"] < errors["nearest"] < 0.15
    )


def test_it_covers_the_papers_tables_and_the_wider_ranges():
    corners = np.array(np.meshgrid(*designs.PAPER_RANGES.T)).reshape(7, -1).T
    wide = [
        [0.05, 0.01, 0.05, 100, 500, height, crest]
        for height in (0.05, 10)
        for crest in (180, 3600)
    ]
    found = answers(
        np.vstack([crossed(paper.PROFILES, paper.WAVES), corners, wide]), method="database"
    )
    assert found.runup_m.notna().all()
    assert (found.status == "ok").mean() > 0.99


def test_a_single_slope_is_the_same_however_it_is_written():
    rows = [
        [0.03, tanb1, 0.05, d1, 3000, 1, 900]
        for tanb1, d1 in ((0.001, 0), (0.05, 700), (0.05, 3000))
    ]
    found = answers(rows, method="database").runup_m
    assert list(found) == pytest.approx([answers(rows[:1]).runup_m[0]] * 3, rel=0.01)


@pytest.mark.parametrize(
    ("change", "status"),
    [
        ({"height": 12}, "outside the database: height is 12"),
        ({"d1": 30, "d2": 100}, "outside the database: d2 is 100"),
        ({"manning": 0.04}, "other friction"),
    ],
)
def test_what_it_cannot_answer_is_named_and_can_go_to_the_flume(change, status):
    case = {**CASE, **change}
    result = tools.profile_runup(**case, method="database")
    assert result.runup_m is None and result.status.startswith(status) and warned(result, status)
    again = tools.profile_runup(**case, method="database", fallback="flume")
    assert (again.method, again.runup_m) == ("flume", tools.profile_runup(**case).runup_m)


def test_a_tide_and_a_series_are_handled():
    rows = "".join(
        f"{t},{max(np.sin(np.pi * (t - 300) / 900), 0) * (t < 1300):.4f}\n"
        for t in range(0, 3000, 20)
    )
    case = {
        **CASE,
        "height": None,
        "crest_duration": None,
        "series": write_text("wave.csv", rows),
        "sea_level": 1.5,
        "wave_depth": 1000,
    }
    result = tools.profile_runup(**case, method="database")
    assert result.runup_m == pytest.approx(tools.profile_runup(**case).runup_m, rel=0.015)
    assert warned(result, "highest crest")


@pytest.fixture
def coast():
    """Three slopes in the south; in the north a step onto a level shelf, which fits poorly."""
    profile = shaped_profile(np.array([0.02, 0.01, 0.1, 100, 1500]))

    def ground(east, north):
        shelf = np.interp(east, [-24e3, -14e3, -400, 0], [-1500, -150, -50, 0])
        return np.where((north > 0) & (east < 0), shelf, profile.at(east + profile.shoreline))

    return write_dem("coast.tif", ground, (-26000, 3000), (-2000, 2000), 50)


def test_only_the_poorly_fitted_transects_go_to_the_flume(coast):
    tools.transects(coast, "t.gpkg", spacing=1000)

    def run(**options):
        return gpd.read_file(tools.runup("t.gpkg", "r.gpkg", **WAVE, **options).output)

    flume, quick, mixed = run(), run(method="database"), run(method="database", fallback="flume")
    good = quick.status == "ok"
    assert good.sum() == 2 and quick.status[~good].str.startswith("poor fit").all()
    assert list(quick.runup_m[good]) == pytest.approx(flume.runup_m[good], rel=0.015)
    assert list(mixed.method) == ["database" if each else "flume" for each in good]
    assert list(mixed.runup_m) == list(quick.runup_m.where(good, flume.runup_m))


def test_scenarios_by_the_database_flood_as_the_flumes_do(coast):
    catalog = write_text("waves.csv", "event,rate,height,crest_duration\na,0.01,1,900\n")
    floods = []
    for method in ("flume", "database"):
        tools.scenarios(
            catalog, coast, method, spacing=1000, stage=[1], method=method, fallback="flume"
        )
        floods.append(read_grid(next(Path(method).glob("zeta/*.tif"))))
    assert floods[1] == pytest.approx(floods[0], abs=0.12, nan_ok=True)


def test_realistic_profiles_keep_the_papers_rules_and_are_far_apart():
    profiles = designs.realistic_profiles(49, 0)
    _, tanb1, _, d1, d2 = profiles.T
    assert len(profiles) == 49 and (d2 - d1 > 2200).all() and (d1 / tanb1 < 210e3).all()
    line = np.array([[0.0], [1], [4.9], [5.2], [10], [7.6]])
    assert sorted(designs.most_dissimilar(line, 3)) == [0, 2, 4]


def test_left_out_errors_equal_those_of_refitting():
    cases = crossed(designs.realistic_profiles(40, 1), paper.WAVES[:3])
    runup = cases[:, 5] * (3 + np.sin(np.log(cases[:, 1] * cases[:, 6])))
    whole = RunupDatabase.fitted(cases, runup, runup, {})
    without = RunupDatabase.fitted(cases[3:], runup[3:], runup[3:], {})
    assert whole.errors[:3] == pytest.approx(
        np.abs(np.log(without.look_up(cases[:3]).runup / runup[:3])), rel=1e-3
    )


QUICK = {"refinement": 0.1, "manning": 0.04}


def test_the_papers_design_has_its_539_cases_and_records_its_settings():
    result = tools.build_database("paper.csv", design="paper", refinement=0.05)
    header = json.loads(result.output.read_text().partition("\n")[0][1:])
    assert result.count == header["count"] == 539
    assert (header["database_version"], header["solver"]["refinement"]) == (1, 0.05)


def test_a_cancelled_build_resumes():
    class Impatient(tools.Listener):
        def progress(self, fraction, message):
            if Path("db.csv.resume").read_text().count("\n") > 64:
                raise KeyboardInterrupt

    with tools.listening(Impatient()), pytest.raises(KeyboardInterrupt):
        tools.build_database("db.csv", count=150, workers=1, **QUICK)
    with Path("db.csv.resume").open("a") as journal:
        journal.write("0.01 0.01 0.05 100 3000 1 900 4.1 3.")
    assert tools.build_database("db.csv", count=150, **QUICK).computed <= 150 - 64
    assert not Path("db.csv.resume").exists()
    fresh = tools.build_database("fresh.csv", count=150, **QUICK).output
    assert np.array_equal(read_database(fresh).runup, read_database(Path("db.csv")).runup)


def test_an_extension_computes_only_the_new_cases_and_then_covers_them():
    tools.build_database("db.csv", design="realistic", count=8, **QUICK)
    own = {**CASE, "d1": 30, "d2": 100}
    assert (
        tools.profile_runup(**own, method="database", database="db.csv", manning=0.04).runup_m
        is None
    )
    profiles = write_cases([list(own.values())[:5]], "profiles.csv", PARAMETERS[:5])
    waves = write_cases([(1, 900), (2, 900)], "waves.csv", PARAMETERS[5:])
    result = tools.build_database("more.csv", extend="db.csv", profiles=profiles, waves=waves)
    assert (result.count, result.computed) == (90, 2)
    found = tools.profile_runup(**own, method="database", database="more.csv", manning=0.04)
    assert found.runup_m == pytest.approx(tools.profile_runup(**own, **QUICK).runup_m, rel=0.002)
    with pytest.raises(InputError, match="cannot mix"):
        tools.build_database("mixed.csv", extend="db.csv", profiles=profiles, manning=0.025)


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda text: text[: len(text) // 2], "cut short"),
        (lambda text: text.partition("\n")[2], "not a run-up database"),
        (lambda text: text.replace("\ntanb0,tanb1,", "\ntanb1,tanb0,"), "columns should be"),
        (
            lambda text: text.replace('"database_version": 1', '"database_version": 9'),
            "newer release",
        ),
    ],
)
def test_a_damaged_database_is_refused(damage, words):
    with pytest.raises(InputError, match=words):
        tools.profile_runup(
            **CASE, method="database", database=write_text("db.csv", damage(SHIPPED.read_text()))
        )


def test_a_wide_flat_shelf_is_a_poor_fit_though_its_depths_are_near():
    table = "distance,elevation\n0,-2000\n20000,-70\n87000,-21\n90000,0\n91000,50\n"
    case = {"profile": write_text("shelf.csv", table), "height": 1.5, "crest_duration": 600}
    quick = tools.profile_runup(**case, method="database")
    assert quick.runup_m < 0.8 * tools.profile_runup(**case).runup_m
    assert quick.status.startswith("poor fit: friction")


@pytest.mark.parametrize(
    "crests",
    [
        [(1000, -3, 900), (1900, 0.5, 900)],
        [(1000, 0.5, 3000), (2000, 2, 300)],
        [(900 * at, (-1) ** at, 900) for at in range(8)],
    ],
    ids=["trough", "peak", "train"],
)
def test_a_series_that_one_crest_does_not_stand_for_goes_to_the_flume(crests):
    time = np.arange(0, 8000.0, 10)
    level = sum(h * np.sin(np.pi * np.clip((time - at) / t, 0, 1)) for at, h, t in crests)
    series = write_cases(np.column_stack([time, level]).round(4), "wave.csv", ("time", "level"))
    case = {**CASE, "height": None, "crest_duration": None, "series": series}
    quick = tools.profile_runup(**case, method="database")
    mixed = tools.profile_runup(**case, method="database", fallback="flume")
    assert quick.status.startswith("poor fit: the series")
    assert mixed.method == "flume" and quick.runup_m < 0.8 * mixed.runup_m


def test_a_narrow_reef_is_a_poor_fit():
    bed = "0,-3000 30000,-150 44000,-10 44010,-0.3 44030,-0.3 44040,-9.6 45000,0 46000,50"
    profile = write_text("reef.csv", "\n".join(["distance,elevation", *bed.split()]))
    case = {"profile": profile, "height": 0.3, "crest_duration": 400}
    quick = tools.profile_runup(**case, method="database")
    assert quick.runup_m > 1.5 * tools.profile_runup(**case).runup_m
    assert "a reef or a bar under 0.3 m" in quick.status


def test_the_cost_of_a_fit_is_named_even_where_the_sea_bed_fits():
    assert warned(tools.profile_runup(**CASE, method="database", sea_level=-1.5), "fits")
    assert not tools.profile_runup(**CASE, method="database").warnings


@pytest.mark.parametrize("twins", [False, True])
def test_a_database_of_few_profiles_does_not_vouch_for_those_between(twins):
    shapes = np.array([[0.02, 0.01, 0.08, 150, 3000], [0.1, 0.001, 0.02, 40, 2000]])
    held = np.vstack([shapes, shapes * [1.02, 1, 1, 1, 1]]) if twins else shapes
    profiles = write_cases(held, "profiles.csv", PARAMETERS[:5])
    tools.build_database("db.csv", profiles=profiles, refinement=0.5)
    between = shapes[0] * (shapes[1] / shapes[0]) ** np.random.default_rng(0).random((30, 5))
    rows = crossed(np.vstack([shapes, between]), np.array([[0.8, 1200]]))
    found = answers(rows, method="database", database="db.csv")
    error = np.log(found.runup_m / answers(rows, refinement=0.5).runup_m).abs()
    assert (found.status[:2] == "ok").all()
    assert error[found.status == "ok"].max() < 0.2 and error.max() < 1


def test_each_case_may_have_its_own_wave_depth():
    """By Green's law 2 m at a sixteenth of the toe's depth is 1 m at the toe."""
    shape = list(CASE.values())[:5]
    rows = [[*shape, 2, 900, 3000 / 16, 0.04], [*shape, 1, 900, None, 0.04]]
    cases = write_cases(rows, columns=(*PARAMETERS, "wave_depth", "manning"))
    result = tools.profile_runup(cases=cases, output="out.csv", method="database")
    first, second = pd.read_csv(result.output).runup_m
    assert first == pytest.approx(second) and warned(result, "column manning")


def test_a_count_that_the_design_ignores_is_named():
    profiles = write_cases([list(CASE.values())[:5]], "profiles.csv", PARAMETERS[:5])
    assert warned(tools.build_database("db.csv", profiles=profiles, count=50, **QUICK), "--count")
