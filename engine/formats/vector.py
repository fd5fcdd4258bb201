"""Vector layers in and out. A layer of a file with several is named as `file.gpkg|layername=x`."""

import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import pyogrio
import shapely
from pyogrio.errors import DataLayerError, DataSourceError
from pyproj import CRS

from ...solvers.arrays import Floats
from ...solvers.geodesy import near_longitude, reproject
from ...solvers.lattice import Lattice
from ..errors import InputError
from ..feedback import warn
from .files import METADATA_KEY, existing, provenance, recorded, staged
from .styles import write_style

DRIVERS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".geojson": "GeoJSON", ".fgb": "FlatGeobuf"}
# KML keeps each folder as a layer of its own.
FOLDER_FORMATS = (".kml", ".kmz")


@dataclass(frozen=True)
class Layer:
    path: Path
    geometries: np.ndarray
    attributes: pd.DataFrame
    crs: CRS | None
    record: dict[str, Any]  # what one of our tools stored with it


def read_layer(path: Path, what: str) -> Layer:
    file, names = _layers(path, what)
    with _reading(file, what):
        frames = [pyogrio.read_dataframe(file, layer=name, on_invalid="ignore") for name in names]
        metadata = pyogrio.read_info(file, layer=names[0])["layer_metadata"]
    if not isinstance(frames[0], gpd.GeoDataFrame):
        raise InputError(f"The {what} {file} is a table without geometry.")
    frame = pd.concat(frames, ignore_index=True)
    crs = frame.crs if frame.crs and "Undefined" not in frame.crs.name else None
    attributes = pd.DataFrame(frame.drop(columns=frame.geometry.name))
    geometries = np.asarray(frame.geometry.values, object)
    return Layer(file, geometries, attributes, crs and crs.to_2d(), recorded(metadata, file))


def has_geometry(path: Path, what: str) -> bool:
    """Whether `path` is a GIS layer with shapes, rather than a table or a raster."""
    if "|" not in path.name and path.suffix.lower() not in (*DRIVERS, *FOLDER_FORMATS, ".sqlite"):
        return False
    file, names = _layers(path, what)
    with _reading(file, what):
        return pyogrio.read_info(file, layer=names[0])["geometry_type"] is not None


def read_attributes(path: Path, what: str) -> list[Sequence[Any]]:
    """The field names, then each feature's values."""
    file, names = _layers(path, what)
    with _reading(file, what):
        frame = pyogrio.read_dataframe(file, layer=names[0], read_geometry=False)
    return [list(frame.columns), *frame.astype(object).where(frame.notna(), None).to_numpy()]


def geometries_on(layer: Layer, lattice: Lattice) -> np.ndarray:
    """The layer's geometries in the CRS and the longitudes of `lattice`, each in one piece."""
    source = layer.crs
    if source is None:
        warn(f"{layer.path} has no CRS; it is taken to share the DEM's.")
        source = lattice.crs
    meridian = lattice.centre[0]
    if lattice.columns_round_the_world:  # a globe has no middle, so the layer's own serves
        points = shapely.get_coordinates(layer.geometries)
        angles = np.radians(reproject(points[:, 0], points[:, 1], source, lattice.crs)[0])
        meridian = float(np.angle(np.nansum(np.exp(1j * angles)), deg=True))

    def move(points: Floats) -> Floats:
        x, y = reproject(points[:, 0], points[:, 1], source, lattice.crs)
        if lattice.geodesy.geographic and x.size and np.isfinite(x).all():
            x = np.unwrap(x, period=360)
            middle = (x.min() + x.max()) / 2
            x = x + (near_longitude(middle, meridian) - middle)
        return np.column_stack([x, y, points[:, 2:]])

    def moved(geometry: shapely.Geometry | None) -> shapely.Geometry | None:
        if geometry is None or geometry.is_empty:
            return None
        parts = [shapely.transform(p, move, include_z=p.has_z) for p in simple_parts(geometry)]
        parts = [p for p in parts if np.isfinite(shapely.get_coordinates(p)).all()]
        return shapely.GeometryCollection(parts) if parts else None

    result = np.empty(len(layer.geometries), object)
    result[:] = [moved(geometry) for geometry in layer.geometries]
    return result


def simple_parts(geometry: shapely.Geometry | None) -> list[shapely.Geometry]:
    if geometry is None or geometry.is_empty:
        return []
    if hasattr(geometry, "geoms"):
        return [part for member in geometry.geoms for part in simple_parts(member)]
    return [geometry]


