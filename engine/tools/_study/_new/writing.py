"""A new study's settings, each with its reason. The reader may know only QGIS."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ....formats.downloads import Downloaded
from ....formats.study_file import STUDY_VERSION, Paragraph
from ....hazard.grade import Grade
from ....result import Result
from ....simulation.simulation import time_in_words
from ....terrain.dem_facts import DemFacts
from .coast import Coast
from .dems import Stack
from .grids import Grids
from .reach import USUAL_DEPTH, Reach
from .town import FRAGILITY, Town

NAMED_ZONES = 5
COARSEST_WALK = 100.0  # m
HECTARE = 10_000  # m2


@dataclass(frozen=True)
class Choices:
    title: str
    language: str
    periods: list[float]
    coast: Coast
    area: Path
    dems: Stack
    facts: list[DemFacts]
    grids: Grids
    reach: Reach
    zones: dict[str, Any]  # the user's own `zone` and `extra_zone`
    count: int
    count_is_given: bool
    town: Town
    station: Downloaded | None  # of the tide
    stages: list[float]
    scheme: str | None  # of the land cover
    roughness: Path | None
    lacking: list[str]  # for a loss
    grade: Grade


def paragraphs_of(c: Choices, plan: Result | None) -> list[Paragraph]:
    return [
        _head(c, plan),
        Paragraph(
            "The title stands on the report and the maps. The language is en, es, id or ja.",
            {"title": c.title, "language": c.language},
        ),
        Paragraph(
            "RETURN PERIODS, in years. Each gets a map of the flood that is exceeded once in that"
            " time, on average. People are evacuated from the flood of the longest.",
            {"return_period": c.periods},
        ),
        _area(c),
        *_far_shore(c.coast),
        _dems(c),
        _grids(c.grids),
        _tide(c),
        Paragraph(
            'PHYSICS, as the manual\'s page "Choose the physics" recommends for a sample. kajiura'
            " smooths the sea floor's movement on its way to the surface. elastic_earth is off,"
            " because it makes the study take about twice as long. Without it, a distant tsunami"
            " arrives about 1 % too early, and its height differs by a few per cent.",
            {"kajiura": True},
            {"elastic_earth": True},
        ),
        _roughness(c),
        Paragraph(
            "MORE THAT YOU CAN ADD. points are sites that get their own hazard curves. walls are"
            " lines along sea walls and levees, with a field crest_m. sea_level_rise is in metres."
            " Put any new setting of the study above the first [table].",
            examples={"points": "sites.gpkg", "walls": "walls.gpkg", "sea_level_rise": 0.5},
        ),
        *_zones(c),
        _evacuation(c),
        _exposure(c.town),
        _loss(c),
    ]


def _head(c: Choices, plan: Result | None) -> Paragraph:
    lines = [
        "A tsunami hazard study. To run it in QGIS, give this file to the tool Whole study. In a"
        " shell, type:",
        "  tsunami-toolbox study study.toml --output-dir results",
        "",
        "You can edit it in any text editor. A line that starts with # is a comment, and has no"
        " effect: remove the # before a setting to use it. Write / in the names of files, also on"
        " Windows. A name without a full path starts from this file's folder.",
        "",
    ]
    if plan:
        lines += [
            f"TIME. A first estimate is {time_in_words(plan.expected_seconds)} on the computer that"
            f" wrote this file, with {plan.memory_mb:,} MB of memory. The earthquakes are not drawn"
            " yet, so the run may take several times as long. A run that you stop goes on from"
            " there when you start it again.",
            "",
        ]
    lines.append(
        f'GRADE. Expect the grade "{c.grade.level}". A study has that of its weakest input:'
        " screening, provisional or study. The report gives the final grade, which can be lower."
    )
    lines += [f"  {each.level}: {each.reason} {each.remedy}" for each in c.grade.limits]
    return Paragraph("\n".join(lines), {"format_version": STUDY_VERSION})


def _area(c: Choices) -> Paragraph:
    size = "{:.3g} by {:.3g} km".format(*c.coast.sides_km)
    how = f"It is the area that you gave, {size}."
    if c.coast.lost:
        how = (
            f"It is the part of your area that a fine enough DEM covers, {size}. WARNING: the other"
            f" {c.coast.lost:.0%} is left out, and is not assessed."
        )
    if c.coast.moved is not None:
        how = (
            f"It is a box of {size} inside the finest DEM. It lies round the nearest shore,"
            f" which is {c.coast.moved / 1e3:.1f} km from your point."
        )
    text = (
        f"AREA to map. {how} Open it in QGIS, and check that it holds the whole town and reaches"
        " ground that no tsunami floods. You can redraw it there. A larger area takes longer."
    )
    if c.dems.is_prepared:
        text += " The fine DEMs are cropped near it, so for a much larger one run New study again."
    return Paragraph(text, {"area": c.area})


def _far_shore(coast: Coast) -> list[Paragraph]:
    if not (coast.far_point and coast.moved):
        return []
    text = (
        f"WARNING. The nearest shore in the DEMs is {coast.moved / 1e3:.0f} km from your point. If"
        " the point is on the coast, the DEMs are wrong there, and the maps say nothing of its"
        " flooding. place is its longitude and latitude. The study measures that distance again,"
        " and warns in the report and on the printed maps. If the point is inland, remove place."
    )
    return [Paragraph(text, {"place": list(coast.far_point)})]


def _dems(c: Choices) -> Paragraph:
    lines = ["ELEVATION of the land and the sea floor. Where DEMs overlap, the finest is used."]
    for path, each in zip(c.dems.paths, c.facts, strict=True):
        source = f"{each.source}, " * (each.source != path.name)
        surface = " It is a surface model, with roofs and trees." * each.is_surface_model
        depths = " It has no measured depths." * (not each.has_bathymetry)
        cells = f"{float(f'{each.cell_m:.3g}'):g}"
        lines.append(f"  {path.name}: {source}cells of {cells} m. {_datum(each)}{surface}{depths}")
    if c.dems.is_prepared:
        lines.append(
            "The tool Prepare DEMs made these. Its maps of their seams and faults lie beside them."
        )
    if not c.reach.on_own_dems:
        lines.append(
            "Beyond them, the toolbox's built-in ocean carries the waves from distant zones. It is"
            " added by itself, so it is not listed."
        )
    given = {name: value for name, value in vars(c.dems.options).items() if value}
    if given:
        lines.append(
            "Each dem_ setting has one value for all the DEMs, or one for each in their order."
        )
    examples = {}
    if not c.facts[0].datum_is_known and "dem_offset" not in given:
        lines.append(
            "If you learn the height of a DEM's zero above mean sea level, write it in dem_offset:"
            " one number for each DEM, in metres."
        )
        examples = {"dem_offset": [0.0] * len(c.dems.paths)}
    return Paragraph("\n".join(lines), {"dem": c.dems.paths, **given}, examples)


def _datum(dem: DemFacts) -> str:
    if dem.datum_is_known and dem.offset_m:
        former = dem.source_datum or "its own datum"
        return f"It is moved by {dem.offset_m:+g} m, from {former} to mean sea level."
    if dem.datum_is_known:
        return "Its zero is mean sea level."
    return f"Its datum is {dem.vertical_datum or 'not known'}, and is taken as mean sea level."


def _grids(grids: Grids) -> Paragraph:
    cells = f"{float(f'{grids.cells:.2g}'):,.0f}"
    text = (
        "GRIDS. The method 2d computes each flood on nested grids, from the ocean to the town. The"
        f" finest has about {cells} cells, and resolution is their width in metres. "
    )
    settings: dict[str, Any] = {"method": "2d", "resolution": float(f"{grids.cell:.3g}")}
    if grids.is_subgrid:
        settings["subgrid"] = True
        text += (
            f"With subgrid, each cell keeps the shape of the {grids.parts} by {grids.parts} cells"
            " of the DEM under it. That is many times quicker, and the maps still have the DEM's"
            " own cells. It smooths the currents, so remove both settings to study a harbour's. "
            "The far parts of the shelf get coarser cells too, which can lower distant tsunamis."
            " Add whole_shelf = true to prevent that, in about three times the time. "
        )
        if grids.is_checked:
            text += "A few floods are also computed on the DEM's own cells, to measure the error."
        else:
            settings["whole_runs"] = 0
            text += (
                "Raise whole_runs to measure its error on the DEM's own cells. With so many cells,"
                " one such run may take longer than the rest of the study."
            )
    elif grids.parts == 1:
        text += "It is that of the finest DEM, since smaller cells would add no detail."
    else:
        text += (
            f"It is {grids.parts} times that of the finest DEM, whose own cells would be too many."
            " Half the width takes about eight times as long. Narrow dikes are smoothed away, so"
            " give them as walls."
        )
    return Paragraph(text, settings)


def _tide(c: Choices) -> Paragraph:
    if not c.town.tide:
        text = (
            "TIDE. This study has none, so every flood is computed at mean sea level. A tsunami at"
            " high tide floods more. Give a sea-level record or harmonic constituents as tide. Or"
            " else give the height of high tide above mean sea level as stage, in metres."
        )
        return Paragraph(text, examples={"tide": "gauge.csv", "stage": [1.0]})
    text = "TIDE. "
    if c.station and c.station.station:
        far = f", {c.station.distance_km:.0f} km away" if c.station.distance_km is not None else ""
        text += f"It is that of the station {c.station.station}{far}. "
    text += (
        f"Each flood is computed at {len(c.stages)} stages of the tide, from low water to the"
        " highest tide. The maps weigh them by their chances. To use others, give stage, in"
        " metres above mean sea level. Fewer stages are quicker."
    )
    return Paragraph(text, {"tide": c.town.tide}, {"stage": c.stages})


def _roughness(c: Choices) -> Paragraph:
    text = "ROUGHNESS, as Manning's n. 0.025 is usual for the sea bed and for open ground. "
    if c.roughness and c.town.cover:
        text += (
            f"On the map, it comes from the land cover {c.town.cover.name}, in the scheme"
            f" {c.scheme}. Towns and forests then slow the flood. Remove manning_raster to see the"
            " larger flood of open ground."
        )
        return Paragraph(text, {"manning": 0.025, "manning_raster": c.roughness})
    if c.town.cover:
        text += (
            "The land cover is not used here. The DEM already holds the buildings and the trees,"
            " and rougher ground would count them twice."
        )
    else:
        text += (
            "There is no land cover, so it is used everywhere. That tends to overstate the flood in"
            " towns and forests. The tool Roughness from land cover makes a manning_raster."
        )
    return Paragraph(
        text, {"manning": 0.025}, {} if c.town.cover else {"manning_raster": "roughness.tif"}
    )


def _zones(c: Choices) -> list[Paragraph]:
    reach = c.reach
    lines = [
        f"EARTHQUAKES. They are drawn from the source zones. Zones in reach: {len(reach.zones)}."
        " The first waves of the nearest take this long to the deep water off this coast:",
        *(
            f"  {each.title}: {_time(hours)}"
            for each, hours in zip(reach.zones[:NAMED_ZONES], reach.hours, strict=False)
        ),
        "The study finds which zones matter most. Landslides, volcanoes and most crustal faults are"
        " not included.",
        "",
        "lon and lat are on the shore. The study chooses the earthquakes by their waves at the"
        f" nearest open, deep water. That is at longitude {reach.offshore[0]:g}, latitude"
        f" {reach.offshore[1]:g}, where the sea is {reach.depth:.0f} m deep,"
        f" {reach.moved / 1e3:.0f} km away. If that water does not face your coast, give a place"
        " that does.",
    ]
    settings: dict[str, Any] = {"lon": c.coast.shore[0], "lat": c.coast.shore[1], **c.zones}
    if reach.least_depth != USUAL_DEPTH:
        settings["min_depth"] = reach.least_depth
        lines.append(f"min_depth is lowered, as no sea nearby is {USUAL_DEPTH:g} m deep.")
    if reach.on_own_dems:
        settings |= {"dem": c.dems.paths} | {k: v for k, v in vars(c.dems.options).items() if v}
        lines.append("Your DEMs cover the zones that you named, so they stand for the ocean.")
    why = "You chose this number."
    if not c.count_is_given:
        is_screening = c.count < 200
        why = (
            "The DEMs allow only a screening, so a larger sample would gain little." * is_screening
        )
    sample = (
        "SAMPLE. count is the number of earthquakes whose floods are computed, and it sets most of"
        " the time. Under 200 is a screening, and 300 suits a study. If you raise it later, the"
        " floods that are done are reused. The same seed draws the same earthquakes. If the"
        f" report says that runs ended too early, give extra_duration, in seconds. {why}"
    )
    return [
        Paragraph("\n".join(lines), settings, table="source_zones"),
        Paragraph(sample, {"count": c.count, "seed": 0}, {"extra_duration": 7200}),
    ]


def _time(hours: float) -> str:
    return (
        "a few minutes"
        if hours < 0.25
        else f"about {5 * round(12 * hours)} minutes"
        if hours < 1.5
        else f"about {hours:.0f} hours"
    )


def _evacuation(c: Choices) -> Paragraph:
    town, has_routes = c.town, bool(c.town.roads and c.town.people)
    text = "EVACUATION. It maps the time to walk out of the flood. "
    files = {"people": town.people, "roads": town.roads, "shelters": has_routes and town.shelters}
    given: dict[str, Any] = {key: path for key, path in files.items() if path}
    examples = {key: f"{key}.gpkg" for key in files if key not in given}
    if c.grids.map_cell > COARSEST_WALK and not given:
        text += "It is left out, because cells this wide cannot show a way on foot."
        return Paragraph(text, examples=examples, table="evacuation")
    text += (
        "It also finds each person's route by road. "
        if has_routes
        else "With both roads and people, it also finds the routes. "
    )
    if has_routes and not town.shelters:
        text += "There are no shelters, so a route ends on any road that stays dry. "
    if town.cover:
        given |= {"cover": town.cover, "scheme": c.scheme}
        text += "The land cover slows those who walk off the roads. "
    if 4 * c.grids.map_cell**2 < HECTARE:  # or else the default, of four cells, is the larger
        given["min_safe_area"] = HECTARE
        text += "The walking times lead past any dry patch smaller than min_safe_area, in m2. "
    text += (
        "delay is the seconds from the earthquake until people set out, and speed is their pace in"
        " m/s. Both are assumptions: change them to suit your town."
    )
    return Paragraph(text, given | {"delay": 600, "speed": 1.22}, examples, "evacuation")


def _exposure(town: Town) -> Paragraph:
    text = (
        "EXPOSURE. It counts what lies in each flood, by depth. districts are polygons to count by."
    )
    examples: dict[str, Any] = {"districts": "districts.gpkg"}
    if assets := list(dict.fromkeys(filter(None, (town.people, town.buildings, town.roads)))):
        return Paragraph(text, {"assets": assets}, examples, "exposure")
    text += " It is left out, because there are no people, buildings or roads."
    return Paragraph(text, {}, {"assets": ["buildings.gpkg"], **examples}, "exposure")


def _loss(c: Choices) -> Paragraph:
    text = (
        f"LOSS. It gives the average annual loss of the buildings. The curves {FRAGILITY} come from"
        " Japan in 2011, so check that they suit your buildings."
    )
    settings: dict[str, Any] = {
        "buildings": c.town.buildings or "buildings.gpkg",
        "fragility": FRAGILITY,
    }
    if c.town.buildings and not c.lacking:
        return Paragraph(
            f"{text} The classes and the values are the layer's own.", settings, table="loss"
        )
    if not c.town.buildings:
        return Paragraph(
            f"{text} It is left out, because there are no buildings.", {}, settings, "loss"
        )
    text += (
        f" It is left out, because the buildings have no {' and no '.join(c.lacking)}. To use it,"
        " remove the # from the lines below, and fill in the empty quotes."
    )
    if "classes" in c.lacking:
        settings["default_class"] = ""
        text += " default_class is wood, masonry, steel or rc, for reinforced concrete."
    if "values" in c.lacking:
        settings["value_per_area"] = ""
        text += (
            " value_per_area is the cost of rebuilding a square metre of floor, in your currency."
        )
    return Paragraph(text, {}, settings, "loss")
