"""What QGIS 4 changes, against imitations of its classes that follow its source."""

import importlib.util
import sys
from types import SimpleNamespace
from unittest import mock

import pytest
from qgis import core, gui


class NativeAction:
    def __init__(self, name):
        self.caption = name


def imported_again(name, monkeypatch):
    spec = importlib.util.find_spec(f"tsunami_toolbox.processing.{name}")
    module = importlib.util.module_from_spec(spec)
    monkeypatch.setitem(sys.modules, spec.name, module)
    spec.loader.exec_module(module)
    return module


def test_a_model_is_copied_without_the_names_that_qgis_4_4_deprecates(monkeypatch):
    registry = mock.Mock(
        ["registerProviderToolboxContextAction", "deregisterProviderToolboxContextActions"]
    )
    designer = mock.Mock(["modelUpdated", "show", "activate"])
    monkeypatch.setattr(gui, "QgsProcessingToolboxContextAction", NativeAction, raising=False)
    monkeypatch.setattr(gui, "QgsGui", SimpleNamespace(processingGuiRegistry=lambda: registry))
    for gone in ("ContextAction", "ProviderActions"):
        monkeypatch.setitem(sys.modules, f"processing.gui.{gone}", None)
    modeler = mock.Mock(**{"ModelerDialog.create.return_value": designer})
    monkeypatch.setitem(sys.modules, "processing.modeler.ModelerDialog", modeler)
    imported_again("toolbox_actions", monkeypatch)
    action = imported_again("models", monkeypatch).EditCopy()

    action.register()
    registry.registerProviderToolboxContextAction.assert_called_once_with("tsunami", action)
    assert action.caption == "Edit a Copy of the Model…"
    assert action.isCompatibleWithAlgorithm("tsunami", "dem_to_inundation")
    assert not action.isCompatibleWithAlgorithm("tsunami", "transects")
    assert not action.isCompatibleWithAlgorithm("model", "dem_to_inundation")
    action.trigger(SimpleNamespace(algorithmName=lambda: "dem_to_inundation"))
    assert "runup" in modeler.ModelerDialog.create.call_args.args[0].childAlgorithms()
    assert designer.modelUpdated.connect.called and designer.show.called
    action.deregister()
    registry.deregisterProviderToolboxContextActions.assert_called_once_with("tsunami")


@pytest.mark.parametrize("pair", [lambda *both: both, lambda f, e: SimpleNamespace(format=f)])
def test_qgis_4_is_offered_only_geotiff(plugin, monkeypatch, pair):
    every = [pair("COG", "tif"), pair("GTiff", "tif"), pair("GPKG", "gpkg")]
    method = "supportedOutputRasterLayerFormatAndExtensions"
    monkeypatch.setattr(core.QgsProcessingProvider, method, lambda _: every, raising=False)
    assert getattr(plugin.provider, method)() == [every[1]]
