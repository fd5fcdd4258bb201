"""One DEM file, brought to metres, positive up, in a known CRS."""

import math
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from pyproj import CRS
from pyproj.exceptions import CRSError

from ....solvers.geodesy import PLANE
from ....solvers.numerics.arrays import Floats
from ...errors import InputError
from ...feedback import note, warn
from ..grids import GridFile, Sampler
from ..grids.meaning import counts_down, is_in_feet, vertical_unit, without_marks
from ..grids.placing import WGS84, grid_spec_of, require_fitting
from ..text.units import LENGTHS
from ..transaction.files import recorded
from .datums import stated_datum
from .quality import Survey
from .vertical import flat_sea_level, is_land_alone, looks_upside_down, void_sea

LOWEST, HIGHEST = -11_500.0, 9_000.0  # m: nothing on Earth lies beyond
LARGEST_TANK = 200.0  # m across
PATCH, PATCHES_ACROSS = 96, 10


@dataclass(frozen=True)
class LayerOptions:
    positive: str | None = None
    unit: str | None = None
    crs: str | None = None
    offset: float = 0.0


@dataclass(frozen=True)
class DemLayer:
    path: Path
    given: Path  # with the name of its variable or band, if one was chosen
    heights: Sampler
    flat_sea: float | None  # the elevation at which a DEM without bathymetry stores its sea
    void_sea: Sampler | None  # where such a DEM stores its sea as nodata
    has_bathymetry: bool
    scaling: tuple[float, float]  # the factor and the offset that make metres of its values
    survey: Survey  # reads its heights before the offset
    record: dict[str, Any]  # what one of our tools stored in it
    datum: str | None  # the vertical datum that it states
    noisy_sea: Sampler | None = None  # where low patches in its flat sea are only noise

    def raised(self, metres: float) -> "DemLayer":
        """The same DEM with a further offset."""
        shift, old = np.float32(metres), self.heights

        def read(rows: slice, columns: slice) -> Floats:
            size = rows.stop - rows.start, columns.stop - columns.start
            return old.window(rows.start, columns.start, *size) + shift

        return replace(
            self,
            heights=Sampler(old.grid_spec, read),
            flat_sea=None if self.flat_sea is None else float(np.float32(self.flat_sea) + shift),
            scaling=(self.scaling[0], self.scaling[1] + metres),
        )


def dem_layer(given: Path, file: GridFile, options: LayerOptions) -> DemLayer:
    record = recorded(file.metadata, given)
    patches = [file.read(*window) for window in _windows(file)]
    if any((np.isnan(without_marks(patch)) & ~np.isnan(patch)).mean() > 0.002 for patch in patches):
        note(f"{file.path} holds values such as -9999 that it does not declare; they are voids.")
    patches = [without_marks(patch) for patch in patches]
    raw = np.concatenate([patch[np.isfinite(patch)] for patch in patches])
    crs = _crs(file, options.crs, float(np.ptp(raw)) if raw.size else 0.0)
    down = options.positive == "down" if options.positive else _holds_depths(file, crs)
    factor = np.float32(_metres_per_unit(file, options.unit, crs) * (-1 if down else 1))
    heights = raw * factor
    if ((heights < LOWEST) | (heights > HIGHEST)).sum() > 0.01 * heights.size:
        raise InputError(
            f"{file.path} runs from {heights.min():.0f} to {heights.max():.0f} m, which no ground"
            " does. Give its unit with --dem-unit, or --dem-positive down if it holds depths."
        )
    grid_spec = grid_spec_of(file, crs.to_2d())

    def read_raw(rows: slice, columns: slice) -> Floats:
        values = without_marks(file.read(rows, columns)) * factor
        return np.where((values < LOWEST) | (values > HIGHEST), np.nan, values)

    survey = Survey(file.path, grid_spec, read_raw, float(factor))
    patches = [survey.read(*window) for window in _windows(file)]
    heights = np.concatenate([patch[np.isfinite(patch)] for patch in patches])
    voids = sum(patch.size for patch in patches) - heights.size
    flat = flat_sea_level(heights, voids / (voids + heights.size))
    if flat and flat < 0 and grid_spec.cell_size * grid_spec.size**0.5 < LARGEST_TANK:
        flat = None  # a tank's floor
    is_upright = options.positive or record.get("tool") == "prepare-dem"  # which has looked
    if not is_upright and flat is None and looks_upside_down(patches):
        warn(
            f"{file.path} looks upside down: its land is shaped like a sea floor. If it holds"
            " depths, give --dem-positive down; `up` silences this.",
            rank=1,
        )

    whole = patches[0] if patches[0].size == grid_spec.size else None

    def read(rows: slice, columns: slice) -> Floats:
        values = survey.read(rows, columns) if whole is None else whole[rows, columns]
        return values + np.float32(options.offset)

    level = None if flat is None else float(np.float32(flat) + np.float32(options.offset))
    sounded = flat is None and bool((heights + options.offset < 0).sum() > 0.002 * heights.size)
    if sounded and grid_spec.cell_size * grid_spec.size**0.5 >= LARGEST_TANK:
        sounded = record.get("kind") != "land" and not is_land_alone(heights, voids)
    sampler = Sampler(grid_spec, read)
    return DemLayer(
        file.path,
        given,
        sampler,
        level,
        None if sounded else void_sea(sampler, level),
        sounded,
        (float(factor), options.offset),
        survey,
        record,
        stated_datum(file, crs, record),
    )


