"""Snapshots as a mesh layer: the surface in colour and the flow as arrows."""

from __future__ import annotations

from typing import Any

from qgis import core
from qgis.PyQt.QtGui import QColor

TROUGH_TO_CREST = ("#2166ac", "#92c5de", "#f7f7f7", "#f4a582", "#b2182b")
ARROW_SPACING = 30  # pixels


def style_snapshots(layer: Any, still_level: float) -> None:
    """The colours depend on the wave's height, so no style file could hold them."""
    groups = {
        index: layer.datasetGroupMetadata(core.QgsMeshDatasetIndex(index))
        for index in layer.datasetGroupsIndexes()
    }
    settings = layer.rendererSettings()
    for index, group in groups.items():
        if group.isVector():
            arrows = settings.vectorSettings(index)
            arrows.setOnUserDefinedGrid(True)
            arrows.setUserGridCellWidth(ARROW_SPACING)
            arrows.setUserGridCellHeight(ARROW_SPACING)
            arrows.setFilterMin(0.02 * group.maximum())
            settings.setVectorSettings(index, arrows)
            settings.setActiveVectorDatasetGroup(index)
        elif group.name() == "Surface elevation":
            colours = settings.scalarSettings(index)
            height = 0.5 * max(still_level - group.minimum(), group.maximum() - still_level) or 1.0
            colours.setClassificationMinimumMaximum(still_level - height, still_level + height)
            colours.setColorRampShader(_ramp(still_level, height))
            settings.setScalarSettings(index, colours)
            settings.setActiveScalarDatasetGroup(index)
    layer.setRendererSettings(settings)


def _ramp(middle: float, height: float) -> Any:
    shader = core.QgsColorRampShader(middle - height, middle + height)
    levels = [middle + height * (at / 2 - 1) for at in range(len(TROUGH_TO_CREST))]
    shader.setColorRampItemList(
        [
            core.QgsColorRampShader.ColorRampItem(
                level, QColor(TROUGH_TO_CREST[at]), f"{level:.3g} m"
            )
            for at, level in enumerate(levels)
        ]
    )
    return shader
