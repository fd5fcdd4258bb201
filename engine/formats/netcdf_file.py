"""Opening a netCDF file. On Windows the library cannot open a path with letters outside ASCII."""

import errno
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Literal

from .transaction.windows_paths import short_path

NEEDS_ASCII = sys.platform == "win32"
# The user's own temporary folder has the user's name in it, accents and all.
SHARED_FOLDERS = ("PUBLIC", "PROGRAMDATA")


@contextmanager
def netcdf_file(path: Path, mode: Literal["r", "w"] = "r") -> Iterator[Any]:
    import netCDF4

    with _ascii_name(path.absolute(), mode) as name, netCDF4.Dataset(name, mode) as dataset:
        yield dataset


@contextmanager
def _ascii_name(path: Path, mode: str) -> Iterator[Path]:
    """The file's own name or its short name; else a temporary link or copy."""
    if not NEEDS_ASCII or str(path).isascii():
        yield path
        return
    # A file that is written anew may lose its short name.
    short = short_path(path) if mode == "r" else short_path(path.parent) / path.name
    if str(short).isascii():
        yield short
        return
    with _ascii_folder() as folder:
        stand_in = Path(folder) / "data.nc"
        if mode == "r":
            try:
                os.link(path, stand_in)
            except OSError:  # on another disk
                shutil.copyfile(path, stand_in)
        yield stand_in
        if mode == "w":
            shutil.move(stand_in, path)


def _ascii_folder() -> tempfile.TemporaryDirectory[str]:
    for place in filter(None, (tempfile.gettempdir(), *map(os.environ.get, SHARED_FOLDERS))):
        if str(folder := short_path(Path(place))).isascii():
            with suppress(OSError):
                return tempfile.TemporaryDirectory(dir=folder, ignore_cleanup_errors=True)
    raise OSError(
        errno.EILSEQ,
        "on Windows the netCDF library needs a path without accents or other special letters",
    )
