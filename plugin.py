"""What QGIS loads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .processing.client import WORKERS
from .processing.provider import TsunamiProvider


class TsunamiToolboxPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: TsunamiProvider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = TsunamiProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        WORKERS.close()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
