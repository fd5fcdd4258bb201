"""For the assistant: the data that can be downloaded, and those that a study file names."""

from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ...solvers.grid_spec import Bounds, GridSpec
from ..errors import InputError
from ..feedback import overheard
from ..formats.downloads import DEM_KINDS, MANIFEST, Downloaded, read_downloads
from ..formats.place import place_bounds
from ..formats.study_editing import Change, edited, open_text, save_text
from ..formats.study_file import is_as_written, read_study, sealed
from ..formats.transaction.companions import stamps
from ..formats.vectors.layers import read_area
from ..hazard.grade import Grade, of_the_ground, of_the_tide
from ..impact.people import is_grid
from ..options.arguments import arguments_of
from ..options.dem import DemOptions
from ..terrain.dem_facts import facts_of
from ..terrain.dems_in_use import dems_in_use
from ..tools._study._source_zones import zone_settings
from ..tools._study.download import download
from ..tools._study.study import SETTINGS, _periods
from .study_sample import finished_offshore

SLACK = 1e-4  # degrees
# Where a study names each kind of file: its table, and its key.
OTHERS = {
    "catalog": ("", "catalog"),
    "tide": ("", "tide"),
    "cover": ("evacuation", "cover"),
    "people": ("evacuation", "people"),
    "buildings": ("loss", "buildings"),
    "roads": ("evacuation", "roads"),
    "shelters": ("evacuation", "shelters"),
    "assets": ("exposure", "assets"),
}


def downloads_for(area: list[float], folder: str) -> dict[str, Any]:
    """What would be downloaded, and what the folder has of it. The network is not used.

    Inside an earlier `area`, that one is downloaded: any other would drop its files from the list.
    """
    bounds, earlier, plan, problem = place_bounds(",".join(map(str, area))), None, [], ""
    with suppress(InputError):  # there is no list, or the next download replaces a damaged one
        earlier = read_downloads(Path(folder) / MANIFEST)
    is_elsewhere = bool(earlier and not _covers(earlier.area, bounds))
    earlier = None if is_elsewhere else earlier
    bounds = earlier.area if earlier else bounds
    try:
        plan = download(",".join(map(str, bounds)), folder).plan
    except InputError as error:  # the user's own DEMs may still serve
        problem = str(error)
    present = {each.kind for each in earlier.files if each.path.is_file()} if earlier else set()
    return {
        "area": bounds,
        "plan": plan,
        "problem": problem,
        "present": sorted(present),
        "missing": {each["kind"]: each["reason"] for each in earlier.missing} if earlier else {},
        "is_elsewhere": is_elsewhere,
        "has_dem": bool(present & set(DEM_KINDS)),
    }


def study_facts(study: str, output_dir: str) -> dict[str, Any]:
    """The grade is that of the data alone. `count` is None for a study without source zones."""
    path = Path(study)
    settings: dict[str, Any] = read_study(path, SETTINGS) | {"workers": None}
    options = DemOptions(**{key: settings.get(key) for key in arguments_of(DemOptions)})
    own = settings.get("source_zones") and zone_settings(settings, path, _periods(settings))
    with overheard(), options.open(settings["dem"]) as dem:
        area = read_area(settings["area"], dem.base) if "area" in settings else None
        grid_spec = dem.base.covering(area.bounds) if area else dem.base
        if settings.get("resolution") and not settings.get("subgrid"):
            grid_spec = grid_spec.with_cell_size(settings["resolution"])
        ground = of_the_ground(dems_in_use(dem, grid_spec, bool(own)), bool(settings.get("msl")))
        dems = [{"path": each.given, **facts_of(each).as_record()} for each in dem.layers]
    has_tide = "tide" in settings or min(settings.get("stage") or [0]) > 0
    named = _named({**settings, "cache": None})
    return {
        "title": settings.get("title", path.stem),
        "files": sorted({*stamps(named), *(each for each in named if each.is_file())}),
        "area": _in_degrees(grid_spec, shapely.box(*grid_spec.bounds)),
        "outline": _in_degrees(grid_spec, area) if area else None,
        "dems": dems,
        "others": _others(settings),
        "grade": Grade([*ground, of_the_tide(has_tide)]).as_record(),
        "count": own["count"] if own else None,
        "offshore": finished_offshore(own, Path(output_dir)) if own else None,
        "has_evacuation": bool(settings.get("evacuation")),
    }


def set_count(study: str, output_dir: str, count: int) -> dict[str, Any]:
    """Gives the `study_facts` of the saved file."""
    path = Path(study)
    text, digest = open_text(path)
    text = edited(text, path, [Change("count", count, "source_zones")])
    if is_as_written(path):  # or the next new study would call this an edit, and keep a copy
        text = sealed(text)
    save_text(path, text, digest, lambda draft: read_study(draft, SETTINGS))
    return study_facts(study, output_dir)


def _covers(outer: Bounds, inner: Bounds) -> bool:
    west, south, east, north = inner
    box = shapely.box(*outer).buffer(SLACK)
    return any(box.contains(shapely.box(west + t, south, east + t, north)) for t in (0, 360))


def _named(value: Any, key: str = "") -> list[Path]:
    """The files that the settings name. A zone or a fragility is a text, as it may be built in."""
    if isinstance(value, dict):
        return [file for name, each in value.items() for file in _named(each, name)]
    if isinstance(value, list):
        return [file for each in value for file in _named(each, key)]
    return [Path(value)] if isinstance(value, Path) or key in ("zone", "fragility") else []


def _in_degrees(grid_spec: GridSpec, shape: shapely.Geometry) -> Bounds | None:
    if grid_spec.crs.geodetic_crs is None:
        return None
    lon, lat = grid_spec.geodesy.to_lonlat(*shapely.get_coordinates(shape).T)
    lon = np.unwrap(lon, period=360)
    turn = 360 * ((lon.min() + 180) // 360)
    return lon.min() - turn, lat.min(), lon.max() - turn, lat.max()


def _others(settings: dict[str, Any]) -> list[dict[str, Any]]:
    named: dict[Path, str] = {}
    for kind, (table, key) in OTHERS.items():
        value = ((settings.get(table) or [{}])[0] if table else settings).get(key)
        for path in filter(None, value if isinstance(value, list) else [value]):
            named.setdefault(path, kind)
    found = []
    for path, kind in named.items():
        origin = _downloaded(path) or Downloaded(kind, path, "")
        facts = {key: getattr(origin, key) for key in ("kind", "source", "station", "distance_km")}
        found.append({"path": path, "is_raster": is_grid(path), **facts})
    return found


def _downloaded(path: Path) -> Downloaded | None:
    with suppress(InputError):  # most folders have no such list
        files = read_downloads(path.parent / MANIFEST).files
        return next((each for each in files if each.path == path), None)
    return None
