"""Where a grid lies, when it is not a DEM and so has no option that gives its CRS."""

from pyproj import CRS

from ....solvers.lattice import Lattice
from ...errors import InputError
from ...feedback import warn
from .source import GridFile

WGS84 = CRS.from_epsg(4326)
WORLD = Lattice(-180.0, 90.0, 1.0, 1.0, 360, 180, WGS84)


def likely_crs(file: GridFile) -> CRS | None:
    """Its own; else WGS 84 if its coordinates can be degrees; else None."""
    width, height = file.width * file.dx, file.height * file.dy
    fits_degrees = (
        file.west >= -361 and file.west + width <= 721 and width <= 362 + 2 * file.dx
        and file.north <= 90 + file.dy and file.north - height >= -90 - file.dy
    )  # fmt: skip
    if file.crs is not None:
        if file.crs.is_geographic and not fits_degrees:
            raise InputError(
                f"The coordinates of {file.path} are not degrees, as its CRS {file.crs.name} would"
                " have them; assign it the right one."
            )
        return file.crs.to_2d()
    if fits_degrees and not file.axes_in_degrees:
        warn(f"{file.path} has no CRS; read as longitude and latitude on WGS 84.")
    return WGS84 if fits_degrees else None


def lattice_of(grid: GridFile | Lattice, crs: CRS) -> Lattice:
    return Lattice(grid.west, grid.north, grid.dx, grid.dy, grid.width, grid.height, crs)


def placed_lattice(file: GridFile) -> Lattice:
    crs = likely_crs(file)
    if crs is None:
        raise InputError(
            f"{file.path} has no CRS, and its coordinates are not degrees; assign it one."
        )
    return lattice_of(file, crs)
