"""The files that are read along with an input, and the many names that one file can have."""

import html
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from ..parts import split_part

Stamps = dict[Path, tuple[int, int]]
FOR_DISPLAY = (".aux.xml", ".ovr", ".stx", ".rrd")  # QGIS writes these as it draws

SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")
GRID_HEADERS = (".prj", ".hdr", ".tfw", ".wld")
RECORDS = (".json", ".aux.xml", ".msk")  # after the whole name
VRT_SOURCE = re.compile(r"<(?:SourceFilename|SourceDataset|SrcDataSource)\b[^>]*>([^<]+)<")


def identity(path: Path) -> object:
    """Equal for links of either kind, and for other capitals where the disk ignores them."""
    with suppress(OSError):
        facts = path.stat()
        if facts.st_ino:  # some network drives number no files
            return facts.st_dev, facts.st_ino
    return path.resolve()


def with_companions(path: Path) -> set[Path]:
    """`path`, its sidecars, and the sources of a VRT at any depth."""
    found, waiting = set[Path](), [path]
    while waiting:
        if (file := waiting.pop().resolve()) not in found:
            found.add(file)
            waiting += sources_of(file)
    return found | {other for file in {path, *found} for other in _sidecars(file)}


def stamps(paths: Iterable[Path]) -> Stamps:
    """The size and the time of every file that those grids are read from."""
    found = {}
    for file in (file for path in paths for file in with_companions(split_part(path)[0])):
        with suppress(OSError):
            if file.is_file() and not file.name.lower().endswith((*FOR_DISPLAY, ".json")):
                found[file] = file.stat().st_size, file.stat().st_mtime_ns
    return found


def on_disk(name: str, folder: Path = Path()) -> Path | None:
    """The file behind a name of GDAL's, such as NETCDF:"a.nc":z or /vsizip/a.zip/b.tif."""
    quoted = re.search(r'"(.+)"', name)
    inner = quoted or re.fullmatch(r"[A-Z][A-Z\d_]+:(.+):[^:]*", name)
    path = folder / re.sub(r"^(/vsi(zip|gzip|tar)/)+", "", inner[1] if inner else name)
    return path if path.exists() else next((up for up in path.parents if up.is_file()), None)


def sources_of(path: Path) -> list[Path]:
    with suppress(OSError):  # whoever reads it will say what is wrong
        if path.is_dir():
            is_zarr = any((path / name).exists() for name in (".zgroup", ".zarray", "zarr.json"))
            return sorted(filter(Path.is_file, path.rglob("*") if is_zarr else path.glob("*.shp")))
        if path.suffix.lower() == ".vrt":
            names = set(VRT_SOURCE.findall(path.read_text("utf-8", "replace")))
            files = (on_disk(html.unescape(name).strip(), path.parent) for name in names)
            return [file for file in files if file]
    return []


def _sidecars(path: Path) -> list[Path]:
    stem, names = path.parent / path.stem, [f"{path}{ending}" for ending in RECORDS]
    with suppress(OSError):
        if path.suffix.lower() in SHAPEFILE_PARTS:
            names += [f"{stem}{ending}" for ending in SHAPEFILE_PARTS]
        elif not Path(f"{stem}.shp").exists():  # or else the .prj is the shapefile's
            names += [f"{stem}{ending}" for ending in GRID_HEADERS]
        return [file.resolve() for file in map(Path, names) if file.is_file()]
    return []
