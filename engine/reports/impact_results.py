"""The outputs of the tools of evacuation and loss that a report takes, known by their records."""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..formats.grids import open_grid
from ..formats.tables.table import Table, read_table
from ..formats.transaction.files import existing, final, passed_on, recorded, recorded_beside
from ..formats.vectors.layers import Layer, read_layer
from ..impact.flood_map import pass_on_warnings
from ..impact.people import is_grid

Record = dict[str, Any]


@dataclass
class ImpactResults:
    walk: tuple[Path, Record] | None = None
    evacuation: Record | None = None  # of any layer of the tool evacuate
    roads: Layer | None = None
    routes: Layer | None = None
    shelters: Layer | None = None
    sites: Layer | None = None
    exposure: tuple[Table, list[Record]] | None = None  # the table, and its totals
    loss: Record | None = None


def read_impact(paths: Sequence[Path]) -> ImpactResults:
    found = ImpactResults()
    for path in paths:
        if is_grid(path):
            with closing(open_grid(path, "result")) as file:
                record = recorded(file.metadata, path)
            is_known = record.get("style") == "walk_time"
            found.walk = path, record
        elif existing(Path(str(path).partition("|")[0]), "result").suffix.lower() == ".csv":
            record = passed_on(recorded_beside(path))
            is_known, found.loss = (
                bool({"loss", "exposure"} & set(record)),
                record.get("loss", found.loss),
            )
            if "exposure" in record:
                table = read_table(path, "table of exposure", ("flood", "assets", "depth_class"))
                found.exposure = table, record["exposure"]
        else:
            layer = read_layer(path, "result")
            record, is_known = layer.record, _place(layer, found)
        if not is_known:
            raise InputError(
                f"{final(path)} is no result that --impact takes. Give the raster of walk-time, the"
                " layers of evacuate and site-refuges, the table of exposure, or curve.csv of loss."
            )
        pass_on_warnings(record)
    return found


def _place(layer: Layer, found: ImpactResults) -> bool:
    tool, fields = layer.record.get("tool"), set(layer.attributes)
    if tool == "site-refuges":
        found.sites = layer
    elif tool == "evacuate":
        found.evacuation = layer.record
        if "is_main" in fields:
            found.roads = layer
        elif any(each is not None and each.length for each in layer.geometries):
            found.routes = layer
        elif "escaping_share" not in fields:
            found.shelters = layer
    return tool in ("site-refuges", "evacuate")
