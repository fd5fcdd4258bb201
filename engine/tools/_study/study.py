import typing
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ...errors import InputError, require_between, require_not_negative, require_positive
from ...feedback import portion, progress, warn
from ...formats.catalog.branches import read_branches
from ...formats.catalog.table import read_catalogs
from ...formats.dem.stack import open_dem
from ...formats.project import write_project
from ...formats.study_file import read_study
from ...formats.transaction.files import final, results_folder
from ...reports.overview import draw_overview
from ...result import Result
from ...scenarios.run import all_earthquakes
from ...terrain.backdrop import write_backdrop
from ...terrain.contouring import write_shoreline
from ...tool import tool
from .._coast.transects import transects
from .._hazard.hazard_curves import hazard_curves
from .._hazard.scenarios import scenarios
from .._sources.random_slip import random_slip
from .._tides.tide_exceedance import tide_exceedance
from ._check_in_2d import check_in_2d
from ._products import Products, run_step

NOT_SETTINGS = ("return", "output", "output_dir", "quantity", "workers", "scheduler")
SETTINGS = {
    name: hint
    for function in (transects, scenarios, hazard_curves)
    for name, hint in typing.get_type_hints(function).items()
    if name not in NOT_SETTINGS
} | {
    "title": str,
    "return_period": list[float],
    "p_contour_level": list[float],
    "percentile": list[float],
    "points": Path,
    "lines": Path,
    "export_tables": bool,
    "check_in_2d": bool,
}
SETTINGS["random_slip"] = {
    name: hint
    for name, hint in typing.get_type_hints(random_slip).items()
    if name not in NOT_SETTINGS
}


@tool
def study(
    study: Path, output_dir: Path, *, workers: int | None = None, scheduler: str | None = None
) -> Result:
    """Run the whole chain, from a DEM and a catalog to hazard maps, p-contours and the report.

    Args:
        study: TOML file that names the dem, the catalog and any option of transects, scenarios
            and hazard-curves.
        output_dir: Folder for every step's output, report.html, maps.png and project.qgz.
    """
    settings = read_study(study, SETTINGS)
    settings.setdefault("title", study.stem)
    periods = sorted(set(settings.get("return_period", [100.0, 500.0])))
    levels = sorted(set(settings.get("p_contour_level", [0.0])))
    require_positive(return_period=periods[0])
    require_not_negative(p_contour_level=levels[0], window_hours=settings.get("window_hours"))
    for percentile in settings.get("percentile", []):
        require_between(0, 100, percentile=percentile)
    folder = results_folder(output_dir)
    with portion(0.0, 0.01):
        drawn = _random_events(settings, study, folder)
    catalogs = [settings["catalog"]] if "catalog" in settings else []
    catalogs += settings.get("extra_catalog", []) + drawn
    settings.update(catalog=catalogs[0], extra_catalog=catalogs[1:])
    entries = read_catalogs(
        settings["catalog"], settings.get("catalog_folder"), settings["extra_catalog"]
    )

    if "branches" in settings:  # found out now, and not after hours of scenarios
        read_branches(settings["branches"], {entry.event: entry.rate for entry in entries})

    def run(step: Callable[..., Result], start: float, end: float, **given: Any) -> Result:
        with portion(start, end):
            return run_step(step, settings, **given)

    if "tide" in settings:
        run(tide_exceedance, 0.01, 0.02, method="dt", output=folder / "tide_exceedance.csv")
    if settings.get("method") == "auto":
        settings["method"] = "2d" if all_earthquakes(entries) else "flume"
    by_transects = settings.get("method") != "2d" and not all(entry.raster for entry in entries)
    if by_transects and "transects" not in settings:
        settings["transects"] = run(transects, 0.02, 0.1, output=folder / "transects.gpkg").output
    floods = run(
        scenarios, 0.1, 0.72, output_dir=folder / "scenarios", workers=workers, scheduler=scheduler
    )
    if floods.failed:
        raise InputError(
            f"A scenario failed, so no hazard can be mapped yet. {' '.join(floods.failures)} The"
            " other scenarios are kept for the next run."
        )
    options = {key[4:]: value for key, value in settings.items() if key.startswith("dem_")}
    quakes, check = [each for each in entries if each.is_earthquake and not each.raster], None
    if by_transects and quakes and settings.get("check_in_2d", True):
        with open_dem(settings["dem"], **options) as surface, portion(0.72, 0.8):
            check = check_in_2d(
                settings | {"workers": workers},
                quakes,
                floods,
                periods[-1],
                surface,
                folder / "check_2d.gpkg",
            )
    made = Products(settings, floods.catalog, folder, periods, levels)
    with portion(0.8, 0.97):
        made.make()
    progress(0.97, "Drawing the picture")
    picture, shoreline = folder / "maps.png", folder / "shoreline.gpkg"
    with open_dem(settings["dem"], **options) as surface:
        write_shoreline(shoreline, made.files["curves"], surface)
        backdrop = write_backdrop(folder, made.files["curves"], surface)
        draw_overview(
            picture, settings["title"], surface, made.maps, made.exceedances[0], floods.transects
        )
    layers = [*made.layers, {"path": shoreline, "style": "shoreline", "name": "Shoreline"}]
    if floods.transects and by_transects and final(floods.transects).parent == final(folder):
        layers.append(
            {"path": floods.transects, "style": "transects", "name": "Transects", "visible": False}
        )
    if check:
        layers.append(
            {"path": folder / "check_2d.gpkg", "style": "check_2d", "name": "Transects beside 2D"}
        )
    project = write_project(folder / "project.qgz", settings["title"], [*backdrop, *layers])
    return Result(
        output_dir=output_dir,
        project=project,
        title=settings["title"],
        transects=floods.transects,
        catalog=floods.catalog,
        **made.files,
        maps=[each.output for each in made.maps],
        probabilities=[each.output for each in made.exceedances],
        picture=picture,
        layers=layers,
        stages=floods.stages,
        check_2d=check,
        reused=floods.reused,
        cell_updates=floods.cell_updates,
        solver_seconds=floods.solver_seconds,
    )


def _random_events(settings: dict[str, Any], study: Path, folder: Path) -> list[Path]:
    """The catalog of each [[random_slip]]."""
    shared = {
        key: settings[key] for key in ("reference", "rigidity", "unit_sources") if key in settings
    }
    tables, catalogs = settings.get("random_slip", []), []
    seeds = [table["seed"] for table in tables if "seed" in table]
    if repeated := [seed for seed in seeds if seeds.count(seed) > 1]:
        warn(
            f"{study} gives several events the seed {repeated[0]}, so their patterns of slip are"
            " alike, and not independent. Give each its own seed, or none."
        )
    for number, table in enumerate(tables, 1):
        for key in ("fault", "magnitude", "count", "return_period"):
            if key not in table:
                raise InputError(f"{study}: [[random_slip]] number {number} needs its {key}.")
        with portion((number - 1) / len(tables), number / len(tables)):
            drawn = random_slip(**shared | table, output_dir=folder / f"random_slip_{number}")
        catalogs.append(drawn.catalog)
    return catalogs
