"""Styling the layers that Processing loads when a run ends."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingLayerPostProcessorInterface

from . import PLUGIN_FOLDER


class Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: str) -> None:
        super().__init__()
        self.style = style

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        layer.loadNamedStyle(str(PLUGIN_FOLDER / "resources" / "styles" / f"{self.style}.qml"))
        layer.triggerRepaint()


# QGIS does not keep the Python half of a post-processor alive.
_STYLERS: list[Styler] = []


def style_on_loading(context: Any, path: str, style: str) -> None:
    if context.willLoadLayerOnCompletion(path):
        _STYLERS.append(Styler(style))
        context.layerToLoadOnCompletionDetails(path).setPostProcessor(_STYLERS[-1])


def load_styled(context: Any, layers: list[dict[str, str]]) -> None:
    """Have `layers`, given bottom first, loaded into the project."""
    for order, layer in enumerate(layers if context.project() else []):
        details = QgsProcessingContext.LayerDetails(layer["name"], context.project(), layer["name"])
        details.forceName = True
        if hasattr(details, "layerSortKey"):
            details.layerSortKey = order
        context.addLayerToLoadOnCompletion(layer["path"], details)
        style_on_loading(context, layer["path"], layer["style"])
