from dataclasses import replace
from pathlib import Path
from typing import Annotated, Literal

from ....solvers.grid_spec import Bounds, GridSpec
from ....solvers.tides.datums import datums
from ...errors import InputError
from ...feedback import note, progress, warn
from ...formats.dem.layer import DemLayer
from ...formats.dem.stack import SAME_RESOLUTION, Dem, one_each
from ...formats.dem.surface_model import surface_sign, warn_of_surface_model
from ...formats.station_datums import Station, read_station
from ...formats.transaction.files import results_folder
from ...language import tr
from ...limits import DISTANCES
from ...options.common import OutputFolder
from ...options.dem import DemOptions, Dems
from ...options.option import File, Option, Place
from ...options.place import place_bounds
from ...result import Result
from ...terrain.dem_facts import facts_of
from ...terrain.preparation.conversion import on_mean_sea_level, with_datum
from ...terrain.preparation.extent import area_grid, kept_part, share_beyond, shore_dems, touches
from ...terrain.preparation.stack import Source, prepare_stack
from ...tides.tides import load_tide
from ...tool import tool

MAX_DEMS = 200
NOTABLE_SHARE = 0.05  # of the area


@tool(
    "Prepare DEMs",
    "start",
    "convert, GeoTIFF, netCDF, vertical datum, mean sea level, seams, voids, bathymetry, crop",
    {
        "dems": ("Prepared DEMs", "layers"),
        "seams": ("Seams", "vector"),
        "artefacts": ("Artefacts", "vector"),
        "coverage": ("Which DEM lies where", "vector"),
    },
)
def prepare_dem(
    dem: Dems,
    output_dir: OutputFolder,
    *,
    area: Annotated[str | None, Place("Area")] = None,
    datum: Annotated[list[str] | None, Option("Vertical datum of each DEM")] = None,
    tide: Annotated[Path | None, File("Tide station")] = None,
    margin: Annotated[
        float | None, Option("Margin round the area", "m", DISTANCES, advanced=True)
    ] = None,
    surface_model: Annotated[
        list[Literal["auto", "yes", "no"]] | None, Option("Is a surface model", advanced=True)
    ] = None,
    dem_options: DemOptions,
) -> Result:
    """Convert DEMs to GeoTIFF on mean sea level, and map their seams and their faults.

    Give all the DEMs of a study together. If a fine DEM has only land, its sea gets the depths of
    the coarser DEMs, and depths near its shoreline are interpolated. A datum is converted only if
    its height above mean sea level is stated. A warning says what stays unknown.

    Args:
        area: The town and its shore, as an extent, a polygon layer, or west,south,east,north in
            degrees. DEMs with cells under 200 m are cropped to it, with a margin. The DEMs of the
            shelf and the ocean are kept whole.
        datum: Such as MSL, MHW, MLLW, NAVD88 or EGM2008. Give one for all DEMs, or one for each in
            their order. The default is auto, which is the datum that the file states.
        tide: A file with the datums of a tide station, or the downloads.json of Download data.
            Harmonic constituents or a sea-level record give MLLW, MLW, MHW and MHHW.
        margin: How far beyond the area the fine DEMs are kept. By default it is the largest of
            1 km, 200 of the DEM's cells, and 2 cells of the next coarser DEM.
        surface_model: Whether a DEM shows roofs and trees. Give one value for all DEMs, or one for
            each in their order. With auto, its record, its name and its look decide.

    Returns:
        dems: The GeoTIFFs, finest first. Give them to other tools without any DEM option.
        seams: Lines where one DEM ends and another takes over, with the step in metres.
        artefacts, artefact_counts: Polygons of the faults, and their number by kind.
        coverage: Polygons that show which DEM is used where, and where depths are interpolated.
        facts: For each DEM its path, source, cell_m, vertical_datum, source_datum, offset_m,
            datum_is_known, is_surface_model, has_bathymetry, interpolated_km2, overlap_step_m and
            overlap_scatter_m.

    Notes:
        [Prepare the DEMs](../how-to/prepare-dems.md) explains the datums and the maps.
    """
    if len(dem) > MAX_DEMS:
        raise InputError(
            f"There are {len(dem)} DEMs, and the limit is {MAX_DEMS}. Join tiles in a VRT."
        )
    if twice := [path for at, path in enumerate(dem) if path in dem[:at]]:
        raise InputError(f"--dem {twice[0]} is given twice; give each DEM once.")
    if margin is not None and not area:
        raise InputError("--margin needs an --area.")
    folder, bounds = results_folder(output_dir), place_bounds(area) if area else None
    named = dict(zip(dem, one_each(datum, len(dem), "datum"), strict=True))
    surfaces = dict(zip(dem, one_each(surface_model, len(dem), "surface_model"), strict=True))
    station = read_station(tide) if tide else None
    progress(0, "Reading the DEMs")
    with dem_options.open(dem) as opened:
        layers = [with_datum(each, named[each.given], station) for each in opened.layers]
        station = station and _with_tidal_datums(station, layers)
        parts = _kept_parts(Dem(layers), bounds, margin)
        shores, sources = shore_dems([kept for _, kept in parts], bounds), []
        for (layer, kept), is_shore in zip(parts, shores, strict=True):
            judged = _judged(layer, surfaces[layer.given], is_shore)
            converted = on_mean_sea_level(judged, kept, station, is_shore)
            facts = replace(facts_of(converted), cell_m=float(f"{kept.cell_size:.4g}"))
            sources.append(Source(converted, kept, facts, is_shore))
        if bounds:
            _check_cover(sources, bounds)
        result = prepare_stack(sources, folder)
    layers_shown = [
        *({"path": path, "style": "elevation", "name": path.stem} for path in result["dems"][::-1]),
        {
            "path": result["coverage"],
            "style": "own",
            "name": tr("Which DEM lies where"),
            "visible": False,
        },
        {"path": result["artefacts"], "style": "dem_artefacts", "name": tr("Artefacts")},
        {"path": result["seams"], "style": "dem_seams", "name": tr("Seams")},
    ]
    return Result(output_dir=output_dir, **result, layers=layers_shown)


