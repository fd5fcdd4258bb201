"""Finishing a study in QGIS: its map as PDF, and its project with that layout inside."""

from __future__ import annotations

import re
import uuid
import zipfile
from pathlib import Path
from typing import Any

from qgis import core
from qgis.PyQt.QtGui import QFont

from .printing.hillshade import styled
from .printing.job import SCRATCH_PREFIX, print_map, put_in_place
from .printing.order import Order
from .printing.page import font_family
from .words import tr

# By which the engine knows a project that the user has not saved since.
SIGNATURE = b"<!-- Tsunami Hazard Toolbox -->"
MAP = "map.pdf"


def finish_study(path: Path, rarest_flood: Path, feedback: Any) -> Path | None:
    """Rewrites the engine's project at `path`. Gives the map, unless this was cancelled."""
    project = core.QgsProject()
    if not project.read(str(path)):
        raise core.QgsProcessingException(project.error())
    by_file = {Path(layer.source()).name: layer for layer in project.mapLayers().values()}
    for layer in by_file.values():
        if (style := layer.customProperty("tsunami/style")) != "hillshade":
            styled(layer, style)  # for a legend in QGIS's language
        if isinstance(layer, core.QgsVectorLayer) and layer.labelsEnabled():
            _use_installed_font(layer.labeling())
        layer.setName(_translated(layer.name()))
    for group in project.layerTreeRoot().findGroups():
        group.setName(_translated(group.name()))
    flood = by_file[rarest_flood.name]
    project.viewSettings().setDefaultViewExtent(
        core.QgsReferencedRectangle(flood.extent(), flood.crs())
    )
    order = Order(
        project,
        flood,
        path.with_name(MAP),
        study=project.title(),
        dems=[by_file["map_ground.tif"]],
        keep=True,
    )
    if (printed := print_map(order, feedback)) is None:
        return None
    _save(project, path, feedback)
    return printed.files[0]


def _use_installed_font(labeling: Any) -> None:
    """Without a screen, Qt's default is a font that may not exist."""
    settings = labeling.settings()
    form = settings.format()
    form.setFont(QFont(font_family()))
    settings.setFormat(form)
    labeling.setSettings(settings)


def _save(project: Any, path: Path, feedback: Any) -> None:
    draft = path.with_name(f"{SCRATCH_PREFIX}{uuid.uuid4().hex[:8]}.qgz")
    try:
        if not project.write(str(draft)):
            raise core.QgsProcessingException(project.error())
        with zipfile.ZipFile(draft, "a") as archive:
            archive.comment = SIGNATURE
        put_in_place(draft, path, feedback)
    finally:
        draft.unlink(missing_ok=True)


def _translated(name: str) -> str:
    """A name that the engine gave to a layer or a group."""
    for pattern, text in {
        r"(\S+)-year flood": tr("{number}-year flood"),
        r"(\S+)-year speed": tr("{number}-year speed"),
        r"(\S+)-year momentum flux": tr("{number}-year momentum flux"),
        r"p-contours of (\S+) m": tr("p-contours of {number} m"),
    }.items():
        if found := re.fullmatch(pattern, name):
            return text.format(number=found[1])
    return {
        "Currents": tr("Currents"),
        "Transects": tr("Transects"),
        "Transects beside 2D": tr("Transects beside 2D"),
        "Dominant source": tr("Dominant source"),
        "Flood depth": tr("Flood depth"),
        "Hillshade": tr("Hillshade"),
        "Lines": tr("Lines"),
        "Probability": tr("Probability"),
        "Sea": tr("Sea"),
        "Shoreline": tr("Shoreline"),
        "Sources": tr("Sources"),
        "Terrain": tr("Terrain"),
    }.get(name, name)