def parse_crs(text: str) -> CRS:
    if text.casefold() == "local":
        return PLANE
    try:
        return CRS(int(text) if text.isdigit() else text)
    except CRSError:
        raise InputError(f"--dem-crs {text!r} is not a CRS; write it like EPSG:32610.") from None


def _windows(file: GridFile) -> list[tuple[slice, slice]]:
    """The whole of a small grid, and scattered windows of a large one."""
    if file.width * file.height <= 4_000_000:
        return [(slice(0, file.height), slice(0, file.width))]

    def spans(size: int) -> list[slice]:
        starts = np.unique(np.linspace(0, max(size - PATCH, 0), PATCHES_ACROSS).astype(int))
        return [slice(int(start), min(int(start) + PATCH, size)) for start in starts]

    return [(rows, columns) for rows in spans(file.height) for columns in spans(file.width)]


def _crs(file: GridFile, given: str | None, relief: float) -> CRS:
    crs = parse_crs(given) if given else file.crs
    if given and file.crs and not file.crs.equals(crs, ignore_axis_order=True):
        warn(f"{file.path} states the CRS {file.crs.name}, but --dem-crs overrides it.", rank=3)
    elif file.crs:
        crs = file.crs  # in its own words, by which a cache knows it
    if crs is not None:
        require_fitting(file, crs, "give the right one with --dem-crs")
        return crs
    # Read as metres, a grid in degrees would be taller than it is wide, or smaller than a table.
    across = math.hypot(file.width * file.dx, file.height * file.dy)
    if file.fits_degrees and (file.axes_in_degrees or across < max(relief, 1.0)):
        message = f"{file.path} has no CRS; read as longitude and latitude on WGS 84."
        if file.axes_in_degrees:
            note(message)
        else:
            warn(message, rank=3)
        return WGS84
    raise InputError(
        f"{file.path} has no CRS; give it with --dem-crs, such as EPSG:32610, or `local` for metres"
        " on a plane."
    )


def _holds_depths(file: GridFile, crs: CRS) -> bool:
    # Hydrographic offices also put elevations on a chart datum, whose axis points down.
    is_down = counts_down(crs) or counts_down(file.crs or crs)
    if not file.positive_down and is_down and file.name.casefold() != "elevation":
        warn(
            f"The CRS of {file.path} counts depths, so its values are read as positive down. If"
            " they are heights, give --dem-positive up.",
            rank=3,
        )
        return True
    if not file.positive_down and "depth" in file.name.casefold():
        warn(
            f"{file.path} calls its values {file.name!r}, but does not say which way they count;"
            " read as heights. If the sea floor is positive, give --dem-positive down.",
            rank=2,
        )
    return file.positive_down


def _metres_per_unit(file: GridFile, given: str | None, crs: CRS) -> float:
    unit = file.unit or vertical_unit(crs)
    stated = LENGTHS.get(unit or "")
    if given:
        if stated is not None and not math.isclose(stated, LENGTHS[given], rel_tol=1e-4):
            warn(f"{file.path} states another unit, but --dem-unit {given} overrides it.", rank=3)
        return LENGTHS[given]
    if stated is None and unit:
        warn(
            f"The unit {unit!r} of {file.path} is unknown; read as metres. See --dem-unit.", rank=2
        )
    elif stated is None and is_in_feet(crs):
        warn(
            f"The CRS of {file.path} is in {crs.axis_info[0].unit_name}, but its heights state no"
            " unit; read as metres. If they are feet, give --dem-unit.",
            rank=2,
        )
    return stated or 1.0
