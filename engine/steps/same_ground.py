"""A DEM must be read as it was for the results that are laid on it."""

import json
from pathlib import Path, PureWindowsPath
from typing import Any

from ..errors import InputError, flag
from ..formats.files import METADATA_KEY, final, provenance

USUAL = {"dem_offset": 0.0, "dem_unit": "m", "dem_positive": "up"}


def require_same_ground(record: dict[str, Any], path: Path) -> None:
    """Compares this run's DEM options with those in the `record` of `path`, by the DEM's name."""
    then = _options(record.get("parameters", {}))
    now = _options(json.loads(provenance()[METADATA_KEY])["parameters"])
    for (name, option), value in then.items():
        if now.get((name, option), value) != value:
            raise InputError(
                f"{final(path)} was made with {flag(option)} {value} for {name}, not"
                f" {now[name, option]}. Give the same here, or the shore and the ground will not"
                " be those of the floods."
            )


def _options(parameters: dict[str, Any]) -> dict[tuple[str, str], Any]:
    names = [PureWindowsPath(path).name for path in parameters.get("dem") or []]  # either slash
    found = {}
    for option, usual in USUAL.items():
        values = parameters.get(option) or [usual]
        for at, name in enumerate(names):
            if names.count(name) == 1:
                found[name, option] = values[at % len(values)]
    return found
