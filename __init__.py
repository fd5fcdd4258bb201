"""Tsunami Hazard Toolbox. The Python API is `tsunami_toolbox.engine.tools`."""

from typing import Any

__version__ = "0.1.0"


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    from .plugin import TsunamiToolboxPlugin

    return TsunamiToolboxPlugin(iface)
