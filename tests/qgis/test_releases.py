"""A model or a script that was saved with an earlier release still runs."""

import json
from pathlib import Path

import pytest
from interface import definition_of

RELEASES = sorted((Path(__file__).parents[1] / "releases").iterdir())
# These gave wrong results.
CORRECTED_DEFAULTS = {
    ("runup", "FORCING_DEPTH"): None,
    ("scenarios", "FORCING_DEPTH"): None,
    ("random_slip", "SEED"): None,
    ("catalog_to_hazard_maps", "METHOD"): 6,
}


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
def test_algorithms_only_gain_optional_parameters_choices_and_outputs(plugin, release):
    now = {each.name(): definition_of(each) for each in plugin.provider.algorithms()}
    for name, old in json.loads((release / "algorithms.json").read_text("utf-8")).items():
        assert old["outputs"].items() <= now[name]["outputs"].items(), name
        parameters = dict(now[name]["parameters"])
        for key, before in old["parameters"].items():
            after = parameters.pop(key)
            assert after["type"] == before["type"], (name, key)
            assert after["default"] == CORRECTED_DEFAULTS.get((name, key), before["default"]), key
            assert after["required"] <= before["required"], (name, key)
            assert after["optional"] >= before["optional"], (name, key)
            choices = before.get("choices", [])
            assert after.get("choices", [])[: len(choices)] == choices, (name, key)
        # The model designer calls a model incomplete if it lacks a parameter that is not optional.
        assert [key for key, added in parameters.items() if not added["optional"]] == [], name
