"""A new study replaces an earlier one, but never the user's edits."""

import shutil
import tempfile
from pathlib import Path

import shapely

from ....errors import ReplaceError
from ....feedback import warn
from ....formats.project import keep_copy
from ....formats.study_file import SEAL, is_as_written
from ....formats.transaction.files import final
from ....formats.vectors.layers import read_layer, write_layer
from .coast import Coast

KEPT = "kept"  # starts the cause of the warnings about edits


def write_area(path: Path, coast: Coast) -> Path:
    kind = coast.outline.geom_type
    write_layer(path, [coast.outline], {}, coast.crs, kind, "study_area", size=_size(coast.outline))
    return path


def refuse_handwritten(study: Path) -> None:
    if (old := final(study)).is_file() and SEAL not in old.read_text("utf-8", "replace"):
        raise ReplaceError(
            f"{old} is a study that new-study did not write. It is unchanged. Rename it, or give"
            " another --output-dir."
        )


def keep_edits(study: Path, area: Path | None) -> None:
    """Both are staged."""
    if (old := final(study)).is_file() and not is_as_written(old):
        warn(
            f"{old} had been edited, so it is kept as {keep_copy(old, study)}.",
            "That copy names the same files, so it now has the new study's area and DEMs.",
            cause=f"{KEPT} study",
        )
    if area and (old := final(area)).is_file() and _is_redrawn(old):
        warn(
            f"{old} had been edited, so it is kept as {keep_copy(old, area)}.", cause=f"{KEPT} area"
        )


def _is_redrawn(path: Path) -> bool:
    with tempfile.TemporaryDirectory() as name:  # to read the file itself would make it an input
        layer = read_layer(Path(shutil.copy(path, name)), "area")
    # A layer that has no record is not ours, and nothing is then replaced.
    return bool(layer.record) and layer.record.get("size") != _size(
        shapely.union_all(layer.geometries)
    )


def _size(outline: shapely.Geometry) -> list[float]:
    """It changes with any edit. A layer may turn longitudes by 360 degrees."""
    _, south, _, north = outline.bounds
    west = (outline.bounds[0] + 180) % 360
    return [float(f"{each:.8g}") for each in (outline.area, outline.length, west, south, north)]
