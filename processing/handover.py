"""Turning what QGIS holds (layers, selections, memory layers) into files for the engine."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis import core

from . import compat
from .words import tr

# One variable of a netCDF file, or one table of a GeoPackage.
PART = re.compile(r'(?i)(?:NETCDF|GPKG):"?(.+?)"?:([^:/]+)')


@dataclass(frozen=True)
class Run:
    algorithm: Any
    parameters: dict[str, Any]
    context: Any
    originals: list[str] = field(default_factory=list)  # files of which the engine gets a copy
    warnings: list[str] = field(default_factory=list)  # of what the engine cannot be told

    def raw(self, key: str) -> Any:
        """The value as it was given, with an expression evaluated; None if there is none."""
        value = self.parameters.get(key)
        if isinstance(value, core.QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        is_empty = (
            value is None or value == core.NULL or (isinstance(value, (str, list)) and not value)
        )
        return None if is_empty else value


def absolute(path: str) -> str | None:
    """The worker's current folder is not QGIS's."""
    return str(Path(path).absolute()) if path else None


def is_file(text: str) -> bool:
    try:
        return Path(text).is_file()
    except (OSError, ValueError):
        return False


def refuse_originals(run: Run, output: str | None) -> None:
    """The engine guards the files that it reads, but of a selection it sees only a copy."""
    if output and is_file(output) and any(map(Path(output).samefile, run.originals)):
        text = tr("{path} is both an input and an output; write the output elsewhere.")
        raise core.QgsProcessingException(text.format(path=output))


def rasters(run: Run, key: str, by_name: bool = False) -> list[tuple[str, str]]:
    """Each raster's file, and the CRS that was assigned to it in QGIS, if any.

    A part of a file is named if `by_name`, and else copied, which loses its unit and its sign.
    """
    raw = run.raw(key)
    values = [] if raw is None else raw if isinstance(raw, list) else [raw]
    if isinstance(raw, str) and not is_file(raw):
        values = raw.split(";")
    return [_raster(value, run, by_name) for value in values]


def _raster(value: Any, run: Run, by_name: bool) -> tuple[str, str]:
    layer = value
    if not isinstance(value, core.QgsRasterLayer):
        text = value.sink.staticValue() if hasattr(value, "sink") else str(value)
        layer = core.QgsProcessingUtils.mapLayerFromString(text, run.context, not is_file(text))
        if layer is None:
            return str(absolute(text)), ""
    provider = layer.dataProvider()
    if layer.providerType() != "gdal":
        raise core.QgsProcessingException(
            tr("{name} is not a raster file; export it as GeoTIFF.").format(name=layer.name())
        )
    if any(provider.userNoDataValues(band + 1) for band in range(provider.bandCount())):
        caveat = tr(
            "{name} has nodata values that are set only in its layer's properties, so they may be"
            " read as real values. Store them in the file, with GDAL's Translate."
        )
        run.warnings.append(caveat.format(name=layer.name()))
    assigned = (
        layer.crs().toWkt() if layer.crs().isValid() and layer.crs() != provider.crs() else ""
    )
    if is_file(layer.source()):
        return str(absolute(layer.source())), assigned
    if by_name and (part := PART.fullmatch(layer.source())) and is_file(part[1]):
        return f"{absolute(part[1])}|layername={part[2]}", assigned
    # One variable of a netCDF file, a zipped raster or a table in a GeoPackage.
    uri = core.QgsProviderRegistry.instance().decodeUri("gdal", layer.source())
    run.originals.extend(filter(is_file, [uri.get("path") or ""]))
    copy = core.QgsProcessingUtils.generateTempFilename("raster.tif")
    pipe = core.QgsRasterPipe()
    pipe.set(provider.clone())
    core.QgsRasterFileWriter(copy).writeRaster(
        pipe,
        provider.xSize(),
        provider.ySize(),
        provider.extent(),
        layer.crs(),
        run.context.transformContext(),
    )
    return copy, ""


def features(run: Run, key: str) -> tuple[str | None, str | None]:
    """A file with these features; and, if that is a copy, the folder of the original."""
    raw = run.raw(key)
    if raw is None:
        return None, None
    is_subset = False
    if isinstance(raw, core.QgsProcessingFeatureSourceDefinition):
        is_subset = (
            raw.selectedFeaturesOnly
            or raw.featureLimit >= 0
            or getattr(raw, "filterExpression", "")
        )
        raw = raw.source.valueAsString(run.context.expressionContext())[0]
    if not is_subset and isinstance(raw, (str, Path)) and is_file(str(raw)):
        return absolute(str(raw)), None
    layer = raw
    if not isinstance(raw, core.QgsVectorLayer):
        layer = core.QgsProcessingUtils.mapLayerFromString(str(raw), run.context)
    uri = (
        core.QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        if layer
        else {}
    )
    path = absolute(uri["path"]) if is_file(uri.get("path") or "") else None
    if path and not is_subset and _is_just_its_file(layer, uri):
        is_sheet = Path(path).suffix.lower() in (".xlsx", ".csv", ".txt", ".tsv")
        name = None if is_sheet else uri.get("layerName")
        return f"{path}|layername={name}" if name else path, None
    run.originals.extend([path] if path else [])
    project = run.context.project()
    folder = str(Path(path).parent) if path else project and project.homePath()
    return _copy(run, key), folder or None


def _is_just_its_file(layer: Any, uri: dict[str, Any]) -> bool:
    provider = layer.dataProvider()
    is_text = layer.providerType() == "delimitedtext" and not layer.isSpatial()
    is_one_of_several_sheets = (
        str(uri["path"]).lower().endswith(".xlsx") and provider.subLayerCount() > 1
    )
    # One file of a zip, a layer by its number, or one kind of geometry of several.
    is_part = layer.source().startswith("/vsi") or any(
        not option.startswith("layername=") for option in layer.source().split("|")[1:]
    )
    return bool(
        (layer.providerType() == "ogr" or is_text)
        and not (layer.isModified() or layer.subsetString() or is_part or is_one_of_several_sheets)
        and layer.crs() == provider.crs()
        and layer.fields().count() == provider.fields().count()
    )


def _copy(run: Run, key: str) -> str:
    source = run.algorithm.parameterAsSource(run.parameters, key, run.context)
    if source is None:
        raise core.QgsProcessingException(run.algorithm.invalidSourceError(run.parameters, key))
    path = core.QgsProcessingUtils.generateTempFilename(f"{key.lower()}.gpkg")
    options = core.QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    options.layerOptions = ["FID=copied_row"]  # the layer's own fid may repeat
    writer = core.QgsVectorFileWriter.create(
        path,
        source.fields(),
        source.wkbType(),
        source.sourceCrs(),
        run.context.transformContext(),
        options,
    )
    # A selection comes in no particular order.
    rows = source.getFeatures(core.QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECKS)
    for feature in sorted(rows, key=lambda feature: feature.id()):
        if not writer.addFeature(feature):
            raise core.QgsProcessingException(
                tr("Cannot copy {name}: {cause}").format(
                    name=source.sourceName(), cause=writer.errorMessage()
                )
            )
    del writer  # closes the file
    return str(path)