def _kept_parts(
    dem: Dem, area: Bounds | None, margin: float | None
) -> list[tuple[DemLayer, GridSpec]]:
    if area and not any(touches(each.heights.grid_spec, area) for each in dem.layers):
        raise InputError(f"The area lies outside {dem.names}. Check --area and --dem-crs.")
    if area and not any(
        touches(own, area)
        for own in (each.heights.grid_spec for each in dem.layers)
        if own.cell_size <= SAME_RESOLUTION * dem.base.cell_size
    ):
        warn(f"The finest DEM, {dem.layers[0].path}, lies outside the area. Check --area.", rank=2)
    parts = ((each, kept_part(each, dem, area, margin)) for each in dem.layers)
    return [(layer, kept) for layer, kept in parts if kept]


def _check_cover(sources: list[Source], area: Bounds) -> None:
    Dem([each.layer for each in sources]).warn_of_poor_shore(area_grid(area))
    finest = [each.kept for each in sources if each.is_shore]
    if not finest or not NOTABLE_SHARE < (share := share_beyond(finest, area)) < 1:
        return
    others = (each for each in sources if not each.is_shore and touches(each.kept, area))
    there = ""
    if other := next(others, None):
        path, cell = other.layer.path, other.facts.cell_m
        there = f" There {path} is used, a DEM with {cell:.0f} m cells."
        if other.facts.is_surface_model:
            there = f" There {path} is used, a surface model with {cell:.0f} m cells."
    warn(
        f"{share:.0%} of the area lies beyond the finest DEM.{there} Add a fine DEM of that part,"
        " or draw a smaller area.",
        rank=3,
    )


def _with_tidal_datums(station: Station, layers: list[DemLayer]) -> Station:
    """Computed from its tide, if the station does not list one that is needed."""
    needed = {each.datum for each in layers} & {"MLLW", "MLW", "MHW", "MHHW"}
    if station.tide is None or needed <= station.datums.keys():
        return station
    computed = datums(load_tide(station.tide, None, None)[0])
    note(
        f"The tidal datums are computed from {station.tide}, and may differ from published"
        " ones by a few centimetres."
    )
    return replace(
        station, datums={name: round(z, 3) for name, z in computed.items()} | station.datums
    )


def _judged(layer: DemLayer, given: str | None, is_shore: bool) -> DemLayer:
    """With the verdict in its record, so that it is reached once."""
    if given in ("yes", "no"):
        layer = replace(layer, record=layer.record | {"is_surface_model": given == "yes"})
    sign = surface_sign(layer)
    if sign and is_shore:
        warn_of_surface_model(layer.path, sign)
    elif sign:
        note(f"{layer.path} is a surface model. It is used only beyond the finer DEMs.")
    return replace(layer, record=layer.record | {"is_surface_model": sign is not None})
