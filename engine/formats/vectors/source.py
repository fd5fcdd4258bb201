"""Finding a vector layer in a file, and reading its rows within limits."""

import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd
import pyogrio
from pyogrio.errors import DataLayerError, DataSourceError
from pyogrio.util import vsi_path
from pyproj import CRS

from ....solvers.grid_spec import Bounds, overlap
from ...errors import InputError
from ...feedback import note
from ..parts import VECTOR_SUFFIXES, choose, split_part, zipped
from ..transaction.files import existing, final, recorded

# KML keeps each folder as a layer of its own, and a table is a workbook's first sheet.
UNNAMED_LAYERS = (".kml", ".kmz", ".ods", ".xls")
MAX_FEATURES, MAX_BYTES = 500_000, 2e9
# Smaller files are read whole, as GDAL's filter misses a line that jumps across 180 degrees.
LARGEST_UNFILTERED = 5e6  # bytes


@dataclass(frozen=True)
class VectorSource:
    file: Path
    what: str
    address: str  # GDAL's name for it
    layers: list[str]
    info: dict[str, Any]  # of the first layer

    @property
    def crs(self) -> CRS | None:
        crs = CRS(self.info["crs"]) if self.info["crs"] else None
        return crs.to_2d() if crs and "Undefined" not in crs.name else None

    def read(self, boxes: Sequence[Bounds] = (), **options: Any) -> pd.DataFrame:
        """All the rows; of a large file, only those that meet one of the `boxes`, if given."""
        size = self.file.stat().st_size
        windows: list[Bounds | None] = [None]
        if boxes and (size > LARGEST_UNFILTERED or self.file.is_dir()):
            extent = self.info["total_bounds"] if len(self.layers) == 1 else None
            windows = [box for box in boxes if not extent or overlap(box, extent)] or [boxes[0]]
        elif size > MAX_BYTES and self.file.suffix.lower() not in (".gpkg", ".sqlite"):
            raise self._too_large(f"is over {MAX_BYTES / 1e9:g} GB")
        elif self.info["features"] > MAX_FEATURES:
            raise self._too_large(f"has over {MAX_FEATURES:,} features")
        if options.get("columns") != []:
            options["encoding"] = _undeclared_encoding(self.file)
        frames = [self._rows(name, windows, options) for name in self.layers]
        if sum(map(len, frames)) > MAX_FEATURES:
            raise self._too_large(f"has over {MAX_FEATURES:,} features in the area")
        return pd.concat(frames, ignore_index=True)

    def _rows(self, layer: str, windows: list[Bounds | None], options: Any) -> pd.DataFrame:
        with reading(self.file, self.what):
            frames = [
                pyogrio.read_dataframe(
                    self.address, layer=layer, bbox=window, max_features=MAX_FEATURES + 1,
                    fid_as_index=len(windows) > 1, on_invalid="fix", **options,
                )
                for window in windows
            ]  # fmt: skip
        rows = pd.concat(frames)
        return rows[~rows.index.duplicated()]

    def _too_large(self, fault: str) -> InputError:
        return InputError(
            f"The {self.what} {self.file} {fault}, which is the limit. Save the part that you need"
            " as a layer of its own."
        )


def open_vector(path: Path, what: str, needs_shapes: bool = True) -> VectorSource:
    file, chosen = split_part(path)
    address = _address(existing(file, what), chosen)
    _require_whole(file)
    with reading(file, what):
        kinds = dict(pyogrio.list_layers(address))
        kinds.pop("layer_styles", None)
        if not kinds:
            raise InputError(f"The {what} {file} holds no layer.")
        names = list(kinds)
        if needs_shapes and not chosen:
            names = [name for name in names if kinds[name]] or names
        if chosen or file.suffix.lower() not in UNNAMED_LAYERS:
            names = [choose(file, "layers", names, chosen)]
        info = pyogrio.read_info(address, layer=names[0])
    recorded(info["layer_metadata"], file)  # so that the outputs credit its source
    return VectorSource(file, what, address, names, info)


def require_plain_name(path: Path) -> None:
    """pyogrio takes some names for addresses, and would open another file."""
    if path.suffix.lower() != ".zip" and vsi_path(str(path)) != str(path):
        raise InputError(f"A vector layer cannot have ! or ; in its path; rename {final(path)}.")


@contextmanager
def reading(file: Path, what: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings(
                "ignore", ".*(Measured|Non-linear|Non closed ring|GeoPackage.*user_version).*"
            )
            yield
    except (DataSourceError, DataLayerError) as error:
        reason = str(error).partition(";")[0]
        raise InputError(f"Cannot read the {what} {file} as a vector layer: {reason}") from error
    except UnicodeDecodeError as error:
        raise InputError(
            f"The text in {file} is not {error.encoding}. Save it as UTF-8, or name a shapefile's"
            " code page in its .cpg file."
        ) from error


def _address(file: Path, chosen: str) -> str:
    require_plain_name(file)
    if file.suffix.lower() != ".zip":
        return str(file)
    # Agencies put descriptions in JSON beside their shapefiles.
    found = zipped(file, set(VECTOR_SUFFIXES) - {".json"})
    members = {name.rpartition(".")[0]: address for name, address in found.items()}
    if len(members) <= 1:
        return next(iter(members.values()), str(file))
    return members[choose(file, "layers", list(members), chosen)]


def _require_whole(file: Path) -> None:
    """GDAL reads the shapes past a shapefile's end as empty."""
    if file.suffix.lower() == ".shp" and file.is_file():
        with file.open("rb") as shapes:
            header = shapes.read(28)
        is_shapefile = int.from_bytes(header[:4]) == 9994
        if is_shapefile and 2 * int.from_bytes(header[24:]) > file.stat().st_size:
            raise InputError(f"{file} is cut short: it is smaller than its header says.")


def _undeclared_encoding(file: Path) -> str | None:
    """GDAL reads a shapefile that names no code page as Latin-1, but most are UTF-8."""
    table, page = (
        file.with_suffix(suffix.upper() if file.suffix.isupper() else suffix)
        for suffix in (".dbf", ".cpg")
    )
    if file.suffix.lower() not in (".shp", ".dbf") or page.exists() or not table.is_file():
        return None
    with table.open("rb") as opened:
        header, rows = opened.read(32), opened.read(10_000_000)
    text = rows[int.from_bytes(header[8:10], "little") - 32 :]
    if header[29:30] not in (b"\0", b"\x57") or text.isascii():  # else its header names one
        return None
    if not re.search("\ufffd.", text.decode("utf-8", "replace")):
        return "UTF-8"
    note(f"{file} names no code page and was read as Latin-1; if names look wrong, add {page}.")
    return None
