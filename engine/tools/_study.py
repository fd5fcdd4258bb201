import inspect
import typing
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..errors import InputError, require_not_negative, require_positive
from ..feedback import portion, progress
from ..formats.catalog import read_catalogs
from ..formats.dem import open_dem
from ..formats.files import staged_folder
from ..formats.study_file import read_study
from ..reports.overview import draw_overview
from ..result import Result
from ..steps.contouring import write_shoreline
from ..tool import tool
from ._hazard_curves import hazard_curves
from ._hazard_map import hazard_map
from ._p_contours import p_contours
from ._random_slip import random_slip
from ._scenarios import scenarios
from ._tide_exceedance import tide_exceedance
from ._transects import transects

NOT_SETTINGS = ("return", "output", "output_dir", "quantity", "workers", "scheduler")
SETTINGS = {
    name: hint
    for function in (transects, scenarios, hazard_curves)
    for name, hint in typing.get_type_hints(function).items()
    if name not in NOT_SETTINGS
} | {"title": str, "return_period": list[float], "p_contour_level": list[float]}
SETTINGS["random_slip"] = {
    name: hint
    for name, hint in typing.get_type_hints(random_slip).items()
    if name not in NOT_SETTINGS
}
DEM_SETTINGS = [name for name in SETTINGS if name.startswith("dem")]


@tool
def study(
    study: Path, output_dir: Path, *, workers: int | None = None, scheduler: str | None = None
) -> Result:
    """Run the whole chain, from a DEM and a catalog to hazard maps and p-contours.

    Args:
        study: TOML file that names the dem, the catalog and any option of transects, scenarios
            and hazard-curves.
        output_dir: Folder for every step's output, and maps.png.
    """
    settings = read_study(study, SETTINGS)
    periods = sorted(set(settings.get("return_period", [100.0, 500.0])))
    levels = sorted(set(settings.get("p_contour_level", [0.0])))
    require_positive(return_period=periods[0])
    require_not_negative(p_contour_level=levels[0], window_hours=settings.get("window_hours"))
    folder = staged_folder(output_dir)
    with portion(0.0, 0.01):
        drawn = _random_events(settings, study, folder)
    catalogs = [settings["catalog"]] if "catalog" in settings else []
    catalogs += settings.get("extra_catalog", []) + drawn
    settings.update(catalog=catalogs[0], extra_catalog=catalogs[1:])
    entries = read_catalogs(
        settings["catalog"], settings.get("catalog_folder"), settings["extra_catalog"]
    )

    def run(step: Callable[..., Result], start: float, end: float, **given: Any) -> Result:
        own = {
            key: value
            for key, value in settings.items()
            if key in inspect.signature(step).parameters
        }
        with portion(start, end):
            return step(**(own | given))

    if "tide" in settings:
        run(tide_exceedance, 0.01, 0.02, method="dt", output=folder / "tide_exceedance.csv")
    by_transects = settings.get("method") != "2d" and not all(entry.raster for entry in entries)
    if by_transects and "transects" not in settings:
        settings["transects"] = run(transects, 0.02, 0.1, output=folder / "transects.gpkg").output
    floods = run(
        scenarios, 0.1, 0.8, output_dir=folder / "scenarios", workers=workers, scheduler=scheduler
    )
    if floods.failed:
        causes = [each for each in floods.warnings if each.startswith("A scenario failed")]
        raise InputError(f"{' '.join(causes)} The other scenarios are kept for the next run.")
    curves = run(
        hazard_curves,
        0.8,
        0.88,
        catalog=floods.catalog,
        catalog_folder=None,
        output=folder / "curves.tif",
    ).output
    dem = {key: settings[key] for key in DEM_SETTINGS if key in settings}
    with portion(0.88, 0.96):
        maps, chances, layers = _maps(curves, periods, levels, dem, folder)
    progress(0.96, "Drawing the picture")
    picture = folder / "maps.png"
    options = {key.removeprefix("dem_"): value for key, value in dem.items() if key != "dem"}
    with open_dem(dem["dem"], **options) as surface:
        write_shoreline(folder / "shoreline.gpkg", curves, surface)
        title, lines = settings.get("title", study.stem), floods.transects
        draw_overview(picture, title, surface, maps, chances[0], lines)
    layers.append({"path": folder / "shoreline.gpkg", "style": "shoreline", "name": "Shoreline"})
    return Result(
        output_dir=output_dir,
        transects=floods.transects,
        catalog=floods.catalog,
        curves=curves,
        maps=[each.output for each in maps],
        probabilities=[each.output for each in chances],
        picture=picture,
        layers=layers,
        stages=floods.stages,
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
    for number, table in enumerate(tables, 1):
        for key in ("fault", "magnitude", "count", "return_period"):
            if key not in table:
                raise InputError(f"{study}: [[random_slip]] number {number} needs its {key}.")
        with portion((number - 1) / len(tables), number / len(tables)):
            drawn = random_slip(**shared | table, output_dir=folder / f"random_slip_{number}")
        catalogs.append(drawn.catalog)
    return catalogs


def _maps(
    curves: Path, periods: list[float], levels: list[float], dem: dict[str, Any], folder: Path
) -> tuple[list[Result], list[Result], list[dict[str, Any]]]:
    """The hazard maps, the probability maps, and the layers to show, bottom first."""
    maps, chances, layers, lines = [], [], [], []
    steps = len(periods) + len(levels)
    for at, level in enumerate(levels):
        with portion(at / steps, (at + 1) / steps):
            raster, contours = (
                folder / f"probability_{level:g}m.tif",
                folder / f"p_contours_{level:g}m.gpkg",
            )
            chances.append(p_contours(curves, raster, level, contours, return_period=periods))
        layers.append({"path": raster, "style": "probability", "name": f"P(zeta > {level:g} m)"})
        lines.append(
            {"path": contours, "style": "p_contours", "name": f"p-contours of {level:g} m"}
        )
    for at, years in enumerate(reversed(periods), len(levels)):
        zeta, contours = (
            folder / f"zeta_{years:g}yr.tif",
            folder / f"zeta_{years:g}yr_contours.gpkg",
        )
        with portion(at / steps, (at + 0.5) / steps):
            maps.append(hazard_map(curves, zeta, return_period=years, contours=contours))
        with portion((at + 0.5) / steps, (at + 1) / steps):
            hazard_map(
                curves, folder / f"eta_{years:g}yr.tif", return_period=years, quantity="eta", **dem
            )
        layers.append({"path": zeta, "style": "zeta", "name": f"{years:g}-year flood"})
    # Rasters hide one another, so only the rarest flood starts visible, with the first lines.
    shown = (layers[len(levels)], lines[0])
    return maps[::-1], chances, [{**each, "visible": each in shown} for each in layers + lines]
