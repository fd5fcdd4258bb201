"""From layers and lines to the question that gives a profile."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)

from ...processing.words import tr
from .. import compat
from ..layer_choice import Unusable, crs_of, is_raster, raster_file
from ..overlay import Points, moved

DEM_WORDS = re.compile(
    r"(?<![a-z])(dem|dtm|mdt|mde)(?![a-z])|eleva|topo|bath?[yi]m|gebco|etopo|srtm", re.IGNORECASE
)
PICKING_PIXELS = 10


def is_grid(layer: Any) -> bool:
    return is_raster(layer) and layer.bandCount() == 1


def looks_like_dem(layer: Any) -> bool:
    return bool(DEM_WORDS.search(f"{layer.name()} {layer.bandName(1)}"))


def is_lines(layer: Any) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.geometryType() == compat.LINE


def looks_like_transects(layer: Any) -> bool:
    return any(name.startswith("toe_depth") for name in layer.fields().names())


def dem_arguments(layers: list[Any], unit: str | None, positive: str | None) -> dict[str, Any]:
    """`unit` and `positive` are the first layer's."""
    others = [None] * (len(layers) - 1)
    return {
        "paths": [raster_file(layer) for layer in layers],
        "unit": [unit, *others],
        "positive": [positive, *others],
        "crs": [
            crs_of(layer).toWkt() if crs_of(layer) != layer.dataProvider().crs() else None
            for layer in layers
        ],
    }


def drawn_line(points: Points, crs: Any, dem: Any) -> dict[str, Any]:
    """In the DEM's CRS."""
    corners = [QgsPointXY(x, y) for x, y in moved(points, crs, crs_of(dem))]
    wkt = QgsGeometry.fromPolylineXY(corners).asWkt()
    return {"wkt": wkt, "crs": dem.crs().toWkt(), "attributes": {}}


def feature_line(layer: Any, feature_id: int) -> dict[str, Any]:
    """In the layer's CRS, with the fields that tell how it was cast."""
    feature = layer.getFeature(feature_id)
    if not feature.isValid() or feature.geometry().isEmpty():
        raise Unusable(tr("The transect is no longer in {layer}.").format(layer=layer.name()))
    line = feature.geometry().constGet().segmentize()
    line.dropMValue()
    attributes: dict[str, Any] = {"toe_depth_m": 0.0} if looks_like_transects(layer) else {}
    if "status" in layer.fields().names() and isinstance(feature["status"], str):
        attributes["status"] = feature["status"]
    return {"wkt": line.asWkt(), "crs": crs_of(layer).toWkt(), "attributes": attributes}


def nearest_feature(layer: Any, canvas: Any, x: float, y: float) -> int | None:
    """Within a few pixels of a place on the canvas."""
    reach = PICKING_PIXELS * canvas.mapUnitsPerPixel()
    transform = QgsCoordinateTransform(
        canvas.mapSettings().destinationCrs(), layer.crs(), QgsProject.instance()
    )
    try:
        box = transform.transformBoundingBox(
            QgsRectangle(x - reach, y - reach, x + reach, y + reach)
        )
        place = QgsGeometry.fromPointXY(transform.transform(QgsPointXY(x, y)))
    except QgsCsException:
        return None
    near = layer.getFeatures(QgsFeatureRequest(box).setNoAttributes())
    distance, found = min(
        ((each.geometry().distance(place), each.id()) for each in near), default=(0.0, None)
    )
    return found if distance <= max(box.width(), box.height()) / 2 else None
