"""An action in the Processing toolbox's menu on a right click. QGIS 4.4 has a new class for it."""

from __future__ import annotations

from typing import Any

from qgis import core, gui

PROVIDER = "tsunami"
IS_NATIVE = hasattr(gui, "QgsProcessingToolboxContextAction")

if IS_NATIVE:
    ContextAction = gui.QgsProcessingToolboxContextAction
else:
    from processing.gui.ContextAction import ContextAction  # type: ignore[no-redef]
    from processing.gui.ProviderActions import ProviderContextMenuActions


class ToolboxAction(ContextAction):  # type: ignore[misc, valid-type]
    """For those of our algorithms that it `suits`."""

    def __init__(self, caption: str) -> None:
        if IS_NATIVE:
            super().__init__(caption)
        else:
            super().__init__()
            self.name = caption

    def suits(self, name: str) -> bool:
        raise NotImplementedError

    def act_on(self, name: str) -> None:
        raise NotImplementedError

    def register(self) -> None:
        if IS_NATIVE:
            gui.QgsGui.processingGuiRegistry().registerProviderToolboxContextAction(PROVIDER, self)
        else:
            ProviderContextMenuActions.registerProviderContextMenuActions([self])

    def deregister(self) -> None:
        if IS_NATIVE:
            gui.QgsGui.processingGuiRegistry().deregisterProviderToolboxContextActions(PROVIDER)
        else:
            ProviderContextMenuActions.deregisterProviderContextMenuActions([self])

    # QGIS 4.4 and later call these two.
    def isCompatibleWithAlgorithm(self, provider_id: str, name: str) -> bool:
        return provider_id == PROVIDER and self.suits(name)

    def trigger(self, context: Any) -> None:
        self.act_on(context.algorithmName())

    # Earlier versions call these two.
    def isEnabled(self) -> bool:
        if not isinstance(self.itemData, core.QgsProcessingAlgorithm):
            return False
        provider_id, _, name = self.itemData.id().partition(":")
        return self.isCompatibleWithAlgorithm(provider_id, name)

    def execute(self) -> None:
        self.act_on(self.itemData.name())
