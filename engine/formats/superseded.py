"""What an earlier run left in a folder, and this one does not replace, must not look current."""

import json
from collections.abc import Collection
from pathlib import Path

from ..feedback import warn

ASIDE = "superseded"
BESIDE = (".json", ".aux.xml", ".ovr", "-wal", "-shm")
NAMED = 4  # files in a warning


def set_aside(folder: Path, tool: str, written: Collection[Path], inputs: set[Path]) -> None:
    """Only files that `tool` itself listed there are moved, and none that this run read."""
    listing = folder / f"{tool}.files.json"
    names = {
        file.relative_to(folder).as_posix()
        for file in written
        if folder in file.parents and file.suffix not in (".qml", ".json")
    }
    old = {name for name in _listed(listing) - names if (folder / name).is_file()}
    stale = sorted(name for name in old if (folder / name).resolve() not in inputs)
    moved = [name for name in stale if _moved(folder / name, folder / ASIDE / name)]
    kept = sorted(names | old - set(moved))
    listing.write_text(json.dumps(kept, indent=0) + "\n", encoding="utf-8")
    for some, fate in (
        (moved, f"were moved to {folder / ASIDE}"),
        (sorted(set(stale) - set(moved)), f"could not be moved, so delete them from {folder}"),
    ):
        if some:
            more = f" and {len(some) - NAMED} more" if len(some) > NAMED else ""
            warn(f"Results of an earlier run {fate}: {', '.join(some[:NAMED])}{more}.")


def _listed(listing: Path) -> set[str]:
    try:
        names = {str(name) for name in json.loads(listing.read_bytes())}
    except (OSError, ValueError, TypeError):
        return set()
    return {name for name in names if not Path(name).anchor and ".." not in Path(name).parts}


def _moved(file: Path, target: Path) -> bool:
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        file.replace(target)
        for other in (file.with_suffix(".qml"), *(Path(f"{file}{end}") for end in BESIDE)):
            if other.exists():
                other.replace(target.with_name(other.name))
    except OSError:  # on Windows, a layer that is open
        return False
    return True
