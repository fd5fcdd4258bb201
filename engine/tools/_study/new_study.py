import tempfile
from pathlib import Path
from typing import Annotated, Literal

from ...errors import InputError
from ...feedback import note, overheard, portion, progress, warn
from ...formats.downloads import MANIFEST, read_downloads
from ...formats.place import place_outline
from ...formats.study_file import write_study
from ...formats.transaction.files import final, staged, staged_folder
from ...hazard.grade import Grade, of_the_ground, of_the_sample, of_the_tide, warn_of_screening
from ...language import current_language, speaking, tr
from ...limits import MAX_DRAWS, MAX_MAPS, YEARS
from ...options.common import PLAN, ReportLanguage
from ...options.dem import DemOptions, Dems
from ...options.option import Features, File, Folder, FolderOutput, Option, Raster, RasterOrFeatures
from ...options.place import PlaceArea
from ...options.zones import ExtraZones, Latitude, Longitude
from ...result import Result
from ...terrain.dem_facts import facts_of
from ...terrain.dems_in_use import dems_in_use
from ...tides.tides import default_stages, load_tide
from ...tool import tool
from ._new.coast import Coast, coast_in, coast_near, require_depths, require_open_sea
from ._new.dems import Stack
from ._new.grids import grids_for
from ._new.keeping import keep_edits, refuse_handwritten, write_area
from ._new.reach import reach_of
from ._new.town import Town, lacking_for_loss, scheme_of, warn_of_unused_shelters, write_roughness
from ._new.writing import Choices, paragraphs_of
from ._source_zones import USUAL_COUNT
from .study import study

PERIODS = [100.0, 500.0, 2500.0]
SCREENING_COUNT, TRIAL_COUNT = 100, 30


