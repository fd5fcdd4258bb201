"""What the study assistant shows before a run is what the run then finds."""

import csv
import json
from pathlib import Path

import numpy as np
import pytest
import shapely
from made_up_zones import in_degrees, write_sampled_study
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.formats.study_file import is_as_written, sealed
from tsunami_toolbox.engine.queries import ask
from tsunami_toolbox.engine.zones.unit_waves import Crossing

PLACE = {"study": "study.toml", "output_dir": "results"}


def test_the_study_reuses_the_offshore_waves_and_has_the_promised_error(monkeypatch):
    study = Path(write_sampled_study(50, "stage = [0]\n"))
    lon, lat = in_degrees(-20e3, 0)
    study.write_text(f"{study.read_text()}  # enough\nlon = {lon}\nlat = {lat}\n")
    assert ask("study_facts", **PLACE)["offshore"] is None
    ask("study_offshore", **PLACE)
    facts = ask("set_count", **PLACE, count=2)
    assert "count = 2  # enough" in study.read_text()
    errors = ask("sampling_errors", **PLACE, counts=[2, 50])["height_error_percent"]
    plan = ask("study_plan", **PLACE)
    assert not plan["sample_is_estimated"]
    assert ask("study_plan", **PLACE, count=6)["count"] > plan["count"]

    monkeypatch.delattr(Crossing, "_run")
    done = tools.study(study, "results", workers=1)
    with Path("results/sample/errors.csv").open() as file:
        stated = {row["count"]: float(row["height_error_percent"]) for row in csv.DictReader(file)}
    assert errors == [[stated["2"]], [stated["50"]]]
    after = ask("study_facts", **PLACE)
    assert after["offshore"]["periods"] == facts["offshore"]["periods"] != []
    assert after["offshore"]["zones_layer"]
    curve, (period,) = after["offshore"]["curve"], after["offshore"]["periods"]
    above = np.searchsorted(curve["level_m"], period["level_m"])
    assert curve["rate"][above] <= 1 / 2500 <= curve["rate"][above - 1]
    assert all(part in done.grade["parts"] for part in facts["grade"]["parts"])

    study.write_text(study.read_text().replace("min_depth = 300", "min_depth = 200"))
    assert ask("study_facts", **PLACE)["offshore"] is None


def test_a_budget_is_no_edit_by_hand():
    study = Path(write_sampled_study(50))
    study.write_text(sealed(f"{study.read_text()}\n"))
    assert ask("set_count", **PLACE, count=12)["count"] == 12 and is_as_written(study)
    study.write_text(f"# Mine\n{study.read_text()}")
    assert ask("set_count", **PLACE, count=50)["count"] == 50 and not is_as_written(study)


def test_the_facts_have_the_study_s_own_area_and_every_file_that_it_names():
    box = shapely.box(*in_degrees(-1000, -500), *in_degrees(0, 500))
    Path("area.json").write_text(json.dumps(shapely.geometry.mapping(box)))
    write_sampled_study(50, 'area = "area.json"\n')
    facts = ask("study_facts", **PLACE)
    assert {"zone.toml", "ocean.tif", "area.json"} <= {each.name for each in facts["files"]}
    assert facts["outline"] == pytest.approx(box.bounds, abs=1e-6)
