"""A catalog whose scenarios must all have been computed."""

import json
from pathlib import Path

from ..errors import InputError
from .catalog import KINDS, NUMBERS, TEXTS, Entry, read_catalog
from .files import final
from .table import read_table


def read_finished(path: Path, folder: Path | None) -> list[Entry]:
    """Refuses a catalog with any row that has no raster: a map without it would be too low."""
    table = read_table(path, "catalog", (*TEXTS, *NUMBERS))
    given = zip(*(table.texts(name) for name in (*KINDS, "height")), strict=True)
    failed = [row for row, cells in enumerate(given) if not any(cells)]
    if failed and "raster" in table:
        row = failed[0]
        name = " ".join(filter(None, (table.texts(c)[row] for c in ("event", "realization"))))
        status = table.texts("status")[row]
        raise table.error(
            row,
            "raster",
            f"it is empty, so scenario {name!r} failed or was not run"
            f"{f' ({status})' if status else ''}. The catalog is incomplete in {len(failed)} of"
            f" {len(table.rows)} rows, and no map is made from it: it would understate the"
            " hazard. Mend the cause and run scenarios again",
        )
    entries = read_catalog(path, folder)
    for entry in entries:
        if entry.raster is None:
            raise InputError(
                f"{final(path)}, row {entry.row}, column raster: it is empty, so the catalog is"
                " incomplete and no map is made from it. Run scenarios on this catalog first, and"
                " give the catalog.csv that it writes."
            )
    return entries


def scenario_warnings(catalog: Path) -> list[str]:
    """What scenarios warned of when it wrote this catalog."""
    sidecar = Path(f"{catalog}.json")
    if not sidecar.is_file():
        return []
    try:
        return [str(each) for each in json.loads(sidecar.read_bytes()).get("warnings", [])]
    except (OSError, ValueError, AttributeError, TypeError):
        return [f"{final(sidecar)} is damaged, so the scenarios' own warnings are not known."]