def read_area(path: Path, lattice: Lattice) -> shapely.Geometry:
    parts = [p for g in geometries_on(read_layer(path, "area"), lattice) for p in simple_parts(g)]
    polygons = [shapely.force_2d(part) for part in parts if isinstance(part, shapely.Polygon)]
    if not polygons:
        raise InputError(f"The area {path} holds no polygons.")
    return shapely.union_all(shapely.make_valid(polygons))


def read_shoreline(path: Path, lattice: Lattice) -> shapely.Geometry:
    """Its lines and its polygons' rings, joined wherever they meet end to end."""
    parts = [
        p for g in geometries_on(read_layer(path, "shoreline"), lattice) for p in simple_parts(g)
    ]
    polygons = [shapely.force_2d(part) for part in parts if isinstance(part, shapely.Polygon)]
    lines = [shapely.force_2d(part) for part in parts if isinstance(part, shapely.LineString)]
    if polygons:  # dissolved, as the border between two districts is no shore
        land = simple_parts(shapely.union_all(shapely.make_valid(polygons)))
        lines += [ring for p in land if p.area > 0 for ring in simple_parts(p.boundary)]
    if not lines:
        raise InputError(f"The shoreline {path} holds no lines or polygons.")
    return shapely.line_merge(shapely.MultiLineString(lines))


def staged_layer(path: Path) -> Path:
    """As `staged`, but never over a GeoPackage that holds the user's other layers."""
    path = path if path.suffix else path.with_suffix(".gpkg")
    if path.suffix.lower() == ".gpkg" and path.is_file() and path.stat().st_size:
        with _reading(path, "output"):
            layers = {name for name, _ in pyogrio.list_layers(path)} - {"layer_styles"}
        if len(layers) > 1:
            raise InputError(
                f"{path} holds several layers ({', '.join(sorted(layers))}), which writing it would"
                " destroy; give the output a file of its own."
            )
    return staged(path, tuple(DRIVERS))


def write_layer(
    path: Path,
    geometries: Sequence[shapely.Geometry | None],
    attributes: pd.DataFrame | Mapping[str, Any],
    crs: CRS,
    geometry_type: str,
    style: str,
    **facts: Any,
) -> None:
    driver = DRIVERS[path.suffix.lower()]
    if crs.is_geographic:
        geometries = [_on_the_map(geometry) for geometry in geometries]
    table = pd.DataFrame(attributes).reset_index(drop=True)
    # GeoPackage keeps these two names for itself.
    table = table.rename(columns=lambda n: f"source_{n}" if n.lower() in ("fid", "geom") else n)
    frame = gpd.GeoDataFrame(table, geometry=gpd.GeoSeries(geometries, crs=crs))
    options: dict[str, Any] = {}
    if driver == "GPKG":  # 1.3 opens without a warning in the GDAL of older QGIS
        options = {"layer_metadata": provenance(**facts), "dataset_options": {"VERSION": "1.3"}}
    else:
        Path(f"{path}.json").write_text(provenance(**facts)[METADATA_KEY], encoding="utf-8")
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*(laundered|truncated).*")
        pyogrio.write_dataframe(frame, path, driver=driver, geometry_type=geometry_type, **options)
    write_style(path, style)


def _on_the_map(geometry: shapely.Geometry | None) -> shapely.Geometry | None:
    if geometry is None or geometry.is_empty:
        return geometry
    middle = np.array((geometry.bounds[0] + geometry.bounds[2]) / 2)
    shift = [float(near_longitude(middle, 0.0) - middle), 0.0, 0.0][: 2 + geometry.has_z]
    return shapely.transform(geometry, lambda points: points + shift, include_z=geometry.has_z)


def _layers(path: Path, what: str) -> tuple[Path, list[str]]:
    name, _, chosen = str(path).partition("|layername=")
    file = existing(Path(name), what)
    with _reading(file, what):
        names = [layer for layer, _ in pyogrio.list_layers(file) if layer != "layer_styles"]
    if chosen in names:
        return file, [chosen]
    if not names:
        raise InputError(f"The {what} {file} holds no layer.")
    if chosen or (len(names) > 1 and file.suffix.lower() not in (*FOLDER_FORMATS, ".ods", ".xls")):
        raise InputError(
            f"{file} holds the layers {', '.join(names)}; name one as"
            f" '{file}|layername={names[0]}'."
        )
    return file, names


@contextmanager
def _reading(file: Path, what: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", ".*(Measured|Non-linear|GeoPackage.*user_version).*")
            yield
    except (DataSourceError, DataLayerError) as error:
        reason = str(error).partition(";")[0]
        raise InputError(f"Cannot read the {what} {file} as a vector layer: {reason}") from error
