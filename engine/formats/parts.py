"""One layer, variable, band or zipped file of several, named as `file|layername=x`."""

import zipfile
from collections.abc import Collection, Sequence
from pathlib import Path, PurePosixPath

from ..errors import InputError

MARK = "|layername="
MAX_LISTED = 12
VECTOR_SUFFIXES = (".gpkg", ".shp", ".geojson", ".fgb", ".kml", ".kmz", ".sqlite", ".json", ".gml",
            ".gpx", ".dxf", ".tab", ".mif", ".gdb")  # fmt: skip


def split_part(path: Path) -> tuple[Path, str]:
    """The file, and the name of its part if one was chosen."""
    file, _, chosen = str(path).partition(MARK)
    return Path(file), chosen


def holds_layers(file: Path) -> bool:
    """By its name, or those of the files in it."""
    if file.suffix.lower() == ".zip" and file.is_file():
        return bool(zipped(file, VECTOR_SUFFIXES))
    if file.suffix.lower() == ".tab":  # MapInfo's, or text with tabs
        return any(file.with_suffix(suffix).exists() for suffix in (".map", ".MAP"))
    return file.suffix.lower() in VECTOR_SUFFIXES


def choose(
    file: Path, kind: str, names: Sequence[str], chosen: str, usual: Collection[str] = ()
) -> str:
    """The chosen one of `names`; else the only one; else the only one that is `usual`."""
    if chosen:
        alike = [name for name in names if name.casefold() == chosen.casefold()]
        fitting = [chosen] if chosen in names else alike
    else:
        fitting = [name for name in names if len(names) == 1 or name.casefold() in usual]
    if len(fitting) == 1:
        return fitting[0]
    listed = ", ".join(names[:MAX_LISTED]) + ", ..." * (len(names) > MAX_LISTED)
    raise InputError(
        f"{file} holds {f'no {chosen!r}, but ' * bool(chosen)}the {kind} {listed}; name one as"
        f" '{file}{MARK}{(fitting or names)[0]}', or save it on its own."
    )


def zipped(archive: Path, suffixes: Collection[str]) -> dict[str, str]:
    """What GDAL calls each file of these kinds in a zip, by its name there."""
    try:
        with zipfile.ZipFile(archive) as opened:
            members = [PurePosixPath(name) for name in opened.namelist()]
    except zipfile.BadZipFile as error:
        raise InputError(f"{archive} is damaged or cut short: {error}.") from error
    # A Mac adds a hidden twin of each file.
    found = [each for each in members if each.suffix.lower() in suffixes and each.name[0] != "."]
    is_plain = len({each.name for each in found}) == len(found)
    root = f"/vsizip/{archive.absolute().as_posix()}"
    return {each.name if is_plain else str(each): f"{root}/{each}" for each in found}
