import csv
import math
from datetime import datetime, timedelta
from pathlib import Path

import pytest
from processing_calls import run
from qgis import core

TEMPORARY = "TEMPORARY_OUTPUT"
PROFILE = {"TANB0": 0.02, "TANB1": 0.02, "TANB2": 0.05, "D1": 100, "D2": 2000}
WAVE = {"HEIGHT": 1, "CREST_DURATION": 900}
FLUME, DATABASE = 0, 1


def written(name, *lines):
    Path(name).write_text("\n".join(lines) + "\n")
    return str(Path(name).resolve())


def rows(path):
    with Path(path).open() as file:
        return list(csv.DictReader(file))


@pytest.fixture
def s2():
    """0.8 cos(2 pi t / 12 h), with high water at midnight UTC."""
    return written("s2.csv", "name,amplitude_m,phase_gmt", "S2,0.8,0")


def test_fit_profiles_finds_the_slopes_of_a_beach(beach):
    cast = run(
        "transects", DEM=[str(beach / "dem.tif")], SPACING=2000, MAX_DEPTH=200, OUTPUT=TEMPORARY
    )
    fitted = run("fit_profiles", TRANSECTS=cast["OUTPUT"], OUTPUT=TEMPORARY, REPORT=TEMPORARY)
    features = list(core.QgsVectorLayer(fitted["OUTPUT"]).getFeatures())
    assert [(each["tanb0"], each["tanb2"]) for each in features] == [
        pytest.approx((1 / 50, 1 / 25), rel=0.03)
    ] * 2
    assert "<img" in Path(fitted["REPORT"]).read_text("utf-8")


def test_wave_parameters_measure_a_sine():
    levels = (f"{t},{1.5 * math.sin(math.pi * t / 600):.4f}" for t in range(-600, 1201, 10))
    result = run("wave_parameters", SERIES=written("wave.csv", "time_s,level_m", *levels))
    assert (result["HEIGHT_M"], result["CREST_DURATION_S"]) == pytest.approx((1.5, 600), rel=0.01)


def test_a_built_database_agrees_with_the_flume():
    options = {"MANNING": 0.04, "WORKERS": 1}
    built = run("build_database", DESIGN=2, COUNT=8, REFINEMENT=0.1, OUTPUT=TEMPORARY, **options)
    assert built["CELL_UPDATES"] > 0
    cases = list(csv.DictReader(Path(built["OUTPUT"]).read_text().splitlines()[1:]))
    assert len(cases) == 8 * 11
    case = {name: float(cases[40][name.lower()]) for name in (*PROFILE, *WAVE)}
    found = run("profile_runup", METHOD=DATABASE, DATABASE=built["OUTPUT"], **case, **options)
    direct = run("profile_runup", METHOD=FLUME, REFINEMENT=0.1, **case, **options)
    assert found["RUNUP_M"] == pytest.approx(direct["RUNUP_M"], rel=0.02)


def test_sensitivity_is_centred_on_the_flumes_run_up():
    case = {**PROFILE, **WAVE}
    result = run(
        "sensitivity", METHOD=DATABASE, POINTS=3, REPORT=TEMPORARY, OUTPUT="curves.csv", **case
    )
    assert result["RUNUP_M"] == pytest.approx(run("profile_runup", **case)["RUNUP_M"], rel=0.03)
    assert len(rows(result["OUTPUT"])) >= 7 * 3


def test_a_predicted_tide_is_analysed_back(s2):
    predicted = run(
        "tide_prediction",
        CONSTITUENTS=s2,
        START="2020-03-01",
        END="2020-04-01",
        STEP=1800,
        OUTPUT=TEMPORARY,
    )
    assert rows(predicted["OUTPUT"])[4] == {"time": "2020-03-01T02:00:00Z", "level_m": "0.4"}
    analysed = run("tide_analysis", RECORD=predicted["OUTPUT"], OUTPUT=TEMPORARY)
    assert (analysed["MLW_M"], analysed["MHW_M"]) == pytest.approx((-0.8, 0.8), abs=0.01)
    (found,) = (row for row in rows(analysed["OUTPUT"]) if row["name"] == "S2")
    assert float(found["amplitude_m"]) == pytest.approx(0.8, abs=0.002)


def test_tide_exceedance_of_a_cosine_and_of_published_coefficients(s2):
    result = run("tide_exceedance", TIDE=s2, WINDOW_HOURS=0, OUTPUT=TEMPORARY, REPORT=TEMPORARY)
    assert result["STD_M"] == pytest.approx(0.8 / 2**0.5, abs=0.002)
    exceedances = {
        float(row["stage_m"]): float(row["probability"]) for row in rows(result["OUTPUT"])
    }
    assert exceedances[0.4] == pytest.approx(1 / 3, abs=0.003)
    crescent_city = run(
        "tide_exceedance",
        METHOD=2,
        AMPLITUDE=9.547774,
        COEFFICIENTS="1.044, 0.17, 0.858, 0.707, 0.056, 1.119",
        SIGMA0=0.638,
        MHHW=0.97,
    )
    assert crescent_city["MEAN_M"] == pytest.approx(0.179087, abs=1e-6)


def test_later_waves_forecast_or_say_how_long_to_wait(s2):
    def line(minute):
        wave = math.cos(2 * math.pi * minute / 20) if minute >= 1800 else 0
        time = datetime(2020, 3, 1) + timedelta(minutes=minute)
        return f"{time.isoformat()}Z,{0.8 * math.cos(2 * math.pi * minute / 720) + wave:.4f}"

    def forecast(minutes, **options):
        record = written("record.csv", "time,level_m", *map(line, range(minutes + 1)))
        return run("later_waves", RECORD=record, CONSTITUENTS=s2, OUTPUT=TEMPORARY, **options)

    result = forecast(2040, SAFE_LEVEL=3, REPORT=TEMPORARY)
    assert result["ONSET"] == "2020-03-02T06:00:00Z"
    assert result["CLEAR_AFTER"] == "2020-03-02T10:00:00Z"
    assert result["SIGMA_M"] == pytest.approx(0.5**0.5, abs=0.001)
    with pytest.raises(core.QgsProcessingException, match="Wait 60 minutes"):
        forecast(1980)


def test_envelope_calibration_sets_its_tables_beside_the_papers():
    page = Path(run("envelope_calibration", COUNT=200, REPORT=TEMPORARY)["REPORT"])
    (cell,) = (each for each in page.read_text("utf-8").split("<td>") if "(51.1)" in each)
    assert float(cell.split()[0]) == pytest.approx(51.1, rel=0.1)
