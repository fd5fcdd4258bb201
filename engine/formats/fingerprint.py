"""Short names for inputs, which change whenever the inputs do."""

import dataclasses
import functools
import hashlib
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from pyproj import CRS

PACKAGE = Path(__file__).parents[2]
LARGEST_READ = 500_000_000  # bytes; a larger file is known by its size and its time


def fingerprint(*values: Any) -> str:
    """Of numbers, text, arrays, dataclasses and lists of them. Where a file lies does not count."""
    digest = hashlib.sha256()
    _feed(digest, values)
    return digest.hexdigest()[:32]


def _feed(digest: Any, value: Any) -> None:
    if dataclasses.is_dataclass(value):
        value = [getattr(value, field.name) for field in dataclasses.fields(value)]
    if isinstance(value, list | tuple):
        digest.update(b"[")
        for item in value:
            _feed(digest, item)
        digest.update(b"]")
    elif isinstance(value, np.ndarray):
        digest.update(f"{value.dtype}{value.shape}".encode())
        digest.update(np.ascontiguousarray(value).tobytes())
    elif isinstance(value, CRS):
        _feed(digest, value.to_wkt())
    elif value is None or isinstance(value, str | int | float | np.generic):
        digest.update(f"{type(value).__name__}:{value!s};".encode())
    elif not isinstance(value, Path):
        raise TypeError(f"a {type(value).__name__} has no fingerprint")


def of_file(path: Path) -> str:
    """By its content, and that of the files that GDAL reads with it, as for a VRT."""
    names = [path]
    if path.suffix.lower() in (".vrt", ".bil", ".flt", ".adf") or path.is_dir():
        with rasterio.open(path) as dataset:
            names = [Path(name) for name in dataset.files if not name.endswith((".xml", ".ovr"))]
    return fingerprint([_of_content(name) for name in names if name.is_file()])


def _of_content(path: Path) -> str:
    facts = path.stat()
    if facts.st_size > LARGEST_READ:
        return f"{facts.st_size} {facts.st_mtime_ns}"
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@functools.cache
def of_the_code() -> str:
    """A result from another release may since have been corrected."""
    sources = [
        source
        for folder in ("solvers", "engine")
        for source in sorted((PACKAGE / folder).rglob("*.py"), key=Path.as_posix)
    ]
    return fingerprint([source.read_text("utf-8") for source in sources])
