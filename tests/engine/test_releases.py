"""Later releases only add to an earlier one's interface, and open what it stored."""

import importlib
import json
import shutil
from pathlib import Path

import pytest
from interface import signature_of
from small_runs import call, copy_inputs
from stored_outputs import figures_from_stored
from tsunami_toolbox.engine import tools

RELEASES = sorted((Path(__file__).parents[1] / "releases").iterdir())
# Corrections since a release, and the options or defaults that concern them.
OLD_RULES = {"0.1.0": {"flood_edge": "linear"}}
CORRECTED_DEFAULTS = {
    "runup": {"forcing_depth": "None"},  # 50 m gave wrong floods in bays
    "scenarios": {"forcing_depth": "None"},
    "random_slip": {"seed": "None"},  # 0 gave two events the same slip
}


def frozen(release, name):
    return json.loads((release / f"{name}.json").read_text("utf-8"))


def each_tool():
    cases = [(r, name, old) for r in RELEASES for name, old in frozen(r, "tools").items()]
    return pytest.mark.parametrize(
        ("name", "old"), [pytest.param(name, old, id=f"{r.name}-{name}") for r, name, old in cases]
    )


@each_tool()
def test_a_released_call_still_binds_and_means_the_same(name, old):
    new = signature_of(getattr(tools, name))
    assert new["positional"][: len(old["positional"])] == old["positional"]
    kept = {option: new["defaults"].get(option) for option in old["defaults"]}
    assert kept == old["defaults"] | CORRECTED_DEFAULTS.get(name, {})
    assert all(new["defaults"][option] != "required" for option in new["defaults"].keys() - kept)
    for option, choices in old["choices"].items():
        assert new["choices"][option][: len(choices)] == choices


@each_tool()
def test_a_tool_still_gives_its_released_results(name, old, tmp_path_factory):
    copy_inputs(tmp_path_factory.getbasetemp())
    if name == "demo":
        pytest.skip("The demo's own test checks its results.")
    assert set(old["results"]) <= set(call(name))


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
def test_the_solvers_functions_and_classes_answer_to_their_released_names(release):
    missing = [
        f"{module}.{name}"
        for module, names in frozen(release, "solvers").items()
        for name in names
        if not hasattr(importlib.import_module(f"tsunami_toolbox.{module}"), name)
    ]
    assert missing == []


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
def test_stored_files_give_the_figures_that_they_gave_in_their_release(release):
    shutil.copytree(release / "stored", ".", dirs_exist_ok=True)
    figures = figures_from_stored(**OLD_RULES.get(release.name, {}))
    for name, old in frozen(release, "figures").items():
        assert figures[name] == pytest.approx(old, rel=1e-4), name
    assert "cannot be shown" not in Path("new.html").read_text("utf-8")
    assert len(tools.study("study.toml", "new study").branch_maps) == 5
