"""A catalog whose scenarios must all have been computed."""

import json
from pathlib import Path
from typing import Any

from ..errors import InputError
from .catalog import Entry, read_catalog
from .files import final, recorded_beside


def read_finished(path: Path, folder: Path | None) -> list[Entry]:
    """Refuses a catalog with any row that has no raster: a map without it would be too low."""
    entries = read_catalog(path, folder)
    for entry in entries:
        if entry.raster is None:
            raise InputError(
                f"{final(path)}, row {entry.row}, column raster: it is empty, so the catalog is"
                " incomplete and no map is made from it. Run scenarios on this catalog first, and"
                " give the catalog.csv that it writes."
            )
    return entries


def scenario_warnings(catalog: Path) -> list[str]:
    """What scenarios warned of when it wrote this catalog."""
    sidecar = Path(f"{catalog}.json")
    if not sidecar.is_file():
        return []
    try:
        return [str(each) for each in json.loads(sidecar.read_bytes()).get("warnings", [])]
    except (OSError, ValueError, AttributeError, TypeError):
        return [f"{final(sidecar)} is damaged, so the scenarios' own warnings are not known."]


def scenario_inputs(catalog: Path) -> dict[str, Any]:
    """The options of scenarios, and the source of each realization, when it wrote this catalog."""
    record = recorded_beside(catalog)
    is_ours = record.get("tool") == "scenarios"
    return {name: record.get(name, {}) for name in ("parameters", "sources") if is_ours}
