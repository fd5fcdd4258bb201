"""What a map rests on, as its record tells it to whoever prints it."""

from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..feedback import overheard
from ..formats.catalog.sample import samples_beside
from ..formats.whereabouts import found, whereabouts
from ..options.dem import DemOptions
from .short_runs import weighed

if TYPE_CHECKING:  # the hazard's libraries would add a second to every tool that makes a map
    from ...solvers.grid_spec import GridSpec
    from ..formats.dem.stack import Dem
    from .inputs import Hazard

Record = Mapping[str, Any]
WAVE = ("height", "crest_duration", "wave_depth", "series", "source", "duration")
SOLVER = ("method", "fallback", "manning")


def of_dems(paths: Sequence[Path], options: DemOptions, output: Path) -> dict[str, Any]:
    places = [whereabouts(path, output) for path in paths]
    return {"dems": places, "dem_positive": options.dem_positive, "dem_crs": options.dem_crs}


def of_ground(dem: "Dem", grid_spec: "GridSpec", is_msl_given: bool = False) -> dict[str, Any]:
    """The grade of one flood, if its DEMs make it a screening. A better one would need rates."""
    from ..terrain.dems_in_use import dems_in_use
    from .grade import Grade, of_the_ground

    grade = Grade(of_the_ground(dems_in_use(dem, grid_spec, False), is_msl_given))
    return {"grade": Grade(grade.weakest).as_record()} if grade.level == "screening" else {}


def of_runup(layer: Record) -> dict[str, Any]:
    """Nothing for run-ups that came from elsewhere."""
    if layer.get("tool") != "runup":
        return {}
    given = {name: layer["parameters"].get(name) for name in (*WAVE, *SOLVER)}
    return given | {"spacing": layer.get("spacing"), "warnings": layer.get("warnings", [])}


def of_flood(record: Record) -> dict[str, Any]:
    """What a map takes from the raster of one flood, whose tool it then names as its own."""
    basis = record.get("basis", {})
    facts = {**record.get("parameters", {}), **record, **basis}
    own = ("format_version", "parameters", "basis", "style", "sea", "gaps", "ground", "output")
    warnings = [*record.get("warnings", []), *basis.get("warnings", [])]
    kept = {name: value for name, value in facts.items() if name not in own}
    return {"tool": "inundation"} | kept | {"warnings": warnings}


def of_catalog(hazard: "Hazard", tide: Path | None) -> dict[str, Any]:
    """It reads the DEMs, so they must still be open."""
    from ..formats.catalog.finished import scenario_record
    from ..terrain.dems_in_use import dems_in_use
    from .grade import grade_of

    model, samples = hazard.model, samples_beside(hazard.catalog)
    has_ocean = any(each.get("built_in_ocean") for each in samples)
    dems = dems_in_use(hazard.dem, hazard.rasters.grid_spec, has_ocean)
    methods = {_method(raster.record) for raster in hazard.rasters.rasters.values()}
    stages = [stage for each in model.realizations for stage in each.stages]
    finest = hazard.dem.finest_at(hazard.rasters.grid_spec)
    physics, warnings = _physics(hazard.rasters.records), scenario_record(hazard.catalog).warnings
    grade = grade_of(dems, hazard.msl, model, samples, warnings, physics.get("subgrid_cell_m"))
    return {
        "dem_cell_m": finest and round(finest.cell_size, 2),
        "grade": grade.as_record(),
        "methods": sorted(methods),
        "events": [
            {"event": name, "return_period": 1 / model.mean_rate(name), "realizations": len(all_)}
            for name, all_ in model.events.items()
            if model.mean_rate(name) > 0
        ],
        "zones": sorted({each.zone for each in model.realizations if each.zone}),
        "branches": [branch.name for branch in model.branches if branch.name],
        "tide": tide and tide.name,
        "tide_methods": sorted({each.method for each in model.realizations if each.method}),
        "stages": [min(stages), max(stages)],
        "sea_level_rise": model.sea_level_rise,
        "nodata_is_dry": model.nodata_is_dry,
        **physics,
    }


def _physics(records: Sequence[Record]) -> dict[str, Any]:
    """A catalog may gather the floods of several runs, so each kind of physics has its count."""
    floods = [{**record, **record.get("basis", {})} for record in records]
    counts = Counter(name for flood in floods for name in flood.get("physics", []))
    facts: dict[str, Any] = {}
    if cells := [flood["subgrid_cell_m"] for flood in floods if "subgrid_cell_m" in flood]:
        facts["subgrid_cell_m"] = max(cells)
    if walls := [flood["walls"] for flood in floods if flood.get("walls")]:
        same = ("file", "crests_m", "length_m", "failure_depth_m")
        facts["walls"] = walls[0]
        counts["walls"] = sum(all(each[key] == walls[0][key] for key in same) for each in walls)
    return facts | ({"physics": dict(counts), "flood_count": len(floods)} if counts else {})


def for_the_report(catalog: Path, folder: Path | None, output: Path) -> dict[str, Any]:
    """The zones that the catalog was sampled from, and where it is if it has times of flooding."""
    from ..formats.catalog.finished import read_finished
    from .times import has_times

    zones = (zone for sample in samples_beside(catalog) for zone in sample["zones"])
    facts: dict[str, Any] = {"zones": {z["name"]: z["about"] for z in zones if "about" in z}}
    with overheard():
        if has_times(read_finished(catalog, folder)):
            facts["timed_catalog"] = [
                each and whereabouts(each, output) for each in (catalog, folder)
            ]
    return facts


def inherited(
    record: Record, curves: Path, output: Path, probability: float = 1.0
) -> dict[str, Any]:
    """The facts that a map in `output`, of that annual probability, takes from its curves."""
    basis = dict(record.get("basis", {}))
    basis["dems"] = [whereabouts(found(each, curves), output) for each in basis.get("dems", [])]
    basis["warnings"] = weighed(record.get("warnings", []), record, probability)
    if record.get("branch"):  # or the map would pass for the branches' mean
        basis["branch"] = record["branch"]
    if part := record.get("part"):
        basis["branch"] = basis["part"] = part
    return {"msl": record.get("msl"), "sea": record.get("sea"), "basis": basis}


def _method(scenario: Record) -> str:
    if scenario.get("tool") == "scenarios":
        return str(scenario.get("method") or scenario["parameters"]["method"])
    if scenario.get("tool") == "simulate":
        return "2d"
    return str(scenario.get("basis", {}).get("method") or "other")
