"""The files that are read along with an input, and the many names that one file can have."""

import html
import re
from contextlib import suppress
from pathlib import Path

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
            waiting += _sources(file)
    return found | {other for file in {path, *found} for other in _sidecars(file)}


def on_disk(name: str, folder: Path = Path()) -> Path | None:
    """The file behind a name of GDAL's, such as NETCDF:"a.nc":z or /vsizip/a.zip/b.tif."""
    quoted = re.search(r'"(.+)"', name)
    path = folder / (quoted[1] if quoted else re.sub(r"^(/vsi(zip|gzip|tar)/)+", "", name))
    return path if path.exists() else next((up for up in path.parents if up.is_file()), None)


def _sources(path: Path) -> list[Path]:
    with suppress(OSError):  # whoever reads it will say what is wrong
        if path.is_dir():
            return list(path.glob("*.shp"))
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
