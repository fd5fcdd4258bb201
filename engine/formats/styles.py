"""The QGIS style that goes beside each output, so that it is drawn well wherever it is opened."""

import re
from pathlib import Path

from .files import final

FOLDER = Path(__file__).parents[2] / "resources" / "styles"
SIGNATURE = "<!-- Tsunami Hazard Toolbox -->"


def write_style(output: Path, name: str) -> None:
    """Never over a style that the user saved, nor over that of a raster of the same name."""
    sidecar = output.with_suffix(".qml")
    old = final(sidecar)
    if old.is_file() and SIGNATURE.encode() not in old.read_bytes():
        return
    is_raster = output.suffix.lower() in (".tif", ".tiff")
    if is_raster or not any(path.with_suffix(".tif").exists() for path in (output, final(output))):
        sidecar.write_bytes((FOLDER / f"{name}.qml").read_bytes())


def colour_classes(name: str) -> tuple[list[float], list[str]]:
    """A raster style's class edges, and the colour above each, so that pictures match QGIS."""
    items = re.findall(
        r'<item value="(.*?)" color="(.*?)"', (FOLDER / f"{name}.qml").read_text("utf-8")
    )
    return [float(value) for value, _ in items[:-1]], [colour for _, colour in items[1:]]
