"""Bringing a DEM to mean sea level, by what is stated and never by a guess."""

from dataclasses import replace

import numpy as np
from pyproj import Geod

from ....solvers.geodesy import near_longitude
from ....solvers.grid_spec import GridSpec
from ...errors import InputError
from ...feedback import note, warn
from ...formats.dem.datums import ELLIPSOID, MSL, NEAR_MSL, SPELLINGS, datum_in_name, known_datum
from ...formats.dem.layer import DemLayer
from ...formats.grids.placing import WORLD
from ...formats.station_datums import Station
from .extent import FINE_CELL

AS_STATED, UNKNOWN = "auto", "unknown"
NEAR_STATION, FARTHEST_STATION = 25.0, 200.0  # km
SAME_OFFSET = 0.1  # m


def with_datum(layer: DemLayer, given: str | None, station: Station | None) -> DemLayer:
    """With the datum that the user names, in place of the one that the file states."""
    if given is None or given.casefold() == AS_STATED:
        return layer
    listed = {name.casefold(): name for name in (station.datums if station else ())}
    datum = known_datum(given) or listed.get(given.casefold())
    if datum is None and given.casefold() != UNKNOWN:
        raise InputError(
            f"--datum {given!r} is not a datum that the toolbox or the tide station knows. Give"
            f" {', '.join(sorted({*SPELLINGS, *listed.values()}))}, {AS_STATED} or {UNKNOWN}. For"
            " another datum, give the height of its zero above mean sea level as --dem-offset."
        )
    if layer.datum not in (None, datum):
        warn(
            f"{layer.path} states the datum {layer.datum}, but --datum {given} overrides it.",
            rank=2,
        )
    return replace(layer, datum=datum)


def on_mean_sea_level(
    layer: DemLayer, kept: GridSpec, station: Station | None, is_shore: bool
) -> DemLayer:
    """Raised by the height of its datum at the station. `is_shore`: it is a finest DEM."""
    datum, offset = layer.datum, layer.scaling[1]
    height = station.datums.get(datum or "") if station else None
    if offset:
        _check_offset(layer, height)
        return layer
    if datum == MSL:
        return layer
    if station and height is not None and _is_near(station, layer, kept):
        note(
            f"{height:+.3f} m was added to {layer.path}. That is the height of {datum} above mean"
            f" sea level at {station.name}."
        )
        return layer.raised(height) if height else replace(layer, datum=MSL)
    if datum == ELLIPSOID:
        raise InputError(
            f"The heights of {layer.path} refer to the ellipsoid, which lies up to 100 m from sea"
            " level. Give the ellipsoid's height above mean sea level as --dem-offset. If the file"
            " is mistaken, give the right --datum."
        )
    _say_what_is_unknown(layer, station, is_shore)
    return layer


def _check_offset(layer: DemLayer, height: float | None) -> None:
    offset = layer.scaling[1]
    if layer.datum == MSL:
        warn(
            f"{layer.path} was on mean sea level, and --dem-offset moves it {offset:+g} m from"
            " there. Give it an offset of 0, unless its stated datum is wrong.",
            rank=2,
        )
    elif height is not None and abs(height - offset) > SAME_OFFSET:
        warn(
            f"--dem-offset adds {offset:+g} m to {layer.path}, but the tide station puts"
            f" {layer.datum} at {height:+.2f} m from mean sea level. Only your offset is applied.",
            rank=2,
        )
    else:
        note(f"Your offset of {offset:+g} m is taken to bring {layer.path} to mean sea level.")


def _is_near(station: Station, layer: DemLayer, kept: GridSpec) -> bool:
    km = station.distance_km or 0.0
    if station.place and kept.crs.geodetic_crs is not None:
        west, south, east, north = kept.bounds_in(WORLD)
        lon, lat = station.place
        if np.isfinite(west):
            lon = float(near_longitude(np.array(lon), (west + east) / 2))
        nearest = np.clip(lon, west, east), np.clip(lat, south, north)
        km = max(km, Geod(ellps="WGS84").inv(lon, lat, *nearest)[2] / 1000)
    if km > NEAR_STATION:
        use = "Its datums are not used."
        if km <= FARTHEST_STATION:
            use = "Its datums are used, but may be wrong by decimetres here."
        warn(
            f"The tide station {station.name} is {km:.0f} km from {layer.path}. {use}",
            "Give a nearer station, or --dem-offset.",
            rank=2,
        )
    return km <= FARTHEST_STATION


def _say_what_is_unknown(layer: DemLayer, station: Station | None, is_shore: bool) -> None:
    datum, path = layer.datum, layer.path
    remedy = "give the height of its zero above mean sea level as --dem-offset."
    if datum is None:
        hint = datum_in_name(path.stem)
        finding = (
            "The vertical datum of the DEM is not known, so its zero is taken as mean sea level."
        )
        advice = f"{path} states none{f', but its name suggests {hint}' if hint else ''}."
        advice, rank = f"{advice} Give --datum, or {remedy}", 2
    elif datum in NEAR_MSL:
        finding = (
            f"The heights of the DEM refer to {datum}, which is only near mean sea level. The two"
            " can differ by a metre or more, and this is not corrected."
        )
        advice, rank = f"To correct {path}, {remedy}", 2
    else:
        finding = (
            f"The heights of the DEM refer to {datum}, and are not converted to mean sea level. All"
            " its ground may be too high or too low by a metre or more."
        )
        tide = "another --tide" if station else "--tide"
        advice, rank = f"For {path}, give {tide} with the height of {datum}, or {remedy}", 1
    if is_shore:
        warn(finding, advice, rank=rank, client=True, cause=f"datum {datum}")
    elif rank == 1 and layer.heights.grid_spec.cell_size < FINE_CELL:
        warn(f"A coarser DEM stays on {datum}, so it does not fit the others.", advice, rank=2)
    else:
        state = f"stays on {datum}" if datum else "states no vertical datum"
        note(f"{path} {state}. Its zero is taken as mean sea level.")