@tool(
    "New study",
    "start",
    "PTHA, start, template, TOML, place, grade",
    {"study": ("Study file", "file"), "count": "Number of scenarios", **PLAN},
)
def new_study(
    output_dir: Annotated[Path, FolderOutput("Folder of the study")],
    *,
    area: PlaceArea | None = None,
    lon: Longitude | None = None,
    lat: Latitude | None = None,
    dem: Dems | None = None,
    data: Annotated[Path | None, Folder("Folder of downloads")] = None,
    datum: Annotated[list[str] | None, Option("Vertical datums")] = None,
    count: Annotated[int | None, Option("Number of scenarios", "", (2, MAX_DRAWS))] = None,
    title: Annotated[str | None, Option("Title")] = None,
    language: ReportLanguage = None,
    return_period: Annotated[
        list[float] | None, Option("Return periods", "years", YEARS, max_count=MAX_MAPS)
    ] = None,
    tide: Annotated[Path | None, File("Tide")] = None,
    people: Annotated[Path | None, RasterOrFeatures("People")] = None,
    buildings: Annotated[Path | None, Features("Buildings", geometry=("table",))] = None,
    roads: Annotated[Path | None, Features("Roads")] = None,
    shelters: Annotated[Path | None, Features("Shelters", geometry=("points", "polygons"))] = None,
    cover: Annotated[Path | None, Raster("Land cover")] = None,
    scheme: Annotated[
        Literal["nlcd", "ccap", "worldcover", "corine"] | None,
        Option("Scheme of the land cover", advanced=True),
    ] = None,
    zone: Annotated[list[str] | None, Option("Zones", max_count=200, advanced=True)] = None,
    extra_zone: ExtraZones = None,
    dem_options: DemOptions,
) -> Result:
    """Write a whole study for a place, with a first estimate of its time.

    Give an area or a point, and your DEMs or a folder of downloads. It chooses the grids, the
    source zones, the sample, the tide stages and the physics. The study file gives the reason for
    each choice. Read it, and then give it to the tool Whole study. This tool uses no network.

    Args:
        output_dir: It receives study.toml and area.gpkg. If you have edited an earlier one, it is
            kept under another name.
        lon: With the latitude, a point in the town, in place of an area. The study then maps a box
            round the nearest shore. West is negative.
        dem: Your own elevation of the land and the sea floor. They are used together with any that
            were downloaded, and the finest counts. They need cover only the town and its shelf.
        data: A folder that the tool Download data filled. By default it is the folder data in the
            study's folder, if there is one. Your own files go before the downloaded ones.
        datum: The vertical datum of your DEMs, such as MSL, MHW or NAVD88, if their files do not
            state it. Give one for all DEMs, or one for each in their order.
        count: The earthquakes to run. By default it is 300, or 100 if the DEMs allow only a
            screening.
        title: It stands on the report and the maps. By default it names the place's coordinates.
        return_period: One map is made for each. By default they are 100, 500 and 2500 years.
        tide: A sea-level record or harmonic constituents. Without one, the floods are computed at
            mean sea level.
        people: Points, buildings, census polygons or a population grid.
        buildings: They are counted in each flood. If they have classes and values, the study also
            gives their losses. No class and no value is ever assumed.
        roads: With the people, they give the routes of an evacuation.
        shelters: Assembly areas on high ground, at which the routes end.
        cover: It gives the roughness of the ground, and the speed of walking off the roads.
        scheme: Whose codes the land cover has. By default it is the scheme that they fit.
        zone: Names of built-in zones, or paths of zone files. By default all built-in zones count.

    Returns:
        study, area: The study file, and the layer of the area that it maps.
        grade: The [grade](../theory/grade.md) to expect, as in [study](#study). The final one can
            be lower.
        count, floods: The scenarios, and their floods at all the tide stages.
        expected_seconds, memory_mb, disk_mb: [The plan](../how-to/long-runs.md#see-the-plan-first).
            The earthquakes are not drawn yet, so the run may take several times as long.
        zones: The zones in reach. Those whose waves arrive soonest come first.
        lon, lat, offshore_lon, offshore_lat: The shore, and the offshore point.

    Notes:
        [Run a study](../how-to/run-a-study.md) explains the choices.
    """
    path, folder = staged(output_dir / "study.toml"), staged_folder(output_dir)
    refuse_handwritten(path)
    is_downloaded = (output_dir / "data" / MANIFEST).is_file()
    data = data or (output_dir / "data" if is_downloaded else None)
    downloads = read_downloads(data) if data else None
    if (lon is None) != (lat is None) or (area and lon is not None):
        raise InputError("Give either --area, or both --lon and --lat.")
    if not area and lon is None:
        if not downloads:
            raise InputError("Give the place: either --area, or both --lon and --lat.")
        area = ",".join(map(str, downloads.area))
    outline = place_outline(area) if area else None
    town = Town(tide, people, buildings, roads, shelters, cover).kept_in(folder / "inputs")
    town = town.with_downloads(downloads)
    stages = default_stages(load_tide(town.tide, None, None)[0]) if town.tide else []
    progress(0.02, "Reading the DEMs")
    stack = Stack.of(dem or [], dem_options, datum, downloads, folder / "inputs")
    with stack.open() as surface:
        coast = coast_in(surface, outline) if outline else coast_near(surface, lon or 0, lat or 0)
        if downloads and not coast.lies_in(downloads.area):
            raise InputError(
                f"The downloads in {data} are of another place. Give another --data, or another"
                " --output-dir."
            )
        require_depths(surface, coast)
        stack = stack.serving(surface, coast)
    with stack.open() as surface, portion(0.05, 0.3):
        reach = reach_of(surface, coast.shore, zone, extra_zone)
        needs_preparing = stack.needs_preparing(surface)
    if not reach.on_own_dems:
        with overheard(), stack.open(with_ocean=True) as surface:
            require_open_sea(surface, coast)
    station = None if tide or not downloads else downloads.first("tide")
    if needs_preparing:
        with portion(0.3, 0.5):  # the list of downloads has the station's datums
            datums = data and (data if data.is_file() else data / MANIFEST)
            stack = stack.prepared(folder / "dems", coast, datums if station else town.tide)
    grids = grids_for(coast.grid_spec)
    with stack.open() as surface:
        mapped = coast.grid_spec.with_cell_size(grids.map_cell)
        in_use = dems_in_use(surface, mapped, not reach.on_own_dems)
        facts = {layer.given: facts_of(layer) for layer in surface.layers}
    parts = of_the_ground(in_use)
    scenarios = count or (SCREENING_COUNT if Grade(parts).level == "screening" else USUAL_COUNT)
    grade = Grade([*parts, of_the_tide(bool(town.tide)), reach.rates, of_the_sample(scenarios)])

    progress(0.5, "Reading the town's data")
    codes = (scheme or scheme_of(town.cover, mapped)) if town.cover else None
    rough = None
    if town.cover and codes and not any(each.is_surface_model for each in in_use.land):
        with portion(0.5, 0.55):
            rough = write_roughness(folder / "roughness.tif", town.cover, codes, mapped, grids.cell)
    warn_of_unused_shelters(town)
    is_own_area = (
        bool(area)
        and Path(str(area).partition("|")[0]).resolve() == (output_dir / "area.gpkg").resolve()
    )
    layer = output_dir / "area.gpkg" if is_own_area else write_area(folder / "area.gpkg", coast)
    named = [Path(each) if each.lower().endswith(".toml") else each for each in zone or []]
    with speaking(language):
        title = title or _title(coast)
    zones = {"zone": named, "extra_zone": extra_zone}
    choices = Choices(
        title=title, language=language or current_language(),
        periods=sorted(set(return_period or PERIODS)), coast=coast, area=layer, dems=stack,
        facts=[facts[each] for each in stack.paths], grids=grids, reach=reach,
        zones={key: value for key, value in zones.items() if value}, count=scenarios,
        count_is_given=bool(count), town=town, station=station, stages=stages, scheme=codes,
        roughness=rough, grade=grade,
        lacking=lacking_for_loss(town.buildings, mapped) if town.buildings else [],
    )  # fmt: skip
    with tempfile.TemporaryDirectory() as name, portion(0.55, 0.99), overheard():
        write_study(draft := Path(name) / "study.toml", paragraphs_of(choices, None), is_draft=True)
        try:
            plan = study(draft, final(output_dir) / "results", plan_only=True)
        except InputError as error:
            raise InputError(str(error).replace(str(draft), "The new study")) from error
    keep_edits(path, None if is_own_area else layer)
    write_study(path, paragraphs_of(choices, plan))
    _tell(grade, bool(town.tide), scenarios)
    return Result(
        output_dir=output_dir,
        study=path,
        area=layer,
        grade=grade.as_record(),
        count=scenarios,
        floods=plan["count"],
        **{key: plan[key] for key in PLAN},
        zones=[each.zone.name for each in reach.zones],
        lon=coast.shore[0],
        lat=coast.shore[1],
        offshore_lon=reach.offshore[0],
        offshore_lat=reach.offshore[1],
        layers=[{"path": layer, "name": tr("Study area"), "style": "study_area"}],
    )


def _title(coast: Coast) -> str:
    lon, lat = coast.shore
    place = f"{abs(lat):.2f}° {'NS'[lat < 0]}, {abs(lon):.2f}° {'EW'[lon < 0]}"
    return tr("Tsunami hazard at {place}").format(place=place)


def _tell(grade: Grade, has_tide: bool, count: int) -> None:
    warn_of_screening(grade, with_sample=True)
    if count < TRIAL_COUNT:
        warn(
            f"A sample of {count} scenarios may hold none of the rare, great earthquakes, so the"
            " floods can be far too small.",
            "Use it only to try the toolbox.",
            rank=1,
            cause="trial",
        )
    if not has_tide:
        warn(
            "The study has no tide, so its floods are computed at mean sea level.",
            "A tsunami at high tide floods more. Give --tide.",
        )
    note(
        " ".join(
            [f"The expected grade is: {grade.level}.", *(each.reason for each in grade.limits)]
        )
    )
